use crate::driver::{Driver, TAB_KEYS};
use egui::accesskit::Action;
use egui::{Key, Modifiers, Role, vec2};
use egui_kittest::kittest::NodeT;

/// Calls `check` on each tab, and on each view of the Compare tab, with something in all of them.
pub fn each_view(app: &mut Driver, mut check: impl FnMut(&mut Driver, &str)) {
    app.paste("rust: #b5651d\nolive: #7c8a17\nglass: #ffffff80");
    app.command(Key::Num5);
    app.click("Try the sample picture");
    app.until_shown("Picture, 960");
    app.set("Hue shift", "40");
    ["Keep the vivid", "Only some colors"].into_iter().for_each(|label| app.click(label));
    for (key, tab) in TAB_KEYS.into_iter().zip(["Spaces", "Same hue", "Palette", "Contrast", "Image"]) {
        app.command(key);
        check(app, tab);
    }
    app.command(Key::Num2);
    for view in ["Same lightness", "Hue circles", "Gamuts", "3D"] {
        app.click(view);
        check(app, view);
    }
}

#[test]
fn every_control_has_a_name_and_every_slider_a_value() {
    each_view(&mut Driver::new(), |app, view| {
        let nodes = app.harness.root().children_recursive().map(|node| node.accesskit_node());
        let controls: Vec<_> =
            nodes.filter(|node| node.data().supports_action(Action::Focus) || node.role() == Role::Button).collect();
        assert!(controls.len() > 20, "{view}");
        for node in controls {
            assert!(
                node.label().or(node.value()).is_some_and(|name| name.contains(char::is_alphabetic)),
                "{view}: {:?}",
                node.data()
            );
            assert!(
                node.role() != Role::Slider || node.numeric_value().is_some_and(f64::is_finite),
                "{view}: {:?}",
                node.data()
            );
        }
    });
}

#[test]
fn tab_goes_round_each_view_in_few_stops() {
    each_view(&mut Driver::new(), |app, view| {
        let mut stops = Vec::new();
        while stops.iter().filter(|stop| *stop == "Pick from screen").count() < 2 {
            assert!(stops.len() < 150, "{view}: {stops:?}");
            app.harness.key_press(Key::Tab);
            app.harness.run_steps(2);
            stops.push(app.focused().unwrap_or_default());
        }
        let round = stops.len() - 1 - stops.iter().position(|stop| stop == "Pick from screen").unwrap();
        assert!(round <= if view == "Spaces" { 36 } else { 70 }, "{view}: {stops:?}");
    });
}

#[test]
fn the_keys_alone_reach_and_change_any_channel() {
    let mut app = Driver::new();
    app.paste("hsv(100 50% 50%)");
    let tab_to = |app: &mut Driver, label: &str| {
        assert!((0..40).any(|_| {
            app.press(&[Key::Tab]);
            app.focused().as_deref() == Some(label)
        }));
    };
    tab_to(&mut app, "Hue ring");
    app.keys(Modifiers::SHIFT, &[Key::ArrowRight]);
    app.press(&[Key::Tab, Key::ArrowUp, Key::ArrowLeft]);
    assert_eq!(app.color().channels(), [110.0, 49.0, 51.0]);
    tab_to(&mut app, "sRGB Green");
    assert!(tintwell::Space::ALL.iter().any(|_| {
        app.press(&[Key::ArrowDown]);
        app.focused().as_deref() == Some("HSV Saturation")
    }));
    app.press(&[Key::End, Key::ArrowLeft]);
    assert_eq!(app.color().channels(), [110.0, 99.0, 51.0]);
}

#[track_caller]
fn assert_fits_sideways(app: &Driver, what: &str) {
    let window = app.harness.ctx.content_rect();
    let nodes = app.harness.root().children_recursive();
    for node in nodes.filter(|node| node.accesskit_node().data().supports_action(Action::Click)) {
        let fits = node.rect().left() >= 0.0 && node.rect().right() <= window.right();
        assert!(fits, "{what} in {window}: {:?} at {}", node.accesskit_node().label(), node.rect());
    }
}

#[test]
fn no_control_leaves_the_window_sideways_at_any_size() {
    each_view(&mut Driver::new(), |app, view| {
        for size in [[1024.0, 600.0], [740.0, 600.0], [640.0, 400.0], [512.0, 300.0], [300.0, 400.0], [1280.0, 800.0]] {
            app.resize(size.into());
            assert_fits_sideways(app, view);
        }
    });
}

#[test]
fn every_tab_is_reached_with_the_pointer_in_the_smallest_window() {
    let mut app = Driver::new();
    app.resize(vec2(300.0, 400.0));
    let mut shown = "Color";
    for (tab, sign) in [
        ("Spaces", "sRGB Red"),
        ("Compare", "HSV plane"),
        ("Palette", "Import…"),
        ("Contrast", "Text color"),
        ("Image", "Open…"),
        ("Color", "Color wheel"),
    ] {
        app.click_each(&[&format!("Tab: {shown}"), tab]);
        app.assert_shows(sign);
        shown = tab;
    }
}

#[test]
fn a_large_window_is_used_and_a_message_moves_nothing() {
    let mut app = Driver::new();
    let places = |app: &Driver| ["Color wheel", "Alpha", "HSV Hue"].map(|label| app.rect(label));
    let usual = places(&app);
    app.copied_by(|app| app.send(egui::Event::Copy));
    app.fill("Color text", "no such color at all");
    assert_eq!(places(&app), usual);
    app.resize(vec2(2560.0, 1440.0));
    assert!(places(&app).iter().zip(usual).all(|(large, usual)| large.width() > 1.5 * usual.width()));
}

#[test]
fn the_first_slider_of_a_tab_is_a_few_keys_away() {
    let mut app = Driver::new();
    app.command(Key::Num1);
    let keys = (1..30).find(|_| {
        app.press(&[Key::Tab]);
        app.harness
            .root()
            .children_recursive()
            .any(|node| node.is_focused() && node.accesskit_node().role() == Role::Slider)
    });
    assert!(keys.is_some_and(|keys| keys <= 5), "{keys:?}");
}

#[test]
fn the_digits_work_by_their_place_on_a_french_keyboard() {
    let mut app = Driver::new();
    let (key, physical_key) = (Key::Quote, Some(Key::Num4));
    app.send(egui::Event::Key { key, physical_key, pressed: true, repeat: false, modifiers: Modifiers::COMMAND });
    assert_eq!(app.app().settings().tab, tintwell::internal::Tab::Contrast);
}

#[test]
fn an_untouched_window_asks_for_no_frames() {
    each_view(&mut Driver::new(), |app, view| {
        app.rest();
        let delay = app.harness.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay;
        assert_eq!(delay, std::time::Duration::MAX, "{view}: {:?}", app.harness.ctx.repaint_causes());
    });
}

#[test]
fn a_menu_takes_the_focus_at_its_choice_and_gives_it_back() {
    let mut app = Driver::new();
    app.command(Key::Num2);
    app.focus("Steps: Smooth");
    app.press(&[Key::Enter]);
    assert_eq!(app.focused().as_deref(), Some("Smooth"));
    app.press(&[Key::ArrowDown, Key::ArrowDown, Key::ArrowUp, Key::Enter]);
    assert_eq!(app.focused().as_deref(), Some("Steps: 2 steps"));

    app.click("Settings");
    app.press(&[Key::Tab]);
    assert_eq!(app.focused().as_deref(), Some("System"));
    app.press(&[Key::Escape]);
    assert_eq!(app.focused().as_deref(), Some("Settings"));
}
