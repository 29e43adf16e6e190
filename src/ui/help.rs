//! The list of shortcuts.

use super::commands::COMMANDS;
use super::widgets;
use egui::Context;

const GESTURES: &[(&str, &str)] = &[
    ("Alt+1 to Alt+9", "Copy in one of your formats"),
    ("Ctrl+Plus, Minus, 0", "Zoom the window's contents"),
    ("Ctrl+Q", "Quit"),
    ("Tab, Shift+Tab", "Move the focus"),
    ("Shift+F10", "Open the menu of the focused swatch or format"),
    ("Arrows, scroll wheel", "Nudge the ring, a plane or a slider; Shift goes further"),
    ("Shift+drag", "Drag finely"),
    ("Escape", "Cancel a drag, or close an enlarged plane"),
    ("Home, End", "Go to either end of a slider"),
    ("Up, Down", "Change rows in the Spaces tab, or nudge a number being typed"),
    ("Digits, Enter", "Type a number or a sum for the focused slider"),
    ("Shift+Arrows, Ctrl+A", "Select several swatches"),
    ("Alt+Arrows", "Move the selected swatches"),
    ("F2, Delete", "Rename or delete what is selected in the palette"),
    ("E", "Change the selected swatch with the wheel"),
];

pub fn show(ctx: &Context, is_open: &mut bool) {
    widgets::sheet(ctx, "Keyboard shortcuts", 530.0, is_open, |ui| {
        let commands = COMMANDS.iter().map(|&(command, _, about)| (command.keys(ctx), about));
        widgets::glossary(ui, 170.0, commands.chain(GESTURES.iter().map(|&(keys, about)| (keys.to_owned(), about))));
    });
}
