//! The Windows programs under Wine. `scripts/test-windows` builds them and prepares Wine.

#![cfg(target_os = "linux")]

mod commands;
mod picks;
#[path = "../support/profiles.rs"]
#[expect(dead_code, reason = "the other tests use more of it")]
mod profiles;
#[path = "../support/screen.rs"]
#[expect(dead_code, reason = "the other tests use more of it")]
mod screen;
mod window;

use screen::{Process, Screen, until};
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// A point of the current color's swatch, from the corner of the window.
const SWATCH: [i16; 2] = [100, 390];

fn program(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("TINTWELL_WINDOWS_FOLDER").expect("run scripts/test-windows")).join(name)
}

/// Wine's drive Z is the whole file system.
fn windows_path(path: &std::path::Path) -> String {
    format!("Z:{}", path.display()).replace('/', "\\")
}

/// A Windows desktop on a screen of its own.
struct Wine {
    screen: Screen,
}

impl Wine {
    fn start() -> Self {
        Self::on(Screen::new([1400, 900], 24))
    }

    fn on(screen: Screen) -> Self {
        // Wine's services inherit the streams of its first program, whose reader would then wait for them too.
        let wine = Self { screen };
        for words in [&["wineserver", "--persistent=60"][..], &["wine", "cmd", "/c", "exit"]] {
            let status = wine.command(words[0]).args(&words[1..]).stdout(Stdio::null()).stderr(Stdio::null()).status();
            assert!(status.unwrap().success(), "{words:?}");
        }
        wine
    }

    /// A Linux command that starts in the test's folder, with both programs on Wine's path.
    fn command(&self, name: &str) -> Command {
        let (mut command, home) = (self.screen.command(name), self.screen.home.path());
        command.current_dir(home).env("TINTWELL_HOME", windows_path(&home.join("tintwell")));
        command.env("WINEPATH", windows_path(&program(""))).env("WGPU_BACKEND", "vulkan").env("LC_ALL", "C.UTF-8");
        command
    }

    fn windows(&self, name: &str, arguments: &[&str]) -> Command {
        let mut command = self.command("wine");
        command.arg(name).args(arguments);
        command
    }

    /// The status, the output and the messages of `tintwell.exe`.
    fn run(&self, arguments: &[&str]) -> (Option<i32>, String, String) {
        let output = self.windows("tintwell", arguments).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        (output.status.code(), out, err)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.screen.home.path().join(name)).unwrap_or_default()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.screen.home.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }

    /// The X11 id of the window with this title, once it shows.
    fn until_window(&self, title: &str) -> String {
        let find = || self.screen.act(&format!("search --onlyvisible --name ^{}$", title.replace(' ', ".")));
        until(title, || Some(find()).filter(|id| !id.is_empty()))
    }

    /// A place in the picker's window, on the screen.
    fn in_window(&self, [x, y]: [i16; 2]) -> [i16; 2] {
        let place = self.screen.act(&format!("getwindowgeometry --shell {}", self.until_window("Tintwell")));
        let value = |name| place.lines().find_map(|line| line.strip_prefix(name)?.parse::<i16>().ok()).unwrap_or(0);
        [value("X=") + x, value("Y=") + y]
    }

    fn until_swatch(&self, want: [u8; 3], steps: u8) {
        until(&format!("a swatch of {want:?}"), || {
            is_near(self.screen.pixel(self.in_window(SWATCH)), want, steps).then_some(())
        });
    }

    /// Starts the window on `#55a09e`, and gives it the keyboard.
    fn open(&self, name: &str) -> Process {
        let window = Process::start(&mut self.windows(name, &["#55a09e"]));
        self.until_swatch([0x55, 0xa0, 0x9e], 0);
        self.focus("Tintwell");
        window
    }

    fn focus(&self, title: &str) {
        self.screen.act(&format!("windowfocus --sync {} sleep 0.5", self.until_window(title)));
    }

    fn until_clipboard(&self, is_wanted: impl Fn(&str) -> bool) -> String {
        until("the clipboard", || self.screen.clipboard().filter(|text| is_wanted(text)))
    }
}

/// Ends the programs of the tests' own prefix, whose desktop is about to go.
impl Drop for Wine {
    fn drop(&mut self) {
        for flag in ["--kill", "--wait"] {
            _ = self.command("wineserver").arg(flag).status();
        }
    }
}

fn is_near(got: [u8; 3], want: [u8; 3], steps: u8) -> bool {
    got.iter().zip(want).all(|(got, want)| got.abs_diff(want) <= steps)
}
