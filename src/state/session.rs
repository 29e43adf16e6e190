//! What is saved of a window.

use super::{Document, Editor, Library, Pick, Recents, Settings};
use crate::color::Color;
use crate::color::contrast::PairRole;
use crate::color::gradient::Gradient;
use crate::desktop::eyedropper::Reading;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The content of `state.json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Session {
    pub color: Color,
    pub previous: Color,
    pub gradient: Gradient,
    pub partner: Color,
    pub role: PairRole,
    pub recents: Recents,
    pub settings: Settings,
}

impl Default for Session {
    fn default() -> Self {
        let [blue, yellow] = [[0x2f, 0x80, 0xd1], [0xf2, 0xc2, 0x30]].map(Color::from_rgb8);
        Self {
            color: blue,
            previous: yellow,
            gradient: Gradient::between(blue, yellow),
            partner: Color::from_rgb8([255; 3]),
            role: PairRole::default(),
            recents: Recents::default(),
            settings: Settings::default(),
        }
    }
}

/// The content of both files.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Snapshot {
    pub session: Session,
    pub library: Arc<Library>,
}

/// The part that an open window takes in when another program changes it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shared {
    pub library: Arc<Library>,
    pub recents: Recents,
    /// A command's loupe can switch it too.
    pub reading: Reading,
}

impl Settings {
    /// Takes in the change from `base` to `theirs`.
    pub fn rebase(&mut self, base: &Shared, theirs: &Shared) {
        if base.reading != theirs.reading {
            self.reading = theirs.reading;
        }
    }
}

impl Snapshot {
    pub fn of(editor: &Editor, settings: &Settings) -> Self {
        let Document { previous, partner, role, .. } = *editor.document();
        let gradient = editor.document().gradient.clone();
        let (color, recents, settings) = (editor.color(), editor.recents().clone(), settings.clone());
        let session = Session { color, previous, gradient, partner, role, recents, settings };
        Self { session, library: editor.library().clone() }
    }

    pub fn editor(&self) -> Editor {
        let Session { color, previous, partner, role, .. } = self.session;
        let document = Document {
            pick: Pick::new(color),
            previous,
            is_nudged: false,
            gradient: self.session.gradient.clone(),
            partner,
            role,
            adjustment: Default::default(),
            library: self.library.clone(),
        };
        Editor::new(document, self.session.recents.clone())
    }

    pub fn shared(&self) -> Shared {
        Shared {
            library: self.library.clone(),
            recents: self.session.recents.clone(),
            reading: self.session.settings.reading,
        }
    }

    /// Does to this snapshot what [`Editor::rebase`] does to the current document.
    pub(super) fn rebase(&mut self, base: &Shared, theirs: &Shared) {
        self.library =
            Arc::new(Library::merge(&base.library, &self.library, &theirs.library, super::library::Winner::Ours));
        self.session.recents = Recents::merge(&base.recents, &self.session.recents, &theirs.recents);
        self.session.settings.rebase(base, theirs);
    }
}
