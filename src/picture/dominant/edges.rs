//! The pixels beside inks. Most only blend them, through anti-aliasing or compression, and are not colors of their own.

use super::Entry;
use super::inks::{FEW_COLORS, STRAY};
use super::pixels::{self, Pixels, Place, Stored, Weighted, cell, distance, squared_distance, steps};
use crate::color::matrix::dot;

/// In pixels: how far from an ink its edge reaches.
const REACH: isize = 4;
/// In steps: the least difference between a pixel's two sides that counts as an edge.
const CONTRAST: f64 = 24.0;
/// Blends are looked for among this many of the most common inks.
const MAX_BLENDED_INKS: usize = 24;

/// A color of the pixels beside inks.
pub struct EdgeColor {
    stored: Stored,
    /// Of the pixels that lie between the colors on their two sides.
    ramp_weight: f64,
    /// Of the rest, such as the middle of a thin line.
    ridge_weight: f64,
}

enum Class {
    Ink,
    Tone,
    Ramp,
    Ridge,
}

/// Splits the pixels that are not ink into tones and edges.
pub fn separate(pixels: &Pixels, inks: &[Weighted]) -> (Vec<Weighted>, Vec<EdgeColor>) {
    const BITS: u32 = 6;
    let mut exact: Vec<Stored> = inks.iter().map(|ink| ink.stored).collect();
    exact.sort_unstable();
    // The cells within about six steps of an ink.
    let mut is_like_ink = vec![false; 1 << (3 * BITS)];
    for (ink, corner) in exact.iter().flat_map(|ink| (0..27).map(move |corner| (ink, corner))) {
        let moves: [i16; 3] = [corner % 3, corner / 3 % 3, corner / 9].map(|digit| (digit - 1) << (16 - BITS));
        is_like_ink[cell([0, 1, 2].map(|axis| ink[axis].saturating_add_signed(moves[axis])), BITS)] = true;
    }
    let is_beside_ink = |place| {
        let mut offsets = (1..=REACH).flat_map(|by| [[-by, 0], [by, 0], [0, -by], [0, by]]);
        offsets.any(|offset| pixels.neighbour(place, offset).is_none_or(|color| is_like_ink[cell(color, BITS)]))
    };
    let counts: Vec<(Stored, [f64; 4])> = pixels.count(|place, stored, alpha| {
        let class = if exact.binary_search(&stored).is_ok() {
            Class::Ink
        } else if !is_beside_ink(place) {
            Class::Tone
        } else if alpha < u16::MAX / 2 || is_ramp(pixels, place, stored) {
            Class::Ramp
        } else {
            Class::Ridge
        };
        class as usize
    });

    // In a drawing, the few pixels that are far from any ink are only where edges crowd together.
    let (tone_weight, edge_weight) =
        counts.iter().fold((0.0, 0.0), |sums, (_, [_, tone, ramp, ridge])| (sums.0 + tone, sums.1 + ramp + ridge));
    let is_drawing = tone_weight < 0.25 * edge_weight;
    let (mut tones, mut edges) = (Vec::new(), Vec::new());
    for (stored, [_, tone, ramp_weight, mut ridge_weight]) in counts {
        if is_drawing {
            ridge_weight += tone;
        } else if tone > 0.0 {
            tones.push(Weighted { stored, weight: tone });
        }
        if ramp_weight + ridge_weight > 0.0 {
            edges.push(EdgeColor { stored, ramp_weight, ridge_weight });
        }
    }
    (tones, edges)
}

/// Whether every channel lies between those of two opposite neighbours, which clearly differ.
fn is_ramp(pixels: &Pixels, place: Place, stored: Stored) -> bool {
    const SLACK: u16 = 4 * 257;
    [[1, 0], [0, 1]].into_iter().any(|[right, down]| {
        let (Some(before), Some(after)) =
            (pixels.neighbour(place, [-right, -down]), pixels.neighbour(place, [right, down]))
        else {
            return false;
        };
        let is_between = |axis: usize| {
            let (low, high) = (before[axis].min(after[axis]), before[axis].max(after[axis]));
            (low.saturating_sub(SLACK)..=high.saturating_add(SLACK)).contains(&stored[axis])
        };
        before != stored && after != stored && (0..3).all(is_between) && distance(before, after) >= CONTRAST
    })
}

/// A color as a mix of two entries.
struct Blend {
    ends: [usize; 2],
    /// Of the second.
    share: f64,
    /// In steps: how far the color is from that mix.
    error: f64,
}

fn nearest_blend(stored: Stored, entries: &[Entry], ends: &[usize]) -> Option<Blend> {
    let color = steps(stored);
    let blend = |first: usize, second: usize| {
        let (from, to) = (steps(entries[first].stored), steps(entries[second].stored));
        let (along, offset) = ([0, 1, 2].map(|i| to[i] - from[i]), [0, 1, 2].map(|i| color[i] - from[i]));
        let share = (dot(offset, along) / dot(along, along).max(1e-9)).clamp(0.0, 1.0);
        Blend { ends: [first, second], share, error: squared_distance(offset, along.map(|v| v * share)).sqrt() }
    };
    let pairs = ends.iter().enumerate().flat_map(|(at, &first)| ends[at..].iter().map(move |&second| (first, second)));
    pairs.map(|(first, second)| blend(first, second)).min_by(|a, b| a.error.total_cmp(&b.error))
}

/// Adds the weight of edges to the entries that they blend. `entries` starts with the inks, the most common first.
/// Thin lines and text have no flat area, so their colors are found here, and added first.
pub fn share_out(edges: &[EdgeColor], entries: &mut Vec<Entry>, is_lossy: bool) {
    let mut ends: Vec<usize> = (0..entries.len().min(MAX_BLENDED_INKS)).filter(|&at| entries[at].is_ink).collect();
    let weighted = |edge: &EdgeColor| Weighted { stored: edge.stored, weight: edge.ramp_weight + edge.ridge_weight };
    let mut blends: Vec<Weighted> = edges.iter().map(weighted).collect();
    if edges.len() <= FEW_COLORS && !is_lossy {
        // Anti-aliasing makes many colors, so most of these were chosen, as in pixel art.
        let is_chosen = |edge: &&EdgeColor| {
            let is_mix = nearest_blend(edge.stored, entries, &ends).is_some_and(|blend| blend.error <= STRAY);
            let is_ringing = ends.iter().any(|&ink| distance(entries[ink].stored, edge.stored) <= STRAY);
            !is_ringing && (!is_mix || edge.ridge_weight > edge.ramp_weight)
        };
        let chosen: Vec<_> = edges.iter().filter(is_chosen).map(weighted).collect();
        blends.retain(|blend| chosen.iter().all(|color| color.stored != blend.stored));
        entries.extend(chosen.iter().map(|color| Entry { stored: color.stored, weight: color.weight, is_ink: true }));
    } else {
        add_line_colors(edges, entries, &mut ends);
    }
    for Weighted { stored, weight } in pixels::gather(&blends, 5) {
        let errors = entries.iter().map(|entry| distance(entry.stored, stored)).enumerate();
        let Some((nearest, error)) = errors.min_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
        match nearest_blend(stored, entries, &ends).filter(|blend| blend.error < error) {
            Some(Blend { ends: [first, second], share, .. }) => {
                entries[first].weight += weight * (1.0 - share);
                entries[second].weight += weight * share;
            }
            None => entries[nearest].weight += weight,
        }
    }
}

/// Adds the colors of ridges that no blend explains. The farthest go first, since they explain the paler ones.
fn add_line_colors(edges: &[EdgeColor], entries: &mut Vec<Entry>, ends: &mut Vec<usize>) {
    let ridges = edges.iter().filter(|edge| edge.ridge_weight > 0.0);
    let ridges: Vec<_> = ridges.map(|edge| Weighted { stored: edge.stored, weight: edge.ridge_weight }).collect();
    let cells = pixels::gather(&ridges, 4);
    let least_weight = (0.004 * edges.iter().map(|edge| edge.ramp_weight).sum::<f64>()).max(4.0);
    let around = |center: Stored| cells.iter().filter(move |cell| distance(cell.stored, center) <= STRAY);
    let is_common = |center: &Stored| around(*center).map(|cell| cell.weight).sum::<f64>() >= least_weight;
    let mut candidates: Vec<Stored> = cells.iter().map(|cell| cell.stored).filter(is_common).collect();
    while ends.len() < 2 * MAX_BLENDED_INKS {
        let error = |stored: Stored| nearest_blend(stored, entries, ends).map_or(0.0, |blend| blend.error);
        candidates.retain(|&stored| error(stored) > STRAY);
        let errors = candidates.iter().map(|&stored| (stored, error(stored)));
        let Some((farthest, _)) = errors.max_by(|a, b| a.1.total_cmp(&b.1)) else { break };
        // The line's own color is the one that recurs; the farthest may be an overshoot.
        let nearby = ridges.iter().filter(|ridge| distance(ridge.stored, farthest) <= STRAY);
        let rank = |ridge: &Weighted| ridge.weight / (STRAY / 2.0 + distance(ridge.stored, farthest));
        let stored = nearby.max_by(|a, b| rank(a).total_cmp(&rank(b))).map_or(farthest, |ridge| ridge.stored);
        ends.push(entries.len());
        // Its weight comes with that of the blends. Until then, it only has to be above zero.
        entries.push(Entry { stored, weight: 1e-9, is_ink: false });
    }
}
