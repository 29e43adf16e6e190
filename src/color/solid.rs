//! The sRGB gamut as a solid inside a three-channel space.
//!
//! Points are x, up and depth, and the solid fits the cube from −1 to 1.

use super::matrix::{Mat3, Vec3, dot};
use super::space::Taper;
use super::{Color, Role, Space};
use std::f64::consts::TAU;

/// Squares along one edge of each face of the RGB cube.
const GRID: usize = 40;

/// Cosine spacing puts more points near the edges, where the spaces bend most.
fn level(step: usize) -> f64 {
    (1.0 - (step as f64 / GRID as f64 * TAU / 2.0).cos()) / 2.0
}

/// How a space's channels become a point.
#[derive(Clone, Copy, Debug)]
pub struct Solid {
    space: Space,
    /// The slots that run across (or outwards), up, and into the depth (or around).
    slots: [usize; 3],
    /// What the sideways channels are divided by, so that the solid fills its box.
    max_radius: f64,
}

/// A line through space, and the words at its end.
pub struct Axis {
    pub path: Vec<Vec3>,
    pub label: String,
}

impl Solid {
    pub fn fits(space: Space) -> bool {
        space.channels().len() == 3
    }

    pub fn new(space: Space) -> Self {
        let up =
            space.find_channel(|role| matches!(role, Role::Lightness | Role::Blackness | Role::Green)).unwrap_or(1);
        let depth = space.hue_index().unwrap_or(if up == 2 { 1 } else { 2 });
        let solid = Self { space, slots: [3 - up - depth, up, depth], max_radius: 1.0 };
        let corners = (0..8_u8)
            .map(|bits| solid.point(Color::from_rgb8([4, 2, 1].map(|bit| if bits & bit == 0 { 0 } else { 255 }))));
        let max_radius = if solid.is_box() { 1.0 } else { corners.map(|[x, _, z]| x.hypot(z)).fold(0.0, f64::max) };
        Self { max_radius, ..solid }
    }

    /// Whether the channels are amounts, which start from a corner and not from a grey axis.
    fn is_box(&self) -> bool {
        self.space.channels()[self.slots[1]].role == Role::Green
    }

    /// The height of the level that the axes stand on.
    pub fn floor(&self) -> f64 {
        if self.is_box() { -0.7 } else { -1.0 }
    }

    pub fn point(&self, color: Color) -> Vec3 {
        let (coords, channels) = (color.shown_in(self.space).coords(), self.space.channels());
        let [across, up, depth] = self.slots.map(|slot| channels[slot].fraction(coords[slot]));
        if self.is_box() {
            // A cube's diagonal is longer than a cone's axis, so it is drawn smaller.
            return [across, up, 1.0 - depth].map(|v| (2.0 * v - 1.0) * 0.7);
        }
        // Saturation is drawn as the chroma that it stands for, which turns the cylinders into their cones.
        let (radius, height) = match channels[self.slots[0]].role {
            Role::Saturation(Taper::Black) => (across * up, up),
            Role::Saturation(Taper::BlackAndWhite) => (across * (1.0 - (2.0 * up - 1.0).abs()), up),
            Role::Whiteness => ((1.0 - across - up).max(0.0), 1.0 - up),
            _ => (across, up),
        };
        let [x, z] = match self.space.hue_index() {
            Some(_) => [radius * (TAU * depth).cos(), radius * (TAU * depth).sin()],
            None => [2.0 * across - 1.0, 2.0 * depth - 1.0],
        };
        [x / self.max_radius, 2.0 * height - 1.0, z / self.max_radius]
    }

    /// The surface: points with their sRGB colors, and the indices of triangles.
    pub fn surface(&self) -> (Vec<[Vec3; 2]>, Vec<u16>) {
        let (mut vertices, mut indices) = (Vec::new(), Vec::new());
        for face in 0..6 {
            for (row, column) in (0..=GRID).flat_map(|row| (0..=GRID).map(move |column| (row, column))) {
                let mut rgb = [(face / 3) as f64, level(row), level(column)];
                rgb.rotate_left(face % 3);
                if row < GRID && column < GRID {
                    indices
                        .extend([0, 1, GRID + 2, 0, GRID + 2, GRID + 1].map(|offset| (vertices.len() + offset) as u16));
                }
                vertices.push([self.point(Color::from_vec3(Space::Srgb, rgb)), rgb]);
            }
        }
        (vertices, indices)
    }

    /// The twelve edges of the RGB cube, as the two ends of each short piece: points with their sRGB colors.
    pub fn edges(&self) -> Vec<[Vec3; 2]> {
        let end = |edge: usize, step: usize| {
            let mut rgb = [(edge % 2) as f64, (edge / 2 % 2) as f64, level(step)];
            rgb.rotate_left(edge / 4);
            [self.point(Color::from_vec3(Space::Srgb, rgb)), rgb]
        };
        (0..12).flat_map(|edge| (0..GRID).flat_map(move |step| [end(edge, step), end(edge, step + 1)])).collect()
    }

    pub fn axes(&self) -> Vec<Axis> {
        let [across, up, depth] = self.slots.map(|slot| self.space.channels()[slot]);
        let line = |from: Vec3, to: Vec3, label: String| Axis { path: vec![from, to], label };
        if self.is_box() {
            let ends = [([1.0, -0.7, 0.7], across), ([-0.7, 1.0, 0.7], up), ([-0.7, -0.7, -1.0], depth)];
            return ends.map(|(end, channel)| line([-0.7, -0.7, 0.7], end, channel.symbol.to_owned())).into();
        }
        let falls = |role| if matches!(role, Role::Whiteness | Role::Blackness) { "−" } else { "" };
        let mut axes = vec![line([0.0, -1.0, 0.0], [0.0, 1.3, 0.0], format!("{}{}", falls(up.role), up.symbol))];
        if self.space.hue_index().is_some() {
            let arc = (0..=66).map(|step| f64::from(step) / 72.0 * TAU).map(|angle| [angle.cos(), -1.0, angle.sin()]);
            axes.push(line([0.0, -1.0, 0.0], [1.2, -1.0, 0.0], format!("{}{}", falls(across.role), across.symbol)));
            axes.push(Axis { path: arc.collect(), label: depth.symbol.to_owned() });
        } else {
            axes.push(line([-1.0, -1.0, 0.0], [1.1, -1.0, 0.0], format!("+{}", across.symbol)));
            axes.push(line([0.0, -1.0, -1.0], [0.0, -1.0, 1.1], format!("+{}", depth.symbol)));
        }
        axes
    }
}

/// Where the eye is, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orbit {
    pub turn: f64,
    pub tilt: f64,
}

impl Default for Orbit {
    fn default() -> Self {
        Self { turn: 330.0, tilt: 22.0 }
    }
}

impl Orbit {
    #[must_use]
    pub fn moved(self, turn: f64, tilt: f64) -> Self {
        Self { turn: (self.turn + turn).rem_euclid(360.0), tilt: (self.tilt + tilt).clamp(-90.0, 90.0) }
    }

    /// From a point to right, up and away from the eye. Solids and their axes stay within ±1 from any side.
    pub fn view(self) -> Mat3 {
        let ((sin, cos), (rise, run)) = (self.turn.to_radians().sin_cos(), self.tilt.to_radians().sin_cos());
        let turn = Mat3([[cos, 0.0, -sin], [0.0, 1.0, 0.0], [sin, 0.0, cos]]);
        let tilt = Mat3([[1.0, 0.0, 0.0], [0.0, run, rise], [0.0, -rise, run]]);
        Mat3::diagonal([0.62; 3]).after(&tilt).after(&turn)
    }
}

/// An orbit with a zoom.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub orbit: Orbit,
    /// At 1 the whole solid is in view.
    pub zoom: f64,
    /// The point that zooming leaves where it is.
    pub focus: Vec3,
}

impl Camera {
    /// For right, up and away from the eye: the weights of a point's coordinates, and a constant to add.
    pub fn rows(self) -> [(Vec3, f64); 3] {
        let [right, up, away] = self.orbit.view().0;
        let zoomed = |row: Vec3| (row.map(|weight| weight * self.zoom), dot(row, self.focus) * (1.0 - self.zoom));
        [zoomed(right), zoomed(up), (away, 0.0)]
    }
}
