//! Swatches, markers and handles.

use super::focus;
use crate::color::Color;
use crate::gpu::{Batch, Field};
use crate::ui::theme;
use egui::layers::ShapeIdx;
use egui::{Color32, Id, Painter, Pos2, Rect, Response, Role, Sense, Shape, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

/// The color as the screen shows it, without its alpha.
pub fn opaque(color: Color) -> Color32 {
    let [r, g, b, _] = color.to_rgba8();
    Color32::from_rgb(r, g, b)
}

/// Shaded rectangles that lie under whatever is painted until [`Underlay::finish`].
pub struct Underlay {
    slot: ShapeIdx,
    pub batch: Batch,
}

impl Underlay {
    pub fn new(ui: &Ui) -> Self {
        Self { slot: ui.painter().add(Shape::Noop), batch: Batch::default() }
    }

    pub fn field(&mut self, ui: &Ui, rect: Rect, radius: f32, field: Field) {
        // Also when scrolled out of sight, or scrolling would drop shaders and build them again.
        self.batch.field(rect, radius, theme::of(ui).ground, field);
    }

    /// The handle of a track, `fraction` of the way along it. Shaded, since 77 rounded outlines are slow to tessellate.
    pub fn handle(&mut self, ui: &Ui, track: Rect, fraction: f64) {
        let centre = track.lerp_inside(vec2(fraction.clamp(0.0, 1.0) as f32, 0.5));
        let handle = super::pointer::snapped(ui, Rect::from_center_size(centre, vec2(4.0, track.height() + 6.0)));
        self.field(ui, handle.expand(1.0), 3.0, Field::chrome(Color32::from_gray(0x28)));
        self.field(ui, handle, 2.0, Field::chrome(Color32::WHITE));
    }

    pub fn finish(self, ui: &Ui) {
        ui.painter().set(self.slot, self.batch.into_shape());
    }
}

/// A flat color, over a checkerboard if it is translucent, with a faint edge so that it shows on any ground.
pub fn paint_swatch(ui: &Ui, painter: &Painter, rect: Rect, radius: f32, color: Color) {
    let rect = super::pointer::snapped(ui, rect);
    if color.alpha() < 1.0 {
        let mut batch = Batch::default();
        batch.field(rect, radius, theme::of(ui).ground, Field::flat(color));
        painter.add(batch.into_shape());
    } else {
        painter.rect_filled(rect, radius, opaque(color));
    }
    if (i16::from(opaque(color).g()) - i16::from(theme::of(ui).panel.g())).abs() < 40 {
        painter.rect_stroke(
            rect,
            radius,
            Stroke::new(1.0, theme::of(ui).text.gamma_multiply(0.16)),
            StrokeKind::Inside,
        );
    }
}

/// A swatch that can be clicked. Its accessible name is `name`, then its hex.
pub fn swatch_button(ui: &Ui, rect: Rect, id: Id, sense: Sense, name: &str, color: Color) -> Response {
    let response = ui.interact(rect, id, sense);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), format!("{name} {}", color.hex())));
    paint_swatch(ui, ui.painter(), rect, 5.0, color);
    if response.hovered() {
        ui.painter().rect_stroke(rect, 5, Stroke::new(1.5, theme::of(ui).text), StrokeKind::Outside);
    }
    response.on_hover_ui(|ui| _ = ui.label(format!("{name} {}", color.hex())))
}

pub const MARKER_RADIUS: f32 = 7.0;

/// A ring that shows on any color, and leaves the picked pixel in view.
pub fn paint_marker(painter: &Painter, at: Pos2) {
    painter.circle_stroke(at, MARKER_RADIUS - 1.5, Stroke::new(4.0, Color32::from_black_alpha(130)));
    painter.circle_stroke(at, MARKER_RADIUS - 0.5, Stroke::new(2.0, Color32::WHITE));
}

/// A smaller mark, for a place that is only pointed at.
pub fn paint_dot(painter: &Painter, at: Pos2) {
    painter.circle(at, 3.0, Color32::WHITE, Stroke::new(1.5, Color32::from_black_alpha(190)));
}

/// Black or white, whichever reads better on `background`.
pub fn ink_on(background: Color) -> Color32 {
    // Where the two have the same WCAG contrast.
    if background.to_vec3(crate::color::Space::XyzD65)[1] > 0.179 { Color32::BLACK } else { Color32::WHITE }
}

/// Named swatches in rows of `columns`, which are one stop for Tab. Returns the color that is clicked.
pub fn swatch_group(
    ui: &Ui,
    id: Id,
    columns: usize,
    swatches: Vec<(&str, Color)>,
    cell: impl Fn(usize) -> Rect,
) -> Option<Color> {
    let last = swatches.len().checked_sub(1)?;
    let stop = ui.data(|data| data.get_temp(id)).unwrap_or(0).min(last);
    let mut clicked = None;
    for (index, (name, color)) in swatches.into_iter().enumerate() {
        let response = swatch_button(
            ui,
            cell(index),
            id.with(index),
            if index == stop { Sense::click() } else { Sense::CLICK },
            name,
            color,
        );
        clicked = clicked.or(response.clicked().then_some(color));
        let step = focus::arrows(&response, focus::Arrows::All, 1.0);
        if step != egui::Vec2::ZERO {
            let next = index.saturating_add_signed((step.x - step.y * columns as f32) as isize).min(last);
            ui.data_mut(|data| data.insert_temp(id, next));
            focus::give_next_frame(ui, id.with(next));
        }
    }
    clicked
}
