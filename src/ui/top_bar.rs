//! The bar along the top: picking, the tabs, undo, and the settings.

use super::commands::{Command, TABS};
use super::shell::Shell;
use super::widgets::{self, Icon};
use super::{picker, theme};
use crate::color::wheel::Shape;
use crate::desktop::{Average, eyedropper};
use crate::state::Theme;
use egui::{Button, RichText, Ui};

pub const HEIGHT: f32 = 46.0;
/// Below this width the buttons on the right are icons.
const WIDE: f32 = 1040.0;
const WORDS_WIDTH: f32 = 292.0;
const ICONS_WIDTH: f32 = 4.0 * theme::CONTROL_HEIGHT + 3.0 * 8.0;

pub fn show(ui: &mut Ui, shell: &mut Shell, is_compact: bool) {
    let is_wide = !is_compact && ui.available_width() >= WIDE - 2.0 * f32::from(theme::MARGIN);
    let end =
        ui.max_rect().right() - if is_wide { WORDS_WIDTH } else { ICONS_WIDTH } - if is_compact { 36.0 } else { 0.0 };
    ui.horizontal_centered(|ui| {
        let words = if is_compact { "Pick" } else { "Pick from screen" };
        let pick =
            Button::new((words, RichText::new(Command::Pick.keys(ui)).weak())).gap(8.0).selected(shell.is_picking());
        if ui.add(pick).accessible_name("Pick from screen").clicked() {
            shell.commands.push(Command::Pick);
        }
        if !is_compact {
            widgets::skip_to(ui, (picker::WIDTH + 8.0).min(end - 382.0));
            widgets::segments(ui, &mut shell.settings.tab, &TABS);
        }
        // Laid out from the left, so that focus visits them in reading order.
        widgets::skip_to(ui, end);
        let button = |ui: &mut Ui, icon, name: &str, width: f32| match is_wide {
            true => ui.add_sized([width, theme::CONTROL_HEIGHT], Button::new(name)),
            false => widgets::icon_button(ui, icon, name),
        };
        let compact = if is_compact { (Icon::Maximize2, "Expand") } else { (Icon::Minimize2, "Compact") };
        for (command, (icon, name), width, is_enabled) in [
            (Command::Undo, (Icon::Undo2, "Undo"), 57.0, shell.editor.can_undo()),
            (Command::Redo, (Icon::Redo2, "Redo"), 57.0, shell.editor.can_redo()),
            (Command::ToggleCompact, compact, 79.0, true),
        ] {
            let response = ui.add_enabled_ui(is_enabled, |ui| button(ui, icon, name, width)).inner;
            if response.on_hover_ui(|ui| _ = ui.label(command.keys(ui))).clicked() {
                shell.commands.push(command);
            }
        }
        if is_compact {
            let is_pinned = shell.settings.on_top && shell.settings.compact;
            let (icon, name) =
                if is_pinned { (Icon::PinOff, "Stop staying on top") } else { (Icon::Pin, "Stay on top") };
            if widgets::icon_button(ui, icon, name).clicked() {
                (shell.settings.on_top, shell.settings.compact) = (!is_pinned, true);
            }
        }
        widgets::menu(&button(ui, Icon::Settings, "Settings", 75.0), |ui| settings(ui, shell));
    });
}

fn settings(ui: &mut Ui, shell: &mut Shell) {
    let settings = &mut shell.settings;
    ui.spacing_mut().item_spacing.y = 6.0;
    widgets::caption(ui, "Theme");
    widgets::segments(
        ui,
        &mut settings.theme,
        &[(Theme::System, "System"), (Theme::Dark, "Dark"), (Theme::Light, "Light")],
    );
    widgets::caption(ui, "Inside the ring");
    let shapes =
        [(Shape::TurningTriangle, "Turning"), (Shape::FixedTriangle, "Fixed triangle"), (Shape::Square, "Square")];
    widgets::segments(ui, &mut settings.wheel, &shapes);
    widgets::caption(ui, "Pixels to average in a screen pick");
    if let Some(reason) = eyedropper::single_pixel_reason() {
        ui.add(egui::Label::new(format!("{reason}.")).wrap());
    } else {
        widgets::segments(
            ui,
            &mut settings.average,
            &Average::ALL.map(|average| (average, format!("{0} × {0}", average.side()))),
        );
    }
    widgets::checkbox(ui, &mut settings.copy_after_pick, "Copy after each screen pick");
    widgets::checkbox(ui, &mut settings.on_top, "Stay on top in compact mode");
    ui.separator();
    if ui.add(Button::new("Keyboard shortcuts").shortcut_text(Command::Shortcuts.keys(ui))).clicked() {
        shell.commands.push(Command::Shortcuts);
        ui.close();
    }
}
