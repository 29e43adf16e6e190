//! GIMP palettes, and Aseprite's dialect with alpha.

use super::Import;
use super::collector::Collector;
use super::error::{Cause, Fault};
use super::write::Export;
use crate::color::Color;
use crate::files;
use std::io::{self, Write};

pub const HEADER: &str = "GIMP Palette";

/// Reads `count` bytes, 3 or 4, from the start of a line, and returns what follows them.
pub fn row(line: &str, count: usize) -> Result<(Color, &str), Cause> {
    let (mut bytes, mut rest) = ([255; 4], line.trim());
    for byte in &mut bytes[..count] {
        let (word, after) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
        let expected = if count == 3 { "three numbers from 0 to 255" } else { "four numbers from 0 to 255" };
        (*byte, rest) = (word.parse().map_err(|_| Cause::Expected(expected))?, after.trim_start());
    }
    Ok((Color::from_rgba8(bytes), rest))
}

pub fn read(text: &str) -> Result<Import, Fault> {
    let (mut found, mut channels) = (Collector::default(), 3);
    let lines = files::lines(text).map(|(number, line)| (number, line.trim())).filter(|(_, line)| !line.is_empty());
    for (number, line) in lines.skip(1).filter(|(_, line)| !line.starts_with('#')) {
        let (key, value) = line.split_once(':').unwrap_or_default();
        match key.trim().to_ascii_lowercase().as_str() {
            "name" => found.name_palette(value),
            "columns" => {}
            "channels" => channels = if value.trim().eq_ignore_ascii_case("rgba") { 4 } else { 3 },
            _ => row(line, channels)
                .and_then(|(color, name)| found.push("", name, color))
                .map_err(|cause| cause.on_line(number))?,
        }
    }
    Ok(found.into_import())
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    let has_alpha = export.colors().any(|color| color.to_rgba8()[3] < 255);
    writeln!(out, "{HEADER}\nName: {}\n{}#", export.title(), if has_alpha { "Channels: RGBA\n" } else { "" })?;
    for (name, color) in export.swatches() {
        let [r, g, b, a] = color.to_rgba8();
        let alpha = if has_alpha { format!(" {a:3}") } else { String::new() };
        writeln!(out, "{}", format!("{r:3} {g:3} {b:3}{alpha}\t{name}").trim_end())?;
    }
    Ok(())
}
