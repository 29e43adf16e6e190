//! Shapes with smooth edges, painted on a canvas.

use super::super::canvas::{Canvas, Pixel};
use crate::desktop::monitors::{Area, Position};

pub const fn grey(level: u8) -> Pixel {
    [level, level, level, 0xff]
}

/// `opacity` runs from 0 to 1.
pub fn blend(under: Pixel, over: Pixel, opacity: f32) -> Pixel {
    let mix = |under: u8, over: u8| (f32::from(under) + (f32::from(over) - f32::from(under)) * opacity + 0.5) as u8;
    [mix(under[0], over[0]), mix(under[1], over[1]), mix(under[2], over[2]), 0xff]
}

/// How far the middle of a pixel lies outside a rounded rectangle. It is negative inside.
fn distance(area: Area, radius: f32, position: Position) -> f32 {
    let beyond = |i: usize| {
        let half = area.size[i] as f32 / 2.0;
        ((position[i] - area.corner[i]) as f32 + 0.5 - half).abs() - half + radius
    };
    let (x, y) = (beyond(0), beyond(1));
    if x > 0.0 && y > 0.0 { x.hypot(y) - radius } else { x.max(y) - radius }
}

/// The share of a pixel that a shape covers, from its distance.
fn coverage(distance: f32) -> f32 {
    (0.5 - distance).clamp(0.0, 1.0)
}

impl Canvas {
    /// Does nothing off the canvas.
    pub fn tint(&mut self, position: Position, color: Pixel, opacity: f32) {
        if self.area.contains(position) {
            let pixel = &mut self.pixels[self.area.index_of(position)];
            *pixel = blend(*pixel, color, opacity);
        }
    }

    pub fn fill(&mut self, area: Area, color: Pixel) {
        let Some(area) = area.intersection(self.area) else { return };
        for y in area.corner[1]..area.end()[1] {
            let start = self.area.index_of([area.corner[0], y]);
            self.pixels[start..start + area.size[0] as usize].fill(color);
        }
    }

    pub fn fill_rounded(&mut self, area: Area, radius: i32, color: Pixel) {
        for position in area.positions() {
            self.tint(position, color, coverage(distance(area, radius as f32, position)));
        }
    }

    /// A line of `width` pixels along the inside of the area's edge.
    pub fn outline(&mut self, area: Area, width: i32, color: Pixel) {
        let ([left, top], [right, bottom]) = (area.corner, area.end());
        for y in [top, bottom - width] {
            self.fill(Area::new([left, y], [area.size[0], width]), color);
        }
        for x in [left, right - width] {
            self.fill(Area::new([x, top], [width, area.size[1]]), color);
        }
    }

    /// Lays a card on this canvas, with rounded corners, a border and a shadow.
    pub fn lay_card(&mut self, card: &Canvas, edge: &Edge) {
        // Most of the card is only copied. Blending is for the band along its edge.
        let middle = card.area.grown([-edge.radius; 2]);
        card.copy_to(&mut self.pixels, self.area, middle);
        let (radius, shadow) = (edge.radius as f32, edge.shadow_width as f32);
        let ([left, top], [right, bottom]) = (self.area.corner, self.area.end());
        for y in top..bottom {
            let is_beside_middle = (middle.corner[1]..middle.end()[1]).contains(&y);
            let copied = if is_beside_middle { middle.corner[0]..middle.end()[0] } else { right..right };
            for x in (left..copied.start.min(right)).chain(copied.end.max(left)..right) {
                let pixel = &mut self.pixels[self.area.index_of([x, y])];
                let outside = distance(card.area, radius, [x, y]);
                let nearness = (1.0 - outside / shadow).clamp(0.0, 1.0);
                *pixel = blend(*pixel, grey(0), Edge::SHADOW_OPACITY * nearness.powi(3));
                if outside < 0.5 {
                    let on_border = 1.0 - coverage(outside + edge.border_width as f32);
                    *pixel = blend(*pixel, blend(card.pixel([x, y]), edge.border, on_border), coverage(outside));
                }
            }
        }
    }
}

/// How a card meets what lies under it. Lengths are in pixels.
pub struct Edge {
    pub radius: i32,
    pub border: Pixel,
    pub border_width: i32,
    pub shadow_width: i32,
}

impl Edge {
    const SHADOW_OPACITY: f32 = 0.28;
}
