use crate::{Process, TINTWELL, until};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

const NOBODY: u32 = 65534;

#[test]
#[ignore = "needs sway, wtype, wl-clipboard and an adapter; run scripts/test"]
fn copy_and_paste_work_under_sway() {
    let folder = tempfile::tempdir().unwrap();
    let config = folder.path().join("config");
    std::fs::write(&config, "xwayland disable\noutput * resolution 1280x800\n").unwrap();
    let command = |program: &str| {
        let mut command = Command::new(program);
        command
            .env_remove("DISPLAY")
            .env_remove("SWAYSOCK")
            .env("XDG_RUNTIME_DIR", folder.path())
            .env("WAYLAND_DISPLAY", "wayland-1");
        command
            .env("DBUS_SESSION_BUS_ADDRESS", format!("unix:path={}/bus", folder.path().display()))
            .env("TINTWELL_HOME", folder.path().join("tintwell"));
        command
    };
    let mut sway = command("sway");
    sway.arg("-c").arg(&config).envs([
        ("WLR_BACKENDS", "headless"),
        ("WLR_RENDERER", "pixman"),
        ("WLR_LIBINPUT_NO_DEVICES", "1"),
    ]);
    // Sway refuses to run as root.
    if config.metadata().unwrap().uid() == 0 {
        std::os::unix::fs::chown(folder.path(), Some(NOBODY), Some(NOBODY)).unwrap();
        sway.uid(NOBODY).gid(NOBODY);
    }
    let _sway = Process::start(sway.stderr(Stdio::null()));
    until("sway", || folder.path().join("wayland-1").exists().then_some(()));
    // The seat has a keyboard only for as long as some wtype is running.
    let _keyboard = Process::start(command("wtype").args(["-s", "200000"]));
    let window = Process::start(&mut command(TINTWELL));
    let press = |key: &str| {
        assert!(
            command("wtype")
                .args(["-s", "300", "-M", "ctrl", "-k", key, "-m", "ctrl", "-s", "300"])
                .status()
                .unwrap()
                .success()
        )
    };
    let clipboard = || String::from_utf8(command("wl-paste").arg("-n").output().unwrap().stdout).unwrap();

    assert!(command("wl-copy").arg("hsl(210 50% 40%)").stderr(Stdio::null()).status().unwrap().success());
    until("the paste", || {
        press("v");
        std::fs::read_to_string(folder.path().join("tintwell/state.json")).ok().filter(|state| state.contains("210.0"))
    });
    press("c");
    until("the copy", || (clipboard() == "#336699").then_some(()));
    drop(window);
    assert_eq!(clipboard(), "#336699");
}
