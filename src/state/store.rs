//! The two versioned files in the user's data folder. `docs/saved-files.md` describes them.

use super::{Document, Editor, Library, Pick, Settings};
use crate::color::Color;
use crate::color::contrast::PairRole;
use crate::files::{self, Existing, TEMPORARY_PREFIX, WriteError};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

const VERSION: u64 = 1;
const SESSION_FILE: &str = "state.json";
const LIBRARY_FILE: &str = "library.json";

/// What one window was doing. The last window to change it decides.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Session {
    pub color: Color,
    pub previous: Color,
    pub blend_to: Color,
    pub partner: Color,
    pub role: PairRole,
    pub recents: Vec<Color>,
    pub settings: Settings,
}

impl Default for Session {
    fn default() -> Self {
        let yellow = Color::from_rgb8([0xf2, 0xc2, 0x30]);
        Self {
            color: Color::from_rgb8([0x2f, 0x80, 0xd1]),
            previous: yellow,
            blend_to: yellow,
            partner: Color::from_rgb8([255; 3]),
            role: PairRole::default(),
            recents: Vec::new(),
            settings: Settings::default(),
        }
    }
}

impl Session {
    pub fn of(editor: &Editor, settings: &Settings) -> Self {
        let Document { previous, blend_to, partner, role, .. } = *editor.document();
        let recents = editor.recents().to_vec();
        Self { color: editor.color(), previous, blend_to, partner, role, recents, settings: settings.clone() }
    }

    pub fn editor(&self, library: Arc<Library>) -> Editor {
        let Self { color, previous, blend_to, partner, role, .. } = *self;
        Editor::new(
            Document {
                pick: Pick::new(color),
                previous,
                blend_to,
                partner,
                role,
                adjustment: Default::default(),
                library,
            },
            self.recents.clone(),
        )
    }
}

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error("{} is from a newer Tintwell (format {_1}), so it is left untouched and changes to it are not saved. Update Tintwell to use it.", _0.display())]
    Newer(PathBuf, u64),
    #[error("{} could not be read ({cause}), and is kept as {}.", path.display(), kept.display())]
    SetAside { path: PathBuf, kept: PathBuf, cause: String },
    #[error("Changes are not being saved: cannot use {}: {_1}.", _0.display())]
    Io(PathBuf, io::Error),
    #[error("Changes are not being saved: {_0}.")]
    Write(#[from] WriteError),
    #[error("Changes are not being saved: there is no home folder. Set TINTWELL_HOME to a folder.")]
    NoFolder,
}

#[derive(Serialize)]
struct Versioned<T> {
    version: u64,
    #[serde(flatten)]
    content: T,
}

pub struct Store {
    folder: Option<PathBuf>,
    /// The library as this window last had it saved, from which its changes are reckoned.
    pub(super) base: Arc<Library>,
    /// Trouble that is over, but that the user should hear of.
    pub(super) notices: Vec<StoreError>,
}

impl Store {
    pub fn in_folder(folder: &Path) -> Self {
        Self { folder: Some(folder.to_owned()), base: Arc::default(), notices: Vec::new() }
    }

    /// In `TINTWELL_HOME`, or else the platform's folder for application data.
    pub fn of_user() -> Self {
        let chosen = std::env::var_os("TINTWELL_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let usual = || Some(directories::ProjectDirs::from("", "", "Tintwell")?.data_dir().to_owned());
        Self { folder: chosen.or_else(usual), ..Self::in_folder(Path::new("")) }
    }

    /// Whatever cannot be read starts afresh, with a notice.
    pub fn load(&mut self) -> (Session, Arc<Library>) {
        // A read-only folder cannot be locked, and needs no lock.
        let _lock = self.lock().inspect(|_| self.sweep());
        let session = self.read(SESSION_FILE).unwrap_or_else(|error| self.note(error));
        self.base = Arc::new(self.read_library().unwrap_or_else(|error| self.note(error)).unwrap_or_default());
        (session.unwrap_or_default(), self.base.clone())
    }

    pub fn save_session(&mut self, session: &Session) -> Result<(), StoreError> {
        let _lock = self.lock()?;
        self.read::<Session>(SESSION_FILE)?;
        self.write(SESSION_FILE, session)
    }

    /// Applies this window's changes to whatever the file holds now, and returns the result.
    pub fn save_library(&mut self, ours: &Arc<Library>) -> Result<Library, StoreError> {
        let _lock = self.lock()?;
        let on_disk = self.read_library()?;
        // A missing file deletes nothing.
        let merged = Library::merge(&self.base, ours, on_disk.as_ref().unwrap_or(&self.base));
        if merged != on_disk.unwrap_or_default() {
            self.write(LIBRARY_FILE, &merged)?;
        }
        self.base = ours.clone();
        Ok(merged)
    }

    /// New ids are written back at once, or the next read would take the same items for others.
    fn read_library(&mut self) -> Result<Option<Library>, StoreError> {
        let mut library: Option<Library> = self.read(LIBRARY_FILE)?;
        if library.as_mut().is_some_and(Library::mend_ids) {
            let failure = self.write(LIBRARY_FILE, &library).err();
            self.notices.extend(failure);
        }
        Ok(library)
    }

    fn note<T>(&mut self, error: StoreError) -> Option<T> {
        self.notices.push(error);
        None
    }

    fn path(&self, name: &str) -> Result<PathBuf, StoreError> {
        Ok(self.folder.as_ref().ok_or(StoreError::NoFolder)?.join(name))
    }

    /// Keeps other windows out until the file is dropped, or this process dies.
    fn lock(&self) -> Result<File, StoreError> {
        let (folder, path) = (self.path("")?, self.path("lock")?);
        let open = || File::options().create(true).append(true).read(true).open(&path);
        let file =
            fs::create_dir_all(&folder).and_then(|()| open()).map_err(|error| StoreError::Io(folder.clone(), error))?;
        for _ in 0..300 {
            match file.try_lock() {
                Err(fs::TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(10)),
                // Some network drives have no locks. Writes are still atomic there.
                Ok(()) | Err(fs::TryLockError::Error(_)) => return Ok(file),
            }
        }
        Err(StoreError::Io(folder, io::Error::other("another Tintwell is holding it")))
    }

    /// Removes the unfinished files of killed windows. Under the lock, no live window has one.
    fn sweep(&self) {
        let entries = self.folder.iter().flat_map(fs::read_dir).flatten().flatten();
        for entry in entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(TEMPORARY_PREFIX)) {
            _ = fs::remove_file(entry.path());
        }
    }

    /// `None` if there is no such file, or it was unreadable and has been set aside.
    fn read<T: DeserializeOwned>(&mut self, name: &str) -> Result<Option<T>, StoreError> {
        #[derive(Deserialize)]
        struct Header {
            version: u64,
        }
        let path = self.path(name)?;
        let bytes = match fs::read(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            other => other.map_err(|error| StoreError::Io(path.clone(), error))?,
        };
        let text = files::decode(&bytes);
        let content = match serde_json::from_str::<Header>(&text) {
            Ok(Header { version }) if version > VERSION => return Err(StoreError::Newer(path, version)),
            header => header.and_then(|_| serde_json::from_str(&text)),
        };
        content.map(Some).or_else(|cause| {
            let mut names = (1..).map(|number| path.with_extension(format!("unreadable-{number}.json")));
            let kept = names.find(|name| !name.exists()).unwrap_or_default();
            fs::rename(&path, &kept).map_err(|error| StoreError::Io(path.clone(), error))?;
            Ok(self.note(StoreError::SetAside { path, kept, cause: cause.to_string() }))
        })
    }

    fn write(&self, name: &str, content: &impl Serialize) -> Result<(), StoreError> {
        let versioned = Versioned { version: VERSION, content };
        Ok(files::write_atomically(&self.path(name)?, Existing::Replace, |file| {
            Ok(serde_json::to_writer_pretty(file, &versioned)?)
        })?)
    }
}
