//! The reader of last resort, for source code, YAML, TOML, Markdown, terminal themes and palette addresses.
//!
//! It knows no language's grammar. It finds color literals, names each by its key, and says that it did so.

mod dialects;
mod keys;
mod literals;
mod opacity;
mod order;
mod settings;

use super::Import;
use super::collector::{Collector, quoted};
use super::error::{Cause, Fault};
use super::literal;
use crate::color::Color;
use crate::notation;
use keys::Outline;
use opacity::Opacity;
use std::collections::HashMap;
use std::ops::Range;

/// Whether a line has a sound color literal in it.
pub fn has_literal(line: &str) -> bool {
    literals::next(line, 0).is_some_and(|range| notation::read(&line[range]).is_ok())
}

struct Scanner<'a> {
    text: &'a str,
    is_alpha_first: bool,
    /// Whether most settings are colors, so that `181818` or `red` is one whatever its key.
    is_theme: bool,
    /// Whether lists of numbers run to 255, so that `1,1,1` is nearly black.
    has_byte_lists: bool,
    has_colorref: bool,
    is_matplotlib: bool,
    /// The colors that `#define name` and `$name =` have given a name so far.
    defined: HashMap<&'a str, Color>,
    outline: Outline<'a>,
    found: Collector,
}

pub fn read(text: &str, ending: &str) -> Result<Import, Fault> {
    let is_address = |word: &str| word.starts_with("https://") || word.starts_with("http://");
    if text.split_whitespace().all(is_address) {
        return read_addresses(text);
    }
    let is_markdown = ending == "md";
    let is_alpha_first = order::is_alpha_first(text, ending);
    let text = &literals::without_comments(text, is_markdown);
    let mut scanner = Scanner {
        text,
        is_alpha_first,
        is_theme: settings::is_theme(text),
        has_byte_lists: settings::has_byte_lists(text),
        has_colorref: text.contains("COLORREF"),
        is_matplotlib: ending == "mplstyle"
            || ["\naxes.prop_cycle", "\naxes.facecolor"].iter().any(|key| text.contains(key)),
        defined: HashMap::new(),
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

impl<'a> Scanner<'a> {
    /// Whether the literal was used up, as a color or as a mistake. `resume` is where the one before it ended.
    fn literal(&mut self, range: Range<usize>, resume: usize) -> Result<bool, Cause> {
        let source = &self.text[range.clone()];
        let line = literals::lead_up(self.text, range.start);
        let before = &line[line.len().saturating_sub(range.start - resume)..];
        let name = self.outline.name(keys::key(before));
        let is_integer = source.starts_with('0');
        let is_colorref = self.has_colorref && is_integer && order::is_colorref(self.text, range.start);
        match order::read(source, self.is_alpha_first, is_colorref) {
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
                if is_integer && matches!(reading.color.to_rgba8(), [r, g, b, 0] if [r, g, b] != [0; 3]) {
                    self.found
                        .guess(name, "integers that start with 0x00 were read as transparent, but may be RGB or BGR");
                }
                self.found.note_reading(reading);
                let color = self.with_opacity(name, reading.color, range);
                self.push(line, name, color)?;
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

    fn with_opacity(&mut self, name: &str, color: Color, range: Range<usize>) -> Color {
        let share = match opacity::beside(self.text, range) {
            None => return color,
            Some(Opacity::Stated(share)) => share,
            Some(Opacity::Likely(share)) => {
                self.found.guess(name, "a percentage after a color was read as its opacity");
                share
            }
            Some(Opacity::Unknown) => {
                self.found.guess(name, "what may be an opacity beside a color was not applied");
                return color;
            }
        };
        color.with_alpha(color.alpha() * share)
    }

    /// `line` tells whether the name is one that later lines can use.
    fn push(&mut self, line: &str, name: &'a str, color: Color) -> Result<(), Cause> {
        if line.trim_start().starts_with("#define") || line.starts_with('$') {
            self.defined.insert(name, color);
        }
        self.found.push(&self.outline.group(), name, color)
    }
}
