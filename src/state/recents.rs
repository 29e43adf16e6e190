//! The colors that were lately picked or copied.

use crate::color::Color;
use serde::{Deserialize, Serialize};
use std::ops::Deref;

const MOST: usize = 20;

/// Newest first, and no two that look the same.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Recents(Vec<Color>);

fn look_the_same(a: Color, b: Color) -> bool {
    a.hex() == b.hex() && a.gamut() == b.gamut()
}

impl Recents {
    pub(super) fn add(&mut self, color: Color) {
        self.0.retain(|&recent| !look_the_same(recent, color));
        self.0.insert(0, color);
        self.0.truncate(MOST);
    }

    /// Returns the colors that were there, each with the index that it had.
    pub(super) fn remove(&mut self, colors: &[Color]) -> Vec<(usize, Color)> {
        let removed = self.0.iter().copied().enumerate().filter(|(_, recent)| colors.contains(recent)).collect();
        self.0.retain(|recent| !colors.contains(recent));
        removed
    }

    /// Undoes [`Self::remove`].
    pub(super) fn restore(&mut self, removed: &[(usize, Color)]) {
        for &(index, color) in removed {
            if !self.0.iter().any(|&recent| look_the_same(recent, color)) {
                self.0.insert(index.min(self.0.len()), color);
            }
        }
        self.0.truncate(MOST);
    }

    /// `theirs`, without what `ours` has dropped since `base`, and led by what `ours` has gained.
    pub(super) fn merge(base: &Self, ours: &Self, theirs: &Self) -> Self {
        // Colors join at the front, so the old ones are the longest tail that is still in the order of `base`.
        let mut old = base.iter().rev();
        let old_count = ours.iter().rev().take_while(|color| old.any(|other| other == *color)).count();
        let is_dropped = |color: &Color| base.contains(color) && !ours.contains(color);
        let mut merged = Self(theirs.iter().copied().filter(|color| !is_dropped(color)).collect());
        ours[..ours.len() - old_count].iter().rev().for_each(|&color| merged.add(color));
        merged
    }
}

impl Deref for Recents {
    type Target = [Color];

    fn deref(&self) -> &[Color] {
        &self.0
    }
}
