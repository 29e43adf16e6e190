//! The pair and the palette as people with color blindness see them.

use crate::color::Color;
use crate::color::contrast::Pair;
use crate::color::vision::Vision;
use crate::swatches::Swatch;
use crate::ui::shell::Shell;
use crate::ui::widgets::{self, Icon};
use crate::ui::{layout, theme};
use egui::{Align2, Id, Rect, Role, Sense, Ui, WidgetInfo, vec2};
use std::sync::Arc;

/// Comparing every pair grows with the square of the count.
const MOST_COMPARED: usize = 256;
const MOST_LISTED: usize = 12;
const ROW_HEIGHT: f32 = 26.0;
const NAME_WIDTH: f32 = 136.0;
const SAMPLE_WIDTH: f32 = 96.0;
const WARNING_WIDTH: f32 = 160.0;
/// Below this width the sample and the warning are shortened.
const WIDTH_FOR_WORDS: f32 = 600.0;

/// What a kind of vision is called by people who do not know its medical name.
pub fn plain_name(vision: Option<Vision>) -> &'static str {
    match vision {
        None => "Typical vision",
        Some(Vision::Protan) => "Red-blind (protan)",
        Some(Vision::Deutan) => "Green-blind (deutan)",
        Some(Vision::Tritan) => "Blue-blind (tritan)",
        Some(Vision::Achromat) => "No color (achromat)",
    }
}

/// The palette in one kind of vision.
struct Seen {
    vision: Option<Vision>,
    colors: Vec<Color>,
    /// The indices of the swatches that look alike.
    pairs: Vec<[usize; 2]>,
    /// Swatches that look alike share a number.
    marks: Vec<Option<usize>>,
}

impl Seen {
    fn new(vision: Option<Vision>, colors: &[Color]) -> Self {
        let pairs = vision.map_or_else(Vec::new, |vision| vision.confusions(colors));
        let (mut marks, mut count) = (vec![None; colors.len()], 0);
        for &[a, b] in &pairs {
            let mark = marks[a].or(marks[b]).unwrap_or_else(|| {
                count += 1;
                count
            });
            marks[a].get_or_insert(mark);
            marks[b].get_or_insert(mark);
        }
        Self { vision, colors: colors.iter().map(|&color| see(vision, color)).collect(), pairs, marks }
    }
}

fn see(vision: Option<Vision>, color: Color) -> Color {
    vision.map_or(color, |vision| vision.see(color))
}

#[derive(Default)]
pub struct Visions {
    swatches: Arc<[Swatch]>,
    rows: Vec<Seen>,
}

impl Visions {
    pub fn show(&mut self, ui: &mut Ui, shell: &Shell, swatches: &Arc<[Swatch]>) {
        if self.rows.is_empty() || !Arc::ptr_eq(&self.swatches, swatches) {
            let colors: Vec<_> = swatches.iter().take(MOST_COMPARED).map(|swatch| swatch.color).collect();
            let visions = [None].into_iter().chain(Vision::ALL.map(Some));
            *self =
                Self { swatches: swatches.clone(), rows: visions.map(|vision| Seen::new(vision, &colors)).collect() };
        }
        widgets::toolbar(ui, |ui| {
            widgets::title(ui, "Color vision");
            if swatches.len() > MOST_COMPARED {
                widgets::caption(ui, format!("the first {MOST_COMPARED} swatches"));
            }
        });
        let pitch = layout::grown(ui, ROW_HEIGHT);
        let (_, area) = widgets::line(ui, self.rows.len() as f32 * pitch);
        for (index, seen) in self.rows.iter().enumerate() {
            let row = Rect::from_min_size(
                area.min + vec2(0.0, pitch * index as f32),
                vec2(area.width(), pitch - theme::SWATCH_GAP),
            );
            self.row(ui, row, seen, shell.editor.document().pair().composited());
        }
    }

    fn row(&self, ui: &Ui, row: Rect, seen: &Seen, pair: Pair) {
        let has_words = row.width() >= WIDTH_FOR_WORDS;
        let (name, rest) = row.split_left_right_at_x(row.left() + NAME_WIDTH.min(0.36 * row.width()));
        widgets::paint_line(ui, name, plain_name(seen.vision), theme::body(), theme::of(ui).text);
        let (words, width) = if has_words { ("Sample text", SAMPLE_WIDTH) } else { ("Aa", theme::CONTROL_HEIGHT) };
        let sample = if seen.colors.is_empty() { rest } else { rest.with_max_x(rest.left() + width) };
        widgets::paint_swatch(ui.painter(), sample, theme::RADIUS_SMALL, see(seen.vision, pair.background));
        let ink = widgets::on_screen(ui, see(seen.vision, pair.text));
        ui.painter().text(sample.center(), Align2::CENTER_CENTER, words, theme::title(), ink);

        let warning_width = if has_words { WARNING_WIDTH } else { theme::LINE_HEIGHT };
        let (strip, warning) =
            rest.with_min_x(sample.right() + theme::GAP).split_left_right_at_x(rest.right() - warning_width);
        let edge = |at: usize| (strip.left() + strip.width() * at as f32 / seen.colors.len() as f32).round();
        for (at, (&color, mark)) in seen.colors.iter().zip(&seen.marks).enumerate() {
            let cell = Rect::from_x_y_ranges(edge(at)..=edge(at + 1), strip.y_range());
            ui.painter().rect_filled(cell, 0, widgets::on_screen(ui, color));
            let ink = widgets::ink_on(color.with_alpha(1.0));
            match mark {
                Some(mark) if cell.width() >= 14.0 => {
                    _ = ui.painter().text(cell.center(), Align2::CENTER_CENTER, mark, theme::title(), ink)
                }
                Some(_) => _ = ui.painter().circle_filled(cell.center(), (cell.width() / 3.0).min(2.5), ink),
                None => {}
            }
        }
        if !seen.colors.is_empty() {
            ui.painter().rect_stroke(strip, 0, (1.0, theme::of(ui).divider), egui::StrokeKind::Outside);
        }
        if !seen.pairs.is_empty() {
            self.warning(ui, warning, seen);
        }
    }

    fn warning(&self, ui: &Ui, rect: Rect, seen: &Seen) {
        let (ink, count) = (theme::of(ui).text, seen.pairs.len());
        let words = format!("{count} {} alike", if count == 1 { "pair looks" } else { "pairs look" });
        let (icon, rest) = rect.split_left_right_at_x(rect.left() + theme::CONTROL_HEIGHT);
        widgets::paint_icon(ui, icon, Icon::TriangleAlert, ink);
        if rest.is_positive() {
            widgets::paint_line(ui, rest, &words, theme::body(), ink);
        }
        let list = || {
            let pair = |&[a, b]: &[usize; 2]| format!("{} and {}", self.swatches[a].name, self.swatches[b].name);
            seen.pairs.iter().take(MOST_LISTED).map(pair).collect::<Vec<_>>().join("\n")
        };
        let response = ui.interact(rect, Id::unique(("confusions", seen.vision)), Sense::focusable_noninteractive());
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Label, true, format!("{}: {words}: {}", plain_name(seen.vision), list()))
        });
        if response.has_focus() {
            response.show_tooltip_text(list());
        } else {
            response.on_hover_ui(|ui| _ = ui.label(list()));
        }
    }
}
