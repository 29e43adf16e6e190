//! Saves on a thread of its own, soon after each change, so that the window neither waits nor wakes for it.

use super::{Library, Session, Store};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

/// How long changes gather before they are written.
const DELAY: Duration = Duration::from_millis(250);
const RETRY: Duration = Duration::from_secs(2);

enum Request {
    Session(Box<Session>),
    Library(Arc<Library>),
    Refresh,
    /// The window has taken in this library from the disk.
    Rebased(Arc<Library>),
    Close,
}

/// What the window needs to hear.
pub enum News {
    Notice(String),
    /// Why saving fails, or `None` once it works again.
    Failing(Option<String>),
    /// Another window has changed the library since `base`.
    Changed {
        base: Arc<Library>,
        theirs: Arc<Library>,
    },
}

pub struct Saver {
    requests: Sender<Request>,
    news: Receiver<News>,
    thread: Option<JoinHandle<()>>,
    session: Session,
    library: Arc<Library>,
}

impl Saver {
    /// `session` is what `store` loaded. `wake` is called whenever there is news.
    pub fn start(store: Store, session: Session, wake: impl Fn() + Send + 'static) -> Self {
        let ((requests, inbox), (outbox, news)) = (mpsc::channel(), mpsc::channel());
        let library = store.base.clone();
        let tell = move |news| {
            _ = outbox.send(news);
            wake();
        };
        let mut worker = Worker { store, session: None, library: None, failing: None, tell: Box::new(tell) };
        worker.pass_on_notices();
        Self { requests, news, thread: Some(std::thread::spawn(move || worker.run(&inbox))), session, library }
    }

    /// Saves whatever differs from the last call.
    pub fn offer(&mut self, session: Session, library: &Arc<Library>) {
        if session != self.session {
            self.session = session.clone();
            self.send(Request::Session(Box::new(session)));
        }
        if !Arc::ptr_eq(library, &self.library) {
            self.library = library.clone();
            self.send(Request::Library(library.clone()));
        }
    }

    /// Looks for changes by other windows.
    pub fn refresh(&self) {
        self.send(Request::Refresh);
    }

    /// The caller must act on [`News::Changed`] before it next calls [`Self::offer`].
    pub fn news(&self) -> Option<News> {
        let news = self.news.try_recv().ok()?;
        if let News::Changed { theirs, .. } = &news {
            self.send(Request::Rebased(theirs.clone()));
        }
        Some(news)
    }

    fn send(&self, request: Request) {
        _ = self.requests.send(request);
    }
}

impl Drop for Saver {
    fn drop(&mut self) {
        self.send(Request::Close);
        _ = self.thread.take().map(JoinHandle::join);
    }
}

struct Worker {
    store: Store,
    session: Option<Box<Session>>,
    library: Option<Arc<Library>>,
    failing: Option<String>,
    tell: Box<dyn Fn(News) + Send>,
}

impl Worker {
    fn run(mut self, inbox: &Receiver<Request>) {
        let mut due: Option<Instant> = None;
        loop {
            let request = match due {
                Some(due) => inbox.recv_timeout(due.saturating_duration_since(Instant::now())),
                None => inbox.recv().map_err(RecvTimeoutError::from),
            };
            match request {
                Ok(Request::Session(session)) => self.session = Some(session),
                Ok(Request::Library(library)) => self.library = Some(library),
                Ok(Request::Refresh) => self.refresh(),
                Ok(Request::Rebased(theirs)) => {
                    self.library =
                        self.library.take().map(|ours| Arc::new(Library::merge(&self.store.base, &ours, &theirs)));
                    self.store.base = theirs;
                }
                Ok(Request::Close) | Err(RecvTimeoutError::Disconnected) => return self.flush(),
                Err(RecvTimeoutError::Timeout) => {}
            }
            if due.is_some_and(|due| due <= Instant::now()) {
                self.flush();
                due = self.failing.is_some().then(|| Instant::now() + RETRY);
            } else if self.session.is_some() || self.library.is_some() {
                due.get_or_insert_with(|| Instant::now() + DELAY);
            }
        }
    }

    fn flush(&mut self) {
        let library = self.library.as_ref().and_then(|library| self.store.save_library(library).err());
        let session = self.session.as_ref().and_then(|session| self.store.save_session(session).err());
        self.library.take_if(|_| library.is_none());
        self.session.take_if(|_| session.is_none());
        let failing = library.or(session).map(|error| error.to_string());
        if failing != self.failing {
            self.failing.clone_from(&failing);
            (self.tell)(News::Failing(failing));
        }
        self.pass_on_notices();
    }

    fn refresh(&mut self) {
        let base = self.library.clone().unwrap_or_else(|| self.store.base.clone());
        // A failure here is reported when there is something to save.
        if let Some(theirs) = self.store.save_library(&base).ok().filter(|theirs| *theirs != *base) {
            (self.tell)(News::Changed { base, theirs: Arc::new(theirs) });
        }
        self.pass_on_notices();
    }

    fn pass_on_notices(&mut self) {
        self.store.notices.drain(..).for_each(|notice| (self.tell)(News::Notice(notice.to_string())));
    }
}
