//! Writes a color in the notation of a given text, keeping all of that text but its digits.
//!
//! The reader is the only judge of notations: each guess is read back, and the first that gives the color is taken.

use super::{BUILT_IN, Format, ParseError, Reading, read};
use crate::color::{Color, Space, to_byte};
use std::ops::Range;

const MOST_DECIMALS: usize = 6;
/// In Oklab, a twentieth of what can be noticed.
const CLOSE_ENOUGH: f64 = 0.001;

/// How a text falls short of the color, or of the model's notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Caveat {
    #[error("this notation holds only sRGB, so the color is mapped into it")]
    Mapped,
    #[error("this notation has no place for that alpha, so it keeps its own")]
    AlphaKept,
    #[error("this notation cannot hold the color, so it is written as CSS")]
    OtherNotation,
}

/// The text of a color, as a model for the texts of others.
#[derive(Clone, Debug)]
pub struct Restater {
    text: String,
    reading: Reading,
    /// Overrules the model's notation.
    format: Option<Format>,
}

impl Restater {
    pub fn new(text: &str) -> Result<Self, ParseError> {
        Ok(Self { reading: read(text)?, text: text.to_owned(), format: None })
    }

    /// With a format, it writes in that and not like the model.
    #[must_use]
    pub fn in_format(self, format: Option<Format>) -> Self {
        Self { format, ..self }
    }

    pub fn color(&self) -> Color {
        self.reading.color
    }

    pub fn reading(&self) -> Reading {
        self.reading
    }

    /// The model itself for its own color. Whatever stands around the color in the model always stays.
    pub fn write(&self, color: Color) -> (String, Option<Caveat>) {
        if let Some(format) = &self.format {
            return (format.write(color), format.maps(color).then_some(Caveat::Mapped));
        }
        if color == self.color() {
            return (self.text.clone(), None);
        }
        let compromises = [
            (color, None),
            (color.mapped(), Some(Caveat::Mapped)),
            (color.mapped().with_alpha(self.color().alpha()), Some(Caveat::AlphaKept)),
        ];
        let with_alpha = self.with_alpha(color.alpha());
        let in_kind = |(color, caveat)| {
            let models = [self].into_iter().chain(&with_alpha);
            let new_digits = models.flat_map(|model| model.with_numbers(color).chain(model.with_word(color)));
            let mut guesses = new_digits.chain(self.in_like_format(color));
            Some((guesses.find(|guess| read(guess).is_ok_and(|read| is_same(read.color, color)))?, caveat))
        };
        compromises
            .into_iter()
            .find_map(in_kind)
            .unwrap_or_else(|| (self.replaced(&[(self.span(), color.to_string())]), Some(Caveat::OtherNotation)))
    }

    /// The model with another alpha, if a number of its own gives that.
    fn with_alpha(&self, alpha: f64) -> Option<Self> {
        let (range, _, unit) = self.numbers().find(|&(_, index, _)| index == alpha_index(self.color().space()))?;
        Self::new(&self.replaced(&[(range, ((alpha / unit * 1000.0).round() / 1000.0).to_string())])).ok()
    }

    /// The part of the model that is the color: the first call or word that reads as it, or else all but the padding.
    fn span(&self) -> Range<usize> {
        let is_color = |range: &Range<usize>| {
            read(&self.text[range.clone()]).is_ok_and(|it| it.color.to_rgba8()[..3] == self.color().to_rgba8()[..3])
        };
        let mut words = self.runs(|c| c.is_alphanumeric() || "#_-.:/".contains(c)).map(|word| {
            // The key of `color:red` is no part of it, but the path of `Color::rgb` and the scheme of `rgb:` are.
            let key = self.text[word.clone()]
                .split_once(':')
                .filter(|(key, rest)| !key.starts_with("rgb") && !rest.starts_with(':'));
            word.start + key.map_or(0, |(key, _)| key.len() + 1)..word.end + call_length(&self.text[word.end..])
        });
        let whole = self.text.len() - self.text.trim_start().len()..self.text.trim_end().len();
        words.find(is_color).unwrap_or(whole)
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
        let numbers: Vec<_> = self.numbers().map(|(range, index, unit)| (range, wanted[index] / unit, index)).collect();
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

    /// Each number that sets a component, with that component's index and how much of it one unit is.
    fn numbers(&self) -> impl Iterator<Item = (Range<usize>, usize, f64)> {
        self.runs(|c| c.is_ascii_digit() || matches!(c, '.' | '-'))
            .filter(|range| !self.text[..range.start].ends_with(|c: char| c.is_alphabetic() || c == '#'))
            .filter_map(|range| self.meaning_of(range.clone()).map(|(index, unit)| (range, index, unit)))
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

    /// With the whole color written anew, in each format that looks like the model.
    fn in_like_format(&self, color: Color) -> impl Iterator<Item = String> {
        let span = self.span();
        let model = outline(&self.text[span.clone()]);
        let x11 = Format::template("rgb:{srgb.r:x}/{srgb.g:x}/{srgb.b:x}").ok().filter(|_| model.0.starts_with("rgb:"));
        let formats = Space::ALL.iter().copied().map(Format::from).chain(BUILT_IN.iter().map(|entry| entry.format()));
        let like = formats.filter(move |format| !model.0.is_empty() && outline(&format.write(self.color())) == model);
        x11.into_iter().chain(like).map(move |format| self.replaced(&[(span.clone(), format.write(color))]))
    }
}

/// A call's name, without the `a` for alpha, and whether commas part its arguments.
fn outline(text: &str) -> (String, bool) {
    let name = text.split_once('(').map_or(if text.starts_with("rgb:") { "rgb:" } else { "" }, |(name, _)| name);
    (name.to_lowercase().trim_end_matches('a').to_owned(), text.contains(','))
}

/// The length of the brackets that the text starts with, if it does.
fn call_length(text: &str) -> usize {
    let mut depth = 0;
    let closes = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    };
    text.find(closes).filter(|_| text.starts_with('(')).map_or(0, |end| end + 1)
}

fn alpha_index(space: Space) -> usize {
    space.channels().len()
}

/// The coordinates, then alpha.
fn components(color: Color, space: Space) -> Vec<f64> {
    color.to(space).channels().iter().copied().chain([color.alpha()]).collect()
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
mod tests;
