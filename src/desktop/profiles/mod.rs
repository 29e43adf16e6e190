//! Finds each monitor's color profile, and follows its changes.

mod choice;
mod watcher;
#[cfg(windows)]
mod windows;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

pub use choice::ProfileChoice;
pub use watcher::Watcher;

use super::monitors::{self, Monitor, Position, SystemProfile};
use crate::monitor::{Profile, icc};
use std::path::Path;
use std::sync::Arc;

/// Whether the system converts sRGB for the monitor, and picks back from it, as macOS and Wayland compositors do.
pub fn system_converts() -> bool {
    cfg!(target_os = "macos") || super::session::is_wayland()
}

/// What colors pass through on their way to and from a monitor.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum MonitorProfile {
    /// There is no profile, or it is one of sRGB.
    #[default]
    Srgb,
    Icc(Arc<Profile>),
    /// sRGB is assumed. The text tells the user so, and why.
    Broken(Arc<str>),
}

impl MonitorProfile {
    /// `None` stands for sRGB.
    pub fn profile(&self) -> Option<&Arc<Profile>> {
        match self {
            Self::Icc(profile) => Some(profile),
            Self::Srgb | Self::Broken(_) => None,
        }
    }

    pub fn problem(&self) -> Option<&str> {
        match self {
            Self::Broken(problem) => Some(problem),
            Self::Srgb | Self::Icc(_) => None,
        }
    }

    /// `name` starts the message about a broken one.
    fn read(name: &str, icc: Result<&[u8], impl ToString>) -> Self {
        let icc = icc.map_err(|cause| cause.to_string());
        match icc.and_then(|bytes| Profile::from_icc(bytes).map_err(|cause| cause.to_string())) {
            Ok(profile) if profile.is_srgb() => Self::Srgb,
            Ok(profile) => Self::Icc(Arc::new(profile)),
            Err(cause) => Self::Broken(format!("{name} cannot be used, so sRGB is assumed: {cause}").into()),
        }
    }

    fn from_file(path: &Path) -> Self {
        Self::read(&format!("the profile {}", path.display()), icc::read_file(path).as_deref())
    }

    fn from_system(index: usize, profile: &SystemProfile) -> Self {
        let name = format!("the profile of monitor {}", index + 1);
        profile.as_ref().map_or(Self::Srgb, |icc| Self::read(&name, icc.as_deref()))
    }
}

/// The monitors and their profiles at one moment.
#[derive(Debug, Default, PartialEq)]
pub struct Snapshot {
    /// Empty where the system converts.
    monitors: Vec<Monitor>,
    /// One for each monitor if the choice is automatic, and otherwise none.
    own_profiles: Vec<MonitorProfile>,
    /// For a monitor that has none of its own.
    chosen_profile: MonitorProfile,
}

impl Snapshot {
    /// Asks the system, and reads the profiles.
    pub fn read(choice: &ProfileChoice) -> Self {
        Self::new(if system_converts() { Vec::new() } else { monitors::list() }, choice)
    }

    pub(super) fn new(monitors: Vec<Monitor>, choice: &ProfileChoice) -> Self {
        let mut snapshot = Self { monitors, ..Default::default() };
        match choice {
            ProfileChoice::Auto => {
                let own = |(index, monitor): (_, &Monitor)| MonitorProfile::from_system(index, &monitor.icc);
                snapshot.own_profiles = snapshot.monitors.iter().enumerate().map(own).collect();
            }
            ProfileChoice::None => {}
            ProfileChoice::File(path) => snapshot.chosen_profile = MonitorProfile::from_file(path),
        }
        snapshot
    }

    pub fn monitors(&self) -> &[Monitor] {
        &self.monitors
    }

    /// By the monitor's index.
    pub fn profile_of(&self, monitor: usize) -> &MonitorProfile {
        self.own_profiles.get(monitor).unwrap_or(&self.chosen_profile)
    }

    /// That of the monitor which shows a position in physical pixels of the desktop, or else of the nearest.
    pub fn profile_at(&self, position: Position) -> &MonitorProfile {
        self.profile_of(monitors::nearest(&self.monitors, position).unwrap_or_default())
    }
}
