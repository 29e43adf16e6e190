//! Design tokens, by the W3C community group's format of 2025.10.

use super::Export;
use crate::color::{Color, Role, Space};
use crate::notation::json::JsonColor;
use serde::{Serialize, Serializer};
use serde_json::json;
use std::collections::HashMap;
use std::io::{self, Write};

/// A token, a group, or both. The token of a group is its `$root`.
#[derive(Default)]
struct Node<'a> {
    color: Option<Color>,
    children: Vec<(&'a str, Node<'a>)>,
    places: HashMap<&'a str, usize>,
}

impl<'a> Node<'a> {
    fn child(&mut self, key: &'a str) -> &mut Self {
        let place = *self.places.entry(key).or_insert_with(|| {
            self.children.push((key, Self::default()));
            self.children.len() - 1
        });
        &mut self.children[place].1
    }
}

impl Serialize for Node<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(color) = self.color.filter(|_| self.children.is_empty()) {
            let color = in_schema_space(color);
            let JsonColor { color_space, components, alpha, hex, .. } = JsonColor::new(color, color.space());
            let value = json!({ "colorSpace": color_space, "components": components, "alpha": alpha, "hex": hex });
            return json!({ "$type": "color", "$value": value }).serialize(serializer);
        }
        let root = self.color.map(|color| Self { color: Some(color), ..Self::default() });
        let children = self.children.iter().map(|(key, child)| (*key, child));
        serializer.collect_map(root.iter().map(|root| ("$root", root)).chain(children))
    }
}

/// The color with rounding error clamped away, if the schema's ranges hold it.
fn within_ranges(color: Color) -> Option<Color> {
    let mut clamped = color;
    for (slot, (channel, &value)) in color.space().channels().iter().zip(color.channels()).enumerate() {
        let allowed = match channel.role {
            Role::OpponentA | Role::OpponentB => value,
            Role::Hue => value.rem_euclid(360.0),
            Role::Chroma => value.max(0.0),
            _ => value.clamp(0.0, channel.full),
        };
        if channel.role != Role::Hue && (allowed - value).abs() > 1e-6 {
            return None;
        }
        clamped = clamped.with_channel(slot, allowed);
    }
    Some(clamped)
}

/// The format has only CSS's spaces. Oklab takes what a color's own space does not.
fn in_schema_space(color: Color) -> Color {
    let own = if color.space() != Space::Srgb && color.space().is_css() { within_ranges(color) } else { None };
    let oklab = color.to(Space::Oklab);
    own.or_else(|| color.in_srgb().then(|| color.mapped())).or_else(|| within_ranges(oklab)).unwrap_or(oklab)
}

pub fn fits_schema(color: Color) -> bool {
    within_ranges(in_schema_space(color)).is_some()
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    let mut root = Node::default();
    for (path, color) in export.swatches() {
        path.split('.').fold(&mut root, Node::child).color = Some(color);
    }
    serde_json::to_writer_pretty(&mut *out, &root)?;
    writeln!(out)
}
