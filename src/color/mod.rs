//! Color maths, free of text, files and graphics.

pub mod chromaticity;
pub mod contrast;
pub mod difference;
pub mod gamut;
pub mod gradient;
#[cfg(feature = "app")]
pub mod harmony;
pub mod matrix;
pub mod mix;
#[cfg(feature = "app")]
pub mod plane;
mod rgba8;
pub mod scale;
#[cfg(feature = "app")]
pub mod solid;
pub mod space;
#[cfg(feature = "app")]
pub mod vision;
#[cfg(feature = "app")]
pub mod wheel;

pub use gamut::Gamut;
pub use rgba8::{Rgba8, to_byte};
pub use space::{Channel, Coords, Role, Space, Unit};

use serde::{Deserialize, Serialize};

/// A color: unclamped `f64` channels in one [`Space`], with alpha.
///
/// Each variant of [`Space`] gives the units of its channels.
///
/// Two colors are equal when their space, channels and alpha are, however they were written.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub struct Color {
    space: Space,
    coords: Coords,
    alpha: f64,
    /// One bit for each channel whose digits a person typed, then one for alpha.
    typed: u8,
}

impl PartialEq for Color {
    fn eq(&self, other: &Self) -> bool {
        (self.space, self.coords, self.alpha) == (other.space, other.coords, other.alpha)
    }
}

/// The slot of alpha wherever it is listed after the channels.
pub const ALPHA: usize = 4;

/// Why [`Color::new`] refused its arguments.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum InvalidColor {
    /// The number of channels does not fit the space.
    #[error("{} takes {} channels, not {_1}", _0.id(), _0.channels().len())]
    ChannelCount(Space, usize),
    /// A channel is infinite or not a number.
    #[error("a channel is not a finite number")]
    NotFinite,
    /// Alpha lies outside 0–1.
    #[error("alpha {0} is outside 0–1")]
    Alpha(f64),
}

impl Color {
    /// Makes a color from its channels and an alpha from 0 to 1.
    pub fn new(space: Space, channels: &[f64], alpha: f64) -> Result<Self, InvalidColor> {
        if channels.len() != space.channels().len() {
            return Err(InvalidColor::ChannelCount(space, channels.len()));
        }
        if !channels.iter().all(|value| value.is_finite()) {
            return Err(InvalidColor::NotFinite);
        }
        if !(0.0..=1.0).contains(&alpha) {
            return Err(InvalidColor::Alpha(alpha));
        }
        let mut coords = [0.0; 4];
        coords[..channels.len()].copy_from_slice(channels);
        Ok(Self::from_coords(space, coords).with_alpha(alpha))
    }

    /// The space that the channels are in.
    pub fn space(&self) -> Space {
        self.space
    }

    /// Three channels, or four for CMYK.
    pub fn channels(&self) -> &[f64] {
        &self.coords[..self.space.channels().len()]
    }

    /// Opacity, from 0 to 1.
    pub fn alpha(&self) -> f64 {
        self.alpha
    }

    /// The same color with another opacity, which is clamped to 0–1. NaN counts as 0.
    #[must_use]
    pub fn with_alpha(self, alpha: f64) -> Self {
        Self { alpha: clamp_unit(alpha), typed: self.typed & !(1 << ALPHA), ..self }
    }

    /// The same color in another space. Nothing is clamped.
    #[must_use]
    pub fn to(self, space: Space) -> Self {
        if space == self.space {
            return self;
        }
        Self::from_coords(space, self.space.convert(self.coords, space)).with_alpha(self.alpha)
    }

    /// An opaque color. Where a formula has divided by zero, the channel becomes a large finite value.
    pub(crate) fn from_coords(space: Space, coords: Coords) -> Self {
        const LARGEST: f64 = 1e15;
        // Adding zero turns -0 into 0.
        let finite = |v: f64| if v.is_nan() { 0.0 } else { v.clamp(-LARGEST, LARGEST) + 0.0 };
        Self { space, coords: coords.map(finite), alpha: 1.0, typed: 0 }
    }

    pub(crate) fn from_vec3(space: Space, [a, b, c]: [f64; 3]) -> Self {
        Self::from_coords(space, [a, b, c, 0.0])
    }

    pub(crate) fn coords(&self) -> Coords {
        self.coords
    }

    /// The three channels of this color in `space`.
    pub(crate) fn to_vec3(self, space: Space) -> [f64; 3] {
        space::to_vec3(self.to(space).coords)
    }

    pub(crate) fn with_channel(self, index: usize, value: f64) -> Self {
        let mut coords = self.coords;
        coords[index] = value;
        let coords = Self::from_coords(self.space, coords).coords;
        Self { coords, typed: self.typed & !(1 << index), ..self }
    }

    /// Marks a channel, or [`ALPHA`], as typed, so that text in this space keeps its digits.
    pub(crate) fn typed(self, slot: usize) -> Self {
        Self { typed: self.typed | 1 << slot, ..self }
    }

    pub(crate) fn is_typed(&self, slot: usize) -> bool {
        self.typed & 1 << slot != 0
    }

    /// Whether any hue would give this same color in `space`.
    pub(crate) fn lacks_hue_in(self, space: Space) -> bool {
        match space.def().greys {
            space::Greys::Hueless => self.is_grey(),
            space::Greys::Tinted => {
                space.find_channel(Role::is_colorfulness).is_some_and(|slot| self.to(space).coords[slot] < 1e-6)
            }
        }
    }

    /// Whether the color is one of sRGB's greys, but for rounding error.
    pub(crate) fn is_grey(self) -> bool {
        let [r, g, b] = self.to_vec3(Space::Srgb);
        r.max(g).max(b) - r.min(g).min(b) < 1e-6
    }
}

/// Clamps to 0–1. NaN and −0 become 0.
fn clamp_unit(value: f64) -> f64 {
    if value.is_nan() { 0.0 } else { value.clamp(0.0, 1.0) + 0.0 }
}

/// A color as saved files hold it.
#[derive(Serialize, Deserialize)]
struct Stored {
    space: Space,
    components: Vec<f64>,
    #[serde(default = "opaque")]
    alpha: f64,
    #[serde(default, skip_serializing_if = "is_zero")]
    typed: u8,
}

fn opaque() -> f64 {
    1.0
}

fn is_zero(bits: &u8) -> bool {
    *bits == 0
}

impl From<Color> for Stored {
    fn from(color: Color) -> Self {
        let Color { space, alpha, typed, .. } = color;
        Self { space, components: color.channels().to_vec(), alpha, typed }
    }
}

impl TryFrom<Stored> for Color {
    type Error = InvalidColor;

    fn try_from(stored: Stored) -> Result<Self, InvalidColor> {
        let color = Self::new(stored.space, &stored.components, stored.alpha)?;
        Ok(Self { typed: stored.typed, ..color })
    }
}

#[cfg(all(test, feature = "app"))]
mod tests;
