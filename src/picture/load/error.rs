//! Why a picture could not be opened.

use super::limits::MAX_PIXELS;
use image::ImageError;
use image::error::UnsupportedErrorKind;
use std::io;
use std::path::PathBuf;

#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", path.display())]
pub struct LoadError {
    pub(super) path: PathBuf,
    pub(super) cause: Cause,
}

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error("{_0}")]
    Io(io::Error),
    #[error("the file is empty")]
    EmptyFile,
    #[error("this is not a PNG, JPEG, WebP, GIF, BMP, TIFF, TGA, ICO, QOI or DDS picture")]
    NotAPicture,
    /// A format, or a kind of one, by name.
    #[error("{_0} is not supported; export the picture as PNG or JPEG")]
    Unsupported(String),
    #[error("the file is cut short")]
    CutShort,
    #[error("{_0} × {_1} pixels is more than the limit of {} megapixels", MAX_PIXELS / 1_000_000)]
    TooLarge(u64, u64),
    #[error("there is not enough memory for {_0} × {_1} pixels")]
    OutOfMemory(u64, u64),
    #[error("the picture has no pixels")]
    NoPixels,
    /// A decoder's complaint. The fault may be the file's or the decoder's, so the message blames neither.
    #[error("the picture could not be decoded ({_0}); if another program opens it, export it from there as PNG")]
    Undecodable(String),
}

impl Cause {
    pub fn unsupported(name: impl Into<String>) -> Self {
        Self::Unsupported(name.into())
    }

    pub fn undecodable(complaint: impl ToString) -> Self {
        Self::Undecodable(complaint.to_string().trim().replace('\n', " "))
    }
}

impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Self::CutShort,
            io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput => Self::undecodable(error),
            _ => Self::Io(error),
        }
    }
}

impl From<ImageError> for Cause {
    fn from(error: ImageError) -> Self {
        match error {
            ImageError::IoError(error) => error.into(),
            ImageError::Unsupported(error) => {
                let format = error.format_hint().to_string().to_uppercase();
                Self::Unsupported(match error.kind() {
                    UnsupportedErrorKind::GenericFeature(feature) => format!("this kind of {format} ({feature})"),
                    _ => format!("this kind of {format}"),
                })
            }
            other => Self::undecodable(other),
        }
    }
}

impl From<png::DecodingError> for Cause {
    fn from(error: png::DecodingError) -> Self {
        match error {
            png::DecodingError::IoError(error) => error.into(),
            other => Self::undecodable(other),
        }
    }
}
