use crate::profiles::{DISPLAY_P3, painted_by_browser};
use crate::{Process, Screen, Wine, is_near, until};
use std::process::Stdio;

const PINK: [u8; 3] = [0xdb, 0x0b, 0x84];
const TEAL: [u8; 3] = [0x00, 0x80, 0x80];

impl Wine {
    /// Clicks at a place, once the loupe is up and the screen still shows `behind` far from it.
    fn click_in_loupe(&self, [x, y]: [i16; 2], behind: [u8; 3]) {
        self.until_window("Tintwell loupe");
        self.screen.act(&format!("mousemove {x} {y} sleep 1"));
        assert_eq!(self.screen.pixel([1390, 890]), behind, "the screen is not visible during the pick");
        self.screen.act("click 1");
    }

    fn pick(&self, flags: &[&str], behind: [u8; 3]) -> String {
        let mut pick = Process::start(self.windows("tintwell", &["pick"]).args(flags).stdout(Stdio::piped()));
        self.click_in_loupe([50, 50], behind);
        let line = pick.first_line();
        assert!(until("the end of the pick", || pick.0.try_wait().unwrap()).success());
        line
    }
}

#[test]
fn a_pick_keeps_the_screen_visible_and_is_printed_copied_and_remembered() {
    let wine = Wine::start();
    wine.screen.fill([0, 0], [1400, 900], TEAL);
    wine.screen.fill([40, 40], [20, 20], PINK);
    assert_eq!(wine.pick(&["--copy"], TEAL), "#db0b84");
    wine.until_clipboard(|text| text == "#db0b84");
    assert!(wine.read("tintwell/state.json").contains("0.8588"));
}

#[test]
fn the_window_picks_what_lies_under_it() {
    let wine = Wine::start();
    wine.screen.fill([0, 0], [1400, 900], PINK);
    let _window = wine.open("tintwell");
    wine.screen.act("key p");
    wine.click_in_loupe([600, 400], PINK);
    wine.until_swatch(PINK, 0);
}

#[test]
fn a_pick_is_converted_from_the_profile_that_windows_names() {
    let (screen, painted) = (Screen::new([1400, 900], 24), painted_by_browser(DISPLAY_P3, PINK));
    screen.set_profile(0, &std::fs::read(DISPLAY_P3).unwrap());
    let wine = Wine::on(screen);
    wine.screen.fill([0, 0], [1400, 900], painted);
    let [r, g, b, _] = wine.pick(&["--profile", "auto"], painted).parse::<tintwell::Color>().unwrap().to_rgba8();
    assert!(is_near([r, g, b], PINK, 2) && !is_near(painted, PINK, 2), "{:?}", [r, g, b]);
}
