//! Random clicks, drags, keys, pastes, resizes and answers to dialogs.

use crate::driver::{Driver, TAB_KEYS};
use egui::accesskit::Action;
use egui::{Event, Key, Modifiers, PointerButton, Pos2, vec2};
use egui_kittest::kittest::NodeT;
use tintwell::internal::FileDialogAnswer;

const KEYS: [Key; 20] = {
    use Key::*;
    [
        Tab, Tab, Enter, Escape, Space, ArrowLeft, ArrowRight, ArrowUp, ArrowDown, Home, End, Delete, F2, X, Plus, F1,
        E, F6, F10, P,
    ]
};
const TEXTS: [&str; 14] = [
    "#0000",
    "white",
    "oklch(0.43 0.373 52)",
    "luv(0.001 1e6 -1e6)",
    "hcl(0 100% 0%)",
    "okhsl(264.05 300% -20%)",
    "1e999",
    "-5",
    "a: red\nb: lab(200 500 0)\n#12345678",
    "0,5",
    "linear-gradient(red, #0000 30%, oklch(0.9 0.4 100))",
    r##"{"g": {"a": "#123", "b": "#456"}, "h": {"c": "#789"}}"##,
    "{hsv.h",
    "é\u{0}\n",
];

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        (((mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb) >> 33) % limit as u64) as usize
    }

    fn of<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// On a control more often than chance would have it.
    fn place(&mut self, app: &Driver) -> Pos2 {
        let controls = app
            .harness
            .root()
            .children_recursive()
            .filter(|node| node.accesskit_node().data().supports_action(Action::Click));
        let rects: Vec<_> =
            controls.map(|node| node.rect()).chain([app.harness.ctx.content_rect().expand(30.0); 8]).collect();
        self.of(&rects).lerp_inside([self.below(100) as f32 / 100.0, self.below(100) as f32 / 100.0])
    }
}

/// A dialog stays open for a while, and then gives a palette file, a path in no folder, or nothing.
fn answer_dialogs(app: &Driver, random: &mut Random) {
    let path = app.folder.path().join(random.of(&["storm.gpl", "missing/storm.png"]));
    std::fs::write(app.folder.path().join("storm.gpl"), "GIMP Palette\n1 2 3 ink").unwrap();
    let mut script = app.script.lock().unwrap();
    script.is_waiting = random.below(4) > 0;
    script.files = (random.below(4) > 0).then_some(FileDialogAnswer::File(path)).into_iter().collect();
}

fn storm(mut app: Driver, seed: u64, events: usize, draws_every: Option<usize>) {
    let (mut random, start) = (Random(seed), app.app().editor().document().clone());
    // Half of the storms start among swatches, groups and a scale.
    if seed % 2 == 1 {
        app.paste(TEXTS[11]);
        app.click("Add a scale from this color");
    }
    for count in 0..events {
        answer_dialogs(&app, &mut random);
        match random.below(23) {
            20 => {
                let button = random.of(&[PointerButton::Primary, PointerButton::Secondary]);
                let (modifiers, at) = (random.of(&[Modifiers::SHIFT, Modifiers::COMMAND]), random.place(&app));
                app.click_with(button, modifiers, at);
            }
            21 => {
                let at = random.place(&app);
                app.double_click_at(at);
            }
            // A key and a button in one frame.
            22 => {
                let (pos, key, modifiers) = (random.place(&app), random.of(&KEYS), Modifiers::NONE);
                app.harness.input_mut().events.extend([
                    Event::PointerButton { pos, button: PointerButton::Primary, pressed: true, modifiers },
                    Event::PointerMoved(pos + vec2(90.0, 0.0)),
                    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers },
                    Event::Key { key, physical_key: None, pressed: false, repeat: false, modifiers },
                    Event::PointerButton { pos, button: PointerButton::Primary, pressed: false, modifiers },
                ]);
            }
            0..10 => {
                let path: Vec<_> = (0..1 + random.below(4) / 3 * 2).map(|_| random.place(&app)).collect();
                app.harness.hover_at(path[0]);
                app.button(path[0], true);
                path.iter().skip(1).for_each(|&at| app.harness.hover_at(at));
                app.button(path[path.len() - 1], false);
            }
            10..14 => app.harness.key_press_modifiers(
                random.of(&[Modifiers::NONE, Modifiers::NONE, Modifiers::SHIFT, Modifiers::ALT]),
                random.of(&KEYS),
            ),
            14 => app
                .harness
                .key_press_modifiers(Modifiers::COMMAND, random.of(&[Key::Z, Key::Y, Key::S, Key::L, Key::O, Key::A])),
            15 => app.harness.key_press_modifiers(Modifiers::COMMAND, random.of(&TAB_KEYS)),
            16 => app.harness.event(Event::Paste(random.of(&TEXTS).to_owned())),
            17 => app.harness.event(Event::Text(random.of(&TEXTS).to_owned())),
            18 if count % 3 == 0 => app.harness.event(Event::PasteImage(
                egui::ColorImage::filled([1 + random.below(900), 3], egui::Color32::GOLD).into(),
            )),
            18 => app.harness.event(Event::Zoom(random.of(&[0.01, 0.7, 1.5, 300.0]))),
            _ => {
                _ = app.harness.set_size(vec2(
                    random.of(&[300.0, 720.0, 900.0, 1280.0, 1280.0]),
                    random.of(&[400.0, 600.0, 800.0]),
                ))
            }
        }
        app.harness.run_steps(2);
        for node in app.harness.root().children_recursive().map(|node| node.accesskit_node()) {
            assert!(
                node.numeric_value().is_none_or(f64::is_finite) && !node.label().unwrap_or_default().contains("NaN"),
                "seed {seed}: {:?}",
                node.data()
            );
        }
        if draws_every.is_some_and(|every| count % every == 0) {
            app.harness.render().unwrap();
        }
    }
    app.script.lock().unwrap().is_waiting = false;
    app.script.lock().unwrap().files.clear();
    app.harness.run_steps(20);
    app.until("the imports", |app| !app.app().is_importing());
    app.press(&[Key::Escape; 5]);
    assert!(app.app().editor().can_undo());
    for _ in 0..2 * events {
        if app.app().editor().can_undo() {
            app.harness.key_press_modifiers(Modifiers::COMMAND, Key::Z);
            app.harness.step();
        }
    }
    assert_eq!(*app.app().editor().document(), start, "seed {seed}");
}

/// `STORM_SEEDS=30` runs a longer one.
#[test]
fn no_storm_breaks_the_window_and_undo_restores_the_start() {
    let seeds = std::env::var("STORM_SEEDS").map_or(2, |count| count.parse().unwrap());
    (0..seeds).for_each(|seed| storm(Driver::new(), seed, 400, None));
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn no_storm_breaks_the_shaders() {
    storm(Driver::rendering(), 1000, 240, Some(4));
}
