//! Brings files and pastes into the window, and sends files out of it.

use super::app::App;
use super::files::Purpose;
use super::image::Source;
use super::{palette, widgets};
use crate::desktop::Question;
use crate::files::Existing;
use crate::notation::{self, Reading};
use crate::picture::{self, EXTENSIONS};
use crate::state::{Edit, Tab};
use crate::swatches;
use std::path::{Path, PathBuf};

/// The side of a saved plane, in pixels.
const PLANE_SIDE: u32 = 1024;

/// What the window can be asked to open.
pub enum Opening {
    Color(Reading),
    /// A picture or a palette.
    File(PathBuf),
}

/// The file that a paste names, as file managers copy them.
fn pasted_file(text: &str) -> Option<PathBuf> {
    let text = text.trim().trim_matches('"');
    let path = match text.strip_prefix("file://") {
        Some(encoded) => PathBuf::from(&*percent_encoding::percent_decode_str(encoded).decode_utf8_lossy()),
        None => PathBuf::from(text),
    };
    (path.is_absolute() && path.is_file()).then_some(path)
}

impl App {
    pub fn open(&mut self, opening: Opening) {
        match opening {
            Opening::Color(reading) => {
                self.shell.editor.step(Edit::Replace(reading.color));
                self.picker.field.accept("", Ok(reading), reading.color);
            }
            Opening::File(path) if picture::is_picture(&path) && !swatches::is_palette_strip(&path) => {
                self.open_picture(Source::File(path))
            }
            Opening::File(path) => {
                self.show_tab(Tab::Palette);
                self.palette.remark = match swatches::open(&path) {
                    Ok(import) => {
                        palette::add_palette(&mut self.shell, import.palette);
                        (!import.notes.is_empty())
                            .then(|| Ok(format!("{}: {}.", path.display(), import.notes.join("; "))))
                    }
                    Err(error) => Some(Err(error.to_string())),
                };
            }
        }
    }

    pub(super) fn open_picture(&mut self, source: Source) {
        self.show_tab(Tab::Image);
        self.image.load(&self.shell.ctx, source);
    }

    pub(super) fn paste(&mut self, text: &str) {
        let reading = notation::read(text);
        // Several lines are a list, even when one color could be found among them.
        let is_list = reading.is_err() || text.trim().contains('\n');
        if let Some(Ok(import)) = is_list.then(|| swatches::pasted(text)).flatten() {
            self.show_tab(Tab::Palette);
            return palette::add_swatches(&mut self.shell, import.palette.swatches().cloned().collect());
        }
        match (reading, pasted_file(text)) {
            (Ok(reading), _) => self.open(Opening::Color(reading)),
            (Err(_), Some(path)) => self.open(Opening::File(path)),
            (Err(error), None) => self.picker.field.accept(text, Err(error), self.shell.color()),
        }
    }

    pub(super) fn ask_to_open(&mut self) {
        let palettes = swatches::readable_endings();
        let kinds = vec![("Pictures and palettes", [&EXTENSIONS[..], &palettes].concat()), ("All files", vec!["*"])];
        self.shell.ask_for_file(Purpose::Open, Question { title: "Open a picture or a palette", kinds, save_as: None });
    }

    pub(super) fn use_file(&mut self, purpose: Purpose, path: &Path) {
        match purpose {
            Purpose::Open => self.open(Opening::File(path.to_owned())),
            Purpose::SavePicture => {
                self.image.save(&self.shell.ctx, path.to_owned(), self.shell.editor.document().adjustment)
            }
            Purpose::SavePlane(plane) => match picture::plane::save(&plane, PLANE_SIDE, path, Existing::Replace) {
                Ok(()) => self.shell.notices.done(format!("Saved {}.", path.display())),
                Err(error) => self.shell.notices.warn(error.to_string()),
            },
            Purpose::ExportPalette(format) => {
                let saved = palette::active(&self.shell)
                    .map(|palette| format.save(&palette.to_palette(), path, Existing::Replace));
                self.palette.remark = saved.map(|saved| {
                    saved.map(|losses| widgets::saved_with(path, &losses)).map_err(|error| error.to_string())
                });
            }
        }
    }
}
