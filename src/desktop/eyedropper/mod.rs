//! Picks colors from anywhere on the screen.
//!
//! On X11, Windows and the Wayland compositors that allow it, `frozen` picks from a still picture of the monitors.
//! Elsewhere the desktop's own picker is asked, through the portal or AppKit.

mod average;
#[cfg(not(target_os = "macos"))]
mod canvas;
#[cfg(not(target_os = "macos"))]
mod frozen;
#[cfg(all(unix, not(target_os = "macos")))]
mod keysyms;
#[cfg(not(target_os = "macos"))]
mod loupe;
#[cfg(target_os = "macos")]
mod macos;
#[cfg(all(unix, not(target_os = "macos")))]
mod portal;
#[cfg(all(unix, not(target_os = "macos")))]
mod wayland;
#[cfg(windows)]
mod windows;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

pub use average::Average;

use super::profiles::ProfileChoice;
use super::session;
use crate::color::Color;
use crate::notation::Format;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

#[derive(Clone, Debug, Default)]
pub struct Request {
    pub average: Average,
    /// How the loupe writes the color.
    pub format: Format,
    pub repeat: Repeat,
    pub profile: ProfileChoice,
    /// The one that is picked until the user switches.
    pub reading: Reading,
}

/// What the bytes on a monitor with a profile are taken to mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Reading {
    /// The bytes as sRGB, which is what a program that does not manage color put there.
    #[default]
    Raw,
    /// The color that the monitor shows, which is what a program that manages color meant.
    Converted,
}

impl Reading {
    pub fn other(self) -> Self {
        match self {
            Self::Raw => Self::Converted,
            Self::Converted => Self::Raw,
        }
    }
}

/// When picking goes on after a pick.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Repeat {
    /// Only if Shift is held.
    #[default]
    WithShift,
    /// Always, until Escape, Enter or a right click.
    UntilEnded,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    /// At least one color was picked.
    Finished,
    Cancelled,
    /// No back end works here. The text says what to install.
    Unavailable(String),
    Failed(String),
}

/// What happens in the course of picking.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Picked {
        color: Color,
        /// The reading that was not chosen, where it differs.
        other_reading: Option<Color>,
    },
    /// The user switched to this reading, which the caller should remember.
    ReadingChosen(Reading),
    /// Why picks may be wrong, such as a broken profile. Each comes once, as a clause to show to the user.
    Warning(String),
}

/// Hears each event at once, and may end the picking.
type Listener<'a> = &'a mut dyn FnMut(Event) -> ControlFlow<()>;

/// Why a back end stopped before the user did.
#[derive(Debug)]
enum Error {
    #[cfg(all(unix, not(target_os = "macos")))]
    Unavailable(String),
    Failed(String),
}

impl Error {
    fn failed(cause: impl Into<String>) -> Self {
        Self::Failed(cause.into())
    }
}

impl<E: std::error::Error> From<E> for Error {
    fn from(error: E) -> Self {
        Self::Failed(error.to_string())
    }
}

/// Waits until the user has finished or cancelled. `listener` hears each pick at once, and may stop early.
pub fn pick(request: Request, listener: Listener) -> Outcome {
    let mut has_picked = false;
    let result = run(&request, &mut |event| {
        has_picked |= matches!(event, Event::Picked { .. });
        listener(event)
    });
    match result {
        Ok(()) if has_picked => Outcome::Finished,
        Ok(()) => Outcome::Cancelled,
        #[cfg(all(unix, not(target_os = "macos")))]
        Err(Error::Unavailable(advice)) => Outcome::Unavailable(advice),
        Err(Error::Failed(cause)) => Outcome::Failed(cause),
    }
}

/// Why picks here are of one pixel only, if they are. On Wayland this asks the compositor, once.
pub fn single_pixel_reason() -> Option<&'static str> {
    #[cfg(all(unix, not(target_os = "macos")))]
    if session::is_wayland() && !wayland::is_supported() {
        return Some("This desktop's own picker gives one pixel only, so picks cannot be averaged");
    }
    cfg!(target_os = "macos").then_some("macOS gives one pixel only, so picks cannot be averaged")
}

/// Whether our window can get out of the way of a pick. Wayland ignores the request to hide.
pub fn can_hide_window() -> bool {
    !session::is_wayland()
}

#[cfg(all(unix, not(target_os = "macos")))]
fn run(request: &Request, listener: Listener) -> Result<(), Error> {
    if !session::is_wayland() {
        return frozen::run(x11::X11Overlay::open()?, request, listener);
    }
    match wayland::WaylandOverlay::open()? {
        Some(overlay) => frozen::run(overlay, request, listener),
        None => ask_system(portal::pick, request, listener),
    }
}

#[cfg(windows)]
fn run(request: &Request, listener: Listener) -> Result<(), Error> {
    frozen::run(windows::WindowsOverlay::open()?, request, listener)
}

#[cfg(target_os = "macos")]
fn run(request: &Request, listener: Listener) -> Result<(), Error> {
    ask_system(macos::pick, request, listener)
}

/// Drives a picker of the system's, which gives one color each time it is asked, or none for a cancel.
#[cfg(unix)]
fn ask_system(ask: fn() -> Result<Option<Color>, Error>, request: &Request, listener: Listener) -> Result<(), Error> {
    if matches!(request.profile, ProfileChoice::File(_)) {
        let warning = "this desktop converts picks itself, so the profile file is not used";
        _ = listener(Event::Warning(warning.to_owned()));
    }
    while let Some(color) = ask()? {
        if listener(Event::Picked { color, other_reading: None }).is_break() || request.repeat == Repeat::WithShift {
            break;
        }
    }
    Ok(())
}
