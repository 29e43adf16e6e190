//! A scale's lightness and chroma as curves, over each step's contrast.

use crate::color::contrast::Pair;
use crate::color::scale::{Scale, Spacing};
use crate::color::{Color, Space};
use crate::ui::{theme, widgets};
use egui::{Align2, Id, Rect, Role, Sense, Shape, Stroke, Ui, WidgetInfo, pos2};

/// The chroma at the top of the chart.
const MOST_CHROMA: f64 = 0.36;
const LABEL_WIDTH: f32 = 28.0;

/// `steps` are the group's colors as they are, edits included.
pub fn show(ui: &Ui, rect: Rect, scale: &Scale, steps: &[Color]) {
    let (tokens, painter) = (theme::of(ui), ui.painter());
    let background = match scale.spacing {
        Spacing::Contrast { background, .. } => background,
        Spacing::Lightness => Color::from_rgb8(if scale.is_dark { [0; 3] } else { [255; 3] }),
    };
    let (plot, labels) = rect.split_top_bottom_at_y(rect.bottom() - 2.0 * theme::ICON);
    let (plot, pitch) = (plot.shrink2(egui::vec2(0.0, theme::GAP)), rect.width() / steps.len().max(1) as f32);
    let x = |index: usize| rect.left() + pitch * (index as f32 + 0.5);
    let curve = |slot: usize, most: f64| -> Vec<_> {
        let values = steps.iter().map(|step| (step.to_vec3(Space::Oklch)[slot] / most).clamp(0.0, 1.0) as f32);
        values.enumerate().map(|(index, value)| pos2(x(index), plot.bottom() - value * plot.height())).collect()
    };
    let lightness = curve(0, 1.0);
    painter.extend(Shape::dashed_line(&curve(1, MOST_CHROMA), Stroke::new(1.0, tokens.weak_text), 3.0, 3.0));
    painter.line(lightness.clone(), Stroke::new(1.5, tokens.text));

    let ratios: Vec<_> = steps.iter().map(|&text| Pair { text, background }.ratio()).collect();
    let label_every = (LABEL_WIDTH / pitch).ceil() as usize;
    for (index, (step, ratio)) in steps.iter().zip(&ratios).enumerate() {
        painter.circle(lightness[index], 5.0, widgets::on_screen(ui, *step), Stroke::new(1.0, tokens.text));
        if index % label_every.max(1) == 0 {
            // Rounded down, like every ratio.
            let words = format!("{:.1}", (ratio.0 * 10.0).floor() / 10.0);
            painter.text(pos2(x(index), labels.top()), Align2::CENTER_TOP, words, theme::small(), tokens.weak_text);
        }
    }
    let legend = format!("— lightness   - - chroma   contrast on {}", background.hex());
    painter.text(labels.center_bottom(), Align2::CENTER_BOTTOM, legend, theme::small(), tokens.weak_text);
    ui.interact(rect, Id::unique("scale chart"), Sense::hover()).widget_info(|| {
        let ratios: Vec<_> = ratios.iter().map(ToString::to_string).collect();
        WidgetInfo::labeled(Role::Label, true, format!("Contrast on {}: {}", background.hex(), ratios.join(", ")))
    });
}
