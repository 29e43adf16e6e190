//! Holds the pointer and the keyboard, and turns their events into input.

use super::super::frozen::Input;
use super::super::{Error, keysyms};
use crate::desktop::x11_keys::KeyMap;
use std::time::{Duration, Instant};
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    ChangeWindowAttributesAux, ConnectionExt as _, Cursor, EventMask, GrabMode, GrabStatus, KeyButMask, MapState,
    NotifyDetail, NotifyMode, Window,
};
use x11rb::rust_connection::RustConnection;
use x11rb::{CURRENT_TIME, NONE};

/// A desktop shortcut's own grab lasts until its keys are released. X11 has no event for the end of a grab.
const GRAB_PATIENCE: Duration = Duration::from_secs(2);
const GRAB_RETRY: Duration = Duration::from_millis(20);
/// How long a window manager may take to pass the focus on, once the focused window has gone.
const REFOCUS_TIME: Duration = Duration::from_millis(500);
/// In the standard cursor font.
const CROSSHAIR: u16 = 34;

const LEFT_BUTTON: u8 = 1;
const RIGHT_BUTTON: u8 = 3;
const WHEEL_UP: u8 = 4;
const WHEEL_DOWN: u8 = 5;

pub struct Grab {
    root: Window,
    keys: KeyMap,
    /// Only a button that went down during the pick counts.
    pressed: Option<u8>,
    /// The grab leaves the focus where it was, so that nothing needs restoring. This window is watched for losing it.
    focused: Window,
    focused_window_went_at: Option<Instant>,
}

impl Grab {
    pub fn take(connection: &RustConnection, root: Window) -> Result<Self, Error> {
        let (cursor, mode) = (crosshair(connection)?, GrabMode::ASYNC);
        let events = EventMask::BUTTON_PRESS | EventMask::BUTTON_RELEASE | EventMask::POINTER_MOTION;
        let start = Instant::now();
        loop {
            let pointer =
                connection.grab_pointer(false, root, events, mode, mode, NONE, cursor, CURRENT_TIME)?.reply()?;
            let keyboard = connection.grab_keyboard(false, root, CURRENT_TIME, mode, mode)?.reply()?;
            if pointer.status == GrabStatus::SUCCESS && keyboard.status == GrabStatus::SUCCESS {
                break;
            }
            if start.elapsed() > GRAB_PATIENCE {
                let cause = "another program is holding the pointer or the keyboard; close its menu and try again";
                return Err(Error::failed(cause));
            }
            std::thread::sleep(GRAB_RETRY);
        }
        let events = EventMask::FOCUS_CHANGE | EventMask::SUBSTRUCTURE_NOTIFY;
        connection.change_window_attributes(root, &ChangeWindowAttributesAux::new().event_mask(events))?;
        let keys = KeyMap::read(connection)?;
        let mut grab = Self { root, keys, pressed: None, focused: root, focused_window_went_at: None };
        grab.watch_focus(connection)?;
        Ok(grab)
    }

    pub fn release(&self, connection: &RustConnection) {
        _ = connection.ungrab_pointer(CURRENT_TIME);
        _ = connection.ungrab_keyboard(CURRENT_TIME);
    }

    fn watch_focus(&mut self, connection: &RustConnection) -> Result<(), Error> {
        let focus = connection.get_input_focus()?.reply()?.focus;
        let events = ChangeWindowAttributesAux::new().event_mask(EventMask::FOCUS_CHANGE);
        // The focus may be on no window, or on one that has just gone. The root then hears of the next change.
        let is_watched = focus != self.root && connection.change_window_attributes(focus, &events)?.check().is_ok();
        self.focused = if is_watched { focus } else { self.root };
        Ok(())
    }

    /// Whether another window took the focus. It also moves when its window closes, as a launcher's does.
    fn was_focus_taken(&mut self, connection: &RustConnection) -> Result<bool, Error> {
        let attributes = connection.get_window_attributes(self.focused)?.reply();
        if !attributes.is_ok_and(|attributes| attributes.map_state == MapState::VIEWABLE) {
            self.focused_window_went_at = Some(Instant::now());
        }
        self.watch_focus(connection)?;
        Ok(self.focused_window_went_at.is_none_or(|time| time.elapsed() > REFOCUS_TIME))
    }

    pub fn translate(&mut self, connection: &RustConnection, event: &Event, to: &mut Vec<Input>) -> Result<(), Error> {
        match event {
            Event::MotionNotify(event) => to.push(Input::Moved([event.root_x, event.root_y].map(i32::from))),
            Event::KeyPress(event) => {
                let shift = event.state.contains(KeyButMask::SHIFT);
                to.extend(self.keys.symbols(event.detail).first().and_then(|&symbol| keysyms::input(symbol, shift)));
            }
            Event::MappingNotify(_) => self.keys = KeyMap::read(connection)?,
            Event::ButtonPress(event) => match event.detail {
                WHEEL_UP => to.push(Input::Zoom(1.0)),
                WHEEL_DOWN => to.push(Input::Zoom(-1.0)),
                button => self.pressed = Some(button),
            },
            // Ending on the release keeps it from reaching the window underneath.
            Event::ButtonRelease(event) if self.pressed == Some(event.detail) => match event.detail {
                LEFT_BUTTON => to.extend([
                    Input::Moved([event.root_x, event.root_y].map(i32::from)),
                    Input::Click { shift: event.state.contains(KeyButMask::SHIFT) },
                ]),
                RIGHT_BUTTON => to.push(Input::Cancel),
                _ => {}
            },
            Event::FocusOut(event) if event.event == self.focused && event.mode == NotifyMode::WHILE_GRABBED => {
                let stays_in_window = event.detail == NotifyDetail::INFERIOR && self.focused != self.root;
                if !stays_in_window && self.was_focus_taken(connection)? {
                    to.push(Input::Cancel);
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// Black on white. Without the cursor font, the pointer keeps its shape.
fn crosshair(connection: &RustConnection) -> Result<Cursor, Error> {
    let (font, cursor, full) = (connection.generate_id()?, connection.generate_id()?, u16::MAX);
    if connection.open_font(font, b"cursor")?.check().is_err() {
        return Ok(NONE);
    }
    let made =
        connection.create_glyph_cursor(cursor, font, font, CROSSHAIR, CROSSHAIR + 1, 0, 0, 0, full, full, full)?;
    Ok(made.check().map_or(NONE, |()| cursor))
}
