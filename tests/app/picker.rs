use crate::driver::Driver;
use egui::{Event, Key, Modifiers, vec2};
use tintwell::Gamut;

#[test]
fn the_press_chooses_ring_or_triangle_for_the_whole_drag() {
    let mut app = Driver::new();
    let wheel = app.rect("Color wheel");
    let (start, centre, radius) = (app.color(), wheel.center(), wheel.width() / 2.0);
    app.drag(&[centre, centre + vec2(0.0, -0.9 * radius), centre + vec2(0.0, -1.1 * radius)]);
    assert_eq!((app.hex().as_str(), app.value("Hue ring").round()), ("#ffffff", 210.0));
    app.drag(&[centre, centre + vec2(1.2 * radius, 0.7 * radius)]);
    assert_eq!(app.hex(), "#000000");
    app.drag(&[centre + vec2(0.9 * radius, 0.0), centre + vec2(-0.5, -60.0)]);
    assert_eq!((app.hex().as_str(), app.value("Hue ring").round()), ("#000000", 90.0));
    assert_eq!(app.app().editor().recents().len(), 2);
    app.keys(Modifiers::COMMAND, &[Key::Z; 3]);
    assert_eq!(app.color(), start);
}

#[test]
fn bad_text_leaves_the_color_and_says_why() {
    let mut app = Driver::new();
    let start = app.color();
    app.fill("Color text", "dodgeblue");
    assert!(app.shows("did you mean dodgerblue?") && app.color() == start);
    app.press(&[Key::Escape]);
    app.set("HSL Hue", "abc");
    assert!(app.shows("This is not a number") && app.color() == start);
    app.press(&[Key::Escape]);
    app.paste("0x80336699");
    assert!(app.shows("Read as ARGB"));
}

#[test]
fn x_swaps_and_compact_mode_shows_the_starred() {
    let mut app = Driver::new();
    app.press(&[Key::X]);
    assert!(app.hex() == "#f2c230" && app.shows("Previous color #2f80d1"));
    app.click("Compact");
    app.resize(vec2(340.0, 620.0));
    assert!(app.rect("Oklch Hue").bottom() <= 620.0 && !app.shows("HSV Hue"));
}

#[test]
fn a_paste_over_the_whole_field_applies_at_once() {
    let mut app = Driver::new();
    app.click("Color text");
    app.paste("rgb(1 2 3)");
    assert_eq!(app.hex(), "#010203");
}

#[test]
fn the_field_spans_the_column_and_previews_what_is_typed() {
    let mut app = Driver::new();
    let start = app.color();
    assert!(app.rect("Color text").width() > 280.0);
    app.command(Key::L);
    app.write("teal");
    assert!(app.shows("Current color #008080") && app.shows("rgb(0 128 128)") && app.color() == start);
    app.press(&[Key::Escape]);
    assert!(!app.shows("#008080") && app.color() == start);
}

#[test]
fn the_comparison_swatch_lasts_through_nudges_and_moves_on_at_a_copy() {
    let mut app = Driver::new();
    app.paste("teal");
    app.click_each(&["Color wheel", "HSV Hue", "Alpha"]);
    app.set("Alpha", "100");
    app.assert_shows("Previous color #008080");
    let copied = app.copied_by(|app| app.send(Event::Copy));
    app.click("sRGB Red");
    app.assert_shows(&format!("Previous color {copied}"));
}

#[test]
fn one_click_fits_a_wide_color_into_a_gamut() {
    let mut app = Driver::new();
    app.paste("oklch(0.7 0.35 150)");
    app.click("Fit into Display P3");
    assert_eq!(app.color().gamut(), Gamut::DisplayP3);
    app.click("Fit into sRGB");
    assert_eq!(app.color().gamut(), Gamut::Srgb);
    app.assert_shows("Inside sRGB");
}
