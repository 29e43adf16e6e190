//! Every pair of the open palette: text down the side, backgrounds along the top.

use crate::color::contrast::{AA, AA_LARGE, AAA, Pair, PairRole};
use crate::ui::shell::Shell;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::{self, pointer};
use crate::ui::{palette, theme};
use egui::{Align2, Id, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2};

const CELL: Vec2 = vec2(100.0, 32.0);
const MOST_HEIGHT: f32 = 420.0;

fn level(ratio: f64) -> &'static str {
    [(AAA, "AAA"), (AA, "AA"), (AA_LARGE, "large")]
        .into_iter()
        .find(|&(least, _)| ratio >= least)
        .map_or("fail", |(_, name)| name)
}

pub fn show(ui: &mut Ui, shell: &mut Shell) {
    ui.horizontal_wrapped(|ui| {
        widgets::title(ui, "Every pair in the palette");
        widgets::caption(ui, "a row for each text, a column for each background");
    });
    let Some(palette) = palette::active(shell).filter(|palette| palette.swatches.len() >= 2) else {
        ui.add(
            egui::Label::new(
                egui::RichText::new(
                    "Add two or more colors to a palette to see them here, and as each kind of vision sees them.",
                )
                .weak(),
            )
            .wrap(),
        );
        return;
    };
    let (count, id) = (palette.swatches.len(), Id::unique("pairs"));
    let pair = |[column, row]: [usize; 2]| Pair {
        text: palette.swatches[row].color,
        background: palette.swatches[column].color,
    };
    let height = (CELL.y * count as f32 + 8.0).min(MOST_HEIGHT);
    // Only the cells in view are drawn, so a large palette costs no more than a small one.
    ScrollArea::both().id_salt("pairs").max_height(height).min_scrolled_height(height).show(ui, |ui| {
        let (_, area) = ui.allocate_space(CELL * count as f32);
        let cell = |[column, row]: [usize; 2]| {
            Rect::from_min_size(area.min + CELL * vec2(column as f32, row as f32), CELL - Vec2::splat(3.0))
        };
        let index_at =
            |position: egui::Pos2| <[f32; 2]>::from((position - area.min) / CELL).map(|v| (v as usize).min(count - 1));
        let response = ui.interact(area.intersect(ui.clip_rect()), id, Sense::click());

        let step = focus::arrows(&response, Arrows::All, 5.0);
        let [column, row]: [usize; 2] = ui.data(|data| data.get_temp(id)).unwrap_or([1, 0]);
        let moved = [column.saturating_add_signed(step.x as isize), row.saturating_add_signed(-step.y as isize)]
            .map(|index| index.min(count - 1));
        let cursor = pointer::held_at(&response).map_or(moved, index_at);
        ui.data_mut(|data| data.insert_temp(id, cursor));
        if step != Vec2::ZERO {
            ui.scroll_to_rect(cell(cursor), None);
        }
        let chosen = pair(cursor);
        response.widget_info(|| {
            WidgetInfo::labeled(
                Role::Button,
                true,
                format!("Palette pairs: {} on {}, {}", chosen.text.hex(), chosen.background.hex(), chosen.ratio()),
            )
        });
        if response.clicked() {
            super::set(shell, PairRole::Text, chosen.text);
            super::set(shell, PairRole::Background, chosen.background);
        }

        let [first, last] = [ui.clip_rect().min, ui.clip_rect().max].map(index_at);
        for at in (first[1]..=last[1]).flat_map(|row| (first[0]..=last[0]).map(move |column| [column, row])) {
            let (rect, seen, ratio) = (cell(at), pair(at).composited(), pair(at).ratio());
            widgets::paint_swatch(ui, ui.painter(), rect, 4.0, seen.background);
            if at[0] != at[1] {
                ui.painter().text(
                    rect.left_center() + vec2(6.0, 0.0),
                    Align2::LEFT_CENTER,
                    "Aa",
                    theme::strong(12.5),
                    widgets::opaque(seen.text),
                );
                let words = format!("{ratio} {}", level(ratio.0));
                ui.painter().text(
                    rect.right_center() - vec2(5.0, 0.0),
                    Align2::RIGHT_CENTER,
                    words,
                    egui::FontId::monospace(10.0),
                    widgets::ink_on(seen.background),
                );
            }
        }
        let pointed = response
            .hover_pos()
            .map(index_at)
            .or((response.has_focus() && focus::is_by_keyboard(ui)).then_some(cursor));
        if let Some(at) = pointed {
            ui.painter().rect_stroke(cell(at), 4, Stroke::new(2.0, theme::of(ui).text), StrokeKind::Outside);
        }
    });
}
