//! The program as a launcher starts it: with a session bus, and no terminal.

use crate::portal::bus;
use crate::{Screen, TINTWELL, until};
use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use zbus::blocking::connection::Builder;
use zbus::zvariant::{OwnedValue, Value};

const PORTAL_PATH: &str = "/org/freedesktop/portal/desktop";

/// The body of each one.
#[derive(Clone, Default)]
struct Notifications(Arc<Mutex<Vec<String>>>);

#[zbus::interface(name = "org.freedesktop.Notifications")]
impl Notifications {
    #[expect(clippy::too_many_arguments, reason = "the specification has them")]
    fn notify(
        &self,
        _app: &str,
        _replaces: u32,
        _icon: &str,
        _summary: &str,
        body: String,
        _actions: Vec<String>,
        _hints: HashMap<String, OwnedValue>,
        _timeout: i32,
    ) -> u32 {
        self.0.lock().unwrap().push(body);
        1
    }
}

struct LightDesktop;

#[zbus::interface(name = "org.freedesktop.portal.Settings")]
impl LightDesktop {
    /// The real portal wraps this answer in a second variant too.
    fn read(&self, _namespace: &str, _key: &str) -> Value<'static> {
        Value::Value(Box::new(2_u32.into()))
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool and dbus-daemon; run scripts/test"]
fn a_pick_and_a_fatal_error_each_give_a_notification() {
    let (screen, shown) = (Screen::new([640, 480], 24), Notifications::default());
    let (_daemon, address) = bus(&screen);
    let service = Builder::address(&*address).unwrap().name("org.freedesktop.Notifications").unwrap();
    let _service = service.serve_at("/org/freedesktop/Notifications", shown.clone()).unwrap().build().unwrap();
    screen.fill([0, 0], [640, 480], [255, 0, 255]);
    screen.pick(&["--to", "<{hex}>"], "mousemove 9 9 click 1");
    screen.command(TINTWELL).env("WGPU_BACKEND", "metal").output().unwrap();
    screen.command(TINTWELL).args(["convert", "nonsense"]).output().unwrap();
    let shown = shown.0.lock().unwrap();
    assert!(
        shown.len() == 2 && shown[0] == "Picked &lt;#ff00ff&gt;" && shown[1].contains("no graphics adapter"),
        "{shown:?}"
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool, dbus-daemon and an adapter; run scripts/test"]
fn the_window_follows_the_desktop_from_light_to_dark() {
    let screen = Screen::new([1400, 900], 24);
    let (_daemon, address) = bus(&screen);
    let portal = Builder::address(&*address).unwrap().name("org.freedesktop.portal.Desktop").unwrap();
    let portal = portal.serve_at(PORTAL_PATH, LightDesktop).unwrap().build().unwrap();
    let _window = screen.open(screen.command(TINTWELL), 1.0);
    until("the light theme", || (screen.pixel([4, 4])[0] > 200).then_some(()));
    let change = ("org.freedesktop.appearance", "color-scheme", Value::from(1_u32));
    portal
        .emit_signal(None::<&str>, PORTAL_PATH, "org.freedesktop.portal.Settings", "SettingChanged", &change)
        .unwrap();
    until("the dark theme", || (screen.pixel([4, 4])[0] < 60).then_some(()));
}
