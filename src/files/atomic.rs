//! Writes to a temporary file, then renames it into place.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};
use std::time::Duration;
use tempfile::TempPath;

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
    let path = follow_links(path)?;
    let (folder, old) = (path.parent().unwrap_or(&path), fs::metadata(&path).ok());
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    // Made like any new file, so that the user's umask decides who may read it.
    let file = tempfile::Builder::new().prefix(TEMPORARY_PREFIX).make_in(folder, |path| File::create_new(path))?;
    if let Some(old) = old {
        // Some network and FAT drives have no permissions to set.
        unless_unsupported(file.as_file().set_permissions(old.permissions()))?;
    }
    let mut writer = BufWriter::with_capacity(1 << 16, file.as_file());
    write(&mut writer)?;
    // macOS cannot flush to an SMB share. A real failure to write, such as a full disk, still counts.
    unless_unsupported(writer.into_inner()?.sync_all())?;
    rename(file.into_temp_path(), &path, existing)?;
    // This makes the new name last through a power cut, on systems that can flush a folder.
    _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// The file that `path` leads to, which need not exist yet. Writing there leaves a link a link.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = path.parent().unwrap_or(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its links go round in a circle"))
}

fn unless_unsupported(result: io::Result<()>) -> io::Result<()> {
    /// `ENOTTY` and `ENOTSUP` on macOS, which Rust gives no kind.
    const MACOS_CODES: [i32; 2] = [25, 45];
    let is_unsupported = |error: &io::Error| {
        matches!(error.kind(), io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput)
            || (cfg!(target_os = "macos") && error.raw_os_error().is_some_and(|code| MACOS_CODES.contains(&code)))
    };
    result.or_else(|error| if is_unsupported(&error) { Ok(()) } else { Err(error) })
}

fn rename(temporary: TempPath, path: &Path, existing: Existing) -> io::Result<()> {
    let mut temporary = Some(temporary);
    retry_while_busy(|| {
        let source = temporary.take().ok_or(io::ErrorKind::NotFound)?;
        let renamed = match existing {
            Existing::Replace => source.persist(path),
            // Not every drive can refuse to replace a file, so then looking first has to do.
            Existing::Keep => source.persist_noclobber(path).or_else(|failure| match path.symlink_metadata() {
                Ok(_) => Err(failure),
                Err(_) => failure.path.persist(path),
            }),
        };
        renamed.map_err(|failure| {
            temporary = Some(failure.path);
            failure.error
        })
    })
}

/// A virus scanner or a sync client may hold a file for a moment, above all on Windows.
fn retry_while_busy(mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    /// `ERROR_ACCESS_DENIED`, `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`.
    const WINDOWS_CODES: [i32; 3] = [5, 32, 33];
    let is_busy = |error: &io::Error| {
        error.kind() == io::ErrorKind::ResourceBusy
            || (cfg!(windows) && error.raw_os_error().is_some_and(|code| WINDOWS_CODES.contains(&code)))
    };
    for milliseconds in [10, 30, 100, 300, 600] {
        match attempt() {
            Err(error) if is_busy(&error) => std::thread::sleep(Duration::from_millis(milliseconds)),
            done => return done,
        }
    }
    attempt()
}

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// How the names of unfinished files start.
pub const TEMPORARY_PREFIX: &str = ".tintwell-";

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::{ErrorKind, Write};

    #[test]
    fn a_write_that_fails_part_way_keeps_the_old_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("library.json");
        fs::write(&path, "old").unwrap();
        let full_disk = write_atomically(&path, Existing::Replace, |file| {
            file.write_all(&[0; 100_000]).and(Err(ErrorKind::StorageFull.into()))
        });
        assert!(full_disk.unwrap_err().to_string().contains("no storage space"));
        assert_eq!(fs::read_to_string(path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    #[cfg(unix)]
    fn a_dangling_link_is_written_through_and_a_circle_of_links_is_refused() {
        let folder = tempfile::tempdir().unwrap();
        let [link, middle, target, circle] =
            ["link", "middle", "target", "circle"].map(|name| folder.path().join(name));
        for (to, from) in [("middle", &link), ("target", &middle), ("circle", &circle)] {
            std::os::unix::fs::symlink(to, from).unwrap();
        }
        write_atomically(&link, Existing::Replace, |file| file.write_all(b"new")).unwrap();
        assert!(link.is_symlink() && middle.is_symlink());
        assert_eq!(fs::read_to_string(target).unwrap(), "new");
        assert!(write_atomically(&circle, Existing::Replace, |_| Ok(())).is_err() && circle.is_symlink());
    }

    #[test]
    fn a_drive_that_cannot_flush_is_no_failure_but_a_full_one_is() {
        assert!(unless_unsupported(Err(ErrorKind::Unsupported.into())).is_ok());
        assert!(unless_unsupported(Err(ErrorKind::StorageFull.into())).is_err());
    }

    #[test]
    fn a_rename_is_tried_again_only_while_the_file_is_busy() {
        let attempts_after = |kind: ErrorKind| {
            let mut attempts = 0;
            let result = retry_while_busy(|| {
                attempts += 1;
                if attempts < 3 { Err(kind.into()) } else { Ok(()) }
            });
            (attempts, result.is_ok())
        };
        assert_eq!([ErrorKind::ResourceBusy, ErrorKind::NotFound].map(attempts_after), [(3, true), (1, false)]);
    }
}
