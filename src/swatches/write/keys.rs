//! The name that each swatch gets in a file.

use crate::swatches::names::{css_identifier, distinct, single_line, slug, starts_with_group, token_key};
use crate::swatches::{Palette, scope};
use std::collections::HashMap;

/// How a format holds names and groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keys {
    None,
    /// Free text, with no groups.
    FlatLabels,
    /// Free text, in groups.
    GroupedLabels,
    /// Identifiers that are distinct within each scope.
    Css,
    Scss,
    Android,
    /// Paths, with dots between the groups.
    Tokens,
}

/// A resource becomes a Java field, so it cannot be named by one of these.
const JAVA_KEYWORDS: &str = "abstract assert boolean break byte case catch char class const continue default do double \
    else enum extends false final finally float for goto if implements import instanceof int interface long native new \
    null package private protected public return short static strictfp super switch synchronized this throw throws \
    transient true try void volatile while";

struct Place<'a> {
    group: &'a str,
    is_scope: bool,
    /// Whether an earlier group has a swatch of this name.
    is_repeat: bool,
    /// Within the group, from 1.
    position: usize,
}

impl Keys {
    /// A key for each swatch, and how many names had to change, other than by gaining their group's.
    pub(super) fn of(self, palette: &Palette) -> (Vec<String>, usize) {
        // The swatches of each block, within which keys must differ.
        let mut blocks = HashMap::<&str, Vec<usize>>::new();
        let (mut keys, mut intact, mut first_group_of) = (Vec::new(), Vec::new(), HashMap::new());
        for group in &palette.groups {
            let is_scope = scope::is_scope(&group.name);
            let block = if self == Self::Css && is_scope && group.name != ":root" { &group.name } else { "" };
            for (position, swatch) in (1..).zip(&group.swatches) {
                let is_repeat = *first_group_of.entry(&swatch.name).or_insert(&group.name) != &group.name;
                let (key, is_intact) =
                    self.key(&swatch.name, &Place { group: &group.name, is_scope, is_repeat, position });
                blocks.entry(block).or_default().push(keys.len());
                keys.push(key);
                intact.push(is_intact);
            }
        }
        if matches!(self, Self::Css | Self::Scss | Self::Android | Self::Tokens) {
            let joint = if self == Self::Android { '_' } else { '-' };
            for indices in blocks.values() {
                for (&at, key) in indices.iter().zip(distinct(indices.iter().map(|&at| keys[at].clone()), joint)) {
                    intact[at] &= key == keys[at];
                    keys[at] = key;
                }
            }
        }
        let changed =
            palette.swatches().zip(intact).filter(|(swatch, is_intact)| !is_intact && !swatch.name.is_empty());
        (keys, changed.count())
    }

    /// The key, and whether the name is in it as it was.
    fn key(self, name: &str, place: &Place<'_>) -> (String, bool) {
        let fit = |fit: fn(&str) -> String, joint: &str| {
            let own = fit(name);
            let is_intact = own == name;
            // A scope is no part of a name, unless the format has nothing else to tell two themes apart by.
            let is_wanted = !place.is_scope || (place.is_repeat && self != Self::Css);
            let prefix = if place.is_scope { fit(&slug(place.group)) } else { fit(place.group) };
            if !is_wanted || prefix.is_empty() || starts_with_group(name, place.group) {
                return (own, is_intact);
            }
            let own = if own.is_empty() { place.position.to_string() } else { own };
            (format!("{prefix}{joint}{own}"), is_intact)
        };
        match self {
            Self::None => (String::new(), false),
            // People read these, so a name that makes sense alone stays alone.
            Self::FlatLabels if !name.is_empty() && (place.is_repeat || !name.contains(char::is_alphabetic)) => {
                fit(single_line, " ")
            }
            Self::FlatLabels | Self::GroupedLabels => (single_line(name), single_line(name) == name),
            Self::Css => fit(css_identifier, "-"),
            // Sass takes `-` and `_` for the same character.
            Self::Scss => with_letter_first(fit(|name| css_identifier(name).replace('_', "-"), "-"), "color-"),
            Self::Android => with_letter_first(fit(android_identifier, "_"), "color_"),
            Self::Tokens => token_path(name, place),
        }
    }
}

fn android_identifier(name: &str) -> String {
    let name = css_identifier(name);
    let words = name.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_")
}

fn with_letter_first((key, is_intact): (String, bool), prefix: &str) -> (String, bool) {
    let is_keyword = prefix.ends_with('_') && JAVA_KEYWORDS.split(' ').any(|keyword| keyword == key);
    if key.is_empty() || (key.starts_with(char::is_alphabetic) && !is_keyword) {
        (key, is_intact)
    } else {
        (format!("{prefix}{key}"), false)
    }
}

/// A token that was read as `ink.soft` in the group `ink` goes back to where it was.
fn token_path(name: &str, place: &Place<'_>) -> (String, bool) {
    const DEEPEST: usize = 16;
    let group = if place.is_scope { slug(place.group) } else { place.group.to_owned() };
    let mut path: Vec<_> = group.splitn(DEEPEST, '.').map(token_key).filter(|key| !key.is_empty()).collect();
    if name == place.group && !path.is_empty() {
        return (path.join("."), path.join(".") == name);
    }
    let own = name.strip_prefix(place.group).and_then(|rest| rest.strip_prefix('.')).filter(|_| !path.is_empty());
    let own = own.unwrap_or(name);
    let key = token_key(own);
    let is_intact = key == own;
    path.push(if key.is_empty() && !path.is_empty() { place.position.to_string() } else { key });
    (path.join("."), is_intact)
}
