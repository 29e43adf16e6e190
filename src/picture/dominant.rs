//! Dominant colors, by k-means in Oklab. Nothing is random, so every run gives the same.

use super::{Picture, Texels};
use crate::color::matrix::Vec3;
use crate::color::{Color, Space};
use rayon::prelude::*;

pub const USUAL_COUNT: u16 = 8;
/// Pixels are first gathered by this many leading bits of each channel.
const BITS: usize = 5;
const ROUNDS: usize = 24;

/// The mean Oklab color and the weight of each group of like pixels.
pub struct Histogram(Vec<(Vec3, f64)>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cluster {
    pub color: Color,
    /// Of the picture, from 0 to 1.
    pub share: f64,
}

fn squared_distance(a: Vec3, b: Vec3) -> f64 {
    (0..3).map(|i| (a[i] - b[i]).powi(2)).sum()
}

impl Histogram {
    /// Each pixel counts by its alpha, so transparent ones do not.
    pub fn of(picture: &Picture) -> Self {
        let (texels, [width, height]) = (Texels::of(&picture.pixels), picture.size().map(|side| side as usize));
        let empty = || vec![[0_u64; 4]; 1 << (3 * BITS)];
        // Integer sums do not depend on how the work was split.
        let add_row = |mut bins: Vec<[u64; 4]>, y| {
            for [r, g, b, alpha] in (0..width).map(|x| texels.get(x, y).map(u64::from)) {
                let bin =
                    &mut bins[[r, g, b].iter().fold(0, |index, value| index << BITS | (value >> (16 - BITS)) as usize)];
                *bin = [bin[0] + r * alpha, bin[1] + g * alpha, bin[2] + b * alpha, bin[3] + alpha];
            }
            bins
        };
        let join = |a: Vec<[u64; 4]>, b: Vec<[u64; 4]>| {
            a.iter().zip(b).map(|(a, b)| [0, 1, 2, 3].map(|i| a[i] + b[i])).collect()
        };
        let bins =
            (0..height).into_par_iter().with_min_len(height.div_ceil(16)).fold(empty, add_row).reduce(empty, join);
        let point = |[r, g, b, weight]: [f64; 4]| {
            (picture.color_of([r, g, b].map(|sum| sum / weight / 65535.0)).to_vec3(Space::Oklab), weight)
        };
        Self(bins.into_iter().filter(|bin| bin[3] > 0).map(|bin| point(bin.map(|sum| sum as f64))).collect())
    }

    /// Each new centre goes where weight times squared distance from the others is greatest.
    fn seeds(&self, count: usize) -> Vec<Vec3> {
        let (mut centres, mut distances) = (Vec::new(), vec![100.0; self.0.len()]);
        while centres.len() < count.min(self.0.len()) {
            let scores = self.0.iter().zip(&distances).map(|(&(point, weight), distance)| (point, weight * distance));
            let Some((centre, _)) = scores.max_by(|a, b| a.1.total_cmp(&b.1)) else { break };
            distances
                .iter_mut()
                .zip(&self.0)
                .for_each(|(distance, &(point, _))| *distance = squared_distance(point, centre).min(*distance));
            centres.push(centre);
        }
        centres
    }

    /// At most `count` colors, the most common first.
    pub fn dominant(&self, count: u16) -> Vec<Cluster> {
        let mut clusters: Vec<(Vec3, f64)> = self.seeds(count.into()).into_iter().map(|centre| (centre, 0.0)).collect();
        for _ in 0..ROUNDS {
            let nearest = |&(point, _): &(Vec3, f64)| {
                let distances = clusters.iter().map(|&(centre, _)| squared_distance(point, centre));
                distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index)
            };
            let mut sums = vec![([0.0; 3], 0.0); clusters.len()];
            for (index, (point, weight)) in self.0.par_iter().map(nearest).collect::<Vec<_>>().into_iter().zip(&self.0)
            {
                let (sum, total) = sums[index];
                sums[index] = ([0, 1, 2].map(|i| sum[i] + point[i] * weight), total + weight);
            }
            let moved: Vec<_> = sums
                .into_iter()
                .filter(|&(_, total)| total > 0.0)
                .map(|(sum, total)| (sum.map(|v| v / total), total))
                .collect();
            if std::mem::replace(&mut clusters, moved) == clusters {
                break;
            }
        }
        clusters.sort_by(|a, b| b.1.total_cmp(&a.1));
        let total: f64 = clusters.iter().map(|&(_, weight)| weight).sum();
        let cluster = |(centre, weight): (Vec3, f64)| {
            let color = Color::from_vec3(Space::Oklab, centre);
            Cluster {
                color: if color.in_srgb() { Color::from_rgba8(color.to_rgba8()) } else { color },
                share: weight / total,
            }
        };
        clusters.into_iter().map(cluster).collect()
    }
}
