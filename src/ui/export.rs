//! Writes what the user saves, off the UI thread.

use super::notices::Notices;
use super::task::Task;
use crate::color::plane::Plane;
use crate::files::Existing;
use crate::panics::Panicked;
use crate::picture::save::Target;
use crate::picture::view::Pyramid;
use crate::picture::{self, Adjustment};
use crate::swatches::{FileFormat, Palette};
use egui::Context;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The side of a saved plane, in pixels.
const PLANE_SIDE: u32 = 1024;

pub enum Export {
    Plane(Plane),
    Palette(Palette, FileFormat),
    Picture(Arc<Pyramid>, Box<Adjustment>),
}

/// What the format could not keep, or why nothing was written.
type Written = anyhow::Result<Vec<String>>;

impl Export {
    fn write(self, path: &Path) -> Written {
        Ok(match self {
            Self::Plane(plane) => {
                picture::plane::save(&plane, PLANE_SIDE, path, Existing::Replace).map(|()| Vec::new())?
            }
            Self::Palette(palette, format) => in_words(&format.save(&palette, path, Existing::Replace)?),
            Self::Picture(pyramid, adjustment) => {
                let target = Target::new(path, Existing::Replace)?;
                in_words(&target.write(pyramid.picture.clone().adjusted(&adjustment), None)?)
            }
        })
    }
}

fn in_words(losses: &[impl ToString]) -> Vec<String> {
    losses.iter().map(ToString::to_string).collect()
}

/// The exports that are being written.
#[derive(Default)]
pub struct Exports(Vec<(PathBuf, Task<Written>)>);

fn flatten(path: &Path, result: Result<Written, Panicked>) -> Written {
    result.unwrap_or_else(|panic| Err(anyhow::anyhow!("cannot write {}: {panic}", path.display())))
}

impl Exports {
    pub fn start(&mut self, ctx: &Context, export: Export, path: PathBuf, notices: &mut Notices) {
        notices.tell(format!("Saving {}…", path.display()));
        self.0.push((path.clone(), Task::spawn(ctx, move || export.write(&path))));
    }

    pub fn poll(&mut self, notices: &mut Notices) {
        self.0.retain(|(path, task)| {
            let Some(result) = task.poll() else { return true };
            match flatten(path, result) {
                Ok(losses) => notices.done_with_notes(format!("Saved {}", path.display()), &losses),
                Err(error) => notices.warn(format!("Nothing was saved: {error}.")),
            }
            false
        });
    }

    /// Waits for them all, and returns the failures.
    pub fn finish(&mut self) -> Vec<anyhow::Error> {
        self.0.drain(..).filter_map(|(path, task)| flatten(&path, task.wait()).err()).collect()
    }
}
