//! What the parser has to say about a text.

use super::{MAX_BYTES, MAX_DEPTH};
use crate::color::Space;
use crate::color::chromaticity::black_body::KELVINS;
use crate::notation::names;
use std::fmt;

/// Why a text is no color, and where the trouble starts.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{cause} (at character {position})")]
pub struct ParseError {
    cause: Cause,
    position: usize,
}

impl ParseError {
    /// Whether the text is a color that only a page could work out.
    pub(crate) fn needs_page(&self) -> bool {
        matches!(self.cause, Cause::NeedsStylesheet(_))
    }

    /// The character at which the trouble starts, counted from 1.
    pub fn position(&self) -> usize {
        self.position
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Cause {
    #[error("there is no color here; try `#336699`, `oklch(0.5 0.1 250)` or `steelblue`")]
    Empty,
    #[error("the text is longer than the limit of {} KiB for one color", MAX_BYTES / 1024)]
    TooLong,
    #[error("brackets nest deeper than the limit of {MAX_DEPTH} levels")]
    TooDeep,
    #[error("expected {_0}, but the text ends")]
    Ends(&'static str),
    #[error("expected {_0}, not `{}`", printable(_1))]
    Expected(&'static str, String),
    #[error("`{}` is not a hex digit", printable(&_0.to_string()))]
    HexDigit(char),
    #[error("hex takes 3, 4, 6 or 8 digits, not {_0}")]
    HexLength(usize),
    #[error("`0x` takes 6 digits (RRGGBB) or 8 (AARRGGBB), not {_0}")]
    IntegerLength(usize),
    /// As written, and as a name would be spelt. The costly search for a near one waits until the message is shown.
    #[error("`{}` is not a color name{}", printable(_0), names::suggestion(_1).map_or(String::new(), |name| format!("; did you mean `{name}`?")))]
    UnknownName(String, String),
    #[error("`{}()` is not a color function", printable(_0))]
    UnknownFunction(String),
    #[error("`{}` needs a stylesheet or a page; paste the color that it stands for", printable(_0))]
    NeedsStylesheet(String),
    #[error("{} takes {} channels, not {_1}", _0.label(), _0.channels().len())]
    ChannelCount(Space, usize),
    #[error("a color takes 3 numbers, or 4 with alpha, not {_0}")]
    NumberCount(usize),
    #[error("{_0} takes a number or a percentage, not an angle")]
    AngleForNumber(&'static str),
    #[error("a hue takes a number or an angle, not a percentage")]
    PercentForHue,
    #[error("unknown unit `{}`", printable(_0))]
    Unit(String),
    #[error("these units cannot be combined")]
    MixedUnits,
    #[error("are these bytes or fractions? Write `rgb(…)` for 0–255, or add a decimal point for 0–1")]
    BytesOrFractions,
    #[error("{_0} is outside 0–255")]
    NotAByte(f64),
    #[error("{_0} is outside 0–1; write `rgb(…)` for 0–255")]
    NotAFraction(f64),
    #[error("a share of a mix runs from 0% to 100%")]
    MixShare,
    #[error("{} has no hue to choose a way round for", _0.label())]
    NoHue(Space),
    #[error("these labels name the channels of no space")]
    Labels,
    #[error("there is more than one color here; paste one at a time")]
    Several,
    #[error("expected one JSON color, with a known `colorSpace` and a number in `components` for each channel")]
    Token,
    #[error("are these CMYK, or RGB and alpha? Write `cmyk(…)` or `rgb(…)`")]
    InksOrAlpha,
    #[error("{} takes fractions, such as `{_0}(0.4 0.1 -0.1)`, not a signal's integers", _0.label())]
    CodeValues(Space),
    #[error("a temperature runs from {}K to {}K", KELVINS.start(), KELVINS.end())]
    Temperature,
}

/// Keeps control characters in the user's text away from the terminal, and the message short.
fn printable(text: &str) -> String {
    let shown =
        text.chars().take(40).map(|c| if c.is_control() { c.escape_default().to_string() } else { c.to_string() });
    shown.chain(text.chars().nth(40).map(|_| "…".to_owned())).collect()
}

/// A cause, with the byte at which it starts.
#[derive(Debug)]
pub struct Failure {
    pub cause: Cause,
    pub offset: usize,
}

pub type Parsed<T> = Result<T, Failure>;

impl Cause {
    pub fn at(self, offset: usize) -> Failure {
        Failure { cause: self, offset }
    }
}

impl Failure {
    pub fn locate(self, text: &str) -> ParseError {
        let position = text.char_indices().take_while(|&(offset, _)| offset < self.offset).count() + 1;
        ParseError { cause: self.cause, position }
    }
}

/// How a text that could mean several things was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note {
    Hex,
    Rgba,
    Argb,
    Bytes,
    BytesWithUnitAlpha,
    Fractions,
    Encoded,
    Space(Space),
    Clamped,
    CssBytes,
    WithoutOpacity,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Hex => "read as hex",
            Self::Rgba => "read as RGBA",
            Self::Argb => "read as ARGB",
            Self::Bytes => "read as 0–255",
            Self::BytesWithUnitAlpha => "read as 0–255, with alpha 0–1",
            Self::Fractions => "read as 0–1",
            Self::Encoded => "read as encoded sRGB, 0–1",
            Self::Space(space) => return write!(f, "read as {}", space.label()),
            Self::WithoutOpacity => "read without the opacity beside it",
            Self::Clamped => "read with a value clamped to its range",
            Self::CssBytes => "read as 0–255, as CSS does; for 0–1 write color(srgb …)",
        })
    }
}
