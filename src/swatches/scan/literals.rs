//! Finds the color literals in text of any language.

use crate::notation;
use crate::swatches::literal::{self, is_hex};
use std::ops::Range;

/// The longest call that is taken for a color, in bytes.
const LONGEST_CALL: usize = 300;
/// How far a tag or a statement is searched from its color, in bytes.
const NEAR: usize = 4096;

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

/// The text with spaces in place of its comments and web addresses. In Markdown, `#` starts a heading instead.
pub fn without_comments(text: &str, is_markdown: bool) -> String {
    let mut bytes = text.as_bytes().to_vec();
    let mut at = 0;
    while at < bytes.len() {
        let previous = if at == 0 { b'\n' } else { text.as_bytes()[at - 1] };
        let until = |end: &str| text[at..].find(end).map_or(text.len() - at, |found| found + end.len());
        let length = match &bytes[at..] {
            [b':', b'/', b'/', ..] => {
                text[at..].find(|c: char| c.is_whitespace() || "\"')<>".contains(c)).unwrap_or(text.len() - at)
            }
            [b'<', b'!', b'-', b'-', ..] => until("-->"),
            // In `src/**/*.js`, nothing starts a comment.
            _ if !previous.is_ascii_whitespace() => 0,
            [b'/', b'*', ..] => until("*/"),
            [b'/', b'/', ..] => until("\n"),
            [b'#', b' ' | b'\t', ..] if !is_markdown => until("\n"),
            [b'!' | b';', ..] | [b'-', b'-', b' ', ..] if previous == b'\n' && !is_markdown => until("\n"),
            // A setting that is switched off, as in `#background = "#101820"`.
            [b'#', b'a'..=b'z', ..] if previous == b'\n' && !text[at..].starts_with("#define") => {
                let word = bytes[at + 1..].iter().take_while(|&&byte| is_word_byte(byte)).count();
                if is_hex(&text[at + 1..at + 1 + word]) { 0 } else { until("\n") }
            }
            [b'#', b'A'..=b'Z', ..] if previous == b'\n' && !is_markdown => {
                let word = bytes[at + 1..].iter().take_while(|&&byte| is_word_byte(byte)).count();
                let (name, after) = text[at + 1..].split_at(word);
                if !is_hex(name) && after.trim_start_matches([' ', '\t']).starts_with(['=', ':', '.']) {
                    until("\n")
                } else {
                    0
                }
            }
            _ => 0,
        };
        bytes[at..at + length].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        at += length.max(1);
    }
    String::from_utf8(bytes).expect("only whole characters were replaced")
}

/// The last few bytes before a place, within its line.
pub fn lead_up(text: &str, at: usize) -> &str {
    let near = &text[text.floor_char_boundary(at.saturating_sub(160))..at];
    near.rsplit('\n').next().unwrap_or(near)
}

/// The text near enough before a place to belong to its tag or statement.
pub fn preceding(text: &str, at: usize) -> &str {
    &text[text.floor_char_boundary(at.saturating_sub(NEAR))..at]
}

/// The same, after a place.
pub fn following(text: &str, at: usize) -> &str {
    &text[at..text.floor_char_boundary(at + NEAR)]
}

fn is_hash_color(text: &str, range: Range<usize>) -> bool {
    let digits = &text[range.start + 1..range.end];
    if !is_hex(digits) || !(3..=8).contains(&digits.len()) {
        return false;
    }
    let (before, after) = (lead_up(text, range.start).trim_end(), text[range.end..].trim_start_matches(' '));
    let unquoted = before.trim_end_matches(['"', '\'', '=']);
    if after.starts_with('{')
        || text[range.end..].starts_with('-')
        || ["href", "url(", "&"].iter().any(|mark| unquoted.ends_with(mark))
    {
        return false;
    }
    // `#123` in a sentence is the number of a ticket.
    let is_value = before.is_empty() || before.ends_with([':', '=', '"', '\'', '`', '|', ',', '[']);
    let is_grey = digits.bytes().all(|digit| digit == digits.as_bytes()[0]);
    let has_letter = digits.bytes().any(|digit| !digit.is_ascii_digit());
    is_value || matches!(digits.len(), 6 | 8) || (digits.len() <= 4 && (is_grey || has_letter))
}

/// The length of a call of a color function that starts here, with its path.
fn call_length(rest: &str) -> Option<usize> {
    let is_path = |byte: &u8| byte.is_ascii_alphanumeric() || b"_.:-".contains(byte);
    let open = rest.bytes().take(80).take_while(is_path).count();
    let name = &rest[..open];
    if rest.as_bytes().get(open) != Some(&b'(')
        || name.replace("::", "").contains(':')
        || !notation::is_color_function(name)
    {
        return None;
    }
    literal::closing(&rest[..rest.floor_char_boundary(LONGEST_CALL)]).map(|close| close + 1)
}

/// The next literal from byte `at` on. A call may have variables for its arguments, and so fail to parse.
pub fn next(text: &str, mut at: usize) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let word_end = |from: usize| from + bytes[from..].iter().take_while(|&&byte| is_word_byte(byte)).count();
    while let Some(&byte) = bytes.get(at) {
        let start = at;
        at = if byte == b'#' { word_end(at + 1) } else { word_end(at).max(at + 1) };
        if !byte.is_ascii() {
            continue;
        }
        let (word, rest) = (&text[start..at], &text[start..]);
        let length = match byte {
            b'#' if word == "#colorLiteral" => call_length(&rest[1..]).map(|length| length + 1),
            b'#' => is_hash_color(text, start..at).then_some(word.len()),
            b'0' if literal::shape(word) == literal::Shape::Marked => {
                // A number that is masked or shifted is no color.
                let is_operator = |c: char| "&|^~".contains(c);
                let (before, after) = (lead_up(text, start).trim_end(), text[at..].trim_start_matches(' '));
                let is_operand = before.ends_with(is_operator)
                    || after.starts_with(is_operator)
                    || after.starts_with(">>")
                    || after.starts_with("<<");
                (!is_operand).then_some(word.len())
            }
            b'r' if matches!(word, "rgb" | "rgba") && text[at..].starts_with(':') => {
                let length = word.len()
                    + 1
                    + text[at + 1..]
                        .bytes()
                        .take(20)
                        .take_while(|&byte| byte.is_ascii_hexdigit() || byte == b'/')
                        .count();
                (length > word.len() + 5).then_some(length)
            }
            // Unity's `{r: 1, g: 0.5, b: 0, a: 1}`, and Unreal's `(R=1.0,G=0.5,B=0.0,A=1.0)`.
            b'{' if rest[1..].trim_start_matches(' ').starts_with("r:") => {
                rest.bytes().take(120).position(|byte| byte == b'}').map(|close| close + 1)
            }
            b'(' if rest.starts_with("(R=") => {
                rest.bytes().take(120).position(|byte| byte == b')').map(|close| close + 1)
            }
            _ if byte.is_ascii_alphabetic() => call_length(rest),
            _ => None,
        };
        if let Some(length) = length {
            return Some(start..start + length);
        }
    }
    None
}

/// The colors in the address of a palette site: `…/336699-c86432`, or the same with nothing between.
pub fn in_address(address: &str) -> impl Iterator<Item = &str> {
    let path = address.split_once("://").and_then(|(_, rest)| rest.split_once('/')).map_or("", |(_, path)| path);
    let words = path
        .split("%23")
        .flat_map(|part| part.split("%2C"))
        .flat_map(|part| part.split(|c: char| !c.is_ascii_alphanumeric()));
    words
        .filter(|word| is_hex(word) && word.len() % 6 == 0)
        .flat_map(|word| (0..word.len()).step_by(6).map(move |at| &word[at..at + 6]))
}
