//! A position in a run of tokens.

use super::error::{Cause, Failure, Note, Parsed};
use super::lexer::Token;

pub struct Cursor<'t, 'a> {
    text: &'a str,
    rest: &'t [Token<'a>],
    /// The byte at which the run ends.
    end: usize,
    /// The latest interpretation made on the way.
    pub note: Option<Note>,
}

impl<'t, 'a> Cursor<'t, 'a> {
    pub fn new(text: &'a str, tokens: &'t [Token<'a>]) -> Self {
        Self { text, rest: tokens, end: tokens.last().map_or(text.len(), |token| token.end), note: None }
    }

    pub fn rest(&self) -> &'t [Token<'a>] {
        self.rest
    }

    pub fn peek(&self) -> Option<&'t Token<'a>> {
        self.rest.first()
    }

    pub fn peek_word(&self) -> Option<&'t str> {
        self.peek()?.word()
    }

    /// The word that may name a channel. It is in lower case, but for `Y`, which xyY tells from `y`.
    pub fn peek_channel(&self) -> Option<&'t str> {
        if self.source(self.peek()?) == "Y" { Some("Y") } else { self.peek_word() }
    }

    pub fn source(&self, token: &Token<'a>) -> &'a str {
        &self.text[token.start..token.end]
    }

    pub fn skip(&mut self, count: usize) {
        self.rest = &self.rest[count..];
    }

    /// The byte at which the next token starts.
    pub fn offset(&self) -> usize {
        self.peek().map_or(self.end, |token| token.start)
    }

    pub fn eat(&mut self, punct: char) -> bool {
        self.eat_if(|token| token.is(punct))
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.eat_if(|token| token.word() == Some(word))
    }

    pub fn eat_if(&mut self, wanted: impl Fn(&Token<'a>) -> bool) -> bool {
        let found = self.peek().is_some_and(wanted);
        self.skip(usize::from(found));
        found
    }

    /// The name of the function that starts here, if one does.
    pub fn peek_call(&self) -> Option<&'t str> {
        self.peek_word().filter(|_| self.rest.get(1).is_some_and(|token| token.is('(')))
    }

    /// Ends a function. CSS lets the end of the text do so, but here that means a paste was cut short.
    pub fn close(&mut self) -> Parsed<()> {
        if self.eat(')') { Ok(()) } else { Err(self.expected("`)`")) }
    }

    pub fn finish(&self) -> Parsed<()> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.expected("the end of the color")) }
    }

    pub fn expected(&self, what: &'static str) -> Failure {
        match self.peek() {
            Some(token) => Cause::Expected(what, self.source(token).to_owned()).at(token.start),
            None => Cause::Ends(what).at(self.end),
        }
    }
}
