//! The pixels around the pointer, gathered from every monitor that shows some of them.

use super::super::canvas::{self, Canvas};
use super::super::{Error, Reading};
use super::Overlay;
use crate::color::{Color, Space};
use crate::desktop::monitors::{Area, Position};
use crate::desktop::profiles::Snapshot;

pub struct Patch {
    /// Each monitor's share, with that monitor's index. The pointer's comes first, since monitors may overlap.
    parts: Vec<(usize, Canvas)>,
}

/// What some pixels stand for.
#[derive(Clone, Copy)]
pub struct Readings {
    pub raw: Color,
    pub converted: Color,
}

impl Readings {
    pub fn get(self, reading: Reading) -> Color {
        match reading {
            Reading::Raw => self.raw,
            Reading::Converted => self.converted,
        }
    }

    pub fn differ(self) -> bool {
        self.raw != self.converted
    }
}

impl Patch {
    pub fn read(overlay: &impl Overlay, pointer_monitor: usize, area: Area) -> Result<Self, Error> {
        let mut parts = Vec::new();
        for (index, monitor) in overlay.monitors().iter().enumerate() {
            if let Some(part) = area.intersection(monitor.area) {
                parts.push((index, overlay.read(index, part)?));
            }
        }
        parts.sort_by_key(|&(index, _)| index != pointer_monitor);
        Ok(Self { parts })
    }

    /// A pixel's monitor and bytes. `None` where no monitor shows anything.
    pub fn pixel(&self, position: Position) -> Option<(usize, [u8; 3])> {
        let (monitor, part) = self.parts.iter().find(|(_, part)| part.area.contains(position))?;
        Some((*monitor, canvas::to_rgb(part.pixel(position))))
    }

    /// The means of the pixels that a monitor shows. Each is converted with the profile of its own monitor.
    pub fn readings(&self, area: Area, profiles: &Snapshot) -> Readings {
        let (mut raw, mut converted) = (Vec::new(), Vec::new());
        for (monitor, bytes) in area.positions().filter_map(|position| self.pixel(position)) {
            let profile = profiles.profile_of(monitor).profile();
            raw.push(Color::from_rgb8(bytes));
            converted.push(profile.map_or(Color::from_rgb8(bytes), |profile| profile.from_device(bytes)));
        }
        Readings { raw: mean(&raw), converted: mean(&converted) }
    }
}

/// The mean in linear light. Inside sRGB it is the nearest 8-bit color.
fn mean(colors: &[Color]) -> Color {
    if let [first, rest @ ..] = colors
        && rest.iter().all(|color| color == first)
    {
        return *first;
    }
    let linear: Vec<_> = colors.iter().map(|color| color.to_vec3(Space::SrgbLinear)).collect();
    let mean = [0, 1, 2].map(|i| linear.iter().map(|rgb| rgb[i]).sum::<f64>() / linear.len() as f64);
    let mean = Color::from_vec3(Space::SrgbLinear, mean);
    match colors.iter().find(|color| !color.in_srgb()) {
        Some(wide) if !mean.in_srgb() => mean.to(wide.space()),
        _ => Color::from_rgba8(mean.to_rgba8()),
    }
}
