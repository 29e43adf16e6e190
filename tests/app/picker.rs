use crate::driver::Driver;
use egui::{Event, Key, Modifiers, Role, vec2};
use egui_kittest::kittest::Queryable;
use tintwell::Space;
use tintwell::internal::Outcome;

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
    assert_eq!(fields.len(), 77);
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
fn a_wide_color_is_flagged_and_its_round_trips_say_mapped() {
    let mut app = Driver::new();
    assert_eq!(app.harness.get_all_by_label_contains("round trip: exact").count(), Space::ALL.len());
    app.paste("oklch(0.43 0.373 52)");
    assert!(
        [
            "Beyond Rec. 2020",
            "Copy oklch(0.43 0.373 52)",
            "Oklch round trip: exact",
            "HSV round trip: mapped",
            "Lab D50 round trip: ΔE"
        ]
        .iter()
        .all(|words| app.shows(words))
    );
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
    for label in ["Hide CMYK", "Star HCY", "Format: Hex", "Edit your own templates…", "Add a template"] {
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
    assert!(app.shows("Unstar HCY") && !app.shows("CMYK"));
    assert_eq!(app.copied_by(|app| app.click("Copy")), "L=50.0");
}

#[test]
fn a_screen_pick_is_one_step_and_any_other_outcome_keeps_the_color() {
    let mut app = Driver::new();
    let start = app.app().editor().document().clone();
    for (outcome, message) in [
        (Outcome::Cancelled, "No color was picked"),
        (Outcome::Unavailable("install a portal".to_owned()), "install a portal"),
        (Outcome::Failed("it broke".to_owned()), "it broke"),
    ] {
        app.script.lock().unwrap().picks.push_back(outcome);
        app.press(&[Key::P]);
        app.until_shown(message);
        assert!(*app.app().editor().document() == start && !app.app().editor().can_undo());
    }
    for label in ["Settings", "Copy after each screen pick", "Settings"] {
        app.click(label);
    }
    app.script.lock().unwrap().picks.push_back(Outcome::Finished);
    assert_eq!(app.copied_by(|app| app.click("Pick from screen")), "#008080");
    app.command(Key::Z);
    assert!(*app.app().editor().document() == start && !app.app().editor().can_undo());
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
