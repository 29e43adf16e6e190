//! Distances between colors. Alpha plays no part.

use super::space::xyz::D50;
use super::{Color, Space};
use palette::color_difference::Ciede2000;

impl Color {
    /// CIEDE2000, computed on Lab D50.
    pub fn delta_e_2000(self, other: Self) -> f64 {
        let lab = |color: Self| palette::Lab::<D50, f64>::from(color.to_vec3(Space::Lab));
        lab(self).difference(lab(other))
    }

    /// ΔEOK: the straight-line distance in Oklab.
    pub fn delta_e_ok(self, other: Self) -> f64 {
        let (a, b) = (self.to_vec3(Space::Oklab), other.to_vec3(Space::Oklab));
        a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt()
    }
}

/// The term of CIEDE2000 for two values of L*. The whole is never less.
pub fn lightness_difference(a: f64, b: f64) -> f64 {
    let off_middle = ((a + b) / 2.0 - 50.0).powi(2);
    (a - b).abs() / (1.0 + 0.015 * off_middle / (20.0 + off_middle).sqrt())
}

/// What a CIEDE2000 distance looks like, by the usual rules of thumb.
pub fn in_words(delta_e_2000: f64) -> &'static str {
    match delta_e_2000 {
        ..1e-6 => "the same color",
        ..1.0 => "too close to tell apart",
        ..2.0 => "different on a close look",
        ..10.0 => "different at a glance",
        ..30.0 => "related, but clearly different",
        _ => "entirely different colors",
    }
}
