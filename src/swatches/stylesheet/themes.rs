//! The colors that a theme changes without declaring them: with `:root { --card: var(--bg) }`, a dark theme that sets
//! `--bg` changes `--card` too.

use super::{Item, Reader, may_be_color};
use crate::swatches::error::Cause;
use crate::swatches::{Group, Palette};
use std::collections::HashSet;

impl Reader<'_> {
    /// Takes a reader that has read nothing. A name that a theme's group has in `declared` is not given again.
    pub(super) fn implied(mut self, declared: &Palette) -> Result<Vec<Group>, Cause> {
        let variables = self.variables;
        let themes: Vec<_> = variables.scopes.themes().collect();
        if themes.is_empty() {
            return Ok(Vec::new());
        }
        let may_follow = |&index: &usize| {
            let value = variables.value(index);
            variables.name(index).starts_with("--")
                && value.to_ascii_lowercase().contains("var(")
                && may_be_color(value)
                && variables.scopes.is_default(variables.declarations[index].scope)
        };
        let followers: Vec<_> = (0..variables.declarations.len()).filter(may_follow).collect();
        for scope in themes {
            for &index in &followers {
                if let Some(value) = variables.changed_by(scope, index) {
                    self.read_plain(Item { scope, ..self.item(index) }, value.trim())?;
                }
                variables.budget.check()?;
            }
        }
        self.add_dark_halves()?;

        let taken = declared.groups.iter().flat_map(|group| group.swatches.iter().map(|one| (&group.name, &one.name)));
        let taken: HashSet<_> = taken.collect();
        let mut groups = self.found.into_import().palette.groups;
        for Group { name, swatches } in &mut groups {
            swatches.retain(|swatch| !taken.contains(&(&*name, &swatch.name)));
        }
        groups.retain(|group| !group.swatches.is_empty());
        Ok(groups)
    }
}
