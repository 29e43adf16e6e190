//! The table of palette file formats, and what each cannot hold.

use super::write::{Export, Keys, android, csv, stylesheet, tokens};
use super::{Palette, aco, ase, gpl, jasc, krita, list, procreate, scope, sheet};
use crate::color::{Color, to_byte};
use crate::files::{self, Existing, WriteError};
use crate::notation::Format;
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
    Scss,
    Tokens,
    Csv,
    #[value(alias = "xml")]
    Android,
    #[value(alias = "kpl")]
    Krita,
    #[value(alias = "swatches")]
    Procreate,
    Png,
}

/// What a format can hold of a color.
#[derive(Clone, Copy)]
enum Colors {
    Srgb,
    SrgbAlpha,
    Wide,
    WideAlpha,
}

struct Entry {
    label: &'static str,
    /// The first is the one that is written.
    endings: &'static [&'static str],
    colors: Colors,
    keys: Keys,
    write: fn(&Export<'_>, &mut dyn Write) -> io::Result<()>,
}

/// Something that an export could not keep, and in how many swatches or groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    Alpha(usize),
    WideGamut(usize),
    Names(usize),
    ChangedNames(usize),
    Groups(usize),
    TailwindPrefix(usize),
    OutsideSchema(usize),
    BeyondCapacity(usize),
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (what, count) = match *self {
            Self::Alpha(count) => ("alpha was dropped from", count),
            Self::WideGamut(count) => ("the wide gamut was mapped into sRGB in", count),
            Self::Names(count) => ("names were dropped from", count),
            Self::ChangedNames(count) => ("names were changed to fit the format in", count),
            Self::Groups(1) => return f.write_str("1 group was dropped, and its swatches kept"),
            Self::Groups(count) => return write!(f, "{count} groups were dropped, and their swatches kept"),
            Self::TailwindPrefix(count) => ("the \"color-\" that Tailwind's @theme needs is missing from", count),
            Self::OutsideSchema(count) => ("a lightness beyond black or white is outside the token schema in", count),
            Self::BeyondCapacity(count) => ("a Procreate palette has 30 places, so Procreate may not show", count),
        };
        write!(f, "{what} {count} {}", if count == 1 { "swatch" } else { "swatches" })
    }
}

impl FileFormat {
    pub const ALL: [Self; 15] = [
        Self::Gpl,
        Self::Ase,
        Self::Aco,
        Self::Jasc,
        Self::PaintNet,
        Self::Hex,
        Self::Css,
        Self::Tailwind,
        Self::Scss,
        Self::Tokens,
        Self::Csv,
        Self::Android,
        Self::Krita,
        Self::Procreate,
        Self::Png,
    ];

    #[rustfmt::skip]
    fn entry(self) -> Entry {
        use Colors::{Srgb, SrgbAlpha, Wide, WideAlpha};
        let entry = |label, endings, colors, keys, write| Entry { label, endings, colors, keys, write };
        match self {
            Self::Gpl => entry("GIMP, Aseprite", &["gpl"], SrgbAlpha, Keys::FlatLabels, gpl::write),
            Self::Ase => entry("Adobe Swatch Exchange", &["ase"], Wide, Keys::GroupedLabels, ase::write),
            Self::Aco => entry("Photoshop", &["aco"], Srgb, Keys::FlatLabels, aco::write),
            Self::Jasc => entry("JASC", &["pal"], Srgb, Keys::None, jasc::write),
            Self::PaintNet => entry("Paint.NET", &["txt"], SrgbAlpha, Keys::None, list::write_paint_net),
            Self::Hex => entry("Hex list", &["hex"], SrgbAlpha, Keys::None, list::write_hex),
            Self::Css => entry("CSS properties", &["css"], WideAlpha, Keys::Css, stylesheet::write_css),
            Self::Tailwind => entry("Tailwind theme", &["theme.css", "tailwind.css"], WideAlpha, Keys::Css, stylesheet::write_theme),
            Self::Scss => entry("SCSS variables", &["scss"], WideAlpha, Keys::Scss, stylesheet::write_scss),
            Self::Tokens => entry("Design tokens", &["tokens.json", "json", "tokens"], WideAlpha, Keys::Tokens, tokens::write),
            Self::Csv => entry("CSV table", &["csv"], WideAlpha, Keys::GroupedLabels, csv::write),
            Self::Android => entry("Android resources", &["xml"], SrgbAlpha, Keys::Android, android::write),
            Self::Krita => entry("Krita", &["kpl"], Wide, Keys::GroupedLabels, krita::write),
            Self::Procreate => entry("Procreate", &["swatches"], Srgb, Keys::FlatLabels, procreate::write),
            Self::Png => entry("PNG sheet", &["png"], SrgbAlpha, Keys::None, sheet::write),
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

    /// Whether it is UTF-8 text, which can be copied or shown on a terminal.
    pub fn is_text(self) -> bool {
        !matches!(self, Self::Ase | Self::Aco | Self::Krita | Self::Procreate | Self::Png)
    }

    pub fn write(self, palette: &Palette, out: &mut dyn Write) -> io::Result<Vec<Loss>> {
        self.write_in(palette, None, out)
    }

    /// Stylesheets and CSV have their colors in `notation`, if there is one. Other formats prescribe their own.
    pub fn write_in(self, palette: &Palette, notation: Option<&Format>, out: &mut dyn Write) -> io::Result<Vec<Loss>> {
        let entry = self.entry();
        let export = Export::new(palette, entry.keys, notation);
        (entry.write)(&export, out)?;

        let count = |is_lost: &dyn Fn(Color) -> bool| export.colors().filter(|&color| is_lost(color)).count();
        let keeps_alpha = matches!(entry.colors, Colors::SrgbAlpha | Colors::WideAlpha);
        let keeps_gamut = matches!(entry.colors, Colors::Wide | Colors::WideAlpha);
        let is_dropped = |group: &str| match entry.keys {
            Keys::None | Keys::FlatLabels => !group.is_empty(),
            // Any other group lives on as the start of its swatches' keys.
            Keys::Scss | Keys::Android => scope::is_scope(group),
            Keys::GroupedLabels | Keys::Css | Keys::Tokens => false,
        };
        let capacity = if self == Self::Procreate { procreate::CAPACITY } else { usize::MAX };
        let lacks_prefix = |group: &str| self == Self::Css && group.split(scope::NESTING).any(scope::is_tailwind_level);
        let unprefixed = palette.groups.iter().filter(|group| lacks_prefix(&group.name));
        type MakeLoss = fn(usize) -> Loss;
        let losses: [(MakeLoss, usize); 7] = [
            (Loss::Alpha, count(&|color| !keeps_alpha && to_byte(color.alpha()) < 255)),
            (Loss::WideGamut, count(&|color| !keeps_gamut && !color.in_srgb())),
            (if entry.keys == Keys::None { Loss::Names } else { Loss::ChangedNames }, export.changed_names),
            (Loss::Groups, export.groups().filter(|(group, _)| is_dropped(group)).count()),
            (Loss::TailwindPrefix, unprefixed.map(|group| group.swatches.len()).sum()),
            (Loss::OutsideSchema, count(&|color| self == Self::Tokens && !tokens::fits_schema(color))),
            (Loss::BeyondCapacity, export.len().saturating_sub(capacity)),
        ];
        Ok(losses.into_iter().filter(|&(_, count)| count > 0).map(|(loss, count)| loss(count)).collect())
    }

    pub fn save(self, palette: &Palette, path: &Path, existing: Existing) -> Result<Vec<Loss>, WriteError> {
        let mut losses = Vec::new();
        files::write_atomically(path, existing, |file| self.write(palette, file).map(|found| losses = found))?;
        Ok(losses)
    }
}
