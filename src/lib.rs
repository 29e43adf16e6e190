//! Exact color conversion between 35 spaces, and the parser of the Tintwell color picker.
//!
//! ```
//! use tintwell::{Color, Gamut, Space};
//!
//! let color: Color = "#336699".parse()?;
//! assert_eq!(color.to(Space::Hsl).to_string(), "hsl(210 50% 40%)");
//!
//! let vivid = Color::new(Space::Oklch, &[0.7, 0.25, 150.0], 1.0)?;
//! assert_eq!(vivid.gamut(), Gamut::DisplayP3);
//! assert_eq!(vivid.mapped().gamut(), Gamut::Srgb);
//!
//! let tint = color.mix("white".parse()?, 0.9, Space::Oklab);
//! assert!(color.contrast_ratio(tint) > 4.5);
//! assert_eq!(color.with_alpha(0.5).to_rgba8(), [0x33, 0x66, 0x99, 0x80]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! What these pages show is stable. The rest of the crate is the program, and may change.
//!
//! The default feature `app` builds that program. For the library alone, set `default-features = false`.
//!
//! # A map of the code
//!
//! Imports run one way, from the top of this list to the bottom.
//!
//! - `cli`, a file per subcommand, and `ui`, the window.
//! - `state`: the document, undo, settings, and the store on disk.
//! - `gpu`: shader assembly, pipelines and paint callbacks; the only user of wgpu.
//! - `desktop`: the clipboard, dialogs, the console and the eyedropper; the only code that calls the platform.
//! - `picture`: loading, adjusting and saving images. `swatches`: palettes and their files.
//! - `monitor`: a monitor's ICC profile, and conversion to and from its bytes.
//! - `notation`: text to color and back. `files`: decoding text, and atomic writes.
//! - `color`: pure maths, with the table of spaces.
//!
//! `launcher.rs` is a program of its own, which starts this one on Windows with no console.

// The program uses more of `color` and `notation` than the library offers. The default build finds dead code.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]

mod color;
mod notation;
#[cfg(test)]
mod testing;

#[cfg(feature = "app")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "app")]
mod desktop;
#[cfg(feature = "app")]
mod files;
#[cfg(feature = "app")]
mod gpu;
#[cfg(feature = "app")]
mod monitor;
#[cfg(feature = "app")]
mod panics;
#[cfg(feature = "app")]
mod picture;
#[cfg(feature = "app")]
mod state;
#[cfg(feature = "app")]
mod swatches;
#[cfg(feature = "app")]
mod ui;

pub use color::mix::HueWay;
pub use color::space::UnknownSpace;
pub use color::{Color, Gamut, InvalidColor, Space};
pub use notation::ParseError;

/// What the tests and benchmarks need. None of it is a promise.
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod internal {
    pub use crate::desktop::clipboard::{Contents, CopyError};
    pub use crate::desktop::eyedropper::{Event as PickEvent, Reading};
    pub use crate::desktop::hotkey::{HotkeyError, Shortcut};
    pub use crate::desktop::profiles::ProfileChoice;
    pub use crate::desktop::{Abilities, Desktop, FileDialogAnswer, FileDialogRequest, Native, Outcome, Request};
    pub use crate::gpu::set_profile;
    pub use crate::monitor::Profile;
    pub use crate::notation::Restater;
    pub use crate::picture::selection::Selection;
    pub use crate::picture::{Adjustment, Picture, kernel};
    pub use crate::state::{CompareView, Session, Settings, Snapshot, Store, Tab};
    pub use crate::ui::{Answer, App, Closes, EditDialog, Opening};
}
