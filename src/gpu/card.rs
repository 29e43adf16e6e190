//! Feeds `card.wgsl`. A card is part of the interface, so its color is not converted for the monitor.

use super::inputs::{rgb_of, shader_inputs};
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

/// A card with a premultiplied picture in its middle, which must already be in the monitor's values.
pub fn with_picture(rect: Rect, radius: f32, color: Color32, picture: impl TextureSource) -> Shape {
    let program = Program {
        textures: &[TextureKind::Float2d],
        starts_eviction: true,
        ..Program::new(&SHADER, "card_with_picture")
    };
    textured::shape(program, rect, Inputs { color: rgb_of(color), radius: radius.into() }.pack(), picture)
}
