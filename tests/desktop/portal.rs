//! A portal of the test's own, on a private session bus.

use crate::picking::{Picking, cancelled, picked};
use crate::{Process, Screen, TINTWELL, until};
use std::collections::HashMap;
use std::process::Stdio;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;
use zbus::zvariant::{OwnedObjectPath, OwnedValue, Value};

const PATH: &str = "/org/freedesktop/portal/desktop";

#[derive(Clone, Default)]
struct Portal {
    code: Arc<AtomicU32>,
    /// How long the user takes.
    delay_ms: Arc<AtomicU32>,
    calls: Arc<AtomicU32>,
}

#[zbus::interface(name = "org.freedesktop.portal.Screenshot")]
impl Portal {
    async fn pick_color(
        &self,
        _parent: &str,
        options: HashMap<String, OwnedValue>,
        #[zbus(header)] header: zbus::message::Header<'_>,
        #[zbus(connection)] connection: &zbus::Connection,
    ) -> OwnedObjectPath {
        let (sender, token) = (header.sender().unwrap(), options["handle_token"].downcast_ref::<&str>().unwrap());
        let request =
            OwnedObjectPath::try_from(format!("{PATH}/request/{}/{token}", sender[1..].replace('.', "_"))).unwrap();
        std::thread::sleep(Duration::from_millis(self.delay_ms.load(Ordering::SeqCst).into()));
        let code = self.code.load(Ordering::SeqCst);
        let results: HashMap<_, _> = (code == 0).then(|| ("color", Value::from((0.2, 0.4, 0.6)))).into_iter().collect();
        connection
            .emit_signal(
                Some(sender.as_str()),
                &request,
                "org.freedesktop.portal.Request",
                "Response",
                &(code, results),
            )
            .await
            .unwrap();
        self.calls.fetch_add(1, Ordering::SeqCst);
        request
    }

    #[zbus(property, name = "version")]
    fn version(&self) -> u32 {
        2
    }
}

/// A bus that can start no services, at the address that the screen's commands are given.
pub fn bus(screen: &Screen) -> (Process, String) {
    let (config, socket) = (screen.home.path().join("bus.conf"), screen.home.path().join("bus"));
    let policy = r#"<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>"#;
    std::fs::write(&config, format!("<busconfig><listen>unix:path={}</listen>{policy}</busconfig>", socket.display()))
        .unwrap();
    let mut daemon = Process::start(
        screen.command("dbus-daemon").arg("--print-address").arg("--config-file").arg(config).stdout(Stdio::piped()),
    );
    let address = daemon.first_line();
    (daemon, address)
}

fn serve(address: &str, portal: &Portal) -> zbus::blocking::Connection {
    let builder = zbus::blocking::connection::Builder::address(address).unwrap();
    builder
        .name("org.freedesktop.portal.Desktop")
        .and_then(|builder| builder.serve_at(PATH, portal.clone())?.build())
        .unwrap()
}

#[test]
#[ignore = "needs Xvfb and dbus-daemon; run scripts/test"]
fn the_command_uses_the_portal_though_x11_is_there() {
    let (screen, portal) = (Screen::new([640, 480], 24), Portal::default());
    let pick = |desktop: &str, flags: &[&str]| {
        let mut command = screen.command(TINTWELL);
        command.env("WAYLAND_DISPLAY", "wayland-9").env("XDG_CURRENT_DESKTOP", desktop);
        Picking::start(command, flags).end()
    };
    assert!(pick("", &[]).is_failure("install xdg-desktop-portal"));
    let (_daemon, address) = bus(&screen);
    assert!(pick("", &[]).is_failure("install xdg-desktop-portal"));

    let _server = serve(&address, &portal);
    assert_eq!(pick("GNOME", &[]), picked("#336699"));
    assert!(pick("GNOME", &["--average", "3"]).message.contains("one pixel only"));
    for code in [1, 2] {
        portal.code.store(code, Ordering::SeqCst);
        portal.delay_ms.store(0, Ordering::SeqCst);
        for (desktop, advice) in [("ubuntu:GNOME", "portal-gnome"), ("KDE", "portal-kde"), ("Hyprland", "hyprpicker")] {
            let ended = pick(desktop, &[]);
            assert!(ended.is_failure("gave up at once") && ended.is_failure(advice), "{ended:?}");
        }
        portal.delay_ms.store(400, Ordering::SeqCst);
        assert_eq!(pick("GNOME", &[]), cancelled());
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool, dbus-daemon and an adapter; run scripts/test"]
fn the_button_still_works_after_each_answer() {
    let (screen, portal) = (Screen::new([1400, 900], 24), Portal::default());
    let (_daemon, address) = bus(&screen);
    let mut command = screen.command(TINTWELL);
    command.env("XDG_SESSION_TYPE", "wayland");
    let window = screen.open(command, 1.0);
    let click = || {
        crate::until_idle(&window);
        screen.until_swatch("#55a09e", 1.0);
        screen.act("mousemove 80 22 sleep 0.2 click 1");
    };
    let (notice, empty) = ([455, 770], screen.pixel([455, 770]));
    click();
    until("the advice", || (screen.pixel(notice) != empty).then_some(()));

    let _server = serve(&address, &portal);
    for (calls, code) in (1..).zip([1, 2, 0]) {
        portal.code.store(code, Ordering::SeqCst);
        click();
        until("the call", || (portal.calls.load(Ordering::SeqCst) == calls).then_some(()));
    }
    screen.until_swatch("#336699", 1.0);
}
