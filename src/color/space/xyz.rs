//! CIE XYZ under the two whites of CSS Color 4, and its other forms xyY and LMS.

use super::rgb::SRGB_TO_XYZ;
use super::{
    Channel, Constant, Conversion, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef, Syntax,
    Wgsl, WgslFile, to_coords, to_vec3,
};
use crate::color::matrix::{Mat3, Vec3};
use palette::white_point::{Any, WhitePoint};

pub const fn from_chromaticity([x, y]: [f64; 2]) -> Vec3 {
    [x / y, 1.0, (1.0 - x - y) / y]
}

// CSS Color 4's four-digit chromaticities, which differ from `palette`'s own whites:
// https://github.com/w3c/csswg-drafts/blob/main/css-color-4/matrixmaker.html
pub const D65_XY: [f64; 2] = [0.3127, 0.3290];
pub const WHITE_D65: Vec3 = from_chromaticity(D65_XY);
pub const WHITE_D50: Vec3 = from_chromaticity([0.3457, 0.3585]);

#[derive(Clone, Copy, Debug)]
pub struct D65;
#[derive(Clone, Copy, Debug)]
pub struct D50;

impl WhitePoint<f64> for D65 {
    fn get_xyz() -> palette::Xyz<Any, f64> {
        WHITE_D65.into()
    }
}

impl WhitePoint<f64> for D50 {
    fn get_xyz() -> palette::Xyz<Any, f64> {
        WHITE_D50.into()
    }
}

/// Cone responses of the Bradford transform (Lam 1985), as in coloraide:
/// <https://github.com/facelessuser/coloraide/blob/main/coloraide/cat.py>.
const BRADFORD: Mat3 = Mat3([[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]]);

/// Bradford's chromatic adaptation, from XYZ under one white to XYZ under another.
pub const fn adaptation(from_white: Vec3, to_white: Vec3) -> Mat3 {
    let (from, to) = (BRADFORD.apply(from_white), BRADFORD.apply(to_white));
    let gains = Mat3::diagonal([to[0] / from[0], to[1] / from[1], to[2] / from[2]]);
    BRADFORD.inverse().after(&gains).after(&BRADFORD)
}

const D65_TO_D50: Mat3 = adaptation(WHITE_D65, WHITE_D50);
pub const D50_TO_D65: Mat3 = D65_TO_D50.inverse();
pub const XYZ_TO_SRGB: Mat3 = SRGB_TO_XYZ.inverse();

/// Hunt-Pointer-Estévez cone responses, scaled so that D65 gives about 1 in each.
const XYZ_TO_CONES: Mat3 = Mat3([[0.40024, 0.7076, -0.08081], [-0.2263, 1.16532, 0.0457], [0.0, 0.0, 0.91822]]);
const CONES_TO_XYZ: Mat3 = XYZ_TO_CONES.inverse();

/// Black has no chromaticity, and takes the white's.
fn xyz_to_xyy([x, y, z]: Vec3) -> Vec3 {
    match x + y + z {
        0.0 => [D65_XY[0], D65_XY[1], y],
        sum => [x / sum, y / sum, y],
    }
}

/// No light has a y of zero, so by convention that is black.
fn xyy_to_xyz([x, y, luminance]: Vec3) -> Vec3 {
    if y == 0.0 { [0.0; 3] } else { from_chromaticity([x, y]).map(|share| share * luminance) }
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/xyz.wgsl"),
    constants: &[
        ("XYZ_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB)),
        ("XYZ_D50_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB.after(&D50_TO_D65))),
        ("LINEAR_TO_XYZ", Constant::Matrix(SRGB_TO_XYZ)),
        ("LINEAR_TO_XYZ_D50", Constant::Matrix(D65_TO_D50.after(&SRGB_TO_XYZ))),
        ("CONES_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB.after(&CONES_TO_XYZ))),
        ("LINEAR_TO_CONES", Constant::Matrix(XYZ_TO_CONES.after(&SRGB_TO_XYZ))),
    ],
};

const CHANNELS: &[Channel] = &[
    Channel::number("X", "X", Role::Red, [0.0, 1.0]),
    Channel::number("Y", "Y", Role::Green, [0.0, 1.0]),
    Channel { full: 1.0, ..Channel::number("Z", "Z", Role::Blue, [0.0, 1.1]) },
];

pub static XYZ_D65: SpaceDef = SpaceDef {
    id: "xyz-d65",
    label: "XYZ D65",
    about: "The reference that screens are defined in; its Y is luminance.",
    family: Family::Tristimulus,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::SrgbLinear,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(XYZ_TO_SRGB.apply(to_vec3(c))),
        from_base: |c| to_coords(SRGB_TO_XYZ.apply(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "xyz_d65_to_rgb", "rgb_to_xyz_d65"),
};

pub static XYZ_D50: SpaceDef = SpaceDef {
    id: "xyz-d50",
    label: "XYZ D50",
    about: "XYZ under print's warmer white, where ICC profiles meet.",
    family: Family::Tristimulus,
    channels: CHANNELS,
    syntax: Syntax::CssColor,
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::XyzD65,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(D50_TO_D65.apply(to_vec3(c))),
        from_base: |c| to_coords(D65_TO_D50.apply(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "xyz_d50_to_rgb", "rgb_to_xyz_d50"),
};

pub static XYY: SpaceDef = SpaceDef {
    id: "xyy",
    label: "xyY",
    about: "Chromaticity apart from luminance: how lamps, LEDs and the primaries of screens are specified.",
    family: Family::Tristimulus,
    channels: &[
        Channel::number("x", "Chromaticity x", Role::ChromaticityX, [0.0, 1.0]).zoomed_to([0.0, 0.8]),
        Channel::number("y", "Chromaticity y", Role::ChromaticityY, [0.0, 1.0]).zoomed_to([0.0, 0.9]),
        Channel::number("Y", "Luminance", Role::Lightness, [0.0, 1.0]),
    ],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::XyzD65,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(xyy_to_xyz(to_vec3(c))),
        from_base: |c| to_coords(xyz_to_xyy(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "xyy2rgb", "rgb2xyy"),
};

pub static LMS: SpaceDef = SpaceDef {
    id: "lms",
    label: "LMS",
    about: "The responses of the eye's three kinds of cone, for white balance and the study of color vision.",
    family: Family::Tristimulus,
    channels: &[
        Channel::number("L", "Long", Role::Red, [0.0, 1.0]),
        Channel::number("M", "Medium", Role::Green, [0.0, 1.0]),
        Channel::number("S", "Short", Role::Blue, [0.0, 1.0]),
    ],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::XyzD65,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(CONES_TO_XYZ.apply(to_vec3(c))),
        from_base: |c| to_coords(XYZ_TO_CONES.apply(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "lms2rgb", "rgb2lms"),
};
