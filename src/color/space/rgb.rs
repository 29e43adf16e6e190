//! The RGB spaces of CSS Color 4, and ACEScg: each is three primaries, a white and a curve.
//!
//! CSS's primaries are those of the specification's `matrixmaker.html`, and the curves those of its `conversions.js`:
//! <https://github.com/w3c/csswg-drafts/tree/main/css-color-4>.

use super::xyz::{WHITE_D50, WHITE_D65, XYZ_TO_SRGB, adaptation, from_chromaticity};
use super::{
    Channel, Constant, Conversion, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef, Syntax,
    Unit, Wgsl, WgslFile, to_coords, to_vec3,
};
use crate::color::matrix::{Mat3, Vec3};

/// From an encoded value to a linear one: a straight line near black, and then a power. It is mirrored below zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve {
    pub gamma: f64,
    /// The power is taken of `(value + offset) / (1 + offset)`.
    pub offset: f64,
    /// The encoded value at which the straight line ends.
    pub knee: f64,
    /// Along the straight line, the encoded value is this multiple of the linear one.
    pub slope: f64,
}

impl Curve {
    pub const LINEAR: Self = Self { gamma: 1.0, offset: 0.0, knee: 0.0, slope: 1.0 };
    pub const SRGB: Self = Self { gamma: 2.4, offset: 0.055, knee: 0.04045, slope: 12.92 };
    const ADOBE: Self = Self { gamma: 563.0 / 256.0, offset: 0.0, knee: 0.0, slope: 1.0 };
    const PROPHOTO: Self = Self { gamma: 1.8, offset: 0.0, knee: 16.0 / 512.0, slope: 16.0 };
    /// The camera curve of ITU-R BT.2020, which browsers use. The digits are as in coloraide's `rec2020_oetf.py`.
    const BT2020: Self =
        Self { gamma: 1.0 / 0.45, offset: 0.099_296_826_809_44, knee: 4.5 * 0.018_053_968_510_807, slope: 4.5 };

    pub fn decode(&self, encoded: f64) -> f64 {
        match encoded.abs() {
            // White stays exactly white.
            1.0 => encoded,
            x if x <= self.knee => encoded / self.slope,
            x => ((x + self.offset) / (1.0 + self.offset)).powf(self.gamma).copysign(encoded),
        }
    }

    pub fn encode(&self, linear: f64) -> f64 {
        match linear.abs() {
            1.0 => linear,
            x if x <= self.knee / self.slope => linear * self.slope,
            x => ((1.0 + self.offset) * x.powf(1.0 / self.gamma) - self.offset).copysign(linear),
        }
    }
}

/// An RGB space's maths. Its XYZ is adapted to D65 by Bradford.
#[derive(Clone, Copy, Debug)]
pub struct RgbModel {
    pub curve: Curve,
    /// The xy chromaticities of red, green and blue, under the space's own white.
    pub primaries: [[f64; 2]; 3],
    to_xyz: Mat3,
    from_xyz: Mat3,
}

impl RgbModel {
    const fn new(primaries: [[f64; 2]; 3], white: Vec3, curve: Curve) -> Self {
        let [red, green, blue] = primaries;
        let columns = Mat3([from_chromaticity(red), from_chromaticity(green), from_chromaticity(blue)]).transpose();
        let mut to_xyz = columns.scaled_to(white);
        // Adapting D65 to itself would only add rounding error.
        if white[0] != WHITE_D65[0] || white[2] != WHITE_D65[2] {
            to_xyz = adaptation(white, WHITE_D65).after(&to_xyz);
        }
        Self { curve, primaries, to_xyz, from_xyz: to_xyz.inverse() }
    }

    pub fn rgb_to_xyz(&self, rgb: Vec3) -> Vec3 {
        self.to_xyz.apply(rgb.map(|value| self.curve.decode(value)))
    }

    pub fn xyz_to_rgb(&self, xyz: Vec3) -> Vec3 {
        self.from_xyz.apply(xyz).map(|value| self.curve.encode(value))
    }

    /// From this space's linear values to linear sRGB.
    pub const fn to_linear_srgb(self) -> Mat3 {
        XYZ_TO_SRGB.after(&self.to_xyz)
    }
}

pub const SRGB_MODEL: RgbModel = RgbModel::new([[0.64, 0.33], [0.30, 0.60], [0.15, 0.06]], WHITE_D65, Curve::SRGB);
pub const P3_MODEL: RgbModel = RgbModel::new([[0.68, 0.32], [0.265, 0.69], [0.15, 0.06]], WHITE_D65, Curve::SRGB);
const ADOBE_MODEL: RgbModel = RgbModel::new([[0.64, 0.33], [0.21, 0.71], [0.15, 0.06]], WHITE_D65, Curve::ADOBE);
/// CSS's text lists these primaries to six digits, which moves a channel by about 2e-5.
const PROPHOTO_MODEL: RgbModel =
    RgbModel::new([[0.7347, 0.2653], [0.1596, 0.8404], [0.0366, 0.0001]], WHITE_D50, Curve::PROPHOTO);
pub const REC2020_MODEL: RgbModel =
    RgbModel::new([[0.708, 0.292], [0.170, 0.797], [0.131, 0.046]], WHITE_D65, Curve::BT2020);
/// The AP1 primaries and the white of the Academy's specification S-2014-004.
const ACESCG_MODEL: RgbModel = RgbModel::new(
    [[0.713, 0.293], [0.165, 0.830], [0.128, 0.044]],
    from_chromaticity([0.32168, 0.33767]),
    Curve::LINEAR,
);

pub const SRGB_TO_XYZ: Mat3 = SRGB_MODEL.to_xyz;
/// The weights of linear sRGB in luminance.
pub const LUMINANCE: Vec3 = SRGB_TO_XYZ.0[1];

/// The sRGB curve, from an encoded value to a linear one.
pub fn decode(encoded: f64) -> f64 {
    Curve::SRGB.decode(encoded)
}

/// The sRGB curve, from a linear value to an encoded one.
pub fn encode(linear: f64) -> f64 {
    Curve::SRGB.encode(linear)
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/rgb.wgsl"),
    constants: &[("LUMINANCE", Constant::Vector(LUMINANCE))],
};

const RED: Channel = Channel::number("R", "Red", Role::Red, [0.0, 1.0]);
const GREEN: Channel = Channel::number("G", "Green", Role::Green, [0.0, 1.0]);
const BLUE: Channel = Channel::number("B", "Blue", Role::Blue, [0.0, 1.0]);
const CHANNELS: &[Channel] = &[RED, GREEN, BLUE];

/// A wide RGB space. Its shader functions, to and from sRGB, are written from the model too.
const fn rgb_space(
    id: &'static str,
    label: &'static str,
    [to_rgb, from_rgb]: [&'static str; 2],
    model: &'static RgbModel,
    about: &'static str,
) -> SpaceDef {
    SpaceDef {
        id,
        label,
        about,
        family: Family::Rgb,
        channels: CHANNELS,
        syntax: Syntax::CssColor,
        extent: Extent::Wide,
        cube: Cube::PartlyOutside,
        greys: Greys::Hueless,
        tolerance: EXACT,
        base: Space::XyzD65,
        conversion: Conversion::Rgb(model),
        wgsl: Wgsl::new(&FILE, to_rgb, from_rgb),
    }
}

pub static DISPLAY_P3: SpaceDef = rgb_space(
    "display-p3",
    "Display P3",
    ["display_p3_to_rgb", "rgb_to_display_p3"],
    &P3_MODEL,
    "The more vivid reds and greens of recent phones and laptops.",
);

pub static A98_RGB: SpaceDef = rgb_space(
    "a98-rgb",
    "Adobe RGB",
    ["a98_to_rgb", "rgb_to_a98"],
    &ADOBE_MODEL,
    "A photographer's space that reaches the cyans and greens of print.",
);

pub static PROPHOTO_RGB: SpaceDef = rgb_space(
    "prophoto-rgb",
    "ProPhoto",
    ["prophoto2rgb", "rgb2prophoto"],
    &PROPHOTO_MODEL,
    "Room to edit raw photos without clipping; part of it is not visible.",
);

pub static REC2020: SpaceDef = rgb_space(
    "rec2020",
    "Rec. 2020",
    ["rec2020_to_rgb", "rgb_to_rec2020"],
    &REC2020_MODEL,
    "The very wide gamut of UHD and HDR video.",
);

pub static ACESCG: SpaceDef = SpaceDef {
    syntax: Syntax::Own(DashedUnits::Same),
    ..rgb_space(
        "acescg",
        "ACEScg",
        ["acescg2rgb", "rgb2acescg"],
        &ACESCG_MODEL,
        "The wide, linear space in which film and 3D renderers light and composite.",
    )
};

// Linear sRGB is the root of the tree of spaces, so these two need no matrix.

pub static SRGB: SpaceDef = SpaceDef {
    id: "srgb",
    label: "sRGB",
    about: "What hex codes, the web and most screens mean by a color.",
    family: Family::Rgb,
    channels: &[RED.in_unit(Unit::Byte), GREEN.in_unit(Unit::Byte), BLUE.in_unit(Unit::Byte)],
    syntax: Syntax::CssFunction("rgb"),
    extent: Extent::Extended,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::SrgbLinear,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(to_vec3(c).map(decode)),
        from_base: |c| to_coords(to_vec3(c).map(encode)),
    },
    wgsl: Wgsl::new(&FILE, "srgb2rgb", "rgb2srgb"),
};

pub static SRGB_LINEAR: SpaceDef = SpaceDef {
    id: "srgb-linear",
    label: "Linear sRGB",
    about: "Amounts of light: right for lighting, blurring and blending in shaders.",
    family: Family::Rgb,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Extended,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::SrgbLinear,
    conversion: Conversion::Functions { to_base: |c| c, from_base: |c| c },
    wgsl: Wgsl::new(&FILE, "linear2rgb", "rgb2linear"),
};
