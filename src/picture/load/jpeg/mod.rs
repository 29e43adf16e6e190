//! JPEG. `zune-jpeg` is fast, but misreads separate scans and unusual sampling, so `jpeg-decoder` takes those.

mod header;

use super::Cause;
use super::limits::check_size;
use super::samples::{Samples, YCbCr};
use crate::picture::Picture;
use header::Header;
use jpeg_decoder::ColorTransform;
use std::io::Read;
use zune_jpeg::zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions};

pub fn read(file: &[u8]) -> Result<Picture, Cause> {
    let header = read_header(file)?;
    let icc = header.icc();
    let mut picture = match is_usual(&header).then(|| decode_usual(file, &header)).flatten() {
        Some(samples) => Picture { icc, ..samples.into_image().into() },
        None => {
            let mut samples = decode_checked(file, &header)?;
            if header.is_ycbcr() {
                samples.ycbcr_to_rgb(&YCbCr::JPEG);
            }
            if samples.channels == 4 {
                // Following Adobe, inks are stored inverted, and YCCK is made from those values inverted again.
                samples.invert(4);
                samples.invert(if header.is_ycbcr() { 3 } else { 0 });
                samples.cmyk_into_picture(icc.as_deref())
            } else {
                Picture { icc, ..samples.into_image().into() }
            }
        }
    };
    picture.jpeg = Some(header.settings());
    picture.metadata = header.metadata;
    if let Some(exif) = header.exif {
        picture.set_exif(exif);
    }
    Ok(picture)
}

/// The components as they are stored, with no color conversion. A TIFF says by its own tags what they mean.
pub fn read_components(file: &[u8]) -> Result<Samples<u8>, Cause> {
    decode_any(file, &read_header(file)?)
}

fn read_header(file: &[u8]) -> Result<Header<'_>, Cause> {
    let header = Header::read(file)?;
    // Several scans need every coefficient held, at two bytes each.
    let copies = if header.scans > 1 { 4 } else { 2 };
    check_size(header.size[0], header.size[1], copies * header.components.len())?;
    Ok(header)
}

fn is_usual(header: &Header) -> bool {
    let factors: Vec<_> = header.components.iter().map(|component| component.factors).collect();
    let has_usual_sampling = match factors[..] {
        [[1, 1]] => true,
        [[1 | 2, 1 | 2], [1, 1], [1, 1]] => header.is_ycbcr(),
        _ => false,
    };
    has_usual_sampling && header.end.is_some() && (header.is_progressive || header.scans == 1)
}

/// `None` if the decoder has any doubt, which leaves the file to the other one.
fn decode_usual(file: &[u8], header: &Header) -> Option<Samples<u8>> {
    let channels = header.components.len();
    let options = DecoderOptions::default()
        .set_strict_mode(true)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX)
        .jpeg_set_out_colorspace(if channels == 1 { ColorSpace::Luma } else { ColorSpace::RGB });
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(file), options);
    let values = super::limits::catch_panic(|| decoder.decode().map_err(Cause::undecodable)).ok()?;
    let agrees = channels == 1 || decoder.input_colorspace() == Some(ColorSpace::YCbCr);
    agrees.then_some(Samples { size: header.size, channels, values })
}

/// Decoders make up whatever data is missing, and a file may lack its end marker and yet be whole. So the file is
/// decoded twice, with different bytes after its data: if the results are the same, none of those were needed.
fn decode_checked(file: &[u8], header: &Header) -> Result<Samples<u8>, Cause> {
    let data = &file[..header.end.unwrap_or(file.len())];
    let data = &data[..data.iter().rposition(|&byte| byte != 0xff).map_or(0, |last| last + 1)];
    let padded = |byte: u8| decode_any(data.chain(&[byte; 16][..]).chain(&[0xff, header::END][..]), header);
    if header.end.is_none() && !header.has_all_scans() {
        return Err(Cause::CutShort);
    }
    let first = padded(0).map_err(|cause| match cause {
        Cause::Undecodable(_) if header.end.is_none() => Cause::CutShort,
        other => other,
    })?;
    check_size(header.size[0], header.size[1], 4 * first.channels)?;
    let is_whole = padded(0xaa).is_ok_and(|second| second.values == first.values);
    if is_whole { Ok(first) } else { Err(Cause::CutShort) }
}

fn decode_any(file: impl Read, header: &Header) -> Result<Samples<u8>, Cause> {
    let factors = |axis: usize| header.components.iter().map(move |component| component.factors[axis]);
    // The decoder miscounts the blocks of a scan that has one component, if its factor is 2 of 4.
    if header.scans > 1 && (0..2).any(|axis| factors(axis).any(|n| n == 2) && factors(axis).any(|n| n == 4)) {
        return Err(Cause::unsupported("JPEG in several scans with sampling factors of both 2 and 4"));
    }
    let channels = header.components.len();
    let mut decoder = jpeg_decoder::Decoder::new(file);
    // These three only interleave the components, except that the last inverts them.
    decoder.set_color_transform(match channels {
        1 => ColorTransform::Grayscale,
        3 => ColorTransform::RGB,
        _ => ColorTransform::CMYK,
    });
    let values = decoder.decode().map_err(|error| match error {
        jpeg_decoder::Error::Io(error) => error.into(),
        jpeg_decoder::Error::Unsupported(_) => Cause::unsupported("JPEG with these sampling factors"),
        other => Cause::undecodable(other),
    })?;
    let mut samples = Samples { size: header.size, channels, values };
    if channels == 4 {
        samples.invert(4);
    }
    Ok(samples)
}
