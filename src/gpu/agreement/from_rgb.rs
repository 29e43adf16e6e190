//! A space's conversion from RGB, on planes that fill the cube of sRGB.

use super::fields::{each_sample, is_at_jump, slices};
use super::{Agreement, steps};
use crate::color::matrix::Vec3;
use crate::color::plane::Plane;
use crate::color::space::{WgslFile, to_vec3};
use crate::color::{Coords, Role, Space};
use crate::gpu::inputs::shader_inputs;
use crate::gpu::painter::QuadInputs;
use crate::gpu::program::{Program, Shader, SpaceSet};
use crate::gpu::{Batch, GpuError, Offscreen};

shader_inputs! {
    struct Inputs {
        /// The sRGB color at the bottom left, and how it changes to the right and upwards.
        origin: Vec3,
        across: Vec3,
        up: Vec3,
        /// The space's number in the table.
        space: u32,
        /// The ends of each channel's range, in the shader's units.
        low: Coords,
        high: Coords,
        /// Whether to show the last three of four channels.
        skips_first: bool,
    }
}

static FILE: WgslFile = WgslFile { source: include_str!("../../../shaders/from_rgb.wgsl"), constants: &[] };
static SHADER: Shader = Shader { files: &[&FILE], inputs: Inputs::MEMBERS };

/// Compares each channel in 8-bit steps of its range.
pub fn from_rgb(gpu: &Offscreen, space: Space) -> Result<Agreement, GpuError> {
    let (channels, mut agreement) = (space.channels(), Agreement::default());
    let program = Program { spaces: SpaceSet::of(&[space]), ..Program::new(&SHADER, "channels_as_rgb") };
    let [low, high] = [0, 1].map(|end| {
        std::array::from_fn(|slot| channels.get(slot).map_or(end as f64, |c| c.range[end] * c.shader_scale()))
    });
    for first in 0..=channels.len() - 3 {
        let draw = |batch: &mut Batch, rect, plane: &Plane| {
            let [origin, right, top] =
                [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(|place| to_vec3(plane.coords_at(place)));
            let [across, up] = [right, top].map(|end| std::array::from_fn(|slot| end[slot] - origin[slot]));
            let inputs = Inputs { origin, across, up, space: space as u32, low, high, skips_first: first > 0 };
            batch.push(program, rect, QuadInputs::Packed(inputs.pack()));
        };
        each_sample(gpu, &slices(Space::Srgb), draw, |pixel, color| {
            let color = color.to(space);
            let want = std::array::from_fn(|shown| {
                let channel = &channels[first + shown];
                let fraction = channel.fraction(color.coords()[first + shown]);
                // Hue is a circle: compare with the turn of it that is nearest.
                let turns = (f64::from(pixel[shown]) / 255.0 - fraction).round();
                if channel.role == Role::Hue { fraction + turns } else { fraction }
            });
            agreement.add_near_jump(steps(pixel, want), is_at_jump(color));
        })?;
    }
    Ok(agreement)
}
