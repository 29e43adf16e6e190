//! The platform's open and save dialogs.

use std::path::PathBuf;
use std::time::{Duration, Instant};

/// A name for people, and its extensions.
pub type FileFilter = (&'static str, Vec<&'static str>);

#[derive(Clone, Debug)]
pub struct FileDialogRequest {
    pub title: &'static str,
    pub filters: Vec<FileFilter>,
    /// The name to suggest for a new file. `None` asks for an existing one.
    pub save_as: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FileDialogAnswer {
    /// If it exists and is to be written, the dialog has asked.
    File(PathBuf),
    Cancelled,
    /// This desktop has no dialog.
    Unavailable,
}

/// `rfd` answers the same for a cancel and for no dialog at all, but no person cancels this fast.
const QUICKEST_CANCEL: Duration = Duration::from_millis(400);

pub fn ask(dialog: rfd::FileDialog, request: &FileDialogRequest) -> FileDialogAnswer {
    let mut dialog = dialog.set_title(request.title);
    for (name, extensions) in &request.filters {
        // Filters are case-sensitive on Linux.
        let spellings: Vec<_> = extensions.iter().flat_map(|&e| [e.to_owned(), e.to_ascii_uppercase()]).collect();
        dialog = dialog.add_filter(*name, &spellings);
    }
    let start = Instant::now();
    let path = match &request.save_as {
        Some(name) => dialog.set_file_name(name).save_file(),
        None => dialog.pick_file(),
    };
    path.map_or(
        if start.elapsed() < QUICKEST_CANCEL { FileDialogAnswer::Unavailable } else { FileDialogAnswer::Cancelled },
        FileDialogAnswer::File,
    )
}
