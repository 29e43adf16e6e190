//! Text with fields, such as `Color({srgb.r:255}, {srgb.g:255}, {srgb.b:255})`.

use super::names;
use super::write::{self, Scale};
use crate::color::space::{Extent, known_ids};
use crate::color::{Channel, Color, Rgba8, Role, Space, to_byte};
use std::str::FromStr;

const MOST_DECIMALS: usize = 15;
const ALPHA_CHANNEL: Channel = Channel::number("A", "Alpha", Role::Other, [0.0, 1.0]);

/// A parsed template.
#[derive(Clone, Debug, PartialEq)]
pub struct Template {
    parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq)]
enum Part {
    Literal(String),
    Number(Source, Style),
    Text(Space),
    Word(Word),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Source {
    Channel(Space, usize),
    Alpha,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Word {
    Hex,
    Name,
    NearestName,
    Integer,
    IntegerBgr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Style {
    Shortest,
    /// The shortest, with a decimal point.
    Float,
    HexLower,
    HexUpper,
    /// `full` is what the channel's 100% becomes.
    Fixed {
        full: Option<f64>,
        decimals: usize,
    },
}

/// What is wrong with a template, and where.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{cause} (at character {position})")]
pub struct TemplateError {
    cause: Cause,
    position: usize,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
enum Cause {
    #[error("this `{{` is never closed; write `{{{{` for a plain brace")]
    Unclosed,
    #[error("this `}}` closes nothing; write `}}}}` for a plain brace")]
    Unopened,
    #[error("unknown field `{_0}`; use a channel such as `srgb.r`, a space, `alpha`, `hex`, `name` or `int`")]
    Field(String),
    #[error("unknown space `{_0}`; the spaces are {}", known_ids())]
    Space(String),
    #[error("{_0} has no channel `{_1}`; it has {}", symbols(*_0))]
    Channel(Space, String),
    #[error(
        "`{_0}` is not a number style; use a scale (`255`), decimals (`.3`, at most 15), both (`100.1`), `f`, `x` or `X`"
    )]
    Style(String),
    #[error("`{_0}` is text and takes no number style")]
    NotANumber(String),
    #[error("a template needs a field, such as `{{srgb.r:255}}`")]
    NoField,
}

fn symbols(space: Space) -> String {
    let symbol = |(slot, channel): (usize, &Channel)| match channel.symbol.to_lowercase() {
        lower if space.channel_named(&lower) == Some(slot) => lower,
        _ => channel.symbol.to_owned(),
    };
    space.channels().iter().enumerate().map(symbol).collect::<Vec<_>>().join(", ")
}

impl FromStr for Template {
    type Err = TemplateError;

    fn from_str(source: &str) -> Result<Self, TemplateError> {
        let mut parts = Vec::new();
        let mut rest = source;
        while let Some(brace) = rest.find(['{', '}']) {
            let (literal, tail) = rest.split_at(brace);
            let fail =
                |cause| TemplateError { cause, position: source[..source.len() - tail.len()].chars().count() + 1 };
            if tail.starts_with("{{") || tail.starts_with("}}") {
                parts.push(Part::Literal(rest[..=brace].to_owned()));
                rest = &tail[2..];
                continue;
            }
            let inner = tail.strip_prefix('{').ok_or_else(|| fail(Cause::Unopened))?;
            let (inner, after) =
                inner.split_once('}').filter(|(inner, _)| !inner.contains('{')).ok_or_else(|| fail(Cause::Unclosed))?;
            parts.extend([Part::Literal(literal.to_owned()), field(inner).map_err(fail)?]);
            rest = after;
        }
        if parts.iter().all(|part| matches!(part, Part::Literal(_))) {
            return Err(TemplateError { cause: Cause::NoField, position: 1 });
        }
        parts.push(Part::Literal(rest.to_owned()));
        Ok(Self { parts })
    }
}

fn field(text: &str) -> Result<Part, Cause> {
    let (name, style_text) = text.split_once(':').map_or((text, None), |(name, style)| (name, Some(style.trim())));
    let style =
        || style_text.map_or(Ok(Style::Shortest), |text| style(text).ok_or_else(|| Cause::Style(text.to_owned())));
    if let Some((id, symbol)) = name.trim().split_once('.') {
        let space = Space::named(id).ok_or_else(|| Cause::Space(id.to_owned()))?;
        let slot = space.channel_named(symbol).ok_or_else(|| Cause::Channel(space, symbol.to_owned()))?;
        return Ok(Part::Number(Source::Channel(space, slot), style()?));
    }
    let name = name.trim().to_ascii_lowercase();
    let part = match name.as_str() {
        "alpha" => return Ok(Part::Number(Source::Alpha, style()?)),
        "hex" => Part::Word(Word::Hex),
        "name" => Part::Word(Word::Name),
        "nearest-name" => Part::Word(Word::NearestName),
        "int" => Part::Word(Word::Integer),
        "int-bgr" => Part::Word(Word::IntegerBgr),
        id => Part::Text(Space::named(id).ok_or_else(|| Cause::Field(id.to_owned()))?),
    };
    if style_text.is_some() { Err(Cause::NotANumber(name)) } else { Ok(part) }
}

fn style(text: &str) -> Option<Style> {
    Some(match text {
        "f" => Style::Float,
        "x" => Style::HexLower,
        "X" => Style::HexUpper,
        "" => return None,
        _ => {
            let (full, decimals) = text.split_once('.').unwrap_or((text, "0"));
            let full =
                if full.is_empty() { None } else { Some(f64::from(full.parse::<std::num::NonZeroU32>().ok()?.get())) };
            Style::Fixed { full, decimals: decimals.parse().ok().filter(|&n| n <= MOST_DECIMALS)? }
        }
    })
}

impl Template {
    /// Fills in the fields. Code expects sRGB from 0 to 1, so those channels are gamut mapped.
    pub fn render(&self, color: Color) -> String {
        let mut out = String::new();
        for part in &self.parts {
            match *part {
                Part::Literal(ref text) => out += text,
                Part::Text(space) => out += &write::text(color, space),
                Part::Word(word) => out += &word.render(color),
                Part::Number(Source::Alpha, style) => {
                    out += &style.render(&ALPHA_CHANNEL, color.alpha(), || write::shortest_alpha(color));
                }
                Part::Number(Source::Channel(space, slot), style) => {
                    let is_code = space.def().extent == Extent::Extended;
                    let shown = if is_code { color.mapped().to(space) } else { color.shown_in(space) };
                    out += &style.render(&space.channels()[slot], shown.coords()[slot], || {
                        write::shortest(shown, Scale::Held)[slot]
                    });
                }
            }
        }
        out
    }
}

impl Word {
    fn render(self, color: Color) -> String {
        let hex @ Rgba8([r, g, b, _]) = color.hex();
        match self {
            Self::Hex => hex.to_string(),
            Self::Name => names::exact(hex).map_or_else(|| hex.to_string(), str::to_owned),
            Self::NearestName => names::nearest(color).name.to_owned(),
            Self::Integer => u32::from_be_bytes([0, r, g, b]).to_string(),
            Self::IntegerBgr => u32::from_be_bytes([0, b, g, r]).to_string(),
        }
    }
}

impl Style {
    fn render(self, channel: &Channel, value: f64, shortest: impl Fn() -> f64) -> String {
        let share = value / channel.full;
        match self {
            Self::Shortest => shortest().to_string(),
            Self::Float => match shortest() {
                whole if whole.fract() == 0.0 => format!("{whole:.1}"),
                value => value.to_string(),
            },
            Self::HexLower => format!("{:02x}", to_byte(share)),
            Self::HexUpper => format!("{:02X}", to_byte(share)),
            // The same rounding as hex, so that the two never disagree.
            Self::Fixed { full: Some(255.0), decimals: 0 } if (0.0..=1.0).contains(&share) => {
                to_byte(share).to_string()
            }
            Self::Fixed { full, decimals } => write::fixed(full.map_or(value, |full| share * full), decimals),
        }
    }
}
