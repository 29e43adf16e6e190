//! Choosing and managing palettes, and acting on the selection.

use super::actions::{Destination, focus_id, tell_deleted};
use super::{Named, PaletteTab};
use crate::desktop::FileDialogRequest;
use crate::state::{Entry, LibraryEdit, PaletteEdit, Place, SavedPalette};
use crate::swatches::{self, Order};
use crate::ui::file_dialog::Purpose;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, Icon};
use egui::{Align2, Rect, Role, Sense, Ui, WidgetInfo, vec2};

const NAME_WIDTH: f32 = 190.0;
const LIST_WIDTH: f32 = 320.0;
/// How many of a palette's colors its line in the list shows, evenly spread.
const PREVIEWED: usize = 12;

impl PaletteTab {
    pub(super) fn toolbar(&mut self, ui: &mut Ui, shell: &mut Shell) {
        self.chooser(ui, shell);
        if ui.button("New").accessible_name("New palette").clicked() {
            let name = format!("Palette {}", shell.editor.library().palettes.len() + 1);
            self.add_palette(shell, Entry::new(SavedPalette::named(name)));
        }
        let has_selection = !self.selection.swatches.is_empty();
        let selection = ui.add_enabled(has_selection, |ui: &mut Ui| widgets::dropdown(ui, "Selection", None));
        widgets::menu(&selection, |ui| self.selection_menu(ui, shell));
        widgets::trailing(ui, |ui| {
            if ui.button("Import…").clicked() {
                let filters = vec![("Palettes", swatches::readable_endings()), ("All files", vec!["*"])];
                shell.ask_for_file(
                    Purpose::ImportPalette,
                    FileDialogRequest { title: "Import a palette", filters, save_as: None },
                );
            }
            ui.add_enabled_ui(shell.palette().is_some_and(|palette| !palette.swatches.is_empty()), |ui| {
                self.export_menu(ui, shell);
                self.copy_menu(ui, shell);
            });
        });
    }

    /// The open palette's name, which opens the list of palettes.
    fn chooser(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let (_, rect) = ui.allocate_space(vec2(NAME_WIDTH, theme::CONTROL_HEIGHT));
        let (tokens, open) = (theme::of(ui), shell.palette().cloned());
        if let Some(open) = open.as_ref().filter(|_| self.is_renaming(Named::Palette)) {
            return self.name_field(ui, shell, rect, &open.name);
        }
        let name = open.as_ref().map_or("No palette yet", |open| shown_name(open));
        let button =
            ui.interact(rect, focus_id(Named::Palette), if open.is_some() { Sense::click() } else { Sense::hover() });
        button.widget_info(|| WidgetInfo::labeled(Role::Button, open.is_some(), format!("Palette: {name}")));
        ui.painter().rect_filled(rect, theme::RADIUS, if button.hovered() { tokens.hovered } else { tokens.control });
        let (words, chevron) = rect.split_left_right_at_x(rect.right() - theme::CONTROL_HEIGHT);
        let ink = if open.is_some() { tokens.text } else { tokens.weak_text };
        widgets::paint_line(ui, words.with_min_x(words.left() + 12.0), name, theme::title(), ink);
        widgets::paint_icon(ui, chevron, Icon::ChevronDown, ink);
        if let Some(open) = open {
            widgets::menu(&button, |ui| self.palette_menu(ui, shell, &open));
        }
    }

    fn palette_menu(&mut self, ui: &mut Ui, shell: &mut Shell, open: &Entry<SavedPalette>) {
        widgets::set_menu_width(ui, LIST_WIDTH);
        for palette in &shell.editor.library().clone().palettes {
            let preview_room = "\u{2003}".repeat(PREVIEWED);
            let item = widgets::menu_item(ui, shown_name(palette), &preview_room, Some(palette.id == open.id));
            paint_preview(ui, item.rect, palette);
            if item.on_hover_text(format!("{} colors", palette.swatches.len())).clicked() {
                shell.settings.palette = Some(palette.id);
            }
        }
        ui.separator();
        if widgets::menu_item(ui, "Rename", "F2", None).clicked() {
            self.rename(shell, Named::Palette);
        }
        if widgets::menu_item(ui, "Duplicate", "", None).clicked() {
            self.add_palette(shell, Entry::new(open.renamed(format!("{} copy", open.name))));
        }
        for (order, name) in
            [(Order::Hue, "Sort by hue"), (Order::Lightness, "Sort by lightness"), (Order::Name, "Sort by name")]
        {
            if widgets::menu_item(ui, name, "", None).clicked() {
                shell.edit_palette(PaletteEdit::Sort(order));
            }
        }
        if widgets::menu_item(ui, "Delete palette", "", None).clicked() {
            shell.editor.apply(LibraryEdit::DeletePalette(open.id));
            tell_deleted(shell, shown_name(open));
        }
    }

    fn selection_menu(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let (Some(open), Some(leading)) = (shell.palette().cloned(), self.selection.leading_swatch()) else {
            return ui.close();
        };
        widgets::set_menu_width(ui, LIST_WIDTH);
        if widgets::menu_item(ui, "Edit with the wheel", "E", None).clicked() {
            self.edit_with_wheel(shell, leading);
        }
        if widgets::menu_item(ui, "Rename", "F2", None).clicked() {
            self.rename(shell, Named::Swatch(leading));
        }
        if widgets::menu_item(ui, "Turn into scales", "", None).clicked() {
            self.turn_into_scales(shell, &open);
        }
        if widgets::menu_item(ui, "Delete", "Delete", None).clicked() {
            self.delete_selection(shell);
        }
        ui.separator();
        widgets::segments(ui, &mut self.copies_to_destination, &[(false, "Move to"), (true, "Copy to")]);
        ui.add_space(theme::GAP_SMALL);
        let library = shell.editor.library().clone();
        for palette in [&open].into_iter().chain(library.palettes.iter().filter(|palette| palette.id != open.id)) {
            let groups = palette
                .groups
                .iter()
                .map(|group| (Some(group.id), format!("{} › {}", shown_name(palette), group.name)));
            for (group, name) in [(None, shown_name(palette).to_owned())].into_iter().chain(groups) {
                if widgets::menu_item(ui, &name, "", None).clicked() {
                    let (place, is_copy) = (Place { group, before: None }, self.copies_to_destination);
                    self.transfer(
                        shell,
                        self.selection.swatches.clone(),
                        Destination { palette: palette.id, place, is_copy },
                    );
                }
            }
        }
    }
}

fn shown_name(palette: &SavedPalette) -> &str {
    if palette.name.is_empty() { "Unnamed" } else { &palette.name }
}

fn paint_preview(ui: &Ui, item: Rect, palette: &SavedPalette) {
    const CHIP: egui::Vec2 = vec2(10.0, 14.0);
    let (total, count) = (palette.swatches.len(), palette.swatches.len().min(PREVIEWED));
    let strip = Align2::RIGHT_CENTER
        .align_size_within_rect(vec2(CHIP.x * count as f32, CHIP.y), item.shrink2(vec2(theme::GAP, 0.0)));
    for index in 0..count {
        let chip = Rect::from_min_size(strip.min + vec2(CHIP.x * index as f32, 0.0), CHIP);
        ui.painter().rect_filled(chip, 0, widgets::on_screen(ui, palette.swatches[index * total / count].color));
    }
}
