//! Reads picture files.

use super::profile::Profile;
use super::{Layout, Picture, jpeg};
use image::codecs::{gif::GifDecoder, png::PngDecoder, tiff::TiffDecoder, webp::WebPDecoder};
use image::{AnimationDecoder, DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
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

fn decode(path: &Path, progress: &dyn Fn(f32)) -> Result<Picture, Cause> {
    let format = format_of(path)?.filter(ImageFormat::reading_enabled).ok_or(Cause::Unsupported)?;
    let file = File::open(path)?;
    let counted = Counted { length: file.metadata()?.len().max(1), file, read: 0, progress };
    let mut reader = ImageReader::with_format(BufReader::with_capacity(1 << 16, counted), format);
    let mut limits = Limits::no_limits();
    // Twice the largest picture at 16 bits: decoders also count their own buffers.
    limits.max_alloc = Some(16 * MAX_PIXELS);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    match decoder.dimensions() {
        (0, _) | (_, 0) => return Err(Cause::Empty),
        (width, height) if u64::from(width) * u64::from(height) > MAX_PIXELS => {
            return Err(Cause::TooLarge(width, height));
        }
        _ => {}
    }
    // The JPEG decoder would fill a missing end with grey.
    let jpeg =
        (format == ImageFormat::Jpeg).then(|| jpeg::survey(&mut BufReader::new(File::open(path)?))).transpose()?;
    let icc = match format {
        // Once it has limits, the TIFF decoder drops any tag that is large beside the picture.
        ImageFormat::Tiff => TiffDecoder::new(BufReader::new(File::open(path)?))?.icc_profile(),
        _ => decoder.icc_profile(),
    };
    let (icc, orientation) = (icc.ok().flatten(), decoder.orientation()?);
    let mut picture = Picture { jpeg, ..DynamicImage::from_decoder(decoder)?.into() };
    picture.pixels.apply_orientation(orientation);

    if matches!(picture.pixels, DynamicImage::ImageRgb32F(_) | DynamicImage::ImageRgba32F(_)) {
        picture.pixels = Layout::of(&picture.pixels).convert(picture.pixels);
        picture.notes.push("its floating-point values were read as 16 bits".to_owned());
    }
    if is_animated(path, format).unwrap_or(false) {
        picture.notes.push("only its first frame was read".to_owned());
    }
    match icc.as_deref().map(Profile::new).transpose() {
        Ok(profile) => (picture.icc, picture.profile) = (icc, profile.flatten().map(Arc::new)),
        Err(error) => picture.notes.push(error.to_string()),
    }
    Ok(picture)
}

fn is_animated(path: &Path, format: ImageFormat) -> Result<bool, ImageError> {
    let file = BufReader::new(File::open(path)?);
    Ok(match format {
        ImageFormat::Png => PngDecoder::new(file)?.is_apng()?,
        ImageFormat::WebP => WebPDecoder::new(file)?.has_animation(),
        ImageFormat::Gif => GifDecoder::new(file)?.into_frames().nth(1).is_some(),
        _ => false,
    })
}
