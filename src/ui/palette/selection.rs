//! What is selected in the open palette: some swatches, or one group.

use super::rows::Rows;
use crate::state::{Id, SavedGroup, SavedSwatch};
use egui::Modifiers;
use std::collections::HashSet;

#[derive(Default)]
pub struct Selection {
    pub swatches: HashSet<Id<SavedSwatch>>,
    /// The swatch that was last clicked or moved to.
    pub cursor: Option<Id<SavedSwatch>>,
    /// Where a selection with Shift starts.
    anchor: Option<Id<SavedSwatch>>,
    pub group: Option<Id<SavedGroup>>,
}

impl Selection {
    pub fn of_swatch(id: Id<SavedSwatch>) -> Self {
        Self { swatches: [id].into(), cursor: Some(id), anchor: Some(id), group: None }
    }

    pub fn of_swatches(ids: impl IntoIterator<Item = Id<SavedSwatch>>) -> Self {
        let ids: Vec<_> = ids.into_iter().collect();
        Self {
            cursor: ids.last().copied(),
            anchor: ids.first().copied(),
            swatches: ids.into_iter().collect(),
            group: None,
        }
    }

    pub fn of_group(id: Id<SavedGroup>) -> Self {
        Self { group: Some(id), ..Self::default() }
    }

    /// Shift selects from the anchor to here, and Ctrl adds or takes out this one.
    pub fn choose(&mut self, rows: &Rows, id: Id<SavedSwatch>, modifiers: Modifiers) {
        let ends = self.anchor.and_then(|anchor| rows.position(anchor)).zip(rows.position(id));
        if let Some((a, b)) = ends.filter(|_| modifiers.shift) {
            let is_between =
                |&id: &Id<SavedSwatch>| rows.position(id).is_some_and(|at| (a.min(b)..=a.max(b)).contains(&at));
            self.swatches = rows.ids().filter(is_between).collect();
        } else if modifiers.command {
            if !self.swatches.remove(&id) {
                self.swatches.insert(id);
            }
            self.anchor = Some(id);
        } else {
            *self = Self::of_swatch(id);
        }
        (self.cursor, self.group) = (Some(id), None);
    }

    /// Drops whatever is no longer in the palette.
    pub fn prune(&mut self, rows: &Rows) {
        self.swatches.retain(|&id| rows.position(id).is_some());
        self.cursor = self.cursor.filter(|&id| rows.position(id).is_some());
        self.group = self.group.filter(|&id| rows.section_of(id).is_some());
    }

    /// The one swatch that F2 and the wheel would act on.
    pub fn leading_swatch(&self) -> Option<Id<SavedSwatch>> {
        self.cursor.filter(|id| self.swatches.contains(id)).or_else(|| self.swatches.iter().next().copied())
    }
}
