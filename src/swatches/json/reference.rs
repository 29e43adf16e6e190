//! Finds what `{group.token}` aliases and `$ref` pointers name.

use super::tree::Node;
use crate::swatches::collector::Budget;
use std::cell::Cell;

/// A file with more top-level groups than this is not one of token sets.
const MOST_SETS: usize = 256;

pub struct References<'a> {
    root: Node<'a>,
    /// The top-level groups, which Tokens Studio leaves out of its aliases.
    sets: Vec<Node<'a>>,
    pub budget: Budget,
    /// Whether an alias was found in several sets, none of them its own.
    pub was_ambiguous: Cell<bool>,
}

/// The path of text that is one alias and nothing else. Tokens Studio once wrote them as `$group.token`.
pub fn alias(text: &str) -> Option<&str> {
    let braced = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let dollar = text.strip_prefix('$').filter(|path| path.starts_with(char::is_alphabetic) && !path.contains(' '));
    braced.or(dollar).filter(|path| !path.contains(['{', '}', ':', ','])).map(str::trim)
}

impl<'a> References<'a> {
    pub fn new(root: Node<'a>, text: &str) -> Self {
        let holder = root.get("values").filter(|values| values.is_object()).unwrap_or(root);
        let groups = holder.members().filter(|(key, _)| !key.starts_with('$')).map(|(_, node)| node);
        let is_set = |node: &Node<'_>| node.is_object() && node.get("$value").or(node.get("value")).is_none();
        let sets = groups.chain(root.items()).take(MOST_SETS).filter(is_set).collect();
        Self { root, sets, budget: Budget::for_text(text), was_ambiguous: Cell::new(false) }
    }

    /// The last set that starts before a node, which is the one that holds it if any does.
    pub fn set_of(&self, node: Node<'a>) -> Option<Node<'a>> {
        self.sets[..self.sets.partition_point(|set| set.id <= node.id)].last().copied()
    }

    /// Looks from the top of the file, then in `own_set`, so that each theme sees its own tokens, then in the others.
    pub fn follow_alias(&self, path: &str, own_set: Option<Node<'a>>) -> Option<Node<'a>> {
        let from_top = self.descend(self.root, path);
        // A set may have the name of a token.
        let is_set = |node: &Node<'_>| self.set_of(*node).is_some_and(|set| set.id == node.id);
        let near = from_top.filter(|node| !is_set(node)).or_else(|| self.descend(own_set?, path));
        let far = || {
            let mut targets = self.sets.iter().filter_map(|&set| self.descend(set, path));
            let first = targets.next()?;
            if !self.was_ambiguous.get() {
                self.was_ambiguous.set(targets.next().is_some());
            }
            Some(first)
        };
        near.or_else(far).or(from_top)
    }

    fn descend(&self, mut node: Node<'a>, mut path: &str) -> Option<Node<'a>> {
        while self.budget.spend(1 + path.len() / 64) {
            let Some((key, rest)) = path.split_once('.') else { return self.child(node, path) };
            match self.child(node, key) {
                Some(child) if child.is_container() => (node, path) = (child, rest),
                // A key may have dots of its own.
                _ => return node.get(path),
            }
        }
        None
    }

    fn child(&self, node: Node<'a>, key: &str) -> Option<Node<'a>> {
        if !node.is_array() {
            return node.get(key);
        }
        let index = usize::from(key.parse::<u16>().ok()?);
        self.budget.spend(index / 8).then(|| node.items().nth(index))?
    }

    /// Follows a JSON Pointer within the file.
    pub fn follow_pointer(&self, pointer: &str) -> Option<Node<'a>> {
        let mut keys = pointer.strip_prefix("#/")?.split('/').map(|key| key.replace("~1", "/").replace("~0", "~"));
        keys.try_fold(self.root, |node, key| self.child(node, &key).filter(|_| self.budget.spend(1 + key.len() / 64)))
    }
}
