//! Choosing, naming, sorting, importing and exporting palettes.

use super::shelf;
use crate::desktop::Question;
use crate::swatches::{self, FileFormat, Order, Palette};
use crate::ui::commands::Command;
use crate::ui::files::Purpose;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, Icon};
use egui::{TextEdit, Ui};

const BUTTON_WIDTH: f32 = 82.0;

pub fn show(ui: &mut Ui, shell: &mut Shell) {
    let library = shell.editor.document().library.clone();
    let active = shelf::active(shell);
    ui.add_enabled_ui(active.is_some(), |ui| {
        let mut name = active.as_ref().map(|palette| palette.name.clone()).unwrap_or_default();
        let edit = TextEdit::singleline(&mut name).font(theme::strong(12.5)).hint_text("No palette yet");
        if widgets::field(ui, "Palette name", 220.0, edit).changed() {
            shell.mark_typing();
            shelf::active_mut(shell).name = name;
        }
        widgets::menu(&widgets::icon_button(ui, Icon::ChevronDown, "Choose a palette"), |ui| {
            ui.set_width(280.0);
            for palette in &library.palettes {
                let is_open = active.as_ref().is_some_and(|active| active.id == palette.id);
                let name = if palette.name.is_empty() { "Unnamed" } else { &palette.name };
                if widgets::menu_item(ui, name, &format!("{} colors", palette.swatches.len()), Some(is_open)).clicked()
                {
                    shell.settings.palette = Some(palette.id);
                }
            }
        });
    });
    if widgets::icon_button(ui, Icon::Plus, "New palette").clicked() {
        shelf::add_palette(
            shell,
            Palette { name: format!("Palette {}", library.palettes.len() + 1), groups: Vec::new() },
        );
    }
    let delete =
        ui.add_enabled_ui(active.is_some(), |ui| widgets::icon_button(ui, Icon::Trash2, "Delete palette")).inner;
    if let Some(palette) = active.as_ref().filter(|_| delete.clicked()) {
        shell.editor.library_mut().palettes.retain(|other| other.id != palette.id);
        shell.notices.tell(format!("Deleted {}. {} brings it back.", palette.name, Command::Undo.keys(ui)));
    }

    widgets::keep_last(ui, 3.0 * BUTTON_WIDTH + 17.0);
    let filled = active.filter(|palette| !palette.swatches.is_empty());
    let menu_button =
        |ui: &mut Ui, name| ui.add_enabled(filled.is_some(), |ui: &mut Ui| widgets::dropdown(ui, name, BUTTON_WIDTH));
    widgets::menu(&menu_button(ui, "Sort"), |ui| {
        ui.set_width(140.0);
        for (order, name) in [(Order::Hue, "By hue"), (Order::Lightness, "By lightness"), (Order::Name, "By name")] {
            if widgets::menu_item(ui, name, "", None).clicked() {
                shelf::active_mut(shell).swatches.sort_by_cached_key(|swatch| order.key(swatch));
            }
        }
    });
    if ui.add_sized([BUTTON_WIDTH, theme::CONTROL_HEIGHT], egui::Button::new("Import…")).clicked() {
        shell.commands.push(Command::Open);
    }
    widgets::menu(&menu_button(ui, "Export"), |ui| {
        ui.set_width(340.0);
        for format in FileFormat::ALL {
            let ending = format.endings()[0];
            if let Some(palette) = filled
                .as_ref()
                .filter(|_| widgets::menu_item(ui, format.label(), &format!(".{ending}"), None).clicked())
            {
                let kinds = vec![(format.label(), ending.rsplit('.').take(1).collect())];
                let save_as = Some(format!("{}.{ending}", swatches::file_stem(&palette.name)));
                shell.ask_for_file(
                    Purpose::ExportPalette(format),
                    Question { title: "Export the palette", kinds, save_as },
                );
            }
        }
    });
}
