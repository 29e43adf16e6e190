//! Adobe Swatch Exchange: a header, then blocks that hold a color or open or close a group.

use super::binary::{Reader, utf16};
use super::collector::Collector;
use super::error::{Cause, Fault};
use super::write::Export;
use super::{Import, names};
use crate::color::{Color, Space};
use std::io::{self, Write};

const COLOR: u16 = 0x0001;
const GROUP_START: u16 = 0xc001;
const GROUP_END: u16 = 0xc002;
/// A color that is neither global nor a spot ink.
const PROCESS: u16 = 2;

pub fn read(bytes: &[u8]) -> Result<Import, Fault> {
    let mut file = Reader::new(bytes);
    file.part(8)?;
    let (mut found, mut group, mut group_count) = (Collector::default(), String::new(), 0);
    for _ in 0..file.u32()? {
        let (start, kind, length) = (file.offset, file.u16()?, file.u32()?);
        let mut block = file.part(length)?;
        let mut name = || block.u16().and_then(|units| block.name(units.into()));
        match kind {
            COLOR => {
                let name = name()?;
                found.push(&group, &name, color(&mut block)?).map_err(|cause| cause.at_offset(start))?;
            }
            GROUP_START => {
                group = name()?;
                group_count += 1;
                // The format has no name for the whole, so a group stands in if it is the only one.
                found.name_palette(if group_count == 1 { &group } else { "" });
            }
            GROUP_END => group.clear(),
            _ => return Err(Cause::Expected("a color or a group").at_offset(start)),
        }
    }
    Ok(found.into_import())
}

fn color(block: &mut Reader<'_>) -> Result<Color, Fault> {
    let (start, model) = (block.offset, block.array::<4>()?.to_ascii_uppercase());
    let (space, scales): (_, &[f64]) = match &model[..] {
        b"RGB " => (Space::Srgb, &[1.0; 3]),
        b"GRAY" => (Space::Srgb, &[1.0]),
        b"LAB " => (Space::Lab, &[100.0, 1.0, 1.0]),
        b"CMYK" => (Space::Cmyk, &[100.0; 4]),
        _ => return Err(Cause::Model(format!("{:?}", String::from_utf8_lossy(&model))).at_offset(start)),
    };
    let mut coords = [0.0; 4];
    for ((value, scale), channel) in coords.iter_mut().zip(scales).zip(space.channels()) {
        let offset = block.offset;
        *value = f64::from(f32::from_be_bytes(block.array()?)) * scale;
        // Wide enough for any real color, since writers do overshoot.
        if !(-2.0..=3.0).contains(&channel.fraction(*value)) {
            return Err(Cause::Channel.at_offset(offset));
        }
    }
    Ok(if scales.len() == 1 { Color::from_vec3(space, [coords[0]; 3]) } else { Color::from_coords(space, coords) })
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    let mut blocks = Vec::new();
    for (group, swatches) in export.groups() {
        let group = names::single_line(group);
        if !group.is_empty() {
            blocks.push((GROUP_START, counted(&group)));
        }
        blocks.extend(swatches.map(|(name, color)| (COLOR, color_block(name, color))));
        if !group.is_empty() {
            blocks.push((GROUP_END, Vec::new()));
        }
    }
    out.write_all(b"ASEF\0\x01\0\0")?;
    out.write_all(&(blocks.len() as u32).to_be_bytes())?;
    for (kind, body) in blocks {
        out.write_all(&[&kind.to_be_bytes()[..], &(body.len() as u32).to_be_bytes(), &body].concat())?;
    }
    Ok(())
}

/// A name in UTF-16, after its length.
fn counted(name: &str) -> Vec<u8> {
    let text = utf16(name);
    [&((text.len() / 2) as u16).to_be_bytes()[..], &text].concat()
}

fn color_block(name: &str, color: Color) -> Vec<u8> {
    let (model, values): (_, Vec<f64>) = if color.space() == Space::Cmyk && color.in_srgb() {
        (b"CMYK", color.channels().iter().map(|ink| (ink / 100.0).clamp(-1.0, 2.0)).collect())
    } else if color.space() == Space::Lab || !color.in_srgb() {
        let [l, a, b] = color.to_vec3(Space::Lab);
        (b"LAB ", vec![(l / 100.0).clamp(-1.0, 2.0), a.clamp(-500.0, 500.0), b.clamp(-500.0, 500.0)])
    } else {
        (b"RGB ", color.mapped().channels().to_vec())
    };
    let values = values.into_iter().flat_map(|value| (value as f32).to_be_bytes());
    counted(name).into_iter().chain(*model).chain(values).chain(PROCESS.to_be_bytes()).collect()
}
