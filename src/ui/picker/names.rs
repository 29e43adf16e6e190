//! The color in plain words, and the nearest named colors.

use crate::color::{Color, Space};
use crate::notation::{describe, names, tailwind};
use crate::state::{ColorEdit, Entry, SavedPalette};
use crate::ui::shell::Shell;
use crate::ui::swatch::Swatch;
use crate::ui::{theme, widgets};
use egui::{Align2, Rect, Ui, Vec2, vec2};

const CHIP: f32 = 10.0;
/// ΔE2000 is slow, so only this many swatches, the nearest in Oklab, are compared by it.
const SHORTLIST: usize = 16;

#[derive(Default)]
pub struct Names {
    /// The open palette, and each of its swatches in Oklab.
    palette: Option<(Entry<SavedPalette>, Vec<[f32; 3]>)>,
}

struct Named {
    source: &'static str,
    name: String,
    color: Color,
    /// ΔE2000, which is 0 for the same color.
    difference: f64,
}

fn oklab(color: Color) -> [f32; 3] {
    color.to_vec3(Space::Oklab).map(|v| v as f32)
}

impl Names {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, color: Color) {
        ui.spacing_mut().item_spacing.y = 2.0;
        widgets::title(ui, widgets::sentence(&describe::in_words(color)));
        let listed = [("CSS", names::nearest(color)), ("Tailwind", tailwind::nearest(color))];
        let listed = listed.map(|(source, nearest)| Named {
            source,
            name: nearest.name.to_owned(),
            color: nearest.color,
            difference: nearest.delta_e_2000,
        });
        let all: Vec<_> = listed.into_iter().chain(self.nearest_in_palette(shell, color)).collect();

        let (id, line) = widgets::line(ui, theme::ICON);
        let mut rest = line;
        for (index, named) in all.iter().enumerate() {
            // Each may take what the later ones leave, if they get the least that is of use.
            let room = rest.with_max_x(rest.right() - (all.len() - 1 - index) as f32 * 0.24 * line.width());
            let chip = Align2::LEFT_CENTER.align_size_within_rect(Vec2::splat(CHIP), room);
            widgets::paint_swatch(ui.painter(), chip, 3.0, named.color);
            let words = room.with_min_x(chip.right() + theme::GAP_SMALL);
            let placed = widgets::paint_name(ui, words, &named.name, theme::small(), theme::of(ui).text);
            let rect = Rect::from_min_size(rest.min, vec2(placed.right() - rest.left(), rest.height()));
            rest = rest.with_min_x(rect.right() + theme::GAP);

            let name = format!("Nearest {} color: {}", named.source, named.name);
            let response =
                Swatch::new(id.with(index), &name, named.color).interact(ui, shell, rect, |_, _| {}).response;
            let hint = |ui: &mut Ui| _ = ui.label(format!("{name}, ΔE {:.1} away. Click to use it.", named.difference));
            if response.on_hover_cursor(egui::CursorIcon::PointingHand).on_hover_ui(hint).clicked() {
                shell.editor.apply(ColorEdit::Replace(named.color.with_alpha(color.alpha())));
            }
        }
    }

    fn nearest_in_palette(&mut self, shell: &Shell, color: Color) -> Option<Named> {
        let palette = shell.palette()?;
        if self.palette.as_ref().is_none_or(|(cached, _)| !cached.is(palette)) {
            self.palette = Some((palette.clone(), palette.swatches.iter().map(|swatch| oklab(swatch.color)).collect()));
        }
        let ((_, points), [l, a, b]) = (self.palette.as_ref()?, oklab(color));
        let mut shortlist = [(f32::INFINITY, usize::MAX); SHORTLIST];
        for (index, point) in points.iter().enumerate() {
            let distance = (point[0] - l).powi(2) + (point[1] - a).powi(2) + (point[2] - b).powi(2);
            if distance < shortlist[SHORTLIST - 1].0 {
                shortlist[SHORTLIST - 1] = (distance, index);
                shortlist.sort_by(|first, second| first.0.total_cmp(&second.0));
            }
        }
        let swatches = shortlist.iter().filter_map(|&(_, index)| palette.swatches.get(index));
        let (_, swatch) =
            swatches.map(|swatch| (color.delta_e_2000(swatch.color), swatch)).min_by(|a, b| a.0.total_cmp(&b.0))?;
        let name = Some(palette.full_name(swatch)).filter(|name| !name.is_empty());
        Some(Named {
            source: "palette",
            name: name.unwrap_or_else(|| swatch.color.hex().to_string()),
            color: swatch.color,
            difference: color.delta_e_2000(swatch.color),
        })
    }
}
