use crate::run_in;
use image::{Rgb, RgbImage};
use std::fs;
use tintwell::internal::{Adjustment, kernel};

#[test]
fn a_file_is_replaced_only_with_force() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.HEX"), "336699\n").unwrap();
    RgbImage::new(2, 2).save(folder.path().join("in.png")).unwrap();
    for words in ["palette convert in.HEX out.PNG", "plane red out.PNG --space hsv --size 4", "adjust in.png out.PNG"] {
        let (path, mut arguments) = (folder.path().join("out.PNG"), words.split(' ').collect::<Vec<_>>());
        fs::write(&path, "precious").unwrap();
        let ran = run_in(folder.path(), &arguments, b"");
        assert!(
            ran.code == 1 && ran.err.contains("--force") && fs::read(&path).unwrap() == b"precious",
            "{words}: {ran:?}"
        );
        arguments.push("--force");
        assert!(run_in(folder.path(), &arguments, b"").code == 0 && image::open(path).is_ok(), "{words}");
    }
}

#[test]
fn a_plane_has_saturation_to_the_right_and_lightness_upwards_at_pixel_centres() {
    let folder = tempfile::tempdir().unwrap();
    run_in(folder.path(), &["plane", "red", "p.png", "--space", "hsv", "--size", "2"], b"");
    let pixels = [[191, 143, 143], [191, 48, 48], [64, 48, 48], [64, 16, 16]];
    assert_eq!(image::open(folder.path().join("p.png")).unwrap().as_bytes(), pixels.as_flattened());
}

#[test]
#[ignore = "slow without optimisation; run scripts/test"]
fn every_color_survives_no_change_and_a_whole_turn() {
    let all =
        RgbImage::from_fn(4096, 4096, |x, y| Rgb(std::array::from_fn(|byte| ((y << 12 | x) >> (8 * byte)) as u8)));
    for hue in [0.0, 360.0] {
        let mut image = all.clone().into();
        kernel::adjust(&mut image, &Adjustment { hue, ..Default::default() }, kernel::levels()[0].1);
        assert!(image.as_bytes() == all.as_raw(), "a shift of {hue}");
    }
}

#[test]
fn selections_go_by_hue_saturation_and_value_and_the_key_can_have_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let [suit, face, screen, wall] = [[255, 128, 0, 255], [230, 190, 150, 255], [0, 200, 0, 255], [250, 250, 250, 255]];
    let picture = image::RgbaImage::from_raw(4, 1, [suit, face, screen, wall].concat()).unwrap();
    picture.save(folder.path().join("in.png")).unwrap();
    let adjust = |flags: &str| {
        let arguments: Vec<_> = "adjust in.png out.png --force".split(' ').chain(flags.split(' ')).collect();
        run_in(folder.path(), &arguments, b"")
    };
    let keyed = |[r, g, b, _]: [u8; 4]| [r, g, b, 0];
    let (blue, green) = ([0, 127, 255, 255], [0, 255, 128, 255]);
    for (flags, pixels) in [
        ("--only-hue 30 --only-saturation 0.7.. --hue 180", [blue, face, screen, wall]),
        // The key goes by the colors of the input, so the suit stays although it turns green.
        ("--only-saturation 1..1 --only-value 0.9.. --hue 120 --key-hue 130", [green, face, keyed(screen), wall]),
        ("--only-hue 30 --key", [keyed(suit), keyed(face), screen, wall]),
        ("--only-value ..0.8 --softness 0 --key", [suit, face, keyed(screen), wall]),
        ("--key-saturation ..0.1 --key-value 0.9..1", [suit, face, screen, keyed(wall)]),
    ] {
        assert_eq!(adjust(flags).code, 0, "{flags}");
        assert_eq!(image::open(folder.path().join("out.png")).unwrap().as_bytes(), pixels.as_flattened(), "{flags}");
    }
    for (flags, cause) in [
        ("--only-value 0.8..0.2", "low end"),
        ("--only-value 20..80", "from 0 to 1"),
        ("--only-saturation 0.5", "LOW..HIGH"),
        ("--only-saturation 0...5", "LOW..HIGH"),
        ("--key", "--only-hue"),
        ("--only-hue 3 --softness 0.2", "--only-value"),
        ("--key-width 20", "--key-hue"),
        ("--only-hue 3 --key --key-hue 120", "cannot be used with"),
        ("--only-hue 3 --key --key-width 20", "cannot be used with"),
        ("--only-hue 3 --key --key-value ..1", "cannot be used with"),
    ] {
        let ran = adjust(flags);
        assert!(ran.code == 2 && ran.err.contains(cause), "{flags}: {ran:?}");
    }
}

#[test]
fn extract_gives_each_colors_share_as_json() {
    let folder = tempfile::tempdir().unwrap();
    let flag = RgbImage::from_fn(40, 10, |x, _| Rgb(if x < 10 { [255, 0, 0] } else { [0, 0, 255] }));
    flag.save(folder.path().join("flag.png")).unwrap();
    let ran = run_in(folder.path(), &["palette", "extract", "flag.png", "--json"], b"");
    let summary = |line| {
        let object: serde_json::Value = serde_json::from_str(line).unwrap();
        format!("{} {}", object["hex"], object["share"])
    };
    assert_eq!(ran.out.lines().map(summary).collect::<Vec<_>>(), [r##""#0000ff" 0.75"##, r##""#ff0000" 0.25"##]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_picture_too_large_for_the_memory_is_refused() {
    // Each claims 15000 × 15000 pixels, which is within the limit, and has one at most.
    let gif = b"GIF89a\x98\x3a\x98\x3a\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x01\0\x01\0\0\x02\x02\x44\x01\0;".to_vec();
    let sides = (14_999_u32 << 14 | 14_999).to_le_bytes();
    let webp = [&b"RIFF\x16\0\0\0WEBPVP8L\x0a\0\0\0\x2f"[..], &sides, &[0; 5]].concat();
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in [("huge.gif", gif), ("huge.webp", webp)] {
        fs::write(folder.path().join(name), bytes).unwrap();
        let script = r#"ulimit -v 1000000 && exec "$0" palette extract "$1""#;
        let mut command = std::process::Command::new("sh");
        let output = command.args(["-c", script, crate::TINTWELL, name]).current_dir(&folder).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(1) && message.contains("not enough memory"), "{name}: {message}");
    }
}
