//! The weight of a selection on a vector of pixels, in the units of `shade`.

use super::Floats;
use super::shade::{EPSILON, smoothstep};
use crate::picture::selection::{GREY_CHROMA, Selection};
use fearless_simd::prelude::*;

/// A selection's numbers, worked out once.
#[derive(Clone, Copy)]
pub struct Ramps {
    /// Centre, reach and feather.
    hues: Option<[f32; 3]>,
    /// The low end, the high end and the softness, of saturation and of value.
    levels: Option<[[f32; 3]; 2]>,
}

impl Ramps {
    pub fn new(selection: Selection) -> Self {
        Self {
            hues: selection.hues.map(|hues| hues.turns().map(|turns| (6.0 * turns) as f32)),
            levels: selection.has_levels().then(|| selection.level_ramps().map(|ramp| ramp.map(|level| level as f32))),
        }
    }

    /// The share of the weight that hue decides.
    #[inline(always)]
    pub fn hue_weight<S: Simd>(&self, simd: S, [hue, chroma, _]: [Floats<S>; 3], full: f32) -> Floats<S> {
        let one = Floats::<S>::splat(simd, 1.0);
        let Some([centre, reach, feather]) = self.hues else { return one };
        let away = (hue - centre).abs();
        (one - smoothstep::<S>(reach, feather, away.min(-away + 6.0)))
            * smoothstep::<S>(0.0, GREY_CHROMA as f32 * full, chroma)
    }

    #[inline(always)]
    pub fn weight<S: Simd>(&self, simd: S, hcv: [Floats<S>; 3], full: f32) -> Floats<S> {
        let ([_, chroma, value], weight) = (hcv, self.hue_weight(simd, hcv, full));
        let Some([saturations, values]) = self.levels else { return weight };
        weight
            * level_weight::<S>(chroma / (value + EPSILON), saturations)
            * level_weight::<S>(value * (1.0 / full), values)
    }
}

#[inline(always)]
fn level_weight<S: Simd>(level: Floats<S>, [low, high, softness]: [f32; 3]) -> Floats<S> {
    -smoothstep::<S>(0.0, softness, (-level + low).max(level - high)) + 1.0
}
