//! The cells of the matrix: text down the side, backgrounds along the top.

use crate::color::contrast::Pair;
use crate::swatches::Swatch;
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::{self, Icon, pointer};
use egui::{Align2, Id, Pos2, Rect, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2};

/// The width of the names at the left, and the height of those at the top.
pub const HEADERS: Vec2 = vec2(100.0, 28.0);

/// A column, then a row.
pub type Index = [usize; 2];

pub struct Grid<'a> {
    pub swatches: &'a [Swatch],
    pub origin: Pos2,
    pub pitch: Vec2,
    pub least_ratio: f64,
    pub shows_failures: bool,
}

pub fn id() -> Id {
    Id::unique("pairs")
}

impl Grid<'_> {
    fn pair(&self, [column, row]: Index) -> Pair {
        Pair { text: self.swatches[row].color, background: self.swatches[column].color }
    }

    fn cell(&self, [column, row]: Index) -> Rect {
        Rect::from_min_size(
            self.origin + self.pitch * vec2(column as f32, row as f32),
            self.pitch - Vec2::splat(theme::SWATCH_GAP),
        )
    }

    fn index_at(&self, position: Pos2) -> Index {
        <[f32; 2]>::from((position - self.origin) / self.pitch).map(|v| (v as usize).min(self.swatches.len() - 1))
    }

    fn describe(&self, at @ [column, row]: Index) -> String {
        let ratio = self.pair(at).ratio();
        let verdict = if ratio.0 >= self.least_ratio { "passes" } else { "fails" };
        format!("{} on {}, {ratio}, {verdict}", self.swatches[row].name, self.swatches[column].name)
    }

    /// `view` is the part that is scrolled into sight. The headers stay at its edges. Returns the cell that is clicked.
    pub fn show(&self, ui: &mut Ui, view: Rect) -> Option<Index> {
        let (id, body) = (id(), Rect::from_min_max(view.min + HEADERS, view.max));
        let response = ui.interact(body, id, Sense::click());
        let step = focus::arrows(&response, Arrows::All, 5.0);
        let [column, row]: Index = ui.data(|data| data.get_temp(id)).unwrap_or([1, 0]);
        let moved = [column.saturating_add_signed(step.x as isize), row.saturating_add_signed(-step.y as isize)];
        let moved = moved.map(|index| index.min(self.swatches.len() - 1));
        let cursor = pointer::held_at(&response).map_or(moved, |at| self.index_at(at));
        ui.data_mut(|data| data.insert_temp(id, cursor));
        if step != Vec2::ZERO {
            ui.scroll_to_rect(Rect::from_min_max(self.cell(cursor).min - HEADERS, self.cell(cursor).max), None);
        }
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Button, true, format!("Palette pairs: {}", self.describe(cursor)))
        });
        let clicked = response.clicked().then_some(cursor);

        let (clip, [first, last]) = (ui.clip_rect(), [body.min, body.max].map(|corner| self.index_at(corner)));
        widgets::paint_line(
            ui,
            Rect::from_min_size(view.min, HEADERS),
            "Text ↓  on →",
            theme::small(),
            theme::of(ui).weak_text,
        );
        ui.set_clip_rect(clip.intersect(view.with_min_x(body.left())));
        for column in first[0]..=last[0] {
            let rect =
                Rect::from_x_y_ranges(self.cell([column, 0]).x_range(), view.top()..=body.top() - theme::SWATCH_GAP);
            self.header(ui, id.with(("column", column)), rect, "Background", column);
        }
        ui.set_clip_rect(clip.intersect(view.with_min_y(body.top())));
        for row in first[1]..=last[1] {
            let rect =
                Rect::from_x_y_ranges(view.left()..=body.left() - theme::SWATCH_GAP, self.cell([0, row]).y_range());
            self.header(ui, id.with(("row", row)), rect, "Text", row);
        }
        ui.set_clip_rect(clip.intersect(body.expand(1.0)));
        for at in (first[1]..=last[1]).flat_map(|row| (first[0]..=last[0]).map(move |column| [column, row])) {
            self.paint_cell(ui, at);
        }
        let is_focused = response.has_focus() && focus::is_by_keyboard(ui);
        if let Some(at) = response.hover_pos().map(|at| self.index_at(at)).or(is_focused.then_some(cursor)) {
            ui.painter().rect_stroke(
                self.cell(at),
                theme::RADIUS_SMALL,
                Stroke::new(2.0, theme::of(ui).text),
                StrokeKind::Inside,
            );
            response.on_hover_text_at_pointer(self.describe(at));
        }
        ui.set_clip_rect(clip);
        clicked
    }

    fn header(&self, ui: &Ui, id: Id, rect: Rect, role: &str, index: usize) {
        let Swatch { name, color } = &self.swatches[index];
        widgets::paint_swatch(ui.painter(), rect, theme::RADIUS_SMALL, *color);
        widgets::paint_name(
            ui,
            rect.shrink2(vec2(theme::GAP_SMALL, 0.0)),
            name,
            theme::small(),
            widgets::ink_on(*color),
        );
        let response = ui.interact(rect, id, Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, format!("{role}: {name}")));
        response.on_hover_text(name);
    }

    /// A pass is a filled tile with a tick. A failure is a small sample and a faint number, on no tile.
    fn paint_cell(&self, ui: &Ui, at: Index) {
        let (tokens, rect, pair) = (theme::of(ui), self.cell(at), self.pair(at));
        let (seen, ratio) = (pair.composited(), pair.ratio());
        let passes = ratio.0 >= self.least_ratio;
        if at[0] == at[1] || !(passes || self.shows_failures) || !ui.is_rect_visible(rect) {
            return;
        }
        let (ink, inner) = (widgets::on_screen(ui, seen.text), rect.shrink2(vec2(5.0, 0.0)));
        let number_ink = if passes { ink } else { tokens.weak_text };
        if passes {
            widgets::paint_swatch(ui.painter(), rect, theme::RADIUS_SMALL, seen.background);
            widgets::paint_icon(ui, inner.with_max_x(inner.left() + 14.0), Icon::Check, ink);
        } else {
            let sample = Align2::LEFT_CENTER.align_size_within_rect(Vec2::splat(16.0), inner);
            widgets::paint_swatch(ui.painter(), sample, theme::RADIUS_SMALL, seen.background);
            ui.painter().text(sample.center(), Align2::CENTER_CENTER, "a", theme::title(), ink);
        }
        let start = inner.left_center() + vec2(theme::ICON + 2.0, 0.0);
        let number = ui.painter().text(start, Align2::LEFT_CENTER, ratio, theme::numbers(), number_ink);
        if !passes {
            ui.painter().hline(
                number.x_range(),
                number.center().y.floor() + 0.5,
                (1.0, tokens.weak_text.gamma_multiply(0.7)),
            );
        }
    }
}
