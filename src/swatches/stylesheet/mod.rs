//! The variables of CSS, SCSS and Less. Each scope becomes a group, and so does each Sass map.

mod cascade;
mod functions;
mod parse;
mod scopes;
mod selector;
mod themes;
mod triples;
mod variables;

pub use cascade::{Bearing, Cascade};

use super::channels::Number;
use super::collector::{Collector, clip};
use super::error::{Cause, Fault};
use super::literal::{self, split_outside};
use super::{Group, Import, MAX_SWATCHES, scope};
use crate::color::{Color, Space};
use crate::notation;
use functions::Problem;
use scopes::{ScopeId, Scopes};
use triples::{Triples, Verdict};
use variables::{Unresolved, Variables};

const DARK_SCHEME: &str = "@media (prefers-color-scheme: dark)";

/// Whether some line or declaration of a text starts with `--name:`, `$name:` or `@name:`.
pub fn declares_variables(text: &str) -> bool {
    text.split(['\n', ';', '{']).any(|part| parse::variable(part).is_some())
}

struct Reader<'a> {
    variables: &'a Variables<'a>,
    triples: &'a Triples<'a>,
    is_tailwind: bool,
    found: Collector,
    /// The second colors of `light-dark()`, by group and name. They follow all the others.
    dark: Vec<(String, String, Color)>,
    /// The latest scope that had a color, and its name.
    scope_name: (ScopeId, String),
    has_only_default_scope: bool,
}

/// A variable, or an entry of a Sass map.
#[derive(Clone, Copy)]
struct Item<'a> {
    /// Of the declaration.
    index: usize,
    /// The rule that its color is for.
    scope: ScopeId,
    /// The path of the map that it is in.
    map: Option<&'a str>,
    name: &'a str,
}

pub fn read(text: &str) -> Result<Import, Fault> {
    let text = parse::without_comments(text);
    let mut scopes = Scopes::new();
    let declarations = parse::declarations(&text, &mut scopes)?;
    let variables = Variables::new(&text, declarations, scopes);
    let indices = 0..variables.declarations.len();
    let triples = Triples::survey(&text, indices.clone().map(|index| (variables.name(index), variables.value(index))));
    let is_tailwind = text.contains("@theme");
    let new_reader = || Reader {
        variables: &variables,
        triples: &triples,
        is_tailwind,
        found: Collector::default(),
        dark: Vec::new(),
        scope_name: (ScopeId::TOP, String::new()),
        has_only_default_scope: true,
    };
    let mut reader = new_reader();
    for index in indices {
        reader.read(reader.item(index), variables.value(index), 0)?;
        variables.budget.check()?;
    }

    reader.add_dark_halves()?;
    let Reader { mut found, dark, has_only_default_scope, .. } = reader;
    if variables.used_other_scope.get() {
        found.note("properties that only another rule defines were taken from the first such rule");
    }
    if !dark.is_empty() && sets_one_scheme(&text) {
        found.note(
            "the dark colors of light-dark() are under prefers-color-scheme, not in the rules that set color-scheme",
        );
    }
    let mut import = found.finish()?;
    if has_only_default_scope && dark.is_empty() {
        loosen_scopes(&mut import.palette.groups);
    }
    if new_reader().follow_themes(&mut import).is_err() {
        import.notes.push("there are too many themes to work out what each changes through var()".to_owned());
    }
    Ok(import)
}

/// Whether some rule chooses the light or the dark scheme itself, in place of the system.
fn sets_one_scheme(text: &str) -> bool {
    text.split([';', '{', '}']).filter_map(|part| part.split_once(':')).any(|(property, value)| {
        let has = |scheme: &str| value.split_whitespace().any(|word| word.eq_ignore_ascii_case(scheme));
        property.trim().eq_ignore_ascii_case("color-scheme") && has("light") != has("dark")
    })
}

fn loosen_scopes(groups: &mut Vec<Group>) {
    groups.iter_mut().filter(|group| scope::is_scope(&group.name)).for_each(|group| group.name.clear());
    groups.dedup_by(|next, kept| {
        let is_same = next.name == kept.name;
        if is_same {
            kept.swatches.append(&mut next.swatches);
        }
        is_same
    });
}

/// Whether a value has the form of one color or of its channels. A shadow, a font or a length does not.
fn may_be_color(value: &str) -> bool {
    let is_channel =
        |term: &&str| term.starts_with(['$', '@']) || term.contains(['(', '{']) || Number::parse(term).is_some();
    let terms: Vec<_> = split_outside(value, |c| c.is_whitespace() || c == ',' || c == '/').take(5).collect();
    match terms[..] {
        _ if value.len() > notation::MAX_BYTES => false,
        [only] => !only.starts_with(|c: char| c.is_ascii_digit()) && !only.starts_with("url("),
        // Tailwind puts an empty variable after a color.
        [_, last] if last.starts_with("var(") => true,
        [_, _, _] | [_, _, _, _] => terms.iter().all(is_channel),
        _ => value.starts_with("#{") || literal::call(value).is_some(),
    }
}

impl<'a> Reader<'a> {
    fn item(&self, index: usize) -> Item<'a> {
        let written = self.variables.name(index);
        let name = written.strip_prefix("--").or(written.strip_prefix(['$', '@'])).unwrap_or(written);
        let name = name.strip_prefix("color-").filter(|_| self.is_tailwind).unwrap_or(name);
        Item { index, scope: self.variables.declarations[index].scope, map: None, name }
    }

    fn add_dark_halves(&mut self) -> Result<(), Cause> {
        self.dark.iter().try_for_each(|(group, name, color)| self.found.push(group, name, *color))
    }

    fn read(&mut self, item: Item<'_>, written: &str, depth: usize) -> Result<(), Cause> {
        if let Some(entries) = written.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(|_| depth < 8) {
            if !entries.contains([':', ',']) && literal::closing(written) == Some(written.len() - 1) {
                return self.read(item, entries.trim(), depth + 1);
            }
            let path = item.map.map_or_else(|| item.name.to_owned(), |map| format!("{map}.{}", item.name));
            for (key, value) in split_outside(entries, |c| c == ',').filter_map(|entry| entry.split_once(':')) {
                let name = key.trim().trim_matches(['"', '\'']);
                self.read(Item { map: Some(clip(&path)), name, ..item }, value.trim(), depth + 1)?;
            }
            return Ok(());
        }
        let variables = self.variables;
        if variables.scopes.is_in_function(item.scope) || variables.is_overridden(item.index) {
            return Ok(());
        }
        let is_computed = !variables.name(item.index).starts_with("--") && written.len() <= notation::MAX_BYTES;
        let is_color = |term: &str| {
            let term = Some(term).filter(|_| is_computed).and_then(|term| variables.substitute(term, item.index).ok());
            term.is_some_and(|term| functions::evaluate(term.trim()).is_ok())
        };
        if is_computed && functions::operands(written).is_some_and(|operands| operands.take(16).any(is_color)) {
            self.found.skip(item.name, "arithmetic on colors is not worked out; compile the stylesheet to CSS first");
            return Ok(());
        }
        if !may_be_color(written) {
            return Ok(());
        }
        if !written.contains(['$', '@', '{']) && !written.to_ascii_lowercase().contains("var(") {
            return self.read_plain(item, written);
        }
        // `calc(var(--gap) * 2)` would not have been a color either.
        let is_color_like = || match literal::call(written) {
            Some((name, arguments)) => {
                name == "var"
                    || notation::is_color_function(name)
                    || literal::is_color_key(item.name)
                    || (!name.ends_with("gradient") && split_outside(arguments, |c| c == ',').take(8).any(is_color))
            }
            None => !written.contains(' '),
        };
        match variables.substitute(written, item.index) {
            Ok(value) => self.read_plain(item, value.trim())?,
            Err(_) if !is_color_like() => {}
            Err(Unresolved::Missing) => self.found.skip_external(item.name),
            Err(Unresolved::Conditional) => {
                self.found.skip(item.name, "an @if decides its value; compile the stylesheet to CSS first")
            }
            Err(Unresolved::Endless) => self.found.skip(item.name, "its references form a circle, or too long a chain"),
        }
        Ok(())
    }

    fn read_plain(&mut self, item: Item<'_>, value: &str) -> Result<(), Cause> {
        let result = if let Some(numbers) = triples::numbers(value) {
            let written_name = if item.map.is_some() { item.name } else { self.variables.name(item.index) };
            match self.triples.judge(written_name, &numbers) {
                Verdict::In(space) => self.wrapped(space, value),
                Verdict::Unknown => {
                    self.found.skip(item.name, "nothing tells which color function its numbers are for");
                    return Ok(());
                }
                Verdict::NoColor => return Ok(()),
            }
        } else if let Some(("light-dark", both)) = literal::call(value)
            && let [light, dark] = split_outside(both, |c| c == ',').collect::<Vec<_>>()[..]
            && let Ok(dark) = functions::evaluate(dark)
        {
            if self.dark.len() == MAX_SWATCHES {
                return Err(Cause::TooMany);
            }
            let own = Some(self.group(item)).filter(|own| !own.is_empty()).unwrap_or_else(|| ":root".to_owned());
            self.dark.push((format!("{DARK_SCHEME}{}{}", scope::NESTING, clip(&own)), item.name.to_owned(), dark));
            functions::evaluate(light)
        } else {
            functions::evaluate(value)
        };
        match result {
            Ok(color) => {
                // Any `#{$prefix}` in the name is filled in.
                let filled =
                    item.name.contains("#{").then(|| self.variables.substitute(item.name, item.index).ok()).flatten();
                let group = self.group(item);
                self.found.push(&group, filled.as_deref().unwrap_or(item.name), color)?;
            }
            Err(Problem::NoColor) => {}
            Err(Problem::Text(error)) if error.needs_page() => self.found.skip_external(item.name),
            Err(problem) => self.found.skip(item.name, problem),
        }
        Ok(())
    }

    fn wrapped(&mut self, space: Space, channels: &str) -> Result<Color, Problem> {
        let function = if space == Space::Srgb { "rgb" } else { space.id() };
        self.found.note(format!("bare channels were read as {function}()"));
        let reading = notation::read(&format!("{function}({channels})"))?;
        self.found.note_reading(reading);
        Ok(reading.color)
    }

    fn group(&mut self, item: Item<'_>) -> String {
        if let Some(map) = item.map {
            return map.to_owned();
        }
        let (scopes, scope) = (&self.variables.scopes, item.scope);
        if self.scope_name.0 != scope {
            self.has_only_default_scope &= scopes.is_default(scope);
            self.scope_name = (scope, scopes.name(scope));
        }
        self.scope_name.1.clone()
    }
}
