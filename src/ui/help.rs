//! The list of shortcuts.

use super::commands::COMMANDS;
use super::widgets;
use egui::Context;

const GESTURES: [(&str, &str); 9] = [
    ("Ctrl+Plus, Minus, 0", "Scale the window's contents"),
    ("Ctrl+Q", "Quit"),
    ("Tab, Shift+Tab", "Move the focus"),
    ("Arrows", "Nudge a ring, a plane or a slider; Shift goes further"),
    ("Home, End", "Go to either end of a slider"),
    ("Up, Down", "Change rows in the Spaces tab"),
    ("Digits, Enter", "Type a number for the focused slider"),
    ("Alt+Arrows", "Move the selected swatch"),
    ("F2, Delete", "Rename or delete the selected swatch"),
];

pub fn show(ctx: &Context, is_open: &mut bool) {
    widgets::sheet(ctx, "Keyboard shortcuts", 530.0, is_open, |ui| {
        let commands = COMMANDS.iter().map(|&(command, _, about)| (command.keys(ctx), about));
        widgets::glossary(ui, 170.0, commands.chain(GESTURES.map(|(keys, about)| (keys.to_owned(), about))));
    });
}
