//! Design-system scales: steps from light to dark, made from one seed color.

mod by_contrast;
mod by_lightness;
mod ramp;

use super::{Color, Space, gamut};
use ramp::Ramp;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The names of the steps of a scale that goes by lightness.
pub const STEP_NAMES: [&str; 11] = ["50", "100", "200", "300", "400", "500", "600", "700", "800", "900", "950"];

/// How a scale is made. Libraries save this, so any value is accepted, and held to its range when it is used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Scale {
    /// Never changed, even if it lies outside the scale's gamut.
    pub seed: Color,
    /// The index of the seed's step, or `None` for the step nearest in lightness. A neon is then kept off the
    /// two lightest steps, which should be tints.
    pub seed_step: Option<usize>,
    pub spacing: Spacing,
    pub gamut: ScaleGamut,
    /// The form for dark themes, which runs from a dark step 50 to a light step 950.
    pub is_dark: bool,
    /// The Oklch lightness of the lightest step, unless the seed takes that step or needs more room.
    pub lightest: f64,
    /// The same for the darkest step.
    pub darkest: f64,
    /// A factor on the chroma of the steps. It fades in with their distance from the seed.
    pub chroma: f64,
    /// Degrees added to the hue between the light end and the dark end.
    pub hue_drift: f64,
}

/// What sets the lightness of the steps.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(tag = "by", rename_all = "kebab-case")]
pub enum Spacing {
    /// Eleven steps along a curve through the seed.
    #[default]
    Lightness,
    /// An opaque 8-bit color for each WCAG ratio. Of the scale's controls, only `chroma` and `hue_drift` apply.
    Contrast { ratios: Vec<f64>, background: Color },
}

/// The gamut that the steps stay inside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum ScaleGamut {
    #[default]
    Srgb,
    #[cfg_attr(feature = "app", value(name = "p3", alias = "display-p3"))]
    DisplayP3,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub name: String,
    pub color: Color,
}

impl ScaleGamut {
    pub fn space(self) -> Space {
        match self {
            Self::Srgb => Space::Srgb,
            Self::DisplayP3 => Space::DisplayP3,
        }
    }

    pub fn holds(self, color: Color) -> bool {
        gamut::holds(color.to_vec3(self.space()))
    }
}

impl Spacing {
    /// Reads a WCAG ratio, as `4.5` or `4.5:1`.
    pub fn read_ratio(text: &str) -> Option<f64> {
        text.strip_suffix(":1").unwrap_or(text).parse().ok().filter(|ratio| (1.0..=21.0).contains(ratio))
    }

    /// Eleven ratios that include WCAG's 3, 4.5 and 7. On a background that allows less, all are scaled down to fit.
    pub fn usual_contrast(background: Color) -> Self {
        const RATIOS: [f64; 11] = [1.05, 1.15, 1.35, 1.7, 2.25, 3.0, 4.5, 7.0, 9.5, 12.0, 15.0];
        let highest = 0.95 * Self::highest_ratio(background);
        let exponent = highest.log(RATIOS[10]).min(1.0);
        let ratios = RATIOS.map(|ratio| (ratio.powf(exponent) * 100.0).round() / 100.0);
        Self::Contrast { ratios: ratios.into(), background }
    }

    /// The ratio of black or white on this background, whichever is higher. No step can exceed it.
    pub fn highest_ratio(background: Color) -> f64 {
        by_contrast::Background::new(background).highest_ratio()
    }
}

impl Default for Scale {
    fn default() -> Self {
        Self {
            seed: Color::from_rgb8([0x33, 0x66, 0x99]),
            seed_step: None,
            spacing: Spacing::Lightness,
            gamut: ScaleGamut::Srgb,
            is_dark: false,
            lightest: 0.977,
            darkest: 0.28,
            chroma: 1.0,
            hue_drift: 0.0,
        }
    }
}

impl Scale {
    pub const LIGHTEST_RANGE: RangeInclusive<f64> = 0.8..=1.0;
    pub const DARKEST_RANGE: RangeInclusive<f64> = 0.1..=0.5;
    pub const CHROMA_RANGE: RangeInclusive<f64> = 0.0..=2.0;
    pub const HUE_DRIFT_RANGE: RangeInclusive<f64> = -90.0..=90.0;

    /// The usual scale of a color. That of a grey ends nearer to black, since it supplies text and dark backgrounds.
    pub fn new(seed: Color) -> Self {
        const DARKEST_GREY: f64 = 0.16;
        let usual = Self { seed, ..Self::default() };
        let middle = Ramp::new(&usual, ScaleGamut::Srgb, false).at(0.6);
        let colorfulness = ramp::smoothstep(0.04, 0.08, middle.to_vec3(Space::Oklch)[1]);
        let darkest = DARKEST_GREY + (usual.darkest - DARKEST_GREY) * colorfulness;
        Self { darkest: (darkest * 100.0).round() / 100.0, ..usual }
    }

    /// Named 50 to 950 when there are eleven, and otherwise 100, 200 and so on.
    pub fn steps(&self) -> Vec<Step> {
        let colors = match &self.spacing {
            Spacing::Lightness => by_lightness::colors(self),
            Spacing::Contrast { ratios, background } => by_contrast::colors(self, ratios, *background),
        };
        let has_usual_names = colors.len() == STEP_NAMES.len();
        let name =
            |index: usize| if has_usual_names { STEP_NAMES[index].to_owned() } else { format!("{}00", index + 1) };
        colors.into_iter().enumerate().map(|(index, color)| Step { name: name(index), color }).collect()
    }

    /// The step that is the seed. It differs from `seed_step` when that leaves no room for the other steps, as white
    /// at 500 would. By contrast, the seed is a step only if it meets one of the ratios.
    pub fn seed_index(&self) -> Option<usize> {
        match &self.spacing {
            Spacing::Lightness => Some(by_lightness::seed_index(self)),
            Spacing::Contrast { ratios, background } => by_contrast::seed_index(self.seed, ratios, *background),
        }
    }

    /// The ratios that no color meets on the background. Their steps come as near as they can.
    pub fn unmet_ratios(&self) -> Vec<f64> {
        let Spacing::Contrast { ratios, background } = &self.spacing else { return Vec::new() };
        let possible = 1.0..=Spacing::highest_ratio(*background);
        ratios.iter().copied().filter(|ratio| !possible.contains(ratio)).collect()
    }
}

/// Holds a saved value to its range. Unlike `clamp`, this also replaces NaN.
fn within(value: f64, range: RangeInclusive<f64>) -> f64 {
    value.max(*range.start()).min(*range.end())
}

#[cfg(test)]
mod tests;
