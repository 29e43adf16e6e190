//! Decoded samples that are not yet straight RGB: premultiplied, inverted, YCbCr or CMYK.

use crate::picture::Picture;
use crate::picture::profile::press::Press;
use image::{DynamicImage, ImageBuffer};
use rayon::prelude::*;

/// A sample of 8 or 16 bits.
pub trait Sample: Copy + Default + Send + Sync + Into<f32> {
    const MAX: f32;

    /// Rounds and clamps.
    fn from_f32(value: f32) -> Self;

    /// `None` unless there are one to four channels.
    fn image(samples: Samples<Self>) -> Option<DynamicImage>;
}

macro_rules! sample {
    ($type:ty, $grey:ident, $grey_alpha:ident, $rgb:ident, $rgba:ident) => {
        impl Sample for $type {
            const MAX: f32 = <$type>::MAX as f32;

            fn from_f32(value: f32) -> Self {
                (value + 0.5) as Self
            }

            fn image(Samples { size: [width, height], channels, values }: Samples<Self>) -> Option<DynamicImage> {
                match channels {
                    1 => ImageBuffer::from_raw(width, height, values).map(DynamicImage::$grey),
                    2 => ImageBuffer::from_raw(width, height, values).map(DynamicImage::$grey_alpha),
                    3 => ImageBuffer::from_raw(width, height, values).map(DynamicImage::$rgb),
                    4 => ImageBuffer::from_raw(width, height, values).map(DynamicImage::$rgba),
                    _ => None,
                }
            }
        }
    };
}

sample!(u8, ImageLuma8, ImageLumaA8, ImageRgb8, ImageRgba8);
sample!(u16, ImageLuma16, ImageLumaA16, ImageRgb16, ImageRgba16);

/// How YCbCr was derived from RGB, in the terms of TIFF 6.0, section 21.
pub struct YCbCr {
    /// The weights of red, green and blue in luma.
    pub weights: [f32; 3],
    /// The 8-bit codes for zero and for full scale, of Y, Cb and Cr.
    pub ranges: [f32; 6],
}

impl YCbCr {
    pub const JPEG: Self = Self { weights: [0.299, 0.587, 0.114], ranges: [0.0, 255.0, 128.0, 255.0, 128.0, 255.0] };
}

/// Interleaved channels. Alpha, if there is any, is the last.
pub struct Samples<T> {
    pub size: [u32; 2],
    pub channels: usize,
    pub values: Vec<T>,
}

impl<T: Sample> Samples<T> {
    fn each_pixel(&mut self, change: impl Fn(&mut [T]) + Sync) {
        let channels = self.channels;
        self.values.par_chunks_mut(channels << 14).for_each(|part| part.chunks_exact_mut(channels).for_each(&change));
    }

    pub fn unpremultiply(&mut self) {
        self.each_pixel(|pixel| {
            let Some((&mut alpha, color)) = pixel.split_last_mut() else { return };
            color.iter_mut().for_each(|value| *value = T::from_f32((*value).into() * T::MAX / alpha.into()));
        });
    }

    /// Inverts the first `count` channels.
    pub fn invert(&mut self, count: usize) {
        self.each_pixel(|pixel| {
            pixel[..count].iter_mut().for_each(|value| *value = T::from_f32(T::MAX - (*value).into()))
        });
    }

    /// Converts the first three channels, which have 8 bits.
    pub fn ycbcr_to_rgb(&mut self, YCbCr { weights, ranges }: &YCbCr) {
        self.each_pixel(|pixel| {
            let share = |at: usize| (pixel[at].into() - ranges[2 * at]) / (ranges[2 * at + 1] - ranges[2 * at]);
            let luma = 255.0 * share(0);
            let blue = luma + 127.0 * share(1) * (2.0 - 2.0 * weights[2]);
            let red = luma + 127.0 * share(2) * (2.0 - 2.0 * weights[0]);
            let green = (luma - weights[0] * red - weights[2] * blue) / weights[1];
            pixel[..3].copy_from_slice(&[red, green, blue].map(T::from_f32));
        });
    }

    /// The samples are grey or RGB, with or without alpha.
    pub fn into_image(self) -> DynamicImage {
        T::image(self).expect("the decoder gave whole pixels of one to four channels")
    }

    /// The first four channels are amounts of ink. The result is in sRGB, with a note that says how it got there.
    pub fn cmyk_into_picture(self, icc: Option<&[u8]>) -> Picture {
        let press = icc.and_then(Press::new);
        let to_rgb = |inks: &[[f32; 4]]| match &press {
            Some(press) => press.to_srgb(inks),
            None => inks.iter().map(|&[c, m, y, k]| [c, m, y].map(|ink| (1.0 - ink) * (1.0 - k))).collect(),
        };

        let (width, channels) = (self.size[0] as usize, self.channels - 1);
        let mut values = vec![T::default(); self.values.len() / self.channels * channels];
        values.par_chunks_mut(width * channels).zip(self.values.par_chunks(width * self.channels)).for_each(
            |(out, row)| {
                let pixels = || row.chunks_exact(self.channels);
                let inks: Vec<_> = pixels().map(|pixel| [0, 1, 2, 3].map(|ink| pixel[ink].into() / T::MAX)).collect();
                for ((out, rgb), pixel) in out.chunks_exact_mut(channels).zip(to_rgb(&inks)).zip(pixels()) {
                    out[..3].copy_from_slice(&rgb.map(|value| T::from_f32(value * T::MAX)));
                    out[3..].copy_from_slice(&pixel[4..]);
                }
            },
        );
        let mut picture = Picture::from(Samples { size: self.size, channels, values }.into_image());
        picture.note(if press.is_some() {
            "its CMYK was converted to sRGB through its color profile"
        } else {
            "its CMYK has no usable color profile, so it was converted to RGB by the plain formula; a print would differ"
        });
        picture
    }
}
