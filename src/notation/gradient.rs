//! A blend as a CSS gradient.

use super::write;
use crate::color::mix::{Blend, HueWay};
use crate::color::{Color, Space};

/// Stops are added until the browser's straight lines in sRGB stay this near, in 8-bit steps.
const TOLERANCE: f64 = 1.5;
/// They lie on a grid of this many intervals.
const GRID: usize = 400;

/// Hex where it is exact. Elsewhere Oklab, which has no hue for a grey to bring along.
fn stop(color: Color) -> String {
    if color.in_srgb() { color.hex().to_string() } else { write::text(color, Space::Oklab) }
}

fn percent(fraction: f64) -> f64 {
    write::round(fraction * 100.0, 2)
}

/// In CSS's own words where it has the space, and otherwise as enough stops to look the same.
pub fn css(from: Color, to: Color, space: Space, way: HueWay, steps: Option<usize>) -> String {
    let blend = Blend::between(from, to, space, way);
    let mut method = String::new();
    let stops: Vec<String> = if let Some(count) = steps {
        let edge = |step: usize| percent(step as f64 / count as f64);
        blend
            .steps(count)
            .enumerate()
            .map(|(step, color)| format!("{} {}% {}%", color.hex(), edge(step), edge(step + 1)))
            .collect()
    } else if space.is_css() {
        let has_way = space.hue_index().is_some() && way != HueWay::Shorter;
        method = if has_way { format!(" in {space} {} hue", way.keyword()) } else { format!(" in {space}") };
        [from, to].map(|end| stop(end.shown_in(space))).into()
    } else {
        let colors: Vec<_> = blend.steps(GRID + 1).map(Color::mapped).collect();
        needed(&colors)
            .into_iter()
            .map(|at| format!("{} {}%", colors[at].hex(), percent(at as f64 / GRID as f64)))
            .collect()
    };
    format!("linear-gradient(to right{method}, {})", stops.join(", "))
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
    let next = |&first: &usize| {
        (first < GRID).then(|| (first + 2..=GRID).find(|&last| !is_straight(first, last)).map_or(GRID, |last| last - 1))
    };
    std::iter::successors(Some(0), next).collect()
}
