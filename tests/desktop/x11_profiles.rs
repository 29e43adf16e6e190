//! Picks from monitors with ICC profiles, held against littleCMS.

use crate::picking::picked;
use crate::profiles::{ADOBE_RGB, DISPLAY_P3, SWAPPED, painted_by_browser};
use crate::{Screen, hex};
use tintwell::{Color, Gamut};

const SRGB: &str = "/usr/share/color/icc/colord/sRGB.icc";
const PINK: [u8; 3] = [0xdb, 0x0b, 0x84];
const CLICK: &str = "mousemove 9 9 click 1";

fn assert_near(printed: &str, want: [u8; 3]) {
    let color: Color = printed.trim().parse().unwrap();
    assert!(color.to_rgba8().iter().zip(want).all(|(a, b)| a.abs_diff(b) <= 2), "{printed} for {}", hex(want));
}

fn screen_with(profile: &str, bytes: [u8; 3]) -> Screen {
    let screen = Screen::new([640, 480], 24);
    screen.set_profile(0, &std::fs::read(profile).unwrap());
    screen.fill([0, 0], [640, 480], bytes);
    screen
}

#[test]
#[ignore = "needs Xvfb, xdotool, transicc and ICC profiles; run scripts/test"]
fn a_pick_is_raw_with_a_hint_until_a_flag_or_tab_converts_it() {
    let screen = screen_with(DISPLAY_P3, painted_by_browser(DISPLAY_P3, PINK));
    let plain = screen.pick(&[], CLICK);
    assert_eq!((plain.printed.as_str(), plain.status), ("#c92d82\n", Some(0)));
    assert_eq!(screen.pick(&["--profile", "none"], "key Tab mousemove 9 9 click 1"), picked("#c92d82"));

    let converted = screen.pick(&["--profile", "auto"], CLICK).printed.trim().to_owned();
    assert_near(&converted, PINK);
    assert!(plain.message.contains(&converted) && plain.message.contains("--profile auto"), "{plain:?}");
    assert_eq!(screen.pick(&["--profile", DISPLAY_P3, "--average", "5"], CLICK), picked(&converted));
    assert_eq!(screen.pick(&[], "mousemove 9 9 key Tab click 1"), picked(&converted));
    assert_eq!(screen.pick(&[], CLICK).printed.trim(), converted, "the choice is remembered");
    assert_eq!(screen.pick(&["--profile", "auto"], "mousemove 9 9 key Tab click 1"), picked("#c92d82"));
}

#[test]
#[ignore = "needs Xvfb, xdotool, transicc and ICC profiles; run scripts/test"]
fn each_monitor_uses_its_own_profile() {
    let (screen, profiles) = (Screen::new([1600, 400], 24), [DISPLAY_P3, SWAPPED, ADOBE_RGB]);
    // The first in Xinerama's order is not the leftmost, and the last has no profile.
    let lefts = [400, 0, 800, 1200];
    screen.set_monitors(&lefts.map(|left| ([left, 0], [400, 400], 96)));
    screen.fill([1200, 0], [400, 400], PINK);
    for (index, profile) in profiles.into_iter().enumerate() {
        screen.set_profile(index, &std::fs::read(profile).unwrap());
        screen.fill([lefts[index], 0], [400, 400], painted_by_browser(profile, PINK));
    }
    // At each monitor's left edge, the average takes in its neighbor too.
    let clicks = lefts.map(|left| format!("mousemove {left} 9 click 1")).join(" ");
    for average in ["1", "3"] {
        let ended = screen.pick(&["--many", "--profile", "auto", "--average", average], &format!("{clicks} click 3"));
        assert_eq!(ended.printed.lines().count(), lefts.len(), "{ended:?}");
        ended.printed.lines().for_each(|line| assert_near(line, PINK));
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool, transicc and ICC profiles; run scripts/test"]
fn red_stays_red_and_a_wider_color_keeps_its_gamut() {
    let screen = screen_with(DISPLAY_P3, painted_by_browser(DISPLAY_P3, [255, 0, 0]));
    assert_eq!(screen.pick(&["--profile", "auto", "--to", "srgb"], CLICK), picked("rgb(255 0 0)"));

    screen.fill([0, 0], [640, 480], [0, 255, 0]);
    let wide = screen.pick(&["--profile", "auto", "--to", "display-p3"], CLICK);
    assert_eq!((wide.printed.trim().parse::<Color>().unwrap().gamut(), wide.message.as_str()), (Gamut::DisplayP3, ""));
    assert!(screen.pick(&["--profile", "auto"], CLICK).message.contains("outside sRGB"));
}

#[test]
#[ignore = "needs Xvfb, xdotool and ICC profiles; run scripts/test"]
fn a_profile_that_cannot_be_used_gives_a_message_and_srgb() {
    let screen = screen_with(SRGB, PINK);
    assert_eq!(screen.pick(&["--profile", "auto"], CLICK), picked("#db0b84"));
    let assert_warns = |profile: &str, cause: &str| {
        let ended = screen.pick(&["--profile", profile], CLICK);
        assert_eq!((ended.printed.as_str(), ended.message.lines().count()), ("#db0b84\n", 1), "{ended:?}");
        assert!(ended.message.contains(cause) && ended.message.contains("sRGB is assumed"), "{ended:?}");
    };
    assert_warns("missing.icc", "missing.icc");
    assert_warns("Cargo.toml", "not an ICC profile");
    assert_warns("/dev/zero", "larger than");
    let mut icc = std::fs::read(DISPLAY_P3).unwrap();
    screen.set_profile(0, &icc[..200]);
    assert_warns("auto", "monitor 1");
    // The header names the device's space here.
    icc[16..20].copy_from_slice(b"CMYK");
    screen.set_profile(0, &icc);
    assert_warns("auto", "needs an RGB one");
}
