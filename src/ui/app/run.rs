//! What each command does.

use super::App;
use crate::state::ColorEdit;
use crate::ui::commands::Command;
use crate::ui::screen_pick::Trigger;
use crate::ui::shell::FocusedText;
use crate::ui::top_bar::Pane;
use crate::ui::widgets::focus;

impl App {
    pub(super) fn run(&mut self, command: Command) {
        let shell = &mut self.shell;
        match command {
            Command::Copy => match shell.focused_text.take() {
                Some(FocusedText::OfColor(text)) => shell.copy_color(text),
                Some(FocusedText::Other(text)) => shell.copier.copy(text),
                None => shell.copy_color_as(&shell.settings.format.clone()),
            },
            Command::CopyAs(index) => {
                if let Some(format) = shell.settings.formats.get(index).cloned() {
                    shell.copy_color_as(&format);
                }
            }
            Command::Paste => shell.ctx.send_viewport_cmd(egui::ViewportCommand::RequestPaste),
            Command::Undo => shell.editor.undo(),
            Command::Redo => shell.editor.redo(),
            Command::Pick => self.screen_pick.start(shell, Trigger::Window),
            Command::Swap => shell.editor.apply(ColorEdit::Replace(shell.editor.document().previous)),
            Command::EditText => {
                self.show_picker();
                self.picker.field.focus();
            }
            Command::AddToPalette => self.palette.add_current_color(shell),
            Command::Open => self.ask_to_open(),
            Command::Show(tab) => {
                self.show_tab(tab);
                self.pane_to_focus = Some(Pane::Tab);
            }
            Command::SwitchPane => {
                let is_in_tab =
                    focus::focused_rect(&shell.ctx).is_some_and(|rect| self.tab_area.contains(rect.center()));
                self.pane = if is_in_tab { Pane::Picker } else { Pane::Tab };
                self.pane_to_focus = Some(self.pane);
                focus::show_ring(&shell.ctx);
            }
            Command::ToggleCompact => self.viewport.toggle_compact(&shell.ctx, &mut shell.settings),
            Command::Shortcuts => self.shows_help = !self.shows_help,
        }
        self.shell.ctx.request_repaint();
    }
}
