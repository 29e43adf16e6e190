//! The two files in the user's data folder, which several programs may share. `docs/saved-files.md` describes them.

mod folder;
mod json;
mod library_file;
mod session_file;

use super::library::Winner;
use super::{Library, Session, Snapshot};
use crate::color::Color;
use crate::files::WriteError;
use folder::{Folder, Stamp};
use session_file::SessionFile;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// How many of the things that a file has and this version does not understand a message names.
const MOST_NAMED: usize = 3;

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error("{} is from a newer Tintwell (format {_1}), and is left untouched; update Tintwell to use it", _0.display())]
    Newer(PathBuf, serde_json::Value),
    #[error("{} cannot be read ({_1})", _0.display())]
    Damaged(PathBuf, serde_json::Error),
    #[error("cannot use {}: {_1}", _0.display())]
    Io(PathBuf, io::Error),
    #[error(transparent)]
    Write(#[from] WriteError),
    #[error("there is no home folder; set TINTWELL_HOME to a folder")]
    NoFolder,
}

pub struct Store {
    folder: Folder,
    /// What this program last loaded or saved. Its changes are counted from here.
    pub(super) base: Snapshot,
    /// The library file as it was last read, so that looking for changes is cheap.
    last_read: Option<(Stamp, Arc<Library>)>,
    /// Sentences for the user, about trouble that did not stop the work.
    pub(super) notices: Vec<String>,
}

impl Store {
    fn new(folder: Option<PathBuf>) -> Self {
        Self { folder: Folder(folder), base: Snapshot::default(), last_read: None, notices: Vec::new() }
    }

    pub fn in_folder(folder: &Path) -> Self {
        Self::new(Some(folder.to_owned()))
    }

    /// In `TINTWELL_HOME`, or else the platform's folder for application data.
    pub fn of_user() -> Self {
        let chosen = std::env::var_os("TINTWELL_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        Self::new(chosen.or_else(|| Some(directories::ProjectDirs::from("", "", "Tintwell")?.data_dir().to_owned())))
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.0.as_deref()
    }

    /// Uses all that it can of both files, and leaves a notice about the rest.
    pub fn load(&mut self) -> Snapshot {
        // A read-only folder cannot be locked, and needs no lock.
        let _lock = self.folder.lock().inspect(|_| self.folder.sweep());
        match self.read_session_for_writing() {
            Ok(file) => {
                self.note_unknown(session_file::NAME, &file.notes);
                self.base.session = file.session;
            }
            Err(error) => self.notices.push(format!("Your settings were not loaded: {error}.")),
        }
        match self.read_library_for_writing() {
            Ok(Some((library, notes))) => {
                self.note_unknown(library_file::NAME, &notes);
                self.base.library = Arc::new(library);
                self.last_read = Some((self.folder.stamp(library_file::NAME), self.base.library.clone()));
            }
            Ok(None) => {}
            Err(error) => self.notices.push(format!("Your palettes were not loaded: {error}.")),
        }
        self.base.clone()
    }

    /// The session as it is on disk, if it can be read. This changes and creates nothing.
    pub fn peek_session(&self) -> Option<Session> {
        self.read_session().ok().flatten().map(|file| file.session)
    }

    /// The library as it is on disk, if it can be read. This changes and creates nothing.
    pub(super) fn peek_library(&mut self) -> Option<Arc<Library>> {
        let stamp = self.folder.stamp(library_file::NAME);
        if self.last_read.as_ref().is_none_or(|(last, _)| *last != stamp) {
            self.last_read = Some((stamp, Arc::new(self.read_library().ok()??.0)));
        }
        self.last_read.as_ref().map(|(_, library)| library.clone())
    }

    /// Applies this program's changes to whatever the file holds now.
    pub fn save_session(&mut self, ours: &Session) -> Result<(), StoreError> {
        let _lock = self.folder.lock()?;
        let fields = self.read_session_for_writing()?.with_changes(&self.base.session, ours);
        self.folder.write(session_file::NAME, session_file::VERSION, fields)?;
        self.base.session = ours.clone();
        Ok(())
    }

    /// Changes the session on disk and nothing else, for a command that has loaded none.
    pub fn update_session(&mut self, change: impl FnOnce(&mut Session)) -> Result<Vec<String>, StoreError> {
        let _lock = self.folder.lock()?;
        let file = self.read_session_for_writing()?;
        let mut changed = file.session.clone();
        change(&mut changed);
        self.folder.write(session_file::NAME, session_file::VERSION, file.with_changes(&file.session, &changed))?;
        Ok(std::mem::take(&mut self.notices))
    }

    /// Returns any notices.
    pub fn add_recent(&mut self, color: Color) -> Result<Vec<String>, StoreError> {
        self.update_session(|session| session.recents.add(color))
    }

    /// Applies this program's changes to whatever the file holds now.
    pub fn save_library(&mut self, ours: &Arc<Library>) -> Result<(), StoreError> {
        let _lock = self.folder.lock()?;
        let on_disk = self.read_library_for_writing()?.map(|(library, _)| library);
        // A missing file deletes nothing.
        let theirs = on_disk.as_ref().unwrap_or(&self.base.library);
        let merged = Arc::new(Library::merge(&self.base.library, ours, theirs, Winner::Ours));
        if *merged != on_disk.unwrap_or_default() {
            self.folder.write(library_file::NAME, library_file::VERSION, library_file::write(&merged))?;
        }
        self.base.library = ours.clone();
        self.last_read = Some((self.folder.stamp(library_file::NAME), merged));
        Ok(())
    }

    fn read_session(&self) -> Result<Option<SessionFile>, StoreError> {
        Ok(self.folder.read(session_file::NAME, session_file::VERSION)?.map(SessionFile::read))
    }

    fn read_library(&self) -> Result<Option<(Library, Vec<String>)>, StoreError> {
        let path = self.folder.path(library_file::NAME)?;
        let raw = self.folder.read(library_file::NAME, library_file::VERSION)?;
        raw.map(|raw| library_file::read(&raw).map_err(|error| StoreError::Damaged(path, error))).transpose()
    }

    /// A file that is missing or damaged counts as holding what this program last had.
    fn read_session_for_writing(&mut self) -> Result<SessionFile, StoreError> {
        let last = json::to_object(&self.base.session);
        let file = match self.read_session() {
            Err(damage @ StoreError::Damaged(..)) => {
                self.replace_damaged(session_file::NAME, session_file::VERSION, last.clone(), &damage)?;
                None
            }
            other => other?,
        };
        Ok(file.unwrap_or_else(|| SessionFile::read(last)))
    }

    fn read_library_for_writing(&mut self) -> Result<Option<(Library, Vec<String>)>, StoreError> {
        match self.read_library() {
            Err(damage @ StoreError::Damaged(..)) => {
                let last = library_file::write(&self.base.library);
                self.replace_damaged(library_file::NAME, library_file::VERSION, last, &damage)?;
                self.read_library()
            }
            other => other,
        }
    }

    /// A damaged file is replaced only once there is a copy of it.
    fn replace_damaged(
        &mut self,
        name: &str,
        version: u64,
        fields: json::Object,
        damage: &StoreError,
    ) -> Result<(), StoreError> {
        let copy = self.folder.keep_copy(name)?;
        self.notices.push(format!("{damage}. What it held is kept as {}.", copy.display()));
        self.folder.write(name, version, fields)
    }

    fn note_unknown(&mut self, name: &str, notes: &[String]) {
        if notes.is_empty() {
            return;
        }
        let mut named = notes[..notes.len().min(MOST_NAMED)].join(", ");
        if notes.len() > MOST_NAMED {
            named += &format!(" and {} more", notes.len() - MOST_NAMED);
        }
        self.notices.push(format!(
            "This version of Tintwell does not understand {named} in {name}. That stays in the file, and the rest is used."
        ));
    }
}
