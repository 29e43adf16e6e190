//! Reads a pasted `linear-gradient()`, by the rules of CSS Images 4.

use super::split::{self, Call, quoted};
use super::stops::{self, WrittenStop};
use super::{Error, ReadGradient};
use crate::color::Space;
use crate::color::gradient::Gradient;
use crate::color::mix::{Blend, HueWay};

const SIDES: [&str; 5] = ["left", "right", "top", "bottom", "center"];

/// `None` if the text has no `linear-gradient()`. Whatever surrounds it, such as a declaration, is passed over.
pub fn read(text: &str) -> Option<Result<ReadGradient, Error>> {
    let text = split::normalized(text);
    let mut calls = split::calls(&text);
    // Beside a standard gradient, prefixed ones are its fallbacks.
    if calls.iter().any(|call| !call.is_prefixed) {
        calls.retain(|call| !call.is_prefixed);
    }
    Some(read_call(calls.first()?).map(|mut read| {
        if calls.len() > 1 || text.contains("radial-gradient(") || text.contains("conic-gradient(") {
            read.notes.push("of several gradients, only the first linear one was read".to_owned());
        }
        read
    }))
}

fn read_call(call: &Call<'_>) -> Result<ReadGradient, Error> {
    let arguments = call.arguments()?;
    let is_variable = |word: &&&str| word.starts_with(['$', '@']) || word.starts_with("var(") || word.starts_with("--");
    if let Some(variable) = arguments.iter().flatten().find(is_variable) {
        return Err(Error::Variable(quoted(variable)));
    }
    let (header, arguments) = match arguments.split_first() {
        Some((first, rest)) if is_header(first) => (Header::read(first)?, rest),
        _ => (Header::default(), &arguments[..]),
    };
    let mut notes = Vec::new();
    if !header.direction.is_empty() && !is_rightwards(&header.direction, call.is_prefixed) {
        notes.push(format!("the direction `{}` was dropped", quoted(&header.direction)));
    }
    let written = stops::read(arguments, &mut notes)?;
    let usual_space = if written.iter().all(|stop| stop.is_legacy) { Space::Srgb } else { Space::Oklab };
    let (space, way) = (header.space.unwrap_or(usual_space), header.way);

    let is_blend = |pair: &&[WrittenStop]| {
        pair[0].position < pair[1].position && (pair[0].color.color != pair[1].color.color || way == HueWay::Longer)
    };
    let blends: Vec<_> = written.windows(2).filter(is_blend).collect();
    if blends.iter().any(|pair| differs_from_css(pair[0], pair[1], space, way)) {
        notes.push("a `none`, the hue of a grey or a color outside sRGB blends differently in a browser".to_owned());
    }
    if call.is_repeating && (written[0].position > 0.0 || written[written.len() - 1].position < 1.0) {
        notes.push("the repetition was dropped".to_owned());
    }
    let gradient = Gradient::new(stops::cut_to_range(&written, space, way, &mut notes)?)?;
    Ok(ReadGradient { gradient, space: (!blends.is_empty()).then_some(space), way, notes })
}

/// A stop holds a whole color, so what CSS does with missing components may be lost.
fn differs_from_css(from: WrittenStop, to: WrittenStop, space: Space, way: HueWay) -> bool {
    let css = Blend::css(from.color, to.color, space, way).at(0.5);
    let own = Blend::between(from.color.color, to.color.color, space, way).at(0.5);
    css.delta_e_ok(own) > 0.002 || (css.alpha() - own.alpha()).abs() > 0.002
}

/// The argument before the stops.
#[derive(Default)]
struct Header {
    direction: String,
    space: Option<Space>,
    way: HueWay,
}

fn is_header(words: &[&str]) -> bool {
    let Some(&first) = words.first() else { return false };
    // A lone `calc()` in first place can only be an angle.
    let is_calculated = first.starts_with("calc(") && words.get(1).is_none_or(|&next| next == "in");
    matches!(first, "to" | "in") || SIDES.contains(&first) || degrees(first).is_some() || is_calculated
}

impl Header {
    fn read(words: &[&str]) -> Result<Self, Error> {
        let unreadable = || Error::Header(quoted(&words.join(" ")));
        let (mut header, mut direction) = (Self::default(), words.to_vec());
        if let Some(at) = words.iter().position(|&word| word == "in") {
            let name = *words.get(at + 1).ok_or_else(unreadable)?;
            // All linear spaces blend alike.
            let space = if name == "display-p3-linear" { Some(Space::SrgbLinear) } else { Space::named(name) };
            let space = space.ok_or_else(unreadable)?;
            let mut end = at + 2;
            if let [keyword, "hue", ..] = words[end..] {
                header.way = HueWay::ALL.into_iter().find(|way| way.keyword() == keyword).ok_or_else(unreadable)?;
                space.hue_index().ok_or(Error::NoHue(space))?;
                end += 2;
            }
            header.space = Some(space);
            direction.drain(at..end);
        }
        let is_valid = match direction[..] {
            [angle] if degrees(angle).is_some() || angle.starts_with("calc(") => true,
            ["to"] => false,
            _ => {
                let sides = direction.strip_prefix(&["to"]).unwrap_or(&direction);
                sides.len() <= 2 && sides.iter().all(|side| SIDES.contains(side))
            }
        };
        header.direction = direction.join(" ");
        if is_valid { Ok(header) } else { Err(unreadable()) }
    }
}

fn degrees(word: &str) -> Option<f64> {
    const UNITS: [(&str, f64); 4] =
        [("deg", 1.0), ("grad", 0.9), ("rad", 180.0 / std::f64::consts::PI), ("turn", 360.0)];
    let with_unit =
        UNITS.iter().find_map(|(unit, factor)| Some(word.strip_suffix(unit)?.parse::<f64>().ok()? * factor));
    with_unit.or((word == "0").then_some(0.0))
}

/// The direction of a strip. Prefixed gradients name the side where they start, and measure angles from the right.
fn is_rightwards(direction: &str, is_prefixed: bool) -> bool {
    let rightwards = if is_prefixed { 0.0 } else { 90.0 };
    matches!(direction, "to right" | "left")
        || degrees(direction).is_some_and(|angle| angle.rem_euclid(360.0) == rightwards)
}
