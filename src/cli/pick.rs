//! `tintwell pick`.

use super::output::{FORMAT_HELP, Output};
use super::{Status, complain};
use crate::color::Color;
use crate::desktop::clipboard;
use crate::desktop::eyedropper::{self, Average, Event, Outcome, Repeat, Request};
use crate::notation::Format;
use anyhow::{Context, bail};
use std::ops::ControlFlow;

#[derive(clap::Args)]
pub struct Pick {
    #[arg(long, value_name = "FORMAT", default_value = "hex", help = FORMAT_HELP)]
    to: Format,
    /// Also leave the text on the clipboard, a line for each pick
    #[arg(long)]
    copy: bool,
    /// Average a square of 1, 3, 5 or 9 pixels a side, in linear light
    #[arg(long, value_name = "N", default_value = "1")]
    average: Average,
    /// Print each click at once, until Escape, Enter or a right click
    #[arg(long)]
    many: bool,
}

impl Pick {
    pub fn run(self) -> anyhow::Result<Status> {
        if self.average.side() > 1
            && let Some(reason) = eyedropper::single_pixel_reason()
        {
            complain(format_args!("{reason}; --average has no effect"));
        }
        let repeat = if self.many { Repeat::UntilEnded } else { Repeat::WithShift };
        let request = Request { average: self.average, format: self.to.clone(), repeat };
        let (mut picks, mut printed) = (Vec::new(), Ok(()));
        let outcome = eyedropper::pick_with_events(request, &mut |event| {
            match event {
                Event::Picked(color) => {
                    picks.push(color);
                    printed = Output::new().all([color], &self.to);
                }
            }
            // Once nobody reads the output, further clicks would be lost.
            if printed.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        // Neither a closed output nor a later failure may cost the copy.
        let copied = self.copy_all(&picks);
        match outcome {
            Outcome::Finished => {}
            Outcome::Cancelled => return Ok(Status::Failed),
            Outcome::Unavailable(advice) => bail!(advice),
            Outcome::Failed(cause) => bail!("the pick failed: {cause}"),
        }
        copied.context("nothing was copied")?;
        printed?;
        Ok(Status::Done)
    }

    fn copy_all(&self, picks: &[Color]) -> Result<(), clipboard::CopyError> {
        if !self.copy || picks.is_empty() {
            return Ok(());
        }
        let lines: Vec<_> = picks.iter().map(|&color| self.to.write(color)).collect();
        clipboard::copy(&lines.join("\n"))
    }
}
