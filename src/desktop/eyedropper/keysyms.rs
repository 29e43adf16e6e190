//! The keys of a pick, by the symbols that X11 and Wayland share.

use super::frozen::Input;
use xkbcommon_dl::keysyms as key;

pub fn input(keysym: u32, shift: bool) -> Option<Input> {
    Some(match keysym {
        key::Escape => Input::Cancel,
        key::Return | key::KP_Enter => Input::Enter { shift },
        key::space => Input::CaptureAgain,
        key::Tab | key::ISO_Left_Tab => Input::SwitchReading,
        key::Left | key::KP_Left => Input::Nudge([-1, 0]),
        key::Up | key::KP_Up => Input::Nudge([0, -1]),
        key::Right | key::KP_Right => Input::Nudge([1, 0]),
        key::Down | key::KP_Down => Input::Nudge([0, 1]),
        key::plus | key::equal | key::KP_Add => Input::Zoom(1.0),
        key::minus | key::KP_Subtract => Input::Zoom(-1.0),
        _ => return None,
    })
}
