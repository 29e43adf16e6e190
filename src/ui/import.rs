//! Brings files and pastes into the window. Whatever may take long is read off the UI thread.

use super::app::App;
use super::file_dialog::Purpose;
use super::image::Source;
use super::task::Task;
use super::{theme, widgets};
use crate::desktop::FileDialogRequest;
use crate::desktop::clipboard::Contents;
use crate::notation::gradient::{self, ReadGradient};
use crate::notation::{self, Reading};
use crate::picture::{self, EXTENSIONS};
use crate::state::{ColorEdit, Edit, Entry, GradientEdit, Tab};
use crate::swatches::{self, Fault, Import, ReadError};
use egui::{Area, ColorImage, Context, Id, Order, Rect, Stroke, StrokeKind};
use image::RgbaImage;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A paste up to this many bytes is read at once, so that the next key finds it in place.
const QUICK_PASTE: usize = 64 << 10;
/// Gradient tools give one with a plain color and a few prefixed forms as fallbacks.
const MOST_GRADIENT_DECLARATIONS: usize = 6;

/// What the window can be asked to open.
pub enum Opening {
    Color(Reading),
    /// A picture or a palette.
    File(PathBuf),
}

/// What a thread has found.
pub enum Found {
    Palette(PathBuf, Result<Import, ReadError>),
    Picture(Source),
    Pasted(Arc<str>, Option<Result<Import, Fault>>),
    Files(Vec<PathBuf>),
    Nothing,
}

/// The files that a paste names, one a line, as file managers copy them.
fn pasted_paths(text: &str) -> Option<Vec<PathBuf>> {
    let path = |line: &str| {
        let line = line.trim().trim_matches('"');
        let Some(encoded) = line.strip_prefix("file://") else { return PathBuf::from(line) };
        let decoded = percent_encoding::percent_decode_str(encoded.trim_start_matches("localhost")).decode_utf8_lossy();
        // A URL has a slash before the drive letter.
        PathBuf::from(if cfg!(windows) { decoded.trim_start_matches('/') } else { &decoded })
    };
    let paths: Vec<_> = text.trim().lines().map(path).collect();
    let is_comment = text.trim_start().starts_with("/*") || text.trim_start().starts_with("//");
    (!is_comment && !paths.is_empty() && paths.iter().all(|path| path.is_absolute())).then_some(paths)
}

/// The toolkit's copy of a pasted picture. It is premultiplied, which loses the colors of translucent pixels.
fn unmultiplied(picture: &ColorImage) -> Source {
    let bytes = picture.pixels.iter().flat_map(|pixel| pixel.to_srgba_unmultiplied()).collect();
    let pixels = RgbaImage::from_raw(picture.width() as u32, picture.height() as u32, bytes).unwrap_or_default();
    Source::Pasted { pixels, is_exact: picture.pixels.iter().all(|pixel| matches!(pixel.a(), 0 | 255)) }
}

impl App {
    pub fn open(&mut self, opening: Opening) {
        match opening {
            Opening::Color(reading) => {
                self.shell.editor.apply(ColorEdit::Replace(reading.color));
                self.picker.field.accept("", Ok(reading), reading.color);
            }
            Opening::File(path) => self.find(move || match picture::is_picture(&path) {
                true => Found::Picture(Source::File(path)),
                false => read_palette(path),
            }),
        }
    }

    pub(super) fn import_palette(&mut self, path: PathBuf) {
        self.find(move || read_palette(path));
    }

    /// A strip of swatches is a picture too, so the tab that it is dropped on decides.
    pub(super) fn drop_file(&mut self, path: PathBuf) {
        if self.shell.settings.tab != Tab::Palette {
            return self.open(Opening::File(path));
        }
        self.find(move || match picture::is_picture(&path) && !swatches::is_palette_strip(&path) {
            true => Found::Picture(Source::File(path)),
            false => read_palette(path),
        });
    }

    pub(super) fn paste(&mut self, text: &str) {
        if let Some(paths) = pasted_paths(text) {
            return self.take_in(Found::Files(paths));
        }
        // A whole stylesheet may hold a gradient too, but is pasted for its colors.
        let is_stylesheet = text.len() > QUICK_PASTE || text.matches(';').count() > MOST_GRADIENT_DECLARATIONS;
        if let Some(gradient) = (!is_stylesheet).then(|| gradient::read(text)).flatten() {
            return self.paste_gradient(gradient);
        }
        let text = Arc::<str>::from(text);
        if text.is_empty() {
            self.paste_files_or(|| Found::Nothing);
        } else if text.len() <= QUICK_PASTE {
            self.take_in(Found::Pasted(text.clone(), swatches::pasted(&text)));
        } else {
            self.find(move || Found::Pasted(text.clone(), swatches::pasted(&text)));
        }
    }

    fn paste_gradient(&mut self, read: Result<ReadGradient, gradient::Error>) {
        let ReadGradient { gradient, space, way, notes } = match read {
            Ok(read) => read,
            Err(error) => return self.shell.notices.warn(format!("Nothing was pasted: {error}.")),
        };
        self.show_tab(Tab::Compare);
        let settings = &mut self.shell.settings.compare;
        (settings.hue_way, settings.steps) = (way, None);
        if let Some(space) = space {
            settings.blends.retain(|&shown| shown != space);
            settings.blends.insert(0, space);
        }
        let strip =
            space.map_or(String::new(), |space| format!(", which a browser draws as the {} strip", space.label()));
        self.shell.notices.done_with_notes(format!("Pasted a gradient{strip}"), &notes);
        self.shell.editor.apply(Edit::Gradient(GradientEdit::Replace(gradient)));
    }

    pub(super) fn paste_picture(&mut self, picture: Arc<ColorImage>) {
        self.paste_files_or(move || Found::Picture(unmultiplied(&picture)));
    }

    /// Asks the desktop for what the toolkit's paste leaves out.
    fn paste_files_or(&mut self, otherwise: impl FnOnce() -> Found + Send + 'static) {
        let desktop = self.shell.desktop.clone();
        self.find(move || match desktop.clipboard_contents() {
            Contents::Files(paths) => Found::Files(paths),
            Contents::Picture(pixels) => Found::Picture(Source::Pasted { pixels, is_exact: true }),
            Contents::Other => otherwise(),
        });
    }

    fn find(&mut self, work: impl FnOnce() -> Found + Send + 'static) {
        self.imports.push_back(Task::spawn(&self.shell.ctx, work));
    }

    /// Takes in the imports that have ended, in the order in which they were asked for.
    pub(super) fn poll_imports(&mut self) {
        while let Some(found) = self.imports.front().and_then(Task::poll) {
            self.imports.pop_front();
            match found {
                Ok(found) => self.take_in(found),
                Err(panic) => self.shell.notices.warn(format!("Nothing was opened: {panic}.")),
            }
        }
    }

    fn take_in(&mut self, found: Found) {
        match found {
            Found::Palette(path, Ok(import)) => {
                let Import { palette, notes, .. } = import.with_implied();
                self.show_tab(Tab::Palette);
                self.shell.add_palette(Entry::new(palette.into()));
                self.shell.notices.done_with_notes(format!("Imported {}", path.display()), &notes);
            }
            Found::Palette(_, Err(error)) => self.shell.notices.warn(format!("Nothing was imported. {error}.")),
            Found::Picture(source) => {
                self.show_tab(Tab::Image);
                self.image.load(&self.shell.ctx, source);
            }
            Found::Pasted(_, Some(Ok(import))) => {
                let mut import = import.with_implied();
                if let Some(selected) = self.palette.group_to_add_to(&self.shell) {
                    let loose = import.palette.groups.iter_mut().filter(|group| group.name.is_empty());
                    loose.for_each(|group| group.name.clone_from(&selected.name));
                }
                self.show_tab(Tab::Palette);
                self.shell.add_groups(import.palette.groups, &import.notes);
            }
            Found::Pasted(_, Some(Err(fault))) => self.shell.notices.warn(format!("Nothing was pasted: {fault}.")),
            Found::Pasted(text, None) => match notation::read(&text) {
                Ok(reading) => self.open(Opening::Color(reading)),
                Err(error) => {
                    self.picker.field.accept(&text, Err(error), self.shell.color());
                    self.show_picker();
                    // The Finder offers a copied file as its bare name too.
                    if cfg!(target_os = "macos") {
                        self.paste_files_or(|| Found::Nothing);
                    }
                }
            },
            Found::Files(paths) => {
                self.picker.field.clear();
                paths.into_iter().for_each(|path| self.open(Opening::File(path)));
            }
            Found::Nothing => {}
        }
    }

    pub(super) fn ask_to_open(&mut self) {
        let endings = [&EXTENSIONS[..], &swatches::readable_endings()].concat();
        let filters = vec![("Pictures and palettes", endings), ("All files", vec!["*"])];
        let request = FileDialogRequest { title: "Open a picture or a palette", filters, save_as: None };
        self.shell.ask_for_file(Purpose::Open, request);
    }
}

fn read_palette(path: PathBuf) -> Found {
    let import = swatches::open(&path);
    Found::Palette(path, import)
}

/// While a file is dragged over the window, covers `area` with where it will go.
pub fn show_drop_target(ctx: &Context, area: Rect, tab: Tab) {
    let Some(file) = ctx.input(|input| input.raw.hovered_files.first().cloned()) else { return };
    let extension = file.path.as_deref().and_then(Path::extension).map(|ending| ending.to_ascii_lowercase());
    let words = match extension.as_ref().and_then(|ending| ending.to_str()) {
        Some("png") if tab == Tab::Palette => {
            "Drop to import a strip of swatches, or to open a picture in the Image tab"
        }
        Some(ending) if EXTENSIONS.contains(&ending) => "Drop to open the picture in the Image tab",
        _ => "Drop to import it as a new palette",
    };
    let area = area.shrink(theme::GAP_LARGE);
    Area::new(Id::unique("drop target")).order(Order::Foreground).fixed_pos(area.min).interactable(false).show(
        ctx,
        |ui| {
            let tokens = theme::of(ui);
            let (fill, edge) = (tokens.panel.gamma_multiply(0.94), Stroke::new(2.0, tokens.text));
            ui.painter().rect(area, theme::RADIUS_CARD, fill, edge, StrokeKind::Inside);
            ui.set_min_size(area.size());
            widgets::within(ui, "words", area.shrink(theme::GAP_LARGE), |ui| {
                ui.centered_and_justified(|ui| ui.add(egui::Label::new(egui::RichText::new(words).heading()).wrap()))
            });
        },
    );
}
