//! The CIE 1976 spaces, and Alexei Boronine's HSLuv. The `palette` crate computes them, with CSS's whites.

use super::hue::{LIGHTNESS, SATURATION};
use super::xyz::{D50, D65, WHITE_D50, WHITE_D65};
use super::{
    Channel, Constant, Conversion, Coords, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef,
    Syntax, Wgsl, WgslFile, polar, to_coords, to_vec3,
};
use crate::color::matrix::Vec3;
use palette::convert::FromColorUnclamped;
use palette::{Hsluv, Lab, Lchuv, Luv, Xyz};

fn through_palette<A: From<Vec3>, B: FromColorUnclamped<A> + Into<Vec3>>(coords: Coords) -> Coords {
    to_coords(B::from_color_unclamped(A::from(to_vec3(coords))).into())
}

fn hsluv_to_lchuv(coords @ [h, _, l, _]: Coords) -> Coords {
    // At the tips sRGB has no width, and `palette` finds no bound to scale by.
    if !(1e-8..=100.0 - 1e-7).contains(&l) {
        return [l, 0.0, h, 0.0];
    }
    through_palette::<Hsluv<D65, f64>, Lchuv<D65, f64>>(coords)
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/cie.wgsl"),
    constants: &[("D50_WHITE", Constant::Vector(WHITE_D50)), ("D65_WHITE", Constant::Vector(WHITE_D65))],
};

const L: Channel = Channel::number("L", "Lightness", Role::Lightness, [0.0, 100.0]);
const A: Channel = Channel::number("a", "Green to red", Role::OpponentA, [-125.0, 125.0]);
const B: Channel = Channel::number("b", "Blue to yellow", Role::OpponentB, [-125.0, 125.0]);

pub static LAB: SpaceDef = SpaceDef {
    id: "lab",
    label: "Lab D50",
    about: "The Lab of CSS, Photoshop and print, and the home of ΔE2000.",
    family: Family::Cie,
    channels: &[L.clamped(), A, B],
    syntax: Syntax::CssFunction("lab"),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::XyzD50,
    conversion: Conversion::Functions {
        to_base: through_palette::<Lab<D50, f64>, Xyz<D50, f64>>,
        from_base: |c| polar::denoise(through_palette::<Xyz<D50, f64>, Lab<D50, f64>>(c)),
    },
    wgsl: Wgsl::new(&FILE, "lab2rgb", "rgb2lab"),
};

pub static LCH: SpaceDef = SpaceDef {
    id: "lch",
    label: "LCh D50",
    about: "Lab as chroma and hue: even lightness, though its blues drift to purple.",
    family: Family::Cie,
    channels: &[L.clamped(), Channel::number("C", "Chroma", Role::Chroma, [0.0, 150.0]).not_negative(), Channel::HUE],
    syntax: Syntax::CssFunction("lch"),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Lab,
    conversion: Conversion::Functions { to_base: polar::to_opponent, from_base: polar::from_opponent },
    wgsl: Wgsl::new(&FILE, "lch2rgb", "rgb2lch"),
};

pub static LAB_D65: SpaceDef = SpaceDef {
    id: "lab-d65",
    label: "Lab D65",
    about: "Lab under the screen's white, as OpenCV and most science libraries compute it.",
    family: Family::Cie,
    channels: &[L, A, B],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::XyzD65,
    conversion: Conversion::Functions {
        to_base: through_palette::<Lab<D65, f64>, Xyz<D65, f64>>,
        from_base: |c| polar::denoise(through_palette::<Xyz<D65, f64>, Lab<D65, f64>>(c)),
    },
    wgsl: Wgsl::new(&FILE, "lab_d65_to_rgb", "rgb_to_lab_d65"),
};

pub static LUV: SpaceDef = SpaceDef {
    id: "luv",
    label: "Luv",
    about: "Lab's sibling for light sources and screens, in which mixed lights keep to a line.",
    family: Family::Cie,
    channels: &[
        L,
        Channel::number("u", "Green to red", Role::OpponentA, [-180.0, 180.0]),
        Channel::number("v", "Blue to yellow", Role::OpponentB, [-180.0, 180.0]),
    ],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::XyzD65,
    conversion: Conversion::Functions {
        to_base: through_palette::<Luv<D65, f64>, Xyz<D65, f64>>,
        from_base: |c| polar::denoise(through_palette::<Xyz<D65, f64>, Luv<D65, f64>>(c)),
    },
    wgsl: Wgsl::new(&FILE, "luv2rgb", "rgb2luv"),
};

pub static LCHUV: SpaceDef = SpaceDef {
    id: "lchuv",
    label: "LCh(uv)",
    about: "Luv as chroma and hue: the “HCL” of R and of many chart palettes.",
    family: Family::Cie,
    channels: &[L, Channel::number("C", "Chroma", Role::Chroma, [0.0, 180.0]).not_negative(), Channel::HUE],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Luv,
    conversion: Conversion::Functions { to_base: polar::to_opponent, from_base: polar::from_opponent },
    wgsl: Wgsl::new(&FILE, "lchuv2rgb", "rgb2lchuv"),
};

pub static HSLUV: SpaceDef = SpaceDef {
    id: "hsluv",
    label: "HSLuv",
    about: "Equal lightness gives equal contrast, and every value is inside sRGB.",
    family: Family::Cie,
    channels: &[Channel::HUE, SATURATION, LIGHTNESS],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Lchuv,
    conversion: Conversion::Functions {
        to_base: hsluv_to_lchuv,
        from_base: through_palette::<Lchuv<D65, f64>, Hsluv<D65, f64>>,
    },
    wgsl: Wgsl::new(&FILE, "hsluv2rgb", "rgb2hsluv"),
};
