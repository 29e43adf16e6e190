//! Steps that each just meet a WCAG ratio against a background, as 8-bit colors.

use super::{Ramp, Scale, ScaleGamut};
use crate::color::Color;
use crate::color::contrast::Pair;

/// A step exceeds its ratio by less than this factor.
const MARGIN: f64 = 1.03;

pub struct Background {
    /// As given, and as its hex. A step passes on both.
    forms: [Color; 2],
    /// Whether white stands out more on it than black does. The steps all lie on that side.
    is_dark: bool,
}

impl Background {
    pub fn new(color: Color) -> Self {
        let forms = [color.mapped(), rounded(color)];
        let [black, white] = [false, true].map(|is_dark| Self { forms, is_dark });
        if white.highest_ratio() > black.highest_ratio() { white } else { black }
    }

    fn ratio(&self, text: Color) -> f64 {
        let [given, hex] = self.forms.map(|background| Pair { text, background }.ratio().0);
        given.min(hex)
    }

    /// White or black.
    fn extreme(&self) -> Color {
        Color::from_rgb8([if self.is_dark { 255 } else { 0 }; 3])
    }

    pub fn highest_ratio(&self) -> f64 {
        // Float error leaves black on white just short of 21.
        self.ratio(self.extreme()) + 1e-12
    }

    /// The ratio of an opaque color, or 0 if it lies on the other side of the background from the steps.
    fn ratio_towards_extreme(&self, text: Color) -> f64 {
        let from_extreme = |background| Pair { text: self.extreme(), background }.ratio();
        if from_extreme(text) <= from_extreme(self.forms[1]) { self.ratio(text) } else { 0.0 }
    }

    fn just_meets(&self, color: Color, ratio: f64) -> bool {
        let is_below_margin = |background| Pair { text: color, background }.ratio().0 < ratio * MARGIN;
        self.ratio_towards_extreme(color) >= ratio && self.forms.into_iter().all(is_below_margin)
    }

    /// The 8-bit color of `color_at`, a function of lightness, that passes by the least.
    fn search(&self, ratio: f64, color_at: impl Fn(f64) -> Color) -> Color {
        let (mut failing, mut passing) = if self.is_dark { (0.0, 1.0) } else { (1.0, 0.0) };
        let mut best = self.extreme();
        for _ in 0..12 {
            let middle = (failing + passing) / 2.0;
            let candidate = rounded(color_at(middle));
            if self.ratio_towards_extreme(candidate) >= ratio {
                (passing, best) = (middle, candidate);
            } else {
                failing = middle;
            }
        }
        best
    }
}

fn rounded(color: Color) -> Color {
    Color::from_rgba8(color.to_rgba8())
}

pub fn seed_index(seed: Color, ratios: &[f64], background: Color) -> Option<usize> {
    let background = Background::new(background);
    let is_eligible = seed.alpha() == 1.0 && seed.in_srgb();
    let meets = |ratio| background.just_meets(seed, ratio) && background.just_meets(rounded(seed), ratio);
    ratios.iter().position(|&ratio| is_eligible && meets(ratio))
}

pub fn colors(scale: &Scale, ratios: &[f64], background: Color) -> Vec<Color> {
    let seed_index = seed_index(scale.seed, ratios, background);
    let background = Background::new(background);
    let ramp = Ramp::new(scale, ScaleGamut::Srgb, background.is_dark);
    let step = |(index, &ratio): (usize, &f64)| {
        if Some(index) == seed_index {
            return scale.seed;
        }
        let ratio = ratio.max(1.0);
        let with_chroma = |share: f64| {
            background.search(ratio, |lightness| {
                let color = ramp.at(lightness);
                color.with_channel(1, color.coords()[1] * share)
            })
        };
        // The edge of sRGB jumps near pure blue, and may jump over the margin. Less chroma stays clear of the edge.
        let mut candidates = [1.0, 0.9, 0.7].into_iter().map(with_chroma);
        candidates.find(|&color| background.just_meets(color, ratio)).unwrap_or_else(|| with_chroma(0.0))
    };
    ratios.iter().enumerate().map(step).collect()
}
