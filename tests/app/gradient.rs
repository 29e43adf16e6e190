use crate::driver::{Driver, hex};
use egui::{Key, vec2};

fn with_gradient(css: &str) -> Driver {
    let mut app = Driver::new();
    app.paste(css);
    app
}

/// Such as `#ff0000 0, #0000ff 100`.
fn stops(app: &Driver) -> String {
    let stops = app.app().editor().document().gradient.stops().iter();
    stops.map(|stop| format!("{} {:.0}", hex(stop.color), stop.position * 100.0)).collect::<Vec<_>>().join(", ")
}

#[test]
fn a_pasted_gradient_is_copied_as_css_and_as_a_shader_and_joins_the_palette() {
    let mut app = with_gradient("background: linear-gradient(90deg in oklab, white, red 25%, black);");
    assert_eq!(stops(&app), "#ffffff 0, #ff0000 25, #000000 100");
    app.assert_shows("ΔE2000 100.00  ·  ΔEOK 1.000");
    let css = app.copied_by(|app| app.click("Copy the Oklab gradient as CSS"));
    assert!(css.contains("in oklab, #ffffff") && css.contains("#ff0000 25%, #000000"), "{css}");
    let code = app.copied_by(|app| app.click_each(&["More for the Oklab gradient", "Copy as a function in GLSL"]));
    assert!(code.contains("gradient(float "), "{code}");
    app.click_each(&["More for the Oklab gradient", "Add 9 steps to the palette"]);
    let colors = app.swatch_colors();
    assert_eq!([&colors[0], &colors[2], &colors[8]], ["#ffffff", "#ff0000", "#000000"]);
}

#[test]
fn a_stop_is_added_dragged_past_another_recolored_and_removed() {
    let mut app = with_gradient("linear-gradient(black, red 50%, white)");
    let (rail, strip) = (app.rect("Gradient rail"), app.rect("sRGB strip"));
    let at = |along: f32| egui::pos2(strip.lerp_inside(vec2(along, 0.0)).x, rail.center().y);
    app.drag(&[at(0.25), at(0.4), at(0.75)]);
    assert_eq!(stops(&app), "#000000 0, #ff0000 50, #800000 75, #ffffff 100");
    app.click("Color wheel");
    assert_eq!(stops(&app), format!("#000000 0, #ff0000 50, {} 75, #ffffff 100", app.hex()));
    app.click("Remove the stop");
    assert_eq!(stops(&app), "#000000 0, #ff0000 50, #ffffff 100");
}

#[test]
fn picking_from_a_strip_leaves_the_gradient_alone() {
    let mut app = with_gradient("linear-gradient(red, blue)");
    app.click("Stop 1 #ff0000");
    app.click("sRGB strip");
    assert!(app.color().delta_e_ok("#800080".parse().unwrap()) < 0.01);
    assert_eq!(stops(&app), "#ff0000 0, #0000ff 100");
}

#[test]
fn the_keys_alone_add_move_and_remove_stops() {
    let mut app = with_gradient("linear-gradient(black, white)");
    app.focus("Stop 1 #000000");
    app.press(&[Key::Plus, Key::ArrowRight, Key::ArrowRight]);
    assert_eq!(stops(&app), "#000000 0, #808080 52, #ffffff 100");
    app.press(&[Key::Delete]);
    assert_eq!(stops(&app), "#000000 0, #ffffff 100");
}

#[test]
fn a_strip_that_leaves_srgb_is_marked() {
    let app = with_gradient("linear-gradient(to right in oklch, blue, yellow)");
    assert!(app.shows("In Oklch the gradient leaves sRGB") && !app.shows("In sRGB the gradient leaves sRGB"));
}

#[test]
fn the_menu_of_spaces_stays_where_it_is_while_strips_go() {
    let mut app = with_gradient("linear-gradient(to right, blue, yellow)");
    app.click("Spaces for the gradient");
    let before = app.rect("Okhsl");
    app.click_at(before.center());
    assert!(app.shows("Okhsl strip") && app.rect("Okhsv").top() < before.top());
    app.click_at(before.center());
    assert!(!app.shows("Okhsl strip"));
}
