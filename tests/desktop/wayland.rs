use crate::sway::Sway;
use crate::{Process, TINTWELL, until};
use std::process::Stdio;

#[test]
#[ignore = "needs sway, wtype, wl-clipboard and an adapter; run scripts/test"]
fn copy_and_paste_work_under_sway() {
    let sway = Sway::new(&["resolution 1280x800".to_owned()]);
    let window = Process::start(&mut sway.command(TINTWELL));
    let press = |key: &str| sway.press(&format!("-s 300 -M ctrl -k {key} -m ctrl -s 300"));
    let clipboard = || String::from_utf8(sway.command("wl-paste").arg("-n").output().unwrap().stdout).unwrap();

    assert!(sway.command("wl-copy").arg("hsl(210 50% 40%)").stderr(Stdio::null()).status().unwrap().success());
    until("the paste", || {
        press("v");
        std::fs::read_to_string(sway.home.path().join("tintwell/state.json"))
            .ok()
            .filter(|state| state.contains("210.0"))
    });
    press("c");
    until("the copy", || (clipboard() == "#336699").then_some(()));
    drop(window);
    assert_eq!(clipboard(), "#336699");
}
