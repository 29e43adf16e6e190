//! `state.json`. It is read a field at a time, and a window writes only the fields that it has changed, so whatever
//! this version does not understand stays in the file.

use super::json::{self, Object};
use crate::color::Color;
use crate::color::gradient::Gradient;
use crate::state::{Recents, Session};
use serde::Deserialize;
use serde_json::Value;

pub const NAME: &str = "state.json";
pub const VERSION: u64 = 2;

/// The keys that lead to a field.
type Path = Vec<String>;

#[derive(Default)]
pub struct SessionFile {
    raw: Object,
    pub session: Session,
    /// A phrase for each thing that is not understood.
    pub notes: Vec<String>,
    /// The list elements that are not understood, each with its index.
    unknown_items: Vec<(Path, usize, Value)>,
}

/// A color and a gradient are objects too, but their fields mean nothing apart.
fn as_section(value: &Value) -> Option<&Object> {
    value.as_object().filter(|object| !object.contains_key("components") && !object.contains_key("stops"))
}

/// Tries `value` as the only field of a session.
fn check(path: &[String], value: Value) -> serde_json::Result<()> {
    let alone = path.iter().rev().fold(value, |value, key| Object::from_iter([(key.clone(), value)]).into());
    Session::deserialize(&alone).map(drop)
}

/// Version 1 had no gradient, but a blend from the current color to `blendTo`.
fn migrate_blend(raw: &mut Object) {
    let color = |key: &str| Color::deserialize(raw.get(key)?).ok();
    if let Some(last) = color("blendTo").filter(|_| !raw.contains_key("gradient")) {
        let gradient = Gradient::between(color("color").unwrap_or(Session::default().color), last);
        raw.shift_remove("blendTo");
        raw.insert("gradient".to_owned(), serde_json::json!(gradient));
    }
}

impl SessionFile {
    pub fn read(mut raw: Object) -> Self {
        migrate_blend(&mut raw);
        let mut file = Self::default();
        let usable = file.usable_fields(&[], &raw);
        file.session = Session::deserialize(&Value::Object(usable.clone())).unwrap_or_default();
        let understood = json::to_object(&file.session);
        let unknown = json::field_paths(&json::unknown_fields(&usable, &understood), &understood);
        file.notes.extend(unknown.iter().map(|path| format!("`{path}`")));
        Self { raw, ..file }
    }

    fn usable_fields(&mut self, path: &[String], section: &Object) -> Object {
        let usable = section.iter().filter_map(|(key, value)| {
            Some((key.clone(), self.usable(&[path, std::slice::from_ref(key)].concat(), value)?))
        });
        usable.collect()
    }

    /// As much of `value` as can be read.
    fn usable(&mut self, path: &[String], value: &Value) -> Option<Value> {
        let Err(error) = check(path, value.clone()) else { return Some(value.clone()) };
        if let Some(section) = as_section(value).filter(|_| check(path, Object::new().into()).is_ok()) {
            return Some(self.usable_fields(path, section).into());
        }
        self.notes.push(format!("`{}` ({})", path.join("."), json::brief(&error)));
        let items = value.as_array().filter(|_| check(path, Value::Array(Vec::new())).is_ok())?;
        let mut usable = Vec::new();
        for (index, item) in items.iter().enumerate() {
            match check(path, Value::Array(vec![item.clone()])) {
                Ok(()) => usable.push(item.clone()),
                Err(_) => self.unknown_items.push((path.to_vec(), index, item.clone())),
            }
        }
        Some(usable.into())
    }

    /// The file with the changes from `base` to `ours`.
    pub fn with_changes(&self, base: &Session, ours: &Session) -> Object {
        let recents = Recents::merge(&base.recents, &ours.recents, &self.session.recents);
        let base = Session { recents: self.session.recents.clone(), ..base.clone() };
        let ours = Session { recents, ..ours.clone() };
        let mut object = self.raw.clone();
        self.change_section(&[], &mut object, &json::to_object(&base), &json::to_object(&ours));
        object
    }

    fn change_section(&self, path: &[String], section: &mut Object, base: &Object, ours: &Object) {
        section.retain(|key, _| ours.contains_key(key) || !base.contains_key(key));
        for (key, new) in ours {
            let path = [path, std::slice::from_ref(key)].concat();
            let old = base.get(key);
            match (section.get_mut(key), as_section(new)) {
                (Some(Value::Object(inner)), Some(new)) => {
                    self.change_section(&path, inner, old.and_then(as_section).unwrap_or(&Object::new()), new)
                }
                (Some(_), _) if old == Some(new) => {}
                _ => _ = section.insert(key.clone(), self.with_unknown_items(&path, new.clone())),
            }
        }
    }

    fn with_unknown_items(&self, path: &[String], mut value: Value) -> Value {
        if let Value::Array(items) = &mut value {
            for (_, index, item) in self.unknown_items.iter().filter(|(list, ..)| list == path) {
                items.insert(items.len().min(*index), item.clone());
            }
        }
        value
    }
}
