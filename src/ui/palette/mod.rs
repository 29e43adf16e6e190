//! The Palette tab: the open palette's groups as rows, and the harmonies of the current color.

mod actions;
mod copy;
mod grid;
mod group;
mod harmonies;
mod keys;
mod rows;
mod scale_chart;
mod scale_panel;
mod selection;
mod tile;
mod toolbar;

pub use harmonies::marks;

use super::shell::Shell;
use super::{theme, widgets};
use crate::state::{Id, SavedGroup, SavedPalette, SavedSwatch};
use egui::{Frame, Margin, Panel, Ui};
use selection::Selection;
use std::collections::HashSet;

/// In a shorter tab the harmonies follow the groups, in place of staying in view.
const HEIGHT_FOR_FIXED_HARMONIES: f32 = 520.0;

/// What has a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Named {
    Palette,
    Group(Id<SavedGroup>),
    Swatch(Id<SavedSwatch>),
}

#[derive(Clone, Copy)]
struct Renaming {
    target: Named,
    /// Whether its field has yet to take the focus.
    is_new: bool,
}

#[derive(Default)]
pub struct PaletteTab {
    /// The palette that the selection belongs to.
    palette: Option<Id<SavedPalette>>,
    rows: Option<std::rc::Rc<rows::Rows>>,
    selection: Selection,
    renaming: Option<Renaming>,
    /// The scale whose controls are open.
    open_scale: Option<Id<SavedGroup>>,
    scale_panel: scale_panel::ScalePanel,
    /// What to scroll into view.
    reveal: Option<Named>,
    /// The swatches of this palette that are being dragged.
    dragged: Option<HashSet<Id<SavedSwatch>>>,
    copy_menu: copy::CopyMenu,
    copies_to_destination: bool,
}

impl PaletteTab {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        self.follow_palette(shell);
        let bar = Panel::top("palette bar").show_separator_line(false).resizable(false);
        bar.frame(Frame::new().inner_margin(Margin { bottom: 8, ..widgets::PAGE }))
            .show(ui, |ui| widgets::toolbar(ui, |ui| self.toolbar(ui, shell)));

        // Laid out from the top, so that Tab meets the parts in reading order.
        let room = ui.available_rect_before_wrap();
        let width = room.width() - widgets::PAGE.sum().x;
        if room.height() < HEIGHT_FOR_FIXED_HARMONIES || !harmonies::fit_one_row(width) {
            return self.grid(ui, shell, |ui, shell| {
                ui.separator();
                harmonies::show(ui, shell);
            });
        }
        let height = harmonies::one_row_height(ui) + widgets::PAGE.sum().y;
        let (upper, lower) = room.split_top_bottom_at_y(room.bottom() - height);
        widgets::within(ui, "groups", upper, |ui| self.grid(ui, shell, |_, _| {}));
        ui.painter().hline(lower.x_range(), lower.top().round() - 0.5, (1.0, theme::of(ui).divider));
        widgets::within(ui, "harmonies", lower - widgets::PAGE, |ui| harmonies::show(ui, shell));
    }

    pub fn clear_selection(&mut self) {
        self.selection = Selection::default();
    }

    /// Forgets what belonged to another palette.
    fn follow_palette(&mut self, shell: &Shell) {
        let open = shell.palette().map(|palette| palette.id);
        if std::mem::replace(&mut self.palette, open) != open {
            (self.selection, self.renaming, self.open_scale) = (Selection::default(), None, None);
        }
    }
}
