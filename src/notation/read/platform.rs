//! Notations of other platforms, whose wrapper states the order of the bytes or their encoding.

use super::cursor::Cursor;
use super::error::{Note, Parsed};
use super::lexer::{Kind, Token};
use super::list::{self, Scale};
use super::{Reading, hex};
use crate::color::{Color, Space};

/// Calls and tags that take `#AARRGGBB`: Android's, Qt's and .NET's.
const ALPHA_FIRST_WORDS: [&str; 8] = [
    "parsecolor",
    "tocolorint",
    "qcolor",
    "solidcolorbrush",
    "gradientstop",
    "convertfromstring",
    "fromargb",
    "android",
];
/// XAML's attributes start with a capital, where SVG's and HTML's do not.
const XAML_ATTRIBUTES: [&str; 7] = ["Color", "Background", "Foreground", "Fill", "Stroke", "Brush", "Value"];

fn has_alpha_first(text: &str, tokens: &[Token<'_>]) -> bool {
    let is_call_or_tag = |at: usize| match tokens[at].word() {
        // The prefix of an attribute, and not a color that is named `android`.
        Some("android" | "app") => {
            matches!(&tokens[at + 1..], [colon, name, ..] if colon.is(':') && name.word().is_some() && tokens[at + 3..].first().is_some_and(|next| next.is_any("=\"")))
        }
        Some("color" | "item" | "drawable") if at > 0 && tokens[at - 1].is('<') => true,
        Some("color") if at > 1 && tokens[at - 2].word() == Some("qt") => true,
        Some(word) => ALPHA_FIRST_WORDS.contains(&word),
        None => false,
    };
    let is_xaml_attribute = |window: &[Token<'_>]| {
        let name = &text[window[0].start..window[0].end];
        tokens[0].is('<') && window[1].is('=') && XAML_ATTRIBUTES.iter().any(|attribute| name.ends_with(attribute))
    };
    (0..tokens.len()).any(is_call_or_tag) || tokens.windows(2).any(is_xaml_attribute)
}

/// SFML's `sf::Color`, Godot's `Color.hex` and raylib's `GetColor` take `0xRRGGBBAA`.
fn has_alpha_last(before: &[Token<'_>]) -> bool {
    let words: Vec<_> = before.iter().filter_map(Token::word).collect();
    // `Color(hex: 0x…)` is Swift's, and has alpha first.
    let is_in_call = before.last().is_some_and(|open| open.is('('));
    words.windows(2).any(|pair| pair == ["sf", "color"])
        || (is_in_call && matches!(words[..], [.., "color", "hex"] | [.., "getcolor"]))
}

/// Rewrites hex whose wrapper states its order into the order of CSS. Returns whether there was any.
pub fn reorder_hex(text: &str, tokens: &mut [Token<'_>]) -> bool {
    let is_hex = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    let Some(at) = tokens.iter().position(|token| match &token.kind {
        Kind::Hash(digits) => matches!(digits.len(), 4 | 8) && is_hex(digits),
        Kind::HexInteger(digits) => digits.len() == 8 && is_hex(digits),
        _ => false,
    }) else {
        return false;
    };
    let digits = match &tokens[at].kind {
        Kind::Hash(digits) if has_alpha_first(text, tokens) => {
            let (alpha, rgb) = digits.split_at(digits.len() / 4);
            format!("{rgb}{alpha}")
        }
        Kind::HexInteger(digits) if has_alpha_last(&tokens[..at]) => (*digits).to_owned(),
        _ => return false,
    };
    tokens[at].kind = Kind::Hash(digits.into());
    true
}

fn unwrapped(text: &str) -> &str {
    text.trim().trim_end_matches(['"', '\'', ',', ';'])
}

/// Hyprland's `rgb(336699)` and `rgba(336699ee)`. It may follow a setting's name.
pub fn hyprland(text: &str) -> Option<Color> {
    let (before, digits) = unwrapped(text).strip_suffix(')')?.split_once('(')?;
    let (name, length) =
        before.strip_suffix("rgb").map(|name| (name, 6)).or(before.strip_suffix("rgba").map(|name| (name, 8)))?;
    let is_sound = digits.len() == length && !name.ends_with(char::is_alphanumeric) && !name.contains('#');
    hex::hash(digits, 0).ok().filter(|_| is_sound).map(|reading| reading.color)
}

/// Windows' `00BBGGRR`, as a `COLORREF` in C or a `dword:` in the registry.
pub fn colorref(text: &str) -> Option<Color> {
    let text = unwrapped(text);
    let in_c = || text.split_once("COLORREF").and_then(|(_, rest)| rest.split_once("0x").or(rest.split_once("0X")));
    let digits = text.split_once("dword:").or_else(in_c)?.1.trim_end_matches([')', 'u', 'U', 'l', 'L']);
    let is_sound = matches!(digits.len(), 6 | 8) && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    let [0, b, g, r] = u32::from_str_radix(digits, 16).ok().filter(|_| is_sound)?.to_be_bytes() else { return None };
    Some(Color::from_rgb8([r, g, b]))
}

/// X11's `rgb:33/66/99`, or rxvt's `rgba:` with alpha last, with one to four hex digits a channel.
/// It may follow a resource's name.
pub fn x11(text: &str) -> Option<Color> {
    let text = unwrapped(text);
    let with_alpha = text.rsplit_once("rgba:");
    let (before, channels) = with_alpha.or_else(|| text.rsplit_once("rgb:"))?;
    let channel = |digits: &str| {
        let is_sound = (1..=4).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
        let value = u16::from_str_radix(digits, 16).ok().filter(|_| is_sound)?;
        Some(f64::from(value) / f64::from((1_u32 << (4 * digits.len())) - 1))
    };
    let parts: Vec<_> = channels.split('/').collect();
    let (r, g, b, alpha) = match (&parts[..], with_alpha) {
        (&[r, g, b], None) => (r, g, b, 1.0),
        (&[r, g, b, a], Some(_)) => (r, g, b, channel(a)?),
        _ => return None,
    };
    // `rgb:204/136/68` is someone's decimal bytes.
    let is_decimal = parts.iter().any(|part| part.len() == 3) && parts.iter().all(|part| part.parse::<u8>().is_ok());
    let color = Color::from_vec3(Space::Srgb, [channel(r)?, channel(g)?, channel(b)?]).with_alpha(alpha);
    (!is_decimal && !before.ends_with(char::is_alphanumeric)).then_some(color)
}

/// Unreal's `(R=0.03,G=0.13,B=0.32,A=1.0)`, whose fractions are linear.
pub fn unreal(text: &str, tokens: &[Token<'_>]) -> Option<Parsed<Reading>> {
    let [open, inner @ .., close] = tokens else { return None };
    if !["(R=", "(B="].iter().any(|start| text[open.start..].starts_with(start)) || !close.is(')') {
        return None;
    }
    let mut items = list::items(&mut Cursor::new(text, inner)).ok()?;
    let is_rgb = list::arrange(&mut items, None).ok()? == Some(Space::Srgb);
    (is_rgb && items.iter().all(|item| item.number.is_float)).then(|| {
        let color = list::rgb(&items, Scale::One, open.start)?.color;
        let linear = Color::from_coords(Space::SrgbLinear, color.coords()).with_alpha(color.alpha());
        Ok(Reading::noted(linear, Note::Space(Space::SrgbLinear)))
    })
}

/// Applies an opacity that stands beside the color at `at`, as in `fill="#369" fill-opacity="0.5"`.
pub fn with_opacity(reading: Reading, tokens: &[Token<'_>], at: usize) -> Reading {
    let paint = tokens[..at].iter().rev().find_map(Token::word).unwrap_or_default();
    let paint = paint.trim_end_matches("color").trim_end_matches('-');
    let mut result = reading;
    for (index, word) in tokens.iter().enumerate().filter_map(|(index, token)| Some((index, token.word()?))) {
        let Some(owner) = word.strip_suffix("opacity").or(word.strip_suffix("alpha")) else { continue };
        let value = tokens[index + 1..].iter().find(|token| !token.is_any(":=\"")).and_then(|token| match token.kind {
            Kind::Number(number) if number.unit == "%" => Some(number.value / 100.0),
            Kind::Number(number) if number.unit.is_empty() => Some(number.value),
            _ => None,
        });
        match value.filter(|value| (0.0..=1.0).contains(value)) {
            Some(value) if owner.is_empty() || owner.trim_end_matches('-') == paint => {
                result.color = result.color.with_alpha(result.color.alpha() * value);
            }
            _ => result.note = Some(Note::WithoutOpacity),
        }
    }
    result
}
