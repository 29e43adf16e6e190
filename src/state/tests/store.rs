use super::*;
use serde_json::{Value, json};
use std::fs;

const VERSION_1: [&str; 2] =
    [include_str!("../../../tests/samples/state-1.json"), include_str!("../../../tests/samples/library-1.json")];
const VERSION_2: [&str; 2] =
    [include_str!("../../../tests/samples/state-2.json"), include_str!("../../../tests/samples/library-2.json")];
const NAMES: [&str; 2] = ["state.json", "library.json"];

fn folder_with(files: [impl AsRef<[u8]>; 2]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    NAMES.iter().zip(files).for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    folder
}

fn parsed(texts: [&str; 2]) -> [Value; 2] {
    texts.map(|text| serde_json::from_str(text).unwrap())
}

fn read_back(folder: &Path) -> [Value; 2] {
    NAMES.map(|name| serde_json::from_slice(&fs::read(folder.join(name)).unwrap()).unwrap())
}

/// The files that hold only what was understood of these.
fn rewritten(files: [&str; 2]) -> [Value; 2] {
    let (store, saved) = opened(folder_with(files).path());
    assert_eq!(store.notices, [""; 0]);
    let folder = tempfile::tempdir().unwrap();
    let mut store = Store::in_folder(folder.path());
    store.save_session(&saved.session).and_then(|()| store.save_library(&saved.library)).unwrap();
    read_back(folder.path())
}

#[track_caller]
fn assert_holds(whole: &Value, part: &Value) {
    match part {
        Value::Object(fields) => fields.iter().for_each(|(key, value)| assert_holds(&whole[key], value)),
        Value::Array(items) => items.iter().enumerate().for_each(|(index, item)| assert_holds(&whole[index], item)),
        _ => assert_eq!(whole, part),
    }
}

#[test]
fn version_1_opens_whole_and_its_blend_becomes_a_gradient() {
    let ([mut state, mut library], [new_state, new_library]) = (parsed(VERSION_1), rewritten(VERSION_1));
    let blend_to = state.as_object_mut().unwrap().remove("blendTo").unwrap();
    let stops = json!([{"position": 0.0, "color": state["color"]}, {"position": 1.0, "color": blend_to}]);
    assert_eq!(new_state["gradient"]["stops"], stops);
    (state["version"], library["version"]) = (2.into(), 2.into());
    assert_holds(&new_state, &state);
    assert_holds(&new_library, &library);
}

#[test]
fn version_2_opens_whole() {
    rewritten(VERSION_2).iter().zip(parsed(VERSION_2)).for_each(|(new, old)| assert_holds(new, &old));
}

#[test]
fn files_in_another_encoding_read_the_same() {
    let utf16 = |text: &str| {
        format!("\u{feff}{text}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()
    };
    assert_eq!(opened(folder_with(VERSION_2.map(utf16)).path()).1, opened(folder_with(VERSION_2).path()).1);
}

#[test]
fn what_is_not_understood_is_named_and_written_back_and_the_rest_is_used() {
    let [mut state, mut library] = parsed(VERSION_1);
    let strange = json!({"id": 99, "name": "Odd", "color": {"space": "cam99", "components": [1, 2, 3], "alpha": 1}});
    library["palettes"][0]["swatches"].as_array_mut().unwrap().insert(1, strange.clone());
    library["palettes"][0]["locked"] = true.into();
    state["settings"]["theme"] = "sepia".into();
    state["settings"]["starred"] = json!(["cam99", "hsv"]);
    state["settings"]["future"] = json!({"a": [1]});
    let folder = folder_with([state.to_string(), library.to_string()]);

    let (mut store, mut saved) = opened(folder.path());
    for named in ["settings.theme", "settings.future", "\"Odd\"", "locked"] {
        assert!(store.notices.join(" ").contains(named), "{named}: {:?}", store.notices);
    }
    assert_eq!((outline(&saved.library).as_str(), saved.session.settings.tab), ("Brand:Crème,", Tab::Compare));
    saved.session.settings.starred.insert(crate::color::Space::Oklch);
    store.save_session(&saved.session).unwrap();
    store.save_library(&edited(&saved.library, 0, PaletteEdit::Rename("New".to_owned()))).unwrap();

    let [state, library] = read_back(folder.path());
    let settings = json!({"theme": "sepia", "future": {"a": [1]}, "starred": ["cam99", "hsv", "oklch"]});
    assert_holds(&state["settings"], &settings);
    assert_holds(&library["palettes"][0], &json!({"name": "New", "locked": true, "swatches": [{}, strange]}));
}

#[test]
fn an_unreadable_file_is_copied_before_it_is_replaced() {
    let folder = tempfile::tempdir().unwrap();
    for (number, junk) in [(1, "{\"version\": 1, \"color\": 7"), (2, "[]")] {
        fs::write(folder.path().join("state.json"), junk).unwrap();
        let (store, _) = opened(folder.path());
        let kept = format!("state.unreadable-{number}.json");
        assert!(store.notices[0].contains(&kept));
        assert_eq!(fs::read_to_string(folder.path().join(kept)).unwrap(), junk);
    }
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_whether_its_file_is_missing_or_damaged() {
    for content in [None, Some("{")] {
        let (folder, synced) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        let (link, target) = (folder.path().join("library.json"), synced.path().join("library.json"));
        content.inspect(|content| fs::write(&target, content).unwrap());
        std::os::unix::fs::symlink(&target, &link).unwrap();
        opened(folder.path()).0.save_library(&library([palette("A", &["a"])])).unwrap();
        assert!(link.is_symlink());
        assert_eq!(outline(&opened(synced.path()).1.library), "A:a");
    }
}

#[test]
fn a_newer_file_is_left_untouched_and_the_other_is_still_used() {
    let future = "{\"version\": 3, \"shelves\": []}";
    let folder = folder_with([VERSION_1[0], future]);
    let (mut store, saved) = opened(folder.path());
    assert!(store.notices[0].contains("newer Tintwell") && saved.session.settings.tab == Tab::Compare);
    assert!(store.save_library(&library([palette("A", &[])])).is_err() && store.save_session(&saved.session).is_ok());
    assert_eq!(fs::read_to_string(folder.path().join("library.json")).unwrap(), future);
}

#[test]
fn a_palette_added_by_hand_stays_one() {
    let by_hand = r#"{"version": 1, "palettes": [{"name": "A", "swatches": []}, {"name": "B", "swatches": []}]}"#;
    let folder = folder_with([VERSION_1[0], by_hand]);
    let (mut store, saved) = opened(folder.path());
    store
        .save_library(&edited(&saved.library, 1, PaletteEdit::AddSwatches(vec![swatch("b")], Place::default())))
        .unwrap();
    assert_eq!(outline(&opened(folder.path()).1.library), "A: B:b");
}

/// Runs itself again as the process to be killed, which saves without pause.
#[test]
fn the_store_opens_whole_after_a_kill_at_any_moment() {
    const VICTIM: &str = "TINTWELL_TEST_VICTIM";
    let names = vec!["swatch"; 300];
    if let Some(folder) = std::env::var_os(VICTIM) {
        let (mut store, saved) = opened(folder.as_ref());
        for round in 0..100_000 {
            store.save_library(&library([palette(&round.to_string(), &names)])).unwrap();
            store.save_session(&saved.session).unwrap();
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
        std::thread::sleep(std::time::Duration::from_micros(round * 900));
        victim.kill().and_then(|()| victim.wait()).unwrap();
        let (store, Snapshot { library, .. }) = opened(folder.path());
        assert!(store.notices.is_empty(), "{:?}", store.notices);
        assert_eq!(library.palettes.iter().map(|palette| palette.swatches.len()).collect::<Vec<_>>(), [300]);
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3, "unfinished files are swept");
}
