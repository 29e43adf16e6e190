//! `tintwell shader`.

use super::{Status, adjust};
use crate::color::Space;
use crate::color::space::Family;
use crate::gpu::export::{self, Language};
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Shader {
    /// The shading language
    #[arg(long)]
    lang: Language,
    /// Spaces whose conversions to print [default: the hue family, unless an adjustment is given]
    #[arg(value_name = "SPACE")]
    spaces: Vec<Space>,
    #[command(flatten, next_help_heading = "An adjustment, printed as the function `adjust`")]
    flags: adjust::Flags,
}

impl Shader {
    pub fn run(mut self) -> anyhow::Result<Status> {
        let adjustment = self.flags.is_any_given().then(|| self.flags.adjustment()).transpose()?;
        if self.spaces.is_empty() && adjustment.is_none() {
            self.spaces = Space::ALL.iter().copied().filter(|space| space.def().family == Family::Hue).collect();
        }
        io::stdout().write_all(export::functions(self.lang, &self.spaces, adjustment.as_ref())?.as_bytes())?;
        Ok(Status::Done)
    }
}
