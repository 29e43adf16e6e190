//! Lines with no color literal, whose value only its key or its neighbors mark as a color.

use super::{Scanner, dialects, keys};
use crate::color::Color;
use crate::notation;
use crate::swatches::channels::Number;
use crate::swatches::collector::quoted;
use crate::swatches::error::Cause;
use crate::swatches::literal::{self, Shape, is_among};

/// The key and the value of a line such as `base00: "181818"` or `#define ink base00`.
fn setting(line: &str) -> Option<(&str, &str)> {
    let line = Some(line.trim()).filter(|line| line.len() < 200)?;
    let at = if line.starts_with("#define") { line.rfind([' ', '\t']) } else { line.rfind([':', '=']) }?;
    let value = line[at + 1..].trim().trim_end_matches([',', ';']).trim_matches(['"', '\'']);
    Some((&line[..=at], value)).filter(|_| !value.is_empty())
}

fn first_values(text: &str) -> impl Iterator<Item = &str> {
    text.lines().take(2000).filter_map(setting).map(|(_, value)| value)
}

pub fn is_theme(text: &str) -> bool {
    let shapes: Vec<_> = first_values(text).map(literal::shape).collect();
    let count = |wanted: &[Shape]| shapes.iter().filter(|shape| wanted.contains(shape)).count();
    count(&[Shape::Marked, Shape::BareHex]) > 0 && count(&[Shape::Other]) * 2 <= shapes.len()
}

pub fn has_byte_lists(text: &str) -> bool {
    let numbers: Vec<_> =
        first_values(text).filter_map(Number::parse_list).flat_map(|list| list.into_iter().take(3)).collect();
    numbers.iter().any(|number| number.value > 1.0) && numbers.iter().all(|number| number.value.fract() == 0.0)
}

impl<'a> Scanner<'a> {
    pub(super) fn unmarked(&mut self, line: &'a str) -> Result<(), Cause> {
        if let Some((name, color)) = dialects::latex(line) {
            return self.push_or_skip(name, color, line.trim());
        }
        if let Some((key, digits)) = line.split_once("=dword:") {
            return self.registry_value(key.trim().trim_matches('"'), digits.trim());
        }
        if self.list_of_colors(line)? {
            return Ok(());
        }
        let Some((before, value)) = setting(line) else { return Ok(()) };
        if let Some(&color) = self.defined.get(value.trim_start_matches('$')) {
            return self.push(line, keys::key(before), color);
        }
        let (shape, is_list) = (literal::shape(value), Number::parse_list(value).is_some());
        if shape == Shape::Other && !is_list {
            return if self.is_matplotlib { self.matplotlib_value(keys::key(before), value) } else { Ok(()) };
        }
        let name = keys::key(before);
        let is_color = literal::is_color_key(name)
            || if is_list {
                literal::shape(name) == Shape::Named || literal::is_color_key(&self.outline.group())
            } else {
                self.is_theme && !literal::is_label_key(name)
            };
        if is_list && !is_color {
            self.found.note("lists of numbers whose names do not speak of color were left out");
        }
        let reading = notation::read(value).or_else(|error| {
            let numbers = Number::parse_list(value).filter(|numbers| self.has_byte_lists && numbers.len() == 3);
            let bytes = numbers.filter(|numbers| numbers.iter().all(|number| (0.0..=1.0).contains(&number.value)));
            let bytes = bytes.ok_or(error)?;
            Ok::<_, notation::ParseError>(notation::Reading::plain(Color::from_rgb8(
                [0, 1, 2].map(|slot| bytes[slot].value as u8),
            )))
        });
        match reading {
            Ok(reading) if is_color && (shape != Shape::Digits || value.len() == 6 || literal::is_color_key(name)) => {
                let name = self.outline.name(name);
                self.found.note_reading(reading);
                self.push(line, name, reading.color)?;
            }
            Err(error) if is_color => self.found.skip(name, error),
            _ => {}
        }
        Ok(())
    }

    fn push_or_skip(&mut self, name: &'a str, color: Option<Color>, source: &str) -> Result<(), Cause> {
        match color {
            Some(color) => self.push("", name, color)?,
            None => self.found.skip(name, format_args!("{} could not be read as a color", quoted(source))),
        }
        Ok(())
    }

    /// Most numbers in Windows' registry are no colors, and neither are `ScreenColors` and `ColorPrevalence`.
    fn registry_value(&mut self, name: &'a str, digits: &str) -> Result<(), Cause> {
        let is_color_word = |word: &String| literal::is_color_key(word) && !word.ends_with('s');
        if !name.starts_with("ColorTable") && !literal::words(name).last().is_some_and(is_color_word) {
            return Ok(());
        }
        match notation::read(&format!("dword:{digits}")).ok().filter(|_| digits.starts_with("00")) {
            Some(reading) => self.push("", name, reading.color)?,
            None => {
                self.found.skip(name, "a dword that does not start with 00 does not tell the order of its channels")
            }
        }
        Ok(())
    }

    fn matplotlib_value(&mut self, name: &'a str, value: &str) -> Result<(), Cause> {
        let is_color = name.ends_with("color") || name.ends_with("prop_cycle");
        if !is_color || is_among(value, "none auto inherit true false") {
            return Ok(());
        }
        self.push_or_skip(name, dialects::matplotlib(value), value)
    }

    /// Whether the line was one such as `cycle: cycler('color', ['E24A33', '348ABD'])`, and so is used up.
    fn list_of_colors(&mut self, line: &'a str) -> Result<bool, Cause> {
        let Some((before, rest)) = Some(line).filter(|line| line.len() < 4000).and_then(|line| line.split_once('['))
        else {
            return Ok(false);
        };
        let Some((key, _)) = before.split_once([':', '=']).filter(|_| literal::is_color_key(before)) else {
            return Ok(false);
        };
        let inner = rest.split(']').next().unwrap_or(rest);
        // `COLORS["red"]` is a look-up, and `[0.2, 0.4, 0.6]` is one color.
        if before.ends_with(|c: char| c.is_alphanumeric() || "_])".contains(c)) || Number::parse_list(inner).is_some() {
            return Ok(false);
        }
        let items = inner.split(',').map(|item| item.trim().trim_matches(['"', '\'']));
        let items: Vec<_> = items.filter(|item| !item.is_empty()).collect();
        let color = |item: &str| match literal::shape(item) {
            Shape::Other => dialects::matplotlib(item).filter(|_| self.is_matplotlib),
            _ => item.parse::<Color>().ok(),
        };
        let colors: Vec<_> = items.iter().map(|item| color(item)).collect();
        // Decimal digits could as well be a list of integers.
        let has_color = |(item, color): (&&str, &Option<Color>)| {
            color.is_some() && (self.is_matplotlib || literal::shape(item) != Shape::Digits)
        };
        if !items.iter().zip(&colors).any(has_color) {
            return Ok(false);
        }
        let name = keys::key(&before[..=key.len()]);
        for (item, color) in items.iter().zip(colors) {
            if item.len() == 8 && literal::is_hex(item) {
                self.found.guess(name, "eight hex digits were read as RRGGBBAA");
            }
            self.push_or_skip(name, color, item)?;
        }
        Ok(true)
    }
}
