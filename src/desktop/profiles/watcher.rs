//! Keeps a snapshot of the monitors' profiles up to date, without polling.

#[cfg(windows)]
use super::windows::{Subscription, subscribe};
#[cfg(all(unix, not(target_os = "macos")))]
use super::x11::{Subscription, subscribe};
use super::{ProfileChoice, Snapshot, system_converts};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;

/// Dropping it stops the watching. For another choice, start another.
pub struct Watcher {
    latest: Arc<Mutex<Arc<Snapshot>>>,
    /// The thread that sets things up. Its result lives for as long as this handle does.
    _setup: JoinHandle<Option<Subscription>>,
}

impl Watcher {
    /// Returns at once, with every monitor as sRGB until the profiles have been read.
    ///
    /// `wake` is called from another thread when the snapshot changes, unless it has no profile before or after.
    pub fn start(choice: ProfileChoice, wake: impl Fn() + Send + 'static) -> Self {
        let latest = Arc::<Mutex<Arc<Snapshot>>>::default();
        let shared = latest.clone();
        let follows_system = choice == ProfileChoice::Auto && !system_converts();
        let publish = move |monitors| {
            let new = Arc::new(Snapshot::new(monitors, &choice));
            let old = std::mem::replace(&mut *shared.lock().unwrap_or_else(PoisonError::into_inner), new.clone());
            if old != new && !(old.is_all_srgb() && new.is_all_srgb()) {
                wake();
            }
        };
        let setup = std::thread::spawn(move || {
            if follows_system {
                return subscribe(publish);
            }
            publish(Vec::new());
            None
        });
        Self { latest, _setup: setup }
    }

    /// Cheap enough for every frame.
    pub fn snapshot(&self) -> Arc<Snapshot> {
        self.latest.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

impl Snapshot {
    fn is_all_srgb(&self) -> bool {
        self.own_profiles.iter().chain([&self.chosen_profile]).all(|profile| *profile == super::MonitorProfile::Srgb)
    }
}

/// macOS converts, so there is nothing to follow.
#[cfg(target_os = "macos")]
type Subscription = std::convert::Infallible;

#[cfg(target_os = "macos")]
fn subscribe(_: impl Fn(Vec<super::Monitor>)) -> Option<Subscription> {
    None
}
