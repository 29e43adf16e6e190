//! The color tables of indexed pictures: Adobe's `.act`, bare VGA tables, and Microsoft's RIFF `.pal`.

use super::Import;
use super::binary::Reader;
use super::collector::Collector;
use super::error::Fault;
use crate::color::{Color, Space};

/// 256 colors, then perhaps how many of them count and which one is transparent.
pub const ACT_SIZES: [usize; 2] = [768, 772];

pub fn read_act(bytes: &[u8]) -> Result<Import, Fault> {
    let mut file = Reader::new(bytes);
    let table = file.array::<768>()?;
    let (count, transparent) = if file.is_empty() { (256, u16::MAX) } else { (file.u16()?, file.u16()?) };
    let count = if (1..=256).contains(&count) { count } else { 256 };
    let mut found = Collector::default();
    for (index, &[r, g, b]) in (0..count).zip(table.as_chunks().0) {
        found.push("", "", Color::from_rgba8([r, g, b, if index == transparent { 0 } else { 255 }]))?;
    }
    if transparent < count {
        found.note(format!("color {} is marked as transparent, and was read so", transparent + 1));
    }
    found.finish()
}

/// A file of a color table's size that does not say what it is.
pub fn read_raw(bytes: &[u8]) -> Result<Import, Fault> {
    if bytes.len() != 768 || bytes.iter().any(|&level| level > 63) {
        let mut import = read_act(bytes)?;
        import.notes.push("by its size, it was read as a table of RGB bytes".to_owned());
        return Ok(import);
    }
    let mut found = Collector::default();
    found.note("no level is above 63, so it was read as a 6-bit VGA table");
    for levels in bytes.as_chunks::<3>().0 {
        found.push("", "", Color::from_vec3(Space::Srgb, levels.map(|level| f64::from(level) / 63.0)))?;
    }
    found.finish()
}

/// The `data` chunk holds a Windows `LOGPALETTE`: a version, a count, then red, green, blue and flags for each color.
pub fn read_riff(bytes: &[u8]) -> Result<Import, Fault> {
    let mut file = Reader::new(bytes);
    file.part(12)?;
    while &file.array()? != b"data" {
        let length = u32::from_le_bytes(file.array()?) as usize;
        file.part(length.saturating_add(length % 2))?;
    }
    // Writers disagree on the chunk's length, so the count alone decides.
    file.part(6)?;
    let mut found = Collector::default();
    for _ in 0..u16::from_le_bytes(file.array()?) {
        let [r, g, b, _] = file.array()?;
        found.push("", "", Color::from_rgb8([r, g, b]))?;
    }
    Ok(found.into_import())
}
