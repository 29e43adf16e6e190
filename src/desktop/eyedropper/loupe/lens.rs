//! The magnified pixels, with a grid and a mark on those that a pick reads.

use super::super::canvas::{self, Canvas, Pixel};
use super::paint::{blend, grey};
use super::{Scale, View};
use crate::desktop::monitors::{Area, Position};

/// The points that one screen pixel takes, at each zoom. At the last, an average of nine still fits.
const CELL_SIDES: [f32; 5] = [4.0, 6.0, 10.0, 13.0, 16.0];
/// Below this many points a grid would hide more than it shows.
const SMALLEST_GRID: f32 = 6.0;
const GRID_OPACITY: f32 = 0.22;
/// A checkerboard stands for what no monitor shows.
const VOID: [Pixel; 2] = [grey(0x15), grey(0x1f)];

pub struct Lens {
    zoom: usize,
    /// The part of a notch that a touchpad has scrolled since the last step.
    scrolled: f32,
}

impl Lens {
    pub fn new() -> Self {
        Self { zoom: 2, scrolled: 0.0 }
    }

    /// Takes one step at most, and only once a whole notch has been scrolled in one direction.
    pub fn zoom(&mut self, notches: f32) {
        if notches * self.scrolled < 0.0 {
            self.scrolled = 0.0;
        }
        self.scrolled += notches;
        if self.scrolled.abs() >= 1.0 {
            self.zoom = self.zoom.saturating_add_signed(self.scrolled.signum() as isize).min(CELL_SIDES.len() - 1);
            self.scrolled = 0.0;
        }
    }

    pub fn draw(&self, view: &View, area: Area, scale: Scale) -> Canvas {
        let mut canvas = Canvas::filled(area, VOID[0]);
        let (side, line) = (scale.pixels(CELL_SIDES[self.zoom]), scale.hairline());
        let pointer = view.sampled.center();
        let cell = |position: Position| {
            Area::new([0, 1].map(|i| area.center()[i] - side / 2 + (position[i] - pointer[i]) * side), [side; 2])
        };
        for position in Area::around(pointer, area.size.map(|length| length / side / 2 + 1)).positions() {
            let cell = cell(position);
            match view.patch.pixel(position).map(|(_, rgb)| canvas::from_rgb(rgb)) {
                Some(pixel) if CELL_SIDES[self.zoom] >= SMALLEST_GRID => {
                    canvas.fill(cell, blend(pixel, grey(0x70), GRID_OPACITY));
                    canvas.fill(Area::new(cell.corner, [side - line; 2]), pixel);
                }
                Some(pixel) => canvas.fill(cell, pixel),
                None => canvas.fill(cell, VOID[((position[0] + position[1]) & 1) as usize]),
            }
        }
        // White inside black shows on any color. The white takes the place of the grid's lines.
        let sampled = Area::new(cell(view.sampled.corner).corner, view.sampled.size.map(|count| count * side - line));
        canvas.outline(sampled.grown([3 * line; 2]), line, grey(0));
        canvas.outline(sampled.grown([2 * line; 2]), 2 * line, grey(0xff));
        canvas
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_touchpad_zooms_a_step_at_a_time() {
        let steps_after = |scrolls: &[f32]| {
            let mut lens = Lens::new();
            scrolls.iter().for_each(|&notches| lens.zoom(notches));
            lens.zoom as i32 - Lens::new().zoom as i32
        };
        assert_eq!(steps_after(&[0.125; 7]), 0);
        assert_eq!(steps_after(&[0.125; 9]), 1);
        assert_eq!(steps_after(&[-6.0]), -1);
        assert_eq!(steps_after(&[0.75, -0.25, 0.5]), 0);
        assert_eq!(steps_after(&[1.0; 20]), 2);
    }
}
