//! Björn Ottosson's Oklab, and the spaces built on it.

use super::hue::{CONE_SATURATION, LIGHTNESS, SATURATION, VALUE};
use super::rgb::SRGB_TO_XYZ;
use super::{
    Channel, Constant, Conversion, Coords, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef,
    Syntax, Wgsl, WgslFile, polar, to_coords, to_vec3,
};
use crate::color::matrix::Mat3;
use palette::convert::FromColorUnclamped;
use palette::{Okhsl, Okhsv, Oklab};

// Ottosson's matrices, recomputed so that CSS's D65 comes out exactly grey. They agree with coloraide's:
// https://github.com/facelessuser/coloraide/blob/main/coloraide/spaces/oklab/__init__.py
const XYZ_TO_LMS: Mat3 = Mat3([
    [0.819_022_437_996_703, 0.361_906_260_052_890_4, -0.128_873_781_520_987_9],
    [0.032_983_653_932_388_5, 0.929_286_861_586_343_4, 0.036_144_666_350_642_4],
    [0.048_177_189_359_624_2, 0.264_239_531_752_730_8, 0.633_547_828_469_430_9],
]);
const LMS_TO_OKLAB: Mat3 = Mat3([
    [0.210_454_268_309_314, 0.793_617_774_702_305_4, -0.004_072_043_011_619_3],
    [1.977_998_532_431_168_4, -2.428_592_242_048_58, 0.450_593_709_617_411],
    [0.025_904_042_465_547_8, 0.782_771_712_457_529_6, -0.808_675_754_923_077_4],
]);
const LINEAR_TO_LMS: Mat3 = XYZ_TO_LMS.after(&SRGB_TO_XYZ);
const LMS_TO_LINEAR: Mat3 = LINEAR_TO_LMS.inverse();
const OKLAB_TO_LMS: Mat3 = LMS_TO_OKLAB.inverse();

/// The hue of pure blue, where the edge of sRGB that Okhsv and Okhsl follow is not continuous.
const BLUE_JUMP: f64 = 264.052;

fn to_oklab(lab: Oklab<f64>) -> Coords {
    [lab.l, lab.a, lab.b, 0.0]
}

fn in_text_units(hue: palette::OklabHue<f64>, saturation: f64, lightness: f64) -> Coords {
    [hue.into_positive_degrees(), saturation * 100.0, lightness * 100.0, 0.0]
}

fn oklab_to_okhsv(lab: Coords) -> Coords {
    let hsv = Okhsv::from_color_unclamped(Oklab::from(to_vec3(polar::denoise(lab))));
    in_text_units(hsv.hue, hsv.saturation, hsv.value)
}

fn oklab_to_okhsl(lab: Coords) -> Coords {
    let hsl = Okhsl::from_color_unclamped(Oklab::from(to_vec3(polar::denoise(lab))));
    in_text_units(hsl.hue, hsl.saturation, hsl.lightness)
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/ok.wgsl"),
    constants: &[
        ("OKLAB_TO_LMS", Constant::Matrix(OKLAB_TO_LMS)),
        ("LMS_TO_LINEAR", Constant::Matrix(LMS_TO_LINEAR)),
        ("LINEAR_TO_LMS", Constant::Matrix(LINEAR_TO_LMS)),
        ("LMS_TO_OKLAB", Constant::Matrix(LMS_TO_OKLAB)),
    ],
};

const L: Channel = Channel::number("L", "Lightness", Role::Lightness, [0.0, 1.0]).clamped();

pub static OKLAB: SpaceDef = SpaceDef {
    id: "oklab",
    label: "Oklab",
    about: "Distances match what the eye sees: the best default for gradients and mixing.",
    family: Family::Ok,
    channels: &[
        L,
        Channel::number("a", "Green to red", Role::OpponentA, [-0.4, 0.4]),
        Channel::number("b", "Blue to yellow", Role::OpponentB, [-0.4, 0.4]),
    ],
    syntax: Syntax::CssFunction("oklab"),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::SrgbLinear,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(LMS_TO_LINEAR.apply(OKLAB_TO_LMS.apply(to_vec3(c)).map(|v| v * v * v))),
        from_base: |c| polar::denoise(to_coords(LMS_TO_OKLAB.apply(LINEAR_TO_LMS.apply(to_vec3(c)).map(f64::cbrt)))),
    },
    wgsl: Wgsl::new(&FILE, "oklab2rgb", "rgb2oklab"),
};

pub static OKLCH: SpaceDef = SpaceDef {
    id: "oklch",
    label: "Oklch",
    about: "Change hue or chroma and the lightness stays: the best choice for design systems.",
    family: Family::Ok,
    channels: &[L, Channel::number("C", "Chroma", Role::Chroma, [0.0, 0.4]).not_negative(), Channel::HUE],
    syntax: Syntax::CssFunction("oklch"),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Oklab,
    conversion: Conversion::Functions { to_base: polar::to_opponent, from_base: polar::from_opponent },
    wgsl: Wgsl::new(&FILE, "oklch2rgb", "rgb2oklch"),
};

pub static OKHSV: SpaceDef = SpaceDef {
    id: "okhsv",
    label: "Okhsv",
    about: "HSV's handy shape, with hues that stay put as the color fades.",
    family: Family::Ok,
    channels: &[Channel::HUE, CONE_SATURATION, VALUE],
    syntax: Syntax::Own(DashedUnits::Fractions),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Oklab,
    conversion: Conversion::Functions {
        to_base: |[h, s, v, _]| to_oklab(Oklab::from_color_unclamped(Okhsv::new(h, s / 100.0, v / 100.0))),
        from_base: oklab_to_okhsv,
    },
    wgsl: Wgsl { jump: Some(BLUE_JUMP), ..Wgsl::new(&FILE, "okhsv2rgb", "rgb2okhsv") },
};

pub static OKHSL: SpaceDef = SpaceDef {
    id: "okhsl",
    label: "Okhsl",
    about: "HSL's handy shape, with a lightness that looks even across hues.",
    family: Family::Ok,
    channels: &[Channel::HUE, SATURATION, LIGHTNESS],
    syntax: Syntax::Own(DashedUnits::Fractions),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Oklab,
    conversion: Conversion::Functions {
        to_base: |[h, s, l, _]| to_oklab(Oklab::from_color_unclamped(Okhsl::new(h, s / 100.0, l / 100.0))),
        from_base: oklab_to_okhsl,
    },
    wgsl: Wgsl { jump: Some(BLUE_JUMP), ..Wgsl::new(&FILE, "okhsl2rgb", "rgb2okhsl") },
};
