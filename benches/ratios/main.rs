//! Measures Tintwell beside its peers, in one run, and prints the ratios. `scripts/bench` installs the peers.
//!
//! Arguments choose sections by name.

mod build;
mod commands;
mod forms;
mod frames;
mod kernel;
mod loupe;
mod palettes;
#[path = "../../tests/support/screen.rs"]
#[expect(dead_code, reason = "the tests use more of it")]
mod screen;
mod window;

use image::{Rgb, RgbImage};
use std::time::Instant;

const TINTWELL: &str = env!("CARGO_BIN_EXE_tintwell");
const SECTIONS: &[(&str, fn())] = &[
    ("frames", frames::costs),
    ("profile", frames::with_profile),
    ("growth", frames::growth),
    ("window", window::run),
    ("loupe", loupe::run),
    ("convert", commands::convert),
    ("palettes", palettes::run),
    ("adjust", commands::adjust),
    ("kernel", kernel::run),
    ("selections", kernel::selections),
    ("forms", forms::on_cpu),
    ("shader-forms", forms::as_shaders),
    ("build", build::run),
];

fn main() {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if wanted == [window::BARE] {
        return window::bare();
    }
    for (name, run) in
        SECTIONS.iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name))
    {
        println!("\n{name}");
        run();
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn milliseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1e3
}

/// The median time of each contestant. They take turns, so that a busy moment hits them alike.
fn race<const N: usize>(rounds: usize, mut contestants: [&mut dyn FnMut(); N]) -> [f64; N] {
    let times: Vec<_> = (0..=rounds).map(|_| contestants.each_mut().map(milliseconds)).skip(1).collect();
    std::array::from_fn(|index| median(times.iter().map(|round| round[index]).collect()))
}

/// One line: our figure, the peer's, and ours divided by theirs.
fn report(what: &str, ours: f64, unit: &str, peer: &str, theirs: f64) {
    println!("  {what:<46} {ours:>9.2} {unit:<6} {:>7.2} × {peer} ({theirs:.2})", ours / theirs);
}

/// Seeded, by xorshift.
fn random_bytes() -> impl FnMut() -> [u8; 3] {
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    move || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        [8, 24, 40].map(|shift| (state >> shift) as u8)
    }
}

/// Twelve megapixels.
fn noise() -> RgbImage {
    let mut next = random_bytes();
    RgbImage::from_fn(4000, 3000, |_, _| Rgb(next()))
}

/// A process's resident memory, in MB.
fn resident(process: u32) -> f64 {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).unwrap();
    line.trim().trim_end_matches(" kB").parse::<f64>().unwrap() * 1024.0 / 1e6
}
