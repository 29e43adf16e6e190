//! Walks a JSON document, and names each color by its path or by its record.

use super::alpha::HexOrder;
use super::entry::{self, Entry};
use super::reference::{self, References};
use super::stated::StatedSpaces;
use super::tree::Node;
use super::value::{Origin, Problem, Values};
use crate::color::Color;
use crate::swatches::Import;
use crate::swatches::channels::{self, Number, Scale};
use crate::swatches::collector::{Collector, clip};
use crate::swatches::error::{Cause, Fault};
use crate::swatches::literal::{self, Shape, is_among};
use std::borrow::Cow;
use std::collections::HashMap;

/// Keys of arrays that only say that a list follows, and so name no group.
const LIST_KEYS: &str = "colors colours palette palettes swatches items entries values data list";

/// What the nearest `$type` says.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Kind {
    #[default]
    Unstated,
    Color,
    Other,
}

/// Where a value stands.
#[derive(Clone, Copy, Default)]
struct Place<'p> {
    /// The keys that lead to it, with dots between.
    path: &'p str,
    group: &'p str,
    /// The nearest key, and the one before.
    key: &'p str,
    parent_key: &'p str,
    is_listed: bool,
    kind: Kind,
    /// Whether the values beside it are mostly colors.
    is_among_colors: bool,
}

impl Place<'_> {
    fn has_color_key(self) -> bool {
        channels::space_named(self.key).is_some()
            || literal::is_color_key(self.key)
            || literal::is_color_key(self.parent_key)
    }
}

struct Walk<'a> {
    values: Values<'a>,
    /// Whether any three numbers are a color. That holds only in a file with no other colors.
    takes_bare_numbers: bool,
    has_bare_numbers: bool,
}

pub fn read<'a>(root: Node<'a>, text: &str, spaces: StatedSpaces<'a>) -> Result<Import, Fault> {
    let references = References::new(root, text);
    let values = Values {
        references,
        scales: Vec::new(),
        known: HashMap::new(),
        spaces,
        hex_order: HexOrder::default(),
        guess: None,
        found: Collector::default(),
    };
    let mut walk = Walk { values, takes_bare_numbers: false, has_bare_numbers: false };
    walk.run(root)?;
    if walk.values.found.len() == 0 && walk.has_bare_numbers {
        walk.takes_bare_numbers = true;
        walk.run(root)?;
    }
    // The scales have now seen every number, so colors that were made on the way are made again.
    if !walk.values.scales.is_empty() {
        walk.run(root)?;
    }
    let Values { mut found, scales, references, hex_order, .. } = walk.values;
    if walk.takes_bare_numbers {
        found.note("lists of numbers were read as red, green, blue and alpha");
    }
    scales.iter().flat_map(Scale::notes).chain(hex_order.note()).for_each(|note| found.note(note));
    if references.was_ambiguous.get() {
        found.note("aliases that several token sets define were read from the first of them");
    }
    if let Some(name) = root.text_of("name").filter(|name| literal::shape(name) != Shape::Marked) {
        found.name_palette(&name);
    }
    found.finish()
}

fn joined(path: &str, key: &str) -> String {
    [clip(path), if path.is_empty() || key.is_empty() { "" } else { "." }, clip(key)].concat()
}

fn shape(node: Node<'_>) -> Option<Shape> {
    node.text().map(|text| literal::shape(text.trim()))
}

/// Whether the strings among some values are mostly colors. The first few speak for the rest.
fn are_mostly_colors<'a>(values: impl Iterator<Item = Node<'a>>) -> bool {
    let (mut colors, mut unsure, mut others) = (0, 0, 0);
    for text in values.take(256).filter_map(Node::text).filter(|text| !text.is_empty()) {
        match literal::shape(text.trim()) {
            Shape::Marked | Shape::BareHex => colors += 1,
            Shape::Named => unsure += 1,
            Shape::Digits if text.trim().len() == 6 => unsure += 1,
            Shape::Digits | Shape::Other => others += 1,
        }
    }
    others == 0 || (colors > 0 && colors + unsure >= others)
}

/// Lists of color names are often kept as `{"336699": "Ink"}`.
fn is_keyed_by_color(node: Node<'_>) -> bool {
    let is_named_color = |(key, value): (Cow<'_, str>, Node<'_>)| {
        let is_hex = key.len() > 5 && matches!(literal::shape(&key), Shape::Marked | Shape::BareHex | Shape::Digits);
        is_hex && matches!(shape(value), Some(Shape::Named | Shape::Other))
    };
    // Keys that are all decimal are more likely ids.
    node.members().take(16).all(is_named_color)
        && node.members().any(|(key, _)| !key.bytes().all(|byte| byte.is_ascii_digit()))
}

impl<'a> Walk<'a> {
    fn run(&mut self, root: Node<'a>) -> Result<(), Cause> {
        self.values.found = Collector::default();
        self.values.known.clear();
        self.visit(root, Place::default())
    }

    fn visit(&mut self, node: Node<'a>, place: Place<'_>) -> Result<(), Cause> {
        if node.has_no_text() {
            // Opaque colors fill the top of the range of 32 bits, where few other numbers lie.
            let is_packed = |number: f64| {
                (is_among(place.key, "color colour") && number.abs() > 255.0)
                    || (f64::from(0xff00_0000_u32)..f64::from(u32::MAX)).contains(&number)
            };
            if node.number().is_some_and(is_packed) {
                self.values.found.skip(place.path, "an integer does not tell the order of its channels");
            }
            return Ok(());
        }
        if node.is_object() {
            return self.object(node, place);
        }
        let text = node.text().unwrap_or_default();
        let text = text.trim();
        let is_color = match shape(node) {
            _ if entry::number_array(node).is_some() || Number::parse_list(text).is_some() => {
                self.has_bare_numbers = true;
                self.takes_bare_numbers || place.has_color_key()
            }
            None => return self.array(node, place),
            // `"id": "#12"` is no mistake.
            Some(Shape::Marked) => !literal::is_label_key(place.key) || text.parse::<Color>().is_ok(),
            Some(Shape::Other)
                if text.starts_with('{') && reference::alias(text).is_some() && place.kind != Kind::Other =>
            {
                let color = self.values.color(node, "", self.origin(node, false));
                return self.push(place.group, place.path, color, false);
            }
            // Short hex, or hex that has lost or gained a digit.
            Some(Shape::Other) => {
                let is_hex = matches!(text.len(), 3 | 5 | 7) && literal::is_hex(text);
                let has_letter = text.contains(char::is_alphabetic) && !literal::is_label_key(place.key);
                is_hex
                    && (is_among(place.key, "hex color colors colour colours") || (place.is_among_colors && has_letter))
            }
            Some(_) => !literal::is_label_key(place.key) && (place.is_among_colors || literal::is_color_key(place.key)),
        };
        if !is_color {
            return Ok(());
        }
        let color = self.values.color(node, place.key, self.origin(node, true));
        self.push(place.group, place.path, color, true)
    }

    fn origin(&self, node: Node<'a>, is_color: bool) -> Origin<'a> {
        Origin { set: self.values.references.set_of(node), depth: 0, is_color }
    }

    fn push(&mut self, group: &str, name: &str, color: Result<Color, Problem>, is_color: bool) -> Result<(), Cause> {
        if let Some(guess) = self.values.guess.take().filter(|_| color.is_ok()) {
            self.values.found.guess(name, guess);
        }
        match color {
            Ok(color) => self.values.found.push(group, name, color)?,
            Err(Problem::NoColor) if !is_color => {}
            Err(problem) => self.values.found.skip(name, problem),
        }
        self.values.references.budget.check()
    }

    fn array(&mut self, node: Node<'a>, place: Place<'_>) -> Result<(), Cause> {
        // In a list of pairs such as `["Navy", "#102060"]`, each is a name and its color.
        if place.is_listed
            && let [name, value] = node.items().take(3).collect::<Vec<_>>()[..]
            && matches!(shape(name), Some(Shape::Named | Shape::Other))
            && (shape(value) == Some(Shape::Marked) || entry::number_array(value).is_some())
        {
            return self.visit(value, Place { path: &name.text().unwrap_or_default(), ..place });
        }
        let group = if is_among(place.key, LIST_KEYS) { place.group } else { place.path };
        let place = Place { group, is_listed: true, is_among_colors: are_mostly_colors(node.items()), ..place };
        node.items().try_for_each(|item| self.visit(item, place))
    }

    fn object(&mut self, node: Node<'a>, mut place: Place<'_>) -> Result<(), Cause> {
        match entry::declared_type(node) {
            Some(kind) if kind.trim().is_empty() => {}
            Some(kind) if is_among(kind.trim_matches([' ', '.']), "color colour") => place.kind = Kind::Color,
            // Plain records use `type` for anything.
            Some(_) if !place.is_listed || node.get("$type").is_some() => place.kind = Kind::Other,
            _ => {}
        }
        let entry = entry::classify(node, place.is_listed);
        // An item of a list has no key, so it goes by its own name. So does a color that is the whole file.
        let has_no_key = place.is_listed || (place.path.is_empty() && !matches!(entry, Entry::Group));
        let mut own_name = if has_no_key { entry::own_name(node) } else { None };
        let own_group = if has_no_key { node.text_of("group") } else { None };
        let group = own_group.as_deref().unwrap_or(place.group);
        // `colors` is no name for each color of a list.
        let fallback_name = if place.is_listed && is_among(place.key, LIST_KEYS) { place.group } else { place.path };
        match &entry {
            Entry::Group => {}
            Entry::Color => {
                let color = self.values.color(node, place.key, self.origin(node, true));
                let is_color = node.get("$ref").is_none() || place.kind == Kind::Color;
                return self.push(group, own_name.as_deref().unwrap_or(fallback_name), color, is_color);
            }
            Entry::Holder(key, value) => {
                if has_no_key && own_name.is_none() && !is_among(key, "color colour") {
                    own_name = node.text_of("color").filter(|text| literal::shape(text) != Shape::Marked);
                }
                // Only a color has a space, whatever its type says.
                if place.kind != Kind::Other || entry::has_components(*value) {
                    let is_color = place.kind == Kind::Color || !is_among(key, "$value value code");
                    let is_sure = is_color || (shape(*value) == Some(Shape::Digits) && place.has_color_key());
                    let color = self.values.holder(node, key, *value, self.origin(node, is_sure));
                    self.push(group, own_name.as_deref().unwrap_or(fallback_name), color, is_color)?;
                }
                if key == "$value" || place.kind == Kind::Other {
                    return Ok(());
                }
            }
        }
        let path = own_name.map_or_else(|| place.path.to_owned(), |name| joined(place.group, &name));
        self.members(node, matches!(entry, Entry::Holder(..)), Place { path: &path, is_listed: false, ..place })
    }

    fn members(&mut self, node: Node<'a>, is_holder: bool, place: Place<'_>) -> Result<(), Cause> {
        let unlabelled =
            node.members().take(256).filter(|(key, value)| !value.has_no_text() && !literal::is_label_key(key));
        let is_among_colors = !is_holder && are_mostly_colors(unlabelled.map(|(_, value)| value));
        let is_keyed_by_color = is_keyed_by_color(node);
        let group = if is_holder { place.group } else { place.path };
        for (key, value) in node.members() {
            match &*key {
                _ if is_keyed_by_color => {
                    let color = key.parse().map_err(Problem::Text);
                    self.push(group, &value.text().unwrap_or_default(), color, true)?;
                }
                "$root" => self.visit(value, Place { group, ..place })?,
                "$extends" => self
                    .values
                    .found
                    .note("tokens that a group inherits through $extends were read once, where they are defined"),
                _ if key.starts_with('$') && (key == "$description" || shape(value) != Some(Shape::Marked)) => {}
                _ if is_holder && entry::is_about_the_same_color(&key) => {}
                _ => {
                    let path = &joined(place.path, &key);
                    self.visit(
                        value,
                        Place { path, group, key: &key, parent_key: place.key, is_among_colors, ..place },
                    )?;
                }
            }
        }
        Ok(())
    }
}
