//! The clipboard, dialogs, monitors, shortcuts and the eyedropper: the only code that calls the platform.

pub mod alert;
pub mod clipboard;
mod color_scheme;
pub mod console;
mod dialog;
pub mod eyedropper;
mod heap;
mod hiding;
pub mod hotkey;
pub mod monitors;
#[cfg(all(test, target_os = "linux"))]
mod own_screen;
pub mod profiles;
pub mod session;
mod watch;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11_events;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11_keys;

pub use dialog::{FileDialogAnswer, FileDialogRequest};
pub use eyedropper::{Average, Outcome, Request};
pub use heap::trim_heap_soon;
pub use watch::FolderWatch;

use clipboard::{Contents, CopyError};
use hotkey::{HotkeyError, Shortcut};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use std::any::Any;
use std::ops::ControlFlow;
use std::path::PathBuf;

/// What works on this desktop, so that the window offers nothing else.
#[derive(Clone, Copy, Debug)]
pub struct Abilities {
    pub can_stay_on_top: bool,
    pub can_hide_window: bool,
    pub takes_dropped_files: bool,
    pub has_global_shortcuts: bool,
    /// Whether the system converts for the monitor's profile, so that we must not.
    pub converts_colors: bool,
    /// Why screen picks cannot be averaged, if they cannot.
    pub single_pixel_reason: Option<&'static str>,
}

/// What the window asks of the desktop.
///
/// `copy`, `clipboard_contents`, `pick`, `wait_until_hidden` and `choose_file` wait, so they are called off the UI thread.
pub trait Desktop: Send + Sync {
    fn abilities(&self) -> Abilities;
    /// Succeeds only once the clipboard really holds the text.
    fn copy(&self, text: &str) -> Result<(), CopyError>;
    fn clipboard_contents(&self) -> Contents;
    fn pick(&self, request: Request, on_event: &dyn Fn(eyedropper::Event)) -> Outcome;
    /// Waits until a window that was just hidden has left the screen.
    fn wait_until_hidden(&self);
    fn choose_file(&self, request: &FileDialogRequest) -> FileDialogAnswer;
    /// Calls back with whether the desktop is dark, now and at each change, where the toolkit does not know.
    fn follow_color_scheme(&self, on_change: Box<dyn Fn(bool) + Send>);
    /// The shortcut works until the result is dropped.
    fn register_shortcut(
        &self,
        shortcut: &Shortcut,
        on_press: Box<dyn Fn() + Send>,
    ) -> Result<Box<dyn Any>, HotkeyError>;
}

/// The desktop that the program runs on.
#[derive(Default)]
pub struct Native {
    /// It names our window as its parent, and each dialog starts as a copy of it.
    dialog: rfd::FileDialog,
}

impl Native {
    /// Call it on the main thread.
    pub fn of_window(window: &(impl HasWindowHandle + HasDisplayHandle)) -> Self {
        Self { dialog: rfd::FileDialog::new().set_parent(window) }
    }
}

impl Desktop for Native {
    fn abilities(&self) -> Abilities {
        Abilities {
            can_stay_on_top: !session::is_wayland(),
            can_hide_window: eyedropper::can_hide_window(),
            takes_dropped_files: !session::is_wayland(),
            has_global_shortcuts: hotkey::is_supported(),
            converts_colors: profiles::system_converts(),
            single_pixel_reason: eyedropper::single_pixel_reason(),
        }
    }

    fn copy(&self, text: &str) -> Result<(), CopyError> {
        clipboard::copy(text)
    }

    fn clipboard_contents(&self) -> Contents {
        clipboard::contents()
    }

    fn pick(&self, request: Request, on_event: &dyn Fn(eyedropper::Event)) -> Outcome {
        eyedropper::pick(request, &mut |event| {
            on_event(event);
            ControlFlow::Continue(())
        })
    }

    fn wait_until_hidden(&self) {
        std::thread::sleep(hiding::time_to_hide());
    }

    fn choose_file(&self, request: &FileDialogRequest) -> FileDialogAnswer {
        dialog::ask(self.dialog.clone(), request)
    }

    fn follow_color_scheme(&self, on_change: Box<dyn Fn(bool) + Send>) {
        color_scheme::follow(on_change);
    }

    fn register_shortcut(
        &self,
        shortcut: &Shortcut,
        on_press: Box<dyn Fn() + Send>,
    ) -> Result<Box<dyn Any>, HotkeyError> {
        Ok(Box::new(hotkey::register(shortcut, on_press)?))
    }
}

/// The path by which to start this program again.
pub fn own_program() -> PathBuf {
    // After an upgrade on Linux the old path is gone, but the kernel's link still works.
    std::env::current_exe().ok().filter(|path| path.exists()).unwrap_or_else(|| PathBuf::from("/proc/self/exe"))
}

/// Runs `command` in place of this process. It returns only if that fails.
pub fn replace_process(command: &mut std::process::Command) -> std::io::Error {
    console::detach(command);
    #[cfg(unix)]
    return std::os::unix::process::CommandExt::exec(command);
    // Whoever started us waits for this process, so it stays to pass the status on.
    #[cfg(not(unix))]
    match command.status() {
        Ok(status) => std::process::exit(status.code().unwrap_or(1)),
        Err(error) => error,
    }
}
