//! Work that runs off the UI thread, and wakes the window when it has something to show.

use crate::panics::{self, Panicked};
use egui::Context;
use std::convert::Infallible;
use std::sync::mpsc::{self, Receiver};

/// Work that ends in a `T`, and may report values of `P` on the way. It always ends, if only with its panic.
pub struct Task<T, P = Infallible> {
    result: Receiver<Result<T, Panicked>>,
    reports: Receiver<P>,
}

impl<T: Send + 'static> Task<T> {
    pub fn spawn(ctx: &Context, work: impl FnOnce() -> T + Send + 'static) -> Self {
        Self::reporting(ctx, |_| work())
    }
}

impl<T: Send + 'static, P: Send + 'static> Task<T, P> {
    pub fn reporting(ctx: &Context, work: impl FnOnce(&dyn Fn(P)) -> T + Send + 'static) -> Self {
        let ((finish, result), (report, reports)) = (mpsc::channel(), mpsc::channel());
        let (thread_ctx, fail) = (ctx.clone(), finish.clone());
        let spawned = std::thread::Builder::new().spawn(move || {
            let report = |value| {
                _ = report.send(value);
                thread_ctx.request_repaint();
            };
            _ = finish.send(panics::catch(|| work(&report)));
            thread_ctx.request_repaint();
        });
        if let Err(error) = spawned {
            _ = fail.send(Err(Panicked(format!("no thread could be started: {error}"))));
            ctx.request_repaint();
        }
        Self { result, reports }
    }

    /// What has been reported since the last call.
    pub fn reports(&self) -> impl Iterator<Item = P> {
        self.reports.try_iter()
    }

    pub fn poll(&self) -> Option<Result<T, Panicked>> {
        self.result.try_recv().ok()
    }

    pub fn wait(self) -> Result<T, Panicked> {
        self.result.recv().unwrap_or_else(|_| Err(Panicked("its result was already taken".to_owned())))
    }
}

/// The result of the task in `slot`, which is emptied when it comes.
pub fn finished<T: Send + 'static, P: Send + 'static>(slot: &mut Option<Task<T, P>>) -> Option<Result<T, Panicked>> {
    let result = slot.as_ref()?.poll()?;
    *slot = None;
    Some(result)
}
