//! HSI, on encoded sRGB, with the hexagonal hue of HSV.

use super::hue::{self, CONE_SATURATION, fractions, in_text_units, pure_hue, ratio, rgb2hcv};
use super::{
    Channel, Conversion, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef, Syntax, Wgsl,
    to_coords, to_vec3,
};
use crate::color::matrix::Vec3;

fn mean([r, g, b]: Vec3) -> f64 {
    (r + g + b) / 3.0
}

fn rgb2hsi(rgb: Vec3) -> Vec3 {
    let [hue, chroma, value] = rgb2hcv(rgb);
    let above_least = chroma * mean(pure_hue(hue));
    let intensity = value - chroma + above_least;
    [hue, ratio(above_least, intensity), intensity]
}

fn hsi2rgb([hue, saturation, intensity]: Vec3) -> Vec3 {
    let pure = pure_hue(hue);
    pure.map(|p| intensity * (1.0 + saturation * (p / mean(pure) - 1.0)))
}

pub static HSI: SpaceDef = SpaceDef {
    id: "hsi",
    label: "HSI",
    about: "The hue space of machine vision: its intensity is the plain mean of red, green and blue.",
    family: Family::Hue,
    channels: &[Channel::HUE, CONE_SATURATION, Channel::percent("I", "Intensity", Role::Lightness)],
    syntax: Syntax::Own(DashedUnits::Fractions),
    extent: Extent::Bounded,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(hsi2rgb(fractions(c))),
        from_base: |c| in_text_units(rgb2hsi(to_vec3(c))),
    },
    wgsl: Wgsl::new(&hue::FILE, "hsi2rgb", "rgb2hsi"),
};
