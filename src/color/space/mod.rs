//! The table of color spaces. Each is one record, and their bases form a tree.

mod channel;
pub mod cie;
mod cmyk;
pub mod hue;
mod ok;
mod polar;
pub mod rgb;
pub mod xyz;

pub use channel::{Channel, Role, Taper, Unit};

use super::matrix::{Mat3, Vec3};
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// Channel values. The fourth is zero except in CMYK.
pub type Coords = [f64; 4];

macro_rules! spaces {
    ($($name:ident => $def:path,)*) => {
        /// A color space. [`Space::id`] gives the name that text, JSON and saved files use.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(try_from = "String", into = "&'static str")]
        #[non_exhaustive]
        pub enum Space { $($name,)* }

        impl Space {
            /// Every space, in the order of the Spaces tab.
            pub const ALL: &'static [Self] = &[$(Self::$name,)*];

            pub(crate) fn def(self) -> &'static SpaceDef {
                match self { $(Self::$name => &$def,)* }
            }
        }
    };
}

spaces! {
    Srgb => rgb::SRGB,
    SrgbLinear => rgb::SRGB_LINEAR,
    DisplayP3 => rgb::DISPLAY_P3,
    A98Rgb => rgb::A98_RGB,
    ProphotoRgb => rgb::PROPHOTO_RGB,
    Rec2020 => rgb::REC2020,
    Hsv => hue::HSV,
    Hsl => hue::HSL,
    Hwb => hue::HWB,
    Hcv => hue::HCV,
    Hcy => hue::HCY,
    Hcl => hue::HCL,
    Oklab => ok::OKLAB,
    Oklch => ok::OKLCH,
    Okhsv => ok::OKHSV,
    Okhsl => ok::OKHSL,
    Lab => cie::LAB,
    Lch => cie::LCH,
    LabD65 => cie::LAB_D65,
    Luv => cie::LUV,
    Lchuv => cie::LCHUV,
    Hsluv => cie::HSLUV,
    XyzD65 => xyz::XYZ_D65,
    XyzD50 => xyz::XYZ_D50,
    Cmyk => cmyk::CMYK,
}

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
    /// The next space towards the root, linear sRGB, which is its own base.
    pub base: Space,
    pub to_base: fn(Coords) -> Coords,
    pub from_base: fn(Coords) -> Coords,
    pub wgsl: Wgsl,
}

/// The groups of the Spaces tab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Rgb,
    Hue,
    Ok,
    Cie,
    Print,
}

/// How a space is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// A CSS function of this name.
    CssFunction(&'static str),
    /// CSS's `color(id …)`.
    CssColor,
    /// `id(…)`, which CSS lacks.
    Own,
}

/// How a space relates to the sRGB gamut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// Has no meaning outside sRGB.
    Bounded,
    /// sRGB is its unit cube, and it carries on beyond.
    Extended,
    /// Independent of sRGB.
    Wide,
}

/// A space's shader functions. They take hue in turns and percentages as fractions.
pub struct Wgsl {
    pub file: &'static WgslFile,
    pub to_rgb: &'static str,
    pub from_rgb: Option<&'static str>,
    /// A hue, in degrees, at which the definition jumps, so that f32 may fall on either side.
    pub jump: Option<f64>,
}

impl Wgsl {
    const fn new(file: &'static WgslFile, to_rgb: &'static str) -> Self {
        Self { file, to_rgb, from_rgb: None, jump: None }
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

impl Space {
    /// The name in text, JSON and saved files, such as `display-p3`.
    pub fn id(self) -> &'static str {
        self.def().id
    }

    /// The name for people, such as `Display P3`.
    pub fn label(self) -> &'static str {
        self.def().label
    }

    pub(crate) fn channels(self) -> &'static [Channel] {
        self.def().channels
    }

    pub(crate) fn find_channel(self, wanted: impl Fn(Role) -> bool) -> Option<usize> {
        self.channels().iter().position(|channel| wanted(channel.role))
    }

    /// The channel with this symbol or name, in any letter case.
    pub(crate) fn channel_named(self, name: &str) -> Option<usize> {
        let named = |c: &Channel| c.symbol.eq_ignore_ascii_case(name) || c.name.eq_ignore_ascii_case(name);
        self.channels().iter().position(named)
    }

    pub(crate) fn hue_index(self) -> Option<usize> {
        self.find_channel(|role| role == Role::Hue)
    }

    pub(crate) fn is_css(self) -> bool {
        self.def().syntax != Syntax::Own
    }

    /// Finds a space by its id or a usual other name, in any letter case.
    pub(crate) fn named(name: &str) -> Option<Self> {
        const ALIASES: [(&str, Space); 4] =
            [("rgb", Space::Srgb), ("hsb", Space::Hsv), ("xyz", Space::XyzD65), ("p3", Space::DisplayP3)];
        let ids = Self::ALL.iter().map(|&space| (space.id(), space));
        ids.chain(ALIASES).find(|(id, _)| id.eq_ignore_ascii_case(name)).map(|(_, space)| space)
    }

    fn depth(self) -> usize {
        let base = self.def().base;
        if base == self { 0 } else { base.depth() + 1 }
    }

    /// Walks the tree through the nearest common base.
    pub(crate) fn convert(self, coords: Coords, target: Self) -> Coords {
        if self == target {
            coords
        } else if self.depth() >= target.depth() {
            self.def().base.convert((self.def().to_base)(coords), target)
        } else {
            (target.def().from_base)(self.convert(coords, target.def().base))
        }
    }
}

/// A name that is no [`Space`]'s id. Its message lists the known ones.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown space `{_0}`; the spaces are {}", known_ids())]
pub struct UnknownSpace(String);

pub fn known_ids() -> String {
    Space::ALL.iter().map(|space| space.id()).collect::<Vec<_>>().join(", ")
}

impl FromStr for Space {
    type Err = UnknownSpace;

    fn from_str(name: &str) -> Result<Self, UnknownSpace> {
        Self::named(name).ok_or_else(|| UnknownSpace(name.to_owned()))
    }
}

impl TryFrom<String> for Space {
    type Error = UnknownSpace;

    fn try_from(name: String) -> Result<Self, UnknownSpace> {
        name.parse()
    }
}

impl From<Space> for &'static str {
    fn from(space: Space) -> Self {
        space.id()
    }
}

impl fmt::Display for Space {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}
