use super::*;
use crate::testing::{any_color8, color, seeded};
use proptest::prelude::*;
use std::sync::LazyLock;

static P3: LazyLock<Profile> = LazyLock::new(Profile::display_p3);

/// A grid over the cube of bytes, with more levels near black, where curves are steep.
fn byte_grid() -> Vec<[u8; 3]> {
    const LEVELS: [u8; 9] = [0, 1, 4, 15, 50, 100, 160, 220, 255];
    (0..9 * 9 * 9).map(|index| [index % 9, index / 9 % 9, index / 81].map(|step| LEVELS[step])).collect()
}

#[test]
fn display_p3_shows_and_picks_the_documented_bytes() {
    let p3 = Profile::display_p3();
    assert_eq!(p3.to_device(color("#db0b84")), [0xc9, 0x2d, 0x82]);
    assert_eq!(p3.to_device(color("red")), [0xea, 0x33, 0x23]);
    assert_eq!(p3.from_device([0xea, 0x33, 0x23]), color("#ff0000"));
    assert_eq!(p3.snap(color("color(display-p3 0.917647 0.2 0.137255)")), color("#ff0000"));
    assert!(!p3.is_srgb());
}

#[test]
fn a_wide_color_keeps_its_gamut() {
    let (p3, green) = (Profile::display_p3(), color("color(display-p3 0 1 0)"));
    assert!(p3.can_show(green) && !p3.can_show(color("color(rec2020 0 1 0)")));
    assert_eq!(p3.to_device(green), [0, 255, 0]);
    let picked = p3.from_device([0, 255, 0]);
    assert!(picked.space() == Space::DisplayP3 && picked.delta_e_ok(green) < 0.001, "{picked:?}");
}

#[test]
#[ignore = "needs transicc and Debian's profiles; run scripts/test"]
fn both_directions_agree_with_littlecms() {
    for (name, icc) in samples::all() {
        let (profile, grid) = (Profile::from_icc(&icc).unwrap(), byte_grid());
        // littleCMS clips what we map.
        let colors: Vec<_> =
            grid.iter().map(|&rgb| Color::from_rgb8(rgb)).filter(|&color| profile.can_show(color)).collect();
        assert!(colors.len() > 40, "{name}");
        for (&color, want) in colors.iter().zip(samples::littlecms_to_device(&icc, &colors)) {
            let (got, want) = (profile.to_device(color), want.map(to_byte));
            assert!(
                (0..3).all(|slot| got[slot].abs_diff(want[slot]) <= 2),
                "{name} shows {color} as {got:?}, not {want:?}"
            );
        }
        for (bytes, want) in grid.iter().zip(samples::littlecms_from_device(&icc, &grid)) {
            let got = Color::from_vec3(
                Space::SrgbLinear,
                profile.from_device.apply(bytes.map(|byte| f64::from(byte) / 255.0)),
            );
            assert!(got.delta_e_2000(want) < 0.2, "{name} reads {bytes:?} as {}, not {want}", got.to(Space::Lab));
        }
    }
}

#[test]
#[ignore = "needs transicc and Debian's profiles; run scripts/test"]
fn what_a_browser_paints_is_picked_again() {
    let colors = ["#ff0000", "#00ff00", "#0000ff", "#ffffff", "#000000", "#808080", "#db0b84"].map(color);
    for path in [samples::DISPLAY_P3, samples::ADOBE_RGB, samples::SWAPPED] {
        let (profile, icc) = (Profile::from_file(path.as_ref()).unwrap(), std::fs::read(path).unwrap());
        assert!(profile.covers_srgb() && !profile.is_srgb(), "{path}");
        let painted = samples::littlecms_to_device(&icc, &colors);
        let picks: Vec<_> = painted.iter().map(|values| profile.from_device(values.map(to_byte))).collect();
        assert_eq!(picks[..6], colors[..6], "{path}");
        let (got, want) = (picks[6].to_rgba8(), colors[6].to_rgba8());
        assert!(got.iter().zip(want).all(|(got, want)| got.abs_diff(want) <= 2), "{path}: {}", picks[6].hex());
    }
}

#[test]
#[ignore = "needs Debian's profiles; run scripts/test"]
fn profiles_of_srgb_change_no_byte() {
    for path in ["/usr/share/color/icc/colord/sRGB.icc", "/usr/share/color/argyll/ref/sRGB.icm"] {
        let profile = Profile::from_file(path.as_ref()).unwrap();
        assert!(profile.is_srgb() && profile.name().contains("sRGB"), "{path}");
        for bytes in byte_grid() {
            assert_eq!(profile.to_device(profile.from_device(bytes)), bytes);
            assert_eq!(profile.from_device(bytes), Color::from_rgb8(bytes));
        }
    }
}

#[test]
fn a_narrow_monitor_maps_what_it_lacks_and_still_picks_red() {
    let [(_, icc), ..] = samples::made();
    let narrow = Profile::from_icc(&icc).unwrap();
    assert!(!narrow.covers_srgb() && !narrow.can_show(color("blue")) && narrow.can_show(color("#668")));
    let shown = Color::from_vec3(Space::SrgbLinear, narrow.from_device.apply(narrow.device_values(color("blue"))));
    let [lightness, _, hue] = shown.to_vec3(Space::Oklch);
    let [blue_lightness, _, blue_hue] = color("blue").to_vec3(Space::Oklch);
    assert!((lightness - blue_lightness).abs() < 0.02 && (hue - blue_hue).abs() < 6.0, "{lightness} {hue}");
    assert_eq!(narrow.from_device([255, 0, 0]), color("#ff0000"));
}

#[test]
fn a_pick_finds_its_source_when_the_two_directions_differ() {
    let darker = [Stage::matrix(Mat3::diagonal([0.95; 3]))].into_iter().chain(P3.from_device.stages().to_vec());
    let profile = Profile { from_device: Transform::new(darker), ..P3.clone() };
    for start in ["#db0b84", "#808080", "#28c878"].map(color) {
        let bytes = profile.to_device_clipped(start);
        assert_eq!(profile.to_device_clipped(profile.from_device(bytes)), bytes, "{start}");
    }
}

#[test]
fn a_profile_that_cannot_be_used_says_why() {
    let good = moxcms::ColorProfile::new_display_p3();
    let changed = |change: fn(&mut moxcms::ColorProfile)| {
        let mut profile = good.clone();
        change(&mut profile);
        profile.encode().unwrap()
    };
    for (icc, cause) in [
        (Vec::new(), "not an ICC profile"),
        (b"GIMP Palette\n".repeat(20), "not an ICC profile"),
        (good.encode().unwrap()[..200].to_vec(), "cut short"),
        (moxcms::ColorProfile::new_gray_with_gamma(2.2).encode().unwrap(), "greyscale"),
        (changed(|profile| profile.color_space = moxcms::DataColorSpace::Cmyk), "CMYK"),
        (changed(|profile| profile.green_trc = None), "neither primaries and curves nor tables"),
        (changed(|profile| profile.red_colorant = profile.green_colorant), "do not describe a monitor"),
        (changed(|profile| profile.red_trc = Some(moxcms::ToneReprCurve::Lut(vec![65535, 0]))), "do not describe"),
    ] {
        let message = Profile::from_icc(&icc).map(drop).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_srgb_color_is_picked_as_one_that_shows_the_same(start in any_color8()) {
        let bytes = P3.to_device(start);
        let picked = P3.from_device(bytes);
        prop_assert_eq!((picked, P3.to_device(picked)), (Color::from_rgb8(picked.hex().rgb()), bytes));
    }

    #[test]
    fn a_damaged_profile_is_refused_or_gives_finite_values(which in 0..2_usize, at in 0..900_usize, byte in any::<u8>()) {
        static FILES: LazyLock<[(&str, Vec<u8>); 3]> = LazyLock::new(samples::made);
        let mut icc = FILES[2 * which].1.clone();
        let at = at % icc.len();
        icc[at] = byte;
        if let Ok(profile) = Profile::from_icc(&icc) {
            prop_assert!(profile.device_values(color("oklch(0.6 0.3 20)")).iter().all(|value| value.is_finite()));
        }
    }
}
