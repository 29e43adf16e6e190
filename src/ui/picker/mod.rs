//! The left column: the wheel, the color, its text, alpha and the recent colors.

mod formats;
mod templates;

use super::commands::Command;
use super::shell::Shell;
use super::theme;
use super::widgets::{self, ColorField, Icon, Slider, Underlay};
use crate::color::{Channel, Gamut, Role, Space};
use crate::gpu::Field;
use crate::notation::names;
use crate::state::Edit;
use egui::{Align2, Id, Rect, RichText, Sense, Ui, Vec2, WidgetInfo, vec2};
use templates::TemplateSheet;

pub const WIDTH: f32 = 332.0;
const ALPHA_PERCENT: Channel = Channel::percent("A", "Alpha", Role::Other);

#[derive(Default)]
pub struct Picker {
    pub field: ColorField,
    templates: TemplateSheet,
}

impl Picker {
    /// `height` is what the column may take before it has to scroll. `marks` are hues for the ring.
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, height: f32, marks: &[f64]) {
        let is_roomy = height >= 640.0;
        let gap = if is_roomy { 14.0 } else { 8.0 };
        ui.spacing_mut().item_spacing.y = gap;
        let (pair_height, rest) = if is_roomy {
            (72.0, 0.0)
        } else if height >= 480.0 {
            (48.0, 222.0)
        } else {
            (34.0, 186.0)
        };
        let side = (height - rest).clamp(170.0, ui.available_width().min(400.0));
        let (_, room) = ui.allocate_space(vec2(ui.available_width(), side));
        let hsv = shell.editor.pick().view(Space::Hsv);
        let square = Rect::from_center_size(room.center(), Vec2::splat(side));
        if let Some((color, input)) = widgets::wheel::show(ui, square, shell.settings.wheel, hsv, marks) {
            input.apply(&mut shell.editor, Edit::Move(color));
        }
        pair(ui, shell, pair_height);
        self.text_row(ui, shell);
        self.field.show_remark(ui);
        ui.spacing_mut().item_spacing.y = gap / 2.0;
        alpha(ui, shell);
        facts(ui, shell);
        if is_roomy {
            ui.add_space(gap);
        }
        Self::recents(ui, shell, height);
        self.templates.show(shell);
    }

    fn text_row(&mut self, ui: &mut Ui, shell: &mut Shell) {
        const COPY_WIDTH: f32 = 56.0;
        const MENU_WIDTH: f32 = 72.0;
        ui.allocate_ui_with_layout(
            vec2(ui.available_width(), 34.0),
            egui::Layout::left_to_right(egui::Align::Center),
            |ui| {
                ui.spacing_mut().item_spacing.x = 6.0;
                ui.spacing_mut().button_padding.x = 8.0;
                let size = vec2(ui.available_width() - COPY_WIDTH - MENU_WIDTH - 12.0, 34.0);
                if let Some(color) = self.field.show(ui, "Color text", size, shell.formatted(), shell.color()) {
                    shell.editor.step(Edit::Replace(color));
                }
                let copy = ui.add_sized([COPY_WIDTH, theme::CONTROL_HEIGHT], widgets::primary(ui, "Copy"));
                if copy
                    .on_hover_ui(|ui| _ = ui.label(format!("{}\n{}", shell.formatted(), Command::Copy.keys(ui))))
                    .clicked()
                {
                    shell.commands.push(Command::Copy);
                }
                let label = formats::label(shell);
                let short = label.split([',', ' ']).next().unwrap_or_default();
                let menu = widgets::dropdown(ui, short, MENU_WIDTH).accessible_name(format!("Format: {label}"));
                widgets::menu(&menu.on_hover_text(label), |ui| self.templates.is_open |= formats::menu(ui, shell));
            },
        );
    }

    fn recents(ui: &mut Ui, shell: &mut Shell, height: f32) {
        const COLUMNS: usize = 10;
        let rows = if height >= 640.0 { 2 } else { 1 };
        let recents: Vec<_> =
            shell.editor.recents().iter().map(|&color| ("Recent", color)).take(rows * COLUMNS).collect();
        if height >= 480.0 {
            widgets::caption(ui, "Recent");
        }
        let pitch = ((ui.available_width() + 5.0) / COLUMNS as f32).min(34.0);
        let (_, area) = ui.allocate_space(vec2(ui.available_width(), rows as f32 * pitch - 5.0));
        if recents.is_empty() {
            let line = area.with_max_y(area.top() + 22.0);
            widgets::paint_line(
                ui,
                line,
                "Colors that you pick or copy appear here.",
                theme::small(),
                theme::of(ui).weak_text,
            );
            return;
        }
        let cell = |index: usize| {
            Rect::from_min_size(
                area.min + vec2((index % COLUMNS) as f32, (index / COLUMNS) as f32) * pitch,
                Vec2::splat(pitch - 5.0),
            )
        };
        if let Some(color) = widgets::swatch_group(ui, Id::unique("recents"), COLUMNS, recents, cell) {
            shell.editor.step(Edit::Replace(color));
        }
    }
}

/// The current color beside the previous one.
fn pair(ui: &mut Ui, shell: &mut Shell, height: f32) {
    let (id, rect) = ui.allocate_space(vec2(ui.available_width(), height));
    let (current, previous) = rect.split_left_right_at_x((rect.left() + 0.75 * rect.width()).round());
    let colors = [shell.color(), shell.editor.document().previous];
    for (part, color) in [current, previous].into_iter().zip(colors) {
        widgets::paint_swatch(ui, &ui.painter().with_clip_rect(part.expand2(vec2(0.0, 1.0))), rect, 8.0, color);
    }
    let name = |what: &str, index: usize| format!("{what} color {}", colors[index].hex());
    ui.interact(current, id.with(0), Sense::hover())
        .widget_info(|| WidgetInfo::labeled(egui::Role::ColorWell, true, name("Current", 0)));
    let swap = ui.interact(previous, id.with(1), Sense::click());
    swap.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, name("Previous", 1)));
    if swap
        .on_hover_ui(|ui| {
            _ = ui.label(format!("{}. Click or press {} to swap.", name("Previous", 1), Command::Swap.keys(ui)))
        })
        .clicked()
    {
        shell.commands.push(Command::Swap);
    }
}

fn alpha(ui: &mut Ui, shell: &mut Shell) {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), 22.0));
    let (label, rest) = rect.split_left_right_at_x(rect.left() + 42.0);
    widgets::paint_line(ui, label, "Alpha", theme::body(), theme::of(ui).weak_text);
    let slider = Slider {
        id: Id::unique("alpha"),
        name: &|| "Alpha".to_owned(),
        channel: &ALPHA_PERCENT,
        value: shell.color().alpha() * 100.0,
        decimals: 0,
        suffix: "%",
        field: Some(Field::alpha_track(shell.color())),
        is_tab_stop: true,
    };
    let mut underlay = Underlay::new(ui);
    if let Some(change) = slider.show(ui, &mut underlay, rest.with_max_x(rest.right() + 16.0)) {
        shell.editor.apply(Edit::Alpha { value: change.value / 100.0, is_typed: change.is_typed });
    }
    underlay.finish(ui);
}

/// The nearest name, and the gamut.
fn facts(ui: &mut Ui, shell: &mut Shell) {
    let (id, rect) = ui.allocate_space(vec2(ui.available_width(), 20.0));
    let (tokens, color) = (theme::of(ui), shell.color());
    let (words, advice) = match color.gamut() {
        Gamut::Srgb => ("Inside sRGB", "Every screen can show this color."),
        Gamut::DisplayP3 => ("Needs Display P3", "Outside sRGB, inside Display P3."),
        Gamut::Rec2020 => ("Needs Rec. 2020", "Outside sRGB and Display P3, inside Rec. 2020."),
        Gamut::Beyond => ("Beyond Rec. 2020", "Outside sRGB, Display P3 and Rec. 2020."),
    };
    let is_inside = color.in_srgb();
    let mut gamut = ui.painter().text(
        rect.right_center(),
        Align2::RIGHT_CENTER,
        words,
        theme::body(),
        if is_inside { tokens.weak_text } else { tokens.text },
    );
    if !is_inside {
        gamut.min.x -= 19.0;
        widgets::paint_icon(ui, gamut.with_max_x(gamut.left() + 14.0), Icon::TriangleAlert, tokens.text);
    }
    let flag = ui.interact(gamut, id.with("gamut"), Sense::hover());
    flag.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, words));
    flag.on_hover_ui(|ui| {
        ui.label(advice);
        if !is_inside {
            ui.label(
                RichText::new(format!("It keeps its numbers. The swatch and hex show it mapped, as {}.", color.hex()))
                    .weak(),
            );
        }
    });

    let nearest = names::nearest(color);
    let lead = if nearest.is_exact { "Exactly" } else { "Near" };
    let room = rect.with_max_x(gamut.left() - 6.0);
    let placed = widgets::paint_line(ui, room, lead, theme::body(), tokens.weak_text);
    let placed = placed.union(widgets::paint_line(
        ui,
        room.with_min_x(placed.right() + 4.0),
        nearest.name,
        theme::body(),
        tokens.text,
    ));
    let button = ui.interact(placed, id.with("name"), Sense::click());
    button.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, format!("{lead} {}", nearest.name)));
    let button = button.on_hover_ui(|ui| {
        _ = ui.label(format!("ΔE {:.1} from this CSS color. Click to use it.", nearest.delta_e_2000))
    });
    if let Some(named) = names::color(nearest.name).filter(|_| button.clicked()) {
        shell.editor.step(Edit::Replace(named.with_alpha(color.alpha())));
    }
}
