//! Eight-bit sRGB, the form that screens and hex codes use.

use super::{Color, Space};
use std::fmt;

/// Red, green, blue and straight alpha.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rgba8(pub [u8; 4]);

/// The nearest of 256 levels. Halves round up, also when float error leaves them just short.
pub fn to_byte(unit: f64) -> u8 {
    (unit * 255.0 + 0.5 + 1e-9) as u8
}

impl Rgba8 {
    pub fn opaque([r, g, b]: [u8; 3]) -> Self {
        Self([r, g, b, 255])
    }

    pub fn rgb(self) -> [u8; 3] {
        [self.0[0], self.0[1], self.0[2]]
    }
}

/// Lower-case hex, with eight digits only where alpha is below 1.
impl fmt::Display for Rgba8 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match u32::from_be_bytes(self.0) {
            rgba if self.0[3] == 255 => write!(f, "#{:06x}", rgba >> 8),
            rgba => write!(f, "#{rgba:08x}"),
        }
    }
}

impl Color {
    /// An sRGB color from red, green, blue and straight alpha bytes.
    pub fn from_rgba8(bytes: [u8; 4]) -> Self {
        let [r, g, b, a] = bytes.map(|byte| f64::from(byte) / 255.0);
        Self::from_vec3(Space::Srgb, [r, g, b]).with_alpha(a)
    }

    /// Red, green, blue and straight alpha bytes, gamut mapped if the color lies outside sRGB.
    pub fn to_rgba8(self) -> [u8; 4] {
        let [r, g, b] = self.mapped().to_vec3(Space::Srgb);
        [r, g, b, self.alpha()].map(to_byte)
    }

    pub(crate) fn from_rgb8(rgb: [u8; 3]) -> Self {
        Self::from_rgba8(Rgba8::opaque(rgb).0)
    }

    pub(crate) fn hex(self) -> Rgba8 {
        Rgba8(self.to_rgba8())
    }
}
