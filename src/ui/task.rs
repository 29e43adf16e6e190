//! Work that runs off the UI thread, and wakes the window when it has something to show.

use egui::Context;
use std::sync::mpsc::{self, Receiver, Sender};

/// Dropping a task abandons its results.
pub struct Task<T>(Receiver<T>);

pub struct Reporter<T> {
    sender: Sender<T>,
    ctx: Context,
}

impl<T> Reporter<T> {
    pub fn report(&self, value: T) {
        _ = self.sender.send(value);
        self.ctx.request_repaint();
    }
}

impl<T: Send + 'static> Task<T> {
    /// `work` may report values on the way to the one that it returns.
    pub fn spawn(ctx: &Context, work: impl FnOnce(&Reporter<T>) -> T + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::channel();
        let reporter = Reporter { sender, ctx: ctx.clone() };
        std::thread::spawn(move || reporter.report(work(&reporter)));
        Self(receiver)
    }

    pub fn wait(self) -> Option<T> {
        self.0.recv().ok()
    }

    pub fn poll(&self) -> Option<T> {
        self.0.try_recv().ok()
    }
}

/// The one value of the task in `slot`, which is emptied when it comes.
pub fn finished<T: Send + 'static>(slot: &mut Option<Task<T>>) -> Option<T> {
    let value = slot.as_ref()?.poll()?;
    *slot = None;
    Some(value)
}
