//! Gives a test an X server of its own, so that it cannot disturb other tests or a real desktop.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

const MARK: &str = "TINTWELL_TEST_HAS_OWN_SCREEN";

/// `DISPLAY` belongs to the whole process, so the calling test runs again in a new one.
pub fn run(test: impl FnOnce()) {
    if std::env::var_os(MARK).is_some() {
        return test();
    }
    let name = std::thread::current().name().expect("a test's thread has its name").to_owned();
    let mut xvfb = Command::new("Xvfb");
    xvfb.args(["-displayfd", "1", "-nolisten", "tcp", "-terminate"]).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut server = xvfb.spawn().unwrap();
    let number = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let display = format!(":{number}");
    // The server ends when its last client has gone.
    let last_client = x11rb::connect(Some(&display)).unwrap();
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["--ignored", "--exact", &name]).env("DISPLAY", &display);
    let output = command.env(MARK, "1").env_remove("WAYLAND_DISPLAY").env_remove("XDG_SESSION_TYPE").output().unwrap();
    drop(last_client);
    server.wait().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains(" 1 passed"), "{report}{}", String::from_utf8_lossy(&output.stderr));
}
