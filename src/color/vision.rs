//! Colors as people with each kind of color blindness see them, computed in linear sRGB.

use super::matrix::{Mat3, Vec3, dot};
use super::space::rgb::LUMINANCE;
use super::{Color, Space};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, clap::ValueEnum)]
pub enum Vision {
    Protan,
    Deutan,
    Tritan,
    Achromat,
}

/// Two matrices, and the normal of the plane that chooses between them. The first is on its positive side.
#[derive(Clone, Copy, Debug)]
pub struct Model {
    pub halves: [Mat3; 2],
    pub normal: Vec3,
}

impl Vision {
    pub const ALL: [Self; 4] = [Self::Protan, Self::Deutan, Self::Tritan, Self::Achromat];

    pub fn label(self) -> &'static str {
        match self {
            Self::Protan => "Protan",
            Self::Deutan => "Deutan",
            Self::Tritan => "Tritan",
            Self::Achromat => "Achromat",
        }
    }

    pub fn model(self) -> Model {
        let single = |rows| Model { halves: [Mat3(rows); 2], normal: [0.0; 3] };
        match self {
            // Machado, Oliveira and Fernandes 2009, at severity 1, as in coloraide:
            // https://github.com/facelessuser/coloraide/blob/main/coloraide/filters/cvd.py
            Self::Protan => single([
                [0.152286, 1.052583, -0.204868],
                [0.114503, 0.786281, 0.099216],
                [-0.003882, -0.048116, 1.051998],
            ]),
            Self::Deutan => single([
                [0.367322, 0.860646, -0.227968],
                [0.280085, 0.672501, 0.047413],
                [-0.011820, 0.042940, 0.968881],
            ]),
            // Brettel, Viénot and Mollon 1997, as DaltonLens works it out for sRGB:
            // https://github.com/DaltonLens/libDaltonLens/blob/master/libDaltonLens.c
            Self::Tritan => Model {
                halves: [
                    Mat3([[1.01277, 0.13548, -0.14826], [-0.01243, 0.86812, 0.14431], [0.07589, 0.80500, 0.11911]]),
                    Mat3([[0.93678, 0.18979, -0.12657], [0.06154, 0.81526, 0.12320], [-0.37562, 1.12767, 0.24796]]),
                ],
                normal: [0.03901, -0.02788, -0.01113],
            },
            Self::Achromat => single([LUMINANCE; 3]),
        }
    }

    /// The color as someone with this vision sees it.
    pub fn see(self, color: Color) -> Color {
        let Model { halves: [front, back], normal } = self.model();
        let linear_rgb = color.mapped().to_vec3(Space::SrgbLinear);
        let half = if dot(normal, linear_rgb) < 0.0 { back } else { front };
        let seen = half.apply(linear_rgb);
        Color::from_vec3(Space::SrgbLinear, seen.map(|v| v.clamp(0.0, 1.0))).with_alpha(color.alpha())
    }

    /// The pairs that are clearly different to typical vision, and hard to tell apart in this one.
    pub fn confusions(self, colors: &[Color]) -> Vec<[usize; 2]> {
        /// In CIEDE2000.
        const CLEARLY_DIFFERENT: f64 = 10.0;
        const HARD_TO_TELL: f64 = 5.0;
        let labs: Vec<_> =
            colors.iter().map(|&color| [color.mapped(), self.see(color)].map(|color| color.to(Space::Lab))).collect();
        let pairs = (0..labs.len()).flat_map(|a| (a + 1..labs.len()).map(move |b| [a, b]));
        pairs
            .filter(|&[a, b]| {
                labs[a][1].delta_e_2000(labs[b][1]) < HARD_TO_TELL
                    && labs[a][0].delta_e_2000(labs[b][0]) >= CLEARLY_DIFFERENT
            })
            .collect()
    }
}
