mod editor;
mod merge;
mod sharing;
mod store;

use super::*;
use crate::testing::color;
use std::path::Path;
use std::sync::Arc;

fn swatch(name: &str) -> Entry<SavedSwatch> {
    Entry::new(SavedSwatch { name: name.to_owned(), ..SavedSwatch::unnamed(color("teal")) })
}

fn palette(name: &str, swatches: &[&str]) -> Entry<SavedPalette> {
    Entry::new(SavedPalette {
        swatches: swatches.iter().map(|name| swatch(name)).collect(),
        ..SavedPalette::named(name)
    })
}

fn library(palettes: impl Into<Vec<Entry<SavedPalette>>>) -> Arc<Library> {
    Arc::new(Library { palettes: palettes.into(), ..Library::default() })
}

fn editor_of(library: Arc<Library>) -> Editor {
    Snapshot { library, ..Snapshot::default() }.editor()
}

/// `library` after an edit of its palette of this index.
fn edited(library: &Arc<Library>, index: usize, edit: PaletteEdit) -> Arc<Library> {
    let mut editor = editor_of(library.clone());
    editor.apply(Edit::palette(library.palettes[index].id, edit));
    editor.library().clone()
}

/// Such as `A:a,b B:`.
fn outline(library: &Library) -> String {
    let names = |palette: &SavedPalette| {
        palette.swatches.iter().map(|swatch| swatch.name.as_str()).collect::<Vec<_>>().join(",")
    };
    library.palettes.iter().map(|palette| format!("{}:{}", palette.name, names(palette))).collect::<Vec<_>>().join(" ")
}

fn opened(folder: &Path) -> (Store, Snapshot) {
    let mut store = Store::in_folder(folder);
    let saved = store.load();
    (store, saved)
}
