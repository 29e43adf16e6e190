//! A plane to pick in.

use super::focus::{self, Arrows};
use super::pointer::{self, Input};
use super::{Underlay, marker_rect, paint_marker};
use crate::color::Color;
use crate::color::plane::Plane;
use crate::gpu::Field;
use egui::{CursorIcon, Id, Rect, Response, Sense, Ui, Vec2};

pub struct PlaneResponse {
    pub response: Response,
    pub picked: Option<(Color, Input)>,
    /// The color under a pointer that only hovers.
    pub hovered: Option<Color>,
}

/// Fills `rect` with `field`, which shows `plane`, and marks the color that the plane passes through.
pub fn show(
    ui: &Ui,
    underlay: &mut Underlay,
    rect: Rect,
    id: Id,
    name: &str,
    plane: &Plane,
    field: Field,
) -> PlaneResponse {
    let response = ui.interact(rect, id, Sense::click_and_drag()).on_hover_cursor(CursorIcon::Crosshair);
    let channels = plane.axes.map(|slot| (&plane.space.channels()[slot], plane.through[slot]));
    let [across, _] = channels;
    let asked = focus::as_slider(&response, || name.to_owned(), across.1, across.0.range, across.0.full / 100.0);
    ui.ctx().accesskit_node_builder(id, |node| {
        node.set_value(
            channels
                .map(|(channel, value)| {
                    format!("{} {:.*}", channel.name, channel.decimals(), value * channel.text_scale())
                })
                .join(", "),
        );
    });

    let mut place = plane.place_of(plane.through);
    let nudge = focus::arrows(&response, Arrows::All, 10.0) / 100.0;
    let mut input = None;
    if pointer::held_at(&response).is_some() {
        response.request_focus();
    }
    let marker = marker_rect(pointer::position(rect, place.map(|v| v.clamp(0.0, 1.0))));
    if let Some(position) = pointer::dragged_thumb(ui, &response, marker) {
        (place, input) = (pointer::place(rect, position), Some(Input::Pointer));
    } else if nudge != Vec2::ZERO {
        (place, input) = ([place[0] + f64::from(nudge.x), place[1] + f64::from(nudge.y)], Some(Input::Keys));
    } else if let Some(value) = asked {
        let mut coords = plane.through;
        coords[plane.axes[0]] = value;
        (place, input) = (plane.place_of(coords), Some(Input::Keys));
    }
    let place = place.map(|v| v.clamp(0.0, 1.0));
    underlay.field(ui, rect, crate::ui::theme::RADIUS, field);
    paint_marker(ui.painter(), pointer::position(rect, place));
    let hovered = response.hover_pos().filter(|_| !response.is_pointer_button_down_on());
    let hovered = hovered.map(|position| plane.at(pointer::place(rect, pointer::pixel_centre(ui, position))));
    PlaneResponse { response, picked: input.map(|input| (plane.at(place), input)), hovered }
}
