//! What can be done to a picture, and its definition in f64. The kernel and the shader both answer to this.

use super::selection::{Selection, smoothstep};
use crate::color::space::hue::{LUMA, hcy2rgb, hsv2rgb, rgb2hcy, rgb2hsv};
use crate::color::vision::Vision;
use crate::color::{Color, Space, matrix};

/// How much saturation "keep the vivid" fades over.
pub const VIVID_RAMP: f64 = 0.01;

/// Steps apply in the order of the fields, to the stored, straight-alpha values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Adjustment {
    /// Limits the next three.
    pub selection: Option<Selection>,
    /// In degrees.
    pub hue: f64,
    pub saturation: f64,
    pub value: f64,
    /// What becomes transparent. Like `selection`, it goes by the colors before any step.
    pub key: Option<Selection>,
    pub keep_vivid: Option<f64>,
    pub colorize: Option<Color>,
    pub vision: Option<Vision>,
}

impl Default for Adjustment {
    fn default() -> Self {
        Self {
            selection: None,
            hue: 0.0,
            saturation: 1.0,
            value: 1.0,
            key: None,
            keep_vivid: None,
            colorize: None,
            vision: None,
        }
    }
}

impl Adjustment {
    pub fn is_keyed(&self) -> bool {
        self.key.is_some()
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
        [rgb[0], rgb[1], rgb[2], self.key.map_or(alpha, |key| alpha * (1.0 - key.weight(hsv)))]
    }
}
