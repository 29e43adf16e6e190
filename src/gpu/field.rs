//! Feeds `field.wgsl`.

use super::Batch;
use super::program::{Program, SpaceSet};
use crate::color::contrast::{self, PairRole};
use crate::color::gamut::{HALF_STEP, JND};
use crate::color::mix::Blend;
use crate::color::plane::{DIMMED, Plane};
use crate::color::space::{Constant, Extent, WgslFile};
use crate::color::{Color, Coords, Role, Space};
use egui::{Color32, Rect};

/// The shares of a hue circle's height that its hues and its curve take. The grey strip has the rest.
pub const HUE_SHARE: f64 = 0.36;
const CURVE_SHARE: f64 = 0.44;

pub static FILE: WgslFile = WgslFile {
    source: include_str!("../../shaders/field.wgsl"),
    constants: &[
        ("DIMMED", Constant::Scalar(DIMMED)),
        ("HALF_STEP", Constant::Scalar(HALF_STEP)),
        ("JND", Constant::Scalar(JND)),
        // Half a step beyond each end of sRGB in linear light, by the slope of its curve there.
        ("SRGB_LOW", Constant::Scalar(-HALF_STEP / 12.92)),
        ("SRGB_HIGH", Constant::Scalar(1.0 + HALF_STEP * 2.4 / 1.055)),
        ("CURVE_SHARE", Constant::Scalar(CURVE_SHARE)),
        ("HUE_SHARE", Constant::Scalar(HUE_SHARE)),
        ("WCAG_WEIGHTS", Constant::Vector(contrast::WEIGHTS)),
        ("WCAG_RATIOS", Constant::Vector([contrast::AA_LARGE, contrast::AA, contrast::AAA])),
    ],
};

/// An entry point of `field.wgsl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Look {
    Track,
    Plane,
    FilledPlane,
    Blend,
    HueCircle,
    Contrast,
    Channels,
}

impl Look {
    pub fn entry_point(self) -> &'static str {
        match self {
            Self::Track => "track",
            Self::Plane => "plane",
            Self::FilledPlane => "filled_plane",
            Self::Blend => "blend",
            Self::HueCircle => "hue_circle",
            Self::Contrast => "contrast",
            Self::Channels => "channels",
        }
    }

    /// For the looks that show the user's list of spaces. A software adapter keeps about 2 MB for each shader, but runs
    /// every case of a switch for every pixel, so the smaller the look, the more spaces share one.
    pub fn spaces_per_shader(self) -> Option<usize> {
        match self {
            Self::Plane | Self::FilledPlane | Self::HueCircle => Some(3),
            Self::Blend => Some(6),
            Self::Track | Self::Contrast | Self::Channels => None,
        }
    }
}

/// Colors of one space that change evenly over a rectangle.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    look: Look,
    space: Space,
    /// The spaces whose shader it shares, if not just its own.
    company: Option<SpaceSet>,
    /// The channels at the bottom left, the bottom right and the top left.
    corners: [Coords; 3],
    alphas: [f64; 2],
    steps: Option<usize>,
    partner: Option<Color>,
}

impl Field {
    fn new(look: Look, space: Space, corners: [Coords; 3]) -> Self {
        Self { look, space, company: None, corners, alphas: [1.0; 2], steps: None, partner: None }
    }

    /// Shares a shader with its neighbours in the list of spaces that are shown this way.
    #[must_use]
    pub fn among(self, shown: &[Space]) -> Self {
        let group = shown.chunks(self.look.spaces_per_shader().unwrap_or(1)).find(|group| group.contains(&self.space));
        Self { company: group.map(SpaceSet::of), ..self }
    }

    /// One channel from end to end, with the others held.
    pub fn track(space: Space, through: Coords, slot: usize) -> Self {
        let [mut left, mut right] = [through; 2];
        [left[slot], right[slot]] = space.channels()[slot].range;
        Self::new(Look::Track, space, [left, right, left])
    }

    /// One color, over a checkerboard.
    pub fn flat(color: Color) -> Self {
        Self { alphas: [color.alpha(); 2], ..Self::new(Look::Track, Space::Srgb, [color.mapped().coords(); 3]) }
    }

    /// One color from clear to opaque.
    pub fn alpha_track(color: Color) -> Self {
        Self { alphas: [0.0, 1.0], ..Self::flat(color) }
    }

    pub fn hue_circle(space: Space, through: Coords, hue: usize) -> Self {
        Self { look: Look::HueCircle, ..Self::track(space, through, hue) }
    }

    pub fn plane(plane: &Plane) -> Self {
        let channels = plane.space.channels();
        let is_in_range =
            channels.iter().zip(plane.through).all(|(channel, v)| (-1e-6..=1.0 + 1e-6).contains(&channel.fraction(v)));
        // HCV and HCL are cones, so half of their cubes is outside sRGB.
        let fills_cube =
            plane.space.def().extent != Extent::Wide && channels.iter().all(|channel| channel.role != Role::Chroma);
        let look = if is_in_range && fills_cube { Look::FilledPlane } else { Look::Plane };
        Self::new(look, plane.space, [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(|place| plane.coords_at(place)))
    }

    pub fn has_outlines(&self) -> bool {
        self.look == Look::Plane
    }

    /// Smooth, or in flat steps that include both ends.
    pub fn blend(blend: &Blend, steps: Option<usize>) -> Self {
        Self { alphas: blend.alphas, steps, ..Self::new(Look::Blend, blend.space, [blend.from, blend.to, blend.from]) }
    }

    /// A plane of colors that have this alpha and role, with lines where their contrast with `partner` crosses each level.
    pub fn contrast(plane: &Plane, alpha: f64, role: PairRole, partner: Color) -> Self {
        let alphas = [alpha, f64::from(role == PairRole::Text)];
        Self { look: Look::Contrast, alphas, partner: Some(partner), ..Self::plane(plane) }
    }

    /// A plane as the shader that draws every track has it.
    pub(super) fn plane_as_track(plane: &Plane) -> Self {
        Self { look: Look::Track, ..Self::plane(plane) }
    }

    /// The channels in `space` of a plane of sRGB, as red, green and blue.
    pub(super) fn channels(space: Space, srgb: &Plane) -> Self {
        Self { look: Look::Channels, space, ..Self::plane(srgb) }
    }
}

impl Batch {
    /// `backdrop` is what colors outside sRGB fade towards. `radius` rounds the corners, in points.
    pub fn field(&mut self, rect: Rect, radius: f32, backdrop: Color32, field: Field) {
        let Field { look, space, company, corners, alphas: [left, right], steps, partner } = field;
        let channels = if look == Look::Channels { Space::Srgb } else { space }.channels();
        let scaled = |coords: Coords| -> Coords {
            std::array::from_fn(|slot| channels.get(slot).map_or(0.0, |channel| coords[slot] * channel.shader_scale()))
        };
        let [origin, across, up] = corners.map(scaled);
        let change = |end: Coords| std::array::from_fn(|slot| (end[slot] - origin[slot]) as f32);
        let hue_or_partner = match partner {
            Some(partner) => partner.mapped().with_channel(3, partner.alpha()).coords().map(|v| v as f32),
            None => std::array::from_fn(|slot| f32::from(space.hue_index() == Some(slot))),
        };
        let [r, g, b, _] = backdrop.to_normalized_gamma_f32();
        let rest = [left as f32, right as f32, steps.unwrap_or(0) as f32, space as u32 as f32];
        // Tracks are small and of every space at once, so one shader serves them and start-up builds only that.
        let spaces = if look == Look::Track { Space::ALL } else { &[space] };
        self.push(
            Program::Field(look, company.unwrap_or_else(|| SpaceSet::of(spaces))),
            rect,
            [origin.map(|v| v as f32), change(across), change(up), hue_or_partner, [r, g, b, radius], rest],
        );
    }
}
