//! The recent colors.

use crate::state::Edit;
use crate::ui::shell::Shell;
use crate::ui::swatch::SwatchRows;
use crate::ui::{theme, widgets};
use egui::{Id, Rect, Ui, Vec2, vec2};

const COLUMNS: usize = 10;
const LARGEST: f32 = 48.0;
const GAP: f32 = 5.0;

/// With one row, more than ten colors share it as narrower swatches.
pub fn show(ui: &mut Ui, shell: &mut Shell, rows: usize) {
    let colors = shell.editor.recents().to_vec();
    ui.spacing_mut().interact_size.y = theme::ICON;
    ui.spacing_mut().item_spacing.y = theme::GAP_SMALL;
    ui.horizontal(|ui| {
        widgets::caption(ui, "Recent");
        if colors.is_empty() {
            return;
        }
        ui.spacing_mut().item_spacing.x = theme::GAP_LARGE;
        widgets::trailing(ui, |ui| {
            let hint = "Copies them, a line for each and the oldest first";
            if widgets::text_button(ui, "Copy all").accessible_name("Copy all of Recent").on_hover_text(hint).clicked()
            {
                let lines: Vec<_> = colors.iter().rev().map(|&color| shell.settings.format.write(color)).collect();
                shell.copier.copy(lines.join("\n"));
            }
            if widgets::text_button(ui, "To palette").accessible_name("Add all to palette").clicked() {
                shell.add_colors(colors.iter().rev().copied());
            }
            if widgets::text_button(ui, "Clear").accessible_name("Clear Recent").clicked() {
                shell.editor.apply(Edit::RemoveRecents(colors.clone()));
            }
        });
    });
    let columns = COLUMNS.max(colors.len().div_ceil(rows));
    let gap = if columns > COLUMNS { 2.0 } else { GAP };
    let height = ((ui.available_width() + GAP) / COLUMNS as f32).min(LARGEST).floor();
    let pitch = vec2((ui.available_width() + gap) / columns as f32, height);
    let (_, area) = widgets::line(ui, rows as f32 * height - GAP);
    if colors.is_empty() {
        let line = area.with_max_y(area.top() + theme::ICON);
        widgets::paint_line(
            ui,
            line,
            "Colors that you pick or copy appear here.",
            theme::small(),
            theme::of(ui).weak_text,
        );
    }
    let cell = |index: usize| {
        let corner = area.min + pitch * vec2((index % columns) as f32, (index / columns) as f32);
        Rect::from_min_size(corner, pitch - Vec2::new(gap, GAP))
    };
    let swatches: Vec<_> = colors.iter().map(|&color| ("Recent", color)).collect();
    let rows = SwatchRows { id: Id::unique("recents"), columns, swatches: &swatches, can_be_removed: true };
    if let Some(removed) = rows.show(ui, shell, cell) {
        shell.editor.apply(Edit::RemoveRecents(vec![removed]));
    }
}
