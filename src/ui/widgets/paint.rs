//! Painting colors, markers and thumbs.

use super::{Monospace, pointer};
use crate::color::{Color, Space};
use crate::gpu::{Batch, Field};
use crate::ui::{monitor, theme};
use egui::layers::ShapeIdx;
use egui::{Color32, Context, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, Ui, vec2};

pub const MARKER_RADIUS: f32 = 7.0;
/// The luminance at which black and white text have the same WCAG contrast.
const MIDDLE_LUMINANCE: f64 = 0.179;

/// The bytes that show a color on this monitor, without its alpha. No other way leads from a color to egui's painter.
pub fn on_screen(ctx: &Context, color: Color) -> Color32 {
    let [r, g, b] = match monitor::profile(ctx) {
        Some(profile) => profile.to_device(color),
        None => {
            let [r, g, b, _] = color.to_rgba8();
            [r, g, b]
        }
    };
    Color32::from_rgb(r, g, b)
}

/// Shaded rectangles that lie under whatever is painted until [`Underlay::finish`].
pub struct Underlay {
    slot: ShapeIdx,
    pub batch: Batch,
    /// Apart from the tracks, so that each kind takes one draw call.
    thumbs: Batch,
    /// The numbers and texts that go with them, which are painted last.
    pub text: Monospace,
}

impl Underlay {
    pub fn new(ui: &Ui) -> Self {
        Self {
            slot: ui.painter().add(Shape::Noop),
            batch: Batch::default(),
            thumbs: Batch::default(),
            text: Monospace::default(),
        }
    }

    /// Makes room for sliders, and for more characters of text beside their numbers.
    pub fn reserve(&mut self, sliders: usize, characters: usize) {
        self.batch.reserve(3 * sliders);
        self.thumbs.reserve(2 * sliders);
        self.text.reserve(6 * sliders + characters);
    }

    /// Call it also when `rect` is scrolled out of sight, or scrolling would drop shaders and build them again.
    pub fn field(&mut self, ui: &Ui, rect: Rect, radius: f32, field: Field) {
        self.batch.field(rect, radius, theme::of(ui).ground, field);
    }

    /// A grey of the window itself, which stands for no color.
    pub fn chrome(&mut self, ui: &Ui, rect: Rect, radius: f32, grey: Color32) {
        self.field(ui, rect, radius, Field::chrome(grey));
    }

    /// The thumb of a track, `fraction` of the way along it. It is shaded, since many outlines are slow to tessellate.
    pub fn thumb(&mut self, ui: &Ui, track: Rect, fraction: f64) {
        let centre = track.lerp_inside(vec2(fraction.clamp(0.0, 1.0) as f32, 0.5));
        let thumb = pointer::snapped(ui, Rect::from_center_size(centre, vec2(4.0, track.height() + 6.0)));
        for (rect, radius, grey) in [(thumb.expand(1.0), 3.0, Color32::from_gray(0x28)), (thumb, 2.0, Color32::WHITE)] {
            self.thumbs.field(rect, radius, grey, Field::chrome(grey));
        }
    }

    pub fn finish(mut self, ui: &Ui) {
        self.batch.append(self.thumbs);
        ui.painter().set(self.slot, self.batch.into_shape());
        self.text.paint(ui);
    }
}

/// A flat color, over a checkerboard if it is translucent, with a faint edge where it is near to the panel's grey.
pub fn paint_swatch(painter: &Painter, rect: Rect, radius: f32, color: Color) {
    let ctx = painter.ctx();
    let (rect, fill, tokens) = (pointer::snapped(ctx, rect), on_screen(ctx, color), theme::of(ctx));
    if color.alpha() < 1.0 {
        let mut batch = Batch::default();
        batch.field(rect, radius, tokens.ground, Field::flat(color));
        painter.add(batch.into_shape());
    } else {
        painter.rect_filled(rect, radius, fill);
    }
    if (0..3).all(|channel| fill[channel].abs_diff(tokens.panel[channel]) < 48) {
        painter.rect_stroke(rect, radius, Stroke::new(1.0, tokens.text.gamma_multiply(0.16)), StrokeKind::Inside);
    }
}

/// The part of a ring's or a plane's marker that a press takes hold of.
pub fn marker_rect(at: Pos2) -> Rect {
    Rect::from_center_size(at, egui::Vec2::splat(2.0 * MARKER_RADIUS))
}

/// A ring that shows on any color, and leaves the picked pixel in view.
pub fn paint_marker(painter: &Painter, at: Pos2) {
    painter.circle_stroke(at, MARKER_RADIUS - 1.5, Stroke::new(4.0, Color32::from_black_alpha(130)));
    painter.circle_stroke(at, MARKER_RADIUS - 0.5, Stroke::new(2.0, Color32::WHITE));
}

/// A smaller mark, for a place that is only pointed at.
pub fn paint_dot(painter: &Painter, at: Pos2) {
    painter.circle(at, 3.0, Color32::WHITE, Stroke::new(1.5, Color32::from_black_alpha(190)));
}

/// Black or white, whichever reads better on a swatch of `background`.
pub fn ink_on(background: Color) -> Color32 {
    /// Of the checkerboard that shows through a translucent swatch.
    const CHECKER_LUMINANCE: f64 = 0.3;
    let alpha = background.alpha();
    let luminance = background.to_vec3(Space::XyzD65)[1] * alpha + CHECKER_LUMINANCE * (1.0 - alpha);
    if luminance > MIDDLE_LUMINANCE { Color32::BLACK } else { Color32::WHITE }
}
