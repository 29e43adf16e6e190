//! Lightness, chroma and hue from lightness and two opponent axes.

use super::Coords;

/// Opponent values below this are float error, and greys must come out with none.
const NOISE: f64 = 1e-11;

pub fn denoise([l, a, b, _]: Coords) -> Coords {
    if a.abs() < NOISE && b.abs() < NOISE { [l, 0.0, 0.0, 0.0] } else { [l, a, b, 0.0] }
}

pub fn from_opponent([l, a, b, _]: Coords) -> Coords {
    [l, (a * a + b * b).sqrt(), b.atan2(a).to_degrees().rem_euclid(360.0), 0.0]
}

pub fn to_opponent([l, c, h, _]: Coords) -> Coords {
    let (sin, cos) = h.to_radians().sin_cos();
    // Adding zero turns -0 into 0, which keeps a grey's hue at 0 on the way back.
    [l, c * cos + 0.0, c * sin + 0.0, 0.0]
}
