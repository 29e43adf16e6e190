//! Palettes, and the files that other programs keep them in.

mod aco;
mod ase;
mod binary;
mod css;
mod error;
mod format;
mod gpl;
mod jasc;
mod list;
mod names;
mod sheet;
mod tokens;

pub use error::{Fault, ReadError};
pub use format::FileFormat;
pub use list::pasted;
pub use names::file_stem;

use crate::color::{Color, Space};
use crate::files;
use error::Cause;
use serde::{Deserialize, Serialize};
use std::io::Read;
use std::path::Path;

const MAX_BYTES: u64 = 32 << 20;
pub const MAX_SWATCHES: usize = 100_000;

/// A color in its own space, precision and alpha. The name may be empty.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swatch {
    pub name: String,
    pub color: Color,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette {
    pub name: String,
    pub swatches: Vec<Swatch>,
}

/// A palette that was read, and anything that its reader had to assume or leave out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Import {
    pub palette: Palette,
    pub note: Option<String>,
}

impl Import {
    fn push(&mut self, name: impl Into<String>, color: Color) -> Result<(), Cause> {
        if self.palette.swatches.len() == MAX_SWATCHES {
            return Err(Cause::TooMany);
        }
        self.palette.swatches.push(Swatch { name: name.into(), color });
        Ok(())
    }
}

/// Reads a palette file. One without a name of its own takes the file's.
pub fn open(path: &Path) -> Result<Import, ReadError> {
    let fail = |fault| ReadError { path: path.to_owned(), fault };
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes));
    read.map_err(|error| fail(Cause::Io(error).into()))?;
    let mut import = parse(&bytes, FileFormat::of_path(path)).map_err(fail)?;
    if import.palette.name.is_empty() {
        import.palette.name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    }
    Ok(import)
}

/// The content decides the format. `hint`, from the extension, only settles what it leaves open.
pub fn parse(bytes: &[u8], hint: Option<FileFormat>) -> Result<Import, Fault> {
    match bytes {
        _ if bytes.len() as u64 > MAX_BYTES => Err(Cause::TooLarge.into()),
        [b'A', b'S', b'E', b'F', ..] => ase::read(bytes),
        [0, 1 | 2, ..] => aco::read(bytes),
        _ => {
            let text = files::decode(bytes);
            let start = text.trim_start();
            let starts_with =
                |header: &str| start.get(..header.len()).is_some_and(|start| start.eq_ignore_ascii_case(header));
            if text.contains('\0') {
                Err(Cause::Unknown.into())
            } else if starts_with(gpl::HEADER) {
                gpl::read(&text)
            } else if starts_with(jasc::HEADER) {
                jasc::read(&text)
            } else if tokens::is_json(&text, hint) {
                tokens::read(&text)
            } else if css::is_stylesheet(&text) {
                css::read(&text)
            } else {
                list::read(&text, hint)
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Hue,
    Lightness,
    Name,
}

impl Order {
    /// A key that sorts swatches this way. By hue, greys come last, from light to dark.
    pub fn key(self, swatch: &Swatch) -> (bool, i64, Vec<(String, u64)>) {
        let [lightness, chroma, hue] = swatch.color.to_vec3(Space::Oklch);
        let fine = |value: f64| (value * 1e9) as i64;
        match self {
            Self::Hue if chroma >= 0.01 => (false, fine(hue), Vec::new()),
            Self::Hue | Self::Lightness => (true, -fine(lightness), Vec::new()),
            Self::Name => (swatch.name.is_empty(), 0, names::natural_key(&swatch.name)),
        }
    }
}

#[cfg(test)]
mod tests;
