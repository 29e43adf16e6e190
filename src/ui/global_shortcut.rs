//! Keeps the global shortcut of the settings registered.

use super::shell::Shell;
use super::widgets;
use crate::desktop::hotkey::Shortcut;
use std::any::Any;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

#[derive(Default)]
pub struct GlobalShortcut {
    wanted: Option<Shortcut>,
    registration: Option<Box<dyn Any>>,
    is_pressed: Arc<AtomicBool>,
}

impl GlobalShortcut {
    /// Returns whether it has been pressed since the last call.
    pub fn poll(&mut self, shell: &mut Shell) -> bool {
        if self.wanted != shell.settings.global_shortcut && shell.abilities.has_global_shortcuts {
            self.wanted.clone_from(&shell.settings.global_shortcut);
            self.register(shell);
        }
        self.is_pressed.swap(false, Ordering::Relaxed)
    }

    fn register(&mut self, shell: &mut Shell) {
        (self.registration, shell.shortcut_problem) = (None, None);
        let Some(shortcut) = &self.wanted else { return };
        let (is_pressed, ctx) = (self.is_pressed.clone(), shell.ctx.clone());
        let on_press = Box::new(move || {
            is_pressed.store(true, Ordering::Relaxed);
            ctx.request_repaint();
        });
        match shell.desktop.register_shortcut(shortcut, on_press) {
            Ok(registration) => self.registration = Some(registration),
            Err(error) => {
                shell.notices.warn(widgets::sentence(&error));
                shell.shortcut_problem = Some(widgets::sentence(&error));
            }
        }
    }
}
