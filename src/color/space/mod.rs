//! The table of color spaces. Each is one record, and their bases form a tree.

mod channel;
pub mod cie;
mod cmyk;
mod definition;
mod hct;
mod hdr;
mod hsi;
pub mod hue;
mod hunter;
mod ok;
mod polar;
pub mod rgb;
#[cfg(test)]
mod tests;
pub mod xyz;
mod ycbcr;

pub use channel::{Channel, Role, Taper, Unit};
pub use definition::{
    Constant, Conversion, Cube, DashedUnits, EXACT, Extent, Family, Greys, SpaceDef, Syntax, Wgsl, WgslFile, to_coords,
    to_vec3,
};

use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// Channel values. The fourth is zero except in CMYK.
pub type Coords = [f64; 4];

macro_rules! spaces {
    ($($(#[$doc:meta])* $name:ident => $def:path,)*) => {
        /// A color space. [`Space::id`] gives the name that text, JSON and saved files use.
        ///
        /// Each variant lists its channels in order, with their usual ranges. Values beyond those are kept.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(try_from = "String", into = "&'static str")]
        #[non_exhaustive]
        pub enum Space { $($(#[$doc])* $name,)* }

        impl Space {
            /// Every space, in the order of the columns of `tintwell convert`. New ones are added at the end.
            pub const ALL: &'static [Self] = &[$(Self::$name,)*];

            pub(crate) fn def(self) -> &'static SpaceDef {
                match self { $(Self::$name => &$def,)* }
            }
        }
    };
}

spaces! {
    /// sRGB: red, green and blue from 0 to 1, although its text shows 0 to 255.
    Srgb => rgb::SRGB,
    /// sRGB without its curve: red, green and blue from 0 to 1, in proportion to light.
    SrgbLinear => rgb::SRGB_LINEAR,
    /// Display P3: red, green and blue from 0 to 1.
    DisplayP3 => rgb::DISPLAY_P3,
    /// Adobe RGB (1998): red, green and blue from 0 to 1.
    A98Rgb => rgb::A98_RGB,
    /// ProPhoto RGB: red, green and blue from 0 to 1.
    ProphotoRgb => rgb::PROPHOTO_RGB,
    /// Rec. 2020, with the BT.2020 camera curve: red, green and blue from 0 to 1.
    Rec2020 => rgb::REC2020,
    /// HSV: hue in degrees, then saturation and value from 0 to 100.
    Hsv => hue::HSV,
    /// HSL: hue in degrees, then saturation and lightness from 0 to 100.
    Hsl => hue::HSL,
    /// HWB: hue in degrees, then whiteness and blackness from 0 to 100.
    Hwb => hue::HWB,
    /// HCV: hue in degrees, then chroma and value from 0 to 100.
    Hcv => hue::HCV,
    /// Ian Taylor's HCY: hue in degrees, then chroma and BT.601 luma from 0 to 100.
    Hcy => hue::HCY,
    /// Sarifuddin and Missaoui's HCL, which is not CIE LCh: hue in degrees, then chroma and lightness from 0 to 100.
    Hcl => hue::HCL,
    /// Oklab: lightness from 0 to 1, then a and b from about −0.4 to 0.4.
    Oklab => ok::OKLAB,
    /// Oklch: lightness from 0 to 1, chroma from 0 to about 0.4, and hue in degrees.
    Oklch => ok::OKLCH,
    /// Okhsv: hue in degrees, then saturation and value from 0 to 100.
    Okhsv => ok::OKHSV,
    /// Okhsl: hue in degrees, then saturation and lightness from 0 to 100.
    Okhsl => ok::OKHSL,
    /// CIE Lab under D50, as in CSS: lightness from 0 to 100, then a and b from about −125 to 125.
    Lab => cie::LAB,
    /// CIE LCh under D50, as in CSS: lightness from 0 to 100, chroma from 0 to about 150, and hue in degrees.
    Lch => cie::LCH,
    /// CIE Lab under D65: lightness from 0 to 100, then a and b from about −125 to 125.
    LabD65 => cie::LAB_D65,
    /// CIE Luv under D65: lightness from 0 to 100, then u and v from about −180 to 180.
    Luv => cie::LUV,
    /// CIE LCh(uv) under D65: lightness from 0 to 100, chroma from 0 to about 180, and hue in degrees.
    Lchuv => cie::LCHUV,
    /// HSLuv: hue in degrees, then saturation and lightness from 0 to 100.
    Hsluv => cie::HSLUV,
    /// CIE XYZ under D65: X, Y and Z, with Y = 1 for white.
    XyzD65 => xyz::XYZ_D65,
    /// CIE XYZ adapted to D50 by Bradford: X, Y and Z, with Y = 1 for white.
    XyzD50 => xyz::XYZ_D50,
    /// CMYK with no ink profile: cyan, magenta, yellow and black from 0 to 100.
    Cmyk => cmyk::CMYK,
    /// ACEScg: linear red, green and blue of the AP1 primaries, from 0 to 1 and beyond.
    Acescg => rgb::ACESCG,
    /// HSI: hue in degrees, then saturation and intensity from 0 to 100.
    Hsi => hsi::HSI,
    /// Material's HCT: hue in degrees, chroma from 0 to about 145, and tone from 0 to 100.
    Hct => hct::HCT,
    /// CIE xyY under D65: the chromaticity x and y, then Y, which is 1 for white.
    Xyy => xyz::XYY,
    /// Hunt-Pointer-Estévez cone responses for D65: long, medium and short from 0 to 1.
    Lms => xyz::LMS,
    /// Hunter Lab under D65: lightness from 0 to 100, then a and b from about −210 to 210.
    HunterLab => hunter::HUNTER_LAB,
    /// Full-range BT.601 YCbCr of encoded sRGB: luma from 0 to 1, then Cb and Cr from −0.5 to 0.5.
    Ycbcr601 => ycbcr::YCBCR_601,
    /// Full-range BT.709 YCbCr of encoded sRGB: luma from 0 to 1, then Cb and Cr from −0.5 to 0.5.
    Ycbcr709 => ycbcr::YCBCR_709,
    /// BT.2100 ICtCp with the PQ curve: I from 0 to 1, with white at 0.58, then Ct and Cp from −0.5 to 0.5.
    Ictcp => hdr::ICTCP,
    /// Jzazbz: Jz from 0 to 1, with white at 0.22, then az and bz from about −0.21 to 0.21.
    Jzazbz => hdr::JZAZBZ,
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

    /// The channel with this symbol or name. Letter case matters only between two such as xyY's `y` and `Y`.
    pub(crate) fn channel_named(self, name: &str) -> Option<usize> {
        let named = |c: &Channel| c.symbol.eq_ignore_ascii_case(name) || c.name.eq_ignore_ascii_case(name);
        let channels = self.channels();
        channels.iter().position(|c| c.symbol == name).or_else(|| channels.iter().position(named))
    }

    pub(crate) fn hue_index(self) -> Option<usize> {
        self.find_channel(|role| role == Role::Hue)
    }

    pub(crate) fn is_css(self) -> bool {
        !matches!(self.def().syntax, Syntax::Own(_))
    }

    /// Finds a space by its id or a usual other name, in any letter case.
    pub(crate) fn named(name: &str) -> Option<Self> {
        const ALIASES: [(&str, Space); 4] =
            [("rgb", Space::Srgb), ("hsb", Space::Hsv), ("xyz", Space::XyzD65), ("p3", Space::DisplayP3)];
        let ids = Self::ALL.iter().map(|&space| (space.id(), space));
        ids.chain(ALIASES).find(|(id, _)| id.eq_ignore_ascii_case(name)).map(|(_, space)| space)
    }

    /// Finds a space by its custom name in CSS, such as `--hct`.
    pub(crate) fn dashed(name: &str) -> Option<(Self, DashedUnits)> {
        let space = Self::named(name.strip_prefix("--")?)?;
        if let Syntax::Own(units) = space.def().syntax { Some((space, units)) } else { None }
    }

    fn depth(self) -> usize {
        let base = self.def().base;
        if base == self { 0 } else { base.depth() + 1 }
    }

    /// Walks the tree through the nearest common base.
    pub(crate) fn convert(self, coords: Coords, target: Self) -> Coords {
        if self == target {
            coords
        } else if target == Self::SrgbLinear || self.depth() >= target.depth() {
            self.def().base.convert(self.def().conversion.towards_base(coords), target)
        } else {
            target.def().conversion.away_from_base(self.convert(coords, target.def().base))
        }
    }
}

/// A name that is not the id of a [`Space`]. Its message lists the known ones.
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
