//! Contrast by WCAG 2.2.

use super::matrix::{Vec3, dot};
use super::{Color, Space};
use serde::{Deserialize, Serialize};
use std::fmt;

/// WCAG's own four-digit weights.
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

/// As browsers composite: on encoded sRGB.
fn over(top: Color, under: Vec3) -> Vec3 {
    let rgb = top.mapped().to_vec3(Space::Srgb);
    [0, 1, 2].map(|i| rgb[i] * top.alpha() + under[i] * (1.0 - top.alpha()))
}

impl Pair {
    /// The opaque colors that reach the eye. A translucent background lies on white.
    #[must_use]
    pub fn composited(self) -> Self {
        let background = over(self.background, [1.0; 3]);
        let [text, background] =
            [over(self.text, background), background].map(|rgb| Color::from_vec3(Space::Srgb, rgb));
        Self { text, background }
    }

    pub fn ratio(self) -> Ratio {
        let Self { text, background } = self.composited();
        let [a, b] = [text, background].map(|color| dot(WEIGHTS, color.to_vec3(Space::SrgbLinear)) + 0.05);
        Ratio(a.max(b) / a.min(b))
    }
}

/// The 8-bit color nearest to `color`, of the same Oklch hue and alpha, whose ratio with `partner` is at least `least`.
pub fn fix(role: PairRole, color: Color, partner: Color, least: f64) -> Option<Color> {
    let rounded = |color: Color| Color::from_rgba8(color.to_rgba8());
    let passes = |candidate: Color| {
        [partner, rounded(partner)].iter().all(|&partner| role.pair(candidate, partner).ratio().0 >= least)
    };
    let [lightness, chroma, hue] = color.mapped().to_vec3(Space::Oklch);
    let at = |lightness, chroma| {
        rounded(Color::from_vec3(Space::Oklch, [lightness, chroma, hue]).fitted().with_alpha(color.alpha()))
    };
    let ways = [0.0, 1.0].into_iter().filter(|&end| passes(at(end, 0.0)));
    let candidates = ways.flat_map(|end| {
        [1.05, 1.0, 0.95, 0.9, 0.8].map(|share| {
            let (mut failing, mut passing) = (lightness, end);
            for _ in 0..11 {
                let middle = (failing + passing) / 2.0;
                *if passes(at(middle, chroma * share)) { &mut passing } else { &mut failing } = middle;
            }
            at(passing, chroma * share)
        })
    });
    candidates
        .chain([rounded(color)])
        .filter(|&candidate| passes(candidate))
        .min_by(|a, b| a.delta_e_ok(color).total_cmp(&b.delta_e_ok(color)))
}
