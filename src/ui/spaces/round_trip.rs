//! The round trip: a row's text, parsed again and compared with the color.

use crate::color::{Color, Space};
use crate::ui::theme;
use crate::ui::widgets::{self, Icon};
use egui::{Align2, Id, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

const SWATCH: f32 = 12.0;

pub struct RoundTrip {
    color: Color,
    space: Space,
    back: Option<Color>,
    is_exact: bool,
}

/// The largest difference of an sRGB channel, from 0 to 1.
fn largest_error(a: Color, b: Color) -> f64 {
    a.to_vec3(Space::Srgb).iter().zip(b.to_vec3(Space::Srgb)).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
}

impl RoundTrip {
    pub fn of(color: Color, space: Space, text: &str) -> Self {
        let back = text.parse::<Color>().ok();
        let is_exact = back.is_some_and(|back| match color.in_srgb() {
            true => back.in_srgb() && back.hex() == color.hex(),
            false => largest_error(color, back) < 1e-9,
        });
        Self { color, space, back, is_exact }
    }

    fn words(&self) -> String {
        let Some(back) = self.back else { return "unreadable".to_owned() };
        if self.is_exact {
            return "exact".to_owned();
        }
        match self.color.delta_e_2000(back) {
            far if !self.color.in_srgb() && back.in_srgb() => format!("mapped ΔE {far:.*}", usize::from(far < 9.95)),
            ..0.005 => "ΔE < 0.01".to_owned(),
            far => format!("ΔE {far:.2}"),
        }
    }

    pub fn show(&self, ui: &Ui, cell: Rect) {
        let swatch = Rect::from_center_size(cell.right_center() - vec2(SWATCH / 2.0 + 2.0, 0.0), Vec2::splat(SWATCH));
        if let Some(back) = self.back {
            widgets::paint_swatch(ui.painter(), swatch, 3.0, back.with_alpha(1.0));
        }
        if !self.is_exact && cell.width() > 4.0 * SWATCH {
            let at = swatch.left_center() - vec2(theme::GAP_SMALL, 0.0);
            ui.painter().text(at, Align2::RIGHT_CENTER, self.words(), theme::small(), theme::of(ui).weak_text);
        } else if let Some(back) = self.back.filter(|_| !self.is_exact) {
            ui.painter().text(swatch.center(), Align2::CENTER_CENTER, "≠", theme::small(), widgets::ink_on(back));
        }
        let response = ui.interact(cell, Id::unique((self.space, "round trip")), Sense::hover());
        let name = || format!("{} round trip: {}", self.space.label(), self.words());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, name()));
        response.on_hover_ui(|ui| {
            ui.label(name());
            if let Some(back) = self.back {
                let (color, converted) = (self.color, self.color.to(self.space));
                let errors = [back, converted].map(|other| largest_error(color, other));
                widgets::paragraph(ui, format!(
                    "This text reads back as {}, ΔE {:.3} away.\nError through the text: {:.1e}\nThrough the conversion alone: {:.1e}",
                    back.hex(),
                    color.delta_e_2000(back),
                    errors[0],
                    errors[1],
                ));
            }
        });
    }
}

/// One mark for the whole table, at the right of the toolbar. It is short where there is little room.
pub fn summary<'a>(ui: &mut Ui, round_trips: impl Iterator<Item = &'a RoundTrip>) {
    let inexact = round_trips.filter(|round_trip| !round_trip.is_exact).count();
    let (icon, words, short) = match inexact {
        0 => (Icon::Check, "All round trips exact".to_owned(), "Exact".to_owned()),
        1 => (Icon::EqualNot, "1 round trip is not exact".to_owned(), "1".to_owned()),
        _ => (Icon::EqualNot, format!("{inexact} round trips are not exact"), inexact.to_string()),
    };
    if ui.available_size_before_wrap().x < 3.0 * theme::ICON {
        ui.end_row();
    }
    let (id, rect) = ui.allocate_space(vec2((ui.available_size_before_wrap().x - 1.0).max(0.0), theme::CONTROL_HEIGHT));
    let (shown, ink) = (if rect.width() > 190.0 { &words } else { &short }, theme::of(ui).weak_text);
    let placed = ui.painter().text(rect.right_center(), Align2::RIGHT_CENTER, shown, theme::body(), ink);
    let placed = placed.with_min_x(placed.left() - theme::ICON);
    widgets::paint_icon(ui, placed.with_max_x(placed.left() + 14.0), icon, ink);
    let response = ui.interact(placed, id, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &words));
    response.on_hover_text(format!("{words}. Each row's text is read back and compared with the color."));
}
