//! Standard output, with swatches only on a terminal.

use crate::color::Color;
use crate::desktop::console;
use crate::notation::Format;
use crate::notation::json::JsonColor;
use serde::Serialize;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};

pub const FORMAT_HELP: &str =
    "hex, a space's id, a code format such as glsl or unity, or a template such as '{srgb.r:255}'";

pub struct Output {
    pub out: BufWriter<StdoutLock<'static>>,
    shows_swatches: bool,
}

/// A color as `--json` prints it.
#[derive(Serialize)]
pub struct JsonLine<'a> {
    #[serde(flatten)]
    color: JsonColor,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
}

impl<'a> JsonLine<'a> {
    /// In the format's space, or else in the color's own with the format's text beside it.
    pub fn new(color: Color, format: Option<&Format>, name: Option<&'a str>) -> Self {
        let space = format.and_then(Format::space);
        let text = format.filter(|_| space.is_none()).map(|format| format.write(color));
        Self { color: JsonColor::new(color, space.unwrap_or(color.space())), text, name }
    }
}

impl Output {
    pub fn new() -> Self {
        let is_wanted = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let shows_swatches = is_wanted && io::stdout().is_terminal() && console::shows_escapes();
        Self { out: BufWriter::with_capacity(1 << 16, io::stdout().lock()), shows_swatches }
    }

    /// A line about a color.
    pub fn line(&mut self, color: Color, text: &str) -> io::Result<()> {
        if self.shows_swatches {
            let [r, g, b, _] = color.to_rgba8();
            write!(self.out, "\x1b[48;2;{r};{g};{b}m    \x1b[0m ")?;
        }
        self.out.write_all(text.as_bytes())?;
        self.out.write_all(b"\n")
    }

    /// A line for each color, and the end of the output.
    pub fn all(mut self, colors: impl IntoIterator<Item = Color>, format: &Format) -> io::Result<()> {
        colors.into_iter().try_for_each(|color| self.line(color, &format.write(color)))?;
        self.out.flush()
    }

    pub fn json(&mut self, value: &impl Serialize) -> io::Result<()> {
        serde_json::to_writer(&mut self.out, value)?;
        self.out.write_all(b"\n")
    }

    pub fn json_color(&mut self, color: Color, format: Option<&Format>, name: Option<&str>) -> io::Result<()> {
        self.json(&JsonLine::new(color, format, name))
    }
}
