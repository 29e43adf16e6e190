//! Everything that undo restores, and every way to change it.

use super::{ColorEdit, Id, Library, LibraryEdit, PaletteEdit, Pick};
use super::{SavedGroup, SavedPalette, SavedSwatch, SavedTemplate};
use crate::color::contrast::{Pair, PairRole};
use crate::color::gradient::{Gradient, Stop};
use crate::color::{Color, Space};
use crate::picture::Adjustment;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub pick: Pick,
    /// The color to compare with: the one that the nudging started from, or else the one before this.
    pub previous: Color,
    /// Whether the color has been nudged since it was last entered whole or copied.
    pub(super) is_nudged: bool,
    pub gradient: Gradient,
    /// The other half of the contrast pair.
    pub partner: Color,
    /// Which half of the contrast pair the current color is.
    pub role: PairRole,
    /// Of whatever picture is open.
    pub adjustment: Adjustment,
    pub library: Arc<Library>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Color(ColorEdit),
    Library(LibraryEdit),
    Gradient(GradientEdit),
    SetPairColor(PairRole, Color),
    SwapPair,
    /// Makes this half of the contrast pair the current color.
    ChoosePairRole(PairRole),
    Adjust(Adjustment),
    RemoveRecents(Vec<Color>),
    /// Several edits as one undo step.
    All(Vec<Edit>),
}

/// Stops are named by their index.
#[derive(Clone, Debug, PartialEq)]
pub enum GradientEdit {
    Replace(Gradient),
    Reverse,
    AddStop(Stop),
    /// Adds a stop in the middle of the longest stretch that has none.
    AddColor(Color),
    MoveStop(usize, f64),
    RecolorStop(usize, Color),
    RemoveStop(usize),
}

/// What a run of small edits is changing. Edits share an undo step only while this stays the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gesture {
    Move,
    Channel(Space, usize),
    Alpha,
    Adjustment,
    StopPosition,
    Scale(Id<SavedGroup>),
    Typing(TextField),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TextField {
    PaletteName(Id<SavedPalette>),
    GroupName(Id<SavedGroup>),
    SwatchName(Id<SavedSwatch>),
    Template(Id<SavedTemplate>),
}

impl Edit {
    pub fn palette(id: Id<SavedPalette>, edit: PaletteEdit) -> Self {
        Self::Library(LibraryEdit::Palette(id, edit))
    }

    /// `None` for an edit that is a step of its own.
    pub(super) fn gesture(&self) -> Option<Gesture> {
        let typing = |field| Some(Gesture::Typing(field));
        match *self {
            Self::Color(ColorEdit::Move(_)) => Some(Gesture::Move),
            Self::Color(ColorEdit::Channel { space, slot, is_typed: false, .. }) => Some(Gesture::Channel(space, slot)),
            Self::Color(ColorEdit::Alpha { is_typed: false, .. }) => Some(Gesture::Alpha),
            Self::Gradient(GradientEdit::MoveStop(..) | GradientEdit::AddStop(_)) => Some(Gesture::StopPosition),
            Self::Adjust(_) => Some(Gesture::Adjustment),
            Self::Library(LibraryEdit::SetTemplate(id, _)) => typing(TextField::Template(id)),
            Self::Library(LibraryEdit::Palette(palette, ref edit)) => match *edit {
                PaletteEdit::SetScale(id, _) => Some(Gesture::Scale(id)),
                PaletteEdit::Rename(_) => typing(TextField::PaletteName(palette)),
                PaletteEdit::RenameGroup(id, _) => typing(TextField::GroupName(id)),
                PaletteEdit::RenameSwatch(id, _) => typing(TextField::SwatchName(id)),
                _ => None,
            },
            _ => None,
        }
    }
}

impl From<ColorEdit> for Edit {
    fn from(edit: ColorEdit) -> Self {
        Self::Color(edit)
    }
}

impl From<LibraryEdit> for Edit {
    fn from(edit: LibraryEdit) -> Self {
        Self::Library(edit)
    }
}

impl Document {
    pub fn color(&self) -> Color {
        self.pick.color()
    }

    pub fn pair(&self) -> Pair {
        self.role.pair(self.color(), self.partner)
    }

    pub(super) fn apply(&mut self, edit: Edit) {
        let color = self.color();
        match edit {
            Edit::Color(edit) => self.edit_color(edit),
            Edit::Library(edit) => Arc::make_mut(&mut self.library).apply(edit),
            Edit::Gradient(edit) => self.edit_gradient(edit),
            Edit::SetPairColor(role, new) if role == self.role => self.edit_color(ColorEdit::Replace(new)),
            Edit::SetPairColor(_, new) => self.partner = new,
            Edit::SwapPair => self.role = self.role.other(),
            Edit::ChoosePairRole(role) if role == self.role => {}
            Edit::ChoosePairRole(role) => {
                self.edit_color(ColorEdit::Replace(self.partner));
                (self.partner, self.role) = (color, role);
            }
            Edit::Adjust(adjustment) => self.adjustment = adjustment,
            // The editor holds the recent colors, since undo leaves new ones alone.
            Edit::RemoveRecents(_) => {}
            Edit::All(edits) => edits.into_iter().for_each(|edit| self.apply(edit)),
        }
    }

    fn edit_gradient(&mut self, edit: GradientEdit) {
        let gradient = &mut self.gradient;
        match edit {
            GradientEdit::Replace(new) => *gradient = new,
            GradientEdit::Reverse => *gradient = gradient.reversed(),
            GradientEdit::AddStop(stop) => _ = gradient.insert(stop),
            GradientEdit::AddColor(color) => {
                let stretches = gradient.stops().windows(2).map(|pair| [pair[0].position, pair[1].position]);
                let longest = stretches.max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
                gradient.insert(Stop { color, position: longest.map_or(0.5, |[start, end]| start.midpoint(end)) });
            }
            GradientEdit::MoveStop(index, position) => _ = gradient.move_stop(index, position),
            GradientEdit::RecolorStop(index, color) => gradient.set_color(index, color),
            GradientEdit::RemoveStop(index) => _ = gradient.remove(index),
        }
    }

    fn edit_color(&mut self, edit: ColorEdit) {
        let (old, is_nudge) = (self.color(), !matches!(edit, ColorEdit::Replace(_)));
        self.pick.apply(edit);
        if self.color() != old {
            if !(is_nudge && self.is_nudged) {
                self.previous = old;
            }
            self.is_nudged = is_nudge;
        }
    }
}
