//! The user's own formats, each with the current color in it.

use super::formats;
use crate::color::Color;
use crate::notation::Format;
use crate::ui::commands::{Command, FORMAT_KEYS};
use crate::ui::shell::{FocusedText, Shell};
use crate::ui::theme;
use crate::ui::widgets;
use crate::ui::widgets::focus::{self, Arrows};
use egui::{Align2, Color32, CursorIcon, Pos2, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

const ROW_HEIGHT: f32 = 25.0;

/// Shows at most `most` formats. Where that leaves some out, the one of Ctrl+C is among those shown.
pub fn show(ui: &mut Ui, shell: &mut Shell, color: Color, most: usize) {
    let mut rows: Vec<_> = shell.settings.formats.iter().cloned().enumerate().collect();
    if rows.len() > most {
        rows.sort_by_key(|(_, format)| *format != shell.settings.format);
        rows.truncate(most);
    }
    let (id, area) = widgets::line(ui, ROW_HEIGHT * rows.len() as f32);
    let last = rows.len().saturating_sub(1);
    let stop = ui.data(|data| data.get_temp(id)).unwrap_or(0).min(last);
    for (row, (index, format)) in rows.iter().enumerate() {
        let rect = Rect::from_min_size(area.min + vec2(0.0, ROW_HEIGHT * row as f32), vec2(area.width(), ROW_HEIGHT));
        let sense = if row == stop { Sense::click() } else { Sense::CLICK };
        let response = ui.interact(rect.expand2(vec2(theme::RADIUS, 0.0)), id.with(row), sense);
        let text = format.write(color);
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Button, true, format!("Copy as {}: {text}", formats::label(shell, format)))
        });
        paint_row(ui, rect, &text, *index, *format == shell.settings.format, response.hovered());

        shell.offer_text(&response, || FocusedText::OfColor(text));
        let step = -focus::arrows(&response, Arrows::All, 1.0).y as isize;
        if step != 0 {
            let next = row.saturating_add_signed(step).min(last);
            ui.data_mut(|data| data.insert_temp(id, next));
            focus::give_next_frame(ui, id.with(next));
        }
        widgets::context_menu(&response, |ui| menu(ui, shell, format));
        if response.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            shell.commands.push(Command::CopyAs(*index));
        }
    }
}

fn paint_row(ui: &Ui, rect: Rect, text: &str, index: usize, is_chosen: bool, is_hovered: bool) {
    let tokens = theme::of(ui);
    if is_hovered {
        ui.painter().rect_filled(rect.expand2(vec2(theme::RADIUS, 0.0)), theme::RADIUS, tokens.control);
    }
    let [alt, command] = if cfg!(target_os = "macos") { ["⌥", "⌘"] } else { ["Alt ", "Ctrl "] };
    let mut right = rect.right();
    let mut tag = |words: String, fill, ink| {
        right = paint_tag(ui, egui::pos2(right, rect.center().y), words, fill, ink).left() - theme::GAP_SMALL;
    };
    // Where the text leaves room for one tag only, the mark of the chosen format comes first.
    let has_room = text.len() as f32 * 7.3 + 96.0 < rect.width();
    if index < FORMAT_KEYS.len() && (has_room || !is_chosen) {
        tag(format!("{alt}{}", index + 1), Color32::TRANSPARENT, tokens.weak_text);
    }
    if has_room && is_hovered {
        tag("Copy".to_owned(), tokens.text, tokens.ground);
    } else if is_chosen {
        tag(format!("{command}C"), Color32::TRANSPARENT, tokens.weak_text);
    }
    widgets::paint_code(ui, rect.with_max_x(right), text, theme::code(), tokens.text);
}

fn paint_tag(ui: &Ui, right_centre: Pos2, words: String, fill: Color32, ink: Color32) -> Rect {
    let galley = ui.painter().layout_no_wrap(words, theme::small(), ink);
    let rect = Align2::RIGHT_CENTER.anchor_size(right_centre, vec2(galley.size().x + 10.0, theme::ICON));
    let edge = Stroke::new(1.0, theme::of(ui).selected.lerp_to_gamma(theme::of(ui).outline, 0.3));
    ui.painter().rect(rect, theme::RADIUS_SMALL, fill, edge, StrokeKind::Inside);
    ui.painter().galley(rect.center() - galley.size() / 2.0, galley, ink);
    rect
}

fn menu(ui: &mut Ui, shell: &mut Shell, format: &Format) {
    widgets::set_menu_width(ui, theme::MENU_WIDTH);
    let settings = &mut shell.settings;
    let name = format!("Use for {}", Command::Copy.keys(ui));
    if widgets::menu_item(ui, &name, "", None).clicked() {
        settings.format = format.clone();
    }
    if settings.formats.len() > 1 && widgets::menu_item(ui, "Remove from this list", "", None).clicked() {
        settings.remove_format(format);
    }
}
