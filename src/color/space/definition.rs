//! The record that defines a space.

use super::{Channel, Coords, Space, rgb};
use crate::color::matrix::{Mat3, Vec3};

/// Everything that the program knows about one space.
pub struct SpaceDef {
    pub id: &'static str,
    pub label: &'static str,
    /// One sentence on what the space is good for.
    pub about: &'static str,
    pub family: Family,
    pub channels: &'static [Channel],
    pub syntax: Syntax,
    pub extent: Extent,
    pub cube: Cube,
    pub greys: Greys,
    /// The most by which a trip there and back may move a channel of an sRGB color, from 0 to 1.
    pub tolerance: f64,
    /// The next space towards the root, linear sRGB, which is its own base.
    pub base: Space,
    pub conversion: Conversion,
    pub wgsl: Wgsl,
}

/// The tolerance of a space whose only error is the rounding of f64.
pub const EXACT: f64 = 1e-11;

/// How a space's channels become those of its base, and back.
#[derive(Clone, Copy)]
pub enum Conversion {
    Functions {
        to_base: fn(Coords) -> Coords,
        from_base: fn(Coords) -> Coords,
    },
    /// By primaries, a white and a curve. The base is XYZ under D65.
    Rgb(&'static rgb::RgbModel),
}

impl Conversion {
    pub fn towards_base(self, coords: Coords) -> Coords {
        match self {
            Self::Functions { to_base, .. } => to_base(coords),
            Self::Rgb(model) => to_coords(model.rgb_to_xyz(to_vec3(coords))),
        }
    }

    pub fn away_from_base(self, coords: Coords) -> Coords {
        match self {
            Self::Functions { from_base, .. } => from_base(coords),
            Self::Rgb(model) => to_coords(model.xyz_to_rgb(to_vec3(coords))),
        }
    }
}

/// The groups of the Spaces tab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Rgb,
    Hue,
    Ok,
    /// Lab, Luv and their kin.
    Cie,
    /// XYZ and its other forms, in which amounts of light add up.
    Tristimulus,
    /// Built on a model of color appearance.
    Appearance,
    Video,
    Print,
}

/// How a space is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// A CSS function of this name.
    CssFunction(&'static str),
    /// CSS's `color(id …)`.
    CssColor,
    /// `id(…)`, which CSS lacks. Its custom name in CSS is `--id`, as in `color(--id …)`.
    Own(DashedUnits),
}

/// The units of plain numbers in `color(--id …)`, as color.js and coloraide write it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DashedUnits {
    /// Those of our own text.
    Same,
    /// Percentages run from 0 to 1.
    Fractions,
    /// The libraries disagree or lack the space, so the size of the numbers decides.
    Either,
}

/// How a space relates to the sRGB gamut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// Has no meaning outside sRGB.
    Bounded,
    /// Made for sRGB, and it carries on beyond.
    Extended,
    /// Independent of sRGB.
    Wide,
}

/// Where the colors lie whose channels are all within their ranges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cube {
    InsideSrgb,
    /// Its planes need dimming and outlines.
    PartlyOutside,
}

/// What a space makes of the greys of sRGB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Greys {
    /// Any hue gives the same grey, if the space has a hue at all.
    Hueless,
    /// They have some chroma, so another hue would make them another color.
    Tinted,
}

/// A space's shader functions. They take hue in turns and percentages as fractions.
pub struct Wgsl {
    pub file: &'static WgslFile,
    pub to_rgb: &'static str,
    pub from_rgb: &'static str,
    /// Whether `to_rgb` searches in a loop. Such a space shares a shader with no other, which it would slow down.
    pub is_iterative: bool,
    /// A hue, in degrees, at which the definition jumps, so that f32 may fall on either side.
    pub jump: Option<f64>,
}

impl Wgsl {
    pub const fn new(file: &'static WgslFile, to_rgb: &'static str, from_rgb: &'static str) -> Self {
        Self { file, to_rgb, from_rgb, is_iterative: false, jump: None }
    }
}

/// WGSL source, and the constants that it expects to be declared.
pub struct WgslFile {
    pub source: &'static str,
    pub constants: &'static [(&'static str, Constant)],
}

#[derive(Clone, Copy)]
pub enum Constant {
    Scalar(f64),
    Vector(Vec3),
    Matrix(Mat3),
}

pub const fn to_vec3([a, b, c, _]: Coords) -> Vec3 {
    [a, b, c]
}

pub const fn to_coords([a, b, c]: Vec3) -> Coords {
    [a, b, c, 0.0]
}
