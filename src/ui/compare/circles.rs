//! Hue circles: each space's hues with the other channels held, and how light they look.

use super::NAME_WIDTH;
use crate::color::{Color, Space};
use crate::gpu::{Field, HUE_SHARE};
use crate::state::ColorEdit;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::pointer::{self, Input};
use crate::ui::widgets::{self, Underlay, scroll};
use egui::{Id, Rect, Sense, Ui, vec2};

const GAP: f32 = 10.0;

/// The least and the most CIE lightness round the circle.
fn lightness_range(color: Color, hue: usize) -> [f64; 2] {
    let around =
        (0..60).map(|step| color.with_channel(hue, f64::from(step) * 6.0).to_vec3(Space::LabD65)[0].clamp(0.0, 100.0));
    around.fold([100.0, 0.0], |[least, most], lightness| [lightness.min(least), lightness.max(most)])
}

pub fn show(ui: &mut Ui, shell: &mut Shell, height: f32) {
    let spaces: Vec<_> =
        shell.settings.compare.circles.iter().filter_map(|&space| Some((space, space.hue_index()?))).collect();
    if spaces.is_empty() {
        return super::none_chosen(ui);
    }
    let pitch = ((height + GAP) / spaces.len() as f32).clamp(62.0, 220.0);
    let (_, area) = ui.allocate_space(vec2(ui.available_width(), height.max(pitch * spaces.len() as f32 - GAP)));
    let mut underlay = Underlay::new(ui);
    for (index, (space, slot)) in spaces.into_iter().enumerate() {
        let row = Rect::from_min_size(area.min + vec2(0.0, pitch * index as f32), vec2(area.width(), pitch - GAP));
        let (side, strip) = row.split_left_right_at_x(row.left() + NAME_WIDTH);
        let (strip, view, id) =
            (pointer::snapped(ui, strip), shell.editor.pick().view(space), Id::unique(("circle", space)));
        let line = side.with_max_y(side.top() + 20.0);
        super::name(ui, line, id, space);
        let [least, most] = lightness_range(view, slot);
        widgets::paint_line(
            ui,
            line.translate(vec2(0.0, 19.0)),
            format!("L* {least:.0}–{most:.0}"),
            theme::numbers(),
            theme::of(ui).weak_text,
        );

        let response = ui.interact(strip, id, Sense::click_and_drag());
        let hue = view.coords()[slot];
        let asked = focus::as_slider(&response, || format!("{} hue circle", space.label()), hue, [0.0, 360.0], 1.0);
        let turn = f64::from(focus::arrows(&response, Arrows::Sideways, 10.0).x + scroll::notches(&response, 10.0));
        let thumb =
            Rect::from_center_size(pointer::position(strip, [hue / 360.0, 0.5]), vec2(theme::GAP, strip.height()));
        let dragged = pointer::dragged_thumb(ui, &response, thumb)
            .map(|at| (pointer::place(strip, at)[0].clamp(0.0, 1.0) * 360.0, Input::Pointer));
        let change = dragged.or(asked.or((turn != 0.0).then_some(hue + turn)).map(|hue| (hue, Input::Keys)));
        if let Some((value, input)) = change {
            response.request_focus();
            shell.move_color(ColorEdit::Channel { space, slot, value, is_typed: false }, input);
        }
        let field = Field::hue_circle(space, view.coords(), slot).among(&shell.settings.compare.circles);
        underlay.batch.field(strip, theme::RADIUS, theme::of(ui).panel, field);
        underlay.thumb(
            ui,
            strip.with_max_y(strip.top() + strip.height() * HUE_SHARE as f32),
            change.map_or(hue, |(hue, _)| hue) / 360.0,
        );
    }
    underlay.finish(ui);
}
