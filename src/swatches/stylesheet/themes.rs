//! The colors that a theme changes without declaring them: with `:root { --card: var(--bg) }`, a dark theme that sets
//! `--bg` changes `--card` too.

use super::scopes::ScopeId;
use super::{Item, Reader, may_be_color};
use crate::swatches::collector::some_of;
use crate::swatches::error::Cause;
use crate::swatches::{Group, Import};
use std::collections::HashSet;

impl<'a> Reader<'a> {
    /// Gives `import` its implied colors, and names those that it cannot give. Takes a reader that has read nothing.
    pub(super) fn follow_themes(mut self, import: &mut Import) -> Result<(), Cause> {
        let (variables, scopes) = (self.variables, &self.variables.scopes);
        let themes: Vec<_> = scopes.themes().collect();
        if themes.is_empty() {
            return Ok(());
        }
        let scope_of = |index: usize| variables.declarations[index].scope;
        let is_in_theme = |index: usize| themes.binary_search(&scope_of(index)).is_ok();
        let properties = || (0..variables.declarations.len()).filter(|&index| variables.name(index).starts_with("--"));
        let names_in = |is_in: &dyn Fn(usize) -> bool| -> HashSet<_> {
            properties().filter(|&index| is_in(index)).map(|index| variables.name(index)).collect()
        };
        let (mut themed, of_base) = (names_in(&is_in_theme), names_in(&|index| scopes.is_base(scope_of(index))));
        // A theme overrides the base. A rule with variables of its own may only be named like one, as `.app-theme` is.
        let (in_base, in_components): (Vec<_>, Vec<_>) = properties()
            .filter(|&index| !(is_in_theme(index) && of_base.contains(variables.name(index))))
            .filter(|&index| variables.value(index).to_ascii_lowercase().contains("var("))
            .filter(|&index| may_be_color(variables.value(index)))
            .partition(|&index| scopes.is_base(scope_of(index)));

        themed.extend(self.read_implied(&themes, &in_base)?);
        let stuck = self.stuck_at_default(&in_components, &themed)?;

        let declared = import.palette.groups.iter();
        let declared = declared.flat_map(|group| group.swatches.iter().map(|one| (&*group.name, &*one.name)));
        let declared: HashSet<_> = declared.collect();
        let stuck = stuck.into_iter().filter(|&item| declared.contains(&(&*self.group(item), item.name)));
        if let Some(names) = some_of(stuck.map(|item| item.name)) {
            let what = "variables of other rules that follow a theme through var() have only their default color";
            import.notes.push(format!("{what}: {names}"));
        }

        import.implied = self.found.into_import().palette.groups;
        for Group { name, swatches } in &mut import.implied {
            swatches.retain(|swatch| !declared.contains(&(&**name, &*swatch.name)));
        }
        import.implied.retain(|group| !group.swatches.is_empty());
        Ok(())
    }

    /// Reads these declarations of the base under each theme that changes them, and returns the names of those.
    fn read_implied(&mut self, themes: &[ScopeId], in_base: &[usize]) -> Result<HashSet<&'a str>, Cause> {
        let (variables, mut changed) = (self.variables, HashSet::new());
        for &theme in themes {
            for &index in in_base {
                let item = self.item(index);
                if let Some(value) = variables.changed_by(theme, index)
                    && variables.scopes.sees(item.scope, theme)
                {
                    self.read_plain(Item { scope: theme, ..item }, value.trim())?;
                    changed.insert(variables.name(index));
                }
                variables.budget.check()?;
            }
        }
        self.add_dark_halves()?;
        Ok(changed)
    }

    /// Those of these declarations that took the base's value of a `themed` property, directly or from an earlier one.
    fn stuck_at_default(&self, in_components: &[usize], themed: &HashSet<&str>) -> Result<Vec<Item<'a>>, Cause> {
        let (variables, mut stuck) = (self.variables, Vec::new());
        for &index in in_components {
            let is_default_of_themed = |target: usize| {
                themed.contains(variables.name(target))
                    && variables.scopes.is_base(variables.declarations[target].scope)
                    && variables.changed_by(variables.declarations[index].scope, target).is_none()
            };
            if variables
                .referenced(index)
                .any(|target| is_default_of_themed(target) || stuck.binary_search(&target).is_ok())
            {
                stuck.push(index);
            }
            variables.budget.check()?;
        }
        Ok(stuck.into_iter().map(|index| self.item(index)).collect())
    }
}
