//! The three-way merge that lets several windows share one library.

use super::{Entry, Library, SavedGroup, SavedPalette, SavedSwatch, SavedTemplate};
use std::collections::HashMap;
use std::sync::Arc;

/// Whose value stays when both sides changed the same name or color.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Winner {
    Ours,
    Theirs,
}

/// Two versions of something, and the one that both started from.
struct Versions<'a, T: ?Sized> {
    base: &'a T,
    ours: &'a T,
    theirs: &'a T,
    winner: Winner,
}

impl<'a, T: ?Sized> Versions<'a, T> {
    fn of<U: ?Sized>(&self, part: impl Fn(&'a T) -> &'a U) -> Versions<'a, U> {
        Versions { base: part(self.base), ours: part(self.ours), theirs: part(self.theirs), winner: self.winner }
    }

    /// Merges a field that is taken whole from one side.
    fn field<U: Clone + PartialEq + 'a>(&self, part: impl Fn(&'a T) -> &'a U) -> U {
        let Versions { base, ours, theirs, winner } = self.of(part);
        let takes_theirs = ours == base || (theirs != base && winner == Winner::Theirs);
        if takes_theirs { theirs.clone() } else { ours.clone() }
    }
}

impl Library {
    /// Applies both sides' changes since `base`.
    pub(in crate::state) fn merge(base: &Self, ours: &Self, theirs: &Self, winner: Winner) -> Self {
        let library = Versions { base, ours, theirs, winner };
        Self {
            palettes: merge_lists(library.of(|library| &library.palettes[..]), merge_palettes),
            templates: merge_lists(library.of(|library| &library.templates[..]), |template| SavedTemplate {
                name: template.field(|template| &template.name),
                source: template.field(|template| &template.source),
            }),
            unknown: library.field(|library| &library.unknown),
        }
    }
}

fn merge_palettes(palette: Versions<'_, SavedPalette>) -> SavedPalette {
    SavedPalette {
        name: palette.field(|palette| &palette.name),
        groups: merge_lists(palette.of(|palette| &palette.groups[..]), |group| SavedGroup {
            name: group.field(|group| &group.name),
            scale: group.field(|group| &group.scale),
        }),
        swatches: merge_lists(palette.of(|palette| &palette.swatches[..]), |swatch| SavedSwatch {
            name: swatch.field(|swatch| &swatch.name),
            color: swatch.field(|swatch| &swatch.color),
            group: swatch.field(|swatch| &swatch.group),
            step: swatch.field(|swatch| &swatch.step),
        }),
    }
}

/// Merges lists by id.
///
/// An item that either side added is kept. An item that one side deleted goes, unless the other side changed it: work
/// is never lost to a deletion that did not know of it. No id appears twice. The order is that of the side that
/// reordered the list, and an item that only the other side has stays ahead of the item that followed it there.
fn merge_lists<T: Clone + PartialEq>(
    lists: Versions<'_, [Entry<T>]>,
    merge_items: impl Fn(Versions<'_, T>) -> T,
) -> Vec<Entry<T>> {
    let Versions { base, ours, theirs, winner } = lists;
    if theirs == base {
        return ours.to_vec();
    }
    if ours == base {
        return theirs.to_vec();
    }
    let [in_base, in_ours, in_theirs] =
        [base, ours, theirs].map(|list| list.iter().map(|entry| (entry.id, entry)).collect::<HashMap<_, _>>());
    let is_reordered = |side: &[Entry<T>], in_side: &HashMap<_, _>| {
        let order = side.iter().map(|entry| entry.id).filter(|id| in_base.contains_key(id));
        order.ne(base.iter().map(|entry| entry.id).filter(|id| in_side.contains_key(id)))
    };
    let ours_leads = is_reordered(ours, &in_ours) && (winner == Winner::Ours || !is_reordered(theirs, &in_theirs));
    let ordered = if ours_leads { interleave(ours, &in_ours, theirs) } else { interleave(theirs, &in_theirs, ours) };

    let merged = ordered.into_iter().filter_map(|entry| {
        match [&in_base, &in_ours, &in_theirs].map(|side| side.get(&entry.id).copied()) {
            [Some(base), Some(ours), Some(theirs)] if ours != theirs => {
                let versions = Versions { base, ours, theirs, winner };
                let item = Arc::new(merge_items(versions.of(|entry| &**entry)));
                Some(Entry { id: entry.id, item, unknown: versions.field(|entry| &entry.unknown) })
            }
            [_, Some(ours), Some(theirs)] => Some(if winner == Winner::Ours { ours } else { theirs }.clone()),
            [Some(base), ..] if base == entry => None,
            _ => Some(entry.clone()),
        }
    });
    merged.collect()
}

/// All of `leading`, with each item that only `other` has placed before the next item that both have.
fn interleave<'a, T>(
    leading: &'a [Entry<T>],
    in_leading: &HashMap<super::Id<T>, &Entry<T>>,
    other: &'a [Entry<T>],
) -> Vec<&'a Entry<T>> {
    let (mut before, mut waiting) = (HashMap::new(), Vec::new());
    for entry in other {
        if !in_leading.contains_key(&entry.id) {
            waiting.push(entry);
        } else if !waiting.is_empty() {
            before.insert(entry.id, std::mem::take(&mut waiting));
        }
    }
    let with_insertions = |entry: &'a Entry<T>| before.remove(&entry.id).into_iter().flatten().chain([entry]);
    leading.iter().flat_map(with_insertions).chain(waiting).collect()
}
