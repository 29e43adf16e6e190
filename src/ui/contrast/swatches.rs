//! The open palette's swatches as one list, in the order that the Palette tab shows them.

use crate::state::{Entry, SavedPalette};
use crate::swatches::Swatch;
use std::sync::Arc;

#[derive(Default)]
pub struct Cache(Option<(Entry<SavedPalette>, Arc<[Swatch]>)>);

impl Cache {
    /// The same list for as long as the palette is unchanged. A swatch with no name is named by its hex.
    pub fn of(&mut self, palette: Option<&Entry<SavedPalette>>) -> Arc<[Swatch]> {
        let Some(palette) = palette else { return Arc::default() };
        if let Some((_, swatches)) = self.0.as_ref().filter(|(cached, _)| cached.is(palette)) {
            return swatches.clone();
        }
        let swatches = palette.sections().into_iter().flat_map(|section| section.swatches).map(|swatch| {
            let name = Some(palette.full_name(&swatch)).filter(|name| !name.is_empty());
            Swatch { name: name.unwrap_or_else(|| swatch.color.hex().to_string()), color: swatch.color }
        });
        self.0.insert((palette.clone(), swatches.collect())).1.clone()
    }
}
