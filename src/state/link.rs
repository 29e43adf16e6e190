//! Ties the current color to a color elsewhere in the document, so that the wheel edits that one too.

use super::{Document, Edit, GradientEdit, Id, PaletteEdit, SavedGroup, SavedPalette, SavedSwatch};
use crate::color::Color;
use crate::color::scale::Scale;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Swatch(Id<SavedPalette>, Id<SavedSwatch>),
    Seed(Id<SavedPalette>, Id<SavedGroup>),
    /// A stop of the gradient, by its index.
    Stop(usize),
}

impl Link {
    /// `None` once what it leads to has gone.
    pub(super) fn color(self, document: &Document) -> Option<Color> {
        Some(match self {
            Self::Swatch(palette, swatch) => document.library.palette(palette)?.swatch(swatch)?.color,
            Self::Seed(palette, group) => document.library.palette(palette)?.scale(group)?.seed,
            Self::Stop(index) => document.gradient.stops().get(index)?.color,
        })
    }

    /// The edit that gives it the current color.
    pub(super) fn update(self, document: &Document) -> Option<Edit> {
        let color = document.color();
        Some(match self {
            Self::Swatch(palette, swatch) => Edit::palette(palette, PaletteEdit::RecolorSwatch(swatch, color)),
            Self::Seed(palette, group) => {
                let scale = Scale { seed: color, ..document.library.palette(palette)?.scale(group)?.clone() };
                Edit::palette(palette, PaletteEdit::SetScale(group, scale))
            }
            Self::Stop(index) => Edit::Gradient(GradientEdit::RecolorStop(index, color)),
        })
    }

    /// The same link once `edit` has been applied to `document`, which may renumber the stops.
    pub(super) fn after(self, edit: &Edit, document: &Document) -> Option<Self> {
        match (self, edit) {
            (Self::Stop(linked), &Edit::Gradient(GradientEdit::MoveStop(index, position))) if linked == index => {
                Some(Self::Stop(document.gradient.clone().move_stop(index, position)))
            }
            (Self::Stop(_), Edit::Gradient(_)) => None,
            _ => Some(self),
        }
    }
}
