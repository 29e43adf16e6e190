//! Feeds `wheel.wgsl`.

use super::batch::Batch;
use super::inputs::shader_inputs;
use super::painter::QuadInputs;
use super::program::{Program, Shader};
use crate::color::space::{Constant, WgslFile};
use crate::color::wheel::{Point, RING_INSIDE, SQUARE_HALF_SIDE, Shape, Wheel};
use egui::Rect;

shader_inputs! {
    struct Inputs {
        /// In turns.
        hue: f64,
        is_square: bool,
        /// The triangle's corners, on the unit disc.
        pure_corner: Point,
        white_corner: Point,
        black_corner: Point,
    }
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../shaders/wheel.wgsl"),
    constants: &[
        ("RING_INSIDE", Constant::Scalar(RING_INSIDE)),
        ("SQUARE_HALF_SIDE", Constant::Scalar(SQUARE_HALF_SIDE)),
    ],
};
pub static SHADER: Shader = Shader { files: &[&FILE], inputs: Inputs::MEMBERS };

impl Batch {
    /// The ring and its shape, filling a square.
    pub fn wheel(&mut self, rect: Rect, wheel: Wheel) {
        let [pure_corner, white_corner, black_corner] = wheel.corners();
        let is_square = wheel.shape == Shape::Square;
        let inputs = Inputs { hue: wheel.hue / 360.0, is_square, pure_corner, white_corner, black_corner };
        self.push(Program::new(&SHADER, "wheel"), rect, QuadInputs::Packed(inputs.pack()));
    }
}
