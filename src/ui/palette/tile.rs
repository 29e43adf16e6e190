//! One swatch of the palette.

use super::actions::focus_id;
use super::rows::{Position, Rows};
use super::selection::Selection;
use super::{Named, PaletteTab, Renaming};
use crate::state::{ColorEdit, Entry, Link, PaletteEdit, SavedPalette, SavedSwatch};
use crate::ui::shell::{FocusedText, Shell};
use crate::ui::swatch::{Swatch, SwatchResponse};
use crate::ui::theme;
use crate::ui::widgets::pointer::{self, Click};
use crate::ui::widgets::{self, Icon, focus};
use egui::{Align2, Rect, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2};

const NAME_FIELD_WIDTH: f32 = 150.0;

impl PaletteTab {
    pub(super) fn tile(
        &mut self,
        ui: &Ui,
        shell: &mut Shell,
        rows: &Rows,
        at: Position,
        rect: Rect,
        is_tab_stop: bool,
    ) {
        let (Some(palette), swatch) = (&rows.palette, rows.swatch(at)) else { return };
        let (id, name) = (swatch.id, format!("Swatch {}", swatch.name));
        let widget = Swatch {
            is_tab_stop,
            can_be_removed: true,
            ..Swatch::new(focus_id(Named::Swatch(id)), &name, swatch.color)
        };
        let SwatchResponse { response, is_removed } =
            widget.interact(ui, shell, rect, |ui, shell| self.tile_menu(ui, shell, swatch));
        let is_selected = self.selection.swatches.contains(&id);
        response.widget_info(|| {
            WidgetInfo::selected(Role::Button, true, is_selected, format!("{name} {}", swatch.color.hex()))
        });

        let is_grabbed = response.drag_started() || response.secondary_clicked() || is_removed;
        if is_grabbed && !is_selected {
            self.selection = Selection::of_swatch(id);
        }
        if response.drag_started() {
            self.dragged = Some(self.selection.swatches.clone());
            self.selection.cursor = Some(id);
            focus::give_next_frame(ui, response.id);
        }
        match pointer::click(&response) {
            Some(Click::Single) => self.click(ui, shell, rows, swatch),
            Some(Click::Double) => self.rename(shell, Named::Swatch(id)),
            Some(Click::Stray) | None => {}
        }
        if is_removed {
            self.delete_selection(shell);
        }
        if response.has_focus() && self.selection.swatches.len() > 1 && shell.is_copy_pressed() {
            let selected = palette.to_palette(|swatch| self.selection.swatches.contains(&swatch.id));
            let lines: Vec<_> = selected.swatches().map(|swatch| shell.settings.format.write(swatch.color)).collect();
            shell.focused_text = Some(FocusedText::Other(lines.join("\n")));
        }
        self.tile_keys(&response, shell, rows, at);

        let is_linked = match shell.editor.link() {
            Some(Link::Swatch(_, linked)) => linked == id,
            Some(Link::Seed(_, group)) => swatch.group == Some(group) && palette.seeded_by(swatch).is_some(),
            _ => false,
        };
        let is_hovered = ui.rect_contains_pointer(rect) && ui.dragged_id().is_none();
        let offers_edit = is_hovered || is_linked || (is_selected && self.selection.swatches.len() == 1);
        paint(ui, palette, swatch, rect, is_selected, offers_edit);
        if offers_edit && edit_button(ui, rect, swatch, is_linked) {
            self.edit_with_wheel(shell, id);
        }
        response
            .on_hover_ui(|ui| _ = ui.label(format!("{}\n{}", palette.full_name(swatch), swatch.color).trim_start()));
    }

    /// A plain click also makes it the current color.
    fn click(&mut self, ui: &Ui, shell: &mut Shell, rows: &Rows, swatch: &Entry<SavedSwatch>) {
        let modifiers = ui.input(|input| input.modifiers);
        self.selection.choose(rows, swatch.id, modifiers);
        focus::give_next_frame(ui, focus_id(Named::Swatch(swatch.id)));
        shell.editor.end_link();
        if modifiers.is_none() {
            shell.editor.apply(ColorEdit::Replace(swatch.color));
        }
    }

    fn tile_menu(&mut self, ui: &mut Ui, shell: &mut Shell, swatch: &Entry<SavedSwatch>) {
        ui.separator();
        if widgets::menu_item(ui, "Edit with the wheel", "E", None).clicked() {
            self.edit_with_wheel(shell, swatch.id);
        }
        if widgets::menu_item(ui, "Replace with the current color", "", None).clicked() {
            shell.edit_palette(PaletteEdit::RecolorSwatch(swatch.id, shell.color()));
        }
        if widgets::menu_item(ui, "Rename", "F2", None).clicked() {
            self.rename(shell, Named::Swatch(swatch.id));
        }
        if widgets::menu_item(ui, "Make a scale from it", "", None).clicked() {
            self.add_group(shell, Some(swatch.color));
        }
    }

    /// It comes after all the tiles, since it may be wider than its own.
    pub(super) fn tile_name_field(&mut self, ui: &mut Ui, shell: &mut Shell, rows: &Rows, origin: Vec2) {
        let Some(Renaming { target: Named::Swatch(id), .. }) = self.renaming else { return };
        let Some(at) = rows.position(id) else { return };
        let tile = rows.tile(at);
        let size = vec2(tile.width().max(NAME_FIELD_WIDTH), theme::CONTROL_HEIGHT);
        let corner = egui::pos2(tile.left().min(rows.measures.width - size.x), tile.top());
        self.name_field(ui, shell, Rect::from_min_size(corner + origin, size), &rows.swatch(at).name);
    }
}

fn corner(tile: Rect) -> Rect {
    Align2::RIGHT_TOP.align_size_within_rect(Vec2::splat(theme::ICON + 2.0), tile.shrink(3.0))
}

fn paint(ui: &Ui, palette: &SavedPalette, swatch: &SavedSwatch, rect: Rect, is_selected: bool, offers_edit: bool) {
    let (tokens, ink) = (theme::of(ui), widgets::ink_on(swatch.color));
    widgets::paint_swatch(ui.painter(), rect, theme::RADIUS, swatch.color);
    if is_selected {
        ui.painter().rect_stroke(
            rect.expand(1.0),
            theme::RADIUS + 1.0,
            Stroke::new(4.0, tokens.ground),
            StrokeKind::Inside,
        );
        ui.painter().rect_stroke(
            rect.expand(1.0),
            theme::RADIUS + 1.0,
            Stroke::new(2.0, tokens.text),
            StrokeKind::Inside,
        );
    }
    let is_edited = swatch.step.is_some_and(|step| step.is_edited);
    let is_seed = swatch.step.is_some() && palette.seeded_by(swatch).is_some();
    let mark =
        [(!swatch.color.in_srgb(), Icon::TriangleAlert), (is_edited, Icon::PencilLine)].into_iter().find(|mark| mark.0);
    match mark {
        _ if offers_edit => {}
        _ if is_seed => _ = ui.painter().circle_filled(corner(rect).center(), 3.5, ink),
        Some((_, icon)) => widgets::paint_icon(ui, corner(rect), icon, ink),
        None => {}
    }
    let inner = rect.shrink2(vec2(((rect.width() - 48.0) / 2.0).min(theme::GAP), theme::GAP_SMALL));
    let (upper, lower) = inner.split_top_bottom_at_y(inner.bottom() - theme::ICON);
    let has_corner = offers_edit || is_seed || mark.is_some();
    let upper = upper.with_max_y(upper.top() + theme::ICON).with_max_x(if has_corner {
        corner(rect).left()
    } else {
        upper.right()
    });
    widgets::paint_name(ui, upper, &swatch.name.replace(['\n', '\r'], " "), theme::strong(11.5), ink);
    widgets::paint_line(ui, lower.with_max_x(rect.right()), swatch.color.hex().to_string(), theme::numbers(), ink);
}

fn edit_button(ui: &Ui, tile: Rect, swatch: &Entry<SavedSwatch>, is_linked: bool) -> bool {
    let (tokens, rect) = (theme::of(ui), corner(tile));
    let response = ui.interact(rect, focus_id(Named::Swatch(swatch.id)).with("edit"), Sense::CLICK);
    let name = if is_linked { "Stop editing with the wheel" } else { "Edit with the wheel" };
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{name}: {}", swatch.color.hex())));
    let [fill, ink] = if is_linked { [tokens.text, tokens.ground] } else { [tokens.control, tokens.text] };
    ui.painter().rect_filled(
        rect,
        theme::RADIUS_SMALL,
        if response.hovered() && !is_linked { tokens.hovered } else { fill },
    );
    widgets::paint_icon(ui, rect, if is_linked { Icon::Check } else { Icon::Pencil }, ink);
    response.on_hover_text(name).clicked()
}
