//! `tintwell mix`.

use super::Status;
use super::output::{FORMAT_HELP, Output};
use crate::color::Space;
use crate::color::gradient::{MAX_STOPS, StopCountError};
use crate::color::mix::{Blend, HueWay, Partial};
use crate::notation::{self, Format, Reading};
use anyhow::{Context, ensure};

#[derive(clap::Args)]
pub struct Mix {
    /// The first color
    a: String,
    /// The second color
    b: String,
    /// Further colors. All are evenly spaced
    #[arg(value_name = "C")]
    more: Vec<String>,
    /// The space to blend in
    #[arg(long = "in", value_name = "SPACE", default_value = "oklab")]
    space: Space,
    /// How many colors to print in all, both ends included
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u32).range(2..=100_000))]
    steps: u32,
    /// Which way round the hue circle to go
    #[arg(long, value_name = "WAY", default_value = "shorter")]
    hue: HueWay,
    #[arg(long, value_name = "FORMAT", default_value = "hex", help = FORMAT_HELP)]
    to: Format,
}

impl Mix {
    pub fn run(self) -> anyhow::Result<Status> {
        let texts: Vec<_> = [&self.a, &self.b].into_iter().chain(&self.more).collect();
        ensure!(texts.len() <= MAX_STOPS, StopCountError(texts.len()));
        let stop = |(index, text): (usize, &String)| {
            let argument =
                ["A", "B", "C"].get(index).map_or_else(|| format!("color {}", index + 1), |&name| name.into());
            notation::read(text).map(|Reading { color, missing, .. }| Partial { color, missing }).context(argument)
        };
        // These are no `Gradient`, whose stops cannot hold a `none`.
        let stops = texts.into_iter().enumerate().map(stop).collect::<anyhow::Result<Vec<_>>>()?;
        let blends: Vec<_> =
            stops.windows(2).map(|pair| Blend::between(pair[0], pair[1], self.space, self.hue)).collect();
        let color = |step: u32| {
            let place = f64::from(step) * blends.len() as f64 / f64::from(self.steps - 1);
            let index = (place as usize).min(blends.len() - 1);
            blends[index].at(place - index as f64)
        };
        Output::new().all((0..self.steps).map(color), &self.to)?;
        Ok(Status::Done)
    }
}
