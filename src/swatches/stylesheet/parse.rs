//! Finds the variables of a stylesheet, and the scope that each is declared in.
//!
//! CSS, SCSS and Less share their blocks and declarations, so one pass serves all three. A tokenizer for CSS alone
//! would trip over `//` comments and `#{…}`.

use super::scopes::{ScopeId, Scopes, is_name_char};
use crate::files;
use crate::swatches::error::{Cause, Fault};
use std::num::NonZeroU32;

const DEEPEST: usize = 64;

/// Byte offsets, which take half the room of a slice.
#[derive(Clone, Copy)]
pub struct Span(u32, u32);

impl Span {
    /// `part` must be a slice of `text`.
    fn of(part: &str, text: &str) -> Self {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        Self(start as u32, (start + part.len()) as u32)
    }

    pub fn in_text(self, text: &str) -> &str {
        &text[self.0 as usize..self.1 as usize]
    }
}

#[derive(Clone, Copy)]
pub struct Declaration {
    /// With its `--`, `$` or `@`.
    pub name: Span,
    pub value: Span,
    pub scope: ScopeId,
    /// The offset after the head of the innermost `@if` or `@else` that it is in.
    pub branch: Option<NonZeroU32>,
}

/// The length of the escape, string, interpolation or unquoted `url(…)` that starts here, and otherwise 1.
/// None of them runs past its line.
fn token_length(rest: &[u8]) -> usize {
    let closer = match rest {
        [b'\\', ..] => return 2,
        [quote @ (b'"' | b'\''), ..] => *quote,
        [b'u', b'r', b'l', b'(', next, ..] if !matches!(next, b'"' | b'\'' | b'\n' | b' ') => b')',
        [b'#' | b'@', b'{', ..] => b'}',
        _ => return 1,
    };
    let mut at = 1;
    while let Some(&byte) = rest.get(at).filter(|&&byte| byte != b'\n') {
        at += if byte == b'\\' { 2 } else { 1 };
        if byte == closer {
            break;
        }
    }
    at
}

/// With spaces in place of comments, so that offsets and line numbers stay.
pub fn without_comments(text: &str) -> String {
    let mut bytes = text.as_bytes().to_vec();
    let mut at = 0;
    while at < bytes.len() {
        let length = match &bytes[at..] {
            [b'/', b'*', ..] => text[at + 2..].find("*/").map_or(text.len() - at, |end| end + 4),
            [b'/', b'/', ..] if at == 0 || !matches!(bytes[at - 1], b':' | b'(') => {
                text[at..].find('\n').unwrap_or(text.len() - at)
            }
            rest => {
                at += token_length(rest);
                continue;
            }
        };
        bytes[at..at + length].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        at += length;
    }
    String::from_utf8(bytes).expect("only whole characters were replaced")
}

/// The name and the value, if the statement declares a variable.
pub fn variable(statement: &str) -> Option<(&str, &str)> {
    let statement = statement.trim_start_matches([' ', '\t']);
    let own = statement.strip_prefix("--").or_else(|| statement.strip_prefix(['$', '@']))?;
    let is_part = |c: char| is_name_char(c) || "#{}$@\\./%".contains(c);
    let length = own.char_indices().take(2000).find(|&(_, c)| !is_part(c)).filter(|&(at, _)| at > 0)?.0;
    let (name, rest) = statement.split_at(statement.len() - own.len() + length);
    Some((name, rest.trim_start_matches([' ', '\t']).strip_prefix(':')?))
}

/// Each statement, with the byte that ends it: `;`, `{`, `}`, or a line end before a variable.
fn statements(text: &str) -> impl Iterator<Item = (&str, u8)> {
    let (bytes, mut at) = (text.as_bytes(), 0);
    std::iter::from_fn(move || {
        let (start, mut depth) = (at, 0_usize);
        while let Some(&byte) = bytes.get(at) {
            // Indented Sass has no semicolons, and people leave them out after a heading.
            if matches!(byte, b';' | b'{' | b'}')
                || (byte == b'\n' && depth == 0 && variable(&text[at + 1..]).is_some())
            {
                at += 1;
                return Some((text[start..at - 1].trim(), byte));
            }
            depth = (depth + usize::from(byte == b'(')).saturating_sub(usize::from(byte == b')'));
            at += token_length(&bytes[at..]);
        }
        (start < text.len()).then(|| (text[start..].trim(), b';'))
    })
}

/// `text` has no comments.
pub fn declarations<'a>(text: &'a str, scopes: &mut Scopes<'a>) -> Result<Vec<Declaration>, Fault> {
    // The open blocks. Each gets its scope only once it declares a variable.
    let mut open: Vec<(&str, Option<ScopeId>)> = Vec::new();
    let mut declarations = Vec::new();
    for (statement, end) in statements(text) {
        let fail = |cause: Cause| cause.on_line(files::line_at(text, Span::of(statement, text).0 as usize));
        if end == b'{' {
            if open.len() == DEEPEST {
                return Err(fail(Cause::Limit("levels of nesting", DEEPEST)));
            }
            open.push((statement, None));
            continue;
        }
        let registered = || {
            let name = open.last()?.0.strip_prefix("@property").filter(|name| name.len() < 2000)?.trim();
            Some((name, statement.strip_prefix("initial-value")?.trim_start().strip_prefix(':')?))
        };
        if let Some((name, value)) = variable(statement).or_else(registered) {
            let mut scope = ScopeId::TOP;
            for (prelude, known) in &mut open {
                scope = match *known {
                    Some(known) => known,
                    None => *known.insert(scopes.enter(scope, prelude).map_err(fail)?),
                };
            }
            let condition =
                open.iter().rfind(|(prelude, _)| prelude.starts_with("@if") || prelude.starts_with("@else"));
            let branch = condition.and_then(|(prelude, _)| NonZeroU32::new(Span::of(prelude, text).1));
            declarations.push(Declaration {
                name: Span::of(name, text),
                value: Span::of(value.trim(), text),
                scope,
                branch,
            });
        }
        if end == b'}' {
            open.pop();
        }
    }
    if open.is_empty() { Ok(declarations) } else { Err(Cause::Cut.on_line(files::line_at(text, text.len()))) }
}
