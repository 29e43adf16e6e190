//! The picture on screen: panning, zooming, the before and after divider, and picking.

use crate::color::Color;
use crate::gpu::{Batch, Preview, Showing};
use crate::picture::view::Window;
use crate::picture::{Adjustment, Picture};
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::pointer;
use crate::ui::widgets::{self, Icon};
use egui::{
    Align2, Color32, CursorIcon, Id, Key, Modifiers, Pos2, Rect, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo,
    pos2, vec2,
};

const MOST_ZOOM: f64 = 128.0;

pub struct Canvas {
    /// The picture's point at the centre, and the zoom. `None` fits the whole picture.
    camera: Option<([f64; 2], f64)>,
    /// The view of the last frame.
    shown: ([f64; 2], f64),
    /// Across the part in view, from 0 to 1.
    divider: f64,
    /// The pixel that the keys move.
    cursor: Option<[u32; 2]>,
    /// The picture's column at which the adjusted side starts.
    first_adjusted: f64,
}

impl Default for Canvas {
    fn default() -> Self {
        Self { camera: None, shown: ([0.0; 2], 1.0), divider: 0.5, cursor: None, first_adjusted: 0.0 }
    }
}

/// Between the screen, in points, and the picture, in its pixels.
#[derive(Clone, Copy)]
struct Mapping {
    /// The screen pixel of the picture's top left corner.
    corner: [f64; 2],
    zoom: f64,
    scale: f64,
}

impl Mapping {
    fn to_picture(self, position: Pos2) -> [f64; 2] {
        [0, 1].map(|i| ((f64::from(position[i]) * self.scale + 1e-3).floor() + 0.5 - self.corner[i]) / self.zoom)
    }

    fn to_screen(self, point: [f64; 2]) -> Pos2 {
        [0, 1].map(|i| ((self.corner[i] + point[i] * self.zoom) / self.scale) as f32).into()
    }
}

impl Canvas {
    /// Steps to the next power of two, where pixels are all of one size.
    fn step_zoom(&mut self, steps: f64) {
        let (centre, zoom) = self.shown;
        let level = if steps > 0.0 { zoom.log2().floor() } else { zoom.log2().ceil() };
        self.camera = Some((centre, (level + steps).exp2()));
    }

    pub fn zoom_buttons(&mut self, ui: &mut Ui) {
        for (icon, name, steps) in [(Icon::ZoomOut, "Zoom out", -1.0), (Icon::ZoomIn, "Zoom in", 1.0)] {
            if widgets::icon_button(ui, icon, name).clicked() {
                self.step_zoom(steps);
            }
        }
        if widgets::icon_button(ui, Icon::Scan, "Fit the picture").clicked() {
            self.camera = None;
        }
    }

    /// The color of a pixel as it is shown: adjusted or not, by its side of the divider.
    pub fn color_at(&self, picture: &Picture, pixel: [u32; 2], adjustment: &Adjustment) -> Color {
        if *adjustment == Adjustment::default() || f64::from(pixel[0]) + 0.5 < self.first_adjusted {
            return picture.color_at(pixel);
        }
        let [r, g, b, alpha] = adjustment.apply(picture.stored_at(pixel));
        picture.color_of([r, g, b]).with_alpha(alpha)
    }

    /// Returns the pixel that was picked.
    pub fn show(
        &mut self,
        ui: &Ui,
        rect: Rect,
        preview: &Preview,
        adjustment: &Adjustment,
        showing: Showing,
    ) -> Option<[u32; 2]> {
        let (rect, size) = (pointer::snapped(ui, rect), preview.pyramid.picture.size());
        ui.painter().add(Batch::card(rect, theme::RADIUS_CARD, theme::of(ui).panel));
        let response = ui.interact(rect, Id::unique("picture"), Sense::click_and_drag());
        let mapping = self.steer(ui, &response, size);
        let pixel_at = |position| {
            let point = mapping.to_picture(position);
            (0..2).all(|i| (0.0..f64::from(size[i])).contains(&point[i])).then(|| point.map(|v| v as u32))
        };
        let picked = if response.clicked() {
            response.request_focus();
            pointer::held_at(&response).map_or(self.cursor, pixel_at)
        } else {
            None
        };
        self.cursor = picked.or(self.cursor);
        let [x, y] = self.cursor.unwrap_or_default();
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Canvas, true, format!("Picture, {} by {}, at pixel {x}, {y}", size[0], size[1]))
        });

        // A picture that is thinner than a pixel still gets one.
        let whole = Rect::from_min_max(
            mapping.to_screen([0.0; 2]),
            mapping.to_screen(size.map(|side| f64::from(side).max(1.0 / mapping.zoom))),
        );
        let visible = pointer::snapped(ui, whole.intersect(rect));
        if !visible.is_positive() {
            return picked;
        }
        let has_divider = *adjustment != Adjustment::default() && !matches!(showing, Showing::Mask | Showing::KeyMask);
        let origin = mapping.to_picture(visible.min).map(|v| v - 0.5 / mapping.zoom);
        let painter = ui.painter_at(rect);
        painter.add(preview.shape(visible, Window { origin, zoom: mapping.zoom }, adjustment, showing, self.divider));
        self.first_adjusted = origin[0] + self.divider * f64::from(visible.width()) * mapping.scale / mapping.zoom;
        if has_divider {
            self.divider(ui, visible);
        }

        let pointed = response
            .hover_pos()
            .and_then(pixel_at)
            .or(self.cursor.filter(|_| response.has_focus() && focus::is_by_keyboard(ui)));
        let mut status = format!("{} × {}   {:.0}%", size[0], size[1], mapping.zoom * 100.0);
        if let Some(pixel @ [x, y]) = pointed {
            let cell = Rect::from_min_max(
                mapping.to_screen(pixel.map(f64::from)),
                mapping.to_screen(pixel.map(|v| f64::from(v) + 1.0)),
            );
            if cell.width() >= 6.0 || !response.hovered() {
                let cell = cell.expand((3.0 - cell.width() / 2.0).max(0.0));
                painter.rect_stroke(cell, 0, Stroke::new(2.0, Color32::BLACK), StrokeKind::Outside);
                painter.rect_stroke(cell, 0, Stroke::new(1.0, Color32::WHITE), StrokeKind::Outside);
            }
            status += &format!("   {x}, {y}   {}", self.color_at(&preview.pyramid.picture, pixel, adjustment).hex());
        }
        tag(&painter, rect.left_bottom() + vec2(8.0, -8.0), Align2::LEFT_BOTTOM, status, theme::numbers());
        response.on_hover_cursor(CursorIcon::Crosshair);
        picked
    }

    /// Applies drags, the wheel and the keys to the camera.
    fn steer(&mut self, ui: &Ui, response: &egui::Response, size: [u32; 2]) -> Mapping {
        let (rect, scale, sides) = (response.rect, f64::from(ui.pixels_per_point()), size.map(f64::from));
        let fit = (0..2).map(|i| f64::from(rect.size()[i]).max(1.0) * scale / sides[i]).fold(MOST_ZOOM, f64::min);
        // Whole multiples keep the pixels of a small picture even.
        let fitted = (sides.map(|side| side / 2.0), if fit > 1.0 { fit.floor() } else { fit });
        for (key, steps) in [(Key::Plus, 1.0), (Key::Equals, 1.0), (Key::Minus, -1.0)] {
            if focus::took_key(response, Modifiers::NONE, key) {
                self.step_zoom(steps);
            }
        }
        let (mut centre, mut zoom) = self.camera.unwrap_or(fitted);
        let limited = |zoom: f64| zoom.clamp(fitted.1.min(1.0) / 2.0, MOST_ZOOM);
        zoom = limited(zoom);
        centre = [0, 1].map(|i| centre[i] - f64::from(response.drag_delta()[i]) * scale / zoom);
        if let Some(at) = response.hover_pos() {
            let factor = ui
                .input(|input| f64::from(input.zoom_delta()) * (f64::from(input.smooth_scroll_delta.y) / 120.0).exp2());
            let (old, offset) = (zoom, at - rect.center());
            zoom = limited(zoom * factor);
            centre = [0, 1].map(|i| centre[i] + f64::from(offset[i]) * scale * (1.0 / old - 1.0 / zoom));
        }
        let step = focus::arrows(response, Arrows::All, (40.0 / zoom).max(10.0) as f32) * vec2(1.0, -1.0);
        if response.has_focus() && (step != Vec2::ZERO || self.cursor.is_none()) {
            let from = self.cursor.unwrap_or(centre.map(|v| v as u32));
            let cursor = [0, 1].map(|i| from[i].saturating_add_signed(step[i] as i32).min(size[i] - 1));
            let reach = [0, 1].map(|i| (f64::from(rect.size()[i]) * scale / zoom / 2.0).max(0.5) - 0.5);
            centre = [0, 1]
                .map(|i| centre[i].clamp(f64::from(cursor[i]) + 0.5 - reach[i], f64::from(cursor[i]) + 0.5 + reach[i]));
            self.cursor = Some(cursor);
        }
        self.shown = ([0, 1].map(|i| centre[i].clamp(0.0, sides[i])), zoom);
        self.camera = (self.shown != fitted).then_some(self.shown);
        Mapping {
            corner: [0, 1].map(|i| (f64::from(rect.center()[i]) * scale - self.shown.0[i] * zoom).round()),
            zoom,
            scale,
        }
    }

    fn divider(&mut self, ui: &Ui, visible: Rect) {
        let x = pointer::position(visible, [self.divider, 0.0]).x.round();
        let grip = Rect::from_center_size(pos2(x, visible.center().y), vec2(22.0, 34.0));
        let response = ui
            .interact(grip, Id::unique("divider"), Sense::drag())
            .on_hover_and_drag_cursor(CursorIcon::ResizeHorizontal);
        let asked = focus::as_slider(&response, || "Before and after".to_owned(), self.divider, [0.0, 1.0], 0.02);
        let dragged = pointer::dragged_thumb(ui, &response, grip).map(|at| pointer::place(visible, at)[0]);
        let moved = dragged
            .or(asked)
            .unwrap_or(self.divider + 0.02 * f64::from(focus::arrows(&response, Arrows::Sideways, 10.0).x))
            .clamp(0.0, 1.0);
        if std::mem::replace(&mut self.divider, moved) != moved {
            ui.request_repaint();
        }
        let painter = ui.painter();
        painter.vline(x, visible.y_range(), (3.0, Color32::from_black_alpha(110)));
        painter.vline(x, visible.y_range(), (1.0, Color32::WHITE));
        painter.rect(grip.shrink(2.0), 6, Color32::WHITE, (1.0, Color32::from_black_alpha(140)), StrokeKind::Outside);
        widgets::paint_icon(ui, grip, Icon::ChevronsLeftRight, Color32::BLACK);
        let painter = ui.painter_at(visible);
        tag(&painter, pos2(x - 8.0, visible.top() + 8.0), Align2::RIGHT_TOP, "Before".to_owned(), theme::small());
        tag(&painter, pos2(x + 8.0, visible.top() + 8.0), Align2::LEFT_TOP, "After".to_owned(), theme::small());
    }
}

/// Words that can be read over any picture.
fn tag(painter: &egui::Painter, at: Pos2, anchor: Align2, text: String, font: egui::FontId) {
    let galley = painter.layout_no_wrap(text, font, Color32::WHITE);
    let rect = anchor.anchor_size(at, galley.size() + vec2(12.0, 6.0));
    painter.rect_filled(rect, 4, Color32::from_black_alpha(170));
    painter.galley(rect.min + vec2(6.0, 3.0), galley, Color32::WHITE);
}
