use crate::driver::Driver;
use egui::{Event, Key, Modifiers, vec2};
use egui_kittest::Harness;
use std::sync::Arc;
use tintwell::{Color, Space};

fn copied_by_key(app: &mut Driver, key: Key) -> String {
    app.copied_by(|app| app.keys(Modifiers::ALT, &[key]))
}

#[test]
fn each_listed_format_is_copied_by_a_click_or_by_its_number() {
    let mut app = Driver::new();
    app.paste("#336699");
    let texts = [Key::Num1, Key::Num2, Key::Num3].map(|key| copied_by_key(&mut app, key));
    assert_eq!(texts, ["#336699", "rgb(51 102 153)", "hsl(210 50% 40%)"]);
    assert_eq!(app.copied_by(|app| app.click("Copy as HSL: hsl(210 50% 40%)")), "hsl(210 50% 40%)");
}

#[test]
fn a_grey_is_copied_without_the_hue_of_the_color_before_it() {
    let mut app = Driver::new();
    ["red", "#d9d9d9"].into_iter().for_each(|text| app.fill("Color text", text));
    assert_eq!(copied_by_key(&mut app, Key::Num4), "#d9d9d9".parse::<Color>().unwrap().to(Space::Oklch).to_string());
    assert_eq!(copied_by_key(&mut app, Key::Num3), "hsl(0 0% 85%)");
}

#[test]
fn formats_are_searched_added_ordered_and_chosen() {
    let mut app = Driver::new();
    app.paste("red");
    app.click("More formats…");
    app.write("swift");
    assert!(!app.shows("Copy once as Unity"));
    app.click_each(&["Add SwiftUI to the left column", "Close", "More formats…"]);
    app.click_each(&["Move SwiftUI up", "Remove Hex", "Use SwiftUI for Ctrl+C", "Close"]);
    let mut app = app.restart();
    assert!(copied_by_key(&mut app, Key::Num3).starts_with("Color(red: 1"));
    assert!(app.copied_by(|app| app.send(Event::Copy)).starts_with("Color(red: 1"));
}

#[test]
fn the_format_of_the_first_release_stays_chosen() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("store")).unwrap();
    std::fs::write(folder.path().join("store/state.json"), include_str!("../samples/state-1.json")).unwrap();
    let mut app = Driver::start(Harness::builder(), Arc::new(folder));
    app.paste("teal");
    assert_eq!(app.copied_by(|app| app.send(Event::Copy)), "Color(0)");
    assert_eq!(copied_by_key(&mut app, Key::Num2), "#008080");
}

#[test]
fn a_focused_text_is_what_is_copied() {
    let mut app = Driver::new();
    app.focus("Copy rgb(47 128 209)");
    assert_eq!(app.copied_by(|app| app.send(Event::Copy)), "rgb(47 128 209)");
}

#[test]
fn copied_shows_only_when_it_is_true() {
    let mut app = Driver::new();
    app.script.lock().unwrap().refuses_copies = true;
    app.send(Event::Copy);
    app.until_shown("Nothing was copied");
    assert!(!app.shows("Copied"));
    app.script.lock().unwrap().refuses_copies = false;
    assert_eq!(app.copied_by(|app| app.click("Copy rgb(47 128 209)")), "rgb(47 128 209)");
    app.until_shown("Copied rgb(47 128 209)");
}

#[test]
fn the_color_the_settings_and_a_template_come_back() {
    let mut app = Driver::new();
    app.paste("lab(50 20 -30 / 0.25)");
    for label in ["Hide HWB", "Star HCY", "More formats…", "Edit your own templates…", "Add a template"] {
        app.click(label);
    }
    app.fill("Template", "{lab.q}");
    assert!(app.shows("lab has no channel q;"));
    app.fill("Template", "L={lab.l:.1}");
    app.click("Use");
    app.click("Close");
    app.resize(vec2(1100.0, 700.0));
    assert_eq!(app.app().settings().window_size, [1100.0, 700.0]);

    let mut app = app.restart();
    assert_eq!(app.color().to_string(), "lab(50 20 -30 / 0.25)");
    assert!(app.shows("Unstar HCY") && !app.shows("HWB"));
    assert_eq!(app.copied_by(|app| app.send(Event::Copy)), "L=50.0");
}
