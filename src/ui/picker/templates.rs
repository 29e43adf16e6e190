//! The sheet in which people write their own formats.

use crate::notation::Format;
use crate::state::{Kept, SavedTemplate};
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
            ui.spacing_mut().item_spacing.y = 8.0;
            for (index, template) in shell.editor.document().library.templates.clone().iter().enumerate() {
                let is_deleted = ui.push_id(template.id, |ui| row(ui, shell, index, template)).inner;
                if is_deleted {
                    shell.editor.library_mut().templates.remove(index);
                    if shell.settings.format.name() == template.source {
                        shell.settings.format = Format::default();
                    }
                    break;
                }
                ui.separator();
            }
            if ui.button("Add a template").clicked() {
                let templates = &mut shell.editor.library_mut().templates;
                templates.push(Kept::new(SavedTemplate {
                    name: format!("Template {}", templates.len() + 1),
                    source: EXAMPLE.to_owned(),
                }));
            }
            widgets::glossary(ui, 110.0, FIELDS.map(|(field, meaning)| (field.to_owned(), meaning)));
        });
    }
}

/// Returns whether the template is to be deleted.
fn row(ui: &mut Ui, shell: &mut Shell, index: usize, saved: &SavedTemplate) -> bool {
    let mut edited = saved.clone();
    let was_chosen = shell.settings.format.name() == saved.source;
    let (is_used, is_deleted) = ui
        .horizontal(|ui| {
            widgets::field(ui, "Template name", ui.available_width() - 108.0, TextEdit::singleline(&mut edited.name));
            let can_use = !was_chosen && Format::template(&saved.source).is_ok();
            let button = egui::Button::new(if was_chosen { "In use" } else { "Use" }).min_size([64.0, 0.0].into());
            (
                ui.add_enabled(can_use, button).clicked(),
                widgets::icon_button(ui, Icon::Trash2, "Delete template").clicked(),
            )
        })
        .inner;
    widgets::field(
        ui,
        "Template",
        ui.available_width(),
        TextEdit::singleline(&mut edited.source).font(TextStyle::Monospace),
    );
    // Through a half-typed template the format stays the last one that worked, and then catches up.
    let follows_id = ui.scope_id().with("follows");
    let follows = was_chosen
        || ui.data(|data| data.get_temp::<Format>(follows_id)).is_some_and(|format| format == shell.settings.format);
    match Format::template(&edited.source) {
        Ok(format) => {
            ui.add(Label::new(RichText::new(format.write(shell.color())).monospace().weak()).wrap());
            if is_used || follows {
                ui.data_mut(|data| data.insert_temp(follows_id, format.clone()));
                shell.settings.format = format;
            }
        }
        Err(error) => widgets::error(ui, &error.to_string()),
    }
    if edited != *saved {
        shell.mark_typing();
        *shell.editor.library_mut().templates[index].edit() = edited;
    }
    is_deleted
}
