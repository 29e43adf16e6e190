//! JASC palettes, from Paint Shop Pro: a header, a version, a count, then a color a line.

use super::collector::Collector;
use super::error::{Cause, Fault};
use super::write::Export;
use super::{Import, gpl};
use crate::files;
use std::io::{self, Write};

pub const HEADER: &str = "JASC-PAL";

pub fn read(text: &str) -> Result<Import, Fault> {
    let lines = files::lines(text).map(|(number, line)| (number, line.trim()));
    let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).skip(2);
    let (count_line, count) = lines.next().ok_or_else(|| Cause::Cut.on_line(files::lines(text).count()))?;
    let count: usize = count.parse().map_err(|_| Cause::Expected("the number of colors").on_line(count_line))?;
    let mut found = Collector::default();
    for (number, line) in lines {
        // Aseprite adds alpha.
        let channels =
            if line.split_whitespace().nth(3).is_some_and(|word| word.parse::<u32>().is_ok()) { 4 } else { 3 };
        gpl::row(line, channels)
            .and_then(|(color, name)| found.push("", name, color))
            .map_err(|cause| cause.on_line(number))?;
    }
    if found.len() != count {
        return Err(Cause::Count(count, found.len()).on_line(count_line));
    }
    Ok(found.into_import())
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{HEADER}\r\n0100\r\n{}\r\n", export.len())?;
    export.colors().map(|color| color.to_rgba8()).try_for_each(|[r, g, b, _]| write!(out, "{r} {g} {b}\r\n"))
}
