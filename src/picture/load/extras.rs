//! What a file holds that the `image` crate passes over in silence.

use super::Cause;
use crate::picture::{Picture, jpeg};
use image::codecs::{gif::GifDecoder, webp::WebPDecoder};
use image::{AnimationDecoder, ImageFormat};
use std::io::{BufRead, Read, Seek, SeekFrom};

pub fn add(picture: &mut Picture, format: ImageFormat, mut file: impl BufRead + Seek) -> Result<(), Cause> {
    let is_animated = match format {
        ImageFormat::Png => png(picture, file).map_err(|error| Cause::Damaged(error.to_string()))?,
        ImageFormat::WebP => WebPDecoder::new(file)?.has_animation(),
        ImageFormat::Gif => GifDecoder::new(file)?.into_frames().nth(1).is_some(),
        ImageFormat::Jpeg => {
            // The decoder fills a missing end with grey.
            picture.jpeg = Some(jpeg::survey(&mut file)?);
            false
        }
        ImageFormat::Bmp => {
            picture.icc = bmp_profile(file);
            false
        }
        _ => false,
    };
    picture.notes.extend(is_animated.then(|| "only its first frame was read".to_owned()));
    Ok(())
}

/// Returns whether it is animated.
fn png(picture: &mut Picture, file: impl BufRead + Seek) -> Result<bool, png::DecodingError> {
    let reader = png::Decoder::new(file).read_info()?;
    let info = reader.info();
    let differs = |value: png::ScaledFloat, usual: f32| (value.into_value() - usual).abs() > 0.005;
    // In cICP, 1 is sRGB's primaries and 13 its curve.
    let is_other = info.gama_chunk.is_some_and(|gamma| differs(gamma, 1.0 / 2.2))
        || info.chrm_chunk.is_some_and(|primaries| differs(primaries.red.0, 0.64) || differs(primaries.green.0, 0.3))
        || info
            .coding_independent_code_points
            .is_some_and(|codes| (codes.color_primaries, codes.transfer_function) != (1, 13));
    if is_other && info.srgb.is_none() && picture.icc.is_none() {
        picture
            .notes
            .push("it states a gamma or primaries other than sRGB's, which are neither applied nor kept".to_owned());
    }
    Ok(info.is_animated())
}

/// A version 5 header may point to an embedded profile.
fn bmp_profile(mut file: impl Read + Seek) -> Option<Vec<u8>> {
    const FILE_HEADER: u64 = 14;
    let (mut header, mut icc) = ([[0; 4]; 31], Vec::new());
    file.seek(SeekFrom::Start(FILE_HEADER)).and_then(|_| file.read_exact(header.as_flattened_mut())).ok()?;
    let [size, offset, length] = [0, 28, 29].map(|word| u64::from(u32::from_le_bytes(header[word])));
    (size >= 124 && &header[14] == b"DEBM").then_some(())?;
    file.seek(SeekFrom::Start(FILE_HEADER + offset)).and_then(|_| file.take(length).read_to_end(&mut icc)).ok()?;
    Some(icc)
}
