//! The Image tab: pick from a picture, recolor it, and take the result or the shader away.

mod canvas;
mod controls;
mod dominant;
mod selection;
mod shader;

use super::commands::Command;
use super::export::Export;
use super::file_dialog::Purpose;
use super::notices::Notices;
use super::shell::Shell;
use super::task::{self, Task};
use super::{layout, theme, widgets};
use crate::color::Space;
use crate::color::space::Family;
use crate::desktop::FileDialogRequest;
use crate::gpu::{Batch, Preview, Showing};
use crate::picture::Picture;
use crate::picture::dominant::Histogram;
use crate::picture::save::EXTENSIONS;
use crate::picture::view::Pyramid;
use crate::state::{ColorEdit, Edit};
use canvas::Canvas;
use egui::{Context, Margin, ProgressBar, Rect, Ui};
use std::path::{Path, PathBuf};

const CONTROLS_WIDTH: f32 = 250.0;
/// Below this width the controls go under the picture.
const WIDTH_FOR_SIDE_BY_SIDE: f32 = 580.0;
const LEAST_PICTURE_HEIGHT: f32 = 160.0;
/// Reading the file is this much of the work of opening it.
const READING_SHARE: f32 = 0.8;

/// Where a picture comes from.
pub enum Source {
    File(PathBuf),
    /// Unless it is exact, its translucent pixels have lost some of their color on the way.
    Pasted {
        pixels: image::RgbaImage,
        is_exact: bool,
    },
    Sample,
}

struct OpenPicture {
    name: String,
    preview: Preview,
    canvas: Canvas,
    dominant: dominant::Dominant,
}

#[derive(Default)]
pub struct ImageTab {
    open: Option<Box<OpenPicture>>,
    /// It reports the share that is done.
    loading: Option<Task<anyhow::Result<Box<OpenPicture>>, f32>>,
    progress: f32,
    showing: Showing,
    /// The selection that the next click on the picture sets, in place of picking a color.
    choosing: Option<selection::Purpose>,
    shader: shader::ShaderSheet,
}

fn read(source: Source, progress: &dyn Fn(f32)) -> anyhow::Result<Box<OpenPicture>> {
    let (name, picture) = match source {
        Source::File(path) => {
            (path.file_name().unwrap_or_default().display().to_string(), Picture::open(&path, progress)?)
        }
        Source::Sample => ("sample.png".to_owned(), Picture::sample()),
        Source::Pasted { pixels, is_exact } => {
            anyhow::ensure!(!pixels.is_empty(), "the pasted picture has no pixels");
            let mut picture = Picture::from(image::DynamicImage::from(pixels));
            if !is_exact {
                picture.notes.push("this desktop's clipboard rounded the colors of its translucent pixels".into());
            }
            ("pasted.png".to_owned(), picture)
        }
    };
    let dominant = dominant::Dominant::new(Histogram::of(&picture));
    // Worked out here, so that the first frame does not wait for it.
    _ = picture.profile.as_ref().map(|profile| profile.table());
    Ok(Box::new(OpenPicture {
        name,
        preview: Preview::new(Pyramid::new(picture)),
        canvas: Canvas::default(),
        dominant,
    }))
}

impl ImageTab {
    /// The open picture, for other tabs to show.
    pub fn pyramid(&self) -> Option<&std::sync::Arc<Pyramid>> {
        self.open.as_ref().map(|open| &open.preview.pyramid)
    }

    /// The open picture stays until the new one is ready.
    pub fn load(&mut self, ctx: &Context, source: Source) {
        self.progress = 0.0;
        self.loading = Some(Task::reporting(ctx, move |report| read(source, &|share| report(READING_SHARE * share))));
    }

    pub fn poll(&mut self, notices: &mut Notices) {
        self.progress = self.loading.iter().flat_map(Task::reports).last().unwrap_or(self.progress);
        match task::finished(&mut self.loading).map(|result| result?) {
            Some(Ok(open)) => {
                let notes = &open.preview.pyramid.picture.notes;
                if !notes.is_empty() {
                    notices.done_with_notes(format!("Opened {}", open.name), notes);
                }
                self.open = Some(open);
            }
            Some(Err(error)) => notices.warn(format!("No picture was opened. {error}.")),
            None => {}
        }
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let page = ui.available_height() - widgets::PAGE.sum().y;
        widgets::scrolled(ui, "image", widgets::PAGE, |ui| {
            let top = ui.cursor().top();
            widgets::toolbar(ui, |ui| self.toolbar(ui, shell));
            let height = (page - (ui.cursor().top() - top)).max(LEAST_PICTURE_HEIGHT + dominant::HEIGHT).floor();
            if self.open.is_none() {
                let (_, rect) = widgets::line(ui, height);
                widgets::within(ui, "empty", rect, |ui| self.invitation(ui, shell));
            } else if ui.available_width() >= WIDTH_FOR_SIDE_BY_SIDE {
                let (_, room) = widgets::line(ui, height);
                let (main, side) = room.split_left_right_at_x(room.right() - layout::grown(ui, CONTROLS_WIDTH));
                self.picture(ui, shell, main);
                // The scroll bar runs in the page's margin.
                widgets::within(ui, "controls", side + Margin { right: widgets::PAGE.right, ..Margin::ZERO }, |ui| {
                    let margin = Margin { left: theme::MARGIN, right: widgets::PAGE.right, ..Margin::ZERO };
                    widgets::scrolled(ui, "controls", margin, |ui| controls::show(ui, shell, &mut self.choosing));
                });
            } else {
                let (_, main) =
                    widgets::line(ui, height.min(ui.available_width()).max(LEAST_PICTURE_HEIGHT + dominant::HEIGHT));
                self.picture(ui, shell, main);
                ui.push_id("controls", |ui| controls::show(ui, shell, &mut self.choosing));
            }
        });
        self.shader.show(shell);
    }

    /// The picture, and its dominant colors under it.
    fn picture(&mut self, ui: &mut Ui, shell: &mut Shell, rect: Rect) {
        let Some(open) = &mut self.open else { return };
        let (canvas, colors) = rect.split_top_bottom_at_y(rect.bottom() - dominant::HEIGHT);
        let adjustment = shell.editor.document().adjustment;
        if let Some(pixel) = open.canvas.show(ui, canvas, &open.preview, &adjustment, self.showing) {
            let picture = &open.preview.pyramid.picture;
            if let Some(purpose) = self.choosing.take() {
                shell.editor.apply(Edit::Adjust(purpose.choose(adjustment, picture.stored_at(pixel))));
            } else {
                shell.editor.apply_pick(ColorEdit::Replace(open.canvas.color_at(picture, pixel, &adjustment)));
            }
        }
        widgets::within(ui, "dominant", colors.with_min_y(colors.top() + theme::GAP), |ui| {
            open.dominant.show(ui, shell, &open.name)
        });
    }

    fn toolbar(&mut self, ui: &mut Ui, shell: &mut Shell) {
        if ui.button("Open…").clicked() {
            shell.commands.push(Command::Open);
        }
        if let Some(open) = &mut self.open {
            let mut views = vec![
                (Showing::Result, "Picture".to_owned()),
                (Showing::Mask, "Selection mask".to_owned()),
                (Showing::KeyMask, "Key mask".to_owned()),
            ];
            for &space in Space::ALL.iter().filter(|space| space.def().family == Family::Hue) {
                views.extend(space.channels().iter().enumerate().map(|(slot, channel)| {
                    (Showing::Channel(space, slot), format!("{} {}", space.label(), channel.name))
                }));
            }
            widgets::choice(ui, "View", None, &mut self.showing, &views);
            open.canvas.zoom_buttons(ui);
        }
        if self.loading.is_some() {
            // Along the toolbar's top edge, where it moves nothing.
            let bar = Rect::from_min_size(
                ui.max_rect().min - egui::vec2(0.0, theme::GAP),
                egui::vec2(ui.max_rect().width(), 3.0),
            );
            ui.place(bar, ProgressBar::new(self.progress).desired_height(bar.height()))
                .accessible_name("Opening the picture");
        }
        widgets::trailing(ui, |ui| {
            self.shader.is_open |= ui.button("Shader…").clicked();
            let save = ui.add_enabled(self.open.is_some(), widgets::primary(ui, "Save…"));
            if let Some(open) = self.open.as_ref().filter(|_| save.clicked()) {
                ask_to_save(shell, open);
            }
        });
    }

    fn invitation(&mut self, ui: &mut Ui, shell: &Shell) {
        ui.painter().add(Batch::card(ui.max_rect(), theme::RADIUS_CARD, theme::of(ui).panel));
        ui.vertical_centered(|ui| {
            ui.add_space((ui.available_height() / 2.0 - 70.0).max(theme::GAP_LARGE));
            ui.heading("Pick from a picture, and recolor it");
            let ways = if shell.abilities.takes_dropped_files { "Open, drop or paste" } else { "Open or paste" };
            widgets::paragraph(ui, format!("{ways} a PNG, JPEG, WebP or other picture."));
            ui.add_space(theme::GAP);
            if ui.add(widgets::primary(ui, "Try the sample picture")).clicked() {
                self.load(ui, Source::Sample);
            }
        });
    }
}

fn ask_to_save(shell: &mut Shell, open: &OpenPicture) {
    let (name, adjustment) = (Path::new(&open.name), shell.editor.document().adjustment);
    let extension = name.extension().and_then(|extension| extension.to_str()).filter(|extension| {
        !adjustment.is_keyed() && EXTENSIONS.iter().any(|written| written.eq_ignore_ascii_case(extension))
    });
    let save_as =
        Some(format!("{}-adjusted.{}", name.file_stem().unwrap_or_default().display(), extension.unwrap_or("png")));
    let request =
        FileDialogRequest { title: "Save the picture", filters: vec![("Pictures", EXTENSIONS.into())], save_as };
    shell.ask_for_file(Purpose::Save(Export::Picture(open.preview.pyramid.clone(), adjustment.into())), request);
}
