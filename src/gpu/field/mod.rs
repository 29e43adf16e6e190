//! Colors of one space that change evenly over a rectangle: tracks, planes, blends and hue circles.

pub(super) mod shader;

pub use shader::HUE_SHARE;

use super::inputs::rgb_of;
use super::program::SpaceSet;
use crate::color::contrast::PairRole;
use crate::color::mix::Blend;
use crate::color::plane::Plane;
use crate::color::space::{Cube, to_coords};
use crate::color::{Color, Coords, Space};
use egui::Color32;

/// Colors of one space that change evenly over a rectangle.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    kind: Kind,
    space: Space,
    /// The spaces that share its shader, if not just its own.
    shader_spaces: Option<SpaceSet>,
    /// The channels at the bottom left, the bottom right and the top left.
    corners: [Coords; 3],
    /// At the left and the right.
    alphas: [f64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Track,
    /// One color, which the CPU converts for the monitor.
    Flat(Color),
    /// One color of the interface, which is not converted.
    Chrome,
    Plane,
    /// A plane that lies wholly inside sRGB.
    FilledPlane,
    Blend {
        steps: Option<usize>,
        /// The part of the strip that it covers, from 0 to 1.
        span: [f64; 2],
    },
    HueCircle,
    Contrast {
        role: PairRole,
        partner: Color,
    },
}

impl Kind {
    /// For the kinds that show the user's list of spaces. A software adapter keeps about 2 MB for each shader, but runs
    /// every case of a switch for every pixel. So the fewer pixels a kind covers, the more spaces share one shader.
    fn spaces_per_shader(self) -> Option<usize> {
        match self {
            Self::Plane | Self::FilledPlane | Self::HueCircle => Some(3),
            Self::Blend { .. } => Some(6),
            Self::Track | Self::Flat(_) | Self::Chrome | Self::Contrast { .. } => None,
        }
    }
}

impl Field {
    fn new(kind: Kind, space: Space, corners: [Coords; 3]) -> Self {
        Self { kind, space, shader_spaces: None, corners, alphas: [1.0; 2] }
    }

    /// Shares a shader with its neighbours in the list of spaces that are shown this way.
    #[must_use]
    pub fn among(self, shown: &[Space]) -> Self {
        let group = shown.chunks(self.kind.spaces_per_shader().unwrap_or(1)).find(|group| group.contains(&self.space));
        Self { shader_spaces: group.map(|group| SpaceSet::sharing_with(self.space, group)), ..self }
    }

    /// One channel from end to end, with the others held.
    pub fn track(space: Space, through: Coords, slot: usize) -> Self {
        let [mut left, mut right] = [through; 2];
        [left[slot], right[slot]] = space.channels()[slot].range;
        Self::new(Kind::Track, space, [left, right, left])
    }

    /// One color, over a checkerboard.
    pub fn flat(color: Color) -> Self {
        Self { alphas: [color.alpha(); 2], ..Self::new(Kind::Flat(color), Space::Srgb, [color.mapped().coords(); 3]) }
    }

    /// One opaque color of the interface, such as a handle or a plain track. The monitor's profile leaves it alone.
    pub fn chrome(color: Color32) -> Self {
        Self::new(Kind::Chrome, Space::Srgb, [to_coords(rgb_of(color)); 3])
    }

    /// One color from clear to opaque.
    pub fn alpha_track(color: Color) -> Self {
        Self { alphas: [0.0, 1.0], ..Self::flat(color) }
    }

    pub fn hue_circle(space: Space, through: Coords, hue: usize) -> Self {
        Self { kind: Kind::HueCircle, ..Self::track(space, through, hue) }
    }

    pub fn plane(plane: &Plane) -> Self {
        let channels = plane.space.channels();
        let is_in_range =
            channels.iter().zip(plane.through).all(|(channel, v)| (-1e-6..=1.0 + 1e-6).contains(&channel.fraction(v)));
        let kind =
            if is_in_range && plane.space.def().cube == Cube::InsideSrgb { Kind::FilledPlane } else { Kind::Plane };
        Self::new(kind, plane.space, [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(|place| plane.coords_at(place)))
    }

    /// Whether it draws the outlines of the wider gamuts.
    pub fn has_outlines(&self) -> bool {
        self.kind == Kind::Plane
    }

    /// Smooth, or in flat steps that include both ends.
    pub fn blend(blend: &Blend, steps: Option<usize>) -> Self {
        let corners = [blend.from, blend.to, blend.from];
        Self { alphas: blend.alphas, ..Self::new(Kind::Blend { steps, span: [0.0, 1.0] }, blend.space, corners) }
    }

    /// A smooth blend over part of a strip. The corners and the checkerboard are those of the whole strip.
    pub(super) fn blend_over(blend: &Blend, span: [f64; 2]) -> Self {
        Self { kind: Kind::Blend { steps: None, span }, ..Self::blend(blend, None) }
    }

    /// A plane of colors that have this alpha and role, with lines where their contrast with `partner` crosses each level.
    pub fn contrast(plane: &Plane, alpha: f64, role: PairRole, partner: Color) -> Self {
        Self { kind: Kind::Contrast { role, partner }, alphas: [alpha; 2], ..Self::plane(plane) }
    }

    /// A plane drawn by the shader that draws every track.
    pub(super) fn plane_as_track(plane: &Plane) -> Self {
        Self { kind: Kind::Track, ..Self::plane(plane) }
    }
}
