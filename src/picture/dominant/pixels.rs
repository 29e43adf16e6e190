//! Looks at a picture's pixels and their neighbours, and counts colors.

use crate::color::matrix::Vec3;
use crate::picture::{Picture, Texels};
use rayon::prelude::*;

/// A larger picture is sampled.
const MAX_SAMPLES: usize = 1 << 20;

/// Red, green and blue as the picture stores them, on a 16-bit scale.
pub type Stored = [u16; 3];
pub type Place = [usize; 2];

#[derive(Clone, Copy)]
pub struct Weighted {
    pub stored: Stored,
    /// In sampled pixels, each counted by its alpha.
    pub weight: f64,
}

/// In steps of an 8-bit channel, which is the unit of every distance between stored colors.
pub fn steps([r, g, b]: Stored) -> Vec3 {
    [f64::from(r) / 257.0, f64::from(g) / 257.0, f64::from(b) / 257.0]
}

pub fn squared_distance(a: Vec3, b: Vec3) -> f64 {
    let (x, y, z) = (a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    x * x + y * y + z * z
}

pub fn distance(a: Stored, b: Stored) -> f64 {
    squared_distance(steps(a), steps(b)).sqrt()
}

/// The cell that holds a color, in a grid of `bits` bits a channel.
pub fn cell([r, g, b]: Stored, bits: u32) -> usize {
    let leading = |value: u16| usize::from(value >> (16 - bits));
    leading(r) << (2 * bits) | leading(g) << bits | leading(b)
}

/// One color for each cell, with the weight of them all. It is the most common; of several, the nearest to the mean.
pub fn gather(colors: &[Weighted], bits: u32) -> Vec<Weighted> {
    let mut sorted: Vec<_> = colors.iter().map(|color| (cell(color.stored, bits), color)).collect();
    sorted.sort_by_key(|&(cell, _)| cell);
    let summarize = |members: &[(usize, &Weighted)]| {
        let members = || members.iter().map(|&(_, color)| color);
        let weight: f64 = members().map(|color| color.weight).sum();
        let mean = [0, 1, 2].map(|axis| members().map(|color| steps(color.stored)[axis] * color.weight / weight).sum());
        let rank = |color: &Weighted| color.weight - 1e-6 * squared_distance(steps(color.stored), mean);
        members().max_by(|a, b| rank(a).total_cmp(&rank(b))).map(|color| Weighted { stored: color.stored, weight })
    };
    sorted.chunk_by(|a, b| a.0 == b.0).filter_map(summarize).collect()
}

pub struct Pixels<'a> {
    texels: Texels<'a>,
    pub size: [usize; 2],
    /// Whether compression has left noise around edges.
    pub is_lossy: bool,
}

impl<'a> Pixels<'a> {
    pub fn of(picture: &'a Picture) -> Self {
        let size = picture.size().map(|side| side as usize);
        Self { texels: Texels::of(&picture.pixels), size, is_lossy: picture.jpeg.is_some() }
    }

    /// The color some way from a place, or `None` if that is transparent. The picture's edge repeats.
    pub fn neighbour(&self, [x, y]: Place, [right, down]: [isize; 2]) -> Option<Stored> {
        let (x, y) = (x.saturating_add_signed(right), y.saturating_add_signed(down));
        let [r, g, b, alpha] = self.texels.get(x.min(self.size[0] - 1), y.min(self.size[1] - 1));
        (alpha > 0).then_some([r, g, b])
    }

    /// The weight of each color, apart for each of the `N` classes that `classify` puts pixels in.
    pub fn count<const N: usize>(
        &self,
        classify: impl Fn(Place, Stored, u16) -> usize + Sync,
    ) -> Vec<(Stored, [f64; N])> {
        let [width, height] = self.size;
        let spacing = (width * height).div_ceil(MAX_SAMPLES).saturating_sub(1).isqrt() + 1;
        // Each color with its class, packed for sorting, and a sum of alpha. Integer sums do not depend on their order.
        let count_row = |row: usize| {
            let mut runs: Vec<(u64, u64)> = Vec::new();
            for column in 0..width.div_ceil(spacing) {
                // A scattered place in each square, so that the samples do not fall into step with a pattern.
                let hash = ((row as u64) << 32 | column as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
                let hash = (hash ^ hash >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
                let x = column * spacing + (hash >> 48) as usize % spacing;
                let y = row * spacing + (hash >> 32 & 0xffff) as usize % spacing;
                let [r, g, b, alpha] = if x < width && y < height { self.texels.get(x, y) } else { [0; 4] };
                if alpha > 0 {
                    let class = classify([x, y], [r, g, b], alpha) as u64;
                    let key = u64::from(r) << 48 | u64::from(g) << 32 | u64::from(b) << 16 | class;
                    match runs.last_mut() {
                        Some((last, sum)) if *last == key => *sum += u64::from(alpha),
                        _ => runs.push((key, alpha.into())),
                    }
                }
            }
            runs
        };
        let mut runs: Vec<_> = (0..height.div_ceil(spacing)).into_par_iter().flat_map_iter(count_row).collect();
        runs.par_sort_unstable_by_key(|&(key, _)| key);
        let total = |runs: &[(u64, u64)]| {
            let (key, mut sums) = (runs[0].0, [0; N]);
            runs.iter().for_each(|&(key, sum)| sums[usize::from(key as u16)] += sum);
            ([(key >> 48) as u16, (key >> 32) as u16, (key >> 16) as u16], sums.map(|sum| sum as f64 / 65535.0))
        };
        runs.chunk_by(|a, b| a.0 >> 16 == b.0 >> 16).map(total).collect()
    }
}
