//! The pointer's picture during a pick. On Wayland each program supplies its own.

use super::super::Error;
use super::buffer::Buffer;
use super::client::Client;
use crate::desktop::monitors::Area;
use wayland_client::protocol::wl_compositor::WlCompositor;
use wayland_client::protocol::wl_pointer::WlPointer;
use wayland_client::protocol::wl_shm::Format;
use wayland_client::protocol::wl_surface::WlSurface;

/// From the center to the tip of an arm, in logical units.
const REACH: i32 = 10;

pub struct Crosshair {
    surface: WlSurface,
    _buffer: Buffer,
}

impl Crosshair {
    /// Black arms with a white edge, around a clear center. `scale` is pixels to a logical unit.
    pub fn new(client: &Client, compositor: &WlCompositor, scale: i32) -> Result<Self, Error> {
        let area = Area::new([0, 0], [(2 * REACH + 1) * scale; 2]);
        let mut buffer = Buffer::for_pixels(&client.state.shm, &client.handle, Format::Argb8888, area.size)?;
        for (position, pixel) in area.positions().zip(buffer.pixels()) {
            let [dx, dy] = position.map(|v| (v / scale - REACH).abs());
            match (dx.max(dy), dx.min(dy)) {
                (3..REACH, 0) => *pixel = [0, 0, 0, 0xff],
                (2..=REACH, 0 | 1) => *pixel = [0xff; 4],
                _ => {}
            }
        }
        let surface = compositor.create_surface(&client.handle, ());
        surface.set_buffer_scale(scale);
        buffer.attach_to(&surface);
        surface.damage_buffer(0, 0, area.size[0], area.size[1]);
        surface.commit();
        Ok(Self { surface, _buffer: buffer })
    }

    /// `serial` is that of the pointer's entry.
    pub fn show(&self, pointer: &WlPointer, serial: u32) {
        pointer.set_cursor(serial, Some(&self.surface), REACH, REACH);
        self.surface.commit();
    }
}
