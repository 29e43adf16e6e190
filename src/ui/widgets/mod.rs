//! Widgets. Each takes input, describes itself for accessibility, and paints. None changes the document.

mod buttons;
mod color_field;
mod field;
pub mod focus;
mod layout;
mod monospace;
pub mod number;
mod overlays;
mod paint;
pub mod plane;
pub mod pointer;
pub mod scroll;
mod slider;
mod text;
pub mod wheel;

pub use buttons::*;
pub use color_field::ColorField;
pub use field::*;
pub use layout::*;
pub use lucide_icons::Icon;
pub use monospace::Monospace;
pub use overlays::*;
pub use paint::*;
pub use slider::{PlainSlider, Slider, TRACK_HEIGHT};
pub use text::*;
