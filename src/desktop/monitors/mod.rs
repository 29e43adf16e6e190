//! Where the monitors are, and how large things should be drawn on each.

mod area;
#[cfg(windows)]
pub mod windows;
#[cfg(all(unix, not(target_os = "macos")))]
pub mod x11;

pub use area::{Area, Position};

#[derive(Clone, Debug, PartialEq)]
pub struct Monitor {
    pub area: Area,
    /// Physical pixels to a point.
    pub scale: f32,
}

impl Monitor {
    pub fn new(area: Area, scale: f32) -> Self {
        Self { area, scale }
    }
}

/// The index of the monitor that shows `position`, or else of the nearest.
///
/// Where monitors overlap it is the smallest, since what is drawn there shows on the others too.
pub fn nearest(monitors: &[Monitor], position: Position) -> Option<usize> {
    (0..monitors.len()).min_by_key(|&index| {
        let area = monitors[index].area;
        let [dx, dy] = [0, 1].map(|i| i64::from(area.clamp(position)[i]) - i64::from(position[i]));
        (dx.abs() + dy.abs(), i64::from(area.size[0]) * i64::from(area.size[1]))
    })
}
