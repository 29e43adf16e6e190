//! `tintwell pick`.

use super::output::{FORMAT_HELP, Output};
use super::{Status, complain};
use crate::color::Color;
use crate::desktop::eyedropper::{self, Average, Event, Outcome, Reading, Repeat, Request};
use crate::desktop::profiles::{self, ProfileChoice};
use crate::desktop::{alert, clipboard};
use crate::notation::Format;
use crate::state::Store;
use anyhow::{Context, bail};
use std::collections::BTreeSet;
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
        let (mut texts, mut printed) = (Vec::new(), Ok(()));
        let outcome = pick_and_save(request, |event| {
            match *event {
                Event::Picked { color, other_reading } => {
                    texts.push(self.to.write(color));
                    printed = Output::new().all([color], &self.to);
                    self.note_lost_gamut(color);
                    if let (Some(reading), Some(other)) = (hint_for, other_reading) {
                        self.hint_at(reading.other(), other);
                        hint_for = None;
                    }
                }
                Event::ReadingChosen(_) => hint_for = None,
                Event::Warning(_) => {}
            }
            // Once nobody reads the output, further clicks would be lost.
            if printed.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        // Neither a closed output nor a later failure may cost the copy.
        let copied = self.copy_all(&texts);
        if !has_finished(outcome)? {
            return Ok(Status::Failed);
        }
        copied.context("nothing was copied")?;
        alert::confirm(&format!("{} {}", if self.copy { "Copied" } else { "Picked" }, texts.join(", ")));
        printed?;
        Ok(Status::Done)
    }

    fn request(&self) -> Request {
        let repeat = if self.many { Repeat::UntilEnded } else { Repeat::WithShift };
        Request { average: self.average, format: self.to.clone(), repeat, ..remembered_request(self.profile.clone()) }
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
        if self.to.maps(color) {
            complain(format_args!("{color} lies outside sRGB, so the nearest color is printed; --to oklch keeps it"));
        }
    }

    fn copy_all(&self, texts: &[String]) -> Result<(), clipboard::CopyError> {
        if !self.copy || texts.is_empty() {
            return Ok(());
        }
        clipboard::copy(&texts.join("\n"))
    }
}

/// As the window would pick, unless `profile` says otherwise.
fn remembered_request(profile: Option<ProfileChoice>) -> Request {
    let settings = Store::of_user().peek_session().unwrap_or_default().settings;
    settings.pick_request(profile.as_ref(), profiles::system_converts())
}

/// Whether the user picked, or cancelled.
fn has_finished(outcome: Outcome) -> anyhow::Result<bool> {
    match outcome {
        Outcome::Finished => Ok(true),
        Outcome::Cancelled => Ok(false),
        Outcome::Unavailable(advice) => bail!(advice),
        Outcome::Failed(cause) => bail!("the pick failed: {cause}"),
    }
}

/// Returns what the user should be told.
pub fn add_to_recent(color: Color) -> Vec<String> {
    Store::of_user()
        .add_recent(color)
        .unwrap_or_else(|error| vec![format!("the color was not added to Recent: {error}")])
}

/// Picks, and saves each pick and each switch of reading on a thread, so that a slow folder does not hold up the loupe.
fn pick_and_save(request: Request, mut listener: impl FnMut(&Event) -> ControlFlow<()>) -> Outcome {
    let (sender, events) = std::sync::mpsc::channel();
    let save = |event| match event {
        Event::Picked { color, .. } => add_to_recent(color),
        Event::ReadingChosen(reading) => {
            let saved = Store::of_user().update_session(|session| session.settings.reading = reading);
            saved.unwrap_or_else(|error| vec![format!("the choice of reading was not saved: {error}")])
        }
        Event::Warning(warning) => vec![warning],
    };
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut said = BTreeSet::new();
            events.into_iter().flat_map(save).filter(|message| said.insert(message.clone())).for_each(complain);
        });
        eyedropper::pick(request, &mut move |event| {
            let flow = listener(&event);
            _ = sender.send(event);
            flow
        })
    })
}

/// The pick of `tintwell --pick`, or none for a cancel.
pub fn for_window(profile: Option<ProfileChoice>) -> anyhow::Result<Option<Color>> {
    let mut last = None;
    let outcome = pick_and_save(remembered_request(profile), |event| {
        if let Event::Picked { color, .. } = event {
            last = Some(*color);
        }
        ControlFlow::Continue(())
    });
    has_finished(outcome).map(|_| last)
}
