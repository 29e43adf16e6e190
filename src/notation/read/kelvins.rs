//! A temperature such as `2700K`, which stands for the color of a black body.

use super::error::{Cause, Parsed};
use crate::color::Color;
use crate::color::chromaticity::black_body::{self, KELVINS};

/// `None` if the text, which starts at byte `start`, is no temperature.
pub fn read(text: &str, start: usize) -> Option<Parsed<Color>> {
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    // This also turns the kelvin sign into a plain k.
    let text = text.to_lowercase();
    let number = ["k", "kelvin", "kelvins"].iter().find_map(|unit| text.strip_suffix(unit))?;
    let number = number.trim_end().trim_end_matches('°').trim_end();
    // No temperature in range has fewer than four digits, so a mark after one or two of them groups thousands.
    let kelvins: f64 = match number.split_once(|c: char| c.is_whitespace() || ",.'".contains(c)) {
        Some((thousands, rest)) if thousands.len() <= 2 && rest.len() == 3 => [thousands, rest].concat().parse(),
        _ => number.parse(),
    }
    .ok()?;
    Some(if KELVINS.contains(&kelvins) { Ok(black_body::color(kelvins)) } else { Err(Cause::Temperature.at(start)) })
}

#[cfg(test)]
mod tests {
    use crate::color::Color;

    #[test]
    fn a_temperature_is_its_black_body() {
        let hex = |text: &str| text.parse::<Color>().map(|color| color.hex().to_string());
        for text in
            ["2700K", "2700 k", "2,700 K", "2.700\u{a0}K", "2 700 Kelvin", "2700°K", "2700.0\u{212a}", "lamp: 2700K;"]
        {
            assert_eq!(hex(text).as_deref(), Ok("#ffac59"), "{text}");
        }
        assert_eq!(hex("6500K").as_deref(), Ok("#fff8fe"));
        assert!(!"1000K".parse::<Color>().unwrap().in_srgb());
        for text in ["999K", "25001K", "4k"] {
            assert!(hex(text).unwrap_err().to_string().contains("from 1000K to 25000K"), "{text}");
        }
    }
}
