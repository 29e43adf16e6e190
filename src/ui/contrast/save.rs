//! How a color of the judged pair goes back into the palette.

use super::swatches::{List, Part, cascade};
use crate::color::Color;
use crate::state::{Entry, Id, PaletteEdit, Place, SavedGroup, SavedPalette, SavedSwatch};
use crate::swatches::{Bearing, is_scope, some_of};
use std::collections::HashSet;

pub struct Save {
    /// The swatch that has the color afterwards.
    pub swatch: Id<SavedSwatch>,
    pub name: String,
    pub from: Color,
    pub to: Color,
    pub edit: PaletteEdit,
    /// The swatch that the color was taken from.
    source: Entry<SavedSwatch>,
    /// Where the color is saved.
    group: Option<Id<SavedGroup>>,
}

impl Save {
    /// `None` if the swatch is not listed, or has that color already.
    pub fn of(palette: &SavedPalette, list: &List, part: Part, id: Id<SavedSwatch>, to: Color) -> Option<Self> {
        let index = list.ids.iter().position(|&listed| listed == id)?;
        let from = Some(list.swatches[index].color).filter(|&from| from != to)?;
        let saved = palette.swatch(id)?;
        let (group, swatch, edit) = match part {
            // The theme gains a swatch of its own, since a change to the inherited one would change the other themes.
            Part::Group(group) if index >= list.own_count => {
                let own = Entry::new(SavedSwatch { name: saved.name.clone(), ..SavedSwatch::unnamed(to) });
                (Some(group), own.id, PaletteEdit::AddSwatches(vec![own], Place { group: Some(group), before: None }))
            }
            _ => (saved.group, id, PaletteEdit::RecolorSwatch(id, to)),
        };
        let name = match group.and_then(|id| palette.group(id)).filter(|group| is_scope(&group.name)) {
            Some(rule) => format!("{} in {}", saved.name, rule.name),
            None => list.swatches[index].name.clone(),
        };
        Some(Self { swatch, name, from, to, edit, source: saved.clone(), group })
    }

    /// For a variable of a stylesheet: what the user may expect to change with it, and what changes unexpectedly.
    pub fn notes(&self, palette: &SavedPalette, list: &List, part: Part) -> Vec<String> {
        let is_rule = |group: &Entry<SavedGroup>| Some(group.id) == self.group && is_scope(&group.name);
        let Some(rule) = palette.groups.iter().position(is_rule) else { return Vec::new() };
        let listed: HashSet<_> = list.ids.iter().filter(|_| part != Part::Whole).collect();
        let (mut twins, mut overriding) = (Vec::new(), HashSet::new());
        for other in palette.swatches.iter().filter(|other| other.id != self.source.id) {
            let is_namesake = other.name == self.source.name;
            overriding.extend(other.group.filter(|_| is_namesake));
            // It may have followed this one through `var()`, or be in a second copy of the theme.
            if other.color == self.from && (is_namesake || other.group == self.group || listed.contains(&other.id)) {
                twins.push(match other.group.filter(|_| is_namesake).and_then(|id| palette.group(id)) {
                    Some(group) => format!("{} in {}", other.name, quotable(group)),
                    None => other.name.clone(),
                });
            }
        }
        let cascade = cascade(palette);
        let heirs = palette.groups.iter().enumerate().filter(|&(index, group)| {
            cascade.bearing(rule, index).is_some_and(|bearing| bearing != Bearing::Same)
                && !overriding.contains(&group.id)
        });
        let heirs: Vec<_> = heirs.map(|(_, group)| quotable(group)).collect();
        let notes = [("these keep its old color", twins), ("these rules do not set it, and may change with it", heirs)];
        notes
            .into_iter()
            .filter_map(|(what, names)| Some(format!("{what}: {}", some_of(names.iter().map(String::as_str))?)))
            .collect()
    }
}

/// A message puts names in double quotes, and would show those of `[data-theme="dark"]` with backslashes.
fn quotable(rule: &SavedGroup) -> String {
    rule.name.replace('"', "'")
}
