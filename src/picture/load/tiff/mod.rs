//! TIFF 6.0 and BigTIFF: what the first page's samples mean.
//!
//! The `tiff` crate panics on tiled planes, ignores the fill order, and refuses palettes, YCbCr and odd depths.

mod compression;
mod storage;

use super::Cause;
use super::samples::{Sample, Samples, YCbCr};
use crate::picture::Picture;
use crate::picture::metadata::Part;
use crate::picture::metadata::exif::{self, Exif};
use crate::picture::metadata::ifd::{Directory, tag};
use compression::Compression;
use storage::Storage;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Photometric {
    WhiteIsZero,
    BlackIsZero,
    Rgb,
    Palette,
    Cmyk,
    YCbCr,
}

impl Photometric {
    fn of(page: &Directory, storage: &Storage) -> Result<Self, Cause> {
        let is_subsampled = storage.compression != Compression::Jpeg && page.numbers(tag::YCBCR_SUBSAMPLING) != [1, 1];
        let unsupported = match page.number(tag::PHOTOMETRIC) {
            Some(0) => return Ok(Self::WhiteIsZero),
            None if storage.samples < 3 => return Ok(Self::BlackIsZero),
            Some(1) => return Ok(Self::BlackIsZero),
            Some(2) | None => return Ok(Self::Rgb),
            Some(3) if storage.bits > 8 => "TIFF with a palette of more than 256 colors",
            Some(3) => return Ok(Self::Palette),
            Some(5) if page.number(tag::INK_SET) == Some(2) || storage.samples < 4 => "TIFF with inks other than CMYK",
            Some(5) => return Ok(Self::Cmyk),
            Some(6) if is_subsampled || storage.bits != 8 => "TIFF in subsampled or 16-bit YCbCr",
            Some(6) => return Ok(Self::YCbCr),
            Some(8..=10) => "TIFF in Lab color",
            Some(32803 | 34892) => "camera raw",
            Some(32844 | 32845) => "TIFF in LogLuv color",
            Some(other) => return Err(Cause::Unsupported(format!("TIFF with photometric interpretation {other}"))),
        };
        Err(Cause::unsupported(unsupported))
    }

    fn channels(self) -> usize {
        match self {
            Self::WhiteIsZero | Self::BlackIsZero | Self::Palette => 1,
            Self::Rgb | Self::YCbCr => 3,
            Self::Cmyk => 4,
        }
    }
}

struct Alpha {
    /// Which of a pixel's samples it is.
    sample: usize,
    is_premultiplied: bool,
}

impl Alpha {
    fn of(page: &Directory, color_channels: usize, samples: usize) -> Option<Self> {
        const PREMULTIPLIED: u64 = 1;
        const STRAIGHT: u64 = 2;
        let mut kinds = page.numbers(tag::EXTRA_SAMPLES);
        // Some programs leave the tag out.
        if kinds.is_empty() && samples == color_channels + 1 {
            kinds.push(STRAIGHT);
        }
        let (sample, kind) =
            (color_channels..samples).zip(kinds).find(|&(_, kind)| matches!(kind, PREMULTIPLIED | STRAIGHT))?;
        Some(Self { sample, is_premultiplied: kind == PREMULTIPLIED })
    }
}

pub fn read(file: &[u8]) -> Result<Picture, Cause> {
    let page = Directory::first(file).ok_or(Cause::CutShort)?;
    // A raw file is a TIFF whose first page is only a thumbnail.
    let is_thumbnail = page.number(tag::SUBFILE_TYPE) == Some(1);
    if page.entry(tag::DNG_VERSION).is_some() || (is_thumbnail && page.entry(tag::SUB_IFDS).is_some()) {
        return Err(Cause::unsupported("camera raw"));
    }
    if page.missing.iter().any(|&missing| missing < tag::XMP || missing == tag::ICC_PROFILE) {
        return Err(Cause::CutShort);
    }
    let storage = Storage::of(&page)?;
    let mut picture = if storage.bits <= 8 { decode::<u8>(&page, &storage) } else { decode::<u16>(&page, &storage) }?;
    if storage.is_float {
        picture.note("its floating-point values were clipped to 0–1 and read as 16 bits");
    } else if storage.bits > 16 {
        picture.note(format!("its {}-bit values were read as 16 bits", storage.bits));
    }
    if page.next().is_some() {
        picture.note("only its first page was read");
    }

    let metadata = &mut picture.metadata;
    (metadata.exif, metadata.dpi) = (Exif::from_tiff(&page), page.dpi());
    metadata.xmp = page.bytes(tag::XMP).map(Vec::from);
    metadata.dropped.extend(exif::has_maker_note(&page).then_some(Part::MakerNote));
    metadata.dropped.extend(page.entry(tag::IPTC).or(page.entry(tag::PHOTOSHOP)).map(|_| Part::Photoshop));
    if let Some(orientation) = exif::orientation(&page) {
        picture.turn_upright(orientation);
    }
    Ok(picture)
}

fn decode<T: Sample>(page: &Directory, storage: &Storage) -> Result<Picture, Cause> {
    let photometric = Photometric::of(page, storage)?;
    if storage.samples < photometric.channels() {
        return Err(Cause::undecodable("it has too few samples a pixel for its kind of color"));
    }
    let alpha = Alpha::of(page, photometric.channels(), storage.samples);
    let wanted: Vec<usize> = (0..photometric.channels()).chain(alpha.as_ref().map(|alpha| alpha.sample)).collect();
    let mut samples = storage.read::<T>(page, &wanted)?;
    match photometric {
        Photometric::WhiteIsZero => samples.invert(1),
        Photometric::Palette => samples = look_up(&samples, &page.numbers(tag::COLOR_MAP), storage.bits)?,
        Photometric::YCbCr if storage.compression == Compression::Jpeg => samples.ycbcr_to_rgb(&YCbCr::JPEG),
        Photometric::YCbCr => samples.ycbcr_to_rgb(&YCbCr {
            weights: page.fractions(tag::YCBCR_COEFFICIENTS).map_or(YCbCr::JPEG.weights, |all| all.map(|v| v as f32)),
            ranges: page.fractions(tag::REFERENCE_BLACK_WHITE).map_or(YCbCr::JPEG.ranges, |all| all.map(|v| v as f32)),
        }),
        Photometric::BlackIsZero | Photometric::Rgb | Photometric::Cmyk => {}
    }
    if alpha.is_some_and(|alpha| alpha.is_premultiplied) {
        samples.unpremultiply();
    }
    let icc = page.bytes(tag::ICC_PROFILE);
    let mut picture = match photometric {
        Photometric::Cmyk => samples.cmyk_into_picture(icc),
        _ => Picture { icc: icc.map(Vec::from), ..samples.into_image().into() },
    };
    if wanted.len() < storage.samples {
        picture.note("its extra channels, which are not marked as alpha, were ignored");
    }
    Ok(picture)
}

/// Replaces each index, which was scaled like a grey, by its color. `map` has all the reds, then greens, then blues.
fn look_up<T: Sample>(indices: &Samples<T>, map: &[u64], bits: usize) -> Result<Samples<T>, Cause> {
    let (count, last_index) = (map.len() / 3, (1_usize << bits) - 1);
    if count <= last_index {
        return Err(Cause::undecodable("its palette is missing or too short"));
    }
    // The values should have 16 bits, but some programs write 8.
    let shift = if map.iter().all(|&value| value < 256) { 0 } else { 8 };
    let mut values = Vec::with_capacity(indices.values.len() / indices.channels * (indices.channels + 2));
    for pixel in indices.values.chunks_exact(indices.channels) {
        let index = (pixel[0].into() / T::MAX * last_index as f32).round() as usize;
        values.extend([0, 1, 2].map(|channel| T::from_f32((map[channel * count + index] >> shift) as f32)));
        values.extend_from_slice(&pixel[1..]);
    }
    Ok(Samples { size: indices.size, channels: indices.channels + 2, values })
}
