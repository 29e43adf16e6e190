//! Paints the numbers and texts that change in every frame of a drag. Laying them out anew would be a quarter of a frame.
//!
//! The font is laid out once, as a line of all its ASCII glyphs. A text is then made of copies of those, a whole number
//! of pixels apart.

use egui::epaint::Mesh;
use egui::text::LayoutJob;
use egui::{Align2, Color32, FontId, Galley, Pos2, Rect, TextFormat, Ui, Vec2, vec2};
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

/// Paints one line in a monospaced font, and returns where it went.
pub fn paint(ui: &Ui, left_centre: Pos2, text: &str, font: FontId, color: Color32) -> Rect {
    if !text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return ui.painter().text(left_centre, Align2::LEFT_CENTER, text, font, color);
    }
    let advance = advance(ui, &font);
    // With this spacing each glyph is drawn for the start of a pixel, where its copies will be.
    let format = TextFormat { extra_letter_spacing: advance - ADVANCE * font.size, ..TextFormat::simple(font, color) };
    let [glyphs, blank] = ui.fonts_mut(|fonts| {
        [ASCII, " "].map(|text| fonts.layout_job(LayoutJob::single_section(text.to_owned(), format.clone())))
    });
    let size = vec2(advance * text.len() as f32, blank.size().y);
    let placed = Align2::LEFT_CENTER.anchor_size(left_centre, size);
    ui.painter().galley(placed.min, filled(&blank, size, copies(&glyphs, text, advance, color)), color);
    placed
}

fn copies(glyphs: &Galley, text: &str, advance: f32, color: Color32) -> Mesh {
    let (row, mut mesh) = (&glyphs.rows[0], Mesh::default());
    mesh.reserve_vertices(4 * text.len());
    mesh.reserve_triangles(2 * text.len());
    for (column, byte) in text.bytes().enumerate() {
        let glyph = &row.glyphs[usize::from(byte - b' ')];
        if !glyph.uv_rect.is_nothing() {
            let [start, end] = [0, 3].map(|corner| row.visuals.mesh.vertices[glyph.first_vertex as usize + corner]);
            let rect =
                Rect::from_min_max(start.pos, end.pos).translate(vec2(advance * column as f32 - glyph.pos.x, 0.0));
            mesh.add_rect_with_uv(rect, Rect::from_min_max(start.uv, end.uv), color);
        }
    }
    mesh
}

/// A plain mesh would not do: only for text does egui scale the texture coordinates to an atlas that may still grow.
fn filled(blank: &Galley, size: Vec2, mesh: Mesh) -> Arc<Galley> {
    let (rect, mesh_bounds) = (Rect::from_min_size(Pos2::ZERO, size), mesh.calc_bounds());
    let mut galley = blank.clone();
    (galley.rect, galley.mesh_bounds) = (rect, mesh_bounds);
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
        _ = ctx.run_ui(Default::default(), |ui| {
            let (font, color) = (theme::code(), Color32::WHITE);
            let format = TextFormat {
                extra_letter_spacing: advance(ui, &font) - ADVANCE * font.size,
                ..TextFormat::simple(font.clone(), color)
            };
            let lay_out = |text: &str| ui.painter().layout_job(LayoutJob::single_section(text.into(), format.clone()));
            let backwards: String = (b' '..=b'~').rev().map(char::from).collect();
            let copied = copies(&lay_out(ASCII), &backwards, advance(ui, &font), color);
            assert_eq!(copied.vertices.len(), 4 * 94);
            assert_eq!(copied.vertices, lay_out(&backwards).rows[0].visuals.mesh.vertices);
        });
    }
}
