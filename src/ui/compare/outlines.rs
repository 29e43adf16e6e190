//! Labels for the Display P3 and Rec. 2020 outlines that the plane shader draws.

use crate::color::Space;
use crate::color::plane::Plane;
use crate::color::wheel::polar;
use crate::ui::theme;
use crate::ui::widgets::pointer;
use egui::{Align2, Rect, Ui, Vec2, vec2};

/// Each gamut, and the directions in which to look for its edge, in degrees. They differ, to keep the labels apart.
const GAMUTS: [(Space, &str, [f64; 6]); 2] = [
    (Space::DisplayP3, "P3", [35.0, 70.0, 110.0, 150.0, 200.0, 290.0]),
    (Space::Rec2020, "2020", [-25.0, 5.0, 90.0, -70.0, 175.0, 250.0]),
];
const GRID: usize = 8;

fn is_inside(plane: &Plane, gamut: Space, place: [f64; 2]) -> bool {
    plane.at(place).to_vec3(gamut).iter().all(|v| (0.0..=1.0).contains(v))
}

/// Where a ray from `start` leaves the gamut, if it does so within the plane.
fn edge(plane: &Plane, gamut: Space, start: [f64; 2], degrees: f64) -> Option<[f64; 2]> {
    let at = |distance: f64| [0, 1].map(|i| start[i] + polar(distance, degrees)[i]);
    let steps = (1..24).map(|step| f64::from(step) / 16.0);
    let mut outside = steps
        .take_while(|&far| at(far).iter().all(|v| (0.0..=1.0).contains(v)))
        .find(|&far| !is_inside(plane, gamut, at(far)))?;
    let mut inside = outside - 1.0 / 16.0;
    for _ in 0..7 {
        let middle = (inside + outside) / 2.0;
        if is_inside(plane, gamut, at(middle)) {
            inside = middle;
        } else {
            outside = middle;
        }
    }
    Some(at(outside))
}

pub fn label(ui: &Ui, rect: Rect, plane: &Plane) {
    let places =
        (0..GRID * GRID).map(|cell| [cell % GRID, cell / GRID].map(|index| (index as f64 + 0.5) / GRID as f64));
    let inside: Vec<_> = places.filter(|&place| is_inside(plane, Space::DisplayP3, place)).collect();
    let centre = [0, 1].map(|i| inside.iter().map(|place| place[i]).sum::<f64>() / inside.len() as f64);
    let Some(start) = [centre]
        .iter()
        .chain(&inside)
        .copied()
        .find(|&place| !inside.is_empty() && is_inside(plane, Space::DisplayP3, place))
    else {
        return;
    };
    let (tokens, mut taken) = (theme::of(ui), Rect::NOTHING);
    for (gamut, name, directions) in GAMUTS {
        let galley = ui.painter().layout_no_wrap(name.to_owned(), theme::small(), tokens.text);
        let found = directions.into_iter().find_map(|degrees| {
            let at = pointer::position(rect, edge(plane, gamut, start, degrees)?);
            let away = Vec2::angled(-degrees.to_radians() as f32) * vec2(galley.size().x / 2.0 + 10.0, 13.0);
            let label = Align2::CENTER_CENTER.anchor_size(at + away, galley.size()).expand2(vec2(2.0, 0.0));
            (rect.contains_rect(label) && !label.intersects(taken)).then_some((at, label))
        });
        if let Some((at, label)) = found {
            taken = label;
            ui.painter().circle_filled(at, 2.0, tokens.text);
            ui.painter().rect_filled(label, 3, tokens.ground.gamma_multiply(0.6));
            ui.painter().galley(label.min + vec2(2.0, 0.0), galley, tokens.text);
        }
    }
}
