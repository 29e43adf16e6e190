//! Tells what a JSON object is: a color, a token or record that holds one, or a group of other things.

use super::reference;
use super::tree::Node;
use crate::color::Space;
use crate::swatches::channels::{ALPHA_LABELS, MODELS, Number};
use crate::swatches::literal::{self, Shape, is_among};
use std::borrow::Cow;

/// The fields that give a record's color, the most faithful first. A record may have it in several notations.
const COLOR_FIELDS: [&str; 24] = [
    "value",
    "hex",
    "hexcode",
    "hexvalue",
    "hexstring",
    "hexcolor",
    "colorhex",
    "colorcode",
    "color",
    "colour",
    "code",
    "rgba",
    "rgb",
    "srgb",
    "oklch",
    "oklab",
    "hsl",
    "hsla",
    "hsv",
    "hsb",
    "lab",
    "lch",
    "cmyk",
    "components",
];
const NAME_FIELDS: [&str; 8] = ["name", "label", "title", "colorName", "token", "role", "key", "id"];
/// What Style Dictionary and others add to a token. These repeat or describe its color.
const TOKEN_FIELDS: &str = "original attributes path filepath mix alpha opacity transparency appearances colorname xyz";

pub enum Entry<'a> {
    /// The object is itself a color.
    Color,
    /// A token or record, with the key and the value of the field that holds its color.
    Holder(Cow<'a, str>, Node<'a>),
    Group,
}

fn field_rank(key: &str) -> Option<usize> {
    let key = Some(key).filter(|key| (3..16).contains(&key.len()))?.replace(['_', '-', ' '], "");
    COLOR_FIELDS.iter().position(|field| field.eq_ignore_ascii_case(&key))
}

/// Whether a field beside a record's color says nothing new.
pub fn is_about_the_same_color(key: &str) -> bool {
    field_rank(key).is_some() || literal::is_label_key(key) || is_among(key, TOKEN_FIELDS)
}

/// The name that an object gives itself.
pub fn own_name<'a>(node: Node<'a>) -> Option<Cow<'a, str>> {
    let text = |value: Node<'a>| value.text().or_else(|| value.number().map(|_| value.source().into()));
    let named = NAME_FIELDS.iter().find_map(|key| text(node.get(key)?).filter(|name| !name.is_empty()));
    // Xcode tells the variants of one color apart by their appearance.
    named.or_else(|| {
        let values: Vec<_> =
            node.get("appearances")?.items().take(4).filter_map(|item| item.text_of("value")).collect();
        Some(values.join(" ").into())
    })
}

pub fn number(node: Node<'_>) -> Option<Number> {
    node.number().map(|value| Number { value, is_percent: false }).or_else(|| Number::parse(&node.text()?))
}

/// An array of three to five numbers.
pub fn number_array(node: Node<'_>) -> Option<Vec<Number>> {
    let numbers = node.items().take(6).map(|item| item.number().map(|value| Number { value, is_percent: false }));
    numbers.collect::<Option<Vec<_>>>().filter(|numbers| (3..=5).contains(&numbers.len()))
}

/// The space, channels and alpha of an object such as `{"r": 51, "g": 102, "b": 153}`.
pub fn labelled_channels(node: Node<'_>) -> Option<(Space, Vec<Number>)> {
    // `{"red": "336699", "green": …}` is a palette, and not the channels of one color.
    let is_hex = |value: Node<'_>| value.text().is_some_and(|text| text.len() >= 6 && literal::is_hex(&text));
    let numeric = node.members().take(32).filter(|&(_, value)| !is_hex(value));
    let fields: Vec<_> = numeric.filter_map(|(key, value)| Some((key, number(value)?))).collect();
    if fields.len() < 3 {
        return None;
    }
    let find = |labels: &str| {
        let is_label = |key: &str| is_among(key.strip_suffix(" Component").unwrap_or(key), labels);
        fields.iter().find(|(key, _)| is_label(key)).map(|&(_, number)| number)
    };
    MODELS.iter().find_map(|model| {
        let mut numbers: Vec<_> = model.labels.iter().map(|labels| find(labels)).collect::<Option<_>>()?;
        numbers.extend(find(if model.space == Space::Lab { "alpha opacity" } else { ALPHA_LABELS }));
        Some((model.space, numbers))
    })
}

pub fn has_components(node: Node<'_>) -> bool {
    node.get("components").is_some() && (node.get("colorSpace").is_some() || node.get("color-space").is_some())
}

/// Whether a field can be a record's color.
fn may_be_color(key: &str, value: Node<'_>) -> bool {
    // These two are used for much else.
    let is_vague = is_among(key, "value code");
    if let Some(text) = value.text() {
        let text = text.trim();
        return literal::shape(text) != Shape::Other
            || text.contains('{')
            || reference::alias(text).is_some()
            || (!is_vague && Number::parse_list(text).is_some())
            || key.to_ascii_lowercase().contains("hex");
    }
    let is_system_color = value.get("reference").is_some();
    (number_array(value).is_some() && !is_vague)
        || is_system_color
        || has_components(value)
        || labelled_channels(value).is_some()
}

/// `is_listed` says that the object is an item of an array.
pub fn classify(node: Node<'_>, is_listed: bool) -> Entry<'_> {
    if let Some(value) = node.get("$value") {
        return Entry::Holder("$value".into(), value);
    }
    if node.get("$ref").is_some() || has_components(node) {
        return Entry::Color;
    }
    if let Some(value) = node.get("value").filter(|_| declared_type(node).is_some()) {
        return Entry::Holder("value".into(), value);
    }
    // In `{"button": {"color": …, "background": …}}`, `color` is one entry among others.
    let is_record = || is_listed || node.text_of("name").is_some();
    let fields = node.members().take(64).filter_map(|(key, value)| Some((field_rank(&key)?, key, value)));
    let candidates = fields
        .filter(|(_, key, value)| (!is_among(key, "color colour code") || is_record()) && may_be_color(key, *value));
    // Nor is `value` special beside `hover` and `active`, though it is beside `darkValue`.
    let is_peer = |(key, value): (Cow<'_, str>, Node<'_>)| {
        value.text().is_some_and(|text| literal::shape(&text) == Shape::Marked)
            && !key.ends_with("Value")
            && !is_about_the_same_color(&key)
    };
    let candidates =
        candidates.filter(|(_, key, _)| key != "value" || is_record() || !node.members().take(64).any(is_peer));
    // In `{"color": "red", "rgb": [200, 0, 0]}` the word is the name.
    let is_word = |value: Node<'_>| value.text().is_some_and(|text| literal::shape(text.trim()) == Shape::Named);
    match candidates.min_by_key(|&(rank, _, value)| (is_word(value), rank)) {
        Some((_, key, value)) if !is_word(value) || labelled_channels(node).is_none() => Entry::Holder(key, value),
        _ if labelled_channels(node).is_some() => Entry::Color,
        _ => Entry::Group,
    }
}

/// The type that a token, or a group of them, states.
pub fn declared_type(node: Node<'_>) -> Option<Cow<'_, str>> {
    node.text_of("$type")
        .or_else(|| node.text_of("type").filter(|_| node.get("value").or(node.get("$value")).is_some()))
}
