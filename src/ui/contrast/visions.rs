//! The pair and the palette as people with color blindness see them.

use crate::color::contrast::Pair;
use crate::color::vision::Vision;
use crate::state::{Kept, SavedPalette};
use crate::ui::shell::Shell;
use crate::ui::widgets::{self, Icon};
use crate::ui::{palette, theme};
use egui::{Align2, Id, Rect, Role, Sense, Ui, WidgetInfo, vec2};

/// Comparing every pair grows with the square of the count.
const MOST_COMPARED: usize = 256;
const MOST_LISTED: usize = 12;
const ROW: f32 = 30.0;

/// Indices of swatches.
type Pairs = Vec<[usize; 2]>;

#[derive(Default)]
pub struct Visions {
    /// For each vision, the pairs of this palette that it confuses.
    confusions: Option<(Kept<SavedPalette>, [Pairs; 4])>,
}

impl Visions {
    pub fn show(&mut self, ui: &mut Ui, shell: &Shell) {
        let palette = palette::active(shell);
        let swatches =
            palette.as_ref().map_or(&[][..], |palette| &palette.swatches[..palette.swatches.len().min(MOST_COMPARED)]);
        let colors: Vec<_> = swatches.iter().map(|swatch| swatch.color).collect();
        self.confusions.take_if(|(old, _)| palette.as_ref().is_none_or(|palette| !old.is(palette)));
        if let Some(palette) = &palette {
            self.confusions
                .get_or_insert_with(|| (palette.clone(), Vision::ALL.map(|vision| vision.confusions(&colors))));
        }
        ui.horizontal(|ui| {
            widgets::title(ui, "Color vision");
            if palette.as_ref().is_some_and(|palette| palette.swatches.len() > MOST_COMPARED) {
                widgets::caption(ui, format!("the first {MOST_COMPARED} swatches"));
            }
        });

        let (tokens, pair) = (theme::of(ui), super::pair(shell).composited());
        let (_, area) = ui.allocate_space(vec2(ui.available_width(), 5.0 * ROW - 4.0));
        for (index, vision) in [None].into_iter().chain(Vision::ALL.map(Some)).enumerate() {
            let see = |color| vision.map_or(color, |vision| vision.see(color));
            let label = vision.map_or("Typical", Vision::label);
            let row = Rect::from_min_size(area.min + vec2(0.0, ROW * index as f32), vec2(area.width(), ROW - 4.0));
            let (name, rest) = row.split_left_right_at_x(row.left() + 76.0);
            let (chip, rest) =
                rest.split_left_right_at_x(rest.left() + if colors.is_empty() { rest.width() } else { 100.0 });
            let seen = Pair { text: see(pair.text), background: see(pair.background) };
            widgets::paint_line(ui, name, label, theme::body(), tokens.text);
            widgets::paint_swatch(ui, ui.painter(), chip, 5.0, seen.background);
            ui.painter().text(
                chip.left_center() + vec2(10.0, 0.0),
                Align2::LEFT_CENTER,
                "Sample text",
                theme::strong(12.5),
                widgets::opaque(seen.text),
            );
            if colors.is_empty() {
                continue;
            }

            let note_width = if row.width() < 500.0 { 50.0 } else { 170.0 };
            let (strip, note) = rest.with_min_x(rest.left() + 10.0).split_left_right_at_x(rest.right() - note_width);
            let edge = |at: usize| (strip.left() + strip.width() * at as f32 / colors.len() as f32).round();
            for (at, &color) in colors.iter().enumerate() {
                ui.painter().rect_filled(
                    Rect::from_x_y_ranges(edge(at)..=edge(at + 1), strip.y_range()),
                    0,
                    widgets::opaque(see(color)),
                );
            }
            let pairs = self.confusions.as_ref().zip(index.checked_sub(1)).map_or(&[][..], |((_, all), at)| &all[at]);
            if !pairs.is_empty() {
                let words =
                    format!("{} {} alike", pairs.len(), if pairs.len() == 1 { "pair looks" } else { "pairs look" });
                widgets::paint_icon(ui, note.with_max_x(note.left() + 34.0), Icon::TriangleAlert, tokens.text);
                widgets::paint_line(ui, note.with_min_x(note.left() + 30.0), &words, theme::body(), tokens.text);
                let name = |at: usize| {
                    if swatches[at].name.is_empty() { colors[at].hex().to_string() } else { swatches[at].name.clone() }
                };
                let list = || {
                    pairs
                        .iter()
                        .take(MOST_LISTED)
                        .map(|&[a, b]| format!("{} and {}", name(a), name(b)))
                        .collect::<Vec<_>>()
                        .join("\n")
                };
                let response = ui.interact(note, Id::unique(("confusions", index)), Sense::focusable_noninteractive());
                response
                    .widget_info(|| WidgetInfo::labeled(Role::Label, true, format!("{label}: {words}: {}", list())));
                if response.has_focus() {
                    response.show_tooltip_text(list());
                } else {
                    response.on_hover_ui(|ui| _ = ui.label(list()));
                }
            }
        }
    }
}
