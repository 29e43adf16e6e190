//! Picks from the screen on behalf of the window.

use super::commands::Command;
use super::shell::Shell;
use super::task::{self, Task};
use crate::desktop::{Outcome, Request};
use crate::state::ColorEdit;

#[derive(Default)]
pub struct ScreenPick {
    task: Option<Task<Outcome>>,
}

impl ScreenPick {
    pub fn is_picking(&self) -> bool {
        self.task.is_some()
    }

    pub fn start(&mut self, shell: &mut Shell) {
        let (desktop, request) = (shell.desktop.clone(), Request { average: shell.settings.average, window: None });
        self.task = Some(Task::spawn(&shell.ctx, move || desktop.pick(request, &|_| {})));
    }

    pub fn poll(&mut self, shell: &mut Shell) {
        let Some(outcome) = task::finished(&mut self.task) else { return };
        match outcome.unwrap_or_else(|panic| Outcome::Failed(panic.to_string())) {
            Outcome::Picked(color) => {
                shell.editor.apply_pick(ColorEdit::Replace(color));
                if shell.settings.copy_after_pick {
                    shell.commands.push(Command::Copy);
                }
            }
            Outcome::Cancelled => shell.notices.tell("No color was picked."),
            Outcome::Unavailable(advice) => shell.notices.warn(format!("Cannot pick from the screen: {advice}.")),
            Outcome::Failed(cause) => shell.notices.warn(format!("The pick failed: {cause}.")),
        }
    }
}
