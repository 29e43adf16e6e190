//! `tintwell [COLOR | FILE]`.

use super::{Status, pick};
use crate::desktop::console;
use crate::desktop::profiles::ProfileChoice;
use crate::notation;
use crate::ui::{Opening, window};
use anyhow::Context;
use std::ffi::{OsStr, OsString};
use std::path::Path;

pub const PROFILE_HELP: &str = "The monitor's profile for this run: auto, none, or an ICC file";

#[derive(clap::Args)]
pub struct Open {
    /// A color in any notation, a picture or a palette file to open
    #[arg(value_name = "COLOR|FILE")]
    what: Option<OsString>,
    /// Pick a color from the screen first, and open the window on it
    #[arg(long, conflicts_with = "what")]
    pick: bool,
    #[arg(long, value_name = "PROFILE", help = PROFILE_HELP)]
    profile: Option<ProfileChoice>,
}

impl Open {
    pub fn run(self) -> anyhow::Result<Status> {
        let mut first = self.what.as_deref().map(opening).transpose()?;
        console::leave_terminal().context("cannot start the window")?;
        if self.pick {
            let Some(color) = pick::for_window(self.profile.clone())? else { return Ok(Status::Failed) };
            first = Some(Opening::Color(notation::Reading::plain(color)));
        }
        window::open(first, self.profile)?;
        Ok(Status::Done)
    }
}

fn opening(argument: &OsStr) -> anyhow::Result<Opening> {
    let (path, text) = (Path::new(argument), argument.to_string_lossy());
    if path.is_file() {
        return Ok(Opening::File(path.to_owned()));
    }
    let looks_like_file =
        text.contains(['/', '\\', '.']) && !text.contains(['(', ',']) && text.contains(char::is_alphabetic);
    let neither = || format!("{text:?} is neither a command, a file nor a color");
    match notation::read(&text) {
        Err(_) if looks_like_file => anyhow::bail!("{}: there is no such file", path.display()),
        reading => reading.map(Opening::Color).with_context(neither),
    }
}
