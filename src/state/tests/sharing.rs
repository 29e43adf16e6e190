use super::*;
use std::fs;
use std::time::Duration;

/// A saver, and a way to wait for its next event.
fn saver_of(store: Store) -> (Saver, impl Fn(&Saver) -> SaverEvent) {
    let (wake, woken) = std::sync::mpsc::channel();
    let next = move |saver: &Saver| {
        woken.recv_timeout(Duration::from_secs(30)).ok().and_then(|()| saver.next_event()).unwrap()
    };
    (Saver::start(store, move || _ = wake.send(())), next)
}

#[test]
fn two_windows_keep_each_others_changes() {
    let folder = tempfile::tempdir().unwrap();
    let start = library([palette("A", &["a", "b", "c"]), palette("B", &["x"]), palette("C", &[])]);
    Store::in_folder(folder.path()).save_library(&start).unwrap();
    let (mut first, mut second) = (opened(folder.path()).0, opened(folder.path()).0);
    let id = |index: usize| start.palettes[0].swatches[index].id;
    let add = |name| PaletteEdit::AddSwatches(vec![swatch(name)], Place::default());

    let one = edited(&edited(&start, 0, PaletteEdit::DeleteSwatches([id(0)].into())), 0, add("d"));
    let one = library([one.palettes[0].clone()]);
    let two = edited(&edited(&start, 0, PaletteEdit::RenameSwatch(id(1), "bee".to_owned())), 1, add("y"));
    first.save_library(&one).and_then(|()| second.save_library(&two)).and_then(|()| first.save_library(&one)).unwrap();
    assert_eq!(outline(&opened(folder.path()).1.library), "A:bee,c,d B:x,y");
}

#[test]
fn a_pick_from_a_command_and_one_from_a_window_both_stay_recent() {
    let folder = tempfile::tempdir().unwrap();
    let (store, saved) = opened(folder.path());
    let ((mut saver, next), mut editor) = (saver_of(store), saved.editor());
    editor.apply_pick(ColorEdit::Replace(color("blue")));
    Store::in_folder(folder.path()).add_recent(color("red")).unwrap();
    saver.look_for_changes();
    let SaverEvent::Changed { base, theirs } = next(&saver) else { panic!("no change was seen") };
    editor.rebase(&base, &theirs);
    saver.offer(Snapshot::of(&editor, &saved.session.settings));
    saver.close().unwrap();
    assert_eq!(opened(folder.path()).1.session.recents[..], [color("blue"), color("red")]);
}

#[test]
fn a_failing_save_is_reported_and_tried_again() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("store");
    let (store, mut saved) = opened(&folder);
    fs::remove_dir_all(&folder).and_then(|()| fs::write(&folder, "in the way")).unwrap();
    let (mut saver, next) = saver_of(store);
    saved.session.color = color("red");
    saver.offer(saved);
    assert!(matches!(next(&saver), SaverEvent::Failing(Some(cause)) if cause.contains("store")));
    fs::remove_file(&folder).unwrap();
    assert!(matches!(next(&saver), SaverEvent::Failing(None)));
    assert_eq!(opened(&folder).1.session.color, color("red"));
}

#[test]
fn a_save_that_fails_at_exit_says_so_and_keeps_the_palettes_elsewhere() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("store");
    let (store, saved) = opened(&folder);
    fs::remove_dir_all(&folder).and_then(|()| fs::write(&folder, "in the way")).unwrap();
    let (mut saver, _) = saver_of(store);
    saver.offer(Snapshot { library: library([palette("A", &["a"])]), ..saved });
    let message = saver.close().unwrap_err().to_string();
    let (_, rescued) = message.split_once("are kept in ").expect(&message);
    assert_eq!(outline(&opened(rescued.as_ref()).1.library), "A:a");
    fs::remove_dir_all(rescued).unwrap();
}
