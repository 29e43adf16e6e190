//! `tintwell edit`.

use super::{Status, complain, pick};
use crate::desktop::profiles::ProfileChoice;
use crate::notation::{Format, Restater};
use crate::ui::{Answer, window};
use anyhow::Context;
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Edit {
    /// The color to start from, in any notation; - reads it from standard input and adds no line end
    color: String,
    /// Print in this space, format or template, not in the notation that was given
    #[arg(long, value_name = "FORMAT")]
    to: Option<Format>,
    #[arg(long, value_name = "PROFILE", help = super::open::PROFILE_HELP)]
    profile: Option<ProfileChoice>,
}

impl Edit {
    pub fn run(self) -> anyhow::Result<Status> {
        let is_filter = self.color == "-";
        let given = if is_filter { io::read_to_string(io::stdin()).context("standard input")? } else { self.color };
        let model = Restater::new(&given).context("COLOR")?.in_format(self.to);
        let Answer::Accepted(color) = window::edit(model.clone(), self.profile)? else { return Ok(Status::Failed) };
        let (text, caveat) = model.write(color);
        write!(io::stdout(), "{text}{}", if is_filter { "" } else { "\n" })?;
        io::stdout().flush()?;
        let problems = if color == model.color() { Vec::new() } else { pick::add_to_recent(color) };
        // An editor would take a message for part of the color, and the dialog has shown the caveat.
        if !is_filter {
            problems.into_iter().chain(caveat.map(|caveat| caveat.to_string())).for_each(complain);
        }
        Ok(Status::Done)
    }
}
