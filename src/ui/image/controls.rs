//! The adjustment's controls.

use super::selection::{self, Purpose};
use crate::color::Space;
use crate::color::vision::Vision;
use crate::picture::Adjustment;
use crate::state::Edit;
use crate::ui::contrast::vision_name;
use crate::ui::shell::Shell;
use crate::ui::swatch::{self, Swatch};
use crate::ui::theme;
use crate::ui::widgets::{self, PlainSlider};
use egui::{Button, Id, Ui};

/// A check box that switches a step on, with `start` as its first setting.
pub fn step<'a, T>(
    ui: &mut Ui,
    name: &str,
    setting: &'a mut Option<T>,
    start: impl FnOnce() -> T,
) -> Option<&'a mut T> {
    if widgets::checkbox(ui, &mut setting.is_some(), name).changed() {
        *setting = setting.is_none().then(start);
    }
    setting.as_mut()
}

/// `choosing` is the selection that the next click on the picture sets.
pub fn show(ui: &mut Ui, shell: &mut Shell, choosing: &mut Option<Purpose>) {
    let before = shell.editor.document().adjustment;
    let (mut adjustment, color) = (before, shell.color());
    ui.spacing_mut().item_spacing.y = theme::GAP_SMALL;
    ui.horizontal(|ui| {
        widgets::title(ui, "Adjust");
        if widgets::trailing(ui, |ui| ui.add_enabled(before != Adjustment::default(), Button::new("Reset"))).clicked() {
            adjustment = Adjustment::default();
        }
    });
    PlainSlider::hue("Hue shift", -180.0).show(ui, &mut adjustment.hue);
    PlainSlider::number("Saturation", [0.0, 3.0], 2).show(ui, &mut adjustment.saturation);
    PlainSlider::number("Value", [0.0, 3.0], 2).show(ui, &mut adjustment.value);
    ui.separator();

    let hue = shell.editor.pick().coords(Space::Hsv)[0].round();
    for purpose in [Purpose::Recolor, Purpose::Key] {
        selection::show(ui, purpose, &mut adjustment, choosing, hue);
        ui.separator();
    }
    if let Some(least) = step(ui, "Keep the vivid", &mut adjustment.keep_vivid, || 0.5) {
        PlainSlider::number("Threshold", [0.0, 1.0], 2).show(ui, least);
    }
    if let Some(tint) = step(ui, "Colorize, keeping luma", &mut adjustment.colorize, || color) {
        ui.horizontal(|ui| {
            let swatch = Swatch::new(Id::unique("tint"), "Tint", tint.with_alpha(1.0)).show_inline(ui, shell);
            *tint = swatch::drop_target(ui, swatch.rect).unwrap_or(*tint);
            if ui.add_enabled(*tint != color, Button::new("Use the current color")).clicked() {
                *tint = color;
            }
        });
    }
    ui.separator();
    let visions: Vec<_> =
        [None].into_iter().chain(Vision::ALL.map(Some)).map(|vision| (vision, vision_name(vision))).collect();
    widgets::choice(ui, "Seen with", Some(ui.available_width()), &mut adjustment.vision, &visions);
    if adjustment != before {
        shell.editor.apply(Edit::Adjust(adjustment));
    }
}
