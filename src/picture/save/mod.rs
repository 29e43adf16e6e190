//! Writes pictures, keeping all that the format can hold and saying what it cannot.

mod huffman;
mod jpeg;
mod png;
mod tiff;

use super::{Layout, Picture, profile};
use crate::files::{self, Existing, WriteError};
use image::codecs::webp::WebPEncoder;
use image::{DynamicImage, ImageEncoder, ImageFormat};
use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
pub enum SaveError {
    #[error("{} names no picture format; end it in .png, .jpg, .webp, .gif, .bmp, .tiff or .tga", _0.display())]
    Format(PathBuf),
    #[error(transparent)]
    Write(#[from] WriteError),
}

/// Something that the format could not keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Loss {
    #[error("the format has 8 bits a channel, so 16 were rounded to 8")]
    Depth,
    #[error("the format has no alpha, so the picture was laid on white")]
    Alpha,
    #[error("the color profile could not be kept")]
    Profile,
    #[error("GIF has 256 colors and no partial transparency")]
    Indexed,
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
            .filter(ImageFormat::writing_enabled)
            .ok_or_else(|| SaveError::Format(path.to_owned()))?;
        existing.allows(path)?;
        Ok(Self { path, format, existing })
    }

    /// `quality` is for JPEG. Without one, a picture that came from a JPEG keeps its own.
    pub fn write(
        &self,
        Picture { mut pixels, icc, jpeg, .. }: Picture,
        quality: Option<u8>,
    ) -> Result<Vec<Loss>, SaveError> {
        use ImageFormat::{Bmp, Gif, Jpeg, Png, Tga, Tiff, WebP};
        let (had, format) = (Layout::of(&pixels), self.format);
        let layout = Layout {
            has_color: had.has_color || format == Gif || (had.has_alpha && matches!(format, Tiff | Bmp | Tga)),
            has_alpha: had.has_alpha && format != Jpeg,
            is_deep: had.is_deep && matches!(format, Png | Tiff),
        };
        let loses_alpha = had.has_alpha && !layout.has_alpha && {
            let mut rgba = pixels.into_rgba8();
            let is_translucent = lay_on_white(&mut rgba);
            pixels = rgba.into();
            is_translucent
        };
        let mut pixels = layout.convert(pixels);
        // The GIF encoder would make anything but a fully clear pixel opaque.
        if let Some(rgba) = pixels.as_mut_rgba8().filter(|_| format == Gif) {
            rgba.pixels_mut().for_each(|pixel| pixel[3] = if pixel[3] < 128 { 0 } else { 255 });
        }
        // WebP stores greys as RGB.
        let holds = |icc: &&[u8]| {
            matches!(format, Png | Jpeg | Tiff | WebP)
                && profile::is_for_grey(icc) != (layout.has_color || format == WebP)
        };
        let kept_icc = icc.as_deref().filter(holds);

        let usual = jpeg.unwrap_or_default();
        let settings = super::jpeg::Settings { quality: quality.unwrap_or(usual.quality), ..usual };
        files::write_atomically(self.path, self.existing, |file| match format {
            Png => png::write(&pixels, kept_icc, file),
            Jpeg => jpeg::write(&pixels, kept_icc, settings, file),
            Tiff => tiff::write(&pixels, kept_icc, file).map_err(io::Error::other),
            WebP => with_profile(WebPEncoder::new_lossless(file), &pixels, kept_icc),
            _ => pixels.write_to(file, format).map_err(io::Error::other),
        })?;
        let losses = [
            (Loss::Depth, had.is_deep && !layout.is_deep),
            (Loss::Alpha, loses_alpha),
            (Loss::Profile, icc.is_some() && kept_icc.is_none()),
            (Loss::Indexed, format == Gif),
        ];
        Ok(losses.into_iter().filter_map(|(loss, is_lost)| is_lost.then_some(loss)).collect())
    }
}

/// Returns whether any pixel was translucent.
fn lay_on_white(image: &mut image::RgbaImage) -> bool {
    let mut is_translucent = false;
    for [r, g, b, alpha] in image.as_chunks_mut().0 {
        is_translucent |= *alpha < 255;
        for channel in [r, g, b] {
            *channel = 255 - ((u32::from(255 - *channel) * u32::from(*alpha) + 127) / 255) as u8;
        }
    }
    is_translucent
}

fn with_profile(mut encoder: impl ImageEncoder, pixels: &DynamicImage, icc: Option<&[u8]>) -> io::Result<()> {
    icc.map(|icc| encoder.set_icc_profile(icc.to_vec())).transpose().map_err(io::Error::other)?;
    pixels.write_with_encoder(encoder).map_err(io::Error::other)
}
