//! Gradients as CSS text, in both directions.

mod read;
mod split;
mod stops;
mod write;

pub use read::read;
pub use write::css;

use super::ParseError;
use crate::color::Space;
use crate::color::gradient::{Gradient, StopCountError};
use crate::color::mix::HueWay;

/// What a `linear-gradient()` says.
#[derive(Clone, Debug, PartialEq)]
pub struct ReadGradient {
    pub gradient: Gradient,
    /// The space that a browser blends it in, stated or not. `None` if it is all flat bands, which any space draws alike.
    pub space: Option<Space>,
    pub way: HueWay,
    /// What was dropped or guessed.
    pub notes: Vec<String>,
}

/// Why a `linear-gradient()` cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("the gradient has no closing `)`; was the paste cut short?")]
    Unclosed,
    #[error("the gradient has no colors")]
    NoColors,
    #[error("stop {_0} should be one color and up to two percentages; is a comma missing or extra?")]
    Stop(usize),
    #[error("stop {_0}: {_1}")]
    Color(usize, ParseError),
    #[error("`{_0}` is a variable; paste the value that it stands for")]
    Variable(String),
    #[error("the position `{_0}` is not a plain percentage; write it as one, such as `50%`")]
    Position(String),
    #[error("a percentage without a color must stand between two stops")]
    Hint,
    #[error("`{_0}` is not a direction or a way to blend; try `to right in oklch longer hue`")]
    Header(String),
    #[error("{} has no hue to choose a way round for", _0.label())]
    NoHue(Space),
    #[error("a gradient with `longer hue` cannot be cut to 0–100%; move its stops into that range")]
    LongerHueOutside,
    #[error(transparent)]
    StopCount(#[from] StopCountError),
}

#[cfg(test)]
mod tests;
