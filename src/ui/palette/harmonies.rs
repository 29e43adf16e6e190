//! Harmonies and the tonal scale of the current color.

use super::shelf;
use crate::color::harmony::{self, Harmony, TONES};
use crate::color::{Color, Space};
use crate::notation::names;
use crate::state::Edit;
use crate::swatches::Swatch;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, Icon};
use egui::{Align2, Id, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

const SET_SIZE: Vec2 = vec2(150.0, 74.0);
const GAP: f32 = 16.0;
const HEAD: f32 = 24.0;

fn columns(width: f32) -> usize {
    (((width + GAP) / (SET_SIZE.x + GAP)) as usize).clamp(1, Harmony::ALL.len())
}

pub fn height(width: f32) -> f32 {
    Harmony::ALL.len().div_ceil(columns(width)) as f32 * SET_SIZE.y + 172.0
}

fn colors(shell: &Shell, harmony: Harmony) -> Vec<Color> {
    harmony.of(shell.editor.pick().view(shell.settings.harmony_space))
}

/// The hues on the ring of the chosen harmony's other colors.
pub fn marks(shell: &Shell) -> Vec<f64> {
    let others = colors(shell, shell.settings.harmony).into_iter().filter(|color| color.hex() != shell.color().hex());
    others.map(|color| color.shown_in(Space::Hsv).coords()[0]).collect()
}

pub fn show(ui: &mut Ui, shell: &mut Shell) {
    ui.horizontal(|ui| {
        widgets::title(ui, "Harmonies in");
        widgets::segments(
            ui,
            &mut shell.settings.harmony_space,
            &[Space::Hsv, Space::Oklch].map(|space| (space, space.label())),
        );
    });
    let columns = columns(ui.available_width());
    let pitch = vec2((ui.available_width() + GAP) / columns as f32, SET_SIZE.y);
    let (_, area) =
        ui.allocate_space(vec2(ui.available_width(), Harmony::ALL.len().div_ceil(columns) as f32 * pitch.y - 4.0));
    let base = || names::nearest(shell.color()).name;
    let (base, scale) = (base(), harmony::tonal_scale(shell.color()));
    for (index, harmony) in Harmony::ALL.into_iter().enumerate() {
        let rect = Rect::from_min_size(
            area.min + pitch * vec2((index % columns) as f32, (index / columns) as f32),
            pitch - vec2(GAP, 10.0),
        );
        let (head, is_marked) =
            (rect.with_max_y(rect.top() + HEAD).with_max_x(rect.right() - HEAD), harmony == shell.settings.harmony);
        let choice = ui.interact(head, Id::unique(harmony.label()), Sense::click());
        choice.widget_info(|| {
            WidgetInfo::selected(Role::RadioButton, true, is_marked, format!("Mark {} on the ring", harmony.label()))
        });
        let ink = if is_marked || choice.hovered() { theme::of(ui).text } else { theme::of(ui).weak_text };
        widgets::paint_icon(
            ui,
            head.with_max_x(head.left() + 14.0),
            if is_marked { Icon::CircleDot } else { Icon::Circle },
            ink,
        );
        widgets::paint_line(ui, head.with_min_x(head.left() + 20.0), harmony.label(), theme::body(), ink);
        if choice.on_hover_text("Mark on the ring").clicked() {
            shell.settings.harmony = harmony;
        }
        let swatches = (1..)
            .zip(colors(shell, harmony))
            .map(|(number, color)| Swatch { name: format!("{} {number}", harmony.label()), color });
        set(ui, shell, rect, harmony.label(), swatches.collect());
    }

    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), 84.0));
    let (strip, numbers) = rect.split_top_bottom_at_y(rect.bottom() - 18.0);
    widgets::paint_line(
        ui,
        strip.with_max_y(strip.top() + HEAD),
        "Tonal scale",
        theme::strong(12.5),
        theme::of(ui).text,
    );
    set(
        ui,
        shell,
        strip,
        "Tonal scale",
        TONES.iter().zip(scale).map(|(tone, color)| Swatch { name: format!("{base}-{tone}"), color }).collect(),
    );
    for (step, tone) in TONES.iter().enumerate() {
        let at = numbers.lerp_inside(vec2((step as f32 + 0.5) / TONES.len() as f32, 0.6));
        ui.painter().text(at, Align2::CENTER_CENTER, tone, theme::numbers(), theme::of(ui).weak_text);
    }
}

/// A row of colors under a heading, with the button that saves them all.
fn set(ui: &Ui, shell: &mut Shell, rect: Rect, label: &str, swatches: Vec<Swatch>) {
    let id = Id::unique(("set", label));
    let (head, strip) = rect.split_top_bottom_at_y(rect.top() + HEAD + 2.0);
    let save = Rect::from_min_size(head.right_top() - vec2(22.0, 0.0), Vec2::splat(22.0));
    let is_saved =
        widgets::icon_at(ui, save, id, Sense::click(), Icon::Plus, &format!("Add {label} to the palette")).clicked();
    let width = (strip.width() + 3.0) / swatches.len() as f32;
    let cell = |index: usize| {
        Rect::from_min_size(strip.min + vec2(width * index as f32, 0.0), vec2(width - 3.0, strip.height()))
    };
    let colors = swatches.iter().map(|swatch| (swatch.name.as_str(), swatch.color));
    if let Some(color) = widgets::swatch_group(ui, id.with("colors"), swatches.len(), colors.collect(), cell) {
        shell.editor.step(Edit::Replace(color));
    }
    if is_saved {
        shelf::add_swatches(shell, swatches);
    }
}
