//! Labels and painted text.

use super::{Icon, Monospace, monospace};
use crate::ui::theme;
use egui::text::{LayoutJob, TextWrapping};
use egui::{Align2, Color32, FontId, Galley, Label, Rect, Response, RichText, Sense, Ui, vec2};
use std::sync::Arc;

pub fn caption(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).weak())
}

/// Weak text that wraps.
pub fn paragraph(ui: &mut Ui, text: impl Into<String>) {
    ui.add(Label::new(RichText::new(text).weak()).wrap());
}

pub fn title(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).font(theme::title()))
}

pub fn icon(ui: &mut Ui, icon: Icon, color: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(14.0, 15.0), Sense::hover());
    paint_icon(ui, rect, icon, color);
}

pub fn paint_icon(ui: &Ui, rect: Rect, icon: Icon, color: Color32) {
    ui.painter().text(rect.center(), Align2::CENTER_CENTER, icon.unicode(), theme::icons(14.0), color);
}

/// Sets what stands between backticks in the monospaced font.
fn with_code(text: &str, color: Color32) -> LayoutJob {
    let mut job = LayoutJob::default();
    for (part, font) in text.split('`').zip([theme::body(), theme::code()].into_iter().cycle()) {
        job.append(
            part,
            0.0,
            egui::TextFormat { valign: egui::Align::Center, ..egui::TextFormat::simple(font, color) },
        );
    }
    job
}

/// Terms in a column of this width, each with its meaning beside it.
pub fn glossary<'a>(ui: &mut Ui, width: f32, entries: impl IntoIterator<Item = (String, &'a str)>) {
    ui.spacing_mut().interact_size.y = 0.0;
    let width = width.min(0.45 * ui.available_width());
    for (term, meaning) in entries {
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(width);
                ui.add(Label::new(RichText::new(term).font(theme::code()).weak()).wrap());
            });
            ui.add(Label::new(meaning).wrap());
        });
    }
}

/// An icon and wrapped words, announced by screen readers.
pub fn message(ui: &mut Ui, sign: Icon, color: Color32, text: &str) {
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 0.0;
        ui.horizontal_top(|ui| {
            icon(ui, sign, color);
            let label = ui.add(Label::new(with_code(text, color)).wrap());
            ui.ctx().accesskit_node_builder(label.id, |node| node.set_live(egui::accesskit::Live::Polite));
        });
    });
}

pub fn error(ui: &mut Ui, text: &str) {
    message(ui, Icon::CircleAlert, theme::of(ui).error_text, text);
}

fn paint_at_left(ui: &Ui, rect: Rect, galley: Arc<Galley>, color: Color32) -> Rect {
    let placed = Align2::LEFT_CENTER.align_size_within_rect(galley.size(), rect);
    ui.painter().galley(placed.min, galley, color);
    placed
}

/// Paints one line at the left of `rect`, ending in an ellipsis if it is too long. Returns where it went.
pub fn paint_line(ui: &Ui, rect: Rect, text: impl Into<String>, font: FontId, color: Color32) -> Rect {
    let mut job = LayoutJob::simple_singleline(text.into(), font, color);
    job.wrap = TextWrapping::truncate_at_width(rect.width());
    paint_at_left(ui, rect, ui.painter().layout_job(job), color)
}

/// Like [`paint_line`], but it keeps the end of the name, which tells `brand-50` from `brand-900`.
pub fn paint_name(ui: &Ui, rect: Rect, name: &str, font: FontId, color: Color32) -> Rect {
    const KEPT_END: usize = 4;
    /// More than fit in any of the places that show a name.
    const LONGEST_START: usize = 24;
    let lay_out = |text| ui.painter().layout_no_wrap(text, font.clone(), color);
    let (start, end) = name.split_at(name.char_indices().nth_back(KEPT_END - 1).map_or(0, |(at, _)| at));
    let cuts = (0..LONGEST_START.min(start.len())).rev().filter_map(|cut| Some(format!("{}…{end}", start.get(..cut)?)));
    let fits = |galley: &Arc<Galley>| galley.size().x <= rect.width() && galley.rows.len() == 1;
    match [name.to_owned()].into_iter().chain(cuts).map(lay_out).find(fits) {
        Some(galley) => paint_at_left(ui, rect, galley, color),
        None => paint_line(ui, rect, name, font, color),
    }
}

/// Adds text to copy at the left of `rect`: smaller if it is long, and on two lines if it is longer still.
pub fn add_code(ui: &Ui, to: &mut Monospace, rect: Rect, text: &str, largest: FontId, color: Color32) -> Rect {
    match [largest, theme::numbers()].into_iter().find(|font| monospace::width(ui, text, font) <= rect.width()) {
        Some(font) if !text.contains('\n') => to.add(ui, rect.left_center(), text, font, color),
        _ => paint_two_lines(ui, rect, text, theme::numbers(), color),
    }
}

/// Like [`add_code`], for a text on its own.
pub fn paint_code(ui: &Ui, rect: Rect, text: &str, largest: FontId, color: Color32) {
    let mut line = Monospace::default();
    add_code(ui, &mut line, rect, text, largest, color);
    line.paint(ui);
}

/// Like [`paint_line`], but a long text first takes a second line, set close to the first.
pub fn paint_two_lines(ui: &Ui, rect: Rect, text: &str, font: FontId, color: Color32) -> Rect {
    let line_height = font.size + 1.5;
    let mut job = LayoutJob::simple(text.to_owned(), font, color, rect.width());
    job.wrap.max_rows = 2;
    job.sections.iter_mut().for_each(|section| section.format.line_height = Some(line_height));
    paint_at_left(ui, rect, ui.painter().layout_job(job), color)
}

/// Starts with a capital letter.
pub fn sentence(words: &impl ToString) -> String {
    let mut words = words.to_string();
    if let Some(first) = words.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    words
}
