//! The list of shortcuts.

use super::commands::COMMANDS;
use super::widgets;
use egui::{Context, Grid, Label, RichText};

const GESTURES: [(&str, &str); 6] = [
    ("Tab, Shift+Tab", "Move the focus"),
    ("Arrows", "Nudge a ring, a plane or a slider; Shift goes further"),
    ("Up, Down", "Change rows in the Spaces tab"),
    ("Digits, Enter", "Type a number for the focused slider"),
    ("Alt+Arrows", "Move the selected swatch"),
    ("F2, Delete", "Rename or delete the selected swatch"),
];

pub fn show(ctx: &Context, is_open: &mut bool) {
    widgets::sheet(ctx, "Keyboard shortcuts", 470.0, is_open, |ui| {
        ui.spacing_mut().interact_size.y = 14.0;
        let commands = COMMANDS.iter().map(|&(command, _, about)| (command.keys(ctx), about));
        Grid::new("shortcuts").num_columns(2).spacing([20.0, 8.0]).show(ui, |ui| {
            for (keys, about) in commands.chain(GESTURES.map(|(keys, about)| (keys.to_owned(), about))) {
                ui.label(RichText::new(keys.replace(" or ", "\n")).monospace().weak());
                ui.add(Label::new(about).wrap());
                ui.end_row();
            }
        });
    });
}
