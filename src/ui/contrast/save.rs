//! How a color of the judged pair goes back into the palette.

use super::swatches::{List, Part};
use crate::color::Color;
use crate::state::{Entry, Id, PaletteEdit, Place, SavedPalette, SavedSwatch};

pub struct Save {
    /// The swatch that has the color afterwards.
    pub swatch: Id<SavedSwatch>,
    pub name: String,
    pub from: Color,
    pub to: Color,
    pub edit: PaletteEdit,
}

impl Save {
    /// `None` if the swatch is not listed, or has that color already.
    pub fn of(palette: &SavedPalette, list: &List, part: Part, id: Id<SavedSwatch>, to: Color) -> Option<Self> {
        let index = list.ids.iter().position(|&listed| listed == id)?;
        let from = Some(list.swatches[index].color).filter(|&from| from != to)?;
        Some(match part {
            // The theme gains a swatch of its own, since a change to the inherited one would change the other themes.
            Part::Group(group) if index >= list.own_count => {
                let inherited = palette.swatches.iter().find(|swatch| swatch.id == id)?;
                let name = format!("{} in {}", inherited.name, palette.group(group)?.name);
                let own = Entry::new(SavedSwatch { name: inherited.name.clone(), ..SavedSwatch::unnamed(to) });
                let (swatch, place) = (own.id, Place { group: Some(group), before: None });
                Self { swatch, name, from, to, edit: PaletteEdit::AddSwatches(vec![own], place) }
            }
            _ => {
                let name = list.swatches[index].name.clone();
                Self { swatch: id, name, from, to, edit: PaletteEdit::RecolorSwatch(id, to) }
            }
        })
    }
}
