//! Where the pointer is, to the pixel that the shaders drew there.

use crate::state::{Edit, Editor};
use egui::emath::GuiRounding;
use egui::{Event, PointerButton, Pos2, Rect, Response, Ui, pos2};

/// `rect` on whole pixels, as the shaders draw it.
pub fn snapped(ui: &Ui, rect: Rect) -> Rect {
    let scale = ui.pixels_per_point();
    Rect::from_min_size(rect.min.round_to_pixels(scale), rect.size().round_to_pixels(scale))
}

/// The centre of the pixel at `position`, from (0, 0) at the bottom left of `rect` to (1, 1) at its top right.
pub fn place(ui: &Ui, rect: Rect, position: Pos2) -> [f64; 2] {
    let scale = f64::from(ui.pixels_per_point());
    let along = |at: f32, start: f32, length: f32| {
        // The small addition keeps float error from moving a whole pixel position down by one.
        let pixel = (f64::from(at) * scale + 1e-3).floor() + 0.5;
        (pixel - (f64::from(start) * scale).round()) / (f64::from(length) * scale).round().max(1.0)
    };
    [along(position.x, rect.left(), rect.width()), 1.0 - along(position.y, rect.top(), rect.height())]
}

/// The inverse of [`place`].
pub fn position(rect: Rect, [x, y]: [f64; 2]) -> Pos2 {
    pos2(rect.left() + rect.width() * x as f32, rect.bottom() - rect.height() * y as f32)
}

/// Where the primary button holds this widget, up to and including the frame of its release.
pub fn held_at(response: &Response) -> Option<Pos2> {
    let is_primary = response.ctx.input(|input| input.pointer.primary_down() || input.pointer.primary_released());
    // A slow frame may hold motion from after the release.
    response
        .interact_pointer_pos()
        .filter(|_| is_primary)
        .map(|latest| primary_event(response, false).unwrap_or(latest))
}

/// Where the primary button went down on this widget, in the frame when it does.
pub fn pressed_at(response: &Response) -> Option<Pos2> {
    held_at(response).and(primary_event(response, true))
}

fn primary_event(response: &Response, is_press: bool) -> Option<Pos2> {
    response.ctx.input(|input| {
        input.events.iter().rev().find_map(|event| match *event {
            Event::PointerButton { pos, button: PointerButton::Primary, pressed, .. } if pressed == is_press => {
                Some(pos)
            }
            _ => None,
        })
    })
}

/// How a color was moved. Only the pointer makes a pick, which joins the recent colors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Pointer,
    Keys,
}

impl Input {
    pub fn apply(self, editor: &mut Editor, edit: Edit) {
        match self {
            Self::Pointer => editor.apply_pick(edit),
            Self::Keys => editor.apply(edit),
        }
    }
}
