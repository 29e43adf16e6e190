//! `tintwell contrast`.

use super::{Status, color};
use crate::color::contrast::{AA, AA_LARGE, AAA, Pair};
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Contrast {
    /// The color of the text
    text: String,
    /// The color behind it. A translucent one lies on white
    background: String,
    /// Print a JSON object, at full precision
    #[arg(long)]
    json: bool,
}

impl Contrast {
    pub fn run(self) -> anyhow::Result<Status> {
        let ratio =
            Pair { text: color("TEXT", &self.text)?, background: color("BACKGROUND", &self.background)? }.ratio();
        let [aa, aa_large, aaa] = [AA, AA_LARGE, AAA].map(|least| ratio.0 >= least);
        if self.json {
            writeln!(
                io::stdout(),
                "{}",
                serde_json::json!({ "ratio": ratio.0, "aa": aa, "aaLarge": aa_large, "aaa": aaa })
            )?;
        } else {
            let [aa, aa_large, aaa] = [aa, aa_large, aaa].map(|passes| if passes { "pass" } else { "fail" });
            writeln!(io::stdout(), "ratio     {ratio}:1\nAA large  {aa_large}\nAA        {aa}\nAAA       {aaa}")?;
        }
        Ok(Status::Done)
    }
}
