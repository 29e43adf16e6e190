//! The Compare tab: one color in several spaces at once.

mod blends;
mod circles;
mod outlines;
mod planes;
mod solids;

use super::shell::Shell;
use super::{theme, widgets};
use crate::color::Space;
use crate::color::plane::Cut;
use crate::state::CompareView;
use egui::{Id, Ui};

/// The column of space names beside the strips.
const NAME_WIDTH: f32 = 90.0;
const MENU_WIDTH: f32 = 88.0;

#[derive(Default)]
pub struct Compare {
    planes: planes::Planes,
    solids: solids::Solids,
    blends: blends::Blends,
}

impl Compare {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let page = ui.available_height() - widgets::PAGE.sum().y;
        widgets::scrolled(ui, "compare", widgets::PAGE, |ui| {
            let top = ui.cursor().top();
            self.toolbar(ui, shell);
            let height = (page - (ui.cursor().top() - top) - blends::height(ui, shell) - 16.0).max(250.0);
            match shell.settings.compare.view {
                CompareView::SameHue => self.planes.show(ui, shell, Cut::SameHue, height),
                CompareView::SameLightness => self.planes.show(ui, shell, Cut::SameLightness, height),
                CompareView::HueCircles => circles::show(ui, shell, height),
                CompareView::Solids => self.solids.show(ui, shell, height),
            }
            ui.add_space(6.0);
            self.blends.show(ui, shell);
        });
    }

    fn toolbar(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let settings = &mut shell.settings.compare;
        let is_narrow = ui.available_width() < 480.0;
        ui.horizontal_wrapped(|ui| {
            let views =
                [CompareView::SameHue, CompareView::SameLightness, CompareView::HueCircles, CompareView::Solids];
            let names = if is_narrow {
                ["Hue", "Lightness", "Circles", "3D"]
            } else {
                ["Same hue", "Same lightness", "Hue circles", "3D"]
            };
            widgets::segments(ui, &mut settings.view, &[0, 1, 2, 3].map(|i| (views[i], names[i])));
            let hint = match settings.view {
                CompareView::SameHue | CompareView::SameLightness => "Drag in any plane; every marker follows",
                CompareView::HueCircles => "Each hue circle, the same in grey, and its lightness",
                CompareView::Solids => "Drag or use the arrows to turn both",
            };
            if ui.available_size_before_wrap().x > 6.3 * hint.len() as f32 + MENU_WIDTH {
                widgets::caption(ui, hint);
            }
            match settings.view {
                CompareView::SameHue | CompareView::SameLightness => {
                    spaces_menu(ui, "planes", &mut settings.planes, |_| true)
                }
                CompareView::HueCircles => {
                    spaces_menu(ui, "hue circles", &mut settings.circles, |space| space.hue_index().is_some())
                }
                CompareView::Solids => {}
            }
        });
    }
}

/// At the right of a row, the menu that chooses the spaces of a view.
fn spaces_menu(ui: &mut Ui, view: &str, chosen: &mut Vec<Space>, fits: fn(Space) -> bool) {
    widgets::keep_last(ui, MENU_WIDTH);
    let button = widgets::dropdown(ui, "Spaces", MENU_WIDTH);
    widgets::menu(&button.accessible_name(format!("Spaces for {view}")), |ui| widgets::space_list(ui, chosen, fits));
}

/// A space's name, which says on hover what it is good for.
fn name(ui: &Ui, rect: egui::Rect, id: Id, space: Space) {
    let placed = widgets::paint_line(ui, rect, space.label(), theme::strong(12.5), theme::of(ui).text);
    let response = ui.interact(placed, id.with("name"), egui::Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, space.label()));
    response.on_hover_text(space.def().about);
}

fn none_chosen(ui: &mut Ui) {
    widgets::caption(ui, "Choose some spaces in the Spaces menu.");
}
