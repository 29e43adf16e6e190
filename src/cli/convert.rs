//! `tintwell convert`.

use super::output::{FORMAT_HELP, JsonLine, Output};
use super::{Status, complain};
use crate::color::{Color, Space};
use crate::files::Lines;
use crate::notation::{self, Format, ParseError, Reading, write};
use rayon::prelude::*;
use std::io::{self, Write};

/// Fewer are not worth handing to another thread.
const LINES_A_TASK: usize = 256;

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
                        self.print(output, color, &self.text(color))?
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

    /// Answers all the lines that have come in, whenever reading more may have to wait.
    fn stream(&self, output: &mut Output) -> io::Result<Status> {
        let (mut status, mut number, mut lines) = (Status::Done, 0_u64, Vec::new());
        let mut answer_all = |lines: &mut Vec<String>| {
            let answers: Vec<_> =
                lines.par_drain(..).with_min_len(LINES_A_TASK).map(|line| self.answer(&line)).collect();
            for answer in answers {
                number += 1;
                match answer {
                    None => writeln!(output.out)?,
                    Some(Ok((color, text))) => self.print(output, color, &text)?,
                    Some(Err(error)) => {
                        status = Status::Failed;
                        complain(format_args!("line {number}: {error}"));
                        self.print_error(output, &error)?;
                    }
                }
            }
            output.out.flush()
        };
        Lines::new(io::stdin().lock(), notation::MAX_BYTES).for_each(|line| match line {
            Some(line) => {
                lines.push(line.to_owned());
                Ok(())
            }
            None => answer_all(&mut lines),
        })?;
        answer_all(&mut lines)?;
        Ok(status)
    }

    /// A blank line has none.
    fn answer(&self, line: &str) -> Option<Result<(Color, String), ParseError>> {
        let is_blank = line.len() <= notation::MAX_BYTES && line.trim().is_empty();
        (!is_blank).then(|| line.parse().map(|color| (color, self.text(color))))
    }

    fn text(&self, color: Color) -> String {
        match &self.to {
            format if self.json => {
                serde_json::to_string(&JsonLine::new(color, format.as_ref(), None)).expect("its keys are strings")
            }
            Some(format) => format.write(color),
            None => every_space(color).map(|(_, text)| text).collect::<Vec<_>>().join("\t"),
        }
    }

    fn print(&self, output: &mut Output, color: Color, text: &str) -> io::Result<()> {
        if self.json { writeln!(output.out, "{text}") } else { output.line(color, text) }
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
