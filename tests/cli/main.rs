//! The command line, as scripts use it.

mod convert;
mod docs;
mod files;
mod scales;

use std::path::Path;

const TINTWELL: &str = env!("CARGO_BIN_EXE_tintwell");

#[derive(Debug, PartialEq)]
struct Ran {
    out: String,
    err: String,
    code: i32,
}

/// With no display, since only the window, `pick` and `verify` may need one.
fn run_in(folder: &Path, arguments: &[&str], input: &[u8]) -> Ran {
    let mut command = assert_cmd::Command::new(TINTWELL);
    command.env_clear().env("TINTWELL_HOME", folder).env("LC_ALL", "de_DE.UTF-8").env("WGPU_BACKEND", "none");
    let output = command.current_dir(folder).args(arguments).write_stdin(input).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran { out, err, code: output.status.code().unwrap() }
}

fn run(arguments: &[&str], input: &[u8]) -> Ran {
    run_in(tempfile::tempdir().unwrap().path(), arguments, input)
}

#[test]
fn bad_input_and_bad_usage_are_told_apart() {
    for (words, code, message) in [
        ("convert nope", 1, "`nope` is not a color name"),
        ("convert 128, 200, 255", 1, "in quotes"),
        ("diff red #12", 1, "B: hex takes"),
        ("missing.gpl", 1, "no such file"),
        ("palette show missing.gpl", 1, "missing.gpl"),
        ("adjust missing.png out.xyz", 1, "names no picture format"),
        ("convert red --to nope", 2, "oklch"),
        ("convert red --to {srgb.q}", 2, "no channel `q`"),
        ("mix red blue --in nope", 2, "the spaces are srgb, srgb-linear"),
        ("mix red blue --steps 0", 2, "2..=100000"),
        ("plane red out.png --space hsv --size 100000", 2, "1..=8192"),
        ("pick --average 2", 2, "1, 3, 5 or 9"),
        ("adjust a.png b.png --hue NaN", 2, "finite"),
        ("adjust a.png b.png --value -1", 2, "from 0 to"),
        ("adjust a.png b.png --key", 2, "--only-hue"),
    ] {
        let ran = run(&words.split(' ').collect::<Vec<_>>(), b"");
        assert!(ran.code == code && ran.err.contains(message) && ran.out.is_empty(), "{words}: {ran:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_one_line_says_what_to_do() {
    for (arguments, advice) in [(&[][..], "`tintwell convert` still works"), (&["pick"], "X11 or a Wayland session")] {
        let ran = run(arguments, b"");
        assert!(ran.code == 1 && ran.err.lines().count() == 1 && ran.err.contains(advice), "{ran:?}");
    }
}

#[test]
fn verify_does_the_round_trips_without_an_adapter_and_then_fails() {
    let ran = run(&["verify", "srgb"], b"");
    assert!(ran.code == 1 && ran.out.contains("16777216     0") && ran.err.contains("no graphics adapter"), "{ran:?}");
}
