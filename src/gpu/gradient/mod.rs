//! Gradients: as a strip in the window, and as shader code to copy.

mod code;

pub use code::gradient_shader;

use super::{Batch, Field};
use crate::color::Space;
use crate::color::gradient::Gradient;
use crate::color::mix::{Blend, HueWay};
use egui::{Color32, Rect};

impl Batch {
    /// One strip, rounded only at its ends. `among` lists the spaces of all the strips, which share shaders.
    #[expect(clippy::too_many_arguments, reason = "those of `field`, and those of `Gradient::at`")]
    pub fn gradient(
        &mut self,
        rect: Rect,
        radius: f32,
        backdrop: Color32,
        gradient: &Gradient,
        space: Space,
        way: HueWay,
        steps: Option<usize>,
        among: &[Space],
    ) {
        let mut draw =
            |blend: &Blend, span| self.field(rect, radius, backdrop, Field::blend_over(blend, span).among(among));
        let Some(count) = steps.map(|count| count.max(1)) else {
            return gradient.spans(space, way).iter().for_each(|span| draw(&span.blend, [span.start, span.end]));
        };
        for (step, color) in gradient.colors(count, space, way).into_iter().enumerate() {
            let flat = Blend::between(color, color, space, HueWay::Shorter);
            draw(&flat, [step, step + 1].map(|edge| edge as f64 / count as f64));
        }
    }
}

#[cfg(test)]
mod tests;
