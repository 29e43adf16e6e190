//! Keyboard focus: the ring that shows it, scrolling to it, and the arrow keys.

use crate::ui::theme;
use egui::accesskit::{Action, ActionData};
use egui::{Context, Event, EventFilter, FocusDirection, Id, Key, Response, Stroke, StrokeKind, Ui, Vec2, vec2};

fn by_keyboard_id() -> Id {
    Id::unique("focus is by keyboard")
}

/// Whether a key was used more lately than the pointer. Only then does focus need showing.
pub fn is_by_keyboard(ctx: &Context) -> bool {
    ctx.data(|data| data.get_temp(by_keyboard_id())).unwrap_or(false)
}

pub fn show_ring(ctx: &Context) {
    ctx.data_mut(|data| data.insert_temp(by_keyboard_id(), true));
}

/// Whether a press of Escape in this frame is meant for a drag, a text field, a menu or a sheet.
pub fn is_escape_taken(ctx: &Context) -> bool {
    let is_covered = ctx.memory(|memory| memory.top_modal_layer().is_some()) || egui::Popup::is_any_open(ctx);
    is_covered || super::was_field_focused(ctx) || ctx.input(|input| input.pointer.any_down())
}

pub fn focused_rect(ctx: &Context) -> Option<egui::Rect> {
    Some(ctx.read_response(ctx.memory(|memory| memory.focused())?)?.interact_rect)
}

/// Gives the focus to the first control that is drawn after this call.
pub fn give_to_next_control(ctx: &Context) {
    ctx.memory_mut(|memory| {
        if let Some(id) = memory.focused() {
            memory.surrender_focus(id);
        }
        memory.move_focus(FocusDirection::Next);
    });
}

/// Call before the widgets.
pub fn begin_frame(ctx: &Context) {
    // Nothing under a menu or a sheet can take it, and those linger for a frame.
    let is_free = ctx.memory(|memory| memory.top_modal_layer().is_none());
    if is_free && let Some(id) = ctx.data_mut(|data| data.remove_temp::<Option<Id>>(next_id())).flatten() {
        ctx.memory_mut(|memory| memory.request_focus(id));
    }
    let latest = ctx.input(|input| {
        input.events.iter().rev().find_map(|event| match event {
            Event::Key {
                key: Key::Tab | Key::ArrowLeft | Key::ArrowRight | Key::ArrowUp | Key::ArrowDown | Key::Enter,
                ..
            } => Some(true),
            Event::PointerButton { .. } => Some(false),
            _ => None,
        })
    });
    if let Some(latest) = latest {
        ctx.data_mut(|data| data.insert_temp(by_keyboard_id(), latest));
    }
}

/// The widget that the keys are on. After a click there is none to show, and reading one would take its focus away.
fn focused(ctx: &Context) -> Option<Response> {
    ctx.read_response(ctx.memory(|memory| memory.focused()).filter(|_| is_by_keyboard(ctx))?)
}

/// Call after the widgets. One ring serves them all, so none can lack it.
pub fn paint_ring(ui: &Ui) {
    if let Some(response) = focused(ui).filter(|response| response.interact_rect.is_positive()) {
        let stroke = Stroke::new(2.0, theme::of(ui).text);
        let painter = ui.ctx().layer_painter(response.layer_id);
        painter.rect_stroke(response.interact_rect.expand(1.0), theme::RADIUS + 1.0, stroke, StrokeKind::Outside);
    }
}

/// Use inside a scroll area, so that it follows the focus.
pub fn kept_in_view<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let result = add(ui);
    let now = focused(ui).filter(|response| {
        response.layer_id == ui.layer_id() && ui.min_rect().expand(4.0).contains_rect(response.rect)
    });
    let before = ui.data_mut(|data| {
        std::mem::replace(data.get_temp_mut_or_default(ui.unique_id()), now.as_ref().map(|response| response.id))
    });
    if let Some(response) = now.filter(|response| Some(response.id) != before) {
        ui.scroll_to_rect(response.rect.expand(8.0), None);
    }
    result
}

/// Call before a menu's items: keeps the focus among them, and makes Up and Down step through them.
pub fn confine(ui: &Ui) {
    let is_inside = focused(ui).is_some_and(|response| response.layer_id == ui.layer_id());
    let [up, down] =
        [Key::ArrowUp, Key::ArrowDown].map(|key| ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, key)));
    ui.memory_mut(|memory| {
        memory.set_modal_layer(ui.layer_id());
        if let Some(outsider) = memory.focused().filter(|_| !is_inside) {
            memory.surrender_focus(outsider);
        }
        if down || !is_inside {
            memory.move_focus(FocusDirection::Next);
        } else if up {
            memory.move_focus(FocusDirection::Previous);
        }
    });
}

/// Which arrow keys a widget uses. The others move the focus.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arrows {
    Sideways,
    All,
}

/// This frame's arrow presses on a focused widget, with y upwards. Shift counts `coarse` times.
pub fn arrows(response: &Response, which: Arrows, coarse: f32) -> Vec2 {
    if !response.has_focus() {
        return Vec2::ZERO;
    }
    let filter = EventFilter { horizontal_arrows: true, vertical_arrows: which == Arrows::All, ..Default::default() };
    let mut total = Vec2::ZERO;
    response.ctx.input_mut(|input| {
        input.events.retain(|event| {
            let Event::Key { key, pressed: true, modifiers, .. } = event else { return true };
            let step = match key {
                _ if modifiers.alt || !filter.matches(event) => return true,
                Key::ArrowLeft => vec2(-1.0, 0.0),
                Key::ArrowRight => vec2(1.0, 0.0),
                Key::ArrowUp => vec2(0.0, 1.0),
                Key::ArrowDown => vec2(0.0, -1.0),
                _ => return true,
            };
            total += step * if modifiers.shift { coarse } else { 1.0 };
            false
        });
    });
    response.ctx.memory_mut(|memory| {
        memory.set_focus_lock_filter(response.id, filter);
        // The filter takes a frame to apply.
        if total != Vec2::ZERO {
            memory.move_focus(FocusDirection::None);
        }
    });
    total
}

/// Whether a focused widget got this key, which is then used up.
pub fn took_key(response: &Response, modifiers: egui::Modifiers, key: Key) -> bool {
    response.has_focus() && response.ctx.input_mut(|input| input.consume_key(modifiers, key))
}

/// Describes a slider to assistive technology, and returns the value that it asks for, if any.
pub fn as_slider(
    response: &Response,
    name: impl Fn() -> String,
    value: f64,
    [low, high]: [f64; 2],
    step: f64,
) -> Option<f64> {
    response.widget_info(|| egui::WidgetInfo::slider(response.enabled(), value, name()));
    response.ctx.accesskit_node_builder(response.id, |node| {
        node.set_min_numeric_value(low);
        node.set_max_numeric_value(high);
        node.set_numeric_value_step(step);
        [Action::Increment, Action::Decrement, Action::SetValue].into_iter().for_each(|action| node.add_action(action));
    })?;
    response.ctx.input(|input| {
        let count = |action| input.num_accesskit_action_requests(response.id, action) as f64;
        let steps = count(Action::Increment) - count(Action::Decrement);
        let set =
            input.accesskit_action_requests(response.id, Action::SetValue).find_map(|request| match request.data {
                Some(ActionData::NumericValue(value)) if value.is_finite() => Some(value),
                _ => None,
            });
        set.or((steps != 0.0).then_some(value + steps * step)).map(|value| value.clamp(low, high))
    })
}

/// Focuses a widget that will only accept it once it is drawn as a stop for Tab.
pub fn give_next_frame(ctx: &Context, id: Id) {
    ctx.data_mut(|data| data.insert_temp(next_id(), Some(id)));
    ctx.request_repaint();
}

/// Says that some widget will take the focus by itself, so that a closing menu does not hand it back.
pub fn promise(ctx: &Context) {
    ctx.data_mut(|data| data.insert_temp(next_id(), None::<Id>));
    ctx.request_repaint();
}

/// Whether [`give_next_frame`] or [`promise`] has been called.
pub fn is_promised(ctx: &Context) -> bool {
    ctx.data(|data| data.get_temp::<Option<Id>>(next_id())).is_some()
}

fn next_id() -> Id {
    Id::unique("next focus")
}
