//! Shader vectors, and the color constructors of common languages.

use super::cursor::Cursor;
use super::error::{Cause, Note, Parsed};
use super::lexer::{Kind, Token};
use super::list::{self, Item, Scale};
use super::{Reading, css, hex};
use crate::color::{Color, Space};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Rgba,
    Argb,
    Premultiplied,
    Linear,
    /// Hue too runs from 0 to 1.
    Hsv,
    /// As the space's own function has its channels.
    Written(Space),
    /// RGBA that does not say whether it is encoded or linear.
    Vector,
}

/// Names in lower case, with `::` as `.`. A name matches the end of a path; the first match counts.
const CONSTRUCTORS: &[(&str, Scale, Layout)] = &[
    (
        "vec3 vec4 vec3f vec4f vec3h vec4h dvec3 dvec4 float3 float4 half3 half4 fixed3 fixed4",
        Scale::One,
        Layout::Vector,
    ),
    ("vector3 vector4 imvec4 simd_float3 simd_float4 simd3 simd4 xmfloat3 xmfloat4", Scale::One, Layout::Vector),
    ("linearrgba linearrgba.rgb linear_rgb linear_rgba flinearcolor linsrgb linsrgba", Scale::One, Layout::Linear),
    ("rgba.from_rgb rgba.from_rgba_unmultiplied", Scale::One, Layout::Linear),
    ("color32 color8 color32.from_rgb from_rgba_unmultiplied from_rgb8 from_rgba8 fromrgb", Scale::Byte, Layout::Rgba),
    ("qcolor fcolor srgb_u8 srgba_u8 rgb_u8 rgba_u8 im_col32 sdl_color", Scale::Byte, Layout::Rgba),
    ("from_rgba_premultiplied", Scale::Byte, Layout::Premultiplied),
    ("from_hsv fromhsv fromhsvf hsvtorgb gethsbcolor", Scale::One, Layout::Hsv),
    ("hsl hsla", Scale::One, Layout::Written(Space::Hsl)),
    ("hsv hsva hsb", Scale::One, Layout::Written(Space::Hsv)),
    ("oklch oklcha", Scale::One, Layout::Written(Space::Oklch)),
    ("fromrgbo", Scale::ByteAndOne, Layout::Rgba),
    ("fromargb", Scale::Byte, Layout::Argb),
    ("argb", Scale::Either, Layout::Argb),
    (
        "colorliteral uicolor nscolor cgcolor cicolor skcolor color3 color4 color.from fromrgbf qt.rgba",
        Scale::One,
        Layout::Rgba,
    ),
    ("color colour rgb rgba srgb srgba from_rgb from_rgba valueof", Scale::Either, Layout::Rgba),
    ("parsecolor convertfromstring getcolor parse decode web html hex fromhex from_hex", Scale::Either, Layout::Rgba),
];

/// The path of the call that starts here, and how many tokens lead up to its first argument.
fn callee(tokens: &[Token<'_>]) -> Option<(String, usize)> {
    // Objective-C's `[UIColor colorWithRed:…]`, and Swift's `#colorLiteral(…)`.
    match tokens {
        [open, class, first, ..] if open.is('[') && first.word().is_some_and(|word| word.starts_with("colorwith")) => {
            return Some((format!(".{}", class.word()?), 2));
        }
        [Token { kind: Kind::Hash(name), .. }, open, ..] if open.is('(') && name == "colorliteral" => {
            return Some((format!(".{name}"), 2));
        }
        _ => {}
    }
    let open = tokens.iter().position(|token| token.is('('))?;
    let head = &tokens[..open];
    let head = head.iter().position(|token| token.is('<')).map_or(head, |generics| &head[..generics]);
    let mut path = String::new();
    let mut is_joined = true;
    for token in head {
        match token.word() {
            Some("new" | "const" | "init") => {}
            Some(word) if std::mem::take(&mut is_joined) => path.extend([".", word]),
            // C++ names the variable between the type and the arguments.
            Some(_) if matches!(&*path, ".qcolor" | ".sf.color") => {}
            None if token.is_any(".:") => is_joined = true,
            _ => return None,
        }
    }
    // A single colon is a declaration, not a path.
    let colons = head.iter().filter(|token| token.is(':')).count();
    (!path.is_empty() && colons % 2 == 0).then_some((path, open + 1))
}

/// `path` is in lower case, with a dot before each part.
pub fn constructor(path: &str) -> Option<(Scale, Layout)> {
    let matches = |name: &str| path.strip_suffix(name).is_some_and(|before| before.ends_with('.'));
    CONSTRUCTORS.iter().find(|(names, ..)| names.split(' ').any(matches)).map(|&(_, scale, layout)| (scale, layout))
}

pub fn is_call(tokens: &[Token<'_>]) -> bool {
    callee(tokens).is_some()
}

pub fn call<'t>(cursor: &mut Cursor<'t, 't>) -> Parsed<Reading> {
    let start = cursor.offset();
    let (path, length) = callee(cursor.rest()).ok_or_else(|| cursor.expected("a color"))?;
    let (scale, layout) = constructor(&path).ok_or_else(|| Cause::UnknownFunction(path[1..].to_owned()).at(start))?;
    cursor.skip(length);
    if let Some(reading) = single_argument(cursor)? {
        return Ok(reading);
    }

    let mut space = if layout == Layout::Linear { Space::SrgbLinear } else { Space::Srgb };
    // SwiftUI names the space first.
    if cursor.eat('.') {
        let spaces = [("srgb", Space::Srgb), ("srgblinear", Space::SrgbLinear), ("displayp3", Space::DisplayP3)];
        space = spaces
            .into_iter()
            .find(|(name, _)| cursor.eat_word(name))
            .ok_or_else(|| cursor.expected("a color space"))?
            .1;
        cursor.eat(',');
    }
    let mut items = list::items(cursor)?;
    if !cursor.eat(']') {
        cursor.close()?;
    }
    if let Layout::Written(space) = layout {
        return list::in_space(space, &items, start);
    }
    if cursor.eat('/') {
        let is_255 = |token: &Token<'_>| matches!(token.kind, Kind::Number(number) if number.value == 255.0);
        cursor.eat_if(is_255).then_some(()).ok_or_else(|| cursor.expected("255"))?;
        return list::rgb(&items, Scale::Byte, start);
    }
    normalize(&mut items, &mut space, layout);
    let labelled = list::arrange(&mut items, Some(Space::Srgb))?;
    let reading = list::rgb(&items, scale, start)?;

    let ([a, b, c], alpha) = (reading.color.to_vec3(Space::Srgb), reading.color.alpha());
    let (color, note) = match (labelled, layout) {
        (Some(Space::Hsv), _) | (None, Layout::Hsv) => {
            (Color::from_vec3(Space::Hsv, [a * 360.0, b * 100.0, c * 100.0]), Some(Note::Fractions))
        }
        (Some(other), _) if other != Space::Srgb => return Err(Cause::Labels.at(start)),
        _ if space != Space::Srgb => (Color::from_vec3(space, [a, b, c]), Some(Note::Space(space))),
        (_, Layout::Premultiplied) => (Color::from_vec3(space, [a, b, c].map(|v| (v / alpha).min(1.0))), None),
        (_, Layout::Vector) => (reading.color, Some(Note::Encoded)),
        (_, Layout::Argb) if items.len() == 4 => (reading.color, Some(Note::Argb)),
        _ => (reading.color, reading.note),
    };
    Ok(Reading::new(color.with_alpha(alpha), note))
}

/// `Color(0xFF336699)` and `Color("#336699")`.
fn single_argument(cursor: &mut Cursor<'_, '_>) -> Parsed<Option<Reading>> {
    let label =
        if matches!(cursor.rest(), [word, colon, ..] if word.word() == Some("hex") && colon.is(':')) { 2 } else { 0 };
    let reading = match &cursor.rest()[label..] {
        [Token { kind: Kind::HexInteger(digits), start, .. }, close, ..] if close.is(')') => {
            cursor.skip(label + 1);
            hex::integer(digits, start + 2)?
        }
        [Token { kind: Kind::Hash(digits), start, .. }, close, ..] if close.is(')') => {
            cursor.skip(label + 1);
            hex::hash(digits, start + 1)?
        }
        [open, inner, close, ..] if open.is('"') && close.is('"') => {
            cursor.skip(label + 3);
            match (&inner.kind, hex::hash(cursor.source(inner), inner.start)) {
                (Kind::Hash(digits), _) => hex::hash(digits, inner.start + 1)?,
                (Kind::Word(word), Err(_)) => Reading::plain(css::named(word, word, inner.start)?),
                (_, bare) => bare?,
            }
        }
        _ => return Ok(None),
    };
    cursor.close().map(|()| Some(reading))
}

/// Turns the spellings of particular languages into red, green, blue and alpha.
fn normalize(items: &mut Vec<Item<'_>>, space: &mut Space, layout: Layout) {
    let Some(first) = items.first_mut() else { return };
    first.label = first.label.map(|label| {
        label.trim_start_matches("colorwith").trim_start_matches("calibrated").trim_start_matches("device")
    });
    let first = *first;
    match first.label {
        Some("displayp3red") => (*space, items[0].label) = (Space::DisplayP3, Some("red")),
        Some("srgbred") => items[0].label = Some("red"),
        Some("white") => {
            _ = items.splice(..1, ["red", "green", "blue"].map(|label| Item { label: Some(label), ..first }))
        }
        None if layout == Layout::Vector && items.len() == 1 => *items = vec![first; 3],
        None if layout == Layout::Argb && items.len() == 4 => items.rotate_left(1),
        _ => {}
    }
}
