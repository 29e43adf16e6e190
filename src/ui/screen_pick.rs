//! Picks from the screen on behalf of the window, which gets out of the way meanwhile.

use super::shell::Shell;
use super::task::Task;
use super::{viewport, widgets};
use crate::desktop::Outcome;
use crate::desktop::eyedropper::Event;
use crate::state::ColorEdit;
use egui::{Pos2, ViewportCommand, ViewportInfo};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

/// In case a hidden window is never updated again.
const LONGEST_FRAME: Duration = Duration::from_secs(5);

/// What starts a pick.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trigger {
    Window,
    /// Its picks are always copied.
    GlobalShortcut,
}

#[derive(Default)]
pub struct ScreenPick(Option<Running>);

struct Running {
    task: Task<Outcome, Event>,
    /// The picks so far, if they are to be copied.
    copied: Option<Vec<String>>,
    hidden: Option<Hidden>,
    /// The frame that started it, and a sender that is dropped once that frame has ended.
    starting: Option<(u64, Sender<()>)>,
}

/// A window manager forgets all this of a window that hides.
struct Hidden {
    position: Option<Pos2>,
    is_maximized: bool,
    is_fullscreen: bool,
}

impl Hidden {
    fn of(viewport: &ViewportInfo, shell: &Shell) -> Self {
        let (is_maximized, is_fullscreen) = (viewport.maximized == Some(true), viewport.fullscreen == Some(true));
        let usual =
            shell.settings.window_position.map(|at| Pos2::from(at.map(|v| v as f32 / shell.ctx.pixels_per_point())));
        let position = viewport.outer_rect.map(|frame| frame.min);
        Self { position: if is_maximized || is_fullscreen { usual } else { position }, is_maximized, is_fullscreen }
    }

    fn show(self, shell: &Shell) {
        let commands = [
            Some(ViewportCommand::Visible(true)),
            self.position.map(ViewportCommand::OuterPosition),
            Some(ViewportCommand::WindowLevel(viewport::level_of(&shell.settings))),
            self.is_maximized.then_some(ViewportCommand::Maximized(true)),
            self.is_fullscreen.then_some(ViewportCommand::Fullscreen(true)),
            Some(ViewportCommand::Focus),
        ];
        commands.into_iter().flatten().for_each(|command| shell.ctx.send_viewport_cmd(command));
    }
}

impl ScreenPick {
    pub fn is_picking(&self) -> bool {
        self.0.is_some()
    }

    pub fn start(&mut self, shell: &mut Shell, trigger: Trigger) {
        if self.is_picking() {
            return;
        }
        let (settings, viewport) = (&shell.settings, shell.ctx.input(|input| input.viewport().clone()));
        // Showing the window again would take the focus from the program that the user means to paste into.
        let is_in_front =
            trigger == Trigger::Window || (viewport.focused == Some(true) && viewport.minimized != Some(true));
        let hides = settings.hide_while_picking && shell.abilities.can_hide_window && is_in_front;
        if hides {
            shell.ctx.send_viewport_cmd(ViewportCommand::Visible(false));
        }
        let request = settings.pick_request(shell.profile_flag.as_ref(), shell.abilities.converts_colors);
        let desktop = shell.desktop.clone();
        let (frame_is_running, frame_has_ended) = mpsc::channel();
        shell.ctx.request_repaint();
        let task = Task::reporting(&shell.ctx, move |report| {
            if hides {
                // The window hides only after this frame is painted, which can take longer than the hiding.
                _ = frame_has_ended.recv_timeout(LONGEST_FRAME);
                desktop.wait_until_hidden();
            }
            desktop.pick(request, report)
        });
        self.0 = Some(Running {
            task,
            copied: (settings.copy_after_pick || trigger == Trigger::GlobalShortcut).then(Vec::new),
            hidden: hides.then(|| Hidden::of(&viewport, shell)),
            starting: Some((shell.ctx.cumulative_frame_nr(), frame_is_running)),
        });
    }

    pub fn poll(&mut self, shell: &mut Shell) {
        let Some(running) = &mut self.0 else { return };
        if running.starting.as_ref().is_some_and(|(frame, _)| *frame != shell.ctx.cumulative_frame_nr()) {
            running.starting = None;
        }
        // Asked first, so that no event can come after the last look at them.
        let outcome = running.task.poll();
        running.task.reports().for_each(|event| take(shell, event, running.copied.as_mut()));
        let Some(outcome) = outcome else { return };
        if let Some(hidden) = self.0.take().and_then(|running| running.hidden) {
            hidden.show(shell);
        }
        match outcome.unwrap_or_else(|panic| Outcome::Failed(panic.to_string())) {
            Outcome::Finished => {}
            Outcome::Cancelled => shell.notices.tell("No color was picked."),
            Outcome::Unavailable(advice) => shell.notices.warn(format!("Cannot pick from the screen: {advice}.")),
            Outcome::Failed(cause) => shell.notices.warn(format!("The pick failed: {cause}.")),
        }
    }
}

fn take(shell: &mut Shell, event: Event, copied: Option<&mut Vec<String>>) {
    match event {
        Event::Picked { color, .. } => {
            shell.editor.finish();
            shell.editor.apply_pick(ColorEdit::Replace(color));
            shell.editor.finish();
            if let Some(lines) = copied {
                lines.push(shell.settings.format.write(color));
                shell.copier.copy(lines.join("\n"));
            }
        }
        Event::ReadingChosen(reading) => shell.settings.reading = reading,
        Event::Warning(warning) => shell.notices.warn(widgets::sentence(&warning)),
    }
}
