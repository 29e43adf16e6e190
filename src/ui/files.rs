//! Asks for a file: by the platform's dialog, or by a typed path where there is none.

use super::task::{self, Task};
use super::widgets;
use crate::color::plane::Plane;
use crate::desktop::{Choice, Desktop, Question};
use crate::swatches::FileFormat;
use egui::{Context, Key, TextEdit};
use std::path::PathBuf;
use std::sync::Arc;

/// What a file is wanted for.
#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    Open,
    SavePlane(Plane),
    ExportPalette(FileFormat),
    SavePicture,
}

#[derive(Default)]
pub struct Files {
    asked: Option<(Purpose, Question)>,
    dialog: Option<Task<Choice>>,
    typed: Option<Typed>,
}

#[derive(Default)]
struct Typed {
    path: String,
    replaces: bool,
    is_new: bool,
}

impl Files {
    pub fn ask(&mut self, ctx: &Context, desktop: Arc<dyn Desktop>, purpose: Purpose, question: Question) {
        if self.asked.is_none() {
            self.asked = Some((purpose, question.clone()));
            self.dialog = Some(Task::spawn(ctx, move |_| desktop.choose_file(&question)));
        }
    }

    /// The file, once one is chosen. If it is to be written, it may be replaced.
    pub fn show(&mut self, ctx: &Context) -> Option<(Purpose, PathBuf)> {
        let (purpose, question) = self.asked.as_ref()?;
        let mut path = None;
        match task::finished(&mut self.dialog) {
            Some(Choice::File(chosen)) => path = Some(chosen),
            Some(Choice::Unavailable) => {
                let folder = std::env::current_dir().unwrap_or_default();
                let path = folder.join(question.save_as.as_deref().unwrap_or_default()).display().to_string();
                self.typed = Some(Typed { path, replaces: false, is_new: true });
            }
            Some(Choice::Cancelled) | None => {}
        }
        if let Some(typed) = &mut self.typed {
            let mut is_open = true;
            widgets::sheet(ctx, question.title, 520.0, &mut is_open, |ui| {
                path = typed.show(ui, question.save_as.is_some())
            });
            self.typed.take_if(|_| !is_open || path.is_some());
        }
        let answer = path.map(|path| (*purpose, path));
        self.asked.take_if(|_| self.dialog.is_none() && self.typed.is_none());
        answer
    }
}

impl Typed {
    fn show(&mut self, ui: &mut egui::Ui, is_saving: bool) -> Option<PathBuf> {
        ui.add(
            egui::Label::new(
                "This desktop has no file dialog. Type the path, or install xdg-desktop-portal or zenity.",
            )
            .wrap(),
        );
        let field = widgets::field(ui, "Path", ui.available_width(), TextEdit::singleline(&mut self.path));
        // The sheet's first pass only measures it, and takes no focus.
        if self.is_new && !ui.is_sizing_pass() {
            self.is_new = false;
            widgets::start_typing(ui, field.id, &self.path);
        }
        let text = self.path.trim();
        let path = text
            .strip_prefix("~/")
            .zip(std::env::home_dir())
            .map_or_else(|| text.into(), |(rest, home)| home.join(rest));
        let is_taken = is_saving && path.exists();
        if is_taken {
            widgets::checkbox(ui, &mut self.replaces, "Replace the file that is there");
        }
        let is_ready = if is_saving { !path.is_dir() && (!is_taken || self.replaces) } else { path.is_file() };
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if is_entered && !is_ready {
            field.request_focus();
        }
        if !is_saving && !is_ready {
            widgets::caption(ui, "There is no file at this path yet.");
        }
        let button = ui.add_enabled(is_ready, widgets::primary(ui, if is_saving { "Save" } else { "Open" }));
        (is_ready && (is_entered || button.clicked())).then_some(path)
    }
}
