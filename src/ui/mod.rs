//! The window.

mod app;
mod commands;
mod compare;
mod contrast;
mod copier;
mod edit_dialog;
mod export;
mod file_dialog;
mod global_shortcut;
mod help;
mod image;
mod import;
mod input;
mod layout;
mod monitor;
mod notices;
mod palette;
mod picker;
mod recovery;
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
pub use edit_dialog::{Answer, EditDialog};
pub use import::Opening;
pub use recovery::Closes;

/// Readies egui and its renderer for either window.
fn install(cc: &eframe::CreationContext<'_>) -> egui::Context {
    theme::install(&cc.egui_ctx);
    cc.egui_ctx.add_plugin(input::InputQueue::default());
    cc.wgpu_render_state.iter().for_each(crate::gpu::install);
    cc.egui_ctx.clone()
}
