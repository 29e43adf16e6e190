//! Finds the color in what came with it: quotes, a declaration, an attribute or an assignment.

use super::cursor::Cursor;
use super::error::{Cause, Note, Parsed};
use super::lexer::{Kind, Token};
use super::{Reading, code, css, hex, kelvins, list, platform};
use crate::notation::names;

pub fn read(text: &str, tokens: &[Token<'_>]) -> Parsed<Reading> {
    let tokens = trim(tokens);
    let whole = value(text, tokens);
    let Some(after) = assignment(tokens).filter(|_| whole.is_err() && !is_labelled_list(tokens)) else {
        return whole;
    };
    let assigned = trim(&tokens[after..]);
    // `z-index: 100` is no short hex.
    let is_count =
        matches!(assigned, [Token { kind: Kind::Number(number), start, end }] if end - start < 6 && number.unit != "K");
    let alone = if is_count { Err(Cursor::new(text, assigned).expected("a color")) } else { value(text, assigned) };
    alone.or_else(|failure| search(text, tokens)?.ok_or(failure))
}

/// Drops quotes, a closing `;` or `,`, and `!important`.
fn trim<'t, 'a>(mut tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    loop {
        tokens = match tokens {
            [rest @ .., last] if last.is_any(";,.") => rest,
            [rest @ .., dot, method, open, close]
                if dot.is('.') && method.word() == Some("tocolorint") && open.is('(') && close.is(')') =>
            {
                rest
            }
            [rest @ .., bang, word] if bang.is('!') && word.word().is_some() => rest,
            [first, rest @ .., last]
                if first.is('"') && last.is('"') && rest.iter().all(|token| !token.is_any(":=")) =>
            {
                rest
            }
            [first, rest @ ..] if first.is('"') && rest.iter().all(|token| !token.is('"')) => rest,
            [rest @ .., last] if last.is('"') && rest.iter().all(|token| !token.is('"')) => rest,
            [first, only, last]
                if first.is_any("([{") && last.is_any(")]}") && !matches!(only.kind, Kind::Number(_)) =>
            {
                std::slice::from_ref(only)
            }
            _ => return tokens,
        };
    }
}

/// The indices of the tokens outside all parentheses.
fn outermost(tokens: &[Token<'_>]) -> impl Iterator<Item = usize> {
    let mut depth = 0_usize;
    (0..tokens.len()).filter(move |&at| {
        let is_outside = depth == 0;
        depth = (depth + usize::from(tokens[at].is('('))).saturating_sub(usize::from(tokens[at].is(')')));
        is_outside
    })
}

fn is_separator(tokens: &[Token<'_>], at: usize) -> bool {
    let is_colon = |at: Option<usize>| at.and_then(|at| tokens.get(at)).is_some_and(|token| token.is(':'));
    tokens[at].is('=') || (is_colon(Some(at)) && !is_colon(at.checked_sub(1)) && !is_colon(Some(at + 1)))
}

/// Where the value starts, if something is being given one.
fn assignment(tokens: &[Token<'_>]) -> Option<usize> {
    if tokens.len() > 2 && matches!(&tokens[0].kind, Kind::Hash(word) if word == "define") {
        return Some(2);
    }
    let separators = || outermost(tokens).filter(|&at| is_separator(tokens, at));
    let closes_tag = outermost(tokens).find(|&at| tokens[0].is('<') && tokens[at].is('>'));
    separators().find(|&at| tokens[at].is('=')).or_else(|| separators().next()).or(closes_tag).map(|at| at + 1)
}

/// `R: 51 G: 102 B: 300` should be faulted as a list, not as a declaration of `R`.
fn is_labelled_list(tokens: &[Token<'_>]) -> bool {
    let is_label =
        |word: &str| word.len() == 1 || matches!(word, "red" | "green" | "blue" | "alpha" | "hue" | "cb" | "cr");
    let words = || tokens.iter().filter_map(Token::word);
    words().count() >= 3 && words().all(is_label) && tokens.iter().any(|token| matches!(token.kind, Kind::Number(_)))
}

/// Tokens that should be one color and nothing else.
fn value(text: &str, tokens: &[Token<'_>]) -> Parsed<Reading> {
    let (Some(first), Some(last)) = (tokens.first(), tokens.last()) else {
        return Err(Cause::Empty.at(0));
    };
    let source = &text[first.start..last.end];
    if let Some(color) = kelvins::read(source, first.start) {
        return color.map(Reading::plain);
    }
    if let Some(reading) = platform::unreal(text, tokens) {
        return reading;
    }
    let mut cursor = Cursor::new(text, tokens);
    let reading = match &first.kind {
        _ if source.bytes().all(|byte| byte.is_ascii_hexdigit()) => {
            let reading = hex::hash(source, first.start)?;
            return Ok(Reading::noted(reading.color, reading.note.unwrap_or(Note::Hex)));
        }
        Kind::Hash(digits) if !code::is_call(tokens) => {
            cursor.skip(1);
            hex::hash(digits, first.start + 1)?
        }
        Kind::HexInteger(digits) if tokens.len() == 1 => return hex::integer(digits, first.start + 2),
        _ if css::is_call(&cursor) => match css::color(&mut cursor) {
            Ok(partial) => Reading::new(partial, cursor.note),
            // `rgb(r: 51, g: 102, b: 153)`, `hsl(210; 50,5%; 40%)` and the like.
            Err(failure) if tokens.iter().any(|token| token.is_any(":=;")) => {
                return list::read(&mut Cursor::new(text, tokens)).map_err(|_| failure);
            }
            Err(failure) => return Err(failure),
        },
        _ if code::is_call(tokens) => code::call(&mut cursor)?,
        Kind::Word(word) if word.starts_with("--") && tokens.len() == 1 => {
            return Err(Cause::NeedsStylesheet(source.to_owned()).at(first.start));
        }
        _ if tokens
            .iter()
            .all(|token| token.word().is_some_and(|word| !word.ends_with(|c: char| c.is_ascii_digit())))
            || matches!(tokens, [only] if only.word().is_some()) =>
        {
            let name = tokens.iter().filter_map(Token::word).collect::<String>().replace(['-', '_'], "");
            return css::named(&name, source, first.start).map(Reading::plain);
        }
        _ => return list::read(&mut cursor),
    };
    match cursor.rest().iter().find(|token| !token.is_any(",;")) {
        Some(next) if matches!(next.kind, Kind::Hash(_)) => Err(Cause::Several.at(next.start)),
        _ => cursor.finish().map(|()| reading),
    }
}

/// The one unmistakable color among other things, as in `border: 1px solid #369` or an XML tag.
fn search(text: &str, tokens: &[Token<'_>]) -> Parsed<Option<Reading>> {
    let mut found = None;
    let mut resume = outermost(tokens).find(|&at| is_separator(tokens, at) || tokens[at].is('>')).unwrap_or(0);
    for at in outermost(tokens) {
        let rest = &tokens[at..];
        let length = match &rest[0].kind {
            _ if at < resume || (at > 0 && tokens[at - 1].is_any("$@.")) => continue,
            Kind::Hash(_) | Kind::HexInteger(_) => 1,
            Kind::Word(_) if code::is_call(rest) => {
                let open = rest.iter().position(|token| token.is('(')).unwrap_or(0);
                outermost(rest).find(|&next| next > open).unwrap_or(rest.len())
            }
            // In `name="red"`, red names the resource.
            Kind::Word(_)
                if at >= 3
                    && tokens[at - 3].word().is_some_and(|key| matches!(key, "name" | "id" | "class" | "key")) =>
            {
                continue;
            }
            Kind::Word(word) if names::color(word).is_some() => 1,
            _ => continue,
        };
        resume = at + length;
        let (candidate, after) = rest.split_at(length);
        let is_operand = match after {
            [slash, close, ..] if slash.is('/') && close.is('>') => false,
            [next, ..] if next.is_any(":={") => continue,
            [next, ..] => next.is_any(".*/+-"),
            [] => false,
        };
        if is_operand || (at > 0 && tokens[at - 1].is_any("*/+-")) {
            return Ok(None);
        }
        match value(text, candidate) {
            Ok(_) if found.is_some() => return Err(Cause::Several.at(rest[0].start)),
            Ok(reading) => found = Some(platform::with_opacity(reading, tokens, at)),
            Err(failure) if matches!(failure.cause, Cause::UnknownFunction(_)) => {}
            Err(failure) => return Err(failure),
        }
    }
    Ok(found)
}
