//! The Spaces tab: a row for each space.

mod cells;
mod round_trip;
mod row;

use super::shell::Shell;
use super::widgets::{self, Icon, Underlay};
use super::{layout, theme};
use crate::color::space::Family;
use crate::color::{Color, Space};
use crate::notation::write;
use crate::state::{Settings, SpaceFilter};
use cells::Form;
use egui::{FocusDirection, Frame, Key, Margin, Modifiers, Panel, Rect, Ui};
use round_trip::RoundTrip;
use row::Row;
use std::collections::BTreeMap;

/// Between two families of spaces.
const FAMILY_GAP: f32 = 7.0;
const TABLE_MARGIN: Margin = Margin { left: 10, right: 8, top: 0, bottom: 8 };
const FILTERS: [(SpaceFilter, &str); 6] = [
    (SpaceFilter::All, "All"),
    (SpaceFilter::Starred, "Starred"),
    (SpaceFilter::Css, "CSS"),
    (SpaceFilter::Hue, "Hue"),
    (SpaceFilter::Perceptual, "Perceptual"),
    (SpaceFilter::Science, "Science and video"),
];

#[derive(Default)]
pub struct Spaces {
    /// The one row that Tab visits.
    active: Option<Space>,
    /// The latest round trip of each row.
    round_trips: BTreeMap<Space, RoundTrip>,
}

/// A space with a color's text in it.
pub struct Line {
    space: Space,
    text: String,
    round_trip: RoundTrip,
}

impl Line {
    fn new(color: Color, space: Space) -> Self {
        let text = write::text(color, space);
        Self { space, round_trip: RoundTrip::of(color, space, &text), text }
    }
}

fn is_shown(settings: &Settings, space: Space) -> bool {
    let family = space.def().family;
    let is_perceptual = matches!(family, Family::Ok | Family::Cie | Family::Appearance);
    let passes = match settings.space_filter {
        SpaceFilter::All => true,
        SpaceFilter::Starred => settings.starred.contains(&space),
        SpaceFilter::Css => space.is_css(),
        SpaceFilter::Hue => family == Family::Hue,
        SpaceFilter::Perceptual => is_perceptual,
        SpaceFilter::Science => match family {
            Family::Rgb => !space.is_css() || matches!(space, Space::SrgbLinear | Space::Rec2020),
            Family::Hue | Family::Print => false,
            _ => !is_perceptual,
        },
    };
    passes && !settings.hidden.contains(&space)
}

impl Spaces {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let mut spaces: Vec<_> = Space::ALL.iter().copied().filter(|&space| is_shown(&shell.settings, space)).collect();
        spaces.sort_by_key(|space| space.def().family as u8);
        // During a drag only the rows in view are worked out, and the summary catches up with the others at its end.
        if ui.dragged_id().is_none() {
            self.round_trips =
                spaces.iter().map(|&space| (space, Line::new(shell.color(), space).round_trip)).collect();
        }
        let bar = Panel::top("spaces bar").show_separator_line(false).resizable(false);
        bar.frame(Frame::new().inner_margin(Margin { bottom: 6, ..widgets::PAGE }))
            .show(ui, |ui| widgets::toolbar(ui, |ui| toolbar(ui, shell, &self.round_trips)));

        let room = ui.available_size() - TABLE_MARGIN.sum();
        let is_new_family = |pair: &[Space]| pair[0].def().family != pair[1].def().family;
        let gaps = FAMILY_GAP * spaces.windows(2).filter(|pair| is_new_family(pair)).count() as f32;
        let line = ((room.y - gaps) / spaces.len() as f32).clamp(26.0, layout::grown(ui, 34.0)).floor();
        widgets::scrolled(ui, "spaces", TABLE_MARGIN, |ui| {
            if spaces.is_empty() {
                widgets::paragraph(ui, "No space is shown. Choose another filter, or star or show some rows.");
            }
            self.rows(ui, shell, &spaces, Form::of_table(room.x), line);
        });
    }

    /// The starred spaces, for compact mode.
    pub fn show_starred(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let spaces: Vec<_> = shell.settings.starred.iter().copied().collect();
        if spaces.is_empty() {
            widgets::paragraph(ui, "Star spaces in the full window to have them here.");
        }
        self.rows(ui, shell, &spaces, Form::Compact, theme::LINE_HEIGHT);
    }

    fn rows(&mut self, ui: &mut Ui, shell: &mut Shell, spaces: &[Space], usual_form: Form, line_height: f32) {
        let active = self.change_row(ui, spaces);
        let highlights = ui.painter().add(egui::Shape::Noop);
        let (mut underlay, mut fills) = (Underlay::new(ui), Vec::new());
        underlay.reserve(3 * spaces.len(), 30 * spaces.len());
        let (area, tokens) = (ui.available_rect_before_wrap(), theme::of(ui));
        let (mut top, mut family) = (area.top(), None);
        // A row's slider may change the color, but all rows of a frame show the same one.
        let color = shell.color();
        for &space in spaces {
            let is_new_family = family.replace(space.def().family).is_some_and(|last| last != space.def().family);
            if is_new_family && usual_form != Form::Compact {
                ui.painter().hline(area.x_range(), (top + FAMILY_GAP / 2.0).floor() + 0.5, (1.0, tokens.divider));
                top += FAMILY_GAP;
            }
            let is_expanded = usual_form != Form::Compact && shell.settings.expanded.contains(&space);
            let form = if is_expanded { Form::Expanded } else { usual_form };
            let height = form.height(ui, space, area.width(), line_height);
            let whole = Rect::from_x_y_ranges(area.x_range(), top..=top + height);
            top += height;

            let is_hovered = ui.rect_contains_pointer(whole) && ui.dragged_id().is_none();
            if is_expanded || (is_hovered && form != Form::Compact) {
                let fill = if is_expanded { tokens.panel } else { tokens.highlight };
                fills.push(egui::Shape::rect_filled(whole, theme::RADIUS, fill));
            }
            if is_hovered && ui.input(|input| input.pointer.any_pressed()) {
                self.active = Some(space);
            }
            let is_active = Some(space) == self.active || Some(space) == active;
            if is_active || ui.is_rect_visible(whole) {
                let (line, cells) = (Line::new(color, space), form.cells(space, whole, line_height));
                Row { line: &line, form, cells, is_active, is_hovered }.show(ui, shell, &mut underlay);
                self.round_trips.insert(space, line.round_trip);
            }
        }
        ui.painter().set(highlights, fills);
        underlay.finish(ui);
        ui.advance_cursor_after_rect(area.with_max_y(top));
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

fn toolbar(ui: &mut Ui, shell: &mut Shell, round_trips: &BTreeMap<Space, RoundTrip>) {
    widgets::segments(ui, &mut shell.settings.space_filter, &FILTERS);
    let hidden = &mut shell.settings.hidden;
    let icon = if hidden.is_empty() { Icon::Eye } else { Icon::EyeOff };
    widgets::menu(&widgets::icon_button(ui, icon, "Rows to show"), |ui| {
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
    round_trip::summary(ui, round_trips.values());
}
