//! How a color of the judged pair goes back into the palette.

use super::swatches::{List, Part};
use crate::color::Color;
use crate::state::{Entry, Id, PaletteEdit, Place, SavedPalette, SavedSwatch};
use crate::swatches::{is_scope, some_of};
use std::collections::HashSet;

pub struct Save {
    /// The swatch that has the color afterwards.
    pub swatch: Id<SavedSwatch>,
    pub name: String,
    pub from: Color,
    pub to: Color,
    pub edit: PaletteEdit,
    /// Names the swatches beside it that keep the old color. In a stylesheet they may have followed it through `var()`.
    pub note: Option<String>,
}

impl Save {
    /// `None` if the swatch is not listed, or has that color already.
    pub fn of(palette: &SavedPalette, list: &List, part: Part, id: Id<SavedSwatch>, to: Color) -> Option<Self> {
        let index = list.ids.iter().position(|&listed| listed == id)?;
        let from = Some(list.swatches[index].color).filter(|&from| from != to)?;
        let saved = palette.swatches.iter().find(|swatch| swatch.id == id)?;
        let (group, swatch, edit) = match part {
            // The theme gains a swatch of its own, since a change to the inherited one would change the other themes.
            Part::Group(group) if index >= list.own_count => {
                let own = Entry::new(SavedSwatch { name: saved.name.clone(), ..SavedSwatch::unnamed(to) });
                (Some(group), own.id, PaletteEdit::AddSwatches(vec![own], Place { group: Some(group), before: None }))
            }
            _ => (saved.group, id, PaletteEdit::RecolorSwatch(id, to)),
        };
        let Some(rule) = group.and_then(|id| palette.group(id)).filter(|group| is_scope(&group.name)) else {
            return Some(Self { swatch, name: list.swatches[index].name.clone(), from, to, edit, note: None });
        };
        // A theme's list has what it inherits too. The whole palette's has other themes.
        let beside: HashSet<_> = match part {
            Part::Whole => palette.swatches.iter().filter(|other| other.group == group).map(|other| other.id).collect(),
            _ => list.ids.iter().copied().collect(),
        };
        let twins =
            palette.swatches.iter().filter(|other| other.id != id && other.color == from && beside.contains(&other.id));
        let note =
            some_of(twins.map(|twin| twin.name.as_str())).map(|names| format!("these keep its old color: {names}"));
        Some(Self { swatch, name: format!("{} in {}", saved.name, rule.name), from, to, edit, note })
    }
}
