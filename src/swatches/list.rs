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
    let has_header = text.trim_start().starts_with(';');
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
    for (number, line) in rows(text) {
        let swatch = match eight_digits(line).filter(|_| is_argb) {
            Some(argb) => Ok((String::new(), Color::from_rgba8(argb.rotate_left(8).to_be_bytes()))),
            // Fewer digits are most likely a line that was cut.
            None if is_argb && line.len() != 6 => Err(Cause::Expected("eight hex digits, AARRGGBB")),
            None => named(line).map_err(Cause::from),
        };
        swatch.and_then(|(name, color)| import.push(name, color)).map_err(|cause| cause.on_line(number))?;
    }
    if import.palette.swatches.is_empty() { Err(Cause::Empty.into()) } else { Ok(import) }
}

/// A color, and the name that stands before or after it.
fn named(line: &str) -> Result<(String, Color), ParseError> {
    const TRIM: [char; 10] = [' ', '\t', ',', ';', ':', '=', '"', '\'', '|', '\u{a0}'];
    let tidy = |name: &str| name.trim_matches(TRIM).trim_start_matches(['-', '$', '@']).trim().to_owned();
    let is_marked = |text: &str| text.contains(['#', '(']) || text.contains("0x");
    let whole = line.parse::<Color>();
    if let Ok(color) = whole {
        let name = line
            .split_once([':', '='])
            .filter(|(name, value)| !is_marked(name) && value.parse::<Color>().is_ok_and(|value| value == color));
        return Ok((name.map(|(name, _)| tidy(name)).unwrap_or_default(), color));
    }
    if line.len() > crate::notation::MAX_BYTES {
        return whole.map(|color| (String::new(), color));
    }
    // Only a color that cannot be a word may have a name beside it.
    let is_clear = |text: &str| is_marked(text) || (text.len() >= 5 && text.contains(|c: char| c.is_ascii_digit()));
    let is_name = |text: &str| text.contains(char::is_alphabetic) && !text.contains('#');
    let cuts = line.match_indices([' ', '\t', ',', ';']).take(24).map(|(at, _)| line.split_at(at));
    let sides = cuts
        .flat_map(|(before, after)| [(before, after), (after, before)])
        .map(|(color, name)| (color.trim_matches(TRIM), name));
    let candidates = sides.filter(|&(color, name)| is_clear(color) && is_name(name));
    let found = candidates
        .filter_map(|(text, name)| Some((text.len(), tidy(name), text.parse::<Color>().ok()?)))
        .max_by_key(|&(length, ..)| length);
    found.map_or_else(|| whole.map(|color| (String::new(), color)), |(_, name, color)| Ok((name, color)))
}

/// The colors of a paste that holds several: a palette file's text, or a list on one line.
pub fn pasted(text: &str) -> Option<Vec<Swatch>> {
    let as_file = super::parse(text.as_bytes(), None).ok().map(|import| import.palette.swatches);
    let mut depth = 0_usize;
    let is_gap = |c: char| {
        depth = (depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
        depth == 0 && (c.is_whitespace() || ",;[]".contains(c))
    };
    // Three bare numbers are one color, not three short hex codes.
    let color =
        |word: &str| word.parse().ok().filter(|_| word.len() > 4 || !word.bytes().all(|byte| byte.is_ascii_digit()));
    let words = text.split(is_gap).filter(|word| !word.is_empty()).take(super::MAX_SWATCHES + 1);
    let in_line =
        || words.map(|word| Some(Swatch { name: String::new(), color: color(word)? })).collect::<Option<Vec<_>>>();
    let is_several = |swatches: &Vec<Swatch>| (2..=super::MAX_SWATCHES).contains(&swatches.len());
    as_file.filter(is_several).or_else(|| in_line().filter(is_several))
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
