//! Every pair of the open palette, or of one of its groups, and the way from a mended pair back into the palette.

use super::grid::{self, Grid, HEADERS};
use super::save::Save;
use super::swatches::{Cache, List, Part};
use crate::color::contrast::{AA, AA_LARGE, AAA, PairRole};
use crate::state::{ContrastLevel, Edit, Id, SavedSwatch};
use crate::ui::shell::Shell;
use crate::ui::widgets::{self, focus};
use crate::ui::{layout, theme};
use egui::scroll_area::ScrollBarVisibility;
use egui::{Rect, ScrollArea, Ui, Vec2, vec2};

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
    /// A click on a pair scrolls the page to `verdicts`.
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, verdicts: Rect) {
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
        let scroll = ScrollArea::both().id_salt("pairs").max_height(height).min_scrolled_height(height);
        // egui pulls a scroll bar into view, even when all that it scrolls is below the window.
        let is_below = ui.cursor().top() >= ui.clip_rect().bottom();
        let scroll = if is_below { scroll.scroll_bar_visibility(ScrollBarVisibility::AlwaysHidden) } else { scroll };
        let clicked = scroll.show_viewport(ui, |ui, view| {
            let (_, area) = ui.allocate_space(HEADERS + pitch * count as f32);
            let grid = Grid { swatches, origin: area.min + HEADERS, pitch, least_ratio, shows_failures };
            grid.show(ui, view.translate(area.min.to_vec2()).intersect(area))
        });
        if let Some([column, row]) = clicked.inner {
            let edits = [(PairRole::Text, row), (PairRole::Background, column)];
            shell.editor.apply(Edit::All(edits.map(|(role, at)| Edit::SetPairColor(role, swatches[at].color)).into()));
            self.taken = Some([list.ids[row], list.ids[column]]);
            ui.scroll_to_rect(verdicts, None);
        }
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
        let (Some(taken), Some(palette)) = (&mut self.taken, shell.palette()) else { return };
        let (pair, list) = (shell.editor.document().pair(), self.swatches.of(Some(palette), self.part));
        let saves = taken.iter_mut().zip([pair.text, pair.background]).filter_map(|(id, color)| {
            let save = Save::of(palette, &list, self.part, *id, color)?;
            Some((id, save))
        });
        let saves: Vec<_> = saves.collect();
        let width = (ui.available_width() + theme::GAP) / saves.len().max(1) as f32 - theme::GAP;
        for (id, save) in saves {
            let Save { name, from, to, .. } = &save;
            let words = format!("Save to {name}");
            let button = ui.add_sized([width, theme::CONTROL_HEIGHT], widgets::primary(ui, &words).truncate());
            if button.on_hover_text(format!("Changes {name} from {} to {}", from.hex(), to.hex())).clicked() {
                let notes = shell.palette().map(|palette| save.notes(palette, &list, self.part)).unwrap_or_default();
                *id = save.swatch;
                let done = format!("{name} is now {}", to.hex());
                shell.edit_palette(save.edit);
                shell.notices.done_with_notes(done, &notes);
                // The button goes with the difference.
                focus::give_next_frame(ui, grid::id());
            }
        }
    }
}
