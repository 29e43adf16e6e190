//! Our own WGSL functions as code to paste, in WGSL or translated, with their names, comments and constants.
//!
//! `items` finds the declarations that are wanted, `statement` and `expression` rewrite them token by token in the words
//! of `language`, and `wrap` breaks what has grown too long. They know only the part of WGSL that `shaders/space` uses,
//! and refuse the rest.

mod adjust;
mod expression;
mod header;
mod items;
mod language;
mod statement;
mod tokens;
mod wrap;

pub use language::Language;

use super::source;
use crate::color::Space;
use crate::picture::Adjustment;
use statement::Translator;

#[derive(Debug, thiserror::Error)]
#[error("the shader could not be translated: {_0}")]
pub struct ExportError(String);

/// The conversions of `spaces` both ways, and `adjust` if there is an adjustment, with only what they call.
pub fn functions(language: Language, spaces: &[Space], adjustment: Option<&Adjustment>) -> Result<String, ExportError> {
    let mut wanted: Vec<_> = spaces.iter().flat_map(|&space| conversions(space)).collect();
    wanted.extend(adjustment.map(|_| "adjust"));
    with_callees(language, &adjustment.map(adjust::wgsl).unwrap_or_default(), &wanted)
}

/// The names of a space's functions.
fn conversions(space: Space) -> [&'static str; 2] {
    let wgsl = &space.def().wgsl;
    [wgsl.from_rgb, wgsl.to_rgb]
}

/// The functions named in `wanted` and all that they use, from the WGSL in `own` and from the library.
pub(super) fn with_callees(language: Language, own: &str, wanted: &[&str]) -> Result<String, ExportError> {
    let source = source::library() + own;
    let all = items::split(&source);
    let items = items::needed_for(&all, wanted)?;
    let mut code = header::header(language, &items);
    let mut translator = Translator::new(language);
    let mut follows_short_constant = false;
    for item in items {
        let text = if language == Language::Wgsl { item.source() } else { translator.item(item)? };
        if language.predeclares(item.name) {
            continue;
        }
        let is_short_constant = item.is_constant() && !text.contains('\n');
        if !(follows_short_constant && is_short_constant && item.comment.is_empty()) {
            code.push('\n');
        }
        code.extend([item.comment, &text, "\n"]);
        follows_short_constant = is_short_constant;
    }
    // Some compilers refuse all but ASCII, even in a comment.
    Ok(wrap::wrapped(&code.replace('ö', "o")))
}

#[cfg(test)]
mod runner;
#[cfg(test)]
mod tests;
