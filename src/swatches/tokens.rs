//! Design tokens, by the W3C community group's format of 2025.10.

use super::error::{Cause, Fault};
use super::{FileFormat, Import, Palette};
use crate::color::{Color, Space};
use crate::notation::json::{JsonColor, component};
use serde_json::{Map, Value, json};
use std::io::{self, Write};

/// How many references one value may go through.
const LONGEST_CHAIN: usize = 32;

/// Whether the text is one JSON document, and not a list whose lines happen to be JSON.
pub fn is_json(text: &str, hint: Option<FileFormat>) -> bool {
    let is_document = || {
        serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok()
            && text.contains("\"#")
            && !text.contains("\"colorSpace\"")
    };
    text.trim_start().starts_with(['{', '['])
        && (text.contains("\"$")
            || is_document()
            || (hint == Some(FileFormat::Tokens)
                && text.trim().lines().next().is_some_and(|line| line.trim().len() == 1)))
}

pub fn read(text: &str) -> Result<Import, Fault> {
    let root: Value = serde_json::from_str(text).map_err(Cause::from)?;
    let mut import = Import::default();
    walk(&root, &root, "", None, &mut import)?;
    if import.palette.swatches.is_empty() { Err(Cause::Empty.into()) } else { Ok(import) }
}

/// A group passes its `$type` down. Tokens are named by their path.
fn walk(root: &Value, node: &Value, path: &str, inherited: Option<&str>, import: &mut Import) -> Result<(), Fault> {
    let kind = node["$type"].as_str().or(inherited);
    if let Some(written) = node.get("$value").or(node.get("$ref").map(|_| node)) {
        let value = resolve(root, written);
        // Only a color has a space, whatever its type says. Hex text is a color unless it has another type.
        let is_hex = |value: &Value| kind.is_none() && value.as_str().is_some_and(|text| text.starts_with('#'));
        let looks_like_color = value.as_ref().is_ok_and(|value| value.get("colorSpace").is_some() || is_hex(value));
        if looks_like_color || kind.is_some_and(|kind| kind.trim().eq_ignore_ascii_case("color")) {
            value
                .and_then(|value| color(root, value))
                .and_then(|color| import.push(path, color))
                .map_err(|cause| cause.in_token(path))?;
        }
        return Ok(());
    }
    // Plain JSON, as theme files have it: a name for each color, or a list of them.
    if let Some(text) = node.as_str().filter(|text| text.starts_with('#') || text.ends_with(')')) {
        return match text.parse() {
            Err(_) if !text.starts_with('#') => Ok(()),
            color => color
                .map_err(Cause::from)
                .and_then(|color| import.push(path, color))
                .map_err(|cause| cause.in_token(path)),
        };
    }
    node.as_array().into_iter().flatten().try_for_each(|item| walk(root, item, path, kind, import))?;
    if node.get("$extends").is_some() {
        import.note =
            Some("tokens that a group inherits through $extends were read once, where they are defined".to_owned());
    }
    for (key, child) in node.as_object().into_iter().flatten() {
        match key.as_str() {
            "$root" => walk(root, child, path, kind, import)?,
            _ if key.starts_with('$') => {}
            _ if path.is_empty() => walk(root, child, key, kind, import)?,
            _ => walk(root, child, &format!("{path}.{key}"), kind, import)?,
        }
    }
    Ok(())
}

/// Follows `{group.token}` aliases and `$ref` pointers.
fn resolve<'a>(root: &'a Value, mut value: &'a Value) -> Result<&'a Value, Cause> {
    let mut reference = "";
    for _ in 0..LONGEST_CHAIN {
        let target = if let Some(pointer) = value["$ref"].as_str() {
            reference = pointer;
            pointer.strip_prefix('#').and_then(|pointer| root.pointer(pointer))
        } else if let Some(alias) = value.as_str().and_then(|text| text.strip_prefix('{')?.strip_suffix('}')) {
            reference = alias;
            alias.split('.').try_fold(root, |node, key| node.get(key))
        } else {
            return Ok(value);
        };
        let Some(target) = target else { break };
        value = target.get("$value").unwrap_or(target);
    }
    Err(Cause::Reference(reference.to_owned()))
}

fn color(root: &Value, value: &Value) -> Result<Color, Cause> {
    // Earlier drafts wrote CSS text.
    if let Some(text) = value.as_str() {
        return Ok(text.parse()?);
    }
    let field = |name: &str| resolve(root, &value[name]);
    let number = |value| resolve(root, value).and_then(|value| component(value).ok_or(Cause::Channel));
    let id = field("colorSpace")?.as_str().ok_or(Cause::Expected("a colorSpace"))?;
    let space = Space::named(id.trim()).ok_or_else(|| Cause::Model(format!("{id:?}")))?;
    let components = field("components")?.as_array().filter(|list| list.len() == space.channels().len());
    let components = components
        .ok_or(Cause::Expected("one component for each channel"))?
        .iter()
        .map(number)
        .collect::<Result<Vec<_>, _>>()?;
    let alpha = value.get("alpha").map_or(Ok(1.0), number)?;
    Color::new(space, &components, alpha).map_err(|_| Cause::Channel)
}

pub fn write(palette: &Palette, names: &[String], out: &mut dyn Write) -> io::Result<()> {
    let token = |color: Color| {
        // The format has only CSS's spaces, and keeps sRGB within 0–1.
        let color = match color.space() {
            space if space != Space::Srgb && space.is_css() => color,
            _ if color.in_srgb() => color.mapped(),
            _ => color.to(Space::Oklab),
        };
        let JsonColor { color_space, components, alpha, hex, .. } = JsonColor::new(color, color.space());
        json!({ "$type": "color", "$value": { "colorSpace": color_space, "components": components, "alpha": alpha, "hex": hex } })
    };
    let tokens: Map<_, _> =
        names.iter().cloned().zip(palette.swatches.iter().map(|swatch| token(swatch.color))).collect();
    serde_json::to_writer_pretty(&mut *out, &tokens)?;
    writeln!(out)
}
