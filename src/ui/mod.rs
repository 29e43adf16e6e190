//! The window.

mod app;
mod commands;
mod compare;
mod contrast;
mod files;
mod help;
mod image;
mod notices;
mod palette;
mod picker;
mod shell;
mod spaces;
mod task;
mod theme;
mod top_bar;
mod transfer;
mod widgets;
pub mod window;

pub use app::App;
pub use transfer::Opening;
