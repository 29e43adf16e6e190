//! Feeds `diagram.wgsl`.

use super::inputs::{rgb_of, shader_inputs};
use super::program::{Program, Shader};
use super::resources::{TextureKind, texture_descriptor, upload_texture};
use super::textured::{self, TextureRequest, TextureSource};
use crate::color::chromaticity::diagram::{Diagram, Place};
use crate::color::matrix::Vec3;
use crate::color::space::xyz::{WHITE_D65, XYZ_TO_SRGB};
use crate::color::space::{Constant, WgslFile};
use eframe::wgpu::{self, TextureFormat, TextureUsages};
use egui::{Color32, Rect, Shape};
use std::f64::consts::TAU;
use std::sync::{Arc, OnceLock};

/// How much of a color that cannot be shown shows over the backdrop. Most of a diagram is such, so planes dim more.
pub const DIMMED: f64 = 0.4;
/// The directions from white in which the edge of real colors is measured. Every adapter has textures this wide.
const DIRECTIONS: u32 = 2048;

shader_inputs! {
    struct Inputs {
        /// Linear sRGB of any brightness at the bottom left, and how it changes to the right and upwards.
        origin: Vec3,
        across: Vec3,
        up: Vec3,
        white: Place,
        /// What dimmed colors fade towards.
        backdrop: [f64; 3],
        /// Of all its colors over the backdrop.
        opacity: f64,
    }
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../shaders/diagram.wgsl"),
    constants: &[("DIAGRAM_DIMMED", Constant::Scalar(DIMMED))],
};
pub static SHADER: Shader = Shader { files: &[&FILE], inputs: Inputs::MEMBERS };

/// The colors of one diagram. It holds the texture of their edge.
#[derive(Clone)]
pub struct DiagramView {
    pub diagram: Diagram,
    edges: Arc<OnceLock<wgpu::TextureView>>,
}

impl DiagramView {
    pub fn new(diagram: Diagram) -> Self {
        Self { diagram, edges: Arc::default() }
    }

    /// Fills the part of a square in which real colors lie.
    pub fn shape(&self, square: Rect, backdrop: Color32, opacity: f64) -> Shape {
        let [across, up, origin] = XYZ_TO_SRGB.after(&self.diagram.projection().inverse()).transpose().0;
        let white = self.diagram.place_of_xyz(WHITE_D65);
        let inputs = Inputs { origin, across, up, white, backdrop: rgb_of(backdrop), opacity };
        let program =
            Program { textures: &[TextureKind::Float2d], starts_eviction: true, ..Program::new(&SHADER, "diagram") };
        textured::shape(program, square, inputs.pack(), self.clone())
    }
}

/// The texels of `edges`.
fn edge_lines(diagram: Diagram) -> Vec<[f32; 4]> {
    let white = diagram.place_of_xyz(WHITE_D65);
    let outline: Vec<_> = diagram.outline().into_iter().map(|[x, y]| [x - white[0], y - white[1]]).collect();
    let cross = |a: Place, b: Place| a[0] * b[1] - a[1] * b[0];
    // Where a ray from white leaves the outline.
    let exit = |step: u32| {
        let (sin, cos) = (TAU * f64::from(step) / f64::from(DIRECTIONS)).sin_cos();
        let reaches = outline.iter().zip(outline.iter().cycle().skip(1)).filter_map(|(&a, &b)| {
            let [before, after] = [a, b].map(|end| cross(end, [cos, sin]));
            ((before > 0.0) != (after > 0.0)).then(|| cross(a, b) / (before - after))
        });
        let reach = reaches.fold(0.0, f64::max);
        [reach * cos, reach * sin]
    };
    let exits: Vec<_> = (0..=DIRECTIONS).map(exit).collect();
    let line = |pair: &[Place]| {
        let [dx, dy] = [pair[1][0] - pair[0][0], pair[1][1] - pair[0][1]];
        [dy, -dx, cross(pair[0], pair[1]), 0.0].map(|value| (value / dx.hypot(dy)) as f32)
    };
    exits.windows(2).map(line).collect()
}

impl TextureSource for DiagramView {
    fn textures(&self, TextureRequest { device, queue, .. }: TextureRequest<'_>) -> Vec<wgpu::TextureView> {
        let upload = || {
            let descriptor =
                texture_descriptor([DIRECTIONS, 1], TextureFormat::Rgba32Float, TextureUsages::TEXTURE_BINDING);
            upload_texture(device, queue, &descriptor, bytemuck::cast_slice(&edge_lines(self.diagram)))
        };
        vec![self.edges.get_or_init(upload).clone()]
    }
}
