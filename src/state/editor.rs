//! The document, and the steps that undo it.
//!
//! A step opens with the first change and lasts until [`Editor::finish`], so a whole drag is one.

use super::{Edit, Library, Pick};
use crate::color::Color;
use crate::color::contrast::PairRole;
use crate::picture::Adjustment;
use std::collections::VecDeque;
use std::sync::Arc;

const MOST_STEPS: usize = 1000;
const MOST_RECENTS: usize = 20;

/// Everything that undo restores.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub pick: Pick,
    pub previous: Color,
    pub blend_to: Color,
    /// The other half of the contrast pair.
    pub partner: Color,
    pub role: PairRole,
    /// Of whatever picture is open.
    pub adjustment: Adjustment,
    pub library: Arc<Library>,
}

pub struct Editor {
    document: Document,
    /// The document as it was when the open step began.
    before: Option<Document>,
    /// Whether the open step's color goes among the recent ones.
    is_pick: bool,
    undo: VecDeque<Document>,
    redo: Vec<Document>,
    /// Newest first.
    recents: Vec<Color>,
    revision: u64,
}

impl Editor {
    pub fn new(document: Document, recents: Vec<Color>) -> Self {
        Self { document, before: None, is_pick: false, undo: VecDeque::new(), redo: Vec::new(), recents, revision: 0 }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn pick(&self) -> Pick {
        self.document.pick
    }

    pub fn color(&self) -> Color {
        self.document.pick.color()
    }

    /// Grows whenever anything that the editor shows may have changed.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn recents(&self) -> &[Color] {
        &self.recents
    }

    /// The document, for a change that belongs to the open step.
    pub fn change(&mut self) -> &mut Document {
        self.revision += 1;
        self.before.get_or_insert_with(|| self.document.clone());
        &mut self.document
    }

    pub fn library_mut(&mut self) -> &mut Library {
        Arc::make_mut(&mut self.change().library)
    }

    pub fn apply(&mut self, edit: Edit) {
        let before = self.before.get_or_insert_with(|| self.document.clone());
        let old = self.document.pick;
        self.document.pick.apply(edit);
        self.revision += u64::from(self.document.pick != old);
        let is_back_at_start = self.document.pick.color() == before.pick.color();
        self.document.previous = if is_back_at_start { before.previous } else { before.pick.color() };
    }

    /// Applies an edit whose color joins the recent ones when its step ends.
    pub fn apply_pick(&mut self, edit: Edit) {
        self.apply(edit);
        self.is_pick = true;
    }

    /// Applies an edit as a step of its own.
    pub fn step(&mut self, edit: Edit) {
        self.finish();
        self.apply(edit);
        self.finish();
    }

    pub fn finish(&mut self) {
        if std::mem::take(&mut self.is_pick) {
            self.add_recent(self.color());
        }
        if let Some(before) = self.before.take().filter(|before| *before != self.document) {
            if self.undo.len() == MOST_STEPS {
                self.undo.pop_front();
            }
            self.undo.push_back(before);
            self.redo.clear();
            self.revision += 1;
        }
    }

    /// Takes back the open step.
    pub fn cancel(&mut self) {
        self.is_pick = false;
        if let Some(before) = self.before.take() {
            self.document = before;
            self.revision += 1;
        }
    }

    pub fn add_recent(&mut self, color: Color) {
        let is_same = |other: &Color| other.hex() == color.hex() && other.gamut() == color.gamut();
        self.recents.retain(|recent| !is_same(recent));
        self.recents.insert(0, color);
        self.recents.truncate(MOST_RECENTS);
        self.revision += 1;
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        self.finish();
        if let Some(earlier) = self.undo.pop_back() {
            self.redo.push(std::mem::replace(&mut self.document, earlier));
            self.revision += 1;
        }
    }

    /// Takes back the last step, a pick, as if it had never been.
    pub fn retract_pick(&mut self) {
        let picked = self.color();
        self.recents.retain(|&recent| recent != picked);
        self.undo();
        self.redo.clear();
    }

    pub fn redo(&mut self) {
        self.finish();
        if let Some(later) = self.redo.pop() {
            self.undo.push_back(std::mem::replace(&mut self.document, later));
            self.revision += 1;
        }
    }

    /// Takes in what another window changed since `base`, in every step, so that undo cannot erase it.
    pub fn rebase(&mut self, base: &Library, theirs: &Library) {
        let mut last: Option<[Arc<Library>; 2]> = None;
        let steps = self.undo.iter_mut().chain(&mut self.before).chain([&mut self.document]).chain(&mut self.redo);
        for document in steps {
            last.take_if(|[old, _]| !Arc::ptr_eq(old, &document.library));
            let merge = || [document.library.clone(), Arc::new(Library::merge(base, &document.library, theirs))];
            document.library = last.get_or_insert_with(merge)[1].clone();
        }
    }
}
