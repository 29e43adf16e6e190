//! Which pixels of a picture a step applies to, by their stored hue, saturation and value.

use crate::color::space::hue::rgb2hsv;

/// The chroma at which a pixel stops counting as partly grey.
pub const GREY_CHROMA: f64 = 0.08;
/// A narrower feather is widened to this, and so is the range, so that a hue exactly on its edge is inside in f32 too.
const MIN_FEATHER_DEGREES: f64 = 0.01;
/// The same for saturation and value. The whole fall then lies between one 16-bit level and the next.
const MIN_SOFTNESS: f64 = 5e-6;

/// How far to each side of a clicked color its selection reaches. Shading changes value more than saturation.
const SATURATION_MARGIN: f64 = 0.2;
const VALUE_MARGIN: f64 = 0.35;
/// Only value tells one grey from another, so this is narrower.
const GREY_VALUE_MARGIN: f64 = 0.1;

/// Gives each pixel a weight from 0 to 1: the product of the weights of its limits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Selection {
    /// Greys have no hue, so this leaves them out.
    pub hues: Option<Hues>,
    pub saturation: Option<Levels>,
    pub value: Option<Levels>,
    /// How far beyond its levels the weight of saturation or value reaches 0.
    pub softness: f64,
}

/// A range of hues, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hues {
    pub centre: f64,
    pub width: f64,
    pub feather: f64,
}

/// A range of HSV saturation or value, within 0 to 1. Both ends are inside.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Levels {
    pub low: f64,
    pub high: f64,
}

pub fn smoothstep(start: f64, length: f64, value: f64) -> f64 {
    let t = ((value - start) / length).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

impl Hues {
    pub const USUAL_WIDTH: f64 = 60.0;
    pub const USUAL_FEATHER: f64 = 20.0;

    pub fn around(centre: f64) -> Self {
        Self { centre, width: Self::USUAL_WIDTH, feather: Self::USUAL_FEATHER }
    }

    /// The centre, how far from it the weight is 1, and the length of its fall, all in degrees.
    pub fn ramp(self) -> [f64; 3] {
        let slack = (MIN_FEATHER_DEGREES - self.feather).max(0.0);
        [self.centre.rem_euclid(360.0), self.width / 2.0 + slack, self.feather + slack]
    }

    /// [`Self::ramp`] in turns.
    pub fn turns(self) -> [f64; 3] {
        self.ramp().map(|degrees| degrees / 360.0)
    }

    fn weight(self, hue: f64, chroma: f64) -> f64 {
        let [centre, reach, feather] = self.turns();
        let away = (hue - centre).abs();
        (1.0 - smoothstep(reach, feather, away.min(1.0 - away))) * smoothstep(0.0, GREY_CHROMA, chroma)
    }
}

impl Levels {
    pub const ALL: Self = Self { low: 0.0, high: 1.0 };

    /// Rounded outwards to hundredths, as the sliders show them.
    fn covering(low: f64, high: f64) -> Self {
        Self { low: (low.max(0.0) * 100.0).floor() / 100.0, high: (high.min(1.0) * 100.0).ceil() / 100.0 }
    }

    /// The lowest and the highest level whose weight is 1, and the length of its fall beyond them.
    pub fn ramp(self, softness: f64) -> [f64; 3] {
        let slack = (MIN_SOFTNESS - softness).max(0.0);
        [self.low - slack, self.high + slack, softness + slack]
    }

    fn weight(self, softness: f64, level: f64) -> f64 {
        let [low, high, fall] = self.ramp(softness);
        1.0 - smoothstep(0.0, fall, (low - level).max(level - high))
    }
}

impl Selection {
    pub const USUAL_SOFTNESS: f64 = 0.1;
    pub const EVERYTHING: Self = Self { hues: None, saturation: None, value: None, softness: Self::USUAL_SOFTNESS };

    /// The hues around this one, in degrees.
    pub fn around(centre: f64) -> Self {
        Self { hues: Some(Hues::around(centre)), ..Self::EVERYTHING }
    }

    /// Moved onto a stored color, in all three of hue, saturation and value. Its width and its soft edges stay.
    #[must_use]
    pub fn centred_on(self, rgb: [f64; 3]) -> Self {
        let [hue, saturation, value] = rgb2hsv(rgb);
        let near = |level: f64, margin: f64| Some(Levels::covering(level - margin, level + margin));
        if saturation * value < GREY_CHROMA {
            let greys = Levels::covering(0.0, GREY_CHROMA / value.max(GREY_CHROMA));
            return Self { hues: None, saturation: Some(greys), value: near(value, GREY_VALUE_MARGIN), ..self };
        }
        let centre = (hue * 360.0).round();
        Self {
            hues: Some(Hues { centre, ..self.hues.unwrap_or(Hues::around(centre)) }),
            saturation: near(saturation, SATURATION_MARGIN),
            value: near(value, VALUE_MARGIN),
            ..self
        }
    }

    pub fn has_levels(self) -> bool {
        self.saturation.is_some() || self.value.is_some()
    }

    /// The [`Levels::ramp`] of saturation and that of value. A missing limit admits every level.
    pub fn level_ramps(self) -> [[f64; 3]; 2] {
        [self.saturation, self.value].map(|levels| levels.unwrap_or(Levels::ALL).ramp(self.softness))
    }

    /// Hue is in turns.
    pub fn weight(self, [hue, saturation, value]: [f64; 3]) -> f64 {
        let of_level = |levels: Option<Levels>, level| levels.map_or(1.0, |levels| levels.weight(self.softness, level));
        self.hues.map_or(1.0, |hues| hues.weight(hue, saturation * value))
            * of_level(self.saturation, saturation)
            * of_level(self.value, value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_click_selects_its_own_color_in_full() {
        let levels = || (0..=255).step_by(15).map(|byte| f64::from(byte) / 255.0);
        for rgb in levels().flat_map(|r| levels().flat_map(move |g| levels().map(move |b| [r, g, b]))) {
            assert_eq!(Selection::around(0.0).centred_on(rgb).weight(rgb2hsv(rgb)), 1.0, "{rgb:?}");
        }
    }

    #[test]
    fn a_click_on_an_orange_suit_takes_its_shadows_and_leaves_the_face() {
        let suit = Selection::EVERYTHING.centred_on([0.95, 0.45, 0.1]);
        let weights = [[0.65, 0.3, 0.06], [0.9, 0.68, 0.55]].map(|rgb| suit.weight(rgb2hsv(rgb)));
        assert_eq!(weights, [1.0, 0.0]);
    }

    #[test]
    fn a_level_fades_over_the_softness_and_a_hard_edge_is_inside() {
        let weights = |softness| {
            let selection =
                Selection { value: Some(Levels { low: 0.4, high: 0.6 }), softness, ..Selection::EVERYTHING };
            [0.1, 0.3, 0.4, 0.6, 0.7, 0.9].map(|value| (selection.weight([0.0, 0.0, value]) * 1e6).round() / 1e6)
        };
        assert_eq!(weights(0.2), [0.0, 0.5, 1.0, 1.0, 0.5, 0.0]);
        assert_eq!(weights(0.0), [0.0, 0.0, 1.0, 1.0, 0.0, 0.0]);
    }
}
