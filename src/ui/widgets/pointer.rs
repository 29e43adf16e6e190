//! Where the pointer is, to the pixel that the shaders drew there, and what it is dragging.

use egui::emath::GuiRounding;
use egui::{Context, Id, Key, Pos2, Rect, Response, Ui, Vec2, pos2};

/// How far a thumb moves for each point that the pointer does while Shift is down.
pub const FINE: f32 = 0.1;

/// `rect` on whole pixels, as the shaders draw it.
pub fn snapped(ctx: &Context, rect: Rect) -> Rect {
    let scale = ctx.pixels_per_point();
    Rect::from_min_size(rect.min.round_to_pixels(scale), rect.size().round_to_pixels(scale))
}

pub fn pixel_centre(ctx: &Context, position: Pos2) -> Pos2 {
    let scale = ctx.pixels_per_point();
    // The small addition keeps float error from moving a whole pixel position down by one.
    let centre = |at: f32| ((at * scale + 1e-3).floor() + 0.5) / scale;
    pos2(centre(position.x), centre(position.y))
}

/// From (0, 0) at the bottom left of a snapped `rect` to (1, 1) at its top right.
pub fn place(rect: Rect, position: Pos2) -> [f64; 2] {
    let along = |at: f32, start: f32, length: f32| (f64::from(at) - f64::from(start)) / f64::from(length.max(1e-3));
    [along(position.x, rect.left(), rect.width()), 1.0 - along(position.y, rect.top(), rect.height())]
}

/// The inverse of [`place`].
pub fn position(rect: Rect, [x, y]: [f64; 2]) -> Pos2 {
    pos2(rect.left() + rect.width() * x as f32, rect.bottom() - rect.height() * y as f32)
}

fn cancelled_id() -> Id {
    Id::unique("drag is cancelled")
}

/// Call before the widgets. Returns whether Escape cancels a drag in this frame. No widget is held from then on.
pub fn cancels_drag(ctx: &Context) -> bool {
    let (is_pressed, is_cancelled) =
        ctx.input(|input| (input.pointer.any_pressed(), input.pointer.any_down() && input.key_pressed(Key::Escape)));
    if is_pressed || is_cancelled {
        ctx.data_mut(|data| data.insert_temp(cancelled_id(), is_cancelled));
    }
    is_cancelled
}

/// The centre of the pixel where the primary button holds this widget, up to and including the frame of its release.
pub fn held_at(response: &Response) -> Option<Pos2> {
    let (ctx, at) = (&response.ctx, response.interact_pointer_pos()?);
    let is_primary = ctx.input(|input| input.pointer.primary_down() || input.pointer.primary_released());
    let is_cancelled = ctx.data(|data| data.get_temp(cancelled_id())) == Some(true);
    (is_primary && !is_cancelled).then(|| pixel_centre(ctx, at))
}

/// Where the primary button went down on this widget, in the frame when it does.
pub fn pressed_at(response: &Response) -> Option<Pos2> {
    held_at(response).filter(|_| response.ctx.input(|input| input.pointer.primary_pressed()))
}

#[derive(Clone, Copy)]
struct Drag {
    pointer: Pos2,
    /// From the pointer to the thumb.
    offset: Vec2,
}

/// Where a drag puts a thumb, in the frames in which it moves.
///
/// A press within `thumb` takes hold of it where it is, and a press elsewhere brings it there. Shift makes it fine.
pub fn dragged_thumb(ui: &Ui, response: &Response, thumb: Rect) -> Option<Pos2> {
    let (pointer, id) = (held_at(response)?, response.id.with("drag"));
    let store = |offset| ui.data_mut(|data| data.insert_temp(id, Drag { pointer, offset }));
    if pressed_at(response).is_some() {
        let is_on_thumb = thumb.contains(pointer);
        store(if is_on_thumb { thumb.center() - pointer } else { Vec2::ZERO });
        return (!is_on_thumb).then_some(pointer);
    }
    let mut drag: Drag = ui.data(|data| data.get_temp(id)).filter(|drag: &Drag| drag.pointer != pointer)?;
    if ui.input(|input| input.modifiers.shift) {
        drag.offset -= (pointer - drag.pointer) * (1.0 - FINE);
    }
    store(drag.offset);
    Some(pointer + drag.offset)
}

/// The clicks of a widget, where a double click differs from two single ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Click {
    Single,
    /// Both clicks were on this widget.
    Double,
    /// The second half of a double click whose first half was on something else, such as a menu that has closed.
    Stray,
}

pub fn click(response: &Response) -> Option<Click> {
    if !response.clicked() {
        return None;
    }
    let (ctx, id) = (&response.ctx, response.id.with("last click"));
    let (now, delay) =
        (ctx.input(|input| input.time), ctx.options(|options| options.input_options.max_double_click_delay));
    let last: Option<f64> = ctx.data(|data| data.get_temp(id));
    ctx.data_mut(|data| data.insert_temp(id, now));
    Some(match response.double_clicked() {
        false => Click::Single,
        true if last.is_some_and(|last| now - last <= delay) => Click::Double,
        true => Click::Stray,
    })
}

/// How a color was moved. Only the pointer makes a pick, which joins the recent colors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Pointer,
    Keys,
}
