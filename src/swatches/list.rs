//! Lists: `.hex`, Paint.NET's AARRGGBB, and other text whose lines are colors, or a name and a color.

use super::channels::Number;
use super::collector::{Collector, quoted};
use super::error::Fault;
use super::literal::{self, Shape};
use super::write::Export;
use super::{Import, MAX_SWATCHES, scan};
use crate::color::Color;
use crate::{files, notation};
use std::io::{self, Write};

/// How well a text fits the grammar of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    Exact,
    /// At least half of the lines fit, and the others hold no color.
    Mostly,
    None,
}

enum Line<'a> {
    /// Colors, and nothing else.
    Colors(Vec<&'a str>),
    Named {
        name: &'a str,
        color: &'a str,
    },
}

fn is_comment(line: &str) -> bool {
    line.starts_with(';')
        || line.starts_with("//")
        || line.trim_start_matches('#').is_empty()
        || line.trim_start_matches('#').starts_with([' ', '\t'])
}

fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    files::lines(text).map(|(number, line)| (number, line.trim())).filter(|(_, line)| !is_comment(line))
}

/// The line's eight bare hex digits, if that is all it has before a comment.
fn eight_digits(line: &str) -> Option<u32> {
    let digits = line.split(';').next()?.trim();
    u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() == 8 && !digits.starts_with('+'))
}

fn is_literal(text: &str) -> bool {
    matches!(literal::shape(text), Shape::Marked | Shape::BareHex | Shape::Digits)
}

/// Words, with none of the punctuation of code or of a table.
fn is_name(text: &str) -> bool {
    let is_number = |word: &&str| Number::parse(word).is_some();
    (1..=100).contains(&text.len())
        && text.chars().all(|c| c.is_alphanumeric() || " -_'’&+./()".contains(c))
        && !text.starts_with('-')
        && text.split(' ').filter(is_number).count() < 3
        && literal::call(text).is_none_or(|(name, _)| !notation::is_color_function(name))
}

fn parse_line(line: &str) -> Option<Line<'_>> {
    const GAPS: [char; 8] = [' ', '\t', ',', ';', '"', '\'', '|', '\u{a0}'];
    let line = line.trim_matches(GAPS);
    if eight_digits(line).is_some() {
        return Some(Line::Colors(vec![line.split(';').next()?.trim()]));
    }
    let is_gap = |c: char| GAPS.contains(&c) || "[]".contains(c);
    let items: Vec<_> = literal::split_outside(line, is_gap).take(MAX_SWATCHES + 1).collect();
    let is_word = |item: &&str| literal::shape(item) == Shape::Named;
    // In `#f00 red` the word is a name, and `dark red` is one color.
    let is_run = match items[..] {
        _ if items.iter().all(is_word) => line.contains([',', ';']),
        [first, _, _, ..] => is_literal(first) && items.iter().all(|item| is_literal(item) || is_word(item)),
        _ => items.iter().all(|item| is_literal(item)),
    };
    if is_run {
        return Some(Line::Colors(items));
    }
    if line.len() > notation::MAX_BYTES {
        return None;
    }
    let named = |name: &'_ str, color: &'_ str| is_name(name.trim_matches(GAPS)) && is_literal(color);
    if let Some((name, color)) =
        line.split_once([':', '=']).map(|(name, color)| (name.trim_matches(GAPS), color.trim_matches(GAPS)))
        && is_name(name)
        && (literal::shape(color) != Shape::Other || Number::parse_list(color).is_some())
    {
        return Some(Line::Named { name, color });
    }
    // As in a brand's guide: `Sky R:51 G:102 B:153`.
    if let Some((before, _)) = line.split_once([':', '='])
        && let Some((name, label)) = before.trim_end().rsplit_once(GAPS)
        && let color = line[name.len()..].trim_matches(GAPS)
        && label.len() == 1
        && is_name(name.trim_matches(GAPS))
        && color.matches([':', '=']).count() >= 3
        && notation::read(color).is_ok()
    {
        return Some(Line::Named { name: name.trim_matches(GAPS), color });
    }
    let (&first, &last) = (items.first()?, items.last()?);
    let before = line.strip_suffix(last).filter(|name| named(name, last)).map(|name| (name, last));
    let after = || {
        line.strip_prefix(first)
            .map(|name| (name.trim_start_matches([' ', '-', ':']), first))
            .filter(|&(name, color)| named(name, color))
    };
    if let Some((name, color)) = before.or_else(after) {
        return Some(Line::Named { name: name.trim_matches(GAPS).trim_end_matches(" -"), color });
    }
    if let [r, g, b, _, ..] = items[..]
        && [r, g, b].iter().all(|byte| byte.parse::<u8>().is_ok())
        && let Some((color, name)) = line.find(char::is_alphabetic).map(|at| line.split_at(at))
        && is_name(name)
    {
        return Some(Line::Named { name, color: color.trim_matches(GAPS) });
    }
    // Any other notation of one color, but not a declaration that has one in it, nor a word such as `add`.
    let is_alone = !line.contains(['#', '<'])
        && line.matches([':', '=']).count() != 1
        && (line.len() > 4 || !literal::is_hex(line) || line.len() == 3);
    (is_alone && notation::read(line).is_ok()).then(|| Line::Colors(vec![line]))
}

pub fn fit(text: &str) -> Fit {
    let (mut fitting, mut numeric, mut others) = (0, 0, 0);
    for (_, line) in rows(text).take(MAX_SWATCHES) {
        // Rows of bare numbers are a table's, whose scale is decided for all of them at once.
        numeric +=
            usize::from(Number::parse_list(line.split(char::is_alphabetic).next().unwrap_or(line).trim()).is_some());
        match parse_line(line) {
            Some(_) => fitting += 1,
            None if scan::has_literal(line) => return Fit::None,
            None => others += 1,
        }
    }
    match (fitting, others) {
        (1.., 0) if numeric * 2 < fitting => Fit::Exact,
        (1.., _) if fitting >= others => Fit::Mostly,
        _ => Fit::None,
    }
}

/// Whether eight bare digits have alpha first, and whether the file says so itself.
fn alpha_order(text: &str, ending: &str) -> (bool, bool) {
    let mut comments = files::lines(text).map(|(_, line)| line.trim()).filter(|line| line.starts_with(';'));
    if comments.any(|line| ["paint.net", "aarrggbb"].iter().any(|word| line.to_ascii_lowercase().contains(word))) {
        return (true, true);
    }
    let values = || rows(text).filter_map(|(_, line)| eight_digits(line));
    let (all_start_opaque, all_end_opaque) =
        (values().all(|value| value >> 24 == 0xff), values().all(|value| value & 0xff == 0xff));
    (if all_start_opaque == all_end_opaque { ending == "txt" } else { all_start_opaque }, false)
}

pub fn read(text: &str, ending: &str) -> Result<Import, Fault> {
    let (is_alpha_first, is_stated) = alpha_order(text, ending);
    let mut found = Collector::default();
    for (number, line) in rows(text) {
        let (name, colors) = match parse_line(line) {
            Some(Line::Colors(colors)) => ("", colors),
            Some(Line::Named { name, color }) => (name, vec![color]),
            None => {
                found.skip_on_line(number, format_args!("{} is not a color", quoted(line)));
                continue;
            }
        };
        for color in colors {
            let is_argb = is_alpha_first && eight_digits(line).is_some();
            let reading = if is_argb { literal::read_alpha_first(color) } else { notation::read(color) };
            match reading {
                // Fewer digits are most likely a line that was cut.
                Ok(_) if is_stated && color.len() < 6 && literal::is_hex(color) => {
                    found.skip_on_line(number, "expected eight hex digits, AARRGGBB")
                }
                Ok(reading) => {
                    if !(color.starts_with('#') || (is_argb && is_stated)) {
                        found.note_reading(reading);
                    }
                    found.push("", name, reading.color).map_err(|cause| cause.on_line(number))?;
                }
                Err(error) => found.skip_on_line(number, error),
            }
        }
    }
    found.finish()
}

pub fn write_paint_net(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "; paint.net Palette File\r\n")?;
    export
        .colors()
        .map(Color::to_rgba8)
        .try_for_each(|[r, g, b, a]| write!(out, "{:08X}\r\n", u32::from_be_bytes([a, r, g, b])))
}

/// Bare digits, as Lospec has them. A translucent color keeps its `#`, which settles the order.
pub fn write_hex(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    export
        .colors()
        .map(|color| color.hex().to_string())
        .try_for_each(|hex| writeln!(out, "{}", &hex[usize::from(hex.len() == 7)..]))
}
