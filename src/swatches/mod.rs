//! Palettes, and the files that other programs keep them in.
//!
//! `detect` decides what a file is, and hands it to the one reader for that kind. Every reader fills a `Collector`,
//! which holds the limits and the notes. `format` is the table of what can be written.

mod aco;
mod archive;
mod ase;
mod binary;
mod channels;
mod collector;
mod detect;
mod error;
mod format;
mod gpl;
mod indexed;
mod jasc;
mod json;
mod krita;
mod list;
mod literal;
mod names;
mod procreate;
mod scan;
mod scope;
mod sheet;
mod stylesheet;
mod table;
mod write;
mod xml;

pub use collector::some_of;
pub use detect::readable_endings;
pub use error::{Fault, ReadError};
pub use format::FileFormat;
pub use names::{file_stem, full_name};
pub use scope::is_scope;
pub use sheet::is_palette_strip;
pub use stylesheet::{Bearing, Cascade};

use crate::color::{Color, Space};
use crate::notation;
use error::Cause;
use serde::{Deserialize, Serialize};
use std::io::{self, Read};
use std::path::Path;

const MAX_BYTES: usize = 32 << 20;
pub const MAX_SWATCHES: usize = 100_000;

/// A color in its own space, precision and alpha. The name may be empty.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swatch {
    pub name: String,
    pub color: Color,
}

/// A run of swatches. The name is empty for loose ones, and may come again later in the palette.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Group {
    pub name: String,
    pub swatches: Vec<Swatch>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette {
    pub name: String,
    pub groups: Vec<Group>,
}

impl Palette {
    /// The swatches of all groups, in order.
    pub fn swatches(&self) -> impl Iterator<Item = &Swatch> + Clone {
        self.groups.iter().flat_map(|group| &group.swatches)
    }
}

/// A palette that was read, and anything that its reader had to assume or leave out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Import {
    pub palette: Palette,
    /// Each is a clause, with no capital or full stop.
    pub notes: Vec<String>,
    /// The colors that a stylesheet's themes give to variables which they do not declare. They are not in `palette`.
    pub implied: Vec<Group>,
}

impl Import {
    /// For the window, which judges and copies each theme as a page would show it.
    #[must_use]
    pub fn with_implied(mut self) -> Self {
        self.note_implied("were added to that theme");
        self.palette.groups.append(&mut self.implied);
        self
    }

    /// For the commands, which give one color for each declaration.
    #[must_use]
    pub fn without_implied(mut self) -> Self {
        self.note_implied("have only their default color here");
        self.implied.clear();
        self
    }

    fn note_implied(&mut self, outcome: &str) {
        let names = self.implied.iter().flat_map(|group| &group.swatches).map(|swatch| swatch.name.as_str());
        if let Some(names) = some_of(names) {
            self.notes.push(format!("variables that a theme changes through var() {outcome}: {names}"));
        }
    }
}

/// Reads a palette file. One without a name of its own takes the file's.
pub fn open(path: &Path) -> Result<Import, ReadError> {
    // An Xcode color set is a folder that bears the name, with one file in it.
    let is_color_set = |path: &&Path| path.extension().is_some_and(|ending| ending == "colorset") && path.is_dir();
    let file = if is_color_set(&path) { &path.join("Contents.json") } else { path };
    let named_by = file.parent().filter(is_color_set).unwrap_or(file);

    let fail = |fault| ReadError { path: path.to_owned(), fault };
    let bytes = std::fs::File::open(file).and_then(read_to_limit).map_err(|error| fail(Cause::Io(error).into()))?;
    let ending = file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let mut import = parse(&bytes, &ending).map_err(fail)?;
    if import.palette.name.is_empty() {
        import.palette.name = named_by.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    }
    Ok(import)
}

/// Stops one byte past the limit, so that the caller can tell.
fn read_to_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The content decides the format. `ending`, the file's extension in lower case, settles what that leaves open.
pub fn parse(bytes: &[u8], ending: &str) -> Result<Import, Fault> {
    if bytes.len() > MAX_BYTES {
        return Err(Cause::TooLarge.into());
    }
    detect::read(bytes, ending)
}

/// What the text would give as a file, or `None` if it is one color or plainly no palette.
pub fn pasted(text: &str) -> Option<Result<Import, Fault>> {
    let has_lines = text.trim().contains(['\n', '\r']);
    let alone = notation::read(text).ok().map(|reading| reading.color.to_rgba8());
    let is_one_color = alone.is_some();
    let result = parse(text.as_bytes(), "");
    let is_palette = match &result {
        Ok(import) if import.palette.swatches().nth(1).is_some() => true,
        // The reader of a file knows more about XML than the reader of one color does.
        Ok(import) if text.trim_start().starts_with('<') => {
            import.palette.swatches().any(|swatch| Some(swatch.color.to_rgba8()) != alone)
        }
        Ok(_) => has_lines && !is_one_color,
        Err(fault) => fault.is_over_limit() || (has_lines && !is_one_color && !fault.is_no_palette()),
    };
    is_palette.then_some(result)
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
