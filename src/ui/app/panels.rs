//! The bar, the left column and the tab, and what lies over them.

use super::App;
use crate::desktop::profiles::ProfileChoice;
use crate::gpu::Batch;
use crate::state::Tab;
use crate::ui::file_dialog::Purpose;
use crate::ui::layout::Layout;
use crate::ui::top_bar::{self, Pane};
use crate::ui::widgets::{self, focus};
use crate::ui::{Opening, help, import, palette, swatch, theme};
use egui::{CentralPanel, Context, Frame, Margin, Panel, Rect, Ui};

impl App {
    pub(super) fn panels(&mut self, ui: &mut Ui) {
        let layout = Layout::of(ui, self.shell.settings.compact);
        let bar = Panel::top("bar").exact_size(top_bar::HEIGHT).resizable(false);
        bar.frame(Frame::new().inner_margin(Margin::symmetric(theme::MARGIN, 0)))
            .show(ui, |ui| top_bar::show(ui, &mut self.shell, layout, &mut self.pane, self.screen_pick.is_picking()));
        let shows_tab = match layout {
            Layout::Compact => false,
            Layout::OnePane => self.pane == Pane::Tab,
            Layout::Split { column_width } => {
                let column = Panel::left("picker").exact_size(column_width).resizable(false).frame(Frame::new());
                column.show(ui, |ui| self.column(ui, layout));
                true
            }
        };
        self.tab_area = if shows_tab { ui.available_rect_before_wrap() } else { Rect::NOTHING };
        // The ground is the clear color. Painting it again would cost a software adapter half its frame.
        CentralPanel::no_frame().show(ui, |ui| if shows_tab { self.tab(ui) } else { self.column(ui, layout) });
    }

    fn column(&mut self, ui: &mut Ui, layout: Layout) {
        ui.painter().add(Batch::card(ui.max_rect(), 0.0, theme::of(ui).panel));
        if self.pane_to_focus.take_if(|pane| *pane == Pane::Picker).is_some() {
            focus::give_to_next_control(ui);
        }
        let margin = Margin::symmetric(theme::MARGIN, if layout == Layout::Compact { 10 } else { 14 });
        let height = ui.available_height() - margin.sum().y;
        widgets::scrolled(ui, "picker", margin, |ui| {
            let shows_harmony = layout != Layout::Compact && self.shell.settings.tab == Tab::Palette;
            let marks = if shows_harmony { palette::marks(&self.shell) } else { Vec::new() };
            self.picker.show(ui, &mut self.shell, height, &marks, |ui, shell| {
                if layout == Layout::Compact {
                    self.spaces.show_starred(ui, shell);
                }
            });
        });
    }

    fn tab(&mut self, ui: &mut Ui) {
        if self.pane_to_focus.take_if(|pane| *pane == Pane::Tab).is_some() {
            focus::give_to_next_control(ui);
        }
        match self.shell.settings.tab {
            Tab::Spaces => self.spaces.show(ui, &mut self.shell),
            Tab::Compare => self.compare.show(ui, &mut self.shell, self.image.pyramid()),
            Tab::Palette => self.palette.show(ui, &mut self.shell),
            Tab::Contrast => self.contrast.show(ui, &mut self.shell),
            Tab::Image => self.image.show(ui, &mut self.shell),
        }
    }

    pub(super) fn overlays(&mut self, ctx: &Context) {
        help::show(ctx, &mut self.shows_help);
        self.picker.show_sheets(&mut self.shell);
        match self.shell.file_dialog.show(ctx) {
            Some((Purpose::Open, path)) => self.open(Opening::File(path)),
            Some((Purpose::ImportPalette, path)) => self.import_palette(path),
            Some((Purpose::MonitorProfile, path)) => {
                self.shell.choose_profile(ProfileChoice::File(std::path::absolute(&path).unwrap_or(path)))
            }
            Some((Purpose::Save(export), path)) => self.exports.start(ctx, export, path, &mut self.shell.notices),
            None => {}
        }
        let drop_area = if self.tab_area.is_positive() { self.tab_area } else { ctx.content_rect() };
        import::show_drop_target(ctx, drop_area, self.shell.settings.tab);
        swatch::paint_dragged(ctx);
    }
}
