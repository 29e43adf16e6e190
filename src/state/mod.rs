//! The document, its edits and undo, the settings, and the store on disk.

mod editor;
mod library;
mod pick;
mod saver;
mod settings;
mod store;

pub use editor::{Document, Editor};
pub use library::{Id, Kept, Library, SavedPalette, SavedTemplate};
pub use pick::{Edit, Pick};
pub use saver::{News, Saver};
pub use settings::*;
pub use store::{Session, Store};

#[cfg(test)]
mod tests;
