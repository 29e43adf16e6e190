//! Text on a canvas, in the window's typefaces.

use super::super::canvas::{Canvas, Pixel};
use crate::desktop::monitors::Position;
use egui::epaint::text::{FontData, FontDefinitions, Fonts, LayoutJob, TextOptions};
use egui::{Color32, FontFamily, FontId, Galley};
use std::sync::Arc;

/// More than this is cut off with an ellipsis.
const MAX_ROWS: usize = 3;

pub struct Typesetter(Fonts);

/// Text that has been laid out.
pub struct Text(Arc<Galley>);

impl Text {
    pub fn size(&self) -> [i32; 2] {
        [self.0.size().x, self.0.size().y].map(|length| length.ceil() as i32)
    }
}

fn options() -> TextOptions {
    // Hinting joins the dot of an i to its stem at these sizes.
    TextOptions { font_hinting: false, ..Default::default() }
}

impl Typesetter {
    pub fn new() -> Self {
        let faces = [("inter", damascene_fonts_inter::INTER_VARIABLE), ("mono", epaint_default_fonts::HACK_REGULAR)];
        let families = [(FontFamily::Proportional, ["inter", "mono"]), (FontFamily::Monospace, ["mono", "inter"])];
        let definitions = FontDefinitions {
            font_data: faces.map(|(name, bytes)| (name.to_owned(), Arc::new(FontData::from_static(bytes)))).into(),
            families: families.map(|(family, names)| (family, names.map(str::to_owned).to_vec())).into(),
        };
        Self(Fonts::new(options(), definitions))
    }

    /// Forgets the texts that the last picture did not use.
    pub fn begin_picture(&mut self) {
        self.0.begin_pass(options(), Default::default());
    }

    /// The font's size and `width`, at which lines wrap, are in pixels.
    pub fn lay_out(&mut self, text: &str, font: FontId, width: i32) -> Text {
        let mut job = LayoutJob::simple(text.to_owned(), font, Color32::WHITE, width as f32);
        job.wrap.max_rows = MAX_ROWS;
        Text(self.0.with_pixels_per_point(1.0).layout_job(job))
    }

    pub fn paint(&self, canvas: &mut Canvas, text: &Text, corner: Position, color: Pixel) {
        let atlas = self.0.texture_atlas().image();
        for row in &text.0.rows {
            for glyph in &row.glyphs {
                let source = glyph.uv_rect;
                let offset = (row.pos + glyph.pos.to_vec2() + source.offset).round();
                for (y, atlas_y) in (corner[1] + offset.y as i32..).zip(source.min[1]..source.max[1]) {
                    for (x, atlas_x) in (corner[0] + offset.x as i32..).zip(source.min[0]..source.max[0]) {
                        let coverage = atlas[(usize::from(atlas_x), usize::from(atlas_y))].a();
                        canvas.tint([x, y], color, f32::from(coverage) / 255.0);
                    }
                }
            }
        }
    }
}
