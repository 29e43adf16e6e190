//! The formats that the `image` crate decodes, with what it leaves unsaid about them.

use super::limits::check_size;
use super::{Cause, FIRST_FRAME_NOTE};
use crate::picture::Picture;
use crate::picture::metadata::Dpi;
use image::codecs::{bmp::BmpDecoder, gif::GifDecoder, qoi::QoiDecoder, tga::TgaDecoder, webp::WebPDecoder};
use image::{DynamicImage, ImageDecoder, Limits};
use std::io::{BufRead, Read, Seek, SeekFrom};

/// `scratch` is the bytes per pixel that the decoder may need besides its result.
pub fn decode(mut decoder: impl ImageDecoder, scratch: usize) -> Result<Picture, Cause> {
    let (width, height) = decoder.dimensions();
    check_size(width, height, usize::from(decoder.color_type().bytes_per_pixel()) + scratch)?;
    // A GIF's frame can claim to be larger than its picture.
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(scratch as u64 * u64::from(width) * u64::from(height) + (1 << 26));
    decoder.set_limits(limits)?;
    let [icc, exif, xmp] =
        [decoder.icc_profile(), decoder.exif_metadata(), decoder.xmp_metadata()].map(|part| part.ok().flatten());
    let mut picture = Picture { icc, ..DynamicImage::from_decoder(decoder)?.into() };
    picture.metadata.xmp = xmp;
    if let Some(exif) = exif {
        picture.set_exif(&exif);
    }
    Ok(picture)
}

pub fn webp(file: impl BufRead + Seek) -> Result<Picture, Cause> {
    let decoder = WebPDecoder::new(file)?;
    let is_animated = decoder.has_animation();
    // An animation is composed on a canvas of its own.
    let mut picture = decode(decoder, if is_animated { 12 } else { 6 })?;
    if is_animated {
        picture.note(FIRST_FRAME_NOTE);
    }
    Ok(picture)
}

pub fn gif(mut file: impl BufRead + Seek) -> Result<Picture, Cause> {
    let mut picture = decode(GifDecoder::new(&mut file)?, 5)?;
    file.rewind()?;
    let mut options = gif::DecodeOptions::new();
    options.skip_frame_decoding(true);
    let is_animated = options
        .read_info(file)
        .is_ok_and(|mut frames| (0..2).all(|_| frames.next_frame_info().is_ok_and(|frame| frame.is_some())));
    if is_animated {
        picture.note(FIRST_FRAME_NOTE);
    }
    Ok(picture)
}

pub fn tga(mut file: impl BufRead) -> Result<Picture, Cause> {
    let has_alpha_bits = file.fill_buf()?.get(17).is_some_and(|descriptor| descriptor & 15 > 0);
    let mut picture = decode(TgaDecoder::new(file)?, 3)?;
    // Programs often fail to declare alpha, so an undeclared fourth byte is padding only if it is always zero.
    if !has_alpha_bits && picture.pixels.as_rgba8().is_some_and(|rgba| rgba.pixels().all(|pixel| pixel[3] == 0)) {
        picture.pixels = picture.pixels.into_rgb8().into();
    }
    Ok(picture)
}

/// The header's color space byte is informative only, and programs set it carelessly, so it is ignored.
pub fn qoi(file: impl BufRead) -> Result<Picture, Cause> {
    decode(QoiDecoder::new(file)?, 0)
}

pub fn bmp(mut file: impl BufRead + Seek) -> Result<Picture, Cause> {
    const FILE_HEADER: u64 = 14;
    let mut picture = decode(BmpDecoder::new(&mut file)?, 1)?;
    let mut header = Vec::new();
    file.seek(SeekFrom::Start(FILE_HEADER))?;
    file.by_ref().take(124).read_to_end(&mut header)?;
    // The header's 32-bit fields. The first is its size, which grew with each version.
    let fields: Vec<u32> = header.as_chunks().0.iter().map(|&bytes| u32::from_le_bytes(bytes)).collect();
    let field = |index: usize| fields.get(index).copied().filter(|_| 4 * index < fields[0] as usize).unwrap_or(0);
    picture.metadata.dpi = Dpi::from_per_meter([field(6), field(7)]);
    match &field(14).to_be_bytes() {
        b"MBED" => {
            let mut icc = Vec::new();
            file.seek(SeekFrom::Start(FILE_HEADER + u64::from(field(28))))?;
            file.take(field(29).into()).read_to_end(&mut icc)?;
            picture.icc = Some(icc);
        }
        b"LINK" => picture.note("its color profile is in another file, so sRGB is assumed"),
        _ => {}
    }
    Ok(picture)
}
