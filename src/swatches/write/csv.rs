//! A table with a row for each swatch.

use super::Export;
use crate::swatches::names;
use std::io::{self, Write};

/// Whether a spreadsheet would run the text, once any leading apostrophes are gone.
pub fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// An apostrophe keeps a formula text. The table reader takes it off again.
fn as_text(name: &str) -> String {
    if is_formula(name) { format!("'{name}") } else { name.to_owned() }
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    let columns = if export.groups().all(|(group, _)| group.is_empty()) { 2 } else { 3 };
    // Where the list separator is a semicolon, a spreadsheet would start a cell, and perhaps a formula, after one.
    let mut names = export.groups().map(|(group, _)| group).chain(export.swatches().map(|(name, _)| name));
    let style = if names.any(|name| name.contains([';', '|', '(', '#'])) {
        csv::QuoteStyle::Always
    } else {
        csv::QuoteStyle::Necessary
    };
    let mut table = csv::WriterBuilder::new().quote_style(style).from_writer(out);
    table.write_record(&["name", "color", "group"][..columns])?;
    for (group, swatches) in export.groups() {
        let group = as_text(&names::single_line(group));
        for (name, color) in swatches {
            table.write_record(&[as_text(name), export.text(color), group.clone()][..columns])?;
        }
    }
    table.flush()
}
