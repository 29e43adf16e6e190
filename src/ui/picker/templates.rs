//! The sheet in which people write their own formats.

use crate::notation::Format;
use crate::state::{Entry, LibraryEdit, SavedTemplate};
use crate::ui::shell::Shell;
use crate::ui::widgets::{self, Icon};
use egui::{Label, RichText, TextEdit, TextStyle, Ui};

const EXAMPLE: &str = "Color({srgb.r:255}, {srgb.g:255}, {srgb.b:255})";
const FIELDS: [(&str, &str); 7] = [
    ("{oklch.l}", "any channel of any space, as short as is exact"),
    ("{hsl.h:.2}", "with 2 decimals"),
    ("{srgb.r:255}", "scaled to 0–255; {hsv.s:1.3} is 0–1 with 3 decimals"),
    ("{srgb.r:x}", "two hex digits; X for upper case, f for a float"),
    ("{alpha}", "takes the same styles"),
    ("{hex} {lab}", "whole texts; also {name}, {int} and {int-bgr}"),
    ("{{ }}", "plain braces"),
];

#[derive(Default)]
pub struct TemplateSheet {
    pub is_open: bool,
}

impl TemplateSheet {
    pub fn show(&mut self, shell: &mut Shell) {
        widgets::sheet(&shell.ctx.clone(), "Your templates", 540.0, &mut self.is_open, |ui| {
            let templates = shell.editor.library().templates.clone();
            for template in &templates {
                ui.push_id(template.id, |ui| row(ui, shell, template));
                ui.separator();
            }
            if ui.button("Add a template").clicked() {
                let template =
                    SavedTemplate { name: format!("Template {}", templates.len() + 1), source: EXAMPLE.to_owned() };
                shell.editor.apply(LibraryEdit::AddTemplate(Entry::new(template)));
            }
            widgets::glossary(ui, 110.0, FIELDS.map(|(field, meaning)| (field.to_owned(), meaning)));
        });
    }
}

fn row(ui: &mut Ui, shell: &mut Shell, saved: &Entry<SavedTemplate>) {
    // While a template is half typed, the left column keeps the last form of it that worked.
    let last_valid_id = ui.scope_id().with("last valid");
    let last_valid = Format::template(&saved.source).ok().or_else(|| ui.data(|data| data.get_temp(last_valid_id)));
    let mut edited = SavedTemplate::clone(saved);
    ui.horizontal(|ui| {
        widgets::field(ui, "Template name", 0.5 * ui.available_width(), TextEdit::singleline(&mut edited.name));
        widgets::trailing(ui, |ui| buttons(ui, shell, saved, last_valid.as_ref()));
    });
    let edit = TextEdit::singleline(&mut edited.source).font(TextStyle::Monospace);
    widgets::field(ui, "Template", ui.available_width(), edit);
    match Format::template(&edited.source) {
        Ok(format) => {
            ui.add(Label::new(RichText::new(format.write(shell.color())).monospace().weak()).wrap());
            last_valid.inspect(|old| shell.settings.replace_format(old, &format));
            ui.data_mut(|data| data.insert_temp(last_valid_id, format));
        }
        Err(error) => widgets::error(ui, &error.to_string()),
    }
    if edited != **saved {
        shell.editor.apply(LibraryEdit::SetTemplate(saved.id, edited));
    }
}

fn buttons(ui: &mut Ui, shell: &mut Shell, saved: &Entry<SavedTemplate>, format: Option<&Format>) {
    let is_chosen = format == Some(&shell.settings.format);
    let button =
        ui.add_enabled(!is_chosen && format.is_some(), egui::Button::new(if is_chosen { "In use" } else { "Use" }));
    if let Some(format) = format.filter(|_| button.clicked()) {
        shell.settings.format = format.clone();
        shell.settings.list_chosen_format();
    }
    if widgets::icon_button(ui, Icon::Trash2, "Delete template").clicked() {
        shell.editor.apply(LibraryEdit::DeleteTemplate(saved.id));
        format.inspect(|format| shell.settings.remove_format(format));
    }
}
