//! The real window on an X server: start-up, memory, and the pace of a drag.

use crate::screen::{Process, Screen, until};
use crate::{TINTWELL, median, milliseconds, report, resident};
use std::collections::HashSet;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use x11rb::protocol::xproto::ConnectionExt;

/// The argument with which this program is the peer.
pub const BARE: &str = "bare-window";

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

pub fn run() {
    let screen = Screen::new([1400, 900], 24);
    let mut commands =
        [screen.command(TINTWELL), screen.command("gpick"), screen.command(std::env::current_exe().unwrap())];
    commands[2].arg(BARE);
    let rounds: Vec<_> =
        (0..12).map(|_| commands.each_mut().map(|command| launch(&screen, command).1)).skip(1).collect();
    let [ours, gpick, bare] = [0, 1, 2].map(|index| median(rounds.iter().map(|round| round[index]).collect()));
    report("launch to a painted window", ours, "ms", "gpick", gpick);
    report("", ours, "ms", "a bare eframe window", bare);
    let cold = (0..3).map(|_| {
        let cache = tempfile::tempdir().unwrap();
        launch(&screen, screen.command(TINTWELL).env("MESA_SHADER_CACHE_DIR", cache.path())).1
    });
    report("the same, with a cold shader cache", median(cold.collect()), "ms", "gpick", gpick);

    let settled = |process: &Process| {
        std::thread::sleep(Duration::from_secs(2));
        resident(process.0.id())
    };
    let bare = settled(&launch(&screen, &mut commands[2]).0);
    let (window, _) = launch(&screen, &mut commands[0]);
    let ours = settled(&window);
    report(&format!("memory at the start, {:+.0} MB", ours - bare), ours, "MB", "a bare eframe window", bare);
    screen.act("search --name ^Tintwell$ windowfocus --sync");
    let spaces = drag_rate(&screen);
    screen.act("key ctrl+2 sleep 3");
    report("a drag over the Compare tab", drag_rate(&screen), "fps", "the Spaces tab", spaces);
    screen.act("key ctrl+3 sleep 0.5 key ctrl+4 sleep 0.5 key ctrl+5");
    let ours = settled(&window);
    report(&format!("memory after every tab, {:+.0} MB", ours - bare), ours, "MB", "a bare eframe window", bare);
    screen.act("key ctrl+2 sleep 0.5 mousemove 604 77 click 1 sleep 2");
    report("a drag over the hue circles", drag_rate(&screen), "fps", "the Spaces tab", spaces);
    screen.act("mousemove 672 77 click 1 sleep 2");
    report("a drag over the 3D view", drag_rate(&screen), "fps", "the Spaces tab", spaces);
    screen.act("mousemove 400 77 click 1");
    let ours = settled(&window);
    report(
        &format!("after every view of Compare too, {:+.0} MB", ours - bare),
        ours,
        "MB",
        "a bare eframe window",
        bare,
    );
}
