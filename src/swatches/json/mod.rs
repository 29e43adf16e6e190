//! JSON: design tokens, the exports of design tools, editor themes, and plain lists and records.
//!
//! `walk` finds the entries and names them, `entry` tells what kind each one is, and `value` works out its color.

mod alpha;
mod entry;
mod figma;
mod reference;
mod stated;
pub mod tree;
mod value;
mod walk;

use super::Import;
use super::error::Fault;
use super::literal::is_among;
use crate::color::Space;
use jsonc_parser::tokens::Token;
use stated::StatedSpaces;
use tree::Tree;

pub const ENDINGS: &str = "json jsonc json5 jsonl tokens sketchpalette color-palette";

/// `None` if the text is not JSON. Broken JSON is refused, if its ending or its start shows that JSON was meant.
pub fn read(text: &str, ending: &str) -> Option<Result<Import, Fault>> {
    let is_meant = match tree::first_tokens(text) {
        [Some(Token::OpenBrace), Some(Token::String(_))] | [Some(Token::OpenBracket), Some(Token::OpenBrace)] => true,
        [Some(Token::OpenBrace | Token::OpenBracket), _] => is_among(ending, ENDINGS),
        _ => return None,
    };
    // The `.color-palette` format is in linear sRGB unless it says otherwise.
    let default_space = (ending == "color-palette").then_some(Space::SrgbLinear);
    match Tree::parse(text) {
        Ok(tree) if text.contains("\"valuesByMode\"") => Some(figma::read(&tree)),
        Ok(tree) => Some(walk::read(tree.root(), text, StatedSpaces::survey(tree.root(), default_space))),
        Err(fault) => is_meant.then_some(Err(fault)),
    }
}
