//! A Wayland client that paints every pixel of each output, and works a pointer.

use crate::sway::Sway;
use crate::until;
use std::io::Write;
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use wayland_client::globals::{GlobalList, GlobalListContents, registry_queue_init};
use wayland_client::protocol::wl_pointer::{self, ButtonState, WlPointer};
use wayland_client::protocol::{
    wl_buffer::WlBuffer, wl_compositor::WlCompositor, wl_output::WlOutput, wl_registry, wl_seat::WlSeat, wl_shm,
    wl_shm_pool::WlShmPool, wl_surface::WlSurface,
};
use wayland_client::{Connection, Dispatch, EventQueue, QueueHandle, delegate_noop};
use wayland_protocols::wp::viewporter::client::{wp_viewport::WpViewport, wp_viewporter::WpViewporter};
use wayland_protocols_wlr::layer_shell::v1::client::zwlr_layer_shell_v1::{Layer, ZwlrLayerShellV1};
use wayland_protocols_wlr::layer_shell::v1::client::zwlr_layer_surface_v1::{
    self, Anchor, KeyboardInteractivity, ZwlrLayerSurfaceV1,
};
use wayland_protocols_wlr::virtual_pointer::v1::client::{
    zwlr_virtual_pointer_manager_v1::ZwlrVirtualPointerManagerV1, zwlr_virtual_pointer_v1::ZwlrVirtualPointerV1,
};

pub const LEFT_BUTTON: u32 = 0x110;
pub const RIGHT_BUTTON: u32 = 0x111;

#[derive(Clone, Copy)]
pub struct Output {
    /// In pixels, as the user sees it.
    pub size: [u32; 2],
    pub scale: f64,
    /// As sway names it.
    pub transform: &'static str,
}

/// Sway, with outputs side by side that show what the test paints.
pub struct Wallpaper {
    outputs: Vec<Output>,
    surfaces: Vec<WlSurface>,
    pointer: ZwlrVirtualPointerV1,
    globals: GlobalList,
    queue: EventQueue<State>,
    state: State,
    pub sway: Sway,
}

#[derive(Default)]
struct State {
    has_pointer: bool,
}

/// In logical units: the left edge of an output, or the width of them all.
fn left_of(outputs: &[Output], index: usize) -> u32 {
    outputs[..index].iter().map(|output| (f64::from(output.size[0]) / output.scale) as u32).sum()
}

impl Wallpaper {
    pub fn new(outputs: &[Output], color: impl Fn(usize, [u32; 2]) -> [u8; 3]) -> Self {
        let settings = |(index, &Output { size: [width, height], scale, transform }): (usize, &Output)| {
            let is_turned = transform.ends_with("90") || transform.ends_with("270");
            let mode = if is_turned { format!("{height}x{width}") } else { format!("{width}x{height}") };
            format!("resolution {mode} scale {scale} transform {transform} position {} 0", left_of(outputs, index))
        };
        let sway = Sway::new(&outputs.iter().enumerate().map(settings).collect::<Vec<_>>());
        let connection = Connection::from_socket(UnixStream::connect(sway.socket()).unwrap()).unwrap();
        let (globals, queue) = registry_queue_init(&connection).unwrap();
        let (handle, state) = (queue.handle(), State::default());
        let seat: WlSeat = globals.bind(&handle, 1..=1, ()).unwrap();
        let pointers: ZwlrVirtualPointerManagerV1 = globals.bind(&handle, 1..=1, ()).unwrap();
        let pointer = pointers.create_virtual_pointer(Some(&seat), &handle, ());
        seat.get_pointer(&handle, ());
        let mut this = Self { outputs: outputs.to_vec(), surfaces: Vec::new(), pointer, globals, queue, state, sway };
        this.surfaces = (0..outputs.len()).map(|index| this.add_layer(index, Layer::Background, [0, 0]).0).collect();
        this.paint(color);
        this.move_to(0, [0, 0]);
        this.until_covered(false);
        this
    }

    /// A size of zero fills the output.
    fn add_layer(&mut self, output: usize, layer: Layer, size: [u32; 2]) -> (WlSurface, ZwlrLayerSurfaceV1) {
        let (globals, handle) = (&self.globals, &self.queue.handle());
        let listed = globals.contents().clone_list().into_iter().filter(|it| it.interface == "wl_output").nth(output);
        let output: WlOutput = globals.registry().bind(listed.unwrap().name, 1, handle, ());
        let surface = globals.bind::<WlCompositor, _, _>(handle, 4..=4, ()).unwrap().create_surface(handle, ());
        let viewporter: WpViewporter = globals.bind(handle, 1..=1, ()).unwrap();
        let shell: ZwlrLayerShellV1 = globals.bind(handle, 1..=1, ()).unwrap();
        let viewport = viewporter.get_viewport(&surface, handle, ());
        let role = shell.get_layer_surface(&surface, Some(&output), layer, "test".to_owned(), handle, viewport);
        role.set_anchor(Anchor::all());
        role.set_size(size[0], size[1]);
        surface.commit();
        self.sync();
        (surface, role)
    }

    fn show(&self, surface: &WlSurface, [width, height]: [u32; 2], color: impl Fn([u32; 2]) -> [u8; 3]) {
        let mut bytes = Vec::new();
        for index in 0..width * height {
            let [red, green, blue] = color([index % width, index / width]);
            bytes.extend_from_slice(&[blue, green, red, 0xff]);
        }
        let (mut file, handle) = (tempfile::tempfile().unwrap(), &self.queue.handle());
        file.write_all(&bytes).unwrap();
        let shm: wl_shm::WlShm = self.globals.bind(handle, 1..=1, ()).unwrap();
        let pool = shm.create_pool(file.as_fd(), bytes.len() as i32, handle, ());
        let (width, height) = (width as i32, height as i32);
        let buffer = pool.create_buffer(0, width, height, 4 * width, wl_shm::Format::Xrgb8888, handle, ());
        surface.attach(Some(&buffer), 0, 0);
        surface.damage_buffer(0, 0, width, height);
        surface.commit();
    }

    fn sync(&mut self) {
        self.queue.roundtrip(&mut self.state).unwrap();
    }

    /// `color` gets an output's index and a pixel of it.
    pub fn paint(&mut self, color: impl Fn(usize, [u32; 2]) -> [u8; 3]) {
        for (index, surface) in self.surfaces.iter().enumerate() {
            self.show(surface, self.outputs[index].size, |pixel| color(index, pixel));
        }
        self.sync();
    }

    /// Shows a dot that can take the focus later. Sway prefers the oldest surface that asks for it.
    pub fn add_focus_thief(&mut self) -> impl FnOnce(&mut Self) + use<> {
        let (surface, role) = self.add_layer(0, Layer::Overlay, [1, 1]);
        self.show(&surface, [1, 1], |_| [0; 3]);
        self.sync();
        move |this| {
            role.set_keyboard_interactivity(KeyboardInteractivity::Exclusive);
            surface.commit();
            this.sync();
        }
    }

    /// Puts the pointer in the middle of a pixel.
    pub fn move_to(&mut self, index: usize, pixel: [u32; 2]) {
        /// Positions go as whole numbers, of this many to a logical unit.
        const STEPS: f64 = 1000.0;
        let [x, y] = pixel.map(|v| (f64::from(v) + 0.5) / self.outputs[index].scale);
        let [left, width] = [index, self.outputs.len()].map(|index| f64::from(left_of(&self.outputs, index)));
        let height = self.outputs.iter().map(|it| (f64::from(it.size[1]) / it.scale).floor()).fold(0.0, f64::max);
        let [x, y, width, height] = [left + x, y, width, height].map(|v| (v * STEPS) as u32);
        self.pointer.motion_absolute(0, x, y, width, height);
        self.pointer.frame();
        self.sync();
    }

    pub fn click(&mut self, button: u32) {
        for state in [ButtonState::Pressed, ButtonState::Released] {
            self.pointer.button(0, button, state);
            self.pointer.frame();
        }
        self.sync();
    }

    /// The wallpaper has the pointer exactly when no overlay covers it.
    pub fn until_covered(&mut self, is_covered: bool) {
        until("the overlay to come or go", || {
            self.sync();
            (self.state.has_pointer != is_covered).then_some(())
        });
    }
}

impl Dispatch<WlPointer, ()> for State {
    fn event(state: &mut Self, _: &WlPointer, event: wl_pointer::Event, _: &(), _: &Connection, _: &QueueHandle<Self>) {
        match event {
            wl_pointer::Event::Enter { .. } => state.has_pointer = true,
            wl_pointer::Event::Leave { .. } => state.has_pointer = false,
            _ => {}
        }
    }
}

impl Dispatch<ZwlrLayerSurfaceV1, WpViewport> for State {
    fn event(
        _: &mut Self,
        role: &ZwlrLayerSurfaceV1,
        event: zwlr_layer_surface_v1::Event,
        viewport: &WpViewport,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        if let zwlr_layer_surface_v1::Event::Configure { serial, width, height } = event {
            role.ack_configure(serial);
            viewport.set_destination(width as i32, height as i32);
        }
    }
}

impl Dispatch<wl_registry::WlRegistry, GlobalListContents> for State {
    fn event(
        _: &mut Self,
        _: &wl_registry::WlRegistry,
        _: wl_registry::Event,
        _: &GlobalListContents,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
    }
}

macro_rules! ignore_events {
    ($($interface:ty),*) => { $(delegate_noop!(State: ignore $interface);)* };
}

ignore_events!(WlBuffer, WlCompositor, WlOutput, WlSeat, wl_shm::WlShm, WlShmPool, WlSurface, WpViewport, WpViewporter);
ignore_events!(ZwlrLayerShellV1, ZwlrVirtualPointerManagerV1, ZwlrVirtualPointerV1);
