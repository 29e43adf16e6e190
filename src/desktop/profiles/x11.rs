//! X11 tells of new profiles and monitors with events on the root window.

use crate::desktop::monitors::{self, Monitor};
use crate::desktop::x11_events::EventThread;
use std::collections::HashMap;
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{Atom, ChangeWindowAttributesAux, ConnectionExt, EventMask};
use x11rb::rust_connection::RustConnection;

pub type Subscription = EventThread;

/// Publishes the monitors now, and after each change. `None` if there is no X server.
pub fn subscribe(publish: impl Fn(Vec<Monitor>) + Send + 'static) -> Option<Subscription> {
    let (connection, screen) = x11rb::connect(None).ok()?;
    let root = connection.setup().roots[screen].root;
    // RandR sends the root a ConfigureNotify for every change of the monitors.
    let events = EventMask::PROPERTY_CHANGE | EventMask::STRUCTURE_NOTIFY;
    connection.change_window_attributes(root, &ChangeWindowAttributesAux::new().event_mask(events)).ok()?;
    publish(monitors::x11::list(&connection, root).ok()?);

    let mut known_atoms = HashMap::new();
    let on_event = move |connection: &RustConnection, event| {
        let matters = match event {
            Event::ConfigureNotify(event) => event.window == root,
            Event::PropertyNotify(event) => {
                *known_atoms.entry(event.atom).or_insert_with(|| names_a_profile(connection, event.atom))
            }
            _ => false,
        };
        if matters && let Ok(monitors) = monitors::x11::list(connection, root) {
            publish(monitors);
        }
    };
    EventThread::spawn(connection, root, on_event).ok()
}

fn names_a_profile(connection: &RustConnection, atom: Atom) -> bool {
    let reply = connection.get_atom_name(atom).ok().and_then(|cookie| cookie.reply().ok());
    reply.is_some_and(|reply| reply.name.starts_with(monitors::x11::PROFILE_PROPERTY.as_bytes()))
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::super::{ProfileChoice, Watcher};
    use super::*;
    use crate::desktop::own_screen;
    use std::sync::mpsc;
    use std::time::Duration;
    use x11rb::protocol::randr::{ConnectionExt as _, MonitorInfo};
    use x11rb::protocol::xproto::{AtomEnum, PropMode};
    use x11rb::wrapper::ConnectionExt as _;

    #[test]
    #[ignore = "needs Xvfb; run scripts/test"]
    fn the_watcher_wakes_for_a_new_profile_or_monitor_and_ends_when_dropped() {
        own_screen::run(|| {
            let (x11, screen) = x11rb::connect(None).unwrap();
            let root = x11.setup().roots[screen].root;
            let atom = |name: &str| x11.intern_atom(false, name.as_bytes()).unwrap().reply().unwrap().atom;
            let (name, property) = (atom("second"), atom("_ICC_PROFILE_1"));
            let set_profile = |icc: &[u8]| {
                x11.change_property8(PropMode::REPLACE, root, property, AtomEnum::CARDINAL, icc)
                    .unwrap()
                    .check()
                    .unwrap();
            };
            let primary =
                MonitorInfo { name: atom("first"), primary: true, width: 600, height: 400, ..Default::default() };
            let second = MonitorInfo { name, x: 600, width: 20, height: 20, ..Default::default() };
            let outputs = x11.randr_get_screen_resources(root).unwrap().reply().unwrap().outputs;
            for monitor in [MonitorInfo { outputs, ..primary }, second] {
                x11.randr_set_monitor(root, monitor).unwrap().check().unwrap();
            }
            set_profile(b"broken");

            let (sender, wakes) = mpsc::channel();
            let watcher = Watcher::start(ProfileChoice::Auto, move || sender.send(()).unwrap());
            let next_snapshot = || wakes.recv_timeout(Duration::from_secs(30)).map(|()| watcher.snapshot()).unwrap();
            assert!(next_snapshot().profile_at([610, 10]).problem().unwrap().contains("monitor 2"));

            set_profile(&moxcms::ColorProfile::new_display_p3().encode().unwrap());
            let snapshot = next_snapshot();
            let has_profile = |position| snapshot.profile_at(position).profile().is_some();
            assert!(has_profile([610, 10]) && has_profile([9000, 0]) && !has_profile([599, 10]));

            x11.randr_delete_monitor(root, name).unwrap().check().unwrap();
            assert_eq!(next_snapshot().profile_at([610, 10]).profile(), None);
            drop(watcher);
            assert_eq!(wakes.recv_timeout(Duration::from_secs(30)), Err(mpsc::RecvTimeoutError::Disconnected));
        });
    }
}
