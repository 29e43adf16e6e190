//! `tintwell verify`.

use super::{Status, complain};
use crate::color::{Color, Space, to_byte};
use crate::gpu::agreement::{self, Agreement};
use crate::gpu::{GpuError, Offscreen, Target};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::io::{self, Write};

const COLORS: u32 = 1 << 24;

#[derive(clap::Args)]
pub struct Verify {
    /// Check only these spaces
    #[arg(value_name = "SPACE")]
    spaces: Vec<Space>,
}

#[derive(Clone, Copy, Default)]
struct RoundTrips {
    lost: u32,
    /// In sRGB from 0 to 1.
    largest_error: f64,
}

impl RoundTrips {
    fn and(self, other: Self) -> Self {
        Self { lost: self.lost + other.lost, largest_error: self.largest_error.max(other.largest_error) }
    }

    fn of_one(space: Space, bytes: [u8; 3]) -> Self {
        let color = Color::from_rgb8(bytes);
        let back = color.to(space).to_vec3(Space::Srgb);
        let errors = back.iter().zip(color.channels()).map(|(back, start)| (back - start).abs());
        Self { lost: u32::from(back.map(to_byte) != bytes), largest_error: errors.fold(0.0, f64::max) }
    }

    fn of_all(space: Space, progress: &ProgressBar) -> Self {
        let with_red = |red: u8| {
            progress.inc(1);
            let rest = (0..=u16::MAX).map(u16::to_be_bytes);
            rest.map(|[green, blue]| Self::of_one(space, [red, green, blue])).fold(Self::default(), Self::and)
        };
        (0..=u8::MAX).into_par_iter().map(with_red).reduce(Self::default, Self::and)
    }
}

/// A check of one shader on one kind of target.
type Check = Box<dyn Fn(&Offscreen) -> Result<Agreement, GpuError>>;

impl Verify {
    pub fn run(self) -> anyhow::Result<Status> {
        let spaces = if self.spaces.is_empty() { Space::ALL } else { &self.spaces };
        let mut checks: Vec<(&str, Check)> = Vec::new();
        checks.extend(
            spaces
                .iter()
                .map(|&space| (space.id(), Box::new(move |gpu: &Offscreen| agreement::space(gpu, space)) as Check)),
        );
        checks.push(("wheel", Box::new(agreement::wheel)));
        checks.push(("image", Box::new(agreement::image)));

        let style = ProgressStyle::with_template("{msg:24} {wide_bar} {percent:>3}%")?;
        let progress = ProgressBar::new(spaces.len() as u64 * 256).with_style(style);
        let trips: Vec<_> = spaces
            .iter()
            .map(|&space| {
                progress.set_message(format!("round trips: {space}"));
                RoundTrips::of_all(space, &progress)
            })
            .collect();
        let shaders = run_checks(&checks, &progress);
        progress.finish_and_clear();

        let mut out = io::stdout().lock();
        writeln!(
            out,
            "{:<13} {:>9} {:>5} {:>9}   {:>11} {:>5} {:>7}",
            "", "colors", "lost", "error", "GPU samples", "steps", "at jump"
        )?;
        let mut holds = shaders.is_ok();
        for (row, (name, _)) in checks.iter().enumerate() {
            let (trips, shader) = (trips.get(row), shaders.as_ref().ok().map(|(_, all)| all[row]));
            let cpu = trips
                .map_or(String::new(), |trips| format!("{COLORS:>9} {:>5} {:>9.1e}", trips.lost, trips.largest_error));
            let gpu =
                shader.map_or("not run".to_owned(), |s| format!("{:>11} {:>5} {:>7}", s.samples, s.worst, s.at_jump));
            let row_holds = trips.is_none_or(|trips| trips.lost == 0) && shader.is_none_or(|shader| shader.holds());
            writeln!(out, "{name:<13} {cpu:>25}   {gpu:>25}{}", if row_holds { "" } else { "  MISS" })?;
            holds &= row_holds;
        }
        match shaders {
            Ok((adapter, _)) => writeln!(out, "Shaders ran on {adapter}, on an sRGB and a non-sRGB target.")?,
            Err(error) => {
                complain(format_args!("the shaders were not checked, as {error}; `tintwell convert` still works"))
            }
        }
        if holds {
            writeln!(out, "No color was lost, and every shader is within one step of the CPU.")?;
        }
        Ok(if holds { Status::Done } else { Status::Failed })
    }
}

/// The adapter's name, and each check's result over both kinds of target.
fn run_checks(checks: &[(&str, Check)], progress: &ProgressBar) -> Result<(String, Vec<Agreement>), GpuError> {
    progress.set_length(2 * checks.len() as u64);
    progress.set_position(0);
    let (mut adapter, mut results) = (String::new(), vec![Agreement::default(); checks.len()]);
    for target in [Target::Plain, Target::Srgb] {
        let gpu = Offscreen::new(target)?;
        adapter = gpu.adapter();
        for ((name, check), result) in checks.iter().zip(&mut results) {
            progress.set_message(format!("shaders: {name}"));
            *result = result.and(check(&gpu)?);
            progress.inc(1);
        }
    }
    Ok((adapter, results))
}
