//! One output's overlay: a layer surface that shows its picture, with the loupe drawn in.

use super::super::Error;
use super::super::canvas::Canvas;
use super::super::frozen::Input;
use super::buffer::Buffer;
use super::client::{Client, Handle, State};
use crate::desktop::monitors::{Area, Position};
use smithay_client_toolkit::shm::Shm;
use wayland_client::protocol::wl_callback::{self, WlCallback};
use wayland_client::protocol::wl_compositor::WlCompositor;
use wayland_client::protocol::wl_output::WlOutput;
use wayland_client::protocol::wl_shm::Format;
use wayland_client::protocol::wl_surface::WlSurface;
use wayland_client::{Connection, Dispatch, delegate_noop};
use wayland_protocols::wp::viewporter::client::{wp_viewport::WpViewport, wp_viewporter::WpViewporter};
use wayland_protocols_wlr::layer_shell::v1::client::zwlr_layer_shell_v1::{Layer, ZwlrLayerShellV1};
use wayland_protocols_wlr::layer_shell::v1::client::zwlr_layer_surface_v1::{
    self, Anchor, KeyboardInteractivity, ZwlrLayerSurfaceV1,
};

/// The protocols that an overlay needs.
pub struct Shell {
    pub compositor: WlCompositor,
    layers: ZwlrLayerShellV1,
    viewporter: WpViewporter,
}

impl Shell {
    pub fn bind(Client { globals, handle, .. }: &Client) -> Option<Self> {
        Some(Self {
            compositor: globals.bind(handle, 4..=4, ()).ok()?,
            layers: globals.bind(handle, 1..=3, ()).ok()?,
            viewporter: globals.bind(handle, 1..=1, ()).ok()?,
        })
    }
}

pub struct Screen {
    pub output: WlOutput,
    pub picture: Canvas,
    /// In the compositor's own units, once it has told us.
    pub logical_size: Option<[u32; 2]>,
    /// Whether the compositor has yet to show the last loupe.
    pub is_drawing: bool,
    pub surface: WlSurface,
    layer: ZwlrLayerSurfaceV1,
    /// Stretches a buffer over the output, so that one of its pixels is one of the monitor's at any scale.
    viewport: WpViewport,
    /// Copies of the picture, each with the place where a loupe was drawn into it.
    copies: Vec<(Buffer, Option<Area>)>,
    /// The place of the loupe that shows now.
    loupe: Option<Area>,
}

impl Screen {
    /// Nothing shows until the compositor has told the size, and `show` is called.
    pub fn new(shell: &Shell, handle: &Handle, index: usize, output: WlOutput, picture: Canvas) -> Self {
        let surface = shell.compositor.create_surface(handle, ());
        let name = "tintwell".to_owned();
        let layer = shell.layers.get_layer_surface(&surface, Some(&output), Layer::Overlay, name, handle, index);
        layer.set_anchor(Anchor::all());
        // It covers panels too.
        layer.set_exclusive_zone(-1);
        layer.set_keyboard_interactivity(KeyboardInteractivity::Exclusive);
        let viewport = shell.viewporter.get_viewport(&surface, handle, ());
        surface.commit();
        let (logical_size, copies) = (None, Vec::new());
        Self { output, picture, logical_size, is_drawing: false, surface, layer, viewport, copies, loupe: None }
    }

    /// Pixels to a logical unit.
    pub fn scale(&self) -> f64 {
        let pixels = f64::from(self.picture.area.size[0]);
        let units = self.logical_size.map_or(pixels, |[width, _]| f64::from(width));
        // The logical size is rounded. The true scale is nearly always a number of 120ths.
        let rounded = (pixels / units * 120.0).round() / 120.0;
        if (pixels / rounded - units).abs() < 1.0 { rounded } else { pixels / units }
    }

    /// The pixel under a point of the surface.
    pub fn position(&self, point: [f64; 2]) -> Position {
        let area = self.picture.area;
        area.clamp([0, 1].map(|i| area.corner[i] + (point[i] * self.scale()) as i32))
    }

    /// Shows the picture, with the loupe if there is one. Only what differs from the last time is copied.
    pub fn show(&mut self, shm: &Shm, handle: &Handle, loupe: Option<&Canvas>) -> Result<(), Error> {
        let (area, is_first) = (self.picture.area, self.copies.is_empty());
        let free = self.copies.iter().position(|(buffer, _)| !buffer.is_in_use()).unwrap_or(self.copies.len());
        if free == self.copies.len() {
            self.copies.push((Buffer::for_pixels(shm, handle, Format::Xrgb8888, area.size)?, Some(area)));
        }
        let ((buffer, stale), place) = (&mut self.copies[free], loupe.map(|loupe| loupe.area));
        if let Some(stale) = std::mem::replace(stale, place) {
            self.picture.copy_to(buffer.pixels(), area, stale);
        }
        if let Some(loupe) = loupe {
            loupe.copy_to(buffer.pixels(), area, loupe.area);
            self.surface.frame(handle, self.surface.clone());
            self.is_drawing = true;
        }
        buffer.attach_to(&self.surface);
        let earlier = std::mem::replace(&mut self.loupe, place);
        for changed in [is_first.then_some(area), earlier, place].into_iter().flatten() {
            let Area { corner: [x, y], size: [width, height] } = changed.relative_to(area.corner);
            self.surface.damage_buffer(x, y, width, height);
        }
        self.surface.commit();
        Ok(())
    }

    pub fn shows_loupe(&self) -> bool {
        self.loupe.is_some()
    }

    /// Lets the monitor show through, while the overlay keeps the input. `clear` is a transparent buffer.
    pub fn uncover(&mut self, clear: &Buffer) {
        clear.attach_to(&self.surface);
        self.surface.damage_buffer(0, 0, i32::MAX, i32::MAX);
        self.surface.commit();
        self.copies.clear();
        self.loupe = None;
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.viewport.destroy();
        self.layer.destroy();
        self.surface.destroy();
    }
}

impl Dispatch<ZwlrLayerSurfaceV1, usize> for State {
    fn event(
        state: &mut Self,
        layer: &ZwlrLayerSurfaceV1,
        event: zwlr_layer_surface_v1::Event,
        &index: &usize,
        _: &Connection,
        _: &Handle,
    ) {
        let Some(screen) = state.screens.get_mut(index) else { return };
        match event {
            zwlr_layer_surface_v1::Event::Configure { serial, width, height } if width > 0 && height > 0 => {
                layer.ack_configure(serial);
                screen.viewport.set_destination(width as i32, height as i32);
                // The picture no longer fits a monitor that has been resized or turned.
                if screen.logical_size.replace([width, height]).is_some_and(|earlier| earlier != [width, height]) {
                    state.seat.inputs.push(Input::Cancel);
                }
            }
            zwlr_layer_surface_v1::Event::Closed => state.seat.inputs.push(Input::Cancel),
            _ => {}
        }
    }
}

/// The compositor is ready for the surface's next picture.
impl Dispatch<WlCallback, WlSurface> for State {
    fn event(state: &mut Self, _: &WlCallback, _: wl_callback::Event, surface: &WlSurface, _: &Connection, _: &Handle) {
        if let Some(screen) = state.screens.iter_mut().find(|screen| screen.surface == *surface) {
            screen.is_drawing = false;
        }
    }
}

delegate_noop!(State: WlCompositor);
delegate_noop!(State: ZwlrLayerShellV1);
delegate_noop!(State: WpViewporter);
delegate_noop!(State: WpViewport);
delegate_noop!(State: ignore WlSurface);
