//! Contrast by WCAG 2.2.

use super::gamut::HALF_STEP;
use super::matrix::{Vec3, dot};
use super::{Color, Space};
use serde::{Deserialize, Serialize};
use std::fmt;

/// WCAG's own four-digit weights of relative luminance:
/// <https://github.com/w3c/wcag/blob/main/guidelines/terms/20/relative-luminance.html>.
pub const WEIGHTS: Vec3 = [0.2126, 0.7152, 0.0722];

/// The least ratios: for large text and controls, for body text at AA (and large text at AAA), and at AAA.
pub const AA_LARGE: f64 = 3.0;
pub const AA: f64 = 4.5;
pub const AAA: f64 = 7.0;

/// From 1 to 21. It prints rounded down, so that a failing ratio never looks like a passing one.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Ratio(pub f64);

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.2}", (self.0 * 100.0).floor() / 100.0)
    }
}

/// One half of a [`Pair`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PairRole {
    #[default]
    Text,
    Background,
}

impl PairRole {
    #[must_use]
    pub fn other(self) -> Self {
        if self == Self::Text { Self::Background } else { Self::Text }
    }

    /// The pair in which `color` has this role.
    pub fn pair(self, color: Color, partner: Color) -> Pair {
        let (text, background) = if self == Self::Text { (color, partner) } else { (partner, color) };
        Pair { text, background }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub text: Color,
    pub background: Color,
}

impl Color {
    /// This color painted over `background`, in sRGB.
    ///
    /// As in a browser, the two are blended on encoded sRGB. Each is gamut mapped first.
    ///
    /// ```
    /// # use tintwell::Color;
    /// let veil = "black".parse::<Color>()?.with_alpha(0.2);
    /// assert_eq!(veil.over("white".parse()?).to_rgba8(), [204, 204, 204, 255]);
    /// # Ok::<(), tintwell::ParseError>(())
    /// ```
    #[must_use]
    pub fn over(self, background: Self) -> Self {
        let [top, under] = [self, background].map(|color| color.mapped().to_vec3(Space::Srgb));
        let alpha = 1.0 - (1.0 - self.alpha()) * (1.0 - background.alpha());
        let share = if alpha > 0.0 { self.alpha() / alpha } else { 0.0 };
        let rgb = [0, 1, 2].map(|slot| top[slot] * share + under[slot] * (1.0 - share));
        Self::from_vec3(Space::Srgb, rgb).with_alpha(alpha)
    }

    /// The WCAG 2.2 contrast ratio of this color as text on `background`, from 1 to 21. It is not rounded.
    ///
    /// Translucent text lies on the background, and a translucent background lies on white. Body text needs 4.5 for
    /// level AA and 7 for AAA; large text needs 3 and 4.5.
    ///
    /// ```
    /// # use tintwell::Color;
    /// let text: Color = "#767676".parse()?;
    /// assert!(text.contrast_ratio("white".parse()?) >= 4.5);
    /// # Ok::<(), tintwell::ParseError>(())
    /// ```
    pub fn contrast_ratio(self, background: Self) -> f64 {
        Pair { text: self, background }.ratio().0
    }
}

impl Pair {
    /// The opaque colors that reach the eye. A translucent background lies on white.
    #[must_use]
    pub fn composited(self) -> Self {
        let background = self.background.over(Color::from_rgb8([255; 3]));
        Self { text: self.text.over(background), background }
    }

    pub fn ratio(self) -> Ratio {
        let Self { text, background } = self.composited();
        let [a, b] = [text, background].map(|color| dot(WEIGHTS, color.to_vec3(Space::SrgbLinear)) + 0.05);
        Ratio(a.max(b) / a.min(b))
    }
}

/// The 8-bit color nearest to `color`, of the same Oklch hue and alpha, whose ratio with `partner` is at least `least`.
///
/// A color's text may lie half an 8-bit step from it, so where there is room the pair passes by that much more.
pub fn fix(role: PairRole, color: Color, partner: Color, least: f64) -> Option<Color> {
    let shifted = |color: Color, by: f64| {
        let rgb = rounded(color).to_vec3(Space::Srgb).map(|value| (value + by).clamp(0.0, 1.0));
        Color::from_vec3(Space::Srgb, rgb).with_alpha(color.alpha())
    };
    let passes = |candidate, partner| role.pair(candidate, partner).ratio().0 >= least;
    [HALF_STEP, 0.0].into_iter().find_map(|margin| {
        nearest_that(color, |candidate| {
            passes(candidate, partner)
                && [margin, -margin].into_iter().all(|by| passes(shifted(candidate, by), shifted(partner, -by)))
        })
    })
}

fn rounded(color: Color) -> Color {
    Color::from_rgba8(color.to_rgba8())
}

/// The nearest 8-bit color of the same Oklch hue and alpha that passes a test of its contrast.
fn nearest_that(color: Color, passes: impl Fn(Color) -> bool) -> Option<Color> {
    let [lightness, chroma, hue] = color.mapped().to_vec3(Space::Oklch);
    let at = |lightness, chroma| {
        rounded(Color::from_vec3(Space::Oklch, [lightness, chroma, hue]).fitted().with_alpha(color.alpha()))
    };
    // Bisects lightness towards black and towards white, at a few shares of the chroma, and keeps the nearest result.
    let reachable_ends = [0.0, 1.0].into_iter().filter(|&end| passes(at(end, 0.0)));
    let candidates = reachable_ends.flat_map(|end| {
        [1.05, 1.0, 0.95, 0.9, 0.8].map(|share| {
            let (mut failing, mut passing) = (lightness, end);
            for _ in 0..11 {
                let middle = (failing + passing) / 2.0;
                if passes(at(middle, chroma * share)) {
                    passing = middle;
                } else {
                    failing = middle;
                }
            }
            at(passing, chroma * share)
        })
    });
    candidates
        .chain([rounded(color)])
        .filter(|&candidate| passes(candidate))
        .min_by(|a, b| a.delta_e_ok(color).total_cmp(&b.delta_e_ok(color)))
}
