//! Keeps the swatches of a scale in step with the way that it is made.

use super::entry::change;
use super::{Entry, Id, Place, SavedGroup, SavedPalette, SavedSwatch, ScaleStep};
use crate::color::Color;
use crate::color::scale::{Scale, Step};

impl SavedPalette {
    pub fn scale(&self, group: Id<SavedGroup>) -> Option<&Scale> {
        self.group(group)?.scale.as_ref()
    }

    /// The scale whose seed this swatch is.
    pub fn seeded_by(&self, swatch: &SavedSwatch) -> Option<Id<SavedGroup>> {
        let is_made = swatch.step.is_some_and(|step| !step.is_edited);
        swatch.group.filter(|&group| is_made && self.scale(group).is_some_and(|scale| scale.seed == swatch.color))
    }

    pub(super) fn recolor(&mut self, id: Id<SavedSwatch>, color: Color) {
        if self.swatch(id).is_some_and(|swatch| swatch.color != color) {
            change(&mut self.swatches, id, |swatch| {
                swatch.color = color;
                swatch.step = swatch.step.map(|step| ScaleStep { is_edited: true, ..step });
            });
        }
    }

    /// A step that was deleted stays deleted, and one that was renamed keeps its name.
    pub(super) fn set_scale(&mut self, group: Id<SavedGroup>, scale: Scale) {
        let Some(old_steps) = self.scale(group).filter(|old| **old != scale).map(Scale::steps) else { return };
        let steps = scale.steps();
        change(&mut self.groups, group, |group| group.scale = Some(scale));
        self.swatches.retain_mut(|swatch| {
            let Some(ScaleStep { index, is_edited }) = swatch.step.filter(|_| swatch.group == Some(group)) else {
                return true;
            };
            let Some(step) = steps.get(index) else { return is_edited };
            let swatch = swatch.edit();
            if old_steps.get(index).is_some_and(|old| old.name == swatch.name) {
                swatch.name.clone_from(&step.name);
            }
            if !is_edited {
                swatch.color = step.color;
            }
            true
        });
        self.add_missing_steps(group, steps, old_steps.len());
    }

    pub(super) fn reset_steps(&mut self, group: Id<SavedGroup>) {
        let Some(steps) = self.scale(group).map(Scale::steps) else { return };
        for swatch in self.swatches.iter_mut().filter(|swatch| swatch.group == Some(group)) {
            if let Some((index, step)) = swatch.step.and_then(|step| Some((step.index, steps.get(step.index)?))) {
                let swatch = swatch.edit();
                (swatch.color, swatch.step) = (step.color, Some(ScaleStep { index, is_edited: false }));
            }
        }
        self.add_missing_steps(group, steps, 0);
    }

    fn add_missing_steps(&mut self, group: Id<SavedGroup>, steps: Vec<Step>, first_index: usize) {
        let group = Some(group);
        for (index, Step { name, color }) in steps.into_iter().enumerate().skip(first_index) {
            let mut present = self.swatches.iter().filter(|swatch| swatch.group == group);
            if present.clone().any(|swatch| swatch.step.is_some_and(|step| step.index == index)) {
                continue;
            }
            let before =
                present.find(|swatch| swatch.step.is_some_and(|step| step.index > index)).map(|swatch| swatch.id);
            let swatch = SavedSwatch { name, color, group, step: Some(ScaleStep { index, is_edited: false }) };
            self.insert(vec![Entry::new(swatch)], Place { group, before });
        }
    }
}
