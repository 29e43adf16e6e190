//! 3 × 3 matrices, usable in constants so that each one is derived from its defining numbers.

pub type Vec3 = [f64; 3];

/// Rows first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mat3(pub [Vec3; 3]);

pub const fn dot(a: Vec3, b: Vec3) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

const fn cross(a: Vec3, b: Vec3) -> Vec3 {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

impl Mat3 {
    pub const IDENTITY: Self = Self::diagonal([1.0; 3]);

    pub const fn diagonal([a, b, c]: Vec3) -> Self {
        Self([[a, 0.0, 0.0], [0.0, b, 0.0], [0.0, 0.0, c]])
    }

    pub const fn apply(&self, v: Vec3) -> Vec3 {
        [dot(self.0[0], v), dot(self.0[1], v), dot(self.0[2], v)]
    }

    pub const fn transpose(&self) -> Self {
        let [a, b, c] = self.0;
        Self([[a[0], b[0], c[0]], [a[1], b[1], c[1]], [a[2], b[2], c[2]]])
    }

    /// The product that applies `first`, then `self`.
    pub const fn after(&self, first: &Self) -> Self {
        let columns = first.transpose();
        Self([columns.apply(self.0[0]), columns.apply(self.0[1]), columns.apply(self.0[2])])
    }

    /// Scales the columns so that they add up to `sum`, as three primaries add up to white.
    pub const fn scaled_to(&self, sum: Vec3) -> Self {
        self.after(&Self::diagonal(self.inverse().apply(sum)))
    }

    pub const fn inverse(&self) -> Self {
        let [a, b, c] = self.0;
        let adjugate = Self([cross(b, c), cross(c, a), cross(a, b)]).transpose();
        adjugate.after(&Self::diagonal([1.0 / dot(a, cross(b, c)); 3]))
    }
}
