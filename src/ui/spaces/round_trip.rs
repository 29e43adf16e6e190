//! The round-trip cell: the row's text, parsed again and compared with the color.

use crate::color::space::Extent;
use crate::color::{Color, Space};
use crate::ui::{theme, widgets};
use egui::{Id, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

/// The largest difference of an sRGB channel, from 0 to 1.
fn largest_error(a: Color, b: Color) -> f64 {
    a.to_vec3(Space::Srgb).iter().zip(b.to_vec3(Space::Srgb)).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
}

fn verdict(color: Color, back: Color, space: Space) -> String {
    let is_exact = match color.in_srgb() {
        true => back.in_srgb() && back.hex() == color.hex(),
        false => largest_error(color, back) < 1e-9,
    };
    let is_mapped = !color.in_srgb() && space.def().extent == Extent::Bounded && back.in_srgb();
    match color.delta_e_2000(back) {
        _ if is_exact => "exact".to_owned(),
        far if is_mapped => format!("mapped ΔE {far:.*}", usize::from(far < 9.95)),
        ..0.005 => "ΔE < 0.01".to_owned(),
        far => format!("ΔE {far:.2}"),
    }
}

pub fn show(ui: &Ui, cell: Rect, color: Color, space: Space, text: &str) {
    let (back, tokens) = (text.parse::<Color>(), theme::of(ui));
    let words = back.as_ref().map_or_else(|_| "unreadable".to_owned(), |&back| verdict(color, back, space));
    if let Ok(back) = back {
        let swatch = Rect::from_center_size(cell.left_center() + vec2(6.0, 0.0), Vec2::splat(12.0));
        widgets::paint_swatch(ui, ui.painter(), swatch, 3.0, back.with_alpha(1.0));
    }
    let response = ui.interact(cell, Id::unique((space, "round trip")), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, format!("{} round trip: {words}", space.label())));
    widgets::paint_line(ui, cell.with_min_x(cell.left() + 18.0), words, theme::small(), tokens.weak_text);
    response.on_hover_ui(|ui| {
        ui.label(match back {
            Ok(back) => format!(
                "This text reads back as {}, ΔE {:.3} away.\nFloat error through the text: {:.1e}\nThrough the conversion alone: {:.1e}",
                back.hex(),
                color.delta_e_2000(back),
                largest_error(color, back),
                largest_error(color, color.to(space)),
            ),
            Err(error) => error.to_string(),
        });
    });
}
