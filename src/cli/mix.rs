//! `tintwell mix`.

use super::Status;
use super::output::{FORMAT_HELP, Output};
use crate::color::Space;
use crate::color::mix::{Blend, HueWay, Partial};
use crate::notation::{self, Format, Reading};
use anyhow::Context;

#[derive(clap::Args)]
pub struct Mix {
    /// The first color
    a: String,
    /// The last color
    b: String,
    /// The space to blend in
    #[arg(long = "in", value_name = "SPACE", default_value = "oklab")]
    space: Space,
    /// How many colors to print, both ends included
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
        let end = |argument, text| {
            notation::read(text).map(|Reading { color, missing, .. }| Partial { color, missing }).context(argument)
        };
        let blend = Blend::between(end("A", &self.a)?, end("B", &self.b)?, self.space, self.hue);
        Output::new().all(blend.steps(self.steps as usize), &self.to)?;
        Ok(Status::Done)
    }
}
