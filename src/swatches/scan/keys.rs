//! The key that names a scanned color, and the sections and blocks that it stands in.

use crate::swatches::collector::clip;
use crate::swatches::literal::is_among;

const DECORATION: [char; 14] = [' ', '\t', '"', '\'', '`', '*', '-', '.', '$', '@', '>', '[', ']', '–'];

fn last_identifier(text: &str) -> &str {
    let text = text.trim_end_matches(DECORATION);
    text.rsplit(|c: char| !c.is_alphanumeric() && !"_-.".contains(c)).next().unwrap_or(text).trim_matches(DECORATION)
}

/// The key at the end of `before`, which is the text that leads up to a value.
pub fn key(before: &str) -> &str {
    // In a tag or a record, the color goes by the name beside it.
    for mark in ["Key=\"", "name=\"", "Name=\"", "name: '", "name: \"", "name = \""] {
        if let Some((_, rest)) = before.rsplit_once(mark) {
            return rest.split(['"', '\'']).next().unwrap_or(rest);
        }
    }
    let before = before.trim_end_matches(DECORATION).trim_end_matches("new").trim_end_matches("const").trim_end();
    match before.rfind(['=', ':']).map(|at| before.split_at(at)) {
        Some((target, rest)) if rest.starts_with('=') && !rest.contains([',', '{', ';']) => {
            let target = target.trim_end_matches([' ', ':']).rsplit([',', '{', ';', '(']).next().unwrap_or(target);
            // In `val ink: Color =`, the type is not the name.
            last_identifier(target.split_once(": ").map_or(target, |(name, _)| name))
        }
        _ => {
            let mut phrases = before.trim_end_matches([':', '(', '|', ' ']).rsplit([',', '{', ';', '(', '<']);
            let phrase = phrases.next().unwrap_or_default();
            let phrase = phrase
                .split(['|', ':'])
                .map(|cell| cell.trim_matches(DECORATION))
                .find(|cell| !cell.is_empty())
                .unwrap_or_default();
            let phrase = phrase.trim_start_matches("#define").trim_start_matches('#').trim_matches(DECORATION);
            if phrase.split_whitespace().count() > 5 { "" } else { phrase }
        }
    }
}

/// Where a line stands: under which `[section]` or heading, and inside which indented keys.
#[derive(Default)]
pub struct Outline<'a> {
    section: &'a str,
    parents: Vec<(usize, &'a str)>,
    /// The value of the latest `name` field, until a color takes it.
    record_name: Option<&'a str>,
}

impl<'a> Outline<'a> {
    pub fn enter(&mut self, line: &'a str, is_markdown: bool) {
        let content = line.trim();
        if content.is_empty() {
            return;
        }
        let indent = line.len() - line.trim_start().len();
        self.parents.retain(|&(outer, _)| outer < indent);
        if content.len() > 200 {
            return;
        }
        let field = content.trim_start_matches(['-', ' ', '"', '<']).strip_prefix("name");
        if let Some(value) = field.and_then(|rest| rest.trim_start_matches(['"', ' ']).strip_prefix([':', '=', '>'])) {
            self.record_name = value
                .trim_start_matches([' ', '"', '\''])
                .split(['"', '<'])
                .next()
                .map(|name| name.trim_end_matches([',', '\'']));
        }
        let section = content
            .strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'))
            .filter(|name| !name.contains([',', '#', '(']));
        let heading = content.trim_start_matches('#').strip_prefix(' ').filter(|_| is_markdown);
        let opener = content.trim_end_matches(['{', '[', ' ']);
        if let Some(name) = section.or(heading) {
            self.section = name.trim_matches(DECORATION);
        } else if opener.ends_with([':', '=']) && !is_markdown && self.parents.len() < 8 {
            self.parents.push((indent, key(opener)));
        }
    }

    /// A color under a key such as `hex` goes by the name of its record.
    pub fn name(&mut self, key: &'a str) -> &'a str {
        if !is_among(key, "hex value color colour rgb") {
            return key;
        }
        self.record_name
            .take()
            .or(self.parents.last().map(|&(_, parent)| parent).filter(|_| is_among(key, "hex value")))
            .unwrap_or(key)
    }

    pub fn group(&self) -> String {
        let parents = self.parents.iter().map(|&(_, key)| key).filter(|&key| key != "module.exports");
        let levels: Vec<_> = [self.section].into_iter().chain(parents).filter(|level| !level.is_empty()).collect();
        clip(&levels.join(".")).to_owned()
    }
}
