//! Makes people's names safe for each place that they are written to.

use super::Palette;
use std::collections::{HashMap, HashSet};

/// Longer names are cut, in characters. Adobe's format counts a name in 16 bits.
const LONGEST: usize = 1000;

/// Without anything that could end a line or a string.
pub fn single_line(name: &str) -> String {
    let is_break = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}');
    name.chars().take(LONGEST).map(|c| if is_break(c) { ' ' } else { c }).collect::<String>().trim().to_owned()
}

pub fn one_line(palette: &Palette) -> Vec<String> {
    palette.swatches.iter().map(|swatch| single_line(&swatch.name)).collect()
}

/// Letters and digits in lower case, joined by hyphens.
fn slug(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_lowercase()
}

/// A palette's name as the start of a file name.
pub fn file_stem(name: &str) -> String {
    Some(slug(name).chars().take(48).collect::<String>())
        .filter(|stem| !stem.is_empty())
        .unwrap_or_else(|| "palette".to_owned())
}

/// What follows `--` in CSS. A name that is already fit for it keeps its letter case.
pub fn identifiers(palette: &Palette) -> Vec<String> {
    let is_fit = |name: &str| name.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_');
    distinct(one_line(palette).into_iter().map(|name| if is_fit(&name) { name } else { slug(&name) }))
}

/// Token names may not start with `$`, nor hold braces or dots.
pub fn token_keys(palette: &Palette) -> Vec<String> {
    distinct(one_line(palette).into_iter().map(|name| name.trim_start_matches('$').replace(['{', '}', '.'], "-")))
}

/// Names the unnamed by their position, and numbers repeats without taking a name that a later swatch has.
fn distinct(names: impl Iterator<Item = String>) -> Vec<String> {
    let names: Vec<_> = (1..)
        .zip(names)
        .map(|(position, name)| if name.is_empty() { format!("color-{position}") } else { name })
        .collect();
    let (mut taken, mut counts): (HashSet<String>, HashMap<&str, usize>) =
        (names.iter().cloned().collect(), HashMap::new());
    let mut result = Vec::with_capacity(names.len());
    for name in &names {
        let count = counts.entry(name).or_default();
        result.push(loop {
            *count += 1;
            let numbered = format!("{name}-{count}");
            if *count == 1 {
                break name.clone();
            } else if taken.insert(numbered.clone()) {
                break numbered;
            }
        });
    }
    result
}

/// Sorts `blue 50` before `Blue 100`: runs of text, each with the number that follows it.
pub fn natural_key(name: &str) -> Vec<(String, u64)> {
    let mut key = vec![(String::new(), 0_u64)];
    let mut is_in_number = false;
    for c in name.to_lowercase().chars() {
        if std::mem::replace(&mut is_in_number, c.is_ascii_digit()) && !is_in_number {
            key.push(Default::default());
        }
        match (key.last_mut(), c.to_digit(10)) {
            (Some((_, number)), Some(digit)) => *number = number.saturating_mul(10).saturating_add(digit.into()),
            (Some((text, _)), None) => text.push(c),
            (None, _) => {}
        }
    }
    key
}
