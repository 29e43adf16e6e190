//! The clipboard, dialogs, monitors, shortcuts and the eyedropper: the only code that differs by platform.

pub mod clipboard;
mod console;
mod dialog;
pub mod eyedropper;
mod heap;
pub mod hotkey;
pub mod monitors;
#[cfg(all(test, target_os = "linux"))]
mod own_screen;
pub mod profiles;
mod session;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11_events;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11_keys;

pub use console::attach_console;
pub use dialog::{Choice, Question};
pub use eyedropper::{Average, Outcome, Request};
pub use heap::trim_heap_soon;

use crate::color::Color;
use clipboard::CopyError;

/// What the window asks of the desktop. Each call may wait for a person, so it is made off the UI thread.
pub trait Desktop: Send + Sync {
    /// Succeeds only once the clipboard really holds the text.
    fn copy(&self, text: &str) -> Result<(), CopyError>;
    /// `on_pick` gets each picked color at once.
    fn pick(&self, request: Request, on_pick: &dyn Fn(Color)) -> Outcome;
    fn choose_file(&self, question: &Question) -> Choice;
}

/// The desktop that the program runs on.
pub struct Native;

impl Desktop for Native {
    fn copy(&self, text: &str) -> Result<(), CopyError> {
        clipboard::copy(text)
    }

    fn pick(&self, request: Request, on_pick: &dyn Fn(Color)) -> Outcome {
        eyedropper::pick(request, on_pick)
    }

    fn choose_file(&self, question: &Question) -> Choice {
        dialog::ask(question)
    }
}
