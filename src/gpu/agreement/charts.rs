//! The shaders that draw lines over colors: the contrast plane and the hue circles.
//!
//! A pixel is compared where it is clear of every line, or in the middle of one. The soft edges between are left out.

use super::{Agreement, device_values, render_field, steps};
use crate::color::contrast::{PairRole, WEIGHTS};
use crate::color::matrix::dot;
use crate::color::plane::{Cut, Plane, pixel_place};
use crate::color::{Color, Space};
use crate::gpu::field::shader::{
    AREA_OPACITY, CONTRAST_LEVELS, CONTRAST_LINE_OPACITY, CURVE_MARGIN, CURVE_OPACITY, CURVE_SHARE, HUE_SHARE,
    WHITE_LINE_BELOW,
};
use crate::gpu::{Field, GpuError, Offscreen};

/// A pixel is clear of a line at this many pixels from it.
const CLEAR: f64 = 3.0;

/// The result is empty, and so fails, unless both the fill and the lines were seen.
fn both(fill: Agreement, lines: Agreement) -> Agreement {
    if fill.samples == 0 || lines.samples == 0 { Agreement::default() } else { fill.and(lines) }
}

/// The plane's colors, and its lines where the CPU's contrast ratio crosses each level.
pub fn contrast(gpu: &Offscreen) -> Result<Agreement, GpuError> {
    const SIDE: u32 = 160;
    const PIXEL: f64 = 1.0 / SIDE as f64;
    /// The shader estimates slopes from neighbouring pixels, so only the very middle of a line is sure to be full.
    const ON_LINE: f64 = 0.06;
    let (mut fill, mut lines, device_values) = (Agreement::default(), Agreement::default(), device_values(gpu));
    for (hue, alpha, role, partner) in [
        (210.0, 1.0, PairRole::Text, [255, 255, 255, 255]),
        (40.0, 0.7, PairRole::Text, [20, 30, 60, 255]),
        (130.0, 0.8, PairRole::Background, [10, 10, 10, 220]),
    ] {
        let plane = Plane { space: Space::Hsv, through: [hue, 0.0, 0.0, 0.0], axes: Cut::SameHue.axes(Space::Hsv) };
        let partner = Color::from_rgba8(partner);
        let log_ratio = |place| role.pair(plane.at(place).with_alpha(alpha), partner).ratio().0.ln();
        let picture = render_field(gpu, Field::contrast(&plane, alpha, role, partner), [SIDE; 2])?;
        for (x, y, pixel) in picture.enumerate_pixels() {
            let place @ [across, up] = pixel_place([x, y], [SIDE; 2]);
            let (color, here) = (plane.at(place), log_ratio(place));
            let slope = (log_ratio([across + PIXEL / 2.0, up]) - here)
                .hypot(log_ratio([across, up + PIXEL / 2.0]) - here)
                * 2.0;
            let to_nearest_line =
                CONTRAST_LEVELS.iter().map(|level| (here - level.ln()).abs() / slope).fold(f64::INFINITY, f64::min);
            let level = dot(WEIGHTS, color.to_vec3(Space::SrgbLinear)) + 0.05;
            if to_nearest_line > CLEAR {
                fill.add(steps(pixel, device_values(color)));
            } else if to_nearest_line < ON_LINE && (level - WHITE_LINE_BELOW).abs() > 0.001 {
                let line = if level < WHITE_LINE_BELOW { 1.0 } else { 0.0 };
                lines.add(steps(pixel, device_values(color).map(|v| v + (line - v) * CONTRAST_LINE_OPACITY)));
            }
        }
    }
    Ok(both(fill, lines))
}

/// The hues inside sRGB, the greys of the same luminance, and the curve of CIE lightness.
pub fn hue_circles(gpu: &Offscreen) -> Result<Agreement, GpuError> {
    const SIZE: [u32; 2] = [360, 100];
    const ON_CURVE: f64 = 0.2;
    let (mut fill, mut lines, device_values) = (Agreement::default(), Agreement::default(), device_values(gpu));
    let height = f64::from(SIZE[1]);
    for space in [Space::Hsv, Space::Oklch, Space::Hsluv] {
        let start = Color::from_rgb8([47, 128, 209]).to(space);
        let hue = space.hue_index().expect("these spaces have a hue");
        let picture = render_field(gpu, Field::hue_circle(space, start.coords(), hue), SIZE)?;
        let color_at = |x: f64| start.with_channel(hue, 360.0 * (x + 0.5) / f64::from(SIZE[0]));
        // In pixels from the bottom.
        let curve_at = |x| {
            CURVE_MARGIN + (CURVE_SHARE * height - 2.0 * CURVE_MARGIN) * color_at(x).to_vec3(Space::LabD65)[0] / 100.0
        };
        for x in 0..SIZE[0] {
            let (color, curve) = (color_at(x.into()), curve_at(x.into()));
            let grey = Color::from_vec3(Space::SrgbLinear, [color.to_vec3(Space::XyzD65)[1]; 3]);
            for y in 0..SIZE[1] {
                let (pixel, [_, up]) = (picture.get_pixel(x, y), pixel_place([x, y], SIZE));
                // The chart is white ink on the black backdrop.
                match up * height - curve {
                    _ if up > 1.0 - HUE_SHARE && !color.in_srgb() => {}
                    _ if up > 1.0 - HUE_SHARE => fill.add(steps(pixel, device_values(color))),
                    _ if up > CURVE_SHARE => fill.add(steps(pixel, device_values(grey))),
                    above if above > CLEAR => fill.add(steps(pixel, [0.0; 3])),
                    above if above < -CLEAR => fill.add(steps(pixel, [AREA_OPACITY; 3])),
                    above if above.abs() < ON_CURVE => lines.add(steps(pixel, [CURVE_OPACITY; 3])),
                    _ => {}
                }
            }
        }
    }
    Ok(both(fill, lines))
}
