use egui::{Event, Key, Modifiers, PointerButton, Pos2, Rect, Role, Vec2, vec2};
use egui_kittest::kittest::Queryable;
use egui_kittest::{Harness, HarnessBuilder};
use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};
use tintwell::Color;
use tintwell::internal::{App, Choice, CopyError, Desktop, Outcome, Question, Request, Store};

pub const TAB_KEYS: [Key; 5] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5];

/// Answers from lists that the test fills. With none left, the user cancels.
#[derive(Default)]
pub struct Script {
    pub copied: Vec<String>,
    pub refuses_copies: bool,
    pub picks: VecDeque<Outcome>,
    pub files: VecDeque<Choice>,
}

struct Scripted(Arc<Mutex<Script>>);

impl Desktop for Scripted {
    fn copy(&self, text: &str) -> Result<(), CopyError> {
        let mut script = self.0.lock().unwrap();
        if script.refuses_copies {
            return Err(CopyError::NotTaken);
        }
        script.copied.push(text.to_owned());
        Ok(())
    }

    fn pick(&self, _: Request, preview: &dyn Fn(Color)) -> Outcome {
        ["orchid", "teal"].into_iter().for_each(|passed| preview(passed.parse().unwrap()));
        self.0.lock().unwrap().picks.pop_front().unwrap_or(Outcome::Cancelled)
    }

    fn choose_file(&self, _: &Question) -> Choice {
        self.0.lock().unwrap().files.pop_front().unwrap_or(Choice::Cancelled)
    }
}

pub struct Driver {
    // Before the folder, so that the app has saved when the folder goes.
    pub harness: Harness<'static, App>,
    pub script: Arc<Mutex<Script>>,
    pub folder: Arc<tempfile::TempDir>,
}

impl Driver {
    pub fn new() -> Self {
        Self::start(Harness::builder(), Arc::new(tempfile::tempdir().unwrap()))
    }

    /// Needs an adapter.
    pub fn rendering() -> Self {
        Self::start(Harness::builder().wgpu().with_render_cursor(false), Arc::new(tempfile::tempdir().unwrap()))
    }

    pub fn start(builder: HarnessBuilder<App>, folder: Arc<tempfile::TempDir>) -> Self {
        let script = Arc::<Mutex<Script>>::default();
        let mut store = Store::in_folder(&folder.path().join("store"));
        let (session, library) = store.load();
        let builder = builder.with_size(vec2(1280.0, 800.0)).with_step_dt(0.05).allow_missing_glyphs();
        let harness =
            builder.build_eframe(|cc| App::new(cc, store, session, library, Arc::new(Scripted(script.clone()))));
        Self { harness, script, folder }
    }

    pub fn restart(self) -> Self {
        drop(self.harness);
        Self::start(Harness::builder(), self.folder)
    }

    pub fn app(&self) -> &App {
        self.harness.state()
    }

    pub fn color(&self) -> Color {
        self.app().editor().color()
    }

    pub fn hex(&self) -> String {
        let [r, g, b, _] = self.color().to_rgba8();
        format!("#{r:02x}{g:02x}{b:02x}")
    }

    pub fn settle(&mut self) {
        self.harness.run_steps(3);
    }

    /// Takes the pointer away, and waits until passing messages have gone.
    pub fn rest(&mut self) {
        self.harness.remove_cursor();
        self.harness.run_steps(60);
    }

    /// Runs frames until another thread has brought something about.
    pub fn until(&mut self, what: &str, is_so: impl Fn(&Self) -> bool) {
        let start = Instant::now();
        while !is_so(self) {
            assert!(start.elapsed() < Duration::from_secs(60), "gave up waiting for {what}");
            std::thread::sleep(Duration::from_millis(5));
            self.harness.step();
        }
        self.settle();
    }

    pub fn shows(&self, words: &str) -> bool {
        self.harness.query_all_by_label_contains(words).next().is_some()
    }

    pub fn until_shown(&mut self, words: &str) {
        self.until(words, |driver| driver.shows(words));
    }

    pub fn rect(&self, label: &str) -> Rect {
        self.harness.get_by_label(label).rect()
    }

    pub fn click(&mut self, label: &str) {
        self.click_at(self.rect(label).center());
    }

    pub fn click_at(&mut self, at: Pos2) {
        self.drag(&[at]);
    }

    pub fn button(&self, pos: Pos2, pressed: bool) {
        self.harness.event(Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        });
    }

    pub fn drag(&mut self, path: &[Pos2]) {
        self.harness.hover_at(path[0]);
        self.button(path[0], true);
        path[1..].iter().for_each(|&at| self.harness.hover_at(at));
        self.button(path[path.len() - 1], false);
        // Long enough that the next click is no double click.
        self.harness.run_steps(8);
    }

    pub fn keys(&mut self, modifiers: Modifiers, keys: &[Key]) {
        for &key in keys {
            self.harness.key_press_modifiers(modifiers, key);
            self.settle();
        }
    }

    pub fn press(&mut self, keys: &[Key]) {
        self.keys(Modifiers::NONE, keys);
    }

    pub fn command(&mut self, key: Key) {
        self.keys(Modifiers::COMMAND, &[key]);
    }

    pub fn send(&mut self, event: Event) {
        self.harness.event(event);
        self.settle();
    }

    pub fn paste(&mut self, text: &str) {
        self.send(Event::Paste(text.to_owned()));
    }

    pub fn write(&mut self, text: &str) {
        self.send(Event::Text(text.to_owned()));
    }

    /// Replaces the text of a field.
    pub fn fill(&mut self, label: &str, text: &str) {
        self.harness.get_by_role_and_label(Role::TextInput, label).focus();
        self.settle();
        self.command(Key::A);
        self.write(text);
        self.press(&[Key::Enter]);
    }

    /// Types over the number beside a slider.
    pub fn set(&mut self, slider: &str, text: &str) {
        self.click(&format!("{slider} value"));
        self.write(text);
        self.press(&[Key::Enter]);
    }

    pub fn value(&self, slider: &str) -> f64 {
        use egui_kittest::kittest::NodeT;
        self.harness.get_by_role_and_label(Role::Slider, slider).accesskit_node().numeric_value().unwrap()
    }

    pub fn resize(&mut self, size: Vec2) {
        self.harness.set_size(size);
        self.settle();
    }

    /// The text that `act` puts on the clipboard.
    pub fn copied_by(&mut self, act: impl FnOnce(&mut Self)) -> String {
        act(self);
        self.until("a copy", |driver| !driver.script.lock().unwrap().copied.is_empty());
        self.script.lock().unwrap().copied.remove(0)
    }

    /// Makes this file the answer to the next dialog.
    pub fn will_choose(&self, name: impl AsRef<Path>) -> PathBuf {
        let path = self.folder.path().join(name);
        self.script.lock().unwrap().files.push_back(Choice::File(path.clone()));
        path
    }
}
