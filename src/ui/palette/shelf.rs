//! Which palette is open, and adding to the library.

use crate::state::{Kept, SavedPalette};
use crate::swatches::{MAX_SWATCHES, Palette, Swatch};
use crate::ui::shell::Shell;

fn index(shell: &Shell) -> Option<usize> {
    let palettes = &shell.editor.document().library.palettes;
    palettes.iter().position(|palette| Some(palette.id) == shell.settings.palette).or(palettes.len().checked_sub(1))
}

/// The chosen palette, or the newest if that one is gone.
pub fn active(shell: &Shell) -> Option<Kept<SavedPalette>> {
    Some(shell.editor.document().library.palettes[index(shell)?].clone())
}

/// The open palette, for a change. If there is none, one is made.
pub fn active_mut(shell: &mut Shell) -> &mut SavedPalette {
    let index = index(shell).unwrap_or_else(|| {
        add_palette(shell, Palette { name: "My palette".to_owned(), groups: Vec::new() });
        0
    });
    shell.editor.library_mut().palettes[index].edit()
}

pub fn add_palette(shell: &mut Shell, palette: Palette) {
    let palette = Kept::new(SavedPalette::from(palette));
    shell.settings.palette = Some(palette.id);
    shell.editor.library_mut().palettes.push(palette);
}

pub fn add_swatches(shell: &mut Shell, swatches: Vec<Swatch>) {
    if active(shell).map_or(0, |palette| palette.swatches.len()) + swatches.len() > MAX_SWATCHES {
        return shell.notices.warn(format!("Nothing was added: the limit for a palette is {MAX_SWATCHES} swatches."));
    }
    let what = match &swatches[..] {
        [only] => only.color.hex().to_string(),
        several => format!("{} colors", several.len()),
    };
    let palette = active_mut(shell);
    palette.swatches.extend(swatches.into_iter().map(Kept::new));
    let text = format!("Added {what} to {}", palette.name);
    shell.notices.done(text);
}
