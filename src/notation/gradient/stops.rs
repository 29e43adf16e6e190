//! The stops of a CSS gradient, and the rules that give each a position.

use super::Error;
use super::split::quoted;
use crate::color::Space;
use crate::color::gradient::{MAX_STOPS, Stop, StopCountError};
use crate::color::mix::{Blend, HueWay, Partial};
use crate::notation::{self, Note};

#[derive(Clone, Copy)]
pub struct WrittenStop {
    pub color: Partial,
    /// A fraction, which may lie outside 0–1.
    pub position: f64,
    /// Written in a form older than CSS Color 4. A gradient of only these is blended in sRGB.
    pub is_legacy: bool,
}

/// At least two stops, in order of position.
pub fn read(arguments: &[Vec<&str>], notes: &mut Vec<String>) -> Result<Vec<WrittenStop>, Error> {
    if arguments.iter().all(Vec::is_empty) {
        return Err(Error::NoColors);
    }
    let is_hint = |words: &Vec<&str>| matches!(words[..], [word] if is_position(word));
    let count = arguments.iter().filter(|words| !is_hint(words)).count();
    if count > MAX_STOPS {
        return Err(StopCountError(count).into());
    }
    let (mut colors, mut positions) = (Vec::new(), Vec::new());
    // No position may lie before an earlier one. The first stop lies at 0 unless it says otherwise.
    let (mut furthest, mut number) = (f64::NEG_INFINITY, 0);
    for (index, words) in arguments.iter().enumerate() {
        if is_hint(words) {
            if index == 0 || arguments.get(index + 1).is_none_or(is_hint) {
                return Err(Error::Hint);
            }
            furthest = furthest.max(position(words[0])?);
            notes.push(format!("the midpoint at {} was dropped", quoted(words[0])));
            continue;
        }
        number += 1;
        let (places, names): (Vec<&str>, Vec<&str>) = words.iter().partition(|word| is_position(word));
        let (&[name], 0..=2) = (&names[..], places.len()) else { return Err(Error::Stop(number)) };
        let reading = notation::read(name).map_err(|error| Error::Color(number, error))?;
        // Eight hex digits have only one meaning in CSS.
        let note = reading.note.filter(|&note| note != Note::Rgba);
        notes.extend(note.map(|note| format!("stop {number} was {note}")));

        let mut stated = places.into_iter().map(|word| position(word).map(Some)).collect::<Result<Vec<_>, _>>()?;
        if stated.is_empty() {
            let at_end = (index + 1 == arguments.len()).then_some(1.0);
            stated.push(if index == 0 { Some(0.0) } else { at_end });
        }
        for place in stated {
            furthest = furthest.max(place.unwrap_or(furthest));
            positions.push(place.map(|_| furthest));
            colors.push((Partial { color: reading.color, missing: reading.missing }, is_legacy(name)));
        }
    }
    let stop = |((color, is_legacy), position)| WrittenStop { color, position, is_legacy };
    let mut stops: Vec<_> = colors.into_iter().zip(spread(&positions)).map(stop).collect();
    if let [only] = stops[..] {
        stops = [0.0, 1.0].map(|position| WrittenStop { position, ..only }).into();
    }
    Ok(stops)
}

/// Spaces the stops without a position evenly between their neighbors. The first and the last have one.
fn spread(positions: &[Option<f64>]) -> Vec<f64> {
    let known: Vec<_> = positions.iter().enumerate().filter_map(|(index, place)| Some((index, (*place)?))).collect();
    let runs = known.windows(2).flat_map(|pair| {
        let [(first, start), (last, end)] = [pair[0], pair[1]];
        (0..last - first).map(move |step| start + (end - start) * step as f64 / (last - first) as f64)
    });
    runs.chain(known.last().map(|&(_, end)| end)).collect()
}

fn is_position(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first))
        || ["calc(", "min(", "max(", "clamp("].iter().any(|function| word.starts_with(function))
}

/// Zero is the one length that does not depend on the size of an element.
fn position(word: &str) -> Result<f64, Error> {
    let number = |text: &str| text.parse::<f64>().ok().filter(|value| value.abs() <= 1e9);
    let percentage = word.strip_suffix('%').and_then(number).map(|percent| percent / 100.0);
    let zero = number(word.trim_end_matches(char::is_alphabetic)).filter(|&length| length == 0.0);
    percentage.or(zero).ok_or_else(|| Error::Position(quoted(word)))
}

fn is_legacy(color: &str) -> bool {
    color.split_once('(').is_none_or(|(function, arguments)| {
        matches!(function, "rgb" | "rgba" | "hsl" | "hsla" | "hwb") && !arguments.trim_start().starts_with("from")
    })
}

/// Replaces the stops beyond 0% and 100% with the colors that are seen at those edges.
pub fn cut_to_range(
    written: &[WrittenStop],
    space: Space,
    way: HueWay,
    notes: &mut Vec<String>,
) -> Result<Vec<Stop>, Error> {
    let is_inside = |stop: &&WrittenStop| (0.0..=1.0).contains(&stop.position);
    let inside = written.iter().filter(is_inside).map(|stop| Stop { color: stop.color.color, position: stop.position });
    let mut stops: Vec<_> = inside.collect();
    if stops.len() == written.len() {
        return Ok(stops);
    }
    // Part of a longer arc may be a shorter one, and a gradient has one way for all its stops.
    if way == HueWay::Longer {
        return Err(Error::LongerHueOutside);
    }
    notes.push("stops outside 0–100% were replaced with the colors at the edges".to_owned());
    for edge in [0.0, 1.0] {
        if stops.iter().any(|stop| stop.position == edge) {
            continue;
        }
        let next = written.partition_point(|stop| stop.position < edge);
        let (from, to) = (written[next.saturating_sub(1)], written[next.min(written.len() - 1)]);
        if from.position < to.position {
            let t = (edge - from.position) / (to.position - from.position);
            stops.push(Stop { color: Blend::css(from.color, to.color, space, way).at(t), position: edge });
        } else if stops.len() < 2 {
            stops.push(Stop { color: from.color.color, position: edge });
        }
    }
    Ok(stops)
}
