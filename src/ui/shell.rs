//! What every part of the window shares: the document, the settings, and the way out to the desktop.

use super::commands::Command;
use super::files::{Files, Purpose};
use super::notices::Notices;
use super::task::{self, Task};
use crate::color::Color;
use crate::desktop::clipboard::CopyError;
use crate::desktop::{Desktop, Outcome, Question, Request};
use crate::state::{Edit, Editor, Settings};
use egui::Context;
use std::sync::Arc;

enum Sampled {
    Preview(Color),
    Done(Outcome),
}

pub struct Shell {
    pub ctx: Context,
    pub editor: Editor,
    pub settings: Settings,
    pub notices: Notices,
    /// Commands that buttons gave, to be run at the end of the frame.
    pub commands: Vec<Command>,
    pub files: Files,
    desktop: Arc<dyn Desktop>,
    copying: Option<Task<(String, Result<(), CopyError>)>>,
    /// Copies go one at a time, so that the last one asked for is the one that stays.
    next_copy: Option<String>,
    sampling: Option<Task<Sampled>>,
    /// Whether the open step is a screen pick's preview.
    is_previewing: bool,
    typed_in: Option<egui::Id>,
}

impl Shell {
    pub fn new(ctx: Context, editor: Editor, settings: Settings, desktop: Arc<dyn Desktop>) -> Self {
        let (notices, commands, files) = Default::default();
        Self {
            ctx,
            editor,
            settings,
            notices,
            commands,
            files,
            desktop,
            copying: None,
            next_copy: None,
            sampling: None,
            is_previewing: false,
            typed_in: None,
        }
    }

    pub fn color(&self) -> Color {
        self.editor.color()
    }

    /// The current color in the chosen format.
    pub fn formatted(&self) -> String {
        let format = &self.settings.format;
        format.write(format.space().map_or(self.color(), |space| self.editor.pick().view(space)))
    }

    /// Copies a text that stands for the current color.
    pub fn copy_color(&mut self, text: String) {
        self.editor.add_recent(self.color());
        self.copy(text);
    }

    pub fn copy(&mut self, text: String) {
        if self.copying.is_some() {
            self.next_copy = Some(text);
            return;
        }
        let desktop = self.desktop.clone();
        self.copying = Some(Task::spawn(&self.ctx, move |_| {
            let result = desktop.copy(&text);
            (text, result)
        }));
    }

    /// Waits for the copies under way, so that one made just before quitting is not lost.
    pub fn finish_copying(&mut self) {
        self.copying.take().and_then(Task::wait);
        if let Some(text) = self.next_copy.take() {
            _ = self.desktop.copy(&text);
        }
    }

    /// Keeps the step open until the focused field is left.
    pub fn mark_typing(&mut self) {
        self.typed_in = self.ctx.memory(|memory| memory.focused());
    }

    pub fn is_typing_a_step(&self, ctx: &Context) -> bool {
        self.typed_in.is_some_and(|field| ctx.memory(|memory| memory.has_focus(field)))
    }

    pub fn ask_for_file(&mut self, purpose: Purpose, question: Question) {
        self.files.ask(&self.ctx, self.desktop.clone(), purpose, question);
    }

    pub fn is_picking(&self) -> bool {
        self.sampling.is_some()
    }

    pub fn is_previewing(&self) -> bool {
        self.is_previewing
    }

    /// A pick that shows no loupe of ours may be waiting on a desktop that will never answer, so asking again replaces it.
    pub fn pick_from_screen(&mut self) {
        if self.is_previewing {
            return;
        }
        self.editor.finish();
        let (desktop, request) =
            (self.desktop.clone(), Request { average: self.settings.average, ..Default::default() });
        self.sampling = Some(Task::spawn(&self.ctx, move |reporter| {
            Sampled::Done(desktop.pick(request, &|color| reporter.report(Sampled::Preview(color))))
        }));
    }

    /// Takes in what the desktop has answered.
    pub fn poll(&mut self) {
        if let Some((text, result)) = task::finished(&mut self.copying) {
            match result {
                Ok(()) => self.notices.copied(&text),
                // Some Wayland compositors let only the focused window copy, and tell it nothing back.
                Err(CopyError::Unreachable(_)) => {
                    self.ctx.copy_text(text);
                    self.notices.tell("Offered to the clipboard. Paste it before you close this window.");
                }
                Err(error) => self.notices.warn(format!("Nothing was copied: {error}. Try again.")),
            }
            if let Some(next) = self.next_copy.take() {
                self.copy(next);
            }
        }
        while let Some(sampled) = self.sampling.as_ref().and_then(Task::poll) {
            match sampled {
                Sampled::Preview(color) => {
                    self.is_previewing = true;
                    self.editor.apply(Edit::Replace(color));
                }
                Sampled::Done(outcome) => self.finish_pick(outcome),
            }
        }
    }

    fn finish_pick(&mut self, outcome: Outcome) {
        self.sampling = None;
        let color = self.editor.document().pick.color();
        if std::mem::take(&mut self.is_previewing) {
            self.editor.cancel();
        }
        match outcome {
            Outcome::Finished => {
                self.editor.apply_pick(Edit::Replace(color));
                self.editor.finish();
                if self.settings.copy_after_pick {
                    self.commands.push(Command::Copy);
                }
            }
            Outcome::Cancelled => self.notices.tell("No color was picked."),
            Outcome::Unavailable(advice) => self.notices.warn(format!("Cannot pick from the screen: {advice}.")),
            Outcome::Failed(cause) => self.notices.warn(format!("The pick failed: {cause}.")),
        }
    }
}
