//! One channel's value as people type it into a field: a number with a unit, or a sum of them.

use crate::color::{Channel, Unit};
use std::f64::consts::PI;

/// Each unit of angle, in degrees. No name comes after one that it starts with.
const ANGLES: [(&str, f64); 5] = [("deg", 1.0), ("°", 1.0), ("grad", 0.9), ("rad", 180.0 / PI), ("turn", 360.0)];
const MAX_DEPTH: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    #[error("this is not a number. Type one such as `0.5`, or a sum such as `0.5+0.1`")]
    NotANumber,
    #[error("an angle takes `deg`, `rad`, `grad` or `turn`, not a percentage")]
    PercentForAngle,
    #[error("this takes a number or a percentage, not an angle")]
    AngleForNumber,
    #[error("`{_0}` is not a unit that this takes")]
    Unit(String),
    #[error("the result is not a finite number")]
    NotFinite,
}

/// The value in the units that the channel's text has. A percentage means what it does in CSS.
pub fn read(text: &str, channel: &Channel) -> Result<f64, NumberError> {
    let text = text.to_lowercase().replace(',', ".").replace(['−', '–'], "-").replace('×', "*");
    let mut parser = Parser { rest: &text, channel };
    let value = parser.sum(0)?;
    match parser.rest.trim() {
        "" if value.is_finite() => Ok(value),
        "" => Err(NumberError::NotFinite),
        _ => Err(NumberError::NotANumber),
    }
}

struct Parser<'a> {
    rest: &'a str,
    channel: &'a Channel,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self, depth: usize) -> Result<f64, NumberError> {
        let mut total = self.product(depth)?;
        loop {
            if self.eat("+") {
                total += self.product(depth)?;
            } else if self.eat("-") {
                total -= self.product(depth)?;
            } else {
                return Ok(total);
            }
        }
    }

    fn product(&mut self, depth: usize) -> Result<f64, NumberError> {
        let mut total = self.factor(depth, self.channel.full * self.channel.text_scale())?;
        loop {
            // After a sign of multiplication, 50% is a half.
            if self.eat("*") {
                total *= self.factor(depth, 1.0)?;
            } else if self.eat("/") {
                total /= self.factor(depth, 1.0)?;
            } else {
                return Ok(total);
            }
        }
    }

    /// `full` is what 100% stands for here.
    fn factor(&mut self, depth: usize, full: f64) -> Result<f64, NumberError> {
        let sign = if self.eat("-") { -1.0 } else { 1.0 };
        self.eat("+");
        if depth < MAX_DEPTH && (self.eat("(") || self.eat("calc(")) {
            let inner = self.sum(depth + 1)?;
            return if self.eat(")") { Ok(sign * inner) } else { Err(NumberError::NotANumber) };
        }
        Ok(sign * self.literal()? * self.unit(full)?)
    }

    fn literal(&mut self) -> Result<f64, NumberError> {
        let text = self.rest.trim_start();
        let digits = |text: &str| text.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
        let mut end = digits(text);
        let exponent = ["e-", "e+", "e"]
            .into_iter()
            .find(|sign| text[end..].strip_prefix(sign).is_some_and(|rest| digits(rest) > 0));
        if let Some(sign) = exponent {
            end += sign.len() + digits(&text[end + sign.len()..]);
        }
        self.rest = &text[end..];
        text[..end].parse().map_err(|_| NumberError::NotANumber)
    }

    fn unit(&mut self, full: f64) -> Result<f64, NumberError> {
        let is_angle = self.channel.unit == Unit::Degrees;
        if self.eat("%") {
            return if is_angle && full != 1.0 { Err(NumberError::PercentForAngle) } else { Ok(full / 100.0) };
        }
        if let Some((_, degrees)) = ANGLES.into_iter().find(|(name, _)| self.eat(name)) {
            return if is_angle { Ok(degrees) } else { Err(NumberError::AngleForNumber) };
        }
        match self.rest.trim_start().chars().take_while(|c| c.is_alphabetic()).collect::<String>() {
            word if word.is_empty() => Ok(1.0),
            word => Err(NumberError::Unit(word)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::Space;

    #[test]
    fn units_mean_what_they_do_in_css() {
        for (space, slot, text, want) in [
            (Space::Oklch, 0, "52%", 0.52),
            (Space::Oklch, 1, "50 %", 0.2),
            (Space::Oklch, 2, "0.25TURN", 90.0),
            (Space::Oklch, 2, "30° + 100grad", 120.0),
            (Space::DisplayP3, 0, "50%", 0.5),
            (Space::Srgb, 0, "50%", 127.5),
            (Space::Lab, 1, "-100%", -125.0),
            (Space::Hsl, 1, "20,5%", 20.5),
            (Space::Oklch, 0, "0.578-0.05", 0.528),
            (Space::Srgb, 0, "(255 − 55) / 2 * 50%", 50.0),
            (Space::Oklab, 1, "1e-2", 0.01),
        ] {
            let value = read(text, &space.channels()[slot]).unwrap();
            assert!((value - want).abs() < 1e-12, "{text} is {value}");
        }
    }

    #[test]
    fn what_has_no_meaning_is_refused() {
        let [lightness, _, hue] = Space::Oklch.channels() else { unreachable!() };
        assert_eq!(read("50%", hue), Err(NumberError::PercentForAngle));
        assert_eq!(read("50deg", lightness), Err(NumberError::AngleForNumber));
        assert_eq!(read("5px", lightness), Err(NumberError::Unit("px".to_owned())));
        assert_eq!(read("1/0", lightness), Err(NumberError::NotFinite));
        for text in ["", "abc", "1 2", "1.2.3", "(1", "1+", "nan"] {
            assert_eq!(read(text, lightness), Err(NumberError::NotANumber), "{text}");
        }
    }
}
