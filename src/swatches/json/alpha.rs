//! An alpha that stands beside a JSON color, and hex that may have its alpha first.

use crate::color::Color;
use crate::swatches::channels::Number;
use crate::swatches::collector::quoted;
use crate::swatches::literal;

/// From 0 to 1. A plain number runs up to 1, 100 or 255, whichever is the first to hold it.
pub fn share(number: Number) -> f64 {
    number.share([1.0, 100.0].into_iter().find(|&full| number.value <= full).unwrap_or(255.0))
}

/// `None` if the color is written with another alpha of its own. The alpha beside an alias replaces its target's.
pub fn applied(color: Color, alpha: f64, is_alias: bool) -> Option<Color> {
    if is_alias || color.alpha() == 1.0 {
        return Some(color.with_alpha(alpha));
    }
    ((color.alpha() - alpha).abs() < 0.01).then_some(color)
}

/// Most colors are opaque, so a file whose eight digits mostly start with `ff` is likely to have alpha first.
#[derive(Default)]
pub struct HexOrder {
    all: usize,
    suspect: usize,
    first_suspect: Option<String>,
}

impl HexOrder {
    pub fn observe(&mut self, text: &str) {
        let Some(digits) = text.strip_prefix('#').filter(|digits| digits.len() == 8 && literal::is_hex(digits)) else {
            return;
        };
        let digits = digits.to_ascii_lowercase();
        // Translucent white is common, and so is no evidence.
        if digits.starts_with("ffffff") {
            return;
        }
        self.all += 1;
        if digits.starts_with("ff") && !digits.ends_with("ff") {
            self.suspect += 1;
            self.first_suspect.get_or_insert_with(|| quoted(text));
        }
    }

    pub fn note(&self) -> Option<String> {
        let example = self.first_suspect.as_ref().filter(|_| self.suspect * 2 >= self.all)?;
        Some(format!("hex such as {example} was read as RRGGBBAA, but it may have alpha first"))
    }
}
