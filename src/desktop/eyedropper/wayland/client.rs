//! The connection to the compositor, and what its events have told so far.

use super::super::Error;
use super::input::Seat;
use super::screen::Screen;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use smithay_client_toolkit::output::{OutputHandler, OutputState};
use smithay_client_toolkit::registry::{ProvidesRegistryState, RegistryState};
use smithay_client_toolkit::shm::{Shm, ShmHandler};
use smithay_client_toolkit::{delegate_output, delegate_registry, delegate_shm, registry_handlers};
use std::io::ErrorKind;
use std::time::{Duration, Instant};
use wayland_client::backend::WaylandError;
use wayland_client::globals::{GlobalList, registry_queue_init};
use wayland_client::protocol::wl_output::WlOutput;
use wayland_client::{Connection, EventQueue, QueueHandle};

pub type Handle = QueueHandle<State>;

pub struct Client {
    pub globals: GlobalList,
    pub handle: Handle,
    pub state: State,
    queue: EventQueue<State>,
}

pub struct State {
    registry: RegistryState,
    pub outputs: OutputState,
    pub shm: Shm,
    pub screens: Vec<Screen>,
    pub seat: Seat,
}

impl Client {
    /// `None` if there is no compositor to talk to.
    pub fn connect() -> Option<Self> {
        let connection = Connection::connect_to_env().ok()?;
        let (globals, queue) = registry_queue_init(&connection).ok()?;
        let handle = queue.handle();
        let state = State {
            registry: RegistryState::new(&globals),
            outputs: OutputState::new(&globals, &handle),
            shm: Shm::bind(&globals, &handle).ok()?,
            screens: Vec::new(),
            seat: Seat::default(),
        };
        Some(Self { globals, handle, state, queue })
    }

    /// Waits until the compositor has answered every request so far.
    pub fn roundtrip(&mut self) -> Result<(), Error> {
        self.queue.roundtrip(&mut self.state).map(drop).map_err(lost)
    }

    pub fn flush(&self) -> Result<(), Error> {
        self.queue.flush().or_else(unless_would_block)
    }

    /// Sleeps until events come or the deadline passes, and handles them.
    pub fn dispatch(&mut self, deadline: Option<Instant>) -> Result<(), Error> {
        if self.queue.dispatch_pending(&mut self.state).map_err(lost)? > 0 {
            return Ok(());
        }
        self.flush()?;
        if let Some(guard) = self.queue.prepare_read() {
            let left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
            let timeout = left.map(Timespec::try_from).transpose()?;
            match poll(&mut [PollFd::new(&guard.connection_fd(), PollFlags::IN)], timeout.as_ref()) {
                Ok(0) | Err(rustix::io::Errno::INTR) => {}
                Ok(_) => guard.read().map(drop).or_else(unless_would_block)?,
                Err(error) => return Err(lost(error)),
            }
        }
        self.queue.dispatch_pending(&mut self.state).map(drop).map_err(lost)
    }

    /// Returns whether the condition came true in time.
    pub fn wait_until(&mut self, patience: Duration, is_met: impl Fn(&State) -> bool) -> Result<bool, Error> {
        let deadline = Instant::now() + patience;
        while !is_met(&self.state) {
            if Instant::now() >= deadline {
                return Ok(false);
            }
            self.dispatch(Some(deadline))?;
        }
        Ok(true)
    }
}

fn lost(cause: impl std::fmt::Display) -> Error {
    Error::Failed(format!("the connection to the compositor broke ({cause})"))
}

fn unless_would_block(error: WaylandError) -> Result<(), Error> {
    match error {
        WaylandError::Io(error) if error.kind() == ErrorKind::WouldBlock => Ok(()),
        error => Err(lost(error)),
    }
}

/// An output that changes or goes during a pick reconfigures or closes its overlay, which ends the pick.
impl OutputHandler for State {
    fn output_state(&mut self) -> &mut OutputState {
        &mut self.outputs
    }

    fn new_output(&mut self, _: &Connection, _: &Handle, _: WlOutput) {}

    fn update_output(&mut self, _: &Connection, _: &Handle, _: WlOutput) {}

    fn output_destroyed(&mut self, _: &Connection, _: &Handle, _: WlOutput) {}
}

impl ShmHandler for State {
    fn shm_state(&mut self) -> &mut Shm {
        &mut self.shm
    }
}

impl ProvidesRegistryState for State {
    fn registry(&mut self) -> &mut RegistryState {
        &mut self.registry
    }

    registry_handlers![OutputState];
}

delegate_output!(State);
delegate_registry!(State);
delegate_shm!(State);
