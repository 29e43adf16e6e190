use crate::script::{Script, Scripted};
use egui::{Event, Key, Modifiers, PointerButton, Pos2, Rect, Role, Vec2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, HarnessBuilder};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};
use tintwell::Color;
use tintwell::internal::{App, Closes, FileDialogAnswer, Store};

pub const TAB_KEYS: [Key; 5] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5];

pub fn hex(color: Color) -> String {
    let [r, g, b, _] = color.to_rgba8();
    format!("#{r:02x}{g:02x}{b:02x}")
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
        Self::start_with(builder, folder, Script::default())
    }

    pub fn on(script: Script) -> Self {
        Self::start_with(Harness::builder(), Arc::new(tempfile::tempdir().unwrap()), script)
    }

    fn start_with(builder: HarnessBuilder<App>, folder: Arc<tempfile::TempDir>, script: Script) -> Self {
        let script = Arc::new(Mutex::new(script));
        let mut store = Store::in_folder(&folder.path().join("store"));
        let saved = store.load();
        let builder = builder.with_size(vec2(1280.0, 800.0)).with_step_dt(0.05).allow_missing_glyphs();
        let harness = builder.build_eframe(|cc| App::new(cc, store, saved, Arc::new(Scripted(script.clone()))));
        Self { harness, script, folder }
    }

    pub fn close(&mut self) -> Vec<String> {
        self.harness.state_mut().close().iter().map(|error| format!("{error:#}")).collect()
    }

    pub fn restart(mut self) -> Self {
        assert_eq!(self.close(), [""; 0]);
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
        hex(self.color())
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
            assert!(start.elapsed() < Duration::from_secs(90), "gave up waiting for {what} in {:?}", self.labels());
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

    pub fn labels(&self) -> Vec<String> {
        let nodes = self.harness.root().children_recursive().map(|node| node.accesskit_node());
        nodes.filter_map(|node| node.label().or(node.value())).collect()
    }

    pub fn focused(&self) -> Option<String> {
        self.harness
            .root()
            .children_recursive()
            .find(|node| node.is_focused())
            .and_then(|node| node.accesskit_node().label())
    }

    /// Of the control of this name, or else of the text. Of several it is the last, since menus come last.
    #[track_caller]
    pub fn rect(&self, label: &str) -> Rect {
        let found =
            self.harness.query_all_by_label(label).max_by_key(|node| node.accesskit_node().role() != Role::Label);
        found.unwrap_or_else(|| panic!("no {label:?} in {:?}", self.labels())).rect()
    }

    #[track_caller]
    pub fn assert_shows(&self, words: &str) {
        assert!(self.shows(words), "no {words:?} in {:?}", self.labels());
    }

    /// As Tab would.
    pub fn focus(&mut self, label: &str) {
        self.press(&[Key::Tab]);
        self.harness.get_all_by_label(label).find(|node| node.accesskit_node().role() != Role::Label).unwrap().focus();
        self.settle();
    }

    pub fn scroll_at(&mut self, at: Pos2, notches: f32) {
        self.harness.hover_at(at);
        let (unit, phase) = (egui::MouseWheelUnit::Line, egui::TouchPhase::Move);
        self.send(Event::MouseWheel {
            unit,
            delta: vec2(0.0, notches),
            phase,
            source: egui::MouseWheelSource::Unknown,
            modifiers: Modifiers::NONE,
        });
    }

    pub fn click_with(&mut self, button: PointerButton, modifiers: Modifiers, pos: Pos2) {
        self.harness.hover_at(pos);
        for pressed in [true, false] {
            self.harness.event_modifiers(Event::PointerButton { pos, button, pressed, modifiers }, modifiers);
        }
        self.harness.run_steps(8);
    }

    /// Chooses from the context menu of a control.
    #[track_caller]
    pub fn choose(&mut self, label: &str, items: &[&str]) {
        self.click_with(PointerButton::Secondary, Modifiers::NONE, self.rect(label).center());
        self.click_each(items);
    }

    #[track_caller]
    pub fn click_each(&mut self, labels: &[&str]) {
        for label in labels {
            self.click(label);
        }
    }

    #[track_caller]
    pub fn drag_onto(&mut self, from: &str, onto: &str) {
        let (from, onto) = (self.rect(from).center(), self.rect(onto).center());
        self.drag(&[from, from.lerp(onto, 0.5), onto]);
    }

    pub fn double_click_at(&mut self, at: Pos2) {
        self.harness.hover_at(at);
        [true, false, true, false].into_iter().for_each(|pressed| self.button(at, pressed));
        self.harness.run_steps(8);
    }

    /// Each palette as its swatches' names.
    pub fn swatch_names(&self) -> Vec<String> {
        let palettes = self.app().editor().library().palettes.iter();
        palettes
            .map(|palette| palette.swatches.iter().map(|swatch| swatch.name.as_str()).collect::<Vec<_>>().join(","))
            .collect()
    }

    /// The swatches of all palettes, as hex.
    pub fn swatch_colors(&self) -> Vec<String> {
        let swatches = self.app().editor().library().palettes.iter().flat_map(|palette| palette.swatches.iter());
        swatches.map(|swatch| hex(swatch.color)).collect()
    }

    pub fn recents(&self) -> Vec<String> {
        self.app().editor().recents().iter().map(|&color| hex(color)).collect()
    }

    #[track_caller]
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
        self.script.lock().unwrap().files.push_back(FileDialogAnswer::File(path.clone()));
        path
    }
}
