//! A palette made ready for one format, and the writers of the formats whose readers take more than they write.

pub mod android;
pub mod csv;
mod keys;
pub mod stylesheet;
pub mod tokens;

pub use keys::Keys;

use super::{Palette, names};
use crate::color::{ALPHA, Color, Space};
use crate::notation::{Format, write};
use std::collections::HashMap;

/// A swatch under the name that the format gives it.
pub type Named<'a> = (&'a str, Color);

pub struct Export<'a> {
    palette: &'a Palette,
    /// One for each swatch, in order.
    keys: Vec<String>,
    /// How many names had to change, other than by gaining their group's.
    pub changed_names: usize,
    notation: Option<&'a Format>,
}

impl<'a> Export<'a> {
    pub fn new(palette: &'a Palette, style: Keys, notation: Option<&'a Format>) -> Self {
        let (keys, changed_names) = style.of(palette);
        Self { palette, keys, changed_names, notation }
    }

    pub fn title(&self) -> String {
        names::single_line(&self.palette.name)
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    pub fn colors(&self) -> impl Iterator<Item = Color> {
        self.palette.swatches().map(|swatch| swatch.color)
    }

    pub fn swatches(&self) -> impl Iterator<Item = Named<'_>> {
        self.keys.iter().map(String::as_str).zip(self.colors())
    }

    pub fn groups(&self) -> impl Iterator<Item = (&str, impl Iterator<Item = Named<'_>>)> {
        let mut rest = &self.keys[..];
        self.palette.groups.iter().map(move |group| {
            let keys;
            (keys, rest) = rest.split_at(group.swatches.len());
            (group.name.as_str(), keys.iter().map(String::as_str).zip(group.swatches.iter().map(|swatch| swatch.color)))
        })
    }

    /// With the groups of one name joined, where the first of them stands.
    pub fn merged_groups(&self) -> Vec<(&str, Vec<Named<'_>>)> {
        let (mut merged, mut places) = (Vec::new(), HashMap::new());
        for (group, swatches) in self.groups() {
            let place = *places.entry(group).or_insert_with(|| {
                merged.push((group, Vec::new()));
                merged.len() - 1
            });
            merged[place].1.extend(swatches);
        }
        merged
    }

    /// In the chosen notation if that keeps its gamut, or else as CSS: in the color's own space where CSS has it.
    pub fn text(&self, color: Color) -> String {
        if let Some(notation) = self.notation.filter(|notation| !notation.maps(color)) {
            return notation.write(color);
        }
        // Hex has 256 levels of alpha, and 0.0625 is none of them.
        let levels = color.alpha() * 255.0;
        let is_byte = (levels - levels.round()).abs() < 1e-4;
        let space = if color.space().is_css() { color.space() } else { Space::Srgb };
        if is_byte {
            return if space == Space::Srgb && color.in_srgb() {
                color.hex().to_string()
            } else {
                write::text(color, space)
            };
        }
        write::text(color.to(space).with_alpha(write::round(color.alpha(), 6)).typed(ALPHA), space)
    }
}
