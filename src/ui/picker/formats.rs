//! The menu of formats, each with the current color in it.

use crate::color::Space;
use crate::notation::{BUILT_IN, Format, Group};
use crate::ui::shell::Shell;
use crate::ui::widgets;
use egui::Ui;

/// The chosen format's name for people.
pub fn label(shell: &Shell) -> String {
    let format = &shell.settings.format;
    let saved = || shell.editor.document().library.templates.iter().find(|template| template.source == format.name());
    format.label().or_else(|| Some(saved()?.name.as_str())).unwrap_or("Template").to_owned()
}

/// Returns whether the user asked to edit templates.
pub fn menu(ui: &mut Ui, shell: &mut Shell) -> bool {
    ui.set_width((ui.content_rect().width() - 40.0).min(540.0));
    let built_in = |group| {
        BUILT_IN
            .iter()
            .filter(|entry| entry.group == group)
            .map(|entry| (entry.label.to_owned(), entry.format()))
            .collect()
    };
    let templates = shell.editor.document().library.templates.iter();
    let sections: [(&str, Vec<(String, Format)>); 7] = [
        (
            "Your templates",
            templates.filter_map(|saved| Some((saved.name.clone(), Format::template(&saved.source).ok()?))).collect(),
        ),
        ("Hex", built_in(Group::Hex)),
        ("CSS", built_in(Group::Css)),
        ("Spaces", Space::ALL.iter().map(|&space| (space.label().to_owned(), space.into())).collect()),
        ("Plain numbers", built_in(Group::Numbers)),
        ("Shaders", built_in(Group::Shaders)),
        ("Apps and engines", built_in(Group::Apps)),
    ];
    let wants_templates = widgets::menu_item(ui, "Edit your own templates…", "", None).clicked();
    for (heading, formats) in sections.into_iter().filter(|(_, formats)| !formats.is_empty()) {
        ui.add_space(6.0);
        widgets::caption(ui, format!("  {heading}"));
        ui.add_space(2.0);
        for (label, format) in formats {
            if widgets::menu_item(ui, &label, &format.write(shell.color()), Some(format == shell.settings.format))
                .clicked()
            {
                shell.settings.format = format;
            }
        }
    }
    wants_templates
}
