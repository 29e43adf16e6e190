//! JSON, with comments and JSON5's leniency, as a compact tree: eight bytes for each key and value.

use crate::files;
use crate::swatches::error::{Cause, Fault};
use jsonc_parser::tokens::Token;
use jsonc_parser::{Scanner, ScannerOptions};
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::HashMap;

const DEEPEST: usize = 128;
/// An object with more members gets an index, so that no look-up searches all of a large one.
const MOST_UNINDEXED: usize = 24;

/// A key or a value. A container's children follow it, and an object's are keys and values in turn.
#[derive(Clone, Copy)]
struct Slot {
    /// The byte at which it starts, which also tells its kind.
    start: u32,
    /// For a container, the slot after its last descendant. Otherwise, the byte after its text.
    end: u32,
}

pub struct Tree<'a> {
    text: &'a str,
    /// The first is an array of the documents, since JSON Lines has several.
    slots: Vec<Slot>,
    /// For each large object that was searched, the hashes and slots of its keys, sorted.
    indexes: RefCell<HashMap<u32, Vec<(u32, u32)>>>,
}

#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree<'a>,
    pub id: u32,
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    slots: Vec<Slot>,
}

fn expected(what: &str) -> Result<(), Cause> {
    Err(Cause::Syntax("JSON", format!("expected {what}")))
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self { scanner: Scanner::new(text, &ScannerOptions::default()), slots: vec![Slot { start: 0, end: 0 }] }
    }

    fn next(&mut self) -> Result<Option<Token<'a>>, Cause> {
        loop {
            match self.scanner.scan() {
                Ok(Some(Token::CommentLine(_) | Token::CommentBlock(_))) => {}
                Ok(token) => return Ok(token),
                Err(error) => return Err(Cause::Syntax("JSON", error.kind().to_string().to_lowercase())),
            }
        }
    }

    fn expect(&mut self) -> Result<Token<'a>, Cause> {
        self.next()?.ok_or(Cause::Cut)
    }

    fn push_token(&mut self) {
        self.slots.push(Slot { start: self.scanner.token_start() as u32, end: self.scanner.token_end() as u32 });
    }

    fn value(&mut self, first: &Token<'a>, depth: usize) -> Result<(), Cause> {
        let own = self.slots.len();
        self.push_token();
        let closer = match first {
            Token::OpenBrace | Token::OpenBracket if depth == DEEPEST => {
                return Err(Cause::Limit("levels of nesting", DEEPEST));
            }
            Token::OpenBrace => Token::CloseBrace,
            Token::OpenBracket => Token::CloseBracket,
            Token::String(_) | Token::Number(_) | Token::Boolean(_) | Token::Null => return Ok(()),
            _ => return expected("a value"),
        };
        let mut token = self.expect()?;
        while token != closer {
            if closer == Token::CloseBrace {
                if !matches!(token, Token::String(_) | Token::Word(_) | Token::Number(_)) {
                    return expected("a key");
                }
                self.push_token();
                if self.expect()? != Token::Colon {
                    return expected("`:`");
                }
                token = self.expect()?;
            }
            self.value(&token, depth + 1)?;
            token = match self.expect()? {
                Token::Comma => self.expect()?,
                token if token == closer => token,
                _ => return expected("`,` or a closing bracket"),
            };
        }
        self.slots[own].end = self.slots.len() as u32;
        Ok(())
    }

    fn documents(&mut self) -> Result<(), Cause> {
        while let Some(token) = self.next()? {
            match token {
                Token::OpenBrace | Token::OpenBracket => self.value(&token, 0)?,
                Token::Comma => {}
                _ => return expected("`{` or `[`"),
            }
        }
        self.slots[0].end = self.slots.len() as u32;
        Ok(())
    }
}

/// The first two tokens that are not comments.
pub fn first_tokens(text: &str) -> [Option<Token<'_>>; 2] {
    let mut parser = Parser::new(text);
    [(); 2].map(|()| parser.next().ok().flatten())
}

impl<'a> Tree<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Fault> {
        let mut parser = Parser::new(text);
        parser.documents().map_err(|cause| cause.on_line(files::line_at(text, parser.scanner.token_start())))?;
        Ok(Self { text, slots: parser.slots, indexes: RefCell::default() })
    }

    /// The one document, or an array of them.
    pub fn root(&self) -> Node<'_> {
        let all = Node { tree: self, id: 0 };
        let mut documents = all.items();
        documents.next().filter(|_| documents.next().is_none()).unwrap_or(all)
    }

    /// Every object, in the file's order.
    pub fn objects(&self) -> impl Iterator<Item = Node<'_>> {
        (0..self.slots.len() as u32).map(|id| Node { tree: self, id }).filter(|node| node.is_object())
    }
}

/// FNV-1a, of the key in lower case.
fn hash(key: &str) -> u32 {
    key.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte.to_ascii_lowercase())).wrapping_mul(0x0100_0193))
}

impl<'a> Node<'a> {
    fn at(self, id: u32) -> Self {
        Self { id, ..self }
    }

    fn slot(self) -> Slot {
        self.tree.slots[self.id as usize]
    }

    fn first_byte(self) -> u8 {
        if self.id == 0 { b'[' } else { self.tree.text.as_bytes()[self.slot().start as usize] }
    }

    pub fn is_object(self) -> bool {
        self.first_byte() == b'{'
    }

    pub fn is_array(self) -> bool {
        self.first_byte() == b'['
    }

    pub fn is_container(self) -> bool {
        matches!(self.first_byte(), b'{' | b'[')
    }

    /// The id after its last descendant.
    pub fn after(self) -> u32 {
        if self.is_container() { self.slot().end } else { self.id + 1 }
    }

    /// Whether it is a number, a boolean, `null` or an empty container.
    pub fn has_no_text(self) -> bool {
        self.after() == self.id + 1 && !matches!(self.first_byte(), b'"' | b'\'')
    }

    /// As it is written. A container has no source of its own.
    pub fn source(self) -> &'a str {
        let Slot { start, end } = self.slot();
        if self.is_container() { "" } else { &self.tree.text[start as usize..end as usize] }
    }

    /// A string's text. One too long to be a color or a name is cut, since it may be looked at many times.
    pub fn text(self) -> Option<Cow<'a, str>> {
        const LONGEST: usize = 2 * crate::notation::MAX_BYTES;
        if !matches!(self.first_byte(), b'"' | b'\'') {
            return None;
        }
        let source = self.source();
        let inner = source.get(1..source.len() - 1)?;
        if inner.len() > LONGEST || !inner.as_bytes().contains(&b'\\') {
            return Some(inner[..inner.floor_char_boundary(LONGEST)].into());
        }
        match Scanner::new(source, &ScannerOptions::default()).scan() {
            Ok(Some(Token::String(text))) => Some(text),
            _ => None,
        }
    }

    pub fn number(self) -> Option<f64> {
        Some(self.source()).filter(|source| source.len() < 400)?.parse().ok().filter(|value: &f64| value.is_finite())
    }

    fn children(self, is_wanted: bool) -> impl Iterator<Item = Self> {
        let (mut next, end) = (self.id + 1, if is_wanted { self.after() } else { 0 });
        std::iter::from_fn(move || {
            let child = (next < end).then(|| self.at(next))?;
            next = child.after();
            Some(child)
        })
    }

    /// Empty unless it is an array.
    pub fn items(self) -> impl Iterator<Item = Self> {
        self.children(self.is_array())
    }

    fn keys(self) -> impl Iterator<Item = Self> {
        self.children(self.is_object()).step_by(2)
    }

    fn key_text(self) -> Cow<'a, str> {
        self.text().unwrap_or_else(|| self.source().into())
    }

    /// Empty unless it is an object.
    pub fn members(self) -> impl Iterator<Item = (Cow<'a, str>, Self)> {
        self.keys().map(|key| (key.key_text(), key.at(key.id + 1)))
    }

    /// A member, by its key in this letter case or else in another.
    pub fn get(self, wanted: &str) -> Option<Self> {
        let best = |keys: &mut dyn Iterator<Item = Self>| {
            let fitting = keys.filter(|key| key.key_text().eq_ignore_ascii_case(wanted));
            fitting.max_by_key(|key| key.key_text() == wanted).map(|key| key.at(key.id + 1))
        };
        if ((self.after() - self.id) as usize) < 2 * MOST_UNINDEXED || self.keys().nth(MOST_UNINDEXED).is_none() {
            return best(&mut self.keys());
        }
        let mut indexes = self.tree.indexes.borrow_mut();
        let index = indexes.entry(self.id).or_insert_with(|| {
            let mut index: Vec<_> = self.keys().map(|key| (hash(&key.key_text()), key.id)).collect();
            index.sort_unstable();
            index
        });
        let wanted_hash = hash(wanted);
        let candidates = index[index.partition_point(|&(hash, _)| hash < wanted_hash)..].iter().take(MOST_UNINDEXED);
        best(&mut candidates.take_while(|&&(hash, _)| hash == wanted_hash).map(|&(_, id)| self.at(id)))
    }

    pub fn text_of(self, key: &str) -> Option<Cow<'a, str>> {
        self.get(key)?.text()
    }

    pub fn number_of(self, key: &str) -> Option<f64> {
        self.get(key)?.number()
    }
}
