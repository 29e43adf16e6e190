//! The real window on monitors with ICC profiles, held against littleCMS.

use crate::profiles::{ADOBE_RGB, DISPLAY_P3, SWAPPED, painted_by_browser};
use crate::{SWATCH, Screen, TINTWELL, until, until_idle};

const START: [u8; 3] = [0x55, 0xa0, 0x9e];
const TRIANGLE: [i16; 2] = [130, 205];
const RING: [i16; 2] = [262, 112];
/// In the first plane of the Compare tab, and in the picture of the Image tab.
const CONTENT: [i16; 2] = [500, 220];

impl Screen {
    fn until_near(&self, at: [i16; 2], want: [u8; 3], what: &str) {
        let is_near = || self.pixel(at).iter().zip(want).all(|(got, want)| got.abs_diff(want) <= 2);
        until(&format!("{want:?} at {at:?} with {what}"), || is_near().then_some(()));
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool, xclip, transicc, ICC profiles and an adapter; run scripts/test"]
fn the_swatch_the_wheel_a_plane_and_a_picture_follow_each_new_profile() {
    let screen = Screen::new([1400, 900], 24);
    screen.save_settings(r#"{"tab": "compare"}"#);
    let window = screen.open(screen.command(TINTWELL), 1.0);
    until_idle(&window);
    let places = [SWATCH, TRIANGLE, RING, CONTENT].map(|at| (at, screen.pixel(at)));
    assert!(places.iter().all(|(_, [r, g, b])| r.abs_diff(*g).max(g.abs_diff(*b)) > 20), "{places:?}");
    for profile in [DISPLAY_P3, ADOBE_RGB, SWAPPED] {
        screen.set_profile(0, &std::fs::read(profile).unwrap());
        places.iter().for_each(|&(at, plain)| screen.until_near(at, painted_by_browser(profile, plain), profile));
    }
    screen.act(&format!("mousemove {} {} sleep 0.3 click 1 sleep 0.3 key ctrl+c", TRIANGLE[0], TRIANGLE[1]));
    let copied: tintwell::Color = until("the copy", || screen.clipboard()).parse().unwrap();
    assert!(copied.to_rgba8().iter().zip(places[1].1).all(|(a, b)| a.abs_diff(b) <= 1), "{copied}");
    drop(window);

    let picture = screen.home.path().join("flat.png");
    image::RgbImage::from_pixel(600, 600, image::Rgb([200, 60, 120])).save(&picture).unwrap();
    let _window = crate::Process::start(screen.command(TINTWELL).arg(picture));
    for profile in [SWAPPED, ADOBE_RGB, DISPLAY_P3] {
        screen.set_profile(0, &std::fs::read(profile).unwrap());
        screen.until_near([600, 350], painted_by_browser(profile, [200, 60, 120]), profile);
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool, transicc, ICC profiles and an adapter; run scripts/test"]
fn the_window_takes_the_profile_of_the_monitor_that_it_is_moved_to() {
    let screen = Screen::new([2600, 800], 24);
    screen.set_monitors(&[([0, 0], [1300, 800], 96), ([1300, 0], [1300, 800], 96)]);
    screen.set_profile(1, &std::fs::read(SWAPPED).unwrap());
    let window = screen.open(screen.command(TINTWELL), 1.0);
    until_idle(&window);
    screen.act("search --name ^Tintwell$ windowmove 1300 0");
    screen.until_near([1300 + SWATCH[0], SWATCH[1]], painted_by_browser(SWAPPED, START), SWAPPED);
}

#[test]
#[ignore = "needs Xvfb, ICC profiles and an adapter; run scripts/test"]
fn the_flag_overrules_the_monitor_and_a_wide_color_shows_in_full() {
    let screen = Screen::new([1400, 900], 24);
    screen.set_profile(0, &std::fs::read(SWAPPED).unwrap());
    for (profile, color, want) in [("none", "#55a09e", START), (DISPLAY_P3, "color(display-p3 0 1 0)", [0, 255, 0])] {
        let _window = crate::Process::start(screen.command(TINTWELL).args(["--profile", profile, color]));
        screen.until_near(SWATCH, want, profile);
    }
}
