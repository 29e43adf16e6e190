//! A plane of the current hue, with the lines where each level starts to pass.

use crate::color::Space;
use crate::color::contrast::{AA, AA_LARGE, AAA};
use crate::color::plane::{Cut, Plane};
use crate::gpu::Field;
use crate::state::ColorEdit;
use crate::ui::shell::Shell;
use crate::ui::theme;
use crate::ui::widgets::{self, Underlay, pointer};
use egui::{Align2, Id, Rect, Ui, vec2};

const LEVELS: [(&str, f64); 3] = [("AA large", AA_LARGE), ("AA", AA), ("AAA", AAA)];
const LABELS_WIDTH: f32 = 54.0;
const SAMPLES: usize = 128;

pub fn id() -> Id {
    Id::unique("contrast plane")
}

pub fn show(ui: &Ui, shell: &mut Shell, rect: Rect) {
    let (role, partner, alpha) = (shell.editor.document().role, shell.editor.document().partner, shell.color().alpha());
    let plane = Plane {
        space: Space::Hsv,
        through: shell.editor.pick().coords(Space::Hsv),
        axes: Cut::SameHue.axes(Space::Hsv),
    };
    let body = pointer::snapped(ui, rect.with_min_x(rect.left() + LABELS_WIDTH));
    let mut underlay = Underlay::new(ui);
    let field = Field::contrast(&plane, alpha, role, partner);
    let reply = widgets::plane::show(ui, &mut underlay, body, id(), "Contrast plane", &plane, field);
    underlay.finish(ui);
    if let Some((color, input)) = reply.picked {
        shell.move_color(ColorEdit::Move(color), input);
    }

    // The left edge holds every grey, so every line reaches it.
    let height = |step: usize| step as f64 / SAMPLES as f64;
    let ratios: Vec<_> = (0..=SAMPLES)
        .map(|step| role.pair(plane.at([0.0, height(step)]).with_alpha(alpha), partner).ratio().0)
        .collect();
    for (name, least) in LEVELS {
        for step in (0..SAMPLES).filter(|&step| (ratios[step] >= least) != (ratios[step + 1] >= least)) {
            let at = pointer::position(body, [0.0, (height(step) + height(step + 1)) / 2.0]);
            ui.painter().text(
                body.shrink2(vec2(0.0, 6.0)).clamp(at) - vec2(6.0, 0.0),
                Align2::RIGHT_CENTER,
                name,
                theme::small(),
                theme::of(ui).weak_text,
            );
        }
    }
}
