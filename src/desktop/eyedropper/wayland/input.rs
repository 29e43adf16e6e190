//! Turns the events of the pointer and the keyboard into input.

use super::super::frozen::Input;
use super::super::keysyms;
use super::client::{Handle, State};
use super::crosshair::Crosshair;
use super::keymap::Keymap;
use crate::desktop::monitors::Position;
use std::time::{Duration, Instant};
use wayland_client::WEnum::Value;
use wayland_client::protocol::wl_keyboard::{self, KeyState, WlKeyboard};
use wayland_client::protocol::wl_pointer::{self, Axis, AxisSource, ButtonState, WlPointer};
use wayland_client::protocol::wl_seat::{self, Capability, WlSeat};
use wayland_client::{Connection, Dispatch, Proxy};

// From the kernel's input-event-codes.h.
const LEFT_BUTTON: u32 = 0x110;
const RIGHT_BUTTON: u32 = 0x111;
// The scroll distances that count as one notch. Wheels give 10 or 15 for each.
const WHEEL_NOTCH: f64 = 10.0;
const TOUCHPAD_NOTCH: f64 = 40.0;

#[derive(Default)]
pub struct Seat {
    /// What has come since it was last taken.
    pub inputs: Vec<Input>,
    pub pointer: Option<Pointer>,
    pub keyboard: Option<Keyboard>,
    pub crosshair: Option<Crosshair>,
}

pub struct Pointer {
    object: WlPointer,
    /// The screen that it is over, and the serial of its entry there.
    entry: Option<(usize, u32)>,
    position: Position,
    /// Only a button that went down during the pick counts.
    pressed: Option<u32>,
    /// The scroll distance of a notch, for the events of this frame.
    notch: f64,
}

pub struct Keyboard {
    object: WlKeyboard,
    map: Option<Keymap>,
    has_left: bool,
    /// Programs repeat keys themselves on Wayland: after a delay, and then at an interval.
    repeat_timing: Option<[Duration; 2]>,
    held: Option<HeldKey>,
}

struct HeldKey {
    key: u32,
    input: Input,
    repeats_at: Instant,
}

impl Seat {
    /// The screen and the pixel that the pointer is over.
    pub fn pointer_place(&self) -> Option<(usize, Position)> {
        let pointer = self.pointer.as_ref()?;
        Some((pointer.entry?.0, pointer.position))
    }

    pub fn set_cursor_visible(&self, is_visible: bool) {
        let Some(Pointer { object, entry: Some((_, serial)), .. }) = &self.pointer else { return };
        match &self.crosshair {
            Some(crosshair) if is_visible => crosshair.show(object, *serial),
            _ => object.set_cursor(*serial, None, 0, 0),
        }
    }

    /// Also true for a moment while the focus passes between our screens, or while the keyboard is unplugged.
    pub fn has_lost_focus(&self) -> bool {
        self.keyboard.as_ref().is_some_and(|keyboard| keyboard.has_left)
    }

    /// Repeats a held key if it is due, and tells when it is due next.
    pub fn repeat_key(&mut self) -> Option<Instant> {
        let keyboard = self.keyboard.as_mut()?;
        let (held, [_, interval]) = (keyboard.held.as_mut()?, keyboard.repeat_timing?);
        if held.repeats_at <= Instant::now() {
            self.inputs.push(held.input);
            held.repeats_at = Instant::now() + interval;
        }
        Some(held.repeats_at)
    }

    fn is_shift_held(&self) -> bool {
        self.keyboard.as_ref().and_then(|keyboard| keyboard.map.as_ref()).is_some_and(Keymap::is_shift_held)
    }
}

impl Dispatch<WlSeat, ()> for State {
    fn event(state: &mut Self, object: &WlSeat, event: wl_seat::Event, _: &(), _: &Connection, handle: &Handle) {
        let wl_seat::Event::Capabilities { capabilities: Value(capabilities) } = event else { return };
        let seat = &mut state.seat;
        if capabilities.contains(Capability::Pointer) {
            seat.pointer.get_or_insert_with(|| {
                let object = object.get_pointer(handle, ());
                Pointer { object, entry: None, position: [0, 0], pressed: None, notch: WHEEL_NOTCH }
            });
        } else if let Some(pointer) = seat.pointer.take() {
            pointer.object.release();
        }
        if capabilities.contains(Capability::Keyboard) {
            seat.keyboard.get_or_insert_with(|| {
                let object = object.get_keyboard(handle, ());
                Keyboard { object, map: None, has_left: false, repeat_timing: None, held: None }
            });
        } else if let Some(keyboard) = seat.keyboard.take() {
            keyboard.object.release();
        }
    }
}

impl Dispatch<WlPointer, ()> for State {
    fn event(state: &mut Self, _: &WlPointer, event: wl_pointer::Event, _: &(), _: &Connection, _: &Handle) {
        let shift = state.seat.is_shift_held();
        let Seat { pointer: Some(pointer), inputs, crosshair, .. } = &mut state.seat else { return };
        let mut moved_to = None;
        match event {
            wl_pointer::Event::Enter { serial, surface, surface_x, surface_y } => {
                let screen = state.screens.iter().position(|screen| screen.surface.id() == surface.id());
                pointer.entry = screen.map(|screen| (screen, serial));
                moved_to = Some([surface_x, surface_y]);
                if let Some(crosshair) = crosshair {
                    crosshair.show(&pointer.object, serial);
                }
            }
            wl_pointer::Event::Leave { .. } => pointer.entry = None,
            wl_pointer::Event::Motion { surface_x, surface_y, .. } => moved_to = Some([surface_x, surface_y]),
            wl_pointer::Event::Button { button, state: Value(ButtonState::Pressed), .. } => {
                pointer.pressed = Some(button);
            }
            wl_pointer::Event::Button { button, .. } if pointer.pressed == Some(button) => match button {
                LEFT_BUTTON => inputs.push(Input::Click { shift }),
                RIGHT_BUTTON => inputs.push(Input::Cancel),
                _ => {}
            },
            wl_pointer::Event::AxisSource { axis_source: Value(AxisSource::Finger | AxisSource::Continuous) } => {
                pointer.notch = TOUCHPAD_NOTCH;
            }
            wl_pointer::Event::Axis { axis: Value(Axis::VerticalScroll), value, .. } => {
                inputs.push(Input::Zoom((-value / pointer.notch) as f32));
            }
            wl_pointer::Event::Frame => pointer.notch = WHEEL_NOTCH,
            _ => {}
        }
        if let Some(point) = moved_to
            && let Some(screen) = pointer.entry.and_then(|(index, _)| state.screens.get(index))
        {
            pointer.position = screen.position(point);
            inputs.push(Input::Moved(pointer.position));
        }
    }
}

impl Dispatch<WlKeyboard, ()> for State {
    fn event(state: &mut Self, _: &WlKeyboard, event: wl_keyboard::Event, _: &(), _: &Connection, _: &Handle) {
        let Seat { keyboard: Some(keyboard), inputs, .. } = &mut state.seat else { return };
        match event {
            wl_keyboard::Event::Keymap { fd, size, .. } => {
                (keyboard.map, keyboard.held) = (Keymap::read(fd, size), None);
            }
            wl_keyboard::Event::Enter { .. } => keyboard.has_left = false,
            wl_keyboard::Event::Leave { .. } => (keyboard.has_left, keyboard.held) = (true, None),
            wl_keyboard::Event::Modifiers { mods_depressed, mods_latched, mods_locked, group, .. } => {
                if let Some(map) = &mut keyboard.map {
                    map.set_modifiers([mods_depressed, mods_latched, mods_locked], group);
                }
            }
            wl_keyboard::Event::RepeatInfo { rate, delay } => {
                let timing = || [Duration::from_millis(delay as u64), Duration::from_secs(1) / rate as u32];
                keyboard.repeat_timing = (rate > 0 && delay >= 0).then(timing);
            }
            wl_keyboard::Event::Key { key, state: Value(KeyState::Pressed), .. } => {
                let input = keyboard.map.as_ref().and_then(|map| keysyms::input(map.symbol(key), map.is_shift_held()));
                inputs.extend(input);
                keyboard.held = match (input, keyboard.repeat_timing) {
                    (Some(input @ Input::Nudge(_)), Some([delay, _])) => {
                        Some(HeldKey { key, input, repeats_at: Instant::now() + delay })
                    }
                    _ => None,
                };
            }
            wl_keyboard::Event::Key { key, .. } if keyboard.held.as_ref().is_some_and(|held| held.key == key) => {
                keyboard.held = None;
            }
            _ => {}
        }
    }
}
