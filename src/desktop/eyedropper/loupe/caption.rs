//! The words of the loupe: the color, the key hints, and the count of picks.

use super::super::Repeat;
use super::super::canvas::{self, Canvas, Pixel};
use super::paint::grey;
use super::text::Typesetter;
use super::{Scale, View};
use crate::desktop::monitors::Area;
use egui::FontId;

// The greys of the window's dark theme.
const PANEL: Pixel = grey(0x23);
const FOOTER: Pixel = grey(0x1b);
const DIVIDER: Pixel = grey(0x48);
const OUTLINE: Pixel = grey(0x5c);
const TEXT: Pixel = grey(0xec);
const WEAK_TEXT: Pixel = grey(0xa6);

const MARGIN: f32 = 10.0;
const SWATCH_SIDE: f32 = 28.0;
const FOOTER_HEIGHT: f32 = 26.0;
const SMALL_TEXT: f32 = 11.0;
/// A color is written in the larger size if it is this short, as any hex code is.
const SHORT_TEXT: usize = 10;
/// How many of the latest picks show beside the count.
const SHOWN_PICKS: usize = 5;

pub struct Caption {
    typesetter: Typesetter,
}

/// Adds rows of one color to the bottom of the card, and returns their area.
fn grow(card: &mut Canvas, height: i32, color: Pixel) -> Area {
    let added = Area::new([0, card.area.size[1]], [card.area.size[0], height]);
    card.pixels.append(&mut Canvas::filled(added, color).pixels);
    card.area.size[1] += height;
    added
}

fn paint_swatch(card: &mut Canvas, area: Area, radius: i32, rgb: [u8; 3], scale: Scale) {
    let line = scale.hairline();
    card.fill_rounded(area, radius, OUTLINE);
    card.fill_rounded(area.grown([-line; 2]), radius - line, canvas::from_rgb(rgb));
}

impl Caption {
    pub fn new() -> Self {
        Self { typesetter: Typesetter::new() }
    }

    /// `card` holds the lens, with its corner at the origin.
    pub fn append_to(&mut self, card: &mut Canvas, view: &View, scale: Scale) {
        self.typesetter.begin_picture();
        self.paint_count(card, view.picks, scale);
        grow(card, scale.hairline(), DIVIDER);
        self.append_color(card, view, scale);
        self.append_hints(card, view, scale);
    }

    fn append_color(&mut self, card: &mut Canvas, view: &View, scale: Scale) {
        let [margin, side] = [MARGIN, SWATCH_SIDE].map(|points| scale.pixels(points));
        let left = side + 2 * margin;
        let size = if view.text.len() <= SHORT_TEXT { 16.0 } else { 12.5 };
        let font = FontId::monospace(size * scale.0);
        let text = self.typesetter.lay_out(&view.text, font, card.area.size[0] - left - margin);
        // Two lines fit beside the swatch, so that the card keeps its height as numbers grow and shrink.
        let row = grow(card, (side + 2 * margin).max(text.size()[1] + margin), PANEL);
        let middle = row.center()[1];
        paint_swatch(card, Area::new([margin, middle - side / 2], [side; 2]), scale.pixels(7.0), view.swatch, scale);
        self.typesetter.paint(card, &text, [left, middle - text.size()[1] / 2], TEXT);
    }

    /// Each key with what it does, spread evenly along one line.
    fn append_hints(&mut self, card: &mut Canvas, view: &View, scale: Scale) {
        let hints = match (view.repeat, view.picks) {
            (Repeat::WithShift, []) => [("Shift", "keep picking"), ("Space", "refresh"), ("Esc", "cancel")],
            (Repeat::WithShift, _) => [("Shift", "keep picking"), ("Space", "refresh"), ("Esc", "finish")],
            (Repeat::UntilEnded, _) => [("Click", "pick"), ("Space", "refresh"), ("Enter", "finish")],
        };
        let row = grow(card, scale.pixels(FOOTER_HEIGHT), FOOTER);
        let font = FontId::proportional(SMALL_TEXT * scale.0);
        let hints = hints
            .map(|(key, action)| [key, action].map(|words| self.typesetter.lay_out(words, font.clone(), i32::MAX)));
        let (margin, space) = (scale.pixels(MARGIN), scale.pixels(3.0));
        let used: i32 = hints.iter().map(|[key, action]| key.size()[0] + space + action.size()[0]).sum();
        let gap = (row.size[0] - 2 * margin - used) / (hints.len() as i32 - 1);
        let mut left = margin;
        for [key, action] in &hints {
            let top = row.center()[1] - key.size()[1] / 2 - scale.hairline();
            self.typesetter.paint(card, key, [left, top], TEXT);
            left += key.size()[0] + space;
            self.typesetter.paint(card, action, [left, top], WEAK_TEXT);
            left += action.size()[0] + gap;
        }
    }

    /// A badge in the corner of the lens: the latest picks, and how many there are.
    fn paint_count(&mut self, card: &mut Canvas, picks: &[[u8; 3]], scale: Scale) {
        if picks.is_empty() {
            return;
        }
        let [inset, height, dot, step, space] = [8.0, 22.0, 12.0, 9.0, 5.0].map(|points| scale.pixels(points));
        let latest = &picks[picks.len().saturating_sub(SHOWN_PICKS)..];
        let font = FontId::proportional(SMALL_TEXT * scale.0);
        let count = self.typesetter.lay_out(&format!("{} picked", picks.len()), font, i32::MAX);
        let dots_width = dot + step * (latest.len() as i32 - 1);
        let badge = Area::new([inset; 2], [dots_width + count.size()[0] + 4 * space, height]);
        paint_swatch(card, badge, height / 2, canvas::to_rgb(PANEL), scale);
        let (left, middle) = (inset + space, badge.center()[1]);
        for (index, &rgb) in (0..).zip(latest) {
            paint_swatch(card, Area::new([left + index * step, middle - dot / 2], [dot; 2]), dot / 2, rgb, scale);
        }
        self.typesetter.paint(card, &count, [left + dots_width + space, middle - count.size()[1] / 2], TEXT);
    }
}
