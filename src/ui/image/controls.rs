//! The adjustment's controls.

use crate::color::Space;
use crate::color::space::hue::rgb2hsv;
use crate::color::vision::Vision;
use crate::gpu::Field;
use crate::picture::Adjustment;
use crate::picture::adjustment::Selection;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, plain_slider};
use egui::{Button, Sense, Ui, Vec2};

/// Centres the selection on a pixel's stored hue.
pub fn select_hue_of(shell: &mut Shell, [r, g, b, _]: [f64; 4]) {
    let centre = (rgb2hsv([r, g, b])[0] * 360.0).round();
    shell.editor.change().adjustment.selection.get_or_insert(Selection::around(centre)).centre = centre;
}

/// A check box that switches a step on, with `start` as its first setting.
fn step<'a, T>(ui: &mut Ui, name: &str, setting: &'a mut Option<T>, start: impl FnOnce() -> T) -> Option<&'a mut T> {
    if widgets::checkbox(ui, &mut setting.is_some(), name).changed() {
        *setting = setting.is_none().then(start);
    }
    setting.as_mut()
}

pub fn show(ui: &mut Ui, shell: &mut Shell, is_choosing_hue: &mut bool) {
    let before = shell.editor.document().adjustment;
    let (mut adjustment, color) = (before, shell.color());
    ui.spacing_mut().item_spacing.y = 5.0;
    ui.horizontal(|ui| {
        widgets::title(ui, "Adjust");
        widgets::skip_to(ui, ui.max_rect().right() - 60.0);
        if ui.add_enabled(before != Adjustment::default(), Button::new("Reset")).clicked() {
            adjustment = Adjustment::default();
        }
    });
    plain_slider(ui, "Hue shift", &mut adjustment.hue, [-180.0, 180.0], 0, None);
    plain_slider(ui, "Saturation", &mut adjustment.saturation, [0.0, 3.0], 2, None);
    plain_slider(ui, "Value", &mut adjustment.value, [0.0, 3.0], 2, None);
    ui.separator();

    let hue = shell.editor.pick().coords(Space::Hsv)[0].round();
    let had_selection = adjustment.selection.is_some();
    if let Some(selection) = step(ui, "Only some hues", &mut adjustment.selection, || Selection::around(hue)) {
        *is_choosing_hue |= !had_selection;
        let words = if *is_choosing_hue { "Now click the picture…" } else { "Choose by a click" };
        *is_choosing_hue ^= ui
            .add_sized([ui.available_width(), theme::CONTROL_HEIGHT], Button::new(words).selected(*is_choosing_hue))
            .clicked();
        *is_choosing_hue &= !plain_slider(
            ui,
            "Around",
            &mut selection.centre,
            [0.0, 360.0],
            0,
            Some(Field::track(Space::Hsv, [0.0, 100.0, 100.0, 0.0], 0)),
        );
        plain_slider(ui, "Width", &mut selection.width, [0.0, 360.0], 0, None);
        plain_slider(ui, "Feather", &mut selection.feather, [0.0, 120.0], 0, None);
        widgets::checkbox(ui, &mut selection.is_keyed, "Key them out");
    }
    *is_choosing_hue &= adjustment.selection.is_some();
    ui.separator();
    if let Some(least) = step(ui, "Keep the vivid", &mut adjustment.keep_vivid, || 0.5) {
        plain_slider(ui, "Threshold", least, [0.0, 1.0], 2, None);
    }
    if let Some(tint) = step(ui, "Colorize, keeping luma", &mut adjustment.colorize, || color) {
        ui.horizontal(|ui| {
            let (swatch, _) = ui.allocate_exact_size(Vec2::splat(theme::CONTROL_HEIGHT), Sense::hover());
            widgets::paint_swatch(ui, ui.painter(), swatch, 5.0, tint.with_alpha(1.0));
            if ui.add_enabled(*tint != color, Button::new("Use the current color")).clicked() {
                *tint = color;
            }
        });
    }
    ui.separator();
    let visions: Vec<_> = [(None, "Typical vision".to_owned())]
        .into_iter()
        .chain(Vision::ALL.map(|vision| (Some(vision), format!("{} vision", vision.label()))))
        .collect();
    widgets::choice(ui, "Seen with", ui.available_width(), &mut adjustment.vision, &visions);
    if adjustment != before {
        shell.editor.change().adjustment = adjustment;
    }
}
