//! The Palette tab.

mod grid;
mod harmonies;
mod shelf;
mod toolbar;

pub use harmonies::marks;
pub use shelf::{active, add_palette, add_swatches};

use super::shell::Shell;
use super::{theme, widgets};
use egui::{Frame, Margin, Panel, Ui};

#[derive(Default)]
pub struct PaletteTab {
    grid: grid::Grid,
    /// Why the last import or export failed, or what it had to leave out.
    pub remark: Option<Result<String, String>>,
}

impl PaletteTab {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        Panel::top("palette bar")
            .show_separator_line(false)
            .resizable(false)
            .frame(Frame::new().inner_margin(Margin { bottom: 8, ..widgets::PAGE }))
            .show(ui, |ui| {
                let before = active(shell).map(|palette| palette.id);
                ui.horizontal_wrapped(|ui| toolbar::show(ui, shell));
                self.remark.take_if(|_| active(shell).map(|palette| palette.id) != before);
                widgets::remark(ui, &mut self.remark);
            });
        // Laid out from the top, so that Tab meets the parts in reading order.
        let room = ui.available_rect_before_wrap();
        let harmonies_height = harmonies::height(room.width() - widgets::PAGE.sum().x).min(0.45 * room.height());
        let (upper, lower) = room.split_top_bottom_at_y(room.bottom() - harmonies_height);
        let (swatches, inspector) = upper.split_top_bottom_at_y(upper.bottom() - theme::CONTROL_HEIGHT - 20.0);
        widgets::within(ui, "swatches", swatches, |ui| self.grid.show(ui, shell));
        widgets::within(ui, "inspector", inspector.shrink2(egui::vec2(22.0, 6.0)), |ui| {
            ui.horizontal_centered(|ui| self.grid.inspector(ui, shell))
        });
        ui.painter().hline(lower.x_range(), lower.top().round() - 0.5, (1.0, theme::of(ui).divider));
        widgets::within(ui, "harmonies", lower, |ui| {
            widgets::scrolled(ui, "harmonies", widgets::PAGE, |ui| harmonies::show(ui, shell))
        });
    }
}
