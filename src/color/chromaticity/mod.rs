//! Colors apart from their luminance: the black-body curve, and the CIE diagrams.

pub mod black_body;
#[cfg(feature = "app")]
pub mod diagram;
mod observer;
