//! Short messages at the foot of the left column.

use super::theme;
use super::widgets::{self, Icon};
use egui::{Align2, Area, Context, Frame, Id, Label, Margin, Order, RichText, Ui, vec2};

/// In seconds.
const PASSING_TIME: f64 = 2.5;

#[derive(Default)]
pub struct Notices {
    passing: Option<Passing>,
    /// These stay until they are dismissed.
    warnings: Vec<String>,
    /// Stays for as long as saving fails.
    pub failing: Option<String>,
}

struct Passing {
    icon: Icon,
    text: String,
    until: Option<f64>,
}

impl Notices {
    pub fn tell(&mut self, text: impl Into<String>) {
        self.passing = Some(Passing { icon: Icon::Info, text: text.into(), until: None });
    }

    pub fn done(&mut self, text: impl Into<String>) {
        self.passing = Some(Passing { icon: Icon::Check, text: text.into(), until: None });
    }

    pub fn copied(&mut self, text: &str) {
        let is_short = text.len() <= 80 && !text.contains('\n');
        self.done(if is_short {
            format!("Copied {text}")
        } else {
            format!("Copied {} characters", text.chars().count())
        });
    }

    pub fn warn(&mut self, text: impl Into<String>) {
        let text = text.into();
        self.warnings.retain(|warning| *warning != text);
        self.warnings.push(text);
    }

    pub fn show(&mut self, ctx: &Context, width: f32) {
        let now = ctx.input(|input| input.time);
        self.passing.take_if(|passing| *passing.until.get_or_insert(now + PASSING_TIME) - now < 0.05);
        self.warnings.retain(|warning| Some(warning) != self.failing.as_ref());
        if self.passing.is_none() && self.warnings.is_empty() && self.failing.is_none() {
            return;
        }
        let margin = f32::from(theme::MARGIN);
        let area =
            Area::new(Id::unique("notices")).order(Order::Middle).anchor(Align2::LEFT_BOTTOM, vec2(margin, -margin));
        area.interactable(!self.warnings.is_empty()).sense(egui::Sense::hover()).show(ctx, |ui| {
            ui.set_width(width - 2.0 * margin);
            if let Some(text) = &self.failing {
                card(ui, Icon::TriangleAlert, text, false);
            }
            self.warnings.retain(|text| !card(ui, Icon::TriangleAlert, text, true));
            if let Some(Passing { icon, text, until: Some(until) }) = &self.passing {
                card(ui, *icon, text, false);
                ctx.request_repaint_after_secs((until - now) as f32);
            }
        });
    }
}

/// Returns whether it was dismissed.
fn card(ui: &mut Ui, icon: Icon, text: &str, can_dismiss: bool) -> bool {
    let frame = Frame::popup(ui.style()).fill(theme::of(ui).control).inner_margin(Margin::symmetric(10, 8));
    let row = |ui: &mut Ui| {
        ui.spacing_mut().interact_size.y = 16.0;
        ui.horizontal_top(|ui| {
            widgets::icon(ui, icon, theme::of(ui).text);
            ui.vertical(|ui| {
                ui.set_width(ui.available_width() - if can_dismiss { 26.0 } else { 0.0 });
                let label = ui.add(Label::new(RichText::new(text)).wrap());
                ui.ctx().accesskit_node_builder(label.id, |node| node.set_live(egui::accesskit::Live::Polite));
            });
            can_dismiss && widgets::small_icon_button(ui, Icon::X, "Dismiss").clicked()
        })
    };
    frame.show(ui, row).inner.inner
}
