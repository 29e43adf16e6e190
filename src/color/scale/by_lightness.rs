//! Eleven steps along a curve of lightness that is bent through the seed.

use super::{Ramp, STEP_NAMES, Scale, within};
use crate::color::{Color, Space};

const LAST: usize = STEP_NAMES.len() - 1;
/// When the seed lies near or beyond an end, the end moves out to leave about this much for each step.
const USUAL_GAP: f64 = 0.025;
/// No step but the seed is darker. Below this, 8-bit colors lie too far apart to keep the steps in order.
const DARKEST_STEP: f64 = 0.1;
/// All that is darker looks black, so the steps above such a seed are spaced from here.
const NEAR_BLACK: f64 = 0.14;
/// A very light seed with more chroma than this is no tint.
const NEON_CHROMA: f64 = 0.14;

/// The scale's range of lightness, seen from step 50: `first` is light, except in the dark form.
struct Ends {
    first: f64,
    last: f64,
    /// How far `first` and `last` may move out.
    limits: [f64; 2],
}

impl Ends {
    fn of(scale: &Scale) -> Self {
        let lightest = within(scale.lightest, Scale::LIGHTEST_RANGE);
        let darkest = within(scale.darkest, Scale::DARKEST_RANGE);
        if scale.is_dark {
            Self { first: darkest, last: lightest, limits: [DARKEST_STEP, 1.0] }
        } else {
            Self { first: lightest, last: darkest, limits: [1.0, DARKEST_STEP] }
        }
    }

    /// 1 if lightness rises with the steps, and -1 if it falls.
    fn direction(&self) -> f64 {
        (self.last - self.first).signum()
    }
}

/// How far a step lies from step 50 towards step 950. The first steps are backgrounds, and lie closer together.
fn progress(scale: &Scale, index: usize) -> f64 {
    let along = index as f64 / LAST as f64;
    if scale.is_dark {
        // Dark colors look more alike than light ones, so the dark form spreads its backgrounds further.
        return along.powf(1.15);
    }
    // The sag makes step 600 dark enough for a button with white text.
    along.powf(1.4) + 0.04 * (std::f64::consts::PI * along * along).sin()
}

/// The least difference in lightness between steps on the lighter (1) or darker (-1) side of the seed.
/// It is about two 8-bit levels, which lie further apart near black.
fn least_gap(side: f64) -> f64 {
    if side > 0.0 { 0.006 } else { 0.015 }
}

fn lightness(color: Color) -> f64 {
    color.to_vec3(Space::Oklab)[0]
}

pub fn seed_index(scale: &Scale) -> usize {
    let (ends, seed) = (Ends::of(scale), lightness(scale.seed));
    let miss = |index: &usize| (ends.first + (ends.last - ends.first) * progress(scale, *index) - seed).abs();
    let is_neon = scale.seed.to_vec3(Space::Oklch)[1] > NEON_CHROMA;
    let tints = if is_neon { 2 } else { 0 };
    let candidates = if scale.is_dark { 0..=LAST - tints } else { tints..=LAST };
    let nearest = || candidates.min_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap_or(0);
    // Casting takes a negative count to zero.
    let steps_that_fit = |side: f64, limit: f64| (side * (limit - seed) / least_gap(side)) as usize;
    let fit_before = steps_that_fit(-ends.direction(), ends.limits[0]);
    let fit_after = steps_that_fit(ends.direction(), ends.limits[1]);
    scale.seed_step.unwrap_or_else(nearest).min(fit_before).min(LAST).max(LAST.saturating_sub(fit_after))
}

fn step_lightness(scale: &Scale, seed_index: usize, index: usize) -> f64 {
    let (ends, seed) = (Ends::of(scale), lightness(scale.seed).clamp(0.0, 1.0));
    if index == seed_index {
        return seed;
    }
    let (end_index, end, limit, outwards) = if index < seed_index {
        (0, ends.first, ends.limits[0], -ends.direction())
    } else {
        (LAST, ends.last, ends.limits[1], ends.direction())
    };
    let [to_step, to_end] = [index, end_index].map(|other| seed_index.abs_diff(other) as f64);
    let seed = if outwards > 0.0 { seed.max(NEAR_BLACK) } else { seed };
    let gap = least_gap(outwards);
    // An end that moves out stops short of its limit if it can, so that the lightest step keeps a tint.
    let least_span = (USUAL_GAP * to_end).min(0.7 * outwards * (limit - seed)).max(gap * to_end);
    let span = (outwards * (end - seed)).max(least_span);
    let [at_seed, at_step, at_end] = [seed_index, index, end_index].map(|index| progress(scale, index));
    // Each step gets the least gap, and the curve shares out the rest.
    let distance = gap * to_step + (span - gap * to_end) * (at_step - at_seed) / (at_end - at_seed);
    seed + outwards * distance
}

pub fn colors(scale: &Scale) -> Vec<Color> {
    let (ramp, seed_index) = (Ramp::new(scale, scale.gamut, scale.is_dark), seed_index(scale));
    let levels: Vec<_> = (0..=LAST).map(|index| step_lightness(scale, seed_index, index)).collect();
    let step = |index: usize| {
        if index == seed_index {
            return scale.seed;
        }
        let exact = ramp.at(levels[index]);
        let neighbors = [index.checked_sub(1), Some(index + 1)].into_iter().filter_map(|other| levels.get(other?));
        let gap = neighbors.map(|level| (level - levels[index]).abs()).fold(1.0, f64::min);
        let rounded = Color::from_rgba8(exact.to_rgba8());
        // Within half the gap, rounding cannot change the order.
        let can_round = exact.in_srgb() && (lightness(rounded) - lightness(exact)).abs() < gap / 2.0;
        if can_round { rounded } else { exact }.with_alpha(scale.seed.alpha())
    };
    (0..=LAST).map(step).collect()
}
