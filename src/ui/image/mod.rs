//! The Image tab: pick from a picture, recolor it, and take the result or the shader away.

mod canvas;
mod controls;
mod dominant;
mod shader;

use super::commands::Command;
use super::files::Purpose;
use super::shell::Shell;
use super::task::{self, Task};
use super::{theme, widgets};
use crate::color::Space;
use crate::desktop::Question;
use crate::files::Existing;
use crate::gpu::{Batch, Preview, Showing};
use crate::picture::dominant::Histogram;
use crate::picture::save::Target;
use crate::picture::view::Pyramid;
use crate::picture::{Adjustment, EXTENSIONS, Picture};
use canvas::Canvas;
use egui::{Button, Context, Frame, Margin, Panel, ProgressBar, Ui, vec2};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const SIDE_WIDTH: f32 = 272.0;
/// Below this width the controls go under the picture.
const SIDE_BY_SIDE: f32 = 620.0;

/// Where a picture comes from.
pub enum Source {
    File(PathBuf),
    Pasted(Arc<egui::ColorImage>),
    Sample,
}

enum Loading {
    Progress(f32),
    Done(Result<Box<Open>, String>),
}

struct Open {
    name: String,
    preview: Preview,
    canvas: Canvas,
    dominant: dominant::Dominant,
}

#[derive(Default)]
pub struct ImageTab {
    open: Option<Box<Open>>,
    loading: Option<Task<Loading>>,
    progress: f32,
    saving: Option<Task<Result<String, String>>>,
    showing: Showing,
    /// Whether the next click on the picture chooses the hue to select.
    is_choosing_hue: bool,
    shader: shader::ShaderSheet,
    remark: Option<Result<String, String>>,
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn read(source: Source, progress: &dyn Fn(f32)) -> Result<Box<Open>, String> {
    let (name, picture) = match source {
        Source::File(path) => (file_name(&path), Picture::open(&path, progress).map_err(|error| error.to_string())?),
        Source::Sample => ("sample.png".to_owned(), Picture::sample()),
        Source::Pasted(pasted) => {
            let bytes = pasted.pixels.iter().flat_map(|pixel| pixel.to_srgba_unmultiplied()).collect();
            let pixels = image::RgbaImage::from_raw(pasted.width() as u32, pasted.height() as u32, bytes)
                .filter(|pixels| !pixels.is_empty());
            (
                "pasted.png".to_owned(),
                image::DynamicImage::from(pixels.ok_or("The pasted picture has no pixels.")?).into(),
            )
        }
    };
    let dominant = dominant::Dominant::new(Histogram::of(&picture));
    // Worked out here, so that the first frame does not wait for it.
    _ = picture.profile.as_ref().map(|profile| profile.table());
    Ok(Box::new(Open { name, preview: Preview::new(Pyramid::new(picture)), canvas: Canvas::default(), dominant }))
}

impl ImageTab {
    /// The open picture stays until the new one is ready.
    pub fn load(&mut self, ctx: &Context, source: Source) {
        self.progress = 0.0;
        // Reading the file is most of the work.
        self.loading = Some(Task::spawn(ctx, move |reporter| {
            Loading::Done(read(source, &|share| reporter.report(Loading::Progress(0.8 * share))))
        }));
    }

    pub fn save(&mut self, ctx: &Context, path: PathBuf, adjustment: Adjustment) {
        let Some(pyramid) = self.open.as_ref().map(|open| open.preview.pyramid.clone()) else { return };
        self.saving = Some(Task::spawn(ctx, move |_| {
            let losses = Target::new(&path, Existing::Replace)
                .and_then(|target| target.write(pyramid.picture.clone().adjusted(&adjustment), None));
            losses.map(|losses| widgets::saved_with(&path, &losses)).map_err(|error| error.to_string())
        }));
    }

    /// Waits for a save that is under way.
    pub fn finish_saving(&mut self) {
        self.saving.take().and_then(Task::wait);
    }

    /// Takes in the results of loading and saving.
    pub fn poll(&mut self) {
        while let Some(loading) = self.loading.as_ref().and_then(Task::poll) {
            match loading {
                Loading::Progress(share) => self.progress = share,
                Loading::Done(Ok(open)) => {
                    let notes = &open.preview.pyramid.picture.notes;
                    self.remark = (!notes.is_empty()).then(|| Ok(format!("{}: {}.", open.name, notes.join("; "))));
                    (self.open, self.loading) = (Some(open), None);
                }
                Loading::Done(Err(cause)) => (self.remark, self.loading) = (Some(Err(cause)), None),
            }
        }
        self.remark = task::finished(&mut self.saving).or(self.remark.take());
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let bar = Panel::top("image bar").show_separator_line(false).resizable(false);
        bar.frame(Frame::new().inner_margin(Margin { bottom: 10, ..widgets::PAGE })).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| self.toolbar(ui, shell));
            widgets::remark(ui, &mut self.remark);
        });
        let room = ui.available_rect_before_wrap();
        let Some(open) = &mut self.open else {
            return widgets::within(ui, "empty", room - widgets::PAGE, |ui| self.invitation(ui));
        };
        let (main, side) = match room.width() >= SIDE_BY_SIDE {
            true => room.split_left_right_at_x(room.right() - SIDE_WIDTH),
            false => room.split_top_bottom_at_fraction(0.62),
        };
        let main = main - Margin { top: 0, right: if side.top() > main.top() { 22 } else { 0 }, ..widgets::PAGE };
        let (picture, colors) = main.split_top_bottom_at_y(main.bottom() - dominant::HEIGHT);
        let adjustment = shell.editor.document().adjustment;
        if let Some((pixel, input)) = open.canvas.show(ui, picture, &open.preview, &adjustment, self.showing) {
            let picture = &open.preview.pyramid.picture;
            if std::mem::take(&mut self.is_choosing_hue) {
                controls::select_hue_of(shell, picture.stored_at(pixel));
            } else {
                input.apply(
                    &mut shell.editor,
                    crate::state::Edit::Replace(open.canvas.color_at(picture, pixel, &adjustment)),
                );
            }
        }
        widgets::within(ui, "dominant", colors.with_min_y(colors.top() + 10.0), |ui| {
            open.dominant.show(ui, shell, &open.name)
        });
        widgets::within(ui, "controls", side, |ui| {
            widgets::scrolled(ui, "controls", Margin { top: 2, left: 18, ..widgets::PAGE }, |ui| {
                controls::show(ui, shell, &mut self.is_choosing_hue)
            });
        });
    }

    fn toolbar(&mut self, ui: &mut Ui, shell: &mut Shell) {
        if ui.button("Open…").clicked() {
            shell.commands.push(Command::Open);
        }
        if let Some(open) = &mut self.open {
            let mut views = vec![(Showing::Result, "Picture".to_owned()), (Showing::Mask, "Selection mask".to_owned())];
            for &space in Space::ALL.iter().filter(|space| space.def().wgsl.from_rgb.is_some()) {
                views.extend(space.channels().iter().enumerate().map(|(slot, channel)| {
                    (Showing::Channel(space, slot), format!("{} {}", space.label(), channel.name))
                }));
            }
            widgets::choice(ui, "View", 140.0, &mut self.showing, &views);
            open.canvas.zoom_buttons(ui);
        }
        if self.loading.is_some() {
            ui.add(ProgressBar::new(self.progress).desired_width(110.0).desired_height(8.0))
                .accessible_name("Opening the picture");
        }
        widgets::keep_last(ui, 173.0);
        self.shader.is_open |= ui.add_sized([82.0, theme::CONTROL_HEIGHT], Button::new("Shader…")).clicked();
        let save =
            widgets::primary(ui, if self.saving.is_some() { "Saving…" } else { "Save…" }).min_size(vec2(82.0, 0.0));
        let save = ui.add_enabled(self.open.is_some() && self.saving.is_none(), save);
        if let Some(open) = self.open.as_ref().filter(|_| save.clicked()) {
            let name = Path::new(&open.name);
            let extension = name
                .extension()
                .filter(|_| !shell.editor.document().adjustment.is_keyed())
                .and_then(|extension| extension.to_str());
            let save_as =
                format!("{}-adjusted.{}", name.file_stem().unwrap_or_default().display(), extension.unwrap_or("png"));
            shell.ask_for_file(
                Purpose::SavePicture,
                Question {
                    title: "Save the picture",
                    kinds: vec![("Pictures", EXTENSIONS.into())],
                    save_as: Some(save_as),
                },
            );
        }
        self.shader.show(shell);
    }

    fn invitation(&mut self, ui: &mut Ui) {
        ui.painter().add(Batch::card(ui.max_rect(), 10.0, theme::of(ui).panel));
        ui.vertical_centered(|ui| {
            ui.add_space((ui.available_height() / 2.0 - 70.0).max(12.0));
            ui.heading("Pick from a picture, and recolor it");
            widgets::caption(ui, "Open, drop or paste a PNG, JPEG, WebP, GIF, BMP, TIFF or TGA.");
            ui.add_space(8.0);
            if ui.add(widgets::primary(ui, "Try the sample picture")).clicked() {
                self.load(ui, Source::Sample);
            }
        });
    }
}
