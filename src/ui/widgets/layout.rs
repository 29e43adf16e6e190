//! Small aids to layout.

use super::focus;
use crate::ui::theme;
use egui::{Frame, Margin, ScrollArea, Ui};

/// In a row, moves on to `x` unless it is already past.
pub fn skip_to(ui: &mut Ui, x: f32) {
    ui.add_space((x - ui.cursor().left()).max(0.0));
}

/// In a row, leaves only `width` for what follows, or starts a new row if less is left.
pub fn keep_last(ui: &mut Ui, width: f32) {
    if ui.cursor().left() > ui.max_rect().right() - width {
        ui.end_row();
    } else {
        skip_to(ui, ui.max_rect().right() - width - 0.5);
    }
}

/// A vertical scroll area that follows the keyboard focus. Its bar runs in the margin.
pub fn scrolled<R>(ui: &mut Ui, name: &str, margin: Margin, add: impl FnOnce(&mut Ui) -> R) -> R {
    let area = ScrollArea::vertical().id_salt(name).auto_shrink(false);
    area.show(ui, |ui| focus::kept_in_view(ui, |ui| Frame::new().inner_margin(margin).show(ui, add).inner)).inner
}

/// The margin of a tab.
pub const PAGE: Margin = Margin { left: 22, right: 22, top: 16, bottom: 16 };

pub fn card<R>(ui: &mut Ui, margin: i8, add: impl FnOnce(&mut Ui) -> R) -> R {
    let filled = |ui: &mut Ui| {
        ui.set_width(ui.available_width());
        add(ui)
    };
    Frame::new().fill(theme::of(ui).panel).corner_radius(8).inner_margin(margin).show(ui, filled).inner
}

/// Lays out widgets in a rectangle that has already been allocated.
pub fn within<R>(ui: &mut Ui, name: &str, rect: egui::Rect, add: impl FnOnce(&mut Ui) -> R) -> R {
    add(&mut ui.new_child(
        egui::UiBuilder::new().id_salt(name).max_rect(rect).layout(egui::Layout::top_down(egui::Align::Min)),
    ))
}
