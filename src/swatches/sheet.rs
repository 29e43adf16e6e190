//! A palette as a PNG of squares, row by row.

use super::Palette;
use image::codecs::png::PngEncoder;
use image::{Rgba, RgbaImage};
use std::io::{self, Write};

pub fn write(palette: &Palette, _: &[String], out: &mut dyn Write) -> io::Result<()> {
    let colors: Vec<_> = palette.swatches.iter().map(|swatch| swatch.color.to_rgba8()).collect();
    let count = colors.len().max(1) as u32;
    let columns = count.min(16).max(count.isqrt());
    let side = (2048 / columns).clamp(4, 64);
    let image = RgbaImage::from_fn(columns * side, count.div_ceil(columns) * side, |x, y| {
        Rgba(colors.get((y / side * columns + x / side) as usize).copied().unwrap_or_default())
    });
    image.write_with_encoder(PngEncoder::new(out)).map_err(io::Error::other)
}
