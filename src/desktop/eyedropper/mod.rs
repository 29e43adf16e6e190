//! Picks a color from anywhere on the screen.

#[cfg(not(target_os = "macos"))]
mod loupe;
#[cfg(target_os = "macos")]
mod macos;
#[cfg(all(unix, not(target_os = "macos")))]
mod portal;
#[cfg(not(target_os = "macos"))]
mod sampler;
#[cfg(windows)]
mod windows;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

use crate::color::Color;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Picked(Color),
    Cancelled,
    /// No back end works here. The text says what to install.
    Unavailable(String),
    Failed(String),
}

/// A rectangle of physical pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub corner: [i32; 2],
    pub size: [i32; 2],
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub average: Average,
    /// Our own window. It is read as it was when the pick began, since the preview repaints it.
    pub window: Option<Area>,
}

/// The side of the square of pixels that a pick averages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct Average(u32);

#[derive(Debug, thiserror::Error)]
#[error("a pick averages over 1, 3, 5 or 9 pixels square")]
pub struct BadAverage;

impl Average {
    pub const ALL: [Self; 4] = [Self(1), Self(3), Self(5), Self(9)];

    pub fn side(self) -> u32 {
        self.0
    }
}

impl Default for Average {
    fn default() -> Self {
        Self(1)
    }
}

impl TryFrom<u32> for Average {
    type Error = BadAverage;

    fn try_from(side: u32) -> Result<Self, BadAverage> {
        Self::ALL.into_iter().find(|average| average.0 == side).ok_or(BadAverage)
    }
}

impl std::str::FromStr for Average {
    type Err = BadAverage;

    fn from_str(text: &str) -> Result<Self, BadAverage> {
        text.parse::<u32>().map_err(|_| BadAverage)?.try_into()
    }
}

impl From<Average> for u32 {
    fn from(average: Average) -> Self {
        average.0
    }
}

/// Under Wayland an X11 capture is silently black, so the session decides, not `DISPLAY`.
fn is_wayland() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(unix)
        && (is_set("WAYLAND_DISPLAY") || std::env::var_os("XDG_SESSION_TYPE").is_some_and(|kind| kind == "wayland"))
}

/// Why picks here are of one pixel only, if they are.
pub fn single_pixel_reason() -> Option<&'static str> {
    if cfg!(target_os = "macos") {
        Some("macOS gives one pixel only, so picks cannot be averaged")
    } else {
        is_wayland().then_some("Wayland gives one pixel only, so picks cannot be averaged")
    }
}

/// Waits until the user has picked or cancelled.
#[cfg(all(unix, not(target_os = "macos")))]
pub fn pick(request: Request, preview: &dyn Fn(Color)) -> Outcome {
    if is_wayland() { portal::pick() } else { x11::pick(request, preview) }
}

#[cfg(windows)]
pub use windows::pick;

/// Waits until the user has picked or cancelled.
#[cfg(target_os = "macos")]
pub fn pick(_: Request, _: &dyn Fn(Color)) -> Outcome {
    macos::pick()
}
