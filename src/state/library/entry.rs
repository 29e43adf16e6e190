//! Items with an identity, which edits and merges name them by.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::fmt;
use std::hash::{BuildHasher, DefaultHasher, Hash, Hasher, RandomState};
use std::marker::PhantomData;
use std::ops::Deref;
use std::sync::Arc;

/// Names one item of type `T`.
#[derive(Serialize, Deserialize)]
#[serde(transparent, bound = "")]
pub struct Id<T>(u64, #[serde(skip)] PhantomData<fn() -> T>);

impl<T> Id<T> {
    /// Keeps 53 bits, which is the most that JSON tools hold exactly.
    fn from_hash(hash: u64) -> Self {
        Self(hash >> 11, PhantomData)
    }

    /// Random, so that two windows never choose the same one.
    fn random() -> Self {
        Self::from_hash(RandomState::new().hash_one(()))
    }

    /// The same in every window, for an item that was added to the file by hand.
    pub(in crate::state) fn derived_from(source: impl Hash) -> Self {
        let mut hasher = DefaultHasher::new();
        source.hash(&mut hasher);
        Self::from_hash(hasher.finish())
    }
}

// Deriving these would demand the same traits of `T`.
impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Id<T> {}

impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Id<T> {}

impl<T> Hash for Id<T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

impl<T> fmt::Debug for Id<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Id({})", self.0)
    }
}

/// The parts of a JSON object that this version does not understand. They are written back as they were.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Unknown {
    pub fields: Map<String, Value>,
    pub items: Vec<UnknownItem>,
}

/// An element of one of the object's lists.
#[derive(Clone, Debug, PartialEq)]
pub struct UnknownItem {
    pub list: &'static str,
    pub index: usize,
    pub value: Value,
}

/// An item of the library. Undo steps share it until it is changed.
#[derive(Clone, Debug)]
pub struct Entry<T> {
    pub id: Id<T>,
    pub(in crate::state) item: Arc<T>,
    pub(in crate::state) unknown: Option<Arc<Unknown>>,
}

impl<T: Clone> Entry<T> {
    pub fn new(item: T) -> Self {
        Self { id: Id::random(), item: Arc::new(item), unknown: None }
    }

    /// The same content under a new id.
    #[must_use]
    pub fn duplicate(&self) -> Self {
        Self { id: Id::random(), ..self.clone() }
    }

    /// Whether this is the very same, unchanged item. Unlike `==`, it takes no time.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.item, &other.item)
    }

    pub(in crate::state) fn edit(&mut self) -> &mut T {
        Arc::make_mut(&mut self.item)
    }
}

impl<T: PartialEq> PartialEq for Entry<T> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
            && self.unknown == other.unknown
            && (Arc::ptr_eq(&self.item, &other.item) || self.item == other.item)
    }
}

impl<T> Deref for Entry<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.item
    }
}

pub fn find<T>(list: &[Entry<T>], id: Id<T>) -> Option<&Entry<T>> {
    list.iter().find(|entry| entry.id == id)
}

/// Changes the item with this id, if it is still there.
pub fn change<T: Clone>(list: &mut [Entry<T>], id: Id<T>, change: impl FnOnce(&mut T)) {
    if let Some(entry) = list.iter_mut().find(|entry| entry.id == id) {
        change(entry.edit());
    }
}
