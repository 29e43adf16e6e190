//! The RGB spaces of CSS Color 4. Their curves are mirrored below zero.

use super::xyz::{D50_TO_D65, WHITE_D50, WHITE_D65, XYZ_TO_SRGB, from_chromaticity};
use super::{
    Channel, Constant, Extent, Family, Role, Space, SpaceDef, Syntax, Unit, Wgsl, WgslFile, to_coords, to_vec3,
};
use crate::color::matrix::{Mat3, Vec3};

/// The matrix from linear RGB to XYZ, given the xy of the primaries and the white.
const fn to_xyz([r, g, b]: [[f64; 2]; 3], white: Vec3) -> Mat3 {
    let primaries = Mat3([from_chromaticity(r), from_chromaticity(g), from_chromaticity(b)]).transpose();
    primaries.after(&Mat3::diagonal(primaries.inverse().apply(white)))
}

// Primaries as CSS Color 4 lists them.
pub const SRGB_TO_XYZ: Mat3 = to_xyz([[0.64, 0.33], [0.30, 0.60], [0.15, 0.06]], WHITE_D65);
const P3_TO_XYZ: Mat3 = to_xyz([[0.68, 0.32], [0.265, 0.69], [0.15, 0.06]], WHITE_D65);
const A98_TO_XYZ: Mat3 = to_xyz([[0.64, 0.33], [0.21, 0.71], [0.15, 0.06]], WHITE_D65);
const REC2020_TO_XYZ: Mat3 = to_xyz([[0.708, 0.292], [0.170, 0.797], [0.131, 0.046]], WHITE_D65);
// The four-digit primaries of ROMM RGB. CSS lists six digits, which moves a channel by about 2e-5.
const PROPHOTO_TO_XYZ: Mat3 = to_xyz([[0.7347, 0.2653], [0.1596, 0.8404], [0.0366, 0.0001]], WHITE_D50);

/// The weights of linear sRGB in luminance.
pub const LUMINANCE: Vec3 = SRGB_TO_XYZ.0[1];

/// The sRGB curve, from an encoded value to linear light.
pub fn decode(v: f64) -> f64 {
    match v.abs() {
        1.0 => v,
        x if x <= 0.04045 => v / 12.92,
        x => ((x + 0.055) / 1.055).powf(2.4).copysign(v),
    }
}

/// The sRGB curve, from linear light to an encoded value.
pub fn encode(v: f64) -> f64 {
    match v.abs() {
        1.0 => v,
        x if x <= 0.04045 / 12.92 => v * 12.92,
        x => (1.055 * x.powf(1.0 / 2.4) - 0.055).copysign(v),
    }
}

const A98_GAMMA: f64 = 563.0 / 256.0;

fn a98_decode(v: f64) -> f64 {
    v.abs().powf(A98_GAMMA).copysign(v)
}

fn a98_encode(v: f64) -> f64 {
    v.abs().powf(1.0 / A98_GAMMA).copysign(v)
}

fn prophoto_decode(v: f64) -> f64 {
    if v.abs() <= 16.0 / 512.0 { v / 16.0 } else { v.abs().powf(1.8).copysign(v) }
}

pub fn prophoto_encode(v: f64) -> f64 {
    if v.abs() < 1.0 / 512.0 { v * 16.0 } else { v.abs().powf(1.0 / 1.8).copysign(v) }
}

// The camera curve of ITU-R BT.2020, which browsers use.
const BT2020_ALPHA: f64 = 1.099_296_826_809_44;
const BT2020_BETA: f64 = 0.018_053_968_510_807;

fn bt2020_decode(v: f64) -> f64 {
    match v.abs() {
        x if x < BT2020_BETA * 4.5 => v / 4.5,
        x => ((x + BT2020_ALPHA - 1.0) / BT2020_ALPHA).powf(1.0 / 0.45).copysign(v),
    }
}

fn bt2020_encode(v: f64) -> f64 {
    match v.abs() {
        x if x < BT2020_BETA => v * 4.5,
        x => (BT2020_ALPHA * x.powf(0.45) - (BT2020_ALPHA - 1.0)).copysign(v),
    }
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/rgb.wgsl"),
    constants: &[
        ("LUMINANCE", Constant::Vector(LUMINANCE)),
        ("A98_GAMMA", Constant::Scalar(A98_GAMMA)),
        ("BT2020_ALPHA", Constant::Scalar(BT2020_ALPHA)),
        ("BT2020_BETA", Constant::Scalar(BT2020_BETA)),
        ("P3_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB.after(&P3_TO_XYZ))),
        ("A98_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB.after(&A98_TO_XYZ))),
        ("PROPHOTO_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB.after(&D50_TO_D65).after(&PROPHOTO_TO_XYZ))),
        ("REC2020_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB.after(&REC2020_TO_XYZ))),
        ("LINEAR_TO_P3_GAMUT", Constant::Matrix(P3_TO_XYZ.inverse().after(&SRGB_TO_XYZ))),
        ("LINEAR_TO_REC2020_GAMUT", Constant::Matrix(REC2020_TO_XYZ.inverse().after(&SRGB_TO_XYZ))),
    ],
};

const RED: Channel = Channel::number("R", "Red", Role::Red, [0.0, 1.0]);
const GREEN: Channel = Channel::number("G", "Green", Role::Green, [0.0, 1.0]);
const BLUE: Channel = Channel::number("B", "Blue", Role::Blue, [0.0, 1.0]);
const CHANNELS: &[Channel] = &[RED, GREEN, BLUE];

pub static SRGB: SpaceDef = SpaceDef {
    id: "srgb",
    label: "sRGB",
    about: "What hex codes, the web and most screens mean by a color.",
    family: Family::Rgb,
    channels: &[RED.in_unit(Unit::Byte), GREEN.in_unit(Unit::Byte), BLUE.in_unit(Unit::Byte)],
    syntax: Syntax::CssFunction("rgb"),
    extent: Extent::Extended,
    base: Space::SrgbLinear,
    to_base: |c| to_coords(to_vec3(c).map(decode)),
    from_base: |c| to_coords(to_vec3(c).map(encode)),
    wgsl: Wgsl::new(&FILE, "srgb2rgb"),
};

pub static SRGB_LINEAR: SpaceDef = SpaceDef {
    id: "srgb-linear",
    label: "Linear sRGB",
    about: "Amounts of light: right for lighting, blurring and blending in shaders.",
    family: Family::Rgb,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Extended,
    base: Space::SrgbLinear,
    to_base: |c| c,
    from_base: |c| c,
    wgsl: Wgsl::new(&FILE, "linear2rgb"),
};

pub static DISPLAY_P3: SpaceDef = SpaceDef {
    id: "display-p3",
    label: "Display P3",
    about: "The more vivid reds and greens of recent phones and laptops.",
    family: Family::Rgb,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Wide,
    base: Space::XyzD65,
    to_base: |c| to_coords(P3_TO_XYZ.apply(to_vec3(c).map(decode))),
    from_base: |c| to_coords(const { P3_TO_XYZ.inverse() }.apply(to_vec3(c)).map(encode)),
    wgsl: Wgsl::new(&FILE, "display_p3_to_rgb"),
};

pub static A98_RGB: SpaceDef = SpaceDef {
    id: "a98-rgb",
    label: "Adobe RGB",
    about: "A photographer's space that reaches the cyans and greens of print.",
    family: Family::Rgb,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Wide,
    base: Space::XyzD65,
    to_base: |c| to_coords(A98_TO_XYZ.apply(to_vec3(c).map(a98_decode))),
    from_base: |c| to_coords(const { A98_TO_XYZ.inverse() }.apply(to_vec3(c)).map(a98_encode)),
    wgsl: Wgsl::new(&FILE, "a98_to_rgb"),
};

pub static PROPHOTO_RGB: SpaceDef = SpaceDef {
    id: "prophoto-rgb",
    label: "ProPhoto",
    about: "Room to edit raw photos without clipping; part of it is not visible.",
    family: Family::Rgb,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Wide,
    base: Space::XyzD50,
    to_base: |c| to_coords(PROPHOTO_TO_XYZ.apply(to_vec3(c).map(prophoto_decode))),
    from_base: |c| to_coords(const { PROPHOTO_TO_XYZ.inverse() }.apply(to_vec3(c)).map(prophoto_encode)),
    wgsl: Wgsl::new(&FILE, "prophoto2rgb"),
};

pub static REC2020: SpaceDef = SpaceDef {
    id: "rec2020",
    label: "Rec. 2020",
    about: "The very wide gamut of UHD and HDR video.",
    family: Family::Rgb,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Wide,
    base: Space::XyzD65,
    to_base: |c| to_coords(REC2020_TO_XYZ.apply(to_vec3(c).map(bt2020_decode))),
    from_base: |c| to_coords(const { REC2020_TO_XYZ.inverse() }.apply(to_vec3(c)).map(bt2020_encode)),
    wgsl: Wgsl::new(&FILE, "rec2020_to_rgb"),
};
