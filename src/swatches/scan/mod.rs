//! The reader of last resort, for source code, YAML, TOML, Markdown, terminal themes and palette addresses.
//!
//! It knows no language's grammar. It finds color literals, names each by its key, and says that it did so.

mod keys;
mod literals;

use super::Import;
use super::channels::Number;
use super::collector::{Collector, quoted};
use super::error::{Cause, Fault};
use super::literal::{self, Shape, is_among};
use crate::notation;
use keys::Outline;
use std::ops::Range;

/// Languages whose `#AARRGGBB` has alpha first.
const ALPHA_FIRST_ENDINGS: &str = "xaml axaml qml kt java cs";

/// Whether a line has a sound color literal in it.
pub fn has_literal(line: &str) -> bool {
    literals::next(line, 0).is_some_and(|range| notation::read(&line[range]).is_ok())
}

struct Scanner<'a> {
    text: &'a str,
    is_alpha_first: bool,
    /// Whether most settings are colors, so that `181818` or `red` is one whatever its key.
    is_theme: bool,
    outline: Outline<'a>,
    found: Collector,
}

pub fn read(text: &str, ending: &str) -> Result<Import, Fault> {
    let is_address = |word: &str| word.starts_with("https://") || word.starts_with("http://");
    if text.split_whitespace().all(is_address) {
        return read_addresses(text);
    }
    let is_markdown = ending == "md";
    let platforms = ["schemas.android.com", "schemas.microsoft.com/winfx", "<SolidColorBrush", "<Color x:Key"];
    let is_alpha_first = is_among(ending, ALPHA_FIRST_ENDINGS) || platforms.iter().any(|mark| text.contains(mark));
    let text = &literals::without_comments(text, is_markdown);
    let mut scanner = Scanner {
        text,
        is_alpha_first,
        is_theme: is_theme(text),
        outline: Outline::default(),
        found: Collector::default(),
    };
    scanner.found.note("it is in no palette format, so its text was scanned for colors");

    let (mut line_start, mut next) = (0, literals::next(text, 0));
    // Where the latest color ended. A call may run over several lines.
    let mut resume = 0;
    for line in text.split_inclusive('\n') {
        let line_end = line_start + line.len();
        scanner.outline.enter(line, is_markdown);
        if resume <= line_start && next.as_ref().is_none_or(|range| range.start >= line_end) {
            scanner.unmarked(line)?;
        }
        while let Some(range) = next.take_if(|range| range.start < line_end) {
            let search_from = if scanner.literal(range.clone(), resume)? {
                resume = range.end;
                range.end
            } else {
                // A call with variables may still have a literal inside.
                range.start + text[range].find('(').map_or(1, |open| open + 1)
            };
            next = literals::next(text, search_from);
        }
        line_start = line_end;
    }
    scanner.found.finish()
}

fn read_addresses(text: &str) -> Result<Import, Fault> {
    let mut found = Collector::default();
    found.note("the address was scanned for colors");
    for color in text.split_whitespace().flat_map(literals::in_address).filter_map(|digits| digits.parse().ok()) {
        found.push("", "", color)?;
    }
    found.finish()
}

/// The key and the value of a line such as `base00: "181818"`.
fn setting(line: &str) -> Option<(&str, &str)> {
    let at = Some(line).filter(|line| line.len() < 200)?.rfind([':', '='])?;
    let value = line[at + 1..].trim().trim_end_matches([',', ';']).trim_matches(['"', '\'']);
    Some((&line[..=at], value)).filter(|_| !value.is_empty())
}

fn is_theme(text: &str) -> bool {
    let shapes: Vec<_> = text.lines().take(2000).filter_map(setting).map(|(_, value)| literal::shape(value)).collect();
    let count = |wanted: &[Shape]| shapes.iter().filter(|shape| wanted.contains(shape)).count();
    count(&[Shape::Marked, Shape::BareHex]) > 0 && count(&[Shape::Other]) * 2 <= shapes.len()
}

impl<'a> Scanner<'a> {
    /// Whether the literal was used up, as a color or as a mistake. `resume` is where the one before it ended.
    fn literal(&mut self, range: Range<usize>, resume: usize) -> Result<bool, Cause> {
        let source = &self.text[range.clone()];
        let before = literals::lead_up(self.text, range.start);
        let before = &before[before.len().saturating_sub(range.start - resume)..];
        let name = self.outline.name(keys::key(before));
        let reading = if self.is_alpha_first { literal::read_alpha_first(source) } else { notation::read(source) };
        match reading {
            // A vector is as often a position.
            Ok(reading) if reading.note == Some(notation::Note::Encoded) && !literal::is_color_key(name) => {
                self.found.note("vectors whose names do not speak of color were left out");
            }
            Ok(reading) => {
                let is_argument = before
                    .trim_end_matches(['"', '\''])
                    .strip_suffix('(')
                    .is_some_and(|call| call.ends_with(char::is_alphanumeric));
                let after = self.text[range.end..].strip_prefix('.');
                if is_argument || after.is_some_and(|after| after.starts_with(char::is_lowercase)) {
                    self.found.note(format!(
                        "code may change the color of {}, which was read as it is written",
                        quoted(name)
                    ));
                }
                self.found.push_reading(&self.outline.group(), name, reading)?;
            }
            Err(error) => {
                let arguments = source.split_once(['(', '{']).map_or("", |(_, arguments)| arguments);
                if !source.starts_with('#')
                    && !arguments.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '.')
                {
                    return Ok(false);
                }
                self.found.skip(if name.is_empty() { source } else { name }, error);
            }
        }
        Ok(true)
    }

    /// A value that only its key or its company marks as a color.
    fn unmarked(&mut self, line: &'a str) -> Result<(), Cause> {
        let Some((before, value)) = setting(line) else { return Ok(()) };
        let (shape, is_list) = (literal::shape(value), Number::parse_list(value).is_some());
        if shape == Shape::Other && !is_list {
            return Ok(());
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
        match notation::read(value) {
            Ok(reading) if is_color && (shape != Shape::Digits || value.len() == 6 || literal::is_color_key(name)) => {
                let name = self.outline.name(name);
                self.found.push_reading(&self.outline.group(), name, reading)?;
            }
            Err(error) if is_color => self.found.skip(name, error),
            _ => {}
        }
        Ok(())
    }
}
