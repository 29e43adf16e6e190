//! The menus that put a palette, a group or the selection on the clipboard or in a file.

use super::PaletteTab;
use crate::desktop::FileDialogRequest;
use crate::state::{Id, SavedGroup};
use crate::swatches::{self, FileFormat, Palette};
use crate::ui::export::Export;
use crate::ui::file_dialog::Purpose;
use crate::ui::shell::Shell;
use crate::ui::{theme, widgets};
use egui::Ui;

pub const MENU_WIDTH: f32 = 290.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scope {
    #[default]
    Palette,
    Group(Id<SavedGroup>),
    Selection,
}

#[derive(Default)]
pub struct CopyMenu {
    scope: Scope,
}

impl PaletteTab {
    fn part(&self, shell: &Shell, scope: Scope) -> Option<Palette> {
        let part = shell.palette()?.to_palette(|swatch| match scope {
            Scope::Palette => true,
            Scope::Group(group) => swatch.group == Some(group),
            Scope::Selection => self.selection.swatches.contains(&swatch.id),
        });
        (!part.groups.is_empty()).then_some(part)
    }

    /// It opens on what is selected, unless that is one swatch, which a click selects in passing.
    pub(super) fn copy_menu(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let button = ui.add(widgets::primary(ui, "Copy as").right_text(widgets::chevron().color(theme::of(ui).ground)));
        let button = button.accessible_name("Copy as");
        if button.clicked() {
            let selection = (self.selection.swatches.len() > 1).then_some(Scope::Selection);
            self.copy_menu.scope = selection.or(self.selection.group.map(Scope::Group)).unwrap_or_default();
        }
        widgets::menu(&button, |ui| {
            widgets::set_menu_width(ui, MENU_WIDTH);
            let of_leading = || shell.palette()?.swatch(self.selection.leading_swatch()?)?.group;
            let mut scopes = vec![(Scope::Palette, "Whole palette")];
            scopes.extend(self.selection.group.or_else(of_leading).map(|group| (Scope::Group(group), "Group")));
            scopes.extend((!self.selection.swatches.is_empty()).then_some((Scope::Selection, "Selection")));
            // Shown even with one choice, so that the formats are always in the same place.
            widgets::segments(ui, &mut self.copy_menu.scope, &scopes);
            ui.add_space(theme::GAP_SMALL);
            self.copy_items(ui, shell, self.copy_menu.scope);
            ui.separator();
            let example = shell.settings.format.write(shell.color());
            widgets::paragraph(ui, format!("Colors are written like {example}, where the format allows."));
        });
    }

    pub(super) fn copy_items(&self, ui: &mut Ui, shell: &mut Shell, scope: Scope) {
        let mut formats: Vec<_> = FileFormat::ALL.into_iter().filter(|format| format.is_text()).collect();
        formats.sort_by_key(|format| {
            !matches!(format, FileFormat::Css | FileFormat::Tailwind | FileFormat::Scss | FileFormat::Tokens)
        });
        for format in formats {
            if !widgets::menu_item(ui, format.label(), "", None).clicked() {
                continue;
            }
            let mut text = Vec::new();
            match self.part(shell, scope).map(|part| format.write_in(&part, Some(&shell.settings.format), &mut text)) {
                Some(Ok(losses)) => {
                    shell.copier.copy(String::from_utf8_lossy(&text).into_owned());
                    let losses: Vec<_> = losses.iter().map(ToString::to_string).collect();
                    if !losses.is_empty() {
                        shell.notices.done_with_notes(format!("In the copy as {}", format.label()), &losses);
                    }
                }
                Some(Err(error)) => shell.notices.warn(format!("Nothing was copied: {error}.")),
                None => shell.notices.tell("There are no swatches to copy."),
            }
        }
    }

    pub(super) fn export_menu(&self, ui: &mut Ui, shell: &mut Shell) {
        widgets::menu(&widgets::dropdown(ui, "Export", None), |ui| {
            widgets::set_menu_width(ui, MENU_WIDTH);
            for format in FileFormat::ALL {
                let ending = format.endings()[0];
                let is_chosen = widgets::menu_item(ui, format.label(), &format!(".{ending}"), None).clicked();
                if let Some(palette) = is_chosen.then(|| self.part(shell, Scope::Palette)).flatten() {
                    let filters = vec![(format.label(), ending.rsplit('.').take(1).collect())];
                    // A palette is named after the file that it came from, which may hold more than its colors.
                    let save_as = Some(format!("{}-export.{ending}", swatches::file_stem(&palette.name)));
                    let request = FileDialogRequest { title: "Export the palette", filters, save_as };
                    shell.ask_for_file(Purpose::Save(Export::Palette(palette, format)), request);
                }
            }
        });
    }
}
