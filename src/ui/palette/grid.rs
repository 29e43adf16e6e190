//! The swatches of the open palette. Only the rows in view are laid out, so its size costs nothing.

use super::shelf;
use crate::color::Color;
use crate::state::{Edit, Kept};
use crate::swatches::Swatch;
use crate::ui::commands::Command;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::{self, Icon};
use egui::{
    Id, Key, Modifiers, Pos2, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, TextEdit, Ui, Vec2, WidgetInfo, vec2,
};

const CELL: Vec2 = vec2(100.0, 98.0);
const GAP: f32 = 10.0;
const CHIP_HEIGHT: f32 = 52.0;

#[derive(Default)]
pub struct Grid {
    selected: usize,
    /// Whether to bring the selected swatch into view.
    follows: bool,
    renames: bool,
    dragged: Option<usize>,
    /// The open palette and its length a frame ago, to notice additions.
    seen: Option<(crate::state::Id, usize)>,
}

/// Where the cells are.
struct Layout {
    origin: Pos2,
    columns: usize,
    pitch: Vec2,
}

impl Layout {
    fn cell(&self, index: usize) -> Rect {
        let corner = self.origin + self.pitch * vec2((index % self.columns) as f32, (index / self.columns) as f32);
        Rect::from_min_size(corner, self.pitch - Vec2::splat(GAP))
    }

    fn index_at(&self, position: Pos2) -> usize {
        let cell = (position - self.origin + Vec2::splat(GAP / 2.0)) / self.pitch;
        cell.y as usize * self.columns + (cell.x as usize).min(self.columns - 1)
    }
}

fn swatch_id(index: usize) -> Id {
    Id::unique(("swatch", index))
}

/// Hex where that is the whole truth, and otherwise the color in its own space.
fn text_of(color: Color) -> String {
    if color == Color::from_rgba8(color.to_rgba8()) { color.hex().to_string() } else { color.to_string() }
}

impl Grid {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let palette = shelf::active(shell);
        let swatches = palette.as_ref().map_or(&[][..], |palette| &palette.swatches);
        let now = palette.as_ref().map(|palette| (palette.id, swatches.len()));
        match (std::mem::replace(&mut self.seen, now), now) {
            (Some((old, _)), Some((new, _))) if old != new => (self.selected, self.follows) = (0, true),
            (Some((_, before)), Some((_, count))) if count > before => {
                (self.selected, self.follows) = (count - 1, true)
            }
            _ => {}
        }
        self.selected = self.selected.min(swatches.len().saturating_sub(1));

        ScrollArea::vertical().id_salt("swatches").auto_shrink(false).show_viewport(ui, |ui, view| {
            let width = ui.available_width() - widgets::PAGE.sum().x + GAP;
            let columns = ((width / CELL.x) as usize).max(1);
            let layout = Layout {
                origin: ui.cursor().min + vec2(22.0, 6.0),
                columns,
                pitch: vec2(width / columns as f32, CELL.y),
            };
            ui.allocate_space(vec2(ui.available_width(), (swatches.len() + 1).div_ceil(columns) as f32 * CELL.y + 6.0));
            let first = ((view.top() - 6.0) / CELL.y) as usize * columns;
            let last = (((view.bottom() / CELL.y) as usize + 1) * columns).min(swatches.len());
            let selected =
                Some(self.selected).filter(|&index| index < swatches.len() && !(first..last).contains(&index));
            for index in (first..last).chain(selected) {
                self.swatch(ui, shell, &layout, swatches, index);
            }
            add_tile(ui, shell, layout.cell(swatches.len()), swatches.is_empty());
            self.drag(ui, shell, &layout, swatches);
            if std::mem::take(&mut self.follows) {
                ui.scroll_to_rect(layout.cell(self.selected).expand(6.0), None);
            }
        });
    }

    fn swatch(&mut self, ui: &Ui, shell: &mut Shell, layout: &Layout, swatches: &[Kept<Swatch>], index: usize) {
        let (tokens, cell, swatch, is_selected) =
            (theme::of(ui), layout.cell(index), &swatches[index], index == self.selected);
        // One stop for Tab; arrows move within.
        let response = ui.interact(
            cell,
            swatch_id(index),
            if is_selected { Sense::click_and_drag() } else { Sense::CLICK | Sense::DRAG },
        );
        let hex = swatch.color.hex().to_string();
        response.widget_info(|| {
            WidgetInfo::selected(Role::Button, true, is_selected, format!("Swatch {} {hex}", swatch.name))
        });
        if is_selected || response.hovered() {
            let edge = Stroke::new(1.0, if is_selected { tokens.outline } else { tokens.highlight });
            ui.painter().rect(cell.expand(3.0), 8, tokens.highlight, edge, StrokeKind::Inside);
        }
        let (chip, words) = cell.split_top_bottom_at_y(cell.top() + CHIP_HEIGHT);
        widgets::paint_swatch(ui, ui.painter(), chip, 6.0, swatch.color);
        let (upper, lower) = words.shrink2(vec2(2.0, 2.0)).split_top_bottom_at_fraction(0.55);
        if !swatch.name.is_empty() {
            widgets::paint_line(ui, upper, swatch.name.replace(['\n', '\r'], " "), theme::body(), tokens.text);
        }
        let line = if swatch.name.is_empty() { upper } else { lower };
        widgets::paint_line(ui, line, hex, theme::numbers(), tokens.weak_text);
        if !swatch.color.in_srgb() {
            widgets::paint_icon(ui, line.with_min_x(line.right() - 14.0), Icon::TriangleAlert, tokens.weak_text);
        }

        if response.clicked() || response.drag_started() {
            self.selected = index;
            focus::give_next_frame(ui, response.id);
        }
        if response.clicked() {
            shell.editor.step(Edit::Replace(swatch.color));
        }
        if response.drag_started() {
            self.dragged = Some(index);
        }
        self.renames |= response.double_clicked();
        if is_selected {
            self.keys(&response, shell, layout.columns, swatches.len());
        }
    }

    fn keys(&mut self, response: &egui::Response, shell: &mut Shell, columns: usize, count: usize) {
        let (index, columns) = (self.selected, columns as isize);
        let offset = |by: isize| index.saturating_add_signed(by).min(count - 1);
        let moves = [(Key::ArrowLeft, -1), (Key::ArrowRight, 1), (Key::ArrowUp, -columns), (Key::ArrowDown, columns)];
        if let Some((_, by)) = moves.into_iter().find(|&(key, _)| focus::took_key(response, Modifiers::ALT, key)) {
            self.reorder(shell, index, offset(by));
        }
        let step = focus::arrows(response, Arrows::All, 1.0);
        if step != Vec2::ZERO {
            self.selected = offset(step.x as isize - step.y as isize * columns);
        }
        for (key, end) in [(Key::Home, 0), (Key::End, count - 1)] {
            if focus::took_key(response, Modifiers::NONE, key) {
                self.selected = end;
            }
        }
        if [Key::Delete, Key::Backspace].into_iter().any(|key| focus::took_key(response, Modifiers::NONE, key)) {
            shelf::active_mut(shell).swatches.remove(index);
            self.selected = index.min(count.saturating_sub(2));
        }
        self.renames |= focus::took_key(response, Modifiers::NONE, Key::F2);
        if self.selected != index {
            self.follows = true;
            focus::give_next_frame(&response.ctx, swatch_id(self.selected));
        }
    }

    fn reorder(&mut self, shell: &mut Shell, from: usize, to: usize) {
        let swatches = &mut shelf::active_mut(shell).swatches;
        let swatch = swatches.remove(from);
        swatches.insert(to, swatch);
        self.selected = to;
    }

    /// Shows where a dragged swatch would land, and moves it there on release.
    fn drag(&mut self, ui: &Ui, shell: &mut Shell, layout: &Layout, swatches: &[Kept<Swatch>]) {
        let (position, is_down, is_released) = ui.input(|input| {
            (input.pointer.interact_pos(), input.pointer.primary_down(), input.pointer.primary_released())
        });
        self.dragged.take_if(|from| {
            *from >= swatches.len() || !(is_down || is_released) || ui.input(|input| input.key_pressed(Key::Escape))
        });
        let (Some(from), Some(position)) = (self.dragged, position) else { return };
        let to = layout.index_at(position).min(swatches.len() - 1);
        if is_released {
            self.dragged = None;
            self.reorder(shell, from, to);
            return focus::give_next_frame(ui, swatch_id(to));
        }
        let cell = layout.cell(to);
        ui.painter().vline(
            if to > from { cell.right() + GAP / 2.0 } else { cell.left() - GAP / 2.0 },
            cell.y_range(),
            (2.0, theme::of(ui).text),
        );
        widgets::paint_swatch(
            ui,
            ui.painter(),
            Rect::from_center_size(position, vec2(44.0, 30.0)),
            6.0,
            swatches[from].color,
        );
        ui.scroll_to_rect(Rect::from_center_size(ui.clip_rect().clamp(position), Vec2::splat(24.0)), None);
    }

    /// The selected swatch's name and color.
    pub fn inspector(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let index = self.selected;
        let Some(swatch) = shelf::active(shell).and_then(|palette| palette.swatches.get(index).cloned()) else {
            return;
        };
        let (id, mut name) = (Id::unique("swatch name"), swatch.name.clone());
        // A double click would count as a click outside the field, so the field waits for the next frame.
        if !ui.input(|input| input.pointer.any_click()) && std::mem::take(&mut self.renames) {
            widgets::start_typing(ui, id, &name);
        }
        let field = widgets::field(
            ui,
            "Swatch name",
            (0.4 * ui.available_width()).min(220.0),
            TextEdit::singleline(&mut name).id(id).hint_text("Name this swatch"),
        );
        if field.changed() {
            shell.mark_typing();
            shelf::active_mut(shell).swatches[index].edit().name = name;
        }
        if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Escape)) {
            focus::give_next_frame(ui, swatch_id(index));
        }
        let text = text_of(swatch.color);
        let (_, room) = ui.allocate_space(vec2((ui.available_width() - 3.0 * 36.0).max(0.0), theme::CONTROL_HEIGHT));
        widgets::paint_line(ui, room.shrink(4.0), &text, egui::FontId::monospace(12.0), theme::of(ui).weak_text);
        if widgets::icon_button(ui, Icon::Copy, "Copy swatch").clicked() {
            shell.copy(shell.settings.format.write(swatch.color));
        }
        if widgets::icon_button(ui, Icon::PaintBucket, "Replace swatch with the current color").clicked() {
            shelf::active_mut(shell).swatches[index].edit().color = shell.color();
        }
        if widgets::icon_button(ui, Icon::Trash2, "Delete swatch").clicked() {
            shelf::active_mut(shell).swatches.remove(index);
        }
    }
}

fn add_tile(ui: &Ui, shell: &mut Shell, cell: Rect, is_alone: bool) {
    let (tokens, chip) = (theme::of(ui), cell.with_max_y(cell.top() + CHIP_HEIGHT));
    ui.painter().rect_stroke(chip, 6, Stroke::new(1.0, tokens.outline), StrokeKind::Inside);
    if widgets::icon_at(
        ui,
        chip.shrink(1.0),
        Id::unique("add swatch"),
        Sense::click(),
        Icon::Plus,
        "Add the current color",
    )
    .clicked()
    {
        shell.commands.push(Command::AddToPalette);
    }
    let line = Rect::from_min_size(chip.left_bottom() + vec2(2.0, 2.0), vec2(cell.width(), 18.0));
    widgets::paint_line(ui, line, Command::AddToPalette.keys(ui), theme::small(), tokens.weak_text);
    if is_alone {
        let words = "Add the current color, paste a list of colors, or drop a palette file here.";
        let galley = ui.painter().layout(
            words.to_owned(),
            theme::body(),
            tokens.weak_text,
            ui.max_rect().right() - cell.right() - 38.0,
        );
        ui.painter().galley(chip.right_center() + vec2(16.0, -galley.size().y / 2.0), galley, tokens.weak_text);
    }
}
