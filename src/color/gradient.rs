//! Gradients of several stops. The space and the hue way are not part of one, so it can be shown in many.

use super::mix::{Blend, HueWay};
use super::{Color, Space};
use serde::{Deserialize, Serialize};

pub const MIN_STOPS: usize = 2;
pub const MAX_STOPS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stop {
    pub color: Color,
    /// From 0 to 1.
    pub position: f64,
}

/// From 2 to 64 stops, in order of position. Two at one position make a hard edge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Stored")]
pub struct Gradient {
    stops: Vec<Stop>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a gradient takes {MIN_STOPS} to {MAX_STOPS} stops, not {_0}")]
pub struct StopCountError(pub usize);

/// A stretch of a gradient that is one blend.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub start: f64,
    /// Always beyond `start`.
    pub end: f64,
    pub blend: Blend,
}

impl Gradient {
    /// Sorts the stops, and holds their positions to 0–1. Stops at one position keep their order.
    pub fn new(mut stops: Vec<Stop>) -> Result<Self, StopCountError> {
        if !(MIN_STOPS..=MAX_STOPS).contains(&stops.len()) {
            return Err(StopCountError(stops.len()));
        }
        for stop in &mut stops {
            stop.position = on_rail(stop.position);
        }
        stops.sort_by(|a, b| a.position.total_cmp(&b.position));
        Ok(Self { stops })
    }

    pub fn between(first: Color, last: Color) -> Self {
        Self { stops: vec![Stop { color: first, position: 0.0 }, Stop { color: last, position: 1.0 }] }
    }

    pub fn stops(&self) -> &[Stop] {
        &self.stops
    }

    /// Returns the new stop's index, or `None` if the gradient is full.
    pub fn insert(&mut self, stop: Stop) -> Option<usize> {
        if self.stops.len() == MAX_STOPS {
            return None;
        }
        let position = on_rail(stop.position);
        let index = self.stops.partition_point(|other| other.position <= position);
        self.stops.insert(index, Stop { position, ..stop });
        Some(index)
    }

    /// Returns the removed stop. The last two stay.
    pub fn remove(&mut self, index: usize) -> Option<Stop> {
        (index < self.stops.len() && self.stops.len() > MIN_STOPS).then(|| self.stops.remove(index))
    }

    /// Returns the stop's new index. It changes places with a neighbor only once it is past that neighbor.
    pub fn move_stop(&mut self, index: usize, position: f64) -> usize {
        if index >= self.stops.len() {
            return self.stops.len() - 1;
        }
        let stop = Stop { position: on_rail(position), ..self.stops.remove(index) };
        let earliest = self.stops.partition_point(|other| other.position < stop.position);
        let latest = self.stops.partition_point(|other| other.position <= stop.position);
        let index = index.clamp(earliest, latest);
        self.stops.insert(index, stop);
        index
    }

    pub fn set_color(&mut self, index: usize, color: Color) {
        if let Some(stop) = self.stops.get_mut(index) {
            stop.color = color;
        }
    }

    #[must_use]
    pub fn reversed(&self) -> Self {
        Self { stops: self.stops.iter().rev().map(|&stop| Stop { position: 1.0 - stop.position, ..stop }).collect() }
    }

    /// The blends that cover 0 to 1, in order. The color is flat before the first stop and after the last.
    pub fn spans(&self, space: Space, way: HueWay) -> Vec<Span> {
        let span = |from: Stop, to: Stop, way| {
            let blend = || Blend::between(from.color, to.color, space, way);
            (from.position < to.position).then(|| Span { start: from.position, end: to.position, blend: blend() })
        };
        let (first, last) = (self.stops[0], self.stops[self.stops.len() - 1]);
        let before = span(Stop { position: 0.0, ..first }, first, HueWay::Shorter);
        let between = self.stops.windows(2).filter_map(|pair| span(pair[0], pair[1], way));
        let after = span(last, Stop { position: 1.0, ..last }, HueWay::Shorter);
        before.into_iter().chain(between).chain(after).collect()
    }

    /// The color at `along`, from 0 to 1, on a strip that is smooth or has this many flat steps.
    pub fn at(&self, along: f64, space: Space, way: HueWay, steps: Option<usize>) -> Color {
        let along = on_rail(along);
        let along = steps.map_or(along, |count| step_position((along * count as f64) as usize, count));
        color_at(&self.spans(space, way), along)
    }

    /// `count` evenly spaced colors, both ends included.
    pub fn colors(&self, count: usize, space: Space, way: HueWay) -> Vec<Color> {
        let spans = self.spans(space, way);
        (0..count).map(|step| color_at(&spans, step_position(step, count))).collect()
    }
}

/// Holds a position to 0–1.
fn on_rail(position: f64) -> f64 {
    // Adding zero turns -0 into 0.
    if position.is_nan() { 0.0 } else { position.clamp(0.0, 1.0) + 0.0 }
}

fn step_position(step: usize, count: usize) -> f64 {
    (step as f64 / (count.max(2) - 1) as f64).min(1.0)
}

/// A hard edge belongs to the span that starts there.
fn color_at(spans: &[Span], along: f64) -> Color {
    let span = spans.iter().find(|span| along < span.end).unwrap_or(&spans[spans.len() - 1]);
    span.blend.at((along - span.start) / (span.end - span.start))
}

/// A gradient as saved files hold it.
#[derive(Deserialize)]
struct Stored {
    stops: Vec<Stop>,
}

impl TryFrom<Stored> for Gradient {
    type Error = StopCountError;

    fn try_from(stored: Stored) -> Result<Self, StopCountError> {
        Self::new(stored.stops)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::color;

    fn stop(text: &str, position: f64) -> Stop {
        Stop { color: color(text), position }
    }

    #[test]
    fn edits_keep_the_stops_in_order_and_within_their_count() {
        let mut gradient = Gradient::between(color("red"), color("blue"));
        assert_eq!(gradient.remove(0), None);
        assert_eq!(gradient.insert(stop("lime", 0.5)), Some(1));
        assert_eq!(gradient.move_stop(0, 0.5), 0);
        assert_eq!(gradient.move_stop(0, 7.0), 1);
        gradient.set_color(2, color("black"));
        assert_eq!(gradient.stops(), [stop("lime", 0.5), stop("red", 1.0), stop("black", 1.0)]);
        assert_eq!(gradient.reversed().stops(), [stop("black", 0.0), stop("red", 0.0), stop("lime", 0.5)]);
        assert_eq!(gradient.remove(1), Some(stop("red", 1.0)));
        while gradient.insert(stop("red", f64::NAN)).is_some() {}
        assert_eq!(gradient.stops().len(), MAX_STOPS);
    }

    #[test]
    fn it_is_flat_beyond_its_stops_and_sharp_where_two_meet() {
        let stops = vec![stop("red", 0.25), stop("blue", 0.5), stop("black", 0.5), stop("white", 0.75)];
        let gradient = Gradient::new(stops).unwrap();
        let hex = |along, way, steps| gradient.at(along, Space::Hsl, way, steps).hex().to_string();
        let smooth = [0.1, 0.375, 0.5, 0.625, 1.0].map(|along| hex(along, HueWay::Longer, None));
        assert_eq!(smooth, ["#ff0000", "#00ff00", "#000000", "#808080", "#ffffff"]);
        assert_eq!(
            [0.3, 0.4, 1.0].map(|along| hex(along, HueWay::Shorter, Some(3))),
            ["#ff0000", "#000000", "#ffffff"]
        );
    }

    #[test]
    fn a_saved_gradient_is_checked() {
        let saved = |stops: &[Stop]| serde_json::from_value::<Gradient>(serde_json::json!({ "stops": stops }));
        let gradient = saved(&[stop("blue", 9.0), stop("red", -1.0)]).unwrap();
        assert_eq!(gradient, Gradient::between(color("red"), color("blue")));
        assert_eq!(serde_json::to_value(&gradient).unwrap(), serde_json::json!({ "stops": gradient.stops() }));
        assert!(saved(&[stop("red", 0.0)]).is_err());
    }
}
