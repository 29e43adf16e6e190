//! `tintwell name`.

use super::output::Output;
use super::{Status, color};
use crate::color::Color;
use crate::notation::names::{self, Nearest};
use crate::notation::{describe, tailwind};
use crate::swatches::full_name;
use anyhow::Context;
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Name {
    /// A color in any notation
    color: String,
    /// Where to find the nearest name: css, tailwind or a palette file [default: both lists, or css with --json]
    #[arg(long = "in", value_name = "css|tailwind|FILE")]
    list: Option<PathBuf>,
    /// Print a JSON object, at full precision
    #[arg(long)]
    json: bool,
}

/// The nearest color of one list.
struct Match {
    name: String,
    color: Color,
    delta_e_2000: f64,
}

impl From<Nearest> for Match {
    fn from(Nearest { name, color, delta_e_2000, .. }: Nearest) -> Self {
        Self { name: name.to_owned(), color, delta_e_2000 }
    }
}

fn nearest_in(list: &Path, color: Color) -> anyhow::Result<Match> {
    if list.as_os_str().eq_ignore_ascii_case("css") {
        return Ok(names::nearest(color).into());
    }
    if list.as_os_str().eq_ignore_ascii_case("tailwind") {
        return Ok(tailwind::nearest(color).into());
    }
    let palette = super::palette::open(list).context("--in takes css, tailwind or a palette file")?;
    let swatches = palette.groups.iter().flat_map(|group| group.swatches.iter().map(move |swatch| (group, swatch)));
    let distances = swatches.map(|(group, swatch)| (group, swatch, color.delta_e_2000(swatch.color)));
    let nearest = distances.min_by(|a, b| a.2.total_cmp(&b.2));
    let (group, swatch, delta_e_2000) = nearest.with_context(|| format!("{} has no colors", list.display()))?;
    let name = if swatch.name.is_empty() { group.name.clone() } else { full_name(&group.name, &swatch.name) };
    Ok(Match { name, color: swatch.color, delta_e_2000 })
}

impl Name {
    pub fn run(self) -> anyhow::Result<Status> {
        let color = color("COLOR", &self.color)?;
        let matches = match &self.list {
            Some(list) => vec![nearest_in(list, color)?],
            None => vec![names::nearest(color).into(), tailwind::nearest(color).into()],
        };
        let (mut output, description) = (Output::new(), describe::in_words(color));
        if self.json {
            let Match { name, color, delta_e_2000 } = &matches[0];
            let hex = color.hex().to_string();
            output.json(
                &serde_json::json!({ "description": description, "name": name, "hex": hex, "de2000": delta_e_2000 }),
            )?;
        } else {
            output.line(color, &description)?;
            for Match { name, color, delta_e_2000 } in matches {
                // A name from a file must not reach the terminal with control characters.
                let name = name.replace(char::is_control, " ");
                output.line(color, format!("{}  ΔE2000 {delta_e_2000:5.2}  {name}", color.hex()).trim_end())?;
            }
        }
        output.out.flush()?;
        Ok(Status::Done)
    }
}
