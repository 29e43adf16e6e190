//! A thread that sleeps on an X11 connection of its own.

use std::sync::Arc;
use std::thread::JoinHandle;
use x11rb::connection::Connection;
use x11rb::errors::ReplyOrIdError;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{ConnectionExt, CreateWindowAux, EventMask, Window, WindowClass};
use x11rb::rust_connection::RustConnection;

/// Dropping it ends the thread.
pub struct EventThread {
    pub connection: Arc<RustConnection>,
    /// A window that never shows. Destroying it is the event that wakes the thread to end.
    stop_signal: Window,
    thread: Option<JoinHandle<()>>,
}

impl EventThread {
    pub fn spawn(
        connection: RustConnection,
        root: Window,
        mut on_event: impl FnMut(&RustConnection, Event) + Send + 'static,
    ) -> Result<Self, ReplyOrIdError> {
        let stop_signal = connection.generate_id()?;
        let attributes = CreateWindowAux::new().override_redirect(1).event_mask(EventMask::STRUCTURE_NOTIFY);
        connection
            .create_window(0, stop_signal, root, 0, 0, 1, 1, 0, WindowClass::INPUT_ONLY, 0, &attributes)?
            .check()?;
        let connection = Arc::new(connection);
        let shared = connection.clone();
        let thread = std::thread::spawn(move || {
            while let Ok(event) = shared.wait_for_event() {
                match event {
                    Event::DestroyNotify(event) if event.window == stop_signal => return,
                    event => on_event(&shared, event),
                }
            }
        });
        Ok(Self { connection, stop_signal, thread: Some(thread) })
    }
}

impl Drop for EventThread {
    fn drop(&mut self) {
        let is_told = self.connection.destroy_window(self.stop_signal).is_ok() && self.connection.flush().is_ok();
        if is_told && let Some(thread) = self.thread.take() {
            _ = thread.join();
        }
    }
}
