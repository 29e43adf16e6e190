//! Colors as JSON objects, shaped like W3C design-token colors.

use crate::color::{Color, Rgba8, Space};
use serde::Serialize;
use serde_json::Value;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct JsonColor {
    pub color_space: Space,
    pub components: Vec<f64>,
    pub alpha: f64,
    /// Always six digits.
    pub hex: String,
    pub in_gamut: bool,
}

impl JsonColor {
    pub fn new(color: Color, space: Space) -> Self {
        let mut components = color.shown_in(space).channels().to_vec();
        if let Some(hue) = space.hue_index() {
            // Design tokens exclude 360.
            components[hue] %= 360.0;
        }
        let hex = Rgba8::opaque(color.hex().rgb()).to_string();
        Self { color_space: space, components, alpha: color.alpha(), hex, in_gamut: color.in_srgb() }
    }
}

/// `None` unless the text holds an object with a `colorSpace`; then its color, if it is a sound one.
pub fn read(text: &str) -> Option<Option<Color>> {
    let start = text[..text.find("\"colorSpace\"")?].rfind('{')?;
    let color = || {
        let object: Value = serde_json::Deserializer::from_str(&text[start..]).into_iter().next()?.ok()?;
        let components: Option<Vec<_>> = object["components"].as_array()?.iter().map(component).collect();
        Color::new(
            Space::named(object["colorSpace"].as_str()?)?,
            &components?,
            object.get("alpha").map_or(Some(1.0), component)?,
        )
        .ok()
    };
    Some(color().filter(|_| text.matches("\"colorSpace\"").count() == 1))
}

/// A number, or `"none"`.
pub fn component(value: &Value) -> Option<f64> {
    value.as_f64().or((value == "none").then_some(0.0))
}
