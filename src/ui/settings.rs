//! The Settings menu.

use super::commands::Command;
use super::file_dialog::Purpose;
use super::shell::Shell;
use super::widgets::Exit;
use super::{monitor, theme, widgets};
use crate::color::wheel::Shape;
use crate::desktop::eyedropper::Reading;
use crate::desktop::hotkey::Shortcut;
use crate::desktop::profiles::ProfileChoice;
use crate::desktop::{Average, FileDialogRequest};
use crate::state::Theme;
use egui::{Id, TextEdit, Ui};

const WIDTH: f32 = 300.0;
const PICK_COMMAND: &str = "tintwell pick --copy";
const THEMES: [(Theme, &str); 3] = [(Theme::System, "System"), (Theme::Dark, "Dark"), (Theme::Light, "Light")];
const SHAPES: [(Shape, &str); 3] =
    [(Shape::TurningTriangle, "Turning"), (Shape::FixedTriangle, "Fixed triangle"), (Shape::Square, "Square")];

pub fn menu(ui: &mut Ui, shell: &mut Shell) {
    widgets::set_menu_width(ui, WIDTH);
    ui.spacing_mut().item_spacing.y = theme::GAP_SMALL;
    let settings = &mut shell.settings;
    widgets::caption(ui, "Theme");
    widgets::segments(ui, &mut settings.theme, &THEMES);
    widgets::caption(ui, "Inside the ring");
    widgets::segments(ui, &mut settings.wheel, &SHAPES);
    if shell.abilities.can_stay_on_top {
        widgets::checkbox(ui, &mut settings.on_top, "Stay on top in compact mode");
    }
    ui.separator();
    widgets::caption(ui, "Pixels to average in a screen pick");
    match shell.abilities.single_pixel_reason {
        Some(reason) => widgets::paragraph(ui, format!("{reason}.")),
        None => {
            let sizes = Average::ALL.map(|average| (average, format!("{0} × {0}", average.side())));
            widgets::segments(ui, &mut settings.average, &sizes);
        }
    }
    widgets::checkbox(ui, &mut settings.copy_after_pick, "Copy after each screen pick");
    if shell.abilities.can_hide_window {
        widgets::checkbox(ui, &mut settings.hide_while_picking, "Hide this window during a pick");
    }
    global_shortcut(ui, shell);
    ui.separator();
    monitor_profile(ui, shell);
    ui.separator();
    if widgets::menu_item(ui, "Keyboard shortcuts", &Command::Shortcuts.keys(ui), None).clicked() {
        shell.commands.push(Command::Shortcuts);
    }
}

fn global_shortcut(ui: &mut Ui, shell: &mut Shell) {
    widgets::caption(ui, "Global shortcut, to pick and copy from anywhere");
    if !shell.abilities.has_global_shortcuts {
        widgets::paragraph(ui, "Bind this command to a key in your desktop's keyboard settings.");
        if widgets::text_button(ui, PICK_COMMAND).on_hover_text("Copy the command").clicked() {
            shell.copier.copy(PICK_COMMAND.to_owned());
        }
        return;
    }
    let draft_id = Id::unique("global shortcut draft");
    let (draft, mut refusal) = ui.data(|data| data.get_temp::<(String, Option<String>)>(draft_id)).unzip();
    let saved = shell.settings.global_shortcut.as_ref().map(Shortcut::to_string).unwrap_or_default();
    let mut text = draft.unwrap_or(saved);
    let edit = TextEdit::singleline(&mut text).hint_text("Off. Type one, such as Ctrl+Alt+P");
    let field = widgets::field(ui, "Global shortcut", ui.available_width(), edit);
    if field.response.changed() {
        refusal = Some(None);
    }
    match field.exit {
        Some(Exit::Escape) => refusal = None,
        Some(_) => match Some(text.trim()).filter(|text| !text.is_empty()).map(str::parse).transpose() {
            Ok(shortcut) => (shell.settings.global_shortcut, refusal) = (shortcut, None),
            Err(error) => refusal = Some(Some(widgets::sentence(&error))),
        },
        None => {}
    }
    if let Some(problem) = refusal.as_ref().unwrap_or(&shell.shortcut_problem) {
        widgets::error(ui, problem);
    }
    ui.data_mut(|data| match refusal {
        Some(refusal) => _ = data.insert_temp(draft_id, (text, refusal)),
        None => data.remove::<(String, Option<String>)>(draft_id),
    });
}

#[derive(Clone, Copy, PartialEq)]
enum ProfileSource {
    Auto,
    None,
    File,
}

fn monitor_profile(ui: &mut Ui, shell: &mut Shell) {
    widgets::caption(ui, "Monitor profile");
    if shell.abilities.converts_colors {
        return widgets::paragraph(ui, "The system converts colors for the monitor here, so there is nothing to set.");
    }
    let mut source = match shell.profile_choice() {
        ProfileChoice::Auto => ProfileSource::Auto,
        ProfileChoice::None => ProfileSource::None,
        ProfileChoice::File(_) => ProfileSource::File,
    };
    let sources = [(ProfileSource::Auto, "Automatic"), (ProfileSource::None, "None"), (ProfileSource::File, "File…")];
    if widgets::segments(ui, &mut source, &sources).iter().any(egui::Response::clicked) {
        match source {
            ProfileSource::Auto => shell.choose_profile(ProfileChoice::Auto),
            ProfileSource::None => shell.choose_profile(ProfileChoice::None),
            ProfileSource::File => {
                let filters = vec![("ICC profiles", vec!["icc", "icm"]), ("All files", vec!["*"])];
                let request = FileDialogRequest { title: "Choose the monitor's profile", filters, save_as: None };
                shell.ask_for_file(Purpose::MonitorProfile, request);
                ui.close();
            }
        }
    }
    let Some(profile) = monitor::profile(ui) else { return widgets::paragraph(ui, "This monitor is taken for sRGB.") };
    widgets::paragraph(ui, format!("In use: {}", profile.name()));
    widgets::caption(ui, "A screen pick reads the pixel");
    widgets::segments(ui, &mut shell.settings.reading, &[(Reading::Raw, "Raw"), (Reading::Converted, "Converted")]);
}
