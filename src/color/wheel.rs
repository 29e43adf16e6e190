//! The geometry of the hue ring and the shape inside it, on the unit disc with y upwards.

use serde::{Deserialize, Serialize};
use std::f64::consts::FRAC_1_SQRT_2;

pub type Point = [f64; 2];

/// The inner radius of the ring.
pub const RING_INSIDE: f64 = 0.835;
/// The radius that the corners of the inner shape lie on.
const CORNERS: f64 = 0.79;
pub const SQUARE_HALF_SIDE: f64 = CORNERS * FRAC_1_SQRT_2;

/// What picks saturation and value inside the ring.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    #[default]
    TurningTriangle,
    FixedTriangle,
    Square,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wheel {
    pub shape: Shape,
    /// In degrees.
    pub hue: f64,
}

pub fn polar(radius: f64, degrees: f64) -> Point {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [radius * cos, radius * sin]
}

/// Red is at three o'clock, and hue rises anticlockwise.
pub fn hue_at([x, y]: Point) -> f64 {
    y.atan2(x).to_degrees().rem_euclid(360.0)
}

/// The middle of the ring at this hue.
pub fn on_ring(hue: f64) -> Point {
    polar((1.0 + RING_INSIDE) / 2.0, hue)
}

impl Wheel {
    /// The triangle's corners: pure hue, white, black.
    pub fn corners(&self) -> [Point; 3] {
        let angles = match self.shape {
            Shape::TurningTriangle => [self.hue, self.hue - 120.0, self.hue + 120.0],
            Shape::FixedTriangle | Shape::Square => [0.0, 120.0, 240.0],
        };
        angles.map(|degrees| polar(CORNERS, degrees))
    }

    /// The weights of a point on the corners. They sum to 1, and are negative beyond an edge.
    pub fn weights(&self, [x, y]: Point) -> [f64; 3] {
        self.corners().map(|[cx, cy]| (1.0 + 2.0 * (x * cx + y * cy) / (CORNERS * CORNERS)) / 3.0)
    }

    /// Where a saturation and a value, from 0 to 1, lie.
    pub fn place(&self, saturation: f64, value: f64) -> Point {
        if self.shape == Shape::Square {
            return [saturation, value].map(|v| (2.0 * v - 1.0) * SQUARE_HALF_SIDE);
        }
        let [pure, white, black] = self.corners();
        [0, 1].map(|i| value * (saturation * pure[i] + (1.0 - saturation) * white[i]) + (1.0 - value) * black[i])
    }

    /// The saturation and value at the nearest point of the shape. The black corner has no saturation.
    pub fn pick(&self, point: Point) -> (Option<f64>, f64) {
        if self.shape == Shape::Square {
            let [saturation, value] = point.map(|v| (v / SQUARE_HALF_SIDE / 2.0 + 0.5).clamp(0.0, 1.0));
            return (Some(saturation), value);
        }
        let mut weights = self.weights(point);
        let lowest = (0..3).min_by(|&a, &b| weights[a].total_cmp(&weights[b])).unwrap_or(0);
        if weights[lowest] < 0.0 {
            // In an equilateral triangle, sharing the shortfall equally moves straight onto the edge.
            let (next, last) = ((lowest + 1) % 3, (lowest + 2) % 3);
            weights[next] = (weights[next] + weights[lowest] / 2.0).clamp(0.0, 1.0);
            (weights[last], weights[lowest]) = (1.0 - weights[next], 0.0);
        }
        let value = (weights[0] + weights[1]).min(1.0);
        ((value > 0.0).then(|| (weights[0] / value).min(1.0)), value)
    }
}
