//! The scrolling list of groups. Only what is in view is drawn.

use super::actions::Destination;
use super::rows::{Measures, Rows};
use super::{Named, PaletteTab, scale_panel};
use crate::state::Place;
use crate::ui::commands::Command;
use crate::ui::shell::Shell;
use crate::ui::widgets::{self, Icon};
use crate::ui::{layout, swatch, theme};
use egui::{DragAndDrop, Id, Margin, Rect, Sense, Stroke, StrokeKind, Ui, Vec2};
use std::rc::Rc;

const TILE_HEIGHT: f32 = 56.0;

impl PaletteTab {
    /// `footer` comes after the groups and scrolls with them.
    pub(super) fn grid(&mut self, ui: &mut Ui, shell: &mut Shell, footer: impl FnOnce(&mut Ui, &mut Shell)) {
        widgets::scrolled(ui, "groups", Margin { top: 4, ..widgets::PAGE }, |ui| {
            let rows = self.rows(ui, shell);
            let (_, area) = widgets::line(ui, rows.height() - theme::GAP);
            // A click beside the tiles selects nothing.
            if ui.interact(area, Id::unique("beside the tiles"), Sense::CLICK).clicked() {
                self.clear_selection();
            }
            self.sections(ui, shell, &rows, area.min.to_vec2());
            self.take_drop(ui, shell, &rows, area);
            self.selection_keys(ui, shell, &rows);
            ui.advance_cursor_after_rect(area);
            widgets::toolbar(ui, |ui| {
                if ui.button("+ Scale from this color").accessible_name("Add a scale from this color").clicked() {
                    self.add_group(shell, Some(shell.color()));
                }
                if ui.button("+ Group").accessible_name("Add a group").clicked() {
                    self.add_group(shell, None);
                }
            });
            footer(ui, shell);
        });
    }

    fn rows(&mut self, ui: &Ui, shell: &Shell) -> Rc<Rows> {
        let width = ui.available_width();
        let panel = self.open_scale.map(|group| (group, scale_panel::height(ui, width)));
        let measures = Measures { width, tile_height: layout::grown(ui, TILE_HEIGHT), panel };
        if let Some(rows) = self.rows.as_ref().filter(|rows| rows.is_for(shell.palette(), measures)) {
            return rows.clone();
        }
        let rows = Rc::new(Rows::new(shell.palette(), measures));
        self.selection.prune(&rows);
        self.renaming = self.renaming.filter(|renaming| rect_of(&rows, renaming.target).is_some());
        self.rows.insert(rows).clone()
    }

    fn sections(&mut self, ui: &mut Ui, shell: &mut Shell, rows: &Rows, origin: Vec2) {
        if let Some(rect) =
            self.reveal.take().filter(|&target| target != Named::Palette).and_then(|target| rect_of(rows, target))
        {
            ui.scroll_to_rect(rect.translate(origin).expand(theme::GAP), None);
        }
        let view = ui.clip_rect().translate(-origin).y_range();
        // What has the focus is drawn even when it is out of view, or it would lose it.
        let cursor = self.selection.cursor.and_then(|id| rows.position(id));
        let group = self.selection.group.and_then(|id| rows.section_of(id));
        let mut sections: Vec<_> = rows.sections_in(view).chain(cursor.map(|at| at.0)).chain(group).collect();
        sections.sort_unstable();
        sections.dedup();
        let mut stop = cursor;
        for section in sections {
            self.header(ui, shell, rows, section, rows.header(section).translate(origin));
            let tiles = rows.tiles_in(section, view);
            let unseen = cursor.filter(|at| at.0 == section && !tiles.contains(&at.1));
            for at in tiles.map(|index| (section, index)).chain(unseen) {
                let is_tab_stop = *stop.get_or_insert(at) == at;
                self.tile(ui, shell, rows, at, rows.tile(at).translate(origin), is_tab_stop);
            }
            if rows.has_add_tile(section) {
                let rect = rows.tile((section, rows.sections[section].swatches.len())).translate(origin);
                self.add_tile(ui, shell, rows, section, rect);
            }
            if let Some((rect, group)) = rows.panel(section).zip(rows.sections[section].group.as_ref()) {
                let steps: Vec<_> = rows.sections[section].swatches.iter().map(|swatch| swatch.color).collect();
                self.scale_panel.show(ui, shell, rect.translate(origin), group, &steps);
            }
        }
        self.tile_name_field(ui, shell, rows, origin);
    }

    fn add_tile(&mut self, ui: &Ui, shell: &mut Shell, rows: &Rows, section: usize, rect: Rect) {
        let (tokens, group) = (theme::of(ui), &rows.sections[section].group);
        ui.painter().rect_stroke(
            rect,
            theme::RADIUS,
            Stroke::new(1.0, tokens.selected.lerp_to_gamma(tokens.outline, 0.5)),
            StrokeKind::Inside,
        );
        let name = group
            .as_ref()
            .map_or("Add the current color".to_owned(), |group| format!("Add the current color to {}", group.name));
        let place = Place { group: rows.group_id(section), before: None };
        if widgets::icon_at(ui, rect.shrink(1.0), Id::unique(("add", place.group)), Sense::click(), Icon::Plus, &name)
            .clicked()
        {
            self.add_color(shell, shell.color(), place);
        }
        if group.is_none() && rows.sections[section].swatches.is_empty() {
            let file = if shell.abilities.takes_dropped_files { "drop" } else { "import" };
            let keys = Command::AddToPalette.keys(ui);
            let words = format!("Add the current color with {keys}, paste a list of colors, or {file} a palette file.");
            let room = rect.with_min_x(rect.right() + theme::GAP_LARGE).with_max_x(ui.max_rect().right());
            let galley = ui.painter().layout(words, theme::body(), tokens.weak_text, room.width());
            ui.painter().galley(room.left_center() - egui::vec2(0.0, galley.size().y / 2.0), galley, tokens.weak_text);
        }
    }

    /// Shows where a dragged color would land. Swatches of this palette move there, or are copied with Ctrl or Alt.
    fn take_drop(&mut self, ui: &Ui, shell: &mut Shell, rows: &Rows, area: Rect) {
        if !DragAndDrop::has_any_payload(ui) {
            self.dragged = None;
        }
        let reach = area.expand(theme::GAP_LARGE).with_max_y(ui.clip_rect().bottom());
        let Some(at) = ui.pointer_latest_pos().filter(|_| swatch::is_dragged_over(ui, reach)) else { return };
        let (position, line) = rows.gap_at(at - area.min.to_vec2());
        if rows.panel(position.0).is_some_and(|panel| panel.translate(area.min.to_vec2()).contains(at)) {
            return;
        }
        ui.painter().rect_filled(line.translate(area.min.to_vec2()).expand2(Vec2::Y * 2.0), 1.0, theme::of(ui).text);
        ui.scroll_to_rect(Rect::from_center_size(at, Vec2::splat(theme::CONTROL_HEIGHT)), None);
        let (Some(color), place) = (swatch::released_over(ui, reach), rows.place(position)) else { return };
        match self.dragged.take().zip(rows.palette.as_ref()) {
            Some((ids, palette)) => {
                let is_copy = ui.input(|input| input.modifiers.command || input.modifiers.alt);
                self.transfer(shell, ids, Destination { palette: palette.id, place, is_copy });
            }
            None => self.add_color(shell, color, place),
        }
    }
}

fn rect_of(rows: &Rows, target: Named) -> Option<Rect> {
    match target {
        Named::Palette => rows.palette.as_ref().map(|_| Rect::NOTHING),
        Named::Group(id) => {
            let section = rows.section_of(id)?;
            Some(rows.header(section).union(rows.tile((section, 0))))
        }
        Named::Swatch(id) => Some(rows.tile(rows.position(id)?)),
    }
}
