//! A desktop of the test's own.

use std::any::Any;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use tintwell::internal::{
    Abilities, Contents, CopyError, Desktop, FileDialogAnswer, FileDialogRequest, HotkeyError, Outcome, PickEvent,
    Request, Shortcut,
};

pub const TAKEN_SHORTCUT: &str = "Ctrl+Alt+T";

/// Answers from lists that the test fills. With none left, the user cancels.
#[derive(Default)]
pub struct Script {
    pub is_wayland: bool,
    pub copied: Vec<String>,
    pub refuses_copies: bool,
    pub clipboard: Contents,
    pub picks: VecDeque<(Vec<PickEvent>, Outcome)>,
    pub pick_requests: Vec<Request>,
    pub times_hidden: usize,
    pub files: VecDeque<FileDialogAnswer>,
    /// While it is set, dialogs and picks go on.
    pub is_waiting: bool,
    /// The next call that runs on a thread panics.
    pub panics: bool,
    pub on_color_scheme: Option<Box<dyn Fn(bool) + Send>>,
    pub on_shortcut: Option<Box<dyn Fn() + Send>>,
}

impl Script {
    pub fn will_pick(&mut self, colors: &[&str]) {
        let picked = |color: &&str| PickEvent::Picked { color: color.parse().unwrap(), other_reading: None };
        self.picks.push_back((colors.iter().map(picked).collect(), Outcome::Finished));
    }
}

pub struct Scripted(pub Arc<Mutex<Script>>);

impl Scripted {
    fn wait(&self) {
        while self.0.lock().unwrap().is_waiting {
            std::thread::sleep(std::time::Duration::from_millis(2));
        }
        let panics = std::mem::take(&mut self.0.lock().unwrap().panics);
        assert!(!panics, "as the test asked");
    }
}

impl Desktop for Scripted {
    fn abilities(&self) -> Abilities {
        let is_wayland = self.0.lock().unwrap().is_wayland;
        Abilities {
            can_stay_on_top: !is_wayland,
            can_hide_window: !is_wayland,
            takes_dropped_files: !is_wayland,
            has_global_shortcuts: !is_wayland,
            converts_colors: is_wayland,
            single_pixel_reason: None,
        }
    }

    fn copy(&self, text: &str) -> Result<(), CopyError> {
        self.wait();
        let mut script = self.0.lock().unwrap();
        if script.refuses_copies {
            return Err(CopyError::NotTaken);
        }
        script.copied.push(text.to_owned());
        Ok(())
    }

    fn clipboard_contents(&self) -> Contents {
        self.wait();
        self.0.lock().unwrap().clipboard.clone()
    }

    fn pick(&self, request: Request, on_event: &dyn Fn(PickEvent)) -> Outcome {
        self.wait();
        let mut script = self.0.lock().unwrap();
        script.pick_requests.push(request);
        let (events, outcome) = script.picks.pop_front().unwrap_or((Vec::new(), Outcome::Cancelled));
        events.into_iter().for_each(on_event);
        outcome
    }

    fn wait_until_hidden(&self) {
        self.0.lock().unwrap().times_hidden += 1;
    }

    fn choose_file(&self, _: &FileDialogRequest) -> FileDialogAnswer {
        self.wait();
        self.0.lock().unwrap().files.pop_front().unwrap_or(FileDialogAnswer::Cancelled)
    }

    fn follow_color_scheme(&self, on_change: Box<dyn Fn(bool) + Send>) {
        self.0.lock().unwrap().on_color_scheme = Some(on_change);
    }

    fn register_shortcut(
        &self,
        shortcut: &Shortcut,
        on_press: Box<dyn Fn() + Send>,
    ) -> Result<Box<dyn Any>, HotkeyError> {
        if shortcut.to_string() == TAKEN_SHORTCUT {
            return Err(HotkeyError::Taken(shortcut.clone()));
        }
        self.0.lock().unwrap().on_shortcut = Some(on_press);
        Ok(Box::new(()))
    }
}
