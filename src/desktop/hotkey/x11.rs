//! X11: a passive grab of the key on the root window.

use super::shortcut::{Key, Modifier, NamedKey};
use super::{Callback, HotkeyError, Shortcut};
use crate::desktop::x11_events::EventThread;
use crate::desktop::x11_keys::KeyMap;
use x11rb::CURRENT_TIME;
use x11rb::connection::Connection;
use x11rb::errors::ReplyError;
use x11rb::protocol::xproto::{ConnectionExt, Grab, GrabMode, Keycode, Keysym, Mapping, ModMask, Window};
use x11rb::protocol::{ErrorKind, Event};
use x11rb::rust_connection::RustConnection;
use xkbcommon_dl::keysyms;

/// Dropping it frees the shortcut.
pub struct Registration {
    events: EventThread,
    root: Window,
}

impl Registration {
    pub(super) fn new(shortcut: &Shortcut, on_press: Callback) -> Result<Self, HotkeyError> {
        let (connection, screen) = x11rb::connect(None).map_err(|error| failed(shortcut, error))?;
        let root = connection.setup().roots[screen].root;
        let mut code = grab(&connection, root, shortcut)?;
        let (owned, mut released_at) = (shortcut.clone(), None);
        let events = EventThread::spawn(connection, root, move |connection, event| match event {
            // A key that is held repeats as a release and a press at the same time.
            Event::KeyPress(event) if event.detail == code && released_at != Some(event.time) => on_press(),
            Event::KeyRelease(event) if event.detail == code => released_at = Some(event.time),
            // In another layout the symbol may be on another key.
            Event::MappingNotify(event) if event.request == Mapping::KEYBOARD => {
                if let Ok(moved) = grab(connection, root, &owned)
                    && moved != code
                {
                    release(connection, root, std::mem::replace(&mut code, moved));
                }
            }
            _ => {}
        });
        Ok(Self { events: events.map_err(|error| failed(shortcut, error))?, root })
    }
}

impl Drop for Registration {
    /// Closing the connection would free the key too, but later than a new registration may want it.
    fn drop(&mut self) {
        _ = self.events.connection.ungrab_keyboard(CURRENT_TIME);
        release(&self.events.connection, self.root, Grab::ANY.into());
    }
}

fn failed(shortcut: &Shortcut, cause: impl ToString) -> HotkeyError {
    HotkeyError::Failed(shortcut.clone(), cause.to_string())
}

fn release(connection: &RustConnection, root: Window, code: Keycode) {
    _ = connection.ungrab_key(code, root, ModMask::ANY).map(|cookie| cookie.check());
}

fn grab(connection: &RustConnection, root: Window, shortcut: &Shortcut) -> Result<Keycode, HotkeyError> {
    let keys = KeyMap::read(connection).map_err(|error| failed(shortcut, error))?;
    let code = keys.code(keysym(shortcut.key)).ok_or_else(|| failed(shortcut, "this keyboard has no such key"))?;
    let held = shortcut.modifiers.iter().fold(ModMask::default(), |held, &modifier| held | mask(modifier));
    // X11 counts Caps Lock and Num Lock as modifiers, so each of their states needs a grab.
    for locks in [ModMask::default(), ModMask::LOCK, ModMask::M2, ModMask::LOCK | ModMask::M2] {
        let request = connection.grab_key(false, root, held | locks, code, GrabMode::ASYNC, GrabMode::ASYNC);
        match request.map_err(ReplyError::from).and_then(|cookie| cookie.check()) {
            Ok(()) => {}
            Err(ReplyError::X11Error(error)) if error.error_kind == ErrorKind::Access => {
                return Err(HotkeyError::Taken(shortcut.clone()));
            }
            Err(error) => return Err(failed(shortcut, error)),
        }
    }
    Ok(code)
}

fn mask(modifier: Modifier) -> ModMask {
    match modifier {
        Modifier::Ctrl => ModMask::CONTROL,
        Modifier::Alt => ModMask::M1,
        Modifier::Shift => ModMask::SHIFT,
        Modifier::Super => ModMask::M4,
    }
}

fn keysym(key: Key) -> Keysym {
    match key {
        // The symbols of ASCII characters are their codes.
        Key::Character(character) => character.to_ascii_lowercase().into(),
        Key::Function(number) => keysyms::F1 + u32::from(number) - 1,
        Key::Named(NamedKey::Space) => keysyms::space,
        Key::Named(NamedKey::Insert) => keysyms::Insert,
        Key::Named(NamedKey::Delete) => keysyms::Delete,
        Key::Named(NamedKey::Home) => keysyms::Home,
        Key::Named(NamedKey::End) => keysyms::End,
        Key::Named(NamedKey::PageUp) => keysyms::Page_Up,
        Key::Named(NamedKey::PageDown) => keysyms::Page_Down,
        Key::Named(NamedKey::Left) => keysyms::Left,
        Key::Named(NamedKey::Up) => keysyms::Up,
        Key::Named(NamedKey::Right) => keysyms::Right,
        Key::Named(NamedKey::Down) => keysyms::Down,
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;
    use crate::desktop::own_screen;
    use std::process::Command;
    use std::sync::mpsc;
    use std::time::Duration;

    #[test]
    #[ignore = "needs Xvfb and xdotool; run scripts/test"]
    fn a_shortcut_fires_once_a_press_is_reported_when_taken_and_is_freed() {
        own_screen::run(|| {
            let shortcut: Shortcut = "Ctrl+Alt+P".parse().unwrap();
            let act = |words: &str| assert!(Command::new("xdotool").args(words.split(' ')).status().unwrap().success());
            let (sender, presses) = mpsc::channel();
            let registration = Registration::new(&shortcut, Box::new(move || sender.send(()).unwrap())).unwrap();
            assert_eq!(Registration::new(&shortcut, Box::new(|| {})).err(), Some(HotkeyError::Taken(shortcut.clone())));

            for words in [
                "key ctrl+p key ctrl+alt+p",
                "key Num_Lock key ctrl+alt+p key Num_Lock",
                "keydown ctrl+alt+p sleep 1 keyup ctrl+alt+p",
            ] {
                act(words);
                assert_eq!(presses.recv_timeout(Duration::from_secs(30)), Ok(()), "{words}");
            }
            drop(registration);
            assert_eq!(presses.recv(), Err(mpsc::RecvError), "a further press was heard");
            assert!(Registration::new(&shortcut, Box::new(|| {})).is_ok());
        });
    }
}
