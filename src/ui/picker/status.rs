//! The line under the text field: the color's gamut, and how its text was read or how to bring it into a gamut.

use crate::color::scale::ScaleGamut;
use crate::color::{Color, Gamut};
use crate::state::ColorEdit;
use crate::ui::shell::Shell;
use crate::ui::widgets::{self, Icon};
use crate::ui::{monitor, theme};
use egui::{Align, Label, Layout, RichText, Ui, UiBuilder};

pub fn show(ui: &mut Ui, shell: &mut Shell, color: Color, note: Option<String>) {
    let (_, rect) = widgets::line(ui, theme::ICON);
    let ui = &mut ui
        .new_child(UiBuilder::new().id_salt("status").max_rect(rect).layout(Layout::left_to_right(Align::Center)));
    ui.spacing_mut().item_spacing.x = theme::GAP_SMALL;
    let gamut = color.gamut();
    if let Some(note) = note.as_ref().filter(|_| gamut == Gamut::Srgb) {
        widgets::icon(ui, Icon::Info, theme::of(ui).text);
        ui.add(Label::new(note).truncate());
        return;
    }
    let (words, about) = match gamut {
        Gamut::Srgb => ("Inside sRGB", "Hex holds this color, and nearly every screen shows it."),
        Gamut::DisplayP3 => ("Needs Display P3", "Outside sRGB, inside Display P3."),
        Gamut::Rec2020 => ("Needs Rec. 2020", "Outside sRGB and Display P3, inside Rec. 2020."),
        Gamut::Beyond => ("Beyond Rec. 2020", "Outside sRGB, Display P3 and Rec. 2020."),
    };
    // Without a profile, nothing is known of the monitor.
    let is_beyond_monitor = monitor::profile(ui).is_some_and(|profile| !profile.can_show(color));
    if gamut == Gamut::Srgb && !is_beyond_monitor {
        widgets::caption(ui, words).on_hover_text(about);
        return;
    }
    widgets::icon(ui, Icon::TriangleAlert, theme::of(ui).text);
    let label = if is_beyond_monitor { "Beyond this monitor" } else { words };
    ui.label(label).on_hover_ui(|ui| {
        if is_beyond_monitor {
            ui.label("This monitor cannot show the color, so you see the nearest that it can.");
        }
        ui.label(about);
        ui.label(
            RichText::new(format!("It keeps its numbers. Hex gives it mapped into sRGB, as {}.", color.hex())).weak(),
        );
        note.inspect(|note| _ = ui.label(format!("{note}.")));
    });
    ui.spacing_mut().item_spacing.x = theme::GAP;
    widgets::trailing(ui, |ui| {
        for (target, short) in [(ScaleGamut::Srgb, "Fit sRGB"), (ScaleGamut::DisplayP3, "P3")] {
            if target.holds(color) {
                continue;
            }
            let name = format!("Fit into {}", target.space().label());
            if widgets::text_button(ui, short).accessible_name(&name).on_hover_text(name).clicked() {
                shell.editor.apply(ColorEdit::Replace(shell.color().fitted_into(target.space())));
            }
        }
    });
}
