//! Splits a table into rows of cells, by a delimiter or by spaces.

use crate::swatches::channels::Number;
use crate::swatches::literal::{Shape, shape, split_outside};
use crate::swatches::write::csv::is_formula;
use std::cell::Cell;
use std::io::Read;

/// Anything further to the right is ignored, and so cannot fill memory.
pub const MOST_COLUMNS: usize = 1024;
const LONGEST_LINE: usize = 1 << 20;
/// How many lines the delimiter is judged by.
const SAMPLE: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Byte(u8),
    /// Each number is a cell, and the words of a name are one. No row is taken to have more numbers than this.
    Spaces(usize),
}

pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    /// Empty past the end of a short row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

fn is_comment(line: &str) -> bool {
    line.starts_with("# ") || line.starts_with("//") || line.starts_with("! ")
}

/// How many numbers a line starts with, and how many it ends with.
fn number_runs(words: &[&str]) -> (usize, usize) {
    let is_number = |word: &&&str| Number::parse(word).is_some();
    (words.iter().take_while(is_number).count(), words.iter().rev().take_while(is_number).count())
}

pub fn delimiter(text: &str, is_declared: bool) -> Option<Delimiter> {
    if text.lines().any(|line| line.len() > LONGEST_LINE) {
        return None;
    }
    let lines: Vec<_> =
        text.lines().map(str::trim_end).filter(|line| !line.is_empty() && !is_comment(line)).take(SAMPLE).collect();
    let lines_with = |wanted: u8| {
        let has_it = |line: &&&str| {
            let is_quoted = Cell::new(false);
            let unquoted: String =
                line.chars().filter(|&c| !is_quoted.replace(is_quoted.get() != (c == '"'))).collect();
            split_outside(&format!("_{unquoted}_"), |c| c == char::from(wanted)).nth(1).is_some()
        };
        lines.iter().filter(has_it).count()
    };
    let runs = lines
        .iter()
        .filter(|line| !line.contains('#'))
        .map(|line| number_runs(&line.split_whitespace().collect::<Vec<_>>()));
    let runs: Vec<_> = runs.map(|(first, last)| first.max(last)).filter(|&run| run >= 3).collect();
    // `255 250 250<tab>snow` is aligned with spaces, though it has a tab.
    let has_tabs_between_numbers =
        || lines.iter().any(|line| line.split('\t').filter(|cell| Number::parse(cell).is_some()).count() >= 3);
    let is_spaced = runs.len() * 2 >= lines.len()
        && !is_declared
        && !has_tabs_between_numbers()
        && lines_with(b';') == 0
        && lines_with(b',') == 0;
    // Commas come last, since they also stand in numbers and in prose.
    let counts = [b'\t', b';', b'|', b','].map(|byte| (byte, lines_with(byte)));
    let most = counts.iter().map(|&(_, count)| count).max().unwrap_or(0);
    match counts.into_iter().find(|&(_, count)| count > 0 && count * 3 >= most * 2) {
        Some((byte, count)) if !is_spaced && (is_declared || count * 2 >= lines.len()) => {
            has_short_records(text, byte).then_some(Delimiter::Byte(byte))
        }
        _ if runs.len() * 2 >= lines.len() => runs.into_iter().min().map(Delimiter::Spaces),
        _ => (is_declared && has_short_records(text, b',')).then_some(Delimiter::Byte(b',')),
    }
}

fn reader<R: Read>(source: R, delimiter: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(source)
}

/// Quotes can make one record of many lines, and the parser keeps eight bytes for each of its cells.
fn has_short_records(text: &str, delimiter: u8) -> bool {
    let (mut reader, mut record) = (reader(text.as_bytes().take(0), delimiter), csv::ByteRecord::new());
    loop {
        reader.get_mut().set_limit(2 * LONGEST_LINE as u64);
        let has_record = reader.read_byte_record(&mut record).unwrap_or(false);
        let is_short = reader.get_ref().limit() > 0;
        if !has_record || !is_short {
            return is_short;
        }
    }
}

/// Without the marks that a spreadsheet or Markdown puts around a value.
fn clean(raw: &str) -> String {
    let cell = raw.trim();
    let inside = |mark: char| cell.strip_prefix(mark)?.strip_suffix(mark).filter(|inner| !inner.contains(mark));
    let is_literal = |text: &str| !matches!(shape(text), Shape::Named | Shape::Other);
    // A quote after a space is no quote to a CSV parser.
    let unquoted = inside('"').filter(|_| raw.starts_with(' '));
    let as_text = cell.strip_prefix('\'').filter(|rest| is_formula(rest) || is_literal(rest));
    unquoted.or(as_text).or(inside('`').filter(|inner| is_literal(inner))).unwrap_or(cell).to_owned()
}

fn spaced_cells(line: &str, most_numbers: usize) -> Vec<String> {
    let words: Vec<_> = line.split_whitespace().take(MOST_COLUMNS).collect();
    let own = |words: &[&str]| words.iter().map(|word| clean(word)).collect::<Vec<_>>();
    let name = |words: &[&str]| words.join(" ").trim_matches('"').to_owned();
    match number_runs(&words) {
        (first, _) if first >= most_numbers => {
            [own(&words[..most_numbers]), vec![name(&words[most_numbers..])]].concat()
        }
        (_, last) if last >= most_numbers => {
            let (before, numbers) = words.split_at(words.len() - most_numbers);
            [vec![name(before)], own(numbers)].concat()
        }
        _ => own(&words),
    }
}

/// Puts together again an unquoted `rgb(51, 102, 153)` that the delimiter has cut.
fn delimited_cells(record: &csv::StringRecord) -> Vec<String> {
    let fields: Vec<_> = record.iter().take(MOST_COLUMNS).collect();
    let (mut cells, mut rest) = (Vec::with_capacity(fields.len()), &fields[..]);
    while let [first, after @ ..] = rest {
        let is_open = first.contains('(')
            && !first.contains(')')
            && first.ends_with(|c: char| c.is_ascii_digit() || "%.f".contains(c));
        let close = after.iter().take(4).position(|field| is_open && field.trim_end().ends_with(')'));
        let length = close.map_or(1, |close| close + 2);
        cells.push(clean(&rest[..length].join(",")));
        rest = &rest[length..];
    }
    cells
}

/// The rows that hold anything. Lines end in LF.
pub fn rows(text: &str, delimiter: Delimiter) -> Box<dyn Iterator<Item = Row> + '_> {
    // Markdown draws a rule under the header.
    let has_content = |row: &Row| row.cells.iter().any(|cell| !cell.trim_matches(['-', ':']).is_empty());
    match delimiter {
        Delimiter::Spaces(most) => {
            let lines = (1..).zip(text.lines()).filter(|(_, line)| !is_comment(line));
            Box::new(lines.map(move |(line, text)| Row { line, cells: spaced_cells(text, most) }).filter(has_content))
        }
        Delimiter::Byte(byte) => {
            let row = |record: csv::StringRecord| Row {
                line: record.position().map_or(0, |position| position.line() as usize),
                cells: delimited_cells(&record),
            };
            // Flexible records of valid text cannot fail.
            Box::new(reader(text.as_bytes(), byte).into_records().map_while(Result::ok).map(row).filter(has_content))
        }
    }
}
