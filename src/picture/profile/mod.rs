//! Color profiles: how a picture's stored values become colors.

pub mod press;
pub mod tagged;

use crate::color::matrix::{Mat3, Vec3};
use crate::color::{Color, Space};
use moxcms::{
    ColorProfile, DataColorSpace, Layout, RenderingIntent, ToneReprCurve, TransformF32Executor, TransformOptions,
};
use std::sync::{Arc, OnceLock};

/// Nodes along each side of the table that the preview interpolates.
pub const TABLE_SIDE: usize = 52;
/// A profile that stays within this ΔEOK of a standard space differs from it only by rounding.
const SAME_SPACE: f64 = 0.002;
const STANDARD_SPACES: [Space; 6] =
    [Space::Srgb, Space::DisplayP3, Space::A98Rgb, Space::ProphotoRgb, Space::Rec2020, Space::SrgbLinear];

#[derive(Debug, thiserror::Error)]
pub enum ProfileError {
    #[error("its color profile cannot be read, so sRGB is assumed")]
    Unreadable,
    #[error("its color profile is not for RGB or grey, so sRGB is assumed")]
    NotRgb,
}

/// From a stored value to linear light.
type Curve = Arc<dyn Fn(f64) -> f64 + Send + Sync>;

enum Model {
    /// Stored values are this space's channels.
    Standard(Space),
    /// A curve for each channel, then a matrix to XYZ under D50. Nothing is clipped.
    Matrix([Curve; 3], Mat3),
    /// Look-up tables, evaluated into ProPhoto's primaries with a plain power of 1.8.
    Lookup(Arc<TransformF32Executor>),
}

pub struct Profile {
    model: Model,
    table: OnceLock<Vec<[f32; 4]>>,
}

fn grid(side: usize) -> Vec<Vec3> {
    (0..side.pow(3))
        .map(|at| [at % side, at / side % side, at / side / side].map(|step| step as f64 / (side - 1) as f64))
        .collect()
}

/// Whether ICC data describes greys. The header names the space at byte 16.
pub fn is_for_grey(icc: &[u8]) -> bool {
    icc.get(16..20) == Some(b"GRAY")
}

/// The library's own evaluators are approximate, and go far astray at zero.
fn icc_curve(curve: Option<&ToneReprCurve>) -> Option<Curve> {
    Some(match curve? {
        ToneReprCurve::Lut(table) => match table[..] {
            [] => power(1.0),
            [exponent] => power(f64::from(exponent) / 256.0),
            _ => {
                let (table, last) = (table.clone(), table.len() - 1);
                Arc::new(move |value| {
                    let at = value.clamp(0.0, 1.0) * last as f64;
                    let [below, above] = [at.floor(), at.ceil()].map(|index| f64::from(table[index as usize]));
                    (below + (above - below) * at.fract()) / 65535.0
                })
            }
        },
        ToneReprCurve::Parametric(parameters) => {
            // ICC.1's five kinds of parametric curve, each in the form of the last.
            let parameters: Vec<f64> = parameters.iter().copied().map(f64::from).collect();
            let [g, a, b, c, d, e, f] = match parameters[..] {
                [g] => return Some(power(g)),
                [g, a, b] => [g, a, b, 0.0, -b / a, 0.0, 0.0],
                [g, a, b, offset] => [g, a, b, 0.0, -b / a, offset, offset],
                [g, a, b, c, d] => [g, a, b, c, d, 0.0, 0.0],
                _ => parameters.try_into().ok()?,
            };
            Arc::new(move |value| if value >= d { (a * value + b).max(0.0).powf(g) + e } else { c * value + f })
        }
    })
}

fn power(exponent: f64) -> Curve {
    Arc::new(move |value| value.max(0.0).powf(exponent))
}

/// From an RGB space's linear channels to XYZ under D50.
fn standard_matrix(space: Space) -> Mat3 {
    let primary = |rgb| Color::from_vec3(space, rgb).to_vec3(Space::XyzD50);
    Mat3(Mat3::diagonal([1.0; 3]).0.map(primary)).transpose()
}

/// The profile's matrix without its rounding: standard primaries are made exact, and white is made CSS's D50.
fn icc_matrix(source: &ColorProfile) -> Option<Mat3> {
    let matrix = Mat3(source.colorant_matrix().v);
    let is_same = |standard: &Mat3| {
        standard.0.as_flattened().iter().zip(matrix.0.as_flattened()).all(|(a, b)| (a - b).abs() < 0.001)
    };
    let matrix = STANDARD_SPACES.into_iter().map(standard_matrix).find(is_same).unwrap_or(matrix);
    let (stated, wanted) = (matrix.apply([1.0; 3]), standard_matrix(Space::Srgb).apply([1.0; 3]));
    let gains = [0, 1, 2].map(|axis| wanted[axis] / stated[axis]);
    gains.iter().all(|gain| (0.5..2.0).contains(gain)).then(|| Mat3::diagonal(gains).after(&matrix))
}

impl Model {
    /// One curve serves for each channel, so that a colorized grey picture still has colors.
    fn grey(curve: Curve) -> Self {
        Self::Matrix([curve.clone(), curve.clone(), curve], standard_matrix(Space::Srgb))
    }

    fn of_grey_profile(source: &ColorProfile) -> Option<Self> {
        let curve = icc_curve(source.gray_trc.as_ref())?;
        if source.pcs != DataColorSpace::Lab {
            return Some(Self::grey(curve));
        }
        // This kind of curve gives lightness.
        let luminance =
            move |value| Color::from_vec3(Space::Lab, [100.0 * curve(value), 0.0, 0.0]).to_vec3(Space::XyzD50)[1];
        Some(Self::grey(Arc::new(luminance)))
    }

    fn of_rgb_profile(source: &ColorProfile) -> Option<Self> {
        if source.lut_a_to_b_colorimetric.is_none() && source.lut_a_to_b_perceptual.is_none() {
            let [red, green, blue] =
                [&source.red_trc, &source.green_trc, &source.blue_trc].map(|curve| icc_curve(curve.as_ref()));
            return Some(Self::Matrix([red?, green?, blue?], icc_matrix(source)?));
        }
        let transform = |rendering_intent| {
            let options = TransformOptions { rendering_intent, prefer_fixed_point: false, ..Default::default() };
            source.create_transform_f32(Layout::Rgb, &ColorProfile::new_pro_photo_rgb(), Layout::Rgb, options).ok()
        };
        transform(RenderingIntent::RelativeColorimetric)
            .or_else(|| transform(RenderingIntent::Perceptual))
            .map(Self::Lookup)
    }

    fn colors(&self, stored: &[Vec3]) -> Vec<Color> {
        match self {
            Self::Standard(space) => stored.iter().map(|&rgb| Color::from_vec3(*space, rgb)).collect(),
            Self::Matrix(curves, to_xyz) => {
                let linear = |rgb: &Vec3| [0, 1, 2].map(|channel| curves[channel](rgb[channel]));
                stored.iter().map(|rgb| Color::from_vec3(Space::XyzD50, to_xyz.apply(linear(rgb)))).collect()
            }
            Self::Lookup(transform) => {
                let input: Vec<f32> = stored.as_flattened().iter().map(|&value| value as f32).collect();
                let mut output = vec![0.0; input.len()];
                transform.transform(&input, &mut output).expect("the buffers hold the same number of pixels");
                let to_xyz = Mat3(ColorProfile::new_pro_photo_rgb().colorant_matrix().v);
                let linear = |rgb: &[f32; 3]| rgb.map(|value| f64::from(value).max(0.0).powf(1.8));
                let color = |rgb| Color::from_vec3(Space::XyzD50, to_xyz.apply(linear(rgb)));
                output.as_chunks().0.iter().map(color).collect()
            }
        }
    }
}

impl Profile {
    /// Reads ICC data. `None` if it is one of the many profiles of sRGB.
    pub fn new(icc: &[u8]) -> Result<Option<Self>, ProfileError> {
        let source = ColorProfile::new_from_slice(icc).map_err(|_| ProfileError::Unreadable)?;
        let model = match source.color_space {
            DataColorSpace::Rgb => Model::of_rgb_profile(&source),
            DataColorSpace::Gray => Model::of_grey_profile(&source),
            _ => return Err(ProfileError::NotRgb),
        };
        model.map(Self::of_model).ok_or(ProfileError::Unreadable)
    }

    /// A profile of a standard space is replaced by that space, since its rounding would only blur exact values.
    fn of_model(model: Model) -> Option<Self> {
        let probes = grid(9);
        let colors = model.colors(&probes);
        let matches = |&space: &Space| {
            colors.iter().zip(&probes).all(|(color, &rgb)| color.delta_e_ok(Color::from_vec3(space, rgb)) < SAME_SPACE)
        };
        let model = match STANDARD_SPACES.into_iter().find(matches) {
            Some(Space::Srgb) => return None,
            Some(space) => Model::Standard(space),
            None => model,
        };
        Some(Self { model, table: OnceLock::new() })
    }

    /// The colors of stored values from 0 to 1: in sRGB where they fit it, and otherwise in the profile's own space
    /// if that is a standard one, or else in Oklch.
    pub fn colors(&self, stored: &[Vec3]) -> Vec<Color> {
        let wide = if let Model::Standard(space) = self.model { space } else { Space::Oklch };
        let in_best_space = |color: Color| if color.in_srgb() { color.mapped() } else { color.to(wide) };
        self.model.colors(stored).into_iter().map(in_best_space).collect()
    }

    /// Unclamped linear sRGB at each node, with red running fastest.
    pub fn table(&self) -> &[[f32; 4]] {
        let node = |color: Color| color.to(Space::SrgbLinear).coords().map(|value| value as f32);
        self.table.get_or_init(|| self.model.colors(&grid(TABLE_SIDE)).into_iter().map(node).collect())
    }
}
