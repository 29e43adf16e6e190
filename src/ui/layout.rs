//! How the window is divided at each size.

use egui::{Context, lerp, remap_clamp};

/// Below this width the left column and a tab take turns.
pub const NARROWEST_SPLIT: f32 = 600.0;
const USUAL_COLUMN: f32 = 332.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    /// The left column and the starred spaces, by the user's choice.
    Compact,
    /// The left column or a tab, since there is no room for both.
    OnePane,
    Split {
        column_width: f32,
    },
}

impl Layout {
    pub fn of(ctx: &Context, is_compact: bool) -> Self {
        let width = ctx.content_rect().width();
        let column_width = match width {
            _ if is_compact => return Self::Compact,
            ..NARROWEST_SPLIT => return Self::OnePane,
            ..1400.0 => remap_clamp(width, NARROWEST_SPLIT..=1280.0, 250.0..=USUAL_COLUMN),
            _ => lerp(USUAL_COLUMN..=560.0, growth(width, ctx.content_rect().height())),
        };
        Self::Split { column_width: column_width.round() }
    }
}

/// From 0 in a window of the usual size to 1 in one that fills a large monitor.
fn growth(width: f32, height: f32) -> f32 {
    remap_clamp(width, 1400.0..=2560.0, 0.0..=1.0).min(remap_clamp(height, 800.0..=1300.0, 0.0..=1.0))
}

/// A length of a tab, made up to half as large again in a large window.
pub fn grown(ctx: &Context, length: f32) -> f32 {
    let size = ctx.content_rect().size();
    (length * (1.0 + 0.5 * growth(size.x, size.y))).round()
}
