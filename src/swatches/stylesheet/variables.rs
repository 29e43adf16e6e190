//! Replaces `var(--a)`, `$a` and `@a` with their values, each by the rules of its language.

use super::parse::Declaration;
use super::scopes::{Closeness, ScopeId, Scopes, is_name_char};
use crate::notation;
use crate::swatches::collector::Budget;
use crate::swatches::literal;
use std::cell::{Cell, OnceCell, RefCell};
use std::cmp::Ordering;
use std::collections::HashMap;

/// How many bytes of finished values are remembered.
const MOST_REMEMBERED: usize = 24 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unresolved {
    /// The file does not define a variable.
    Missing,
    /// A circle, or a chain or a value past the limits.
    Endless,
    /// An `@if` decides which value a variable has.
    Conditional,
}

type Applying = Vec<(Closeness, ScopeId)>;

/// The value before a flag such as `!important`, if it ends with that one.
fn before_flag<'a>(value: &'a str, flag: &str) -> Option<&'a str> {
    let (rest, end) = value.split_at_checked(value.len().checked_sub(flag.len())?)?;
    end.eq_ignore_ascii_case(flag).then_some(rest)?.trim_end().strip_suffix('!').map(str::trim_end)
}

/// To Sass, `$a-b` and `$a_b` are one variable.
fn compare_names(a: &str, b: &str) -> Ordering {
    let fold = |byte: u8| if byte == b'_' { b'-' } else { byte };
    if a.starts_with('$') && b.starts_with('$') { a.bytes().map(fold).cmp(b.bytes().map(fold)) } else { a.cmp(b) }
}

pub struct Variables<'a> {
    text: &'a str,
    /// Whether any declaration is `!important`. Few files have one, and the rest are spared the search.
    has_important: bool,
    pub declarations: Vec<Declaration>,
    pub scopes: Scopes<'a>,
    pub budget: Budget,
    /// Whether a property was taken from a rule that may not apply where it was used.
    pub used_other_scope: Cell<bool>,
    /// The indices of the declarations, sorted by name, scope, importance and place.
    sorted: OnceCell<Vec<u32>>,
    /// Finished values, by declaration and by the scope that they were worked out for.
    known: RefCell<HashMap<(usize, ScopeId), String>>,
    known_bytes: Cell<usize>,
    /// The latest scope that used a property of another, and the scopes that apply in it.
    applying: RefCell<Option<(ScopeId, Applying)>>,
}

impl<'a> Variables<'a> {
    pub fn new(text: &'a str, declarations: Vec<Declaration>, scopes: Scopes<'a>) -> Self {
        Self {
            text,
            has_important: declarations.iter().any(|one| before_flag(one.value.in_text(text), "important").is_some()),
            declarations,
            scopes,
            budget: Budget::for_text(text),
            used_other_scope: Cell::default(),
            sorted: OnceCell::new(),
            known: RefCell::default(),
            known_bytes: Cell::default(),
            applying: RefCell::default(),
        }
    }

    pub fn name(&self, index: usize) -> &'a str {
        self.declarations[index].name.in_text(self.text)
    }

    /// Without its flags.
    pub fn value(&self, index: usize) -> &'a str {
        let flags = ["important", "default", "global", "default"];
        let strip = |value: &'a str, flag: &&str| before_flag(value, flag).unwrap_or(value);
        flags.iter().fold(self.declarations[index].value.in_text(self.text), strip)
    }

    fn scope(&self, index: u32) -> ScopeId {
        self.declarations[index as usize].scope
    }

    /// The declarations of a name, by scope and then in the file's order, but with `!important` ones last.
    fn named(&self, name: &str) -> &[u32] {
        let sorted = self.sorted.get_or_init(|| {
            let mut sorted: Vec<_> = (0..self.declarations.len() as u32).collect();
            let rank = |index: u32| (self.scope(index), self.is_important(index as usize), index);
            sorted.sort_unstable_by(|&a, &b| {
                compare_names(self.name(a as usize), self.name(b as usize)).then_with(|| rank(a).cmp(&rank(b)))
            });
            sorted
        });
        let rest = &sorted[sorted.partition_point(|&index| compare_names(self.name(index as usize), name).is_lt())..];
        &rest[..rest.partition_point(|&index| compare_names(self.name(index as usize), name).is_eq())]
    }

    fn within<'s>(&self, named: &'s [u32], scope: ScopeId) -> &'s [u32] {
        let rest = &named[named.partition_point(|&index| self.scope(index) < scope)..];
        &rest[..rest.partition_point(|&index| self.scope(index) == scope)]
    }

    /// The last declaration in the closest rule that applies. Where selectors fit alike, an `!important` one wins.
    fn property(&self, name: &str, user: ScopeId) -> Option<usize> {
        let named = self.named(name);
        let closest = || {
            let mut applying = self.applying.borrow_mut();
            if applying.as_ref().is_some_and(|(known, _)| *known != user) {
                *applying = None;
            }
            let (_, scopes) = applying.get_or_insert_with(|| (user, self.scopes.applying_in(user, &self.budget)));
            let affordable = scopes.iter().take_while(|_| self.budget.spend(1));
            let ranked = affordable.filter_map(|&((fit, conditions), scope)| {
                let index = *self.within(named, scope).last()?;
                Some(((fit, self.is_important(index as usize), conditions), index))
            });
            ranked.max().map(|(_, index)| index)
        };
        let found = match self.within(named, user).last().copied() {
            Some(own) if self.has_important && named.len() > 1 && !self.is_important(own as usize) => {
                closest().filter(|&index| self.is_important(index as usize)).or(Some(own))
            }
            own => own.or_else(closest),
        };
        found.map(|index| index as usize)
    }

    /// Sass takes the latest declaration before the use, and Less the last one of all.
    fn preprocessor_variable(&self, name: &str, user: usize) -> Option<usize> {
        let named = self.named(name);
        let found = self.scopes.outwards(self.declarations[user].scope).find_map(|scope| {
            let all = self.within(named, scope);
            let visible =
                if name.starts_with('$') { &all[..all.partition_point(|&index| (index as usize) < user)] } else { all };
            // A `!default` yields to what came before it.
            visible.iter().rev().take(64).find(|&&index| !self.is_default(index as usize)).or(visible.first())
        });
        found.map(|&index| index as usize)
    }

    fn is_default(&self, index: usize) -> bool {
        self.declarations[index].value.in_text(self.text).ends_with("!default")
    }

    fn is_important(&self, index: usize) -> bool {
        self.has_important
            && self.name(index).starts_with("--")
            && before_flag(self.declarations[index].value.in_text(self.text), "important").is_some()
    }

    /// The declaration `target`, unless it is one of several and in a branch that `user` is not in.
    fn settled(&self, target: usize, user: usize) -> Result<usize, Unresolved> {
        let Declaration { scope, branch, .. } = self.declarations[target];
        let is_open = branch.is_some()
            && branch != self.declarations[user].branch
            && self.within(self.named(self.name(target)), scope).len() > 1;
        if is_open { Err(Unresolved::Conditional) } else { Ok(target) }
    }

    /// Whether it is a `!default` for a variable that already has a value, or loses to an `!important` in its rule.
    pub fn is_overridden(&self, index: usize) -> bool {
        if self.has_important && !self.is_important(index) {
            let rivals = self.within(self.named(self.name(index)), self.declarations[index].scope);
            if rivals.last().is_some_and(|&last| self.is_important(last as usize)) {
                return true;
            }
        }
        self.is_default(index)
            && self.preprocessor_variable(self.name(index), index).is_some_and(|earlier| self.value(earlier) != "null")
    }

    /// `text`, which stands in the declaration `index`, with every variable replaced.
    pub fn substitute(&self, text: &str, index: usize) -> Result<String, Unresolved> {
        self.expand(text, index, self.declarations[index].scope, 0)
    }

    /// The value that the property `index` has under a theme, if the theme inherits it and yet makes it another.
    pub fn changed_by(&self, theme: ScopeId, index: usize) -> Option<String> {
        (self.budget.spend(1) && self.property(self.name(index), theme) == Some(index)).then_some(())?;
        let themed = self.finished(index, theme, 0).ok()?;
        (self.finished(index, self.declarations[index].scope, 0).as_ref() != Ok(&themed)).then_some(themed)
    }

    /// The declarations that the `var()`s of the declaration `index` name.
    pub fn referenced(&self, index: usize) -> impl Iterator<Item = usize> {
        let value = self.value(index);
        let names = value.match_indices("--").filter_map(|(at, _)| value[at..].split(|c| !is_name_char(c)).next());
        names.filter_map(move |name| self.property(name, self.declarations[index].scope))
    }

    /// Properties are looked up from `user` all along a chain, so that a theme's overrides hold throughout.
    fn expand(&self, mut rest: &str, index: usize, user: ScopeId, depth: usize) -> Result<String, Unresolved> {
        if !self.budget.allows_depth(depth)
            || rest.len() > notation::MAX_BYTES
            || !self.budget.spend(1 + rest.len() / 32)
        {
            return Err(Unresolved::Endless);
        }
        let mut out = String::new();
        while let Some(c) = rest.chars().next() {
            let length = if rest.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("var(")) {
                let close = literal::closing(rest).ok_or(Unresolved::Missing)?;
                out += &self.expand_var(&rest[4..close], index, user, depth)?;
                close + 1
            } else if let Some(after) = rest.strip_prefix("#{") {
                let (inner, _) = after.split_once('}').ok_or(Unresolved::Missing)?;
                out += self.expand(inner, index, user, depth + 1)?.trim_matches(['"', '\'']);
                inner.len() + 3
            } else if matches!(c, '$' | '@') {
                let length = rest[1..].find(|c| !is_name_char(c)).map_or(rest.len(), |end| end + 1);
                if rest[length..].starts_with(':') {
                    // The name of an argument, as in `$alpha: 0.5`.
                    out += &rest[1..length];
                } else {
                    // `theme.$ink` is another module's.
                    let target = self.preprocessor_variable(&rest[..length], index).filter(|_| !out.ends_with('.'));
                    out += &self.finished(self.settled(target.ok_or(Unresolved::Missing)?, index)?, user, depth)?;
                }
                length
            } else {
                out.push(c);
                c.len_utf8()
            };
            if out.len() > notation::MAX_BYTES {
                return Err(Unresolved::Endless);
            }
            rest = &rest[length..];
        }
        Ok(out)
    }

    fn expand_var(&self, arguments: &str, index: usize, user: ScopeId, depth: usize) -> Result<String, Unresolved> {
        let (name, fallback) =
            arguments.split_once(',').map_or((arguments, None), |(name, rest)| (name, Some(rest.trim())));
        let name = name.trim();
        let target = self.property(name, user).filter(|&target| self.value(target) != "initial");
        match (target.map(|target| self.finished(self.settled(target, index)?, user, depth)), fallback) {
            (None | Some(Err(Unresolved::Missing)), Some(fallback)) => self.expand(fallback, index, user, depth + 1),
            (Some(result), _) => result,
            (None, None) => {
                let first = self.named(name).first().ok_or(Unresolved::Missing)?;
                self.used_other_scope.set(true);
                self.finished(*first as usize, user, depth)
            }
        }
    }

    fn finished(&self, index: usize, user: ScopeId, depth: usize) -> Result<String, Unresolved> {
        let known = self.known.borrow().get(&(index, user)).cloned();
        if let Some(value) = known {
            return if self.budget.spend(1 + value.len() / 32) { Ok(value) } else { Err(Unresolved::Endless) };
        }
        let value = self.expand(self.value(index), index, user, depth + 1)?;
        // An entry of the map costs about this much beside its text.
        self.known_bytes.set(self.known_bytes.get() + value.len() + 96);
        if self.known_bytes.get() < MOST_REMEMBERED {
            self.known.borrow_mut().insert((index, user), value.clone());
        }
        Ok(value)
    }
}
