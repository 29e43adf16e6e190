//! A picture that the program draws itself, to try the adjustments on.

use super::Picture;
use crate::color::matrix::{Vec3, dot};
use crate::color::space::hue::hsv2rgb;
use crate::color::to_byte;
use image::{DynamicImage, Rgb, RgbImage};

const SIZE: [u32; 2] = [960, 640];
/// Each ball's centre and radius, in heights of the picture, and its hue in degrees. The last is in front.
const BALLS: [([f64; 2], f64, f64); 6] = [
    ([0.52, 0.50], 0.13, 275.0),
    ([0.98, 0.49], 0.15, 48.0),
    ([1.27, 0.62], 0.12, 178.0),
    ([0.27, 0.63], 0.16, 118.0),
    ([0.68, 0.69], 0.19, 356.0),
    ([1.06, 0.80], 0.12, 218.0),
];
/// Towards the light, with y downwards.
const LIGHT: Vec3 = [-0.45, -0.6, 0.66];

fn mix(a: Vec3, b: Vec3, share: f64) -> Vec3 {
    [0, 1, 2].map(|i| a[i] + (b[i] - a[i]) * share.clamp(0.0, 1.0))
}

/// Glossy balls on a pale floor, under an evening sky.
fn scene([x, y]: [f64; 2]) -> Vec3 {
    let sky = mix([0.24, 0.42, 0.74], [0.98, 0.80, 0.62], y / 0.52);
    let mut rgb = mix(sky, mix([0.78, 0.76, 0.74], [0.52, 0.51, 0.52], (y - 0.52) / 0.48), (y - 0.515) / 0.01);
    for ([cx, cy], radius, _) in BALLS {
        let away =
            ((x - cx - 0.3 * radius) / (1.15 * radius)).powi(2) + ((y - cy - 0.95 * radius) / (0.25 * radius)).powi(2);
        rgb = mix(rgb, [0.12, 0.12, 0.15], 0.7 * (-away).exp());
    }
    for ([cx, cy], radius, hue) in BALLS {
        let [u, v] = [(x - cx) / radius, (y - cy) / radius];
        let coverage = (1.0 - u.hypot(v)) * radius * f64::from(SIZE[1]) + 0.5;
        if coverage > 0.0 {
            let lit = dot([u, v, (1.0 - u * u - v * v).max(0.0).sqrt()], LIGHT).max(0.0);
            let body = hsv2rgb([hue / 360.0, 0.9 - 0.2 * lit, 0.28 + 0.68 * lit]);
            rgb = mix(rgb, mix(body, [1.0; 3], 0.85 * lit.powi(60)), coverage);
        }
    }
    rgb
}

impl Picture {
    pub fn sample() -> Self {
        let pixel = |x, y| Rgb(scene([x, y].map(|v| (f64::from(v) + 0.5) / f64::from(SIZE[1]))).map(to_byte));
        DynamicImage::from(RgbImage::from_fn(SIZE[0], SIZE[1], pixel)).into()
    }
}
