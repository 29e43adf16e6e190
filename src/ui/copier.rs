//! Puts text on the clipboard, and says whether that worked.

use super::notices::Notices;
use super::task::{self, Task};
use crate::desktop::Desktop;
use crate::desktop::clipboard::CopyError;
use egui::Context;
use std::sync::Arc;

/// Longer text is counted in the message, not quoted.
const LONGEST_QUOTED: usize = 80;

pub struct Copier {
    ctx: Context,
    desktop: Arc<dyn Desktop>,
    copying: Option<Task<(String, Result<(), CopyError>)>>,
    /// Copies go one at a time, so that the last one asked for is the one that stays.
    next: Option<String>,
}

impl Copier {
    pub fn new(ctx: Context, desktop: Arc<dyn Desktop>) -> Self {
        Self { ctx, desktop, copying: None, next: None }
    }

    pub fn copy(&mut self, text: String) {
        if self.copying.is_some() {
            self.next = Some(text);
            return;
        }
        let desktop = self.desktop.clone();
        self.copying = Some(Task::spawn(&self.ctx, move || {
            let result = desktop.copy(&text);
            (text, result)
        }));
    }

    pub fn poll(&mut self, notices: &mut Notices) {
        let Some(result) = task::finished(&mut self.copying) else { return };
        match result {
            Ok((text, Ok(()))) if text.len() <= LONGEST_QUOTED && !text.contains('\n') => {
                notices.done(format!("Copied {text}"))
            }
            Ok((text, Ok(()))) if text.lines().count() > 1 => {
                notices.done(format!("Copied {} lines", text.lines().count()))
            }
            Ok((text, Ok(()))) => notices.done(format!("Copied {} characters", text.chars().count())),
            // Some Wayland compositors let only the focused window copy, and tell it nothing back.
            Ok((text, Err(CopyError::Unreachable(_)))) => {
                self.ctx.copy_text(text);
                notices.tell("Offered to the clipboard. Paste it before you close this window.");
            }
            Ok((_, Err(error))) => notices.warn(format!("Nothing was copied: {error}. Try again.")),
            Err(panic) => notices.warn(format!("Nothing was copied: {panic}.")),
        }
        if let Some(next) = self.next.take() {
            self.copy(next);
        }
    }

    /// Waits for the copies under way, so that one made just before quitting is not lost.
    pub fn finish(&mut self) {
        _ = self.copying.take().map(Task::wait);
        if let Some(text) = self.next.take() {
            _ = self.desktop.copy(&text);
        }
    }
}
