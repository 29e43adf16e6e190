//! Every pair of the open palette, or of one of its groups, and the way from a mended pair back into the palette.

use super::grid::{self, Grid, HEADERS};
use super::swatches::{Cache, List, Part};
use crate::color::contrast::{AA, AA_LARGE, AAA, Pair, PairRole};
use crate::state::{ContrastLevel, Edit, Id, PaletteEdit, SavedSwatch};
use crate::swatches::Swatch;
use crate::ui::shell::Shell;
use crate::ui::widgets::{self, focus};
use crate::ui::{layout, theme};
use egui::{ScrollArea, Ui, Vec2, vec2};

const SMALLEST_CELL: Vec2 = vec2(72.0, 28.0);
const WIDEST_CELL: f32 = 130.0;
const MOST_ROWS_IN_VIEW: usize = 12;
/// An at-rule makes a long name for a group.
const PART_WIDTH: f32 = 310.0;
const LEVELS: [(ContrastLevel, &str); 3] =
    [(ContrastLevel::AaLarge, "3, large"), (ContrastLevel::Aa, "4.5, AA"), (ContrastLevel::Aaa, "7, AAA")];

#[derive(Default)]
pub struct Matrix {
    part: Part,
    swatches: Cache,
    /// The swatches of the pair that was last clicked: the text, then the background.
    taken: Option<[Id<SavedSwatch>; 2]>,
}

impl Matrix {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let mut list = self.swatches.of(shell.palette(), self.part);
        if list.swatches.is_empty() {
            self.part = Part::Whole;
            list = self.swatches.of(shell.palette(), self.part);
        }
        widgets::toolbar(ui, |ui| self.toolbar(ui, shell, &list));
        let (swatches, settings) = (&list.swatches[..], &shell.settings);
        if swatches.len() < 2 {
            return widgets::paragraph(ui, "Add two or more colors to a palette to see each as text on each other.");
        }
        let least_ratio = match settings.contrast_level {
            ContrastLevel::AaLarge => AA_LARGE,
            ContrastLevel::Aa => AA,
            ContrastLevel::Aaa => AAA,
        };
        let (count, shows_failures) = (swatches.len(), !settings.only_passes);
        let width =
            ((ui.available_width() - HEADERS.x - 1.0) / count as f32).clamp(SMALLEST_CELL.x, WIDEST_CELL).floor();
        let pitch = vec2(width, layout::grown(ui, SMALLEST_CELL.y));
        let height = HEADERS.y + pitch.y * count.min(MOST_ROWS_IN_VIEW) as f32 + theme::GAP;
        // Only the cells in view are drawn, so a large palette costs no more than a small one.
        ScrollArea::both().id_salt("pairs").max_height(height).min_scrolled_height(height).show_viewport(
            ui,
            |ui, view| {
                let (_, area) = ui.allocate_space(HEADERS + pitch * count as f32);
                let grid = Grid { swatches, origin: area.min + HEADERS, pitch, least_ratio, shows_failures };
                if let Some(at @ [column, row]) = grid.show(ui, view.translate(area.min.to_vec2()).intersect(area)) {
                    let Pair { text, background } = grid.pair(at);
                    let edits = [(PairRole::Text, text), (PairRole::Background, background)];
                    shell.editor.apply(Edit::All(edits.map(|(role, color)| Edit::SetPairColor(role, color)).into()));
                    self.taken = Some([list.ids[row], list.ids[column]]);
                }
            },
        );
    }

    fn toolbar(&mut self, ui: &mut Ui, shell: &mut Shell, list: &List) {
        widgets::title(ui, "Every pair");
        // The whole is one of the parts.
        if list.parts.len() > 2 {
            widgets::choice(
                ui,
                "Pairs of",
                Some(PART_WIDTH.min(ui.max_rect().width() - 100.0).max(80.0)),
                &mut self.part,
                &list.parts,
            );
        }
        if list.swatches.len() >= 2 {
            widgets::trailing(ui, |ui| {
                widgets::segments(ui, &mut shell.settings.contrast_level, &LEVELS);
                widgets::checkbox(ui, &mut shell.settings.only_passes, "Only passes");
            });
        }
    }

    /// Offers to put each color of the pair that has changed back into the swatch that it was taken from.
    pub fn save_buttons(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let (pair, list) = (shell.editor.document().pair(), self.swatches.of(shell.palette(), self.part));
        let changed = self.taken.into_iter().flatten().zip([pair.text, pair.background]).filter_map(|(id, color)| {
            let swatch = &list.swatches[list.ids.iter().position(|&listed| listed == id)?];
            (swatch.color != color).then_some((id, swatch, color))
        });
        let changed: Vec<_> = changed.collect();
        let width = (ui.available_width() + theme::GAP) / changed.len().max(1) as f32 - theme::GAP;
        for (id, Swatch { name, color: saved }, color) in changed {
            let words = format!("Save to {name}");
            let button = ui.add_sized([width, theme::CONTROL_HEIGHT], widgets::primary(ui, &words).truncate());
            let hint = format!("Changes the swatch {name} from {} to {}", saved.hex(), color.hex());
            if button.on_hover_text(hint).clicked() {
                shell.edit_palette(PaletteEdit::RecolorSwatch(id, color));
                shell.notices.done(format!("{name} is now {}", color.hex()));
                // The button goes with the difference.
                focus::give_next_frame(ui, grid::id());
            }
        }
    }
}
