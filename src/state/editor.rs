//! Applies edits to the document, and keeps the steps that undo them.
//!
//! An edit that belongs to a gesture, such as a drag or typing a name, opens a step. The step lasts until
//! [`Editor::finish`] or an edit of anything else. Every other edit is a step of its own.

use super::document::Gesture;
use super::library::Winner;
use super::{ColorEdit, Document, Edit, Library, Link, Pick, Recents, Shared};
use crate::color::Color;
use std::collections::VecDeque;
use std::sync::Arc;

const MOST_STEPS: usize = 1000;

/// The way across one step: the document on its other side.
struct Step {
    document: Document,
    /// The recent colors that the step removed, with their indices.
    removed_recents: Vec<(usize, Color)>,
}

struct OpenStep {
    before: Document,
    gesture: Option<Gesture>,
    /// Whether the color joins the recent ones when the step ends.
    is_pick: bool,
}

/// What the last pick replaced. It is dropped as soon as anything else happens.
struct BeforePick {
    recents: Recents,
    /// The redo steps that the pick discarded, if it changed the document.
    redo: Option<Vec<Step>>,
}

pub struct Editor {
    document: Document,
    open: Option<OpenStep>,
    undo: VecDeque<Step>,
    redo: Vec<Step>,
    recents: Recents,
    before_pick: Option<BeforePick>,
    /// It lasts only while the two colors are the same.
    link: Option<Link>,
    revision: u64,
}

impl Editor {
    pub fn new(document: Document, recents: Recents) -> Self {
        Self {
            document,
            open: None,
            undo: VecDeque::new(),
            redo: Vec::new(),
            recents,
            before_pick: None,
            link: None,
            revision: 0,
        }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn library(&self) -> &Arc<Library> {
        &self.document.library
    }

    pub fn pick(&self) -> &Pick {
        &self.document.pick
    }

    pub fn color(&self) -> Color {
        self.document.color()
    }

    pub fn recents(&self) -> &Recents {
        &self.recents
    }

    /// Grows whenever anything that the editor holds has changed.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// What edits of the current color also change.
    pub fn link(&self) -> Option<Link> {
        self.link
    }

    /// Makes the color that `link` leads to the current one, and keeps the two the same from then on.
    pub fn start_link(&mut self, link: Link) {
        self.end_link();
        if let Some(color) = link.color(&self.document) {
            // Within a drag that has just added a stop, this belongs to the drag's step.
            match self.open {
                Some(OpenStep { gesture: Some(Gesture::StopPosition), .. }) => {
                    self.document.apply(ColorEdit::Replace(color).into())
                }
                _ => self.apply(ColorEdit::Replace(color)),
            }
            self.link = Some(link);
            self.revision += 1;
        }
    }

    pub fn end_link(&mut self) {
        self.revision += u64::from(self.link.take().is_some());
    }

    fn drop_stale_link(&mut self) {
        self.link = self.link.filter(|link| link.color(&self.document) == Some(self.color()));
    }

    pub fn apply(&mut self, edit: impl Into<Edit>) {
        self.record(edit.into(), false);
    }

    /// Applies an edit whose color joins the recent ones when its step ends.
    pub fn apply_pick(&mut self, edit: ColorEdit) {
        self.record(edit.into(), true);
    }

    fn record(&mut self, edit: Edit, is_pick: bool) {
        let gesture = edit.gesture();
        if self.open.as_ref().is_some_and(|open| open.gesture != gesture) {
            self.finish();
        }
        if let Edit::RemoveRecents(colors) = &edit {
            return self.remove_recents(colors);
        }
        let old = self.document.clone();
        self.link = self.link.and_then(|link| link.after(&edit, &self.document));
        self.document.apply(edit);
        let is_recolored = self.document.color() != old.color();
        if let Some(update) = self.link.filter(|_| is_recolored).and_then(|link| link.update(&self.document)) {
            self.document.apply(update);
        }
        self.drop_stale_link();
        self.revision += u64::from(self.document != old);
        let open = self.open.get_or_insert(OpenStep { before: old, gesture, is_pick });
        open.is_pick |= is_pick;
        // A drag that ends where it began has changed nothing.
        if self.document.color() == open.before.color() {
            (self.document.previous, self.document.is_nudged) = (open.before.previous, open.before.is_nudged);
        }
        if gesture.is_none() {
            self.finish();
        }
    }

    fn remove_recents(&mut self, colors: &[Color]) {
        let removed_recents = self.recents.remove(colors);
        if !removed_recents.is_empty() {
            self.push(Step { document: self.document.clone(), removed_recents });
        }
    }

    /// Returns the redo steps that it discards.
    fn push(&mut self, step: Step) -> Vec<Step> {
        if self.undo.len() == MOST_STEPS {
            self.undo.pop_front();
        }
        self.undo.push_back(step);
        self.before_pick = None;
        self.revision += 1;
        std::mem::take(&mut self.redo)
    }

    /// Whether the open step is the typing of a name or a template, which lasts while its field has the focus.
    pub fn is_typing(&self) -> bool {
        matches!(self.open, Some(OpenStep { gesture: Some(Gesture::Typing(_)), .. }))
    }

    /// Ends the open step.
    pub fn finish(&mut self) {
        let Some(OpenStep { before, is_pick, .. }) = self.open.take() else { return };
        let redo = (before != self.document).then(|| self.push(Step { document: before, removed_recents: Vec::new() }));
        if is_pick {
            let recents = self.recents.clone();
            self.add_recent(self.color());
            self.before_pick = Some(BeforePick { recents, redo });
        }
    }

    /// Takes back the open step.
    pub fn cancel(&mut self) {
        if let Some(open) = self.open.take() {
            self.document = open.before;
            self.drop_stale_link();
            self.revision += 1;
        }
    }

    /// Takes back the open step and the pick before it, as if they had never been. That is what the clicks of a double
    /// click need. If anything else has happened since that pick, the pick stays.
    pub fn retract_pick(&mut self) {
        self.cancel();
        let Some(BeforePick { recents, redo }) = self.before_pick.take() else { return };
        self.recents = recents;
        if let Some(redo) = redo {
            self.undo();
            self.redo = redo;
        }
        self.revision += 1;
    }

    fn add_recent(&mut self, color: Color) {
        self.recents.add(color);
        self.before_pick = None;
        self.revision += 1;
    }

    /// The current color has been copied: it joins the recent ones, and further nudges are compared with it.
    pub fn note_copy(&mut self) {
        self.finish();
        self.add_recent(self.color());
        if std::mem::take(&mut self.document.is_nudged) {
            self.document.previous = self.color();
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty() || self.open.as_ref().is_some_and(|open| open.before != self.document)
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        self.finish();
        if let Some(step) = self.undo.pop_back() {
            self.recents.restore(&step.removed_recents);
            let back = self.cross(step);
            self.redo.push(back);
        }
    }

    pub fn redo(&mut self) {
        self.finish();
        if let Some(step) = self.redo.pop() {
            self.recents.remove(&step.removed_recents.iter().map(|&(_, color)| color).collect::<Vec<_>>());
            let back = self.cross(step);
            self.undo.push_back(back);
        }
    }

    /// Returns the step that leads back.
    fn cross(&mut self, mut step: Step) -> Step {
        std::mem::swap(&mut self.document, &mut step.document);
        self.drop_stale_link();
        self.before_pick = None;
        self.revision += 1;
        step
    }

    /// Takes in what other programs have saved: the change from `base`, which this editor once held, to `theirs`.
    ///
    /// The change is applied to every undo and redo step too, so that neither can take it away. Those steps are older
    /// than the change, so there it wins a clash. The current document wins one, since it can differ from `base` only
    /// by newer edits. Steps that shared a library share the merged one.
    pub fn rebase(&mut self, base: &Shared, theirs: &Shared) {
        self.before_pick = None;
        self.revision += 1;
        self.recents = Recents::merge(&base.recents, &self.recents, &theirs.recents);
        if base.library == theirs.library {
            return;
        }
        let merge = |ours: &Library, winner| Arc::new(Library::merge(&base.library, ours, &theirs.library, winner));
        let mut last_merge: Option<(Arc<Library>, Arc<Library>)> = None;
        let steps = self.undo.iter_mut().chain(&mut self.redo).map(|step| &mut step.document);
        for Document { library, .. } in steps.chain(self.open.as_mut().map(|open| &mut open.before)) {
            let merged = match last_merge {
                Some((old, merged)) if Arc::ptr_eq(&old, library) => merged,
                _ => merge(library, Winner::Theirs),
            };
            last_merge = Some((std::mem::replace(library, merged.clone()), merged));
        }
        self.document.library = merge(&self.document.library, Winner::Ours);
        self.drop_stale_link();
    }
}
