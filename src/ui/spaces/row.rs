//! One space's row: its name, channels, text and round trip.

use super::Line;
use super::cells::{Cells, Form};
use crate::color::Space;
use crate::gpu::Field;
use crate::notation::write;
use crate::state::ColorEdit;
use crate::ui::shell::{FocusedText, Shell};
use crate::ui::widgets::{self, Icon, Slider, Underlay, focus};
use crate::ui::{layout, theme};
use egui::{Align2, CursorIcon, Id, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};
use std::collections::BTreeSet;

/// The room for a channel's letter, and for its name in an expanded row.
const SYMBOL_WIDTH: f32 = 13.0;
const CHANNEL_NAME_WIDTH: f32 = 86.0;

/// A place in a row that can have the focus.
#[derive(Clone, Copy, Debug, Hash)]
pub enum Stop {
    Name,
    Channel(usize),
    Text,
    Star,
    Hide,
}

impl Stop {
    pub fn id(self, space: Space) -> Id {
        match self {
            Self::Channel(slot) => Id::unique((space, Self::Channel(slot.min(space.channels().len() - 1)))),
            _ => Id::unique((space, self)),
        }
    }
}

pub fn focused_stop(ui: &Ui, space: Space) -> Option<Stop> {
    let focused = ui.memory(|memory| memory.focused())?;
    let mut stops =
        (0..space.channels().len()).map(Stop::Channel).chain([Stop::Name, Stop::Text, Stop::Star, Stop::Hide]);
    stops.find(|stop| stop.id(space) == focused)
}

fn toggle(set: &mut BTreeSet<Space>, space: Space) {
    if !set.remove(&space) {
        set.insert(space);
    }
}

pub struct Row<'a> {
    pub line: &'a Line,
    pub form: Form,
    pub cells: Cells,
    /// Whether Tab visits it.
    pub is_active: bool,
    pub is_hovered: bool,
}

impl Row<'_> {
    pub fn show(self, ui: &mut Ui, shell: &mut Shell, underlay: &mut Underlay) {
        let space = self.line.space;
        let is_hovered_or_focused =
            self.is_hovered || (self.is_active && focus::is_by_keyboard(ui) && focused_stop(ui, space).is_some());
        self.name(ui, shell);
        self.channels(ui, shell, underlay);
        self.text(ui, shell, underlay, is_hovered_or_focused);
        if let Some(cell) = self.cells.round_trip {
            self.line.round_trip.show(ui, cell);
        }
        if let Some(cell) = self.cells.star {
            let is_starred = shell.settings.starred.contains(&space);
            let (icon, verb) = if is_starred { (Icon::StarOff, "Unstar") } else { (Icon::Star, "Star") };
            if self.icon(ui, cell, Stop::Star, is_hovered_or_focused.then_some(icon), verb) {
                toggle(&mut shell.settings.starred, space);
            }
            if is_starred && !is_hovered_or_focused {
                ui.painter().text(cell.center(), Align2::CENTER_CENTER, "★", theme::small(), theme::of(ui).weak_text);
            }
        }
        let eye = is_hovered_or_focused.then_some(Icon::EyeOff);
        if self.cells.hide.is_some_and(|cell| self.icon(ui, cell, Stop::Hide, eye, "Hide")) {
            shell.settings.hidden.insert(space);
        }
    }

    fn sense(&self) -> Sense {
        if self.is_active { Sense::click() } else { Sense::CLICK }
    }

    /// A button that shows only while it has an icon. Returns whether it was clicked.
    fn icon(&self, ui: &Ui, cell: Rect, stop: Stop, icon: Option<Icon>, verb: &str) -> bool {
        let (space, rect) = (self.line.space, Rect::from_center_size(cell.center(), Vec2::splat(theme::ICON)));
        widgets::hover_icon(ui, rect, stop.id(space), self.sense(), icon, || format!("{verb} {}", space.label()))
            .clicked()
    }

    fn name(&self, ui: &Ui, shell: &mut Shell) {
        let (space, tokens) = (self.line.space, theme::of(ui));
        widgets::paint_line(ui, self.cells.name, space.label(), theme::title(), tokens.text);
        if let Some(cell) = self.cells.about {
            widgets::paint_two_lines(ui, cell, space.def().about, theme::small(), tokens.weak_text);
        }
        let (can_expand, is_expanded) = (self.form != Form::Compact, self.form == Form::Expanded);
        let sense = if can_expand { self.sense() } else { Sense::hover() };
        let response = ui.interact(self.cells.name.shrink2(vec2(0.0, 2.0)), Stop::Name.id(space), sense);
        response.widget_info(|| {
            WidgetInfo::labeled(if can_expand { Role::Button } else { Role::Label }, true, space.label())
        });
        ui.ctx().accesskit_node_builder(response.id, |node| {
            node.set_description(space.def().about);
            node.set_expanded(is_expanded);
        });
        let response = if self.cells.about.is_none() { response.on_hover_text(space.def().about) } else { response };
        if can_expand && response.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            toggle(&mut shell.settings.expanded, space);
        }
    }

    fn channels(&self, ui: &mut Ui, shell: &mut Shell, underlay: &mut Underlay) {
        let (space, area, is_expanded) = (self.line.space, self.cells.channels, self.form == Form::Expanded);
        let coords = shell.editor.pick().coords(space);
        let columns = space.channels().len().div_ceil(self.cells.channel_lines);
        let size = area.size() / vec2(columns as f32, self.cells.channel_lines as f32);
        let track_height =
            if is_expanded { size.y - theme::GAP - 2.0 } else { layout::grown(ui, widgets::TRACK_HEIGHT) };
        for (slot, channel) in space.channels().iter().enumerate() {
            let cell =
                Rect::from_min_size(area.min + size * vec2((slot % columns) as f32, (slot / columns) as f32), size);
            let (words, width, font) = match is_expanded {
                true => (channel.name, CHANNEL_NAME_WIDTH, theme::body()),
                false => (channel.symbol, SYMBOL_WIDTH, theme::small()),
            };
            ui.painter().text(cell.left_center(), Align2::LEFT_CENTER, words, font, theme::of(ui).weak_text);
            let slider = Slider {
                id: Stop::Channel(slot).id(space),
                name: &|| format!("{} {}", space.label(), channel.name),
                channel,
                value: coords[slot],
                decimals: channel.decimals(),
                suffix: "",
                field: Some(Field::track(space, coords, slot)),
                track_height,
                is_tab_stop: self.is_active,
            };
            if let Some(change) =
                slider.show(ui, underlay, cell.with_min_x(cell.left() + width).with_max_x(cell.right() - 2.0))
            {
                shell.editor.apply(ColorEdit::Channel { space, slot, value: change.value, is_typed: change.is_typed });
                let (kept, scale) = (shell.editor.pick().coords(space)[slot], channel.text_scale());
                if change.is_typed && channel.role != crate::color::Role::Hue && (kept - change.value).abs() > 1e-9 {
                    let [typed, kept] = [change.value, kept].map(|value| write::round(value * scale, 6));
                    shell.notices.tell(format!("{} cannot be {typed}, so it is {kept}.", channel.name));
                }
            }
        }
    }

    fn text(&self, ui: &Ui, shell: &mut Shell, underlay: &mut Underlay, is_hovered_or_focused: bool) {
        let (Line { space, text, .. }, tokens) = (self.line, theme::of(ui));
        let cell = self.cells.text.with_max_x(self.cells.text.right() - theme::GAP_SMALL);
        let response = ui.interact(cell.shrink2(vec2(0.0, 2.0)), Stop::Text.id(*space), self.sense());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Copy {text}")));
        let ink = if is_hovered_or_focused { tokens.text } else { tokens.text.lerp_to_gamma(tokens.weak_text, 0.4) };
        let font = if cell.width() > 340.0 { theme::code() } else { theme::numbers() };
        let placed = widgets::add_code(ui, &mut underlay.text, cell, text, font, ink);
        let icon = Rect::from_x_y_ranges(placed.right()..=placed.right() + theme::LINE_HEIGHT, cell.y_range());
        if is_hovered_or_focused && icon.right() < cell.right() {
            widgets::paint_icon(ui, icon, Icon::Copy, tokens.weak_text);
        }
        shell.offer_text(&response, || FocusedText::OfColor(text.clone()));
        if response.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            shell.copy_color(text.clone());
        }
    }
}
