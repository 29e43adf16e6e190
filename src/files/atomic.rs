//! Writes to a temporary file, then renames it into place.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};

/// What to do about a file that is already there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Existing {
    Keep,
    Replace,
}

#[derive(Debug, thiserror::Error)]
pub enum WriteError {
    #[error("{} already exists; add --force to replace it", _0.display())]
    Exists(PathBuf),
    #[error("cannot write {}: {_1}", _0.display())]
    Io(PathBuf, io::Error),
}

impl Existing {
    /// Refuses early, before any long work that [`write_atomically`] would then throw away.
    pub fn allows(self, path: &Path) -> Result<(), WriteError> {
        if self == Self::Keep && path.symlink_metadata().is_ok() {
            Err(WriteError::Exists(path.to_owned()))
        } else {
            Ok(())
        }
    }
}

/// Afterwards `path` holds all that `write` wrote, or is as it was.
pub fn write_atomically(
    path: &Path,
    existing: Existing,
    write: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>,
) -> Result<(), WriteError> {
    existing.allows(path)?;
    replace(path, existing, write).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => WriteError::Exists(path.to_owned()),
        // The temporary file's name, which some errors carry, would only confuse.
        kind @ (io::ErrorKind::NotFound | io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem) => {
            let cause =
                if kind == io::ErrorKind::NotFound { "its folder does not exist".to_owned() } else { kind.to_string() };
            WriteError::Io(path.to_owned(), io::Error::new(kind, cause))
        }
        _ => WriteError::Io(path.to_owned(), error),
    })
}

fn replace(
    path: &Path,
    existing: Existing,
    write: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>,
) -> io::Result<()> {
    // A link stays a link.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    // Made like any new file, so that the user's umask decides who may read it.
    let file = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(path.parent().unwrap_or(&path), |path| File::create_new(path))?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    let mut writer = BufWriter::with_capacity(1 << 16, file.as_file());
    write(&mut writer)?;
    writer.into_inner()?.sync_all()?;
    match existing {
        Existing::Keep => file.persist_noclobber(&path)?,
        Existing::Replace => file.persist(&path)?,
    };
    Ok(())
}

/// How the names of unfinished files start.
pub const TEMPORARY_PREFIX: &str = ".tintwell-";
