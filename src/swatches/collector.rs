//! Gathers what a reader finds, within the limits, and keeps its notes short.

use super::error::{Cause, Fault};
use super::{Group, Import, MAX_SWATCHES, Swatch};
use crate::color::Color;
use crate::notation::{Note, Reading};
use std::cell::Cell;
use std::collections::HashSet;
use std::fmt::Display;

/// Longer names are cut, in bytes. A file could otherwise repeat one huge key in the name of every swatch.
pub const LONGEST_NAME: usize = 1000;
/// How many references one value may go through.
pub const LONGEST_CHAIN: usize = 64;
const MOST_NOTES: usize = 8;
/// How many of the entries that were left out are named. The rest are counted.
const MOST_NAMED: usize = 5;

#[derive(Default)]
pub struct Collector {
    import: Import,
    count: usize,
    broken: Entries,
    external: Entries,
    /// The entries that were read on a guess, under each guess.
    guessed: Vec<(&'static str, Entries)>,
}

#[derive(Default)]
struct Entries {
    named: Vec<String>,
    unnamed: usize,
}

impl Entries {
    fn add(&mut self, describe: impl FnOnce() -> String) {
        if self.named.len() < MOST_NAMED {
            self.named.push(describe());
        } else {
            self.unnamed += 1;
        }
    }

    fn list(&self) -> String {
        let more = if self.unnamed > 0 { format!(" and {} more", self.unnamed) } else { String::new() };
        format!("{}{more}", self.named.join(", "))
    }
}

/// The first few different names and a count of the rest, or `None` if there are none.
pub fn some_of<'a>(names: impl Iterator<Item = &'a str>) -> Option<String> {
    let (mut seen, mut entries) = (HashSet::new(), Entries::default());
    names.filter(|&name| seen.insert(name)).for_each(|name| entries.add(|| quoted(name)));
    (!seen.is_empty()).then(|| entries.list())
}

pub fn clip(text: &str) -> &str {
    &text[..text.floor_char_boundary(LONGEST_NAME)]
}

/// Text from a file as a message shows it: short, in quotes, and with control characters escaped.
pub fn quoted(text: &str) -> String {
    let shown = &text[..text.floor_char_boundary(80)];
    format!("{shown:?}{}", if shown.len() < text.len() { "…" } else { "" })
}

impl Collector {
    pub fn len(&self) -> usize {
        self.count
    }

    pub fn name_palette(&mut self, name: &str) {
        clip(name.trim()).clone_into(&mut self.import.palette.name);
    }

    /// Swatches keep the file's order, so a new group starts whenever the group's name changes.
    pub fn push(&mut self, group: &str, name: &str, color: Color) -> Result<(), Cause> {
        if self.count == MAX_SWATCHES {
            return Err(Cause::TooMany);
        }
        self.count += 1;
        let (group, swatch) = (clip(group), Swatch { name: clip(name).to_owned(), color });
        match self.import.palette.groups.last_mut() {
            Some(last) if last.name == group => last.swatches.push(swatch),
            _ => self.import.palette.groups.push(Group { name: group.to_owned(), swatches: vec![swatch] }),
        }
        Ok(())
    }

    pub fn push_reading(&mut self, group: &str, name: &str, reading: Reading) -> Result<(), Cause> {
        self.note_reading(reading);
        self.push(group, name, reading.color)
    }

    /// Passes on what the parser had to assume.
    pub fn note_reading(&mut self, reading: Reading) {
        match reading.note {
            None | Some(Note::Hex | Note::Bytes) => {}
            Some(Note::Rgba) => self.note("eight hex digits were read as RRGGBBAA"),
            Some(Note::Argb) => self.note("colors that start with alpha were read as AARRGGBB"),
            Some(note) => self.note(format!("some colors were {note}")),
        }
    }

    /// A note that is made twice is kept once.
    pub fn note(&mut self, note: impl AsRef<str>) {
        let (notes, note) = (&mut self.import.notes, note.as_ref());
        if notes.len() < MOST_NOTES && !notes.iter().any(|known| known == note) {
            notes.push(note.to_owned());
        }
    }

    /// Names an entry that was read on a guess. Entries with the same guess share a note.
    pub fn guess(&mut self, name: &str, guess: &'static str) {
        let place = self.guessed.iter().position(|&(known, _)| known == guess).unwrap_or_else(|| {
            self.guessed.push((guess, Entries::default()));
            self.guessed.len() - 1
        });
        let entries = &mut self.guessed[place].1;
        let name = if name.is_empty() { format!("color {}", self.count + 1) } else { quoted(name) };
        if !entries.named.contains(&name) {
            entries.add(|| name);
        }
    }

    /// Leaves out an entry that sets out to be a color and is not one.
    pub fn skip(&mut self, name: &str, why: impl Display) {
        let subject = || if name.is_empty() { "an entry".to_owned() } else { quoted(name) };
        self.broken.add(|| format!("{} was left out: {why}", subject()));
    }

    pub fn skip_on_line(&mut self, number: usize, why: impl Display) {
        self.broken.add(|| format!("an entry on line {number} was left out: {why}"));
    }

    /// Leaves out a sound entry whose color this file alone does not settle.
    pub fn skip_external(&mut self, name: &str) {
        self.external.add(|| quoted(name));
    }

    fn skip_notes(&self) -> Vec<String> {
        const WHY: &str = "on another file or on the page";
        let mut notes = self.broken.named.clone();
        match self.broken.unnamed {
            0 => {}
            1 => notes.push("1 more entry was left out".to_owned()),
            more => notes.push(format!("{more} more entries were left out")),
        }
        let names = self.external.named.join(", ");
        match (self.external.named.len(), self.external.unnamed) {
            (0, _) => {}
            (1, _) => notes.push(format!("{names} depends {WHY}, and was left out")),
            (_, 0) => notes.push(format!("{names} depend {WHY}, and were left out")),
            (_, more) => notes.push(format!("{names} and {more} more depend {WHY}, and were left out")),
        }
        notes
    }

    /// For formats that are palettes even when they are empty.
    pub fn into_import(mut self) -> Import {
        for (guess, entries) in &self.guessed {
            self.import.notes.push(format!("{guess}: {}", entries.list()));
        }
        let skipped = self.skip_notes();
        self.import.notes.extend(skipped);
        self.import
    }

    /// Refuses a file in which no color was found.
    pub fn finish(self) -> Result<Import, Fault> {
        if self.count > 0 {
            return Ok(self.into_import());
        }
        Err(self.skip_notes().into_iter().next().map_or(Cause::Empty, Cause::AllSkipped).into())
    }
}

/// Bounds the work of following references, so that no web of them makes time grow faster than the file.
pub struct Budget(Cell<usize>);

impl Budget {
    /// A step is about one look-up.
    pub fn for_text(text: &str) -> Self {
        Self(Cell::new(1_000_000 + text.len() / 2))
    }

    /// Whether there were enough steps left.
    pub fn spend(&self, steps: usize) -> bool {
        self.0.set(self.0.get().saturating_sub(steps));
        self.0.get() > 0
    }

    /// Whether a chain of references may go on. One that is too long costs extra, so that a file of them ends early.
    pub fn allows_depth(&self, depth: usize) -> bool {
        self.spend(if depth < LONGEST_CHAIN { 0 } else { 8 * LONGEST_CHAIN }) && depth < LONGEST_CHAIN
    }

    pub fn check(&self) -> Result<(), Cause> {
        if self.spend(0) { Ok(()) } else { Err(Cause::TooManyReferences) }
    }
}
