//! The open palette's swatches as one list, in the order that the Palette tab shows them.

use crate::state::{Entry, Id, SavedGroup, SavedPalette, SavedSwatch, Section};
use crate::swatches::{Bearing, Cascade, Swatch};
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
    /// How many of them belong to the part, or to a rule for the same pages. The rest are inherited.
    pub own_count: usize,
    /// The parts of the palette that have swatches, with their names.
    pub parts: Arc<[(Part, String)]>,
}

impl List {
    /// A swatch with no name is named by its hex, and one whose name repeats gains its group's.
    fn of(palette: &SavedPalette, wanted: Part) -> Self {
        let (mut parts, mut listed) = (vec![(Part::Whole, "Whole palette".to_owned())], Vec::new());
        let sections = palette.sections();
        for section in sections.iter().filter(|section| !section.swatches.is_empty()) {
            let (part, name) = match &section.group {
                Some(group) => (Part::Group(group.id), group.name.clone()),
                None => (Part::Loose, "Loose swatches".to_owned()),
            };
            parts.push((part, name));
            if wanted == Part::Whole || wanted == part {
                listed.extend(section.swatches.iter().map(|swatch| (palette.full_name(swatch), swatch.clone())));
            }
        }
        let others = from_other_rules(palette, &sections, wanted, &listed).into_iter();
        let (same, inherited): (Vec<_>, Vec<_>) = others.partition(|&(bearing, _)| bearing == Bearing::Same);
        let own_count = listed.len() + same.len();
        listed.extend(same.into_iter().chain(inherited).map(|(_, named)| named));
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

pub fn cascade(palette: &SavedPalette) -> Cascade<'_> {
    Cascade::new(palette.groups.iter().map(|group| group.name.as_str()))
}

/// For a stylesheet's rule, such as a dark theme: the variables that it does not set, from the rules that apply with it.
fn from_other_rules(palette: &SavedPalette, sections: &[Section], part: Part, own: &[Named]) -> Vec<(Bearing, Named)> {
    let Some(group) = palette.groups.iter().position(|group| part == Part::Group(group.id)) else { return Vec::new() };
    let cascade = cascade(palette);
    // The first section has the loose swatches. The base is read as those when no other rule declares a color.
    let mut sources: Vec<_> = cascade.sources_of(group).into_iter().map(|(at, bearing)| (at + 1, bearing)).collect();
    if cascade.is_conditional(group) && sources.iter().all(|&(_, bearing)| bearing != Bearing::Base) {
        sources.push((0, Bearing::Base));
    }
    let (mut set, mut all): (HashSet<_>, _) = (own.iter().map(|(_, swatch)| &swatch.name).collect(), Vec::new());
    for (at, bearing) in sources {
        let Section { group, swatches } = &sections[at];
        for swatch in swatches.iter().filter(|swatch| set.insert(&swatch.name)) {
            let name = match (bearing, group) {
                (Bearing::Same, _) => swatch.name.clone(),
                (Bearing::Wider, Some(group)) => format!("{} {}", group.name, swatch.name),
                _ => format!("{ROOT} {}", swatch.name),
            };
            all.push((bearing, (name, swatch.clone())));
        }
    }
    all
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
