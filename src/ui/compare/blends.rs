//! Blends from the current color to a second one, a strip for each space.

use super::{MENU_WIDTH, NAME_WIDTH};
use crate::color::gradient::Gradient;
use crate::color::mix::{Blend, HueWay};
use crate::color::{Color, Space, difference};
use crate::gpu::Field;
use crate::notation::gradient;
use crate::state::Edit;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::focus::{self, Arrows};
use crate::ui::widgets::{self, ColorField, Icon, Underlay, pointer};
use egui::{CursorIcon, Id, Rect, Sense, Ui, Vec2, vec2};

const PITCH: f32 = 28.0;
const STRIP_HEIGHT: f32 = 22.0;
const MOST_STEPS: usize = 32;
const WAY_WIDTH: f32 = 132.0;
const STEPS_WIDTH: f32 = 96.0;
/// Below this width the header takes two rows.
const ONE_ROW: f32 = 620.0;

pub struct Blends {
    field: ColorField,
    /// Where along a focused strip Enter picks.
    cursor: f64,
}

impl Default for Blends {
    fn default() -> Self {
        Self { field: ColorField::default(), cursor: 0.5 }
    }
}

pub fn height(ui: &Ui, shell: &Shell) -> f32 {
    let header = if ui.available_width() < ONE_ROW { 72.0 } else { 36.0 };
    header + 24.0 + PITCH * shell.settings.compare.blends.len().min(6) as f32 - (PITCH - STRIP_HEIGHT)
}

impl Blends {
    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell) {
        ui.horizontal_wrapped(|ui| self.header(ui, shell));
        self.field.show_remark(ui);
        let ends = [shell.color(), shell.editor.document().blend_to];
        let spaces = shell.settings.compare.blends.clone();
        let (_, area) = ui.allocate_space(vec2(
            ui.available_width(),
            (PITCH * spaces.len() as f32 - (PITCH - STRIP_HEIGHT)).max(0.0),
        ));
        let mut underlay = Underlay::new(ui);
        for (index, space) in spaces.into_iter().enumerate() {
            let row = Rect::from_min_size(area.min + vec2(0.0, PITCH * index as f32), vec2(area.width(), STRIP_HEIGHT));
            self.strip(ui, shell, &mut underlay, row, space, ends);
        }
        underlay.finish(ui);
        let [de_2000, de_ok] = [ends[0].delta_e_2000(ends[1]), ends[0].delta_e_ok(ends[1])];
        let distance = format!("ΔE2000 {de_2000:.2}  ·  ΔEOK {de_ok:.3}  ·  {}", difference::in_words(de_2000));
        ui.add(egui::Label::new(egui::RichText::new(distance).weak()).truncate())
            .on_hover_text("How far apart the two ends are. About 1 in ΔE2000, or 0.02 in ΔEOK, is just noticeable.");
    }

    fn header(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let (id, label) = ui.allocate_space(vec2(NAME_WIDTH - 8.0, theme::CONTROL_HEIGHT));
        widgets::paint_line(ui, label, "Blend to", theme::strong(12.5), theme::of(ui).text);
        let target = shell.editor.document().blend_to;
        let swatch = ui.allocate_space(Vec2::splat(theme::CONTROL_HEIGHT)).1;
        if widgets::swatch_button(ui, swatch, id, Sense::click(), "Blend to the current color instead of", target)
            .clicked()
        {
            shell.editor.change().blend_to = shell.color();
        }
        let shown = if target.in_srgb() { target.hex().to_string() } else { target.to_string() };
        if let Some(color) = self.field.show(ui, "Blend to", vec2(110.0, theme::CONTROL_HEIGHT), shown, target) {
            shell.editor.change().blend_to = color;
        }
        if widgets::icon_button(ui, Icon::ArrowLeftRight, "Swap the ends").clicked() {
            shell.editor.change().blend_to = shell.color();
            shell.editor.apply(Edit::Replace(target));
        }
        let settings = &mut shell.settings.compare;
        widgets::keep_last(ui, WAY_WIDTH + STEPS_WIDTH + MENU_WIDTH + 17.0);
        let ways =
            HueWay::ALL.map(|way| (way, format!("{}{} hue", way.keyword()[..1].to_uppercase(), &way.keyword()[1..])));
        widgets::choice(ui, "Way round", WAY_WIDTH, &mut settings.hue_way, &ways);
        let counts = (2..=MOST_STEPS).map(|count| (Some(count), format!("{count} steps")));
        let choices: Vec<_> = [(None, "Smooth".to_owned())].into_iter().chain(counts).collect();
        settings.steps = settings.steps.map(|count| count.clamp(2, MOST_STEPS));
        widgets::choice(ui, "Steps", STEPS_WIDTH, &mut settings.steps, &choices);
        super::spaces_menu(ui, "blends", &mut settings.blends, |_| true);
    }

    fn strip(
        &mut self,
        ui: &Ui,
        shell: &mut Shell,
        underlay: &mut Underlay,
        row: Rect,
        space: Space,
        [from, to]: [Color; 2],
    ) {
        let (id, way, steps) =
            (Id::unique(("blend", space)), shell.settings.compare.hue_way, shell.settings.compare.steps);
        super::name(ui, row.with_max_x(row.left() + NAME_WIDTH), id, space);
        let strip = pointer::snapped(ui, row.with_min_x(row.left() + NAME_WIDTH).with_max_x(row.right() - 26.0));
        let blend = Blend::between(from, to, space, way);
        underlay.field(ui, strip, 4.0, Field::blend(&blend, steps).among(&shell.settings.compare.blends));

        let response = ui.interact(strip, id, Sense::click()).on_hover_cursor(CursorIcon::Crosshair);
        let step = steps.map_or(0.01, |count| 1.0 / count as f64);
        let asked = focus::as_slider(&response, || format!("{} blend", space.label()), self.cursor, [0.0, 1.0], step);
        let nudge = f64::from(focus::arrows(&response, Arrows::Sideways, 10.0).x);
        self.cursor = asked.unwrap_or(self.cursor + nudge * step).clamp(0.0, 1.0);
        if response.has_focus() && focus::is_by_keyboard(ui) {
            underlay.handle(ui, strip.shrink2(vec2(0.0, 4.0)), self.cursor);
        }
        // On the click only: the pick moves the blend's start, and with it the color under the pointer.
        if response.clicked() {
            let along =
                pointer::held_at(&response).map_or(self.cursor, |at| pointer::place(ui, strip, at)[0].clamp(0.0, 1.0));
            shell.editor.apply_pick(Edit::Replace(blend.under(along, steps)));
        }
        let copy = row.with_min_x(row.right() - STRIP_HEIGHT);
        if widgets::icon_at(
            ui,
            copy,
            id.with("copy"),
            Sense::click(),
            Icon::Copy,
            &format!("Copy the {} blend as CSS", space.label()),
        )
        .clicked()
        {
            shell.copy(gradient::css(&Gradient::between(from, to), space, way, steps));
        }
    }
}
