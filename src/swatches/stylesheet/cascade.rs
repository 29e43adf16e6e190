//! Which groups of a palette hold in which, when they are named after a stylesheet's rules.

use super::scopes::{Closeness, ScopeId, Scopes};

/// How one rule's variables hold in another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bearing {
    /// It applies when no theme is chosen, as `:root` does.
    Base,
    /// It applies there and elsewhere, as `.dark` does for `.dark .card`.
    Wider,
    /// It applies to the same pages, as `.dark` does for `html.dark`.
    Same,
}

pub struct Cascade<'a> {
    scopes: Scopes<'a>,
    /// For each group. `None` if it is no rule.
    rules: Vec<Option<ScopeId>>,
}

impl<'a> Cascade<'a> {
    pub fn new(groups: impl Iterator<Item = &'a str>) -> Self {
        let mut scopes = Scopes::new();
        let rules = groups.map(|group| scopes.enter_group(group)).collect();
        Self { scopes, rules }
    }

    /// Whether the group is a rule that does not always apply, such as a theme's or a component's.
    pub fn is_conditional(&self, group: usize) -> bool {
        self.rules[group].is_some_and(|rule| !self.scopes.is_base(rule))
    }

    /// `None` unless the variables of `source` hold in `user`, which is another group and a conditional one.
    pub fn bearing(&self, source: usize, user: usize) -> Option<Bearing> {
        self.fit(source, user).map(|(_, bearing)| bearing)
    }

    /// The groups that bear on one. Of two that set a variable, the first wins.
    pub fn sources_of(&self, user: usize) -> Vec<(usize, Bearing)> {
        let fits = (0..self.rules.len()).filter_map(|source| Some((self.fit(source, user)?, source)));
        let mut fits: Vec<_> = fits.collect();
        fits.sort_unstable_by_key(|&((closeness, _), source)| std::cmp::Reverse((closeness, source)));
        fits.into_iter().map(|((_, bearing), source)| (source, bearing)).collect()
    }

    fn fit(&self, source: usize, user: usize) -> Option<(Closeness, Bearing)> {
        (source != user && self.is_conditional(user)).then_some(())?;
        let (source, user) = (self.rules[source]?, self.rules[user]?);
        let closeness = self.scopes.closeness(source, user)?;
        let bearing = match self.scopes.closeness(user, source) {
            _ if self.scopes.is_base(source) => Bearing::Base,
            Some(_) => Bearing::Same,
            None => Bearing::Wider,
        };
        Some((closeness, bearing))
    }
}

#[cfg(test)]
mod tests {
    use super::Bearing::{Base, Same, Wider};
    use super::*;

    #[test]
    fn a_rule_takes_from_the_closest_of_those_that_apply_with_it() {
        let groups = [
            ":root, .light",
            ".dark, .dark-theme",
            "html.dark",
            "@media (color-gamut: p3) › .dark",
            ":is(.dark, .dark-theme)",
            ".sepia",
            "brand",
            ":root › @media (prefers-color-scheme: dark)",
            "@media (prefers-color-scheme:dark) › :is(html)",
        ];
        let cascade = Cascade::new(groups.into_iter());
        assert_eq!(cascade.sources_of(2), [(4, Same), (1, Same), (0, Base)]);
        assert_eq!(cascade.sources_of(3), [(4, Wider), (2, Wider), (1, Wider), (0, Base)]);
        assert_eq!(cascade.sources_of(5), [(0, Base)]);
        assert_eq!(cascade.sources_of(7), [(8, Same), (0, Base)]);
        assert_eq!([cascade.sources_of(0), cascade.sources_of(6)], [[], []]);
    }
}
