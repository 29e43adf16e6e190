//! JASC palettes, from Paint Shop Pro: a header, a version, a count, then a color a line.

use super::error::{Cause, Fault};
use super::{Import, Palette, gpl};
use crate::files;
use std::io::{self, Write};

pub const HEADER: &str = "JASC-PAL";

pub fn read(text: &str) -> Result<Import, Fault> {
    // Files from DOS may end in Ctrl+Z.
    let lines = files::lines(text.trim_end_matches('\u{1a}')).map(|(number, line)| (number, line.trim()));
    let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).skip(2);
    let (count_line, count) = lines.next().ok_or_else(|| Cause::Cut.on_line(files::lines(text).count()))?;
    let count: usize = count.parse().map_err(|_| Cause::Expected("the number of colors").on_line(count_line))?;
    let mut import = Import::default();
    for (number, line) in lines {
        // Aseprite adds alpha.
        let channels =
            if line.split_whitespace().nth(3).is_some_and(|word| word.parse::<u32>().is_ok()) { 4 } else { 3 };
        gpl::row(line, channels)
            .and_then(|(color, name)| import.push(name, color))
            .map_err(|cause| cause.on_line(number))?;
    }
    match import.palette.swatches.len() {
        found if found == count => Ok(import),
        found => Err(Cause::Count(count, found).on_line(count_line)),
    }
}

pub fn write(palette: &Palette, _: &[String], out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{HEADER}\r\n0100\r\n{}\r\n", palette.swatches.len())?;
    palette
        .swatches
        .iter()
        .map(|swatch| swatch.color.to_rgba8())
        .try_for_each(|[r, g, b, _]| write!(out, "{r} {g} {b}\r\n"))
}
