//! A number that can be dragged or scrolled, or clicked and typed over.

use super::{
    Exit, Monospace, callout, field_at, field_frame, focus, note_refusal, pointer, scroll, sentence, start_typing,
};
use crate::color::Channel;
use crate::notation::number::{self, NumberError};
use crate::notation::write;
use crate::ui::theme;
use egui::{
    CursorIcon, Event, Id, Key, Margin, Modifiers, Rect, Response, Role, Sense, TextEdit, Ui, WidgetInfo, vec2,
};

/// The most characters that the column has room for.
const COLUMNS: usize = 6;
/// A field opens at least this wide, so that a sum fits.
const FIELD_WIDTH: f32 = 92.0;

/// What the user did to a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    /// By this many of the slider's steps.
    Nudged(f32),
    Typed(f64),
}

#[derive(Clone, Default)]
struct Typing {
    text: String,
    /// Only a change to the text changes the value, which has more digits than it shows.
    is_changed: bool,
    refusal: Option<NumberError>,
}

/// `value` with as many of these decimals as fit.
fn fitted(value: f64, decimals: usize) -> String {
    let fitting = (0..=decimals).rev().map(|decimals| write::fixed(value, decimals)).find(|text| text.len() <= COLUMNS);
    fitting.unwrap_or_else(|| if value > 0.0 { ">99999" } else { "<-9999" }.to_owned())
}

/// The number beside a slider. Typing on the focused slider edits it, so the pair is one stop for Tab.
pub struct Number<'a> {
    pub slider: &'a Response,
    pub name: &'a dyn Fn() -> String,
    pub channel: &'a Channel,
    /// In the units of the channel's text.
    pub value: f64,
    pub decimals: usize,
    pub step: f64,
    pub suffix: &'a str,
}

impl Number<'_> {
    pub fn show(&self, ui: &mut Ui, digits: &mut Monospace, rect: Rect) -> Option<Entry> {
        let (slider, field_id) = (self.slider, self.slider.id.with("field"));
        if let Some(typing) = ui.data(|data| data.get_temp(field_id)) {
            return self.edit(ui, rect, field_id, typing);
        }
        let shown = fitted(self.value, self.decimals);
        let response = ui.interact(rect, slider.id.with("number"), Sense::CLICK | Sense::DRAG);
        let response = response.on_hover_and_drag_cursor(CursorIcon::ResizeHorizontal);
        response.widget_info(|| WidgetInfo {
            value: shown.parse().ok(),
            ..WidgetInfo::labeled(Role::SpinButton, ui.is_enabled(), (self.name)() + " value")
        });
        let starts_number = |event: &Event| matches!(event, Event::Text(text) if text.starts_with(|c: char| c.is_ascii_digit() || "-.,(".contains(c)));
        if response.clicked()
            || focus::took_key(slider, Modifiers::NONE, Key::Enter)
            || (slider.has_focus() && ui.input(|input| input.events.iter().any(starts_number)))
        {
            start_typing(ui, field_id, &shown);
            return self.edit(ui, rect, field_id, Typing { text: shown, ..Typing::default() });
        }
        if response.hovered() {
            ui.painter().rect_filled(rect.shrink2(vec2(0.0, 2.0)), theme::RADIUS_SMALL, theme::of(ui).hovered);
        }
        digits.add(
            ui,
            rect.left_center() + vec2(3.0, 0.0),
            &(shown + self.suffix),
            theme::numbers(),
            theme::of(ui).text,
        );
        let steps = dragged_steps(ui, &response) + scroll::notches(&response, 10.0);
        (steps != 0.0).then_some(Entry::Nudged(steps))
    }

    fn edit(&self, ui: &mut Ui, rect: Rect, id: Id, mut typing: Typing) -> Option<Entry> {
        let mut nudged = None;
        let steps = take_up_and_down(ui, id);
        if steps != 0.0 {
            let typed = number::read(&typing.text, self.channel).ok().filter(|_| typing.is_changed);
            nudged =
                Some(typed.map_or(Entry::Nudged(steps), |typed| Entry::Typed(typed + f64::from(steps) * self.step)));
            typing = Typing::default();
        }
        if !typing.is_changed && typing.text != fitted(self.value, self.decimals) {
            typing.text = fitted(self.value, self.decimals);
            start_typing(ui, id, &typing.text);
        }

        let frame = field_frame(ui).inner_margin(Margin::symmetric(2, 0)).corner_radius(theme::RADIUS_SMALL);
        let is_long = typing.text.len() > COLUMNS;
        let rect = if is_long { rect.with_min_x(rect.right() - FIELD_WIDTH) } else { rect }.expand2(vec2(1.0, -1.0));
        let edit = TextEdit::singleline(&mut typing.text).font(theme::numbers()).frame(frame).char_limit(64);
        let field = field_at(ui, rect, id, &((self.name)() + " value"), edit);
        if field.response.changed() {
            (typing.is_changed, typing.refusal) = (true, None);
        }
        let typed = field.exit.filter(|&exit| exit != Exit::Escape && typing.is_changed);
        match (field.exit, typed.map(|_| number::read(&typing.text, self.channel))) {
            (None, _) => {}
            // The first try to leave shows what is wrong. A second gives up.
            (_, Some(Err(error))) if typing.refusal.is_none() => {
                typing.refusal = Some(error);
                note_refusal(ui);
                start_typing(ui, id, &typing.text);
            }
            (Some(exit), typed) => {
                ui.data_mut(|data| data.remove::<Typing>(id));
                if exit != Exit::Other {
                    self.slider.request_focus();
                }
                ui.request_repaint();
                return typed.and_then(Result::ok).map(Entry::Typed);
            }
        }
        if let Some(refusal) = &typing.refusal {
            callout(ui, id, rect, |ui| super::error(ui, &format!("{}.", sentence(refusal))));
        }
        ui.data_mut(|data| data.insert_temp(id, typing));
        nudged
    }
}

/// The presses of Up less those of Down in a focused field. Shift counts ten times.
fn take_up_and_down(ui: &Ui, field: Id) -> f32 {
    if !ui.memory(|memory| memory.has_focus(field)) {
        return 0.0;
    }
    let count = |modifiers, key| ui.input_mut(|input| input.count_and_consume_key(modifiers, key)) as f32;
    let net = |modifiers| count(modifiers, Key::ArrowUp) - count(modifiers, Key::ArrowDown);
    10.0 * net(Modifiers::SHIFT) + net(Modifiers::NONE)
}

/// A step for each point that the number is dragged sideways, or for every ten with Shift.
fn dragged_steps(ui: &Ui, response: &Response) -> f32 {
    if pointer::held_at(response).is_none() || !response.dragged() {
        return 0.0;
    }
    let points = response.drag_delta().x * if ui.input(|input| input.modifiers.shift) { pointer::FINE } else { 1.0 };
    ui.data_mut(|data| {
        let remainder = data.get_temp_mut_or_default::<f32>(response.id);
        let total = *remainder + points;
        *remainder = total - total.round();
        total.round()
    })
}
