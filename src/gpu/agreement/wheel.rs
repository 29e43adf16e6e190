//! The wheel.

use super::{Agreement, device_values, rect_of, steps};
use crate::color::plane::pixel_place;
use crate::color::wheel::{self, RING_INSIDE, SQUARE_HALF_SIDE, Shape, Wheel};
use crate::color::{Color, Space};
use crate::gpu::{Batch, GpuError, Offscreen};

/// The ring and each shape, away from their soft edges.
pub fn wheel(gpu: &Offscreen) -> Result<Agreement, GpuError> {
    const SIDE: u32 = 400;
    const EDGE: f64 = 2.0 / SIDE as f64;
    let (mut agreement, device_values) = (Agreement::default(), device_values(gpu));
    for (shape, hue) in [(Shape::TurningTriangle, 210.0), (Shape::FixedTriangle, 60.0), (Shape::Square, 333.0)] {
        let wheel = Wheel { shape, hue };
        let mut batch = Batch::default();
        batch.wheel(rect_of([SIDE; 2]), wheel);
        for (x, y, pixel) in gpu.render(batch.into_shape(), [SIDE; 2], 1.0)?.enumerate_pixels() {
            let point = pixel_place([x, y], [SIDE; 2]).map(|v| 2.0 * v - 1.0);
            let is_in_shape = match shape {
                Shape::Square => point.iter().all(|v| v.abs() < SQUARE_HALF_SIDE - EDGE),
                _ => wheel.weights(point).iter().all(|&weight| weight > EDGE),
            };
            let hsv = match wheel.pick(point) {
                (Some(saturation), value) if is_in_shape => [hue, saturation * 100.0, value * 100.0],
                _ if (RING_INSIDE + EDGE..1.0 - EDGE).contains(&point[0].hypot(point[1])) => {
                    [wheel::hue_at(point), 100.0, 100.0]
                }
                _ => continue,
            };
            agreement.add(steps(pixel, device_values(Color::from_vec3(Space::Hsv, hsv))));
        }
    }
    Ok(agreement)
}
