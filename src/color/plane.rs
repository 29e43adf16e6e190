//! Flat cuts through a space: two channels vary and the rest are held.

use super::{Color, Coords, Role, Space};
use serde::{Deserialize, Serialize};

/// What a plane holds still.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Cut {
    SameHue,
    SameLightness,
}

impl Cut {
    /// Whether these are two different channels of the space.
    pub fn are_axes(space: Space, [across, up]: [usize; 2]) -> bool {
        across != up && across.max(up) < space.channels().len()
    }

    /// The channels that run across and up, unless the user chooses others.
    pub fn axes(self, space: Space) -> [usize; 2] {
        let find = |wanted: fn(Role) -> bool| space.find_channel(wanted);
        let colorfulness = find(|role| {
            role.is_colorfulness() || matches!(role, Role::Whiteness | Role::OpponentA | Role::ChromaticityX)
        });
        let lightness = find(|role| matches!(role, Role::Lightness | Role::Blackness));
        let pair = match self {
            Self::SameHue => colorfulness.zip(lightness),
            Self::SameLightness => space
                .hue_index()
                .zip(colorfulness)
                .or(colorfulness.zip(find(|role| matches!(role, Role::OpponentB | Role::ChromaticityY)))),
        };
        pair.map_or(if self == Self::SameHue { [0, 1] } else { [0, 2] }, <[usize; 2]>::from)
    }
}

/// Places in a plane run from (0, 0) at the bottom left to (1, 1) at the top right.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    pub space: Space,
    /// A color that the plane passes through.
    pub through: Coords,
    /// The channels that run across and up.
    pub axes: [usize; 2],
}

impl Plane {
    /// Whiteness and blackness run backwards, so that chroma still rises to the right and lightness upwards.
    pub fn is_reversed(&self, axis: usize) -> bool {
        matches!(self.space.channels()[self.axes[axis]].role, Role::Whiteness | Role::Blackness)
    }

    fn oriented(&self, axis: usize, fraction: f64) -> f64 {
        if self.is_reversed(axis) { 1.0 - fraction } else { fraction }
    }

    pub fn coords_at(&self, place: [f64; 2]) -> Coords {
        let mut coords = self.through;
        for (axis, slot) in self.axes.into_iter().enumerate() {
            coords[slot] = self.space.channels()[slot].at_fraction(self.oriented(axis, place[axis]));
        }
        coords
    }

    pub fn at(&self, place: [f64; 2]) -> Color {
        Color::from_coords(self.space, self.coords_at(place))
    }

    /// Where channels of this plane's space fall, ignoring the held ones.
    pub fn place_of(&self, coords: Coords) -> [f64; 2] {
        [0, 1].map(|axis| self.oriented(axis, self.space.channels()[self.axes[axis]].fraction(coords[self.axes[axis]])))
    }
}

/// The place of a pixel's centre in a picture of this size, whose rows run downwards.
pub fn pixel_place([x, y]: [u32; 2], [width, height]: [u32; 2]) -> [f64; 2] {
    [(f64::from(x) + 0.5) / f64::from(width), 1.0 - (f64::from(y) + 0.5) / f64::from(height)]
}

/// How much of a color outside sRGB shows over the backdrop.
pub const DIMMED: f64 = 0.2;
