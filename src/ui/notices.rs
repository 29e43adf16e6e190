//! Short messages that lie over the foot of the window, so that they move nothing.

use super::theme;
use super::widgets::{self, Icon};
use egui::{Align2, Area, Context, Frame, Id, Label, Margin, Order, RichText, ScrollArea, Ui, Vec2};
use std::time::{Duration, Instant};

/// In seconds.
const PASSING_TIME: f64 = 2.5;
/// Notes that come this close together belong to one action, such as a drop of several files.
const SAME_ACTION: Duration = Duration::from_secs(3);
const WIDTH: f32 = 380.0;

#[derive(Default)]
pub struct Notices {
    passing: Option<Passing>,
    /// These stay until they are dismissed.
    warnings: Vec<String>,
    /// The warnings that are notes on an action, and when each came.
    notes: Vec<(Instant, String)>,
    /// Why saving fails, for as long as it does.
    pub save_failure: Option<String>,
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

    /// Says that something was done. If anything was guessed or lost on the way, the message names it, and stays
    /// until the next such action.
    pub fn done_with_notes(&mut self, text: impl Into<String>, notes: &[impl ToString]) {
        let notes: Vec<_> = notes.iter().map(ToString::to_string).collect();
        for (_, old) in self.notes.extract_if(.., |(time, _)| time.elapsed() > SAME_ACTION) {
            self.warnings.retain(|warning| *warning != old);
        }
        if notes.is_empty() {
            return self.done(text);
        }
        let text = format!("{}: {}.", text.into(), notes.join("; "));
        self.notes.push((Instant::now(), text.clone()));
        self.warn(text);
    }

    pub fn warn(&mut self, text: impl Into<String>) {
        let text = text.into();
        log::info!("{text}");
        self.withdraw(&text);
        self.warnings.push(text);
    }

    /// For a warning that is no longer true.
    pub fn withdraw(&mut self, text: &str) {
        self.warnings.retain(|warning| warning != text);
    }

    /// Returns whether there was one.
    pub fn dismiss_newest(&mut self) -> bool {
        self.warnings.pop().is_some()
    }

    pub fn show(&mut self, ctx: &Context) {
        let now = ctx.input(|input| input.time);
        // The repaint that is asked for may come a little early.
        if self.passing.as_mut().is_some_and(|passing| *passing.until.get_or_insert(now + PASSING_TIME) - now < 0.05) {
            self.passing = None;
        }
        if self.passing.is_none() && self.warnings.is_empty() && self.save_failure.is_none() {
            return;
        }
        let room = ctx.content_rect().size() - Vec2::splat(2.0 * theme::GAP_LARGE);
        let area = Area::new(Id::unique("notices"))
            .order(Order::Middle)
            .anchor(Align2::CENTER_BOTTOM, -theme::GAP_LARGE * Vec2::Y)
            .interactable(!self.warnings.is_empty())
            .sense(egui::Sense::hover());
        area.show(ctx, |ui| {
            ui.set_width(WIDTH.min(room.x));
            let most_height = room.y / 2.0;
            ScrollArea::vertical().max_height(most_height).min_scrolled_height(most_height).stick_to_bottom(true).show(
                ui,
                |ui| {
                    if let Some(cause) = &self.save_failure {
                        card(ui, Icon::TriangleAlert, &format!("Changes are not being saved: {cause}."), |_| false);
                    }
                    let dismiss = |ui: &mut Ui| widgets::small_icon_button(ui, Icon::X, "Dismiss").clicked();
                    self.warnings.retain(|text| !card(ui, Icon::TriangleAlert, text, dismiss));
                    if let Some(Passing { icon, text, until: Some(until) }) = &self.passing {
                        card(ui, *icon, text, |_| false);
                        ctx.request_repaint_after_secs((until - now) as f32);
                    }
                },
            );
        });
    }
}

/// Returns what `button` does.
fn card(ui: &mut Ui, icon: Icon, text: &str, button: impl FnOnce(&mut Ui) -> bool) -> bool {
    let frame = Frame::popup(ui.style()).fill(theme::of(ui).control).shadow(egui::Shadow::NONE);
    let row = |ui: &mut Ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().interact_size.y = 0.0;
        ui.horizontal_top(|ui| {
            widgets::icon(ui, icon, theme::of(ui).text);
            ui.vertical(|ui| {
                ui.set_width(ui.available_width() - theme::ICON - theme::GAP);
                let label = ui.add(Label::new(RichText::new(text)).wrap());
                ui.ctx().accesskit_node_builder(label.id, |node| node.set_live(egui::accesskit::Live::Polite));
            });
            button(ui)
        })
    };
    frame.inner_margin(Margin::from(theme::GAP)).show(ui, row).inner.inner
}
