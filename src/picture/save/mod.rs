//! Writes pictures, keeping all that the format can hold and saying what it cannot.

mod extras;
mod huffman;
mod jpeg;
mod png;
mod tiff;

use super::jpeg::Quantization;
use super::metadata::Part;
use super::{Layout, Picture};
use crate::files::{self, Existing, WriteError};
use extras::Extras;
use image::ImageFormat::{self, Bmp, Gif, Jpeg, Png, Qoi, Tga, Tiff, WebP};
use image::codecs::tga::TgaEncoder;
use image::{DynamicImage, RgbaImage};
use std::collections::HashSet;
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

/// The extensions of the formats that can be written.
pub const EXTENSIONS: [&str; 10] = ["png", "jpg", "jpeg", "webp", "gif", "bmp", "tif", "tiff", "tga", "qoi"];

#[derive(Debug, thiserror::Error)]
pub enum SaveError {
    #[error("{} names no picture format that can be written; end it in .{}", _0.display(), EXTENSIONS.join(", ."))]
    Format(PathBuf),
    #[error(transparent)]
    Write(#[from] WriteError),
}

/// Something that the saved file does not keep.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Loss {
    #[error("the format has 8 bits a channel, so 16 were rounded to 8")]
    Depth,
    #[error("the format has no alpha, so the picture was laid on white")]
    Alpha,
    #[error("the color profile could not be kept")]
    Profile,
    #[error("GIF has 256 colors and no partial transparency")]
    Indexed,
    #[error("the input's chroma sampling cannot be written, so a finer one was used")]
    Sampling,
    #[error("some metadata was dropped: {}", _0.iter().map(|part| format!("the {part}")).collect::<Vec<_>>().join(", "))]
    Metadata(Vec<Part>),
}

/// A file that may be written. Making one first refuses a bad name before any long work.
pub struct Target<'a> {
    path: &'a Path,
    format: ImageFormat,
    existing: Existing,
}

impl<'a> Target<'a> {
    pub fn new(path: &'a Path, existing: Existing) -> Result<Self, SaveError> {
        let format = ImageFormat::from_path(path)
            .ok()
            .filter(|format| format.extensions_str().iter().any(|extension| EXTENSIONS.contains(extension)))
            .ok_or_else(|| SaveError::Format(path.to_owned()))?;
        existing.allows(path)?;
        Ok(Self { path, format, existing })
    }

    /// `quality` is for JPEG. Without one, a picture that came from a JPEG keeps its own.
    pub fn write(&self, mut picture: Picture, quality: Option<u8>) -> Result<Vec<Loss>, SaveError> {
        let (format, mut losses) = (self.format, Vec::new());
        let pixels = fit_pixels(std::mem::take(&mut picture.pixels), format, &mut losses);
        let mut settings = picture.jpeg.take().unwrap_or_default();
        if let Some(quality) = quality {
            settings.quantization = Quantization::Quality(quality);
        }
        if format == Jpeg && jpeg::writable_sampling(settings.sampling) != settings.sampling {
            losses.push(Loss::Sampling);
        }
        let extras = &Extras::of(&picture, pixels.color().has_color(), format);
        files::write_atomically(self.path, self.existing, |file| match (format, &picture.indexed) {
            (Png, Some(indexed)) => png::write_indexed(indexed, extras, file),
            (Png, None) => png::write(pixels, extras, file),
            (Jpeg, _) => jpeg::write(&pixels, extras, &settings, file),
            (Tiff, _) => tiff::write(&pixels, extras, file).map_err(io::Error::other),
            (WebP, _) => write_webp(&pixels, extras, file),
            (Bmp, _) => write_bmp(&pixels, extras, file),
            // The encoder's runs cross rows, which the standard forbids and some programs refuse.
            (Tga, _) => pixels.write_with_encoder(TgaEncoder::new(file).disable_rle()).map_err(io::Error::other),
            _ => pixels.write_to(file, format).map_err(io::Error::other),
        })?;
        losses.extend(extras.losses(&picture, format));
        Ok(losses)
    }
}

/// Converts pixels to a layout that the format has.
fn fit_pixels(mut pixels: DynamicImage, format: ImageFormat, losses: &mut Vec<Loss>) -> DynamicImage {
    let had = Layout::of(&pixels);
    let layout = Layout {
        has_color: had.has_color
            || matches!(format, Gif | Qoi)
            || (had.has_alpha && matches!(format, Tiff | Bmp | Tga)),
        has_alpha: (had.has_alpha && format != Jpeg) || format == Gif,
        is_16_bit: had.is_16_bit && matches!(format, Png | Tiff),
    };
    if had.is_16_bit && !layout.is_16_bit {
        losses.push(Loss::Depth);
    }
    if had.has_alpha && !layout.has_alpha {
        let mut rgba = pixels.into_rgba8();
        losses.extend(lay_on_white(&mut rgba).then_some(Loss::Alpha));
        pixels = rgba.into();
    }
    let mut pixels = layout.convert(pixels);
    if let Some(rgba) = pixels.as_mut_rgba8().filter(|_| format == Gif) {
        losses.extend(fit_to_gif(rgba).then_some(Loss::Indexed));
    }
    pixels
}

/// Returns whether any pixel was translucent.
fn lay_on_white(image: &mut RgbaImage) -> bool {
    let mut is_translucent = false;
    for [r, g, b, alpha] in image.as_chunks_mut().0 {
        is_translucent |= *alpha < 255;
        for channel in [r, g, b] {
            *channel = 255 - ((u32::from(255 - *channel) * u32::from(*alpha) + 127) / 255) as u8;
        }
    }
    is_translucent
}

/// Rounds alpha, since the encoder would make anything but a fully clear pixel opaque. Returns whether the picture
/// has more than a GIF can hold.
fn fit_to_gif(image: &mut RgbaImage) -> bool {
    let (mut colors, mut is_lossy) = (HashSet::new(), false);
    for pixel in image.as_chunks_mut().0 {
        let [r, g, b, alpha] = *pixel;
        *pixel = if alpha < 128 { [0; 4] } else { [r, g, b, 255] };
        is_lossy = is_lossy || pixel[3] != alpha || (colors.insert(*pixel) && colors.len() > 256);
    }
    is_lossy
}

/// Lossless. `pixels` have 8 bits.
fn write_webp(pixels: &DynamicImage, extras: &Extras, out: impl Write) -> io::Result<()> {
    use image_webp::ColorType::{L8, La8, Rgb8, Rgba8};
    if pixels.width().max(pixels.height()) > 16384 {
        return Err(io::Error::other("a WebP has at most 16384 pixels a side"));
    }
    let mut encoder = image_webp::WebPEncoder::new(out);
    encoder.set_icc_profile(extras.icc.unwrap_or_default().to_vec());
    encoder.set_exif_metadata(extras.exif.map(|exif| exif.bytes().to_vec()).unwrap_or_default());
    encoder.set_xmp_metadata(extras.xmp.unwrap_or_default().to_vec());
    let color = [L8, La8, Rgb8, Rgba8][usize::from(pixels.color().channel_count()) - 1];
    encoder.encode(pixels.as_bytes(), pixels.width(), pixels.height(), color).map_err(io::Error::other)
}

fn write_bmp(pixels: &DynamicImage, extras: &Extras, mut out: impl Write + Seek) -> io::Result<()> {
    /// Where the header has pixels per meter, which the encoder leaves at zero.
    const DENSITY: u64 = 38;
    pixels.write_to(&mut out, Bmp).map_err(io::Error::other)?;
    if let Some(dpi) = extras.dpi {
        out.seek(SeekFrom::Start(DENSITY))?;
        out.write_all(dpi.per_meter().map(u32::to_le_bytes).as_flattened())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests;
