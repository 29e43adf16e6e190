//! Asks for a file: by the platform's dialog, or by a typed path where there is none.

use super::export::Export;
use super::task::{self, Task};
use super::widgets::{self, Exit};
use crate::desktop::{Desktop, FileDialogAnswer, FileDialogRequest};
use egui::{Context, TextEdit};
use std::path::PathBuf;
use std::sync::Arc;

const SHEET_WIDTH: f32 = 520.0;

/// What a file is wanted for.
pub enum Purpose {
    Open,
    ImportPalette,
    MonitorProfile,
    /// It holds what was on screen when the user asked, whatever they do while the dialog is open.
    Save(Export),
}

#[derive(Default)]
pub struct FileDialog {
    asked: Option<(Purpose, FileDialogRequest)>,
    native: Option<Task<FileDialogAnswer>>,
    typed: Option<TypedPath>,
}

struct TypedPath {
    text: String,
    is_new: bool,
    /// Whether Enter has been pressed once on the path of a file that exists.
    is_confirming: bool,
    problem: Option<&'static str>,
}

impl FileDialog {
    pub fn is_open(&self) -> bool {
        self.asked.is_some()
    }

    pub fn open(&mut self, ctx: &Context, desktop: Arc<dyn Desktop>, purpose: Purpose, request: FileDialogRequest) {
        self.asked = Some((purpose, request.clone()));
        self.native = Some(Task::spawn(ctx, move || desktop.choose_file(&request)));
    }

    /// The file, once one is chosen. If it is to be written, the user has agreed to replace it.
    pub fn show(&mut self, ctx: &Context) -> Option<(Purpose, PathBuf)> {
        let (_, request) = self.asked.as_ref()?;
        let mut path = None;
        match task::finished(&mut self.native) {
            Some(Ok(FileDialogAnswer::File(chosen))) => path = Some(chosen),
            Some(Ok(FileDialogAnswer::Unavailable) | Err(_)) => {
                let folder = std::env::current_dir().unwrap_or_default();
                let text = folder.join(request.save_as.as_deref().unwrap_or_default()).display().to_string();
                self.typed = Some(TypedPath { text, is_new: true, is_confirming: false, problem: None });
            }
            Some(Ok(FileDialogAnswer::Cancelled)) | None => {}
        }
        if let Some(typed) = &mut self.typed {
            let mut is_open = true;
            widgets::sheet(ctx, request.title, SHEET_WIDTH, &mut is_open, |ui| {
                path = typed.show(ui, request.save_as.is_some())
            });
            if !is_open || path.is_some() {
                self.typed = None;
            }
        }
        if self.native.is_some() || self.typed.is_some() {
            return None;
        }
        self.asked.take().map(|(purpose, _)| purpose).zip(path)
    }
}

impl TypedPath {
    fn show(&mut self, ui: &mut egui::Ui, is_saving: bool) -> Option<PathBuf> {
        widgets::paragraph(
            ui,
            "This desktop has no file dialog. Type the path, or install xdg-desktop-portal or zenity.",
        );
        let field = widgets::field(ui, "Path", ui.available_width(), TextEdit::singleline(&mut self.text));
        // The sheet's first pass only measures it, and takes no focus.
        if self.is_new && !ui.is_sizing_pass() {
            self.is_new = false;
            widgets::start_typing(ui, field.response.id, &self.text);
        }
        if field.response.changed() {
            (self.is_confirming, self.problem) = (false, None);
        }
        let action = match (is_saving, self.is_confirming) {
            (false, _) => "Open",
            (true, false) => "Save",
            (true, true) => "Replace",
        };
        let row = ui.horizontal(|ui| {
            let button = ui.add(widgets::primary(ui, action));
            self.problem.inspect(|problem| widgets::error(ui, problem));
            button.clicked()
        });
        if !row.inner && field.exit != Some(Exit::Enter) {
            return None;
        }
        let text = self.text.trim();
        let in_home = text.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        let path = in_home.unwrap_or_else(|| text.into());
        self.problem = if path.is_dir() {
            Some("This is a folder. Add the name of a file.")
        } else if !is_saving && !path.exists() {
            Some("There is no file at this path.")
        } else if is_saving && path.exists() && !std::mem::replace(&mut self.is_confirming, true) {
            Some("There is already a file at this path. Replacing it loses all that it holds.")
        } else {
            return Some(path);
        };
        field.response.request_focus();
        None
    }
}
