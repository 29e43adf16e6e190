//! Dominant colors. Each is a color that the picture has, and every run gives the same.
//!
//! The picture is summed up once, as a few hundred of its own colors with their weights:
//!
//! 1. `inks` finds the colors of flat areas, which are kept exactly.
//! 2. `edges` gives the pixels that only blend those inks back to them.
//! 3. The rest are tones, as in a photograph, which `clustering` thins out.
//!
//! Adjusting that summary and clustering it again is quick enough to do in every frame.

mod clustering;
mod edges;
mod inks;
mod pixels;

use super::profile::Profile;
use super::{Adjustment, Layout, Picture};
use crate::color::{Color, Space};
use clustering::{Merging, Point};
use pixels::{Pixels, Stored, Weighted};
use std::sync::Arc;

pub const USUAL_COUNT: u16 = 8;
/// The most colors in a summary. It is the most that can be asked for.
const SUMMARY_SIZE: usize = 256;
/// Tones are gathered in the finest grid in which they fill no more cells than this.
const MAX_CELLS: usize = 1200;

/// A picture's colors in brief.
pub struct Histogram {
    entries: Vec<Entry>,
    profile: Option<Arc<Profile>>,
    is_16_bit: bool,
}

#[derive(Clone, Copy)]
struct Entry {
    stored: Stored,
    /// The pixels that it stands for, each counted by its alpha.
    weight: f64,
    is_ink: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cluster {
    pub color: Color,
    /// How much of the picture is nearer to this color than to the others, from 0 to 1.
    pub share: f64,
}

impl Histogram {
    pub fn of(picture: &Picture) -> Self {
        let pixels = Pixels::of(picture);
        let survey = inks::survey(&pixels);
        let (tones, edges) =
            if survey.inks.is_empty() { (survey.others, Vec::new()) } else { edges::separate(&pixels, &survey.inks) };
        let mut entries: Vec<_> =
            survey.inks.iter().map(|ink| Entry { stored: ink.stored, weight: ink.weight, is_ink: true }).collect();
        let tones = gather(&tones).into_iter();
        entries.extend(tones.map(|tone| Entry { stored: tone.stored, weight: tone.weight, is_ink: false }));
        edges::share_out(&edges, &mut entries, pixels.is_lossy);

        let mut histogram =
            Self { entries, profile: picture.profile.clone(), is_16_bit: Layout::of(&picture.pixels).is_16_bit };
        let points = points(&histogram.entries, &histogram.colors(&histogram.entries));
        let kept = clustering::choose(&points, SUMMARY_SIZE, Merging::OnlyToFit);
        histogram.entries = kept.into_iter().map(|(at, weight)| Entry { weight, ..histogram.entries[at] }).collect();
        histogram
    }

    /// At most `count` colors of the adjusted picture, the most common first. Empty if it is all transparent.
    pub fn dominant(&self, count: u16, adjustment: &Adjustment) -> Vec<Cluster> {
        let adjusted = self.entries.iter().map(|entry| self.adjust(entry, adjustment));
        let entries: Vec<_> = adjusted.filter(|entry| entry.weight > 0.0).collect();
        let colors = self.colors(&entries);
        let mut chosen = clustering::choose(&points(&entries, &colors), count.into(), Merging::UntilDistinct);
        chosen.sort_by(|a, b| b.1.total_cmp(&a.1));
        let total: f64 = entries.iter().map(|entry| entry.weight).sum();
        chosen.into_iter().map(|(at, weight)| Cluster { color: colors[at], share: weight / total }).collect()
    }

    /// Rounds to the picture's depth, so that the result is a color of the saved picture.
    fn adjust(&self, entry: &Entry, adjustment: &Adjustment) -> Entry {
        let [r, g, b] = fractions(entry.stored);
        let step = if self.is_16_bit { 1.0 } else { 257.0 };
        let [r, g, b, alpha] = adjustment.apply([r, g, b, 1.0]).map(|value| (value * 65535.0 / step).round() * step);
        Entry { stored: [r, g, b].map(|value| value as u16), weight: entry.weight * alpha / 65535.0, ..*entry }
    }

    fn colors(&self, entries: &[Entry]) -> Vec<Color> {
        let stored: Vec<_> = entries.iter().map(|entry| fractions(entry.stored)).collect();
        match &self.profile {
            Some(profile) => profile.colors(&stored),
            None => stored.into_iter().map(|rgb| Color::from_vec3(Space::Srgb, rgb)).collect(),
        }
    }
}

fn fractions(stored: Stored) -> [f64; 3] {
    stored.map(|value| f64::from(value) / 65535.0)
}

fn points(entries: &[Entry], colors: &[Color]) -> Vec<Point> {
    let point = |(entry, color): (&Entry, &Color)| Point::new(*color, entry.weight, entry.is_ink);
    entries.iter().zip(colors).map(point).collect()
}

/// One tone for each cell of a grid.
fn gather(tones: &[Weighted]) -> Vec<Weighted> {
    let fits = |bits: &u32| {
        let mut cells = std::collections::HashSet::new();
        tones.iter().all(|tone| !cells.insert(pixels::cell(tone.stored, *bits)) || cells.len() <= MAX_CELLS)
    };
    pixels::gather(tones, (4..=8).rev().find(fits).unwrap_or(4))
}

#[cfg(test)]
mod tests;
