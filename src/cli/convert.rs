//! `tintwell convert`.

use super::output::{FORMAT_HELP, Output};
use super::{Status, complain};
use crate::color::{Color, Space};
use crate::files::Lines;
use crate::notation::{self, Format, ParseError, Reading, write};
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Convert {
    /// Colors in any notation. With none, each line of standard input is one
    #[arg(value_name = "COLOR")]
    colors: Vec<String>,
    #[arg(long, value_name = "FORMAT", help = format!("{FORMAT_HELP} [default: every space]"))]
    to: Option<Format>,
    /// Print one JSON object a line, at full precision
    #[arg(long)]
    json: bool,
}

impl Convert {
    pub fn run(self) -> anyhow::Result<Status> {
        let is_number = |text: &String| text.trim_end_matches(',').parse::<u8>().is_ok();
        anyhow::ensure!(
            self.colors.len() < 3 || !self.colors.iter().all(is_number),
            "these look like the channels of one color; put them in quotes together"
        );
        let mut output = Output::new();
        let status = if self.colors.is_empty() { self.stream(&mut output)? } else { self.arguments(&mut output)? };
        output.out.flush()?;
        Ok(status)
    }

    fn arguments(&self, output: &mut Output) -> io::Result<Status> {
        let mut status = Status::Done;
        let is_table = self.to.is_none() && !self.json;
        for (index, text) in self.colors.iter().enumerate() {
            let subject = if self.colors.len() > 1 { format!("color {}: ", index + 1) } else { String::new() };
            match notation::read(text) {
                Ok(Reading { color, note, .. }) => {
                    if is_table && index > 0 {
                        writeln!(output.out)?;
                    }
                    if is_table {
                        table(output, color)?
                    } else {
                        self.print(output, color)?
                    }
                    if let Some(note) = note {
                        output.out.flush()?;
                        complain(format_args!("{subject}{note}"));
                    }
                }
                Err(error) => {
                    // With several colors, an empty line keeps the answers in step with them.
                    if self.json || (self.colors.len() > 1 && !is_table) {
                        self.print_error(output, &error)?;
                    }
                    output.out.flush()?;
                    complain(format_args!("{subject}{error}"));
                    status = Status::Failed;
                }
            }
        }
        Ok(status)
    }

    fn stream(&self, output: &mut Output) -> io::Result<Status> {
        let (mut status, mut number) = (Status::Done, 0_u64);
        Lines::new(io::stdin().lock(), notation::MAX_BYTES).for_each(|line| {
            let Some(line) = line else { return output.out.flush() };
            number += 1;
            if line.len() <= notation::MAX_BYTES && line.trim().is_empty() {
                return writeln!(output.out);
            }
            match line.parse() {
                Ok(color) => self.print(output, color),
                Err(error) => {
                    status = Status::Failed;
                    complain(format_args!("line {number}: {error}"));
                    self.print_error(output, &error)
                }
            }
        })?;
        Ok(status)
    }

    fn print(&self, output: &mut Output, color: Color) -> io::Result<()> {
        match &self.to {
            format if self.json => output.json_color(color, format.as_ref(), None),
            Some(format) => output.line(color, &format.write(color)),
            None => output.line(color, &every_space(color).map(|(_, text)| text).collect::<Vec<_>>().join("\t")),
        }
    }

    fn print_error(&self, output: &mut Output, error: &ParseError) -> io::Result<()> {
        if self.json { output.json(&serde_json::json!({ "error": error.to_string() })) } else { writeln!(output.out) }
    }
}

fn every_space(color: Color) -> impl Iterator<Item = (&'static str, String)> {
    let spaces = Space::ALL.iter().map(move |&space| (space.id(), write::text(color, space)));
    [("hex", color.hex().to_string())].into_iter().chain(spaces)
}

fn table(output: &mut Output, color: Color) -> io::Result<()> {
    every_space(color).try_for_each(|(id, text)| output.line(color, &format!("{id:<13} {text}")))
}
