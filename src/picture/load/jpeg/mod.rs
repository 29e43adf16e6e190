//! JPEG, by `jpeg-decoder`.
//!
//! `zune-jpeg` needs half the memory for a plain file with full chroma, so it takes those. It is given no others: it
//! misreads separate scans, and rounds subsampled chroma upwards, which tints a picture a little more at every save.

mod header;

use super::Cause;
use super::limits::{catch_panic, check_size};
use super::samples::{Samples, YCbCr};
use crate::picture::Picture;
use header::Header;
use jpeg_decoder::ColorTransform;
use std::io::Read;
use zune_jpeg::zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions};

pub fn read(file: &[u8]) -> Result<Picture, Cause> {
    let header = read_header(file)?;
    if header.end.is_none() && !header.has_all_scans() {
        return Err(Cause::CutShort);
    }
    let guarded = with_guard(file, &header);
    let (mut samples, is_whole) = match decode_plain(&guarded, &header).map_or_else(|| decode(&guarded, &header), Ok) {
        Ok(samples) => (samples, header.has_all_scans()),
        Err(Cause::Undecodable(_)) if header.end.is_none() => return Err(Cause::CutShort),
        Err(Cause::Undecodable(_)) => (decode(file, &header)?, false),
        Err(other) => return Err(other),
    };
    let mut picture = if samples.channels == 4 {
        // Following Adobe, inks are stored inverted, except that YCCK's three are made from the inks themselves.
        if header.is_ycbcr() {
            samples.invert(3);
            samples.ycbcr_to_rgb(&YCbCr::JPEG);
        }
        samples.cmyk_into_picture(header.icc().as_deref())
    } else {
        Picture { icc: header.icc(), ..samples.into_image().into() }
    };
    if !is_whole {
        picture.note("its data ends early, so part of it is filled in or lacks detail");
    }
    picture.jpeg = Some(header.settings());
    picture.metadata = header.metadata;
    if let Some(exif) = header.exif {
        picture.set_exif(exif);
    }
    Ok(picture)
}

/// The components as they are stored, with no color conversion. A TIFF says by its own tags what they mean.
pub fn read_components(file: &[u8]) -> Result<Samples<u8>, Cause> {
    let header = read_header(file)?;
    let mut samples = decode_as(&with_guard(file, &header), &header, false)?;
    if samples.channels == 4 {
        samples.invert(4);
    }
    Ok(samples)
}

fn read_header(file: &[u8]) -> Result<Header<'_>, Cause> {
    let header = Header::read(file)?;
    // The result, a plane for each component, and up to all the coefficients at two bytes each.
    check_size(header.size[0], header.size[1], 4 * header.components.len())?;
    Ok(header)
}

/// Decoders make up whatever data is missing, and a file may lack its end marker and yet be whole. So the data is
/// followed by bits of all ones, which are never a Huffman code: a decoder that needs them fails.
fn with_guard(file: &[u8], header: &Header) -> Vec<u8> {
    let data = &file[..header.end.unwrap_or(file.len())];
    let data = &data[..data.iter().rposition(|&byte| byte != 0xff).map_or(0, |last| last + 1)];
    [data, &[0xff, 0].repeat(32), &[0xff, header::END]].concat()
}

/// `None` if the file is not plain, or the decoder has any doubt.
fn decode_plain(file: &[u8], header: &Header) -> Option<Samples<u8>> {
    let has_full_chroma = header.components.iter().all(|component| component.factors == [1, 1]);
    if header.scans > 1 || header.components.len() != 3 || !header.is_ycbcr() || !has_full_chroma {
        return None;
    }
    let options = DecoderOptions::default().set_strict_mode(true).set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(file), options);
    let values = catch_panic(|| decoder.decode().map_err(Cause::undecodable)).ok()?;
    (decoder.input_colorspace() == Some(ColorSpace::YCbCr)).then_some(Samples {
        size: header.size,
        channels: 3,
        values,
    })
}

/// Gives grey, RGB, or four components that are each inverted.
fn decode(file: &[u8], header: &Header) -> Result<Samples<u8>, Cause> {
    decode_as(file, header, header.is_ycbcr())
}

fn decode_as(file: &[u8], header: &Header, converts_ycbcr: bool) -> Result<Samples<u8>, Cause> {
    let factors = |axis: usize| header.components.iter().map(move |component| component.factors[axis]);
    // The decoder miscounts the blocks of a scan that has one component, if its factor is 2 of 4.
    if header.scans > 1 && (0..2).any(|axis| factors(axis).any(|n| n == 2) && factors(axis).any(|n| n == 4)) {
        return Err(Cause::unsupported("JPEG in several scans with sampling factors of both 2 and 4"));
    }
    let channels = header.components.len();
    // Frames from webcams leave out the standard Huffman tables. The decoder supplies them only after this segment.
    const MOTION_JPEG_START: &[u8] = b"\xff\xd8\xff\xe0\0\x07AVI1\0";
    let mut decoder = jpeg_decoder::Decoder::new(MOTION_JPEG_START.chain(&file[2..]));
    decoder.set_color_transform(match channels {
        1 => ColorTransform::Grayscale,
        3 if converts_ycbcr => ColorTransform::YCbCr,
        3 => ColorTransform::RGB,
        _ => ColorTransform::CMYK,
    });
    let values = decoder.decode().map_err(|error| match error {
        jpeg_decoder::Error::Io(error) => error.into(),
        jpeg_decoder::Error::Unsupported(_) => Cause::unsupported("JPEG with these sampling factors"),
        other => Cause::undecodable(other),
    })?;
    Ok(Samples { size: header.size, channels, values })
}
