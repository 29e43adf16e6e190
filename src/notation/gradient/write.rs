//! A gradient as CSS.

use crate::color::gradient::{Gradient, Span, Stop};
use crate::color::mix::{Blend, HueWay};
use crate::color::{Color, Space};
use crate::notation::write;

/// Stops are added until the browser's straight lines in sRGB stay this near, in 8-bit steps.
const TOLERANCE: f64 = 1.5;
/// They lie on a grid with about this many intervals over the whole gradient.
const GRID: f64 = 400.0;

/// Hex where it is exact. Elsewhere Oklab, which has no hue for a grey to bring along.
fn color_text(color: Color) -> String {
    if color.in_srgb() { color.hex().to_string() } else { write::text(color, Space::Oklab) }
}

fn percent(fraction: f64) -> f64 {
    write::round(fraction * 100.0, 2)
}

/// In CSS's own words where it has the space, and otherwise as enough stops to look the same.
pub fn css(gradient: &Gradient, space: Space, way: HueWay, steps: Option<usize>) -> String {
    let (method, stops) = match steps {
        Some(count) => (String::new(), flat_steps(&gradient.colors(count.max(1), space, way))),
        None if space.is_css() => (method(space, way), own_stops(gradient, space)),
        None => (String::new(), srgb_stops(&gradient.spans(space, way))),
    };
    format!("linear-gradient(to right{method}, {})", stops.join(", "))
}

fn method(space: Space, way: HueWay) -> String {
    let has_way = space.hue_index().is_some() && way != HueWay::Shorter;
    if has_way { format!(" in {space} {} hue", way.keyword()) } else { format!(" in {space}") }
}

fn flat_steps(colors: &[Color]) -> Vec<String> {
    let edge = |step: usize| percent(step as f64 / colors.len() as f64);
    colors
        .iter()
        .enumerate()
        .map(|(step, color)| format!("{} {}% {}%", color.hex(), edge(step), edge(step + 1)))
        .collect()
}

/// Evenly spaced stops need no positions.
fn own_stops(gradient: &Gradient, space: Space) -> Vec<String> {
    let stops = gradient.stops();
    let even = |index: usize| percent(index as f64 / (stops.len() - 1) as f64);
    let is_even = stops.iter().enumerate().all(|(index, stop)| percent(stop.position) == even(index));
    let text = |stop: &Stop| {
        let color = color_text(stop.color.shown_in(space));
        if is_even { color } else { format!("{color} {}%", percent(stop.position)) }
    };
    stops.iter().map(text).collect()
}

/// Stops between which a browser's straight lines in sRGB follow the spans.
fn srgb_stops(spans: &[Span]) -> Vec<String> {
    let mut stops = Vec::new();
    for span in spans {
        let width = span.end - span.start;
        let intervals = (width * GRID).ceil();
        let colors: Vec<_> = span.blend.steps(intervals as usize + 1).map(Color::mapped).collect();
        let text =
            |at: usize| format!("{} {}%", colors[at].hex(), percent(span.start + width * (at as f64 / intervals)));
        stops.extend(needed(&colors).into_iter().map(text));
    }
    stops.dedup();
    stops
}

/// The indices of the stops, each as far from the last as the tolerance allows.
fn needed(colors: &[Color]) -> Vec<usize> {
    let is_straight = |first: usize, last: usize| {
        let [from, to] = [first, last].map(|at| Color::from_rgba8(colors[at].to_rgba8()));
        let line = Blend::between(from, to, Space::Srgb, HueWay::Shorter);
        line.steps(last - first + 1).zip(&colors[first..]).all(|(drawn, wanted)| {
            drawn
                .channels()
                .iter()
                .zip(wanted.channels())
                .all(|(a, b)| (a - b).abs() * 255.0 * wanted.alpha() <= TOLERANCE)
        })
    };
    let end = colors.len() - 1;
    let next = |&first: &usize| {
        (first < end).then(|| (first + 2..=end).find(|&last| !is_straight(first, last)).map_or(end, |last| last - 1))
    };
    std::iter::successors(Some(0), next).collect()
}
