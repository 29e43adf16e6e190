//! From the bytes on a monitor back to the color that a program meant.

use super::Profile;
use crate::color::matrix::Vec3;
use crate::color::space::rgb;
use crate::color::{Color, Space, gamut, to_byte};
use std::cmp::Reverse;

impl Profile {
    /// The color that these bytes show.
    ///
    /// Rounding to bytes can push an sRGB color just outside sRGB. So if some 8-bit sRGB color gives these bytes, it
    /// is the answer: of several, the one with most channels at 0 or 255, and then the nearest. A color that is truly
    /// wider comes in Display P3 if it fits there, and otherwise in Oklch.
    pub fn from_device(&self, bytes: [u8; 3]) -> Color {
        if self.is_srgb {
            return Color::from_rgb8(bytes);
        }
        let exact = self.color_of(bytes.map(f64::from));
        let source_near = |levels| self.srgb_source(bytes, levels, exact.to_vec3(Space::Srgb));
        if let Some(source) = source_near(bytes.map(f64::from)).or_else(|| source_near(self.corrected_levels(bytes))) {
            return Color::from_rgb8(source);
        }
        if exact.in_srgb() {
            return Color::from_rgba8(exact.to_rgba8());
        }
        let p3 = exact.to_vec3(Space::DisplayP3);
        if gamut::holds(p3) {
            Color::from_vec3(Space::DisplayP3, p3.map(|v| v.clamp(0.0, 1.0)))
        } else {
            exact.to(Space::Oklch)
        }
    }

    /// Applies the rule of [`Self::from_device`] to a pick that the system has already converted, as macOS does.
    pub fn snap(&self, picked: Color) -> Color {
        if !self.can_show(picked) {
            return picked;
        }
        self.from_device(self.to_device(picked)).with_alpha(picked.alpha())
    }

    /// `levels` run from 0 to 255.
    fn color_of(&self, levels: Vec3) -> Color {
        Color::from_vec3(Space::SrgbLinear, self.from_device.apply(levels.map(|level| level / 255.0)))
    }

    /// The device levels whose color is painted as `bytes`. In a table profile they can lie many steps from `bytes`,
    /// since its two directions are separate tables, and the one towards the device is often coarse.
    fn corrected_levels(&self, bytes: [u8; 3]) -> Vec3 {
        const ROUNDS: usize = 40;
        /// A full correction overshoots where the table is steep.
        const DAMPING: f64 = 0.5;
        let mut levels = bytes.map(f64::from);
        for _ in 0..ROUNDS {
            let painted = self.to_device.apply(self.color_of(levels).to_vec3(Space::SrgbLinear));
            levels = [0, 1, 2].map(|slot| levels[slot] + DAMPING * (f64::from(bytes[slot]) - 255.0 * painted[slot]));
        }
        levels
    }

    /// The best of the sRGB colors that a program which manages color would paint as `bytes`. It is looked for around
    /// the color of the device levels `near`.
    fn srgb_source(&self, bytes: [u8; 3], near: Vec3, exact: Vec3) -> Option<[u8; 3]> {
        let [reds, greens, blues] = self.candidate_levels(near);
        let mut sources = Vec::new();
        for &(red, linear_red) in &reds {
            for &(green, linear_green) in &greens {
                for &(blue, linear_blue) in &blues {
                    if self.to_device.apply([linear_red, linear_green, linear_blue]).map(to_byte) == bytes {
                        sources.push([red, green, blue]);
                    }
                }
            }
        }
        let rank = |source: &[u8; 3]| {
            let at_ends = source.iter().filter(|level| matches!(level, 0 | 255)).count();
            let distance: f64 =
                source.iter().zip(exact).map(|(&level, v)| (f64::from(level) / 255.0 - v).powi(2)).sum();
            // The bits of floats that are not negative sort as their values do.
            (Reverse(at_ends), distance.to_bits())
        };
        sources.into_iter().min_by_key(rank)
    }

    /// For each sRGB channel, the levels worth trying, with their linear values.
    fn candidate_levels(&self, centre: Vec3) -> [Vec<(u8, f64)>; 3] {
        /// Levels to try beyond the estimate, at each end.
        const MARGIN: u8 = 2;
        // The corners of the box of device values within half a step of the centre.
        let corners: [[u8; 3]; 8] = std::array::from_fn(|corner| {
            let levels = [0, 1, 2].map(|slot| centre[slot] + if corner >> slot & 1 == 0 { -0.5 } else { 0.5 });
            self.color_of(levels).to_vec3(Space::Srgb).map(to_byte)
        });
        [0, 1, 2].map(|slot| {
            let mut levels = corners.map(|corner| corner[slot]);
            levels.sort_unstable();
            let near = levels[0].saturating_sub(MARGIN).max(1)..=levels[7].saturating_add(MARGIN).min(254);
            // The ends are always tried, since a monitor that is narrower than sRGB clips them from far away.
            near.chain([0, 255]).map(|level| (level, rgb::decode(f64::from(level) / 255.0))).collect()
        })
    }
}
