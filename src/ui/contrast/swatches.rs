//! The open palette's swatches as one list, in the order that the Palette tab shows them.

use crate::state::{Entry, Id, SavedGroup, SavedPalette, SavedSwatch};
use crate::swatches::{Swatch, is_base_scope, is_scope};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

const ROOT: &str = ":root";

type Named = (String, Entry<SavedSwatch>);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Part {
    #[default]
    Whole,
    Loose,
    Group(Id<SavedGroup>),
}

#[derive(Clone, Default)]
pub struct List {
    pub swatches: Arc<[Swatch]>,
    /// In the same order.
    pub ids: Arc<[Id<SavedSwatch>]>,
    /// How many of them belong to the part. The rest are inherited.
    pub own_count: usize,
    /// The parts of the palette that have swatches, with their names.
    pub parts: Arc<[(Part, String)]>,
}

impl List {
    /// A swatch with no name is named by its hex, and one whose name repeats gains its group's.
    fn of(palette: &SavedPalette, wanted: Part) -> Self {
        let (mut parts, mut listed) = (vec![(Part::Whole, "Whole palette".to_owned())], Vec::new());
        for section in palette.sections().into_iter().filter(|section| !section.swatches.is_empty()) {
            let (part, name) = match &section.group {
                Some(group) => (Part::Group(group.id), group.name.clone()),
                None => (Part::Loose, "Loose swatches".to_owned()),
            };
            parts.push((part, name));
            if wanted == Part::Whole || wanted == part {
                listed.extend(section.swatches.into_iter().map(|swatch| (palette.full_name(&swatch), swatch)));
            }
        }
        let own_count = listed.len();
        listed.extend(inherited(palette, wanted, &listed));
        let mut counts = HashMap::<&str, usize>::new();
        listed.iter().for_each(|(name, _)| *counts.entry(name).or_default() += 1);
        let swatches = listed.iter().map(|(name, swatch)| {
            let name = match swatch.group.filter(|_| counts[name.as_str()] > 1).and_then(|id| palette.group(id)) {
                _ if name.is_empty() => swatch.color.hex().to_string(),
                Some(group) => format!("{} {name}", group.name),
                None => name.clone(),
            };
            Swatch { name, color: swatch.color }
        });
        Self {
            swatches: swatches.collect(),
            ids: listed.iter().map(|(_, swatch)| swatch.id).collect(),
            own_count,
            parts: parts.into(),
        }
    }
}

/// For a stylesheet's rule, such as a dark theme: the variables of the base that it does not set, named after `:root`.
fn inherited(palette: &SavedPalette, part: Part, own: &[Named]) -> Vec<Named> {
    let is_rule = |name: &str| is_scope(name) && !is_base_scope(name);
    if !matches!(part, Part::Group(id) if palette.group(id).is_some_and(|group| is_rule(&group.name))) {
        return Vec::new();
    }
    let bases = palette.groups.iter().filter(|group| is_base_scope(&group.name));
    let bases: HashSet<_> = bases.map(|group| group.id).collect();
    // The base is read as loose swatches when no other rule declares a color.
    let is_in_base = |swatch: &SavedSwatch| swatch.group.map_or(bases.is_empty(), |group| bases.contains(&group));
    let mut set: HashSet<_> = own.iter().map(|(_, swatch)| &swatch.name).collect();
    // Of two declarations, the later one holds.
    let unset = palette.swatches.iter().rev().filter(|swatch| is_in_base(swatch) && set.insert(&swatch.name));
    let mut unset: Vec<_> = unset.map(|swatch| (format!("{ROOT} {}", swatch.name), swatch.clone())).collect();
    unset.reverse();
    unset
}

#[derive(Default)]
pub struct Cache(Option<(Entry<SavedPalette>, Part, List)>);

impl Cache {
    /// The same list for as long as the palette and the part are unchanged.
    pub fn of(&mut self, palette: Option<&Entry<SavedPalette>>, part: Part) -> List {
        let Some(palette) = palette else { return List::default() };
        match &self.0 {
            Some((cached, cached_part, list)) if cached.is(palette) && *cached_part == part => list.clone(),
            _ => self.0.insert((palette.clone(), part, List::of(palette, part))).2.clone(),
        }
    }
}
