//! Changes to the library. They name things by id, so an edit of something that has gone does nothing.

use super::entry::change;
use super::{Entry, Id, Library, SavedGroup, SavedPalette, SavedSwatch, SavedTemplate};
use crate::color::Color;
use crate::color::scale::Scale;
use crate::swatches::{Group, Order};
use std::collections::HashSet;

#[derive(Clone, Debug, PartialEq)]
pub enum LibraryEdit {
    AddPalette(Entry<SavedPalette>),
    DeletePalette(Id<SavedPalette>),
    Palette(Id<SavedPalette>, PaletteEdit),
    AddTemplate(Entry<SavedTemplate>),
    SetTemplate(Id<SavedTemplate>, SavedTemplate),
    DeleteTemplate(Id<SavedTemplate>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum PaletteEdit {
    Rename(String),
    /// Sorts within each group.
    Sort(Order),
    /// Adds the groups of a file or a paste, joining any that have the same name.
    Extend(Vec<Group>),
    /// A scale comes with its steps.
    AddGroup(Entry<SavedGroup>),
    /// Gives the group's steps their new colors, except those that were edited.
    SetScale(Id<SavedGroup>, Scale),
    /// Gives a scale all its steps as it makes them.
    ResetSteps(Id<SavedGroup>),
    /// Moves the group to just before another, or else to the end.
    MoveGroup(Id<SavedGroup>, Option<Id<SavedGroup>>),
    RenameGroup(Id<SavedGroup>, String),
    /// Deletes its swatches too.
    DeleteGroup(Id<SavedGroup>),
    AddSwatches(Vec<Entry<SavedSwatch>>, Place),
    RenameSwatch(Id<SavedSwatch>, String),
    RecolorSwatch(Id<SavedSwatch>, Color),
    MoveSwatches(HashSet<Id<SavedSwatch>>, Place),
    DeleteSwatches(HashSet<Id<SavedSwatch>>),
}

/// Where swatches go in a palette. The default is after the loose ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub group: Option<Id<SavedGroup>>,
    /// With none, or one that has gone, they go to the end of the group.
    pub before: Option<Id<SavedSwatch>>,
}

impl Library {
    pub(in crate::state) fn apply(&mut self, edit: LibraryEdit) {
        match edit {
            LibraryEdit::AddPalette(palette) => self.palettes.push(palette),
            LibraryEdit::DeletePalette(id) => self.palettes.retain(|palette| palette.id != id),
            LibraryEdit::Palette(id, edit) => change(&mut self.palettes, id, |palette| palette.apply(edit)),
            LibraryEdit::AddTemplate(template) => self.templates.push(template),
            LibraryEdit::SetTemplate(id, new) => change(&mut self.templates, id, |template| *template = new),
            LibraryEdit::DeleteTemplate(id) => self.templates.retain(|template| template.id != id),
        }
    }
}

impl SavedPalette {
    fn apply(&mut self, edit: PaletteEdit) {
        match edit {
            PaletteEdit::Rename(name) => self.name = name,
            PaletteEdit::Sort(order) => self.swatches.sort_by_cached_key(|swatch| order.key(&swatch.to_swatch())),
            PaletteEdit::Extend(groups) => self.extend(groups),
            PaletteEdit::AddGroup(group) => {
                let id = self.groups.push_mut(group).id;
                self.reset_steps(id);
            }
            PaletteEdit::SetScale(id, scale) => self.set_scale(id, scale),
            PaletteEdit::ResetSteps(id) => self.reset_steps(id),
            PaletteEdit::MoveGroup(id, before) => {
                let moved: Vec<_> = self.groups.extract_if(.., |group| group.id == id).collect();
                let index = self.groups.iter().position(|group| Some(group.id) == before).unwrap_or(self.groups.len());
                self.groups.splice(index..index, moved);
            }
            PaletteEdit::RenameGroup(id, name) => change(&mut self.groups, id, |group| group.name = name),
            PaletteEdit::DeleteGroup(id) => {
                self.groups.retain(|group| group.id != id);
                self.swatches.retain(|swatch| swatch.group != Some(id));
            }
            PaletteEdit::AddSwatches(swatches, place) => self.insert(swatches, place),
            PaletteEdit::RenameSwatch(id, name) => change(&mut self.swatches, id, |swatch| swatch.name = name),
            PaletteEdit::RecolorSwatch(id, color) => self.recolor(id, color),
            PaletteEdit::MoveSwatches(ids, place) => self.move_swatches(&ids, place),
            PaletteEdit::DeleteSwatches(ids) => self.swatches.retain(|swatch| !ids.contains(&swatch.id)),
        }
    }

    pub(super) fn insert(&mut self, mut swatches: Vec<Entry<SavedSwatch>>, Place { group, before }: Place) {
        let group = group.filter(|&group| self.group(group).is_some());
        for swatch in swatches.iter_mut().filter(|swatch| swatch.group != group) {
            let swatch = swatch.edit();
            (swatch.group, swatch.step) = (group, None);
        }
        let after_group = || Some(self.swatches.iter().rposition(|swatch| swatch.group == group)? + 1);
        let index = self.swatches.iter().position(|swatch| Some(swatch.id) == before).or_else(after_group);
        let index = index.unwrap_or(self.swatches.len());
        self.swatches.splice(index..index, swatches);
    }

    fn move_swatches(&mut self, ids: &HashSet<Id<SavedSwatch>>, place: Place) {
        let shown_before: Vec<_> = self.sections().into_iter().flat_map(|section| section.swatches).collect();
        // If the swatch that they go before is moving too, the next one that stays marks the place.
        let mut from_place = shown_before.iter().skip_while(|swatch| Some(swatch.id) != place.before);
        let before = from_place.find(|swatch| !ids.contains(&swatch.id)).filter(|swatch| swatch.group == place.group);
        let moving = shown_before.iter().filter(|swatch| ids.contains(&swatch.id)).cloned().collect();

        let mut moved = self.clone();
        moved.swatches.retain(|swatch| !ids.contains(&swatch.id));
        moved.insert(moving, Place { before: before.map(|swatch| swatch.id), ..place });
        // A move that changes nothing on screen must not make an undo step.
        if moved.sections() != self.sections() {
            *self = moved;
        }
    }
}
