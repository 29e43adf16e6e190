//! The window.

mod app;
mod commands;
mod help;
mod notices;
mod picker;
mod shell;
mod spaces;
mod task;
mod theme;
mod top_bar;
mod widgets;
pub mod window;

pub use app::{App, Opening};
