//! A text field that takes a color in any notation.

use super::{Exit, Icon, callout, error, field_at, field_frame, message, note_refusal, select, sentence, start_typing};
use crate::color::Color;
use crate::notation::{self, Note, ParseError, Reading};
use crate::ui::theme;
use egui::{Event, FontId, Id, Key, Rect, TextEdit, Ui, vec2};

#[derive(Default)]
pub struct ColorField {
    /// What the user has typed, from the first change until it is accepted or given up.
    draft: Option<String>,
    /// What there is to say about the last text, and the color that it left in place.
    remark: Option<(Result<Note, ParseError>, Color)>,
    wants_focus: bool,
    /// Whether it had the focus before the button that is now down was pressed.
    had_focus: bool,
}

impl ColorField {
    pub fn focus(&mut self) {
        self.wants_focus = true;
    }

    pub fn clear(&mut self) {
        (self.draft, self.remark) = (None, None);
    }

    /// The color that the half-typed text would give.
    pub fn preview(&self) -> Option<Color> {
        self.draft.as_ref()?.parse().ok()
    }

    /// How the last text was read, if it could have meant something else.
    pub fn note(&self) -> Option<String> {
        self.remark.as_ref()?.0.as_ref().ok().map(sentence)
    }

    /// Takes what was read from `text` in place of `current`. A text that is no color stays, so that it can be mended.
    pub fn accept(&mut self, text: &str, reading: Result<Reading, ParseError>, current: Color) {
        self.draft = reading.is_err().then(|| {
            text.chars().take(notation::MAX_BYTES + 1).map(|c| if c.is_control() { ' ' } else { c }).collect()
        });
        self.remark = match reading {
            Ok(reading) => reading.note.map(|note| (Ok(note), reading.color)),
            Err(error) => Some((Err(error), current)),
        };
    }

    /// A small field in a row of controls, which shows its notes itself. Returns the color that is entered.
    pub fn show_inline(&mut self, ui: &mut Ui, name: &str, current: Color) -> Option<Color> {
        let (_, rect) = ui.allocate_space(vec2(theme::COLOR_FIELD_WIDTH, theme::CONTROL_HEIGHT));
        let shown = if current.in_srgb() { current.hex().to_string() } else { current.to_string() };
        let entered = self.show(ui, name, rect, theme::code(), shown, current);
        if let Some(note) = self.note() {
            callout(ui, Id::unique(name), rect, |ui| message(ui, Icon::Info, theme::of(ui).text, &note));
            if entered.is_none() && ui.input(|input| input.pointer.any_pressed()) {
                self.remark = None;
            }
        }
        entered
    }

    /// Shows `shown` until the user changes it. Returns the color that they enter.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        name: &str,
        rect: Rect,
        font: FontId,
        shown: String,
        current: Color,
    ) -> Option<Color> {
        let id = Id::unique(name);
        if self.remark.as_ref().is_some_and(|(_, about)| *about != current) {
            self.clear();
        }
        if let Some(pasted) = self.take_middle_click(ui, rect) {
            return self.enter(&pasted, current);
        }
        let mut text = self.draft.clone().unwrap_or(shown);
        if std::mem::take(&mut self.wants_focus) {
            start_typing(ui, id, &text);
        }
        let field = field_at(ui, rect, id, name, TextEdit::singleline(&mut text).font(font).frame(field_frame(ui)));
        let response = field.response;
        let is_first_click = response.clicked() && !self.had_focus;
        if !response.is_pointer_button_down_on() {
            self.had_focus = response.has_focus();
        }
        if response.changed() {
            (self.draft, self.remark) = (Some(text.clone()), None);
            ui.request_repaint();
        } else if self.draft.is_none() && (response.gained_focus() || is_first_click) {
            start_typing(ui, id, &text);
        }
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            self.clear();
        }
        if let Some((Err(cause), _)) = &self.remark {
            callout(ui, id, rect, |ui| error(ui, &sentence(cause)));
        }

        // A paste that replaces the whole text needs no Enter.
        let is_pasted = response.changed() && ui.input(|input| input.events.contains(&Event::Paste(text)));
        let draft = self.draft.take_if(|_| is_pasted || field.exit.is_some())?;
        let entered = self.enter(&draft, current);
        if let Some((Err(error), _)) = &self.remark {
            note_refusal(ui);
            let has_moved_on = ui.input(|input| input.key_pressed(Key::Tab) || input.pointer.any_pressed());
            if field.exit == Some(Exit::Enter) || !has_moved_on {
                select(ui, id, error.position() - 1..draft.chars().count());
            }
        }
        ui.request_repaint();
        entered
    }

    fn enter(&mut self, text: &str, current: Color) -> Option<Color> {
        let reading = notation::read(text);
        self.accept(text, reading.clone(), current);
        reading.ok().map(|reading| reading.color)
    }

    /// The primary selection, if it is pasted here while nothing is being typed. It then replaces the whole text.
    fn take_middle_click(&self, ui: &Ui, rect: Rect) -> Option<String> {
        if self.draft.is_some() || !ui.rect_contains_pointer(rect) {
            return None;
        }
        ui.input_mut(|input| {
            let index = input.events.iter().position(|event| matches!(event, Event::MiddleClickPaste { .. }))?;
            match input.events.remove(index) {
                Event::MiddleClickPaste { text, .. } => Some(text),
                _ => None,
            }
        })
    }
}
