//! Menus and sheets, which lie over the window.

use super::{Icon, focus, icon_at, paint_line};
use crate::color::Space;
use crate::ui::theme;
use egui::{
    Context, Frame, Id, Key, Modal, Popup, PopupCloseBehavior, RectAlign, Response, ScrollArea, Sense, Ui, vec2,
};

/// Opens under `button`, and stays until a choice, Escape or a click outside.
pub fn menu(button: &Response, add: impl FnOnce(&mut Ui)) {
    let (ctx, screen) = (&button.ctx, button.ctx.content_rect());
    let (below, above) = (screen.bottom() - button.rect.bottom(), button.rect.top() - screen.top());
    // Always on the roomier side, so that it never covers its own button.
    let sides = if below >= above {
        [RectAlign::BOTTOM_START, RectAlign::BOTTOM_END]
    } else {
        [RectAlign::TOP_START, RectAlign::TOP_END]
    };
    let room = below.max(above) - 32.0;
    let popup = Popup::from_toggle_button_response(button).close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    let (id, was_open) = (popup.get_id(), popup.is_open());
    if button.clicked() {
        ctx.data_mut(|data| data.insert_temp(just_opened_id(), true));
    }
    popup.align(sides[0]).align_alternatives(&sides).gap(4.0).show(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        ui.set_max_height(room);
        if focus::is_by_keyboard(ui) && !ui.is_sizing_pass() {
            focus::confine(ui);
        }
        ScrollArea::vertical().max_height(room).min_scrolled_height(room).show(ui, |ui| focus::kept_in_view(ui, add));
        if !ui.is_sizing_pass() {
            ui.data_mut(|data| data.insert_temp(just_opened_id(), false));
        }
    });
    // The focus must not vanish with the menu.
    if was_open && !Popup::is_id_open(ctx, id) && focus::is_by_keyboard(ctx) {
        focus::give_next_frame(ctx, button.id);
    }
}

fn just_opened_id() -> Id {
    Id::unique("menu has just opened")
}

/// Makes a menu open at this item.
pub fn open_at(item: &Response) {
    if item.ctx.data(|data| data.get_temp(just_opened_id())) == Some(true) {
        item.scroll_to_me(Some(egui::Align::Center));
        if focus::is_by_keyboard(&item.ctx) {
            item.request_focus();
        }
    }
}

/// A menu of check boxes, one for each space that `fits`. Returns the one that was clicked.
pub fn space_checks(ui: &mut Ui, fits: impl Fn(Space) -> bool, is_on: impl Fn(Space) -> bool) -> Option<Space> {
    let spaces: Vec<_> = Space::ALL.iter().copied().filter(|&space| fits(space)).collect();
    let mut toggled = None;
    ui.set_width(260.0);
    ui.columns(2, |columns| {
        for (column, spaces) in columns.iter_mut().zip(spaces.chunks(spaces.len().div_ceil(2))) {
            for &space in spaces {
                if super::checkbox(column, &mut is_on(space), space.label()).changed() {
                    toggled = Some(space);
                }
            }
        }
    });
    toggled
}

/// [`space_checks`] for a list, which keeps the order in which they were chosen.
pub fn space_list(ui: &mut Ui, chosen: &mut Vec<Space>, fits: fn(Space) -> bool) {
    match space_checks(ui, fits, |space| chosen.contains(&space)) {
        Some(space) if chosen.contains(&space) => chosen.retain(|&other| other != space),
        Some(space) => chosen.push(space),
        None => {}
    }
}

/// A titled sheet in the middle of the window, for something the user asked to see.
pub fn sheet(ctx: &Context, title: &str, width: f32, is_open: &mut bool, add: impl FnOnce(&mut Ui)) {
    if !*is_open {
        return;
    }
    let room = ctx.content_rect().size() - vec2(56.0, 100.0);
    let modal = Modal::new(Id::unique(title)).frame(Frame::window(&ctx.global_style())).show(ctx, |ui| {
        ui.ctx().accesskit_node_builder(ui.unique_id(), |node| node.set_label(title));
        ui.set_width(width.min(room.x));
        let (id, head) = ui.allocate_space(vec2(ui.available_width(), 24.0));
        paint_line(ui, head, title, theme::strong(14.0), theme::of(ui).text);
        if icon_at(ui, head.with_min_x(head.right() - 24.0), id, Sense::click(), Icon::X, "Close").clicked() {
            ui.close();
        }
        ScrollArea::vertical().auto_shrink([false, true]).max_height(room.y).min_scrolled_height(room.y).show(
            ui,
            |ui| {
                // The bar runs in this gutter.
                ui.set_max_width(ui.available_width() - 10.0);
                focus::kept_in_view(ui, add);
                for (key, points) in
                    [(Key::PageUp, room.y), (Key::PageDown, -room.y), (Key::ArrowUp, 40.0), (Key::ArrowDown, -40.0)]
                {
                    if ui.input(|input| input.key_pressed(key)) {
                        ui.scroll_with_delta(vec2(0.0, points));
                    }
                }
            },
        );
    });
    *is_open &= !modal.should_close();
}
