//! Sliders and their numbers.

use crate::driver::Driver;
use egui::{Event, Key, Modifiers, PointerButton, Role, vec2};
use egui_kittest::kittest::Queryable;

fn on(color: &str) -> Driver {
    let mut app = Driver::new();
    app.paste(color);
    app
}

#[test]
fn typing_from_black_keeps_all_three_channels() {
    let mut app = Driver::new();
    app.paste("black");
    app.click("HSV Hue value");
    for text in ["200", "20", "20,0"] {
        app.write(text);
        app.press(&[Key::Tab]);
    }
    assert_eq!((app.color().channels(), app.hex().as_str()), (&[200.0, 20.0, 20.0][..], "#293033"));
}

#[test]
fn entering_and_leaving_every_field_changes_nothing() {
    let mut app = Driver::new();
    app.paste("#d6a9db");
    let start = app.app().editor().document().clone();
    let mut fields: Vec<_> = app.harness.get_all_by_role(Role::SpinButton).map(|node| node.rect().center()).collect();
    fields.retain(|at| at.y < 790.0);
    assert!(fields.len() > 50);
    fields.push(app.rect("Color text").center());
    for (at, leave) in fields.into_iter().zip([Key::Enter, Key::Tab, Key::Escape].into_iter().cycle()) {
        app.harness.hover_at(at);
        [true, false].into_iter().for_each(|pressed| app.button(at, pressed));
        app.harness.run_steps(2);
        assert!(app.harness.ctx.text_edit_focused());
        app.press(&[leave]);
    }
    assert_eq!(*app.app().editor().document(), start);
}

#[test]
fn a_track_reaches_360_and_a_number_can_be_dragged() {
    let mut app = Driver::new();
    app.paste("lime");
    let track = app.rect("HSV Hue");
    app.drag(&[track.center(), track.right_center() + vec2(40.0, 0.0)]);
    assert_eq!((app.hex().as_str(), app.value("HSV Hue")), ("#ff0000", 360.0));
    let number = app.rect("sRGB Blue value").center();
    app.drag(&[number, number + vec2(10.0, 0.0), number + vec2(30.0, 0.0)]);
    assert_eq!(app.hex(), "#ff001e");
}

#[test]
fn a_unit_is_read_as_css_would_read_it_or_is_refused() {
    let mut app = on("teal");
    for (slider, text, value) in [
        ("Oklch Lightness", "52%", 0.52),
        ("Oklch Chroma", "25%", 0.1),
        ("Display P3 Red", "50%", 0.5),
        ("HSL Hue", "0.5turn", 180.0),
        ("Oklch Lightness", "0.578-0.05", 0.528),
    ] {
        app.set(slider, text);
        assert!((app.value(slider) - value).abs() < 1e-9, "{text} gave {}", app.value(slider));
    }
    app.set("Oklch Lightness", "52");
    app.assert_shows("Lightness cannot be 52, so it is 1.");
    let before = app.color();
    app.set("HSL Hue", "50%");
    assert!(app.shows("An angle takes") && app.color() == before);
}

#[test]
fn a_hue_shift_wraps() {
    let mut app = Driver::new();
    app.command(Key::Num5);
    app.click("Try the sample picture");
    app.until_shown("Picture, 960");
    app.set("Hue shift", "270");
    assert_eq!(app.value("Hue shift"), -90.0);
}

#[test]
fn a_field_takes_up_and_down() {
    let mut app = on("#804020");
    app.click("sRGB Red value");
    app.press(&[Key::ArrowUp, Key::ArrowUp, Key::ArrowDown]);
    app.keys(Modifiers::SHIFT, &[Key::ArrowUp]);
    app.press(&[Key::Enter]);
    assert_eq!(app.hex(), "#8b4020");
}

#[test]
fn the_scroll_wheel_nudges_a_slider_a_number_and_the_ring() {
    let mut app = on("hsv(100 50% 50%)");
    app.scroll_at(app.rect("HSV Saturation").center(), 2.0);
    app.scroll_at(app.rect("HSV Value value").center(), -1.0);
    app.scroll_at(app.rect("Color wheel").lerp_inside([0.5, 0.04]), 3.0);
    assert_eq!(app.color().channels(), [103.0, 52.0, 49.0]);
}

#[test]
fn a_scroll_of_the_page_passes_over_sliders() {
    let mut app = Driver::new();
    app.resize(vec2(1280.0, 500.0));
    let (start, slider) = (app.color(), app.rect("HSV Hue"));
    app.scroll_at(app.rect("HSV").center(), -1.0);
    (0..4).for_each(|_| app.scroll_at(slider.center(), -1.0));
    assert!(app.color() == start && (!app.shows("HSV Hue") || app.rect("HSV Hue").top() < slider.top() - 50.0));
}

#[test]
fn taking_hold_of_a_thumb_moves_nothing_shift_is_finer_and_escape_cancels() {
    let mut app = on("hsv(180 50% 50%)");
    let (start, thumb) = (app.color(), app.rect("HSV Hue").center() + vec2(2.0, 0.0));
    app.click_at(thumb);
    assert_eq!(app.color(), start);

    let [coarse, fine] = [Modifiers::NONE, Modifiers::SHIFT].map(|modifiers| {
        app.harness.hover_at(thumb);
        let press = Event::PointerButton { pos: thumb, button: PointerButton::Primary, pressed: true, modifiers };
        for event in [press, Event::PointerMoved(thumb + vec2(10.0, 0.0)), Event::PointerMoved(thumb + vec2(30.0, 0.0))]
        {
            app.harness.event_modifiers(event, modifiers);
        }
        app.settle();
        let moved = app.value("HSV Hue") - 180.0;
        app.press(&[Key::Escape]);
        app.harness.hover_at(thumb + vec2(35.0, 0.0));
        app.button(thumb + vec2(35.0, 0.0), false);
        app.harness.run_steps(8);
        assert_eq!(app.color(), start);
        moved
    });
    assert!(fine > 0.0 && coarse > 5.0 * fine, "{coarse} and {fine}");
}
