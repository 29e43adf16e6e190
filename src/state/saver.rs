//! Saves on a thread of its own, soon after each change, so that the window neither waits nor wakes for it.
//!
//! The thread also notices what other programs have saved, and the window takes that in by a handshake:
//!
//! 1. The thread sends [`SaverEvent::Changed`], with the window's last saved snapshot and what the files hold.
//! 2. The window rebases its editor, and [`Saver::next_event`] sends the same change back.
//! 3. The thread rebases its own snapshots in the same way, so that it does not mistake the change for the window's.
//!
//! Requests arrive in order, so every snapshot before step 3 lacks the change, and every later one has it. Saving goes
//! on meanwhile, but no second change is sent until the first is answered.

use super::store::StoreError;
use super::{Shared, Snapshot, Store};
use crate::desktop::FolderWatch;
use crate::panics;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

/// How long changes gather before they are written.
const DELAY: Duration = Duration::from_millis(250);
const RETRY: Duration = Duration::from_secs(2);

enum Request {
    Save(Box<Snapshot>),
    LookForChanges,
    Rebased { base: Shared, theirs: Shared },
    Close,
}

pub enum SaverEvent {
    Notice(String),
    /// Why saving fails, or `None` once it works again.
    Failing(Option<String>),
    /// Another program has changed the files from `base` to `theirs`.
    Changed {
        base: Shared,
        theirs: Shared,
    },
}

/// The last save failed.
#[derive(Debug, thiserror::Error)]
#[error(
    "your last changes were not saved: {cause}{}",
    rescued.as_ref().map_or(String::new(), |folder| format!(". Your palettes are kept in {}", folder.display()))
)]
pub struct Unsaved {
    cause: String,
    rescued: Option<PathBuf>,
}

pub struct Saver {
    requests: Sender<Request>,
    events: Receiver<SaverEvent>,
    thread: Option<JoinHandle<Result<(), Unsaved>>>,
    offered: Snapshot,
}

impl Saver {
    /// `wake` is called whenever there is an event.
    pub fn start(store: Store, wake: impl Fn() + Send + 'static) -> Self {
        let ((requests, inbox), (outbox, events)) = (mpsc::channel(), mpsc::channel());
        let send = Box::new(move |event| {
            _ = outbox.send(event);
            wake();
        });
        let (offered, on_change) = (store.base.clone(), requests.clone());
        let mut worker = Worker { wanted: offered.clone(), store, failing: None, awaits_rebase: false, send };
        worker.send_notices();
        let thread = std::thread::spawn(move || {
            let look = move || _ = on_change.send(Request::LookForChanges);
            let _watch = worker.store.folder().and_then(|folder| FolderWatch::start(folder, look));
            worker.run(&inbox)
        });
        Self { requests, events, thread: Some(thread), offered }
    }

    /// Saves whatever differs from the last call.
    pub fn offer(&mut self, snapshot: Snapshot) {
        if snapshot.session != self.offered.session || !Arc::ptr_eq(&snapshot.library, &self.offered.library) {
            self.offered = snapshot.clone();
            self.send(Request::Save(Box::new(snapshot)));
        }
    }

    /// For changes that watching the folder cannot see, such as those on a network drive.
    pub fn look_for_changes(&self) {
        self.send(Request::LookForChanges);
    }

    /// The caller must act on [`SaverEvent::Changed`] before it next calls [`Self::offer`].
    pub fn next_event(&self) -> Option<SaverEvent> {
        let event = self.events.try_recv().ok()?;
        if let SaverEvent::Changed { base, theirs } = &event {
            self.send(Request::Rebased { base: base.clone(), theirs: theirs.clone() });
        }
        Some(event)
    }

    /// Waits for the last save.
    pub fn close(&mut self) -> Result<(), Unsaved> {
        self.send(Request::Close);
        let Some(thread) = self.thread.take() else { return Ok(()) };
        thread.join().unwrap_or_else(|panic| Err(Unsaved { cause: panics::message(&*panic), rescued: None }))
    }

    fn send(&self, request: Request) {
        _ = self.requests.send(request);
    }
}

impl Drop for Saver {
    fn drop(&mut self) {
        if let Err(unsaved) = self.close() {
            log::error!("{unsaved}");
        }
    }
}

struct Worker {
    store: Store,
    /// The window's latest snapshot.
    wanted: Snapshot,
    failing: Option<String>,
    awaits_rebase: bool,
    send: Box<dyn Fn(SaverEvent) + Send>,
}

impl Worker {
    fn run(&mut self, inbox: &Receiver<Request>) -> Result<(), Unsaved> {
        let mut due: Option<Instant> = None;
        loop {
            let request = match due {
                Some(due) => inbox.recv_timeout(due.saturating_duration_since(Instant::now())),
                None => inbox.recv().map_err(RecvTimeoutError::from),
            };
            match request {
                Ok(Request::Save(snapshot)) => {
                    self.wanted = *snapshot;
                    due.get_or_insert_with(|| Instant::now() + DELAY);
                }
                Ok(Request::LookForChanges) => self.look_for_changes(),
                Ok(Request::Rebased { base, theirs }) => {
                    self.wanted.rebase(&base, &theirs);
                    self.store.base.rebase(&base, &theirs);
                    self.awaits_rebase = false;
                    self.look_for_changes();
                }
                Ok(Request::Close) | Err(RecvTimeoutError::Disconnected) => {
                    return self.save().map_err(|cause| Unsaved { cause, rescued: self.rescue_library() });
                }
                Err(RecvTimeoutError::Timeout) => {}
            }
            if due.is_some_and(|due| due <= Instant::now()) {
                let failing = self.save().err();
                due = failing.is_some().then(|| Instant::now() + RETRY);
                if failing != self.failing {
                    self.failing.clone_from(&failing);
                    (self.send)(SaverEvent::Failing(failing));
                }
                self.send_notices();
                self.look_for_changes();
            }
        }
    }

    fn has_unsaved_library(&self) -> bool {
        self.wanted.library != self.store.base.library
    }

    /// One file's failure does not keep the other from being saved.
    fn save(&mut self) -> Result<(), String> {
        let saved = panics::catch(|| -> Result<(), StoreError> {
            let library = self.has_unsaved_library().then(|| self.store.save_library(&self.wanted.library));
            let has_unsaved_session = self.wanted.session != self.store.base.session;
            let session = has_unsaved_session.then(|| self.store.save_session(&self.wanted.session));
            library.transpose().and(session.transpose()).map(drop)
        });
        saved.map_err(|panic| panic.to_string())?.map_err(|error| error.to_string())
    }

    /// Saves the library in a new temporary folder, if it has changes that would otherwise be lost.
    fn rescue_library(&self) -> Option<PathBuf> {
        let make_folder = || tempfile::Builder::new().prefix("tintwell-unsaved-").tempdir().ok();
        let folder = self.has_unsaved_library().then(make_folder)??;
        Store::in_folder(folder.path()).save_library(&self.wanted.library).ok()?;
        Some(folder.keep())
    }

    /// A file that cannot be read is reported when there is something to save.
    fn look_for_changes(&mut self) {
        if self.awaits_rebase {
            return;
        }
        let base = self.store.base.shared();
        let theirs = Snapshot {
            library: self.store.peek_library().unwrap_or_else(|| base.library.clone()),
            session: self.store.peek_session().unwrap_or_else(|| self.store.base.session.clone()),
        };
        let theirs = theirs.shared();
        if theirs != base {
            self.awaits_rebase = true;
            (self.send)(SaverEvent::Changed { base, theirs });
        }
    }

    fn send_notices(&mut self) {
        self.store.notices.drain(..).for_each(|notice| (self.send)(SaverEvent::Notice(notice)));
    }
}
