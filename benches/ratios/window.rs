//! The real window on an X server: start-up, memory, and the pace of a drag.

use crate::screen::{Process, Screen, until};
use crate::{TINTWELL, median, milliseconds, report, resident};
use std::collections::HashSet;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use x11rb::protocol::xproto::ConnectionExt;

/// The argument with which this program is the peer.
pub const BARE: &str = "bare-window";
/// The views of Compare, and how far from the window's left edge the button of each is.
const VIEW_BUTTONS: [(&str, u16); 5] =
    [("same lightness", 500), ("hue circles", 604), ("gamuts", 672), ("3D", 733), ("same hue", 400)];

/// Near the left end of the red track of sRGB, which is blue for the starting color.
const FIRST_TRACK: [i16; 2] = [468, 107];

/// The driver's cache of compiled shaders.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Cache {
    Warm,
    Cold,
}

pub fn bare() {
    let options = eframe::NativeOptions {
        viewport: egui::ViewportBuilder::default().with_inner_size([1280.0, 800.0]),
        ..Default::default()
    };
    eframe::run_ui_native("bare", options, |ui, _| {
        _ = egui::CentralPanel::default().show(ui, |ui| ui.centered_and_justified(|ui| ui.heading("A bare window")))
    })
    .unwrap();
}

/// Painted means that the middle of the screen, which each window covers, holds more than a background or two.
fn is_painted(screen: &Screen) -> bool {
    let (image, _) = x11rb::image::Image::get(&screen.connection, screen.root(), 480, 320, 320, 120).unwrap();
    image.data().chunks(4).step_by(3).collect::<HashSet<_>>().len() > 8
}

/// The process, and the milliseconds until its window was painted.
pub fn launch(screen: &Screen, command: &mut Command) -> (Process, f64) {
    until("an empty screen", || (!is_painted(screen)).then_some(()));
    let mut process = None;
    let time = milliseconds(|| {
        process = Some(Process::start(command.stderr(Stdio::null())));
        until("a painted window", || is_painted(screen).then_some(()));
    });
    (process.unwrap(), time)
}

/// How many different colors the swatch shows in a second, while the pointer circles the ring.
fn drag_rate(screen: &Screen) -> f64 {
    screen.act("mousemove 300 211 sleep 0.3 mousedown 1");
    let (start, mut seen) = (Instant::now(), HashSet::new());
    while start.elapsed() < Duration::from_secs(4) {
        let (sin, cos) = (1.5 * start.elapsed().as_secs_f32()).sin_cos();
        screen
            .connection
            .warp_pointer(0_u32, screen.root(), 0, 0, 0, 0, (165.0 + 135.0 * cos) as i16, (211.0 + 135.0 * sin) as i16)
            .unwrap();
        seen.insert(screen.pixel([100, 410]));
        std::thread::sleep(Duration::from_millis(5));
    }
    screen.act("mouseup 1");
    seen.len() as f64 / 4.0
}

fn bare_command(screen: &Screen) -> Command {
    let mut command = screen.command(std::env::current_exe().unwrap());
    command.arg(BARE);
    command
}

/// Milliseconds until Tintwell's window is painted, and until its tracks are too.
fn launch_with_tracks(screen: &Screen, command: &mut Command) -> [f64; 2] {
    let (_window, painted) = launch(screen, command);
    let is_colored = |[red, _, blue]: [u8; 3]| red.abs_diff(blue) > 20;
    [painted, painted + milliseconds(|| until("the tracks", || is_colored(screen.pixel(FIRST_TRACK)).then_some(())))]
}

fn start_up(screen: &Screen) {
    for (cache, rounds) in [(Cache::Warm, 11), (Cache::Cold, 5)] {
        let round = |_| {
            let folder = tempfile::tempdir().unwrap();
            let [mut ours, mut theirs, mut bare] =
                [screen.command(TINTWELL), screen.command("gpick"), bare_command(screen)];
            if cache == Cache::Cold {
                ours.env("MESA_SHADER_CACHE_DIR", folder.path().join("ours"));
                bare.env("MESA_SHADER_CACHE_DIR", folder.path().join("bare"));
            }
            let [painted, whole] = launch_with_tracks(screen, &mut ours);
            let [theirs, bare] = [&mut theirs, &mut bare].map(|command| launch(screen, command).1);
            [painted, whole, theirs, bare]
        };
        let times: Vec<_> = (0..=rounds).map(round).skip(1).collect();
        let [painted, whole, gpick, bare] =
            [0, 1, 2, 3].map(|index| median(times.iter().map(|round| round[index]).collect()));
        report(&format!("launch to a painted window, {cache:?} cache"), painted, "ms", "gpick", gpick);
        report("", painted, "ms", "a bare eframe window", bare);
        report("  until its tracks are painted too", whole, "ms", "gpick", gpick);
    }
}

pub fn run() {
    let screen = Screen::new([1400, 900], 24);
    start_up(&screen);

    let settled = |process: &Process| {
        std::thread::sleep(Duration::from_secs(2));
        resident(process.0.id())
    };
    let bare = settled(&launch(&screen, &mut bare_command(&screen)).0);
    let (window, _) = launch(&screen, &mut screen.command(TINTWELL));
    let memory = |when: &str| {
        let ours = settled(&window);
        report(&format!("memory {when}, {:+.0} MB", ours - bare), ours, "MB", "a bare eframe window", bare);
    };
    memory("at the start");
    screen.act("search --name ^Tintwell$ windowfocus --sync");
    let spaces = drag_rate(&screen);
    screen.act("key ctrl+2 sleep 2 key ctrl+3 sleep 1 key ctrl+4 sleep 1 key ctrl+5");
    memory("after every tab");
    screen.act("key ctrl+2 sleep 0.5");
    for (view, x) in VIEW_BUTTONS {
        screen.act(&format!("mousemove {x} 77 sleep 0.3 click 1 sleep 2"));
        report(&format!("a drag over Compare, {view}"), drag_rate(&screen), "fps", "the Spaces tab", spaces);
        memory("then");
    }
    let before = window.wake_ups();
    std::thread::sleep(Duration::from_secs(10));
    println!("  wake-ups of any thread in ten idle seconds: {}", window.wake_ups().abs_diff(before));
}
