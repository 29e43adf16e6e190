//! What people make and keep: palettes and templates.

mod edit;
mod entry;
mod merge;
mod scale;

pub use edit::{LibraryEdit, PaletteEdit, Place};
pub use entry::{Entry, Id};
pub(super) use entry::{Unknown, UnknownItem};
pub(super) use merge::Winner;

use crate::color::Color;
use crate::color::scale::Scale;
use crate::swatches::{self, Group, Palette, Swatch};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Library {
    pub palettes: Vec<Entry<SavedPalette>>,
    pub templates: Vec<Entry<SavedTemplate>>,
    pub(super) unknown: Option<Arc<Unknown>>,
}

/// A swatch names its group, so a move to another group merges with any other change to that swatch.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedPalette {
    #[serde(default)]
    pub name: String,
    // The store reads and writes these lists an element at a time.
    #[serde(skip)]
    pub groups: Vec<Entry<SavedGroup>>,
    #[serde(skip)]
    pub swatches: Vec<Entry<SavedSwatch>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedGroup {
    #[serde(default)]
    pub name: String,
    /// How its steps are made, if it is a scale.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scale: Option<Scale>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedSwatch {
    #[serde(default)]
    pub name: String,
    pub color: Color,
    /// A swatch is loose if it has no group, or if its group is gone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<Id<SavedGroup>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<ScaleStep>,
}

/// A swatch's place in its group's scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ScaleStep {
    pub index: usize,
    /// Whether the user has given it a color of their own, which the scale then leaves alone.
    pub is_edited: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedTemplate {
    pub name: String,
    pub source: String,
}

/// A group with its swatches, or the loose swatches.
#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub group: Option<Entry<SavedGroup>>,
    pub swatches: Vec<Entry<SavedSwatch>>,
}

impl Library {
    pub fn palette(&self, id: Id<SavedPalette>) -> Option<&Entry<SavedPalette>> {
        entry::find(&self.palettes, id)
    }

    /// The chosen palette, or the newest if that one is gone.
    pub fn palette_or_newest(&self, chosen: Option<Id<SavedPalette>>) -> Option<&Entry<SavedPalette>> {
        chosen.and_then(|id| self.palette(id)).or(self.palettes.last())
    }
}

impl SavedSwatch {
    pub fn unnamed(color: Color) -> Self {
        Self { name: String::new(), color, group: None, step: None }
    }

    pub fn to_swatch(&self) -> Swatch {
        Swatch { name: self.name.clone(), color: self.color }
    }
}

impl Entry<SavedSwatch> {
    /// A new swatch like this one of `palette`, but no step of a scale. If it leaves its group, it takes its full name.
    #[must_use]
    pub fn copy(&self, palette: &SavedPalette, to: Place) -> Self {
        let mut copy = self.duplicate();
        let name = if to.group == self.group { self.name.clone() } else { palette.full_name(self) };
        *copy.edit() = SavedSwatch { name, step: None, ..SavedSwatch::clone(self) };
        copy
    }
}

impl SavedPalette {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    #[must_use]
    pub fn renamed(&self, name: String) -> Self {
        Self { name, ..self.clone() }
    }

    /// A name for a swatch that makes sense outside its group, such as `brand-500`. It may be empty.
    pub fn full_name(&self, swatch: &SavedSwatch) -> String {
        let group = swatch.group.and_then(|id| self.group(id));
        swatches::full_name(group.map_or("", |group| &group.name), &swatch.name)
    }

    pub fn swatch(&self, id: Id<SavedSwatch>) -> Option<&Entry<SavedSwatch>> {
        entry::find(&self.swatches, id)
    }

    pub fn group(&self, id: Id<SavedGroup>) -> Option<&Entry<SavedGroup>> {
        entry::find(&self.groups, id)
    }

    /// The loose swatches, even if there are none, and then each group.
    pub fn sections(&self) -> Vec<Section> {
        let groups = [None].into_iter().chain(self.groups.iter().cloned().map(Some));
        let mut sections: Vec<_> = groups.map(|group| Section { group, swatches: Vec::new() }).collect();
        let indices: HashMap<_, _> = self.groups.iter().map(|group| group.id).zip(1..).collect();
        for swatch in &self.swatches {
            let index = swatch.group.and_then(|group| indices.get(&group).copied());
            sections[index.unwrap_or(0)].swatches.push(swatch.clone());
        }
        sections
    }

    /// The swatches that are `wanted`, as a file holds them.
    pub fn to_palette(&self, wanted: impl Fn(&Entry<SavedSwatch>) -> bool) -> Palette {
        let groups = self.sections().into_iter().map(|section| Group {
            name: section.group.map(|group| group.name.clone()).unwrap_or_default(),
            swatches: section
                .swatches
                .iter()
                .filter(|swatch| wanted(swatch))
                .map(|swatch| swatch.to_swatch())
                .collect(),
        });
        Palette { name: self.name.clone(), groups: groups.filter(|group| !group.swatches.is_empty()).collect() }
    }

    /// Each group's swatches join the group of that name, which is made if there is none.
    fn extend(&mut self, groups: Vec<Group>) {
        let mut ids: HashMap<_, _> = self.groups.iter().map(|group| (group.name.clone(), group.id)).collect();
        for Group { name, swatches, .. } in groups {
            let group = (!name.is_empty()).then(|| {
                *ids.entry(name).or_insert_with_key(|name| {
                    self.groups.push_mut(Entry::new(SavedGroup { name: name.clone(), scale: None })).id
                })
            });
            let saved =
                swatches.into_iter().map(|Swatch { name, color }| SavedSwatch { name, color, group, step: None });
            self.swatches.extend(saved.map(Entry::new));
        }
    }
}

impl From<Palette> for SavedPalette {
    fn from(palette: Palette) -> Self {
        let mut saved = Self::named(palette.name);
        saved.extend(palette.groups);
        saved
    }
}
