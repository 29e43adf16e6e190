//! The one parser behind the text field, pasting, the command line and palette files.

mod calc;
mod code;
mod css;
mod cursor;
mod error;
mod hex;
mod kelvins;
mod lexer;
mod list;
mod platform;
mod wrapped;

pub use error::{Note, ParseError};

use super::json;
use crate::color::mix::Partial;
use crate::color::{ALPHA, Color};
use error::Cause;

/// The longest text that is read as one color.
pub const MAX_BYTES: usize = 4096;
const MAX_DEPTH: usize = 32;
const TAILWIND_ALPHA: &str = "<alpha-value>";

/// A color, and how the text was interpreted if it could have meant something else.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub color: Color,
    pub note: Option<Note>,
    /// The components that were `none`. Only blends care.
    pub missing: [bool; ALPHA + 1],
}

impl Reading {
    fn new(color: impl Into<Partial>, note: Option<Note>) -> Self {
        let Partial { color, missing } = color.into();
        Self { color, note, missing }
    }

    pub fn plain(color: Color) -> Self {
        Self::new(color, None)
    }

    fn noted(color: Color, note: Note) -> Self {
        Self::new(color, Some(note))
    }
}

pub fn read(text: &str) -> Result<Reading, ParseError> {
    if text.len() > MAX_BYTES {
        return Err(Cause::TooLong.at(0).locate(text));
    }
    // Most input is plain hex, which needs no tokens.
    if let Some(Ok(reading)) = text.strip_prefix('#').map(|digits| hex::hash(digits, 1)) {
        return Ok(reading);
    }
    if let Some(color) = json::read(text) {
        return color.map(Reading::plain).ok_or_else(|| Cause::Token.at(0).locate(text));
    }
    if let Some(color) = platform::x11(text).or_else(|| platform::hyprland(text)).or_else(|| platform::colorref(text)) {
        return Ok(Reading::plain(color));
    }
    // Tailwind fills this in with 1 unless a class says otherwise. The padding keeps the positions of errors.
    if text.contains(TAILWIND_ALPHA) {
        return read(&text.replace(TAILWIND_ALPHA, &format!("{:<1$}", 1, TAILWIND_ALPHA.len())));
    }
    let mut tokens = lexer::tokens(text).map_err(|failure| failure.locate(text))?;
    let has_stated_order = platform::reorder_hex(text, &mut tokens);
    let mut reading = wrapped::read(text, &tokens).map_err(|failure| failure.locate(text))?;
    if has_stated_order && reading.note == Some(Note::Rgba) {
        reading.note = None;
    }
    Ok(reading)
}

/// Whether a call by this name or path, such as `oklch` or `Color32::from_rgb`, makes a color.
pub fn is_color_function(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    matches!(&*name, "color-mix" | "device-cmyk" | "light-dark")
        || css::function_space(&name).is_some()
        || code::constructor(&format!(".{}", name.replace("::", "."))).is_some()
}

/// Reads one number as people type it: with a decimal point or comma, and perhaps `%` or `°`.
pub fn read_number(text: &str) -> Option<f64> {
    let text = text.trim().trim_end_matches(['%', '°']).trim_end().replace(',', ".").replace('−', "-");
    text.parse().ok().filter(|value: &f64| value.is_finite())
}
