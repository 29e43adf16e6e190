//! The real program on real X11 and Wayland servers, and against a portal of the test's own.

#![cfg(target_os = "linux")]

mod edit;
mod launching;
mod mock_compositor;
mod mock_pick;
mod picking;
mod portal;
#[path = "../support/profiles.rs"]
mod profiles;
#[path = "../support/screen.rs"]
mod screen;
#[path = "../support/sway.rs"]
mod sway;
mod sway_pick;
mod wallpaper;
mod wayland;
mod window;
mod window_picks;
mod window_profiles;
mod x11_pick;
mod x11_profiles;

use screen::{Process, Screen, until};
use std::process::Command;

const TINTWELL: &str = env!("CARGO_BIN_EXE_tintwell");
/// A point of the current color's swatch, in a window at the corner of the screen.
const SWATCH: [i16; 2] = [100, 390];

fn hex([r, g, b]: [u8; 3]) -> String {
    format!("#{r:02x}{g:02x}{b:02x}")
}

impl Screen {
    /// Starts the window on `#55a09e`, waits until exactly that color shows, and gives it the keyboard.
    fn open(&self, mut command: Command, scale: f32) -> Process {
        let window = Process::start(command.arg("#55a09e").env("WINIT_X11_SCALE_FACTOR", scale.to_string()));
        self.until_swatch("#55a09e", scale);
        self.act("search --name ^Tintwell$ windowfocus --sync");
        window
    }

    fn until_swatch(&self, want: &str, scale: f32) {
        until(&format!("a swatch of {want}"), || {
            (hex(self.pixel(SWATCH.map(|v| (f32::from(v) * scale) as i16))) == want).then_some(())
        });
    }

    /// The text of `state.json`, once it has these words.
    fn until_saved(&self, words: &str) -> String {
        let read = || std::fs::read_to_string(self.home.path().join("tintwell/state.json")).ok();
        until(&format!("{words} to be saved"), || read().filter(|state| state.contains(words)))
    }

    /// As hex, the newest first.
    fn saved_recents(&self) -> Vec<String> {
        let saved = tintwell::internal::Store::in_folder(&self.home.path().join("tintwell")).peek_session();
        let bytes = saved.iter().flat_map(|session| session.recents.iter()).map(|color| color.to_rgba8());
        bytes.map(|[r, g, b, _]| hex([r, g, b])).collect()
    }

    fn save_settings(&self, settings: &str) {
        let folder = self.home.path().join("tintwell");
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join("state.json"), format!(r#"{{"version": 2, "settings": {settings}}}"#)).unwrap();
    }

    fn until_loupe(&self, is_shown: bool) {
        until("the loupe", || (self.act("search --onlyvisible --name loupe").is_empty() != is_shown).then_some(()));
    }
}

/// Waits until no thread of a process has woken for a second and a half.
fn until_idle(process: &Process) {
    until("an idle window", || {
        let before = process.wake_ups();
        std::thread::sleep(std::time::Duration::from_millis(1500));
        (process.wake_ups() == before).then_some(())
    });
}
