//! Figma's variables, as its REST API and its plugins export them. Each mode becomes a group.

use super::stated::StatedSpaces;
use super::tree::{Node, Tree};
use crate::color::{Color, Space};
use crate::swatches::channels;
use crate::swatches::collector::{Collector, LONGEST_CHAIN};
use crate::swatches::error::{Cause, Fault};
use crate::swatches::{Import, MAX_SWATCHES};
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

#[derive(Default)]
struct Variables<'a> {
    /// The values of each variable, by its id.
    values: HashMap<Cow<'a, str>, Node<'a>>,
    mode_names: HashMap<Cow<'a, str>, Cow<'a, str>>,
    default_modes: HashSet<Cow<'a, str>>,
}

pub fn read(tree: &Tree<'_>) -> Result<Import, Fault> {
    let mut variables = Variables::default();
    // The place of each mode, and for each value its mode's place, its mode, its variable and itself.
    let (mut places, mut values) = (HashMap::new(), Vec::new());
    for object in tree.objects() {
        if let Some(modes) = object.get("modes").filter(|_| variables.mode_names.len() < MAX_SWATCHES) {
            variables.default_modes.extend(object.text_of("defaultModeId"));
            variables.mode_names.extend(modes.members().take(64).filter_map(|(id, name)| Some((id, name.text()?))));
            variables.mode_names.extend(
                modes.items().take(64).filter_map(|mode| Some((mode.text_of("modeId")?, mode.text_of("name")?))),
            );
        }
        let Some(by_mode) = object.get("valuesByMode") else { continue };
        if object
            .text_of("resolvedType")
            .or(object.text_of("type"))
            .is_some_and(|kind| !kind.eq_ignore_ascii_case("color"))
        {
            continue;
        }
        variables.values.extend(object.text_of("id").map(|id| (id, by_mode)));
        for (mode, value) in by_mode.members() {
            let next = places.len();
            values.push((*places.entry(mode.clone()).or_insert(next), mode, object, value));
            if values.len() > MAX_SWATCHES {
                return Err(Cause::TooMany.into());
            }
        }
    }
    values.sort_by_key(|&(place, ..)| place);

    let spaces = StatedSpaces::survey(tree.root(), None);
    let mut found = Collector::default();
    for (_, mode, variable, value) in &values {
        let name = variable.text_of("name").unwrap_or_default();
        let group = if places.len() > 1 { variables.mode_names.get(mode).unwrap_or(mode) } else { "" };
        // One plugin also writes what an alias came to, which helps when its target is in another file.
        let resolved = || color(variable.get("resolvedValuesByMode")?.get(mode)?.get("resolvedValue")?);
        match variables.follow(*value, mode).or_else(|| Some((resolved()?, false))) {
            Some((color, is_guess)) => {
                if is_guess {
                    found.guess(
                        &name,
                        "an alias into a collection with no mode of the same name was read in the default mode",
                    );
                }
                let stated = spaces.of(*value, &mut found);
                found.push(group, &name, channels::in_stated_space(color, "", stated))?;
            }
            None => {
                found.skip(&name, "its value is not a color, or is an alias of a variable that is not in this file")
            }
        }
    }
    found.finish()
}

impl<'a> Variables<'a> {
    /// The color at the end of any aliases, and whether a default mode had to stand in for `mode` on the way.
    fn follow(&self, mut value: Node<'a>, mode: &str) -> Option<(Color, bool)> {
        let mut is_guess = false;
        let name = self.mode_names.get(mode);
        for _ in 0..LONGEST_CHAIN {
            let Some(id) = value.text_of("id").filter(|id| id.len() < 256) else {
                return Some((color(value)?, is_guess));
            };
            let by_mode = *self.values.get(&id)?;
            // A variable of another collection has other modes, which may have the same names.
            let modes = || by_mode.members().take(64);
            let has_same_name = |id: &str| {
                self.mode_names.get(id).zip(name).is_some_and(|(a, b)| a.trim().eq_ignore_ascii_case(b.trim()))
            };
            value = match by_mode.get(mode).or_else(|| Some(modes().find(|(id, _)| has_same_name(id))?.1)) {
                Some(value) => value,
                None => {
                    is_guess |= modes().nth(1).is_some();
                    modes().find(|(id, _)| self.default_modes.contains(id)).or_else(|| modes().next())?.1
                }
            };
        }
        None
    }
}

fn color(value: Node<'_>) -> Option<Color> {
    if let Some(text) = value.text() {
        return text.parse().ok();
    }
    let share = |key| value.number_of(key).filter(|share| (0.0..=1.001).contains(share));
    Some(Color::from_vec3(Space::Srgb, [share("r")?, share("g")?, share("b")?]).with_alpha(share("a").unwrap_or(1.0)))
}
