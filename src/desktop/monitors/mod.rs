//! The monitors, as the system describes them.

mod area;
#[cfg(windows)]
mod windows;
#[cfg(windows)]
mod windows_hdr;
#[cfg(all(unix, not(target_os = "macos")))]
pub mod x11;

pub use area::{Area, Position};
#[cfg(windows)]
pub use windows::list;

/// If a monitor has a profile: its ICC bytes, or why they cannot be read.
pub type SystemProfile = Option<Result<Vec<u8>, String>>;

#[derive(Clone, Debug, PartialEq)]
pub struct Monitor {
    pub area: Area,
    /// Physical pixels to a point.
    pub scale: f32,
    pub icc: SystemProfile,
    /// Captures of such a monitor may be too light.
    pub is_hdr: bool,
}

#[cfg(not(target_os = "macos"))]
impl Monitor {
    pub fn new(area: Area, scale: f32) -> Self {
        Self { area, scale, icc: None, is_hdr: false }
    }
}

/// Empty if there is no X server.
#[cfg(all(unix, not(target_os = "macos")))]
pub fn list() -> Vec<Monitor> {
    use x11rb::connection::Connection;
    let Ok((connection, screen)) = x11rb::connect(None) else { return Vec::new() };
    x11::list(&connection, connection.setup().roots[screen].root).unwrap_or_default()
}

/// Nothing needs them on macOS, which converts colors and has a loupe of its own.
#[cfg(target_os = "macos")]
pub fn list() -> Vec<Monitor> {
    Vec::new()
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
