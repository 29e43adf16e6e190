//! An X server of one's own, for tests and benchmarks.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use x11rb::connection::Connection;
use x11rb::image::{Image, PixelLayout};
use x11rb::protocol::randr::{ConnectionExt as _, MonitorInfo};
use x11rb::protocol::xproto::{AtomEnum, ConnectionExt, CreateWindowAux, PropMode, WindowClass};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;

/// A child process that ends with its owner.
pub struct Process(pub Child);

impl Process {
    pub fn start(command: &mut Command) -> Self {
        Self(command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}")))
    }

    /// How often its threads have been given a processor.
    pub fn wake_ups(&self) -> u64 {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.0.id())).unwrap().flatten();
        let status: String = threads.flat_map(|thread| std::fs::read_to_string(thread.path().join("status"))).collect();
        status.lines().filter_map(|line| line.split_once("ctxt_switches:")?.1.trim().parse::<u64>().ok()).sum()
    }

    pub fn first_line(&mut self) -> String {
        BufReader::new(self.0.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Asked first, so that a server removes its socket.
        if matches!(self.0.try_wait(), Ok(None)) {
            _ = Command::new("kill").arg(self.0.id().to_string()).status();
        }
        _ = self.0.wait();
    }
}

pub fn until<T>(what: &str, mut found: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = found() {
            return value;
        }
        assert!(start.elapsed() < Duration::from_secs(60), "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(2));
    }
}

pub struct Screen {
    pub connection: RustConnection,
    pub display: String,
    pub home: tempfile::TempDir,
    layout: PixelLayout,
    _server: Process,
}

impl Screen {
    pub fn new([width, height]: [u16; 2], depth: u8) -> Self {
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", &format!("{width}x{height}x{depth}")]);
        let mut server = Process::start(command.stdout(Stdio::piped()).stderr(Stdio::null()));
        let display = format!(":{}", server.first_line());
        let (connection, _) = x11rb::connect(Some(&display)).unwrap();
        let screen = &connection.setup().roots[0];
        let visual = screen
            .allowed_depths
            .iter()
            .flat_map(|depth| &depth.visuals)
            .find(|visual| visual.visual_id == screen.root_visual);
        let layout = PixelLayout::from_visual_type(*visual.unwrap()).unwrap();
        Self { connection, display, home: tempfile::tempdir().unwrap(), layout, _server: server }
    }

    /// A command that sees this screen, an empty home, and nothing of the user's own session.
    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let (mut command, home) = (Command::new(program), self.home.path());
        command.stdin(Stdio::null());
        command.env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY").env_remove("XDG_SESSION_TYPE");
        command
            .env("DBUS_SESSION_BUS_ADDRESS", format!("unix:path={}/bus", home.display()))
            .env("XDG_RUNTIME_DIR", home);
        command
            .env("TINTWELL_HOME", home.join("tintwell"))
            .env("XDG_CONFIG_HOME", home)
            .env("WINIT_X11_SCALE_FACTOR", "1");
        command
    }

    pub fn root(&self) -> u32 {
        self.connection.setup().roots[0].root
    }

    /// Covers a rectangle with a window of one color, and returns the window.
    pub fn fill(&self, [x, y]: [i16; 2], [width, height]: [u16; 2], rgb: [u8; 3]) -> u32 {
        let window = self.connection.generate_id().unwrap();
        let looks = CreateWindowAux::new()
            .override_redirect(1)
            .background_pixel(self.layout.encode(rgb.map(|v| u16::from(v) * 257).into()));
        self.connection
            .create_window(0, window, self.root(), x, y, width, height, 0, WindowClass::INPUT_OUTPUT, 0, &looks)
            .unwrap();
        self.connection.map_window(window).unwrap().check().unwrap();
        window
    }

    /// Divides the screen into monitors, each with a corner, a size and its dots per inch.
    pub fn set_monitors(&self, monitors: &[([i16; 2], [u16; 2], u32)]) {
        // The first takes the server's only output, whose own monitor then goes.
        let mut outputs = self.connection.randr_get_screen_resources(self.root()).unwrap().reply().unwrap().outputs;
        for (index, &([x, y], [width, height], dpi)) in monitors.iter().enumerate() {
            let name = self.connection.intern_atom(false, format!("monitor-{index}").as_bytes()).unwrap();
            let monitor = MonitorInfo {
                name: name.reply().unwrap().atom,
                primary: index == 0,
                automatic: false,
                x,
                y,
                width,
                height,
                width_in_millimeters: u32::from(width) * 254 / (10 * dpi),
                height_in_millimeters: u32::from(height) * 254 / (10 * dpi),
                outputs: std::mem::take(&mut outputs),
            };
            self.connection.randr_set_monitor(self.root(), monitor).unwrap().check().unwrap();
        }
    }

    /// Gives a monitor an ICC profile, as a color daemon does.
    pub fn set_profile(&self, monitor: usize, icc: &[u8]) {
        let name = if monitor == 0 { "_ICC_PROFILE".to_owned() } else { format!("_ICC_PROFILE_{monitor}") };
        let atom = self.connection.intern_atom(false, name.as_bytes()).unwrap().reply().unwrap().atom;
        let change = self.connection.change_property8(PropMode::REPLACE, self.root(), atom, AtomEnum::CARDINAL, icc);
        change.unwrap().check().unwrap();
    }

    pub fn pixel(&self, [x, y]: [i16; 2]) -> [u8; 3] {
        let (image, _) = Image::get(&self.connection, self.root(), x, y, 1, 1).unwrap();
        <[u16; 3]>::from(self.layout.decode(image.get_pixel(0, 0))).map(|level| (level >> 8) as u8)
    }

    pub fn clipboard(&self) -> Option<String> {
        let output = self.command("xclip").args(["-o", "-selection", "clipboard"]).output().unwrap();
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
    }

    /// Runs `xdotool`, with its words parted by spaces.
    pub fn act(&self, words: &str) -> String {
        let output = self.command("xdotool").args(words.split(' ')).output().unwrap();
        String::from_utf8_lossy(&output.stdout).trim().to_owned()
    }
}
