//! The window.

mod app;
mod commands;
mod compare;
mod contrast;
mod copier;
mod export;
mod file_dialog;
mod help;
mod image;
mod import;
mod input;
mod layout;
mod notices;
mod palette;
mod picker;
mod screen_pick;
mod settings;
mod shell;
mod spaces;
mod swatch;
mod task;
mod theme;
mod top_bar;
mod viewport;
mod widgets;
pub mod window;

pub use app::App;
pub use import::Opening;
