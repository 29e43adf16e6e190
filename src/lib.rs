//! Exact color conversion between 25 spaces, and the parser of the Tintwell color picker.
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
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! What these pages show is stable. The rest of the crate is the program, and may change.
//!
//! # A map of the code
//!
//! Imports run one way, from the top of this list to the bottom.
//!
//! - `cli`, a file per subcommand, and `ui`, the window.
//! - `state`: the document, undo, settings, and the store on disk.
//! - `gpu`: shader assembly, pipelines and paint callbacks; the only user of wgpu.
//! - `desktop`: the clipboard, dialogs and the eyedropper; the only code that differs by platform.
//! - `picture`: loading, adjusting and saving images. `swatches`: palettes and their files.
//! - `notation`: text to color and back. `files`: decoding text, and atomic writes.
//! - `color`: pure maths, with the table of spaces.

#[doc(hidden)]
pub mod cli;
mod color;
mod desktop;
mod files;
mod gpu;
mod notation;
mod picture;
mod state;
mod swatches;
#[cfg(test)]
mod testing;
mod ui;

pub use color::space::UnknownSpace;
pub use color::{Color, Gamut, InvalidColor, Space};
pub use notation::ParseError;

/// What the tests and benchmarks need. None of it is a promise.
#[doc(hidden)]
pub mod internal {
    pub use crate::desktop::clipboard::CopyError;
    pub use crate::desktop::eyedropper::can_hide_window;
    pub use crate::desktop::{Choice, Desktop, Native, Outcome, Question, Request, hotkey};
    pub use crate::picture::{Adjustment, Picture, kernel};
    pub use crate::state::{CompareView, Session, Store, Tab};
    pub use crate::ui::{App, Opening};
}
