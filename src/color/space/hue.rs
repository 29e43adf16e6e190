//! The hue family, on encoded sRGB. The functions take hue in turns and the rest from 0 to 1.
//!
//! `hsv2rgb` and HCY are Ian Taylor's, `rgb2hcv` is Sam Hocevar's and Emil Persson's, and HCL is
//! Sarifuddin and Missaoui's in Taylor's scaling. HCL's constants agree with `RGB_to_HCL` of colour-science:
//! <https://github.com/colour-science/colour/blob/develop/colour/models/rgb/cylindrical.py>.

use super::{
    Channel, Constant, Conversion, Coords, Cube, DashedUnits, EXACT, Extent, Family, Greys, Role, Space, SpaceDef,
    Syntax, Taper, Wgsl, WgslFile, to_coords, to_vec3,
};
use crate::color::matrix::{Vec3, dot};
use std::f64::consts::{PI, TAU};

/// Luma weights of ITU-R BT.601.
pub const LUMA: Vec3 = [0.299, 0.587, 0.114];
/// The paper's γ / Y₀, which is 3 / 100.
const HCL_K: f64 = 0.03;
/// e^k − 1/2: the lightness of white before it is scaled to 1.
const HCL_MAX_L: f64 = 0.530_454_533_953_517;
/// Chroma below this is error from another space's conversion, and has no hue.
const NOISE: f64 = 1e-12;

fn frac(v: f64) -> f64 {
    v - v.floor()
}

/// Division, with zero where the divisor is zero.
pub fn ratio(top: f64, bottom: f64) -> f64 {
    if bottom == 0.0 { 0.0 } else { top / bottom }
}

pub fn pure_hue(hue: f64) -> Vec3 {
    let h = 6.0 * frac(hue);
    [(h - 3.0).abs() - 1.0, 2.0 - (h - 2.0).abs(), 2.0 - (h - 4.0).abs()].map(|v| v.clamp(0.0, 1.0))
}

pub fn rgb2hcv([r, g, b]: Vec3) -> Vec3 {
    let (high, low, red_offset, other_offset) = if g >= b { (g, b, 0.0, -1.0 / 3.0) } else { (b, g, -1.0, 2.0 / 3.0) };
    let (value, middle, offset) = if r >= high { (r, high, red_offset) } else { (high, r, other_offset) };
    let chroma = value - r.min(low);
    let hue = frac((offset + (middle - low) / (6.0 * chroma)).abs());
    if chroma < NOISE { [0.0, 0.0, value] } else { [hue, chroma, value] }
}

fn hcv2rgb([h, c, v]: Vec3) -> Vec3 {
    pure_hue(h).map(|p| (p - 1.0) * c + v)
}

pub fn rgb2hsv(rgb: Vec3) -> Vec3 {
    let [h, c, v] = rgb2hcv(rgb);
    [h, ratio(c, v), v]
}

pub fn hsv2rgb([h, s, v]: Vec3) -> Vec3 {
    pure_hue(h).map(|p| v * (1.0 + s * (p - 1.0)))
}

fn rgb2hsl(rgb: Vec3) -> Vec3 {
    let [h, c, v] = rgb2hcv(rgb);
    let l = v - c / 2.0;
    let s = ratio(c, 1.0 - (2.0 * l - 1.0).abs());
    // Beyond black and white the ratio is negative; CSS turns the hue round instead.
    [if s < 0.0 { frac(h + 0.5) } else { h }, s.abs(), l]
}

fn hsl2rgb([h, s, l]: Vec3) -> Vec3 {
    let c = s * (1.0 - (2.0 * l - 1.0).abs());
    pure_hue(h).map(|p| (p - 0.5) * c + l)
}

fn rgb2hwb(rgb: Vec3) -> Vec3 {
    let [h, c, v] = rgb2hcv(rgb);
    [h, v - c, 1.0 - v]
}

fn hwb2rgb([h, w, b]: Vec3) -> Vec3 {
    let sum = (w + b).max(1.0);
    hcv2rgb([h, 1.0 - (w + b) / sum, 1.0 - b / sum])
}

/// The most chroma that sRGB holds at luma `y`, for a hue whose pure color has luma `z`.
fn most_chroma(y: f64, z: f64) -> f64 {
    if y < z { y / z } else { (1.0 - y) / (1.0 - z) }
}

pub fn rgb2hcy(rgb: Vec3) -> Vec3 {
    let [h, c, v] = rgb2hcv(rgb);
    let y = if c == 0.0 { v } else { dot(LUMA, rgb) };
    [h, ratio(c, most_chroma(y, dot(LUMA, pure_hue(h)))), y]
}

pub fn hcy2rgb([h, c, y]: Vec3) -> Vec3 {
    let pure = pure_hue(h);
    let z = dot(LUMA, pure);
    pure.map(|p| (p - z) * c * most_chroma(y, z) + y)
}

fn rgb2hcl(rgb @ [r, g, b]: Vec3) -> Vec3 {
    let [_, c, most] = rgb2hcv(rgb);
    let least = most - c;
    let q = (HCL_K * if c == 0.0 { 1.0 } else { ratio(least, most).clamp(0.0, 1.0) }).exp();
    let t = if c == 0.0 { 0.0 } else { (g - b).atan2(r - g) / PI };
    let hue = frac(t / 2.0 - frac(t).min(frac(-t)) / 6.0);
    [hue, q * c, (q * most + (q - 1.0) * least) / (2.0 * HCL_MAX_L)]
}

fn hcl2rgb([h, chroma, lightness]: Vec3) -> Vec3 {
    let l = lightness * HCL_MAX_L;
    let mut least_over_most = (1.0 - ratio(chroma, 2.0 * l)).clamp(0.0, 1.0);
    let (mut least, mut c) = (0.0, 0.0);
    // The published inverse guesses Q once; seven rounds reach the limit of f64.
    for _ in 0..7 {
        let q = (HCL_K * least_over_most).exp();
        (least, c) = ((2.0 * l - chroma) / (2.0 * q - 1.0), chroma / q);
        least_over_most = if least > 0.0 { ratio(least, least + c).clamp(0.0, 1.0) } else { 0.0 };
    }
    let (sin, cos) = (TAU * (h + (frac(2.0 * h) / 4.0).min(frac(-2.0 * h) / 8.0))).sin_cos();
    let (low, high) = ((cos + sin).min(sin).min(0.0), (cos + sin).max(sin).max(0.0));
    [cos + sin, sin, 0.0].map(|v| c * (v - low) / (high - low) + least)
}

pub fn fractions([h, a, b, _]: Coords) -> Vec3 {
    [h / 360.0, a / 100.0, b / 100.0]
}

pub fn in_text_units([h, a, b]: Vec3) -> Coords {
    [h * 360.0, a * 100.0, b * 100.0, 0.0]
}

pub static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/hue.wgsl"),
    constants: &[
        ("LUMA", Constant::Vector(LUMA)),
        ("HCL_K", Constant::Scalar(HCL_K)),
        ("HCL_MAX_L", Constant::Scalar(HCL_MAX_L)),
        ("TAU", Constant::Scalar(TAU)),
    ],
};

pub const CONE_SATURATION: Channel = Channel::percent("S", "Saturation", Role::Saturation(Taper::Black));
pub const SATURATION: Channel = Channel::percent("S", "Saturation", Role::Saturation(Taper::BlackAndWhite));
pub const VALUE: Channel = Channel::percent("V", "Value", Role::Lightness);
pub const LIGHTNESS: Channel = Channel::percent("L", "Lightness", Role::Lightness);
const CHROMA: Channel = Channel::percent("C", "Chroma", Role::Chroma);

pub static HSV: SpaceDef = SpaceDef {
    id: "hsv",
    label: "HSV",
    about: "The classic picker's space, and the quick way to recolor a texture.",
    family: Family::Hue,
    channels: &[Channel::HUE, CONE_SATURATION, VALUE],
    syntax: Syntax::Own(DashedUnits::Either),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(hsv2rgb(fractions(c))),
        from_base: |c| in_text_units(rgb2hsv(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "hsv2rgb", "rgb2hsv"),
};

pub static HSL: SpaceDef = SpaceDef {
    id: "hsl",
    label: "HSL",
    about: "CSS's familiar way to tints and shades, though equal lightness does not look equal.",
    family: Family::Hue,
    channels: &[Channel::HUE, SATURATION.clamped(), LIGHTNESS.clamped()],
    syntax: Syntax::CssFunction("hsl"),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(hsl2rgb(fractions(c))),
        from_base: |c| in_text_units(rgb2hsl(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "hsl2rgb", "rgb2hsl"),
};

pub static HWB: SpaceDef = SpaceDef {
    id: "hwb",
    label: "HWB",
    about: "Mixing like paint: take a pure hue, then add white or black.",
    family: Family::Hue,
    channels: &[
        Channel::HUE,
        Channel::percent("W", "Whiteness", Role::Whiteness).not_negative(),
        Channel::percent("B", "Blackness", Role::Blackness).not_negative(),
    ],
    syntax: Syntax::CssFunction("hwb"),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(hwb2rgb(fractions(c))),
        from_base: |c| in_text_units(rgb2hwb(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "hwb2rgb", "rgb2hwb"),
};

pub static HCV: SpaceDef = SpaceDef {
    id: "hcv",
    label: "HCV",
    about: "Hue, chroma and value: the cheap first step of the other hue spaces in a shader.",
    family: Family::Hue,
    channels: &[Channel::HUE, CHROMA, VALUE],
    syntax: Syntax::Own(DashedUnits::Either),
    extent: Extent::Bounded,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(hcv2rgb(fractions(c))),
        from_base: |c| in_text_units(rgb2hcv(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "hcv2rgb", "rgb2hcv"),
};

pub static HCY: SpaceDef = SpaceDef {
    id: "hcy",
    label: "HCY",
    about: "Changes hue while keeping luma, so a recolored picture keeps its shading.",
    family: Family::Hue,
    channels: &[
        Channel::HUE,
        Channel { symbol: "C", name: "Chroma", ..SATURATION },
        Channel::percent("Y", "Luma", Role::Lightness),
    ],
    syntax: Syntax::Own(DashedUnits::Either),
    extent: Extent::Bounded,
    cube: Cube::InsideSrgb,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(hcy2rgb(fractions(c))),
        from_base: |c| in_text_units(rgb2hcy(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "hcy2rgb", "rgb2hcy"),
};

pub static HCL: SpaceDef = SpaceDef {
    id: "hcl",
    label: "HCL",
    about: "Sarifuddin and Missaoui's space for matching colors in images; it is not CIE LCh.",
    family: Family::Hue,
    channels: &[Channel::HUE, CHROMA, LIGHTNESS],
    syntax: Syntax::Own(DashedUnits::Either),
    extent: Extent::Bounded,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: EXACT,
    base: Space::Srgb,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(hcl2rgb(fractions(c))),
        from_base: |c| in_text_units(rgb2hcl(to_vec3(c))),
    },
    wgsl: Wgsl::new(&FILE, "hcl2rgb", "rgb2hcl"),
};
