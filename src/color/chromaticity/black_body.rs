//! The color of a black body, and the temperature of a color near one.
//!
//! Both follow Robertson 1968, as photo software does: they interpolate between isotherms in the CIE 1960 uv diagram.
//! That is within about a tenth of an 8-bit step of Planck's law itself.

use super::observer::matching_functions;
use crate::color::matrix::Vec3;
use crate::color::{Color, Space};
use std::ops::RangeInclusive;
use std::sync::LazyLock;

pub const KELVINS: RangeInclusive<f64> = 1000.0..=25_000.0;
/// Planck's second radiation constant, as the CIE takes it, in nanometre kelvins.
const C2: f64 = 1.4388e7;

/// Robertson's temperatures in mireds, which are a million over kelvins, each with its uv. They reach past both ends.
static ISOTHERMS: LazyLock<Vec<(f64, [f64; 2])>> = LazyLock::new(|| {
    let mireds = (30..100).step_by(10).chain((100..=1025).step_by(25)).map(f64::from);
    mireds.map(|mireds| (mireds, uv(planck(1e6 / mireds)))).collect()
});

/// The XYZ of a black body's light, with Y = 1.
pub fn planck(kelvins: f64) -> Vec3 {
    let sum = matching_functions().fold([0.0; 3], |sum: Vec3, (wavelength, xyz)| {
        let wavelength = f64::from(wavelength);
        let power = 1.0 / (wavelength.powi(5) * (C2 / (wavelength * kelvins)).exp_m1());
        std::array::from_fn(|slot| sum[slot] + power * xyz[slot])
    });
    sum.map(|value| value / sum[1])
}

fn uv([x, y, z]: Vec3) -> [f64; 2] {
    [4.0 * x, 6.0 * y].map(|value| value / (x + 15.0 * y + 3.0 * z))
}

fn curve_at(mireds: f64) -> [f64; 2] {
    let next = ISOTHERMS.partition_point(|&(at, _)| at < mireds).clamp(1, ISOTHERMS.len() - 1);
    let [(start, first), (end, last)] = [ISOTHERMS[next - 1], ISOTHERMS[next]];
    [0, 1].map(|axis| first[axis] + (last[axis] - first[axis]) * (mireds - start) / (end - start))
}

/// Scaled so that its largest linear sRGB channel is 1. Below about 1900 K it lies outside sRGB.
pub fn color(kelvins: f64) -> Color {
    let [u, v] = curve_at(1e6 / kelvins);
    let linear_rgb = Color::from_vec3(Space::XyzD65, [3.0 * u, 2.0 * v, 4.0 - u - 10.0 * v]).to_vec3(Space::SrgbLinear);
    let largest = linear_rgb.into_iter().fold(0.0, f64::max);
    Color::from_vec3(Space::SrgbLinear, linear_rgb.map(|value| value / largest)).to(Space::Srgb)
}

/// The correlated color temperature to the nearest ten kelvins, if the color is near to the curve.
#[cfg(feature = "app")]
pub fn temperature(color: Color) -> Option<f64> {
    /// In uv. Light that is further off looks green or pink rather than warm or cool.
    const NEAR: f64 = 0.02;
    let [u, v] = uv(Some(color.to_vec3(Space::XyzD65)).filter(|xyz| xyz[1] > 1e-9)?);
    // How far the color lies on the warm side of an isotherm, which crosses the curve at a right angle.
    let past = |&(mireds, [start_u, start_v]): &(f64, [f64; 2])| {
        let [next_u, next_v] = uv(planck(1e6 / (mireds + 0.01)));
        let [du, dv] = [next_u - start_u, next_v - start_v];
        (mireds, ((u - start_u) * du + (v - start_v) * dv) / du.hypot(dv))
    };
    let next = ISOTHERMS.partition_point(|isotherm| past(isotherm).1 > 0.0);
    let [(start, before), (end, after)] = [ISOTHERMS.get(next.checked_sub(1)?)?, ISOTHERMS.get(next)?].map(past);
    let mireds = start + (end - start) * before / (before - after);
    let [curve_u, curve_v] = curve_at(mireds);
    let is_near = (curve_u - u).hypot(curve_v - v) <= NEAR;
    Some((1e5 / mireds).round() * 10.0).filter(|kelvins| is_near && KELVINS.contains(kelvins))
}

#[cfg(all(test, feature = "app"))]
mod tests {
    use super::*;

    #[test]
    fn a_black_body_has_its_own_temperature() {
        for kelvins in [1000.0, 1850.0, 2700.0, 6500.0, 12_000.0, 25_000.0] {
            assert_eq!(temperature(color(kelvins)), Some(kelvins));
        }
    }

    #[test]
    fn only_colors_near_the_curve_have_a_temperature() {
        let of = |text| temperature(crate::testing::color(text));
        assert_eq!(of("white"), Some(6500.0));
        assert_eq!(["black", "lime", "blue", "hotpink", "#8aa8ff"].map(of), [None; 5]);
    }
}
