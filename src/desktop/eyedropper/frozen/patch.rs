//! The pixels around the pointer, gathered from every monitor that shows some of them.

use super::super::{Error, canvas};
use super::Overlay;
use crate::color::{Color, Space};
use crate::desktop::monitors::{Area, Position};

pub struct Patch {
    /// Each monitor's share.
    parts: Vec<canvas::Canvas>,
}

impl Patch {
    pub fn read(overlay: &impl Overlay, area: Area) -> Result<Self, Error> {
        let mut parts = Vec::new();
        for (index, monitor) in overlay.monitors().iter().enumerate() {
            if let Some(part) = area.intersection(monitor.area) {
                parts.push(overlay.read(index, part)?);
            }
        }
        Ok(Self { parts })
    }

    /// `None` where no monitor shows anything.
    pub fn rgb(&self, position: Position) -> Option<[u8; 3]> {
        let part = self.parts.iter().find(|part| part.area.contains(position))?;
        Some(canvas::to_rgb(part.pixel(position)))
    }

    /// The mean in linear light of the pixels that a monitor shows, to the nearest 8-bit color.
    pub fn mean(&self, area: Area) -> Color {
        let colors: Vec<_> = area.positions().filter_map(|position| self.rgb(position)).map(Color::from_rgb8).collect();
        Color::from_rgba8(linear_mean(&colors).to_rgba8())
    }
}

fn linear_mean(colors: &[Color]) -> Color {
    let linear: Vec<_> = colors.iter().map(|color| color.to_vec3(Space::SrgbLinear)).collect();
    let mean = [0, 1, 2].map(|i| linear.iter().map(|rgb| rgb[i]).sum::<f64>() / linear.len() as f64);
    Color::from_vec3(Space::SrgbLinear, mean)
}
