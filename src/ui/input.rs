//! Hands the window one action a frame, in the order in which the user acted.
//!
//! Widgets run in the order in which they are drawn. If a slow frame held both typed text and the shortcut that follows
//! it, or a drop and a Delete, the later one could act first, or on what is no longer there.

use super::commands::Command;
use egui::{Context, Event, Key, Plugin, RawInput, Ui};
use std::collections::VecDeque;

#[derive(Default)]
pub struct InputQueue {
    waiting: VecDeque<Event>,
    /// Whether the press of the V that is now down arrived, as a key or as a paste.
    has_seen_v: bool,
}

fn is_action(event: &Event) -> bool {
    match event {
        Event::Key { pressed: true, key, modifiers, .. } => {
            let has_modifier = modifiers.command || modifiers.ctrl || modifiers.alt;
            let is_final = matches!(key, Key::Enter | Key::Tab | Key::Escape | Key::Delete | Key::F2);
            has_modifier || is_final || Command::of_event(event).is_some()
        }
        Event::PointerButton { .. } | Event::Copy | Event::Cut | Event::AccessKitActionRequest(_) => true,
        Event::Paste(_) | Event::PasteImage(_) | Event::MiddleClickPaste { .. } => true,
        _ => false,
    }
}

fn is_typing(event: &Event) -> bool {
    matches!(event, Event::Key { pressed: true, .. } | Event::Text(_) | Event::Ime(_) | Event::MouseWheel { .. })
}

impl InputQueue {
    /// Puts an event ahead of all that wait, as if the user had caused it.
    pub fn send(ctx: &Context, event: Event) {
        ctx.plugin::<Self>().lock().waiting.push_front(event);
    }

    fn push(&mut self, event: Event) {
        match event {
            Event::Key { key: Key::V, pressed: true, .. } | Event::Paste(_) | Event::PasteImage(_) => {
                self.has_seen_v = true
            }
            // The toolkit swallows Ctrl+V when the clipboard has neither text nor a picture. It may hold a file.
            Event::Key { key: Key::V, pressed: false, .. } if !std::mem::take(&mut self.has_seen_v) => {
                self.waiting.push_back(Event::Paste(String::new()))
            }
            _ => {}
        }
        // A held key must not run on after it is released.
        let is_repeat = matches!(event, Event::Key { .. }) && is_action(&event) && self.waiting.back() == Some(&event);
        if !is_repeat {
            self.waiting.push_back(event);
        }
    }

    fn next_frame(&mut self) -> Vec<Event> {
        let count = match self.waiting.iter().position(is_action) {
            None => self.waiting.len(),
            Some(action) if self.waiting.iter().take(action).any(is_typing) => action,
            Some(action) => {
                let is_key_with_text = matches!(self.waiting[action], Event::Key { .. })
                    && matches!(self.waiting.get(action + 1), Some(Event::Text(_)));
                action + 1 + usize::from(is_key_with_text)
            }
        };
        self.waiting.drain(..count).collect()
    }
}

impl Plugin for InputQueue {
    fn debug_name(&self) -> &'static str {
        "input queue"
    }

    fn input_hook(&mut self, _: &Context, input: &mut RawInput) {
        input.events.drain(..).for_each(|event| self.push(event));
        input.events = self.next_frame();
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        if !self.waiting.is_empty() {
            ui.request_repaint();
        }
    }
}
