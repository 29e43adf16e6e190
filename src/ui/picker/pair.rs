//! The current color beside the one to compare it with.

use crate::color::Color;
use crate::state::{ColorEdit, Link};
use crate::ui::commands::Command;
use crate::ui::shell::Shell;
use crate::ui::swatch::{self, Swatch};
use crate::ui::{theme, widgets};
use egui::{Id, Rect, Sense, Ui, WidgetInfo, vec2};

/// `color` is the current one, or what the text being typed would make it.
pub fn show(ui: &mut Ui, shell: &mut Shell, height: f32, color: Color) {
    let (id, rect) = widgets::line(ui, height);
    let (left, right) = rect.split_left_right_at_x((rect.left() + 0.75 * rect.width()).round());
    let previous = shell.editor.document().previous;
    for (part, color) in [(left, color), (right, previous)] {
        let painter = ui.painter().with_clip_rect(part.expand2(vec2(0.0, 1.0)));
        widgets::paint_swatch(&painter, rect, theme::RADIUS_CARD, color);
    }
    Swatch::new(id.with("current"), "Current color", color).interact(ui, shell, left, |_, _| {});
    let swap = Swatch::new(id.with("previous"), "Previous color", previous).interact(ui, shell, right, |_, _| {});
    let hint =
        |ui: &mut Ui| _ = ui.label(format!("{}. Click or press {} to swap.", previous.hex(), Command::Swap.keys(ui)));
    if swap.response.on_hover_ui(hint).clicked() {
        shell.commands.push(Command::Swap);
    }
    if let Some(color) = swatch::drop_target(ui, rect) {
        shell.editor.apply(ColorEdit::Replace(color));
    }
    link_tag(ui, shell, left);
}

/// Names what the wheel is also editing, on a button that ends that.
fn link_tag(ui: &Ui, shell: &mut Shell, swatch: Rect) {
    let Some(name) = shell.editor.link().and_then(|link| link_name(shell, link)) else { return };
    let (tokens, inner) = (theme::of(ui), swatch.shrink(theme::GAP_SMALL));
    let tag = inner.with_max_y(inner.top() + theme::LINE_HEIGHT);
    let response = ui.interact(tag, Id::unique("link"), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, format!("Done editing {name}")));
    ui.painter().rect_filled(tag, theme::RADIUS, if response.hovered() { tokens.hovered } else { tokens.control });
    let words = tag.shrink2(vec2(theme::GAP, 0.0));
    let done = ui.painter().text(words.right_center(), egui::Align2::RIGHT_CENTER, "Done", theme::title(), tokens.text);
    widgets::paint_line(
        ui,
        words.with_max_x(done.left() - theme::GAP),
        format!("Editing {name}"),
        theme::body(),
        tokens.text,
    );
    if response.on_hover_text("Escape").clicked() {
        shell.editor.end_link();
    }
}

fn link_name(shell: &Shell, link: Link) -> Option<String> {
    let library = shell.editor.library();
    Some(match link {
        Link::Swatch(palette, swatch) => {
            let palette = library.palette(palette)?;
            Some(palette.full_name(palette.swatch(swatch)?))
                .filter(|name| !name.is_empty())
                .unwrap_or("a swatch".to_owned())
        }
        Link::Seed(palette, group) => format!("the seed of {}", library.palette(palette)?.group(group)?.name),
        Link::Stop(index) => format!("stop {}", index + 1),
    })
}
