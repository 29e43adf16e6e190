//! Bare channels such as `--brand: 60% 0.15 250`, which a rule elsewhere wraps in a function.
//!
//! Three numbers may be anything, so they are judged over the whole file: by the function that they are used in,
//! and failing that by their shape and that of the other triples.

use super::scopes::is_name_char;
use crate::color::Space;
use crate::swatches::channels::{self, Number};
use crate::swatches::literal::{self, is_among};
use std::collections::HashMap;

/// Words in the names of variables that hold numbers of some other kind.
const OTHER_THINGS: &str = "ease easing bezier curve timing offset flex grid margin padding inset radius size \
    scale translate rotate position origin spacing gap width height ratio axis dash dasharray matrix version slice";

pub enum Verdict {
    In(Space),
    /// It may well be a color, but nothing tells in which space.
    Unknown,
    NoColor,
}

pub struct Triples<'a> {
    /// The function that each property is used in.
    uses: HashMap<&'a str, Space>,
    /// The function of most of the triples that can hardly be anything but colors.
    usual: Option<Space>,
}

/// Three channels, and perhaps alpha.
pub fn numbers(value: &str) -> Option<Vec<Number>> {
    let is_sound = |numbers: &Vec<Number>| numbers.len() == 3 || (numbers.len() == 4 && value.contains(['/', ',']));
    Number::parse_list(value).filter(is_sound).filter(|_| value.matches('/').count() < 2)
}

/// The space that the units and sizes of the numbers point to.
fn by_shape(numbers: &[Number]) -> Option<Space> {
    let &[a, b, c, ..] = numbers else { return None };
    let is_byte = |number: Number| number.value.fract() == 0.0 && (0.0..=255.0).contains(&number.value);
    let is_polar = (0.0..=0.5).contains(&b.value) && ((0.5..=360.0).contains(&c.value) || b.value + c.value == 0.0);
    match [a, b, c].map(|number| number.is_percent) {
        [false, true, true] => Some(Space::Hsl),
        [true, false, false] if is_polar => Some(Space::Oklch),
        [false, false, false] if [a, b, c].into_iter().all(is_byte) => Some(Space::Srgb),
        [false, false, false] if a.value <= 1.0 && is_polar && (c.value > 1.0 || c.value == 0.0) => Some(Space::Oklch),
        _ => None,
    }
}

fn names_other_thing(name: &str) -> bool {
    literal::words(name).iter().any(|word| is_among(word, OTHER_THINGS)) && !literal::is_color_key(name)
}

/// As in `--brand-rgb`.
fn named_space(name: &str) -> Option<Space> {
    name.rsplit(['-', '_'])
        .next()
        .and_then(channels::space_named)
        .filter(|space| space.is_css() && *space != Space::SrgbLinear)
}

fn are_small_integers(numbers: &[Number]) -> bool {
    numbers[..3].iter().all(|number| !number.is_percent && number.value < 16.0 && number.value.fract() == 0.0)
}

impl<'a> Triples<'a> {
    /// `variables` are the names and values of all declarations.
    pub fn survey(text: &'a str, variables: impl Iterator<Item = (&'a str, &'a str)>) -> Self {
        let mut uses = HashMap::new();
        for (at, _) in text.match_indices("var(--") {
            let Some(before) = text[..at].trim_end().strip_suffix('(') else { continue };
            let function = &before[before.trim_end_matches(|c: char| c.is_ascii_alphabetic()).len()..];
            if let Some(space) = channels::space_named(function).filter(|_| function != "linear") {
                let rest = &text[at + 4..];
                uses.entry(&rest[..rest.find(|c| !is_name_char(c)).unwrap_or(rest.len())]).or_insert(space);
            }
        }
        let mut counts = HashMap::<Space, usize>::new();
        for (name, numbers) in variables.filter_map(|(name, value)| Some((name, numbers(value)?))) {
            let shape = || by_shape(&numbers).filter(|_| !are_small_integers(&numbers) && !names_other_thing(name));
            if let Some(space) = uses.get(name).copied().or_else(shape) {
                *counts.entry(space).or_default() += 1;
            }
        }
        Self { uses, usual: counts.into_iter().max_by_key(|&(space, count)| (count, space)).map(|(space, _)| space) }
    }

    pub fn judge(&self, name: &str, numbers: &[Number]) -> Verdict {
        if let Some(space) = self.uses.get(name).copied().or_else(|| named_space(name)) {
            return Verdict::In(space);
        }
        if names_other_thing(name) {
            return Verdict::NoColor;
        }
        let could_be_oklch =
            numbers.len() == 3 && numbers[1].value <= 0.5 && (numbers[0].is_percent || numbers[0].value <= 1.0);
        match (by_shape(numbers), self.usual) {
            (Some(Space::Hsl), Some(Space::Hwb)) => Verdict::In(Space::Hwb),
            // `1 0 0` is white among Oklch colors, and `50 20 30` is no byte among Lab ones.
            (None | Some(Space::Srgb), Some(Space::Oklch)) if could_be_oklch => Verdict::In(Space::Oklch),
            (_, Some(usual @ (Space::Lab | Space::Lch | Space::Oklab))) if !numbers[1].is_percent => Verdict::In(usual),
            (Some(Space::Srgb), usual)
                if usual != Some(Space::Srgb) && are_small_integers(numbers) && !literal::is_color_key(name) =>
            {
                Verdict::NoColor
            }
            (Some(space), _) => Verdict::In(space),
            (None, _) if numbers.len() == 3 || literal::is_color_key(name) => Verdict::Unknown,
            (None, _) => Verdict::NoColor,
        }
    }
}
