//! What can be done to a picture, and its definition in f64. The kernel and the shader both answer to this.

use crate::color::space::hue::{LUMA, hcy2rgb, hsv2rgb, rgb2hcy, rgb2hsv};
use crate::color::vision::Vision;
use crate::color::{Color, Space, matrix};

/// The chroma at which a pixel stops counting as partly grey.
pub const GREY_CHROMA: f64 = 0.08;
/// How much saturation "keep the vivid" fades over.
pub const VIVID_RAMP: f64 = 0.01;
/// A narrower feather is widened to this, and so is the range, so that a hue exactly on its edge is inside in f32 too.
const MIN_FEATHER_DEGREES: f64 = 0.01;

/// Steps apply in the order of the fields, to the stored, straight-alpha values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Adjustment {
    /// Limits the next three.
    pub selection: Option<Selection>,
    /// In degrees.
    pub hue: f64,
    pub saturation: f64,
    pub value: f64,
    pub keep_vivid: Option<f64>,
    pub colorize: Option<Color>,
    pub vision: Option<Vision>,
}

/// A range of hues, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Selection {
    pub centre: f64,
    pub width: f64,
    pub feather: f64,
    /// Whether it is made transparent.
    pub is_keyed: bool,
}

impl Default for Adjustment {
    fn default() -> Self {
        Self { selection: None, hue: 0.0, saturation: 1.0, value: 1.0, keep_vivid: None, colorize: None, vision: None }
    }
}

fn smoothstep(start: f64, length: f64, value: f64) -> f64 {
    let t = ((value - start) / length).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

impl Selection {
    pub const USUAL_WIDTH: f64 = 60.0;
    pub const USUAL_FEATHER: f64 = 20.0;

    pub fn around(centre: f64) -> Self {
        Self { centre, width: Self::USUAL_WIDTH, feather: Self::USUAL_FEATHER, is_keyed: false }
    }

    /// The centre, how far from it the weight is 1, and the length of its fall, all in turns.
    pub fn turns(self) -> [f64; 3] {
        let slack = (MIN_FEATHER_DEGREES - self.feather).max(0.0);
        [self.centre.rem_euclid(360.0), self.width / 2.0 + slack, self.feather + slack].map(|degrees| degrees / 360.0)
    }

    fn weight(self, [hue, saturation, value]: [f64; 3]) -> f64 {
        let [centre, reach, feather] = self.turns();
        let away = (hue - centre).abs();
        (1.0 - smoothstep(reach, feather, away.min(1.0 - away))) * smoothstep(0.0, GREY_CHROMA, saturation * value)
    }
}

impl Adjustment {
    pub fn is_keyed(&self) -> bool {
        self.selection.is_some_and(|selection| selection.is_keyed)
    }

    /// The hue shift in turns. Whole turns matter only where a weight scales it.
    pub fn turns(&self) -> f64 {
        if self.selection.is_some() { self.hue / 360.0 } else { (self.hue / 360.0).rem_euclid(1.0) }
    }

    /// The HCY hue, in turns, and chroma that colorizing gives.
    pub fn tint(&self) -> Option<[f64; 2]> {
        self.colorize.map(|color| rgb2hcy(color.mapped().to_vec3(Space::Srgb))).map(|[hue, chroma, _]| [hue, chroma])
    }

    /// One pixel, from 0 to 1.
    pub fn apply(&self, [r, g, b, alpha]: [f64; 4]) -> [f64; 4] {
        let hsv @ [hue, saturation, value] = rgb2hsv([r, g, b]);
        let weight = self.selection.map_or(1.0, |selection| selection.weight(hsv));
        let [saturation, value] = [(saturation, self.saturation), (value, self.value)]
            .map(|(v, factor)| (v * (1.0 + weight * (factor - 1.0))).min(1.0));
        let vivid = self.keep_vivid.map_or(1.0, |minimum| smoothstep(minimum, VIVID_RAMP, saturation));
        let mut rgb = hsv2rgb([hue + weight * self.turns(), saturation * vivid, value]);
        if let Some([hue, chroma]) = self.tint() {
            rgb = hcy2rgb([hue, chroma, matrix::dot(LUMA, rgb)]);
        }
        if let Some(vision) = self.vision {
            rgb = vision.see(Color::from_vec3(Space::Srgb, rgb)).to_vec3(Space::Srgb);
        }
        [rgb[0], rgb[1], rgb[2], if self.is_keyed() { alpha * (1.0 - weight) } else { alpha }]
    }
}
