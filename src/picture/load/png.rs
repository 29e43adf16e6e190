//! PNG, with its color chunks and its palette.

use super::limits::check_size;
use super::samples::Samples;
use super::{Cause, FIRST_FRAME_NOTE};
use crate::picture::metadata::{Dpi, PNG_XMP_KEYWORD, Part};
use crate::picture::profile::tagged::{HDR_WHITE, TaggedSpace};
use crate::picture::{Indexed, Picture};
use png::{BitDepth, ColorType, Decoder, Info, Limits, Transformations, Unit};
use std::io::{BufRead, Seek};
use std::sync::Arc;

/// For the chunks other than pixels, and for a row.
const MAX_BUFFER_BYTES: usize = 1 << 28;

pub fn read(file: impl BufRead + Seek) -> Result<Picture, Cause> {
    let mut decoder = Decoder::new_with_limits(file, Limits { bytes: MAX_BUFFER_BYTES });
    let header = decoder.read_header_info()?;
    let (size, is_indexed) = ([header.width, header.height], header.color_type == ColorType::Indexed);
    // There is room for added alpha, or for a second copy while the picture is turned or converted.
    check_size(size[0], size[1], if is_indexed { 8 } else { 2 * header.bytes_per_pixel() })?;
    decoder.set_transformations(if is_indexed { Transformations::IDENTITY } else { Transformations::EXPAND });
    let mut reader = decoder.read_info()?;
    let length = reader.output_buffer_size().ok_or(Cause::OutOfMemory(size[0].into(), size[1].into()))?;
    let (color, depth) = reader.output_color_type();

    let mut picture = if depth == BitDepth::Sixteen {
        let mut values = vec![0_u16; length / 2];
        reader.next_frame(bytemuck::cast_slice_mut(&mut values))?;
        values.iter_mut().for_each(|value| *value = u16::from_be(*value));
        Samples { size, channels: color.samples(), values }.into_image().into()
    } else {
        let mut values = vec![0_u8; length];
        reader.next_frame(&mut values)?;
        if is_indexed {
            from_indices(&values, reader.info())?
        } else {
            Samples { size, channels: color.samples(), values }.into_image().into()
        }
    };
    // Metadata may follow the pixels. They are whole by now, so a missing end does no harm.
    _ = reader.finish();
    read_color_space(&mut picture, reader.info());
    read_metadata(&mut picture, reader.info());
    if reader.info().animation_control.is_some_and(|animation| animation.num_frames > 1) {
        picture.note(FIRST_FRAME_NOTE);
    }
    Ok(picture)
}

fn from_indices(packed: &[u8], info: &Info) -> Result<Picture, Cause> {
    let (size, bits) = ([info.width, info.height], info.bit_depth as usize);
    let width = info.width as usize;
    let index = |row: &[u8], x: usize| row[x * bits / 8] << (x * bits % 8) >> (8 - bits);
    let rows = packed.chunks_exact((width * bits).div_ceil(8));
    let indices: Vec<u8> = rows.flat_map(|row| (0..width).map(move |x| index(row, x))).collect();

    let colors = info.palette.as_deref().ok_or_else(|| Cause::undecodable("it has no palette"))?.as_chunks::<3>().0;
    let (alphas, channels) = info.trns.as_deref().map_or((&[][..], 3), |alphas| (alphas, 4));
    // An index past the palette is opaque black, as the standard asks.
    let count = colors.len().min(1 << bits).max(indices.iter().max().map_or(0, |&index| usize::from(index) + 1));
    let entry = |at: usize| {
        let [red, green, blue] = colors.get(at).copied().unwrap_or_default();
        [red, green, blue, alphas.get(at).copied().unwrap_or(255)].into_iter().take(channels)
    };
    let palette: Vec<u8> = (0..count).flat_map(entry).collect();
    let mut values = Vec::with_capacity(indices.len() * channels);
    for &index in &indices {
        values.extend_from_slice(&palette[usize::from(index) * channels..][..channels]);
    }
    let indexed = Indexed {
        palette: Samples { size: [count as u32, 1], channels, values: palette }.into_image(),
        indices: Samples { size, channels: 1, values: indices }.into_image(),
        depth: info.bit_depth,
    };
    Ok(Picture { indexed: Some(indexed), ..Samples { size, channels, values }.into_image().into() })
}

/// The standard ranks the chunks: `cICP`, then `iCCP`, then `sRGB`, then `gAMA` and `cHRM`.
fn read_color_space(picture: &mut Picture, info: &Info) {
    let cicp = info.coding_independent_code_points.map(|codes| {
        let is_full_range = codes.is_video_full_range_image.into();
        [codes.color_primaries, codes.transfer_function, codes.matrix_coefficients, is_full_range]
    });
    picture.metadata.cicp = cicp;
    if let Some(cicp @ [primaries, transfer, ..]) = cicp {
        match TaggedSpace::from_cicp(cicp) {
            Some(space) => return apply(picture, &space),
            None => picture.note(format!(
                "its cICP chunk (primaries {primaries}, transfer function {transfer}) is not supported, and was ignored"
            )),
        }
    }
    picture.icc = info.icc_profile.as_deref().map(Vec::from);
    if picture.icc.is_some() || info.srgb.is_some() {
        return;
    }
    let chromaticities = info
        .chrm_chunk
        .map(|chunk| [chunk.white, chunk.red, chunk.green, chunk.blue].map(|(x, y)| [x.into_value(), y.into_value()]));
    if let Some(space) = TaggedSpace::from_gamma(info.gama_chunk.map(|gamma| gamma.into_value()), chromaticities) {
        apply(picture, &space);
        picture.note(if picture.profile.is_some() {
            "its gamma or primaries (gAMA, cHRM) are not sRGB's; they were applied, which some programs do not do"
        } else {
            "its gamma or primaries (gAMA, cHRM) cannot be used, so sRGB is assumed"
        });
    }
}

fn apply(picture: &mut Picture, space: &TaggedSpace) {
    picture.profile = space.profile().map(Arc::new);
    if picture.profile.is_some() {
        picture.icc = space.icc(picture.pixels.color().has_color());
    }
    if space.is_hdr() {
        picture.note(format!("it is HDR, and was read with white at {HDR_WHITE} cd/m²"));
    }
}

fn read_metadata(picture: &mut Picture, info: &Info) {
    if let Some(exif) = &info.exif_metadata {
        picture.set_exif(exif);
    }
    let metadata = &mut picture.metadata;
    let density = info.pixel_dims.filter(|density| density.unit == Unit::Meter);
    metadata.dpi = density.and_then(|density| Dpi::from_per_meter([density.xppu, density.yppu]));

    // Compressed text is unpacked within the library's limit for each chunk.
    let plain = info.uncompressed_latin1_text.iter().map(|chunk| (&chunk.keyword, Ok(chunk.text.clone())));
    let compressed = info.compressed_latin1_text.iter().map(|chunk| {
        let mut chunk_copy = chunk.clone();
        (&chunk.keyword, chunk_copy.decompress_text().and_then(|()| chunk_copy.get_text()))
    });
    let international = info.utf8_text.iter().map(|chunk| {
        let mut chunk_copy = chunk.clone();
        (&chunk.keyword, chunk_copy.decompress_text().and_then(|()| chunk_copy.get_text()))
    });
    let mut total = 0;
    for (keyword, text) in plain.chain(compressed).chain(international) {
        total += text.as_ref().map_or(0, String::len);
        match text {
            Ok(text) if keyword == PNG_XMP_KEYWORD => metadata.xmp = Some(text.into_bytes()),
            // ImageMagick's hexadecimal copies of other metadata would contradict the reset orientation.
            Ok(text) if !keyword.starts_with("Raw profile type") => metadata.text.push((keyword.clone(), text)),
            _ => _ = metadata.dropped.insert(Part::Text),
        }
        if total > MAX_BUFFER_BYTES / 8 {
            metadata.dropped.insert(Part::Text);
            break;
        }
    }
}
