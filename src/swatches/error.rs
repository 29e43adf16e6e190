//! Why a palette file was refused, and where.

use super::{MAX_BYTES, MAX_SWATCHES};
use crate::notation::ParseError;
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
    Token(String),
}

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error("{_0}")]
    Io(std::io::Error),
    #[error("the file is larger than the limit of {} MiB for a palette", MAX_BYTES >> 20)]
    TooLarge,
    #[error("there are more swatches than the limit of {MAX_SWATCHES}")]
    TooMany,
    #[error("this is no palette format that Tintwell reads")]
    Unknown,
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
    #[error("the reference {_0:?} leads to no color")]
    Reference(String),
    #[error(transparent)]
    Color(#[from] ParseError),
    #[error(transparent)]
    Json(#[from] serde_json::Error),
}

impl Cause {
    pub fn on_line(self, number: usize) -> Fault {
        Fault { place: Place::Line(number), cause: self }
    }

    pub fn at_offset(self, offset: usize) -> Fault {
        Fault { place: Place::Offset(offset), cause: self }
    }

    pub fn in_token(self, name: &str) -> Fault {
        Fault { place: Place::Token(name.to_owned()), cause: self }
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
            Self::Token(name) => write!(f, "token {name:?}: "),
        }
    }
}
