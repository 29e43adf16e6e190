//! Finds inks: the colors of flat areas, as in a logo or a screenshot.

use super::pixels::{Pixels, Stored, Weighted, distance};

const MAX_INKS: usize = 256;
/// A picture with no more colors than this was drawn with a palette, so it has neither gradients nor noise.
pub const FEW_COLORS: usize = 32;
/// In steps: how far resampling and compression make a color stray from an ink, or from a blend of two.
pub const STRAY: f64 = 40.0;
/// Colors within this many steps may be bands of one gradient, or one ink with noise.
const NEAR: f64 = 12.0;
/// A flat color with this many others near it is a band of a gradient, unless it outweighs them.
const GRADIENT_BANDS: usize = 5;
const NEIGHBOURS: [[isize; 2]; 8] = [[-1, 0], [1, 0], [0, -1], [0, 1], [-1, -1], [1, -1], [-1, 1], [1, 1]];

pub struct Survey {
    /// The most common first.
    pub inks: Vec<Weighted>,
    pub others: Vec<Weighted>,
}

struct Candidate {
    stored: Stored,
    weight: f64,
    /// Of the pixels whose neighbours all have the same color.
    flat_weight: f64,
}

pub fn survey(pixels: &Pixels) -> Survey {
    // A strip of swatches may have one pixel for each, and no room for edges.
    let [width, height] = pixels.size;
    let is_strip = width.min(height) <= 2 || width * height <= 64;
    let counts = pixels.count(|place, stored, _| {
        usize::from(is_strip || NEIGHBOURS.iter().all(|&offset| pixels.neighbour(place, offset) == Some(stored)))
    });
    let total: f64 = counts.iter().map(|(_, [rough, flat])| rough + flat).sum();
    let mut candidates: Vec<_> = counts
        .iter()
        .map(|&(stored, [rough, flat])| Candidate { stored, weight: rough + flat, flat_weight: flat })
        .filter(|candidate| candidate.flat_weight >= 0.1 * candidate.weight)
        .collect();
    candidates.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    candidates.truncate(16 * MAX_INKS);

    let has_few_colors = counts.len() <= FEW_COLORS && !pixels.is_lossy;
    let is_ink =
        |candidate: &&Candidate| has_few_colors || stands_alone(candidate, &candidates, total, pixels.is_lossy);
    let inks: Vec<_> = candidates
        .iter()
        .take(MAX_INKS)
        .filter(is_ink)
        .map(|ink| Weighted { stored: ink.stored, weight: ink.weight })
        .collect();
    let others = counts
        .into_iter()
        .filter(|(stored, _)| inks.iter().all(|ink| ink.stored != *stored))
        .map(|(stored, [rough, flat])| Weighted { stored, weight: rough + flat })
        .collect();
    Survey { inks, others }
}

/// Whether a flat color is more than a band of a gradient, or a patch that noise happened to leave even.
fn stands_alone(candidate: &Candidate, all: &[Candidate], total: f64, is_lossy: bool) -> bool {
    let is_mostly_flat = candidate.flat_weight >= 0.5 * candidate.weight;
    let covers = |share: f64| is_mostly_flat && candidate.flat_weight >= share * total;
    if covers(0.05) {
        return true;
    }
    let weights_within = |steps: f64| {
        let is_near = move |other: &&Candidate| distance(other.stored, candidate.stored) <= steps;
        all.iter().filter(is_near).filter(|other| other.stored != candidate.stored).map(|other| other.weight)
    };
    let is_band =
        weights_within(NEAR).count() >= GRADIENT_BANDS && weights_within(NEAR).sum::<f64>() > candidate.weight;
    // Compression leaves small flat patches around a true ink, and resampling leaves thin flat lines.
    let is_overshadowed = weights_within(if is_lossy { STRAY } else { NEAR }).any(|weight| weight > candidate.weight);
    let is_noise = match (is_lossy, is_overshadowed) {
        (true, true) => !covers(0.01),
        (true, false) => candidate.flat_weight < 16.0,
        (false, true) => !is_mostly_flat,
        (false, false) => false,
    };
    !is_band && !is_noise
}
