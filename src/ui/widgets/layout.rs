//! Small aids to layout.

use super::focus;
use crate::ui::theme;
use egui::{Frame, Margin, ScrollArea, Ui};

/// Puts a group of controls at the right of a row, or on a row of their own if this one is full.
///
/// They are laid out from the left, so that Tab visits them in reading order. Their width is that of the last pass.
pub fn trailing<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let id = ui.unique_id().with("trailing width");
    let known: Option<f32> = ui.data(|data| data.get_temp(id));
    let spare = |ui: &Ui, width: f32| ui.max_rect().right() - ui.cursor().left() - width - 0.5;
    if let Some(width) = known {
        if spare(ui, width) < 0.0 && ui.layout().main_wrap {
            next_row(ui);
        }
        ui.add_space(spare(ui, width).max(0.0));
    }
    let start = ui.cursor().left_top();
    let result = add(ui);
    let has_wrapped = ui.layout().main_wrap && ui.cursor().top() >= start.y + theme::LINE_HEIGHT;
    let width =
        if has_wrapped { f32::INFINITY } else { (ui.cursor().left() - ui.spacing().item_spacing.x - start.x).max(0.0) };
    if known.is_none_or(|known| known != width && (known - width).abs() > 0.25) {
        ui.data_mut(|data| data.insert_temp(id, width));
        ui.ctx().request_discard("a toolbar was measured");
        ui.request_repaint();
    }
    result
}

/// Keeps a length that the next pass lays out by. If it has changed, this pass is done again.
pub fn remember_measure(ui: &Ui, known: &mut f32, measured: f32) {
    if (*known - measured).abs() > 0.5 {
        *known = measured;
        ui.ctx().request_discard("a part of the window was measured");
        ui.request_repaint();
    }
}

/// A row of controls that wraps when the window is narrow.
pub fn toolbar<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    ui.horizontal_wrapped(|ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        add(ui)
    })
    .inner
}

/// Starts a toolbar's next row at its full height, so that a label at its start is level with the controls after it.
pub fn next_row(ui: &mut Ui) {
    ui.end_row();
    ui.set_row_height(theme::CONTROL_HEIGHT + theme::GAP_SMALL);
}

/// A whole line of the layout, for what is then placed by hand.
pub fn line(ui: &mut Ui, height: f32) -> (egui::Id, egui::Rect) {
    ui.allocate_space(egui::vec2(ui.available_width(), height))
}

/// A vertical scroll area that follows the keyboard focus. Its bar runs in the margin.
pub fn scrolled<R>(ui: &mut Ui, name: &str, margin: Margin, add: impl FnOnce(&mut Ui) -> R) -> R {
    let area = ScrollArea::vertical().id_salt(name).auto_shrink(false);
    area.show(ui, |ui| focus::kept_in_view(ui, |ui| Frame::new().inner_margin(margin).show(ui, add).inner)).inner
}

/// The margin of a tab.
pub const PAGE: Margin = Margin { left: 22, right: 22, top: 12, bottom: 16 };

/// Lays out widgets in a rectangle that has already been allocated.
pub fn within<R>(ui: &mut Ui, name: &str, rect: egui::Rect, add: impl FnOnce(&mut Ui) -> R) -> R {
    add(&mut ui.new_child(
        egui::UiBuilder::new().id_salt(name).max_rect(rect).layout(egui::Layout::top_down(egui::Align::Min)),
    ))
}
