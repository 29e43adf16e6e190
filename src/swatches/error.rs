//! Why a palette file was refused, and where.

use super::{MAX_BYTES, MAX_SWATCHES};
use std::fmt;
use std::path::PathBuf;

#[derive(Debug, thiserror::Error)]
#[error("{}: {fault}", path.display())]
pub struct ReadError {
    pub path: PathBuf,
    pub fault: Fault,
}

#[derive(Debug, thiserror::Error)]
#[error("{place}{cause}")]
pub struct Fault {
    place: Place,
    cause: Cause,
}

#[derive(Debug)]
enum Place {
    Whole,
    Line(usize),
    Offset(usize),
}

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error("{_0}")]
    Io(std::io::Error),
    #[error("the file is larger than the limit of {} MiB for a palette", MAX_BYTES >> 20)]
    TooLarge,
    #[error("there are more swatches than the limit of {MAX_SWATCHES}")]
    TooMany,
    #[error("it unpacks to more than the limit of {} MiB for a palette", MAX_BYTES >> 20)]
    TooLargeUnpacked,
    #[error("there are more {_0} than the limit of {_1}")]
    Limit(&'static str, usize),
    #[error("its references take too long to follow; save it with plain values")]
    TooManyReferences,
    #[error("it holds binary data, and is not in a palette format that Tintwell reads")]
    Unknown,
    /// What the file is, and what to do instead.
    #[error("this is {_0}, which is not read as a palette; {_1}")]
    Unsupported(&'static str, &'static str),
    /// The format, and its parser's message.
    #[error("this is not valid {_0}: {_1}")]
    Syntax(&'static str, String),
    /// The first entry that was left out, and why.
    #[error("no color could be read; {_0}")]
    AllSkipped(String),
    #[error("four numbers in a row could be CMYK, or RGB and alpha; add a header such as name,c,m,y,k or name,r,g,b,a")]
    InksOrAlpha,
    #[error("the columns of numbers have no known header; add one such as name,r,g,b")]
    UnnamedColumns,
    #[error("there are no colors in it")]
    Empty,
    #[error("the file is cut short")]
    Cut,
    #[error("expected {_0}")]
    Expected(&'static str),
    #[error("the header promises {_0} colors, but there are {_1}")]
    Count(usize, usize),
    #[error("the color model {_0} is not supported; save the swatches as RGB, Lab or CMYK")]
    Model(String),
    #[error("a channel is not a number within its range")]
    Channel,
}

impl Cause {
    pub fn on_line(self, number: usize) -> Fault {
        Fault { place: Place::Line(number), cause: self }
    }

    pub fn at_offset(self, offset: usize) -> Fault {
        Fault { place: Place::Offset(offset), cause: self }
    }
}

impl Fault {
    pub(super) fn is_over_limit(&self) -> bool {
        matches!(self.cause, Cause::TooLarge | Cause::TooMany)
    }

    /// Whether nothing in the input set out to be a color.
    pub(super) fn is_no_palette(&self) -> bool {
        matches!(self.cause, Cause::Empty | Cause::Unknown)
    }
}

impl From<Cause> for Fault {
    fn from(cause: Cause) -> Self {
        Self { place: Place::Whole, cause }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole => Ok(()),
            Self::Line(number) => write!(f, "line {number}: "),
            Self::Offset(offset) => write!(f, "offset {offset}: "),
        }
    }
}
