use crate::{Screen, TINTWELL, until, until_idle};

#[test]
#[ignore = "needs Xvfb, xdotool, xclip and an adapter; run scripts/test"]
fn the_clicked_pixel_is_copied_and_outlives_the_window() {
    // With no Vulkan driver to find, it falls back to OpenGL by itself.
    for backend in ["WGPU_BACKEND=vulkan", "VK_ICD_FILENAMES=/dev/null"] {
        let screen = Screen::new([1400, 900], 24);
        let mut command = screen.command(TINTWELL);
        command.envs(backend.split_once('='));
        let mut window = screen.open(command, 1.0);
        // The tracks come with no input to ask for a frame.
        until("a track", || {
            matches!(screen.pixel([470, 107]), [red, _, blue] if blue > red.saturating_add(50)).then_some(())
        });
        let pixel = screen.pixel([130, 205]);
        screen.act("mousemove 130 205 sleep 0.3 click 1");
        until("the pick", || (crate::hex(screen.pixel(crate::SWATCH)) != "#55a09e").then_some(()));
        screen.act("key ctrl+c");
        let copied = until("the copy", || screen.clipboard());
        let color: tintwell::Color = copied.parse().unwrap();
        assert!(
            color.to_rgba8().iter().zip(pixel).all(|(a, b)| a.abs_diff(b) <= 1),
            "{copied} for {pixel:?} on {backend}"
        );
        until_idle(&window);

        screen.act("key ctrl+q");
        assert!(until("the exit", || window.0.try_wait().unwrap()).success());
        assert_eq!(screen.clipboard(), Some(copied.clone()));
        let _again = crate::Process::start(&mut screen.command(TINTWELL));
        screen.until_swatch(&copied, 1.0);
    }
}

#[test]
#[ignore = "needs Xvfb; run scripts/test"]
fn with_no_adapter_one_line_says_what_to_install() {
    let screen = Screen::new([640, 480], 24);
    let output = screen.command(TINTWELL).env("WGPU_BACKEND", "metal").output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(1) && message.lines().count() == 1, "{message}");
    assert!(message.contains("mesa-vulkan-drivers") && message.contains("`tintwell convert` still works"), "{message}");
}

#[test]
#[ignore = "needs Xvfb, xdotool, an adapter and the validators; run scripts/test"]
fn the_desktop_files_are_valid_and_match_the_window() {
    let screen = Screen::new([1400, 900], 24);
    for words in [
        "desktop-file-validate assets/tintwell.desktop",
        "appstreamcli validate --no-net assets/org.tintwell.Tintwell.metainfo.xml",
    ] {
        let (program, arguments) = words.split_once(' ').unwrap();
        let output = screen.command(program).args(arguments.split(' ')).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    }
    let _window = screen.open(screen.command(TINTWELL), 1.0);
    let class = include_str!("../../assets/tintwell.desktop")
        .lines()
        .find_map(|line| line.strip_prefix("StartupWMClass="))
        .unwrap();
    assert!(!screen.act(&format!("search --class ^{class}$")).is_empty());
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn the_window_comes_back_where_it_was_if_a_monitor_is_still_there() {
    for (saved, expected) in [("[90, 70]", "X=90\nY=70"), ("[3000, 70]", "X=0\nY=0")] {
        let screen = Screen::new([1400, 900], 24);
        screen.save_settings(&format!(r#"{{"windowPosition": {saved}}}"#));
        let _window = crate::Process::start(screen.command(TINTWELL).arg("#55a09e"));
        let place = screen.act("search --sync --onlyvisible --name ^Tintwell$ getwindowgeometry --shell");
        assert!(place.contains(expected), "{place}");
        // winit reports a move only when a window manager does, and there is none. So the pointer wakes the window.
        screen.act("search --name ^Tintwell$ windowmove 37 41 sleep 0.2 mousemove 500 500");
        screen.until_saved("37,\n      41");
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn after_a_lost_device_the_window_comes_back_with_its_work_but_not_for_ever() {
    let screen = Screen::new([1400, 900], 24);
    let mut command = screen.command(TINTWELL);
    command.env("TINTWELL_F12_LOSES_DEVICE", "1").stderr(std::process::Stdio::piped());
    let mut window = screen.open(command, 1.0);
    let environment = format!("/proc/{}/environ", window.0.id());
    screen.act("key x F12");
    until("a restart", || {
        std::fs::read_to_string(&environment).ok().filter(|names| names.contains("TINTWELL_RESTARTED"))
    });
    screen.until_swatch("#2f80d1", 1.0);
    screen.until_saved("0.3333");

    screen.act("search --name ^Tintwell$ windowfocus --sync key F12");
    assert_eq!(until("the exit", || window.0.try_wait().unwrap()).code(), Some(1));
    let message = std::io::read_to_string(window.0.stderr.take().unwrap()).unwrap();
    assert!(message.contains("the graphics device was lost again"), "{message}");
}

#[test]
#[ignore = "needs Xvfb and an adapter; run scripts/test"]
fn a_failure_to_start_keeps_its_cause_and_info_tells_the_rest() {
    let screen = Screen::new([640, 480], 24);
    let run = |arguments: &[&str], name, value| {
        let output = screen.command(TINTWELL).args(arguments).env(name, value).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    let message = run(&[], "WGPU_ADAPTER_NAME", "no such adapter");
    assert!(
        message.contains("no graphics adapter works") && message.contains("on Vulkan") && message.contains("on Gl"),
        "{message}"
    );
    let message = run(&[], "DISPLAY", "nonsense");
    assert!(message.contains("DISPLAY=nonsense") && !message.contains("mesa"), "{message}");
    let info = run(&["info"], "RUST_LOG", "tintwell=info");
    for words in ["Version: ", "Monitor 1: 640 × 480", "Adapter: ", "Saved files: ", "drawing with"] {
        assert!(info.contains(words), "{info}");
    }
}
