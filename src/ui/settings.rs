//! The Settings menu.

use super::commands::Command;
use super::shell::Shell;
use super::{theme, widgets};
use crate::color::wheel::Shape;
use crate::desktop::Average;
use crate::state::Theme;
use egui::Ui;

const WIDTH: f32 = 300.0;
const THEMES: [(Theme, &str); 3] = [(Theme::System, "System"), (Theme::Dark, "Dark"), (Theme::Light, "Light")];
const SHAPES: [(Shape, &str); 3] =
    [(Shape::TurningTriangle, "Turning"), (Shape::FixedTriangle, "Fixed triangle"), (Shape::Square, "Square")];

pub fn menu(ui: &mut Ui, shell: &mut Shell) {
    widgets::set_menu_width(ui, WIDTH);
    ui.spacing_mut().item_spacing.y = theme::GAP_SMALL;
    let settings = &mut shell.settings;
    widgets::caption(ui, "Theme");
    widgets::segments(ui, &mut settings.theme, &THEMES);
    widgets::caption(ui, "Inside the ring");
    widgets::segments(ui, &mut settings.wheel, &SHAPES);
    if shell.abilities.can_stay_on_top {
        widgets::checkbox(ui, &mut settings.on_top, "Stay on top in compact mode");
    }
    ui.separator();
    widgets::caption(ui, "Pixels to average in a screen pick");
    match shell.abilities.single_pixel_reason {
        Some(reason) => widgets::paragraph(ui, format!("{reason}.")),
        None => {
            let sizes = Average::ALL.map(|average| (average, format!("{0} × {0}", average.side())));
            widgets::segments(ui, &mut settings.average, &sizes);
        }
    }
    widgets::checkbox(ui, &mut settings.copy_after_pick, "Copy after each screen pick");
    ui.separator();
    if widgets::menu_item(ui, "Keyboard shortcuts", &Command::Shortcuts.keys(ui), None).clicked() {
        shell.commands.push(Command::Shortcuts);
    }
}
