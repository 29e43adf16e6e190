//! Resamples the part of a picture that is on screen, so that the GPU never needs more than a screenful.

use super::{Picture, Texel, Texels};
use image::{DynamicImage, ImageBuffer, Rgba};
use rayon::prelude::*;

/// Which part of a picture a rectangle of screen pixels shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    /// The picture's coordinates at the rectangle's top left corner.
    pub origin: [f64; 2],
    /// Screen pixels for each pixel of the picture.
    pub zoom: f64,
}

/// A picture with its successive halves, for showing it small.
pub struct Pyramid {
    pub picture: Picture,
    halves: Vec<DynamicImage>,
}

/// The mean of four texels, in which a transparent one lends no color.
fn blend(texels: [Texel; 4], weights: [f32; 4]) -> Texel {
    let mut sum = [0.0; 4];
    for (texel, weight) in texels.iter().zip(weights) {
        let share = weight * (f32::from(texel[3]) + 1e-3);
        let terms = [f32::from(texel[0]), f32::from(texel[1]), f32::from(texel[2]), 1.0];
        sum = [0, 1, 2, 3].map(|i| sum[i] + terms[i] * share);
    }
    [sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], sum[3]].map(|value| (value + 0.5) as u16)
}

fn halve(image: &DynamicImage) -> DynamicImage {
    let (source, [right, bottom]) = (Texels::of(image), [image.width(), image.height()].map(|side| side as usize - 1));
    let mut half = ImageBuffer::<Rgba<u8>, _>::new(image.width().div_ceil(2), image.height().div_ceil(2));
    let stride = 4 * half.width() as usize;
    half.par_chunks_exact_mut(stride).enumerate().for_each(|(y, row)| {
        for (x, pixel) in row.as_chunks_mut().0.iter_mut().enumerate() {
            let corners = [(0, 0), (1, 0), (0, 1), (1, 1)]
                .map(|(dx, dy)| source.get((2 * x + dx).min(right), (2 * y + dy).min(bottom)));
            *pixel = blend(corners, [0.25; 4]).map(|value| ((u32::from(value) + 128) / 257) as u8);
        }
    });
    half.into()
}

impl Pyramid {
    pub fn new(picture: Picture) -> Self {
        let next = |image: &DynamicImage| (image.width().max(image.height()) > 128).then(|| halve(image));
        Self { halves: std::iter::successors(next(&picture.pixels), next).collect(), picture }
    }

    /// Rows of texels: the very pixels at a zoom of 1 or more, and smoothed below it.
    pub fn resample(&self, Window { origin, zoom }: Window, [width, height]: [u32; 2]) -> Vec<Texel> {
        let level = ((1.0 / zoom).log2().max(0.0) as usize).min(self.halves.len());
        let image = level.checked_sub(1).map_or(&self.picture.pixels, |at| &self.halves[at]);
        // For each screen column or row: the two of the level on either side, and the second's weight.
        let taps = |axis: usize, count: u32, side: u32| -> Vec<(usize, usize, f32)> {
            let tap = |pixel: u32| {
                let at = (origin[axis] + (f64::from(pixel) + 0.5) / zoom) / f64::from(1 << level);
                let at = if zoom >= 1.0 { at.floor() } else { at - 0.5 }.clamp(0.0, f64::from(side - 1));
                (at as usize, at.ceil() as usize, at.fract() as f32)
            };
            (0..count).map(tap).collect()
        };
        let (columns, rows, source) =
            (taps(0, width, image.width()), taps(1, height, image.height()), Texels::of(image));
        let mut texels = vec![[0; 4]; width as usize * height as usize];
        texels.par_chunks_exact_mut(width as usize).zip(rows).for_each(|(row, (top, bottom, v))| {
            for (texel, &(left, right, u)) in row.iter_mut().zip(&columns) {
                let corners =
                    || [(left, top), (right, top), (left, bottom), (right, bottom)].map(|(x, y)| source.get(x, y));
                *texel = if zoom >= 1.0 {
                    source.get(left, top)
                } else {
                    blend(corners(), [(1.0 - u) * (1.0 - v), u * (1.0 - v), (1.0 - u) * v, u * v])
                };
            }
        });
        texels
    }
}
