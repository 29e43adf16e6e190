//! The CIE 1931 and 1976 chromaticity diagrams.
//!
//! Places run from (0, 0) at the bottom left of a square to (1, 1) at its top right.

use super::black_body::{self, KELVINS};
use super::observer::matching_functions;
use crate::color::matrix::{Mat3, Vec3};
use crate::color::space::xyz::WHITE_D65;
use crate::color::space::{Conversion, rgb};
use crate::color::{Color, Space};

pub type Place = [f64; 2];

/// Beyond this, in nanometres, every wavelength has the same chromaticity.
const LAST_WAVELENGTH: u32 = 700;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Diagram {
    Cie1931,
    Cie1976,
}

impl Diagram {
    pub const ALL: [Self; 2] = [Self::Cie1931, Self::Cie1976];

    pub fn label(self) -> &'static str {
        match self {
            Self::Cie1931 => "CIE 1931 xy",
            Self::Cie1976 => "CIE 1976 u′v′",
        }
    }

    pub fn symbols(self) -> [&'static str; 2] {
        match self {
            Self::Cie1931 => ["x", "y"],
            Self::Cie1976 => ["u′", "v′"],
        }
    }

    /// Both coordinates run from 0 to this.
    pub fn span(self) -> f64 {
        match self {
            Self::Cie1931 => 0.86,
            Self::Cie1976 => 0.66,
        }
    }

    /// From XYZ to a place and a 1, all three times some factor.
    pub fn projection(self) -> Mat3 {
        let ([x, y], divisor) = match self {
            Self::Cie1931 => ([1.0, 1.0], [1.0, 1.0, 1.0]),
            Self::Cie1976 => ([4.0, 9.0], [1.0, 15.0, 3.0]),
        };
        Mat3([[x / self.span(), 0.0, 0.0], [0.0, y / self.span(), 0.0], divisor])
    }

    /// Black is placed with white.
    pub fn place_of_xyz(self, xyz: Vec3) -> Place {
        match self.projection().apply(xyz) {
            [_, _, divisor] if divisor.abs() < 1e-12 => self.place_of_xyz(WHITE_D65),
            [x, y, divisor] => [x / divisor, y / divisor],
        }
    }

    pub fn place_of(self, color: Color) -> Place {
        self.place_of_xyz(color.to_vec3(Space::XyzD65))
    }

    /// The color at a place, in xyY.
    pub fn color_at(self, [across, up]: Place, luminance: f64) -> Color {
        let [x, y, z] = self.projection().inverse().apply([across, up, 1.0]);
        Color::from_vec3(Space::Xyy, [x / (x + y + z), y / (x + y + z), luminance])
    }

    /// The spectral locus from violet to red, with each wavelength in nanometres.
    pub fn locus(self) -> impl Iterator<Item = (u32, Place)> {
        let visible = matching_functions().take_while(|&(wavelength, _)| wavelength <= LAST_WAVELENGTH);
        visible.map(move |(wavelength, xyz)| (wavelength, self.place_of_xyz(xyz)))
    }

    /// The edge of all real colors: the locus, with a Catmull-Rom spline between its wavelengths. Purples close it.
    pub fn outline(self) -> Vec<Place> {
        const STEPS: usize = 5;
        let lights: Vec<_> = matching_functions().map(|(_, xyz)| xyz).collect();
        let at = |step: usize| {
            let (index, t) = (step / STEPS, (step % STEPS) as f64 / STEPS as f64);
            let [a, b, c, d] = [index.saturating_sub(1), index, index + 1, index + 2].map(|index| lights[index]);
            self.place_of_xyz(std::array::from_fn(|slot| {
                let [a, b, c, d] = [a[slot], b[slot], c[slot], d[slot]];
                b + 0.5 * t * (c - a + t * (2.0 * a - 5.0 * b + 4.0 * c - d + t * (3.0 * (b - c) + d - a)))
            }))
        };
        (0..=(self.locus().count() - 1) * STEPS).map(at).collect()
    }

    /// The place itself if it is that of a real color, and otherwise the nearest that is.
    pub fn nearest_real(self, place @ [x, y]: Place) -> Place {
        let outline = self.outline();
        let edges = || outline.iter().zip(outline.iter().cycle().skip(1));
        let is_crossed = |(a, b): &(&Place, &Place)| {
            (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
        };
        if edges().filter(is_crossed).count() % 2 == 1 {
            return place;
        }
        let nearest_on = |(a, b): (&Place, &Place)| {
            let [dx, dy] = [b[0] - a[0], b[1] - a[1]];
            let along = (((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy).max(1e-30)).clamp(0.0, 1.0);
            [a[0] + along * dx, a[1] + along * dy]
        };
        let distance = |other: &Place| (other[0] - x).hypot(other[1] - y);
        edges().map(nearest_on).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(place)
    }

    /// From the coolest temperature to the hottest.
    pub fn black_body_curve(self) -> Vec<Place> {
        const STEPS: u32 = 48;
        let [first, last] = [KELVINS.start(), KELVINS.end()].map(|kelvins| kelvins.recip());
        let kelvins = (0..=STEPS).map(|step| (first + (last - first) * f64::from(step) / f64::from(STEPS)).recip());
        kelvins.map(|kelvins| self.place_of_xyz(black_body::planck(kelvins))).collect()
    }
}

/// The XYZ of an RGB space's red, green and blue, as its standard gives them: under its own white.
pub fn primaries(space: Space) -> Option<[Vec3; 3]> {
    let model = match space.def().conversion {
        Conversion::Rgb(model) => model,
        Conversion::Functions { .. } => (space == Space::Srgb).then_some(&rgb::SRGB_MODEL)?,
    };
    Some(model.primaries.map(|[x, y]| [x, y, 1.0 - x - y]))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn coordinates(diagram: Diagram, place: Place) -> [f64; 2] {
        place.map(|along| (along * diagram.span() * 1e4).round() / 1e4)
    }

    #[test]
    fn published_chromaticities_are_where_they_belong() {
        let white = Diagram::ALL.map(|diagram| coordinates(diagram, diagram.place_of(Color::from_rgb8([255; 3]))));
        assert_eq!(white, [[0.3127, 0.329], [0.1978, 0.4683]]);
        let (_, green) = Diagram::Cie1931.locus().find(|&(wavelength, _)| wavelength == 520).unwrap();
        assert_eq!(coordinates(Diagram::Cie1931, green), [0.0743, 0.8338]);
    }

    #[test]
    fn only_places_beyond_the_outline_are_moved() {
        for diagram in Diagram::ALL {
            let red = diagram.place_of(Color::from_rgb8([255, 0, 0]));
            assert_eq!(diagram.nearest_real(red), red);
            assert_eq!(diagram.color_at(red, rgb::LUMINANCE[0]).to_rgba8(), [255, 0, 0, 255]);
        }
        let beyond_red = Diagram::Cie1931.nearest_real([1.0, 0.25]);
        assert_eq!(coordinates(Diagram::Cie1931, beyond_red), [0.7347, 0.2653]);
    }
}
