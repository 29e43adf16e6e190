//! A group's heading: its name, what it is, and its menu.

use super::actions::focus_id;
use super::copy::Scope;
use super::rows::Rows;
use super::selection::Selection;
use super::{Named, PaletteTab};
use crate::state::{Entry, PaletteEdit, SavedGroup};
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::pointer::{self, Click};
use crate::ui::widgets::{self, Icon};
use egui::{Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

const NAME_FIELD_WIDTH: f32 = 200.0;

impl PaletteTab {
    pub(super) fn header(&mut self, ui: &mut Ui, shell: &mut Shell, rows: &Rows, section: usize, rect: Rect) {
        let Some(group) = &rows.sections[section].group else { return };
        let (id, line) = (focus_id(Named::Group(group.id)), rect.with_max_y(rect.bottom() - theme::GAP_SMALL));
        let (words, buttons) = line.split_left_right_at_x(line.right() - 2.0 * theme::CONTROL_HEIGHT);
        if self.is_renaming(Named::Group(group.id)) {
            let field = words.with_max_x(words.left() + NAME_FIELD_WIDTH.min(words.width())).expand2(vec2(0.0, 1.0));
            self.name_field(ui, shell, field, &group.name);
        } else {
            self.name(ui, shell, rows, section, words);
        }

        let (controls, more) = buttons.split_left_right_at_fraction(0.5);
        if group.scale.is_some() {
            let is_open = self.open_scale == Some(group.id);
            let (icon, verb) = if is_open { (Icon::ChevronUp, "Hide") } else { (Icon::SlidersHorizontal, "Show") };
            let name = format!("{verb} the controls of {}", group.name);
            if widgets::icon_at(ui, controls, id.with("controls"), Sense::click(), icon, &name).clicked() {
                self.open_scale = (!is_open).then_some(group.id);
                ui.request_repaint();
            }
        }
        let more = widgets::icon_at(
            ui,
            more,
            id.with("more"),
            Sense::click(),
            Icon::Ellipsis,
            &format!("More for {}", group.name),
        );
        widgets::menu(&more, |ui| self.group_menu(ui, shell, rows, section));
    }

    fn name(&mut self, ui: &Ui, shell: &mut Shell, rows: &Rows, section: usize, rect: Rect) {
        let (Some(group), tokens) = (&rows.sections[section].group, theme::of(ui)) else { return };
        let (outline, is_selected) = (ui.painter().add(egui::Shape::Noop), self.selection.group == Some(group.id));
        let name = if group.name.is_empty() { "Unnamed" } else { &group.name };
        let placed = widgets::paint_line(ui, rect, name, theme::title(), tokens.text);
        let button = Rect::from_x_y_ranges(placed.x_range().expand(theme::GAP_SMALL), rect.y_range());
        if is_selected {
            let edge = Stroke::new(1.0, tokens.text);
            ui.painter().set(
                outline,
                egui::epaint::RectShape::new(button, theme::RADIUS_SMALL, tokens.control, edge, StrokeKind::Inside),
            );
        }
        let rest = rect.with_min_x(button.right() + theme::RADIUS);
        widgets::paint_line(ui, rest, self.summary(rows, section, group), theme::small(), tokens.weak_text);

        let response = ui.interact(button, focus_id(Named::Group(group.id)), Sense::click());
        response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_selected, format!("Group {name}")));
        match pointer::click(&response) {
            Some(Click::Single) => {
                self.selection = Selection::of_group(group.id);
                self.open_scale = group.scale.as_ref().map(|_| group.id).or(self.open_scale);
                ui.request_repaint();
            }
            Some(Click::Double) => {
                // The first click selected it only in passing, which would narrow the next copy to this group.
                self.selection = Selection::default();
                self.rename(shell, Named::Group(group.id));
            }
            Some(Click::Stray) | None => {}
        }
        widgets::context_menu(&response, |ui| self.group_menu(ui, shell, rows, section));
    }

    fn summary(&self, rows: &Rows, section: usize, group: &SavedGroup) -> String {
        let swatches = &rows.sections[section].swatches;
        let is_selected = |swatch: &&Entry<_>| self.selection.swatches.contains(&swatch.id);
        let selected = if self.selection.swatches.len() > 1 { swatches.iter().filter(is_selected).count() } else { 0 };
        match &group.scale {
            _ if selected > 0 => format!("{selected} selected"),
            Some(scale) if swatches.iter().all(|swatch| swatch.color != scale.seed) => {
                format!("scale from {}, which is none of its steps", scale.seed.hex())
            }
            Some(scale) => format!("scale from {}", scale.seed.hex()),
            None => String::new(),
        }
    }

    fn group_menu(&mut self, ui: &mut Ui, shell: &mut Shell, rows: &Rows, section: usize) {
        let Some(group) = &rows.sections[section].group else { return };
        widgets::set_menu_width(ui, super::copy::MENU_WIDTH);
        if widgets::menu_item(ui, "Rename", "F2", None).clicked() {
            self.rename(shell, Named::Group(group.id));
        }
        if widgets::menu_item(ui, "Select its swatches", "", None).clicked() {
            self.selection = Selection::of_swatches(rows.sections[section].swatches.iter().map(|swatch| swatch.id));
        }
        if group.scale.is_some() && widgets::menu_item(ui, "Reset edited and deleted steps", "", None).clicked() {
            shell.edit_palette(PaletteEdit::ResetSteps(group.id));
        }
        let group_at = |section: usize| rows.sections.get(section).and_then(|_| rows.group_id(section));
        if let Some(above) = section.checked_sub(1).and_then(group_at)
            && widgets::menu_item(ui, "Move up", "", None).clicked()
        {
            shell.edit_palette(PaletteEdit::MoveGroup(group.id, Some(above)));
        }
        if group_at(section + 1).is_some() && widgets::menu_item(ui, "Move down", "", None).clicked() {
            shell.edit_palette(PaletteEdit::MoveGroup(group.id, group_at(section + 2)));
        }
        if widgets::menu_item(ui, "Delete the group", "Delete", None).clicked() {
            self.delete_group(shell, group.id);
        }
        ui.separator();
        widgets::caption(ui, "  Copy the group as");
        self.copy_items(ui, shell, Scope::Group(group.id));
    }
}
