//! The words of the loupe: the color, a warning, the key hints, and the count of picks.

use super::super::canvas::{self, Canvas, Pixel};
use super::super::{Reading, Repeat};
use super::paint::grey;
use super::text::Typesetter;
use super::{Scale, View};
use crate::desktop::monitors::Area;
use egui::FontId;

// The colors of the window's dark theme.
const PANEL: Pixel = grey(0x23);
const FOOTER: Pixel = grey(0x1b);
const DIVIDER: Pixel = grey(0x48);
const CHOSEN: Pixel = grey(0x3a);
const WARNING_TEXT: Pixel = canvas::from_rgb([0xff, 0x9d, 0x92]);
const OUTLINE: Pixel = grey(0x5c);
const TEXT: Pixel = grey(0xec);
const WEAK_TEXT: Pixel = grey(0xa6);

const MARGIN: f32 = 10.0;
const SWATCH_SIDE: f32 = 28.0;
const SWATCH_RADIUS: f32 = 7.0;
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

/// The loupe goes straight to the monitor, so the raw bytes show the color in either reading.
fn paint_color(card: &mut Canvas, area: Area, view: &View, scale: Scale) {
    paint_swatch(card, area, scale.pixels(SWATCH_RADIUS), view.readings.raw.hex().rgb(), scale);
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
        if view.readings.differ() {
            self.append_both_readings(card, view, scale);
        } else {
            self.append_color(card, view, scale);
        }
        if let Some(warning) = &view.warning {
            self.append_warning(card, warning, scale);
        }
        self.append_hints(card, view, scale);
    }

    fn append_color(&mut self, card: &mut Canvas, view: &View, scale: Scale) {
        let [margin, side] = [MARGIN, SWATCH_SIDE].map(|points| scale.pixels(points));
        let left = side + 2 * margin;
        let text = view.request.format.write(view.readings.raw);
        let size = if text.len() <= SHORT_TEXT { 16.0 } else { 12.5 };
        let font = FontId::monospace(size * scale.0);
        let text = self.typesetter.lay_out(&text, font, card.area.size[0] - left - margin);
        // Two lines fit beside the swatch, so that the card keeps its height as numbers grow and shrink.
        let row = grow(card, (side + 2 * margin).max(text.size()[1] + margin), PANEL);
        let middle = row.center()[1];
        paint_color(card, Area::new([margin, middle - side / 2], [side; 2]), view, scale);
        self.typesetter.paint(card, &text, [left, middle - text.size()[1] / 2], TEXT);
    }

    /// The chosen one has the swatch. The other has the key that chooses it.
    fn append_both_readings(&mut self, card: &mut Canvas, view: &View, scale: Scale) {
        let [margin, side, inset] = [MARGIN, SWATCH_SIDE, 4.0].map(|points| scale.pixels(points));
        let (left, small) = (side + 2 * margin, FontId::proportional(SMALL_TEXT * scale.0));
        let width = card.area.size[0] - left - margin;
        grow(card, inset, PANEL);
        for reading in [Reading::Raw, Reading::Converted] {
            let color = view.readings.get(reading);
            let label = match reading {
                Reading::Raw => "Raw pixel, for most apps and games",
                Reading::Converted if color.in_srgb() => "Converted, for browsers and photos",
                Reading::Converted => "Converted, and wider than sRGB",
            };
            let label = self.typesetter.lay_out(label, small.clone(), width);
            let text = view.request.format.write(color);
            let text = self.typesetter.lay_out(&text, FontId::monospace(12.5 * scale.0), width);
            let height = text.size()[1] + label.size()[1];
            let row = grow(card, height + 3 * inset, PANEL);
            let (top, middle) = (row.center()[1] - height / 2, row.center()[1]);
            let square = Area::new([margin, middle - side / 2], [side; 2]);
            if reading == view.chosen {
                card.fill_rounded(row.grown([-inset, 0]), scale.pixels(SWATCH_RADIUS + 2.0), CHOSEN);
                paint_color(card, square, view, scale);
            } else {
                let key = self.typesetter.lay_out("Tab", small.clone(), width);
                paint_swatch(card, square.grown([0, -inset]), inset, canvas::to_rgb(FOOTER), scale);
                self.typesetter.paint(card, &key, [0, 1].map(|i| square.center()[i] - key.size()[i] / 2), TEXT);
            }
            self.typesetter.paint(card, &text, [left, top], if reading == view.chosen { TEXT } else { WEAK_TEXT });
            self.typesetter.paint(card, &label, [left, top + text.size()[1]], WEAK_TEXT);
        }
        grow(card, inset, PANEL);
    }

    fn append_warning(&mut self, card: &mut Canvas, clause: &str, scale: Scale) {
        let mut sentence = format!("{clause}.");
        if let Some(initial) = sentence.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        let (margin, font) = (scale.pixels(MARGIN), FontId::proportional(SMALL_TEXT * scale.0));
        let text = self.typesetter.lay_out(&sentence, font, card.area.size[0] - 2 * margin);
        let row = grow(card, text.size()[1] + margin, PANEL);
        self.typesetter.paint(card, &text, [margin, row.corner[1]], WARNING_TEXT);
    }

    /// Each key with what it does, spread evenly along one line.
    fn append_hints(&mut self, card: &mut Canvas, view: &View, scale: Scale) {
        let hints = match (view.request.repeat, view.picks) {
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
