//! The chromaticity diagrams.

use super::{Agreement, device_values, rect_of, steps};
use crate::color::chromaticity::diagram::Diagram;
use crate::color::matrix::Mat3;
use crate::color::plane::pixel_place;
use crate::color::{Color, Space};
use crate::gpu::{DiagramView, GpuError, Offscreen};
use egui::Color32;

/// Every pixel whose chromaticity the monitor can show, at the most light that it can show it with.
pub fn diagrams(gpu: &Offscreen) -> Result<Agreement, GpuError> {
    const SIZE: [u32; 2] = [300; 2];
    let (mut agreement, device_values) = (Agreement::default(), device_values(gpu));
    let to_primaries = gpu.profile().map_or(Mat3::IDENTITY, |profile| profile.primaries_matrix());
    for diagram in Diagram::ALL {
        let shape = DiagramView::new(diagram).shape(rect_of(SIZE), Color32::BLACK, 1.0);
        for (x, y, pixel) in gpu.render(shape, SIZE, 1.0)?.enumerate_pixels() {
            let linear_rgb = diagram.color_at(pixel_place([x, y], SIZE), 1.0).to_vec3(Space::SrgbLinear);
            let amounts = to_primaries.apply(linear_rgb);
            // A monitor's primary may lie on the soft edge of real colors.
            if amounts.iter().all(|&amount| amount >= 0.0) && pixel[3] == u8::MAX {
                let largest = amounts.into_iter().fold(0.0, f64::max);
                let color = Color::from_vec3(Space::SrgbLinear, linear_rgb.map(|value| value / largest));
                agreement.add(steps(pixel, device_values(color)));
            }
        }
    }
    Ok(agreement)
}
