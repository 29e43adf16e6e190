//! Random clicks, drags, keys, pastes and resizes.

use crate::driver::{Driver, TAB_KEYS};
use egui::accesskit::Action;
use egui::{Event, Key, Modifiers, Pos2, vec2};
use egui_kittest::kittest::NodeT;

const KEYS: [Key; 16] = {
    use Key::*;
    [Tab, Tab, Enter, Escape, Space, ArrowLeft, ArrowRight, ArrowUp, ArrowDown, Home, End, Delete, F2, X, Plus, F1]
};
const TEXTS: [&str; 12] = [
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

fn storm(mut app: Driver, seed: u64, events: usize, draws_every: Option<usize>) {
    let (mut random, start) = (Random(seed), app.app().editor().document().clone());
    for count in 0..events {
        match random.below(20) {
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
            14 => app.harness.key_press_modifiers(Modifiers::COMMAND, random.of(&[Key::Z, Key::Y, Key::S, Key::L])),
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
    app.press(&[Key::Escape; 3]);
    assert!(app.app().editor().can_undo());
    for _ in 0..events {
        if app.app().editor().can_undo() {
            app.harness.key_press_modifiers(Modifiers::COMMAND, Key::Z);
            app.harness.step();
        }
    }
    assert_eq!(*app.app().editor().document(), start, "seed {seed}");
}

/// `STORM_SEEDS=50` runs a longer one.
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
