//! The adjustments on a vector of pixels, with no branch that depends on a pixel.
//!
//! Channels run from 0 to `full`, so that integers need no scaling, and hue is in sixths of a turn.
//! Everything is inlined, since only inlined code is compiled for the chosen SIMD level. For the same
//! reason there are no closures here.

use super::weight::Ramps;
use super::{Floats, curves};
use crate::color::matrix::{self, Vec3};
use crate::color::space::hue::{LUMA, hsv2rgb};
use crate::color::vision::Model;
use crate::picture::adjustment::{Adjustment, VIVID_RAMP};
use crate::picture::selection::Selection;
use fearless_simd::prelude::*;

/// Stands in for a test on zero.
pub const EPSILON: f32 = 1e-10;

pub type Pixels<S> = [Floats<S>; 4];

pub trait Shade: Sync {
    fn shade<S: Simd>(&self, simd: S, pixels: Pixels<S>, full: f32) -> Pixels<S>;
}

/// An adjustment's numbers, worked out once.
#[derive(Clone, Copy)]
pub struct Plan {
    shift: f32,
    saturation: f32,
    value: f32,
    selection: Ramps,
    has_levels: bool,
    /// Whether the key is the selection itself, whose weight is known already.
    keys_selection: bool,
    own_key: Option<Ramps>,
    keep_vivid: Option<f32>,
    /// How far each channel lies from luma at the most chroma, and the luma of the pure hue.
    tint: Option<([f32; 3], f32)>,
    vision: Option<Model>,
}

impl Plan {
    pub fn new(adjustment: &Adjustment) -> Self {
        let tint = |[hue, chroma]: [f64; 2]| {
            let pure = hsv2rgb([hue, 1.0, 1.0]);
            let luma = matrix::dot(LUMA, pure);
            (pure.map(|channel| ((channel - luma) * chroma) as f32), luma as f32)
        };
        let selection = adjustment.selection.unwrap_or(Selection::EVERYTHING);
        Self {
            shift: (6.0 * adjustment.turns()) as f32,
            saturation: adjustment.saturation as f32,
            value: adjustment.value as f32,
            selection: Ramps::new(selection),
            has_levels: selection.has_levels(),
            keys_selection: adjustment.key == Some(selection),
            own_key: adjustment.key.filter(|key| *key != selection).map(Ramps::new),
            keep_vivid: adjustment.keep_vivid.map(|minimum| minimum as f32),
            tint: adjustment.tint().map(tint),
            vision: adjustment.vision.map(|vision| vision.model()),
        }
    }

    /// Whether it selects by more than one range of hues.
    pub fn has_fine_selection(&self) -> bool {
        self.has_levels || self.own_key.is_some()
    }
}

#[inline(always)]
fn saturate<S: Simd>(v: Floats<S>) -> Floats<S> {
    v.max(0.0).min(1.0)
}

#[inline(always)]
pub fn smoothstep<S: Simd>(start: f32, length: f32, v: Floats<S>) -> Floats<S> {
    let t = saturate::<S>((v - start) * (1.0 / length));
    t * t * t.mul_add(-2.0, 3.0)
}

#[inline(always)]
fn dot<S: Simd>(weights: Vec3, [r, g, b]: [Floats<S>; 3]) -> Floats<S> {
    r.mul_add(weights[0] as f32, g.mul_add(weights[1] as f32, b * weights[2] as f32))
}

/// Hue, chroma and value, by Hocevar's and Persson's two selects.
#[inline(always)]
fn hcv<S: Simd>(simd: S, r: Floats<S>, g: Floats<S>, b: Floats<S>) -> [Floats<S>; 3] {
    let (high, low) = (g.max(b), g.min(b));
    let (value, middle) = (r.max(high), r.min(high));
    let chroma = value - r.min(low);
    let is_green = g.simd_ge(b);
    let if_red = is_green.select(Floats::<S>::splat(simd, 0.0), Floats::<S>::splat(simd, -6.0));
    let if_not = is_green.select(Floats::<S>::splat(simd, -2.0), Floats::<S>::splat(simd, 4.0));
    [(r.simd_ge(high).select(if_red, if_not) + (middle - low) / (chroma + EPSILON)).abs(), chroma, value]
}

/// Taylor's form, for a hue from 0 to 6.
#[inline(always)]
fn rgb<S: Simd>(hue: Floats<S>, chroma: Floats<S>, value: Floats<S>) -> [Floats<S>; 3] {
    let minimum = value - chroma;
    let red = saturate::<S>((hue - 3.0).abs() - 1.0);
    let not_green = saturate::<S>((hue - 2.0).abs() - 1.0);
    let not_blue = saturate::<S>((hue - 4.0).abs() - 1.0);
    [red.mul_add(chroma, minimum), not_green.mul_add(-chroma, value), not_blue.mul_add(-chroma, value)]
}

/// A hue shift alone, which keeps chroma and value and so needs no saturation.
pub struct HueOnly(pub Plan);

impl Shade for HueOnly {
    #[inline(always)]
    fn shade<S: Simd>(&self, simd: S, [r, g, b, alpha]: Pixels<S>, _: f32) -> Pixels<S> {
        let [hue, chroma, value] = hcv(simd, r, g, b);
        let hue = hue + self.0.shift;
        let [r, g, b] = rgb::<S>(hue.simd_ge(6.0).select(hue - 6.0, hue), chroma, value);
        [r, g, b, alpha]
    }
}

/// A change of value alone, which needs no hue.
pub struct ValueOnly(pub Plan);

impl Shade for ValueOnly {
    #[inline(always)]
    fn shade<S: Simd>(&self, simd: S, [r, g, b, alpha]: Pixels<S>, full: f32) -> Pixels<S> {
        let factor = (Floats::<S>::splat(simd, full) / (r.max(g).max(b) + EPSILON)).min(self.0.value);
        [r * factor, g * factor, b * factor, alpha]
    }
}

/// Any adjustment. The parameter is [`Plan::has_fine_selection`], so that other plans pay nothing for it.
pub struct Full<const HAS_FINE_SELECTION: bool>(pub Plan);

impl<const HAS_FINE_SELECTION: bool> Shade for Full<HAS_FINE_SELECTION> {
    #[inline(always)]
    fn shade<S: Simd>(&self, simd: S, [r, g, b, mut alpha]: Pixels<S>, full: f32) -> Pixels<S> {
        let (plan, one) = (&self.0, Floats::<S>::splat(simd, 1.0));
        let stored @ [hue, chroma, value] = hcv(simd, r, g, b);
        let weight = if HAS_FINE_SELECTION {
            plan.selection.weight(simd, stored, full)
        } else {
            plan.selection.hue_weight(simd, stored, full)
        };
        if plan.keys_selection {
            alpha *= one - weight;
        }
        if HAS_FINE_SELECTION && let Some(key) = &plan.own_key {
            alpha *= one - key.weight(simd, stored, full);
        }
        let mut saturation = (chroma / (value + EPSILON) * weight.mul_add(plan.saturation, one - weight)).min(1.0);
        if let Some(minimum) = plan.keep_vivid {
            saturation *= smoothstep::<S>(minimum, VIVID_RAMP as f32, saturation);
        }
        let value = (value * weight.mul_add(plan.value, one - weight)).min(full);
        let hue = weight.mul_add(plan.shift, hue);
        let mut color = rgb::<S>((hue * (1.0 / 6.0)).floor().mul_add(-6.0, hue), saturation * value, value);

        if let Some((spread, pure_luma)) = plan.tint {
            let luma = dot::<S>(LUMA, color);
            let most = (luma * (1.0 / pure_luma)).min((-luma + full) * (1.0 / (1.0 - pure_luma)));
            color = [most.mul_add(spread[0], luma), most.mul_add(spread[1], luma), most.mul_add(spread[2], luma)];
        }
        if let Some(Model { halves: [first, second], normal }) = &plan.vision {
            let mut linear_rgb = color;
            for channel in &mut linear_rgb {
                *channel = curves::decode::<S>(*channel * (1.0 / full));
            }
            let is_first = dot::<S>(*normal, linear_rgb).simd_ge(0.0);
            for (row, channel) in color.iter_mut().enumerate() {
                let seen = is_first.select(dot::<S>(first.0[row], linear_rgb), dot::<S>(second.0[row], linear_rgb));
                *channel = curves::encode::<S>(saturate::<S>(seen)) * full;
            }
        }
        [color[0], color[1], color[2], alpha]
    }
}
