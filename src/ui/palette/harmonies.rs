//! Harmonies of the current color.

use crate::color::harmony::Harmony;
use crate::color::{Color, Space};
use crate::swatches::{Group, Swatch};
use crate::ui::shell::Shell;
use crate::ui::swatch::SwatchRows;
use crate::ui::widgets::{self, Icon};
use crate::ui::{layout, theme};
use egui::{Context, Id, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

/// The least size of one harmony, with its heading.
const SET_SIZE: Vec2 = vec2(150.0, 62.0);

fn columns(width: f32) -> usize {
    (((width + theme::GAP_LARGE) / (SET_SIZE.x + theme::GAP_LARGE)) as usize).clamp(1, Harmony::ALL.len())
}

pub fn fit_one_row(width: f32) -> bool {
    columns(width) == Harmony::ALL.len()
}

pub fn one_row_height(ctx: &Context) -> f32 {
    theme::CONTROL_HEIGHT + 2.0 + theme::GAP + layout::grown(ctx, SET_SIZE.y)
}

fn colors(shell: &Shell, harmony: Harmony) -> Vec<Color> {
    harmony.of(shell.color().shown_in(shell.settings.harmony_space))
}

/// The hues on the ring of the chosen harmony's other colors.
pub fn marks(shell: &Shell) -> Vec<f64> {
    let others = colors(shell, shell.settings.harmony).into_iter().filter(|color| color.hex() != shell.color().hex());
    others.map(|color| color.shown_in(Space::Hsv).coords()[0]).collect()
}

pub fn show(ui: &mut Ui, shell: &mut Shell) {
    widgets::toolbar(ui, |ui| {
        widgets::title(ui, "Harmonies in");
        let spaces = [Space::Hsv, Space::Oklch].map(|space| (space, space.label()));
        widgets::segments(ui, &mut shell.settings.harmony_space, &spaces);
    });
    let (columns, gap) = (columns(ui.available_width()), vec2(theme::GAP_LARGE, theme::GAP));
    let pitch = vec2((ui.available_width() + gap.x) / columns as f32, layout::grown(ui, SET_SIZE.y) + gap.y);
    let (_, area) = widgets::line(ui, Harmony::ALL.len().div_ceil(columns) as f32 * pitch.y - gap.y);
    for (index, harmony) in Harmony::ALL.into_iter().enumerate() {
        let corner = area.min + pitch * vec2((index % columns) as f32, (index / columns) as f32);
        show_one(ui, shell, Rect::from_min_size(corner, pitch - gap), harmony);
    }
}

fn show_one(ui: &Ui, shell: &mut Shell, rect: Rect, harmony: Harmony) {
    let (id, label, tokens) = (Id::unique(harmony.label()), harmony.label(), theme::of(ui));
    let (head, strip) = rect.split_top_bottom_at_y(rect.top() + theme::LINE_HEIGHT);
    let (title, add) = head.with_max_y(head.bottom() - 2.0).split_left_right_at_x(head.right() - theme::LINE_HEIGHT);

    let (choice, is_marked) = (ui.interact(title, id, Sense::click()), harmony == shell.settings.harmony);
    choice
        .widget_info(|| WidgetInfo::selected(Role::RadioButton, true, is_marked, format!("Mark {label} on the ring")));
    let ink = if is_marked || choice.hovered() { tokens.text } else { tokens.weak_text };
    let (icon, words) = title.split_left_right_at_x(title.left() + theme::ICON);
    widgets::paint_icon(
        ui,
        icon.translate(vec2(-2.0, 0.0)),
        if is_marked { Icon::CircleDot } else { Icon::Circle },
        ink,
    );
    widgets::paint_line(ui, words, label, theme::body(), ink);
    if choice.on_hover_text("Mark on the ring").clicked() {
        shell.settings.harmony = harmony;
    }

    let colors = colors(shell, harmony);
    if widgets::icon_at(ui, add, id.with("add"), Sense::click(), Icon::Plus, &format!("Add {label} to the palette"))
        .clicked()
    {
        let swatches = (1..).zip(&colors).map(|(number, &color)| Swatch { name: format!("{number}"), color }).collect();
        shell.add_groups(vec![Group { name: shell.unused_group_name(&label.to_lowercase()), swatches }], &[]);
    }
    let swatches: Vec<_> = colors.into_iter().map(|color| (label, color)).collect();
    SwatchRows::strip(ui, shell, id.with("colors"), strip, &swatches);
}
