//! One-line text fields, with a menu to cut, copy and paste.

use super::{context_menu, context_menu_id, menu_item};
use crate::ui::input::InputQueue;
use crate::ui::theme;
use egui::text::{CCursor, CCursorRange};
use egui::{
    Align2, Context, Event, Frame, Id, Key, Margin, Popup, Rect, Response, Stroke, TextEdit, Ui, ViewportCommand, vec2,
};

/// How a field was left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Enter,
    Escape,
    /// By Tab, a press elsewhere or a command.
    Other,
}

pub struct FieldResponse {
    pub response: Response,
    /// Set in the one frame in which the field is left.
    pub exit: Option<Exit>,
}

/// The passes in which some field last had the focus, and last lay under the pointer.
#[derive(Clone, Copy, Default)]
struct Activity {
    focused: Option<u64>,
    hovered: Option<u64>,
}

fn activity_id() -> Id {
    Id::unique("text field activity")
}

fn was_just(ctx: &Context, pass: impl Fn(Activity) -> Option<u64>) -> bool {
    let activity = ctx.data(|data| data.get_temp(activity_id()));
    activity.and_then(pass).is_some_and(|pass| pass + 1 >= ctx.cumulative_pass_nr())
}

/// Unlike egui's own answer, this still holds in the frame in which Escape takes the focus away.
pub fn was_field_focused(ctx: &Context) -> bool {
    was_just(ctx, |activity| activity.focused)
}

pub fn is_over_field(ctx: &Context) -> bool {
    was_just(ctx, |activity| activity.hovered)
}

fn refusal_id() -> Id {
    Id::unique("text was refused")
}

/// A field calls this when it is left with text that it cannot apply.
pub fn note_refusal(ctx: &Context) {
    ctx.data_mut(|data| data.insert_temp(refusal_id(), true));
}

pub fn take_refusal(ctx: &Context) -> bool {
    ctx.data_mut(|data| data.remove_temp(refusal_id())).unwrap_or(false)
}

pub fn field_frame(ui: &Ui) -> Frame {
    let tokens = theme::of(ui);
    Frame::new()
        .fill(tokens.well)
        .stroke(Stroke::new(1.0, tokens.outline))
        .corner_radius(theme::RADIUS)
        .inner_margin(Margin::symmetric(8, 2))
}

/// A field of the usual height and frame.
pub fn field(ui: &mut Ui, name: &str, width: f32, edit: TextEdit<'_>) -> FieldResponse {
    let (_, rect) = ui.allocate_space(vec2(width, theme::CONTROL_HEIGHT));
    field_at(ui, rect, ui.scope_id().with(name), name, edit.frame(field_frame(ui)))
}

pub fn field_at(ui: &mut Ui, rect: Rect, id: Id, name: &str, edit: TextEdit<'_>) -> FieldResponse {
    let (was_active_id, menu_id) = (id.with("was active"), context_menu_id(id));
    let was_active = ui.data(|data| data.get_temp(was_active_id)).unwrap_or(false);
    let mut selection = TextEdit::load_state(ui, id).and_then(|state| state.cursor.char_range()).filter(|_| was_active);
    let is_copied = was_active && ui.input(|input| input.events.contains(&Event::Copy));
    if is_copied && selection.is_none_or(|selection| selection.is_empty()) {
        selection = Some(set_selection(ui, id, everything()));
    }

    let was_menu_open = Popup::is_id_open(ui, menu_id);
    let response = ui.place(rect, edit.id(id).align(Align2::LEFT_CENTER)).accessible_name(name);
    context_menu(&response, edit_menu);
    // The menu acts on the selection, which the clicks that it takes would clear.
    let is_right_pressed = response.contains_pointer() && ui.input(|input| input.pointer.secondary_down());
    let is_in_menu = is_right_pressed || was_menu_open || Popup::is_id_open(ui, menu_id);
    if is_in_menu {
        set_selection(ui, id, selection.unwrap_or_else(everything));
        if !Popup::is_id_open(ui, menu_id) {
            response.request_focus();
        }
    }

    let is_active = is_in_menu || ui.memory(|memory| memory.has_focus(id));
    let pass = Some(ui.cumulative_pass_nr());
    let is_hovered = response.contains_pointer();
    ui.data_mut(|data| {
        data.insert_temp(was_active_id, is_active);
        let activity = data.get_temp_mut_or_default::<Activity>(activity_id());
        activity.focused = if is_active { pass } else { activity.focused };
        activity.hovered = if is_hovered { pass } else { activity.hovered };
    });
    let exit = (was_active && !is_active).then(|| {
        ui.input(|input| match [Key::Enter, Key::Escape].map(|key| input.key_pressed(key)) {
            [_, true] => Exit::Escape,
            [true, _] => Exit::Enter,
            _ => Exit::Other,
        })
    });
    FieldResponse { response, exit }
}

fn edit_menu(ui: &mut Ui) {
    ui.set_width(theme::MENU_WIDTH / 2.0);
    for (name, event) in [("Cut", Event::Cut), ("Copy", Event::Copy)] {
        if menu_item(ui, name, "", None).clicked() {
            InputQueue::send(ui, event);
        }
    }
    if menu_item(ui, "Paste", "", None).clicked() {
        ui.send_viewport_cmd(ViewportCommand::RequestPaste);
    }
}

/// A field cuts a selection down to its text.
fn everything() -> CCursorRange {
    CCursorRange::two(CCursor::new(0), CCursor::new(u32::MAX as usize))
}

fn set_selection(ctx: &Context, id: Id, range: CCursorRange) -> CCursorRange {
    let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
    state.cursor.set_char_range(Some(range));
    state.store(ctx, id);
    range
}

/// Focuses a field and selects all its text, so that typing replaces it.
pub fn start_typing(ui: &Ui, id: Id, text: &str) {
    select(ui, id, 0..text.chars().count());
}

/// Focuses a field and selects these characters.
pub fn select(ui: &Ui, id: Id, range: std::ops::Range<usize>) {
    set_selection(ui, id, CCursorRange::two(CCursor::new(range.start), CCursor::new(range.end)));
    ui.memory_mut(|memory| memory.request_focus(id));
    ui.data_mut(|data| data.insert_temp(id.with("was active"), true));
    ui.request_repaint();
}
