//! Paints the numbers and texts that change in every frame of a drag. Laying them out anew would be a quarter of a frame.
//!
//! The font is laid out once, as a line of all its ASCII glyphs. A text is then made of copies of those, a whole number
//! of pixels apart.

use egui::emath::GuiRounding;
use egui::epaint::Mesh;
use egui::text::LayoutJob;
use egui::{Align2, Color32, FontId, Galley, Pos2, Rect, TextFormat, Ui, vec2};
use std::sync::Arc;

/// The printable characters in order, so each is at its code less that of the space.
const ASCII: &str =
    r##" !"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~"##;
/// Hack's, in ems.
const ADVANCE: f32 = 1233.0 / 2048.0;

/// From one character to the next, in points.
fn advance(ui: &Ui, font: &FontId) -> f32 {
    let scale = ui.pixels_per_point();
    (ADVANCE * font.size * scale).round() / scale
}

/// In points.
pub fn width(ui: &Ui, text: &str, font: &FontId) -> f32 {
    advance(ui, font) * text.chars().count() as f32
}

fn lay_out(ui: &Ui, text: &str, font: &FontId) -> Arc<Galley> {
    // With this spacing each glyph is drawn for the start of a pixel, where its copies will be.
    let extra_letter_spacing = advance(ui, font) - ADVANCE * font.size;
    let format = TextFormat { extra_letter_spacing, ..TextFormat::simple(font.clone(), Color32::WHITE) };
    ui.painter().layout_job(LayoutJob::single_section(text.to_owned(), format))
}

/// Lines of monospaced text, which are painted together.
#[derive(Default)]
pub struct Monospace {
    /// The glyphs and the advance of each font that was used.
    fonts: Vec<(FontId, Arc<Galley>, f32)>,
    mesh: Mesh,
}

impl Monospace {
    /// Makes room for this many more characters.
    pub fn reserve(&mut self, characters: usize) {
        self.mesh.reserve_vertices(4 * characters);
        self.mesh.reserve_triangles(2 * characters);
    }

    /// Returns where the line will go.
    pub fn add(&mut self, ui: &Ui, left_centre: Pos2, text: &str, font: FontId, color: Color32) -> Rect {
        if !text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            return ui.painter().text(left_centre, Align2::LEFT_CENTER, text, font, color);
        }
        let index = self.fonts.iter().position(|(known, ..)| *known == font).unwrap_or_else(|| {
            self.fonts.push((font.clone(), lay_out(ui, ASCII, &font), advance(ui, &font)));
            self.fonts.len() - 1
        });
        let (_, glyphs, advance) = &self.fonts[index];
        let placed = Align2::LEFT_CENTER.anchor_size(left_centre, vec2(advance * text.len() as f32, glyphs.size().y));
        let (row, corner) = (&glyphs.rows[0], placed.min.round_to_pixels(glyphs.pixels_per_point));
        for (column, byte) in text.bytes().enumerate() {
            let glyph = &row.glyphs[usize::from(byte - b' ')];
            if !glyph.uv_rect.is_nothing() {
                let first = glyph.first_vertex as usize;
                let (start, end) = (row.visuals.mesh.vertices[first], row.visuals.mesh.vertices[first + 3]);
                let shift = vec2(corner.x + advance * column as f32 - glyph.pos.x, corner.y);
                let rect = Rect::from_min_max(start.pos, end.pos).translate(shift);
                self.mesh.add_rect_with_uv(rect, Rect::from_min_max(start.uv, end.uv), color);
            }
        }
        placed
    }

    pub fn paint(self, ui: &Ui) {
        if let Some((font, ..)) = self.fonts.first() {
            ui.painter().galley(Pos2::ZERO, filled(&lay_out(ui, " ", font), self.mesh), Color32::WHITE);
        }
    }
}

/// A plain mesh would not do: only for text does egui scale the texture coordinates to an atlas that may still grow.
fn filled(blank: &Galley, mesh: Mesh) -> Arc<Galley> {
    let mesh_bounds = mesh.calc_bounds();
    let mut galley = blank.clone();
    (galley.rect, galley.mesh_bounds) = (mesh_bounds, mesh_bounds);
    (galley.num_vertices, galley.num_indices) = (mesh.vertices.len(), mesh.indices.len());
    let visuals = &mut Arc::make_mut(&mut galley.rows[0].row).visuals;
    (visuals.glyph_vertex_range, visuals.mesh_bounds) = (0..mesh.vertices.len(), mesh_bounds);
    visuals.mesh = mesh;
    Arc::new(galley)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::theme;

    #[test]
    fn each_character_is_the_glyph_that_egui_would_paint() {
        let ctx = egui::Context::default();
        theme::install(&ctx);
        let output = ctx.run_ui(Default::default(), |ui| {
            let (font, backwards) = (theme::code(), (b' '..=b'~').rev().map(char::from).collect::<String>());
            let (mut text, want) = (Monospace::default(), lay_out(ui, &backwards, &font));
            text.add(ui, want.rect.left_center(), &backwards, font, Color32::WHITE);
            assert_eq!(text.mesh.vertices.len(), 4 * 94);
            assert_eq!(text.mesh.vertices, want.rows[0].visuals.mesh.vertices);
        });
        output.drop_without_applying_deltas();
    }
}
