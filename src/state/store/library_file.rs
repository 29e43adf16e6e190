//! `library.json`. It is read an entry at a time, so that one that is not understood costs no other.
//!
//! Version 2 gave palettes `groups` and swatches a `group`. Both may be absent, so a version 1 file reads as a library
//! whose swatches are all loose.

use super::json::{self, Object};
use crate::state::library::{Unknown, UnknownItem};
use crate::state::{Entry, Id, Library, SavedGroup, SavedPalette, SavedSwatch, SavedTemplate};
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::HashSet;
use std::sync::Arc;

pub const NAME: &str = "library.json";
pub const VERSION: u64 = 2;

/// An item of the library that is one JSON object.
trait Record: Serialize + DeserializeOwned {
    /// What messages call it.
    const KIND: &str;
    /// The keys of the lists that [`Self::read_lists`] reads.
    const LISTS: &[&str] = &[];

    fn read_lists(&mut self, _: &mut Reader<'_>) -> serde_json::Result<()> {
        Ok(())
    }

    fn write_lists(&self, _: &mut Object) {}
}

impl Record for SavedSwatch {
    const KIND: &str = "swatch";
}

impl Record for SavedGroup {
    const KIND: &str = "group";
}

impl Record for SavedTemplate {
    const KIND: &str = "template";
}

impl Record for SavedPalette {
    const KIND: &str = "palette";
    const LISTS: &[&str] = &["groups", "swatches"];

    fn read_lists(&mut self, reader: &mut Reader<'_>) -> serde_json::Result<()> {
        (self.groups, self.swatches) = (reader.list("groups")?, reader.list("swatches")?);
        Ok(())
    }

    fn write_lists(&self, object: &mut Object) {
        if !self.groups.is_empty() {
            object.insert("groups".to_owned(), write_list(&self.groups));
        }
        object.insert("swatches".to_owned(), write_list(&self.swatches));
    }
}

/// Reads the lists of one object, and collects what it does not understand.
struct Reader<'a> {
    raw: &'a Object,
    unknown: Unknown,
    notes: &'a mut Vec<String>,
}

impl Reader<'_> {
    fn list<T: Record>(&mut self, key: &'static str) -> serde_json::Result<Vec<Entry<T>>> {
        let values = match self.raw.get(key) {
            None | Some(Value::Null) => return Ok(Vec::new()),
            Some(Value::Array(values)) => values,
            Some(_) => return Err(Error::custom(format_args!("`{key}` is not a list"))),
        };
        let (mut entries, mut ids) = (Vec::with_capacity(values.len()), HashSet::new());
        for (index, value) in values.iter().enumerate() {
            match read_entry(value, self.notes) {
                Ok((id, item, unknown)) => {
                    // An entry that was added or copied by hand has no id of its own.
                    let id = id.filter(|&id| ids.insert(id));
                    let id = id.unwrap_or_else(|| Id::derived_from((index, value.to_string())));
                    entries.push(Entry { id, item: Arc::new(item), unknown });
                }
                Err(error) => {
                    let name = value["name"].as_str().filter(|name| !name.is_empty());
                    let name = name.map_or_else(|| format!("number {}", index + 1), |name| format!("{name:?}"));
                    self.notes.push(format!("the {} {name} ({})", T::KIND, json::brief(&error)));
                    self.unknown.items.push(UnknownItem { list: key, index, value: value.clone() });
                }
            }
        }
        Ok(entries)
    }

    /// `understood` has the fields that were read, and `other_keys` the keys that were dealt with apart.
    fn finish(mut self, mut understood: Object, other_keys: &[&str], kind: &str) -> Option<Arc<Unknown>> {
        understood.extend(other_keys.iter().map(|&key| (key.to_owned(), Value::Null)));
        self.unknown.fields = json::unknown_fields(self.raw, &understood);
        for path in json::field_paths(&self.unknown.fields, &understood) {
            let note = format!("the {kind} field `{path}`");
            if self.notes.last() != Some(&note) {
                self.notes.push(note);
            }
        }
        (self.unknown != Unknown::default()).then(|| Arc::new(self.unknown))
    }
}

type EntryParts<T> = (Option<Id<T>>, T, Option<Arc<Unknown>>);

fn read_entry<T: Record>(value: &Value, notes: &mut Vec<String>) -> serde_json::Result<EntryParts<T>> {
    let raw = value.as_object().ok_or_else(|| serde_json::Error::custom("it is not an object"))?;
    let (id, mut item) = (Option::deserialize(&value["id"])?, T::deserialize(value)?);
    let mut reader = Reader { raw, unknown: Unknown::default(), notes };
    item.read_lists(&mut reader)?;
    let unknown = reader.finish(json::to_object(&item), &[&["id"], T::LISTS].concat(), T::KIND);
    Ok((id, item, unknown))
}

/// The library, and a phrase for each thing in it that is not understood.
pub fn read(raw: &Object) -> serde_json::Result<(Library, Vec<String>)> {
    let mut notes = Vec::new();
    let mut reader = Reader { raw, unknown: Unknown::default(), notes: &mut notes };
    let (palettes, templates) = (reader.list("palettes")?, reader.list("templates")?);
    let unknown = reader.finish(Object::new(), &["palettes", "templates"], "library");
    // A message names only the first few, and a whole entry matters more than a field.
    notes.sort_by_key(|note| note.ends_with('`'));
    Ok((Library { palettes, templates, unknown }, notes))
}

fn write_list<T: Record>(entries: &[Entry<T>]) -> Value {
    let write_entry = |entry: &Entry<T>| {
        let mut object = Object::from_iter([("id".to_owned(), serde_json::json!(entry.id))]);
        object.extend(json::to_object(&**entry));
        entry.write_lists(&mut object);
        Value::Object(with_unknown(object, entry.unknown.as_deref()))
    };
    entries.iter().map(write_entry).collect()
}

fn with_unknown(mut object: Object, unknown: Option<&Unknown>) -> Object {
    let Some(Unknown { fields, items }) = unknown else { return object };
    json::restore_fields(&mut object, fields);
    for UnknownItem { list, index, value } in items {
        if let Value::Array(values) = object.entry(*list).or_insert_with(|| Value::Array(Vec::new())) {
            values.insert(values.len().min(*index), value.clone());
        }
    }
    object
}

pub fn write(library: &Library) -> Object {
    let lists = [("palettes", write_list(&library.palettes)), ("templates", write_list(&library.templates))];
    with_unknown(lists.into_iter().map(|(key, list)| (key.to_owned(), list)).collect(), library.unknown.as_deref())
}
