use super::*;
use crate::swatches::Swatch;
use crate::testing::color;
use std::fs;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

const SAMPLES: [(&str, &str); 2] = [
    ("state.json", include_str!("../../tests/samples/state-1.json")),
    ("library.json", include_str!("../../tests/samples/library-1.json")),
];

fn swatch(name: &str) -> Kept<Swatch> {
    Kept::new(Swatch { name: name.to_owned(), color: color("teal") })
}

fn palette(name: &str, swatches: &[&str]) -> Kept<SavedPalette> {
    Kept::new(SavedPalette { name: name.to_owned(), swatches: swatches.iter().map(|name| swatch(name)).collect() })
}

/// Such as `A:a,b B:`.
fn outline(library: &Library) -> String {
    let names = |palette: &SavedPalette| {
        palette.swatches.iter().map(|swatch| swatch.name.as_str()).collect::<Vec<_>>().join(",")
    };
    library.palettes.iter().map(|palette| format!("{}:{}", palette.name, names(palette))).collect::<Vec<_>>().join(" ")
}

fn opened(folder: &Path) -> (Store, Session, Arc<Library>) {
    let mut store = Store::in_folder(folder);
    let (session, library) = store.load();
    (store, session, library)
}

#[test]
fn a_drag_is_one_step_and_a_cancel_none() {
    let mut editor = Session::default().editor(Arc::default());
    let start = editor.document().clone();
    ["red", "lime", "blue"].into_iter().for_each(|text| editor.apply_pick(Edit::Move(color(text))));
    editor.finish();
    assert_eq!((editor.document().previous, editor.recents()), (start.pick.color(), &[color("blue")][..]));
    editor.apply(Edit::Replace(color("gold")));
    editor.cancel();
    editor.undo();
    assert!(*editor.document() == start && !editor.can_undo());
    editor.redo();
    assert_eq!(editor.color(), color("blue"));
}

#[test]
fn format_1_opens_whole() {
    let (old, new) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    SAMPLES.iter().for_each(|(name, text)| fs::write(old.path().join(name), text).unwrap());
    let (store, session, library) = opened(old.path());
    assert!(store.notices.is_empty(), "{:?}", store.notices);
    assert_eq!(
        (session.color.to_string(), outline(&library)),
        ("oklch(0.43 0.373 52 / 0.5)".to_owned(), "Brand:Crème,".to_owned())
    );

    let mut store = Store::in_folder(new.path());
    store.save_session(&session).and_then(|()| store.save_library(&library)).unwrap();
    for (name, text) in SAMPLES {
        let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
        assert_eq!(json(&fs::read_to_string(new.path().join(name)).unwrap()), json(text));
    }
}

#[test]
fn an_unreadable_file_is_set_aside_and_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    for (number, junk) in [(1, "{\"version\": 1, \"color\": 7"), (2, "")] {
        fs::write(folder.path().join("state.json"), junk).unwrap();
        let (mut store, session, _) = opened(folder.path());
        store.save_session(&session).unwrap();
        let kept = format!("state.unreadable-{number}.json");
        assert!(store.notices[0].to_string().contains(&kept));
        assert_eq!(fs::read_to_string(folder.path().join(kept)).unwrap(), junk);
    }
}

#[test]
fn a_newer_file_is_left_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let (path, future) = (folder.path().join("library.json"), "{\"version\": 2, \"shelves\": []}");
    fs::write(&path, future).unwrap();
    let (mut store, ..) = opened(folder.path());
    assert!(store.notices[0].to_string().contains("newer Tintwell"));
    assert!(
        store.save_library(&Arc::new(Library { palettes: vec![palette("A", &[])], ..Default::default() })).is_err()
    );
    assert_eq!(fs::read_to_string(path).unwrap(), future);
}

#[test]
fn two_windows_keep_each_others_changes() {
    let folder = tempfile::tempdir().unwrap();
    let start = Library {
        palettes: vec![palette("A", &["a", "b", "c"]), palette("B", &["x"]), palette("C", &[])],
        ..Default::default()
    };
    Store::in_folder(folder.path()).save_library(&Arc::new(start)).unwrap();
    let ((mut first, _, mut one), (mut second, _, mut two)) = (opened(folder.path()), opened(folder.path()));

    let palettes = &mut Arc::make_mut(&mut one).palettes;
    palettes[0].edit().swatches.remove(0);
    palettes[0].edit().swatches.push(swatch("d"));
    palettes.truncate(1);
    palettes.push(palette("One", &[]));
    let palettes = &mut Arc::make_mut(&mut two).palettes;
    palettes[0].edit().swatches[1].edit().name = "B".to_owned();
    palettes[1].edit().swatches.push(swatch("y"));
    palettes.push(palette("Two", &[]));

    first.save_library(&one).and_then(|_| second.save_library(&two)).and_then(|_| first.save_library(&one)).unwrap();
    assert_eq!(outline(&opened(folder.path()).2), "A:B,c,d One: B:x,y Two:");
}

#[test]
fn undo_does_not_erase_what_another_window_added() {
    let mut editor = Session::default().editor(Arc::default());
    editor.library_mut().palettes.push(palette("Ours", &[]));
    editor.finish();
    let base = editor.document().library.clone();
    editor.rebase(
        &base,
        &Library { palettes: [&base.palettes[..], &[palette("Theirs", &[])]].concat(), ..Default::default() },
    );
    editor.undo();
    assert_eq!(outline(&editor.document().library), "Theirs:");
}

#[test]
fn a_failing_save_is_reported_and_tried_again() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("store");
    let ((store, session, library), (wake, woken)) = (opened(&folder), std::sync::mpsc::channel());
    let mut saver = Saver::start(store, session.clone(), move || _ = wake.send(()));
    fs::remove_dir_all(&folder).and_then(|()| fs::write(&folder, "in the way")).unwrap();
    saver.offer(Session { color: color("red"), ..session }, &library);
    let next = || woken.recv_timeout(Duration::from_secs(30)).ok().and_then(|()| saver.news());
    assert!(matches!(next(), Some(News::Failing(Some(text))) if text.contains("not being saved")));
    fs::remove_file(&folder).unwrap();
    assert!(matches!(next(), Some(News::Failing(None))));
    assert_eq!(opened(&folder).1.color, color("red"));
}

#[test]
fn a_write_that_fails_part_way_keeps_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("library.json");
    fs::write(&path, "old").unwrap();
    let full_disk = crate::files::write_atomically(&path, crate::files::Existing::Replace, |file| {
        std::io::Write::write_all(file, &[0; 100_000]).and(Err(std::io::ErrorKind::StorageFull.into()))
    });
    assert!(full_disk.unwrap_err().to_string().contains("no storage space"));
    assert_eq!((fs::read_to_string(path).unwrap().as_str(), fs::read_dir(folder.path()).unwrap().count()), ("old", 1));
}

/// Runs itself again as the process to be killed, which saves without pause.
#[test]
fn the_store_opens_whole_after_a_kill_at_any_moment() {
    const VICTIM: &str = "TINTWELL_TEST_VICTIM";
    let names = vec!["swatch"; 300];
    if let Some(folder) = std::env::var_os(VICTIM) {
        let (mut store, session, _) = opened(folder.as_ref());
        for round in 0..100_000 {
            let library = Library { palettes: vec![palette(&round.to_string(), &names)], ..Default::default() };
            store.save_library(&Arc::new(library)).and_then(|_| store.save_session(&session)).unwrap();
            eprintln!("saved");
        }
    }
    let folder = tempfile::tempdir().unwrap();
    for round in 0..40 {
        let mut command = std::process::Command::new(std::env::current_exe().unwrap());
        command.args(["--nocapture", "after_a_kill_at_any_moment"]).env(VICTIM, folder.path());
        let mut victim =
            command.stdout(std::process::Stdio::null()).stderr(std::process::Stdio::piped()).spawn().unwrap();
        std::io::Read::read_exact(victim.stderr.as_mut().unwrap(), &mut [0; 5]).unwrap();
        std::thread::sleep(Duration::from_micros(round * 900));
        victim.kill().and_then(|()| victim.wait()).unwrap();
        let (store, _, library) = opened(folder.path());
        assert!(store.notices.is_empty(), "{:?}", store.notices);
        assert_eq!(library.palettes.iter().map(|palette| palette.swatches.len()).collect::<Vec<_>>(), [300]);
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3, "unfinished files are swept");
}

#[test]
fn a_palette_added_by_hand_stays_one() {
    let folder = tempfile::tempdir().unwrap();
    let by_hand = r#"{"version": 1, "palettes": [{"name": "A", "swatches": []}, {"name": "B", "swatches": []}], "templates": []}"#;
    fs::write(folder.path().join("library.json"), by_hand).unwrap();
    let (mut store, _, mut library) = opened(folder.path());
    Arc::make_mut(&mut library).palettes[1].edit().swatches.push(swatch("b"));
    assert_eq!(outline(&store.save_library(&library).unwrap()), "A: B:b");
}
