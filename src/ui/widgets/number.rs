//! A number that can be dragged, or clicked and typed over.

use super::{field_frame, focus, pointer, start_typing};
use crate::notation::{read_number, write};
use crate::ui::theme;
use egui::{
    Align2, CursorIcon, Event, Id, Key, Margin, Pos2, Rect, Response, Role, Sense, Shape, TextEdit, Tooltip, Ui,
    WidgetInfo,
};

/// The most characters that the column has room for.
const COLUMNS: usize = 6;

/// What the user did to a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    /// In points since the last frame.
    Dragged(f32),
    Typed(f64),
}

#[derive(Clone, Default)]
struct Typing {
    text: String,
    /// Only a change to the text changes the value, which has more digits than it shows.
    is_changed: bool,
    is_refused: bool,
    is_new: bool,
}

/// `value` with as many of these decimals as fit.
pub fn fitted(value: f64, decimals: usize) -> String {
    let fitting = (0..=decimals).rev().map(|decimals| write::fixed(value, decimals)).find(|text| text.len() <= COLUMNS);
    fitting.unwrap_or_else(|| if value > 0.0 { ">99999" } else { "<-9999" }.to_owned())
}

/// Paints a glyph at a time, from layouts that last. Laying out 76 new numbers would be a quarter of a frame.
fn paint_digits(ui: &Ui, left_centre: Pos2, text: impl Iterator<Item = char>) {
    const ADVANCE: f32 = 7.0;
    let color = theme::of(ui).text;
    let glyphs: Vec<_> =
        ui.fonts_mut(|fonts| text.map(|c| fonts.layout_no_wrap(c.into(), theme::numbers(), color)).collect());
    ui.painter().extend((0_u8..).zip(glyphs).map(|(column, glyph)| {
        Shape::galley(left_centre + egui::vec2(ADVANCE * f32::from(column), -glyph.size().y / 2.0), glyph, color)
    }));
}

/// The number beside a slider. Typing on the focused slider edits it, so the pair is one stop for Tab.
pub fn show(
    ui: &mut Ui,
    rect: Rect,
    slider: &Response,
    name: &dyn Fn() -> String,
    shown: String,
    suffix: &str,
) -> Option<Entry> {
    let (id, field_id) = (slider.id.with("number"), slider.id.with("field"));
    let mut typing: Option<Typing> = ui.data(|data| data.get_temp(field_id));
    if typing.is_none() {
        let response =
            ui.interact(rect, id, Sense::CLICK | Sense::DRAG).on_hover_and_drag_cursor(CursorIcon::ResizeHorizontal);
        response.widget_info(|| WidgetInfo {
            value: read_number(&shown),
            ..WidgetInfo::labeled(Role::SpinButton, ui.is_enabled(), name() + " value")
        });
        let starts_number = |event: &Event| matches!(event, Event::Text(text) if text.starts_with(|c: char| c.is_ascii_digit() || "-.,".contains(c)));
        let is_asked = response.clicked()
            || focus::took_key(slider, egui::Modifiers::NONE, Key::Enter)
            || (slider.has_focus() && ui.input(|input| input.events.iter().any(starts_number)));
        if !is_asked {
            if response.hovered() {
                ui.painter().rect_filled(rect.shrink2(egui::vec2(0.0, 2.0)), 4, theme::of(ui).hovered);
            }
            paint_digits(ui, rect.left_center() + egui::vec2(3.0, 0.0), shown.chars().chain(suffix.chars()));
            return pointer::held_at(&response)
                .filter(|_| response.dragged())
                .map(|_| Entry::Dragged(response.drag_delta().x));
        }
        start_typing(ui, field_id, &shown);
        typing = Some(Typing { text: shown, is_new: true, ..Default::default() });
    }
    edit(ui, rect, field_id, slider, &(name() + " value"), typing?)
}

fn edit(ui: &mut Ui, rect: Rect, id: Id, slider: &Response, name: &str, mut typing: Typing) -> Option<Entry> {
    let frame = field_frame(ui).inner_margin(Margin::symmetric(2, 0)).corner_radius(4);
    let field = TextEdit::singleline(&mut typing.text)
        .id(id)
        .font(theme::numbers())
        .frame(frame)
        .align(Align2::LEFT_CENTER)
        .char_limit(32);
    let response = ui.place(rect.expand2(egui::vec2(1.0, -1.0)), field).accessible_name(name);
    // The click that opened the field would otherwise count as a click outside it.
    if std::mem::take(&mut typing.is_new) && !response.changed() {
        start_typing(ui, id, &typing.text);
    }
    typing.is_changed |= response.changed();
    typing.is_refused &= !response.changed();
    let value = read_number(&typing.text).filter(|_| typing.is_changed);
    let [entered, escaped] = [Key::Enter, Key::Escape].map(|key| ui.input(|input| input.key_pressed(key)));

    let has_left = !ui.memory(|memory| memory.has_focus(id));
    if has_left && typing.is_changed && value.is_none() && !typing.is_refused && !escaped {
        // The first try to leave shows what is wrong; a second gives up.
        typing.is_refused = true;
        response.request_focus();
    } else if has_left {
        ui.data_mut(|data| data.remove::<Typing>(id));
        if entered || escaped {
            slider.request_focus();
        }
        ui.request_repaint();
        return value.filter(|_| !escaped).map(Entry::Typed);
    }
    if typing.is_refused {
        Tooltip::for_widget(&response)
            .show(|ui| super::error(ui, "This is not a number. Type one such as 0.5, or press Escape."));
    }
    ui.data_mut(|data| data.insert_temp(id, typing));
    None
}
