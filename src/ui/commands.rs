//! One list of commands feeds the keys, the buttons and the help.

use crate::state::Tab;
use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Copy,
    Paste,
    Undo,
    Redo,
    Pick,
    Swap,
    EditText,
    AddToPalette,
    Open,
    Show(Tab),
    ToggleCompact,
    Shortcuts,
}

pub const TABS: [(Tab, &str); 5] = [
    (Tab::Spaces, "Spaces"),
    (Tab::Compare, "Compare"),
    (Tab::Palette, "Palette"),
    (Tab::Contrast, "Contrast"),
    (Tab::Image, "Image"),
];

const fn plain(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::NONE, key)
}

const fn with_command(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND, key)
}

const SHIFT_COMMAND_Z: KeyboardShortcut = KeyboardShortcut::new(Modifiers::COMMAND.plus(Modifiers::SHIFT), Key::Z);

/// Each command, its keys, and what it does.
pub const COMMANDS: &[(Command, &[KeyboardShortcut], &str)] = &[
    (Command::Copy, &[with_command(Key::C)], "Copy in the chosen format"),
    (Command::Paste, &[with_command(Key::V)], "Paste a color, a list of colors or a picture"),
    (Command::Undo, &[with_command(Key::Z)], "Undo"),
    (Command::Redo, &[SHIFT_COMMAND_Z, with_command(Key::Y)], "Redo"),
    (Command::Pick, &[plain(Key::P)], "Pick from the screen"),
    (Command::Swap, &[plain(Key::X)], "Swap the current and the previous color"),
    (Command::EditText, &[with_command(Key::L)], "Type a color"),
    (Command::AddToPalette, &[with_command(Key::S)], "Add the color to the palette"),
    (Command::Open, &[with_command(Key::O)], "Open a picture or a palette"),
    (Command::Show(Tab::Spaces), &[with_command(Key::Num1)], "Spaces tab"),
    (Command::Show(Tab::Compare), &[with_command(Key::Num2)], "Compare tab"),
    (Command::Show(Tab::Palette), &[with_command(Key::Num3)], "Palette tab"),
    (Command::Show(Tab::Contrast), &[with_command(Key::Num4)], "Contrast tab"),
    (Command::Show(Tab::Image), &[with_command(Key::Num5)], "Image tab"),
    (Command::ToggleCompact, &[with_command(Key::K)], "Compact mode"),
    (Command::Shortcuts, &[plain(Key::F1)], "This list"),
];

impl Command {
    /// Such as `Ctrl+Shift+Z or Ctrl+Y`.
    pub fn keys(self, ctx: &Context) -> String {
        let shortcuts =
            COMMANDS.iter().filter(|(command, ..)| *command == self).flat_map(|(_, shortcuts, _)| *shortcuts);
        shortcuts.map(|shortcut| ctx.format_shortcut(shortcut)).collect::<Vec<_>>().join(" or ")
    }

    /// Whether a text field that is being edited has its own use for these keys.
    fn yields_to_typing(self) -> bool {
        matches!(
            self,
            Self::Copy | Self::Paste | Self::Undo | Self::Redo | Self::Pick | Self::Swap | Self::ToggleCompact
        )
    }

    fn of_event(event: &Event) -> Option<Self> {
        match event {
            Event::Copy => Some(Self::Copy),
            Event::Key { key, pressed: true, modifiers, repeat, .. } => {
                let is_pressed = |shortcut: &KeyboardShortcut| {
                    shortcut.logical_key == *key && modifiers.matches_exact(shortcut.modifiers)
                };
                let command = COMMANDS.iter().find(|(_, shortcuts, _)| shortcuts.iter().any(is_pressed))?.0;
                (!repeat || matches!(command, Self::Undo | Self::Redo)).then_some(command)
            }
            _ => None,
        }
    }
}

/// Takes this frame's shortcuts out of the input.
pub fn pressed(ctx: &Context) -> Vec<Command> {
    let mut is_typing = ctx.text_edit_focused();
    let is_covered = ctx.memory(|memory| memory.top_modal_layer().is_some());
    let mut commands = Vec::new();
    ctx.input_mut(|input| {
        input.events.retain(|event| {
            let command = Command::of_event(event).filter(|command| !(is_typing && command.yields_to_typing()));
            // Nothing happens unseen behind a sheet.
            let command = command
                .filter(|command| !is_covered || matches!(command, Command::Undo | Command::Redo | Command::Shortcuts));
            // On a slow frame, the keys after this one are already meant for the field.
            is_typing |= command == Some(Command::EditText);
            commands.extend(command);
            command.is_none()
        });
    });
    commands
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_shortcuts_clash() {
        use egui::gui_zoom::kb_shortcuts::{ZOOM_IN, ZOOM_IN_SECONDARY, ZOOM_OUT, ZOOM_RESET};
        let ours = COMMANDS.iter().flat_map(|(_, shortcuts, _)| shortcuts.iter().copied());
        let toolkit = egui::Options::default().quit_shortcuts.into_iter().chain([
            ZOOM_IN,
            ZOOM_IN_SECONDARY,
            ZOOM_OUT,
            ZOOM_RESET,
        ]);
        let all: Vec<_> = ours.chain(toolkit).collect();
        for (index, shortcut) in all.iter().enumerate() {
            assert!(!all[..index].contains(shortcut), "{shortcut:?} is used twice");
        }
    }
}
