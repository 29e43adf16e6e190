//! The sRGB gamut as a solid in two spaces, side by side.

use super::points::Points;
use crate::color::matrix::{Vec3, dot};
use crate::color::solid::{Camera, Orbit, Solid};
use crate::color::{Color, Space};
use crate::gpu::{Scene, SolidView};
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::{self, Icon, pointer, scroll};
use egui::{Align2, CursorIcon, Id, Rect, Sense, Shape, Stroke, Ui, UiBuilder, Vec2, vec2};

/// The room above each card for its menu, in points.
const HEAD: f32 = 34.0;
const MOST_ZOOM: f64 = 16.0;
/// For a notch of the wheel.
const ZOOM_STEP: f64 = 1.2;

pub struct Solids {
    orbit: Orbit,
    zoom: f64,
    views: [SolidView; 2],
}

impl Default for Solids {
    fn default() -> Self {
        Self { orbit: Orbit::default(), zoom: 1.0, views: SolidView::group() }
    }
}

impl Solids {
    pub fn release(&self) {
        self.views.iter().for_each(SolidView::release);
    }

    fn zoom_by(&mut self, factor: f64) {
        self.zoom = (self.zoom * factor).clamp(1.0, MOST_ZOOM);
    }

    pub fn zoom_buttons(&mut self, ui: &mut Ui) {
        for (icon, name, notches) in [(Icon::ZoomOut, "Zoom out", -2), (Icon::ZoomIn, "Zoom in", 2)] {
            if widgets::icon_button(ui, icon, name).clicked() {
                self.zoom_by(ZOOM_STEP.powi(notches));
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, points: &mut Points, height: f32) {
        let (_, area) = ui.allocate_space(vec2(ui.available_width(), height));
        let (left, right) = area.split_left_right_at_fraction(0.5);
        let cells = [left.with_max_x(left.right() - 8.0), right.with_min_x(right.left() + 8.0)];
        let choices: Vec<_> =
            Space::ALL.iter().filter(|&&space| Solid::fits(space)).map(|&space| (space, space.label())).collect();
        for (side, (cell, name)) in cells.into_iter().zip(["Left", "Right"]).enumerate() {
            let (head, card) = cell.split_top_bottom_at_y(cell.top() + HEAD);
            let response = ui
                .interact(card, Id::unique(("solid", side)), Sense::click_and_drag())
                .on_hover_and_drag_cursor(CursorIcon::Grab);
            let asked =
                focus::as_slider(&response, || format!("{name} solid, turn"), self.orbit.turn, [0.0, 360.0], 5.0);
            let by = response.drag_delta() * 0.5 + focus::arrows(&response, Arrows::All, 6.0) * vec2(5.0, -5.0);
            if by != Vec2::ZERO || asked.is_some() {
                response.request_focus();
                self.orbit =
                    self.orbit.moved(asked.map_or(f64::from(by.x), |turn| turn - self.orbit.turn), f64::from(by.y));
                ui.request_repaint();
            }
            let pinch = if response.hovered() { ui.input(|input| input.zoom_delta()) } else { 1.0 };
            let factor = f64::from(pinch) * ZOOM_STEP.powf(scroll::notches(&response, 3.0).into());
            if factor != 1.0 {
                self.zoom_by(factor);
                ui.request_repaint();
            }

            let note = points.summary(shell.settings.compare.points).filter(|_| side == 1);
            let space = &mut shell.settings.compare.solids[side];
            let shown = if Solid::fits(*space) { *space } else { Space::Srgb };
            self.paint(ui, card, side, shell.editor.pick().view(shown), points);
            super::note(ui, card.shrink(theme::GAP_SMALL), response.id, note);
            let mut head = ui.new_child(UiBuilder::new().id_salt(side).max_rect(head));
            widgets::choice(&mut head, &format!("{name} space"), None, space, &choices);
        }
    }

    /// Draws the solid of the color's own space.
    fn paint(&self, ui: &Ui, card: Rect, side: usize, color: Color, points: &mut Points) {
        let (tokens, painter) = (theme::of(ui), ui.painter_at(card));
        let square = Rect::from_center_size(card.center(), Vec2::splat(card.size().min_elem()));
        let (space, solid) = (color.space(), Solid::new(color.space()));
        let point @ [x, _, z] = solid.point(color);
        // Without a zoom the focus changes nothing, and a fixed one saves drawing the solid again for each color.
        let focus = if self.zoom > 1.0 { point.map(|along| along.clamp(-1.0, 1.0)) } else { [0.0; 3] };
        let camera = Camera { orbit: self.orbit, zoom: self.zoom, focus };
        let scene = Scene { space, camera, axis_color: tokens.weak_text, is_hollow: !points.is_empty() };
        painter.add(self.views[side].shape(card, theme::RADIUS_CARD, tokens.panel, scene));

        let rows = camera.rows();
        let project = |point: Vec3| {
            let [x, y, away] = rows.map(|(weights, constant)| dot(weights, point) + constant);
            // A color far outside sRGB must not ask for an endless plumb line.
            (pointer::position(square, [x, y].map(|v| (v.clamp(-40.0, 40.0) + 1.0) / 2.0)), away)
        };
        let on_screen = |point: Vec3| project(point).0;
        points.paint_in_solid(&painter, space, project);
        for axis in solid.axes() {
            if let [.., before, end] = axis.path[..] {
                let (end, heading) = (on_screen(end), (on_screen(end) - on_screen(before)).normalized());
                // On a disc, since it may lie over the solid.
                painter.circle_filled(end + heading * 11.0, 10.0, tokens.panel.gamma_multiply(0.85));
                painter.text(end + heading * 11.0, Align2::CENTER_CENTER, axis.label, theme::title(), tokens.text);
            }
        }
        // Drawn over the solid, since the color usually lies inside it. The plumb line tells its depth.
        let (marker, foot) = (card.clamp(on_screen(point)), on_screen([x, solid.floor(), z]));
        painter.extend(Shape::dashed_line(&[marker, foot], Stroke::new(1.0, tokens.text), 3.0, 3.0));
        painter.circle_filled(foot, 2.0, tokens.text);
        painter.circle_filled(marker, widgets::MARKER_RADIUS, widgets::on_screen(ui, color));
        widgets::paint_marker(&painter, marker);
    }
}
