//! `tintwell info`.

use super::Status;
use crate::desktop::profiles::{self, MonitorProfile, Snapshot};
use crate::desktop::{eyedropper, monitors, session};
use crate::gpu::{Offscreen, Target, adapter};
use crate::state::Store;
use std::env::consts::{ARCH, OS};
use std::io::{self, Write};

const VARIABLES: [&str; 7] = [
    "XDG_CURRENT_DESKTOP",
    "XDG_SESSION_TYPE",
    "DISPLAY",
    "WAYLAND_DISPLAY",
    "WGPU_BACKEND",
    "WGPU_ADAPTER_NAME",
    "WGPU_POWER_PREF",
];

/// Each line is printed as soon as it is known, so that a driver that crashes leaves the lines before it.
pub fn run() -> anyhow::Result<Status> {
    let line = |name: &str, value: &dyn std::fmt::Display| writeln!(io::stdout(), "{name}: {value}");
    line("Version", &env!("CARGO_PKG_VERSION"))?;
    line("System", &format_args!("{OS} {ARCH}{}", if session::is_wayland() { ", Wayland" } else { "" }))?;
    for name in VARIABLES {
        std::env::var(name).iter().try_for_each(|value| line(name, value))?;
    }
    let has_display = !cfg!(target_os = "linux") || session::is_wayland() || !monitors::list().is_empty();
    if !has_display {
        line("Display", &"none was found, so there is no window and no picking")?;
    }
    let store = Store::of_user();
    line("Saved files", &store.folder().map_or("no folder was found".into(), |folder| folder.to_string_lossy()))?;
    if has_display {
        line("Screen picks", &eyedropper::single_pixel_reason().unwrap_or("Tintwell's own loupe"))?;
    }

    let choice = store.peek_session().unwrap_or_default().settings.profile;
    if profiles::system_converts() {
        line("Monitor profile", &"the system converts")?;
    } else {
        line("Monitor profile", &choice.to_argument().display())?;
    }
    let snapshot = Snapshot::read(&choice);
    for (index, monitor) in snapshot.monitors().iter().enumerate() {
        let ([x, y], [width, height]) = (monitor.area.corner, monitor.area.size);
        let profile = match snapshot.profile_of(index) {
            MonitorProfile::Srgb => "sRGB",
            MonitorProfile::Icc(profile) => profile.name(),
            MonitorProfile::Broken(problem) => problem,
        };
        let hdr = if monitor.is_hdr { ", HDR" } else { "" };
        let about = format!("{width} × {height} at {x}, {y}, scale {}{hdr}, {profile}", monitor.scale);
        line(&format!("Monitor {}", index + 1), &about)?;
    }

    adapter::list().iter().try_for_each(|adapter| line("Adapter", adapter))?;
    match Offscreen::new(Target::Plain) {
        Ok(gpu) => line("First choice", &gpu.adapter())?,
        Err(error) => line("Graphics", &error)?,
    }
    Ok(Status::Done)
}
