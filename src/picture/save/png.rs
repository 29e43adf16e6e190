//! Writes PNG on all cores: bands of rows are filtered and deflated apart, then joined into one stream.

use crate::picture::Layout;
use image::DynamicImage;
use rayon::prelude::*;
use std::io::{self, Write};
use zlib_rs::adler32::{adler32, adler32_combine};
use zlib_rs::{Deflate, DeflateConfig, DeflateFlush, Strategy};

/// Large enough that starting each band's compression afresh costs well under 1% in size.
const BAND_BYTES: usize = 1 << 19;
const ZLIB_HEADER: [u8; 2] = [0x78, 0x9c];
/// An empty block that is marked as the last.
const LAST_BLOCK: [u8; 2] = [0x03, 0x00];

struct Band {
    deflated: Vec<u8>,
    checksum: u32,
    length: usize,
}

pub fn write(image: &DynamicImage, icc: Option<&[u8]>, out: impl Write) -> io::Result<()> {
    let layout = Layout::of(image);
    let mut info = png::Info::with_size(image.width(), image.height());
    info.icc_profile = icc.map(Into::into);
    info.bit_depth = if layout.is_deep { png::BitDepth::Sixteen } else { png::BitDepth::Eight };
    info.color_type = match (layout.has_color, layout.has_alpha) {
        (false, false) => png::ColorType::Grayscale,
        (false, true) => png::ColorType::GrayscaleAlpha,
        (true, false) => png::ColorType::Rgb,
        (true, true) => png::ColorType::Rgba,
    };
    let mut writer = png::Encoder::with_info(out, info)?.write_header()?;

    let (height, stride) = (image.height() as usize, image.as_bytes().len() / image.height() as usize);
    let rows = BAND_BYTES.div_ceil(stride);
    let starts: Vec<_> = (0..height).step_by(rows).collect();
    let mut checksum = 1;
    writer.write_chunk(png::chunk::IDAT, &ZLIB_HEADER)?;
    // A few bands for each core at a time, so that memory does not grow with the picture.
    for wave in starts.chunks(8 * rayon::current_num_threads()) {
        let bands: Vec<_> =
            wave.par_iter().map(|&top| deflate(&filtered(image, top..(top + rows).min(height), stride))).collect();
        for band in bands {
            let band = band?;
            checksum = adler32_combine(checksum, band.checksum, band.length as u64);
            writer.write_chunk(png::chunk::IDAT, &band.deflated)?;
        }
    }
    writer.write_chunk(png::chunk::IDAT, &[&LAST_BLOCK[..], &checksum.to_be_bytes()].concat())?;
    Ok(writer.finish()?)
}

/// The Paeth predictor of the PNG standard.
fn paeth(left: u8, above: u8, corner: u8) -> u8 {
    let [a, b, c] = [left, above, corner].map(i16::from);
    let (from_left, from_above, from_corner) = ((b - c).abs(), (a - c).abs(), (a + b - 2 * c).abs());
    let other = if from_above <= from_corner { above } else { corner };
    if from_left <= from_above.min(from_corner) { left } else { other }
}

/// Subtracts a prediction from each byte of `row`. Both rows start with `step` zeros. Returns the size of what is left.
fn predict(row: &[u8], above: &[u8], step: usize, out: &mut [u8], guess: impl Fn(u8, u8, u8) -> u8) -> u64 {
    let neighbours = row.iter().zip(&above[step..]).zip(above);
    for ((out, byte), ((&left, &up), &corner)) in out.iter_mut().zip(&row[step..]).zip(neighbours) {
        *out = byte.wrapping_sub(guess(left, up, corner));
    }
    out.chunks(256)
        .map(|part| u64::from(part.iter().map(|&byte| u16::from(byte.cast_signed().unsigned_abs())).sum::<u16>()))
        .sum()
}

/// Each row under the filter that leaves the least, after the byte that names it.
fn filtered(image: &DynamicImage, rows: std::ops::Range<usize>, stride: usize) -> Vec<u8> {
    let (step, is_deep) = (usize::from(image.color().bytes_per_pixel()), Layout::of(image).is_deep);
    let load = |into: &mut [u8], y: usize| {
        into[step..].copy_from_slice(&image.as_bytes()[y * stride..][..stride]);
        if is_deep {
            into.as_chunks_mut().0.iter_mut().for_each(|pair| *pair = u16::from_ne_bytes(*pair).to_be_bytes());
        }
    };
    let (mut row, mut above) = (vec![0; step + stride], vec![0; step + stride]);
    if let Some(y) = rows.start.checked_sub(1) {
        load(&mut above, y);
    }
    let mut tries = [(); 4].map(|()| vec![0; stride]);
    let mut out = Vec::with_capacity(rows.len() * (stride + 1));
    for y in rows {
        load(&mut row, y);
        let sizes = [
            predict(&row, &above, step, &mut tries[0], |left, _, _| left),
            predict(&row, &above, step, &mut tries[1], |_, up, _| up),
            predict(&row, &above, step, &mut tries[2], |left, up, _| left.midpoint(up)),
            predict(&row, &above, step, &mut tries[3], paeth),
        ];
        let best = (0..4).min_by_key(|&filter| sizes[filter]).unwrap_or(0);
        out.push(best as u8 + 1);
        out.extend(&tries[best]);
        std::mem::swap(&mut row, &mut above);
    }
    out
}

fn deflate(bytes: &[u8]) -> io::Result<Band> {
    // Negative window bits ask for no header. The flush ends the band on a byte boundary.
    let config = DeflateConfig { level: 4, window_bits: -15, strategy: Strategy::Filtered, ..Default::default() };
    let (mut stream, mut deflated) =
        (Deflate::new_with_config(config), vec![0; zlib_rs::compress_bound(bytes.len()) + 64]);
    stream.compress(bytes, &mut deflated, DeflateFlush::SyncFlush).map_err(|error| io::Error::other(error.as_str()))?;
    deflated.truncate(stream.total_out() as usize);
    Ok(Band { deflated, checksum: adler32(1, bytes), length: bytes.len() })
}
