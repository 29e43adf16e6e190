//! Draws the loupe on the CPU, since `tintwell pick` must work without a GPU.

use super::Average;
use crate::color::Color;
use egui::epaint::text::{FontDefinitions, Fonts, TextOptions};
use egui::{Color32, FontId};
use image::{Pixel, Rgb, RgbImage};

/// How many screen pixels show on each side of the centre, at each zoom.
const RADII: [i32; 5] = [15, 10, 7, 5, 4];
pub const WIDEST_RADIUS: i32 = RADII[0];
// Sizes at scale 1, in pixels.
const SIDE: i32 = 165;
const BAR: i32 = 28;
const FRAME: i32 = 2;
const CHROME: Rgb<u8> = Rgb([0x1b; 3]);
const INK: Rgb<u8> = Rgb([0xf0; 3]);

pub struct Loupe {
    scale: i32,
    zoom: usize,
    average: Average,
    fonts: Fonts,
}

fn blend(under: Rgb<u8>, over: Rgb<u8>, share: u8) -> Rgb<u8> {
    under.map2(&over, |under, over| {
        ((u32::from(under) * u32::from(255 - share) + u32::from(over) * u32::from(share)) / 255) as u8
    })
}

impl Loupe {
    /// The loupe doubles in size on screens twice as tall as 1080 pixels, and so on.
    pub fn new(screen_height: i32, average: Average) -> Self {
        let fonts = Fonts::new(TextOptions::default(), FontDefinitions::default());
        Self { scale: (screen_height / 1000).clamp(1, 3), zoom: 2, average, fonts }
    }

    pub fn zoom(&mut self, steps: i32) {
        self.zoom = self.zoom.saturating_add_signed(steps as isize).min(RADII.len() - 1);
    }

    /// `around` gives the screen's pixel at an offset from the pointer.
    pub fn draw(&mut self, color: Color, around: impl Fn([i32; 2]) -> Option<Rgb<u8>>) -> RgbImage {
        let [side, bar, frame] = [SIDE, BAR, FRAME].map(|length| length * self.scale);
        let (radius, reach) = (RADII[self.zoom], self.average.side() as i32 / 2);
        let cell = |along: i32| (along * (2 * radius + 1)).div_euclid(side) - radius;
        let is_marked = |x: i32, y: i32, reach: i32| cell(x).abs() <= reach && cell(y).abs() <= reach;
        // Within `width` pixels of the marked square, on the outside.
        let is_near = |x: i32, y: i32, reach: i32, width: i32| {
            let towards = |v: i32| v + (side / 2 - v).clamp(-width, width);
            is_marked(towards(x), towards(y), reach) && !is_marked(x, y, reach)
        };
        let (width, height) = (side + 2 * frame, side + bar + 2 * frame);
        let swatch = Rgb(color.hex().rgb());
        let mut picture = RgbImage::from_fn(width as u32, height as u32, |px, py| {
            let (x, y) = (px as i32 - frame, py as i32 - frame);
            if px == 0 || py == 0 || px as i32 == width - 1 || py as i32 == height - 1 {
                return Rgb([0x90; 3]);
            }
            if !(0..side).contains(&x) || !(0..side).contains(&y) {
                let inset = 6 * self.scale;
                let is_swatch =
                    (inset..bar - inset).contains(&(y - side)) && (inset..inset + 2 * bar - inset).contains(&x);
                return if is_swatch { swatch } else { CHROME };
            }
            let pixel = around([cell(x), cell(y)]).unwrap_or(CHROME);
            // White inside black shows on any color.
            match [0, reach].map(|reach| (1..=2).find(|&ring| is_near(x, y, reach, ring * self.scale))) {
                [Some(1), _] | [None, Some(1)] => Rgb([255; 3]),
                [Some(_), _] | [_, Some(_)] => Rgb([0; 3]),
                _ if cell(x) != cell(x - 1) || cell(y) != cell(y - 1) => blend(pixel, Rgb([0x80; 3]), 70),
                _ => pixel,
            }
        });
        self.write(&mut picture, &color.hex().to_string(), [frame + 2 * bar + 10 * self.scale, frame + side + bar / 2]);
        picture
    }

    /// `at` is the middle of the text's left edge.
    fn write(&mut self, picture: &mut RgbImage, text: &str, at: [i32; 2]) {
        let font = FontId::monospace(15.0 * self.scale as f32);
        self.fonts.begin_pass(TextOptions::default(), Default::default());
        let galley = self.fonts.with_pixels_per_point(1.0).layout_no_wrap(text.to_owned(), font, Color32::WHITE);
        let atlas = self.fonts.texture_atlas().image();
        for glyph in galley.rows.iter().flat_map(|row| &row.glyphs) {
            let (cut, corner) = (glyph.uv_rect, glyph.pos + glyph.uv_rect.offset);
            let (left, top) =
                (at[0] + corner.x.round() as i32, at[1] + (corner.y - galley.size().y / 2.0).round() as i32);
            for (y, row) in (top..).zip(cut.min[1]..cut.max[1]) {
                for (x, column) in (left..).zip(cut.min[0]..cut.max[0]) {
                    if let Some(pixel) = picture.get_pixel_mut_checked(x as u32, y as u32) {
                        *pixel = blend(*pixel, INK, atlas[(usize::from(column), usize::from(row))].a());
                    }
                }
            }
        }
    }
}
