//! Menus and sheets, which lie over the window.

use super::{Icon, focus, icon_at, paint_line};
use crate::color::Space;
use crate::ui::theme;
use egui::{
    Context, Frame, Id, Key, Modal, Modifiers, Popup, PopupCloseBehavior, Pos2, Rect, RectAlign, Response, ScrollArea,
    Sense, Ui, vec2,
};

/// Opens under `button`, and stays until a choice, Escape or a click outside.
pub fn menu(button: &Response, add: impl FnOnce(&mut Ui)) {
    let (ctx, screen) = (&button.ctx, button.ctx.content_rect());
    // A choice may move the button, but the menu must not move under the pointer.
    let is_open = Popup::is_id_open(ctx, Popup::default_response_id(button));
    let anchor = ctx.data_mut(|data| {
        let (anchor, within) = data.get_temp_mut_or(button.id.with("anchor"), (button.rect, screen));
        if !is_open || *within != screen {
            (*anchor, *within) = (button.rect, screen);
        }
        *anchor
    });
    let (below, above) = (screen.bottom() - anchor.bottom(), anchor.top() - screen.top());
    // Always on the roomier side, so that it never covers its own button.
    let sides = if below >= above {
        [RectAlign::BOTTOM_START, RectAlign::BOTTOM_END]
    } else {
        [RectAlign::TOP_START, RectAlign::TOP_END]
    };
    let room = below.max(above) - 2.0 * theme::GAP_LARGE;
    if button.clicked() {
        ctx.data_mut(|data| data.insert_temp(just_opened_id(), true));
    }
    let popup = Popup::from_toggle_button_response(button).anchor(anchor).align(sides[0]).align_alternatives(&sides);
    show_menu(popup.gap(theme::GAP_SMALL), button, room, add);
}

/// Opens on a right click, or on Shift+F10 while the widget has the focus.
pub fn context_menu(owner: &Response, add: impl FnOnce(&mut Ui)) {
    let (ctx, id) = (&owner.ctx, context_menu_id(owner.id));
    let by_key = focus::took_key(owner, Modifiers::SHIFT, Key::F10).then(|| owner.rect.center());
    if let Some(at) = by_key.or(owner.interact_pointer_pos().filter(|_| owner.secondary_clicked())) {
        ctx.data_mut(|data| data.insert_temp(id, at));
        Popup::open_id(ctx, id);
        if by_key.is_some() {
            focus::show_ring(ctx);
        }
        // The click that opens it must not count as one outside it.
        return ctx.request_repaint();
    }
    if let Some(at) = Popup::is_id_open(ctx, id).then(|| ctx.data(|data| data.get_temp::<Pos2>(id))).flatten() {
        let popup = Popup::new(id, ctx.clone(), at, owner.layer_id).open_memory(None);
        show_menu(popup, owner, ctx.content_rect().height() - 2.0 * theme::GAP_LARGE, add);
    }
}

pub fn context_menu_id(owner: Id) -> Id {
    owner.with("context menu")
}

/// `room` is the height from which the menu scrolls.
fn show_menu(popup: Popup<'_>, owner: &Response, room: f32, add: impl FnOnce(&mut Ui)) {
    let (ctx, id, was_open) = (&owner.ctx, popup.get_id(), popup.is_open());
    popup.close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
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
    if was_open && !Popup::is_id_open(ctx, id) && focus::is_by_keyboard(ctx) && !focus::is_promised(ctx) {
        focus::give_next_frame(ctx, owner.id);
    }
}

/// No wider than the window.
pub fn set_menu_width(ui: &mut Ui, width: f32) {
    ui.set_width(width.min(ui.content_rect().width() - 2.0 * theme::GAP_LARGE));
}

/// A message under `anchor` that lies over whatever is there, so that it moves nothing.
pub fn callout(ui: &Ui, id: Id, anchor: Rect, add: impl FnOnce(&mut Ui)) {
    if !ui.is_rect_visible(anchor) {
        return;
    }
    let popup = Popup::new(id.with("callout"), ui.ctx().clone(), anchor, ui.layer_id());
    popup.kind(egui::PopupKind::Tooltip).interactable(false).gap(theme::GAP_SMALL).show(|ui| {
        ui.style_mut().wrap_mode = None;
        let width = (anchor.width() - ui.spacing().menu_margin.sum().x).max(theme::MENU_WIDTH);
        set_menu_width(ui, width);
        add(ui);
    });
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
    set_menu_width(ui, 270.0);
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
        let (id, head) = ui.allocate_space(vec2(ui.available_width(), theme::LINE_HEIGHT));
        paint_line(ui, head, title, theme::heading(), theme::of(ui).text);
        if icon_at(ui, head.with_min_x(head.right() - theme::LINE_HEIGHT), id, Sense::click(), Icon::X, "Close")
            .clicked()
        {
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
