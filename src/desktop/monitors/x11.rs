//! The monitors of an X11 screen, from RandR.

use super::{Area, Monitor, SystemProfile};
use crate::monitor::icc::MAX_PROFILE_BYTES;
use x11rb::NONE;
use x11rb::errors::ReplyError;
use x11rb::protocol::randr::{ConnectionExt as _, MonitorInfo};
use x11rb::protocol::xproto::{AtomEnum, ConnectionExt as _, Window};
use x11rb::rust_connection::RustConnection;

/// The dots per inch of scale 1.
const BASE_DPI: f32 = 96.0;
/// The root property with the first monitor's profile. For the others it ends in `_1`, `_2` and so on.
pub const PROFILE_PROPERTY: &str = "_ICC_PROFILE";

/// In Xinerama's order, which RandR shares. Without RandR 1.5 the whole screen is one monitor.
pub fn list(connection: &RustConnection, root: Window) -> Result<Vec<Monitor>, ReplyError> {
    let geometry = connection.get_geometry(root)?.reply()?;
    let screen = Area::new([0, 0], [geometry.width, geometry.height].map(i32::from));
    let chosen_scale = xft_dpi(connection, root)?.map(|dpi| dpi / BASE_DPI);
    let reply = connection.randr_get_monitors(root, true).ok().and_then(|cookie| cookie.reply().ok());
    let mut monitors = Vec::new();
    for (index, info) in reply.iter().flat_map(|reply| &reply.monitors).enumerate() {
        let area = Area::new([info.x, info.y].map(i32::from), [info.width, info.height].map(i32::from));
        if let Some(area) = area.intersection(screen) {
            let scale = chosen_scale.unwrap_or_else(|| measured_scale(info));
            monitors.push(Monitor { icc: profile(connection, root, index)?, ..Monitor::new(area, scale) });
        }
    }
    if monitors.is_empty() {
        monitors
            .push(Monitor { icc: profile(connection, root, 0)?, ..Monitor::new(screen, chosen_scale.unwrap_or(1.0)) });
    }
    Ok(monitors)
}

fn profile(connection: &RustConnection, root: Window, index: usize) -> Result<SystemProfile, ReplyError> {
    let name = if index == 0 { PROFILE_PROPERTY.to_owned() } else { format!("{PROFILE_PROPERTY}_{index}") };
    let atom = connection.intern_atom(true, name.as_bytes())?.reply()?.atom;
    if atom == NONE {
        return Ok(None);
    }
    // The length counts 32-bit words.
    let bytes = connection.get_property(false, root, atom, AtomEnum::ANY, 0, MAX_PROFILE_BYTES / 4)?.reply()?.value;
    Ok((!bytes.is_empty()).then_some(Ok(bytes)))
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
