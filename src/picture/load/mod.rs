//! Reads picture files.

mod extras;
mod tiff;

use super::profile::Profile;
use super::{Layout, Picture};
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const MAX_PIXELS: u64 = 256_000_000;
pub const EXTENSIONS: [&str; 9] = ["png", "jpg", "jpeg", "webp", "gif", "bmp", "tif", "tiff", "tga"];

#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", path.display())]
pub struct LoadError {
    path: PathBuf,
    cause: Cause,
}

#[derive(Debug, thiserror::Error)]
enum Cause {
    #[error("{_0}")]
    Io(io::Error),
    #[error("this is no PNG, JPEG, WebP, GIF, BMP, TIFF or TGA picture")]
    Unsupported,
    #[error("the file is cut short")]
    Cut,
    #[error("{_0} × {_1} pixels is more than the limit of {} megapixels", MAX_PIXELS / 1_000_000)]
    TooLarge(u32, u32),
    #[error("the picture has no pixels")]
    Empty,
    #[error("the file is cut short, damaged or of a kind that is not supported ({_0})")]
    Damaged(String),
}

impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::UnexpectedEof { Self::Cut } else { Self::Io(error) }
    }
}

impl From<ImageError> for Cause {
    fn from(error: ImageError) -> Self {
        match error {
            ImageError::IoError(error) if error.kind() == io::ErrorKind::UnexpectedEof => Self::Cut,
            other => Self::Damaged(other.to_string().trim().to_owned()),
        }
    }
}

/// The content decides. TGA has no signature, so only its extension can.
fn format_of(path: &Path) -> io::Result<Option<ImageFormat>> {
    let mut start = Vec::new();
    File::open(path)?.take(32).read_to_end(&mut start)?;
    let by_name = ImageFormat::from_path(path).ok().filter(|&format| format == ImageFormat::Tga);
    // Some signatures are two letters, which text may start with too.
    let is_text = start.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
    let by_content = image::guess_format(&start).ok().filter(|_| !is_text);
    Ok(by_content.filter(ImageFormat::reading_enabled).or(by_name).or(by_content))
}

/// Whether a file sets out to be a picture, even a broken or an unsupported one.
pub fn is_picture(path: &Path) -> bool {
    format_of(path).is_ok_and(|format| format.is_some()) || ImageFormat::from_path(path).is_ok()
}

/// Tells the share of the file that has been read, whenever it has grown by a fiftieth.
struct Counted<'a> {
    file: File,
    length: u64,
    read: u64,
    progress: &'a dyn Fn(f32),
}

impl Read for Counted<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(into)?;
        let before = self.read * 50 / self.length;
        self.read = (self.read + count as u64).min(self.length);
        if self.read * 50 / self.length > before {
            (self.progress)(self.read as f32 / self.length as f32);
        }
        Ok(count)
    }
}

impl Seek for Counted<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

impl Picture {
    pub fn open(path: &Path, progress: &dyn Fn(f32)) -> Result<Self, LoadError> {
        decode(path, progress).map_err(|cause| LoadError { path: path.to_owned(), cause })
    }
}

fn check_size((width, height): (u32, u32)) -> Result<(), Cause> {
    match u64::from(width) * u64::from(height) {
        0 => Err(Cause::Empty),
        1..=MAX_PIXELS => Ok(()),
        _ => Err(Cause::TooLarge(width, height)),
    }
}

fn decode(path: &Path, progress: &dyn Fn(f32)) -> Result<Picture, Cause> {
    let format = format_of(path)?.filter(ImageFormat::reading_enabled).ok_or(Cause::Unsupported)?;
    let open = || File::open(path).map(BufReader::new);
    let tags = (format == ImageFormat::Tiff).then(|| tiff::Tags::read(open()?)).transpose()?;
    let mut picture = match tags.as_ref().filter(|tags| tags.needs_own_decoding()) {
        Some(tags) => tags.decode(std::fs::read(path)?)?.into(),
        None => pixels(File::open(path)?, format, progress)?,
    };
    if matches!(picture.pixels, DynamicImage::ImageRgb32F(_) | DynamicImage::ImageRgba32F(_)) {
        picture.pixels = Layout::of(&picture.pixels).convert(picture.pixels);
        picture.notes.push("its floating-point values were read as 16 bits".to_owned());
    }
    match tags {
        Some(tags) => tags.amend(&mut picture),
        None => extras::add(&mut picture, format, open()?)?,
    }
    match picture.icc.as_deref().map(Profile::new).transpose() {
        Ok(profile) => picture.profile = profile.flatten().map(Arc::new),
        Err(error) => {
            picture.icc = None;
            picture.notes.push(error.to_string());
        }
    }
    Ok(picture)
}

fn pixels(file: File, format: ImageFormat, progress: &dyn Fn(f32)) -> Result<Picture, Cause> {
    let counted = Counted { length: file.metadata()?.len().max(1), file, read: 0, progress };
    let mut reader = ImageReader::with_format(BufReader::with_capacity(1 << 16, counted), format);
    let mut limits = Limits::no_limits();
    // Twice the largest picture at 16 bits: decoders also count their own buffers.
    limits.max_alloc = Some(16 * MAX_PIXELS);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    check_size(decoder.dimensions())?;
    let (icc, orientation) = (decoder.icc_profile().ok().flatten(), decoder.orientation()?);
    let mut pixels = DynamicImage::from_decoder(decoder)?;
    pixels.apply_orientation(orientation);
    Ok(Picture { icc, ..pixels.into() })
}
