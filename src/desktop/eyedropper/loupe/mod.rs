//! The loupe: a card beside the pointer, with a lens above a caption.
//!
//! It is drawn on the CPU, since `tintwell pick` must work without a GPU. Lengths are in points unless said otherwise.

mod caption;
mod lens;
mod paint;
mod text;

use super::canvas::Canvas;
use super::frozen::{Patch, Readings};
use super::{Error, Reading, Request};
use crate::desktop::monitors::{Area, Monitor, Position};
use caption::Caption;
use lens::Lens;
use paint::{Edge, grey};

const WIDTH: f32 = 272.0;
const LENS_HEIGHT: f32 = 160.0;
const CORNER_RADIUS: f32 = 12.0;
const SHADOW_WIDTH: f32 = 12.0;
/// Between the pointer and the card.
const GAP: f32 = 22.0;
/// A monitor with a shorter side than this gets a smaller loupe, so that it fits beside the pointer.
const ROOM: f32 = 2.0 * (WIDTH + GAP);

/// What the loupe shows.
pub struct View<'a> {
    pub monitor: &'a Monitor,
    pub patch: &'a Patch,
    /// The pixels that a pick averages, with the pointer at their center.
    pub sampled: Area,
    pub readings: Readings,
    pub chosen: Reading,
    pub request: &'a Request,
    /// The picks so far.
    pub picks: &'a [[u8; 3]],
    pub warning: Option<String>,
}

/// Pixels to a point.
#[derive(Clone, Copy)]
struct Scale(f32);

impl Scale {
    fn of(monitor: &Monitor) -> Self {
        let shorter_side = monitor.area.size[0].min(monitor.area.size[1]) as f32;
        Self(monitor.scale.min(shorter_side / ROOM).max(1.0))
    }

    fn pixels(self, points: f32) -> i32 {
        (points * self.0).round() as i32
    }

    /// The width in pixels of the thinnest line.
    fn hairline(self) -> i32 {
        self.0 as i32
    }
}

pub struct Loupe {
    lens: Lens,
    caption: Caption,
}

impl Loupe {
    /// How many screen pixels the lens can show on each side of the pointer, at its widest.
    pub const REACH: [i32; 2] = [40, 24];

    pub fn new() -> Self {
        Self { lens: Lens::new(), caption: Caption::new() }
    }

    pub fn zoom(&mut self, notches: f32) {
        self.lens.zoom(notches);
    }

    /// The loupe on the part of the monitor that it covers. `read` gives the picture there.
    pub fn draw(&mut self, view: &View, read: impl FnOnce(Area) -> Result<Canvas, Error>) -> Result<Canvas, Error> {
        let scale = Scale::of(view.monitor);
        let lens_area = Area::new([0, 0], [WIDTH, LENS_HEIGHT].map(|points| scale.pixels(points)));
        let mut card = self.lens.draw(view, lens_area, scale);
        self.caption.append_to(&mut card, view, scale);
        card.area.corner = place(card.area.size, view.sampled.center(), scale.pixels(GAP), view.monitor.area);

        let edge = Edge {
            radius: scale.pixels(CORNER_RADIUS),
            border: grey(0x5c),
            border_width: scale.hairline(),
            shadow_width: scale.pixels(SHADOW_WIDTH),
        };
        let covered = card.area.grown([edge.shadow_width; 2]).intersection(view.monitor.area);
        let mut picture = read(covered.unwrap_or(view.monitor.area))?;
        picture.lay_card(&card, &edge);
        Ok(picture)
    }
}

/// Below and to the right of the pointer, or on its other side where the monitor ends.
fn place(size: [i32; 2], pointer: Position, gap: i32, monitor: Area) -> Position {
    [0, 1].map(|i| {
        let (after, before) = (pointer[i] + gap, pointer[i] - gap - size[i]);
        if after + size[i] <= monitor.end()[i] { after } else { before.max(monitor.corner[i]) }
    })
}
