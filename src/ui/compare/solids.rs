//! The sRGB gamut as a solid in two spaces, side by side.

use crate::color::Space;
use crate::color::matrix::Vec3;
use crate::color::solid::{Orbit, Solid};
use crate::gpu::{Scene, SolidView};
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::{self, pointer};
use egui::{Align2, CursorIcon, Id, Rect, Sense, Shape, Stroke, Ui, UiBuilder, Vec2, vec2};

/// The room above each card for its menu, in points.
const HEAD: f32 = 34.0;

pub struct Solids {
    orbit: Orbit,
    views: [SolidView; 2],
}

impl Default for Solids {
    fn default() -> Self {
        Self { orbit: Orbit::default(), views: SolidView::group() }
    }
}

impl Solids {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, height: f32) {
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

            let space = &mut shell.settings.compare.solids[side];
            let shown = if Solid::fits(*space) { *space } else { Space::Srgb };
            self.paint(ui, card, side, shown, shell.editor.pick().view(shown));
            let mut head = ui.new_child(UiBuilder::new().id_salt(side).max_rect(head));
            widgets::choice(&mut head, &format!("{name} space"), None, space, &choices);
        }
    }

    fn paint(&self, ui: &Ui, card: Rect, side: usize, space: Space, color: crate::color::Color) {
        let (tokens, painter) = (theme::of(ui), ui.painter_at(card));
        let square = Rect::from_center_size(card.center(), Vec2::splat(card.size().min_elem()));
        let scene = Scene { space, orbit: self.orbit, axis_color: tokens.weak_text };
        painter.add(self.views[side].shape(card, theme::RADIUS_CARD, tokens.panel, scene));

        let (solid, view) = (Solid::new(space), self.orbit.view());
        let on_screen = |point: Vec3| {
            let [x, y, _] = view.apply(point);
            pointer::position(square, [x, y].map(|v| (v.clamp(-1.0, 1.0) + 1.0) / 2.0))
        };
        for axis in solid.axes() {
            if let [.., before, end] = axis.path[..] {
                let (end, heading) = (on_screen(end), (on_screen(end) - on_screen(before)).normalized());
                // On a disc, since it may lie over the solid.
                painter.circle_filled(end + heading * 11.0, 10.0, tokens.panel.gamma_multiply(0.85));
                painter.text(end + heading * 11.0, Align2::CENTER_CENTER, axis.label, theme::title(), tokens.text);
            }
        }
        // Drawn over the solid, since the color usually lies inside it. The plumb line tells its depth.
        let point @ [x, _, z] = solid.point(color);
        let (marker, foot) = (on_screen(point), on_screen([x, solid.floor(), z]));
        painter.extend(Shape::dashed_line(&[marker, foot], Stroke::new(1.0, tokens.text), 3.0, 3.0));
        painter.circle_filled(foot, 2.0, tokens.text);
        painter.circle_filled(marker, widgets::MARKER_RADIUS, widgets::on_screen(ui, color));
        widgets::paint_marker(&painter, marker);
    }
}
