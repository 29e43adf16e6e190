//! `tintwell verify`.

use super::{Status, complain};
use crate::color::{Color, Space, to_byte};
use crate::gpu::agreement::{self, Agreement};
use crate::gpu::{GpuError, Offscreen, Target};
use crate::monitor::Profile;
use anyhow::Context;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(clap::Args)]
pub struct Verify {
    /// Check only these spaces
    #[arg(value_name = "SPACE")]
    spaces: Vec<Space>,
    /// Also check the conversion for a monitor with this ICC profile, and run the shaders through it
    #[arg(long, value_name = "FILE")]
    profile: Option<PathBuf>,
}

#[derive(Clone, Copy, Default)]
struct RoundTrips {
    colors: u32,
    lost: u32,
    /// In sRGB from 0 to 1.
    largest_error: f64,
}

impl RoundTrips {
    fn and(self, other: Self) -> Self {
        Self {
            colors: self.colors + other.colors,
            lost: self.lost + other.lost,
            largest_error: self.largest_error.max(other.largest_error),
        }
    }

    /// A color is also lost if it comes back further off than its space's record allows.
    fn of_one(space: Space, bytes: [u8; 3]) -> Self {
        let color = Color::from_rgb8(bytes);
        let back = color.to(space).to_vec3(Space::Srgb);
        let errors = back.iter().zip(color.channels()).map(|(back, start)| (back - start).abs());
        let largest_error = errors.fold(0.0, f64::max);
        let is_lost = back.map(to_byte) != bytes || largest_error > space.def().tolerance;
        Self { colors: 1, lost: is_lost.into(), largest_error }
    }

    fn of_all(space: Space, progress: &ProgressBar) -> Self {
        let with_red = |red: u8| {
            progress.inc(1);
            let rest = (0..=u16::MAX).map(u16::to_be_bytes);
            rest.map(|[green, blue]| Self::of_one(space, [red, green, blue])).fold(Self::default(), Self::and)
        };
        (0..=u8::MAX).into_par_iter().map(with_red).reduce(Self::default, Self::and)
    }

    /// Shows a grid of sRGB colors on the monitor and picks them again. The monitor's bytes cannot tell every two colors
    /// apart, so a color is lost only if its pick lies outside sRGB or shows as other bytes.
    fn of_monitor(profile: &Profile) -> Self {
        const LEVELS: u32 = 18;
        let of_one = |color: Color| {
            let bytes = profile.to_device_clipped(color);
            let picked = profile.from_device(bytes);
            let is_lost = !picked.in_srgb() || profile.to_device_clipped(picked) != bytes;
            let errors =
                picked.to_vec3(Space::Srgb).into_iter().zip(color.channels()).map(|(back, start)| (back - start).abs());
            Self { colors: 1, lost: is_lost.into(), largest_error: errors.fold(0.0, f64::max) }
        };
        let color_at = |index: u32| {
            let steps = [index % LEVELS, index / LEVELS % LEVELS, index / LEVELS / LEVELS];
            Color::from_rgb8(steps.map(|step| (step * 255 / (LEVELS - 1)) as u8))
        };
        let colors = (0..LEVELS.pow(3)).into_par_iter().map(color_at).filter(|&color| profile.can_show(color));
        colors.map(of_one).reduce(Self::default, Self::and)
    }
}

/// A check of one shader on one kind of target.
type Check = Box<dyn Fn(&Offscreen) -> Result<Agreement, GpuError>>;

/// A line of the report.
struct Row {
    name: &'static str,
    round_trips: Option<RoundTrips>,
    check: Option<Check>,
    /// `None` until the check has run.
    agreement: Option<Agreement>,
}

impl Verify {
    pub fn run(self) -> anyhow::Result<Status> {
        let profile = self.profile.as_deref().map(read_profile).transpose()?;
        let spaces = if self.spaces.is_empty() { Space::ALL } else { &self.spaces };

        let style = ProgressStyle::with_template("{msg:24} {wide_bar} {percent:>3}%")?;
        let progress = ProgressBar::new(spaces.len() as u64 * 256).with_style(style);
        let mut rows = Vec::new();
        for &space in spaces {
            progress.set_message(format!("round trips: {space}"));
            let check: Check = Box::new(move |gpu| agreement::space(gpu, space));
            rows.push(Row::new(space.id(), Some(RoundTrips::of_all(space, &progress)), Some(check)));
        }
        rows.extend(agreement::OTHER_SHADERS.map(|(name, check)| Row::new(name, None, Some(Box::new(check)))));
        rows.extend(profile.iter().map(|profile| Row::new("profile", Some(RoundTrips::of_monitor(profile)), None)));
        let adapter = run_checks(&mut rows, profile.as_ref(), &progress);
        progress.finish_and_clear();

        // Many monitors' curves are so steep at black that they magnify the rounding of f32.
        let (tolerance, in_words) = if profile.is_some() { (2, "two steps") } else { (1, "one step") };
        let mut out = io::stdout().lock();
        writeln!(
            out,
            "{:<13} {:>9} {:>5} {:>9}   {:>11} {:>5} {:>7}",
            "", "colors", "lost", "error", "GPU samples", "steps", "at jump"
        )?;
        for row in &rows {
            writeln!(out, "{}{}", row.columns(), if row.passes(tolerance) { "" } else { "  MISS" })?;
        }
        match adapter {
            Ok(adapter) => writeln!(out, "Shaders ran on {adapter}, on an sRGB and a non-sRGB target.")?,
            Err(error) => {
                complain(format_args!("the shaders were not checked, as {error}; `tintwell convert` still works"));
                return Ok(Status::Failed);
            }
        }
        if let Some(profile) = profile {
            writeln!(out, "Their colors went through the profile “{}”.", profile.name())?;
        }
        if !rows.iter().all(|row| row.passes(tolerance)) {
            return Ok(Status::Failed);
        }
        writeln!(out, "No color was lost, and every shader is within {in_words} of the CPU.")?;
        Ok(Status::Done)
    }
}

impl Row {
    fn new(name: &'static str, round_trips: Option<RoundTrips>, check: Option<Check>) -> Self {
        Self { name, round_trips, check, agreement: None }
    }

    fn passes(&self, tolerance: u8) -> bool {
        self.round_trips.is_none_or(|trips| trips.lost == 0)
            && self.agreement.is_none_or(|agreement| agreement.is_within(tolerance))
    }

    fn columns(&self) -> String {
        let cpu = match self.round_trips {
            Some(RoundTrips { colors, lost, largest_error }) => format!("{colors:>9} {lost:>5} {largest_error:>9.1e}"),
            None => String::new(),
        };
        let gpu = match self.agreement {
            Some(Agreement { samples, worst, at_jump }) => format!("{samples:>11} {worst:>5} {at_jump:>7}"),
            None if self.check.is_some() => "not run".to_owned(),
            None => String::new(),
        };
        format!("{:<13} {cpu:>25}   {gpu:>25}", self.name).trim_end().to_owned()
    }
}

fn read_profile(path: &Path) -> anyhow::Result<Arc<Profile>> {
    let profile = Profile::from_file(path).with_context(|| format!("the profile {} cannot be used", path.display()))?;
    Ok(Arc::new(profile))
}

/// Runs each row's check on both kinds of target, and returns the adapter's name.
fn run_checks(rows: &mut [Row], profile: Option<&Arc<Profile>>, progress: &ProgressBar) -> Result<String, GpuError> {
    progress.set_length(2 * rows.len() as u64);
    progress.set_position(0);
    let mut adapter = String::new();
    for target in [Target::Plain, Target::Srgb] {
        let gpu = Offscreen::new(target)?;
        gpu.set_profile(profile.cloned());
        adapter = gpu.adapter();
        for row in rows.iter_mut() {
            progress.set_message(format!("shaders: {}", row.name));
            if let Some(check) = &row.check {
                row.agreement = Some(check(&gpu)?.and(row.agreement.unwrap_or_default()));
            }
            progress.inc(1);
        }
    }
    Ok(adapter)
}
