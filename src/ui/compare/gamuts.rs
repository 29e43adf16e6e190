//! The CIE 1931 and 1976 chromaticity diagrams, side by side.

use super::gamuts_lines::Chart;
use super::points::Points;
use crate::color::chromaticity::black_body;
use crate::color::chromaticity::diagram::{self, Diagram, Place};
use crate::color::{Color, Space};
use crate::gpu::DiagramView;
use crate::state::{ColorEdit, CompareSettings};
use crate::ui::shell::Shell;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::pointer::{self, Click, Input};
use crate::ui::{monitor, theme, widgets};
use egui::{Align2, CursorIcon, Id, Rect, Sense, Ui, Vec2, vec2};

const HEAD: f32 = 22.0;
/// Left of a diagram, for the wavelengths.
const LABEL_ROOM: f32 = 26.0;
/// What an arrow key moves a coordinate by.
const KEY_STEP: f64 = 0.002;
/// Of a diagram's colors while points are drawn on them.
const OPACITY_UNDER_POINTS: f64 = 0.3;
/// The pieces in which the gradient's path is drawn between two stops.
const PATH_STEPS: usize = 48;

pub struct Gamuts {
    /// Each with its black-body curve.
    views: [(DiagramView, Vec<Place>); 2],
}

impl Default for Gamuts {
    fn default() -> Self {
        Self { views: Diagram::ALL.map(|diagram| (DiagramView::new(diagram), diagram.black_body_curve())) }
    }
}

/// Chooses the triangles.
pub fn menu(ui: &mut Ui, settings: &mut CompareSettings) {
    let button = widgets::dropdown(ui, "Gamuts", None).accessible_name("Gamuts to show");
    widgets::menu(&button, |ui| {
        widgets::space_list(ui, &mut settings.gamuts, |space| diagram::primaries(space).is_some());
        ui.separator();
        if monitor::profile(ui).is_some() {
            widgets::checkbox(ui, &mut settings.monitor_gamut, "This monitor");
        } else {
            widgets::caption(ui, "This monitor is taken to be sRGB.");
        }
    });
}

/// The colors of the first strip of the gradient, before any gamut mapping.
fn gradient_path(shell: &Shell) -> Vec<Color> {
    let settings = &shell.settings.compare;
    let space = settings.blends.first().copied().unwrap_or(Space::Oklab);
    let spans = shell.editor.document().gradient.spans(space, settings.hue_way);
    spans.iter().flat_map(|span| span.blend.steps(PATH_STEPS)).collect()
}

impl Gamuts {
    pub fn show(&self, ui: &mut Ui, shell: &mut Shell, points: &mut Points, height: f32) {
        let (_, area) = widgets::line(ui, height);
        let (left, right) = area.split_left_right_at_fraction(0.5);
        let cells = [left.with_max_x(left.right() - theme::GAP), right.with_min_x(right.left() + theme::GAP)];
        for ((view, curve), cell) in self.views.iter().zip(cells) {
            let diagram = view.diagram;
            let side = (cell.size() - vec2(LABEL_ROOM, HEAD)).min_elem().max(1.0);
            let square =
                pointer::snapped(ui, Rect::from_min_size(cell.min + vec2(LABEL_ROOM, HEAD), Vec2::splat(side)));
            pick(ui, shell, diagram, square);

            let (settings, painter) = (&shell.settings.compare, ui.painter_at(cell.expand(theme::GAP)));
            let chart = Chart { painter: &painter, diagram, square };
            chart.grid();
            let opacity = if points.is_empty() { 1.0 } else { OPACITY_UNDER_POINTS };
            painter.add(view.shape(square, theme::of(ui).ground, opacity));
            points.paint_in_diagram(&painter, diagram, |place| pointer::position(square, place));
            chart.wavelengths();
            chart.black_body(curve, points.is_empty());
            chart.triangles(&settings.gamuts, monitor::profile(ui).filter(|_| settings.monitor_gamut).as_deref());
            chart.path(&gradient_path(shell));

            let place = current_place(shell, diagram);
            let marker = pointer::position(square, place.map(|along| along.clamp(0.0, 1.0)));
            painter.circle_filled(marker, widgets::MARKER_RADIUS, widgets::on_screen(ui, shell.color()));
            widgets::paint_marker(&painter, marker);
            let note = match diagram {
                Diagram::Cie1931 => {
                    black_body::temperature(shell.color()).map(|kelvins| format!("Temperature {kelvins} K"))
                }
                Diagram::Cie1976 => points.summary(settings.points),
            };
            let head = cell.with_max_y(square.top()).with_max_x(square.right());
            heading(ui, head, diagram, place);
            super::note(ui, square, Id::unique(("diagram", diagram)), note);
        }
    }
}

/// Black keeps the chromaticity that it was dragged to.
fn current_place(shell: &Shell, diagram: Diagram) -> Place {
    let [x, y, _] = shell.color().to_vec3(Space::Xyy);
    diagram.place_of_xyz([x, y, 1.0 - x - y])
}

fn coordinates(diagram: Diagram, place: Place) -> String {
    let [first, second] = [0, 1].map(|axis| {
        format!("{} {}", diagram.symbols()[axis], crate::notation::write::fixed(place[axis] * diagram.span(), 4))
    });
    format!("{first}  {second}")
}

fn heading(ui: &Ui, head: Rect, diagram: Diagram, place: Place) {
    let tokens = theme::of(ui);
    let title = widgets::paint_line(ui, head, diagram.label(), theme::title(), tokens.text);
    let galley = ui.painter().layout_no_wrap(coordinates(diagram, place), theme::small(), tokens.weak_text);
    let rect = Align2::RIGHT_CENTER.anchor_size(head.right_center(), galley.size());
    if rect.left() >= title.right() + theme::GAP {
        ui.painter().galley(rect.min, galley, tokens.weak_text);
    }
}

/// Moves the color to another chromaticity at the same luminance.
fn pick(ui: &Ui, shell: &mut Shell, diagram: Diagram, square: Rect) {
    let (id, span) = (Id::unique(("diagram", diagram)), diagram.span());
    let response = ui.interact(square, id, Sense::click_and_drag()).on_hover_cursor(CursorIcon::Crosshair);
    let place @ [x, y] = current_place(shell, diagram);
    let asked = focus::as_slider(&response, || format!("{} diagram", diagram.label()), x * span, [0.0, span], KEY_STEP);
    ui.ctx().accesskit_node_builder(id, |node| node.set_value(coordinates(diagram, place)));
    if pointer::held_at(&response).is_some() {
        response.request_focus();
    }

    let nudge = focus::arrows(&response, Arrows::All, 10.0) * (KEY_STEP / span) as f32;
    let marker = widgets::marker_rect(pointer::position(square, place.map(|along| along.clamp(0.0, 1.0))));
    let moved = match pointer::dragged_thumb(ui, &response, marker) {
        Some(position) => Some((pointer::place(square, position), Input::Pointer)),
        None if nudge != Vec2::ZERO => Some(([x + f64::from(nudge.x), y + f64::from(nudge.y)], Input::Keys)),
        None => asked.map(|value| ([value / span, y], Input::Keys)),
    };
    if pointer::click(&response) == Some(Click::Stray) {
        shell.editor.cancel();
    } else if let Some((place, input)) = moved {
        let [_, _, luminance] = shell.color().to_vec3(Space::Xyy);
        shell.move_color(ColorEdit::Move(diagram.color_at(diagram.nearest_real(place), luminance)), input);
        ui.request_repaint();
    }
}
