//! The user's data folder: its lock, and reading and writing a versioned JSON file in it.

use super::StoreError;
use super::json::Object;
use crate::files::{self, Existing, TEMPORARY_PREFIX};
use serde_json::Value;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};

const LOCK_PATIENCE: Duration = Duration::from_secs(3);

/// `None` where the user has no home folder.
pub struct Folder(pub Option<PathBuf>);

/// Changes whenever a file does.
pub type Stamp = Option<(u64, SystemTime)>;

impl Folder {
    pub fn path(&self, name: &str) -> Result<PathBuf, StoreError> {
        Ok(self.0.as_ref().ok_or(StoreError::NoFolder)?.join(name))
    }

    /// Keeps other programs from writing until the file is dropped, or this process dies.
    pub fn lock(&self) -> Result<File, StoreError> {
        let folder = self.0.as_ref().ok_or(StoreError::NoFolder)?;
        let open = || File::options().create(true).append(true).read(true).open(folder.join("lock"));
        let file =
            fs::create_dir_all(folder).and_then(|()| open()).map_err(|error| StoreError::Io(folder.clone(), error))?;
        let start = Instant::now();
        while start.elapsed() < LOCK_PATIENCE {
            match file.try_lock() {
                Err(fs::TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(10)),
                // Some network drives have no locks. Writes are still atomic there.
                Ok(()) | Err(fs::TryLockError::Error(_)) => return Ok(file),
            }
        }
        Err(StoreError::Io(folder.clone(), io::Error::other("another Tintwell has it locked")))
    }

    /// Removes the unfinished files of programs that were killed. Call it under the lock, when no live one has any.
    pub fn sweep(&self) {
        let entries = self.0.iter().flat_map(fs::read_dir).flatten().flatten();
        for entry in entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(TEMPORARY_PREFIX)) {
            _ = fs::remove_file(entry.path());
        }
    }

    pub fn stamp(&self, name: &str) -> Stamp {
        let metadata = self.path(name).ok()?.metadata().ok()?;
        Some((metadata.len(), metadata.modified().ok()?))
    }

    /// The file's fields other than `version`, or `None` if there is no such file.
    pub fn read(&self, name: &str, newest_version: u64) -> Result<Option<Object>, StoreError> {
        let path = self.path(name)?;
        let bytes = match fs::read(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            other => other.map_err(|error| StoreError::Io(path.clone(), error))?,
        };
        let mut object: Object =
            serde_json::from_str(&files::decode(&bytes)).map_err(|error| StoreError::Damaged(path.clone(), error))?;
        match object.shift_remove("version") {
            Some(version) if version.as_u64().is_none_or(|version| version > newest_version) => {
                Err(StoreError::Newer(path, version))
            }
            _ => Ok(Some(object)),
        }
    }

    pub fn write(&self, name: &str, version: u64, fields: Object) -> Result<(), StoreError> {
        let object: Object = [("version".to_owned(), Value::from(version))].into_iter().chain(fields).collect();
        let path = self.path(name)?;
        files::write_atomically(&path, Existing::Replace, |file| Ok(serde_json::to_writer_pretty(file, &object)?))?;
        log::debug!("saved {}", path.display());
        Ok(())
    }

    /// Copies a file to a new name, so that it can be replaced. The file itself stays, since it may be a link.
    pub fn keep_copy(&self, name: &str) -> Result<PathBuf, StoreError> {
        let path = self.path(name)?;
        let bytes = fs::read(&path).map_err(|error| StoreError::Io(path.clone(), error))?;
        let mut number = 1;
        loop {
            let copy = path.with_extension(format!("unreadable-{number}.json"));
            if copy.symlink_metadata().is_err() {
                files::write_atomically(&copy, Existing::Keep, |file| file.write_all(&bytes))?;
                return Ok(copy);
            }
            if fs::read(&copy).is_ok_and(|earlier| earlier == bytes) {
                return Ok(copy);
            }
            number += 1;
        }
    }
}
