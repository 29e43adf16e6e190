//! The frame: input, the panels, then the commands and saving.

use super::Opening;
use super::commands::{self, Command};
use super::compare::Compare;
use super::contrast::Contrast;
use super::image::{ImageTab, Source};
use super::palette::{self, PaletteTab};
use super::picker::{self, Picker};
use super::shell::Shell;
use super::spaces::{self, Spaces};
use super::widgets::{self, focus};
use super::window::{Chrome, NARROWEST_FULL};
use super::{help, theme, top_bar};
use crate::desktop::{self, Desktop};
use crate::gpu::Batch;
use crate::state::{Edit, Editor, Library, News, Saver, Session, Settings, Store, Tab};
use crate::swatches::Swatch;
use egui::{CentralPanel, Context, Event, Frame, Key, Margin, Panel, Ui};
use std::sync::Arc;

/// The whole window.
pub struct App {
    pub(super) shell: Shell,
    saver: Saver,
    chrome: Chrome,
    pub(super) picker: Picker,
    spaces: Spaces,
    compare: Compare,
    pub(super) palette: PaletteTab,
    contrast: Contrast,
    pub(super) image: ImageTab,
    shows_help: bool,
}

impl App {
    /// `session` and `library` are what `store` loaded.
    pub fn new(
        cc: &eframe::CreationContext<'_>,
        store: Store,
        session: Session,
        library: Arc<Library>,
        desktop: Arc<dyn Desktop>,
    ) -> Self {
        let ctx = cc.egui_ctx.clone();
        theme::install(&ctx);
        cc.wgpu_render_state.iter().for_each(crate::gpu::install);
        let shell = Shell::new(ctx.clone(), session.editor(library), session.settings.clone(), desktop);
        let chrome = Chrome::new(&ctx, &shell.settings);
        Self {
            shell,
            saver: Saver::start(store, session, move || ctx.request_repaint()),
            chrome,
            picker: Picker::default(),
            spaces: Spaces::default(),
            compare: Compare::default(),
            palette: PaletteTab::default(),
            contrast: Contrast::default(),
            image: ImageTab::default(),
            shows_help: false,
        }
    }

    pub fn editor(&self) -> &Editor {
        &self.shell.editor
    }

    pub fn settings(&self) -> &Settings {
        &self.shell.settings
    }

    fn is_compact(&self) -> bool {
        self.shell.settings.compact || self.shell.ctx.content_rect().width() < NARROWEST_FULL
    }

    fn take_input(&mut self, ctx: &Context) {
        while let Some(news) = self.saver.news() {
            match news {
                News::Notice(text) => self.shell.notices.warn(text),
                News::Failing(cause) => self.shell.notices.failing = cause,
                News::Changed { base, theirs } => self.shell.editor.rebase(&base, &theirs),
            }
        }
        self.shell.poll();
        self.image.poll();
        for file in ctx.input_mut(|input| std::mem::take(&mut input.raw.dropped_files)) {
            self.open(Opening::File(file.path().to_owned()));
        }
        let is_busy = ctx.text_edit_focused() || ctx.memory(|memory| memory.top_modal_layer().is_some());
        for event in ctx.input(|input| input.events.clone()) {
            match event {
                Event::Paste(text) if !is_busy => self.paste(&text),
                Event::PasteImage(picture) => self.open_picture(Source::Pasted(picture)),
                Event::WindowFocused(true) => self.saver.refresh(),
                _ => {}
            }
        }
        commands::pressed(ctx).into_iter().for_each(|command| self.run(command));
    }

    pub(super) fn show_tab(&mut self, tab: Tab) {
        self.shell.settings.tab = tab;
        if self.is_compact() {
            self.run(Command::ToggleCompact);
        }
    }

    fn run(&mut self, command: Command) {
        let (is_compact, shell) = (self.is_compact(), &mut self.shell);
        match command {
            Command::Copy => shell.copy_color(shell.formatted()),
            Command::Paste => shell.ctx.send_viewport_cmd(egui::ViewportCommand::RequestPaste),
            Command::Undo => shell.editor.undo(),
            Command::Redo => shell.editor.redo(),
            Command::Pick => shell.pick_from_screen(),
            Command::Swap => shell.editor.step(Edit::Replace(shell.editor.document().previous)),
            Command::EditText => self.picker.field.focus(),
            Command::AddToPalette => {
                palette::add_swatches(shell, vec![Swatch { name: String::new(), color: shell.color() }])
            }
            Command::Open => self.ask_to_open(),
            Command::Show(tab) => self.show_tab(tab),
            Command::ToggleCompact => self.chrome.set_compact(&shell.ctx, &mut shell.settings, !is_compact),
            Command::Shortcuts => self.shows_help = !self.shows_help,
        }
    }

    fn panels(&mut self, ui: &mut Ui) {
        let is_compact = self.is_compact();
        let fill = |ui: &Ui| ui.painter().add(Batch::card(ui.max_rect(), 0.0, theme::of(ui).panel));
        let margin = Margin::symmetric(theme::MARGIN, if is_compact { 10 } else { theme::MARGIN });
        let bar = Panel::top("bar").exact_size(top_bar::HEIGHT).resizable(false);
        bar.frame(Frame::new().inner_margin(Margin::symmetric(theme::MARGIN, 0)))
            .show(ui, |ui| top_bar::show(ui, &mut self.shell, is_compact));
        let height = ui.available_height() - margin.sum().y;
        if is_compact {
            CentralPanel::no_frame().show(ui, |ui| {
                fill(ui);
                widgets::scrolled(ui, "compact", margin, |ui| {
                    let rows = spaces::STARRED_HEIGHT * self.shell.settings.starred.len().clamp(1, 4) as f32;
                    self.picker.show(ui, &mut self.shell, (height - rows).min(470.0), &[]);
                    self.spaces.show_starred(ui, &mut self.shell);
                });
            });
            return;
        }
        Panel::left("picker").exact_size(picker::WIDTH).resizable(false).frame(Frame::new()).show(ui, |ui| {
            fill(ui);
            let marks = if self.shell.settings.tab == Tab::Palette { palette::marks(&self.shell) } else { Vec::new() };
            widgets::scrolled(ui, "picker", margin, |ui| self.picker.show(ui, &mut self.shell, height, &marks));
        });
        // The ground is the clear color. Painting it again would cost a software adapter half its frame.
        CentralPanel::no_frame().show(ui, |ui| match self.shell.settings.tab {
            Tab::Spaces => self.spaces.show(ui, &mut self.shell),
            Tab::Compare => self.compare.show(ui, &mut self.shell),
            Tab::Palette => self.palette.show(ui, &mut self.shell),
            Tab::Contrast => self.contrast.show(ui, &mut self.shell),
            Tab::Image => self.image.show(ui, &mut self.shell),
        });
    }

    /// Whether a gesture is under way, whose changes all belong to one step.
    fn is_mid_gesture(&self, ctx: &Context) -> bool {
        let arrows = [Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::ArrowDown];
        let is_held = ctx.input(|input| input.pointer.any_down() || arrows.iter().any(|&key| input.key_down(key)));
        is_held || self.shell.is_previewing() || self.shell.is_typing_a_step(ctx)
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        focus::begin_frame(&ctx);
        self.take_input(&ctx);
        let drawn = (self.shell.editor.revision(), self.shell.settings.clone());
        self.panels(ui);
        help::show(&ctx, &mut self.shows_help);
        if let Some((purpose, path)) = self.shell.files.show(&ctx) {
            self.use_file(purpose, &path);
            ctx.request_repaint();
        }
        std::mem::take(&mut self.shell.commands).into_iter().for_each(|command| self.run(command));
        self.shell.notices.show(&ctx, picker::WIDTH.min(ctx.content_rect().width()));
        focus::paint_ring(ui);

        if !self.is_mid_gesture(&ctx) {
            self.shell.editor.finish();
        }
        self.chrome.update(&ctx, &mut self.shell.settings);
        // What was drawn before a change shows the old state.
        if self.shell.editor.revision() != drawn.0 || self.shell.settings != drawn.1 {
            ctx.request_repaint();
        }
        desktop::trim_heap_soon();
        // A preview is not yet the user's color.
        if !self.shell.is_previewing() {
            self.saver
                .offer(Session::of(&self.shell.editor, &self.shell.settings), &self.shell.editor.document().library);
        }
    }

    fn on_exit(&mut self) {
        self.shell.finish_copying();
        self.image.finish_saving();
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }
}
