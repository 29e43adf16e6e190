//! A palette as a PNG of flat cells: a strip, or a sheet that is read row by row.

use super::collector::Collector;
use super::error::{Cause, Fault};
use super::write::Export;
use super::{Import, detect};
use crate::color::Color;
use std::collections::HashSet;
use std::io::{self, Cursor, Write};
use std::path::Path;

/// A sheet that Tintwell writes is at most 2048 pixels wide, and about square.
const MOST_PIXELS: u64 = 5 << 20;
/// Flat cells compress well, so a larger file is a picture.
const MOST_STRIP_BYTES: u64 = 256 << 10;
/// Narrower bands, in pixels, are the steps of a gradient or the detail of a picture.
const NARROWEST_CELL: usize = 4;
const PICTURE: Cause = Cause::Unsupported("a picture rather than a strip of flat colors", detect::EXTRACT);

type Pixel = [u8; 4];

struct Pixels {
    width: usize,
    all: Vec<Pixel>,
    notes: Vec<&'static str>,
}

fn decode(bytes: &[u8]) -> Result<Pixels, Cause> {
    let invalid = |error: png::DecodingError| Cause::Syntax("PNG", error.to_string());
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let (width, height) = decoder.read_header_info().map_err(invalid)?.size();
    if u64::from(width) * u64::from(height) > MOST_PIXELS {
        return Err(PICTURE);
    }
    let mut reader = decoder.read_info().map_err(invalid)?;
    let info = reader.info();
    // Profiles of sRGB say so in their description, in ASCII or in UTF-16.
    let is_srgb = |icc: &[u8]| icc.windows(7).any(|text| text.starts_with(b"sRGB") || text == b"s\0R\0G\0B");
    let has_profile = info.icc_profile.as_ref().is_some_and(|icc| !is_srgb(icc))
        || info
            .coding_independent_code_points
            .is_some_and(|code| (code.color_primaries, code.transfer_function) != (1, 13));
    let notes = [
        has_profile.then_some("its color profile was not applied; open it as a picture for that"),
        (info.bit_depth == png::BitDepth::Sixteen).then_some("its 16-bit channels were read as 8-bit ones"),
    ];
    let mut samples = vec![0; reader.output_buffer_size().ok_or(PICTURE)?];
    let frame = reader.next_frame(&mut samples).map_err(invalid)?;
    let pixel = |samples: &[u8]| match *samples {
        [grey] => [grey, grey, grey, 255],
        [grey, alpha] => [grey, grey, grey, alpha],
        [r, g, b] => [r, g, b, 255],
        _ => [samples[0], samples[1], samples[2], samples[3]],
    };
    let all = samples[..frame.buffer_size()].chunks_exact(frame.color_type.samples()).map(pixel).collect();
    Ok(Pixels { width: frame.width as usize, all, notes: notes.into_iter().flatten().collect() })
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

struct Cells {
    colors: Vec<Pixel>,
    distinct: usize,
    /// Whether they lie on a grid of squares, as palette programs export them.
    are_square: bool,
}

fn cells(Pixels { width, all, .. }: &Pixels) -> Option<Cells> {
    let (width, height) = (*width, all.len() / width);
    let row = |y: usize| &all[y * width..][..width];
    // Where the bands start: the rows and the columns that differ from the one before.
    let mut ys: Vec<_> = (0..height).filter(|&y| y == 0 || row(y) != row(y - 1)).collect();
    let mut xs: Vec<_> = (0..width).filter(|&x| x == 0 || ys.iter().any(|&y| row(y)[x] != row(y)[x - 1])).collect();
    let side = xs.iter().chain(&ys).fold(gcd(width, height), |side, &start| gcd(side, start));
    let is_strip = xs.len() == 1 || ys.len() == 1;
    let are_square = if is_strip { side == width.min(height) } else { side >= NARROWEST_CELL || all.len() <= 256 };
    if are_square {
        // Neighbours of the same color stay two swatches.
        (xs, ys) = ((0..width).step_by(side).collect(), (0..height).step_by(side).collect());
    } else if [&xs, &ys].iter().any(|starts| starts.windows(2).any(|pair| pair[1] - pair[0] < NARROWEST_CELL)) {
        return None;
    }
    let mut colors: Vec<_> = ys.iter().flat_map(|&y| xs.iter().map(move |&x| row(y)[x])).collect();
    // The last row of a sheet is filled up with nothing.
    while !is_strip && colors.last().is_some_and(|pixel| pixel[3] == 0) {
        colors.pop();
    }
    // Enlarged pixel art is a grid too, but it repeats a few colors many times.
    let distinct = colors.iter().collect::<HashSet<_>>().len();
    let is_palette = is_strip || distinct * 4 > colors.len() || (are_square && side == cell_side(xs.len()));
    is_palette.then_some(Cells { colors, distinct, are_square })
}

pub fn read(bytes: &[u8]) -> Result<Import, Fault> {
    let pixels = decode(bytes)?;
    let mut found = Collector::default();
    for pixel in cells(&pixels).ok_or(PICTURE)?.colors {
        found.push("", "", Color::from_rgba8(pixel))?;
    }
    pixels.notes.iter().for_each(|note| found.note(note));
    found.finish()
}

/// Whether a file is a PNG that is better opened as a palette than as a picture.
pub fn is_palette_strip(path: &Path) -> bool {
    let is_small = std::fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() <= MOST_STRIP_BYTES);
    let find = || cells(&decode(&std::fs::read(path).ok()?).ok().filter(|pixels| pixels.notes.is_empty())?);
    let is_clear = |Cells { colors, distinct, are_square }| {
        are_square && (3..=1024).contains(&distinct) && distinct * 2 > colors.len()
    };
    is_small && find().is_some_and(is_clear)
}

/// In pixels, for a sheet that is written.
fn cell_side(columns: usize) -> usize {
    (2048 / columns).clamp(NARROWEST_CELL, 64)
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    let mut colors: Vec<Pixel> = export.colors().map(Color::to_rgba8).collect();
    let count = colors.len().max(1);
    let columns = count.min(16).max(count.isqrt());
    let (side, rows) = (cell_side(columns), count.div_ceil(columns));
    colors.resize(columns * rows, Pixel::default());
    let line = |row: &[Pixel]| row.iter().flat_map(|pixel| pixel.repeat(side)).collect::<Vec<_>>();
    let samples = colors.chunks(columns).map(|row| line(row).repeat(side)).collect::<Vec<_>>().concat();
    let mut encoder = png::Encoder::new(out, (columns * side) as u32, (rows * side) as u32);
    encoder.set_color(png::ColorType::Rgba);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&samples)?;
    Ok(writer.finish()?)
}
