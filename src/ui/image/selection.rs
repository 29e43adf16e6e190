//! The controls of a selection: the one that is recolored, or the one that is keyed out.

use super::controls::step;
use crate::color::Space;
use crate::gpu::Field;
use crate::picture::Adjustment;
use crate::picture::selection::{Hues, Levels, Selection};
use crate::ui::theme;
use crate::ui::widgets::{PlainSlider, focus};
use egui::{Button, Ui};

/// The hue of a green screen, in degrees.
const GREEN: f64 = 120.0;

/// What a selection is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Recolor,
    Key,
}

impl Purpose {
    fn selection(self, adjustment: &mut Adjustment) -> &mut Option<Selection> {
        match self {
            Self::Recolor => &mut adjustment.selection,
            Self::Key => &mut adjustment.key,
        }
    }

    /// Moves this selection onto a pixel's stored color.
    pub fn choose(self, mut adjustment: Adjustment, [r, g, b, _]: [f64; 4]) -> Adjustment {
        let selection = self.selection(&mut adjustment);
        *selection = Some(selection.unwrap_or(Selection::EVERYTHING).centred_on([r, g, b]));
        adjustment
    }
}

/// `choosing` is the selection that the next click on the picture sets. `hue` is that of the current color.
pub fn show(ui: &mut Ui, purpose: Purpose, adjustment: &mut Adjustment, choosing: &mut Option<Purpose>, hue: f64) {
    let (title, verb, first_hue) = match purpose {
        Purpose::Recolor => ("Only some colors", "Select", hue),
        Purpose::Key => ("Key out some colors", "Key", GREEN),
    };
    let setting = purpose.selection(adjustment);
    let (was_off, was_choosing) = (setting.is_none(), *choosing == Some(purpose));
    let mut is_choosing = false;
    if let Some(selection) = step(ui, title, setting, || Selection::around(first_hue)) {
        let before = *selection;
        ui.push_id(title, |ui| {
            let is_cancelled =
                was_choosing && !focus::is_escape_taken(ui) && ui.input(|input| input.key_pressed(egui::Key::Escape));
            is_choosing = (was_choosing || was_off) && !is_cancelled;
            let words = if is_choosing { "Now click the picture…".to_owned() } else { format!("{verb} by a click") };
            let size = [ui.available_width(), theme::CONTROL_HEIGHT];
            is_choosing ^= ui.add_sized(size, Button::new(words).selected(is_choosing)).clicked();
            limits(ui, verb, selection, first_hue);
        });
        // A click would undo what has just been set by hand.
        is_choosing &= *selection == before;
    }
    if is_choosing != was_choosing {
        *choosing = is_choosing.then_some(purpose);
    }
}

fn limits(ui: &mut Ui, verb: &str, selection: &mut Selection, first_hue: f64) {
    let group = format!("{verb} by hue");
    if let Some(hues) = step(ui, &group, &mut selection.hues, || Hues::around(first_hue)) {
        let track = Field::track(Space::Hsv, [0.0, 100.0, 100.0, 0.0], 0);
        PlainSlider::hue("Around", 0.0).with_track(track).in_group(&group).show(ui, &mut hues.centre);
        PlainSlider::angle("Width", [0.0, 360.0]).in_group(&group).show(ui, &mut hues.width);
        PlainSlider::angle("Feather", [0.0, 120.0]).in_group(&group).show(ui, &mut hues.feather);
    }
    let vivid = selection.hues.map(|hues| [hues.centre, 100.0, 100.0, 0.0]);
    for (name, slot, setting) in [("saturation", 1, &mut selection.saturation), ("value", 2, &mut selection.value)] {
        let group = format!("{verb} by {name}");
        let Some(Levels { low, high }) = step(ui, &group, setting, || Levels::ALL) else { continue };
        let slider = |end| {
            let plain = PlainSlider::number(end, [0.0, 1.0], 2).in_group(&group);
            match vivid {
                Some(through) => plain.with_track(Field::track(Space::Hsv, through, slot)),
                None => plain,
            }
        };
        // Either end pushes the other.
        if slider("From").show(ui, low) {
            *high = high.max(*low);
        }
        if slider("To").show(ui, high) {
            *low = low.min(*high);
        }
    }
    if selection.has_levels() {
        let group = format!("{verb} by saturation and value");
        PlainSlider::number("Softness", [0.0, 1.0], 2).in_group(&group).show(ui, &mut selection.softness);
    }
}
