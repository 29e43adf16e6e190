//! The one swatch widget. Wherever a color shows, it has the same menu, and can be dragged to whatever takes a color.

use super::shell::{FocusedText, Shell};
use super::widgets::focus::{self, Arrows};
use super::{theme, widgets};
use crate::color::Color;
use crate::color::contrast::PairRole;
use crate::state::{ColorEdit, Edit, GradientEdit};
use egui::{
    Context, CursorIcon, DragAndDrop, Id, Key, LayerId, Modifiers, Order, Rect, Response, Role, Sense, Stroke,
    StrokeKind, Ui, Vec2, WidgetInfo, vec2,
};

const GHOST_SIZE: Vec2 = vec2(40.0, 28.0);
const MENU_WIDTH: f32 = 300.0;

/// What a drag carries.
struct Dragged(Color);

#[derive(Clone, Copy)]
pub struct Swatch<'a> {
    pub id: Id,
    /// Its accessible name is this, then its hex.
    pub name: &'a str,
    pub color: Color,
    pub is_tab_stop: bool,
    pub can_be_removed: bool,
}

pub struct SwatchResponse {
    pub response: Response,
    pub is_removed: bool,
}

impl<'a> Swatch<'a> {
    pub fn new(id: Id, name: &'a str, color: Color) -> Self {
        Self { id, name, color, is_tab_stop: true, can_be_removed: false }
    }

    pub fn show(self, ui: &Ui, shell: &mut Shell, rect: Rect) -> SwatchResponse {
        widgets::paint_swatch(ui.painter(), rect, theme::RADIUS, self.color);
        let mut shown = self.interact(ui, shell, rect, |_, _| {});
        if shown.response.hovered() {
            ui.painter().rect_stroke(rect, theme::RADIUS, Stroke::new(1.5, theme::of(ui).text), StrokeKind::Outside);
        }
        shown.response = shown.response.on_hover_ui(|ui| _ = ui.label(self.label()));
        shown
    }

    /// A square of the usual height in a row of controls.
    pub fn show_inline(self, ui: &mut Ui, shell: &mut Shell) -> Response {
        let (_, rect) = ui.allocate_space(Vec2::splat(theme::CONTROL_HEIGHT));
        self.show(ui, shell, rect).response
    }

    fn label(&self) -> String {
        format!("{} {}", self.name, self.color.hex())
    }

    /// All but the painting. `more_items` adds to the menu.
    pub fn interact(
        self,
        ui: &Ui,
        shell: &mut Shell,
        rect: Rect,
        more_items: impl FnOnce(&mut Ui, &mut Shell),
    ) -> SwatchResponse {
        let sense = if self.is_tab_stop { Sense::click_and_drag() } else { Sense::CLICK | Sense::DRAG };
        let response = ui.interact(rect, self.id, sense);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), self.label()));
        if response.drag_started_by(egui::PointerButton::Primary) {
            DragAndDrop::set_payload(ui, Dragged(self.color));
        }
        let text = shell.settings.format.clone();
        shell.offer_text(&response, || FocusedText::Other(text.write(self.color)));
        let is_deleted = self.can_be_removed && focus::took_key(&response, Modifiers::NONE, Key::Delete);
        SwatchResponse { is_removed: self.context_menu(&response, shell, more_items) || is_deleted, response }
    }

    /// Returns whether the user chose to remove it.
    pub fn context_menu(
        self,
        owner: &Response,
        shell: &mut Shell,
        more_items: impl FnOnce(&mut Ui, &mut Shell),
    ) -> bool {
        let mut is_removed = false;
        widgets::context_menu(owner, |ui| {
            widgets::set_menu_width(ui, MENU_WIDTH);
            self.menu(ui, shell);
            more_items(ui, shell);
            if self.can_be_removed {
                ui.separator();
                is_removed = widgets::menu_item(ui, "Remove", "Delete", None).clicked();
            }
        });
        is_removed
    }

    fn menu(&self, ui: &mut Ui, shell: &mut Shell) {
        let color = self.color;
        for text in shell.settings.formats.iter().map(|format| format.write(color)).collect::<Vec<_>>() {
            if widgets::menu_item(ui, &format!("Copy as {text}"), "", None).clicked() {
                shell.copier.copy(text);
            }
        }
        ui.separator();
        if widgets::menu_item(ui, "Use as the current color", "", None).clicked() {
            shell.editor.apply(ColorEdit::Replace(color));
        }
        if widgets::menu_item(ui, "Add to the palette", "", None).clicked() {
            shell.add_colors([color]);
        }
        if widgets::menu_item(ui, "Use as the contrast background", "", None).clicked() {
            shell.editor.apply(Edit::SetPairColor(PairRole::Background, color));
            shell.notices.done(format!("{} is the background in the Contrast tab", color.hex()));
        }
        if widgets::menu_item(ui, "Use as a gradient stop", "", None).clicked() {
            shell.add_stop(GradientEdit::AddColor(color));
        }
    }
}

/// Swatches in rows, which are one stop for Tab. A click makes one the current color.
pub struct SwatchRows<'a> {
    pub id: Id,
    pub columns: usize,
    pub swatches: &'a [(&'a str, Color)],
    pub can_be_removed: bool,
}

impl SwatchRows<'_> {
    /// Fills `rect` with one row.
    pub fn strip(ui: &Ui, shell: &mut Shell, id: Id, rect: Rect, swatches: &[(&str, Color)]) {
        let rows = SwatchRows { id, columns: swatches.len(), swatches, can_be_removed: false };
        rows.show(ui, shell, |index| strip_cell(rect, index, swatches.len()));
    }

    /// Returns the color that the user removes.
    pub fn show(self, ui: &Ui, shell: &mut Shell, cell: impl Fn(usize) -> Rect) -> Option<Color> {
        let Self { id, columns, swatches, can_be_removed } = self;
        let last = swatches.len().checked_sub(1)?;
        let stop = ui.data(|data| data.get_temp(id)).unwrap_or(0).min(last);
        let mut removed = None;
        for (index, &(name, color)) in swatches.iter().enumerate() {
            let swatch = Swatch { id: id.with(index), name, color, is_tab_stop: index == stop, can_be_removed };
            let SwatchResponse { response, is_removed } = swatch.show(ui, shell, cell(index));
            if response.clicked() {
                shell.editor.apply(ColorEdit::Replace(color));
            }
            removed = removed.or(is_removed.then_some(color));
            let step = focus::arrows(&response, Arrows::All, 1.0);
            if step != Vec2::ZERO {
                let next = index.saturating_add_signed((step.x - step.y * columns as f32) as isize).min(last);
                ui.data_mut(|data| data.insert_temp(id, next));
                focus::give_next_frame(ui, id.with(next));
            }
        }
        removed
    }
}

/// One of `count` equal parts of a strip.
pub fn strip_cell(strip: Rect, index: usize, count: usize) -> Rect {
    let pitch = (strip.width() + theme::SWATCH_GAP) / count as f32;
    Rect::from_min_size(strip.min + vec2(pitch * index as f32, 0.0), vec2(pitch - theme::SWATCH_GAP, strip.height()))
}

pub fn is_dragged_over(ui: &Ui, rect: Rect) -> bool {
    DragAndDrop::has_payload_of_type::<Dragged>(ui) && ui.rect_contains_pointer(rect)
}

/// The color that is let go over `rect` in this frame.
pub fn released_over(ui: &Ui, rect: Rect) -> Option<Color> {
    let is_released = is_dragged_over(ui, rect) && ui.input(|input| input.pointer.primary_released());
    is_released.then(|| DragAndDrop::take_payload::<Dragged>(ui)).flatten().map(|dragged| dragged.0)
}

/// Makes `rect` a place that takes a color: outlines it while one is dragged over it, and returns the one dropped.
pub fn drop_target(ui: &Ui, rect: Rect) -> Option<Color> {
    if is_dragged_over(ui, rect) {
        let stroke = Stroke::new(2.0, theme::of(ui).text);
        ui.painter().rect_stroke(rect.expand(2.0), theme::RADIUS_CARD, stroke, StrokeKind::Outside);
    }
    released_over(ui, rect)
}

/// Call after the panels.
pub fn paint_dragged(ctx: &Context) {
    if let Some((dragged, at)) = DragAndDrop::payload::<Dragged>(ctx).zip(ctx.pointer_latest_pos()) {
        let painter = ctx.layer_painter(LayerId::new(Order::Tooltip, Id::unique("dragged swatch")));
        let ghost = Rect::from_min_size(at + Vec2::splat(theme::GAP), GHOST_SIZE);
        widgets::paint_swatch(&painter, ghost, theme::RADIUS, dragged.0);
        painter.rect_stroke(ghost, theme::RADIUS, Stroke::new(1.5, egui::Color32::WHITE), StrokeKind::Outside);
        ctx.set_cursor_icon(CursorIcon::Grabbing);
    }
}
