use crate::{Wine, program};

#[test]
fn the_command_is_a_console_program_and_the_launcher_is_not() {
    /// The values of the subsystem field in Microsoft's PE format.
    const GUI: u8 = 2;
    const CONSOLE: u8 = 3;
    for (name, subsystem) in [("tintwell.exe", CONSOLE), ("tintwellw.exe", GUI)] {
        let bytes = std::fs::read(program(name)).unwrap();
        let header = usize::from(u16::from_le_bytes([bytes[0x3c], bytes[0x3d]]));
        assert_eq!((&bytes[header..header + 2], bytes[header + 92]), (&b"PE"[..], subsystem), "{name}");

        let holds = |part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
        let wide = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
        let icon = include_bytes!("../../assets/windows/tintwell.ico");
        assert!(holds(&icon[icon.len() - 200..]) && holds(b">detached</consoleAllocationPolicy>"), "{name}");
        assert!(holds(&wide(concat!("ProductVersion\0", env!("CARGO_PKG_VERSION")))) && holds(&wide(name)), "{name}");
    }
}

#[test]
fn a_shell_waits_for_the_command_and_reads_its_output_and_status() {
    let wine = Wine::start();
    let script = [
        "tintwell convert red --to hex > file.txt",
        "type file.txt | tintwell convert --to oklch > piped.txt",
        "tintwell convert nonsense 2> error.txt",
        "echo %errorlevel% > status.txt",
    ];
    wine.write("script.bat", script.join("\r\n"));
    wine.windows("cmd", &["/c", "script.bat"]).output().unwrap();
    assert_eq!([wine.read("file.txt"), wine.read("piped.txt")], ["#ff0000\n", "oklch(0.628 0.2577 29.23)\n"]);
    assert!(wine.read("error.txt").contains("`nonsense`") && wine.read("status.txt").trim() == "1");
}

#[test]
fn a_console_shows_no_escapes_as_text() {
    let wine = Wine::start();
    let in_terminal = ["--quiet", "--command", "wine tintwell convert teal --to hex", "/dev/null"];
    let shown = String::from_utf8(wine.command("script").args(in_terminal).output().unwrap().stdout).unwrap();
    // Wine's console takes escapes for text, and hands that on to the terminal.
    assert!(shown.contains("#008080") && !shown.contains("48;2;"), "{shown:?}");
}

#[test]
fn the_commands_answer_as_they_do_on_linux() {
    let wine = Wine::start();
    let utf16: Vec<_> = "\u{feff}Tinte: #0f172a\r\nGrün: teal\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    wine.write("Färben.txt", utf16);
    for words in [
        "convert #336699 color(display-p3,1,0,0)",
        "mix red gold teal --in hct --steps 7",
        "scale #635bff --format tailwind",
        "name #5a6b2f",
        "contrast #a96805 white",
        "shader --lang hlsl oklch",
        "palette convert Färben.txt - --format tokens",
        "palette convert Färben.txt sheet.png --force",
        "adjust sheet.png turned.png --hue 90 --force",
        "palette extract turned.png",
        "adjust sheet.png turned.png",
        "convert --to",
    ] {
        let arguments: Vec<_> = words.split(' ').collect();
        let (status, out, err) = wine.run(&arguments);
        let linux = wine.command(env!("CARGO_BIN_EXE_tintwell")).args(arguments).output().unwrap();
        let [linux_out, linux_err] = [linux.stdout, linux.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!((status, out, err.replace(".exe", "")), (linux.status.code(), linux_out, linux_err), "{words}");
    }
}
