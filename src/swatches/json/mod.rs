//! JSON: design tokens, the exports of design tools, editor themes, and plain lists and records.
//!
//! `walk` finds the entries and names them, `entry` tells what kind each one is, and `value` works out its color.

mod entry;
mod figma;
mod reference;
pub mod tree;
mod value;
mod walk;

use super::Import;
use super::error::Fault;
use jsonc_parser::tokens::Token;
use tree::Tree;

/// `None` if the text is not JSON. Broken JSON is refused, if its ending or its start shows that JSON was meant.
pub fn read(text: &str, has_json_ending: bool) -> Option<Result<Import, Fault>> {
    let is_meant = match tree::first_tokens(text) {
        [Some(Token::OpenBrace), Some(Token::String(_))] | [Some(Token::OpenBracket), Some(Token::OpenBrace)] => true,
        [Some(Token::OpenBrace | Token::OpenBracket), _] => has_json_ending,
        _ => return None,
    };
    match Tree::parse(text) {
        Ok(tree) if text.contains("\"valuesByMode\"") => Some(figma::read(&tree)),
        Ok(tree) => Some(walk::read(tree.root(), text)),
        Err(fault) => is_meant.then_some(Err(fault)),
    }
}
