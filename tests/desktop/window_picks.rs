//! Screen picks that start in the window, or end there.

use crate::picking::picked;
use crate::{Process, Screen, TINTWELL, until, until_idle};

/// Magenta, with teal beyond the window's right edge.
fn screen() -> Screen {
    let screen = Screen::new([1400, 900], 24);
    screen.fill([0, 0], [1400, 900], [255, 0, 255]);
    screen.fill([1300, 0], [100, 900], [0, 128, 128]);
    screen
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn the_window_hides_for_a_pick_of_what_lies_under_it_and_comes_back() {
    let screen = screen();
    let _window = screen.open(screen.command(TINTWELL), 1.0);
    screen.act("key p");
    screen.until_loupe(true);
    screen.act("mousemove 1350 9 keydown shift click 1 keyup shift mousemove 100 390 click 1");
    screen.until_loupe(false);
    until("the window", || (screen.pixel([4, 4]) != [255, 0, 255]).then_some(()));
    screen.until_swatch("#ff00ff", 1.0);
    until("both picks", || (screen.saved_recents() == ["#ff00ff", "#008080"]).then_some(()));
}

#[test]
#[ignore = "needs Xvfb, xdotool, xclip and an adapter; run scripts/test"]
fn the_global_shortcut_picks_and_copies_while_the_window_is_out_of_sight() {
    let screen = screen();
    screen.save_settings(r#"{"globalShortcut": "Ctrl+Alt+P"}"#);
    let window = screen.open(screen.command(TINTWELL), 1.0);
    screen.act("search --name ^Tintwell$ windowunmap --sync");
    until_idle(&window);
    screen.act("key ctrl+alt+p");
    screen.until_loupe(true);
    screen.act("mousemove 1350 9 click 1");
    until("the copy", || screen.clipboard().filter(|text| text == "#008080"));
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn a_pick_by_command_shows_in_an_open_window() {
    let screen = screen();
    let _window = screen.open(screen.command(TINTWELL), 1.0);
    assert_eq!(screen.pick(&[], "mousemove 1350 9 click 1"), picked("#008080"));
    until("a recent swatch", || (690..790).any(|y| screen.pixel([30, y]) == [0, 128, 128]).then_some(()));
    screen.act("search --name ^Tintwell$ windowfocus --sync key ctrl+c");
    until("both colors", || (screen.saved_recents() == ["#55a09e", "#008080"]).then_some(()));
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn a_folder_that_cannot_be_written_does_not_cost_the_pick() {
    let screen = screen();
    std::fs::write(screen.home.path().join("tintwell"), "in the way").unwrap();
    let ended = screen.pick(&[], "mousemove 9 9 click 1");
    assert!(
        ended.printed == "#ff00ff\n" && ended.status == Some(0) && ended.message.contains("not added to Recent"),
        "{ended:?}"
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn the_pick_flag_opens_the_window_on_the_pick() {
    let screen = screen();
    let _window = Process::start(screen.command(TINTWELL).arg("--pick"));
    screen.until_loupe(true);
    screen.act("mousemove 1350 9 click 1");
    screen.until_swatch("#008080", 1.0);
}
