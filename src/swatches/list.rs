//! Text with a color a line: `.hex`, Paint.NET's AARRGGBB, or any notation with or without a name.

use super::error::{Cause, Fault};
use super::{FileFormat, Import, Palette, Swatch};
use crate::color::Color;
use crate::files;
use crate::notation::ParseError;
use std::io::{self, Write};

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

pub fn read(text: &str, hint: Option<FileFormat>) -> Result<Import, Fault> {
    let mut import = Import::default();
    let mut comments = files::lines(text).map(|(_, line)| line.trim()).filter(|line| line.starts_with(';'));
    let has_header =
        comments.any(|line| ["paint.net", "aarrggbb"].iter().any(|word| line.to_ascii_lowercase().contains(word)));
    let all_start_opaque = || rows(text).all(|(_, line)| eight_digits(line).is_some_and(|value| value >> 24 == 0xff));
    let all_end_opaque = || rows(text).all(|(_, line)| eight_digits(line).is_some_and(|value| value & 0xff == 0xff));
    let starts_with_eight = rows(text).next().is_some_and(|(_, line)| eight_digits(line).is_some());
    let is_argb = starts_with_eight
        && (has_header
            || match (all_start_opaque(), all_end_opaque()) {
                (starts, ends) if starts != ends => starts,
                _ => hint == Some(FileFormat::PaintNet),
            });
    if starts_with_eight && !has_header {
        import.note = Some(format!("eight hex digits were read as {}", if is_argb { "AARRGGBB" } else { "RRGGBBAA" }));
    }
    for (index, (number, line)) in rows(text).enumerate() {
        let swatches = match eight_digits(line).filter(|_| is_argb) {
            Some(argb) => Ok(vec![unnamed(Color::from_rgba8(argb.rotate_left(8).to_be_bytes()))]),
            // Fewer digits are most likely a line that was cut.
            None if is_argb && line.len() != 6 => Err(Cause::Expected("eight hex digits, AARRGGBB")),
            None => several(line).map_or_else(|| named(line).map(|swatch| vec![swatch]), Ok).map_err(Cause::from),
        };
        let is_table_head =
            index == 0 && line.contains([',', ';', '\t']) && !line.contains(|c: char| c.is_ascii_digit() || c == '#');
        if swatches.is_ok() || !is_table_head {
            swatches
                .and_then(|swatches| swatches.into_iter().try_for_each(|swatch| import.push(swatch.name, swatch.color)))
                .map_err(|cause| cause.on_line(number))?;
        }
    }
    if import.palette.swatches.is_empty() { Err(Cause::Empty.into()) } else { Ok(import) }
}

fn unnamed(color: Color) -> Swatch {
    Swatch { name: String::new(), color }
}

/// The colors of a line that holds two or more and nothing else.
fn several(line: &str) -> Option<Vec<Swatch>> {
    let mut depth = 0_usize;
    let is_gap = |c: char| {
        depth = (depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
        depth == 0 && (c.is_whitespace() || ",;[]".contains(c))
    };
    // Three bare numbers are one color, not three short hex codes.
    let color =
        |word: &str| word.parse().ok().filter(|_| word.len() > 4 || !word.bytes().all(|byte| byte.is_ascii_digit()));
    let words: Vec<_> = line.split(is_gap).filter(|word| !word.is_empty()).collect();
    // In `#f00 red`, the word is the name. So it is in `dark red`.
    let is_word = |word: &&str| word.chars().all(char::is_alphabetic);
    let is_one = words.len() < 2
        || (words.len() == 2 && words.iter().filter(|word| is_word(word)).count() == 1)
        || (words.iter().all(is_word) && !line.contains([',', ';']));
    if is_one { None } else { words.into_iter().map(|word| color(word).map(unnamed)).collect() }
}

/// A color, and the name that stands before or after it.
fn named(line: &str) -> Result<Swatch, ParseError> {
    const TRIM: [char; 10] = [' ', '\t', ',', ';', ':', '=', '"', '\'', '|', '\u{a0}'];
    let swatch = |name: &str, color| Swatch {
        name: name.trim_matches(TRIM).trim_start_matches(['-', '$', '@']).trim().to_owned(),
        color,
    };
    let is_marked = |text: &str| text.contains(['#', '(']) || text.contains("0x");
    let error = match line.parse::<Color>() {
        Ok(color) => {
            let is_named = |&(name, value): &(&str, &str)| !is_marked(name) && value.parse() == Ok(color);
            return Ok(swatch(line.split_once([':', '=']).filter(is_named).unwrap_or_default().0, color));
        }
        Err(error) if line.len() > crate::notation::MAX_BYTES => return Err(error),
        Err(error) => error,
    };
    // Only a color that cannot be a word may have a name beside it.
    let is_clear = |text: &str| is_marked(text) || (text.len() >= 5 && text.contains(|c: char| c.is_ascii_digit()));
    let is_name = |text: &str| text.contains(char::is_alphabetic) && !text.contains('#');
    let cuts = line.match_indices([' ', '\t', ',', ';']).take(24).map(|(at, _)| line.split_at(at));
    let sides = cuts.flat_map(|(before, after)| [(before, after, after), (after, before, after)]);
    let found = sides.filter_map(|(text, name, after)| {
        let text = Some(text.trim_matches(TRIM)).filter(|text| is_clear(text) && is_name(name))?;
        let color: Color = text.parse().ok()?;
        // In `Gray 50,250,250,250` the 50 is the name's: a column's edge counts most, then a reading without alpha.
        Some(((!after.starts_with(' '), color.alpha() == 1.0, text.len()), swatch(name, color)))
    });
    found.max_by_key(|&(rank, _)| rank).map(|(_, swatch)| swatch).ok_or(error)
}

/// The colors of a paste that holds several, as a palette file would have them.
pub fn pasted(text: &str) -> Option<Vec<Swatch>> {
    Some(super::parse(text.as_bytes(), None).ok()?.palette.swatches).filter(|swatches| swatches.len() > 1)
}

pub fn write_paint_net(palette: &Palette, _: &[String], out: &mut dyn Write) -> io::Result<()> {
    write!(out, "; paint.net Palette File\r\n")?;
    palette
        .swatches
        .iter()
        .map(|swatch| swatch.color.to_rgba8())
        .try_for_each(|[r, g, b, a]| write!(out, "{:08X}\r\n", u32::from_be_bytes([a, r, g, b])))
}

/// Bare digits, as Lospec has them. A translucent color keeps its `#`, which settles the order.
pub fn write_hex(palette: &Palette, _: &[String], out: &mut dyn Write) -> io::Result<()> {
    palette
        .swatches
        .iter()
        .map(|swatch| swatch.color.hex().to_string())
        .try_for_each(|hex| writeln!(out, "{}", &hex[usize::from(hex.len() == 7)..]))
}
