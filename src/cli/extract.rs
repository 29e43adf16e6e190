//! `tintwell palette extract`.

use super::output::{FORMAT_HELP, Output};
use super::{Status, adjust};
use crate::notation::Format;
use crate::notation::json::JsonColor;
use crate::picture::Adjustment;
use crate::picture::dominant::{Cluster, Histogram, USUAL_COUNT};
use anyhow::ensure;
use serde::Serialize;
use std::io::Write;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Extract {
    #[arg(help = adjust::PICTURE_HELP)]
    image: PathBuf,
    /// At most how many colors
    #[arg(long, value_name = "N", default_value_t = USUAL_COUNT, value_parser = clap::value_parser!(u16).range(1..=256))]
    count: u16,
    #[arg(long, value_name = "FORMAT", help = format!("{FORMAT_HELP} [default: hex]"))]
    to: Option<Format>,
    /// Print one JSON object a line, with its share of the picture from 0 to 1
    #[arg(long)]
    json: bool,
}

/// A color as other commands' `--json` prints it, with its share.
#[derive(Serialize)]
struct JsonLine {
    #[serde(flatten)]
    color: JsonColor,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    share: f64,
}

impl Extract {
    pub fn run(self) -> anyhow::Result<Status> {
        let clusters = Histogram::of(&adjust::open(&self.image)?).dominant(self.count, &Adjustment::default());
        ensure!(!clusters.is_empty(), "{}: every pixel is transparent", self.image.display());
        let mut output = Output::new();
        if self.json {
            let space = self.to.as_ref().and_then(Format::space);
            for Cluster { color, share } in clusters {
                let text = self.to.as_ref().filter(|_| space.is_none()).map(|format| format.write(color));
                output.json(&JsonLine { color: JsonColor::new(color, space.unwrap_or(color.space())), text, share })?;
            }
            output.out.flush()?;
        } else {
            output.all(clusters.iter().map(|cluster| cluster.color), &self.to.unwrap_or_default())?;
        }
        Ok(Status::Done)
    }
}
