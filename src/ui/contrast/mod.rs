//! The Contrast tab. The current color is one half of the pair, so the whole left column edits it.

mod boundaries;
mod matrix;
mod verdicts;
mod visions;

use super::shell::Shell;
use super::theme;
use super::widgets::{self, ColorField, Icon};
use crate::color::Color;
use crate::color::contrast::{Pair, PairRole};
use crate::state::Edit;
use egui::{Rect, Sense, Stroke, StrokeKind, Ui, Vec2, vec2};

const ROLES: [(PairRole, &str); 2] = [(PairRole::Text, "Text"), (PairRole::Background, "Background")];

#[derive(Default)]
pub struct Contrast {
    fields: [ColorField; 2],
    visions: visions::Visions,
}

fn pair(shell: &Shell) -> Pair {
    let document = shell.editor.document();
    document.role.pair(shell.color(), document.partner)
}

fn set(shell: &mut Shell, role: PairRole, color: Color) {
    if role == shell.editor.document().role {
        shell.editor.apply(Edit::Replace(color));
    } else {
        shell.editor.change().partner = color;
    }
}

impl Contrast {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        widgets::scrolled(ui, "contrast", widgets::PAGE, |ui| {
            ui.horizontal_wrapped(|ui| self.header(ui, shell));
            self.fields.iter().for_each(|field| field.show_remark(ui));
            ui.add_space(4.0);
            // Side by side where there is room, and otherwise the plane goes under the other two.
            const HEIGHT: f32 = 236.0;
            let columns = ((ui.available_width() / 270.0) as usize).clamp(1, 3);
            let pitch = vec2((ui.available_width() + 16.0) / columns as f32, HEIGHT + 16.0);
            let (_, area) =
                ui.allocate_space(vec2(ui.available_width(), pitch.y * 3_usize.div_ceil(columns) as f32 - 8.0));
            let cell = |index: usize| {
                Rect::from_min_size(
                    area.min + pitch * vec2((index % columns) as f32, (index / columns) as f32),
                    pitch - Vec2::splat(16.0),
                )
            };
            sample(ui, cell(0), pair(shell).composited());
            widgets::within(ui, "verdicts", cell(1), |ui| verdicts::show(ui, shell));
            boundaries::show(ui, shell, cell(2).with_max_x(area.right()));
            self.visions.show(ui, shell);
            ui.add_space(8.0);
            matrix::show(ui, shell);
        });
    }

    fn header(&mut self, ui: &mut Ui, shell: &mut Shell) {
        for (((role, name), field), color) in
            ROLES.into_iter().zip(&mut self.fields).zip([pair(shell).text, pair(shell).background])
        {
            let label = ui.painter().layout_no_wrap(name.to_owned(), theme::strong(12.5), theme::of(ui).text).size().x;
            ui.allocate_ui_with_layout(
                vec2(label + 156.0, theme::CONTROL_HEIGHT),
                egui::Layout::left_to_right(egui::Align::Center),
                |ui| {
                    widgets::title(ui, name);
                    let (swatch, _) = ui.allocate_exact_size(Vec2::splat(theme::CONTROL_HEIGHT), Sense::hover());
                    widgets::paint_swatch(ui, ui.painter(), swatch, 5.0, color);
                    if let Some(entered) = field.show(
                        ui,
                        &format!("{name} color"),
                        vec2(110.0, theme::CONTROL_HEIGHT),
                        color.hex().to_string(),
                        color,
                    ) {
                        set(shell, role, entered);
                    }
                },
            );
            if role == PairRole::Text
                && widgets::icon_button(ui, Icon::ArrowLeftRight, "Swap text and background").clicked()
            {
                shell.editor.change().role = shell.editor.document().role.other();
            }
        }
        widgets::keep_last(ui, 256.0);
        let (label, response) = ui.allocate_exact_size(vec2(90.0, theme::CONTROL_HEIGHT + 2.0), Sense::hover());
        response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, "The wheel edits"));
        widgets::paint_line(
            ui,
            label.expand2(vec2(2.0, 0.0)),
            "The wheel edits",
            theme::body(),
            theme::of(ui).weak_text,
        );
        let mut role = shell.editor.document().role;
        widgets::segments(ui, &mut role, &ROLES);
        if role != shell.editor.document().role {
            let current = shell.color();
            let document = shell.editor.change();
            document.role = role;
            document.pick.apply(Edit::Replace(std::mem::replace(&mut document.partner, current)));
        }
    }
}

/// Large text, body text and a control in the pair's colors.
fn sample(ui: &Ui, rect: Rect, pair: Pair) {
    let (painter, ink, inner) = (ui.painter_at(rect), widgets::opaque(pair.text), rect.shrink(20.0));
    widgets::paint_swatch(ui, &painter, rect, 8.0, pair.background);
    let heading = painter.text(inner.min, egui::Align2::LEFT_TOP, "Large text", egui::FontId::proportional(24.0), ink);
    let words = "Body text has to stay easy to read, line after line, for tired eyes and on a sunlit screen.";
    let body = painter.layout(words.to_owned(), egui::FontId::proportional(15.0), ink, inner.width());
    painter.galley(heading.left_bottom() + vec2(0.0, 10.0), body, ink);
    let button = Rect::from_min_size(inner.left_bottom() - vec2(0.0, 32.0), vec2(92.0, 32.0));
    painter.rect_stroke(button, 6, Stroke::new(1.5, ink), StrokeKind::Inside);
    painter.text(button.center(), egui::Align2::CENTER_CENTER, "A control", egui::FontId::proportional(14.0), ink);
    let switch = Rect::from_min_size(button.right_top() + vec2(16.0, 6.0), vec2(36.0, 20.0));
    painter.rect_filled(switch, 10, ink);
    painter.circle_filled(switch.right_center() - vec2(10.0, 0.0), 7.0, widgets::opaque(pair.background));
}
