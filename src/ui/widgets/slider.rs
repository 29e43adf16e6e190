//! A track with a handle, and its number.

use super::focus::{self, Arrows};
use super::number::{self, Entry};
use super::{Underlay, paint_line, pointer};
use crate::color::{Channel, Role};
use crate::gpu::Field;
use crate::notation::write;
use crate::ui::theme;
use egui::{Id, Key, Modifiers, Rect, Sense, Ui, vec2};

const NUMBER_WIDTH: f32 = 48.0;
const TRACK_HEIGHT: f32 = 9.0;

/// A new value, in the channel's held units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    pub value: f64,
    pub is_typed: bool,
}

pub struct Slider<'a> {
    pub id: Id,
    pub name: &'a dyn Fn() -> String,
    pub channel: &'a Channel,
    pub value: f64,
    pub decimals: usize,
    pub suffix: &'a str,
    /// Without one, the track is plain.
    pub field: Option<Field>,
    /// Whether Tab stops here.
    pub is_tab_stop: bool,
}

impl Slider<'_> {
    /// Fills `rect` with the track and, at its right, the number.
    pub fn show(self, ui: &mut Ui, underlay: &mut Underlay, rect: Rect) -> Option<Change> {
        let Self { channel, decimals, .. } = self;
        let (area, number_rect) = rect.split_left_right_at_x(rect.right() - NUMBER_WIDTH);
        let track = pointer::snapped(ui, Rect::from_center_size(area.center(), vec2(area.width() - 7.0, TRACK_HEIGHT)));
        let sense = if self.is_tab_stop { Sense::click_and_drag() } else { Sense::CLICK | Sense::DRAG };
        let response = ui.interact(area.shrink2(vec2(1.0, (area.height() - 20.0).max(0.0) / 2.0)), self.id, sense);

        // From here on values are in the units that the number shows.
        let scale = channel.text_scale();
        let (shown, [low, high]) = (self.value * scale, channel.range.map(|end| end * scale));
        let step = if decimals > 1 { 0.1_f64.powi(decimals as i32) } else { 1.0 };
        let moved = |by: f64| write::round(shown + by, decimals as i32).clamp(low.min(shown), high.max(shown));
        let mut value = focus::as_slider(&response, self.name, shown, [low, high], step);
        if let Some(position) = pointer::held_at(&response) {
            response.request_focus();
            let fraction = pointer::place(ui, track, position)[0].clamp(0.0, 1.0);
            value = Some(write::round(channel.at_fraction(fraction) * scale, decimals as i32));
        }
        let steps = focus::arrows(&response, Arrows::Sideways, 10.0).x;
        if steps != 0.0 {
            value = Some(moved(f64::from(steps) * step));
        }
        for (key, end) in [(Key::Home, low), (Key::End, high)] {
            value = focus::took_key(&response, Modifiers::NONE, key).then_some(end).or(value);
        }
        let entry = number::show(
            ui,
            number_rect,
            &response,
            self.name,
            number::fitted(value.unwrap_or(shown), decimals),
            self.suffix,
        );
        let change = match entry {
            Some(Entry::Typed(typed)) => Some(Change { value: typed / scale, is_typed: true }),
            Some(Entry::Dragged(points)) if points.abs() >= 0.5 => {
                Some(Change { value: moved(f64::from(points.round()) * step) / scale, is_typed: false })
            }
            _ => value.map(|value| Change { value: value / scale, is_typed: false }),
        };

        match self.field {
            Some(field) => underlay.field(ui, track, TRACK_HEIGHT / 2.0, field),
            None => underlay.field(ui, track.shrink2(vec2(0.0, 2.0)), 2.5, Field::chrome(theme::of(ui).outline)),
        }
        underlay.handle(ui, track, channel.fraction(change.map_or(self.value, |change| change.value)));
        change
    }
}

/// A labelled slider on a line of its own, for a value that is no channel of the color.
pub fn plain_slider(
    ui: &mut Ui,
    name: &'static str,
    value: &mut f64,
    range: [f64; 2],
    decimals: usize,
    field: Option<Field>,
) -> bool {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), 22.0));
    let (label, rest) = rect.split_left_right_at_x(rect.left() + 72.0);
    paint_line(ui, label, name, theme::body(), theme::of(ui).weak_text);
    let channel = &Channel::number("", name, Role::Other, range);
    let slider = Slider {
        id: ui.scope_id().with(name),
        name: &|| name.to_owned(),
        channel,
        value: *value,
        decimals,
        suffix: "",
        field,
        is_tab_stop: true,
    };
    let mut underlay = Underlay::new(ui);
    let change = slider.show(ui, &mut underlay, rest);
    underlay.finish(ui);
    change.inspect(|change| *value = change.value.clamp(range[0], range[1])).is_some()
}
