//! Chooses some of a set of colors to stand for all, by merging the closest groups again and again.
//!
//! The cost of a merge is Ward's, but with each group's weight raised to a power below 1, so that a small group of a
//! distinct color outlasts large groups that are alike.

use super::pixels::squared_distance;
use crate::color::matrix::Vec3;
use crate::color::{Color, Space};

/// Oklab's a and b count this much more than lightness, since shading varies lightness within one thing's color.
const CHROMA_GAIN: f64 = 2.5;
const WEIGHT_POWER: f64 = 0.4;
/// Tones that are closer than this are one color with noise.
const SAME_TONE: f64 = 0.03;
/// Two inks count as at least this far apart, however alike they are.
const INK_GAP: f64 = 0.1;
/// A tone with less than this share is a speck.
const SPECK: f64 = 1e-4;

#[derive(Clone, Copy)]
pub struct Point {
    place: Vec3,
    weight: f64,
    /// The weight to the power of [`WEIGHT_POWER`].
    mass: f64,
    is_ink: bool,
}

impl Point {
    pub fn new(color: Color, weight: f64, is_ink: bool) -> Self {
        let [lightness, a, b] = color.to_vec3(Space::Oklab);
        Self { place: [lightness, CHROMA_GAIN * a, CHROMA_GAIN * b], weight, mass: weight.powf(WEIGHT_POWER), is_ink }
    }

    fn merged(&self, other: &Self) -> Self {
        let weight = self.weight + other.weight;
        let place = [0, 1, 2].map(|i| self.place[i] + (other.place[i] - self.place[i]) * other.weight / weight);
        Self { place, weight, mass: weight.powf(WEIGHT_POWER), is_ink: self.is_ink || other.is_ink }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Merging {
    OnlyToFit,
    /// Goes on to fewer colors than were asked for, while any two cannot be told apart.
    UntilDistinct,
}

struct Group {
    /// The mean of its members, with their total weight.
    mean: Point,
    members: Vec<usize>,
    /// The group that is cheapest to merge with. `None` if that must be looked for again.
    partner: Option<usize>,
    /// Of that merge. An outdated cost is nearly always too low, so the search can wait until it is the least.
    cost: f64,
}

/// Merges that are due whatever the count cost less than zero, in their usual order. A tone lighter than `speck` is due.
fn merge_cost(a: &Point, b: &Point, merging: Merging, speck: f64) -> f64 {
    let (gap, are_inks) = (squared_distance(a.place, b.place), a.is_ink && b.is_ink);
    let cost = a.mass * b.mass / (a.mass + b.mass) * if are_inks { gap + INK_GAP * INK_GAP } else { gap };
    let is_speck = |point: &Point| !point.is_ink && point.weight < speck;
    let is_indistinct = !are_inks && (gap < SAME_TONE * SAME_TONE || is_speck(a) || is_speck(b));
    let is_due = gap == 0.0 || (merging == Merging::UntilDistinct && is_indistinct);
    if is_due { -1.0 / (1.0 + cost) } else { cost }
}

fn merge(points: &[Point], count: usize, merging: Merging) -> Vec<Group> {
    let speck = SPECK * points.iter().map(|point| point.weight).sum::<f64>();
    let alone = |(at, &mean): (usize, &Point)| Group { mean, members: vec![at], partner: None, cost: f64::MIN };
    let mut groups: Vec<Group> = points.iter().enumerate().map(alone).collect();
    while groups.len() > 1 {
        let first = (0..groups.len()).min_by(|&a, &b| groups[a].cost.total_cmp(&groups[b].cost)).unwrap_or(0);
        let Some(second) = groups[first].partner else {
            let (mean, mut partner, mut least) = (groups[first].mean, usize::from(first == 0), f64::MAX);
            for (at, other) in groups.iter().enumerate() {
                let cost = merge_cost(&mean, &other.mean, merging, speck);
                if cost < least && at != first {
                    (partner, least) = (at, cost);
                }
            }
            (groups[first].partner, groups[first].cost) = (Some(partner), least);
            continue;
        };
        if groups.len() <= count && groups[first].cost >= 0.0 {
            break;
        }
        // The last group moves into the place of the removed one.
        let (kept, removed, moved) = (first.min(second), first.max(second), groups.len() - 1);
        let other = groups.swap_remove(removed);
        let group = &mut groups[kept];
        (group.mean, group.partner, group.cost) = (group.mean.merged(&other.mean), None, f64::MIN);
        group.members.extend(other.members);
        for group in &mut groups {
            let partner = group.partner.filter(|&partner| partner != kept && partner != removed);
            group.partner = if partner == Some(moved) { Some(removed) } else { partner };
        }
    }
    groups
}

/// At most `count` points by their index, each with the weight of the points that are nearest to it.
pub fn choose(points: &[Point], count: usize, merging: Merging) -> Vec<(usize, f64)> {
    let groups = merge(points, count, merging);
    let mut chosen: Vec<_> = groups.iter().map(|group| (representative(group, points), 0.0)).collect();
    chosen.sort_by_key(|&(at, _)| at);
    for point in points {
        let gap = |at: usize| squared_distance(points[at].place, point.place);
        if let Some((_, weight)) = chosen.iter_mut().min_by(|a, b| gap(a.0).total_cmp(&gap(b.0))) {
            *weight += point.weight;
        }
    }
    chosen.retain(|&(_, weight)| weight > 0.0);
    chosen
}

/// The heaviest member, though a tone counts for less the farther it is from the group's mean.
fn representative(group: &Group, points: &[Point]) -> usize {
    let gap = |at: usize| squared_distance(points[at].place, group.mean.place);
    let variance = group.members.iter().map(|&at| gap(at) * points[at].weight).sum::<f64>() / group.mean.weight + 1e-12;
    let rank = |at: usize| points[at].weight * if points[at].is_ink { 2.0 } else { variance / (variance + gap(at)) };
    group.members.iter().copied().max_by(|&a, &b| rank(a).total_cmp(&rank(b))).unwrap_or_default()
}
