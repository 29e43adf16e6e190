//! `tintwell pick`.

use super::output::{FORMAT_HELP, Output};
use super::{Status, complain};
use crate::color::Color;
use crate::desktop::clipboard;
use crate::desktop::eyedropper::{self, Average, Event, Outcome, Reading, Repeat, Request};
use crate::desktop::profiles::ProfileChoice;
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
    /// auto or an ICC file, to convert from the monitor's profile; none, for the raw pixel
    #[arg(long, value_name = "PROFILE")]
    profile: Option<ProfileChoice>,
}

impl Pick {
    pub fn run(self) -> anyhow::Result<Status> {
        if self.average.side() > 1
            && let Some(reason) = eyedropper::single_pixel_reason()
        {
            complain(format_args!("{reason}; --average has no effect"));
        }
        let request = self.request();
        // Whoever has chosen a reading, by flag or by key, needs no hint.
        let mut hint_for = self.profile.is_none().then_some(request.reading);
        let (mut picks, mut printed) = (Vec::new(), Ok(()));
        let outcome = eyedropper::pick_with_events(request, &mut |event| {
            match event {
                Event::Picked { color, other_reading } => {
                    picks.push(color);
                    printed = Output::new().all([color], &self.to);
                    self.note_lost_gamut(color);
                    if let (Some(reading), Some(other)) = (hint_for, other_reading) {
                        self.hint_at(reading.other(), other);
                        hint_for = None;
                    }
                }
                Event::ReadingChosen(_) => hint_for = None,
                Event::Warning(warning) => complain(warning),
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

    fn request(&self) -> Request {
        let (profile, reading) = match &self.profile {
            None => (ProfileChoice::default(), Reading::default()),
            Some(ProfileChoice::None) => (ProfileChoice::None, Reading::Raw),
            Some(choice) => (choice.clone(), Reading::Converted),
        };
        let repeat = if self.many { Repeat::UntilEnded } else { Repeat::WithShift };
        Request { average: self.average, format: self.to.clone(), repeat, profile, reading }
    }

    /// Tells of the reading that was not picked.
    fn hint_at(&self, reading: Reading, color: Color) {
        let (kind, flag) = match reading {
            Reading::Raw => ("does not manage color", "none"),
            Reading::Converted => ("manages color, such as a browser", "auto"),
        };
        let text = self.to.write(color);
        complain(format_args!(
            "this monitor has a color profile; in a program that {kind}, this pixel is {text} \
             (press Tab in the loupe, or use --profile {flag})"
        ));
    }

    fn note_lost_gamut(&self, color: Color) {
        if !color.in_srgb() && self.to.write(color) == self.to.write(color.mapped()) {
            complain(format_args!("{color} lies outside sRGB, so the nearest color is printed; --to oklch keeps it"));
        }
    }

    fn copy_all(&self, picks: &[Color]) -> Result<(), clipboard::CopyError> {
        if !self.copy || picks.is_empty() {
            return Ok(());
        }
        let lines: Vec<_> = picks.iter().map(|&color| self.to.write(color)).collect();
        clipboard::copy(&lines.join("\n"))
    }
}
