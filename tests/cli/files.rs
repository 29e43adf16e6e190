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
