//! A shortcut that works whichever program has the focus.

mod shortcut;
#[cfg(any(windows, target_os = "macos"))]
mod system;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

pub use shortcut::Shortcut;
#[cfg(any(windows, target_os = "macos"))]
pub use system::Registration;
#[cfg(all(unix, not(target_os = "macos")))]
pub use x11::Registration;

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum HotkeyError {
    #[error("{_0} is taken by another program; choose another shortcut")]
    Taken(Shortcut),
    #[error("this desktop has no global shortcuts for programs; bind a command in its keyboard settings")]
    Unsupported,
    #[error("{_0} cannot be registered: {_1}")]
    Failed(Shortcut, String),
}

/// On Wayland only the compositor hears keys that are meant for other programs.
pub fn is_supported() -> bool {
    !super::session::is_wayland()
}

/// Calls `on_press`, on any thread, for each press until the registration is dropped. Call it on the main thread.
pub fn register(shortcut: &Shortcut, on_press: impl Fn() + Send + 'static) -> Result<Registration, HotkeyError> {
    if !is_supported() {
        return Err(HotkeyError::Unsupported);
    }
    Registration::new(shortcut, Box::new(on_press))
}

type Callback = Box<dyn Fn() + Send>;
