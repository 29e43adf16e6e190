//! Material's HCT: the hue and chroma of CAM16 (Li and others 2017), and CIE L* as the tone.
//!
//! The viewing conditions are Material's defaults: D65, an average surround, a background of L* 50 whose luminance is
//! n = 0.184 of white's, and an adapting luminance La of n · 200 / π cd/m².
//! They agree with coloraide's: <https://github.com/facelessuser/coloraide/blob/main/coloraide/spaces/hct.py>.

use super::xyz::{WHITE_D65, XYZ_TO_SRGB};
use super::{
    Channel, Constant, Conversion, Cube, DashedUnits, Extent, Family, Greys, Role, Space, SpaceDef, Syntax, Wgsl,
    WgslFile, to_coords, to_vec3,
};
use crate::color::matrix::{Mat3, Vec3, dot};

// CAM16's parameters under those conditions.

/// D = 1 − exp((−La − 42) / 92) / 3.6. It is less than 1, which leaves greys a little blue.
const ADAPTATION: f64 = 0.845_089_632_849_211_3;
/// F_L.
const LUMINANCE_FACTOR: f64 = 0.388_481_453_780_035_3;
/// A_w / N_bb.
const WHITE_RESPONSE: f64 = 29.482_176_621_233_435;
/// c · z / 2, with c = 0.69 and z = 1.48 + √n.
const LIGHTNESS_EXPONENT: f64 = 0.658_663_501_126_859_9;
/// (1.64 − 0.29ⁿ)^0.73.
const CHROMA_FACTOR: f64 = 0.883_452_567_040_859_2;
/// 50000 / 13 · N_c · N_cb.
const INDUCTION: f64 = 3_911.227_617_099_521;

const CAT16: Mat3 =
    Mat3([[0.401_288, 0.650_173, -0.051_461], [-0.250_268, 1.204_414, 0.045_854], [-0.002_079, 0.048_952, 0.953_127]]);
const XYZ_TO_CONES: Mat3 = {
    const fn gain(white: f64) -> f64 {
        LUMINANCE_FACTOR * (ADAPTATION / white + 1.0 - ADAPTATION)
    }
    let [r, g, b] = CAT16.apply(WHITE_D65);
    Mat3::diagonal([gain(r), gain(g), gain(b)]).after(&CAT16)
};
const CONES_TO_XYZ: Mat3 = XYZ_TO_CONES.inverse();
/// From compressed cone responses to the achromatic response, and the axes a and b.
const TO_OPPONENT: Mat3 = Mat3([[2.0, 1.0, 0.05], [1.0, -12.0 / 11.0, 1.0 / 11.0], [1.0 / 9.0, 1.0 / 9.0, -2.0 / 9.0]]);
const FROM_OPPONENT: Mat3 = TO_OPPONENT.inverse();
/// The sum of the responses that chroma is relative to, as weights of the achromatic response, a and b.
const TOTAL: Vec3 = FROM_OPPONENT.transpose().apply([1.0, 1.0, 1.05]);
/// The luminance of a grey is about this power of the root of its lightness.
const GREY_POWER: f64 = 3.6;
/// CIE's κ: the slope of L* near black.
const KAPPA: f64 = 24389.0 / 27.0;

fn compress(cone: f64) -> f64 {
    let power = cone.abs().powf(0.42);
    (400.0 * power / (power + 27.13)).copysign(cone)
}

fn expand(response: f64) -> f64 {
    let size = response.abs().min(399.0);
    (27.13 * size / (400.0 - size)).powf(1.0 / 0.42).copysign(response)
}

/// How strongly a hue, in radians, counts towards chroma.
fn hue_gain(hue: f64) -> f64 {
    INDUCTION * ((hue + 2.0).cos() + 3.8) / 4.0
}

fn from_xyz(xyz: Vec3) -> Vec3 {
    let opponent @ [achromatic, a, b] = TO_OPPONENT.apply(XYZ_TO_CONES.apply(xyz).map(compress));
    let hue = b.atan2(a);
    let root = (achromatic.max(0.0) / WHITE_RESPONSE).powf(LIGHTNESS_EXPONENT);
    let strength = hue_gain(hue) * a.hypot(b) / (dot(TOTAL, opponent) + 0.305);
    let tone = if xyz[1] * KAPPA > 8.0 { 116.0 * xyz[1].cbrt() - 16.0 } else { xyz[1] * KAPPA };
    [hue.to_degrees().rem_euclid(360.0), CHROMA_FACTOR * strength.max(0.0).powf(0.9) * root, tone]
}

/// CAM16 needs its own lightness J, so this searches for the √(J / 100) that gives the tone's luminance.
/// It takes secant steps, and halves the bounds whenever a step would leave them.
///
/// No light has a very high chroma at a low tone. There the nearest try is scaled to the luminance and kept finite,
/// so that the tone holds.
fn to_xyz([hue, chroma, tone]: Vec3) -> Vec3 {
    if tone <= 0.0 {
        return [0.0; 3];
    }
    let luminance = if tone > 8.0 { ((tone + 16.0) / 116.0).powi(3) } else { tone / KAPPA };
    let ((sin, cos), gain) = (hue.to_radians().sin_cos(), hue_gain(hue.to_radians()));
    let xyz_at = |root: f64| {
        let achromatic = WHITE_RESPONSE * root.powf(1.0 / LIGHTNESS_EXPONENT);
        let strength = (chroma.max(0.0) / (CHROMA_FACTOR * root)).powf(1.0 / 0.9);
        let divisor = gain - strength * dot(TOTAL, [0.0, cos, sin]);
        let radius = strength * (achromatic + 0.305) / divisor.max(1.0);
        CONES_TO_XYZ.apply(FROM_OPPONENT.apply([achromatic, radius * cos, radius * sin]).map(expand))
    };
    let mut root = luminance.powf(1.0 / GREY_POWER);
    let (mut low, mut high) = (0.0, 2.0 * root + chroma.max(0.0) / 100.0);
    // A made-up first point, which gives the first step the slope of a grey.
    let (mut last_root, mut last_miss) = (root - root / GREY_POWER, -1.0);
    let mut found = WHITE_D65;
    for _ in 0..60 {
        let xyz = xyz_at(root);
        let miss = xyz[1] / luminance - 1.0;
        if miss > -0.01 {
            found = xyz;
        }
        if miss.abs() < 1e-13 {
            break;
        }
        (low, high) = if miss < 0.0 { (root, high) } else { (low, root) };
        let next = root - miss * (root - last_root) / (miss - last_miss);
        (last_root, last_miss) = (root, miss);
        root = if low < next && next < high { next } else { (low + high) / 2.0 };
    }
    let tint: Vec3 = std::array::from_fn(|i| (found[i] / found[1] - WHITE_D65[i]) * luminance);
    let size = XYZ_TO_SRGB.apply(tint).into_iter().map(f64::abs).fold(0.0, f64::max);
    let share = (most_tint(luminance) / size).min(1.0);
    std::array::from_fn(|i| WHITE_D65[i] * luminance + tint[i] * share)
}

/// How far a channel of linear sRGB may lie from the grey. Every RGB space's colors lie nearer.
fn most_tint(luminance: f64) -> f64 {
    1.5 + 20.0 * luminance
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/hct.wgsl"),
    constants: &[
        ("CAM16_WHITE_RESPONSE", Constant::Scalar(WHITE_RESPONSE)),
        ("CAM16_LIGHTNESS_EXPONENT", Constant::Scalar(LIGHTNESS_EXPONENT)),
        ("CAM16_CHROMA_FACTOR", Constant::Scalar(CHROMA_FACTOR)),
        ("CAM16_INDUCTION", Constant::Scalar(INDUCTION)),
        ("CAM16_GREY_POWER", Constant::Scalar(GREY_POWER)),
        ("CAM16_TOTAL", Constant::Vector(TOTAL)),
        ("CAM16_TO_OPPONENT", Constant::Matrix(TO_OPPONENT)),
        ("CAM16_FROM_OPPONENT", Constant::Matrix(FROM_OPPONENT)),
        ("LINEAR_TO_CAM16_CONES", Constant::Matrix(XYZ_TO_SRGB.after(&CONES_TO_XYZ).inverse())),
        ("CAM16_CONES_TO_LINEAR", Constant::Matrix(XYZ_TO_SRGB.after(&CONES_TO_XYZ))),
    ],
};

pub static HCT: SpaceDef = SpaceDef {
    id: "hct",
    label: "HCT",
    about: "The space of Material Design's themes: a difference in tone guarantees a contrast.",
    family: Family::Appearance,
    channels: &[
        Channel::HUE,
        Channel::number("C", "Chroma", Role::Chroma, [0.0, 145.0]).not_negative(),
        Channel::number("T", "Tone", Role::Lightness, [0.0, 100.0]).not_negative(),
    ],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Tinted,
    tolerance: 1e-9,
    base: Space::XyzD65,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(to_xyz(to_vec3(c))),
        from_base: |c| to_coords(from_xyz(to_vec3(c))),
    },
    wgsl: Wgsl { is_iterative: true, ..Wgsl::new(&FILE, "hct2rgb", "rgb2hct") },
};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::Color;

    #[test]
    fn the_tone_holds_at_any_chroma_and_a_dark_color_stays_dark() {
        for (hue, chroma) in (0..360).step_by(7).flat_map(|hue| (0..=145).step_by(5).map(move |chroma| (hue, chroma))) {
            for tone in [0.2, 1.0, 4.0, 10.0, 20.0] {
                let color = Color::from_vec3(Space::Hct, [hue.into(), chroma.into(), tone]);
                let shown = color.mapped().to_vec3(Space::Hct)[2];
                assert!(
                    (color.to_vec3(Space::LabD65)[0] - tone).abs() < 1e-6 && shown < 50.0,
                    "{color} shows as {shown}"
                );
            }
        }
    }
}
