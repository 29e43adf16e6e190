//! One space's row: its name, channels, text and round trip.

use super::round_trip;
use crate::color::Space;
use crate::gpu::Field;
use crate::notation::write;
use crate::state::Edit;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, Icon, Slider, Underlay, focus};
use egui::{Align2, CursorIcon, FontId, Id, Rect, Role, Sense, Ui, Vec2, WidgetInfo};

/// Where the parts of a row go.
pub struct Cells {
    pub whole: Rect,
    pub name: Rect,
    pub channels: Rect,
    pub channel_lines: usize,
    pub text: Rect,
    pub star: Option<Rect>,
    pub round_trip: Option<Rect>,
    pub hide: Option<Rect>,
}

/// A place in a row that can have the focus.
#[derive(Clone, Copy, Debug, Hash)]
pub enum Stop {
    Star,
    Channel(usize),
    Text,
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
    (0..4).map(Stop::Channel).chain([Stop::Star, Stop::Text, Stop::Hide]).find(|stop| stop.id(space) == focused)
}

pub struct Row {
    pub space: Space,
    pub cells: Cells,
    /// Whether Tab visits it.
    pub is_active: bool,
    pub is_hovered: bool,
}

impl Row {
    pub fn show(self, ui: &mut Ui, shell: &mut Shell, underlay: &mut Underlay) {
        let (space, label) = (self.space, self.space.label());
        let is_attended =
            self.is_hovered || (self.is_active && focus::is_by_keyboard(ui) && focused_stop(ui, space).is_some());
        let starred = &mut shell.settings.starred;
        if let Some(cell) = self.cells.star {
            let is_starred = starred.contains(&space);
            let name = || format!("{} {label}", if is_starred { "Unstar" } else { "Star" });
            if self.icon(
                ui,
                cell,
                Stop::Star,
                is_attended.then_some(if is_starred { Icon::StarOff } else { Icon::Star }),
                name,
            ) && !starred.remove(&space)
            {
                starred.insert(space);
            }
            if is_starred && !is_attended {
                ui.painter().text(cell.center(), Align2::CENTER_CENTER, "★", theme::small(), theme::of(ui).weak_text);
            }
        }
        let placed = widgets::paint_line(ui, self.cells.name, label, theme::strong(12.5), theme::of(ui).text);
        let name = ui.interact(placed, Id::unique((space, "name")), Sense::hover());
        name.widget_info(|| WidgetInfo::labeled(Role::Label, true, label));
        ui.ctx().accesskit_node_builder(name.id, |node| node.set_description(space.def().about));
        name.on_hover_text(space.def().about);

        let text = write::text(shell.editor.pick().view(space), space);
        // In compact mode the text lies above the channels, and comes first for Tab too.
        let is_text_first = self.cells.text.top() < self.cells.channels.top();
        if is_text_first {
            self.text(ui, shell, &text, is_attended);
        }
        self.channels(ui, shell, underlay);
        if !is_text_first {
            self.text(ui, shell, &text, is_attended);
        }
        if let Some(cell) = self.cells.round_trip {
            round_trip::show(ui, cell, shell.color(), space, &text);
        }
        if self.cells.hide.is_some_and(|cell| {
            self.icon(ui, cell, Stop::Hide, is_attended.then_some(Icon::EyeOff), || format!("Hide {label}"))
        }) {
            shell.settings.hidden.insert(space);
        }
    }

    fn sense(&self) -> Sense {
        if self.is_active { Sense::click() } else { Sense::CLICK }
    }

    /// A button that shows only while its row is attended to. Returns whether it was clicked.
    fn icon(&self, ui: &Ui, cell: Rect, stop: Stop, icon: Option<Icon>, name: impl Fn() -> String) -> bool {
        let (rect, id) = (Rect::from_center_size(cell.center(), Vec2::splat(18.0)), stop.id(self.space));
        widgets::shy_icon_at(ui, rect, id, self.sense(), icon, name).clicked()
    }

    fn channels(&self, ui: &mut Ui, shell: &mut Shell, underlay: &mut Underlay) {
        let (space, area) = (self.space, self.cells.channels);
        let coords = shell.editor.pick().coords(space);
        let columns = space.channels().len().div_ceil(self.cells.channel_lines);
        let size = area.size() / egui::vec2(columns as f32, self.cells.channel_lines as f32);
        for (slot, channel) in space.channels().iter().enumerate() {
            let cell = Rect::from_min_size(
                area.min + size * egui::vec2((slot % columns) as f32, (slot / columns) as f32),
                size,
            );
            ui.painter().text(
                cell.left_center(),
                Align2::LEFT_CENTER,
                channel.symbol,
                theme::small(),
                theme::of(ui).weak_text,
            );
            let slider = Slider {
                id: Stop::Channel(slot).id(space),
                name: &|| format!("{} {}", space.label(), channel.name),
                channel,
                value: coords[slot],
                decimals: channel.decimals(),
                suffix: "",
                field: Some(Field::track(space, coords, slot)),
                is_tab_stop: self.is_active,
            };
            if let Some(change) =
                slider.show(ui, underlay, cell.with_min_x(cell.left() + 12.0).with_max_x(cell.right() - 3.0))
            {
                shell.editor.apply(Edit::Channel { space, slot, value: change.value, is_typed: change.is_typed });
            }
        }
    }

    fn text(&self, ui: &Ui, shell: &mut Shell, text: &str, is_attended: bool) {
        let (cell, tokens) = (self.cells.text, theme::of(ui));
        let response = ui.interact(
            cell.with_max_x(cell.right() - 4.0).shrink2(egui::vec2(0.0, 2.0)),
            Stop::Text.id(self.space),
            self.sense(),
        );
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Copy {text}")));
        let color = if is_attended { tokens.text } else { tokens.text.lerp_to_gamma(tokens.weak_text, 0.5) };
        let (mut end, is_shed) = (cell.left(), cell.width() < 100.0);
        if !is_shed {
            let room = cell.with_max_x(cell.right() - 6.0);
            // What would have to shrink too far takes two lines instead.
            let font = FontId::monospace(widgets::fitting_font(text, room.width(), 11.0).size.max(9.5));
            let mut job = egui::text::LayoutJob::simple(text.to_owned(), font, color, room.width());
            job.wrap.max_rows = 2;
            let galley = ui.painter().layout_job(job);
            end += galley.size().x;
            ui.painter().galley(Align2::LEFT_CENTER.align_size_within_rect(galley.size(), room).min, galley, color);
        }
        if is_shed || (is_attended && end + 24.0 < cell.right()) {
            widgets::paint_icon(
                ui,
                Rect::from_x_y_ranges(end + 2.0..=end + 24.0, cell.y_range()),
                Icon::Copy,
                tokens.weak_text,
            );
        }
        let response = if is_shed { response.on_hover_ui(|ui| _ = ui.monospace(text)) } else { response };
        if response.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            shell.copy_color(text.to_owned());
        }
    }
}
