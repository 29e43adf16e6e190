//! The frame: input, the panels, then the commands and saving.

mod panels;
mod run;

use super::commands::{self, Command};
use super::compare::Compare;
use super::contrast::Contrast;
use super::export::Exports;
use super::global_shortcut::GlobalShortcut;
use super::image::ImageTab;
use super::import::Found;
use super::monitor::MonitorFollower;
use super::palette::PaletteTab;
use super::picker::Picker;
use super::recovery::Closes;
use super::screen_pick::{ScreenPick, Trigger};
use super::shell::Shell;
use super::spaces::Spaces;
use super::task::Task;
use super::top_bar::Pane;
use super::viewport::Viewport;
use super::widgets::{self, focus, pointer, scroll};
use crate::desktop::{self, Desktop};
use crate::state::{Editor, Link, Saver, SaverEvent, Settings, Snapshot, Store, Tab};
use egui::{Context, Event, Key, Modifiers, Rect, Ui};
use std::collections::VecDeque;
use std::sync::Arc;

/// The whole window.
pub struct App {
    pub(super) shell: Shell,
    saver: Saver,
    viewport: Viewport,
    monitor: MonitorFollower,
    screen_pick: ScreenPick,
    global_shortcut: GlobalShortcut,
    pub(super) imports: VecDeque<Task<Found>>,
    exports: Exports,
    pub(super) picker: Picker,
    spaces: Spaces,
    compare: Compare,
    pub(super) palette: PaletteTab,
    contrast: Contrast,
    pub(super) image: ImageTab,
    /// What shows when there is room for only one.
    pane: Pane,
    /// The pane whose first control is to get the focus.
    pane_to_focus: Option<Pane>,
    /// Where the tab was last drawn.
    tab_area: Rect,
    shows_help: bool,
}

impl App {
    /// `saved` is what `store` loaded.
    pub fn new(cc: &eframe::CreationContext<'_>, store: Store, saved: Snapshot, desktop: Arc<dyn Desktop>) -> Self {
        let ctx = super::install(cc);
        let mut shell = Shell::new(ctx.clone(), saved.editor(), saved.session.settings, desktop);
        shell.settings.list_chosen_format();
        Self {
            viewport: Viewport::new(&shell),
            shell,
            saver: Saver::start(store, move || ctx.request_repaint()),
            monitor: MonitorFollower::new(cc),
            screen_pick: ScreenPick::default(),
            global_shortcut: GlobalShortcut::default(),
            imports: VecDeque::new(),
            exports: Exports::default(),
            picker: Picker::default(),
            spaces: Spaces::default(),
            compare: Compare::default(),
            palette: PaletteTab::default(),
            contrast: Contrast::default(),
            image: ImageTab::default(),
            pane: Pane::Picker,
            pane_to_focus: None,
            tab_area: Rect::NOTHING,
            shows_help: false,
        }
    }

    pub fn editor(&self) -> &Editor {
        &self.shell.editor
    }

    pub fn settings(&self) -> &Settings {
        &self.shell.settings
    }

    /// Whether a file or a paste is still being read.
    pub fn is_importing(&self) -> bool {
        !self.imports.is_empty()
    }

    fn offer_to_save(&mut self) {
        self.saver.offer(Snapshot::of(&self.shell.editor, &self.shell.settings));
    }

    /// A drag is saved when it ends.
    fn save_unless_dragging(&mut self) {
        if self.shell.ctx.dragged_id().is_none() {
            self.offer_to_save();
        }
    }

    /// Takes in what other threads have finished.
    fn poll(&mut self) {
        let shell = &mut self.shell;
        while let Some(event) = self.saver.next_event() {
            match event {
                SaverEvent::Notice(text) => shell.notices.warn(text),
                SaverEvent::Failing(cause) => shell.notices.save_failure = cause,
                SaverEvent::Changed { base, theirs } => {
                    shell.editor.rebase(&base, &theirs);
                    shell.settings.rebase(&base, &theirs);
                }
            }
        }
        shell.copier.poll(&mut shell.notices);
        self.exports.poll(&mut shell.notices);
        self.image.poll(&mut shell.notices);
        if self.global_shortcut.poll(shell) {
            self.screen_pick.start(shell, Trigger::GlobalShortcut);
        }
        self.screen_pick.poll(shell);
        self.poll_imports();
    }

    fn take_input(&mut self, ctx: &Context) {
        for file in ctx.input_mut(|input| std::mem::take(&mut input.raw.dropped_files)) {
            self.drop_file(file.path().to_owned());
        }
        let is_covered = ctx.memory(|memory| memory.top_modal_layer().is_some());
        for event in ctx.input(|input| input.events.clone()) {
            match event {
                Event::Paste(text) if !is_covered && !ctx.text_edit_focused() => self.paste(&text),
                Event::MiddleClickPaste { text, .. } if !is_covered && !widgets::is_over_field(ctx) => {
                    self.paste(&text)
                }
                Event::PasteImage(picture) if !is_covered => self.paste_picture(picture),
                Event::WindowFocused(true) => self.saver.look_for_changes(),
                _ => {}
            }
        }
        if pointer::cancels_drag(ctx) {
            self.shell.editor.cancel();
        }
    }

    pub(super) fn show_tab(&mut self, tab: Tab) {
        (self.shell.settings.tab, self.pane) = (tab, Pane::Tab);
        if self.shell.settings.compact {
            self.run(Command::ToggleCompact);
        }
    }

    pub(super) fn show_picker(&mut self) {
        self.pane = Pane::Picker;
    }

    /// For a press of Escape that nothing else has used.
    fn escape(&mut self) {
        if self.shell.editor.link().is_some() {
            self.shell.editor.end_link();
        } else if !self.shell.notices.dismiss_newest() {
            self.palette.clear_selection();
        }
        self.shell.ctx.request_repaint();
    }

    /// The wheel must not change a swatch or a stop of another tab or palette.
    fn end_unseen_link(&mut self) {
        let shell = &mut self.shell;
        let is_seen = match shell.editor.link() {
            Some(Link::Swatch(palette, _) | Link::Seed(palette, _)) => {
                shell.settings.tab == Tab::Palette && shell.palette().is_some_and(|open| open.id == palette)
            }
            Some(Link::Stop(_)) => shell.settings.tab == Tab::Compare,
            None => true,
        };
        if !is_seen || shell.settings.compact {
            shell.editor.end_link();
        }
    }

    /// Whether a gesture is under way, whose changes all belong to one step.
    fn is_mid_gesture(&self, ctx: &Context) -> bool {
        if self.shell.editor.is_typing() {
            return ctx.text_edit_focused();
        }
        let arrows = [Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::ArrowDown];
        let is_held = ctx.input(|input| input.pointer.any_down() || arrows.iter().any(|&key| input.key_down(key)));
        is_held || scroll::is_nudging(ctx)
    }
}

impl Closes for App {
    fn close(&mut self) -> Vec<anyhow::Error> {
        self.shell.copier.finish();
        self.offer_to_save();
        let mut failures = self.exports.finish();
        failures.extend(self.saver.close().err().map(Into::into));
        failures
    }
}

impl eframe::App for App {
    /// This runs while the window is minimised or hidden too.
    fn logic(&mut self, _: &Context, _: &mut eframe::Frame) {
        self.poll();
        self.save_unless_dragging();
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let ctx = ui.ctx().clone();
        self.monitor.update(&mut self.shell);
        focus::begin_frame(&ctx);
        self.take_input(&ctx);
        let (was_typing, is_escape_taken) = (ctx.text_edit_focused(), focus::is_escape_taken(&ctx));
        let mut shortcut = commands::pressed(&ctx);
        if let Some(command) = shortcut.take_if(|command| *command == Command::EditText) {
            self.run(command);
        }
        // A command acts on what the user sees, so a field first applies its text, as it does whenever it is left.
        if was_typing && shortcut.is_some_and(|command| !command.yields_to_typing()) {
            ctx.memory_mut(|memory| memory.stop_text_input());
        }

        let drawn = (self.shell.editor.revision(), self.shell.settings.clone());
        self.panels(ui);
        self.overlays(&ctx);

        let is_typing = was_typing || ctx.text_edit_focused();
        let shortcut = shortcut.filter(|command| !(is_typing && command.yields_to_typing()));
        let is_text_refused = widgets::take_refusal(&ctx);
        for command in shortcut.into_iter().chain(std::mem::take(&mut self.shell.commands)) {
            if !(is_text_refused && command.uses_color()) {
                self.run(command);
            }
        }
        self.shell.focused_text = None;
        if !is_escape_taken && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape)) {
            self.escape();
        }
        self.end_unseen_link();
        self.shell.notices.show(&ctx);
        focus::paint_ring(ui);
        scroll::end_frame(&ctx);

        if !self.is_mid_gesture(&ctx) {
            self.shell.editor.finish();
        }
        self.viewport.update(&mut self.shell);
        // What was drawn before a change shows the old state.
        if self.shell.editor.revision() != drawn.0 || self.shell.settings != drawn.1 {
            ctx.request_repaint();
        }
        self.compare.release_unseen(&self.shell.settings);
        desktop::trim_heap_soon();
        self.save_unless_dragging();
    }
}
