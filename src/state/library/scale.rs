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
    ///
    /// If the number of steps changes, a step stays the one of its name. An edited one with no such step becomes a
    /// plain swatch.
    pub(super) fn set_scale(&mut self, group: Id<SavedGroup>, scale: Scale) {
        let Some(old_steps) = self.scale(group).filter(|old| **old != scale).map(Scale::steps) else { return };
        let steps = scale.steps();
        change(&mut self.groups, group, |group| group.scale = Some(scale));
        self.swatches.retain_mut(|swatch| {
            let Some(ScaleStep { index, is_edited }) = swatch.step.filter(|_| swatch.group == Some(group)) else {
                return true;
            };
            let index = old_steps.get(index).and_then(|old| steps.iter().position(|step| step.name == old.name));
            let swatch = swatch.edit();
            swatch.step = index.map(|index| ScaleStep { index, is_edited });
            if let Some(index) = index.filter(|_| !is_edited) {
                swatch.color = steps[index].color;
            }
            index.is_some() || is_edited
        });
        self.add_missing_steps(group, steps, |step| old_steps.iter().all(|old| old.name != step.name));
    }

    pub(super) fn reset_steps(&mut self, group: Id<SavedGroup>) {
        let Some(steps) = self.scale(group).map(Scale::steps) else { return };
        for swatch in self.swatches.iter_mut().filter(|swatch| swatch.group == Some(group)) {
            if let Some((index, step)) = swatch.step.and_then(|step| Some((step.index, steps.get(step.index)?))) {
                let swatch = swatch.edit();
                (swatch.color, swatch.step) = (step.color, Some(ScaleStep { index, is_edited: false }));
            }
        }
        self.add_missing_steps(group, steps, |_| true);
    }

    /// A plain swatch that has a step's name becomes that step, as an edited one.
    fn add_missing_steps(&mut self, group: Id<SavedGroup>, steps: Vec<Step>, is_wanted: impl Fn(&Step) -> bool) {
        let group = Some(group);
        for (index, Step { name, color }) in steps.into_iter().enumerate().filter(|(_, step)| is_wanted(step)) {
            let mut present = self.swatches.iter().filter(|swatch| swatch.group == group);
            if present.clone().any(|swatch| swatch.step.is_some_and(|step| step.index == index)) {
                continue;
            }
            if let Some(namesake) =
                present.clone().find(|swatch| swatch.step.is_none() && swatch.name == name).map(|it| it.id)
            {
                change(&mut self.swatches, namesake, |swatch| swatch.step = Some(ScaleStep { index, is_edited: true }));
                continue;
            }
            let before =
                present.find(|swatch| swatch.step.is_some_and(|step| step.index > index)).map(|swatch| swatch.id);
            let swatch = SavedSwatch { name, color, group, step: Some(ScaleStep { index, is_edited: false }) };
            self.insert(vec![Entry::new(swatch)], Place { group, before });
        }
    }
}
