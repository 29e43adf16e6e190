//! A plane as a picture, computed on the CPU.

use super::save::{SaveError, Target};
use crate::color::plane::{DIMMED, Plane, pixel_place};
use crate::color::{Space, gamut, to_byte};
use crate::files::Existing;
use image::{DynamicImage, RgbImage};
use rayon::prelude::*;
use std::path::Path;

/// What colors outside sRGB fade towards: the ground of the dark theme.
const BACKDROP: f64 = 27.0 / 255.0;
/// A pixel on the edge of sRGB is sampled this many times each way.
const SAMPLES: u32 = 4;

pub fn save(plane: &Plane, side: u32, path: &Path, existing: Existing) -> Result<(), SaveError> {
    let target = Target::new(path, existing)?;
    target.write(DynamicImage::from(render(plane, side)).into(), None).map(drop)
}

fn render(plane: &Plane, side: u32) -> RgbImage {
    let rgb_at = |pixel, side| plane.at(pixel_place(pixel, [side; 2])).to_vec3(Space::Srgb);
    // How much of an outside pixel is inside, doubled so that the edge fades from fully lit, as on screen.
    let lit = |x: u32, y: u32| {
        let inside = |[dx, dy]: [u32; 2]| gamut::holds(rgb_at([x * SAMPLES + dx, y * SAMPLES + dy], side * SAMPLES));
        let is_near_edge = [[0, 0], [0, SAMPLES - 1], [SAMPLES - 1, 0], [SAMPLES - 1; 2]].into_iter().any(inside);
        let count = if is_near_edge {
            (0..SAMPLES * SAMPLES).filter(|i| inside([i % SAMPLES, i / SAMPLES])).count()
        } else {
            0
        };
        (2.0 * count as f64 / f64::from(SAMPLES * SAMPLES)).min(1.0)
    };
    let mut image = RgbImage::new(side, side);
    image.par_chunks_exact_mut(3 * side as usize).enumerate().for_each(|(y, row)| {
        for (x, pixel) in (0..).zip(row.as_chunks_mut().0) {
            let rgb = rgb_at([x, y as u32], side);
            let share = if gamut::holds(rgb) { 1.0 } else { DIMMED + (1.0 - DIMMED) * lit(x, y as u32) };
            *pixel = rgb.map(|v| to_byte(BACKDROP + (v.clamp(0.0, 1.0) - BACKDROP) * share));
        }
    });
    image
}
