//! Checks each shader's pixels against the CPU's f64 maths, through the monitor's profile if one is set.

mod charts;
mod diagrams;
mod fields;
mod from_rgb;
mod image;
mod wheel;

#[cfg(test)]
pub use self::image::adjustments;
pub use fields::{space, wide_colors};

use super::{Batch, Field, GpuError, Offscreen};
use crate::color::matrix::Vec3;
use crate::color::{Color, Space, to_byte};
use ::image::{Rgba, RgbaImage};
use egui::{Color32, Pos2, Rect, vec2};

pub type Check = fn(&Offscreen) -> Result<Agreement, GpuError>;

/// The checks that do not depend on a space, by name.
pub const OTHER_SHADERS: [(&str, Check); 6] = [
    ("wheel", wheel::wheel),
    ("image", image::image),
    ("contrast", charts::contrast),
    ("hue circles", charts::hue_circles),
    ("diagrams", diagrams::diagrams),
    ("wide colors", wide_colors),
];

/// How a shader's pixels compare with the CPU's, in 8-bit steps.
#[derive(Clone, Copy, Debug, Default)]
pub struct Agreement {
    pub samples: usize,
    pub worst: u8,
    /// Samples more than one step off at the hue where the space jumps. They are not in `worst`.
    pub at_jump: usize,
}

impl Agreement {
    /// Whether anything was compared, and all of it is within this many steps.
    pub fn is_within(&self, steps: u8) -> bool {
        self.samples > 0 && self.worst <= steps
    }

    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self {
            samples: self.samples + other.samples,
            worst: self.worst.max(other.worst),
            at_jump: self.at_jump + other.at_jump,
        }
    }

    fn add_near_jump(&mut self, steps: u8, is_at_jump: bool) {
        if is_at_jump && steps > 1 {
            self.at_jump += 1;
        } else {
            self.add(steps);
        }
    }

    fn add(&mut self, steps: u8) {
        self.samples += 1;
        self.worst = self.worst.max(steps);
    }
}

/// The largest difference of a channel, in 8-bit steps.
pub(super) fn steps(pixel: &Rgba<u8>, rgb: Vec3) -> u8 {
    pixel.0.iter().zip(rgb).map(|(got, want)| got.abs_diff(to_byte(want))).max().unwrap_or(0)
}

/// The CPU's way from a color to the values that a shader should write for it.
fn device_values(gpu: &Offscreen) -> impl Fn(Color) -> Vec3 {
    let profile = gpu.profile();
    move |color| match &profile {
        Some(profile) => profile.device_values(color),
        None => color.mapped().to_vec3(Space::Srgb),
    }
}

fn rect_of([width, height]: [u32; 2]) -> Rect {
    Rect::from_min_size(Pos2::ZERO, vec2(width as f32, height as f32))
}

/// One field, with square corners and a black backdrop.
pub(super) fn render_field(gpu: &Offscreen, field: Field, size: [u32; 2]) -> Result<RgbaImage, GpuError> {
    let mut batch = Batch::default();
    batch.field(rect_of(size), 0.0, Color32::BLACK, field);
    gpu.render(batch.into_shape(), size, 1.0)
}
