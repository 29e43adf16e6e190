//! The bar along the top: picking, the tabs, undo, and the settings.

use super::commands::{Command, TABS};
use super::layout::Layout;
use super::shell::Shell;
use super::widgets::{self, Icon, focus};
use super::{settings, swatch, theme};
use egui::{Button, Response, RichText, Ui};

pub const HEIGHT: f32 = 46.0;
// The narrowest windows in which the buttons are words, the tabs start beside the column, and the tabs are a row.
const WIDTH_FOR_WORDS: f32 = 1100.0;
const WIDTH_FOR_ALIGNED_TABS: f32 = 920.0;
const WIDTH_FOR_TAB_ROW: f32 = 640.0;
/// Below this, Undo and Redo are in the Settings menu.
const WIDTH_FOR_UNDO: f32 = 330.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Picker,
    Tab,
}

pub fn show(ui: &mut Ui, shell: &mut Shell, layout: Layout, pane: &mut Pane, is_picking: bool) {
    let width = ui.content_rect().width();
    ui.horizontal_centered(|ui| {
        let pick = if layout == Layout::Compact || width >= WIDTH_FOR_ALIGNED_TABS {
            let words = if layout == Layout::Compact { "Pick" } else { "Pick from screen" };
            let key = RichText::new(Command::Pick.keys(ui)).weak();
            ui.add(Button::new((words, key)).gap(theme::GAP).selected(is_picking)).accessible_name("Pick from screen")
        } else {
            widgets::icon_button(ui, Icon::Pipette, "Pick from screen")
        };
        if pick.clicked() {
            shell.commands.push(Command::Pick);
        }
        match layout {
            Layout::Compact => {}
            Layout::Split { column_width } if width >= WIDTH_FOR_TAB_ROW => {
                if width >= WIDTH_FOR_ALIGNED_TABS {
                    ui.add_space(column_width + theme::GAP - ui.cursor().left());
                }
                tab_row(ui, shell, pane);
            }
            _ => tab_menu(ui, shell, layout, pane),
        }
        widgets::trailing(ui, |ui| actions(ui, shell, layout, width));
    });
}

fn tab_row(ui: &mut Ui, shell: &mut Shell, pane: &mut Pane) {
    let buttons = widgets::segments(ui, &mut shell.settings.tab, &TABS);
    for (button, (tab, _)) in buttons.iter().zip(TABS) {
        // A swatch can be carried to another tab.
        if swatch::is_dragged_over(ui, button.rect) {
            shell.settings.tab = tab;
        }
        if button.clicked() {
            *pane = Pane::Tab;
            // Enter goes on into the tab.
            shell.commands.extend(focus::is_by_keyboard(ui).then_some(Command::Show(tab)));
        }
    }
}

fn tab_menu(ui: &mut Ui, shell: &mut Shell, layout: Layout, pane: &mut Pane) {
    let column = (layout == Layout::OnePane).then_some((None, "Color"));
    let choices: Vec<_> = column.into_iter().chain(TABS.map(|(tab, name)| (Some(tab), name))).collect();
    let shown = (column.is_none() || *pane == Pane::Tab).then_some(shell.settings.tab);
    let mut chosen = shown;
    widgets::choice(ui, "Tab", None, &mut chosen, &choices);
    match chosen {
        _ if chosen == shown => {}
        Some(tab) => shell.commands.push(Command::Show(tab)),
        None => *pane = Pane::Picker,
    }
}

fn actions(ui: &mut Ui, shell: &mut Shell, layout: Layout, width: f32) {
    let button = |ui: &mut Ui, icon, name: &str| -> Response {
        let has_words = layout != Layout::Compact && width >= WIDTH_FOR_WORDS;
        if has_words { ui.button(name) } else { widgets::icon_button(ui, icon, name) }
    };
    let compact = if layout == Layout::Compact { (Icon::Maximize2, "Expand") } else { (Icon::Minimize2, "Compact") };
    let buttons = [
        (Command::Undo, (Icon::Undo2, "Undo"), shell.editor.can_undo()),
        (Command::Redo, (Icon::Redo2, "Redo"), shell.editor.can_redo()),
        (Command::ToggleCompact, compact, true),
    ];
    let has_undo = width >= WIDTH_FOR_UNDO;
    for (command, (icon, name), is_enabled) in buttons.into_iter().skip(if has_undo { 0 } else { 2 }) {
        let response = ui.add_enabled_ui(is_enabled, |ui| button(ui, icon, name)).inner;
        if response.on_hover_text(command.keys(ui)).clicked() {
            shell.commands.push(command);
        }
    }
    if layout == Layout::Compact && shell.abilities.can_stay_on_top {
        let is_pinned = &mut shell.settings.on_top;
        let (icon, name) = if *is_pinned { (Icon::PinOff, "Stop staying on top") } else { (Icon::Pin, "Stay on top") };
        *is_pinned ^= widgets::icon_button(ui, icon, name).clicked();
    }
    widgets::menu(&button(ui, Icon::Settings, "Settings"), |ui| {
        for (command, (_, name), _) in buttons.into_iter().take(if has_undo { 0 } else { 2 }) {
            shell.commands.extend(widgets::menu_item(ui, name, &command.keys(ui), None).clicked().then_some(command));
        }
        settings::menu(ui, shell);
    });
}
