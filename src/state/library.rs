//! What people make and keep, and the merge that lets several windows share it.

use crate::swatches::{Group, Palette, Swatch};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, RandomState};
use std::ops::Deref;
use std::sync::Arc;

/// Random, so that two windows never choose the same one, and within the integers that JSON tools hold exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Id(u64);

impl Id {
    fn random() -> Self {
        Self(RandomState::new().hash_one(()) >> 11)
    }
}

/// An item with an identity. Undo steps share it until it is changed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(bound(serialize = "T: Serialize", deserialize = "T: Deserialize<'de>"))]
pub struct Kept<T> {
    #[serde(default)]
    pub id: Id,
    #[serde(flatten, serialize_with = "write_shared", deserialize_with = "read_shared")]
    item: Arc<T>,
}

fn write_shared<T: Serialize, S: Serializer>(item: &Arc<T>, serializer: S) -> Result<S::Ok, S::Error> {
    T::serialize(item, serializer)
}

fn read_shared<'de, T: Deserialize<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<Arc<T>, D::Error> {
    T::deserialize(deserializer).map(Arc::new)
}

impl<T: Clone> Kept<T> {
    pub fn new(item: T) -> Self {
        Self { id: Id::random(), item: Arc::new(item) }
    }

    /// Whether this is the very same, unchanged item. Unlike `==`, it takes no time.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.item, &other.item)
    }

    pub fn edit(&mut self) -> &mut T {
        Arc::make_mut(&mut self.item)
    }
}

impl<T> Deref for Kept<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.item
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedPalette {
    pub name: String,
    pub swatches: Vec<Kept<Swatch>>,
}

impl From<Palette> for SavedPalette {
    fn from(palette: Palette) -> Self {
        Self {
            name: palette.name,
            swatches: palette.groups.into_iter().flat_map(|group| group.swatches).map(Kept::new).collect(),
        }
    }
}

impl SavedPalette {
    pub fn to_palette(&self) -> Palette {
        Palette {
            name: self.name.clone(),
            groups: vec![Group {
                name: String::new(),
                swatches: self.swatches.iter().map(|swatch| Swatch::clone(swatch)).collect(),
            }],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedTemplate {
    pub name: String,
    pub source: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Library {
    pub palettes: Vec<Kept<SavedPalette>>,
    pub templates: Vec<Kept<SavedTemplate>>,
}

/// Returns whether any id was missing, which reads as zero, or repeated.
fn mend_ids<T>(list: &mut [Kept<T>]) -> bool {
    let mut seen = HashSet::from([Id::default()]);
    list.iter_mut().filter(|kept| !seen.insert(kept.id)).map(|kept| kept.id = Id::random()).count() > 0
}

impl Library {
    /// Gives what was added by hand an id of its own. Returns whether there was any.
    pub fn mend_ids(&mut self) -> bool {
        let swatches = self
            .palettes
            .iter_mut()
            .map(|palette| mend_ids(&mut palette.edit().swatches))
            .filter(|&was_mended| was_mended)
            .count();
        (swatches > 0) | mend_ids(&mut self.palettes) | mend_ids(&mut self.templates)
    }

    /// Both sides' changes since `base`. A change outlives a deletion, and in a clash ours wins.
    pub fn merge(base: &Self, ours: &Self, theirs: &Self) -> Self {
        let palette = |base: &SavedPalette, ours: &SavedPalette, theirs: &SavedPalette| SavedPalette {
            name: changed(&base.name, &ours.name, &theirs.name),
            swatches: merge_lists(&base.swatches, &ours.swatches, &theirs.swatches, |base, ours, theirs| Swatch {
                name: changed(&base.name, &ours.name, &theirs.name),
                color: changed(&base.color, &ours.color, &theirs.color),
            }),
        };
        Self {
            palettes: merge_lists(&base.palettes, &ours.palettes, &theirs.palettes, palette),
            templates: merge_lists(&base.templates, &ours.templates, &theirs.templates, changed),
        }
    }
}

fn changed<T: Clone + PartialEq>(base: &T, ours: &T, theirs: &T) -> T {
    if ours == base { theirs } else { ours }.clone()
}

fn merge_lists<T: Clone + PartialEq>(
    base: &[Kept<T>],
    ours: &[Kept<T>],
    theirs: &[Kept<T>],
    merge: impl Fn(&T, &T, &T) -> T,
) -> Vec<Kept<T>> {
    if theirs == base || ours == base {
        return if theirs == base { ours } else { theirs }.to_vec();
    }
    let [in_base, in_ours, in_theirs] =
        [base, ours, theirs].map(|list| list.iter().map(|kept| (kept.id, kept)).collect::<HashMap<_, _>>());
    let our_order = ours.iter().map(|kept| kept.id).filter(|id| in_base.contains_key(id));
    let we_reordered = our_order.ne(base.iter().map(|kept| kept.id).filter(|id| in_ours.contains_key(id)));
    let (first, in_first, second) = if we_reordered { (ours, &in_ours, theirs) } else { (theirs, &in_theirs, ours) };

    let all = first.iter().chain(second.iter().filter(|kept| !in_first.contains_key(&kept.id)));
    all.filter_map(|kept| match [&in_base, &in_ours, &in_theirs].map(|side| side.get(&kept.id).copied()) {
        [Some(base), Some(ours), Some(theirs)] if ours != theirs => {
            Some(Kept { id: kept.id, item: Arc::new(merge(base, ours, theirs)) })
        }
        [_, Some(ours), Some(_)] => Some(ours.clone()),
        [Some(base), ..] if base == kept => None,
        _ => Some(kept.clone()),
    })
    .collect()
}
