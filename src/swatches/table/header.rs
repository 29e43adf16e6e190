//! Finds a table's header, and what its labels say about channels.

use super::rows::Row;
use crate::color::Space;
use crate::swatches::channels::{self, ALPHA_LABELS, MODELS, Model, Number, TRANSPARENCY_LABELS};
use crate::swatches::literal::{self, Shape, is_among};

/// Only a table may hold these: elsewhere they are coordinates.
static XYZ: Model = Model { space: Space::XyzD65, labels: &["x", "y", "z"] };
/// Words of a header that say how a color is written, and not which color it is.
const NOTATION_WORDS: &str = "color colour farbe couleur hex hexcode hexadecimal html css web code value values \
    triplet decimal dec channel component argb bgr cie d50 d65 deg degrees percent pct to";

/// A column's header.
#[derive(Default)]
pub struct Label {
    pub text: String,
    pub words: Vec<String>,
}

impl Label {
    pub fn new(text: &str) -> Self {
        Self { text: text.to_owned(), words: literal::words(text) }
    }

    pub fn has(&self, list: &str) -> bool {
        self.words.iter().any(|word| is_among(word, list))
    }

    pub fn space(&self) -> Option<Space> {
        let space = channels::space_in(&self.text);
        if self.has("d65") && matches!(space, None | Some(Space::Lab)) { Some(Space::LabD65) } else { space }
    }

    /// The RGB space that it states for hex. `Adobe` or `Linear` without `RGB` may be the name of a brand.
    pub fn rgb_space(&self) -> Option<Space> {
        let is_clear = !self.has("adobe linear") || self.has("rgb srgb rgba");
        self.space().filter(|&space| is_clear && channels::is_rgb(space) && space != Space::Srgb)
    }

    /// The words that say which color it is: `dark` in `Dark (hex)` and in `dark_r`.
    pub fn subject(&self, channel: &str) -> String {
        let is_notation = |word: &str| {
            is_among(word, NOTATION_WORDS)
                || is_among(word, channel)
                || channels::space_named(word).is_some()
                || is_among(word, "0 1 100 255 360")
        };
        self.words.iter().filter(|word| !is_notation(word)).map(String::as_str).collect::<Vec<_>>().join(" ")
    }
}

/// The columns that hold the channels of one color, then perhaps its alpha.
pub struct Channels {
    pub space: Space,
    pub columns: Vec<usize>,
    pub subject: String,
}

/// `is_free` says which columns hold numbers. Those that are taken are cleared.
pub fn channel_columns(labels: &[Label], is_free: &mut [bool]) -> Vec<Channels> {
    let mut found = Vec::new();
    // Neighbours go first, since `L a b R G B` has two columns named B.
    for is_adjacent in [true, false] {
        for model in MODELS.iter().chain([&XYZ]) {
            for first in 0..labels.len() {
                if !is_free[first] || !labels[first].has(model.labels[0]) {
                    continue;
                }
                let subject = labels[first].subject(model.labels[0]);
                let fits = |column: usize, channel: &str| {
                    is_free[column] && labels[column].has(channel) && labels[column].subject(channel) == subject
                };
                let count = model.labels.len();
                let within = |start: usize, end: usize| {
                    let find = |channel: &&str| (start..end.min(labels.len())).find(|&column| fits(column, channel));
                    model.labels.iter().map(find).collect::<Option<Vec<_>>>()
                };
                let columns = match is_adjacent {
                    true => {
                        (first.saturating_sub(count - 1)..=first).rev().find_map(|start| within(start, start + count))
                    }
                    false => within(first.saturating_sub(16), first + 16),
                };
                if let Some(columns) = columns {
                    columns.iter().for_each(|&column| is_free[column] = false);
                    found.push(Channels {
                        space: channels::refined(model.space, labels[first].space()),
                        columns,
                        subject,
                    });
                }
            }
        }
    }
    found
}

/// The free column that holds the alpha of a color, or its transparency.
pub fn alpha_column(labels: &[Label], is_free: &[bool], subject: &str) -> Option<usize> {
    let find = |subject: &str| {
        [ALPHA_LABELS, TRANSPARENCY_LABELS].into_iter().find_map(|words| {
            (0..labels.len()).find(|&at| is_free[at] && labels[at].has(words) && labels[at].subject(words) == subject)
        })
    };
    find(subject).or_else(|| find(""))
}

fn is_literal(cell: &str) -> bool {
    // `Hex (P3)` has the shape of a call, but is a header.
    let is_label = || cell.contains(" (") && crate::notation::read(cell).is_err();
    matches!(literal::shape(cell), Shape::Marked | Shape::BareHex) && !is_label()
}

fn has_numbers(row: &Row) -> bool {
    row.cells.iter().filter(|cell| Number::parse(cell).is_some()).count() >= 3
        || row.cells.iter().any(|cell| Number::parse_list(cell).is_some() || literal::shape(cell) == Shape::Digits)
}

/// The index of the header, if there is one, and that of the first row of data. Titles may stand above either.
pub fn locate(rows: &[Row]) -> Option<(Option<usize>, usize)> {
    let has_literal = |row: &Row| row.cells.iter().any(|cell| is_literal(cell));
    // `name,50,100,200` above rows of hex is a header, for all its numbers.
    let is_data = |at: usize| {
        let heads_literals = |next: &Row| {
            let is_header_cell = |column: usize| {
                is_literal(next.cell(column)) && !matches!(literal::shape(rows[at].cell(column)), Shape::Digits)
            };
            (0..next.cells.len()).any(|column| is_header_cell(column) && Number::parse(rows[at].cell(column)).is_some())
        };
        has_literal(&rows[at]) || (has_numbers(&rows[at]) && !rows.get(at + 1).is_some_and(heads_literals))
    };
    let first_data = (0..rows.len()).find(|&at| is_data(at));
    let names_colors = |row: &Row| {
        let labels: Vec<_> = row.cells.iter().take(64).map(|cell| Label::new(cell)).collect();
        let is_color_label = |label: &Label| {
            !label.words.is_empty() && label.subject("").is_empty() && literal::is_color_key(&label.text)
        };
        labels.iter().any(is_color_label) || !channel_columns(&labels, &mut vec![true; labels.len()]).is_empty()
    };
    let above = &rows[..first_data.unwrap_or(rows.len()).min(50)];
    let width = first_data.map_or(1, |at| rows[at].filled().min(2));
    let stated = above.iter().rposition(|row| row.filled() >= width && names_colors(row));
    let header = stated.or_else(|| above.iter().rposition(|row| row.filled() >= 2).filter(|_| first_data.is_some()));
    header.map(|at| (Some(at), at + 1)).or(first_data.map(|at| (None, at)))
}
