//! Feeds `wheel.wgsl`.

use super::Batch;
use super::program::Program;
use crate::color::space::{Constant, WgslFile};
use crate::color::wheel::{RING_INSIDE, SQUARE_HALF_SIDE, Shape, Wheel};
use egui::Rect;

pub static FILE: WgslFile = WgslFile {
    source: include_str!("../../shaders/wheel.wgsl"),
    constants: &[
        ("RING_INSIDE", Constant::Scalar(RING_INSIDE)),
        ("SQUARE_HALF_SIDE", Constant::Scalar(SQUARE_HALF_SIDE)),
    ],
};

impl Batch {
    /// The ring and its shape, filling a square.
    pub fn wheel(&mut self, rect: Rect, wheel: Wheel) {
        let [pure, white, black] = wheel.corners();
        let mut data = [[0.0; 4]; 6];
        data[0] = [wheel.hue / 360.0, f64::from(wheel.shape == Shape::Square), 0.0, 0.0];
        data[1] = [pure[0], pure[1], white[0], white[1]];
        data[2] = [black[0], black[1], 0.0, 0.0];
        self.push(Program::Wheel, rect, data.map(|vector| vector.map(|value| value as f32)));
    }
}
