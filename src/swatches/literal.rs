//! What a piece of text, or the key beside it, says about being a color. All text readers judge by these.

use crate::color::Color;
use crate::notation::{self, Note, ParseError, Reading, names};

/// How surely a value is meant as a color, before it is parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `#369`, `0x336699` or a color function. It can be nothing else, though it may have a mistake.
    Marked,
    /// Six or eight hex digits, with a letter among them.
    BareHex,
    /// Six or eight decimal digits, which could as well be a date or an id.
    Digits,
    /// A CSS color name, which could as well be the name of a swatch.
    Named,
    Other,
}

pub fn is_hex(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub fn shape(text: &str) -> Shape {
    if text.len() > notation::MAX_BYTES {
        return Shape::Other;
    }
    let is_mistyped_hex = |digits: &str| {
        digits.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && (digits.len() == 6 || digits.contains(|c: char| c.is_ascii_digit()))
    };
    let is_integer = |digits: &str| matches!(digits.len(), 6 | 8) && is_hex(digits);
    if text.strip_prefix('#').is_some_and(|digits| is_hex(digits) || is_mistyped_hex(digits))
        || call(text).is_some_and(|(name, _)| is_color_call(name))
        || text.strip_prefix("0x").or(text.strip_prefix("0X")).is_some_and(is_integer)
        || text
            .strip_prefix("rgb:")
            .or(text.strip_prefix("rgba:"))
            .is_some_and(|rest| rest.split('/').all(is_hex) && rest.contains('/'))
    {
        Shape::Marked
    } else if is_integer(text) {
        if text.bytes().all(|byte| byte.is_ascii_digit()) { Shape::Digits } else { Shape::BareHex }
    } else if is_color_name(text) {
        Shape::Named
    } else {
        Shape::Other
    }
}

/// Whether a function makes a color, or is one slip of the finger away from one that does.
pub fn is_color_call(name: &str) -> bool {
    let is_near = |function: &&str| strsim::osa_distance(name, function) == 1;
    notation::is_color_function(name)
        || (name.len() < 12 && ["rgb", "rgba", "hsl", "hsla", "oklch", "oklab", "color-mix"].iter().any(is_near))
}

fn is_color_name(text: &str) -> bool {
    (3..=24).contains(&text.len())
        && text.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b' ')
        && names::color(&text.replace(' ', "").to_ascii_lowercase()).is_some()
}

/// Where the first parenthesis closes.
pub fn closing(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        byte == b')' && depth == 0
    })
}

/// The name and arguments of text that is one call and nothing else. The call may lack its end.
pub fn call(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_once('(')?;
    let name = name.trim_end().trim_start_matches("new ").trim_start_matches("const ");
    let is_part = |part: &str| part.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c));
    if name.is_empty() || !name.split("::").all(is_part) {
        return None;
    }
    match closing(text) {
        Some(close) => (close + 1 == text.len()).then(|| (name, &rest[..rest.len() - 1])),
        None => Some((name, rest)),
    }
}

/// The trimmed, non-empty parts between the separators that lie outside all parentheses.
pub fn split_outside(text: &str, is_separator: impl Fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    let is_gap = move |c: char| {
        depth = (depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
        depth == 0 && is_separator(c)
    };
    text.split(is_gap).map(str::trim).filter(|part| !part.is_empty())
}

/// Reads text in which `#AARRGGBB` and `#ARGB` have alpha first, as on Android and in XAML.
pub fn read_alpha_first(text: &str) -> Result<Reading, ParseError> {
    let mut reading = notation::read(text)?;
    let digits = text.trim_start_matches('#');
    if is_hex(digits) && matches!(digits.len(), 4 | 8) {
        let [a, r, g, b] = reading.color.to_rgba8();
        (reading.color, reading.note) = (Color::from_rgba8([r, g, b, a]), Some(Note::Argb));
    }
    Ok(reading)
}

/// The words of a key in lower case: `textColor`, `text_color` and `Text color` give the same.
pub fn words(key: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut follows_lower = false;
    for c in key.chars().take(200) {
        if !c.is_alphanumeric() || (follows_lower && c.is_uppercase()) {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| c.is_alphanumeric()) {
            word.extend(c.to_lowercase());
        }
        // The `s` of `sRGB` is no word of its own.
        follows_lower = c.is_lowercase() && words.last().is_some_and(|word| word.len() > 2);
    }
    words.retain(|word| !word.is_empty());
    words
}

/// Whether `word` is in a list that is parted by spaces, in any letter case.
pub fn is_among(word: &str, list: &str) -> bool {
    word.len() < 32
        && list.as_bytes().split(|&byte| byte == b' ').any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// Whether a key or a header says that its value is a color.
pub fn is_color_key(key: &str) -> bool {
    const WORDS: &str = "color colors colour colours farbe couleur palette swatch swatches hex hexcode html rgb rgba \
        argb background foreground bg fg fill stroke tint accent";
    let words = words(key);
    // Some programs run the words together, as in `facecolor`.
    let is_color_word = |word: &str| is_among(word, WORDS) || word.ends_with("color") || word.ends_with("colour");
    words.iter().any(|word| is_color_word(word.trim_end_matches(|c: char| c.is_ascii_digit())))
        && !words.last().is_some_and(|word| is_label_key(word))
}

/// Whether a key or a header says that its value describes an entry, and so is not the entry's color.
pub fn is_label_key(key: &str) -> bool {
    const WORDS: &str = "name names id key label title description comment note notes author version type slug tags \
        category family group index no number sku date created updated url href scope scheme variant count";
    is_among(key, WORDS)
}
