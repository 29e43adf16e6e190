//! The rail that the gradient's stops sit on.

use crate::color::Space;
use crate::color::gradient::{MIN_STOPS, Stop};
use crate::state::{Edit, GradientEdit, Link};
use crate::ui::shell::Shell;
use crate::ui::swatch;
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::{self, pointer, scroll};
use egui::{CursorIcon, Id, Key, Modifiers, Pos2, Rect, Response, Sense, Stroke, Ui, Vec2, WidgetInfo};

const STOP_RADIUS: f32 = 8.0;

pub fn selected(shell: &Shell) -> Option<usize> {
    match shell.editor.link() {
        Some(Link::Stop(index)) => Some(index),
        _ => None,
    }
}

fn centre(rail: Rect, stop: &Stop) -> Pos2 {
    pointer::position(rail, [stop.position, 0.5])
}

fn stop_rect(rail: Rect, stop: &Stop) -> Rect {
    Rect::from_center_size(centre(rail, stop), Vec2::splat(2.0 * STOP_RADIUS + 2.0))
}

/// To the nearest thousandth.
fn position_at(rail: Rect, at: Pos2) -> f64 {
    (pointer::place(rail, at)[0].clamp(0.0, 1.0) * 1000.0).round() / 1000.0
}

fn stop_id(index: usize) -> Id {
    Id::unique(("stop", index))
}

/// `rail` spans the strips. Returns the response of the selected stop.
///
/// The pointer acts on the rail as a whole, since a dragged stop changes its index when it passes another.
pub fn show(ui: &Ui, shell: &mut Shell, rail: Rect) -> Option<Response> {
    let (tokens, area) = (theme::of(ui), rail.expand2(Vec2::X * STOP_RADIUS));
    let surface =
        ui.interact(area, Id::unique("rail"), Sense::CLICK | Sense::DRAG).on_hover_cursor(CursorIcon::PointingHand);
    surface.widget_info(|| WidgetInfo::labeled(egui::Role::Group, true, "Gradient rail"));
    drag(ui, shell, rail, &surface);
    menu(shell, rail, &surface);
    if let Some((color, at)) = swatch::drop_target(ui, area).zip(ui.pointer_latest_pos()) {
        match stop_at(shell, rail, at) {
            Some(index) => shell.editor.apply(Edit::Gradient(GradientEdit::RecolorStop(index, color))),
            None => _ = shell.add_stop(GradientEdit::AddStop(Stop { color, position: position_at(rail, at) })),
        }
    }

    let mut selected_response = None;
    for (index, stop) in shell.editor.document().gradient.stops().to_vec().iter().enumerate() {
        let response = ui.interact(stop_rect(rail, stop), stop_id(index), Sense::focusable_noninteractive());
        let is_selected = selected(shell) == Some(index);
        let notches = if is_selected { scroll::notches(&surface, 10.0) } else { 0.0 };
        keys(shell, &response, index, stop, notches);
        selected_response = selected_response.or(is_selected.then_some(response));
    }

    ui.painter().hline(rail.x_range(), rail.center().y.round(), Stroke::new(2.0, tokens.outline));
    let stops = shell.editor.document().gradient.stops();
    for index in (0..stops.len()).chain(selected(shell)) {
        let edge = if selected(shell) == Some(index) {
            Stroke::new(2.5, tokens.text)
        } else {
            Stroke::new(1.5, tokens.outline)
        };
        ui.painter().circle(centre(rail, &stops[index]), STOP_RADIUS, widgets::on_screen(ui, stops[index].color), edge);
    }
    selected_response
}

/// Of several stops under the pointer, the selected one, or else the nearest.
fn stop_at(shell: &Shell, rail: Rect, at: Pos2) -> Option<usize> {
    let stops = shell.editor.document().gradient.stops();
    let distance = |&index: &usize| (centre(rail, &stops[index]).x - at.x).abs();
    let is_near = |index: &usize| distance(index) <= STOP_RADIUS + 1.0;
    let nearest = || (0..stops.len()).filter(is_near).min_by(|a, b| distance(a).total_cmp(&distance(b)));
    selected(shell).filter(is_near).or_else(nearest)
}

/// Adds a stop of the color that the first strip has there, and returns its index.
fn add(shell: &mut Shell, position: f64) -> Option<usize> {
    let (settings, mut gradient) = (&shell.settings.compare, shell.editor.document().gradient.clone());
    let space = settings.blends.first().copied().unwrap_or(Space::Oklab);
    let stop = Stop { color: gradient.at(position, space, settings.hue_way, None), position };
    shell.add_stop(GradientEdit::AddStop(stop)).then(|| gradient.insert(stop))?
}

fn drag(ui: &Ui, shell: &mut Shell, rail: Rect, surface: &Response) {
    if let Some(at) = pointer::pressed_at(surface) {
        match stop_at(shell, rail, at).or_else(|| add(shell, position_at(rail, at))) {
            Some(index) => shell.editor.start_link(Link::Stop(index)),
            None => shell.editor.end_link(),
        }
    }
    let Some(index) = selected(shell).filter(|_| pointer::held_at(surface).is_some()) else { return };
    let thumb = stop_rect(rail, &shell.editor.document().gradient.stops()[index]).expand2(Vec2::Y * rail.height());
    if let Some(at) = pointer::dragged_thumb(ui, surface, thumb) {
        shell.editor.apply(Edit::Gradient(GradientEdit::MoveStop(index, position_at(rail, at))));
    }
    ui.memory_mut(|memory| memory.request_focus(stop_id(selected(shell).unwrap_or(index))));
}

fn menu(shell: &mut Shell, rail: Rect, surface: &Response) {
    let pressed = surface.hover_pos().filter(|_| surface.ctx.input(|input| input.pointer.secondary_pressed()));
    if let Some(at) = pressed {
        match stop_at(shell, rail, at) {
            Some(index) => shell.editor.start_link(Link::Stop(index)),
            None => shell.editor.end_link(),
        }
    }
    if let Some(index) = selected(shell) {
        let gradient = &shell.editor.document().gradient;
        let (color, can_be_removed) = (gradient.stops()[index].color, gradient.stops().len() > MIN_STOPS);
        let swatch = swatch::Swatch { can_be_removed, ..swatch::Swatch::new(surface.id, "Stop", color) };
        if swatch.context_menu(surface, shell, |_, _| {}) {
            shell.editor.apply(Edit::Gradient(GradientEdit::RemoveStop(index)));
        }
    }
}

/// Enter selects a focused stop, the arrows move it, Plus adds one after it, and Delete removes it.
fn keys(shell: &mut Shell, response: &Response, index: usize, stop: &Stop, notches: f32) {
    let name = || format!("Stop {} {}", index + 1, stop.color.hex());
    let asked = focus::as_slider(response, name, stop.position * 100.0, [0.0, 100.0], 1.0);
    let steps = f64::from(focus::arrows(response, Arrows::Sideways, 10.0).x + notches);
    let is_selected = selected(shell) == Some(index);
    if let Some(percent) = asked.or((steps != 0.0).then(|| (stop.position * 100.0 + steps).round())) {
        if !is_selected {
            shell.editor.start_link(Link::Stop(index));
        }
        shell.editor.apply(Edit::Gradient(GradientEdit::MoveStop(index, (percent / 100.0).clamp(0.0, 1.0))));
        if let Some(moved) = selected(shell).filter(|&moved| moved != index) {
            focus::give_next_frame(&response.ctx, stop_id(moved));
        }
    }
    let took = |key| focus::took_key(response, Modifiers::NONE, key);
    if !is_selected && (took(Key::Enter) || took(Key::Space)) {
        shell.editor.start_link(Link::Stop(index));
    }
    if took(Key::Plus) || took(Key::Equals) || took(Key::Insert) {
        let stops = shell.editor.document().gradient.stops();
        let neighbor = stops.get(index + 1).unwrap_or(&stops[index.saturating_sub(1)]);
        if let Some(added) = add(shell, stop.position.midpoint(neighbor.position)) {
            shell.editor.start_link(Link::Stop(added));
            focus::give_next_frame(&response.ctx, stop_id(added));
        }
    }
    if took(Key::Delete) || took(Key::Backspace) {
        shell.editor.apply(Edit::Gradient(GradientEdit::RemoveStop(index)));
        focus::give_next_frame(&response.ctx, stop_id(index.saturating_sub(1)));
    }
}
