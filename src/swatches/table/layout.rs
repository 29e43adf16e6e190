//! Decides, from the header and the first rows, which columns hold colors and which hold names.

use super::header::{self, Label};
use super::rows::Row;
use crate::color::Space;
use crate::swatches::channels::{self, MODELS, Number};
use crate::swatches::error::Cause;
use crate::swatches::literal::{self, Shape};

const NAME_WORDS: &str = "name nom nombre bezeichnung farbname label title token role";
const GROUP_WORDS: &str = "group family category palette collection";
/// Headers of columns whose digits are not hex.
const COUNT_WORDS: &str = "id index no nr number sku date count year price int integer decimal dec";

/// Where a row's color is.
pub enum Cells {
    /// In one cell, in any notation.
    Text { column: usize, alpha: Option<usize>, is_alpha_first: bool, space: Option<Space> },
    /// As numbers, in a cell each or all in one.
    Numbers(Space, Vec<usize>),
}

pub struct Source {
    pub cells: Cells,
    /// Which color of the row it is. Sources with the same subject are notations of one color.
    subject: String,
    pub group: String,
}

pub struct Layout {
    pub sources: Vec<Source>,
    /// Several are joined, as `gray` and `500` would be.
    pub names: Vec<usize>,
    pub group: Option<usize>,
    /// The column that states each row's color space.
    pub space: Option<usize>,
    pub labels: Vec<Label>,
    pub notes: Vec<&'static str>,
}

/// What most cells of a column hold.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Empty,
    Marked,
    BareHex,
    Digits,
    ColorNames,
    Number,
    NumberList,
    Text,
}

fn content(cells: &[&str]) -> Content {
    let count = |wanted: &dyn Fn(&str) -> bool| cells.iter().filter(|cell| wanted(cell)).count();
    let shapes: Vec<_> = cells.iter().map(|cell| literal::shape(cell)).collect();
    let [marked, bare, digits, named] = [Shape::Marked, Shape::BareHex, Shape::Digits, Shape::Named]
        .map(|wanted| shapes.iter().filter(|&&shape| shape == wanted).count());
    let is_most = |count: usize| count > 0 && count * 2 >= cells.len();
    match () {
        () if cells.is_empty() => Content::Empty,
        () if marked > 0 && is_most(marked + bare + digits + named) => Content::Marked,
        () if bare > 0 && is_most(bare + digits) && bare + digits > named => Content::BareHex,
        () if is_most(digits) => Content::Digits,
        () if is_most(count(&|cell| Number::parse(cell).is_some())) => Content::Number,
        () if is_most(count(&|cell| Number::parse_list(cell).is_some())) => Content::NumberList,
        () if is_most(named) => Content::ColorNames,
        () => Content::Text,
    }
}

/// `None` if no column holds colors.
pub fn decide(header: Option<&Row>, data: &[Row]) -> Result<Option<Layout>, Cause> {
    let width = data.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let labels: Vec<_> =
        (0..width).map(|at| header.map_or_else(Label::default, |row| Label::new(row.cell(at)))).collect();
    let filled = |at: usize| data.iter().map(|row| row.cell(at)).filter(|cell| !cell.is_empty()).collect::<Vec<_>>();
    let contents: Vec<_> = (0..width).map(|at| content(&filled(at))).collect();
    let mut is_free: Vec<_> = contents.iter().map(|&content| content == Content::Number).collect();
    let mut layout = Layout {
        sources: Vec::new(),
        names: Vec::new(),
        group: None,
        space: None,
        labels: Vec::new(),
        notes: Vec::new(),
    };

    let channel_sets = header::channel_columns(&labels, &mut is_free);
    let is_name = |label: &Label| label.has(NAME_WORDS) || label.text.eq_ignore_ascii_case("group");
    let is_percentages = |&at: &usize| {
        at > 0
            && contents[at - 1] == Content::Marked
            && is_free[at]
            && filled(at).iter().all(|cell| cell.ends_with('%'))
    };
    let percentages =
        (0..width).find(is_percentages).filter(|&at| header.is_none() && is_free.get(at + 1) != Some(&true));
    if percentages.is_some() {
        layout.notes.push("there is no header, so the percentages after the colors were read as opacity");
    }
    let text_source = |at: usize| {
        let subject = labels[at].subject("");
        let alpha = header::alpha_column(&labels, &is_free, &subject).or(percentages.filter(|&next| next == at + 1));
        let cells = Cells::Text {
            column: at,
            alpha,
            is_alpha_first: labels[at].has("argb aarrggbb"),
            space: labels[at].rgb_space(),
        };
        Source { cells, subject, group: labels[at].text.clone() }
    };
    let has_literals = contents.iter().any(|content| matches!(content, Content::Marked | Content::BareHex));
    for (at, label) in labels.iter().enumerate().filter(|(_, label)| !is_name(label) || label.has("hex")) {
        let is_stated = label.has("hex hexcode html color colour") && !label.has(COUNT_WORDS);
        match contents[at] {
            Content::Marked => layout.sources.push(text_source(at)),
            Content::BareHex if !label.has(COUNT_WORDS) => layout.sources.push(text_source(at)),
            // Without a header, digits are hex beside other hex, unless they stand first, as an id does.
            Content::Digits if is_stated || (header.is_none() && has_literals && at > 0) => {
                layout.sources.push(text_source(at))
            }
            Content::Digits
                if has_literals && !label.has(COUNT_WORDS) && at > 0 && !contents.contains(&Content::Marked) =>
            {
                layout.sources.push(text_source(at))
            }
            Content::NumberList if label.space().is_some() || is_stated || !has_literals => {
                let sample = filled(at).into_iter().find_map(Number::parse_list);
                let space =
                    label.space().or(sample.map(|numbers| channels::unlabelled_space(&numbers))).unwrap_or(Space::Srgb);
                if header.is_none()
                    && filled(at)
                        .iter()
                        .all(|cell| Number::parse_list(cell).is_some_and(|numbers| could_be_inks(&numbers)))
                {
                    return Err(Cause::InksOrAlpha);
                }
                let columns = if label.has("bgr") { return Err(Cause::UnnamedColumns) } else { vec![at] };
                layout.sources.push(Source {
                    cells: Cells::Numbers(space, columns),
                    subject: label.subject(""),
                    group: label.text.clone(),
                });
            }
            _ => {}
        }
    }
    for mut set in channel_sets {
        set.columns.extend(header::alpha_column(&labels, &is_free, &set.subject));
        layout.sources.push(Source {
            cells: Cells::Numbers(set.space, set.columns),
            group: set.subject.clone(),
            subject: set.subject,
        });
    }
    if layout.sources.is_empty() {
        let numbers: Vec<_> = (0..width).filter(|&at| is_free[at]).collect();
        let is_last_resort = |&at: &usize| match contents[at] {
            Content::Digits => !labels[at].has(COUNT_WORDS) && !is_name(&labels[at]),
            Content::ColorNames | Content::Text | Content::Number => {
                labels[at].has("hex") || (contents[at] == Content::ColorNames && labels[at].has("color colour value"))
            }
            _ => false,
        };
        if let Some(at) = (0..width).rfind(is_last_resort) {
            layout.sources.push(text_source(at));
        } else if numbers.len() < 3 {
            return Ok(None);
        } else if header.is_some() {
            return Err(Cause::UnnamedColumns);
        } else {
            let columns = unlabelled_channels(numbers, data, &mut layout.notes)?;
            let sample: Vec<_> =
                columns.iter().map(|&at| Number::parse(data[0].cell(at)).unwrap_or_default()).collect();
            layout.sources.push(Source {
                cells: Cells::Numbers(channels::unlabelled_space(&sample), columns),
                subject: String::new(),
                group: String::new(),
            });
        }
    }

    let is_color = |at: usize| {
        layout.sources.iter().any(|source| match &source.cells {
            Cells::Text { column, alpha, .. } => *column == at || *alpha == Some(at),
            Cells::Numbers(_, columns) => columns.contains(&at),
        })
    };
    let mut others: Vec<_> = (0..width).filter(|&at| !is_color(at) && contents[at] != Content::Empty).collect();
    let names_spaces = |&at: &usize| {
        labels[at].has("space colorspace colourspace profile")
            && filled(at).into_iter().any(|cell| channels::space_in(cell).is_some())
    };
    layout.space = others.iter().copied().find(names_spaces);
    others.retain(|&at| Some(at) != layout.space);
    let is_words = |at: &usize| matches!(contents[*at], Content::Text | Content::ColorNames);
    let is_group = |at: &usize| labels[*at].has(GROUP_WORDS) && !labels[*at].has(COUNT_WORDS);
    let candidates = || others.iter().copied().filter(|at| !is_group(at));
    let name = candidates().find(|&at| labels[at].has(NAME_WORDS)).or_else(|| candidates().find(is_words));
    let step = candidates().find(|&at| labels[at].has("shade step weight tone level") && Some(at) != name);
    let first = candidates().next().filter(|&at| at == 0 && contents[at] != Content::NumberList);
    layout.group = others.iter().copied().find(is_group);
    layout.names = name.or(step).or(first).into_iter().chain(step.filter(|_| name.is_some())).collect();
    keep_one_notation(&mut layout, header.is_some(), data);
    Ok(Some(Layout { labels, ..layout }))
}

fn could_be_inks(numbers: &[Number]) -> bool {
    let largest = numbers.iter().map(|number| number.value).fold(0.0, f64::max);
    let is_alpha = |last: &Number| {
        !last.is_percent && (last.value == 1.0 || (largest > 1.0 && last.value.fract() != 0.0 && last.value < 1.0))
    };
    numbers.len() == 4 && largest <= 100.0 && !numbers.last().is_some_and(is_alpha)
}

/// Which of some columns of numbers with no header are red, green, blue and alpha.
fn unlabelled_channels(
    mut columns: Vec<usize>,
    data: &[Row],
    notes: &mut Vec<&'static str>,
) -> Result<Vec<usize>, Cause> {
    let number = |row: &Row, at: usize| Number::parse(row.cell(at)).unwrap_or_default();
    let first: Vec<_> = data.iter().map(|row| number(row, columns[0]).value).collect();
    // An index counts up by one, and the steps of a scale by fifties.
    let rises_by =
        |is_step: fn(f64) -> bool| first.len() > 1 && first.windows(2).all(|pair| is_step(pair[1] - pair[0]));
    if columns.len() > 3 && (rises_by(|step| step == 1.0) || rises_by(|step| step > 0.0 && step % 50.0 == 0.0)) {
        columns.remove(0);
        notes.push("the first column of numbers counts up, so it was not read as a channel");
    }
    let row_could_be_inks = |row: &Row| could_be_inks(&columns.iter().map(|&at| number(row, at)).collect::<Vec<_>>());
    match columns.len() {
        3 if number(&data[0], columns[1]).is_percent && !number(&data[0], columns[0]).is_percent => {
            notes.push("there is no header, so three numbers were read as HSL")
        }
        3 => notes.push("there is no header, so three numbers were read as red, green and blue"),
        4 if data.iter().all(row_could_be_inks) => return Err(Cause::InksOrAlpha),
        4 => notes.push("there is no header, so four numbers were read as red, green, blue and alpha"),
        _ => return Err(Cause::UnnamedColumns),
    }
    Ok(columns)
}

/// Of `hex`, `rgb` and `cmyk` side by side, only the most faithful is read.
fn keep_one_notation(layout: &mut Layout, has_header: bool, data: &[Row]) {
    let rank = |source: &Source| match source.cells {
        Cells::Text { column, .. } => usize::from(data.iter().take(8).any(|row| row.cell(column).contains('('))),
        Cells::Numbers(space, _) => 2 + MODELS.iter().position(|model| model.space == space).unwrap_or(1),
    };
    let is_notation_of = |source: &Source, best: &Source| {
        let agree = |a: usize, b: usize| {
            let rgb =
                |row: &Row, at: usize| row.cell(at).parse::<crate::color::Color>().ok().map(|color| color.hex().rgb());
            let near = |row: &Row| {
                rgb(row, a).zip(rgb(row, b)).is_none_or(|(a, b)| a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 4))
            };
            data.iter().take(20).all(near)
        };
        match (&source.cells, &best.cells) {
            _ if source.subject != best.subject || rank(best) >= rank(source) => false,
            (Cells::Text { column: a, .. }, Cells::Text { column: b, .. }) => has_header || agree(*a, *b),
            _ => true,
        }
    };
    let is_kept: Vec<_> = layout
        .sources
        .iter()
        .map(|source| !layout.sources.iter().take(64).any(|best| is_notation_of(source, best)))
        .collect();
    if is_kept.contains(&false) {
        layout
            .notes
            .push("of the columns that give one color in several notations, only the most exact for a screen was read");
    }
    let mut is_kept = is_kept.into_iter();
    layout.sources.retain(|_| is_kept.next().unwrap_or(true));
}
