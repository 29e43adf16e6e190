//! Richard Hunter's Lab of 1948, under D65.

use super::hue::ratio;
use super::xyz::WHITE_D65;
use super::{
    Channel, Constant, Conversion, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef, Syntax,
    Wgsl, WgslFile, polar, to_coords, to_vec3,
};
use crate::color::matrix::Vec3;

/// 175 √(Xn / 98.04) and 70 √(Zn / 118.11): Hunter's factors for illuminant C, carried over to D65.
const KA: f64 = 172.306_788_909_318_8;
const KB: f64 = 67.217_160_196_974_49;

/// Lightness is mirrored below zero, so that colors with negative luminance come back.
fn from_xyz([x, y, z]: Vec3) -> Vec3 {
    let root = y.abs().sqrt();
    [100.0 * root.copysign(y), KA * ratio(x / WHITE_D65[0] - y, root), KB * ratio(y - z / WHITE_D65[2], root)]
}

fn to_xyz([lightness, a, b]: Vec3) -> Vec3 {
    let root = lightness.abs() / 100.0;
    let y = root * lightness / 100.0;
    [(y + a * root / KA) * WHITE_D65[0], y, (y - b * root / KB) * WHITE_D65[2]]
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/hunter.wgsl"),
    constants: &[("HUNTER_KA", Constant::Scalar(KA)), ("HUNTER_KB", Constant::Scalar(KB))],
};

pub static HUNTER_LAB: SpaceDef = SpaceDef {
    id: "hunter-lab",
    label: "Hunter Lab",
    about: "The older Lab that instruments for food, paint and plastics still report.",
    family: Family::Cie,
    channels: &[
        Channel::number("L", "Lightness", Role::Lightness, [0.0, 100.0]),
        Channel::number("a", "Green to red", Role::OpponentA, [-210.0, 210.0]),
        Channel::number("b", "Blue to yellow", Role::OpponentB, [-210.0, 210.0]),
    ],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::XyzD65,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(to_xyz(to_vec3(c))),
        from_base: |c| polar::denoise(to_coords(from_xyz(to_vec3(c)))),
    },
    wgsl: Wgsl::new(&FILE, "hunter_lab_to_rgb", "rgb_to_hunter_lab"),
};
