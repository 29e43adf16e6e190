//! The rules that declare variables, and which of them a `var()` in another can see.

use super::selector;
use crate::swatches::MAX_SWATCHES;
use crate::swatches::collector::{Budget, clip};
use crate::swatches::error::Cause;
use crate::swatches::literal::{self, is_among, split_outside};
use crate::swatches::scope::{self, at_keyword, is_tailwind_level};
use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// At-rules that do not change where their contents apply.
const TRANSPARENT: &str = "@layer @property @if @else @each @for @while @include @at-root";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ScopeId(u32);

impl ScopeId {
    /// Outside all rules.
    pub const TOP: Self = Self(0);
}

/// The length of the selectors that fit, then the number of at-rules that hold. Closer is greater.
pub type Closeness = (usize, usize);

pub struct Scopes<'a> {
    /// The parent and the prelude of each. Rules with the same ones share a scope.
    all: Vec<(ScopeId, &'a str)>,
    /// The prelude of each, in the spelling that it is compared in.
    normalized: Vec<Cow<'a, str>>,
    ids: HashMap<(ScopeId, &'a str), ScopeId>,
    /// Each scope under the hash of each of its innermost selectors, sorted. Those that fit the root are under the empty one.
    by_selector: OnceCell<Vec<(u64, ScopeId)>>,
}

pub fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || c == '-' || c == '_'
}

fn hash(selector: &str) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(selector)
}

fn selectors(prelude: &str) -> impl Iterator<Item = &str> {
    split_outside(prelude, |c| c == ',').take(16)
}

/// Whether a selector fits the top of a page that has chosen no theme.
fn is_root(selector: &str) -> bool {
    let selector = selector.strip_prefix(":where(").and_then(|rest| rest.strip_suffix(')')).unwrap_or(selector);
    let (element, rest) = selector.split_at(selector.find(":not(").unwrap_or(selector.len()));
    is_among(element, ":root :host html body *")
        && (rest.is_empty() || (rest.ends_with(')') && !rest.contains(") ") && !rest.contains(")>")))
}

/// Whether a selector is likely to fit `<html>` or `<body>`, under some theme.
fn is_theme(selector: &str) -> bool {
    const WORDS: [&str; 7] = ["dark", "light", "night", "theme", "mode", "scheme", "contrast"];
    let lower = selector.to_ascii_lowercase();
    let names_root = ["html", "body", ":root", ":host"].iter().any(|root| lower.starts_with(root));
    let names_theme = lower.starts_with(['.', '[', '&', ':']) && WORDS.iter().any(|word| lower.contains(word));
    (names_root || names_theme) && split_outside(&selector::normalized(selector), |c| " >+".contains(c)).count() == 1
}

/// Whether what `outer` selects is, or holds, what `inner` selects: `.dark` for `.dark .card`.
fn encloses(outer: &str, inner: &str) -> bool {
    inner.split_once(outer).is_some_and(|(before, after)| {
        let starts_whole = !outer.starts_with(is_name_char) || before.is_empty() || before.ends_with([' ', '>']);
        starts_whole && !after.starts_with(is_name_char) && !before.ends_with(":not(")
    })
}

impl<'a> Scopes<'a> {
    pub fn new() -> Self {
        Self {
            all: vec![(ScopeId::TOP, "")],
            normalized: vec!["".into()],
            ids: HashMap::new(),
            by_selector: OnceCell::new(),
        }
    }

    pub fn enter(&mut self, parent: ScopeId, prelude: &'a str) -> Result<ScopeId, Cause> {
        if at_keyword(prelude).is_some_and(|keyword| is_among(keyword, TRANSPARENT)) {
            return Ok(parent);
        }
        if self.all.len() > 2 * MAX_SWATCHES {
            return Err(Cause::Limit("rules with variables", 2 * MAX_SWATCHES));
        }
        // A title may stand above the first rule.
        let has_title = |&(before, last): &(&str, &str)| !before.trim_end().ends_with(',') && is_root(last.trim());
        let key = (parent, clip(prelude.rsplit_once('\n').filter(has_title).map_or(prelude, |(_, last)| last.trim())));
        Ok(*self.ids.entry(key).or_insert_with(|| {
            self.all.push(key);
            self.normalized.push(selector::normalized(key.1));
            ScopeId(self.all.len() as u32 - 1)
        }))
    }

    /// The scope that a group's name stands for, if it is a scope's.
    pub fn enter_group(&mut self, group: &'a str) -> Option<ScopeId> {
        scope::levels(group)?.into_iter().try_fold(ScopeId::TOP, |parent, level| {
            let prelude = match level.strip_prefix(':').and_then(literal::call) {
                Some(("is", wrapped)) => wrapped,
                _ => level,
            };
            self.enter(parent, prelude).ok()
        })
    }

    /// The scope itself, then those around it, up to and with the top.
    pub fn outwards(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| (scope != ScopeId::TOP).then(|| self.all[scope.0 as usize].0))
    }

    /// Innermost first, and normalized.
    fn preludes(&self, scope: ScopeId) -> impl Iterator<Item = &str> {
        self.outwards(scope).filter(|&scope| scope != ScopeId::TOP).map(|scope| &*self.normalized[scope.0 as usize])
    }

    /// About how many steps it takes to look through a scope's preludes.
    fn cost(&self, scope: ScopeId) -> usize {
        self.preludes(scope).map(|prelude| 1 + prelude.len() / 64).sum::<usize>().max(1)
    }

    pub fn is_in_function(&self, scope: ScopeId) -> bool {
        self.preludes(scope).any(|prelude| prelude.starts_with("@function"))
    }

    fn with_selector(&self, wanted: &str) -> impl Iterator<Item = ScopeId> {
        let index = self.by_selector.get_or_init(|| {
            let mut index = Vec::new();
            for scope in (0..self.all.len() as u32).map(ScopeId) {
                let innermost = self.preludes(scope).find(|prelude| !prelude.starts_with('@')).unwrap_or(":root");
                index.extend(
                    selectors(innermost).map(|selector| (hash(if is_root(selector) { "" } else { selector }), scope)),
                );
            }
            index.sort_unstable();
            index
        });
        let wanted = hash(wanted);
        let rest = &index[index.partition_point(|&(selector, _)| selector < wanted)..];
        rest[..rest.partition_point(|&(selector, _)| selector == wanted)].iter().map(|&(_, scope)| scope)
    }

    /// The scopes whose properties apply in `user`, each with how close it is.
    ///
    /// A framework has thousands of rules, so only those whose selector is a part of the user's are compared with it.
    pub fn applying_in(&self, user: ScopeId, budget: &Budget) -> Vec<(Closeness, ScopeId)> {
        let mut parts = vec![""];
        for own in self.own_selectors(user).take(4) {
            let is_edge = |&at: &usize| {
                own[at..].starts_with([' ', '.', '[', ':', '#', '>', ')']) || own[..at].ends_with([' ', '(', '>'])
            };
            let inner = own.char_indices().skip(1).map(|(at, _)| at).filter(is_edge).take(8);
            let edges: Vec<_> = [0].into_iter().chain(inner).chain([own.len()]).collect();
            for (index, &start) in edges.iter().enumerate() {
                parts.extend(edges[index + 1..].iter().map(|&end| &own[start..end]));
            }
        }
        budget.spend(parts.len());
        let candidates = parts.into_iter().flat_map(|part| self.with_selector(part));
        let affordable = candidates.take_while(|&source| budget.spend(self.cost(source) * self.cost(user)));
        affordable.filter_map(|source| Some((self.closeness(source, user)?, source))).collect()
    }

    /// The first selector of each rule that a scope is in.
    fn own_selectors(&self, scope: ScopeId) -> impl Iterator<Item = &str> {
        self.preludes(scope).filter(|own| !own.starts_with('@')).filter_map(|own| selectors(own).next())
    }

    /// How closely a property that `source` declares applies in `user`, or `None` if it does not.
    pub fn closeness(&self, source: ScopeId, user: ScopeId) -> Option<Closeness> {
        let (mut fit, mut conditions) = (0, 0);
        for prelude in self.preludes(source) {
            match at_keyword(prelude) {
                Some("@theme") => {}
                Some(_) => conditions += self.preludes(user).any(|own| own == prelude).then_some(1)?,
                None => {
                    let own: Vec<_> = self.own_selectors(user).collect();
                    let fits = selectors(prelude).filter_map(|selector| {
                        if is_root(selector) {
                            Some(0)
                        } else {
                            own.iter().any(|own| encloses(selector, own)).then_some(selector.len())
                        }
                    });
                    fit += fits.max()?;
                }
            }
        }
        Some((fit, conditions))
    }

    /// The name of the scope's group.
    pub fn name(&self, scope: ScopeId) -> String {
        let level = |prelude: &str| {
            let prelude = prelude.split_whitespace().collect::<Vec<_>>().join(" ");
            // A bare element name would be taken for an ordinary group's.
            if prelude.starts_with('@') || scope::is_marked_selector(&prelude) {
                prelude
            } else {
                format!(":is({prelude})")
            }
        };
        let written =
            self.outwards(scope).filter(|&scope| scope != ScopeId::TOP).map(|scope| self.all[scope.0 as usize].1);
        let mut levels: Vec<_> = written.take(8).map(level).collect();
        levels.reverse();
        levels.join(scope::NESTING)
    }

    /// The selectors of the innermost rule, as they were written.
    fn written_selectors(&self, scope: ScopeId) -> impl Iterator<Item = &str> {
        let mut written = self.outwards(scope).map(|scope| self.all[scope.0 as usize].1);
        selectors(written.find(|prelude| !prelude.starts_with('@')).unwrap_or_default())
    }

    /// The scopes that style the whole page under a condition, such as a dark theme. They are in ascending order.
    pub fn themes(&self) -> impl Iterator<Item = ScopeId> {
        let all = (0..self.all.len() as u32).map(ScopeId);
        all.filter(|&scope| !self.is_base(scope) && self.written_selectors(scope).any(is_theme))
    }

    /// Whether the `var()`s of a base scope see what a theme sets. CSS fills in a `var()` on the element that declares
    /// it, so `body.dark` does not change what `<body>` inherits from `:root`.
    pub fn sees(&self, base: ScopeId, theme: ScopeId) -> bool {
        let is_on_body = |selector: &str| selector.to_ascii_lowercase().starts_with("body");
        !self.written_selectors(theme).filter(|selector| is_theme(selector)).all(is_on_body)
            || self.written_selectors(base).any(|selector| is_on_body(selector) || selector == "*")
    }

    /// Whether it applies to a page that has chosen no theme.
    pub fn is_base(&self, scope: ScopeId) -> bool {
        self.preludes(scope).all(|prelude| is_tailwind_level(prelude) || selectors(prelude).any(is_root))
    }

    /// Whether it is the plain default, which needs no name when it is the only scope.
    pub fn is_default(&self, scope: ScopeId) -> bool {
        self.preludes(scope).all(|prelude| is_tailwind_level(prelude) || selectors(prelude).all(is_root))
    }
}
