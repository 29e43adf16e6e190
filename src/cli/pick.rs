//! `tintwell pick`.

use super::output::{FORMAT_HELP, Output};
use super::{Status, complain};
use crate::desktop::{Average, Outcome, Request, clipboard, eyedropper};
use crate::notation::Format;
use anyhow::{Context, bail};

#[derive(clap::Args)]
pub struct Pick {
    #[arg(long, value_name = "FORMAT", default_value = "hex", help = FORMAT_HELP)]
    to: Format,
    /// Also leave the text on the clipboard
    #[arg(long)]
    copy: bool,
    /// Average a square of 1, 3, 5 or 9 pixels a side, in linear light
    #[arg(long, value_name = "N", default_value = "1")]
    average: Average,
}

impl Pick {
    pub fn run(self) -> anyhow::Result<Status> {
        if let Some(reason) = eyedropper::single_pixel_reason().filter(|_| self.average.side() > 1) {
            complain(format_args!("{reason}; --average has no effect"));
        }
        let color = match eyedropper::pick(Request { average: self.average, window: None }, &|_| {}) {
            Outcome::Picked(color) => color,
            Outcome::Cancelled => return Ok(Status::Failed),
            Outcome::Unavailable(advice) => bail!(advice),
            Outcome::Failed(cause) => bail!("the pick failed: {cause}"),
        };
        // Neither a closed output nor a failed copy may cost the other.
        let copied = if self.copy { clipboard::copy(&self.to.write(color)) } else { Ok(()) };
        let printed = Output::new().all([color], &self.to);
        copied.context("nothing was copied")?;
        printed?;
        Ok(Status::Done)
    }
}
