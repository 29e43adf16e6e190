//! A text field that takes a color in any notation.

use super::{Icon, error, field_frame, fitting_font, message, select, start_typing};
use crate::color::Color;
use crate::notation::{self, Note, ParseError, Reading};
use crate::ui::theme;
use egui::{Align2, Event, Id, Key, Margin, TextEdit, Ui, Vec2};

#[derive(Default)]
pub struct ColorField {
    /// What the user has typed, from the first change until it is accepted or given up.
    draft: Option<String>,
    /// What there is to say about the last text, and the color that it left in place.
    remark: Option<(Result<Note, ParseError>, Color)>,
    wants_focus: bool,
}

impl ColorField {
    pub fn focus(&mut self) {
        self.wants_focus = true;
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

    /// Shows `shown` until the user changes it. Returns the color that they enter.
    pub fn show(&mut self, ui: &mut Ui, name: &str, size: Vec2, shown: String, current: Color) -> Option<Color> {
        let id = Id::unique(name);
        // The remark waits for the button's release, since what lies below it would jump.
        if !ui.input(|input| input.pointer.any_down()) && self.remark.take_if(|(_, about)| *about != current).is_some()
        {
            self.draft = None;
        }
        let mut text = self.draft.clone().unwrap_or(shown);
        if std::mem::take(&mut self.wants_focus) {
            start_typing(ui, id, &text);
        }
        let font = fitting_font(&text, size.x - 22.0, 0.45 * size.y);
        let frame = field_frame(ui).inner_margin(Margin::symmetric(9, 2));
        let edit = TextEdit::singleline(&mut text).id(id).font(font).frame(frame).align(Align2::LEFT_CENTER);
        let response = ui.add_sized(size, edit).accessible_name(name);
        if response.changed() {
            self.draft = Some(text.clone());
        } else if self.draft.is_none() && (response.gained_focus() || self.is_first_click(ui, &response)) {
            start_typing(ui, id, &text);
        }
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            (self.draft, self.remark) = (None, None);
        }
        // A paste that replaces the whole text needs no Enter.
        let is_pasted = response.changed() && ui.input(|input| input.events.contains(&Event::Paste(text)));
        let draft = self.draft.take_if(|_| is_pasted || response.lost_focus())?;
        let reading = notation::read(&draft);
        if let Some(error) = reading.as_ref().err().filter(|_| ui.input(|input| input.key_pressed(Key::Enter))) {
            select(ui, id, error.position() - 1..draft.chars().count());
        }
        self.accept(&draft, reading.clone(), current);
        ui.request_repaint();
        reading.ok().map(|reading| reading.color)
    }

    /// Whether this is the release of the click that gave the field its focus.
    fn is_first_click(&self, ui: &Ui, response: &egui::Response) -> bool {
        let id = response.id.with("had focus");
        let had_focus = ui.data(|data| data.get_temp(id)).unwrap_or(false);
        if !response.is_pointer_button_down_on() {
            let has_focus = response.has_focus();
            ui.data_mut(|data| data.insert_temp(id, has_focus));
        }
        response.clicked() && !had_focus
    }

    pub fn show_remark(&self, ui: &mut Ui) {
        match &self.remark {
            Some((Ok(note), _)) => message(ui, Icon::Info, theme::of(ui).weak_text, &sentence(note)),
            Some((Err(cause), _)) => error(ui, &sentence(cause)),
            None => {}
        }
    }
}

fn sentence(words: &impl ToString) -> String {
    let mut words = words.to_string();
    if let Some(first) = words.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    words
}
