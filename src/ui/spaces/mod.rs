//! The Spaces tab: a row for each space.

mod round_trip;
mod row;

use super::shell::Shell;
use super::theme;
use super::widgets::{self, Icon, Underlay, focus};
use crate::color::Space;
use egui::{FocusDirection, Key, Margin, Modifiers, Rangef, Rect, ScrollArea, Sense, Ui, WidgetInfo, pos2, vec2};
use row::{Cells, Row};

/// A starred row in compact mode: a line for its text, and one for three channels.
pub const STARRED_HEIGHT: f32 = 2.0 * LINE + 4.0;
const LINE: f32 = 21.5;
const HEADER_HEIGHT: f32 = 30.0;
/// Between two families of spaces.
const GAP: f32 = 7.0;
const STAR: f32 = 22.0;
const NAME: f32 = 84.0;
const ROUND_TRIP: f32 = 100.0;
const HIDE: f32 = 18.0;
const TEXT: Rangef = Rangef { min: 250.0, max: 330.0 };
/// What is left of the text column once it is shed: its copy icon.
const COPY_ICON: f32 = 26.0;
const CHANNELS_AT_LEAST: f32 = 390.0;
const CHANNELS_AT_BEST: f32 = 452.0;
const FIXED: f32 = STAR + NAME + ROUND_TRIP + HIDE;

#[derive(Default)]
pub struct Spaces {
    /// The one row that Tab visits.
    active: Option<Space>,
}

/// The columns of a table of this width, laid over one row.
fn cells(rect: Rect) -> Cells {
    let free = rect.width() - FIXED;
    let text = if free >= CHANNELS_AT_LEAST + TEXT.min { TEXT.clamp(free - CHANNELS_AT_BEST) } else { COPY_ICON };
    let mut left = rect.left();
    let [star, name, channels, text, round_trip, hide] =
        [STAR, NAME, free - text, text, ROUND_TRIP, HIDE].map(|width| {
            left += width;
            Rect::from_x_y_ranges(left - width..=left, rect.y_range())
        });
    let (channels, channel_lines) = (channels.with_max_x(channels.right() - 7.0), 1);
    Cells {
        whole: rect,
        name,
        channels,
        channel_lines,
        text,
        star: Some(star),
        round_trip: Some(round_trip),
        hide: Some(hide),
    }
}

impl Spaces {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let spaces: Vec<_> =
            Space::ALL.iter().copied().filter(|space| !shell.settings.hidden.contains(space)).collect();
        let margin = Margin { left: 8, right: 8, top: 6, bottom: 10 };
        let room = ui.available_size() - margin.sum();
        let gaps =
            spaces.windows(2).filter(|pair| pair[0].def().family != pair[1].def().family).count() as f32 * GAP + 4.0;
        let row_height = ((room.y - HEADER_HEIGHT - gaps) / Space::ALL.len() as f32).clamp(24.0, 34.0);
        let size = vec2(
            room.x.max(FIXED + CHANNELS_AT_LEAST + COPY_ICON),
            HEADER_HEIGHT + gaps + row_height * spaces.len() as f32,
        );
        let table = |ui: &mut Ui| {
            let area = ui.allocate_space(size + margin.sum() - vec2(0.5, 0.5)).1 - margin;
            header(ui, shell, area.with_max_y(area.top() + HEADER_HEIGHT));
            let (mut top, mut family) = (area.top() + HEADER_HEIGHT - GAP / 2.0, None);
            self.rows(ui, shell, &spaces, |ui, space| {
                if family.replace(space.def().family) != Some(space.def().family) {
                    ui.painter().hline(
                        area.x_range().shrink(6.0),
                        (top + GAP / 2.0).floor() + 0.5,
                        (1.0, theme::of(ui).divider),
                    );
                    top += GAP;
                }
                top += row_height;
                cells(Rect::from_x_y_ranges(area.x_range(), (top - row_height).round()..=top.round()))
            });
        };
        ScrollArea::both().id_salt("spaces").auto_shrink(false).show(ui, |ui| focus::kept_in_view(ui, table));
    }

    /// The starred spaces, each on two lines, for compact mode.
    pub fn show_starred(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let spaces: Vec<_> = shell.settings.starred.iter().copied().collect();
        if spaces.is_empty() {
            ui.add(
                egui::Label::new(egui::RichText::new("Star spaces in the full window to have them here.").weak())
                    .wrap(),
            );
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        self.rows(ui, shell, &spaces, |ui, space| {
            let channel_lines = space.channels().len().div_ceil(3);
            let (_, rect) =
                ui.allocate_space(vec2(ui.available_width(), STARRED_HEIGHT + LINE * (channel_lines - 1) as f32));
            let (head, channels) = rect.shrink2(vec2(0.0, 2.0)).split_top_bottom_at_y(rect.top() + 2.0 + LINE);
            let (name, text) = head.split_left_right_at_x(head.left() + NAME);
            let (whole, channels) = (rect.expand2(vec2(7.0, 0.0)), channels.with_max_x(channels.right() + 8.0));
            Cells { whole, name, channels, channel_lines, text, star: None, round_trip: None, hide: None }
        });
    }

    fn rows(
        &mut self,
        ui: &mut Ui,
        shell: &mut Shell,
        spaces: &[Space],
        mut lay_out: impl FnMut(&mut Ui, Space) -> Cells,
    ) {
        let active = self.change_row(ui, spaces);
        let highlight = ui.painter().add(egui::Shape::Noop);
        let mut underlay = Underlay::new(ui);
        for &space in spaces {
            let cells = lay_out(ui, space);
            let is_hovered = ui.rect_contains_pointer(cells.whole) && ui.dragged_id().is_none();
            if is_hovered {
                ui.painter().set(highlight, egui::Shape::rect_filled(cells.whole, 5, theme::of(ui).highlight));
                if ui.input(|input| input.pointer.any_pressed()) {
                    self.active = Some(space);
                }
            }
            let is_active = Some(space) == self.active || Some(space) == active;
            if is_active || ui.is_rect_visible(cells.whole) {
                Row { space, cells, is_active, is_hovered }.show(ui, shell, &mut underlay);
            }
        }
        underlay.finish(ui);
    }

    /// Up and Down carry the focus to the same column of the next row. Returns the row that is now active.
    fn change_row(&mut self, ui: &Ui, spaces: &[Space]) -> Option<Space> {
        let index = spaces.iter().position(|&space| Some(space) == self.active).unwrap_or(0);
        self.active = spaces.get(index).copied();
        if let Some(stop) = row::focused_stop(ui, self.active?) {
            let count = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)) as isize;
            let [down, up] = [Key::ArrowDown, Key::ArrowUp].map(count);
            if down + up > 0 {
                let space = spaces[index.saturating_add_signed(down - up).min(spaces.len() - 1)];
                self.active = Some(space);
                ui.memory_mut(|memory| {
                    memory.move_focus(FocusDirection::None);
                    memory.request_focus(stop.id(space));
                });
            }
        }
        self.active
    }
}

fn header(ui: &mut Ui, shell: &mut Shell, rect: Rect) {
    let (cells, weak) = (cells(rect), theme::of(ui).weak_text);
    let text = if cells.text.width() > COPY_ICON { "Click to copy" } else { "" };
    for (cell, title) in
        [(Some(cells.channels), "Channels"), (Some(cells.text), text), (cells.round_trip, "Round trip")]
    {
        cell.map(|cell| widgets::paint_line(ui, cell, title, theme::small(), weak));
    }
    let hidden = &mut shell.settings.hidden;
    let title = if hidden.is_empty() { "Space".to_owned() } else { format!("{} hidden", hidden.len()) };
    let placed = widgets::paint_line(ui, cells.name, title, theme::small(), weak);
    widgets::paint_icon(
        ui,
        Rect::from_center_size(pos2(placed.right() + 10.0, placed.center().y), vec2(14.0, 14.0)),
        Icon::ChevronDown,
        weak,
    );
    let button =
        ui.interact(placed.with_max_x(placed.right() + 18.0).expand(3.0), egui::Id::unique("rows"), Sense::click());
    button.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, "Rows to show"));
    widgets::menu(&button.on_hover_text("Choose the rows to show"), |ui| {
        if let Some(space) = widgets::space_checks(ui, |_| true, |space| !hidden.contains(&space))
            && !hidden.remove(&space)
        {
            hidden.insert(space);
        }
        ui.separator();
        if widgets::menu_item(ui, "Show all", "", None).clicked() {
            hidden.clear();
        }
    });
}
