//! A clean build by `scripts/run`, beside that of a bare eframe program with its default features.

use crate::{milliseconds, report};
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

const BARE_MANIFEST: &str =
    "[package]\nname = 'bare'\nedition = '2024'\n[dependencies]\neframe = '0.37'\n[workspace]\n";
const BARE_MAIN: &str = r#"fn main() -> eframe::Result {
    eframe::run_ui_native("bare", Default::default(), |ui, _| _ = ui.heading("A bare window"))
}"#;

fn seconds(command: &mut Command) -> f64 {
    let status = |command: &mut Command| command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap();
    milliseconds(|| assert!(status(command).success(), "{command:?}")) / 1e3
}

pub fn run() {
    let (checkout, work) =
        (Path::new(env!("CARGO_MANIFEST_DIR")), Path::new(env!("CARGO_TARGET_TMPDIR")).join("build"));
    let bare = work.join("bare");
    _ = fs::remove_dir_all(&work);
    fs::create_dir_all(bare.join("src")).unwrap();
    fs::write(bare.join("Cargo.toml"), BARE_MANIFEST).unwrap();
    fs::write(bare.join("src/main.rs"), BARE_MAIN).unwrap();
    // Both use the same versions, and neither's time includes a download.
    fs::copy(checkout.join("Cargo.lock"), bare.join("Cargo.lock")).unwrap();
    let cargo = |words: &[&str]| {
        seconds(Command::new("cargo").args(words).current_dir(&bare).env("CARGO_TARGET_DIR", bare.join("target")))
    };
    cargo(&["fetch"]);
    let theirs = cargo(&["build", "--release"]);
    let ours = seconds(
        Command::new(checkout.join("scripts/run")).arg("--version").env("CARGO_TARGET_DIR", work.join("tintwell")),
    );
    report("a clean build by scripts/run", ours, "s", "a bare eframe program", theirs);
}
