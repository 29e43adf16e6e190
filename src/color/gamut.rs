//! Gamut tests, and the gamut mapping of CSS Color 4 (binary search with local MINDE):
//! <https://www.w3.org/TR/css-color-4/>.

use super::matrix::Vec3;
use super::space::Extent;
use super::{Color, Space};
use std::ops::RangeInclusive;

/// The smallest common gamut that holds a color.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gamut {
    /// Within half an 8-bit step of sRGB.
    Srgb,
    /// Outside sRGB, inside Display P3.
    DisplayP3,
    /// Outside Display P3, inside Rec. 2020.
    Rec2020,
    /// Outside Rec. 2020.
    Beyond,
}

/// Half of an 8-bit step, from 0 to 1.
pub const HALF_STEP: f64 = 0.5 / 255.0;
/// Linear RGB from half a step below 0 to half a step above 1, by the slope of the sRGB curve at each end.
pub const LINEAR_RANGE: RangeInclusive<f64> = -HALF_STEP / 12.92..=1.0 + HALF_STEP * 2.4 / 1.055;
/// The just noticeable ΔEOK of CSS gamut mapping.
pub const JND: f64 = 0.02;

/// Whether encoded RGB lies within half an 8-bit step of its cube.
pub fn holds(rgb: [f64; 3]) -> bool {
    rgb.iter().all(|v| (-HALF_STEP..=1.0 + HALF_STEP).contains(v))
}

impl Color {
    /// The smallest gamut that holds this color.
    pub fn gamut(self) -> Gamut {
        [(Space::Srgb, Gamut::Srgb), (Space::DisplayP3, Gamut::DisplayP3), (Space::Rec2020, Gamut::Rec2020)]
            .into_iter()
            .find(|&(space, _)| holds(self.to_vec3(space)))
            .map_or(Gamut::Beyond, |(_, gamut)| gamut)
    }

    /// This color in sRGB, brought inside it by CSS Color 4 gamut mapping where needed.
    #[must_use]
    pub fn mapped(self) -> Self {
        self.fitted_into(Space::Srgb)
    }

    /// Mapped into the cube of an RGB space as [`Color::mapped`] does for sRGB, and given in that space.
    pub(crate) fn fitted_into(self, cube: Space) -> Self {
        let (to_rgb, from_rgb) = (|color: Self| color.to_vec3(cube), |rgb| Self::from_vec3(cube, rgb));
        let mut rgb = to_rgb(self);
        if !holds(rgb) {
            rgb = to_rgb(reduce_chroma(self, to_rgb, from_rgb));
        }
        from_rgb(clip(rgb)).with_alpha(self.alpha())
    }

    /// In Oklch, with only as much of its chroma as sRGB holds. Unlike mapping, this keeps hue and lightness exactly.
    pub(crate) fn fitted(self) -> Self {
        let color = self.to(Space::Oklch);
        let is_inside =
            |chroma| color.with_channel(1, chroma).to_vec3(Space::SrgbLinear).iter().all(|v| (0.0..=1.0).contains(v));
        let (mut inside, mut outside) = (0.0, color.coords()[1]);
        if is_inside(outside) {
            return color;
        }
        for _ in 0..16 {
            let middle = (inside + outside) / 2.0;
            if is_inside(middle) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        color.with_channel(1, inside)
    }

    pub(crate) fn in_srgb(self) -> bool {
        holds(self.to_vec3(Space::Srgb))
    }

    /// The values to show and copy in `space`: mapped first where sRGB bounds that space,
    /// unless the color is already in it.
    pub(crate) fn shown_in(self, space: Space) -> Self {
        if space != self.space() && space.def().extent == Extent::Bounded {
            let rgb = self.to_vec3(Space::Srgb);
            if !rgb.iter().all(|v| (0.0..=1.0).contains(v)) {
                return self.mapped().to(space);
            }
        }
        self.to(space)
    }
}

fn clip(rgb: Vec3) -> Vec3 {
    rgb.map(|v| v.clamp(0.0, 1.0))
}

/// Lowers a color's Oklch chroma until clipping it to an RGB cube is not noticeable. The caller does that clipping.
///
/// `to_cube` gives a color's coordinates in the cube, and `from_cube` is its inverse.
pub fn reduce_chroma(color: Color, to_cube: impl Fn(Color) -> Vec3, from_cube: impl Fn(Vec3) -> Color) -> Color {
    const EPSILON: f64 = 0.0001;
    let origin = color.to(Space::Oklch);
    let [lightness, chroma, _] = origin.to_vec3(Space::Oklch);
    if lightness >= 1.0 || lightness <= 0.0 {
        return Color::from_vec3(Space::Srgb, clip([lightness; 3]));
    }
    if from_cube(clip(to_cube(origin))).delta_e_ok(origin) < JND {
        return origin;
    }
    let mut reduced = origin;
    let (mut low, mut high, mut low_is_inside) = (0.0, chroma, true);
    while high - low > EPSILON {
        let middle = (low + high) / 2.0;
        let candidate = origin.with_channel(1, middle);
        let rgb = to_cube(candidate);
        if low_is_inside && rgb.iter().all(|v| (0.0..=1.0).contains(v)) {
            low = middle;
            continue;
        }
        reduced = candidate;
        let error = from_cube(clip(rgb)).delta_e_ok(candidate);
        if error >= JND {
            high = middle;
        } else if JND - error < EPSILON {
            break;
        } else {
            (low, low_is_inside) = (middle, false);
        }
    }
    reduced
}
