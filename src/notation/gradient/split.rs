//! Finds a gradient in a piece of CSS, and cuts it into arguments and words.

use super::Error;

const FUNCTION: &str = "linear-gradient(";

/// One `linear-gradient(` in a text.
pub struct Call<'a> {
    /// All that follows its opening bracket.
    rest: &'a str,
    /// With `-webkit-` or the like, whose directions are written the old way.
    pub is_prefixed: bool,
    pub is_repeating: bool,
}

/// In lower case and without comments. Underscores become spaces, as in Tailwind's `bg-[linear-gradient(red_10%,…)]`.
pub fn normalized(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, comment)) = rest.split_once("/*") {
        plain.extend([before, " "]);
        rest = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    (plain + rest).to_ascii_lowercase().replace('_', " ").replace('−', "-")
}

pub fn calls(text: &str) -> Vec<Call<'_>> {
    let call = |(at, _): (usize, &str)| {
        let before = &text[..at];
        let vendor = before.strip_suffix("repeating-").unwrap_or(before);
        let is_prefixed = ["-webkit-", "-moz-", "-ms-", "-o-"].iter().any(|prefix| vendor.ends_with(prefix));
        Call { rest: &text[at + FUNCTION.len()..], is_prefixed, is_repeating: vendor.len() < before.len() }
    };
    text.match_indices(FUNCTION).map(call).collect()
}

impl<'a> Call<'a> {
    /// The words of each argument. A function with its brackets is one word.
    pub fn arguments(&self) -> Result<Vec<Vec<&'a str>>, Error> {
        let (mut arguments, mut words) = (Vec::new(), Vec::new());
        let (mut word_start, mut depth) = (0, 0_usize);
        for (at, character) in self.rest.char_indices() {
            let after = at + character.len_utf8();
            match character {
                '(' => depth += 1,
                ')' if depth > 1 => depth -= 1,
                // Minified CSS has no space after a function.
                ')' if depth == 1 => {
                    words.push(&self.rest[word_start..after]);
                    (word_start, depth) = (after, 0);
                }
                _ if depth == 0 && (character.is_whitespace() || matches!(character, ',' | ')')) => {
                    words.extend((word_start < at).then(|| &self.rest[word_start..at]));
                    word_start = after;
                    if !character.is_whitespace() {
                        arguments.push(std::mem::take(&mut words));
                    }
                    if character == ')' {
                        return Ok(arguments);
                    }
                }
                _ => {}
            }
        }
        Err(Error::Unclosed)
    }
}

/// The user's text for a message: short, and free of control characters.
pub fn quoted(text: &str) -> String {
    let shown = text.chars().take(40).map(|character| if character.is_control() { ' ' } else { character });
    shown.chain(text.chars().nth(40).map(|_| '…')).collect()
}
