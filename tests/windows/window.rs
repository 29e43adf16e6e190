use crate::profiles::{SWAPPED, painted_by_browser};
use crate::{Process, Screen, Wine, is_near, until};
use std::io::Write;
use std::process::Stdio;

#[test]
fn the_clicked_pixel_is_copied_and_saved_and_a_paste_is_read() {
    let wine = Wine::start();
    let mut window = wine.open("tintwellw");
    let [x, y] = wine.in_window([130, 205]);
    let pixel = wine.screen.pixel([x, y]);
    wine.screen.act(&format!("mousemove {x} {y} sleep 0.5 click 1"));
    wine.until_swatch(pixel, 1);
    wine.screen.act("key ctrl+c");
    let [r, g, b, _] =
        wine.until_clipboard(|text| text.starts_with('#')).parse::<tintwell::Color>().unwrap().to_rgba8();
    assert!(is_near([r, g, b], pixel, 1), "{:?} for {pixel:?}", [r, g, b]);

    let mut xclip = wine.command("xclip");
    let mut xclip =
        Process::start(xclip.args(["-quiet", "-selection", "clipboard"]).stdin(Stdio::piped()).stderr(Stdio::null()));
    xclip.0.stdin.take().unwrap().write_all(b"rgb(200 60 120)").unwrap();
    until("the paste", || {
        wine.screen.act("key ctrl+v sleep 1");
        (wine.screen.pixel(wine.in_window(crate::SWATCH)) == [200, 60, 120]).then_some(())
    });

    wine.screen.act("key ctrl+q");
    assert!(until("the exit", || window.0.try_wait().unwrap()).success());
    let _again = Process::start(&mut wine.windows("tintwellw", &[]));
    wine.until_swatch([200, 60, 120], 0);
}

#[test]
fn files_of_the_first_version_open_from_appdata_and_are_saved_whole() {
    let wine = Wine::start();
    let prefix = std::path::PathBuf::from(std::env::var_os("WINEPREFIX").unwrap());
    let info = wine.windows("tintwell", &["info"]).env_remove("TINTWELL_HOME").output().unwrap().stdout;
    let info = String::from_utf8(info).unwrap();
    let folder = info.lines().find_map(|line| line.strip_prefix(r"Saved files: C:\")).expect(&info);
    assert!(folder.ends_with(r"AppData\Roaming\Tintwell\data"), "{folder}");
    let folder = prefix.join("drive_c").join(folder.replace('\\', "/"));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("state.json"), include_str!("../samples/state-1.json")).unwrap();
    std::fs::write(folder.join("library.json"), include_str!("../samples/library-1.json")).unwrap();
    let swatches = || -> Vec<_> {
        let library = tintwell::internal::Store::in_folder(&folder).load().library;
        library.palettes.iter().flat_map(|palette| &palette.swatches).map(|swatch| swatch.color).collect()
    };
    let before = swatches();

    let _window = Process::start(wine.windows("tintwell", &["#55a09e"]).env_remove("TINTWELL_HOME"));
    wine.focus("Tintwell");
    let saved = |name| std::fs::read_to_string(folder.join(name)).unwrap_or_default().contains(r#""version": 2"#);
    until("the color to be saved", || saved("state.json").then_some(()));
    wine.screen.act("key ctrl+s");
    until("the palette to be saved", || saved("library.json").then_some(()));
    let after = swatches();
    assert!(!before.is_empty() && before.iter().all(|color| after.contains(color)) && after.len() == before.len() + 1);
}

#[test]
fn the_window_outlives_its_terminal() {
    let wine = Wine::start();
    let mut terminal = Process::start(&mut wine.windows("wineconsole", &["cmd", "/k", "tintwell", "#55a09e"]));
    wine.until_swatch([0x55, 0xa0, 0x9e], 0);
    assert_ne!(wine.screen.act("search --onlyvisible --class conhost"), "");
    // Without /f this closes the console's window, as its button does.
    wine.windows("taskkill", &["/im", "conhost.exe"]).output().unwrap();
    until("the terminal to close", || terminal.0.try_wait().unwrap());
    wine.focus("Tintwell");
    wine.screen.act("key ctrl+c");
    wine.until_clipboard(|text| text == "#55a09e");
}

#[test]
fn a_window_that_cannot_open_says_why_in_its_terminal() {
    let wine = Wine::start();
    let in_terminal = ["--quiet", "--return", "--command", "stty cols 400; wine tintwell", "/dev/null"];
    let output = wine.command("script").args(in_terminal).env("WGPU_BACKEND", "metal").output().unwrap();
    let shown = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.code() == Some(1) && shown.contains("WGPU_BACKEND=metal"), "{shown:?}");
}

#[test]
fn a_double_click_leaves_no_console() {
    let wine = Wine::start();
    for name in ["tintwellw", "tintwell"] {
        // Like Explorer, `start` gives a console program a new console.
        let mut start = wine.windows("start", &["/wait", name, "#55a09e"]);
        let mut program = Process::start(start.stdout(Stdio::null()).stderr(Stdio::null()));
        wine.until_swatch([0x55, 0xa0, 0x9e], 0);
        assert_eq!(wine.screen.act("search --onlyvisible --class conhost"), "", "{name}");
        wine.focus("Tintwell");
        wine.screen.act("key ctrl+q");
        assert!(until("the exit", || program.0.try_wait().unwrap()).success(), "{name}");
    }
}

#[test]
fn the_window_paints_through_the_profile_that_windows_names() {
    let screen = Screen::new([1400, 900], 24);
    screen.set_profile(0, &std::fs::read(SWAPPED).unwrap());
    let wine = Wine::on(screen);
    let _window = Process::start(&mut wine.windows("tintwell", &["#db0b84"]));
    wine.until_swatch(painted_by_browser(SWAPPED, [0xdb, 0x0b, 0x84]), 2);
}
