//! The controls of a scale.

use super::scale_chart;
use crate::color::Color;
use crate::color::scale::{Scale, ScaleGamut, Spacing};
use crate::state::{Entry, Link, PaletteEdit, SavedGroup};
use crate::ui::shell::Shell;
use crate::ui::swatch::{self, Swatch};
use crate::ui::widgets::{self, ColorField, Exit, PlainSlider};
use crate::ui::{layout, theme};
use egui::{Context, Id, Rect, TextEdit, Ui, Vec2, vec2};
use std::ops::RangeInclusive;

/// The least size of each of the three parts: the choices, the sliders and the chart.
const PART: Vec2 = vec2(236.0, 156.0);
const PADDING: f32 = 12.0;
const LABEL_WIDTH: f32 = 80.0;
const MOST_RATIOS: usize = 32;

fn columns(width: f32) -> usize {
    (((width - 2.0 * PADDING + theme::GAP_LARGE) / (PART.x + theme::GAP_LARGE)) as usize).clamp(1, 3)
}

pub fn height(ctx: &Context, width: f32) -> f32 {
    (layout::grown(ctx, PART.y) + PADDING) * 3_usize.div_ceil(columns(width)) as f32 + PADDING
}

#[derive(Default)]
pub struct ScalePanel {
    seed: ColorField,
    background: ColorField,
    /// The ratios as they are being typed, and whether that text has been refused.
    ratios: Option<(String, bool)>,
}

/// A row that starts with a label.
fn labelled<R>(ui: &mut Ui, label: &str, add: impl FnOnce(&mut Ui) -> R) -> R {
    let row = ui.horizontal(|ui| {
        let (_, rect) = ui.allocate_space(vec2(LABEL_WIDTH - theme::GAP, theme::CONTROL_HEIGHT));
        widgets::paint_line(ui, rect, label, theme::body(), theme::of(ui).weak_text);
        add(ui)
    });
    row.inner
}

fn slider(ui: &mut Ui, name: &'static str, range: RangeInclusive<f64>, decimals: usize, value: &mut f64) {
    PlainSlider::number(name, range.into_inner().into(), decimals).show(ui, value);
}

impl ScalePanel {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, rect: Rect, group: &Entry<SavedGroup>, steps: &[Color]) {
        let Some(old) = &group.scale else { return };
        ui.painter().rect_filled(rect.expand2(vec2(theme::GAP, 0.0)), theme::RADIUS_CARD, theme::of(ui).panel);
        // It takes the clicks between its controls, which would otherwise clear the selection.
        ui.interact(rect, Id::unique("scale panel"), egui::Sense::CLICK);
        let (inner, columns) = (rect.shrink2(vec2(theme::GAP_SMALL, PADDING)), columns(rect.width()));
        let width =
            if columns == 3 { 0.29 * inner.width() } else { (inner.width() + theme::GAP_LARGE) / columns as f32 };
        let pitch = vec2(width, layout::grown(ui, PART.y) + PADDING);
        let part = |index: usize| {
            let corner = inner.min + pitch * vec2((index % columns) as f32, (index / columns) as f32);
            Rect::from_min_size(corner, pitch - vec2(theme::GAP_LARGE, PADDING))
        };
        let mut scale = old.clone();
        widgets::within(ui, "scale choices", part(0), |ui| self.choices(ui, shell, group, &mut scale));
        widgets::within(ui, "scale sliders", part(1), |ui| self.sliders(ui, &mut scale, steps.contains(&old.seed)));
        scale_chart::show(ui, part(2).with_max_x(inner.right()), &scale, steps);
        if scale != *old {
            shell.edit_palette(PaletteEdit::SetScale(group.id, scale));
        }
    }

    fn choices(&mut self, ui: &mut Ui, shell: &mut Shell, group: &Entry<SavedGroup>, scale: &mut Scale) {
        ui.spacing_mut().item_spacing.y = theme::GAP_SMALL;
        labelled(ui, "Seed", |ui| {
            let swatch =
                Swatch::new(Id::unique("seed"), "Edit with the wheel: seed", scale.seed).show_inline(ui, shell);
            if let Some(palette) = shell.palette().filter(|_| swatch.clicked()) {
                shell.editor.start_link(Link::Seed(palette.id, group.id));
            }
            let entered = self.seed.show_inline(ui, "Seed color", scale.seed);
            scale.seed = entered.or(swatch::drop_target(ui, ui.min_rect())).unwrap_or(scale.seed);
        });
        let width = Some(theme::COLOR_FIELD_WIDTH + theme::CONTROL_HEIGHT + theme::GAP);
        let by_lightness = scale.spacing == Spacing::Lightness;
        ui.add_enabled_ui(by_lightness, |ui| {
            let names: Vec<_> = scale.steps().into_iter().map(|step| step.name).collect();
            let nearest = Scale { seed_step: None, ..scale.clone() }.seed_index().and_then(|index| names.get(index));
            let nearest = (None, nearest.map_or("No step".to_owned(), |name| format!("{name}, nearest")));
            let steps: Vec<_> = [nearest].into_iter().chain((0..).map(Some).zip(names.iter().cloned())).collect();
            labelled(ui, "Seed sits at", |ui| widgets::choice(ui, "Seed sits at", width, &mut scale.seed_step, &steps));
        });
        let mut chosen = by_lightness;
        labelled(ui, "Steps by", |ui| {
            widgets::choice(ui, "Steps by", width, &mut chosen, &[(true, "Lightness"), (false, "Contrast")])
        });
        let mut is_dark = scale.is_dark;
        let gamuts = [ScaleGamut::Srgb, ScaleGamut::DisplayP3].map(|gamut| (gamut, gamut.space().label()));
        labelled(ui, "Gamut", |ui| widgets::choice(ui, "Gamut", width, &mut scale.gamut, &gamuts));
        labelled(ui, "Theme", |ui| {
            widgets::choice(ui, "For a theme", width, &mut is_dark, &[(false, "Light"), (true, "Dark")])
        });
        if chosen != by_lightness || is_dark != scale.is_dark {
            let background = Color::from_rgb8(if is_dark { [0x12; 3] } else { [0xff; 3] });
            (scale.spacing, scale.is_dark) =
                (if chosen { Spacing::Lightness } else { Spacing::usual_contrast(background) }, is_dark);
        }
    }

    fn sliders(&mut self, ui: &mut Ui, scale: &mut Scale, holds_seed: bool) {
        match &mut scale.spacing {
            Spacing::Lightness => {
                slider(ui, "Lightest", Scale::LIGHTEST_RANGE, 3, &mut scale.lightest);
                slider(ui, "Darkest", Scale::DARKEST_RANGE, 3, &mut scale.darkest);
            }
            Spacing::Contrast { ratios, background } => {
                labelled(ui, "Ratios", |ui| self.ratios_field(ui, ratios));
                labelled(ui, "Against", |ui| {
                    let entered = self.background.show_inline(ui, "Scale background", *background);
                    *background = entered.or(swatch::drop_target(ui, ui.min_rect())).unwrap_or(*background);
                });
            }
        }
        slider(ui, "Chroma", Scale::CHROMA_RANGE, 2, &mut scale.chroma);
        PlainSlider::angle("Hue drift", Scale::HUE_DRIFT_RANGE.into_inner().into()).show(ui, &mut scale.hue_drift);
        let unmet: Vec<_> = scale.unmet_ratios().iter().map(f64::to_string).collect();
        if !unmet.is_empty() {
            widgets::error(ui, &format!("No color reaches {} here.", unmet.join(", ")));
        } else if !holds_seed {
            let cause = if scale.seed_index().is_some() { "its step was changed" } else { "it meets no ratio" };
            widgets::error(ui, &format!("The seed is none of the steps: {cause}."));
        } else if scale.spacing == Spacing::Lightness
            && scale.seed_step.is_some_and(|step| scale.seed_index() != Some(step))
        {
            widgets::paragraph(ui, "The seed leaves no room at that step, so it sits at the nearest that it can.");
        }
    }

    fn ratios_field(&mut self, ui: &mut Ui, ratios: &mut Vec<f64>) {
        let written = || ratios.iter().map(f64::to_string).collect::<Vec<_>>().join(" ");
        let mut text = self.ratios.as_ref().map_or_else(written, |(text, _)| text.clone());
        let field = widgets::field(
            ui,
            "Contrast ratios",
            ui.available_width(),
            TextEdit::singleline(&mut text).font(theme::numbers()),
        );
        if field.response.changed() {
            self.ratios = Some((text.clone(), false));
        }
        match (field.exit.filter(|_| self.ratios.is_some()), read_ratios(&text)) {
            (None, _) => {}
            (Some(Exit::Escape), _) | (Some(Exit::Other), None) => self.ratios = None,
            (Some(_), Some(read)) => (*ratios, self.ratios) = (read, None),
            (Some(Exit::Enter), None) => {
                self.ratios = Some((text, true));
                field.response.request_focus();
            }
        }
        if matches!(self.ratios, Some((_, true))) {
            let advice = format!("Type up to {MOST_RATIOS} ratios from 1 to 21, such as `3 4.5 7`.");
            widgets::callout(ui, field.response.id, field.response.rect, |ui| widgets::error(ui, &advice));
        }
    }
}

fn read_ratios(text: &str) -> Option<Vec<f64>> {
    let words = text.split([',', ';', ' ']).filter(|word| !word.is_empty());
    words
        .map(Spacing::read_ratio)
        .collect::<Option<Vec<_>>>()
        .filter(|ratios| (1..=MOST_RATIOS).contains(&ratios.len()))
}
