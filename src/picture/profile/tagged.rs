//! Color spaces that a PNG states without an ICC profile: by `cICP`, or by `gAMA` and `cHRM`.

use super::{Curve, Model, Profile, icc_matrix, power};
use crate::color::{Color, Space};
use moxcms::{Chromaticity, CicpColorPrimaries, ColorPrimaries, ColorProfile, ToneReprCurve};
use std::sync::Arc;

/// The luminance that counts as white in an HDR picture, in cd/m², as in CSS Color HDR.
pub const HDR_WHITE: f64 = 203.0;
const ICC_CURVE_POINTS: u16 = 1024;
const D65: [f32; 2] = [0.3127, 0.329];
const ILLUMINANT_C: [f32; 2] = [0.31, 0.316];
const DCI_WHITE: [f32; 2] = [0.314, 0.351];

pub struct TaggedSpace {
    curve: Curve,
    primaries: ColorPrimaries,
    white: Chromaticity,
}

fn curve_of(space: Space) -> Curve {
    Arc::new(move |value| Color::from_vec3(space, [value; 3]).to_vec3(Space::SrgbLinear)[1])
}

/// The PQ curve of ITU-R BT.2100.
fn perceptual_quantizer(value: f64) -> f64 {
    let root = value.powf(32.0 / 2523.0);
    let ratio = (root - 107.0 / 128.0).max(0.0) / (2413.0 / 128.0 - 2392.0 / 128.0 * root);
    ratio.powf(8192.0 / 1305.0) * 10_000.0 / HDR_WHITE
}

/// The HLG curve of ITU-R BT.2100, in which 0.75 is white.
fn hybrid_log_gamma(value: f64) -> f64 {
    let scene = |value: f64| match value {
        ..=0.5 => value * value / 3.0,
        _ => (((value - 0.559_910_73) / 0.178_832_77).exp() + 0.284_668_92) / 12.0,
    };
    scene(value) / scene(0.75)
}

impl TaggedSpace {
    /// From the code points of ITU-T H.273. `None` if one is unknown.
    pub fn from_cicp([primaries, transfer, _, is_full_range]: [u8; 4]) -> Option<Self> {
        let mut curve = match transfer {
            1 | 6 | 14 | 15 => curve_of(Space::Rec2020),
            4 => power(2.2),
            5 => power(2.8),
            8 => power(1.0),
            13 => curve_of(Space::Srgb),
            16 => Arc::new(perceptual_quantizer),
            18 => Arc::new(hybrid_log_gamma),
            _ => return None,
        };
        if is_full_range == 0 {
            // Video levels: black is 16 and white is 235.
            curve = Arc::new(move |value| curve(((value * 255.0 - 16.0) / 219.0).clamp(0.0, 1.0)));
        }
        let [x, y] = match primaries {
            1 | 5..=7 | 9 | 12 | 22 => D65,
            4 | 8 => ILLUMINANT_C,
            11 => DCI_WHITE,
            _ => return None,
        };
        let primaries = CicpColorPrimaries::try_from(primaries).ok()?.try_into().ok()?;
        Some(Self { curve, primaries, white: Chromaticity::new(x, y) })
    }

    /// `chromaticities` are white, red, green and blue. `None` if the two say sRGB as nearly as they can.
    pub fn from_gamma(gamma: Option<f32>, chromaticities: Option<[[f32; 2]; 4]>) -> Option<Self> {
        const SRGB: [[f32; 2]; 4] = [D65, [0.64, 0.33], [0.3, 0.6], [0.15, 0.06]];
        let differs = |stated: f32, usual: f32| (stated - usual).abs() > 0.005;
        let has_other_primaries = chromaticities.is_some_and(|stated| {
            stated.as_flattened().iter().zip(SRGB.as_flattened()).any(|(&stated, &usual)| differs(stated, usual))
        });
        let gamma = gamma.filter(|&gamma| gamma > 0.0);
        if !has_other_primaries && !gamma.is_some_and(|gamma| differs(gamma, 1.0 / 2.2)) {
            return None;
        }
        let [white, red, green, blue] = chromaticities.unwrap_or(SRGB).map(|[x, y]| Chromaticity::new(x, y));
        let curve = gamma.map_or_else(|| curve_of(Space::Srgb), |gamma| power(1.0 / f64::from(gamma)));
        Some(Self { curve, primaries: ColorPrimaries { red, green, blue }, white })
    }

    pub fn is_hdr(&self) -> bool {
        (self.curve)(1.0) > 1.01
    }

    fn colorants(&self) -> ColorProfile {
        let mut profile = ColorProfile::new_srgb();
        profile.update_rgb_colorimetry(self.white.to_xyyb(), self.primaries);
        profile
    }

    /// `None` for sRGB, and for primaries that span no space.
    pub fn profile(&self) -> Option<Profile> {
        Profile::of_model(Model::Matrix([(); 3].map(|()| self.curve.clone()), icc_matrix(&self.colorants())?))
    }

    /// The same space as ICC data, which other formats can hold too. An ICC curve cannot hold HDR.
    pub fn icc(&self, has_color: bool) -> Option<Vec<u8>> {
        if self.is_hdr() {
            return None;
        }
        let point = |at| ((self.curve)(f64::from(at) / f64::from(ICC_CURVE_POINTS - 1)) * 65535.0).round() as u16;
        let curve = Some(ToneReprCurve::Lut((0..ICC_CURVE_POINTS).map(point).collect()));
        let mut profile = if has_color { self.colorants() } else { ColorProfile::new_gray_with_gamma(1.0) };
        if has_color {
            (profile.red_trc, profile.green_trc, profile.blue_trc) = (curve.clone(), curve.clone(), curve);
        } else {
            profile.gray_trc = curve;
        }
        let name = moxcms::LocalizableString::new("en".into(), "US".into(), "Converted from PNG color chunks".into());
        profile.description = Some(moxcms::ProfileText::Localizable(vec![name]));
        profile.encode().ok()
    }
}
