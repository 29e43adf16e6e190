//! The document, its edits and undo, the settings, and the store on disk. None of it needs a window.

mod document;
mod editor;
mod library;
mod link;
mod pick;
mod recents;
mod saver;
mod session;
mod settings;
mod store;

pub use document::{Document, Edit, GradientEdit};
pub use editor::Editor;
pub use library::{
    Entry, Id, Library, LibraryEdit, PaletteEdit, Place, SavedGroup, SavedPalette, SavedSwatch, SavedTemplate, Section,
};
pub use link::Link;
pub use pick::{ColorEdit, Pick};
pub use recents::Recents;
pub use saver::{Saver, SaverEvent};
pub use session::{Session, Shared, Snapshot};
pub use settings::*;
pub use store::Store;

#[cfg(test)]
mod tests;
