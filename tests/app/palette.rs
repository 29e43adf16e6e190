use crate::driver::Driver;
use egui::{Event, Key, Modifiers, PointerButton};

fn with_swatches() -> Driver {
    let mut app = Driver::new();
    app.paste("c: #f00\nb: #0f0\na: #00f");
    app
}

fn click_with(app: &mut Driver, modifiers: Modifiers, label: &str) {
    app.click_with(PointerButton::Primary, modifiers, app.rect(label).center());
}

fn key(key: Key) -> Event {
    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::NONE }
}

#[test]
fn swatches_are_moved_renamed_sorted_and_deleted_and_all_is_undone() {
    let mut app = with_swatches();
    let [c, b, a] = ["Swatch c #ff0000", "Swatch b #00ff00", "Swatch a #0000ff"].map(|label| app.rect(label));
    app.drag(&[c.center(), b.center(), a.lerp_inside([0.8, 0.5])]);
    assert_eq!(app.swatch_names(), ["b,a,c"]);
    app.keys(Modifiers::ALT, &[Key::ArrowLeft]);
    app.press(&[Key::F2]);
    ["x", "y"].into_iter().for_each(|letter| app.write(letter));
    app.press(&[Key::Enter]);
    assert_eq!(app.swatch_names(), ["b,xy,a"]);
    app.press(&[Key::ArrowLeft, Key::Delete]);
    app.click_each(&["Palette: My palette", "Sort by name"]);
    assert_eq!(app.swatch_names(), ["a,xy"]);
    app.click_each(&["Palette: My palette", "Delete palette"]);
    for earlier in ["a,xy", "xy,a", "b,xy,a", "b,c,a", "b,a,c", "c,b,a"] {
        app.command(Key::Z);
        assert_eq!(app.swatch_names(), [earlier]);
    }
}

#[test]
fn a_delete_in_the_midst_of_a_drag_touches_only_the_dragged_swatch() {
    for frames_before_release in [0, 1, 2] {
        let mut app = with_swatches();
        app.click("Swatch c #ff0000");
        let (from, pos) = (app.rect("Swatch c #ff0000").center(), app.rect("Swatch a #0000ff").lerp_inside([0.9, 0.5]));
        app.harness.hover_at(from);
        app.button(from, true);
        [from.lerp(pos, 0.5), pos].into_iter().for_each(|at| app.harness.hover_at(at));
        app.settle();
        app.harness.input_mut().events.push(key(Key::Delete));
        (0..frames_before_release).for_each(|_| app.harness.step());
        let release =
            Event::PointerButton { pos, button: PointerButton::Primary, pressed: false, modifiers: Modifiers::NONE };
        app.harness.input_mut().events.push(release);
        app.harness.run_steps(5);
        assert_eq!(app.swatch_names(), ["b,a"], "{frames_before_release} frames apart");
    }
}

#[test]
fn a_new_palette_or_group_takes_the_typing_at_once_and_its_name_is_a_step_of_its_own() {
    let mut app = with_swatches();
    let type_apex = |app: &mut Driver| {
        for (letter, key) in [("A", Key::A), ("p", Key::P), ("e", Key::E), ("x", Key::X)] {
            app.harness.input_mut().events.extend([self::key(key), Event::Text(letter.to_owned())]);
            app.settle();
        }
    };
    let start = app.color();
    app.click("New palette");
    type_apex(&mut app);
    app.click("Color wheel");
    app.command(Key::Z);
    app.assert_shows("Palette: Apex");
    app.click("Add a group");
    type_apex(&mut app);
    app.press(&[Key::Enter]);
    app.assert_shows("Group Apex");
    assert!(app.color() == start && app.script.lock().unwrap().pick_requests.is_empty());
    app.press(&[Key::F2]);
    app.write("Base");
    app.press(&[Key::Enter]);
    app.paste("x: red\ny: blue");
    assert!(app.copied_by(|app| app.click_each(&["Copy as", "SCSS variables"])).contains("$Base-y: #0000ff"));
}

#[test]
fn several_swatches_are_selected_copied_moved_and_deleted_across_palettes() {
    let mut app = with_swatches();
    app.click_each(&["Palette: My palette", "Duplicate"]);
    app.press(&[Key::Enter]);
    app.click("Swatch c #ff0000");
    click_with(&mut app, Modifiers::COMMAND, "Swatch a #0000ff");
    assert_eq!(app.copied_by(|app| app.click_each(&["Copy as", "SCSS variables"])).matches('$').count(), 2);
    app.click_each(&["Selection", "My palette"]);
    assert_eq!(app.swatch_names(), ["c,b,a,c,a", "b"]);

    app.click_each(&["Palette: My palette copy", "My palette", "Swatch b #00ff00"]);
    click_with(&mut app, Modifiers::SHIFT, "Swatch c #ff0000");
    app.click_each(&["Selection", "Copy to", "My palette copy"]);
    assert_eq!(app.swatch_names(), ["c,b,a,c,a", "b,b,a,c"]);
    app.click("Swatch b #00ff00");
    app.command(Key::A);
    app.press(&[Key::Delete]);
    assert_eq!(app.swatch_names(), ["", "b,b,a,c"]);
}

#[test]
fn the_wheel_changes_a_swatch_only_while_it_is_being_edited() {
    let mut app = with_swatches();
    app.click_each(&["Swatch b #00ff00", "Edit with the wheel: #00ff00", "Color wheel"]);
    let edited = ["#ff0000".to_owned(), app.hex(), "#0000ff".to_owned()];
    assert!(app.swatch_colors() == edited && app.hex() != "#00ff00");
    app.press(&[Key::Escape]);
    app.paste("black");
    assert_eq!(app.swatch_colors(), edited);
}

#[test]
fn a_shortcut_acts_on_the_color_that_is_being_typed() {
    let mut app = Driver::new();
    app.command(Key::L);
    app.write("#123456");
    app.command(Key::S);
    assert_eq!(app.swatch_colors(), ["#123456"]);
    app.command(Key::L);
    app.write("#12345g");
    app.command(Key::S);
    assert_eq!(app.swatch_colors(), ["#123456"]);
}

#[test]
fn a_swatch_keeps_its_space_precision_and_alpha() {
    let mut app = Driver::new();
    app.paste("oklch(0.712345 0.31 150 / 0.333)");
    app.command(Key::S);
    app.paste("black");
    let mut app = app.restart();
    app.command(Key::Num3);
    let hex = "oklch(0.712345 0.31 150 / 0.333)"
        .parse::<tintwell::Color>()
        .unwrap()
        .to_rgba8()
        .map(|byte| format!("{byte:02x}"))
        .concat();
    app.click(&format!("Swatch  #{hex}"));
    assert_eq!(app.color().to_string(), "oklch(0.712345 0.31 150 / 0.333)");
}
