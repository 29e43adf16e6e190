//! Feeds `card.wgsl`. A card is part of the interface, so its color is not converted for the monitor.

use super::batch::Batch;
use super::inputs::{Packed, rgb_of, shader_inputs};
use super::painter::QuadInputs;
use super::program::{Program, Shader};
use super::resources::TextureKind;
use super::textured::{self, TextureSource};
use crate::color::space::WgslFile;
use egui::{Color32, Rect, Shape};

shader_inputs! {
    struct Inputs {
        color: [f64; 3],
        /// Of the corners, in points.
        radius: f64,
    }
}

static FILE: WgslFile = WgslFile { source: include_str!("../../shaders/card.wgsl"), constants: &[] };
pub static SHADER: Shader = Shader { files: &[&FILE], inputs: Inputs::MEMBERS };

fn inputs(radius: f32, color: Color32) -> Packed {
    Inputs { color: rgb_of(color), radius: radius.into() }.pack()
}

impl Batch {
    /// A rectangle of one color, for large areas: a software adapter is slow with egui's shader, which reads a texture.
    pub fn card(rect: Rect, radius: f32, color: Color32) -> Shape {
        let mut batch = Self::default();
        batch.push(Program::new(&SHADER, "card"), rect, QuadInputs::Packed(inputs(radius, color)));
        batch.into_shape()
    }
}

/// A card with a premultiplied picture in its middle, which must already be in the monitor's values.
pub fn with_picture(rect: Rect, radius: f32, color: Color32, picture: impl TextureSource) -> Shape {
    let program = Program { textures: &[TextureKind::Float2d], ..Program::new(&SHADER, "card_with_picture") };
    textured::shape(program, rect, inputs(radius, color), picture)
}
