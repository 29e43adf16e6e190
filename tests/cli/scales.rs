//! `scale`, `name`, and `mix` with further colors.

use crate::{Ran, run, run_in};
use serde_json::Value;

fn tintwell(words: &str) -> Ran {
    run(&words.split(' ').collect::<Vec<_>>(), b"")
}

fn lines(words: &str) -> Vec<String> {
    let ran = tintwell(words);
    assert_eq!((ran.code, ran.err.as_str()), (0, ""), "{words}");
    ran.out.lines().map(str::to_owned).collect()
}

fn json(line: &str) -> Value {
    serde_json::from_str(line).unwrap()
}

#[test]
fn the_seed_is_the_step_asked_for_in_every_output() {
    let steps = lines("scale #635bff --at 500");
    assert_eq!((steps.len(), steps[5].as_str()), (11, "#635bff"));
    assert_eq!(lines("scale #635bff --at 300 --dark --to rgb")[3], "rgb(99 91 255)");
    let swatch = json(&lines("scale #635bff --at 500 --json")[5]);
    assert_eq!([&swatch["name"], &swatch["hex"]], ["brand-500", "#635bff"]);
    for (flags, line) in
        [("--format css", "--brand-500: #635bff;"), ("--format tailwind --name ink", "--color-ink-500: #635bff;")]
    {
        let file = lines(&format!("scale #635bff --at 500 {flags}"));
        assert!(file.iter().any(|written| written.trim() == line), "{file:?}");
    }
}

#[test]
fn what_hex_loses_of_a_wide_scale_is_said() {
    assert!(tintwell("scale #635bff --gamut p3").err.contains("--to oklch"));
    assert!(lines("scale #635bff --gamut p3 --json").iter().any(|line| json(line)["inGamut"] == false));
    assert!(tintwell("scale oklch(0.7,0.25,150) --to oklch").err.contains("the seed lies outside sRGB"));
}

#[test]
fn each_ratio_is_met_by_the_hex_that_is_printed() {
    for background in ["white", "#121212"] {
        let steps = lines(&format!("scale #635bff --contrast 7,3:1,4.5 --on {background}"));
        assert_eq!(steps.len(), 3);
        for (step, wanted) in steps.iter().zip([7.0, 3.0, 4.5]) {
            let met = json(&lines(&format!("contrast {step} {background} --json"))[0])["ratio"].as_f64().unwrap();
            assert!((wanted..wanted * 1.03).contains(&met), "{step}: {met}");
        }
    }
}

#[test]
fn a_name_comes_from_css_tailwind_or_a_file() {
    let named = r##"{"description":"dark olive green","name":"darkolivegreen","hex":"#556b2f","de2000":0.0}"##;
    assert_eq!(lines("name #556b2f --json"), [named]);
    assert_eq!(json(&lines("name #2b7fff --in Tailwind --json")[0])["name"], "blue-500");

    let folder = tempfile::tempdir().unwrap();
    for (file, format, name) in [("brand.css", "css", "brand-500"), ("brand.gpl", "gpl", "brand 500")] {
        std::fs::write(folder.path().join(file), tintwell(&format!("scale #635bff --at 500 --format {format}")).out)
            .unwrap();
        let found = json(&run_in(folder.path(), &["name", "#645cfe", "--in", file, "--json"], b"").out);
        assert_eq!([&found["name"], &found["hex"]], [name, "#635bff"]);
    }
}

#[test]
fn mix_spaces_further_colors_evenly() {
    assert_eq!(lines("mix red lime blue --in srgb"), ["#ff0000", "#808000", "#00ff00", "#008080", "#0000ff"]);
    assert_eq!(lines("mix red lime blue --steps 2"), ["#ff0000", "#0000ff"]);
}

#[test]
fn what_cannot_be_done_is_refused_with_its_cause() {
    for (words, code, message) in [
        ("scale red --contrast 3,7 --on #777", 1, "no color reaches 7:1 on #777777; the most is 4.68:1"),
        ("scale red --contrast 22 --on white", 2, "from 1 to 21"),
        ("scale red --contrast 3", 2, "--on"),
        ("scale red --contrast 3 --on nope", 1, "BACKGROUND"),
        ("scale red --at 550", 2, "500, 600"),
        ("scale white --at 500", 1, "no room for the lighter steps; try --at 50"),
        ("scale black --at 500 --dark", 1, "no room for the darker steps; try --at 50"),
        ("scale red --json --format css", 2, "cannot be used with"),
        ("name red --in tailwnd", 1, "css, tailwind or a palette file"),
        ("mix red blue lime nope", 1, "color 4: `nope`"),
        (&format!("mix{}", " red".repeat(65)), 1, "2 to 64 stops"),
    ] {
        let ran = tintwell(words);
        assert!(ran.code == code && ran.err.contains(message) && ran.out.is_empty(), "{words}: {ran:?}");
    }
}
