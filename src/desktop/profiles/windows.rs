//! Windows tells of new monitors with a message to every top-level window, and of new profiles through the registry.

use crate::desktop::monitors::{self, Monitor};
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::ptr::{null, null_mut};
use std::sync::Arc;
use windows_sys::Win32::Foundation::{HWND, LPARAM, LRESULT, WAIT_OBJECT_0, WPARAM};
use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::System::Registry::{
    HKEY, HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE, KEY_NOTIFY, REG_NOTIFY_CHANGE_LAST_SET, REG_NOTIFY_CHANGE_NAME,
    RegCloseKey, RegNotifyChangeKeyValue, RegOpenKeyExW,
};
use windows_sys::Win32::System::Threading::{CreateEventW, INFINITE, SetEvent};
use windows_sys::Win32::UI::WindowsAndMessaging::*;
use windows_sys::core::PCWSTR;
use windows_sys::w;

/// Where profiles are assigned to monitors: by the user, in a subkey that may not exist yet, and for all users.
const ASSIGNMENTS: [(HKEY, PCWSTR); 2] = [
    (HKEY_CURRENT_USER, w!(r"Software\Microsoft\Windows NT\CurrentVersion")),
    (HKEY_LOCAL_MACHINE, w!(r"SYSTEM\CurrentControlSet\Control\Class\{4d36e96e-e325-11ce-bfc1-08002be10318}")),
];
const POSTED_CHANGE: u32 = WM_APP;

/// Dropping it ends the thread.
pub struct Subscription {
    stop: Arc<OwnedHandle>,
}

impl Drop for Subscription {
    fn drop(&mut self) {
        // SAFETY: the handle is a live event.
        unsafe { SetEvent(self.stop.as_raw_handle()) };
    }
}

/// Publishes the monitors now, and after each change.
pub fn subscribe(publish: impl Fn(Vec<Monitor>) + Send + 'static) -> Option<Subscription> {
    let stop = Arc::new(new_event()?);
    let subscription = Subscription { stop: stop.clone() };
    std::thread::spawn(move || {
        // Windows destroys the window when its thread ends.
        create_hidden_window();
        let keys: Vec<_> = ASSIGNMENTS.into_iter().filter_map(WatchedKey::open).collect();
        publish(monitors::list());
        while wait_for_change(&stop, &keys) {
            publish(monitors::list());
        }
    });
    Some(subscription)
}

/// Returns false when the thread should end.
fn wait_for_change(stop: &OwnedHandle, keys: &[WatchedKey]) -> bool {
    let events: Vec<_> = keys.iter().map(|key| &key.changed).chain([stop]).map(AsRawHandle::as_raw_handle).collect();
    loop {
        // SAFETY: the handles are live events, and their count is right.
        let woken =
            unsafe { MsgWaitForMultipleObjects(events.len() as u32, events.as_ptr(), 0, INFINITE, QS_ALLINPUT) };
        let index = woken.wrapping_sub(WAIT_OBJECT_0) as usize;
        if let Some(key) = keys.get(index) {
            key.watch();
            return true;
        }
        // One past the events means that there are messages.
        if index != events.len() {
            return false;
        }
        let (mut message, mut has_changed) = (MSG::default(), false);
        // SAFETY: the pointer is to a live local.
        while unsafe { PeekMessageW(&mut message, null_mut(), 0, 0, PM_REMOVE) } != 0 {
            has_changed |= message.message == POSTED_CHANGE;
        }
        if has_changed {
            return true;
        }
    }
}

/// An event that resets itself when it ends a wait.
fn new_event() -> Option<OwnedHandle> {
    // SAFETY: null asks for the defaults, and nothing else owns the new handle.
    unsafe {
        let event = CreateEventW(null(), 0, 0, null());
        (!event.is_null()).then(|| OwnedHandle::from_raw_handle(event))
    }
}

struct WatchedKey {
    key: HKEY,
    changed: OwnedHandle,
}

impl WatchedKey {
    fn open((root, path): (HKEY, PCWSTR)) -> Option<Self> {
        let (mut key, changed) = (null_mut(), new_event()?);
        // SAFETY: the path is static and ends in NUL, and the pointer is to a live local.
        let is_open = unsafe { RegOpenKeyExW(root, path, 0, KEY_NOTIFY, &mut key) } == 0;
        is_open.then(|| Self { key, changed }).inspect(Self::watch)
    }

    /// Asks to be told of the next change to the key or its subkeys.
    fn watch(&self) {
        let changes = REG_NOTIFY_CHANGE_NAME | REG_NOTIFY_CHANGE_LAST_SET;
        // SAFETY: the key is open, and the event is alive.
        unsafe { RegNotifyChangeKeyValue(self.key, 1, changes, self.changed.as_raw_handle(), 1) };
    }
}

impl Drop for WatchedKey {
    fn drop(&mut self) {
        // SAFETY: the key is open, and is not used again.
        unsafe { RegCloseKey(self.key) };
    }
}

unsafe extern "system" fn window_procedure(window: HWND, message: u32, wparam: WPARAM, lparam: LPARAM) -> LRESULT {
    // SAFETY: Windows passes a live window, and the parameters that go with the message.
    unsafe {
        if matches!(message, WM_DISPLAYCHANGE | WM_SETTINGCHANGE) {
            PostMessageW(window, POSTED_CHANGE, 0, 0);
        }
        DefWindowProcW(window, message, wparam, lparam)
    }
}

/// A message-only window would not hear broadcasts.
fn create_hidden_window() {
    // SAFETY: the string is static and ends in NUL, and the class outlives the call that copies it.
    // Registering again for a later watcher fails harmlessly.
    unsafe {
        let (instance, class) = (GetModuleHandleW(null()), w!("TintwellMonitorWatcher"));
        RegisterClassW(&WNDCLASSW {
            lpfnWndProc: Some(window_procedure),
            hInstance: instance,
            lpszClassName: class,
            ..Default::default()
        });
        CreateWindowExW(WS_EX_TOOLWINDOW, class, class, WS_POPUP, 0, 0, 0, 0, null_mut(), null_mut(), instance, null());
    }
}
