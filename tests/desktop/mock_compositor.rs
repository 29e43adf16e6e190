//! Just enough of a compositor to test ext-image-copy-capture, which Debian's sway lacks.

use crate::sway::SOCKET;
use std::fs::File;
use std::os::unix::fs::FileExt;
use std::sync::Arc;
use wayland_protocols::ext::image_capture_source::v1::server::{
    ext_image_capture_source_v1 as source, ext_output_image_capture_source_manager_v1 as sources,
};
use wayland_protocols::ext::image_copy_capture::v1::server::{
    ext_image_copy_capture_frame_v1 as frame, ext_image_copy_capture_manager_v1 as sessions,
    ext_image_copy_capture_session_v1 as session,
};
use wayland_protocols::wp::viewporter::server::{wp_viewport, wp_viewporter};
use wayland_protocols_wlr::layer_shell::v1::server::{zwlr_layer_shell_v1 as shell, zwlr_layer_surface_v1 as layer};
use wayland_server::protocol::{
    wl_buffer, wl_callback, wl_compositor, wl_output, wl_pointer, wl_seat, wl_shm, wl_shm_pool, wl_surface,
};
use wayland_server::{
    Client, DataInit, Dispatch, Display, DisplayHandle, GlobalDispatch, ListeningSocket, New, Resource,
};

/// The one output, and what a capture of it gives.
pub struct Monitor {
    pub logical_size: [u32; 2],
    pub buffer_size: [u32; 2],
    pub format: wl_shm::Format,
    pub transform: wl_output::Transform,
    /// The bytes of a pixel of the buffer. `None` makes captures fail.
    pub pixel: Option<fn([u32; 2]) -> Vec<u8>>,
}

pub struct State {
    pub monitor: Monitor,
    pub pointer: Option<wl_pointer::WlPointer>,
    /// While there is an overlay.
    pub overlay: Option<wl_surface::WlSurface>,
    /// The rectangles that the overlay has said have changed.
    pub damage: Vec<[i32; 4]>,
    target: Option<wl_buffer::WlBuffer>,
    frame_callbacks: Vec<wl_callback::WlCallback>,
}

pub struct Compositor {
    pub state: State,
    pub home: tempfile::TempDir,
    display: Display<State>,
    socket: ListeningSocket,
}

impl Compositor {
    pub fn new(monitor: Monitor) -> Self {
        let (home, display) = (tempfile::tempdir().unwrap(), Display::new().unwrap());
        let handle = display.handle();
        handle.create_global::<State, wl_compositor::WlCompositor, _>(4, ());
        handle.create_global::<State, wl_shm::WlShm, _>(1, ());
        handle.create_global::<State, wl_output::WlOutput, _>(2, ());
        handle.create_global::<State, wl_seat::WlSeat, _>(5, ());
        handle.create_global::<State, wp_viewporter::WpViewporter, _>(1, ());
        handle.create_global::<State, shell::ZwlrLayerShellV1, _>(3, ());
        handle.create_global::<State, sources::ExtOutputImageCaptureSourceManagerV1, _>(1, ());
        handle.create_global::<State, sessions::ExtImageCopyCaptureManagerV1, _>(1, ());
        let socket = ListeningSocket::bind_absolute(home.path().join(SOCKET)).unwrap();
        let state = State {
            monitor,
            pointer: None,
            overlay: None,
            damage: Vec::new(),
            target: None,
            frame_callbacks: Vec::new(),
        };
        Self { state, home, display, socket }
    }

    /// Answers what has been asked so far.
    pub fn serve(&mut self) {
        if let Some(stream) = self.socket.accept().unwrap() {
            self.display.handle().insert_client(stream, Arc::new(())).unwrap();
        }
        self.display.dispatch_clients(&mut self.state).unwrap();
        self.state.frame_callbacks.drain(..).for_each(|callback| callback.done(0));
        self.display.flush_clients().unwrap();
    }
}

/// A buffer's memory, and the bytes of one of its rows.
struct Memory(Arc<File>, u64);

impl State {
    fn capture(&mut self, frame: &frame::ExtImageCopyCaptureFrameV1) {
        let Some(pixel) = self.monitor.pixel else { return frame.failed(frame::FailureReason::Unknown) };
        let target = self.target.take().expect("a buffer is attached before the capture");
        let (Memory(file, stride), [width, height]) = (target.data().unwrap(), self.monitor.buffer_size);
        for y in 0..height {
            let row: Vec<u8> = (0..width).flat_map(|x| pixel([x, y])).collect();
            file.write_all_at(&row, u64::from(y) * stride).unwrap();
        }
        frame.transform(self.monitor.transform);
        frame.ready();
    }
}

/// A global, with what it sends when it is bound.
macro_rules! global {
    ($interface:ty $(, |$object:ident| $greeting:expr)?) => {
        impl GlobalDispatch<$interface, ()> for State {
            fn bind(_: &mut Self, _: &DisplayHandle, _: &Client, new: New<$interface>, _: &(), init: &mut DataInit<Self>) {
                let _object = init.init(new, ());
                $(let $object = _object; $greeting;)?
            }
        }
    };
}

/// The requests of an interface that need an answer. The rest are ignored.
macro_rules! requests {
    ($interface:ty) => { requests!($interface, (), |_state, _object, _data, _init| {}); };
    ($interface:ty, $data:ty, |$state:ident, $object:ident, $own:ident, $init:ident| { $($request:pat => $answer:expr),* $(,)? }) => {
        impl Dispatch<$interface, $data> for State {
            fn request(
                $state: &mut Self,
                _: &Client,
                $object: &$interface,
                request: <$interface as Resource>::Request,
                $own: &$data,
                _: &DisplayHandle,
                $init: &mut DataInit<Self>,
            ) {
                match request {
                    $($request => _ = $answer,)*
                    _ => {}
                }
            }
        }
    };
}

global!(wl_compositor::WlCompositor);
global!(wl_shm::WlShm);
global!(wl_output::WlOutput, |output| output.done());
global!(wl_seat::WlSeat, |seat| seat.capabilities(wl_seat::Capability::Pointer));
global!(wp_viewporter::WpViewporter);
global!(shell::ZwlrLayerShellV1);
global!(sources::ExtOutputImageCaptureSourceManagerV1);
global!(sessions::ExtImageCopyCaptureManagerV1);

requests!(wl_output::WlOutput);
requests!(wl_pointer::WlPointer);
requests!(wl_callback::WlCallback);
requests!(wp_viewport::WpViewport);
requests!(source::ExtImageCaptureSourceV1);
requests!(wl_buffer::WlBuffer, Memory, |_state, _buffer, _memory, _init| {});
requests!(wl_compositor::WlCompositor, (), |_state, _compositor, _data, init| {
    wl_compositor::Request::CreateSurface { id } => init.init(id, ()),
});
requests!(wl_surface::WlSurface, (), |state, surface, _data, init| {
    wl_surface::Request::Frame { callback } => state.frame_callbacks.push(init.init(callback, ())),
    wl_surface::Request::DamageBuffer { x, y, width, height } => if state.overlay.as_ref() == Some(surface) {
        state.damage.push([x, y, width, height]);
    },
});
requests!(wl_shm::WlShm, (), |_state, _shm, _data, init| {
    wl_shm::Request::CreatePool { id, fd, .. } => init.init(id, Arc::new(File::from(fd))),
});
requests!(wl_shm_pool::WlShmPool, Arc<File>, |_state, _pool, file, init| {
    wl_shm_pool::Request::CreateBuffer { id, stride, .. } => init.init(id, Memory(file.clone(), stride as u64)),
});
requests!(wl_seat::WlSeat, (), |state, _seat, _data, init| {
    wl_seat::Request::GetPointer { id } => state.pointer.replace(init.init(id, ())),
});
requests!(wp_viewporter::WpViewporter, (), |_state, _viewporter, _data, init| {
    wp_viewporter::Request::GetViewport { id, .. } => init.init(id, ()),
});
requests!(shell::ZwlrLayerShellV1, (), |state, _shell, _data, init| {
    shell::Request::GetLayerSurface { id, surface, .. } => {
        let [width, height] = state.monitor.logical_size;
        init.init(id, ()).configure(1, width, height);
        state.overlay = Some(surface);
    },
});
requests!(layer::ZwlrLayerSurfaceV1, (), |state, _layer, _data, _init| {
    layer::Request::Destroy => state.overlay.take(),
});
requests!(sources::ExtOutputImageCaptureSourceManagerV1, (), |_state, _sources, _data, init| {
    sources::Request::CreateSource { source, .. } => init.init(source, ()),
});
requests!(sessions::ExtImageCopyCaptureManagerV1, (), |state, _sessions, _data, init| {
    sessions::Request::CreateSession { session, .. } => {
        let (session, [width, height]) = (init.init(session, ()), state.monitor.buffer_size);
        session.buffer_size(width, height);
        session.shm_format(wl_shm::Format::Nv12);
        session.shm_format(state.monitor.format);
        session.done();
    },
});
requests!(session::ExtImageCopyCaptureSessionV1, (), |_state, _session, _data, init| {
    session::Request::CreateFrame { frame } => init.init(frame, ()),
});
requests!(frame::ExtImageCopyCaptureFrameV1, (), |state, frame, _data, _init| {
    frame::Request::AttachBuffer { buffer } => state.target.replace(buffer),
    frame::Request::Capture => state.capture(frame),
});
