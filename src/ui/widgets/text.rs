//! Labels, painted text and text fields.

use super::Icon;
use crate::ui::theme;
use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align2, Color32, FontId, Frame, Label, Margin, Rect, Response, RichText, Sense, Stroke, TextEdit, Ui, vec2,
};

pub fn caption(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).weak())
}

pub fn title(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).font(theme::strong(12.5)))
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
    for (part, font) in text.split('`').zip([theme::body(), FontId::monospace(11.5)].into_iter().cycle()) {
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
                ui.add(Label::new(RichText::new(term).font(FontId::monospace(12.0)).weak()).wrap());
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

/// Paints one line at the left of `rect`, ending in an ellipsis if it is too long. Returns where it went.
pub fn paint_line(ui: &Ui, rect: Rect, text: impl Into<String>, font: FontId, color: Color32) -> Rect {
    let mut job = LayoutJob::simple_singleline(text.into(), font, color);
    job.wrap = TextWrapping::truncate_at_width(rect.width());
    let galley = ui.painter().layout_job(job);
    let placed = Align2::LEFT_CENTER.align_size_within_rect(galley.size(), rect);
    ui.painter().galley(placed.min, galley, color);
    placed
}

/// The monospaced font, up to `largest`, in which `text` fits `width`, though never too small to read.
pub fn fitting_font(text: &str, width: f32, largest: f32) -> FontId {
    // The font's advance is 0.602 em. Half-point steps keep the glyph atlas small.
    let size = (2.0 * width / (0.603 * text.chars().count().max(1) as f32)).floor() / 2.0;
    FontId::monospace(size.clamp(9.0, largest))
}

pub fn field_frame(ui: &Ui) -> Frame {
    let tokens = theme::of(ui);
    Frame::new()
        .fill(tokens.well)
        .stroke(Stroke::new(1.0, tokens.outline))
        .corner_radius(theme::RADIUS)
        .inner_margin(Margin::symmetric(8, 2))
}

/// A one-line field of the usual height.
pub fn field(ui: &mut Ui, name: &str, width: f32, edit: TextEdit<'_>) -> Response {
    let edit = edit.frame(field_frame(ui)).align(Align2::LEFT_CENTER);
    ui.add_sized([width, theme::CONTROL_HEIGHT], edit).accessible_name(name)
}

/// Focuses a field and selects all its text, so that typing replaces it.
pub fn start_typing(ui: &Ui, id: egui::Id, text: &str) {
    select(ui, id, 0..text.chars().count());
}

/// Focuses a field and selects these characters.
pub fn select(ui: &Ui, id: egui::Id, range: std::ops::Range<usize>) {
    use egui::text::{CCursor, CCursorRange};
    let mut state = TextEdit::load_state(ui, id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(range.start), CCursor::new(range.end))));
    state.store(ui, id);
    ui.memory_mut(|memory| memory.request_focus(id));
    ui.request_repaint();
}

/// A note or an error that stays until it is dismissed.
pub fn remark(ui: &mut Ui, remark: &mut Option<Result<String, String>>) {
    let Some(shown) = remark else { return };
    let row = |ui: &mut Ui| {
        ui.vertical(|ui| {
            ui.set_width(ui.available_width() - 30.0);
            match shown {
                Ok(note) => message(ui, Icon::Info, theme::of(ui).text, note),
                Err(cause) => error(ui, cause),
            }
        });
        super::small_icon_button(ui, Icon::X, "Dismiss").clicked()
    };
    if super::card(ui, 8, |ui| {
        ui.spacing_mut().interact_size.y = 0.0;
        ui.horizontal_top(row).inner
    }) {
        *remark = None;
    }
}

/// Says that a file was saved, and what it could not keep.
pub fn saved_with(path: &std::path::Path, losses: &[impl ToString]) -> String {
    let losses = losses.iter().map(ToString::to_string).collect::<Vec<_>>().join("; ");
    format!("Saved {}{}{losses}.", path.display(), if losses.is_empty() { "" } else { ", but " })
}
