//! Sets of colors that go with one color.

use super::Color;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Harmony {
    #[default]
    Complementary,
    Analogous,
    Triadic,
    Split,
    Tetradic,
}

impl Harmony {
    pub const ALL: [Self; 5] = [Self::Complementary, Self::Analogous, Self::Triadic, Self::Split, Self::Tetradic];

    /// Its name, and how far round the hue circle its colors lie, in degrees.
    fn entry(self) -> (&'static str, &'static [f64]) {
        match self {
            Self::Complementary => ("Complementary", &[0.0, 180.0]),
            Self::Analogous => ("Analogous", &[-30.0, 0.0, 30.0]),
            Self::Triadic => ("Triadic", &[0.0, 120.0, 240.0]),
            Self::Split => ("Split", &[0.0, 150.0, 210.0]),
            Self::Tetradic => ("Tetradic", &[0.0, 90.0, 180.0, 270.0]),
        }
    }

    pub fn label(self) -> &'static str {
        self.entry().0
    }

    /// Turns the hue in the color's own space. A color inside sRGB gives up chroma to keep its set inside too.
    pub fn of(self, color: Color) -> Vec<Color> {
        let Some(hue) = color.space().hue_index() else { return vec![color] };
        let turn = |&degrees: &f64| {
            let turned = color.with_channel(hue, (color.coords()[hue] + degrees).rem_euclid(360.0));
            if color.in_srgb() && !turned.in_srgb() { turned.fitted() } else { turned }
        };
        self.entry().1.iter().map(turn).collect()
    }
}
