//! Writes PNG.

use super::Extras;
use crate::picture::metadata::PNG_XMP_KEYWORD;
use crate::picture::{Indexed, Layout};
use image::DynamicImage;
use png::text_metadata::ITXtChunk;
use png::{BitDepth, ColorType, Compression, Encoder, Filter, Info, Writer};
use std::io::{self, Write};

/// Up to this many bytes of pixels, a drawing is worth the slower compression. A large screenshot fits.
const SMALL_PICTURE: usize = 16 << 20;

pub fn write(mut image: DynamicImage, extras: &Extras, mut out: impl Write) -> io::Result<()> {
    let layout = Layout::of(&image);
    let mut info = Info::with_size(image.width(), image.height());
    info.bit_depth = if layout.is_16_bit { BitDepth::Sixteen } else { BitDepth::Eight };
    info.color_type = match (layout.has_color, layout.has_alpha) {
        (false, false) => ColorType::Grayscale,
        (false, true) => ColorType::GrayscaleAlpha,
        (true, false) => ColorType::Rgb,
        (true, true) => ColorType::Rgba,
    };
    make_big_endian(&mut image);
    let bytes = image.as_bytes();
    let encode = |compression, out: &mut dyn Write| -> io::Result<()> {
        let mut encoder = encoder(info.clone(), extras, out)?;
        encoder.set_compression(compression);
        finish(write_header(encoder, extras)?, bytes)
    };
    if bytes.len() > SMALL_PICTURE {
        return encode(Compression::Fast, &mut out);
    }
    // The fast method does nearly as well on photographs, but finds no repeats, so a drawing is up to twice the size.
    let mut fast = Vec::new();
    encode(Compression::Fast, &mut fast)?;
    let is_drawing = fast.len() < bytes.len() / 6;
    if is_drawing { encode(Compression::Balanced, &mut out) } else { out.write_all(&fast) }
}

pub fn write_indexed(indexed: &Indexed, extras: &Extras, out: impl Write) -> io::Result<()> {
    let Indexed { palette, indices, depth } = indexed;
    let mut info = Info::with_size(indices.width(), indices.height());
    (info.bit_depth, info.color_type) = (*depth, ColorType::Indexed);
    info.palette = Some(palette.to_rgb8().into_raw().into());
    info.trns = palette.as_rgba8().map(|palette| palette.pixels().map(|entry| entry[3]).collect());
    let mut encoder = encoder(info, extras, out)?;
    encoder.set_compression(Compression::Balanced);
    // Indices are not quantities, so their differences would compress no better.
    encoder.set_filter(Filter::NoFilter);

    let bits = *depth as usize;
    let pack = |group: &[u8]| (1..).zip(group).map(|(place, index)| index << (8 - place * bits)).sum::<u8>();
    let rows = indices.as_bytes().chunks(indices.width() as usize);
    let packed: Vec<u8> = rows.flat_map(|row| row.chunks(8 / bits).map(pack)).collect();
    finish(write_header(encoder, extras)?, &packed)
}

fn make_big_endian(image: &mut DynamicImage) {
    let samples: &mut [u16] = match image {
        DynamicImage::ImageLuma16(samples) => samples,
        DynamicImage::ImageLumaA16(samples) => samples,
        DynamicImage::ImageRgb16(samples) => samples,
        DynamicImage::ImageRgba16(samples) => samples,
        _ => return,
    };
    samples.iter_mut().for_each(|sample| *sample = sample.to_be());
}

fn encoder<'a, W: Write>(mut info: Info<'a>, extras: &Extras<'a>, out: W) -> io::Result<Encoder<'a, W>> {
    info.icc_profile = extras.icc.map(Into::into);
    info.exif_metadata = extras.exif.map(|exif| exif.bytes().into());
    info.pixel_dims = extras.dpi.map(|dpi| {
        let [xppu, yppu] = dpi.per_meter();
        png::PixelDimensions { xppu, yppu, unit: png::Unit::Meter }
    });
    info.utf8_text = extras.text.iter().map(|(keyword, text)| ITXtChunk::new(keyword, text)).collect();
    info.utf8_text.extend(extras.xmp.map(|xmp| ITXtChunk::new(PNG_XMP_KEYWORD, String::from_utf8_lossy(xmp))));
    Ok(Encoder::with_info(out, info)?)
}

/// Adds `cICP`, which the encoder does not write.
fn write_header<W: Write>(encoder: Encoder<W>, extras: &Extras) -> io::Result<Writer<W>> {
    let mut writer = encoder.write_header()?;
    if let Some(cicp) = extras.cicp {
        writer.write_chunk(png::chunk::cICP, &cicp)?;
    }
    Ok(writer)
}

fn finish(mut writer: Writer<impl Write>, pixels: &[u8]) -> io::Result<()> {
    writer.write_image_data(pixels)?;
    Ok(writer.finish()?)
}
