use crate::{TINTWELL, run};
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

#[test]
fn a_bad_line_keeps_its_place_and_the_rest_are_converted() {
    let long = format!("red\nnope\n\n{}\nblue", " ".repeat(200_000));
    let ran = run(&["convert", "--to", "hex"], long.as_bytes());
    assert_eq!((ran.out.as_str(), ran.code), ("#ff0000\n\n\n\n#0000ff\n", 1));
    assert!(
        ran.err.contains("line 2: `nope`")
            && ran.err.contains("line 4: the text is longer")
            && ran.err.lines().count() == 2,
        "{}",
        ran.err
    );
    assert!(run(&["convert", "--json"], b"nope\n").out.starts_with("{\"error\":"));
    assert_eq!(
        run(&["convert"], b"red\n\n").out.lines().map(|line| line.split('\t').count()).collect::<Vec<_>>(),
        [tintwell::Space::ALL.len() + 1, 1]
    );
}

#[test]
fn input_may_have_any_encoding_and_line_end() {
    let text = "hsl(210°, 50%, 40%)\n\nred\n";
    let utf16 = format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin = text.chars().map(|c| c as u8).collect();
    for input in [format!("\u{feff}{text}").into_bytes(), text.replace('\n', "\r").into_bytes(), utf16, latin] {
        assert_eq!(run(&["convert", "--to", "glsl"], &input).out, "vec3(0.2, 0.4, 0.6)\n\nvec3(1.0, 0.0, 0.0)\n");
    }
}

#[test]
fn each_line_is_answered_at_once_and_a_closed_pipe_ends_quietly() {
    let mut command = Command::new(TINTWELL);
    let mut child = command
        .args(["convert", "--to", "int"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (question, answer) in [("#d32c41\n", "13839425"), ("blue\r", "255")] {
        input.write_all(question.as_bytes()).unwrap();
        assert_eq!(output.next().unwrap().unwrap(), answer);
    }
    drop(output);
    while input.write_all(b"red\n").is_ok() {}
    let end = child.wait_with_output().unwrap();
    assert!(end.status.success() && end.stderr.is_empty());
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs `script`, for a terminal; run scripts/test"]
fn swatches_show_on_a_terminal_unless_no_color_is_set() {
    for (no_color, has_swatch) in [("", true), ("1", false)] {
        let mut command = Command::new("script");
        let output = command
            .args(["-qc", &format!("'{TINTWELL}' convert red --to hex"), "/dev/null"])
            .env("NO_COLOR", no_color)
            .env("TERM", "xterm")
            .output()
            .unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        assert!(text.contains("#ff0000") && text.contains("\x1b[48;2;255;0;0m") == has_swatch, "{text:?}");
    }
}

#[test]
fn json_output_reads_back_whole() {
    let json = run(&["convert", "--json", "hsl(210 50% 40% / 0.5)", "color(display-p3 1 0 0)"], b"").out;
    assert_eq!(run(&["convert", "--json"], json.as_bytes()).out, json);
}

#[test]
fn mix_fills_a_missing_component_from_the_other_end() {
    let ran =
        run(&["mix", "oklch(0.5 none 30)", "oklch(0.5 0.1 90)", "--in", "oklch", "--steps", "3", "--to", "oklch"], b"");
    assert_eq!(ran.out.lines().nth(1), Some("oklch(0.5 0.1 60)"));
}

#[test]
fn an_ambiguous_argument_says_how_it_was_read() {
    let ran = run(&["convert", "--to", "hex", "0x80112233", "red", "QColor(\"#80112233\")"], b"");
    assert_eq!((&*ran.out, &*ran.err), ("#11223380\n#ff0000\n#11223380\n", "tintwell: color 1: read as ARGB\n"));
}

#[test]
fn a_palette_shows_its_groups_and_converts_to_standard_output() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.csv"), "group,name,hex\nbrand,50,#123\n").unwrap();
    let run = |words: &str| crate::run_in(folder.path(), &words.split(' ').collect::<Vec<_>>(), b"");
    assert!(run("palette show a.csv --json").out.ends_with("\"name\":\"50\",\"group\":\"brand\"}\n"));
    assert_eq!(run("palette convert a.csv - --format scss").out, "$brand-50: #112233;\n");
    assert!(run("palette convert a.csv -").err.contains("add --format") && !folder.path().join("-").exists());
}
