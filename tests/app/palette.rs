use crate::driver::Driver;
use egui::{Event, Key, Modifiers};
use egui_kittest::Harness;
use tintwell::internal::Choice;

/// The swatches' names, for each palette.
fn names(app: &Driver) -> Vec<String> {
    let palettes = &app.app().editor().document().library.palettes;
    palettes
        .iter()
        .map(|palette| palette.swatches.iter().map(|swatch| swatch.name.as_str()).collect::<Vec<_>>().join(","))
        .collect()
}

#[test]
fn swatches_are_added_moved_renamed_sorted_and_deleted_and_all_is_undone() {
    let mut app = Driver::new();
    app.paste("c: #f00\nb: #0f0\na: #00f");
    app.drag(&[
        app.rect("Swatch c #ff0000").center(),
        app.rect("Swatch b #00ff00").center(),
        app.rect("Swatch a #0000ff").center(),
    ]);
    assert_eq!(names(&app), ["b,a,c"]);
    app.keys(Modifiers::ALT, &[Key::ArrowLeft]);
    app.press(&[Key::F2]);
    ["x", "y"].into_iter().for_each(|letter| app.write(letter));
    app.press(&[Key::Enter]);
    assert_eq!(names(&app), ["b,xy,a"]);
    app.press(&[Key::ArrowLeft, Key::Delete]);
    ["Sort", "By name"].into_iter().for_each(|label| app.click(label));
    assert_eq!(names(&app), ["a,xy"]);
    app.click("Delete palette");
    for earlier in ["a,xy", "xy,a", "b,xy,a", "b,c,a", "b,a,c", "c,b,a"] {
        app.command(Key::Z);
        assert_eq!(names(&app), [earlier]);
    }
}

#[test]
fn a_swatch_keeps_its_space_precision_and_alpha() {
    let mut app = Driver::new();
    app.paste("oklch(0.712345 0.31 150 / 0.333)");
    app.command(Key::S);
    app.paste("black");
    let mut app = app.restart();
    app.command(Key::Num3);
    let hex = "oklch(0.712345 0.31 150 / 0.333)"
        .parse::<tintwell::Color>()
        .unwrap()
        .to_rgba8()
        .map(|byte| format!("{byte:02x}"))
        .concat();
    app.click(&format!("Swatch  #{hex}"));
    assert_eq!(app.color().to_string(), "oklch(0.712345 0.31 150 / 0.333)");
}

#[test]
fn a_scale_is_saved_exported_and_imported_and_a_bad_file_changes_nothing() {
    let mut app = Driver::new();
    app.command(Key::Num3);
    app.click("Add Tonal scale to the palette");
    let path = app.will_choose("scale.pal");
    ["Export", "JASC"].into_iter().for_each(|label| app.click(label));
    app.until_shown("names were dropped from 11 swatches");
    app.will_choose(&path);
    app.command(Key::O);
    app.until("the import", |app| names(app).len() == 2);
    assert!(names(&app)[0].starts_with("steelblue-50,steelblue-100,") && names(&app)[1] == ",".repeat(10));

    std::fs::write(&path, "GIMP Palette\n1 2").unwrap();
    app.script.lock().unwrap().files.push_back(Choice::Unavailable);
    app.click("Import…");
    app.until_shown("no file dialog");
    app.fill("Path", path.to_str().unwrap());
    assert!(app.shows("scale.pal: line 2") && names(&app).len() == 2);
}

#[test]
fn two_windows_see_each_others_palettes() {
    let mut first = Driver::new();
    let mut second = Driver::start(Harness::builder(), first.folder.clone());
    first.paste("a: red\nb: blue");
    second.paste("x: red\ny: blue");
    drop(second);
    first.send(Event::WindowFocused(true));
    first.until("the other palette", |app| names(app).len() == 2);
    first.command(Key::Z);
    assert_eq!(names(&first.restart()), ["x,y"]);
}

#[test]
fn contrast_is_judged_fixed_and_swapped() {
    let mut app = Driver::new();
    app.command(Key::Num4);
    app.fill("Text color", "#a96805");
    assert!(app.shows("4.49:1") && app.shows("Fails AA body"));
    app.click("Fix for AA body");
    assert!(app.shows("Passes AA body") && app.color().delta_e_2000("#a96805".parse().unwrap()) < 1.0);
    app.click("Swap text and background");
    app.paste("black");
    assert!(app.shows("21.00:1"));
}

#[test]
fn swatches_that_become_alike_are_warned_of() {
    let mut app = Driver::new();
    app.paste("rust: #b5651d\nolive: #7c8a17");
    app.command(Key::Num4);
    assert!(app.shows("Deutan: 1 pair looks alike: rust and olive") && app.shows("Palette pairs: #b5651d on #7c8a17"));
}

#[test]
fn a_dropped_file_is_imported() {
    #[derive(Debug)]
    struct Dropped(std::path::PathBuf);

    impl egui::DroppedFile for Dropped {
        fn path(&self) -> &std::path::Path {
            &self.0
        }

        fn bytes(&self) -> Result<Vec<u8>, String> {
            std::fs::read(&self.0).map_err(|error| error.to_string())
        }
    }

    let mut app = Driver::new();
    let path = app.folder.path().join("misnamed.ASE");
    std::fs::write(&path, "GIMP Palette\n1 2 3 ink").unwrap();
    app.harness.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path)));
    app.settle();
    assert!(app.shows("Swatch ink #010203"));
}
