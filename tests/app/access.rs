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
    ["Keep the vivid", "Only some hues"].into_iter().for_each(|label| app.click(label));
    for (key, tab) in TAB_KEYS.into_iter().zip(["Spaces", "Same hue", "Palette", "Contrast", "Image"]) {
        app.command(key);
        check(app, tab);
    }
    app.command(Key::Num2);
    for view in ["Same lightness", "Hue circles", "3D"] {
        app.click(view);
        check(app, view);
    }
}

fn focused(app: &Driver) -> Option<String> {
    app.harness
        .root()
        .children_recursive()
        .find(|node| node.is_focused())
        .and_then(|node| node.accesskit_node().label())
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
            stops.push(focused(app).unwrap_or_default());
        }
        let round = stops.len() - 1 - stops.iter().position(|stop| stop == "Pick from screen").unwrap();
        assert!(round <= if view == "Spaces" { 28 } else { 70 }, "{view}: {stops:?}");
    });
}

#[test]
fn the_keys_alone_reach_and_change_any_channel() {
    let mut app = Driver::new();
    app.paste("hsv(100 50% 50%)");
    let tab_to = |app: &mut Driver, label: &str| {
        assert!((0..40).any(|_| {
            app.press(&[Key::Tab]);
            focused(app).as_deref() == Some(label)
        }));
    };
    tab_to(&mut app, "Hue ring");
    app.keys(Modifiers::SHIFT, &[Key::ArrowRight]);
    app.press(&[Key::Tab, Key::ArrowUp, Key::ArrowLeft]);
    assert_eq!(app.color().channels(), [110.0, 49.0, 51.0]);
    tab_to(&mut app, "sRGB Green");
    app.press(&[Key::ArrowDown; 6]);
    assert_eq!(focused(&app).as_deref(), Some("HSV Saturation"));
    app.press(&[Key::End, Key::ArrowLeft]);
    assert_eq!(app.color().channels(), [110.0, 99.0, 51.0]);
}

#[test]
fn no_control_leaves_the_window_sideways_at_any_size() {
    each_view(&mut Driver::new(), |app, view| {
        for width in [1024.0, 740.0, 1280.0] {
            app.resize(vec2(width, if width < 1280.0 { 600.0 } else { 800.0 }));
            // The table of spaces scrolls once it has shed its text.
            let can_scroll = view == "Spaces" && width < 1024.0;
            for node in app
                .harness
                .root()
                .children_recursive()
                .filter(|node| node.accesskit_node().data().supports_action(Action::Click))
            {
                assert!(
                    can_scroll || node.rect().right() <= width,
                    "{view} at {width}: {:?}",
                    node.accesskit_node().label()
                );
            }
        }
    });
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
    app.command(Key::L);
    app.press(&[Key::Tab, Key::Tab, Key::Enter]);
    assert_eq!(focused(&app).as_deref(), Some("Hex"));
    app.press(&[Key::ArrowDown, Key::ArrowDown, Key::ArrowUp, Key::Enter]);
    assert_eq!(focused(&app).as_deref(), Some("Format: Hex, upper case"));

    app.click("Settings");
    app.press(&[Key::Tab]);
    assert_eq!(focused(&app).as_deref(), Some("System"));
    app.press(&[Key::Escape]);
    assert_eq!(focused(&app).as_deref(), Some("Settings"));
}
