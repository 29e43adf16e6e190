//! Linked planes through the current color.

use super::outlines;
use crate::color::Space;
use crate::color::plane::{Cut, Plane};
use crate::desktop::FileDialogRequest;
use crate::gpu::Field;
use crate::state::ColorEdit;
use crate::ui::export::Export;
use crate::ui::file_dialog::Purpose;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::pointer::{self, Click};
use crate::ui::widgets::{self, Icon, Underlay, focus};
use egui::{Align2, Id, Key, Modifiers, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

const HEAD: f32 = 22.0;
const GAP: Vec2 = vec2(theme::GAP_LARGE, theme::GAP);
const SMALLEST: Vec2 = vec2(150.0, 96.0);

#[derive(Default)]
pub struct Planes {
    enlarged: Option<Space>,
}

/// The number of columns that gives the largest planes, and the size of a cell with its heading.
fn grid(count: usize, room: Vec2) -> (usize, Vec2) {
    let cell = |columns: usize| (room + GAP) / vec2(columns as f32, count.div_ceil(columns) as f32) - GAP;
    let fitting = (1..=count).filter(|&columns| columns == 1 || cell(columns).x >= SMALLEST.x);
    let side = |&columns: &usize| (cell(columns) - vec2(0.0, HEAD)).min_elem();
    let columns = fitting.max_by(|a, b| side(a).total_cmp(&side(b))).unwrap_or(1);
    (columns, vec2(cell(columns).x, cell(columns).y.max(SMALLEST.y + HEAD)))
}

fn plane(shell: &Shell, cut: Cut, space: Space) -> Plane {
    let chosen = shell.settings.compare.axes.get(&cut).and_then(|axes| axes.get(&space)).copied();
    let axes = chosen.filter(|&axes| Cut::are_axes(space, axes)).unwrap_or_else(|| cut.axes(space));
    Plane { space, through: shell.editor.pick().coords(space), axes }
}

impl Planes {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, cut: Cut, height: f32) {
        let is_escaped =
            || !focus::is_escape_taken(ui) && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
        if self.enlarged.is_some_and(|space| !shell.settings.compare.planes.contains(&space) || is_escaped()) {
            self.enlarged = None;
        }
        let spaces = self.enlarged.map_or_else(|| shell.settings.compare.planes.clone(), |space| vec![space]);
        if spaces.is_empty() {
            return super::none_chosen(ui);
        }
        let (columns, cell) = grid(spaces.len(), vec2(ui.available_width(), height));
        let (_, area) = ui.allocate_space(vec2(
            ui.available_width(),
            (cell.y + GAP.y) * spaces.len().div_ceil(columns) as f32 - GAP.y,
        ));
        let mut underlay = Underlay::new(ui);
        let (mut shown, mut hovered) = (Vec::new(), None);
        for (index, &space) in spaces.iter().enumerate() {
            let corner = area.min + (cell + GAP) * vec2((index % columns) as f32, (index / columns) as f32);
            let (head, body) = Rect::from_min_size(corner, cell).split_top_bottom_at_y(corner.y + HEAD);
            let (body, plane, id) =
                (pointer::snapped(ui, body), plane(shell, cut, space), Id::unique(("plane", space)));
            let field = Field::plane(&plane).among(&shell.settings.compare.planes);
            let reply =
                widgets::plane::show(ui, &mut underlay, body, id, &format!("{} plane", space.label()), &plane, field);
            let click = pointer::click(&reply.response);
            match (click, reply.picked) {
                (Some(Click::Double), _) => shell.editor.retract_pick(),
                (Some(Click::Stray), _) => shell.editor.cancel(),
                (_, Some((color, input))) => shell.move_color(ColorEdit::Move(color), input),
                (_, None) => {}
            }
            let is_entered = focus::took_key(&reply.response, Modifiers::NONE, Key::Enter);
            if self.heading(ui, shell, head, id, cut, &plane) || is_entered || click == Some(Click::Double) {
                self.enlarged = self.enlarged.xor(Some(space));
                ui.request_repaint();
            }
            if field.has_outlines() && ui.is_rect_visible(body) {
                outlines::label(ui, body, &plane);
            }
            hovered = hovered.or(reply.hovered.map(|color| (space, color)));
            shown.push((plane, body));
        }
        underlay.finish(ui);
        if let Some((source, color)) = hovered {
            for (plane, body) in shown.into_iter().filter(|(plane, _)| plane.space != source) {
                let place = plane.place_of(color.shown_in(plane.space).coords());
                widgets::paint_dot(ui.painter(), pointer::position(body, place.map(|v| v.clamp(0.0, 1.0))));
            }
        }
    }

    /// The name, the buttons and the axes. Returns whether the plane is to grow or shrink.
    fn heading(&self, ui: &mut Ui, shell: &mut Shell, head: Rect, id: Id, cut: Cut, plane: &Plane) -> bool {
        let (space, label) = (plane.space, plane.space.label());
        let symbol = |axis: usize| space.channels()[plane.axes[axis]].symbol;
        let [across, up] = [(0, ["→", "←"]), (1, ["↑", "↓"])]
            .map(|(axis, arrows)| format!("{} {}", symbol(axis), arrows[usize::from(plane.is_reversed(axis))]));
        let can_choose = space.hue_index().is_none();
        let right = head.right_center() - vec2(if can_choose { 14.0 } else { 0.0 }, 0.0);
        let axes = ui.painter().text(
            right,
            Align2::RIGHT_CENTER,
            format!("{across}  {up}"),
            theme::small(),
            theme::of(ui).weak_text,
        );

        // The buttons come out when the plane is hovered or focused, and may then cover the end of a long name.
        let ids = [id, id.with("enlarge"), id.with("save")];
        let has_focus = focus::is_by_keyboard(ui) && ui.memory(|memory| ids.iter().any(|&id| memory.has_focus(id)));
        let is_hovered = ui.rect_contains_pointer(ui.read_response(id).map_or(head, |body| body.rect.union(head)))
            && ui.dragged_id().is_none();
        let shows_buttons = has_focus || is_hovered || self.enlarged.is_some();
        let buttons_left = axes.left() - 48.0;
        super::name(ui, head.with_max_x(if shows_buttons { buttons_left } else { axes.left() - 4.0 }), id, space);
        let resize = if self.enlarged.is_some() {
            (Icon::Minimize2, "Show all planes".to_owned())
        } else {
            (Icon::Maximize2, format!("Enlarge {label}"))
        };
        let [is_toggled, is_saved] =
            [(1, resize), (2, (Icon::Download, format!("Save {label} as PNG")))].map(|(index, (icon, name))| {
                let rect = Rect::from_center_size(
                    egui::pos2(buttons_left + 22.0 * index as f32 - 11.0, head.center().y),
                    Vec2::splat(19.0),
                );
                widgets::hover_icon(ui, rect, ids[index], Sense::click(), shows_buttons.then_some(icon), || {
                    name.clone()
                })
                .clicked()
            });
        if is_saved {
            let (filters, save_as) = (vec![("PNG", vec!["png"])], Some(format!("{space}-plane.png")));
            let request = FileDialogRequest { title: "Save the plane", filters, save_as };
            shell.ask_for_file(Purpose::Save(Export::Plane(*plane)), request);
        }
        if can_choose {
            widgets::paint_icon(ui, head.with_min_x(head.right() - 12.0), Icon::ChevronDown, theme::of(ui).weak_text);
            let button = ui.interact(head.with_min_x(axes.left() - 2.0), id.with("axes"), Sense::click());
            button.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Channels of the {label} plane")));
            widgets::menu(&button, |ui| axes_menu(ui, shell, cut, plane));
        }
        is_toggled
    }
}

fn axes_menu(ui: &mut Ui, shell: &mut Shell, cut: Cut, plane: &Plane) {
    ui.set_width(130.0);
    let channels = plane.space.channels();
    for axes in (0..16).map(|pair| [pair / 4, pair % 4]).filter(|&axes| Cut::are_axes(plane.space, axes)) {
        let name = format!("{} →  {} ↑", channels[axes[0]].symbol, channels[axes[1]].symbol);
        if widgets::menu_item(ui, &name, "", Some(axes == plane.axes)).clicked() {
            shell.settings.compare.axes.entry(cut).or_default().insert(plane.space, axes);
        }
    }
}
