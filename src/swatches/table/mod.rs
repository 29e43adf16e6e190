//! Tables: CSV, TSV, and columns parted by semicolons, bars or spaces.
//!
//! Everything is decided for a whole column, and never for one row: what it holds, in which space, on what scale.

mod header;
mod layout;
mod rows;

use super::channels::{self, AlphaScale, Number, Scale, TRANSPARENCY_LABELS};
use super::collector::{Collector, clip, quoted};
use super::error::{Cause, Fault};
use super::{Import, MAX_SWATCHES, literal};
use crate::color::Color;
use crate::notation;
use layout::{Cells, Layout};
use rows::Row;

/// How many rows the columns are judged by.
const SAMPLE: usize = 400;

/// `None` if the text is no table of colors. `is_declared` says that the file's ending calls it a table.
pub fn read(text: &str, is_declared: bool) -> Option<Result<Import, Fault>> {
    let delimiter = rows::delimiter(text, is_declared)?;
    let sample: Vec<_> = rows::rows(text, delimiter).take(SAMPLE).collect();
    let (header, first_data) = header::locate(&sample)?;
    let data = &sample[first_data..];
    // Source code has commas too, but not the same number on most lines.
    let is_like_first = |row: &&Row| row.cells.len().abs_diff(data[0].cells.len()) <= 1;
    if !is_declared && data.iter().filter(is_like_first).count() * 2 < sample.len() - header.map_or(0, |_| 1) {
        return None;
    }
    match layout::decide(header.map(|at| &sample[at]), data) {
        Ok(layout) => Some(read_rows(&layout?, header.is_some(), || rows::rows(text, delimiter).skip(first_data))),
        Err(cause) => Some(Err(cause.into())),
    }
}

/// The numbers of a row for one source. A header with `%` speaks for its column.
fn numbers(layout: &Layout, row: &Row, columns: &[usize]) -> Option<Vec<Number>> {
    let marked = |number: Number, at: usize| Number {
        is_percent: number.is_percent || layout.labels[at].text.contains('%'),
        ..number
    };
    match *columns {
        [at] => Number::parse_list(row.cell(at)),
        // An empty alpha is opaque.
        [ref channels @ .., last] if row.cell(last).is_empty() && channels.len() >= 3 => numbers(layout, row, channels),
        _ => columns.iter().map(|&at| Some(marked(Number::parse(row.cell(at))?, at))).collect(),
    }
}

/// What was learnt about one source from all its rows.
#[derive(Default)]
struct Ranges {
    channels: Option<Scale>,
    alpha: AlphaScale,
}

fn survey(layout: &Layout, rows: impl Iterator<Item = Row>) -> Vec<Ranges> {
    let mut all: Vec<_> = layout.sources.iter().map(|_| Ranges::default()).collect();
    for row in rows.take(2 * MAX_SWATCHES) {
        for (source, ranges) in layout.sources.iter().zip(&mut all).take(row.cells.len()) {
            match &source.cells {
                Cells::Numbers(space, columns) => {
                    let scale = ranges.channels.get_or_insert_with(|| Scale::new(*space));
                    scale.observe(&numbers(layout, &row, columns).unwrap_or_default());
                }
                Cells::Text { alpha, .. } => alpha
                    .iter()
                    .filter_map(|&at| Number::parse(row.cell(at)))
                    .for_each(|alpha| ranges.alpha.observe(alpha)),
            }
        }
    }
    all
}

/// `None` for an empty cell.
fn color(layout: &Layout, cells: &Cells, ranges: &Ranges, row: &Row, found: &mut Collector) -> Option<Color> {
    match *cells {
        Cells::Text { column, alpha, is_alpha_first, .. } => {
            let text = Some(row.cell(column)).filter(|text| !text.is_empty() && *text != layout.labels[column].text)?;
            if text.len() < 6 && text.bytes().all(|byte| byte.is_ascii_digit()) {
                found.skip_on_line(
                    row.line,
                    format_args!("{} may have lost its leading zeros; write it with `#`", quoted(text)),
                );
                return None;
            }
            let reading = if is_alpha_first { literal::read_alpha_first(text) } else { notation::read(text) };
            let reading = reading
                .map_err(|error| {
                    found.skip_on_line(row.line, format_args!("{}: {error}", quoted(&row.cells.join(","))))
                })
                .ok()?;
            found.note_reading(reading);
            match alpha.and_then(|at| Number::parse(row.cell(at))).map(|alpha| ranges.alpha.alpha(alpha)) {
                Some(alpha) => alpha
                    .map(|alpha| reading.color.with_alpha(alpha))
                    .map_err(|error| found.skip_on_line(row.line, error))
                    .ok(),
                None => Some(reading.color),
            }
        }
        Cells::Numbers(_, ref columns) => {
            if columns.iter().all(|&at| row.cell(at).is_empty() || row.cell(at) == layout.labels[at].text) {
                return None;
            }
            let Some(numbers) = numbers(layout, row, columns) else {
                found.skip_on_line(
                    row.line,
                    format_args!("{} lacks a number for a channel", quoted(&row.cells.join(","))),
                );
                return None;
            };
            let scale = ranges.channels.as_ref()?;
            if scale.for_stray_fractions(&numbers).is_some() {
                found.guess(
                    &row.cells.join(","),
                    "channels that look like 0–1 were read on the scale of the other rows",
                );
            }
            scale
                .color(&numbers)
                .map_err(|error| {
                    found.skip_on_line(row.line, format_args!("{}: {error}", quoted(&row.cells.join(","))))
                })
                .ok()
        }
    }
}

/// With what the header and the rest of the row state about a color: its RGB space, and that its alpha is a transparency.
fn as_stated(color: Color, layout: &Layout, cells: &Cells, row: &Row, found: &mut Collector) -> Color {
    let (text, header_space, last) = match *cells {
        Cells::Text { column, alpha, space, .. } => (row.cell(column), space, alpha),
        Cells::Numbers(_, ref columns) => ("", None, columns.last().copied()),
    };
    let row_space = layout.space.map(|at| row.cell(at)).filter(|name| !name.is_empty()).and_then(|name| {
        let space = channels::space_in(name);
        if space.is_none() {
            found.note(format!("colors in the unknown space {} were read as sRGB", quoted(name)));
        }
        space
    });
    let stated = channels::in_stated_space(color, text, header_space.or(row_space));
    if stated.space() != color.space() {
        found.note(format!("colors were read in {}, where the table says so", stated.space().label()));
    }
    let is_transparency =
        |at: usize| layout.labels[at].has(TRANSPARENCY_LABELS) && Number::parse(row.cell(at)).is_some();
    if last.is_some_and(is_transparency) {
        found.note("a transparency of 0 was read as opaque");
        return stated.with_alpha(1.0 - stated.alpha());
    }
    stated
}

fn read_rows<I: Iterator<Item = Row>>(
    layout: &Layout,
    has_header: bool,
    rows: impl Fn() -> I,
) -> Result<Import, Fault> {
    let all_ranges = survey(layout, rows());
    let mut found = Collector::default();
    // For each color: its source, its row's group and name, and itself.
    let mut colors = Vec::new();
    let mut row_count = 0;
    for row in rows() {
        row_count += 1;
        if row_count > 2 * MAX_SWATCHES {
            return Err(Cause::Limit("rows", 2 * MAX_SWATCHES).on_line(row.line));
        }
        for (index, (source, ranges)) in layout.sources.iter().zip(&all_ranges).enumerate().take(row.cells.len()) {
            let Some(color) = color(layout, &source.cells, ranges, &row, &mut found) else { continue };
            let color = as_stated(color, layout, &source.cells, &row, &mut found);
            if colors.len() == MAX_SWATCHES {
                return Err(Cause::TooMany.on_line(row.line));
            }
            let parts: Vec<_> =
                layout.names.iter().map(|&at| clip(row.cell(at))).filter(|part| !part.is_empty()).collect();
            colors.push((index, clip(layout.group.map_or("", |at| row.cell(at))).to_owned(), parts.join(" "), color));
        }
    }

    // Columns are groups. A bare grid of colors, or a single row, is one run.
    let has_column_groups = layout.sources.len() > 1 && (has_header || (row_count > 1 && !layout.names.is_empty()));
    if has_column_groups {
        colors.sort_by_key(|&(source, ..)| source);
    }
    for (source, row_group, name, color) in colors {
        let column_group = match layout.sources[source].group.as_str() {
            _ if !has_column_groups => String::new(),
            "" => format!("Color {}", source + 1),
            label => clip(label).to_owned(),
        };
        found.push(format!("{column_group} {row_group}").trim(), &name, color)?;
    }
    layout.notes.iter().for_each(|note| found.note(note));
    for ranges in &all_ranges {
        ranges.channels.iter().flat_map(Scale::notes).chain(ranges.alpha.note()).for_each(|note| found.note(note));
    }
    found.finish()
}
