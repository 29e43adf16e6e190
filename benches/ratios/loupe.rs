//! `tintwell pick` on an X server: how soon the loupe shows, and how soon it follows the pointer.

use crate::screen::{Process, Screen, until};
use crate::{TINTWELL, median, milliseconds, report, window};
use std::time::{Duration, Instant};
use x11rb::protocol::xproto::ConnectionExt;

/// Places for the pointer, so far apart that their loupes do not meet.
const PLACES: [[i16; 2]; 2] = [[20, 20], [420, 20]];

/// The screen is black, and the loupe's caption is not.
fn has_loupe(screen: &Screen, [x, y]: [i16; 2]) -> bool {
    screen.pixel([x + 270, y + 190]) != [0; 3]
}

fn move_pointer(screen: &Screen, [x, y]: [i16; 2]) {
    screen.connection.warp_pointer(0_u32, screen.root(), 0, 0, 0, 0, x, y).unwrap();
}

/// The process, and the milliseconds until its loupe showed.
fn launch(screen: &Screen) -> (Process, f64) {
    move_pointer(screen, PLACES[0]);
    until("an empty screen", || (!has_loupe(screen, PLACES[0])).then_some(()));
    let mut process = None;
    let time = milliseconds(|| {
        process = Some(Process::start(screen.command(TINTWELL).arg("pick")));
        until("the loupe", || has_loupe(screen, PLACES[0]).then_some(()));
    });
    (process.unwrap(), time)
}

/// The median milliseconds from a move of the pointer until the loupe has followed.
fn follow_time(screen: &Screen) -> f64 {
    let _pick = launch(screen);
    let time = |&place| {
        let start = Instant::now();
        move_pointer(screen, place);
        while !has_loupe(screen, place) {
            assert!(start.elapsed() < Duration::from_secs(10), "the loupe did not follow");
        }
        start.elapsed().as_secs_f64() * 1e3
    };
    median(PLACES.iter().cycle().skip(1).take(200).map(time).collect())
}

pub fn run() {
    let [small, large] = [[1440, 900], [3840, 2160]].map(|size| Screen::new(size, 24));
    let round = |_| {
        let gpick = window::launch(&small, &mut small.command("gpick")).1;
        let on_small = launch(&small).1;
        let on_large = launch(&large).1;
        [on_small, on_large, gpick]
    };
    let rounds: Vec<_> = (0..12).map(round).skip(1).collect();
    let [on_small, on_large, gpick] = [0, 1, 2].map(|index| median(rounds.iter().map(|round| round[index]).collect()));
    report("launch to the loupe, 1440 × 900", on_small, "ms", "gpick's start", gpick);
    report("the same, 3840 × 2160", on_large, "ms", "gpick's start at 1440 × 900", gpick);
    // Only the loupe is redrawn, so six times the pixels should cost nothing more.
    report("following the pointer, 3840 × 2160", follow_time(&large), "ms", "1440 × 900", follow_time(&small));
}
