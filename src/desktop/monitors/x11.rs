//! The monitors of an X11 screen, from RandR.

use super::{Area, Monitor};
use x11rb::errors::ReplyError;
use x11rb::protocol::randr::{ConnectionExt as _, MonitorInfo};
use x11rb::protocol::xproto::{AtomEnum, ConnectionExt as _, Window};
use x11rb::rust_connection::RustConnection;

/// The dots per inch of scale 1.
const BASE_DPI: f32 = 96.0;

/// In Xinerama's order, which RandR shares. Without RandR 1.5 the whole screen is one monitor.
pub fn list(connection: &RustConnection, root: Window) -> Result<Vec<Monitor>, ReplyError> {
    let geometry = connection.get_geometry(root)?.reply()?;
    let screen = Area::new([0, 0], [geometry.width, geometry.height].map(i32::from));
    let chosen_scale = xft_dpi(connection, root)?.map(|dpi| dpi / BASE_DPI);
    let reply = connection.randr_get_monitors(root, true).ok().and_then(|cookie| cookie.reply().ok());
    let mut monitors = Vec::new();
    for info in reply.iter().flat_map(|reply| &reply.monitors) {
        let area = Area::new([info.x, info.y].map(i32::from), [info.width, info.height].map(i32::from));
        if let Some(area) = area.intersection(screen) {
            monitors.push(Monitor::new(area, chosen_scale.unwrap_or_else(|| measured_scale(info))));
        }
    }
    if monitors.is_empty() {
        monitors.push(Monitor::new(screen, chosen_scale.unwrap_or(1.0)));
    }
    Ok(monitors)
}

/// The density that the user chose for the desktop, if any.
fn xft_dpi(connection: &RustConnection, root: Window) -> Result<Option<f32>, ReplyError> {
    let resources =
        connection.get_property(false, root, AtomEnum::RESOURCE_MANAGER, AtomEnum::STRING, 0, 1 << 20)?.reply()?;
    let text = String::from_utf8_lossy(&resources.value);
    let dpi = text.lines().find_map(|line| line.strip_prefix("Xft.dpi:")?.trim().parse().ok());
    Ok(dpi.filter(|dpi| (BASE_DPI / 2.0..=BASE_DPI * 8.0).contains(dpi)))
}

/// The scale that a monitor's density calls for, to the nearest quarter.
fn measured_scale(info: &MonitorInfo) -> f32 {
    // Diagonals do not change when a monitor is rotated.
    let pixels = f32::from(info.width).hypot(f32::from(info.height));
    let inches = (info.width_in_millimeters as f32).hypot(info.height_in_millimeters as f32) / 25.4;
    let by_density = pixels / inches / BASE_DPI;
    // Projectors and virtual monitors give no size, or an aspect ratio in its place.
    let scale = if by_density < 4.0 { by_density } else { f32::from(info.width.min(info.height)) / 1080.0 };
    ((scale * 4.0).round() / 4.0).max(1.0)
}
