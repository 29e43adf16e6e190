//! `tintwell pick` on an X server.

use crate::picking::{Ended, Picking, cancelled, picked};
use crate::{Screen, TINTWELL, hex, until, until_idle};
use x11rb::protocol::xproto::{ConnectionExt, GrabMode, GrabStatus, InputFocus, MapState};
use x11rb::{CURRENT_TIME, NONE};

const MAGENTA: [u8; 3] = [255, 0, 255];

impl Screen {
    pub fn start_pick(&self, flags: &[&str]) -> Picking {
        let picking = Picking::start(self.command(TINTWELL), flags);
        self.until_loupe(true);
        picking
    }

    /// Runs `tintwell pick` while `xdotool` does `actions`.
    pub fn pick(&self, flags: &[&str], actions: &str) -> Ended {
        let picking = self.start_pick(flags);
        self.act(actions);
        let ended = picking.end();
        self.until_loupe(false);
        ended
    }

    /// The left, top, right and bottom of the loupe, once it has come within reach of the pointer.
    fn loupe_near(&self, [x, y]: [i16; 2]) -> [i16; 4] {
        let window = self.act("search --name loupe").parse().unwrap();
        until("the loupe to follow", || {
            let place = self.connection.get_geometry(window).unwrap().reply().unwrap();
            let [right, bottom] = [place.x + place.width as i16, place.y + place.height as i16];
            let is_near = |v: i16, edges: [i16; 2]| edges.iter().any(|edge| edge.abs_diff(v) < 30);
            (is_near(x, [place.x, right]) && is_near(y, [place.y, bottom])).then_some([place.x, place.y, right, bottom])
        })
    }

    fn grab_keyboard(&self) -> bool {
        let grab = self.connection.grab_keyboard(false, self.root(), CURRENT_TIME, GrabMode::ASYNC, GrabMode::ASYNC);
        grab.unwrap().reply().unwrap().status == GrabStatus::SUCCESS
    }

    /// Whether no window shows, and both the pointer and the keyboard can be grabbed.
    fn is_free(&self) -> bool {
        let (x11, mode) = (&self.connection, GrabMode::ASYNC);
        let pointer = x11.grab_pointer(false, self.root(), 0_u32.into(), mode, mode, NONE, NONE, CURRENT_TIME);
        let is_grabbed = pointer.unwrap().reply().unwrap().status == GrabStatus::SUCCESS && self.grab_keyboard();
        x11.ungrab_pointer(CURRENT_TIME).unwrap();
        x11.ungrab_keyboard(CURRENT_TIME).unwrap();
        let shows = |&window: &u32| {
            x11.get_window_attributes(window).unwrap().reply().is_ok_and(|it| it.map_state == MapState::VIEWABLE)
        };
        !x11.query_tree(self.root()).unwrap().reply().unwrap().children.iter().any(shows) && is_grabbed
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool and xclip; run scripts/test"]
fn one_pixel_is_picked_by_click_or_keys() {
    let screen = Screen::new([640, 480], 24);
    screen.fill([0, 0], [640, 480], [10, 20, 30]);
    screen.fill([301, 201], [1, 1], MAGENTA);
    assert_eq!(screen.pick(&[], "mousemove 301 201 click 4 click 5 click 1"), picked("#ff00ff"));
    assert_eq!(
        screen.pick(&["--to", "srgb", "--copy"], "mousemove 300 203 key Right Up Up Return"),
        picked("rgb(255 0 255)")
    );
    assert_eq!(screen.clipboard().as_deref(), Some("rgb(255 0 255)"));
    // A jump into the middle of the loupe still reads what lies beneath it.
    assert_eq!(screen.pick(&[], "mousemove 200 100 sleep 0.3 mousemove 301 201 click 1"), picked("#ff00ff"));
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn every_corner_of_two_unequal_monitors_is_exact_and_keeps_the_loupe_on_its_monitor() {
    let screen = Screen::new([2200, 1200], 24);
    // The second has twice the density, and beside the first lies a part that no monitor shows.
    let monitors = [([0, 200], [800, 600], 96), ([800, 0], [1400, 1200], 192)];
    screen.set_monitors(&monitors);
    let mut corners = Vec::new();
    for ([left, top], [width, height], _) in monitors {
        let (right, bottom) = (left + width as i16, top + height as i16);
        for at in [[left, top], [right - 1, top], [left, bottom - 1], [right - 1, bottom - 1]] {
            let rgb = [0x0d + 30 * corners.len() as u8, 0x11, 0x17];
            screen.fill(at, [1, 1], rgb);
            corners.push((at, [left, top, right, bottom], hex(rgb)));
        }
    }
    assert_eq!(corners[0].2, "#0d1117");

    let (mut picking, mut widths) = (screen.start_pick(&["--many"]), Vec::new());
    for (at, monitor, color) in corners {
        screen.act(&format!("mousemove {} {} click 1", at[0], at[1]));
        assert_eq!(picking.0.first_line(), color);
        let loupe = screen.loupe_near(at);
        assert!((0..2).all(|i| loupe[i] >= monitor[i] && loupe[i + 2] <= monitor[i + 2]), "{loupe:?} for {at:?}");
        widths.push(loupe[2] - loupe[0]);
    }
    assert_eq!(widths[4], 2 * widths[0]);
    screen.act("key Escape");
    assert_eq!(picking.end().status, Some(0));
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn averages_are_in_linear_light_and_leave_out_what_no_monitor_shows() {
    let screen = Screen::new([640, 480], 24);
    screen.set_monitors(&[([0, 0], [320, 200], 96), ([320, 0], [320, 480], 96)]);
    screen.fill([0, 0], [640, 480], [200, 100, 50]);
    screen.fill([0, 200], [320, 280], MAGENTA);
    for place in ["0 0", "319 199", "320 300", "639 479"] {
        assert_eq!(screen.pick(&["--average", "9"], &format!("mousemove {place} click 1")), picked("#c86432"));
    }
    screen.fill([99, 99], [3, 3], [0; 3]);
    [[100, 99], [99, 100], [101, 100], [100, 101]].into_iter().for_each(|at| _ = screen.fill(at, [1, 1], [255; 3]));
    assert_eq!(screen.pick(&["--average", "3"], "mousemove 100 100 click 1"), picked("#b2b2b2"));
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn screens_of_16_and_30_bits_give_the_right_color() {
    for depth in [16, 30] {
        let screen = Screen::new([640, 480], depth);
        // In 16 bits this is 16 of 31, 32 of 63, and 31 of 31.
        screen.fill([0, 0], [50, 50], [0x84, 0x82, 0xff]);
        assert_eq!(screen.pick(&[], "mousemove 9 9 click 1"), picked("#8482ff"));
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn the_picture_holds_still_until_space_and_a_resting_pick_uses_no_time() {
    let screen = Screen::new([640, 480], 24);
    screen.fill([0, 0], [640, 480], [10, 20, 30]);
    let picking = screen.start_pick(&[]);
    screen.fill([0, 0], [640, 480], MAGENTA);
    until("the still picture", || (screen.pixel([5, 5]) == [10, 20, 30]).then_some(()));
    until_idle(&picking.0);
    screen.act("mousemove 9 9 keydown shift click 1 keyup shift key space click 1");
    assert_eq!(picking.end(), picked("#0a141e\n#ff00ff"));
}

#[test]
#[ignore = "needs Xvfb, xdotool and xclip; run scripts/test"]
fn many_ends_with_enter_escape_a_right_click_or_a_closed_pipe() {
    let screen = Screen::new([640, 480], 24);
    screen.fill([0, 0], [20, 20], MAGENTA);
    for end in ["key Return", "key Escape", "click 3"] {
        let actions = format!("mousemove 9 9 click 1 mousemove 30 9 click 1 {end}");
        assert_eq!(screen.pick(&["--many", "--copy"], &actions), picked("#ff00ff\n#000000"));
        assert_eq!(screen.pick(&["--many", "--copy"], end), cancelled());
        assert_eq!(screen.clipboard().as_deref(), Some("#ff00ff\n#000000"));
    }
    let mut picking = screen.start_pick(&["--many"]);
    picking.0.0.stdout = None;
    screen.act("click 1");
    assert_eq!(picking.end().status, Some(0));
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn nothing_survives_a_cancel_an_error_or_a_kill() {
    let screen = Screen::new([640, 480], 24);
    for cancel in ["key Escape", "click 3"] {
        assert_eq!(screen.pick(&[], cancel), cancelled());
        assert!(screen.is_free());
    }

    let mut picking = screen.start_pick(&[]);
    assert!(!screen.is_free());
    picking.0.0.kill().unwrap();
    until("a free screen", || screen.is_free().then_some(()));

    assert!(screen.grab_keyboard());
    assert!(Picking::start(screen.command(TINTWELL), &[]).end().is_failure("another program is holding"));
    until("a free screen", || screen.is_free().then_some(()));
}

#[test]
#[ignore = "needs Xvfb and xdotool; run scripts/test"]
fn losing_the_focus_cancels_but_a_closing_launcher_does_not() {
    let screen = Screen::new([640, 480], 24);
    let [first, second] = [0, 20].map(|x| screen.fill([x, 0], [20, 20], MAGENTA));
    let focus = |window| screen.connection.set_input_focus(InputFocus::PARENT, window, CURRENT_TIME).unwrap().check();
    // At first the focus is on no window.
    for thief in [first, second] {
        let picking = screen.start_pick(&[]);
        focus(thief).unwrap();
        assert_eq!(picking.end(), cancelled());
    }
    let picking = screen.start_pick(&[]);
    screen.connection.destroy_window(second).unwrap();
    focus(first).unwrap();
    screen.act("sleep 0.2 mousemove 9 9 click 1");
    assert_eq!(picking.end(), picked("#ff00ff"));
}
