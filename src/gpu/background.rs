//! Builds slow pipelines on other threads, so that the window shows and answers meanwhile.

use super::program::Program;
use eframe::wgpu::RenderPipeline;
use std::collections::HashMap;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::sync::{Mutex, PoisonError};
use std::thread::JoinHandle;

pub struct Background {
    /// Asked for a frame when a pipeline is ready.
    ctx: egui::Context,
    /// The locks are only there because egui shares its renderer between threads.
    building: HashMap<Program, Mutex<Receiver<RenderPipeline>>>,
    threads: Vec<JoinHandle<()>>,
}

impl Background {
    pub fn new(ctx: egui::Context) -> Self {
        Self { ctx, building: HashMap::new(), threads: Vec::new() }
    }

    /// The first call for a program starts `build`. A later one returns the pipeline, once it is ready.
    pub fn poll(
        &mut self,
        program: Program,
        build: impl Fn() -> RenderPipeline + Send + 'static,
    ) -> Option<RenderPipeline> {
        let Some(receiver) = self.building.get(&program) else {
            let ((sender, receiver), ctx) = (mpsc::channel(), self.ctx.clone());
            self.building.insert(program, Mutex::new(receiver));
            self.threads.retain(|thread| !thread.is_finished());
            self.threads.push(std::thread::spawn(move || {
                _ = sender.send(build());
                ctx.request_repaint();
            }));
            return None;
        };
        let pipeline = match receiver.lock().unwrap_or_else(PoisonError::into_inner).try_recv() {
            Ok(pipeline) => pipeline,
            Err(TryRecvError::Empty) => return None,
            // The thread panicked. Here the same panic reaches the user.
            Err(TryRecvError::Disconnected) => build(),
        };
        self.building.remove(&program);
        Some(pipeline)
    }

    /// Drops whatever is being built.
    pub fn forget(&mut self) {
        self.building.clear();
    }
}

/// A process must not end while its driver compiles.
impl Drop for Background {
    fn drop(&mut self) {
        self.threads.drain(..).for_each(|thread| _ = thread.join());
    }
}
