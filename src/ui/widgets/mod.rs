//! Widgets. Each takes input, describes itself for accessibility, and paints.

mod buttons;
mod color_field;
pub mod focus;
mod layout;
mod number;
mod overlays;
mod paint;
pub mod plane;
pub mod pointer;
mod slider;
mod text;
pub mod wheel;

pub use buttons::*;
pub use color_field::ColorField;
pub use layout::*;
pub use lucide_icons::Icon;
pub use overlays::*;
pub use paint::*;
pub use slider::{Slider, plain_slider};
pub use text::*;
