//! Where each group and swatch of a palette goes. It is worked out once for each change, so a frame costs the same
//! whatever the palette's size.

use crate::state::{Entry, Id, Place, SavedGroup, SavedPalette, SavedSwatch, Section};
use crate::ui::theme;
use egui::{Pos2, Rangef, Rect, Vec2, pos2, vec2};
use std::collections::HashMap;
use std::ops::Range;

pub const HEADER_HEIGHT: f32 = 26.0;
const SECTION_GAP: f32 = 10.0;
/// A tile this wide holds a hex color.
const NARROWEST_TILE: f32 = 58.0;
const WIDEST_TILE: f32 = 190.0;
/// The steps of a scale, which share a line where they can.
const SCALE_STEPS: usize = 11;

/// All that the layout depends on, besides the palette.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measures {
    pub width: f32,
    pub tile_height: f32,
    /// The scale whose controls are open, and their height.
    pub panel: Option<(Id<SavedGroup>, f32)>,
}

/// A swatch's section, and its index there.
pub type Position = (usize, usize);

/// Rectangles are relative to the top left of the first section.
pub struct Rows {
    pub palette: Option<Entry<SavedPalette>>,
    pub measures: Measures,
    pub sections: Vec<Section>,
    pub columns: usize,
    pitch: Vec2,
    /// The top of each section, and then the bottom of the last.
    tops: Vec<f32>,
    positions: HashMap<Id<SavedSwatch>, Position>,
}

impl Rows {
    pub fn new(palette: Option<&Entry<SavedPalette>>, measures: Measures) -> Self {
        let mut sections = palette.map_or_else(|| SavedPalette::default().sections(), |palette| palette.sections());
        if sections.len() > 1 && sections[0].swatches.is_empty() {
            sections.remove(0);
        }
        let width = measures.width + theme::SWATCH_GAP;
        let columns = match (width / NARROWEST_TILE) as usize {
            fitting @ ..SCALE_STEPS => fitting.max(1),
            _ => SCALE_STEPS * (width / (SCALE_STEPS as f32 * WIDEST_TILE)).ceil() as usize,
        };
        let pitch = vec2(width / columns as f32, measures.tile_height + theme::SWATCH_GAP);
        let positions = sections.iter().enumerate().flat_map(|(at, section)| {
            section.swatches.iter().enumerate().map(move |(index, swatch)| (swatch.id, (at, index)))
        });
        let (palette, positions) = (palette.cloned(), positions.collect());
        let mut rows = Self { palette, measures, sections, columns, pitch, tops: vec![0.0], positions };
        for section in 0..rows.sections.len() {
            let bottom = rows.panel(section).map_or(rows.tiles_bottom(section), |panel| panel.bottom());
            rows.tops.push(bottom + SECTION_GAP);
        }
        rows
    }

    pub fn is_for(&self, palette: Option<&Entry<SavedPalette>>, measures: Measures) -> bool {
        let is_same = match (&self.palette, palette) {
            (Some(ours), Some(palette)) => ours.is(palette),
            (ours, palette) => ours.is_none() && palette.is_none(),
        };
        is_same && self.measures == measures
    }

    pub fn height(&self) -> f32 {
        self.tops[self.sections.len()]
    }

    pub fn position(&self, id: Id<SavedSwatch>) -> Option<Position> {
        self.positions.get(&id).copied()
    }

    pub fn swatch(&self, (section, index): Position) -> &Entry<SavedSwatch> {
        &self.sections[section].swatches[index]
    }

    pub fn group_id(&self, section: usize) -> Option<Id<SavedGroup>> {
        self.sections[section].group.as_ref().map(|group| group.id)
    }

    pub fn section_of(&self, group: Id<SavedGroup>) -> Option<usize> {
        (0..self.sections.len()).find(|&section| self.group_id(section) == Some(group))
    }

    /// Every swatch's id, in the order in which they show.
    pub fn ids(&self) -> impl Iterator<Item = Id<SavedSwatch>> {
        self.sections.iter().flat_map(|section| &section.swatches).map(|swatch| swatch.id)
    }

    /// A scale has no tile to add a swatch with.
    pub fn has_add_tile(&self, section: usize) -> bool {
        self.sections[section].group.as_ref().is_none_or(|group| group.scale.is_none())
    }

    pub fn header(&self, section: usize) -> Rect {
        let height = if self.sections[section].group.is_some() { HEADER_HEIGHT } else { 0.0 };
        Rect::from_min_size(pos2(0.0, self.tops[section]), vec2(self.measures.width, height))
    }

    /// The index after the last swatch gives the tile that adds one.
    pub fn tile(&self, (section, index): Position) -> Rect {
        let offset = self.pitch * vec2((index % self.columns) as f32, (index / self.columns) as f32);
        Rect::from_min_size(self.header(section).left_bottom() + offset, self.pitch - Vec2::splat(theme::SWATCH_GAP))
    }

    fn tiles_bottom(&self, section: usize) -> f32 {
        let count = self.sections[section].swatches.len() + usize::from(self.has_add_tile(section));
        self.tile((section, count.saturating_sub(1))).bottom()
    }

    pub fn panel(&self, section: usize) -> Option<Rect> {
        let (_, height) = self.measures.panel.filter(|&(group, _)| self.group_id(section) == Some(group))?;
        Some(Rect::from_min_size(pos2(0.0, self.tiles_bottom(section) + theme::GAP), vec2(self.measures.width, height)))
    }

    fn section_at(&self, y: f32) -> usize {
        self.tops.partition_point(|&top| top <= y).saturating_sub(1).min(self.sections.len() - 1)
    }

    fn line_at(&self, section: usize, y: f32) -> usize {
        ((y - self.header(section).bottom()) / self.pitch.y) as usize
    }

    pub fn sections_in(&self, view: Rangef) -> Range<usize> {
        self.section_at(view.min)..self.section_at(view.max) + 1
    }

    pub fn tiles_in(&self, section: usize, view: Rangef) -> Range<usize> {
        let count = self.sections[section].swatches.len();
        let [first, end] = [self.line_at(section, view.min), self.line_at(section, view.max) + 1];
        (first * self.columns).min(count)..(end * self.columns).min(count)
    }

    /// The gap between tiles that is nearest to a point, as the position of the tile after it, and as a line to draw.
    pub fn gap_at(&self, at: Pos2) -> (Position, Rect) {
        let section = self.section_at(at.y);
        let (count, column) = (self.sections[section].swatches.len(), (at.x / self.pitch.x).round() as usize);
        let index = (self.line_at(section, at.y) * self.columns + column.min(self.columns)).min(count);
        let follows_tile = index > 0 && (column >= self.columns || index == count);
        let tile = self.tile((section, index - usize::from(follows_tile)));
        let x = if follows_tile { tile.right() } else { tile.left() - theme::SWATCH_GAP };
        ((section, index), Rect::from_x_y_ranges(x..=x + theme::SWATCH_GAP, tile.y_range()))
    }

    /// The place just before this position.
    pub fn place(&self, (section, index): Position) -> Place {
        Place {
            group: self.group_id(section),
            before: self.sections[section].swatches.get(index).map(|swatch| swatch.id),
        }
    }

    /// The swatch that an arrow key leads to. Down is positive.
    pub fn neighbor(&self, (section, index): Position, across: isize, down: isize) -> Position {
        let count = |section: usize| self.sections[section].swatches.len();
        let (step, column) = (across + down * self.columns as isize, index % self.columns);
        let is_in_last_line = index / self.columns == (count(section) - 1) / self.columns;
        match index.checked_add_signed(step) {
            Some(next) if next < count(section) => (section, next),
            Some(_) if down > 0 && !is_in_last_line => (section, count(section) - 1),
            Some(_) => match (section + 1..self.sections.len()).find(|&next| count(next) > 0) {
                Some(next) => (next, if down > 0 { column.min(count(next) - 1) } else { 0 }),
                None => (section, index),
            },
            None => match (0..section).rfind(|&earlier| count(earlier) > 0) {
                Some(earlier) => {
                    let last = count(earlier) - 1;
                    (earlier, if down < 0 { last.min(last - last % self.columns + column) } else { last })
                }
                None => (section, index),
            },
        }
    }
}
