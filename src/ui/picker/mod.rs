//! The left column: the wheel, the color and its text, the formats to copy in, its names, and the recent colors.

mod copy_list;
mod formats;
mod names;
mod pair;
mod recents;
pub mod status;
mod templates;

use super::shell::Shell;
use super::widgets::{self, ColorField, Slider, Underlay};
use super::{swatch, theme};
use crate::color::{Channel, Role, Space};
use crate::gpu::Field;
use crate::state::ColorEdit;
use egui::{FontId, Id, Rect, Ui, Vec2, remap_clamp};

const ALPHA_PERCENT: Channel = Channel::percent("A", "Alpha", Role::Other);
pub const FIELD_HEIGHT: f32 = 32.0;
pub const FIELD_FONT: FontId = FontId::monospace(13.0);
const SMALLEST_WHEEL: f32 = 150.0;

#[derive(Default)]
pub struct Picker {
    pub field: ColorField,
    formats: formats::FormatSheet,
    templates: templates::TemplateSheet,
    names: names::Names,
    /// What the column took below the pair of swatches in the last pass. The wheel gets the rest.
    lower_height: f32,
}

impl Picker {
    /// `height` is what the column may take before it has to scroll. `marks` are hues for the ring.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        shell: &mut Shell,
        height: f32,
        marks: &[f64],
        footer: impl FnOnce(&mut Ui, &mut Shell),
    ) {
        let gap = remap_clamp(height, 540.0..=900.0, theme::GAP_SMALL..=12.0).round();
        let pair_height = remap_clamp(height, 540.0..=1200.0, 32.0..=110.0).round();
        ui.spacing_mut().item_spacing.y = gap;
        let side = (height - self.lower_height - pair_height - 2.0 * gap).max(SMALLEST_WHEEL).min(ui.available_width());
        wheel(ui, shell, side.floor(), marks);
        let color = self.field.preview().unwrap_or(shell.color());
        pair::show(ui, shell, pair_height, color);

        let top = ui.cursor().top();
        ui.spacing_mut().item_spacing.y = theme::GAP_SMALL;
        self.text_field(ui, shell);
        status::show(ui, shell, color, self.field.note());
        ui.spacing_mut().item_spacing.y = gap / 2.0;
        alpha(ui, shell);
        let is_compact = shell.settings.compact;
        copy_list::show(ui, shell, color, if is_compact { 1 } else { usize::MAX });
        if widgets::text_button(ui, "More formats…").clicked() {
            self.formats.open();
        }
        if !is_compact {
            ui.separator();
            self.names.show(ui, shell, color);
            ui.add_space(gap / 2.0);
        }
        recents::show(ui, shell, if height > 900.0 { 2 } else { 1 });
        footer(ui, shell);

        widgets::remember_measure(ui, &mut self.lower_height, ui.cursor().top() - top - ui.spacing().item_spacing.y);
    }

    pub fn show_sheets(&mut self, shell: &mut Shell) {
        self.templates.is_open |= self.formats.show(shell);
        self.templates.show(shell);
    }

    fn text_field(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let (_, rect) = widgets::line(ui, FIELD_HEIGHT);
        let text = shell.settings.format.write(shell.color());
        let entered = self.field.show(ui, "Color text", rect, FIELD_FONT, text, shell.color());
        if let Some(color) = entered.or(swatch::drop_target(ui, rect)) {
            shell.editor.apply(ColorEdit::Replace(color));
        }
    }
}

pub fn wheel(ui: &mut Ui, shell: &mut Shell, side: f32, marks: &[f64]) {
    let square = Rect::from_center_size(widgets::line(ui, side).1.center(), Vec2::splat(side));
    let hsv = shell.editor.pick().view(Space::Hsv);
    if let Some((color, input)) = widgets::wheel::show(ui, square, shell.settings.wheel, hsv, marks) {
        shell.move_color(ColorEdit::Move(color), input);
    }
    if let Some(color) = swatch::drop_target(ui, square) {
        shell.editor.apply(ColorEdit::Replace(color));
    }
}

pub fn alpha(ui: &mut Ui, shell: &mut Shell) {
    let (_, rect) = widgets::line(ui, 22.0);
    let label = widgets::paint_line(ui, rect, "Alpha", theme::body(), theme::of(ui).weak_text);
    let slider = Slider {
        id: Id::unique("alpha"),
        name: &|| "Alpha".to_owned(),
        channel: &ALPHA_PERCENT,
        value: shell.color().alpha() * 100.0,
        decimals: 0,
        suffix: "%",
        field: Some(Field::alpha_track(shell.color())),
        track_height: widgets::TRACK_HEIGHT,
        is_tab_stop: true,
    };
    // The number is at most `100%`, so the rest of its column lies in the margin.
    let rest = rect.with_min_x(label.right() + theme::GAP).with_max_x(rect.right() + theme::GAP_LARGE);
    let mut underlay = Underlay::new(ui);
    if let Some(change) = slider.show(ui, &mut underlay, rest) {
        shell.editor.apply(ColorEdit::Alpha { value: change.value / 100.0, is_typed: change.is_typed });
    }
    underlay.finish(ui);
}
