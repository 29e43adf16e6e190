//! The Contrast tab. The current color is one half of the pair, so the whole left column edits it.

mod boundaries;
mod grid;
mod matrix;
mod save;
mod swatches;
mod verdicts;
mod visions;

pub use visions::plain_name as vision_name;

use super::shell::Shell;
use super::swatch::{self, Swatch};
use super::widgets::{self, ColorField, Icon};
use super::{layout, theme};
use crate::color::contrast::{Pair, PairRole};
use crate::state::Edit;
use egui::{Id, Rect, Stroke, StrokeKind, Ui, Vec2, vec2};

const ROLES: [(PairRole, &str); 2] = [(PairRole::Text, "Text"), (PairRole::Background, "Background")];
/// The least size of the sample, the verdicts and the plane.
const CARD: Vec2 = vec2(254.0, 234.0);

#[derive(Default)]
pub struct Contrast {
    fields: [ColorField; 2],
    visions: visions::Visions,
    swatches: swatches::Cache,
    matrix: matrix::Matrix,
}

impl Contrast {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        widgets::scrolled(ui, "contrast", widgets::PAGE, |ui| {
            widgets::toolbar(ui, |ui| self.toolbar(ui, shell));
            // Side by side where there is room, and otherwise the plane goes under the other two.
            let (gap, width) = (theme::GAP_LARGE, ui.available_width() + theme::GAP_LARGE);
            let columns = ((width / (CARD.x + gap)) as usize).clamp(1, 3);
            let pitch = vec2(width / columns as f32, layout::grown(ui, CARD.y) + gap);
            let (_, area) = widgets::line(ui, pitch.y * 3_usize.div_ceil(columns) as f32 - gap);
            let cell = |index: usize| {
                let corner = area.min + pitch * vec2((index % columns) as f32, (index / columns) as f32);
                Rect::from_min_size(corner, pitch - Vec2::splat(gap))
            };
            sample(ui, cell(0), shell.editor.document().pair().composited());
            if let Some(color) = swatch::drop_target(ui, cell(0)) {
                shell.editor.apply(Edit::SetPairColor(PairRole::Background, color));
            }
            widgets::within(ui, "verdicts", cell(1), |ui| verdicts::show(ui, shell));
            let foot = cell(1).with_min_y(cell(1).bottom() - theme::CONTROL_HEIGHT);
            widgets::within(ui, "save", foot, |ui| ui.horizontal(|ui| self.matrix.save_buttons(ui, shell)));
            boundaries::show(ui, shell, cell(2).with_max_x(area.right()));
            let list = self.swatches.of(shell.palette(), swatches::Part::Whole);
            self.visions.show(ui, shell, &list.swatches);
            self.matrix.show(ui, shell, cell(1));
        });
    }

    fn toolbar(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let pair = shell.editor.document().pair();
        for (((role, name), field), color) in ROLES.into_iter().zip(&mut self.fields).zip([pair.text, pair.background])
        {
            // A name and its field stay on one row.
            if ui.available_size_before_wrap().x < 2.0 * theme::COLOR_FIELD_WIDTH + theme::GAP_LARGE {
                widgets::next_row(ui);
            }
            let title = widgets::title(ui, name);
            let swatch =
                Swatch::new(Id::unique(("pair", name)), &format!("{name} swatch"), color).show_inline(ui, shell);
            let entered = field.show_inline(ui, &format!("{name} color"), color);
            let area = swatch.rect.union(title.rect).with_max_x(ui.cursor().left() - theme::GAP);
            if let Some(color) = entered.or(swatch::drop_target(ui, area)) {
                shell.editor.apply(Edit::SetPairColor(role, color));
            }
            if swatch.clicked() {
                shell.editor.apply(Edit::ChoosePairRole(role));
            }
            if role == PairRole::Text
                && widgets::icon_button(ui, Icon::ArrowLeftRight, "Swap text and background").clicked()
            {
                shell.editor.apply(Edit::SwapPair);
            }
        }
        widgets::trailing(ui, |ui| {
            widgets::caption(ui, "The wheel edits");
            let mut role = shell.editor.document().role;
            widgets::segments(ui, &mut role, &ROLES);
            if role != shell.editor.document().role {
                shell.editor.apply(Edit::ChoosePairRole(role));
            }
        });
    }
}

/// Large text, body text and a control in the pair's colors.
fn sample(ui: &Ui, rect: Rect, pair: Pair) {
    let (painter, ink, inner) = (ui.painter_at(rect), widgets::on_screen(ui, pair.text), rect.shrink(20.0));
    widgets::paint_swatch(&painter, rect, theme::RADIUS_CARD, pair.background);
    let heading = painter.text(inner.min, egui::Align2::LEFT_TOP, "Large text", egui::FontId::proportional(24.0), ink);
    let words = "Body text has to stay easy to read, line after line, for tired eyes and on a sunlit screen.";
    let body = painter.layout(words.to_owned(), egui::FontId::proportional(15.0), ink, inner.width());
    painter.galley(heading.left_bottom() + vec2(0.0, 10.0), body, ink);
    let button = Rect::from_min_size(inner.left_bottom() - vec2(0.0, 32.0), vec2(92.0, 32.0));
    painter.rect_stroke(button, theme::RADIUS, Stroke::new(1.5, ink), StrokeKind::Inside);
    painter.text(button.center(), egui::Align2::CENTER_CENTER, "A control", egui::FontId::proportional(14.0), ink);
    let switch = Rect::from_min_size(button.right_top() + vec2(16.0, 6.0), vec2(36.0, 20.0));
    painter.rect_filled(switch, 10, ink);
    painter.circle_filled(switch.right_center() - vec2(10.0, 0.0), 7.0, widgets::on_screen(ui, pair.background));
}
