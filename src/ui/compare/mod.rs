//! The Compare tab: one color in several spaces at once.

mod circles;
mod gamuts;
mod gamuts_lines;
mod gradient;
mod outlines;
mod planes;
mod points;
mod rail;
mod solids;

use super::shell::Shell;
use super::{theme, widgets};
use crate::color::Space;
use crate::color::plane::Cut;
use crate::picture::view::Pyramid;
use crate::state::{CompareView, Settings, Tab};
use egui::{Id, Ui};
use std::sync::Arc;

/// The column of space names beside the strips.
const NAME_WIDTH: f32 = 98.0;
const LEAST_VIEW_HEIGHT: f32 = 240.0;
/// Below this width the toolbar has no room for a hint.
const WIDTH_FOR_HINT: f32 = 860.0;
const VIEWS: [(CompareView, &str); 5] = [
    (CompareView::SameHue, "Same hue"),
    (CompareView::SameLightness, "Same lightness"),
    (CompareView::HueCircles, "Hue circles"),
    (CompareView::Gamuts, "Gamuts"),
    (CompareView::Solids, "3D"),
];

#[derive(Default)]
pub struct Compare {
    planes: planes::Planes,
    gamuts: gamuts::Gamuts,
    solids: solids::Solids,
    points: points::Points,
    gradient: gradient::GradientView,
    /// What the gradient took in the last pass. The view gets the rest.
    gradient_height: f32,
}

impl Compare {
    /// Frees what only the 3D view needs, unless the settings show it.
    pub fn release_unseen(&self, settings: &Settings) {
        if settings.compact || settings.tab != Tab::Compare || settings.compare.view != CompareView::Solids {
            self.solids.release();
        }
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, picture: Option<&Arc<Pyramid>>) {
        let page = ui.available_height() - widgets::PAGE.sum().y;
        widgets::scrolled(ui, "compare", widgets::PAGE, |ui| {
            let top = ui.cursor().top();
            widgets::toolbar(ui, |ui| toolbar(ui, shell, &mut self.solids));
            self.points.update(shell, picture);
            let taken = ui.cursor().top() - top + self.gradient_height.min(0.45 * page) + theme::GAP;
            let height = (page - taken).max(LEAST_VIEW_HEIGHT).floor();
            match shell.settings.compare.view {
                CompareView::SameHue => self.planes.show(ui, shell, Cut::SameHue, height),
                CompareView::SameLightness => self.planes.show(ui, shell, Cut::SameLightness, height),
                CompareView::HueCircles => circles::show(ui, shell, height),
                CompareView::Gamuts => self.gamuts.show(ui, shell, &mut self.points, height),
                CompareView::Solids => self.solids.show(ui, shell, &mut self.points, height),
            }
            let gradient =
                ui.scope_builder(egui::UiBuilder::new().id_salt("gradient"), |ui| self.gradient.show(ui, shell));
            widgets::remember_measure(ui, &mut self.gradient_height, gradient.response.rect.height());
        });
    }
}

fn toolbar(ui: &mut Ui, shell: &mut Shell, solids: &mut solids::Solids) {
    let luminance = shell.color().to_vec3(Space::XyzD65)[1];
    let settings = &mut shell.settings.compare;
    widgets::segments(ui, &mut settings.view, &VIEWS);
    let hint = match settings.view {
        CompareView::SameHue | CompareView::SameLightness => "Drag in any plane, and every marker follows",
        CompareView::HueCircles => "Each hue circle, the same in grey, and its lightness",
        CompareView::Gamuts if !(0.001..0.99).contains(&luminance) => "Too dark or light to take a hue",
        CompareView::Gamuts => "Drag to pick at this luminance",
        CompareView::Solids => "Drag to turn both, scroll to zoom",
    };
    if ui.max_rect().width() >= WIDTH_FOR_HINT {
        widgets::caption(ui, hint);
    }
    widgets::trailing(ui, |ui| match settings.view {
        CompareView::SameHue | CompareView::SameLightness => spaces_menu(ui, "planes", &mut settings.planes, |_| true),
        CompareView::HueCircles => {
            spaces_menu(ui, "hue circles", &mut settings.circles, |space| space.hue_index().is_some())
        }
        CompareView::Gamuts => {
            points::menu(ui, &mut settings.points);
            gamuts::menu(ui, settings);
        }
        CompareView::Solids => {
            points::menu(ui, &mut settings.points);
            solids.zoom_buttons(ui);
        }
    });
}

/// The menu that chooses the spaces of a view.
fn spaces_menu(ui: &mut Ui, view: &str, chosen: &mut Vec<Space>, fits: fn(Space) -> bool) {
    let button = widgets::dropdown(ui, "Spaces", None);
    widgets::menu(&button.accessible_name(format!("Spaces for {view}")), |ui| widgets::space_list(ui, chosen, fits));
}

/// A space's name, which says on hover what it is good for.
fn name(ui: &Ui, rect: egui::Rect, id: Id, space: Space) {
    let placed = widgets::paint_line(ui, rect, space.label(), theme::title(), theme::of(ui).text);
    let response = ui.interact(placed, id.with("name"), egui::Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, space.label()));
    response.on_hover_text(space.def().about);
}

/// A remark in the top right corner of a diagram or a solid.
fn note(ui: &Ui, within: egui::Rect, id: Id, text: Option<String>) {
    let Some(text) = text else { return };
    let corner = within.shrink(theme::GAP_SMALL).right_top();
    let placed = ui.painter().text(corner, egui::Align2::RIGHT_TOP, &text, theme::body(), theme::of(ui).text);
    let response = ui.interact(placed, id.with("note"), egui::Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, &text));
}

fn none_chosen(ui: &mut Ui) {
    widgets::caption(ui, "Choose some spaces in the Spaces menu.");
}
