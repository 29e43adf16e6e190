//! CSS custom properties, and Tailwind's `@theme` block.

use super::error::{Cause, Fault};
use super::{Import, Palette};
use crate::color::{Color, Space};
use crate::notation::{MAX_BYTES, ParseError, write};
use std::collections::HashMap;
use std::io::{self, Write};

/// How many `var()`s deep a value may go.
const DEEPEST: usize = 16;

struct Declaration<'a> {
    line: usize,
    name: &'a str,
    value: &'a str,
}

fn property(text: &str) -> Option<(&str, &str)> {
    let (name, value) = text.trim_start().strip_prefix("--")?.split_once(':')?;
    Some((name.trim_end(), value.trim())).filter(|(name, _)| !name.contains(char::is_whitespace))
}

pub fn is_stylesheet(text: &str) -> bool {
    without_comments(text).split([';', '{', '}']).any(|part| property(part).is_some()) && text.contains(['{', ';'])
}

/// Empties comments and strings, keeping their line ends.
fn without_comments(text: &str) -> String {
    let (mut out, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(at) = rest.find(['/', '"', '\'']) {
        let (before, tail) = rest.split_at(at);
        let length = match &tail[..1] {
            "/" if tail.starts_with("/*") => tail[2..].find("*/").map_or(tail.len(), |end| end + 4),
            // Sass and Less have these. In a URL the slashes follow a colon or a bracket.
            "/" if tail.starts_with("//") && !before.ends_with([':', '(']) => {
                tail.find(['\n', '\r']).unwrap_or(tail.len())
            }
            "/" => 0,
            quote => tail[1..].find(['\n', '\r', char::from(quote.as_bytes()[0])]).map_or(tail.len(), |end| end + 2),
        };
        out += before;
        out += if tail.starts_with('/') && length > 0 { " " } else { &tail[..1] };
        out.extend(tail[..length].chars().filter(|c| matches!(c, '\n' | '\r')));
        rest = &tail[length.max(1)..];
    }
    out + rest
}

pub fn read(text: &str) -> Result<Import, Fault> {
    let text = without_comments(text).replace("\r\n", "\n").replace('\r', "\n");
    let (mut declarations, mut line) = (Vec::new(), 1);
    for part in text.split([';', '{', '}']) {
        if let Some((name, value)) = property(part) {
            let leading = &part[..part.len() - part.trim_start().len()];
            declarations.push(Declaration { line: line + leading.matches('\n').count(), name, value });
        }
        line += part.matches('\n').count();
    }
    if text.matches('{').count() > text.matches('}').count() {
        return Err(Cause::Cut.on_line(line));
    }
    // The first declaration is the default theme's.
    let values: HashMap<_, _> =
        declarations.iter().rev().map(|declaration| (declaration.name, declaration.value)).collect();
    // Tailwind keeps colors as bare triples. Only among those is `0 0 0` black, and not an offset.
    let is_triple =
        |value: &str| !value.contains(['(', '#']) && value.contains(' ') && matches!(color(value, false), Ok(Some(_)));
    let has_triples = declarations.iter().any(|declaration| is_triple(declaration.value));
    let is_theme = text.contains("@theme");
    let (mut import, mut unresolved) = (Import::default(), 0);
    for &Declaration { line, name, value } in &declarations {
        let name = name.strip_prefix("color-").filter(|_| is_theme).unwrap_or(name);
        match substituted(value, &values).map(|value| color(&value, has_triples)) {
            Some(Ok(Some(color))) => import.push(name, color).map_err(|cause| cause.on_line(line))?,
            Some(Ok(None)) => {}
            Some(Err(error)) if error.needs_page() => unresolved += 1,
            Some(Err(error)) => return Err(Cause::from(error).on_line(line)),
            None => unresolved += 1,
        }
    }
    import.note = (unresolved > 0).then(|| {
        format!("{unresolved} of its properties depend on another stylesheet or on the page, and were left out")
    });
    if import.palette.swatches.is_empty() { Err(Cause::Empty.into()) } else { Ok(import) }
}

/// With each `var()` replaced, if this file defines them all.
fn substituted(value: &str, values: &HashMap<&str, &str>) -> Option<String> {
    let mut value = value.to_owned();
    for _ in 0..DEEPEST {
        let Some(start) = value.rfind("var(") else { return Some(value) };
        let length = closing(&value[start..])?;
        let inner = &value[start + 4..start + length];
        let (name, fallback) = inner.split_once(',').map_or((inner, None), |(name, fallback)| (name, Some(fallback)));
        let replacement = values
            .get(name.trim().strip_prefix("--")?)
            .copied()
            .or(fallback)
            .filter(|text| text.len() <= MAX_BYTES)?
            .to_owned();
        value.replace_range(start..=start + length, &replacement);
    }
    None
}

/// Where the first bracket closes.
fn closing(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.find(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ')' && depth == 0
    })
}

/// `None` for a length, a font or anything else that does not set out to be one color.
fn color(value: &str, has_triples: bool) -> Result<Option<Color>, ParseError> {
    let value = value.trim().trim_end_matches("!important").trim_end();
    let function = value.split_once('(').map(|(name, _)| name.to_ascii_lowercase()).unwrap_or_default();
    let is_color_function = function.starts_with("color")
        || function == "light-dark"
        || Space::named(function.trim_end_matches('a')).is_some();
    let is_one_call = closing(value).is_none_or(|close| close + 1 == value.len());
    if (value.starts_with('#') && !value.contains([' ', ','])) || (is_color_function && is_one_call) {
        return value.parse().map(Some);
    }
    // `700` is a weight.
    let is_plain = value.bytes().all(|byte| byte.is_ascii_hexdigit())
        || (!has_triples && value.bytes().all(|byte| matches!(byte, b'0' | b' ')));
    Ok(value.parse().ok().filter(|_| !is_plain))
}

/// In the color's own space where CSS has it.
fn value(color: Color) -> String {
    match color.space() {
        space if space != Space::Srgb && space.is_css() => write::text(color, space),
        _ if color.in_srgb() => color.hex().to_string(),
        _ => write::text(color, Space::Srgb),
    }
}

fn block(opening: &str, prefix: &str, palette: &Palette, names: &[String], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{opening} {{")?;
    for (swatch, name) in palette.swatches.iter().zip(names) {
        writeln!(out, "  --{prefix}{name}: {};", value(swatch.color))?;
    }
    writeln!(out, "}}")
}

pub fn write(palette: &Palette, names: &[String], out: &mut dyn Write) -> io::Result<()> {
    block(":root", "", palette, names, out)
}

pub fn write_theme(palette: &Palette, names: &[String], out: &mut dyn Write) -> io::Result<()> {
    block("@theme", "color-", palette, names, out)
}
