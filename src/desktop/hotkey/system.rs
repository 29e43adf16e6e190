//! Windows and macOS: the system tells the main thread's event loop of each press.

use super::{Callback, HotkeyError, Shortcut};
use global_hotkey::hotkey::HotKey;
use global_hotkey::{Error, GlobalHotKeyEvent, GlobalHotKeyManager, HotKeyState};
use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The library has one handler for the whole process, so it finds callbacks here, by the shortcut's id.
fn callbacks() -> MutexGuard<'static, BTreeMap<u32, Callback>> {
    static CALLBACKS: Mutex<BTreeMap<u32, Callback>> = Mutex::new(BTreeMap::new());
    CALLBACKS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn handle(event: GlobalHotKeyEvent) {
    if event.state() == HotKeyState::Pressed
        && let Some(on_press) = callbacks().get(&event.id())
    {
        on_press();
    }
}

/// Dropping it frees the shortcut.
pub struct Registration {
    manager: GlobalHotKeyManager,
    hotkey: HotKey,
}

impl Registration {
    pub(super) fn new(shortcut: &Shortcut, on_press: Callback) -> Result<Self, HotkeyError> {
        let failed = |cause: &dyn std::error::Error| HotkeyError::Failed(shortcut.clone(), cause.to_string());
        // The library reads our names of keys and modifiers.
        let hotkey: HotKey = shortcut.to_string().parse().map_err(|error| failed(&error))?;
        GlobalHotKeyEvent::set_event_handler(Some(handle));
        let manager = GlobalHotKeyManager::new().map_err(|error| failed(&error))?;
        manager.register(hotkey).map_err(|error| match error {
            Error::AlreadyRegistered(_) => HotkeyError::Taken(shortcut.clone()),
            error => failed(&error),
        })?;
        callbacks().insert(hotkey.id(), on_press);
        Ok(Self { manager, hotkey })
    }
}

impl Drop for Registration {
    fn drop(&mut self) {
        _ = self.manager.unregister(self.hotkey);
        callbacks().remove(&self.hotkey.id());
    }
}
