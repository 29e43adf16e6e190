//! Picking from the screen, and the monitor's profile.

use crate::driver::Driver;
use crate::script::TAKEN_SHORTCUT;
use egui::{Event, Key};
use tintwell::internal::{Outcome, PickEvent, ProfileChoice, Reading};

fn pick(app: &mut Driver, events: Vec<PickEvent>, outcome: Outcome, message: &str) {
    app.script.lock().unwrap().picks.push_back((events, outcome));
    app.press(&[Key::P]);
    app.until_shown(message);
}

#[test]
fn a_pick_that_gives_no_color_says_why_and_changes_nothing() {
    let mut app = Driver::new();
    let start = app.app().editor().document().clone();
    pick(&mut app, vec![], Outcome::Cancelled, "No color was picked");
    pick(&mut app, vec![], Outcome::Unavailable("install a portal".to_owned()), "install a portal");
    pick(&mut app, vec![], Outcome::Failed("it broke".to_owned()), "it broke");
    assert!(*app.app().editor().document() == start && !app.app().editor().can_undo());
}

#[test]
fn each_of_several_picks_is_a_step_and_joins_recent_and_the_window_hides_if_wanted() {
    let mut app = Driver::new();
    app.script.lock().unwrap().will_pick(&["red", "blue"]);
    app.click("Pick from screen");
    app.until("the picks", |app| app.recents() == ["#0000ff", "#ff0000"]);
    app.command(Key::Z);
    assert_eq!(app.hex(), "#ff0000");

    app.click_each(&["Settings", "Copy after each screen pick", "Hide this window during a pick", "Settings"]);
    app.script.lock().unwrap().will_pick(&["teal"]);
    assert_eq!(app.copied_by(|app| app.click("Pick from screen")), "#008080");
    assert_eq!(app.script.lock().unwrap().times_hidden, 1);
    assert_eq!(app.copied_by(|app| app.click("Copy all of Recent")), "#ff0000\n#0000ff\n#008080");

    app.script.lock().unwrap().will_pick(&["white", "black"]);
    app.click("Pick from screen");
    app.until_shown("Copied 2 lines");
}

#[test]
fn the_global_shortcut_picks_and_copies_and_a_taken_one_is_reported() {
    let mut app = Driver::new();
    assert!(app.script.lock().unwrap().on_shortcut.is_none());
    app.click("Settings");
    for (text, message) in [("p", "needed for typing"), (TAKEN_SHORTCUT, "taken by another program")] {
        app.fill("Global shortcut", text);
        app.assert_shows(message);
    }
    app.fill("Global shortcut", "ctrl+alt+p");
    let mut app = app.restart();
    app.script.lock().unwrap().will_pick(&["teal"]);
    assert_eq!(app.copied_by(|app| app.script.lock().unwrap().on_shortcut.as_ref().unwrap()()), "#008080");
}

#[test]
fn the_reading_is_remembered_and_a_warning_is_shown() {
    let mut app = Driver::new();
    let events = vec![PickEvent::ReadingChosen(Reading::Converted), PickEvent::Warning("HDR is on".to_owned())];
    pick(&mut app, events, Outcome::Cancelled, "HDR is on");
    let mut app = app.restart();
    pick(&mut app, vec![], Outcome::Cancelled, "No color was picked");
    assert_eq!(app.script.lock().unwrap().pick_requests[0].reading, Reading::Converted);

    let mut command = tintwell::internal::Store::in_folder(&app.folder.path().join("store"));
    command.update_session(|session| session.settings.reading = Reading::Raw).unwrap();
    app.send(Event::WindowFocused(true));
    app.until("the choice of a command", |app| app.app().settings().reading == Reading::Raw);
}

#[test]
fn a_profile_file_is_chosen_and_only_the_screen_depends_on_it() {
    let mut app = Driver::new();
    let path = app.will_choose("p3.icc");
    std::fs::write(&path, moxcms::ColorProfile::new_display_p3().encode().unwrap()).unwrap();
    app.paste("color(rec2020 0 1 0)");
    let without = app.copied_by(|app| app.send(Event::Copy));
    app.click_each(&["Settings", "File…"]);
    app.until_shown("Beyond this monitor");
    assert_eq!(app.app().settings().profile, ProfileChoice::File(path));
    assert_eq!(app.copied_by(|app| app.send(Event::Copy)), without);
    app.paste("color(display-p3 0 0.99 0)");
    assert!(app.shows("Needs Display P3") && !app.shows("Beyond this monitor"));

    std::fs::write(app.will_choose("broken.icc"), "no profile").unwrap();
    app.click_each(&["Settings", "File…"]);
    app.until_shown("broken.icc cannot be used, so sRGB is assumed");
    app.click_each(&["Settings", "None"]);
    assert!(!app.shows("sRGB is assumed"));
}
