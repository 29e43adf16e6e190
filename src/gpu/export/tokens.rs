//! WGSL as tokens, each with the layout before it.

const PAIRS: [&str; 13] = ["->", "<=", ">=", "==", "!=", "&&", "||", "+=", "-=", "*=", "/=", "++", "--"];

#[derive(Clone, Copy)]
pub struct Token<'a> {
    /// The white space and the comments since the last token.
    pub before: &'a str,
    pub text: &'a str,
}

pub fn split(mut source: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    loop {
        let rest = skip_layout(source);
        if rest.is_empty() {
            return tokens;
        }
        let (text, after) = rest.split_at(token_length(rest));
        tokens.push(Token { before: &source[..source.len() - rest.len()], text });
        source = after;
    }
}

fn skip_layout(source: &str) -> &str {
    let mut rest = source.trim_start();
    while rest.starts_with("//") {
        rest = rest.split_once('\n').map_or("", |(_, after)| after).trim_start();
    }
    rest
}

fn token_length(text: &str) -> usize {
    if PAIRS.iter().any(|pair| text.starts_with(pair)) {
        return 2;
    }
    let is_number = text.starts_with(|c: char| c.is_ascii_digit());
    let continues = |at: usize, c: char| match c {
        '.' => is_number,
        '+' | '-' => is_number && text[..at].ends_with('e'),
        _ => c.is_alphanumeric() || c == '_',
    };
    match text.char_indices().find(|&(at, c)| !continues(at, c)) {
        Some((0, sign)) => sign.len_utf8(),
        Some((end, _)) => end,
        None => text.len(),
    }
}
