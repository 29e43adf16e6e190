//! The ratio, what it passes, and the nearest color that would pass the rest.

use crate::color::contrast::{self, AA, AA_LARGE, AAA};
use crate::state::ColorEdit;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, Icon};
use egui::{Button, Label, RichText, Ui, Vec2, vec2};

const LEVELS: [(&str, f64); 4] =
    [("AA large, controls", AA_LARGE), ("AA body", AA), ("AAA large", AA), ("AAA body", AAA)];
const FIX_WIDTH: f32 = 66.0;

pub fn show(ui: &mut Ui, shell: &mut Shell) {
    let (pair, tokens) = (shell.editor.document().pair(), theme::of(ui));
    let ratio = pair.ratio();
    ui.spacing_mut().item_spacing.y = 6.0;
    ui.label(RichText::new(format!("{ratio}:1")).font(egui::FontId::monospace(34.0)));
    let how = match [pair.text, pair.background].map(|color| color.alpha() < 1.0) {
        [_, true] => "WCAG 2.2, with the background over white",
        [true, false] => "WCAG 2.2, with the text composited",
        [false, false] => "WCAG 2.2 contrast",
    };
    ui.add(Label::new(RichText::new(how).weak()).truncate());
    ui.add_space(theme::GAP_SMALL);
    for (name, least) in LEVELS {
        ui.horizontal(|ui| {
            let passes = ratio.0 >= least;
            widgets::icon(
                ui,
                if passes { Icon::CircleCheck } else { Icon::CircleX },
                if passes { tokens.text } else { tokens.error_text },
            );
            ui.label(format!("{} {name}", if passes { "Passes" } else { "Fails" }))
                .on_hover_text(format!("Needs {least}:1"));
            if passes {
                return;
            }
            ui.add_space((ui.available_width() - FIX_WIDTH).max(0.0));
            let document = shell.editor.document();
            let fixed = contrast::fix(document.role, shell.color(), document.partner, least);
            let button = ui
                .add_enabled(fixed.is_some(), Button::new("Fix").right_text("").min_size(vec2(FIX_WIDTH, 0.0)))
                .accessible_name(format!("Fix for {name}"));
            let button = button.on_disabled_hover_text(
                "No color passes here, not even black or white. Change the other color, or the alpha.",
            );
            if let Some(fixed) = fixed {
                let chip =
                    egui::Rect::from_center_size(button.rect.right_center() - vec2(16.0, 0.0), Vec2::splat(16.0));
                widgets::paint_swatch(ui.painter(), chip, theme::RADIUS_SMALL, fixed);
                if button
                    .on_hover_text(format!("{} is the nearest color of this hue that passes", fixed.hex()))
                    .clicked()
                {
                    shell.editor.apply(ColorEdit::Replace(fixed));
                    // The button goes with the failure.
                    widgets::focus::give_next_frame(ui, super::boundaries::id());
                }
            }
        });
    }
}
