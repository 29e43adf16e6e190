//! Buttons and choices in the window's own style.

use super::focus::{self, Arrows};
use super::{Icon, paint_icon};
use crate::ui::theme;
use egui::{
    Align2, Button, Frame, Id, Rect, Response, RichText, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2,
};

/// An icon that acts as a button, with a background only under the pointer.
pub fn icon_at(ui: &Ui, rect: Rect, id: Id, sense: Sense, icon: Icon, name: &str) -> Response {
    let (response, tokens) = (ui.interact(rect, id, sense), theme::of(ui));
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), name));
    if response.hovered() {
        ui.painter().rect_filled(rect, theme::RADIUS_SMALL, tokens.hovered);
    }
    paint_icon(ui, rect, icon, if response.hovered() { tokens.text } else { tokens.weak_text });
    response.on_hover_text(name)
}

/// Like [`icon_at`], but unseen while there is no icon. Keys and screen readers still reach it.
pub fn hover_icon(
    ui: &Ui,
    rect: Rect,
    id: Id,
    sense: Sense,
    icon: Option<Icon>,
    name: impl Fn() -> String,
) -> Response {
    if let Some(icon) = icon {
        return icon_at(ui, rect, id, sense, icon, &name());
    }
    let response = ui.interact(rect, id, sense);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), name()));
    response
}

pub fn small_icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    let (id, rect) = ui.allocate_space(Vec2::splat(theme::ICON));
    icon_at(ui, rect.expand(2.0), id, Sense::click(), icon, name)
}

pub fn icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    let response = ui.add(Button::new("").min_size(Vec2::splat(theme::CONTROL_HEIGHT))).accessible_name(name);
    paint_icon(ui, response.rect, icon, theme::of(ui).text);
    response.on_hover_text(name)
}

/// The one button of a panel that stands out.
pub fn primary(ui: &Ui, text: &str) -> Button<'static> {
    let tokens = theme::of(ui);
    Button::new(RichText::new(text).font(theme::title()).color(tokens.ground)).fill(tokens.text)
}

/// Words that act as a button, for what should not stand out.
pub fn text_button(ui: &mut Ui, text: &str) -> Response {
    let tokens = theme::of(ui);
    let galley = ui.painter().layout_no_wrap(text.to_owned(), theme::body(), egui::Color32::PLACEHOLDER);
    let (id, rect) = ui.allocate_space(vec2(galley.size().x, theme::ICON));
    // The focus ring follows this, and must not touch the words.
    let response = ui.interact(rect.expand2(vec2(3.0, 0.0)), id, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), text));
    let color = if response.hovered() { tokens.text } else { tokens.weak_text };
    ui.painter().galley(Align2::LEFT_CENTER.align_size_within_rect(galley.size(), rect).min, galley, color);
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}

pub fn chevron() -> RichText {
    RichText::new(Icon::ChevronDown.unicode()).font(theme::icons(12.0))
}

/// A button that opens a menu. With no width, it takes that of its text.
pub fn dropdown(ui: &mut Ui, text: &str, width: Option<f32>) -> Response {
    let button = Button::new(text).right_text(chevron()).gap(theme::GAP_SMALL);
    match width {
        Some(width) => ui.add_sized([width, theme::CONTROL_HEIGHT], button.truncate()),
        None => ui.add(button.wrap_mode(egui::TextWrapMode::Extend)),
    }
    .accessible_name(text)
}

/// A row of choices, of which one is on. It is one stop for Tab, and the arrows move within it.
///
/// Where the row would not fit it is a dropdown, and no responses are returned.
pub fn segments<T: Copy + PartialEq>(ui: &mut Ui, chosen: &mut T, choices: &[(T, impl AsRef<str>)]) -> Vec<Response> {
    const INSET: f32 = 3.0;
    let (tokens, padding) = (theme::of(ui), 2.0 * ui.spacing().button_padding.x);
    let lay_out = |name: &str| ui.painter().layout_no_wrap(name.to_owned(), theme::body(), egui::Color32::PLACEHOLDER);
    let galleys: Vec<_> = choices.iter().map(|(_, name)| lay_out(name.as_ref())).collect();
    let widths = || galleys.iter().map(|galley| (galley.size().x + padding).round());
    let size = vec2(widths().sum::<f32>() + 2.0 * INSET, theme::CONTROL_HEIGHT + 2.0);
    if size.x > ui.max_rect().width() {
        choice(ui, "Show", None, chosen, choices);
        return Vec::new();
    }
    let (id, whole) = ui.allocate_space(size);
    ui.painter().add(Frame::new().fill(tokens.control).corner_radius(theme::RADIUS_CARD).paint(whole));
    let stop = choices.iter().position(|(value, _)| value == chosen).unwrap_or(0);
    let (mut corner, mut responses) = (whole.min + Vec2::splat(INSET), Vec::new());
    for (index, (((value, name), galley), width)) in choices.iter().zip(&galleys).zip(widths()).enumerate() {
        let rect = Rect::from_min_size(corner, vec2(width, whole.height() - 2.0 * INSET));
        corner.x += width;
        let response = ui.interact(rect, id.with(index), if index == stop { Sense::click() } else { Sense::CLICK });
        if response.clicked() {
            *chosen = *value;
            ui.request_repaint();
        }
        let step = focus::arrows(&response, Arrows::Sideways, 1.0).x as isize;
        if step != 0 {
            let next = index.saturating_add_signed(step).min(choices.len() - 1);
            *chosen = choices[next].0;
            focus::give_next_frame(ui, id.with(next));
        }
        let is_on = chosen == value;
        response.widget_info(|| WidgetInfo::selected(Role::RadioButton, ui.is_enabled(), is_on, name.as_ref()));
        if is_on {
            let edge = Stroke::new(1.0, tokens.selected.lerp_to_gamma(tokens.outline, 0.4));
            ui.painter().rect(rect, theme::RADIUS - 1.0, tokens.selected, edge, StrokeKind::Inside);
        }
        let color = if is_on || response.hovered() { tokens.text } else { tokens.weak_text };
        ui.painter().galley(
            Align2::CENTER_CENTER.align_size_within_rect(galley.size(), rect).min,
            galley.clone(),
            color,
        );
        responses.push(response);
    }
    responses
}

pub fn checkbox(ui: &mut Ui, is_on: &mut bool, name: &str) -> Response {
    let tokens = theme::of(ui);
    let galley = ui.painter().layout_no_wrap(name.to_owned(), theme::body(), tokens.text);
    let (rect, mut response) = ui.allocate_at_least(vec2(galley.size().x + 26.0, 22.0), Sense::click());
    if response.clicked() {
        *is_on = !*is_on;
        response.mark_changed();
    }
    response.widget_info(|| WidgetInfo::selected(Role::CheckBox, ui.is_enabled(), *is_on, name));
    let square = Rect::from_center_size(rect.left_center() + vec2(10.0, 0.0), Vec2::splat(16.0));
    let edge = Stroke::new(1.0, if response.hovered() { tokens.text } else { tokens.outline });
    ui.painter().rect(
        square,
        theme::RADIUS_SMALL,
        if *is_on { tokens.text } else { tokens.well },
        edge,
        StrokeKind::Inside,
    );
    if *is_on {
        paint_icon(ui, square, Icon::Check, tokens.ground);
    }
    ui.painter().galley(rect.left_center() + vec2(26.0, -galley.size().y / 2.0), galley, tokens.text);
    response
}

/// A line of a menu, with a tick if it is the chosen one, and `detail` at its right. A click closes the menu.
pub fn menu_item(ui: &mut Ui, name: &str, detail: &str, is_chosen: Option<bool>) -> Response {
    let tokens = theme::of(ui);
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), theme::LINE_HEIGHT), Sense::click());
    response
        .widget_info(|| WidgetInfo { selected: is_chosen, ..WidgetInfo::labeled(Role::Button, ui.is_enabled(), name) });
    if response.hovered() {
        ui.painter().rect_filled(rect, theme::RADIUS_SMALL, tokens.hovered);
    }
    if is_chosen == Some(true) {
        super::open_at(&response);
        paint_icon(ui, rect.with_max_x(rect.left() + theme::LINE_HEIGHT), Icon::Check, tokens.text);
    }
    let indent = if is_chosen.is_some() { theme::LINE_HEIGHT } else { theme::GAP };
    let inner = rect.with_min_x(rect.left() + indent).with_max_x(rect.right() - theme::GAP);
    let detail =
        ui.painter().text(inner.right_center(), Align2::RIGHT_CENTER, detail, theme::small(), tokens.weak_text);
    super::paint_line(ui, inner.with_max_x(detail.left() - theme::GAP_SMALL), name, theme::body(), tokens.text);
    if response.clicked() {
        ui.close();
    }
    response
}

/// A dropdown that shows the chosen one of `choices`.
pub fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    width: Option<f32>,
    chosen: &mut T,
    choices: &[(T, impl AsRef<str>)],
) {
    let shown = choices.iter().find(|(value, _)| value == chosen).map_or("", |(_, label)| label.as_ref());
    let button = dropdown(ui, shown, width).accessible_name(format!("{name}: {shown}"));
    super::menu(&button, |ui| {
        super::set_menu_width(ui, button.rect.width().max(theme::MENU_WIDTH));
        for (value, label) in choices {
            if menu_item(ui, label.as_ref(), "", Some(value == chosen)).clicked() {
                *chosen = *value;
            }
        }
    });
}
