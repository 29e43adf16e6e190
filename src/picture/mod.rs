//! Pictures: loading, viewing, adjusting and saving, and their dominant colors.

pub mod adjustment;
pub mod dominant;
mod jpeg;
pub mod kernel;
mod load;
mod metadata;
pub mod plane;
pub mod profile;
mod sample;
pub mod save;
pub mod selection;
pub mod view;

pub use adjustment::Adjustment;
pub use load::{EXTENSIONS, is_picture};

use crate::color::{Color, Space};
use image::DynamicImage;
use metadata::Metadata;
use profile::Profile;
use std::sync::Arc;

/// Upright pixels of 8 or 16 bits with straight alpha, as the file stored them.
#[derive(Clone)]
pub struct Picture {
    pub pixels: DynamicImage,
    /// The embedded ICC profile, to be written back.
    pub icc: Option<Vec<u8>>,
    /// How stored values become colors. `None` is sRGB.
    pub profile: Option<Arc<Profile>>,
    /// How the file was compressed, if it was a JPEG.
    pub jpeg: Option<jpeg::Settings>,
    /// The same pixels as a palette and indices, if the file was an indexed PNG.
    pub indexed: Option<Indexed>,
    pub metadata: Metadata,
    /// What was guessed, skipped or converted in reading it.
    pub notes: Vec<String>,
}

/// Adjusting the palette alone lets an indexed picture be saved with its indices unchanged.
#[derive(Clone)]
pub struct Indexed {
    /// One row of 8-bit RGB or RGBA.
    palette: DynamicImage,
    /// As 8-bit grey, whatever `depth` is.
    indices: DynamicImage,
    depth: png::BitDepth,
}

/// Red, green, blue and alpha on a 16-bit scale.
pub type Texel = [u16; 4];

impl From<DynamicImage> for Picture {
    fn from(pixels: DynamicImage) -> Self {
        Self {
            pixels,
            icc: None,
            profile: None,
            jpeg: None,
            indexed: None,
            metadata: Metadata::default(),
            notes: Vec::new(),
        }
    }
}

impl Picture {
    pub fn size(&self) -> [u32; 2] {
        [self.pixels.width(), self.pixels.height()]
    }

    /// The color that stored red, green and blue, from 0 to 1, stand for.
    pub fn color_of(&self, stored: [f64; 3]) -> Color {
        self.profile
            .as_ref()
            .map_or_else(|| Color::from_vec3(Space::Srgb, stored), |profile| profile.colors(&[stored])[0])
    }

    /// One full-resolution pixel as stored, from 0 to 1.
    pub fn stored_at(&self, [x, y]: [u32; 2]) -> [f64; 4] {
        Texels::of(&self.pixels).get(x as usize, y as usize).map(|value| f64::from(value) / 65535.0)
    }

    pub fn color_at(&self, pixel: [u32; 2]) -> Color {
        let [r, g, b, alpha] = self.stored_at(pixel);
        self.color_of([r, g, b]).with_alpha(alpha)
    }
}

/// Reads the pixels of any layout as [`Texel`]s.
#[derive(Clone, Copy)]
struct Texels<'a> {
    bytes: &'a [u8],
    width: usize,
    channels: usize,
    is_16_bit: bool,
}

impl<'a> Texels<'a> {
    fn of(image: &'a DynamicImage) -> Self {
        Self {
            bytes: image.as_bytes(),
            width: image.width() as usize,
            channels: image.color().channel_count().into(),
            is_16_bit: Layout::of(image).is_16_bit,
        }
    }

    #[inline]
    fn get(&self, x: usize, y: usize) -> Texel {
        let first = (y * self.width + x) * self.channels;
        let sample = |slot: usize| match self.is_16_bit {
            true => u16::from_ne_bytes([self.bytes[2 * (first + slot)], self.bytes[2 * (first + slot) + 1]]),
            false => u16::from(self.bytes[first + slot]) * 257,
        };
        match self.channels {
            1 => [sample(0), sample(0), sample(0), u16::MAX],
            2 => [sample(0), sample(0), sample(0), sample(1)],
            3 => [sample(0), sample(1), sample(2), u16::MAX],
            _ => [sample(0), sample(1), sample(2), sample(3)],
        }
    }
}

/// What a picture's pixels hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Layout {
    has_color: bool,
    has_alpha: bool,
    is_16_bit: bool,
}

impl Layout {
    fn of(image: &DynamicImage) -> Self {
        let color = image.color();
        Self {
            has_color: color.has_color(),
            has_alpha: color.has_alpha(),
            is_16_bit: color.bytes_per_pixel() > color.channel_count(),
        }
    }

    /// Gains color or alpha only if the adjustment needs them.
    fn fit_for(self, adjustment: &Adjustment) -> Self {
        Self {
            has_color: self.has_color || adjustment.colorize.is_some(),
            has_alpha: self.has_alpha || adjustment.is_keyed(),
            ..self
        }
    }

    fn convert(self, image: DynamicImage) -> DynamicImage {
        match (self.has_color, self.has_alpha, self.is_16_bit) {
            (false, false, false) => image.into_luma8().into(),
            (false, true, false) => image.into_luma_alpha8().into(),
            (true, false, false) => image.into_rgb8().into(),
            (true, true, false) => image.into_rgba8().into(),
            (false, false, true) => image.into_luma16().into(),
            (false, true, true) => image.into_luma_alpha16().into(),
            (true, false, true) => image.into_rgb16().into(),
            (true, true, true) => image.into_rgba16().into(),
        }
    }
}

#[cfg(test)]
mod tests;
