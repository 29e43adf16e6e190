//! What people expect of any desktop program.

use crate::driver::Driver;
use crate::script::Script;
use egui::{Event, Key, Modifiers, Theme};

fn with_recents() -> Driver {
    let mut app = Driver::new();
    app.script.lock().unwrap().will_pick(&["red", "lime", "blue"]);
    app.press(&[Key::P]);
    app.until_shown("Recent #0000ff");
    app
}

#[test]
fn a_swatch_has_one_menu_wherever_it_is() {
    let mut app = with_recents();
    for (swatch, hex) in
        [("Recent #ff0000", "#ff0000"), ("Previous color #00ff00", "#00ff00"), ("Current color #0000ff", "#0000ff")]
    {
        for item in ["Add to the palette", "Use as the contrast background", "Use as a gradient stop"] {
            app.choose(swatch, &[item]);
        }
        let document = app.app().editor().document();
        assert_eq!(
            (app.swatch_colors().pop().unwrap().as_str(), document.pair().background),
            (hex, hex.parse().unwrap())
        );
        assert!(document.gradient.stops().iter().any(|stop| stop.color == hex.parse().unwrap()));
    }
    app.command(Key::Num3);
    assert_eq!(app.copied_by(|app| app.choose("Swatch  #ff0000", &["Copy as rgb(255 0 0)"])), "rgb(255 0 0)");
    app.choose("Swatch  #ff0000", &["Remove"]);
    assert_eq!(app.swatch_colors(), ["#00ff00", "#0000ff"]);
}

#[test]
fn the_menu_of_a_swatch_opens_by_keyboard() {
    let mut app = with_recents();
    app.focus("Recent #0000ff");
    app.keys(Modifiers::SHIFT, &[Key::F10]);
    app.assert_shows("Add to the palette");
}

#[test]
fn a_swatch_is_dragged_to_whatever_takes_a_color() {
    let mut app = with_recents();
    app.drag_onto("Recent #ff0000", "Color wheel");
    assert_eq!(app.hex(), "#ff0000");
    app.command(Key::Num4);
    app.drag_onto("Recent #00ff00", "Background color");
    assert_eq!(app.app().editor().document().pair().background, "lime".parse().unwrap());
    app.command(Key::Num2);
    app.drag_onto("Recent #0000ff", "Gradient rail");
    app.assert_shows("Stop 2 #0000ff");
    app.command(Key::Num3);
    app.drag_onto("Recent #00ff00", "Add the current color");
    assert_eq!(app.swatch_colors(), ["#00ff00"]);
}

#[test]
fn recent_loses_a_color_goes_to_the_palette_and_is_cleared() {
    let mut app = with_recents();
    app.choose("Recent #00ff00", &["Remove"]);
    app.click_each(&["Add all to palette", "Clear Recent"]);
    assert!(app.swatch_colors() == ["#ff0000", "#0000ff"] && app.recents().is_empty());
    app.command(Key::Z);
    assert_eq!(app.recents(), ["#0000ff", "#ff0000"]);
}

#[test]
fn a_text_field_has_a_menu_to_cut_copy_and_paste() {
    let mut app = Driver::new();
    app.click("Color text");
    app.choose("Color text", &[]);
    ["Cut", "Paste"].into_iter().for_each(|item| _ = app.rect(item));
    let at = app.rect("Cut").center();
    app.harness.hover_at(at);
    [true, false].into_iter().for_each(|pressed| app.button(at, pressed));
    let cut = egui::OutputCommand::CopyText("#2f80d1".to_owned());
    assert!((0..8).any(|_| {
        app.harness.step();
        app.harness.output().platform_output.commands.contains(&cut)
    }));
}

#[test]
fn a_middle_click_pastes_the_primary_selection() {
    let mut app = Driver::new();
    for (place, text) in [("Color wheel", "#008080"), ("Color text", "#ff0000")] {
        let pos = app.rect(place).center();
        app.harness.hover_at(pos);
        app.settle();
        app.send(Event::MiddleClickPaste { pos, text: text.to_owned() });
        assert_eq!(app.hex(), text);
    }
}

#[test]
fn the_system_theme_follows_the_desktop() {
    let mut app = Driver::new();
    // The harness has chosen one of its own.
    app.harness.ctx.set_theme(egui::ThemePreference::System);
    for (is_dark, theme) in [(false, Theme::Light), (true, Theme::Dark)] {
        app.script.lock().unwrap().on_color_scheme.as_ref().unwrap()(is_dark);
        app.settle();
        assert_eq!(app.harness.ctx.theme(), theme);
    }
}

#[test]
fn the_zoom_comes_back() {
    let mut app = Driver::new();
    app.keys(Modifiers::COMMAND, &[Key::Plus; 3]);
    let mut app = app.restart();
    app.settle();
    assert!((app.harness.ctx.zoom_factor() - 1.3).abs() < 1e-3);
}

#[test]
fn wayland_is_offered_only_what_works_there() {
    for is_wayland in [false, true] {
        let mut app = Driver::on(Script { is_wayland, ..Script::default() });
        app.command(Key::Num5);
        assert_eq!(app.shows("rop "), !is_wayland, "{:?}", app.labels());
        app.click("Settings");
        assert_eq!([app.shows("Hide this window"), app.shows("Automatic")], [!is_wayland; 2]);
        assert_eq!([app.shows("tintwell pick --copy"), app.shows("The system converts")], [is_wayland; 2]);
        app.click_each(&["Settings", "Compact"]);
        assert_eq!(app.shows("Stay on top"), !is_wayland);
    }
}
