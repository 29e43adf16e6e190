//! Colors as JSON objects, shaped like W3C design-token colors.

use crate::color::{Color, Rgba8, Space};
use serde::Serialize;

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
