//! Palettes, and the files that other programs keep them in.

use crate::color::Color;
use serde::{Deserialize, Serialize};

/// A color in its own space, precision and alpha. The name may be empty.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swatch {
    pub name: String,
    pub color: Color,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette {
    pub name: String,
    pub swatches: Vec<Swatch>,
}
