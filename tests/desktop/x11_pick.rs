use crate::{Screen, TINTWELL, until, until_idle};
use std::process::Stdio;

const MAGENTA: [u8; 3] = [255, 0, 255];

/// Runs `tintwell pick` while `xdotool` does `actions`. Returns what it printed, and its exit status.
fn pick(screen: &Screen, flags: &[&str], actions: &str) -> (String, i32) {
    // No back end of this name exists here, so the pick is seen to need no GPU.
    let child = screen
        .command(TINTWELL)
        .arg("pick")
        .args(flags)
        .env("WGPU_BACKEND", "metal")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    screen.until_loupe(true);
    screen.act(actions);
    let output = child.wait_with_output().unwrap();
    screen.until_loupe(false);
    (String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).trim().to_owned(), output.status.code().unwrap())
}

fn picked(text: &str) -> (String, i32) {
    (text.to_owned(), 0)
}

#[test]
#[ignore = "needs Xvfb, xdotool and xclip; run scripts/test"]
fn one_pixel_is_picked_by_click_or_keys_and_a_cancel_is_silent() {
    let screen = Screen::new([640, 480], 24);
    screen.fill([0, 0], [640, 480], [10, 20, 30]);
    screen.fill([301, 201], [1, 1], MAGENTA);
    assert_eq!(pick(&screen, &[], "mousemove 301 201 click 4 click 5 click 1"), picked("#ff00ff"));
    assert_eq!(
        pick(&screen, &["--to", "srgb", "--copy"], "mousemove 300 203 key Right Up Up Return"),
        picked("rgb(255 0 255)")
    );
    assert_eq!(screen.clipboard().as_deref(), Some("rgb(255 0 255)"));
    // A jump into the middle of the loupe still reads what lies beneath it.
    assert_eq!(pick(&screen, &[], "mousemove 200 100 sleep 0.3 mousemove 301 201 click 1"), picked("#ff00ff"));
    for cancel in ["key Escape", "click 3"] {
        assert_eq!(pick(&screen, &[], cancel), (String::new(), 1));
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn corners_work_and_averages_are_in_linear_light() {
    let screen = Screen::new([640, 480], 24);
    for [x, y] in [[0, 0], [639, 0], [0, 479], [639, 479]] {
        screen.fill([x - 4, y - 4], [9, 9], [200, 100, 50]);
        for side in ["1", "9"] {
            assert_eq!(pick(&screen, &["--average", side], &format!("mousemove {x} {y} click 1")), picked("#c86432"));
        }
    }
    screen.fill([99, 99], [3, 3], [0; 3]);
    [[100, 99], [99, 100], [101, 100], [100, 101]].into_iter().for_each(|at| screen.fill(at, [1, 1], [255; 3]));
    assert_eq!(pick(&screen, &["--average", "3"], "mousemove 100 100 click 1"), picked("#b2b2b2"));
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn a_16_bit_screen_gives_the_right_color() {
    let screen = Screen::new([640, 480], 16);
    // 16 of 31, 32 of 63, and 31 of 31.
    screen.fill([0, 0], [50, 50], [0x84, 0x82, 0xff]);
    assert_eq!(pick(&screen, &[], "mousemove 9 9 click 1"), picked("#8482ff"));
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn the_window_previews_picks_exactly_at_every_scale_and_restores_on_cancel() {
    for scale in [1.0, 1.5, 2.0] {
        let screen = Screen::new([2600, 1700], 24);
        let window = screen.open(screen.command(TINTWELL), scale);
        screen.fill([301, 201], [1, 1], MAGENTA);
        for (end, left) in [("key Escape", "#55a09e"), ("click 1", "#ff00ff")] {
            screen.act("key p");
            screen.until_loupe(true);
            screen.act("mousemove 301 201");
            screen.until_swatch("#ff00ff", scale);
            screen.act(end);
            screen.until_loupe(false);
            until_idle(&window);
            screen.until_swatch(left, scale);
        }
        screen.act("key ctrl+z");
        screen.until_swatch("#55a09e", scale);
        screen.act("key ctrl+c");
        assert_eq!(until("the copy", || screen.clipboard()), "#55a09e");
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn a_pick_from_the_windows_own_track_is_not_moved_by_its_preview() {
    let screen = Screen::new([1400, 900], 24);
    let window = screen.open(screen.command(TINTWELL), 1.0);
    let on_track = crate::hex(screen.pixel([520, 100]));
    screen.act("mousemove 200 700 key p");
    screen.until_loupe(true);
    screen.act("mousemove 515 100 sleep 1 mousemove 520 100 sleep 1 click 1");
    until_idle(&window);
    screen.until_swatch(&on_track, 1.0);
}
