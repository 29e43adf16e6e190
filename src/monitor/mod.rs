//! A monitor's ICC profile: which bytes show a color, and which color some bytes show.

pub mod icc;
mod pick;
pub mod transform;

pub use icc::ProfileError;

use crate::color::gamut::{self, LINEAR_RANGE};
use crate::color::matrix::{Mat3, Vec3};
use crate::color::{Color, Space, to_byte};
use std::path::Path;
use transform::{Stage, Transform};

/// The profile of an RGB monitor, applied with the relative colorimetric intent.
#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    name: String,
    /// From linear sRGB to device values from 0 to 1. It clips what the monitor cannot show.
    to_device: Transform,
    /// From device values to unclamped linear sRGB.
    from_device: Transform,
    /// From linear sRGB to amounts of the monitor's primaries. The gamut is their unit cube.
    to_primaries: Mat3,
    is_srgb: bool,
}

impl Profile {
    /// Reads a matrix or a table profile.
    pub fn from_icc(bytes: &[u8]) -> Result<Self, ProfileError> {
        Self::new(&icc::parse(bytes)?)
    }

    /// Reads an `.icc` or `.icm` file.
    pub fn from_file(path: &Path) -> Result<Self, ProfileError> {
        Self::from_icc(&icc::read_file(path).map_err(|error| ProfileError::Unreadable(error.to_string()))?)
    }

    /// The profile of most Apple screens.
    pub fn display_p3() -> Self {
        Self::new(&moxcms::ColorProfile::new_display_p3()).expect("the built-in profile is valid")
    }

    fn new(parsed: &moxcms::ColorProfile) -> Result<Self, ProfileError> {
        let (to_device, from_device) = (icc::to_device(parsed)?, icc::from_device(parsed)?);
        let to_primaries = measure_primaries(&from_device)?;
        let is_srgb = matches_srgb(&from_device);
        let profile = Self { name: icc::name(parsed), to_device, from_device, to_primaries, is_srgb };
        profile.check_greys()?;
        Ok(profile)
    }

    /// Refuses a profile whose two directions contradict each other, or whose greys do not rise from dark to white.
    fn check_greys(&self) -> Result<(), ProfileError> {
        let greys = [0.25, 0.5, 0.75, 1.0].map(|level| (level, self.from_device.apply([level; 3])));
        let rises = greys.is_sorted_by(|(_, darker), (_, lighter)| darker[1] < lighter[1]);
        let returns = greys
            .iter()
            .all(|&(level, linear)| self.to_device.apply(linear).iter().all(|back| (back - level).abs() < 0.1));
        let has_white = greys[3].1.iter().all(|amount| (0.5..2.0).contains(amount));
        if rises && returns && has_white { Ok(()) } else { Err(ProfileError::Implausible) }
    }

    /// The description in the profile, on one line.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether this is one of the many profiles of sRGB. Their rounding is ignored, so they change no byte.
    pub fn is_srgb(&self) -> bool {
        self.is_srgb
    }

    /// Whether the color lies inside the monitor's gamut.
    pub fn can_show(&self, color: Color) -> bool {
        if self.is_srgb {
            return color.in_srgb();
        }
        self.primaries_of(color).iter().all(|amount| LINEAR_RANGE.contains(amount))
    }

    /// The bytes that show a color, after CSS gamut mapping to the monitor's gamut. Alpha is ignored.
    pub fn to_device(&self, color: Color) -> [u8; 3] {
        if self.is_srgb {
            return color.hex().rgb();
        }
        self.device_values(color).map(to_byte)
    }

    /// The bytes that a browser paints for a color. It clips what the monitor cannot show.
    pub fn to_device_clipped(&self, color: Color) -> [u8; 3] {
        if self.is_srgb {
            return color.to_vec3(Space::Srgb).map(to_byte);
        }
        self.to_device.apply(color.to_vec3(Space::SrgbLinear)).map(to_byte)
    }

    /// As [`Self::to_device`], from 0 to 1 and not rounded.
    pub fn device_values(&self, color: Color) -> Vec3 {
        let shown = if self.can_show(color) { color } else { self.reduce_chroma(color) };
        self.to_device.apply(shown.to_vec3(Space::SrgbLinear))
    }

    /// The stages from linear sRGB to device values.
    pub fn stages(&self) -> &[Stage] {
        self.to_device.stages()
    }

    /// From linear sRGB to amounts of the monitor's primaries.
    pub fn primaries_matrix(&self) -> Mat3 {
        self.to_primaries
    }

    /// Whether the monitor can show every sRGB color.
    pub fn covers_srgb(&self) -> bool {
        (0..8)
            .all(|corner| self.can_show(Color::from_rgb8([4, 2, 1].map(|bit| if corner & bit == 0 { 0 } else { 255 }))))
    }

    fn reduce_chroma(&self, color: Color) -> Color {
        let to_linear = self.to_primaries.inverse();
        let color_of = |amounts| Color::from_vec3(Space::SrgbLinear, to_linear.apply(amounts));
        gamut::reduce_chroma(color, |color| self.primaries_of(color), color_of)
    }

    fn primaries_of(&self, color: Color) -> Vec3 {
        self.to_primaries.apply(color.to_vec3(Space::SrgbLinear))
    }
}

/// Models the gamut as the mixtures of three primaries. That is exact for a matrix profile, and close for a table.
fn measure_primaries(from_device: &Transform) -> Result<Mat3, ProfileError> {
    /// Profiles round their numbers. The gamut is widened by this share, so that colors on its edge count as inside.
    const SLACK: f64 = 0.003;
    let [black, white] = [0.0, 1.0].map(|level| from_device.apply([level; 3]));
    let above_black = |device| {
        let linear = from_device.apply(device);
        [0, 1, 2].map(|slot| linear[slot] - black[slot])
    };
    let primaries = Mat3(Mat3::IDENTITY.0.map(above_black)).transpose();
    let exact = primaries.scaled_to(white).inverse();
    let (own, other) = (1.0 - SLACK * 2.0 / 3.0, SLACK / 3.0);
    let widened = Mat3([[own, other, other], [other, own, other], [other, other, own]]).after(&exact);
    let is_usable = widened.0.as_flattened().iter().all(|entry| entry.abs() < 100.0);
    if is_usable { Ok(widened) } else { Err(ProfileError::Implausible) }
}

fn matches_srgb(from_device: &Transform) -> bool {
    /// In ΔEOK: a tenth of a noticeable difference.
    const TOLERANCE: f64 = 0.002;
    let mut probes =
        (0..9 * 9 * 9).map(|index| [index % 9, index / 9 % 9, index / 81].map(|step| f64::from(step) / 8.0));
    probes.all(|rgb| {
        let shown = Color::from_vec3(Space::SrgbLinear, from_device.apply(rgb));
        shown.delta_e_ok(Color::from_vec3(Space::Srgb, rgb)) < TOLERANCE
    })
}

#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;
