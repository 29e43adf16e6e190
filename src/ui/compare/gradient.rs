//! The gradient: its stops on a rail, and a strip of it in each chosen space.

use super::{NAME_WIDTH, rail};
use crate::color::gradient::MIN_STOPS;
use crate::color::mix::HueWay;
use crate::color::{Channel, Role, Space, difference};
use crate::gpu::export::Language;
use crate::notation::gradient;
use crate::state::{ColorEdit, Edit, GradientEdit};
use crate::swatches::{Group, Swatch};
use crate::ui::shell::{FocusedText, Shell};
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::number::{Entry, Number};
use crate::ui::widgets::{self, ColorField, Icon, Monospace, Underlay, pointer};
use crate::ui::{layout, theme};
use egui::{CursorIcon, Id, Rect, Response, Sense, Ui, vec2};

const STRIP_HEIGHT: f32 = 22.0;
const STRIP_GAP: f32 = 6.0;
const BUTTONS_WIDTH: f32 = 2.0 * theme::LINE_HEIGHT + theme::GAP_SMALL;
const MOST_STEPS: usize = 32;
/// How many colors a smooth gradient adds to the palette.
const USUAL_STEPS: usize = 9;
/// At this many places a strip is tested for colors outside sRGB.
const GAMUT_SAMPLES: usize = 33;
const POSITION: Channel = Channel::percent("", "Position", Role::Other);

pub struct GradientView {
    field: ColorField,
    /// Where along a focused strip Enter picks.
    cursor: f64,
}

impl Default for GradientView {
    fn default() -> Self {
        Self { field: ColorField::default(), cursor: 0.5 }
    }
}

impl GradientView {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        ui.spacing_mut().item_spacing.y = theme::GAP_SMALL;
        widgets::toolbar(ui, |ui| toolbar(ui, shell));
        let (_, line) = widgets::line(ui, theme::LINE_HEIGHT);
        let stop = rail::show(ui, shell, pointer::snapped(ui, strip_of(line)));

        let (spaces, height) = (shell.settings.compare.blends.clone(), layout::grown(ui, STRIP_HEIGHT));
        let (_, area) = widgets::line(ui, ((height + STRIP_GAP) * spaces.len() as f32 - STRIP_GAP).max(0.0));
        let mut underlay = Underlay::new(ui);
        for (index, space) in spaces.into_iter().enumerate() {
            let corner = area.min + vec2(0.0, (height + STRIP_GAP) * index as f32);
            self.strip(ui, shell, &mut underlay, Rect::from_min_size(corner, vec2(area.width(), height)), space);
        }
        underlay.finish(ui);

        // One line whatever it holds, so that selecting a stop moves nothing.
        let (_, line) = widgets::line(ui, theme::CONTROL_HEIGHT + theme::GAP_SMALL);
        widgets::within(ui, "stop", line.with_min_y(line.top() + theme::GAP_SMALL), |ui| {
            ui.horizontal(|ui| match stop.zip(rail::selected(shell)) {
                Some((response, index)) => self.stop_controls(ui, shell, &response, index),
                None => hint(ui, shell),
            })
        });
    }

    fn stop_controls(&mut self, ui: &mut Ui, shell: &mut Shell, response: &Response, index: usize) {
        let stops = shell.editor.document().gradient.stops().to_vec();
        let stop = stops[index];
        if ui.available_width() > 320.0 {
            widgets::title(ui, format!("Stop {}", index + 1));
        }
        if let Some(color) = self.field.show_inline(ui, "Stop color", stop.color) {
            shell.editor.apply(ColorEdit::Replace(color));
        }
        let (_, rect) = ui.allocate_space(vec2(52.0, theme::CONTROL_HEIGHT));
        ui.painter().add(widgets::field_frame(ui).inner_margin(0).paint(rect.shrink(1.0)));
        let (name, value) = (&|| "Stop position".to_owned(), stop.position * 100.0);
        let number = Number { slider: response, name, channel: &POSITION, value, decimals: 1, step: 1.0, suffix: "%" };
        let mut digits = Monospace::default();
        let entry = number.show(ui, &mut digits, rect.shrink(1.0));
        digits.paint(ui);
        let percent = entry.map(|entry| match entry {
            Entry::Nudged(steps) => (value + f64::from(steps)).round(),
            Entry::Typed(percent) => percent,
        });
        if let Some(percent) = percent {
            shell.editor.apply(Edit::Gradient(GradientEdit::MoveStop(index, (percent / 100.0).clamp(0.0, 1.0))));
        }
        if ui
            .add_enabled_ui(stops.len() > MIN_STOPS, |ui| widgets::icon_button(ui, Icon::Trash2, "Remove the stop"))
            .inner
            .clicked()
        {
            shell.editor.apply(Edit::Gradient(GradientEdit::RemoveStop(index)));
        }
        ui.add(egui::Label::new(egui::RichText::new("The wheel edits this stop.").weak()).truncate());
    }

    fn strip(&mut self, ui: &Ui, shell: &mut Shell, underlay: &mut Underlay, row: Rect, space: Space) {
        let (settings, gradient) = (&shell.settings.compare, shell.editor.document().gradient.clone());
        let (id, way, steps) = (Id::unique(("strip", space)), settings.hue_way, settings.steps);
        super::name(ui, row.with_max_x(row.left() + NAME_WIDTH), id, space);
        let strip = pointer::snapped(ui, strip_of(row));
        if gradient.colors(GAMUT_SAMPLES, space, way).into_iter().any(|color| !color.in_srgb()) {
            mark_outside_srgb(ui, row.with_min_x(strip.left() - theme::ICON).with_max_x(strip.left()), id, space);
        }
        let backdrop = theme::of(ui).ground;
        underlay.batch.gradient(strip, theme::RADIUS_SMALL, backdrop, &gradient, space, way, steps, &settings.blends);

        let response = ui.interact(strip, id, Sense::click()).on_hover_cursor(CursorIcon::Crosshair);
        let step = steps.map_or(0.01, |count| 1.0 / count as f64);
        let asked = focus::as_slider(&response, || format!("{} strip", space.label()), self.cursor, [0.0, 1.0], step);
        let nudge = f64::from(focus::arrows(&response, Arrows::Sideways, 10.0).x);
        self.cursor = asked.unwrap_or(self.cursor + nudge * step).clamp(0.0, 1.0);
        if response.has_focus() && focus::is_by_keyboard(ui) {
            underlay.thumb(ui, strip.shrink2(vec2(0.0, theme::GAP_SMALL)), self.cursor);
        }
        if response.clicked() {
            let along =
                pointer::held_at(&response).map_or(self.cursor, |at| pointer::place(strip, at)[0].clamp(0.0, 1.0));
            shell.editor.end_link();
            shell.editor.apply_pick(ColorEdit::Replace(gradient.at(along, space, way, steps)));
        }

        let css = || gradient::css(&gradient, space, way, steps);
        shell.offer_text(&response, || FocusedText::Other(css()));
        let (copy, more) = row.with_min_x(row.right() - 2.0 * theme::LINE_HEIGHT).split_left_right_at_fraction(0.5);
        let name = format!("Copy the {} gradient as CSS", space.label());
        if widgets::icon_at(ui, copy, id.with("copy"), Sense::click(), Icon::Copy, &name).clicked() {
            shell.copier.copy(css());
        }
        let name = format!("More for the {} gradient", space.label());
        let more = widgets::icon_at(ui, more, id.with("more"), Sense::click(), Icon::Ellipsis, &name);
        widgets::menu(&more, |ui| strip_menu(ui, shell, space));
    }
}

fn mark_outside_srgb(ui: &Ui, rect: Rect, strip: Id, space: Space) {
    widgets::paint_icon(ui, rect, Icon::TriangleAlert, theme::of(ui).weak_text);
    let words = || format!("In {} the gradient leaves sRGB", space.label());
    let response = ui.interact(rect, strip.with("gamut"), Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, words()));
    response.on_hover_ui(|ui| widgets::paragraph(ui, words() + ". What the screen cannot show is gamut mapped."));
}

fn strip_of(row: Rect) -> Rect {
    row.with_min_x(row.left() + NAME_WIDTH).with_max_x(row.right() - BUTTONS_WIDTH)
}

fn toolbar(ui: &mut Ui, shell: &mut Shell) {
    widgets::title(ui, "Gradient");
    if widgets::icon_button(ui, Icon::ArrowLeftRight, "Reverse the gradient").clicked() {
        shell.editor.apply(Edit::Gradient(GradientEdit::Reverse));
    }
    let settings = &mut shell.settings.compare;
    widgets::trailing(ui, |ui| {
        let ways = HueWay::ALL.map(|way| (way, format!("{} hue", widgets::sentence(&way.keyword()))));
        widgets::choice(ui, "Way round", None, &mut settings.hue_way, &ways);
        let counts = (2..=MOST_STEPS).map(|count| (Some(count), format!("{count} steps")));
        let choices: Vec<_> = [(None, "Smooth".to_owned())].into_iter().chain(counts).collect();
        settings.steps = settings.steps.map(|count| count.clamp(2, MOST_STEPS));
        widgets::choice(ui, "Steps", None, &mut settings.steps, &choices);
        super::spaces_menu(ui, "the gradient", &mut settings.blends, |_| true);
    });
}

/// How far apart the ends are, and how to work the rail.
fn hint(ui: &mut Ui, shell: &Shell) {
    let stops = shell.editor.document().gradient.stops();
    let [first, last] = [stops[0].color, stops[stops.len() - 1].color];
    let (de_2000, de_ok) = (first.delta_e_2000(last), first.delta_e_ok(last));
    let words =
        format!("Click a stop to edit it, or the rail to add one.    Ends: ΔE2000 {de_2000:.2}  ·  ΔEOK {de_ok:.3}");
    ui.add(egui::Label::new(egui::RichText::new(words).weak()).truncate()).on_hover_text(format!(
        "The ends are {}. About 1 in ΔE2000, or 0.02 in ΔEOK, is just noticeable.",
        difference::in_words(de_2000)
    ));
}

fn strip_menu(ui: &mut Ui, shell: &mut Shell, space: Space) {
    widgets::set_menu_width(ui, theme::MENU_WIDTH);
    let (way, steps) = (shell.settings.compare.hue_way, shell.settings.compare.steps);
    let gradient = shell.editor.document().gradient.clone();
    for (language, name) in Language::ALL {
        if widgets::menu_item(ui, &format!("Copy as a function in {name}"), "", None).clicked() {
            match crate::gpu::gradient_shader(language, &gradient, space, way, steps) {
                Ok(code) => shell.copier.copy(code),
                Err(error) => shell.notices.warn(format!("Nothing was copied: {error}.")),
            }
        }
    }
    ui.separator();
    let count = steps.unwrap_or(USUAL_STEPS);
    if widgets::menu_item(ui, &format!("Add {count} steps to the palette"), "", None).clicked() {
        let colors = gradient.colors(count, space, way);
        let swatches = (1..).zip(colors).map(|(number, color)| Swatch { name: format!("{number}"), color }).collect();
        let name = shell.unused_group_name("gradient");
        shell.add_groups(vec![Group { name, swatches }], &[]);
    }
}
