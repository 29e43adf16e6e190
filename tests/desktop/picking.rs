//! A run of `tintwell pick`, on any desktop.

use crate::{Process, until};
use std::io::read_to_string;
use std::process::{Command, Stdio};

pub struct Picking(pub Process);

/// How a run ended.
#[derive(Debug, PartialEq)]
pub struct Ended {
    pub printed: String,
    pub message: String,
    pub status: Option<i32>,
}

impl Picking {
    /// `tintwell` is the bare program, set up for a desktop.
    pub fn start(mut tintwell: Command, flags: &[&str]) -> Self {
        // No back end of this name exists here, so the pick is seen to need no GPU.
        tintwell.arg("pick").args(flags).env("WGPU_BACKEND", "metal");
        Self::of(tintwell)
    }

    /// Any command that prints a color.
    pub fn of(mut tintwell: Command) -> Self {
        Self(Process::start(tintwell.stdout(Stdio::piped()).stderr(Stdio::piped())))
    }

    pub fn end(mut self) -> Ended {
        let child = &mut self.0.0;
        let status = until("the end of the pick", || child.try_wait().unwrap()).code();
        let printed = child.stdout.take().map(|output| read_to_string(output).unwrap()).unwrap_or_default();
        Ended { printed, message: read_to_string(child.stderr.take().unwrap()).unwrap(), status }
    }
}

impl Ended {
    pub fn is_failure(&self, words: &str) -> bool {
        self.printed.is_empty() && self.message.contains(words) && self.status == Some(1)
    }
}

/// A success that printed these lines, and no message.
pub fn picked(lines: &str) -> Ended {
    Ended { printed: format!("{lines}\n"), message: String::new(), status: Some(0) }
}

pub fn cancelled() -> Ended {
    Ended { printed: String::new(), message: String::new(), status: Some(1) }
}
