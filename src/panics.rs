//! Turns a panic into an error, so that a fault in one piece of work costs only that piece.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Tintwell met an internal error ({_0})")]
pub struct Panicked(pub String);

/// The caller must not rely on whatever `work` was changing when it panicked.
pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Panicked> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| Panicked(message(&*payload)))
}

/// The panic's message, on one line.
pub fn message(payload: &(dyn Any + Send)) -> String {
    let text = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
    text.unwrap_or("no message").split_whitespace().collect::<Vec<_>>().join(" ")
}
