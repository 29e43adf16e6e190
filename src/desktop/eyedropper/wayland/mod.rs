//! Wayland: a layer-shell overlay on each output, where the compositor lets programs capture the screen.

mod buffer;
mod capture;
mod client;
mod crosshair;
mod encoding;
mod input;
mod keymap;
mod screen;

use super::Error;
use super::canvas::Canvas;
use super::frozen::{Input, Overlay, REPAINT_TIME};
use crate::desktop::monitors::{Area, Monitor, Position};
use buffer::Buffer;
use capture::{Cursor, Frame, Protocol};
use client::Client;
use crosshair::Crosshair;
use screen::{Screen, Shell};
use std::sync::LazyLock;
use std::time::Duration;
use wayland_client::protocol::wl_output::WlOutput;
use wayland_client::protocol::wl_seat::WlSeat;
use wayland_client::protocol::wl_shm::Format;

/// For the compositor to place the overlays.
const PATIENCE: Duration = Duration::from_secs(5);
/// How far a cursor's picture may reach from the pointer, in logical units.
const CURSOR_REACH: f64 = 48.0;

/// The compositor removes the overlays when the connection closes, however the program ends.
pub struct WaylandOverlay {
    client: Client,
    protocol: Box<dyn Protocol>,
    /// One for each of the client's screens.
    monitors: Vec<Monitor>,
    /// A single transparent pixel.
    clear: Buffer,
}

fn connect() -> Option<(Client, Shell, Box<dyn Protocol>)> {
    let client = Client::connect()?;
    let (shell, protocol) = (Shell::bind(&client)?, capture::bind(&client)?);
    Some((client, shell, protocol))
}

/// Whether the compositor allows an overlay of ours.
pub fn is_supported() -> bool {
    static IS_SUPPORTED: LazyLock<bool> = LazyLock::new(|| connect().is_some());
    *IS_SUPPORTED
}

fn refused() -> Error {
    Error::failed("the compositor refused to capture the screen; check that it lets Tintwell record the screen")
}

impl WaylandOverlay {
    /// `None` if the compositor allows no overlay of ours.
    pub fn open() -> Result<Option<Self>, Error> {
        let Some((mut client, shell, protocol)) = connect() else { return Ok(None) };
        let _seat: WlSeat = client.globals.bind(&client.handle, 5..=7, ())?;
        client.roundtrip()?;

        // The capture comes before the overlays, which end hover states and close menus.
        let outputs: Vec<_> = client.state.outputs.outputs().collect();
        let frames = capture::frames(&mut client, &*protocol, &outputs, Cursor::Excluded)?;
        for (output, frame) in outputs.into_iter().zip(frames) {
            // A monitor that is asleep gives no frame, and needs no overlay.
            if let Some(mut frame) = frame {
                let (index, picture) = (client.state.screens.len(), frame.decode(frame.area()));
                client.state.screens.push(Screen::new(&shell, &client.handle, index, output, picture));
            }
        }
        if client.state.screens.is_empty() {
            return Err(refused());
        }
        let clear = Buffer::for_pixels(&client.state.shm, &client.handle, Format::Argb8888, [1, 1])?;
        let mut overlay = Self { client, protocol, monitors: Vec::new(), clear };
        let with_cursor = overlay.capture(Cursor::Included)?;

        if !overlay.client.wait_until(PATIENCE, |state| state.screens.iter().all(|s| s.logical_size.is_some()))? {
            return Err(Error::failed("the compositor did not place the overlay"));
        }
        let largest_scale = overlay.client.state.screens.iter().map(Screen::scale).fold(1.0, f64::max);
        overlay.lay_out(largest_scale);
        let crosshair = Crosshair::new(&overlay.client, &shell.compositor, largest_scale.ceil() as i32)?;
        overlay.client.state.seat.crosshair = Some(crosshair);
        // Until the pointer is heard from, the keys work from the middle of a monitor.
        overlay.client.state.seat.inputs.push(Input::Moved(overlay.monitors[0].area.center()));
        overlay.cover()?;
        overlay.remove_captured_cursor(with_cursor)?;
        Ok(Some(overlay))
    }

    /// Wayland has no desktop of physical pixels, so this makes one up. Monitors of the same scale
    /// keep their arrangement, and none overlap.
    fn lay_out(&mut self, largest_scale: f64) {
        let state = &mut self.client.state;
        for screen in &mut state.screens {
            let info = state.outputs.info(&screen.output);
            let (x, y) = info.map_or((0, 0), |info| info.logical_position.unwrap_or(info.location));
            let mut area = Area::new([x, y].map(|v| (f64::from(v) * largest_scale) as i32), screen.picture.area.size);
            while let Some(other) = self.monitors.iter().find(|other| other.area.intersection(area).is_some()) {
                area.corner[0] = other.area.end()[0];
            }
            screen.picture.area = area;
            self.monitors.push(Monitor::new(area, screen.scale() as f32));
        }
    }

    /// A frame for each screen.
    fn capture(&mut self, cursor: Cursor) -> Result<Vec<Option<Frame>>, Error> {
        let outputs: Vec<WlOutput> = self.client.state.screens.iter().map(|screen| screen.output.clone()).collect();
        capture::frames(&mut self.client, &*self.protocol, &outputs, cursor)
    }

    fn cover(&mut self) -> Result<(), Error> {
        let Client { state, handle, .. } = &mut self.client;
        for screen in &mut state.screens {
            screen.show(&state.shm, handle, None)?;
        }
        state.seat.set_cursor_visible(true);
        self.client.roundtrip()
    }

    fn uncover(&mut self) -> Result<(), Error> {
        self.client.state.screens.iter_mut().for_each(|screen| screen.uncover(&self.clear));
        self.client.state.seat.set_cursor_visible(false);
        self.client.roundtrip()
    }

    /// A compositor that draws the cursor in software, as in a virtual machine, cannot leave it out of a capture.
    /// It shows by giving the same pixels with and without. What lay under the cursor is then captured again,
    /// now that the overlay can hide it.
    fn remove_captured_cursor(&mut self, mut with_cursor: Vec<Option<Frame>>) -> Result<(), Error> {
        let Some((index, pointer)) = self.client.state.seat.pointer_place() else { return Ok(()) };
        let screen = &self.client.state.screens[index];
        let (area, reach) = (screen.picture.area, (CURSOR_REACH * screen.scale()) as i32);
        let Some(around) = Area::around(pointer, [reach; 2]).intersection(area) else { return Ok(()) };
        let captured = screen.picture.cropped(around);
        if decode(with_cursor[index].take(), area, around).is_none_or(|other| other.pixels != captured.pixels) {
            return Ok(());
        }
        self.uncover()?;
        if let Some(clean) = decode(self.capture(Cursor::Excluded)?[index].take(), area, around) {
            clean.copy_to(&mut self.client.state.screens[index].picture.pixels, area, around);
        }
        self.cover()
    }
}

/// Part of a monitor's frame, placed on the desktop. `None` if there is no frame of that monitor's size.
fn decode(frame: Option<Frame>, monitor: Area, part: Area) -> Option<Canvas> {
    let mut frame = frame.filter(|frame| frame.area().size == monitor.size)?;
    Some(Canvas { area: part, ..frame.decode(part.relative_to(monitor.corner)) })
}

impl Overlay for WaylandOverlay {
    fn monitors(&self) -> &[Monitor] {
        &self.monitors
    }

    fn read(&self, monitor: usize, area: Area) -> Result<Canvas, Error> {
        Ok(self.client.state.screens[monitor].picture.cropped(area))
    }

    fn show_loupe(&mut self, monitor: usize, loupe: &Canvas) -> Result<(), Error> {
        let Client { state, handle, .. } = &mut self.client;
        for (index, screen) in state.screens.iter_mut().enumerate() {
            if index == monitor || screen.shows_loupe() {
                screen.show(&state.shm, handle, (index == monitor).then_some(loupe))?;
            }
        }
        self.client.flush()
    }

    fn capture_again(&mut self) -> Result<(), Error> {
        self.uncover()?;
        std::thread::sleep(REPAINT_TIME);
        let frames = self.capture(Cursor::Excluded)?;
        for (screen, frame) in self.client.state.screens.iter_mut().zip(frames) {
            screen.picture = decode(frame, screen.picture.area, screen.picture.area).ok_or_else(refused)?;
        }
        self.cover()
    }

    fn move_pointer(&mut self, _: Position) -> Result<(), Error> {
        Ok(())
    }

    fn wait_for_input(&mut self) -> Result<Vec<Input>, Error> {
        loop {
            if self.client.state.seat.has_lost_focus() {
                self.client.roundtrip()?;
                if self.client.state.seat.has_lost_focus() {
                    self.client.state.seat.inputs.push(Input::Cancel);
                }
            }
            let state = &mut self.client.state;
            let next_repeat = state.seat.repeat_key();
            // A mouse reports far more often than a monitor refreshes, so moves wait for the last loupe to show.
            let is_drawing = state.screens.iter().any(|screen| screen.is_drawing && screen.shows_loupe());
            let can_wait = |input: &Input| is_drawing && matches!(input, Input::Moved(_) | Input::Zoom(_));
            if !state.seat.inputs.iter().all(can_wait) {
                return Ok(std::mem::take(&mut state.seat.inputs));
            }
            self.client.dispatch(next_repeat)?;
        }
    }
}

impl Drop for WaylandOverlay {
    /// Waits for the compositor, so that the focus is back by the time the pick returns.
    fn drop(&mut self) {
        // Some compositors fade an overlay out, which would tint the next capture.
        self.client
            .state
            .screens
            .iter_mut()
            .filter(|screen| screen.logical_size.is_some())
            .for_each(|screen| screen.uncover(&self.clear));
        self.client.state.screens.clear();
        _ = self.client.roundtrip();
    }
}
