//! The hue ring, with its triangle or square.

use super::focus::{self, Arrows};
use super::pointer::Input;
use super::{MARKER_RADIUS, Underlay, marker_rect, paint_dot, paint_marker, pointer, scroll};
use crate::color::wheel::{self, Point, RING_INSIDE, Shape, Wheel};
use crate::color::{Color, Space};
use egui::{Id, Rect, Sense, Ui, Vec2};

/// What a press took hold of. It keeps it for the whole drag.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Grip {
    Ring,
    Shape,
    Nothing,
}

/// Fills a square with the wheel. `hsv` is the current color, and `marks` are hues to show on the ring.
pub fn show(ui: &mut Ui, rect: Rect, shape: Shape, hsv: Color, marks: &[f64]) -> Option<(Color, Input)> {
    let rect = pointer::snapped(ui, rect);
    let id = Id::unique("wheel");
    let point_at = |position| pointer::place(rect, position).map(|v| 2.0 * v - 1.0);
    let position_of = |point: Point| pointer::position(rect, point.map(|v| (v + 1.0) / 2.0));
    let markers = |[hue, saturation, value]: [f64; 3]| {
        [wheel::on_ring(hue), Wheel { shape, hue }.place(saturation / 100.0, value / 100.0)].map(position_of)
    };
    let start = hsv.to_vec3(Space::Hsv);
    let [mut hue, mut saturation, mut value] = start;

    let surface = ui.interact(rect, id, Sense::CLICK | Sense::DRAG);
    surface.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Group, true, "Color wheel"));
    // The markers are the two stops for Tab.
    let [ring, inner] = [0, 1].map(|part| {
        let around = Rect::from_center_size(markers(start)[part], Vec2::splat(2.0 * MARKER_RADIUS + 6.0));
        ui.interact(around, id.with(part), Sense::focusable_noninteractive())
    });

    if let Some([x, y]) = pointer::pressed_at(&surface).map(point_at) {
        let grip = match x.hypot(y) {
            1.08.. => Grip::Nothing,
            radius if radius >= RING_INSIDE - 0.01 => Grip::Ring,
            _ => Grip::Shape,
        };
        ui.data_mut(|data| data.insert_temp(id, grip));
    }
    let grip = pointer::held_at(&surface).and(ui.data(|data| data.get_temp(id))).filter(|&grip| grip != Grip::Nothing);
    let held = grip.and_then(|grip| {
        let part = usize::from(grip == Grip::Shape);
        [&ring, &inner][part].request_focus();
        Some((point_at(pointer::dragged_thumb(ui, &surface, marker_rect(markers(start)[part]))?), grip))
    });
    match held {
        Some((point, Grip::Ring)) => hue = wheel::hue_at(point),
        Some((point, _)) => {
            let picked = Wheel { shape, hue }.pick(point);
            (saturation, value) = (picked.0.map_or(saturation, |s| s * 100.0), picked.1 * 100.0);
        }
        None => {}
    }

    let is_over_ring =
        surface.hover_pos().map(point_at).is_some_and(|[x, y]| (RING_INSIDE..=1.0).contains(&x.hypot(y)));
    let notches = if is_over_ring { scroll::notches(&surface, 10.0) } else { 0.0 };
    let turn = focus::arrows(&ring, Arrows::All, 10.0) + Vec2::Y * notches;
    if turn != Vec2::ZERO {
        hue = (hue + f64::from(turn.x + turn.y)).rem_euclid(360.0);
    }
    let nudge = focus::arrows(&inner, Arrows::All, 10.0);
    if nudge != Vec2::ZERO {
        [saturation, value] =
            [saturation + f64::from(nudge.x), value + f64::from(nudge.y)].map(|v| v.clamp(0.0, 100.0));
    }
    hue = focus::as_slider(&ring, || "Hue ring".to_owned(), hue, [0.0, 360.0], 1.0).unwrap_or(hue);
    saturation = focus::as_slider(&inner, || "Saturation and value".to_owned(), saturation, [0.0, 100.0], 1.0)
        .unwrap_or(saturation);
    ui.ctx().accesskit_node_builder(inner.id, |node| {
        node.set_value(format!("saturation {saturation:.0}%, value {value:.0}%"))
    });

    let mut underlay = Underlay::new(ui);
    underlay.batch.wheel(rect, Wheel { shape, hue });
    underlay.finish(ui);
    marks.iter().for_each(|&hue| paint_dot(ui.painter(), position_of(wheel::on_ring(hue))));
    markers([hue, saturation, value]).into_iter().for_each(|at| paint_marker(ui.painter(), at));

    let color = Color::from_vec3(Space::Hsv, [hue, saturation, value]);
    match held {
        Some(_) => Some((color, Input::Pointer)),
        None => ([hue, saturation, value] != start).then_some((color, Input::Keys)),
    }
}
