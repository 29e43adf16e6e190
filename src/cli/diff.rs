//! `tintwell diff`.

use super::{Status, color, complain};
use crate::color::difference;
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Diff {
    /// One color
    a: String,
    /// The other color
    b: String,
    /// Print a JSON object, at full precision
    #[arg(long)]
    json: bool,
}

impl Diff {
    pub fn run(self) -> anyhow::Result<Status> {
        let (a, b) = (color("A", &self.a)?, color("B", &self.b)?);
        let (de_2000, de_ok) = (a.delta_e_2000(b), a.delta_e_ok(b));
        if a.alpha() != b.alpha() {
            complain("the alphas differ, which ΔE does not count");
        }
        if self.json {
            writeln!(io::stdout(), "{}", serde_json::json!({ "de2000": de_2000, "deOk": de_ok }))?;
        } else {
            writeln!(io::stdout(), "ΔE2000  {de_2000:.4}  {}\nΔEOK    {de_ok:.4}", difference::in_words(de_2000))?;
        }
        Ok(Status::Done)
    }
}
