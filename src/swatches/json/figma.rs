//! Figma's variables, as its REST API and its plugins export them. Each mode becomes a group.

use super::tree::{Node, Tree};
use crate::color::{Color, Space};
use crate::swatches::collector::{Collector, LONGEST_CHAIN};
use crate::swatches::error::{Cause, Fault};
use crate::swatches::{Import, MAX_SWATCHES};
use std::borrow::Cow;
use std::collections::HashMap;

pub fn read(tree: &Tree<'_>) -> Result<Import, Fault> {
    let (mut variables, mut mode_names) = (HashMap::new(), HashMap::new());
    // The place of each mode, and for each value its mode's place, its mode, its variable and itself.
    let (mut places, mut values) = (HashMap::new(), Vec::new());
    for object in tree.objects() {
        if let Some(modes) = object.get("modes").filter(|_| mode_names.len() < MAX_SWATCHES) {
            mode_names.extend(modes.members().take(64).filter_map(|(id, name)| Some((id, name.text()?))));
            mode_names.extend(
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
        variables.extend(object.text_of("id").map(|id| (id, by_mode)));
        for (mode, value) in by_mode.members() {
            let next = places.len();
            values.push((*places.entry(mode.clone()).or_insert(next), mode, object, value));
            if values.len() > MAX_SWATCHES {
                return Err(Cause::TooMany.into());
            }
        }
    }
    values.sort_by_key(|&(place, ..)| place);

    let mut found = Collector::default();
    for (_, mode, variable, value) in &values {
        let name = variable.text_of("name").unwrap_or_default();
        let group = if places.len() > 1 { mode_names.get(mode).unwrap_or(mode) } else { "" };
        // One plugin also writes what an alias came to, which helps when its target is in another file.
        let resolved = || color(variable.get("resolvedValuesByMode")?.get(mode)?.get("resolvedValue")?);
        match follow(*value, mode, &variables).or_else(resolved) {
            Some(color) => found.push(group, &name, color)?,
            None => found.skip(&name, "its value is no color, or an alias of a variable that is not in this file"),
        }
    }
    found.finish()
}

/// `variables` has the values of each variable by its id.
fn follow<'a>(mut value: Node<'a>, mode: &str, variables: &HashMap<Cow<'a, str>, Node<'a>>) -> Option<Color> {
    for _ in 0..LONGEST_CHAIN {
        let Some(id) = value.text_of("id").filter(|id| id.len() < 256) else { return color(value) };
        // A variable of another collection has other modes, of which the first is the default.
        let by_mode = variables.get(&id)?;
        value = by_mode.get(mode).or_else(|| Some(by_mode.members().next()?.1))?;
    }
    None
}

fn color(value: Node<'_>) -> Option<Color> {
    if let Some(text) = value.text() {
        return text.parse().ok();
    }
    let share = |key| value.number_of(key).filter(|share| (0.0..=1.001).contains(share));
    Some(Color::from_vec3(Space::Srgb, [share("r")?, share("g")?, share("b")?]).with_alpha(share("a").unwrap_or(1.0)))
}
