//! A headless sway of one's own.

use crate::screen::{Process, until};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const NOBODY: u32 = 65534;
pub const SOCKET: &str = "wayland-1";

pub struct Sway {
    /// The seat has a keyboard only for as long as some `wtype` is running.
    _keyboard: Process,
    _server: Process,
    pub home: tempfile::TempDir,
}

/// A command that sees the compositor in `home`, and nothing of the user's own session.
pub fn command_in(home: &Path, program: &str) -> Command {
    let mut command = Command::new(program);
    command.env_remove("DISPLAY").env_remove("SWAYSOCK").env("XDG_RUNTIME_DIR", home).env("WAYLAND_DISPLAY", SOCKET);
    command
        .env("DBUS_SESSION_BUS_ADDRESS", format!("unix:path={}/bus", home.display()))
        .env("TINTWELL_HOME", home.join("tintwell"));
    command
}

impl Sway {
    /// Each output is given by sway's settings for it, such as `resolution 1280x800`.
    pub fn new(outputs: &[String]) -> Self {
        let home = tempfile::tempdir().unwrap();
        let config = home.path().join("config");
        let lines: String =
            (1..).zip(outputs).map(|(n, settings)| format!("output HEADLESS-{n} {settings}\n")).collect();
        std::fs::write(&config, format!("xwayland disable\nswaybg_command -\n{lines}")).unwrap();
        let mut sway = command_in(home.path(), "sway");
        sway.arg("-c").arg(&config).env("WLR_HEADLESS_OUTPUTS", outputs.len().to_string());
        sway.envs([("WLR_BACKENDS", "headless"), ("WLR_RENDERER", "pixman"), ("WLR_LIBINPUT_NO_DEVICES", "1")]);
        // Sway refuses to run as root.
        if config.metadata().unwrap().uid() == 0 {
            std::os::unix::fs::chown(home.path(), Some(NOBODY), Some(NOBODY)).unwrap();
            sway.uid(NOBODY).gid(NOBODY);
        }
        let server = Process::start(sway.stderr(Stdio::null()));
        until("sway", || home.path().join(SOCKET).exists().then_some(()));
        let keyboard = Process::start(command_in(home.path(), "wtype").args(["-s", "200000"]));
        Self { _keyboard: keyboard, _server: server, home }
    }

    pub fn socket(&self) -> PathBuf {
        self.home.path().join(SOCKET)
    }

    pub fn command(&self, program: &str) -> Command {
        command_in(self.home.path(), program)
    }

    /// Runs `wtype`, with its words parted by spaces.
    pub fn press(&self, words: &str) {
        assert!(self.command("wtype").args(words.split(' ')).status().unwrap().success());
    }
}
