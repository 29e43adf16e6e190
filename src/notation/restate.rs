//! Writes a color in the notation of a given text, keeping all of that text but its digits.
//!
//! The reader is the only judge of notations: each guess is read back, and the first that gives the color is taken.

use super::{BUILT_IN, Format, ParseError, Reading, read};
use crate::color::{Color, Space, to_byte};
use std::ops::Range;

const MOST_DECIMALS: usize = 6;
/// In Oklab, a twentieth of what can be noticed.
const CLOSE_ENOUGH: f64 = 0.001;

/// The text of a color, as a model for the texts of others.
#[derive(Clone, Debug)]
pub struct Restater {
    text: String,
    reading: Reading,
}

impl Restater {
    pub fn new(text: &str) -> Result<Self, ParseError> {
        Ok(Self { reading: read(text)?, text: text.to_owned() })
    }

    pub fn color(&self) -> Color {
        self.reading.color
    }

    pub fn reading(&self) -> Reading {
        self.reading
    }

    /// The model itself for its own color. Another is mapped into sRGB only if the notation holds no more.
    pub fn write(&self, color: Color) -> String {
        if color == self.color() {
            return self.text.clone();
        }
        let in_kind = |color: Color| {
            let mut guesses = self.with_numbers(color).chain(self.with_word(color)).chain(self.in_like_format(color));
            guesses.find(|guess| read(guess).is_ok_and(|read| is_same(read.color, color)))
        };
        let in_own_space = || self.padded(&Format::from(self.color().space()).write(color));
        in_kind(color).or_else(|| in_kind(color.mapped())).unwrap_or_else(in_own_space)
    }

    fn padded(&self, text: &str) -> String {
        let start = self.text.len() - self.text.trim_start().len();
        self.replaced(&[(start..self.text.trim_end().len(), text.to_owned())])
    }

    /// The ranges are in order.
    fn replaced(&self, parts: &[(Range<usize>, String)]) -> String {
        let mut text = self.text.clone();
        parts.iter().rev().for_each(|(range, part)| text.replace_range(range.clone(), part));
        text
    }

    /// Runs of characters of one kind.
    fn runs(&self, is_part: fn(char) -> bool) -> impl Iterator<Item = Range<usize>> {
        self.text.split(move |c| !is_part(c)).filter(|run| !run.is_empty()).map(|run| {
            let start = run.as_ptr().addr() - self.text.as_ptr().addr();
            start..start + run.len()
        })
    }

    /// With new hex digits, in each order and the nearest length first, or with a new name.
    fn with_word(&self, color: Color) -> impl Iterator<Item = String> {
        self.runs(|c| c.is_ascii_alphanumeric()).flat_map(move |mut range| {
            if self.text[range.clone()].to_ascii_lowercase().starts_with("0x") {
                range.start += 2;
            }
            let word = &self.text[range.clone()];
            let mut guesses = Vec::new();
            if matches!(word.len(), 3 | 4 | 6 | 8) && word.chars().all(|c| c.is_ascii_hexdigit()) {
                let has_alpha = |digits: &str| matches!(digits.len(), 4 | 8);
                guesses = hex_digits(color);
                guesses.sort_by_key(|digits| {
                    (digits.len() < word.len(), has_alpha(word) && !has_alpha(digits), digits.len())
                });
                if word.contains(char::is_uppercase) {
                    guesses.iter_mut().for_each(|digits| digits.make_ascii_uppercase());
                }
            } else if word.chars().all(char::is_alphabetic) && read(word).is_ok() {
                guesses.extend("name".parse::<Format>().map(|name| name.write(color)));
            }
            guesses.into_iter().map(move |guess| self.replaced(&[(range.clone(), guess)]))
        })
    }

    /// With a new value for each number, in ever more decimals.
    fn with_numbers(&self, color: Color) -> impl Iterator<Item = String> {
        let space = self.color().space();
        let wanted = components(color, space);
        let numbers: Vec<_> = self
            .runs(|c| c.is_ascii_digit() || matches!(c, '.' | '-'))
            .filter(|range| !self.text[..range.start].ends_with(|c: char| c.is_alphabetic() || c == '#'))
            .filter_map(|range| {
                self.meaning_of(range.clone()).map(|(index, unit)| (range, wanted[index] / unit, index))
            })
            .collect();
        // A typed language may refuse `1` where `1.0` stood.
        let are_floats = numbers.iter().all(|(range, ..)| self.text[range.clone()].contains('.'));
        let most_decimals = if numbers.len() < 3 { 0 } else { MOST_DECIMALS + 1 };
        (0..most_decimals).map(move |decimals| {
            let part = |(range, value, index): &(Range<usize>, f64, usize)| {
                // A fraction of alpha would otherwise give decimals to every byte beside it.
                let is_fraction = *index == alpha_index(space) && *value < 1.0;
                let text = format!("{value:.*}", if is_fraction { decimals.max(3) } else { decimals });
                let text = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
                let text = if text == "-0" { "0" } else { text };
                (range.clone(), if are_floats && !text.contains('.') { format!("{text}.0") } else { text.to_owned() })
            };
            self.replaced(&numbers.iter().map(part).collect::<Vec<_>>())
        })
    }

    /// Which component a number sets, and how much of it one unit is. Trying another number there shows both.
    fn meaning_of(&self, range: Range<usize>) -> Option<(usize, f64)> {
        let (value, space) = (self.text[range.clone()].parse::<f64>().ok()?, self.color().space());
        let before = components(self.color(), space);
        let trials = if value == 0.0 { [0.25, 1.0] } else { [value / 2.0, (value / 2.0).floor()] };
        trials.into_iter().find_map(|trial| {
            let after = read(&self.replaced(&[(range.clone(), trial.to_string())])).ok()?.color;
            let changes = components(after, space).into_iter().zip(&before).map(|(after, before)| after - before);
            match changes.enumerate().filter(|(_, change)| change.abs() > 1e-9).collect::<Vec<_>>()[..] {
                [(index, change)] => Some((index, change / (trial - value))),
                _ => None,
            }
        })
    }

    /// In the formats that write the model's color as the model begins, for a color that needs a part more.
    fn in_like_format(&self, color: Color) -> impl Iterator<Item = String> {
        let outline = |text: &str| -> String {
            text.chars()
                .filter(|c| c.is_alphabetic() || matches!(c, ',' | '(' | '#'))
                .collect::<String>()
                .to_lowercase()
        };
        let formats = BUILT_IN.iter().map(|entry| entry.format()).chain(Space::ALL.iter().copied().map(Format::from));
        formats
            .filter(move |format| outline(&format.write(self.color())) == outline(&self.text))
            .map(move |format| self.padded(&format.write(color)))
    }
}

fn alpha_index(space: Space) -> usize {
    space.channels().len()
}

/// The coordinates, then alpha.
fn components(color: Color, space: Space) -> Vec<f64> {
    color.to(space).coords().iter().copied().chain([color.alpha()]).collect()
}

fn hex_digits(color: Color) -> Vec<String> {
    let [r, g, b, a] = color.to_rgba8();
    let orders: [&[u8]; 5] = [&[r, g, b], &[b, g, r], &[r, g, b, a], &[a, r, g, b], &[a, b, g, r]];
    let long = orders.map(|bytes| bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>());
    long.iter().map(|digits| digits.chars().step_by(2).collect()).chain(long.clone()).collect()
}

fn is_same(read: Color, wanted: Color) -> bool {
    let is_near = if wanted.in_srgb() {
        read.to_rgba8() == wanted.to_rgba8() && read.in_srgb()
    } else {
        read.delta_e_ok(wanted) < CLOSE_ENOUGH
    };
    is_near && to_byte(read.alpha()) == to_byte(wanted.alpha())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn restated(model: &str, color: &str) -> String {
        Restater::new(model).unwrap().write(color.parse().unwrap())
    }

    #[test]
    fn only_the_digits_change() {
        for (model, expected) in [
            ("#ff0000", "#336699"),
            ("#FFF", "#369"),
            ("ff0000ff", "336699ff"),
            ("0xFFAA0000", "0xFF336699"),
            ("  color: #abcdef;\n", "  color: #336699;\n"),
            ("red", "#336699"),
            ("rgb(255,0,0)", "rgb(51,102,153)"),
            ("RGB(100% 0% 0%)", "RGB(20% 40% 60%)"),
            ("rgba(0, 0, 0, 0.5)", "rgba(51, 102, 153, 1)"),
            ("hsl(120deg, 100%, 25%)", "hsl(210deg, 50%, 40%)"),
            ("hsl(0 0% 50%)", "hsl(210 50% 40%)"),
            ("vec3(1.0, 0.0, 0.0)", "vec3(0.2, 0.4, 0.6)"),
            ("new Color(1f, 0.5f, 0f)", "new Color(0.2f, 0.4f, 0.6f)"),
            ("Color32::from_rgb(1, 2, 3)", "Color32::from_rgb(51, 102, 153)"),
            ("255, 128, 0", "51, 102, 153"),
        ] {
            assert_eq!(restated(model, "#336699"), expected, "{model}");
        }
        assert_eq!(restated("red", "#0000ff"), "blue");
        assert_eq!(restated("#FFF", "#12345a"), "#12345A");
        assert!(restated("oklch(70% 0.1 200)", "#336699").starts_with("oklch(49.9"));
    }

    #[test]
    fn the_same_color_keeps_its_text_byte_for_byte() {
        assert_eq!(restated(" RGB( 255 ,0,0 )\r\n", "red"), " RGB( 255 ,0,0 )\r\n");
    }

    #[test]
    fn a_notation_grows_for_alpha_and_maps_only_what_it_cannot_hold() {
        assert_eq!(restated("#ff0000", "#33669980"), "#33669980");
        assert_eq!(restated("rgb(255, 0, 0)", "rgb(51 102 153 / 0.5)"), "rgba(51, 102, 153, 0.5)");
        assert_eq!(restated("color(display-p3 1 0 0)", "color(display-p3 0 1 0)"), "color(display-p3 0 1 0)");
        let green: Color = "color(display-p3 0 1 0)".parse().unwrap();
        assert_eq!(restated("#ff0000", "color(display-p3 0 1 0)"), green.hex().to_string());
    }

    #[test]
    fn every_format_that_can_be_read_restates_a_color_rightly() {
        let formats = BUILT_IN.iter().map(|entry| entry.format()).chain(Space::ALL.iter().copied().map(Format::from));
        let models: Vec<_> =
            formats.filter_map(|format| Restater::new(&format.write("#c86432".parse().unwrap())).ok()).collect();
        assert!(models.len() > Space::ALL.len());
        for model in models {
            for color in ["#000000", "#010100", "#ffffff", "#1e90ff", "#80808080"] {
                let text = model.write(color.parse().unwrap());
                assert_eq!(text.parse::<Color>().unwrap().hex().to_string(), color, "{} gave {text}", model.text);
            }
        }
    }
}
