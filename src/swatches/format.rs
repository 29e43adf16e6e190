//! The table of palette file formats, and what each cannot hold.

use super::{Palette, aco, ase, css, gpl, jasc, list, names, sheet, tokens};
use crate::color::to_byte;
use crate::files::{self, Existing, WriteError};
use std::fmt;
use std::io::{self, Write};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum FileFormat {
    Gpl,
    Ase,
    Aco,
    Jasc,
    PaintNet,
    Hex,
    Css,
    Tailwind,
    Tokens,
    Png,
}

/// What a format does to the names of swatches.
#[derive(Clone, Copy)]
enum Names {
    Dropped,
    Written(fn(&Palette) -> Vec<String>),
}

struct Entry {
    label: &'static str,
    /// The first is the one that is written.
    endings: &'static [&'static str],
    has_alpha: bool,
    has_wide_gamut: bool,
    names: Names,
    write: fn(&Palette, &[String], &mut dyn Write) -> io::Result<()>,
}

/// Something that an export could not keep, and in how many swatches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    Alpha(usize),
    WideGamut(usize),
    Names(usize),
    ChangedNames(usize),
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (what, count) = match *self {
            Self::Alpha(count) => ("alpha was dropped from", count),
            Self::WideGamut(count) => ("the wide gamut was mapped into sRGB in", count),
            Self::Names(count) => ("names were dropped from", count),
            Self::ChangedNames(count) => ("names were changed to fit the format in", count),
        };
        write!(f, "{what} {count} {}", if count == 1 { "swatch" } else { "swatches" })
    }
}

impl FileFormat {
    pub const ALL: [Self; 10] = [
        Self::Gpl,
        Self::Ase,
        Self::Aco,
        Self::Jasc,
        Self::PaintNet,
        Self::Hex,
        Self::Css,
        Self::Tailwind,
        Self::Tokens,
        Self::Png,
    ];

    #[rustfmt::skip]
    fn entry(self) -> Entry {
        use Names::{Dropped, Written};
        let entry = |label, endings, [has_alpha, has_wide_gamut]: [bool; 2], names, write| {
            Entry { label, endings, has_alpha, has_wide_gamut, names, write }
        };
        match self {
            Self::Gpl => entry("GIMP, Aseprite", &["gpl"], [true, false], Written(names::one_line), gpl::write),
            Self::Ase => entry("Adobe Swatch Exchange", &["ase"], [false, true], Written(names::one_line), ase::write),
            Self::Aco => entry("Photoshop", &["aco"], [false, false], Written(names::one_line), aco::write),
            Self::Jasc => entry("JASC", &["pal"], [false, false], Dropped, jasc::write),
            Self::PaintNet => entry("Paint.NET", &["txt"], [true, false], Dropped, list::write_paint_net),
            Self::Hex => entry("Hex list", &["hex"], [true, false], Dropped, list::write_hex),
            Self::Css => entry("CSS properties", &["css"], [true, true], Written(names::identifiers), css::write),
            Self::Tailwind => entry("Tailwind theme", &["theme.css", "tailwind.css"], [true, true], Written(names::identifiers), css::write_theme),
            Self::Tokens => entry("Design tokens", &["tokens.json", "json", "tokens"], [true, true], Written(names::token_keys), tokens::write),
            Self::Png => entry("PNG sheet", &["png"], [true, false], Dropped, sheet::write),
        }
    }

    pub fn label(self) -> &'static str {
        self.entry().label
    }

    /// How this format's file names end, after a dot. The first is the usual one.
    pub fn endings(self) -> &'static [&'static str] {
        self.entry().endings
    }

    /// The format with the longest ending that fits, in any letter case.
    pub fn of_path(path: &Path) -> Option<Self> {
        let name = format!(".{}", path.file_name()?.to_string_lossy().to_lowercase());
        let all = Self::ALL.into_iter().flat_map(|format| format.endings().iter().map(move |ending| (format, ending)));
        all.filter(|(_, ending)| name.ends_with(&format!(".{ending}")))
            .max_by_key(|(_, ending)| ending.len())
            .map(|(format, _)| format)
    }

    pub fn write(self, palette: &Palette, out: &mut dyn Write) -> io::Result<Vec<Loss>> {
        let entry = self.entry();
        let count = |is_lost: &dyn Fn(usize, &super::Swatch) -> bool| {
            palette.swatches.iter().enumerate().filter(|&(at, swatch)| is_lost(at, swatch)).count()
        };
        let (names, name_loss): (_, fn(usize) -> Loss) = match entry.names {
            Names::Dropped => (vec![String::new(); palette.swatches.len()], Loss::Names),
            Names::Written(names) => (names(palette), Loss::ChangedNames),
        };
        (entry.write)(palette, &names, out)?;
        let losses = [
            (
                Loss::Alpha as fn(usize) -> Loss,
                count(&|_, swatch| !entry.has_alpha && to_byte(swatch.color.alpha()) < 255),
            ),
            (Loss::WideGamut, count(&|_, swatch| !entry.has_wide_gamut && !swatch.color.in_srgb())),
            (name_loss, count(&|at, swatch| !swatch.name.is_empty() && swatch.name != names[at])),
        ];
        Ok(losses.into_iter().filter(|&(_, count)| count > 0).map(|(loss, count)| loss(count)).collect())
    }

    pub fn save(self, palette: &Palette, path: &Path, existing: Existing) -> Result<Vec<Loss>, WriteError> {
        let mut losses = Vec::new();
        files::write_atomically(path, existing, |file| self.write(palette, file).map(|found| losses = found))?;
        Ok(losses)
    }
}
