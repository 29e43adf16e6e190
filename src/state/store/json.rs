//! Finds the parts of a JSON object that this version does not know, and puts them back.

use serde_json::{Map, Value};

pub type Object = Map<String, Value>;

/// The fields of `raw`, at any depth, that did not survive reading it and writing it again as `understood`.
pub fn unknown_fields(raw: &Object, understood: &Object) -> Object {
    let unknown = raw.iter().filter_map(|(key, value)| match (value, understood.get(key)) {
        // Fields that hold their default are not always written.
        (Value::Null, None) => None,
        (_, None) if key == "typed" => None,
        (_, None) => Some((key.clone(), value.clone())),
        (Value::Object(raw), Some(Value::Object(understood))) => {
            let inner = unknown_fields(raw, understood);
            (!inner.is_empty()).then(|| (key.clone(), inner.into()))
        }
        _ => None,
    });
    unknown.collect()
}

/// The reverse of [`unknown_fields`].
pub fn restore_fields(object: &mut Object, unknown: &Object) {
    for (key, value) in unknown {
        match (object.get_mut(key), value) {
            (Some(Value::Object(object)), Value::Object(unknown)) => restore_fields(object, unknown),
            (Some(_), _) => {}
            (None, _) => _ = object.insert(key.clone(), value.clone()),
        }
    }
}

/// Such as `settings.glow`, for each field that `unknown` has and `understood` lacks.
pub fn field_paths(unknown: &Object, understood: &Object) -> Vec<String> {
    let paths = unknown.iter().flat_map(|(key, value)| match (value, understood.get(key)) {
        (Value::Object(unknown), Some(Value::Object(understood))) => {
            field_paths(unknown, understood).into_iter().map(|path| format!("{key}.{path}")).collect()
        }
        _ => vec![key.clone()],
    });
    paths.collect()
}

pub fn to_object(value: &impl serde::Serialize) -> Object {
    match serde_json::to_value(value) {
        Ok(Value::Object(object)) => object,
        _ => unreachable!("saved types are structs whose maps have names for keys"),
    }
}

/// The start of an error's message, without any list of what would have been accepted.
pub fn brief(error: &serde_json::Error) -> String {
    let message = error.to_string();
    let end = [message.find(';'), message.find(", expected")].into_iter().flatten().min();
    message[..end.unwrap_or(message.len())].chars().take(80).collect()
}
