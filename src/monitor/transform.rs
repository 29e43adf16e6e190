//! One direction of a profile, as a list of stages. The CPU runs them here, and `gpu` turns them into WGSL.

use crate::color::matrix::{Mat3, Vec3};

/// Where CIE Lab's cube root gives way to a straight line, as a value of the root.
pub const LAB_KNEE: f64 = 6.0 / 29.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Transform {
    stages: Vec<Stage>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Stage {
    /// A matrix, and then an offset.
    Affine(Mat3, Vec3),
    /// One for each channel.
    Curves([Curve; 3]),
    Grid(Grid),
    /// CIE Lab's cube root, on each channel.
    LabRoot,
    /// The inverse of `LabRoot`.
    LabCube,
}

impl Transform {
    /// Joins neighbouring matrices into one.
    pub fn new(stages: impl IntoIterator<Item = Stage>) -> Self {
        let mut joined: Vec<Stage> = Vec::new();
        for stage in stages {
            if let (Some(Stage::Affine(first, first_offset)), Stage::Affine(second, _)) = (joined.last_mut(), &stage) {
                (*first, *first_offset) = (second.after(first), stage.apply(*first_offset));
            } else {
                joined.push(stage);
            }
        }
        Self { stages: joined }
    }

    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    pub fn apply(&self, values: Vec3) -> Vec3 {
        self.stages.iter().fold(values, |values, stage| stage.apply(values))
    }
}

impl Stage {
    pub fn matrix(matrix: Mat3) -> Self {
        Self::Affine(matrix, [0.0; 3])
    }

    fn apply(&self, values: Vec3) -> Vec3 {
        const SLOPE: f64 = 3.0 * LAB_KNEE * LAB_KNEE;
        const START: f64 = 4.0 / 29.0;
        match self {
            Self::Affine(matrix, offset) => {
                let [x, y, z] = matrix.apply(values);
                [x + offset[0], y + offset[1], z + offset[2]]
            }
            Self::Curves([a, b, c]) => [a.at(values[0]), b.at(values[1]), c.at(values[2])],
            Self::Grid(grid) => grid.at(values),
            Self::LabRoot => values.map(|v| if v > LAB_KNEE.powi(3) { v.cbrt() } else { v / SLOPE + START }),
            Self::LabCube => values.map(|v| if v > LAB_KNEE { v.powi(3) } else { (v - START) * SLOPE }),
        }
    }
}

/// A function from 0–1 to 0–1. Its samples are evenly spaced in the square root of the input, as most curves are
/// steepest near black.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve(Vec<f32>);

impl Curve {
    pub const SAMPLES: usize = 1024;

    pub fn new(function: impl Fn(f64) -> f64) -> Self {
        let input = |index| (index as f64 / (Self::SAMPLES - 1) as f64).powi(2);
        let output = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(0.0, 1.0) as f32 };
        Self((0..Self::SAMPLES).map(|index| output(function(input(index)))).collect())
    }

    /// The inverse of a rising function, found by bisection.
    pub fn inverse_of(function: impl Fn(f64) -> f64) -> Self {
        Self::new(|wanted| {
            let (mut low, mut high) = (0.0, 1.0);
            for _ in 0..20 {
                let middle = (low + high) / 2.0;
                if function(middle) < wanted {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            (low + high) / 2.0
        })
    }

    pub fn samples(&self) -> &[f32] {
        &self.0
    }

    /// The largest change from one sample to the next.
    pub fn largest_step(&self) -> f32 {
        self.0.windows(2).map(|pair| (pair[1] - pair[0]).abs()).fold(0.0, f32::max)
    }

    fn at(&self, input: f64) -> f64 {
        let (index, share) = locate(input.max(0.0).sqrt(), Self::SAMPLES);
        f64::from(self.0[index]) * (1.0 - share) + f64::from(self.0[index + 1]) * share
    }
}

/// Which of `count` evenly spaced nodes lies before `input`, and how far the input is towards the next.
pub fn locate(input: f64, count: usize) -> (usize, f64) {
    let position = input.clamp(0.0, 1.0) * (count - 1) as f64;
    let index = (position as usize).min(count - 2);
    (index, position - index as f64)
}

/// A three-dimensional lookup table.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    /// The number of nodes along each input, at least two.
    pub sides: [usize; 3],
    /// The last input runs fastest.
    pub nodes: Vec<[f32; 3]>,
    pub interpolation: Interpolation,
}

/// As in littleCMS: tetrahedral where greys lie on the grid's diagonal, and trilinear for Lab, where they do not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interpolation {
    Tetrahedral,
    Trilinear,
}

impl Grid {
    fn at(&self, inputs: Vec3) -> Vec3 {
        let cell = [0, 1, 2].map(|axis| locate(inputs[axis], self.sides[axis]));
        let shares = cell.map(|(_, share)| share);
        let mut sum = [0.0; 3];
        let mut add = |corner: [usize; 3], weight: f64| {
            let [a, b, c] = [0, 1, 2].map(|axis| cell[axis].0 + corner[axis]);
            for (total, value) in sum.iter_mut().zip(self.nodes[(a * self.sides[1] + b) * self.sides[2] + c]) {
                *total += weight * f64::from(value);
            }
        };
        match self.interpolation {
            Interpolation::Trilinear => {
                for corner in (0..8).map(|bits| [bits >> 2, bits >> 1 & 1, bits & 1]) {
                    let weight = |axis: usize| if corner[axis] == 1 { shares[axis] } else { 1.0 - shares[axis] };
                    add(corner, weight(0) * weight(1) * weight(2));
                }
            }
            Interpolation::Tetrahedral => {
                // Walks to the opposite corner, along the axis with the largest share first.
                let mut axes = [0, 1, 2];
                axes.sort_by(|&a, &b| shares[b].total_cmp(&shares[a]));
                let (mut corner, mut previous_share) = ([0; 3], 1.0);
                for axis in axes {
                    add(corner, previous_share - shares[axis]);
                    (corner[axis], previous_share) = (1, shares[axis]);
                }
                add(corner, previous_share);
            }
        }
        sum
    }
}
