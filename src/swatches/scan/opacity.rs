//! An opacity that is written beside a scanned color.

use super::literals;
use crate::swatches::channels::Number;
use std::ops::Range;

/// How many attributes are searched on either side of a color.
const MOST_ATTRIBUTES: usize = 24;

pub enum Opacity {
    /// From 0 to 1.
    Stated(f64),
    /// A bare percentage, which could also be a tint.
    Likely(f64),
    /// There is one, but its value or its meaning is not known.
    Unknown,
}

/// For the color in `range`.
pub fn beside(text: &str, range: Range<usize>) -> Option<Opacity> {
    let (before, after) = (literals::preceding(text, range.start), literals::following(text, range.end));
    in_brackets(before).or_else(|| in_tag(before, after)).or_else(|| percentage(before, after))
}

fn share(text: &str, full: f64) -> Option<f64> {
    Number::parse(text).map(|number| number.share(full)).filter(|share| (0.0..=1.0).contains(share))
}

/// As in rxvt's `[90]#282828`.
fn in_brackets(before: &str) -> Option<Opacity> {
    share(before.strip_suffix(']')?.rsplit_once('[')?.1, 100.0).map(Opacity::Stated)
}

/// The name, in lower case and with no namespace, of the attribute whose value follows.
fn attribute_name(before: &str) -> Option<String> {
    let name = before.trim_end().strip_suffix('=')?.trim_end();
    Some(name.rsplit(|c: char| c.is_whitespace() || c == ':').next()?.to_ascii_lowercase())
}

/// As in `android:fillColor="#369" android:fillAlpha="0.3"`. An `alpha` or `Opacity` alone is for all of its tag.
fn in_tag(before: &str, after: &str) -> Option<Opacity> {
    const QUOTES: [char; 2] = ['"', '\''];
    let own = attribute_name(before.strip_suffix(QUOTES)?)?;
    let paint = own.trim_end_matches("color").trim_end_matches('-');
    let end = after.split_once('>').map(|(end, _)| end);
    let start = match before.rsplit_once('<') {
        Some((_, start)) => start,
        // The data of a path can be so long that the start of the tag is out of sight. Then its end has to show.
        None => end?.trim_end_matches('/').trim_end().ends_with(QUOTES).then_some(before)?,
    };
    if start.contains('>') {
        return None;
    }
    let mut earlier: Vec<_> = start.rsplit(QUOTES).skip(2).take(2 * MOST_ATTRIBUTES).collect();
    earlier.reverse();
    let later: Vec<_> = end.unwrap_or(after).split(QUOTES).skip(1).take(2 * MOST_ATTRIBUTES).collect();
    let shares = earlier.rchunks_exact(2).chain(later.chunks_exact(2)).filter_map(|pair| {
        let name = attribute_name(pair[0])?;
        let owner = name.strip_suffix("alpha").or(name.strip_suffix("opacity"))?.trim_end_matches('-');
        (owner.is_empty() || owner == paint).then(|| share(pair[1], 1.0))
    });
    shares.reduce(|a, b| Some(a? * b?)).map(|product| product.map_or(Opacity::Unknown, Opacity::Stated))
}

fn is_in_call(before: &str) -> bool {
    let mut depth = 0;
    before.bytes().rev().any(|byte| {
        depth += i32::from(byte == b')') - i32::from(byte == b'(');
        depth < 0
    })
}

/// As in `#336699 50%`, `#336699 · 50%` and `#336699 (50% opacity)`.
fn percentage(before: &str, after: &str) -> Option<Opacity> {
    let line = after.lines().next()?;
    let (lead, rest) = line[..line.floor_char_boundary(60)].split_once('%')?;
    let (gap, number) = lead.split_at(lead.find(|c: char| c.is_ascii_digit())?);
    let is_opacity = |word: &str| word.eq_ignore_ascii_case("opacity") || word.eq_ignore_ascii_case("alpha");
    let words =
        |text| str::split(text, |c: char| !c.is_alphanumeric()).filter(|&word| !matches!(word, "" | "at" | "with"));
    let share = share(number, 100.0).filter(|_| words(gap).all(is_opacity))?;
    // Inside a call, it is the place of a gradient's stop or the weight of a mix.
    if is_in_call(before) || gap.contains([';', '}']) {
        return None;
    }
    Some(match words(rest).next() {
        _ if words(gap).chain(words(rest).take(1)).any(is_opacity) => Opacity::Stated(share),
        None => Opacity::Likely(share),
        Some(_) => Opacity::Unknown,
    })
}
