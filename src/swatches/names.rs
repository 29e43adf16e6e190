//! Makes people's names safe for each place that they are written to.

use std::collections::{HashMap, HashSet};

/// Longer names are cut, in characters. Adobe's format counts a name in 16 bits.
const LONGEST: usize = 1000;

/// A swatch's name outside its group. One such as `500` means nothing alone, so it becomes `brand-500`.
pub fn full_name(group: &str, name: &str) -> String {
    let needs_group = !group.is_empty() && !name.is_empty() && !name.contains(char::is_alphabetic);
    if needs_group { format!("{group}-{name}") } else { name.to_owned() }
}

/// Without anything that could end a line or a string.
pub fn single_line(name: &str) -> String {
    let is_break = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}');
    name.chars().take(LONGEST).map(|c| if is_break(c) { ' ' } else { c }).collect::<String>().trim().to_owned()
}

/// Letters and digits in lower case, joined by hyphens.
pub fn slug(name: &str) -> String {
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
pub fn css_identifier(name: &str) -> String {
    let name = single_line(name);
    if name.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_') { name } else { slug(&name) }
}

/// Token names may not start with `$`, nor hold braces or dots.
pub fn token_key(name: &str) -> String {
    single_line(name).trim_start_matches(['$', ' ']).replace(['{', '}', '.'], "-")
}

/// Whether `name` starts with the words of `group`, as `blue.50` and `Blue50` do with `blue`.
pub fn starts_with_group(name: &str, group: &str) -> bool {
    let is_gap = |c: char| !c.is_alphanumeric();
    let after = group.split(is_gap).filter(|word| !word.is_empty()).try_fold(name, |rest, word| {
        let (start, after) = rest.trim_start_matches(is_gap).split_at_checked(word.len())?;
        (start.to_lowercase() == word.to_lowercase() && !after.starts_with(char::is_lowercase)).then_some(after)
    });
    after.is_some()
}

/// Names the unnamed by their position, and numbers repeats without taking a name that a later swatch has.
pub fn distinct(names: impl Iterator<Item = String>, joint: char) -> Vec<String> {
    let names: Vec<_> = (1..)
        .zip(names)
        .map(|(position, name)| if name.is_empty() { format!("color{joint}{position}") } else { name })
        .collect();
    let (mut taken, mut counts): (HashSet<String>, HashMap<&str, usize>) =
        (names.iter().cloned().collect(), HashMap::new());
    let mut result = Vec::with_capacity(names.len());
    for name in &names {
        let count = counts.entry(name).or_default();
        result.push(loop {
            *count += 1;
            let numbered = format!("{name}{joint}{count}");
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
