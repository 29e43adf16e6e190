//! CMYK by the plain formula, with no ink profile.

use super::hue::rgb2hcv;
use super::{
    Channel, Conversion, Coords, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef, Syntax, Wgsl,
    WgslFile, to_coords, to_vec3,
};

fn from_srgb(rgb: Coords) -> Coords {
    let [_, chroma, most] = rgb2hcv(to_vec3(rgb));
    let [c, m, y] = to_vec3(rgb).map(|v| if chroma == 0.0 || most == 0.0 { 0.0 } else { 1.0 - v / most });
    [c, m, y, 1.0 - most].map(|ink| ink * 100.0)
}

static FILE: WgslFile = WgslFile { source: include_str!("../../../shaders/space/cmyk.wgsl"), constants: &[] };

pub static CMYK: SpaceDef = SpaceDef {
    id: "cmyk",
    label: "CMYK",
    about: "Ink amounts by the plain formula, with no ink profile: a rough guide, not a print proof.",
    family: Family::Print,
    channels: &[
        Channel::percent("C", "Cyan", Role::Other),
        Channel::percent("M", "Magenta", Role::Other),
        Channel::percent("Y", "Yellow", Role::Other),
        Channel::percent("K", "Black", Role::Other),
    ],
    syntax: Syntax::Own(DashedUnits::Fractions),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |inks| to_coords(to_vec3(inks).map(|ink| (1.0 - ink / 100.0) * (1.0 - inks[3] / 100.0))),
        from_base: from_srgb,
    },
    wgsl: Wgsl::new(&FILE, "cmyk2rgb", "rgb2cmyk"),
};
