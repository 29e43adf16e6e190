//! Photoshop swatches: a version 1 section of colors, then perhaps a version 2 section of the same with names.

use super::Import;
use super::binary::{Reader, utf16};
use super::collector::Collector;
use super::error::{Cause, Fault};
use super::write::Export;
use crate::color::{Color, Space};
use std::io::{self, Write};

const RGB: u16 = 0;

pub fn read(bytes: &[u8]) -> Result<Import, Fault> {
    let mut file = Reader::new(bytes);
    let mut version = file.u16()?;
    let mut entries = section(&mut file, version)?;
    if version == 1 && !file.is_empty() {
        let offset = file.offset;
        version = file.u16()?;
        if version != 2 {
            return Err(Cause::Expected("the end of the file, or a version 2 section").at_offset(offset));
        }
        entries = section(&mut file, version)?;
    }
    // Some writers widen bytes by 256 rather than 257, which shows in every low byte being zero.
    let is_shifted = entries
        .iter()
        .filter(|entry| entry.model == RGB)
        .all(|entry| entry.values[..3].iter().all(|value| value % 256 == 0));
    let mut found = Collector::default();
    for entry in entries {
        let color = entry.color(if is_shifted { 65280.0 } else { 65535.0 });
        color.and_then(|color| found.push("", &entry.name, color)).map_err(|cause| cause.at_offset(entry.offset))?;
    }
    Ok(found.into_import())
}

struct Entry {
    offset: usize,
    model: u16,
    values: [u16; 4],
    name: String,
}

fn section(file: &mut Reader<'_>, version: u16) -> Result<Vec<Entry>, Fault> {
    let mut entries = Vec::new();
    for _ in 0..file.u16()? {
        let (offset, model, values) = (file.offset, file.u16()?, [file.u16()?, file.u16()?, file.u16()?, file.u16()?]);
        let units = if version == 2 { file.u32()? } else { 0 };
        entries.push(Entry { offset, model, values, name: file.name(units)? });
    }
    Ok(entries)
}

impl Entry {
    fn color(&self, full_rgb: f64) -> Result<Color, Cause> {
        let values @ [a, b, c, _] = self.values.map(f64::from);
        let signed = |slot: usize| f64::from(self.values[slot].cast_signed()) / 100.0;
        Ok(match self.model {
            RGB => Color::from_vec3(Space::Srgb, [a, b, c].map(|v| v / full_rgb)),
            1 => Color::from_vec3(Space::Hsv, [a / 65535.0 * 360.0, b / 655.35, c / 655.35]),
            // Zero is full ink.
            2 => Color::from_coords(Space::Cmyk, values.map(|v| 100.0 - v / 655.35)),
            7 | 8 if a > 10_000.0 => return Err(Cause::Channel),
            7 => Color::from_vec3(Space::Lab, [a / 100.0, signed(1), signed(2)]),
            // Hundredths of a percent of ink.
            8 => Color::from_vec3(Space::Srgb, [1.0 - a / 10_000.0; 3]),
            9 => Color::from_coords(Space::Cmyk, values.map(|v| (v / 100.0).min(100.0))),
            other => return Err(Cause::Model(other.to_string())),
        })
    }
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    let count = u16::try_from(export.len())
        .map_err(|_| io::Error::other("a Photoshop palette holds at most 65535 swatches"))?;
    for version in [1, 2] {
        out.write_all([version, count].map(u16::to_be_bytes).as_flattened())?;
        for (name, color) in export.swatches() {
            let [r, g, b] = color.hex().rgb().map(|byte| u16::from(byte) * 257);
            out.write_all([RGB, r, g, b, 0].map(u16::to_be_bytes).as_flattened())?;
            if version == 2 {
                let text = utf16(name);
                out.write_all(&(text.len() as u32 / 2).to_be_bytes())?;
                out.write_all(&text)?;
            }
        }
    }
    Ok(())
}
