//! The functions and constants of a WGSL source, and which of them use which.

use super::ExportError;
use super::tokens::{self, Token};

/// A declaration at the top level.
pub struct Item<'a> {
    pub name: &'a str,
    /// The whole lines of comment directly above it.
    pub comment: &'a str,
    pub tokens: Vec<Token<'a>>,
}

impl Item<'_> {
    pub fn is_constant(&self) -> bool {
        self.tokens[0].text == "const"
    }

    /// As it was written, without its comment.
    pub fn source(&self) -> String {
        self.tokens.iter().flat_map(|token| [token.before, token.text]).skip(1).collect()
    }

    fn mentions(&self) -> impl Iterator<Item = &str> {
        self.tokens.windows(2).filter(|pair| pair[0].text != ".").map(|pair| pair[1].text)
    }
}

pub fn split(source: &str) -> Vec<Item<'_>> {
    let mut depth = 0;
    let ends_item = |token: &Token<'_>| {
        depth += i32::from(token.text == "{") - i32::from(token.text == "}");
        depth == 0 && matches!(token.text, "}" | ";")
    };
    let tokens = tokens::split(source);
    let items = tokens.split_inclusive(ends_item).filter_map(|tokens| {
        // A comment that a blank line sets apart is about the file.
        let comment = tokens[0].before.rsplit("\n\n").next()?.trim_start();
        Some(Item { name: tokens.get(1)?.text, comment, tokens: tokens.to_vec() })
    });
    items.collect()
}

/// The items named in `wanted` and all that they use. They keep their order, but none comes before one that it uses.
pub fn needed_for<'a>(all: &'a [Item<'a>], wanted: &[&str]) -> Result<Vec<&'a Item<'a>>, ExportError> {
    let find = |name: &&str| {
        all.iter().position(|item| item.name == *name).ok_or_else(|| ExportError(format!("there is no `{name}`")))
    };
    let mut needed = with_what_they_use(all, &wanted.iter().map(find).collect::<Result<Vec<_>, _>>()?);
    needed.sort_unstable();
    Ok(with_what_they_use(all, &needed).into_iter().map(|index| &all[index]).collect())
}

/// Indices into `all`, each after those that it uses.
fn with_what_they_use(all: &[Item<'_>], roots: &[usize]) -> Vec<usize> {
    fn visit(all: &[Item<'_>], index: usize, is_seen: &mut [bool], order: &mut Vec<usize>) {
        if std::mem::replace(&mut is_seen[index], true) {
            return;
        }
        for used in all[index].mentions().filter_map(|name| all.iter().position(|item| item.name == name)) {
            visit(all, used, is_seen, order);
        }
        order.push(index);
    }
    let (mut is_seen, mut order) = (vec![false; all.len()], Vec::new());
    for &root in roots {
        visit(all, root, &mut is_seen, &mut order);
    }
    order
}
