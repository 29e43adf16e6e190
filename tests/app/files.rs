//! Dialogs, imports and exports, and work that fails on another thread.

use crate::driver::Driver;
use egui::{Event, Key};
use egui_kittest::Harness;
use std::path::PathBuf;
use tintwell::internal::{Contents, FileDialogAnswer};

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &std::path::Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

fn palette_file(app: &Driver, name: &str) -> PathBuf {
    let path = app.folder.path().join(name);
    std::fs::write(&path, "GIMP Palette\n1 2 3 ink").unwrap();
    path
}

#[test]
fn a_palette_is_exported_and_imported_and_a_bad_file_changes_nothing() {
    let mut app = Driver::new();
    app.paste("a: red\nb: blue");
    let path = app.will_choose("two.pal");
    app.click_each(&["Export", "JASC"]);
    app.until_shown("names were dropped from 2 swatches");
    app.will_choose(&path);
    app.command(Key::O);
    app.until("the import", |app| app.swatch_names() == ["a,b", ","]);

    std::fs::write(&path, "GIMP Palette\n1 2").unwrap();
    app.script.lock().unwrap().files.push_back(FileDialogAnswer::Unavailable);
    app.click("Import…");
    app.until_shown("no file dialog");
    app.fill("Path", path.to_str().unwrap());
    app.until_shown("two.pal: line 2");
    assert_eq!(app.swatch_names().len(), 2);
}

#[test]
fn an_export_writes_the_palette_that_was_open_when_it_was_asked_for() {
    let mut app = Driver::new();
    app.paste("a: red\nb: blue");
    let path = app.will_choose("first.hex");
    app.script.lock().unwrap().is_waiting = true;
    app.click_each(&["Export", "Hex list", "New palette"]);
    app.press(&[Key::Enter]);
    app.paste("x: lime\ny: black");
    app.script.lock().unwrap().is_waiting = false;
    app.until_shown("Saved");
    assert_eq!(std::fs::read_to_string(path).unwrap().replace('#', ""), "ff0000\n0000ff\n");
}

#[test]
fn a_worker_that_panics_is_reported_and_its_feature_works_again() {
    let mut app = Driver::new();
    type Act = fn(&mut Driver);
    let acts: [(Act, &str); 3] = [
        (|app| app.send(Event::Copy), "Nothing was copied: Tintwell met an internal error"),
        (|app| app.press(&[Key::P]), "The pick failed: Tintwell met an internal error"),
        (|app| app.paste(""), "Nothing was opened: Tintwell met an internal error"),
    ];
    for (act, message) in acts {
        app.script.lock().unwrap().panics = true;
        act(&mut app);
        app.until_shown(message);
    }
    app.script.lock().unwrap().will_pick(&["teal"]);
    app.press(&[Key::P]);
    app.until("the pick", |app| app.hex() == "#008080");
    assert_eq!(app.copied_by(|app| app.send(Event::Copy)), "#008080");
}

#[cfg(target_os = "linux")]
#[test]
fn the_window_goes_on_while_an_import_waits_for_its_file() {
    let mut app = Driver::new();
    let path = app.will_choose("slow.gpl");
    assert!(std::process::Command::new("mkfifo").arg(&path).status().unwrap().success());
    app.command(Key::Num3);
    app.click("Import…");
    app.until("the import to start", |app| app.app().is_importing());
    app.paste("teal");
    assert!(app.hex() == "#008080" && app.app().is_importing());
    std::fs::write(path, "GIMP Palette\n1 2 3 ink").unwrap();
    app.until_shown("Swatch ink #010203");
}

#[test]
fn two_windows_see_each_others_palettes() {
    let mut first = Driver::new();
    let mut second = Driver::start(Harness::builder(), first.folder.clone());
    for app in [&mut first, &mut second] {
        app.click_each(&["Palette", "New palette"]);
        app.press(&[Key::Enter]);
    }
    second.paste("x: red\ny: blue");
    assert!(second.close().is_empty());
    first.until("the other palette", |app| app.swatch_names().len() == 2);
    first.command(Key::Z);
    assert_eq!(first.restart().swatch_names(), ["x,y"]);
}

#[test]
fn a_save_that_fails_is_shown_and_is_reported_at_exit() {
    let mut app = Driver::new();
    let store = app.folder.path().join("store");
    std::fs::remove_dir_all(&store).and_then(|()| std::fs::write(&store, "in the way")).unwrap();
    app.paste("teal");
    app.until_shown("not being saved");
    assert!(app.close()[0].starts_with("your last changes were not saved"));
}

#[test]
fn a_file_over_the_window_shows_where_it_will_land_and_is_imported_when_dropped() {
    let mut app = Driver::new();
    for (name, words) in [("a.JPG", "open the picture"), ("a.gpl", "as a new palette")] {
        app.harness.input_mut().hovered_files =
            vec![egui::HoveredFile { path: Some(name.into()), ..Default::default() }];
        app.settle();
        app.assert_shows(words);
    }
    let path = palette_file(&app, "misnamed.ASE");
    app.harness.input_mut().hovered_files.clear();
    app.harness.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path)));
    app.until_shown("Swatch ink #010203");
}

#[test]
fn a_copied_file_is_pasted() {
    let mut app = Driver::new();
    let path = palette_file(&app, "copied.gpl");
    app.script.lock().unwrap().clipboard = Contents::Files(vec![path]);
    app.paste("");
    app.until_shown("Swatch ink #010203");
}

#[test]
fn a_pasted_translucent_picture_keeps_its_exact_colors() {
    let (mut app, pixel) = (Driver::new(), [201, 77, 13, 9]);
    app.script.lock().unwrap().clipboard = Contents::Picture(image::RgbaImage::from_pixel(2, 2, image::Rgba(pixel)));
    app.send(Event::PasteImage(egui::ColorImage::from_rgba_unmultiplied([2, 2], &pixel.repeat(4)).into()));
    app.until_shown("Picture, 2 by 2");
    app.click("Picture, 2 by 2, at pixel 0, 0");
    assert_eq!(app.color().to_rgba8(), pixel);
}

#[test]
fn a_pasted_stylesheet_reads_as_its_file_would() {
    let mut app = Driver::new();
    app.paste(":root { --ink: #111; --text: var(--ink) }\n.dark { --ink: #eee; --text: var(--ink) }");
    assert_eq!(app.swatch_colors(), ["#111111", "#111111", "#eeeeee", "#eeeeee"]);
}
