//! Hex digits, in CSS's order and in that of integer literals.

use super::Reading;
use super::error::{Cause, Note, Parsed};
use crate::color::Color;

/// `RGB`, `RGBA`, `RRGGBB` or `RRGGBBAA`. A failure's offset counts from the first digit.
fn css(digits: &str) -> Parsed<Color> {
    let mut nibbles = [15_u8; 8];
    for (offset, c) in digits.char_indices() {
        let value = c.to_digit(16).ok_or_else(|| Cause::HexDigit(c).at(offset))?;
        if let Some(nibble) = nibbles.get_mut(offset) {
            *nibble = value as u8;
        }
    }
    Ok(Color::from_rgba8(match digits.len() {
        3 | 4 => std::array::from_fn(|i| nibbles[i] * 17),
        6 | 8 => std::array::from_fn(|i| nibbles[2 * i] * 16 + nibbles[2 * i + 1]),
        length => return Err(Cause::HexLength(length).at(0)),
    }))
}

/// The digits after `#`, which start at byte `start`.
pub fn hash(digits: &str, start: usize) -> Parsed<Reading> {
    let color = css(digits).map_err(|failure| failure.cause.at(start + failure.offset))?;
    Ok(Reading::new(color, (digits.len() == 8).then_some(Note::Rgba)))
}

/// The digits after `0x`, which start at byte `start`: `RRGGBB` or `AARRGGBB`.
pub fn integer(literal: &str, start: usize) -> Parsed<Reading> {
    let digits = literal.trim_end_matches("u32").trim_end_matches(['u', 'U', 'l', 'L']).replace('_', "");
    if digits.len() != 6 && digits.len() != 8 {
        return Err(Cause::IntegerLength(digits.len()).at(start));
    }
    let color = hash(&digits, start)?.color;
    if digits.len() == 6 {
        return Ok(Reading::plain(color));
    }
    let [a, r, g, b] = color.to_rgba8();
    Ok(Reading::noted(Color::from_rgba8([r, g, b, a]), Note::Argb))
}
