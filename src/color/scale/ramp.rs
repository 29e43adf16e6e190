//! The color of a scale at any lightness: curves of chroma and hue that pass through the seed.

use super::{Scale, ScaleGamut, within};
use crate::color::{Color, Space};
use std::f64::consts::FRAC_PI_2;

/// Yellows and oranges turn towards the first of these hues as they darken, and towards the second as they lighten.
const DARK_WARM_HUE: f64 = 38.0;
const LIGHT_WARM_HUE: f64 = 100.0;
/// The span of lightness over which the hue drifts by `Scale::hue_drift`: that of a usual scale.
const DRIFT_SPAN: f64 = 0.7;
/// The distance in lightness from the seed at which `Scale::chroma` has its full effect.
const CHROMA_FADE: f64 = 0.25;

pub struct Ramp {
    /// The seed in Oklch.
    lightness: f64,
    chroma: f64,
    hue: f64,
    /// The seed's share of the chroma that sRGB allows at its lightness and hue, up to 1.
    saturation: f64,
    chroma_factor: f64,
    hue_drift: f64,
    gamut: ScaleGamut,
    is_dark: bool,
}

impl Ramp {
    pub fn new(scale: &Scale, gamut: ScaleGamut, is_dark: bool) -> Self {
        let [lightness, chroma, hue] = scale.seed.to_vec3(Space::Oklch);
        let lightness = lightness.clamp(0.0, 1.0);
        let chroma = if scale.seed.is_grey() { 0.0 } else { chroma };
        // The margin keeps the faint tint of an off-white, where sRGB allows almost no chroma, from counting as vivid.
        let saturation = (chroma / most_chroma(lightness, hue, ScaleGamut::Srgb).max(0.04)).min(1.0);
        let chroma_factor = within(scale.chroma, Scale::CHROMA_RANGE);
        let hue_drift = within(scale.hue_drift, Scale::HUE_DRIFT_RANGE);
        Self { lightness, chroma, hue, saturation, chroma_factor, hue_drift, gamut, is_dark }
    }

    /// An opaque Oklch color inside the gamut.
    pub fn at(&self, lightness: f64) -> Color {
        let hue = self.hue_at(lightness);
        let most = most_chroma(lightness, hue, self.gamut);
        // From a seed near white or black the hump would multiply chroma many times, and turn the middle steps neon.
        let ceiling = (2.0 * self.chroma + 0.03 * self.saturation).min(most * self.saturation.sqrt());
        let chroma = (self.chroma * self.hump(lightness) / self.hump(self.lightness)).min(ceiling);
        let distance = ((lightness - self.lightness).abs() / CHROMA_FADE).min(1.0);
        let factor = 1.0 + (self.chroma_factor * self.dark_theme_factor(lightness) - 1.0) * distance;
        Color::from_vec3(Space::Oklch, [lightness, (chroma * factor).min(most), hue])
    }

    /// Chroma rises from black to a peak and falls to white. Yellows and greens peak lighter than blues and purples.
    fn hump(&self, lightness: f64) -> f64 {
        let peak = 0.65 + 0.12 * (self.hue - 130.0).to_radians().cos();
        let lightness = lightness.clamp(0.05, 0.995);
        let vivid = if lightness < peak {
            (FRAC_PI_2 * lightness / peak).sin().powi(2)
        } else {
            (FRAC_PI_2 * (1.0 - lightness) / (1.0 - peak)).sin()
        };
        // A tinted grey keeps its tint nearly to the ends, so its hump is flatter.
        vivid.powf(0.4 + 0.6 * smoothstep(0.1, 0.8, self.saturation))
    }

    /// The dark steps of a dark theme are backgrounds, which should be tinted and not vivid.
    fn dark_theme_factor(&self, lightness: f64) -> f64 {
        if self.is_dark { 0.5 + 0.5 * smoothstep(0.25, 0.65, lightness) } else { 1.0 }
    }

    /// A yellow that darkens at one hue goes olive, so warm hues turn towards orange on the way down.
    fn hue_at(&self, lightness: f64) -> f64 {
        let is_warm = smoothstep(20.0, 50.0, self.hue) * (1.0 - smoothstep(110.0, 128.0, self.hue));
        let strength = 0.85 * is_warm * smoothstep(0.1, 0.6, self.saturation);
        let rise = smoothstep(0.45, 1.0, lightness) - smoothstep(0.45, 1.0, self.lightness);
        let room = if rise < 0.0 { self.hue - DARK_WARM_HUE } else { LIGHT_WARM_HUE - self.hue };
        let drift = self.hue_drift * (self.lightness - lightness) / DRIFT_SPAN;
        (self.hue + strength * rise * room.max(0.0) + drift).rem_euclid(360.0)
    }
}

/// The highest Oklch chroma inside the gamut.
fn most_chroma(lightness: f64, hue: f64, gamut: ScaleGamut) -> f64 {
    let (sin, cos) = hue.to_radians().sin_cos();
    let (mut inside, mut outside) = (0.0, 0.4);
    for _ in 0..14 {
        let middle = (inside + outside) / 2.0;
        let rgb = Color::from_vec3(Space::Oklab, [lightness, middle * cos, middle * sin]).to_vec3(gamut.space());
        if rgb.iter().all(|channel| (0.0..=1.0).contains(channel)) {
            inside = middle;
        } else {
            outside = middle;
        }
    }
    inside
}

/// Rises smoothly from 0 at `start` to 1 at `end`.
pub fn smoothstep(start: f64, end: f64, value: f64) -> f64 {
    let t = ((value - start) / (end - start)).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}
