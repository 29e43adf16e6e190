//! The Palette tab's keys.

use super::actions::focus_id;
use super::rows::{Position, Rows};
use super::selection::Selection;
use super::{Named, PaletteTab};
use crate::state::PaletteEdit;
use crate::ui::shell::Shell;
use crate::ui::widgets::focus::{self, Arrows};
use egui::{Key, Modifiers, Response, Ui, Vec2};

impl PaletteTab {
    /// These act on whatever looks selected, wherever the focus is, unless text is being typed.
    pub(super) fn selection_keys(&mut self, ui: &Ui, shell: &mut Shell, rows: &Rows) {
        let is_covered = ui.memory(|memory| memory.top_modal_layer().is_some());
        if is_covered || self.renaming.is_some() || ui.text_edit_focused() || rows.palette.is_none() {
            return;
        }
        let took = |modifiers, key| ui.input_mut(|input| input.consume_key(modifiers, key));
        let leading = self.selection.leading_swatch();
        if took(Modifiers::NONE, Key::F2) {
            let target = leading.map(Named::Swatch).or(self.selection.group.map(Named::Group));
            self.rename(shell, target.unwrap_or(Named::Palette));
        }
        if took(Modifiers::NONE, Key::Delete) || took(Modifiers::NONE, Key::Backspace) {
            self.delete_selection(shell);
        }
        if took(Modifiers::COMMAND, Key::A) {
            self.selection = Selection::of_swatches(rows.ids());
            self.selection.cursor.inspect(|&cursor| focus::give_next_frame(ui, focus_id(Named::Swatch(cursor))));
        }
        if let Some(id) = leading.filter(|_| took(Modifiers::NONE, Key::E)) {
            self.edit_with_wheel(shell, id);
        }
    }

    /// For the tile that has the focus.
    pub(super) fn tile_keys(&mut self, response: &Response, shell: &mut Shell, rows: &Rows, at: Position) {
        let moves =
            [(Key::ArrowLeft, [-1, 0]), (Key::ArrowRight, [1, 0]), (Key::ArrowUp, [0, -1]), (Key::ArrowDown, [0, 1])];
        if let Some((_, [across, down])) =
            moves.into_iter().find(|&(key, _)| focus::took_key(response, Modifiers::ALT, key))
        {
            response.ctx.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
            return self.move_by_key(shell, rows, at, across, down);
        }
        let step = focus::arrows(response, Arrows::All, 1.0);
        let mut next = (step != Vec2::ZERO).then(|| rows.neighbor(at, step.x as isize, -step.y as isize));
        for (key, index) in [(Key::Home, 0), (Key::End, rows.sections[at.0].swatches.len() - 1)] {
            next = focus::took_key(response, Modifiers::NONE, key).then_some((at.0, index)).or(next);
        }
        if let Some(next) = next.map(|at| rows.swatch(at).id) {
            let shift = response.ctx.input(|input| input.modifiers.shift);
            self.selection.choose(rows, next, Modifiers { shift, ..Modifiers::NONE });
            self.reveal = Some(Named::Swatch(next));
            focus::give_next_frame(&response.ctx, focus_id(Named::Swatch(next)));
        }
    }

    fn move_by_key(&mut self, shell: &mut Shell, rows: &Rows, at: Position, across: isize, down: isize) {
        let id = rows.swatch(at).id;
        if !self.selection.swatches.contains(&id) {
            self.selection = Selection::of_swatch(id);
        }
        let is_forward = across + down > 0;
        let positions = self.selection.swatches.iter().filter_map(|&id| rows.position(id));
        let edge = if is_forward { positions.max() } else { positions.min() }.unwrap_or(at);
        let (section, index) = rows.neighbor(edge, across, down);
        // Within a group they pass the neighbor. In another they stop at its near edge, or in its column.
        let is_after = if section == edge.0 { is_forward } else { across < 0 };
        if (section, index) != edge {
            let place = rows.place((section, index + usize::from(is_after)));
            shell.edit_palette(PaletteEdit::MoveSwatches(self.selection.swatches.clone(), place));
            self.reveal = Some(Named::Swatch(id));
        }
    }
}
