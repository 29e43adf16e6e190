//! Tokens as CSS has them, widened for source code and for text that a word processor has touched.

use super::MAX_DEPTH;
use super::error::{Cause, Parsed};
use std::borrow::Cow;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind<'a> {
    /// In lower case, with CSS escapes resolved.
    Word(Cow<'a, str>),
    Number(Number<'a>),
    /// What follows `#`.
    Hash(Cow<'a, str>),
    /// What follows `0x`.
    HexInteger(&'a str),
    Punct(char),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number<'a> {
    pub value: f64,
    /// Written with a decimal point or an exponent.
    pub is_float: bool,
    pub is_signed: bool,
    /// Empty, `%`, or whatever letters follow.
    pub unit: &'a str,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    /// Byte offsets.
    pub start: usize,
    pub end: usize,
}

impl Token<'_> {
    pub fn is(&self, punct: char) -> bool {
        self.kind == Kind::Punct(punct)
    }

    pub fn is_any(&self, puncts: &str) -> bool {
        matches!(self.kind, Kind::Punct(c) if puncts.contains(c))
    }

    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(word) => Some(word),
            _ => None,
        }
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}')
}

fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '-'
}

pub fn tokens(text: &str) -> Parsed<Vec<Token<'_>>> {
    let mut tokens = Vec::with_capacity(12);
    let (mut rest, mut depth) = (text, 0_usize);
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        if is_blank(first) {
            rest = &rest[first.len_utf8()..];
        } else if let Some(comment) = rest.strip_prefix("/*") {
            rest = comment.split_once("*/").map_or("", |(_, after)| after);
        } else if rest.starts_with("//") && !tokens.is_empty() {
            rest = rest.split_once('\n').map_or("", |(_, after)| after);
        } else {
            let kind;
            (kind, rest) = token(rest, first);
            match kind {
                Kind::Punct('(' | '[' | '{') if depth == MAX_DEPTH => return Err(Cause::TooDeep.at(start)),
                Kind::Punct('(' | '[' | '{') => depth += 1,
                Kind::Punct(')' | ']' | '}') => depth = depth.saturating_sub(1),
                _ => {}
            }
            tokens.push(Token { kind, start, end: text.len() - rest.len() });
        }
    }
    Ok(tokens)
}

fn token(text: &str, first: char) -> (Kind<'_>, &str) {
    let after = &text[first.len_utf8()..];
    if let Some(digits) = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        let (digits, rest) = split_while(digits, |c| c.is_ascii_alphanumeric() || c == '_');
        (Kind::HexInteger(digits), rest)
    } else if let Some((number, rest)) = number(text) {
        (Kind::Number(number), rest)
    } else if first == '#' || first == '＃' {
        let (digits, rest) = word(after);
        (Kind::Hash(digits), rest)
    } else if first.is_alphabetic()
        || first == '_'
        || first == '\\'
        || (first == '-' && after.starts_with(is_word_char))
    {
        let (word, rest) = word(text);
        (Kind::Word(word), rest)
    } else {
        let plain = match first {
            '\'' | '`' | '‘' | '’' | '“' | '”' | '„' | '«' | '»' => '"',
            '−' | '–' => '-',
            '，' | '、' => ',',
            '（' => '(',
            '）' => ')',
            other => other,
        };
        (Kind::Punct(plain), after)
    }
}

fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

fn word(text: &str) -> (Cow<'_, str>, &str) {
    let (plain, mut rest) = split_while(text, is_word_char);
    if !rest.starts_with('\\') && !plain.bytes().any(|b| b.is_ascii_uppercase()) {
        return (Cow::Borrowed(plain), rest);
    }
    let mut word = plain.to_owned();
    while let Some(escape) = rest.strip_prefix('\\') {
        let digits = escape.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
        let mut chars = escape[digits..].chars();
        let escaped = match u32::from_str_radix(&escape[..digits], 16) {
            Ok(code) => {
                chars = chars.as_str().strip_prefix(' ').unwrap_or(chars.as_str()).chars();
                char::from_u32(code)
            }
            Err(_) => chars.next(),
        };
        word.push(escaped.unwrap_or(char::REPLACEMENT_CHARACTER));
        let more;
        (more, rest) = split_while(chars.as_str(), is_word_char);
        word += more;
    }
    word.make_ascii_lowercase();
    (Cow::Owned(word), rest)
}

fn number(text: &str) -> Option<(Number<'_>, &str)> {
    let unsigned = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text);
    let is_signed = unsigned.len() < text.len();
    let digits_from = |at: usize| at + unsigned[at..].bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits_from(0);
    let mut end = if unsigned[whole..].starts_with('.') { digits_from(whole + 1) } else { whole };
    if let Some(exponent) = unsigned[end..].strip_prefix(['e', 'E']) {
        let first = end + 1 + usize::from(exponent.starts_with(['+', '-']));
        if digits_from(first) > first {
            end = digits_from(first);
        }
    }
    let magnitude: f64 = unsigned[..end].parse().ok()?;
    let value = if is_signed && !text.starts_with('+') { -magnitude } else { magnitude };
    let rest = &unsigned[end..];
    // Typography puts a space before these signs; no language puts one before a unit of letters.
    let spaced = rest.trim_start_matches(is_blank);
    let (unit, rest) = match (spaced.strip_prefix(['%', '％']), spaced.strip_prefix(['°', 'º', '˚'])) {
        (Some(rest), _) => ("%", rest),
        (_, Some(rest)) => ("deg", rest),
        _ => split_while(rest, |c| c.is_ascii_alphanumeric() || c == '_'),
    };
    Some((Number { value, is_float: end > whole, is_signed, unit }, rest))
}
