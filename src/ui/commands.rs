//! One list of commands feeds the keys, the buttons and the help.

use crate::state::Tab;
use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Copy,
    /// Copies in the user's format of this index.
    CopyAs(usize),
    Paste,
    Undo,
    Redo,
    Pick,
    Swap,
    EditText,
    AddToPalette,
    Open,
    Show(Tab),
    SwitchPane,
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

/// With Alt, each copies in one of the user's formats.
pub const FORMAT_KEYS: [Key; 9] =
    [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];

/// Each command, its keys, and what it does.
pub const COMMANDS: &[(Command, &[KeyboardShortcut], &str)] = &[
    (Command::Copy, &[with_command(Key::C)], "Copy the focused text, or else the color"),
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
    (Command::SwitchPane, &[plain(Key::F6)], "Move the focus between the left column and the tab"),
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
    pub fn yields_to_typing(self) -> bool {
        match self {
            Self::Copy | Self::Paste | Self::Undo | Self::Redo | Self::Pick | Self::Swap | Self::ToggleCompact => true,
            // Option and a digit types a character, such as # on a British keyboard.
            Self::CopyAs(_) => cfg!(target_os = "macos"),
            _ => false,
        }
    }

    /// Whether it takes the current color somewhere, so that it must wait for a field's text to be a color.
    pub fn uses_color(self) -> bool {
        matches!(self, Self::Copy | Self::CopyAs(_) | Self::AddToPalette)
    }

    pub fn of_event(event: &Event) -> Option<Self> {
        let &Event::Key { key, physical_key, pressed: true, modifiers, repeat } = event else {
            return (*event == Event::Copy).then_some(Self::Copy);
        };
        let of_keys = |key: Key, modifiers: Modifiers| {
            let is_pressed =
                |keys: &KeyboardShortcut| keys.logical_key == key && modifiers.matches_exact(keys.modifiers);
            let listed = COMMANDS.iter().find(|(_, shortcuts, _)| shortcuts.iter().any(is_pressed));
            let format = FORMAT_KEYS.iter().position(|&digit| digit == key && modifiers.matches_exact(Modifiers::ALT));
            listed.map(|&(command, ..)| command).or(format.map(Self::CopyAs))
        };
        // On AZERTY the digits need Shift, and their keys otherwise give signs, so they count by their place.
        let digit = physical_key.filter(|key| FORMAT_KEYS.contains(key));
        let command = of_keys(key, modifiers).or_else(|| of_keys(digit?, Modifiers { shift: false, ..modifiers }))?;
        (!repeat || matches!(command, Self::Undo | Self::Redo)).then_some(command)
    }
}

/// This frame's shortcut. Unless a text field may want its keys, they are taken out of the input.
pub fn pressed(ctx: &Context) -> Option<Command> {
    let command = ctx.input(|input| input.events.iter().find_map(Command::of_event))?;
    if !command.yields_to_typing() {
        let is_its_key = |event: &Event| Command::of_event(event).is_some() || matches!(event, Event::Text(_));
        ctx.input_mut(|input| input.events.retain(|event| !is_its_key(event)));
    }
    // Nothing happens unseen behind a sheet.
    let is_covered = ctx.memory(|memory| memory.top_modal_layer().is_some());
    (!is_covered || matches!(command, Command::Undo | Command::Redo | Command::Shortcuts)).then_some(command)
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
