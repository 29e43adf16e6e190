//! Text to color and back.

pub mod describe;
mod formats;
pub mod gradient;
pub mod json;
pub mod names;
pub mod number;
mod read;
mod restate;
pub mod tailwind;
mod template;
pub mod write;

pub use formats::{BUILT_IN, Format, Group};
pub use read::{MAX_BYTES, Note, ParseError, Reading, is_color_function, read, read_number};
pub use restate::{Caveat, Restater};

use crate::color::Color;
use std::{fmt, str::FromStr};

/// Reads CSS colors, each space's own text, and the forms that people paste from code.
impl FromStr for Color {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text).map(|reading| reading.color)
    }
}

/// The shortest text in the color's own space that reads back as the same 8-bit color.
impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&write::text(*self, self.space()))
    }
}

#[cfg(test)]
mod tests;
