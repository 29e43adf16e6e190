//! A track with a thumb, and its number.

use super::focus::{self, Arrows};
use super::number::{Entry, Number};
use super::{Underlay, line, paint_line, pointer, scroll};
use crate::color::{Channel, Role};
use crate::gpu::Field;
use crate::notation::write;
use crate::ui::theme;
use egui::{Id, Key, Modifiers, Rect, Sense, Ui, vec2};

pub const TRACK_HEIGHT: f32 = 9.0;
const NUMBER_WIDTH: f32 = 48.0;
/// How near to a thumb a press takes hold of it.
const THUMB_REACH: f32 = 4.0;
const LABEL_WIDTH: f32 = 72.0;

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
    pub track_height: f32,
    /// Whether Tab stops here.
    pub is_tab_stop: bool,
}

impl Slider<'_> {
    /// Fills `rect` with the track and, at its right, the number.
    pub fn show(self, ui: &mut Ui, underlay: &mut Underlay, rect: Rect) -> Option<Change> {
        let Self { channel, decimals, .. } = self;
        let (area, number_rect) = rect.split_left_right_at_x(rect.right() - NUMBER_WIDTH);
        let track = Rect::from_center_size(area.center(), vec2(area.width() - 2.0 * THUMB_REACH, self.track_height));
        let track = pointer::snapped(ui, track);
        let sense = if self.is_tab_stop { Sense::click_and_drag() } else { Sense::CLICK | Sense::DRAG };
        let grip =
            Rect::from_center_size(area.center(), vec2(area.width(), area.height().min(self.track_height + 11.0)));
        let response = ui.interact(grip, self.id, sense);

        // From here on values are in the units that the number shows.
        let scale = channel.text_scale();
        let (shown, [low, high]) = (self.value * scale, channel.range.map(|end| end * scale));
        let step = if decimals > 1 { 0.1_f64.powi(decimals as i32) } else { 1.0 };
        let nudged = |steps: f32| {
            write::round(shown + f64::from(steps) * step, decimals as i32).clamp(low.min(shown), high.max(shown))
        };
        let mut value = focus::as_slider(&response, self.name, shown, [low, high], step);
        if pointer::held_at(&response).is_some() {
            response.request_focus();
        }
        let thumb = pointer::position(track, [channel.fraction(self.value).clamp(0.0, 1.0), 0.5]);
        let thumb = Rect::from_center_size(thumb, vec2(2.0 * THUMB_REACH, grip.height()));
        if let Some(position) = pointer::dragged_thumb(ui, &response, thumb) {
            let fraction = pointer::place(track, position)[0].clamp(0.0, 1.0);
            value = Some(write::round(channel.at_fraction(fraction) * scale, decimals as i32));
        }
        let steps = focus::arrows(&response, Arrows::Sideways, 10.0).x + scroll::notches(&response, 10.0);
        if steps != 0.0 {
            value = Some(nudged(steps));
        }
        for (key, end) in [(Key::Home, low), (Key::End, high)] {
            value = focus::took_key(&response, Modifiers::NONE, key).then_some(end).or(value);
        }
        let (name, suffix) = (self.name, self.suffix);
        let number = Number { slider: &response, name, channel, value: value.unwrap_or(shown), decimals, step, suffix };
        let number_rect =
            Rect::from_center_size(number_rect.center(), vec2(NUMBER_WIDTH, rect.height().min(theme::LINE_HEIGHT)));
        let change = match number.show(ui, &mut underlay.text, number_rect) {
            Some(Entry::Typed(typed)) => Some(Change { value: typed / scale, is_typed: true }),
            Some(Entry::Nudged(steps)) => Some(Change { value: nudged(steps) / scale, is_typed: false }),
            None => value.map(|value| Change { value: value / scale, is_typed: false }),
        };

        match self.field {
            Some(field) => underlay.field(ui, track, (self.track_height / 2.0).min(theme::RADIUS), field),
            None => underlay.chrome(ui, track.shrink2(vec2(0.0, 2.0)), 2.5, theme::of(ui).outline),
        }
        underlay.thumb(ui, track, channel.fraction(change.map_or(self.value, |change| change.value)));
        change
    }
}

/// A labelled slider on a line of its own, for a value that is no channel of the color.
pub struct PlainSlider {
    channel: Channel,
    decimals: usize,
    field: Option<Field>,
    /// For screen readers. It is the label, unless the slider is in a group.
    name: String,
}

impl PlainSlider {
    fn new(channel: Channel, decimals: usize) -> Self {
        Self { channel, decimals, field: None, name: channel.name.to_owned() }
    }

    /// A number that may be typed as a percentage too, where 100% is 1.
    pub fn number(name: &'static str, range: [f64; 2], decimals: usize) -> Self {
        Self::new(Channel { full: 1.0, ..Channel::number("", name, Role::Other, range) }, decimals)
    }

    /// In degrees. It is clamped to its range.
    pub fn angle(name: &'static str, range: [f64; 2]) -> Self {
        Self::new(Channel { name, range, role: Role::Other, ..Channel::HUE }, 0)
    }

    /// In degrees, round the whole circle from `start`. It wraps.
    pub fn hue(name: &'static str, start: f64) -> Self {
        Self::new(Channel { name, range: [start, start + 360.0], ..Channel::HUE }, 0)
    }

    #[must_use]
    pub fn with_track(self, field: Field) -> Self {
        Self { field: Some(field), ..self }
    }

    /// Tells it apart from sliders with the same label in other groups.
    #[must_use]
    pub fn in_group(self, group: &str) -> Self {
        Self { name: format!("{group}: {}", self.name), ..self }
    }

    /// Returns whether the value was changed.
    pub fn show(self, ui: &mut Ui, value: &mut f64) -> bool {
        let Self { channel, decimals, field, name } = self;
        let (_, rect) = line(ui, theme::LINE_HEIGHT);
        let (label, rest) = rect.split_left_right_at_x(rect.left() + LABEL_WIDTH);
        paint_line(ui, label, channel.name, theme::body(), theme::of(ui).weak_text);
        let slider = Slider {
            id: ui.scope_id().with(&name),
            name: &|| name.clone(),
            channel: &channel,
            value: *value,
            decimals,
            suffix: "",
            field,
            track_height: TRACK_HEIGHT,
            is_tab_stop: true,
        };
        let mut underlay = Underlay::new(ui);
        let change = slider.show(ui, &mut underlay, rest);
        underlay.finish(ui);
        let Some(Change { value: new, .. }) = change else { return false };
        let [low, high] = channel.range;
        let wraps = channel.role == Role::Hue && !(low..=high).contains(&new);
        *value = if wraps { low + (new - low).rem_euclid(360.0) } else { new.clamp(low, high) };
        true
    }
}
