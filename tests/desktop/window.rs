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
