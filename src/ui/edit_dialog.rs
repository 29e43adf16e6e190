//! The dialog of `tintwell edit`: one color, to accept or to cancel.

use super::commands::{self, Command};
use super::monitor::MonitorFollower;
use super::recovery::Closes;
use super::screen_pick::{ScreenPick, Trigger};
use super::shell::Shell;
use super::widgets::{self, ColorField, Icon, focus, pointer, scroll};
use super::{picker, theme, viewport};
use crate::color::Color;
use crate::desktop::Desktop;
use crate::notation::{self, Caveat, Restater};
use crate::state::{ColorEdit, Session, Settings, Snapshot};
use egui::{CentralPanel, Context, Event, Frame, Key, Margin, Ui, Vec2, ViewportCommand, vec2};
use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

pub const SIZE: Vec2 = vec2(340.0, 520.0);
const PAIR_HEIGHT: f32 = 40.0;
const SMALLEST_WHEEL: f32 = 120.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    Accepted(Color),
    Cancelled,
}

pub struct EditDialog {
    pub(super) shell: Shell,
    text: Restater,
    /// The last color that was shown, and its text.
    shown: (Color, (String, Option<Caveat>)),
    field: ColorField,
    monitor: MonitorFollower,
    screen_pick: ScreenPick,
    /// What the dialog took below the wheel in the last pass.
    lower_height: f32,
    answer: Rc<Cell<Answer>>,
}

impl EditDialog {
    /// `answer` is set when the dialog closes itself.
    pub fn new(
        cc: &eframe::CreationContext<'_>,
        text: Restater,
        settings: Settings,
        desktop: Arc<dyn Desktop>,
        answer: Rc<Cell<Answer>>,
    ) -> Self {
        let (ctx, color) = (super::install(cc), text.color());
        let editor = Snapshot { session: Session { color, ..Session::default() }, library: Arc::default() }.editor();
        let shell = Shell::new(
            ctx,
            editor,
            Settings { copy_after_pick: false, compact: true, on_top: true, ..settings },
            desktop,
        );
        viewport::start_theme(&shell);
        let mut field = ColorField::default();
        field.accept("", Ok(text.reading()), color);
        Self {
            shell,
            shown: (color, text.write(color)),
            text,
            field,
            monitor: MonitorFollower::new(cc),
            screen_pick: ScreenPick::default(),
            lower_height: 0.0,
            answer,
        }
    }

    /// What Enter would print.
    fn current_text(&mut self) -> String {
        let color = self.shell.color();
        if self.shown.0 != color {
            self.shown = (color, self.text.write(color));
        }
        self.shown.1.0.clone()
    }

    /// Returns the answer of a button that is clicked.
    fn controls(&mut self, ui: &mut Ui, height: f32) -> Option<Answer> {
        ui.spacing_mut().item_spacing.y = theme::GAP;
        let side = (height - self.lower_height - theme::GAP).max(SMALLEST_WHEEL).min(ui.available_width());
        picker::wheel(ui, &mut self.shell, side.floor(), &[]);
        let top = ui.cursor().top();
        let color = self.field.preview().unwrap_or(self.shell.color());
        let (before, after) = widgets::line(ui, PAIR_HEIGHT).1.split_left_right_at_fraction(0.5);
        for (rect, color, name) in [(before, self.text.color(), "Before"), (after, color, "After")] {
            let rect = rect.shrink2(vec2(1.0, 0.0));
            widgets::paint_swatch(ui.painter(), rect, theme::RADIUS, color);
            widgets::paint_line(ui, rect.shrink(theme::GAP), name, theme::small(), widgets::ink_on(color));
        }
        let (rect, text) = (widgets::line(ui, picker::FIELD_HEIGHT).1, self.current_text());
        if let Some(entered) = self.field.show(ui, "Color text", rect, picker::FIELD_FONT, text, self.shell.color()) {
            self.shell.editor.apply(ColorEdit::Replace(entered));
        }
        picker::status::show(ui, &mut self.shell, color, self.field.note());
        if let Some(caveat) = self.shown.1.1 {
            widgets::message(ui, Icon::TriangleAlert, theme::of(ui).text, &format!("{}.", widgets::sentence(&caveat)));
        }
        picker::alpha(ui, &mut self.shell);
        let buttons = ui.horizontal(|ui| {
            if widgets::icon_button(ui, Icon::Pipette, "Pick from the screen").clicked() {
                self.screen_pick.start(&mut self.shell, Trigger::Window);
            }
            widgets::trailing(ui, |ui| {
                let cancelled = ui.button("Cancel").clicked().then_some(Answer::Cancelled);
                cancelled.or(ui.add(widgets::primary(ui, "OK")).clicked().then(|| Answer::Accepted(self.shell.color())))
            })
        });
        widgets::remember_measure(ui, &mut self.lower_height, ui.cursor().top() - top - theme::GAP);
        buttons.inner
    }

    fn run(&mut self, command: Command) {
        match command {
            Command::Undo => self.shell.editor.undo(),
            Command::Redo => self.shell.editor.redo(),
            Command::Pick => self.screen_pick.start(&mut self.shell, Trigger::Window),
            Command::EditText => self.field.focus(),
            Command::Copy => {
                let text = self.current_text();
                self.shell.copier.copy(text);
            }
            _ => {}
        }
    }

    fn paste(&mut self, text: &str) {
        let reading = notation::read(text);
        if let Ok(reading) = &reading {
            self.shell.editor.apply(ColorEdit::Replace(reading.color));
        }
        self.field.accept(text, reading, self.shell.color());
    }
}

impl Closes for EditDialog {
    fn close(&mut self) -> Vec<anyhow::Error> {
        self.shell.copier.finish();
        Vec::new()
    }
}

impl eframe::App for EditDialog {
    fn logic(&mut self, _: &Context, _: &mut eframe::Frame) {
        self.screen_pick.poll(&mut self.shell);
        self.shell.copier.poll(&mut self.shell.notices);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let (ctx, revision) = (ui.ctx().clone(), self.shell.editor.revision());
        self.monitor.update(&mut self.shell);
        focus::begin_frame(&ctx);
        let (is_typing, is_in_menu) = (ctx.text_edit_focused(), egui::Popup::is_any_open(&ctx));
        let cancels_drag = pointer::cancels_drag(&ctx);
        if cancels_drag {
            self.shell.editor.cancel();
        }
        let [is_enter, is_escape] = [Key::Enter, Key::Escape].map(|key| ctx.input(|input| input.key_pressed(key)));
        if let Some(command) = commands::pressed(&ctx).filter(|command| !(is_typing && command.yields_to_typing())) {
            self.run(command);
        }
        for event in ctx.input(|input| input.events.clone()) {
            if let (Event::Paste(text), false) = (event, is_typing) {
                self.paste(&text);
            }
        }

        let (mut answer, seen_caveat) = (None, self.shown.1.1);
        CentralPanel::default().frame(Frame::new().fill(theme::of(ui).panel)).show(ui, |ui| {
            let margin = Margin::same(theme::MARGIN);
            let height = ui.available_height() - margin.sum().y;
            answer = widgets::scrolled(ui, "dialog", margin, |ui| self.controls(ui, height));
        });
        let is_text_refused = widgets::take_refusal(&ctx);
        let is_button_pressed = ctx.interaction_snapshot(|snapshot| snapshot.clicked.is_some());
        if is_escape && !is_in_menu && !cancels_drag {
            answer = Some(Answer::Cancelled);
        } else if is_enter && !is_in_menu && answer.is_none() && (is_typing || !is_button_pressed) {
            answer = Some(Answer::Accepted(self.shell.color()));
        }
        // Text that is typed and accepted at once may bring a caveat. That must be seen, so it takes a second Enter.
        let is_clear = |color| !is_text_refused && self.text.write(color).1.is_none_or(|new| Some(new) == seen_caveat);
        if let Some(answer) = answer.filter(|&answer| !matches!(answer, Answer::Accepted(color) if !is_clear(color))) {
            self.answer.set(answer);
            ctx.send_viewport_cmd(ViewportCommand::Close);
        }
        self.shell.notices.show(&ctx);
        focus::paint_ring(ui);
        scroll::end_frame(&ctx);
        if !ctx.input(|input| input.pointer.any_down()) {
            self.shell.editor.finish();
        }
        if self.shell.editor.revision() != revision {
            ctx.request_repaint();
        }
    }
}
