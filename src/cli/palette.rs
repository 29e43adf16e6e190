//! `tintwell palette`.

use super::output::{FORMAT_HELP, JsonLine, Output};
use super::{Force, Status, complain};
use crate::notation::Format;
use crate::swatches::{self, FileFormat, Palette};
use anyhow::{Context, ensure};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Subcommand)]
pub enum PaletteCommand {
    /// Print the colors of a palette file, one a line
    Show {
        /// A palette in any format that Tintwell reads
        file: PathBuf,
        #[arg(long, value_name = "FORMAT", help = format!("{FORMAT_HELP} [default: hex]"))]
        to: Option<Format>,
        /// Print one JSON object a line, with its name and group
        #[arg(long)]
        json: bool,
    },
    /// Write a palette file in another format
    Convert {
        /// A palette in any format that Tintwell reads
        #[arg(value_name = "IN")]
        input: PathBuf,
        /// Its extension chooses the format. `-` is standard output, and needs --format
        out: PathBuf,
        /// The format to write, whatever the extension
        #[arg(long)]
        format: Option<FileFormat>,
        #[command(flatten)]
        force: Force,
    },
    /// Print the dominant colors of a picture, the most common first
    Extract(super::extract::Extract),
}

#[derive(serde::Serialize)]
struct JsonSwatch<'a> {
    #[serde(flatten)]
    color: JsonLine<'a>,
    /// Empty for a loose swatch.
    group: &'a str,
}

pub(super) fn open(path: &Path) -> anyhow::Result<Palette> {
    let import = swatches::open(path)?.without_implied();
    import.notes.iter().for_each(|note| complain(format_args!("{}: {note}", path.display())));
    Ok(import.palette)
}

impl PaletteCommand {
    pub fn run(self) -> anyhow::Result<Status> {
        let mut output = Output::new();
        match self {
            Self::Show { file, to, json: false } => {
                output.all(open(&file)?.swatches().map(|swatch| swatch.color), &to.unwrap_or_default())?
            }
            Self::Show { file, to, json: true } => {
                for group in open(&file)?.groups {
                    for swatch in &group.swatches {
                        let color = JsonLine::new(swatch.color, to.as_ref(), Some(&swatch.name));
                        output.json(&JsonSwatch { color, group: &group.name })?;
                    }
                }
                output.out.flush()?;
            }
            Self::Convert { input, out, format, .. } if out == Path::new("-") => {
                let format = format.context("standard output has no extension to choose a format; add --format")?;
                let is_safe = format.is_text() || !io::stdout().is_terminal();
                ensure!(is_safe, "{} is not text; redirect it to a file or a pipe", format.label());
                let losses = format.write(&open(&input)?, &mut output.out)?;
                output.out.flush()?;
                losses.into_iter().for_each(complain);
            }
            Self::Convert { input, out, format, force } => {
                let endings = || FileFormat::ALL.map(|format| format.endings()[0]).join(", .");
                let format = format.or_else(|| FileFormat::of_path(&out));
                let format = format.with_context(|| {
                    format!("{} names no palette format; end it in .{}, or add --format", out.display(), endings())
                })?;
                for loss in format.save(&open(&input)?, &out, force.existing())? {
                    complain(format_args!("{}: {loss}", out.display()));
                }
            }
            Self::Extract(command) => return command.run(),
        }
        Ok(Status::Done)
    }
}
