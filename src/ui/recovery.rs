//! Saves however the window ends, and starts the program again after a lost graphics device.

use crate::{desktop, gpu};
use std::cell::RefCell;
use std::ffi::OsString;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// Set in a process that took the place of one whose device was lost.
const RESTARTED: &str = "TINTWELL_RESTARTED";
/// A device that is lost again this soon will not get better.
const SHORTEST_USEFUL_RUN: Duration = Duration::from_secs(20);

pub fn has_restarted() -> bool {
    std::env::var_os(RESTARTED).is_some()
}

/// A window's content that may have something to save.
pub trait Closes: eframe::App {
    /// Waits for all that is being copied or saved, and returns what failed.
    fn close(&mut self) -> Vec<anyhow::Error>;
}

#[derive(Clone)]
pub struct DeviceWatch {
    start: Instant,
    loss: Arc<OnceLock<String>>,
}

impl DeviceWatch {
    pub fn new() -> Self {
        Self { start: Instant::now(), loss: Arc::default() }
    }

    /// The driver's words, if the device is lost.
    pub fn loss(&self) -> Option<String> {
        self.loss.get().cloned()
    }

    /// Returns only if that cannot help, with the cause to report.
    pub fn restart(&self, arguments: &[OsString], cause: String) -> String {
        if has_restarted() && self.start.elapsed() < SHORTEST_USEFUL_RUN {
            return cause;
        }
        let mut command = std::process::Command::new(desktop::own_program());
        let error = desktop::replace_process(command.args(arguments).env(RESTARTED, "1"));
        format!("{cause}; starting again failed: {error}")
    }
}

/// Closes its content when dropped, which a panic does too.
pub struct Guarded<A: Closes> {
    app: A,
    device: DeviceWatch,
    unsaved: Rc<RefCell<Vec<String>>>,
}

impl<A: Closes> Guarded<A> {
    /// What closing fails to save is put in `unsaved`.
    pub fn new(
        cc: &eframe::CreationContext<'_>,
        app: A,
        device: DeviceWatch,
        unsaved: Rc<RefCell<Vec<String>>>,
    ) -> Self {
        if let Some(state) = &cc.wgpu_render_state {
            let (loss, ctx) = (device.loss.clone(), cc.egui_ctx.clone());
            gpu::loss::watch(state, move |cause| {
                _ = loss.set(cause);
                ctx.request_repaint();
            });
        }
        Self { app, device, unsaved }
    }
}

impl<A: Closes> eframe::App for Guarded<A> {
    fn logic(&mut self, ctx: &egui::Context, frame: &mut eframe::Frame) {
        if self.device.loss().is_some() {
            ctx.send_viewport_cmd(egui::ViewportCommand::Close);
        }
        self.app.logic(ctx, frame);
    }

    fn ui(&mut self, ui: &mut egui::Ui, frame: &mut eframe::Frame) {
        self.app.ui(ui, frame);
        if ui.input(|input| input.key_pressed(egui::Key::F12)) {
            frame.wgpu_render_state().into_iter().for_each(gpu::loss::simulate);
        }
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }
}

impl<A: Closes> Drop for Guarded<A> {
    fn drop(&mut self) {
        self.unsaved.borrow_mut().extend(self.app.close().iter().map(|error| format!("{error:#}")));
    }
}
