//! Full-range YCbCr of encoded sRGB, with the luma weights of ITU-R BT.601 and BT.709.

use super::hue::LUMA;
use super::{
    Channel, Constant, Conversion, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef, Syntax,
    Wgsl, WgslFile, polar, to_coords, to_vec3,
};
use crate::color::matrix::{Mat3, Vec3};

/// Cb and Cr are blue and red less the luma, scaled to run from −0.5 to 0.5.
const fn from_rgb([red, green, blue]: Vec3) -> Mat3 {
    let differences = Mat3([[red, green, blue], [-red, -green, 1.0 - blue], [1.0 - red, -green, -blue]]);
    Mat3::diagonal([1.0, 0.5 / (1.0 - blue), 0.5 / (1.0 - red)]).after(&differences)
}

const RGB_TO_601: Mat3 = from_rgb(LUMA);
const RGB_TO_709: Mat3 = from_rgb([0.2126, 0.7152, 0.0722]);
const RGB_FROM_601: Mat3 = RGB_TO_601.inverse();
const RGB_FROM_709: Mat3 = RGB_TO_709.inverse();

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/ycbcr.wgsl"),
    constants: &[
        ("RGB_TO_YCBCR_601", Constant::Matrix(RGB_TO_601)),
        ("YCBCR_601_TO_RGB", Constant::Matrix(RGB_FROM_601)),
        ("RGB_TO_YCBCR_709", Constant::Matrix(RGB_TO_709)),
        ("YCBCR_709_TO_RGB", Constant::Matrix(RGB_FROM_709)),
    ],
};

const CHANNELS: &[Channel] = &[
    Channel::number("Y", "Luma", Role::Lightness, [0.0, 1.0]),
    Channel::number("Cb", "Blue difference", Role::OpponentA, [-0.5, 0.5]),
    Channel::number("Cr", "Red difference", Role::OpponentB, [-0.5, 0.5]),
];

pub static YCBCR_601: SpaceDef = SpaceDef {
    id: "ycbcr-601",
    label: "YCbCr 601",
    about: "Luma and two color differences, as JPEG and standard-definition video store them.",
    family: Family::Video,
    channels: CHANNELS,
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Extended,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(RGB_FROM_601.apply(to_vec3(c))),
        from_base: |c| polar::denoise(to_coords(RGB_TO_601.apply(to_vec3(c)))),
    },
    wgsl: Wgsl::new(&FILE, "ycbcr_601_to_rgb", "rgb_to_ycbcr_601"),
};

pub static YCBCR_709: SpaceDef = SpaceDef {
    id: "ycbcr-709",
    label: "YCbCr 709",
    about: "Luma and two color differences, with the weights of HD video.",
    family: Family::Video,
    channels: CHANNELS,
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Extended,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(RGB_FROM_709.apply(to_vec3(c))),
        from_base: |c| polar::denoise(to_coords(RGB_TO_709.apply(to_vec3(c)))),
    },
    wgsl: Wgsl::new(&FILE, "ycbcr_709_to_rgb", "rgb_to_ycbcr_709"),
};
