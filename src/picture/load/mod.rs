//! Reads picture files.

mod dds;
mod error;
mod ico;
mod jpeg;
mod limits;
mod png;
mod samples;
mod signature;
mod simple;
mod tiff;

use super::Picture;
use super::metadata::{Part, exif};
use super::profile::Profile;
use error::{Cause, LoadError};
use image::ImageFormat;
use image::metadata::Orientation;
use signature::Format;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

/// The extensions of the formats that can be read.
pub const EXTENSIONS: [&str; 12] =
    ["png", "jpg", "jpeg", "webp", "gif", "bmp", "tif", "tiff", "tga", "ico", "qoi", "dds"];
const FIRST_FRAME_NOTE: &str = "only its first frame was read";

fn first_bytes(file: impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    file.take(signature::LENGTH).read_to_end(&mut start)?;
    Ok(start)
}

/// Whether a file is meant as a picture, even a broken or an unsupported one.
pub fn is_picture(path: &Path) -> bool {
    let start = File::open(path).and_then(first_bytes).unwrap_or_default();
    signature::identify(&start, path).is_some() || ImageFormat::from_path(path).is_ok()
}

/// A file that reports the share of it that has been read, whenever that has grown by a fiftieth.
struct Input<'a> {
    file: File,
    length: u64,
    bytes_read: u64,
    /// Whether more was asked for than the file has.
    has_run_out: bool,
    progress: &'a dyn Fn(f32),
}

impl Read for Input<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(into)?;
        self.has_run_out |= count == 0 && !into.is_empty();
        let before = self.bytes_read * 50 / self.length;
        self.bytes_read = (self.bytes_read + count as u64).min(self.length);
        if self.bytes_read * 50 / self.length > before {
            (self.progress)(self.bytes_read as f32 / self.length as f32);
        }
        Ok(count)
    }
}

impl Seek for Input<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

impl Input<'_> {
    fn read_all(mut self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(self.length as usize)?;
        self.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// For decoders that read as they go. Not all of them say so when the cause of an error is the file's end.
    fn stream(self, decode: impl FnOnce(&mut BufReader<Self>) -> Result<Picture, Cause>) -> Result<Picture, Cause> {
        let mut reader = BufReader::with_capacity(1 << 16, self);
        decode(&mut reader).map_err(|cause| match cause {
            Cause::Undecodable(_) if reader.get_ref().has_run_out => Cause::CutShort,
            other => other,
        })
    }
}

impl Picture {
    pub fn open(path: &Path, progress: &dyn Fn(f32)) -> Result<Self, LoadError> {
        limits::catch_panic(|| decode(path, progress)).map_err(|cause| LoadError { path: path.to_owned(), cause })
    }

    fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Keeps EXIF data if it can be read.
    fn set_exif(&mut self, bytes: &[u8]) {
        self.metadata.exif = exif::Exif::new(bytes);
        if self.metadata.exif.is_none() {
            self.metadata.dropped.insert(Part::Exif);
        }
    }

    fn turn_upright(&mut self, orientation: Orientation) {
        use Orientation::{NoTransforms, Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
        if orientation == NoTransforms {
            return;
        }
        self.pixels.apply_orientation(orientation);
        if let Some(indexed) = &mut self.indexed {
            indexed.indices.apply_orientation(orientation);
        }
        self.metadata.reset_orientation(matches!(orientation, Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH));
    }

    fn apply_exif(&mut self) {
        let Some(exif) = &mut self.metadata.exif else { return };
        if exif.remove_thumbnail() {
            self.metadata.dropped.insert(Part::Thumbnail);
        }
        let is_adobe_rgb = exif.is_adobe_rgb();
        let Some(directory) = exif.directory() else { return };
        self.metadata.dpi = self.metadata.dpi.or(directory.dpi());
        if let Some(orientation) = exif::orientation(&directory) {
            self.turn_upright(orientation);
        }
        // Only cameras' own files follow this convention. A converted copy may still carry the stale tags.
        if is_adobe_rgb && self.jpeg.is_some() && self.icc.is_none() && self.pixels.color().has_color() {
            self.icc = moxcms::ColorProfile::new_adobe_rgb().encode().ok();
            self.note("it has no color profile, and was read as Adobe RGB because its EXIF data says so");
        }
    }

    fn apply_icc(&mut self) {
        let Some(icc) = self.icc.as_deref().filter(|_| self.profile.is_none()) else { return };
        match Profile::new(icc) {
            Ok(profile) => self.profile = profile.map(Arc::new),
            Err(error) => {
                self.icc = None;
                self.note(error.to_string());
            }
        }
    }
}

fn decode(path: &Path, progress: &dyn Fn(f32)) -> Result<Picture, Cause> {
    let mut file = File::open(path)?;
    let start = first_bytes(&file)?;
    if start.is_empty() {
        return Err(Cause::EmptyFile);
    }
    let Some(format) = signature::identify(&start, path) else {
        // Not among the signatures, since an SVG that is opened is read as a palette.
        let is_svg = start.windows(4).any(|word| word == b"<svg") || path.extension().is_some_and(|end| end == "svg");
        return Err(if is_svg { Cause::unsupported("SVG") } else { Cause::NotAPicture });
    };
    file.rewind()?;
    let input = Input { length: file.metadata()?.len().max(1), file, bytes_read: 0, has_run_out: false, progress };
    let mut picture = match format {
        Format::Png => input.stream(|file| png::read(file)),
        Format::WebP => input.stream(|file| simple::webp(file)),
        Format::Gif => input.stream(|file| simple::gif(file)),
        Format::Bmp => input.stream(|file| simple::bmp(file)),
        Format::Tga => input.stream(|file| simple::tga(file)),
        Format::Qoi => input.stream(|file| simple::qoi(file)),
        Format::Jpeg => jpeg::read(&input.read_all()?),
        Format::Tiff => tiff::read(&input.read_all()?),
        Format::Ico => ico::read(&input.read_all()?),
        Format::Dds => dds::read(&input.read_all()?),
        Format::Unsupported(name) => Err(Cause::unsupported(name)),
    }?;
    picture.apply_exif();
    picture.apply_icc();
    Ok(picture)
}

#[cfg(test)]
mod tests;
