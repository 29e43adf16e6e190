//! Shares the scroll wheel between the page and the sliders on it.
//!
//! A slider takes the wheel only if the pointer was moved onto it. One that a scroll of the page brings under the
//! pointer lets the page scroll on.

use egui::{Context, Event, Id, MouseWheelUnit, Pos2, Response, Vec2};

/// A pause of this many seconds ends a scroll.
const PAUSE: f64 = 0.5;
/// How far a touchpad scrolls for one notch, in points.
const NOTCH: f32 = 24.0;
/// The pointer has been moved on purpose once it has gone this many points.
const DELIBERATE_MOVE: f32 = 4.0;

#[derive(Clone, Copy, Default)]
struct State {
    /// When the page last scrolled, and where the pointer was then.
    page_scroll: Option<(f64, Pos2)>,
    last_nudge: Option<f64>,
    /// What a touchpad has scrolled short of a whole notch.
    remainder: f32,
}

fn with_state<R>(ctx: &Context, use_state: impl FnOnce(&mut State) -> R) -> R {
    ctx.data_mut(|data| use_state(data.get_temp_mut_or_default(Id::unique("scroll wheel"))))
}

/// The notches that the wheel has turned upwards over this widget. Shift counts `coarse` times.
pub fn notches(response: &Response, coarse: f32) -> f32 {
    let Some(pointer) = response.hover_pos() else { return 0.0 };
    let (ctx, now) = (&response.ctx, response.ctx.input(|input| input.time));
    let page_scroll = with_state(ctx, |state| state.page_scroll);
    if page_scroll.is_some_and(|(time, at)| now - time < PAUSE || at.distance(pointer) < DELIBERATE_MOVE) {
        return 0.0;
    }
    let (mut turned, mut factor) = (0.0, 1.0);
    ctx.input_mut(|input| {
        input.smooth_scroll_delta = Vec2::ZERO;
        input.events.retain(|event| match *event {
            Event::MouseWheel { unit, delta, modifiers, .. } if !modifiers.command => {
                // Some systems turn the wheel sideways while Shift is down.
                let delta = if modifiers.shift { delta.x + delta.y } else { delta.y };
                turned += if unit == MouseWheelUnit::Point { delta / NOTCH } else { delta };
                factor = if modifiers.shift { coarse } else { 1.0 };
                false
            }
            _ => true,
        });
    });
    if turned == 0.0 {
        return 0.0;
    }
    with_state(ctx, |state| {
        let total = state.remainder + turned;
        (state.remainder, state.last_nudge) = (total.fract(), Some(now));
        total.trunc() * factor
    })
}

/// Whether the wheel has just nudged something, so that the next notch belongs to the same undo step.
pub fn is_nudging(ctx: &Context) -> bool {
    let now = ctx.input(|input| input.time);
    let left = with_state(ctx, |state| state.last_nudge).map_or(0.0, |time| time + PAUSE - now);
    if left > 0.0 {
        ctx.request_repaint_after_secs(left as f32);
    }
    left > 0.0
}

/// Call after the widgets. Whatever they have left of the wheel has scrolled the page.
pub fn end_frame(ctx: &Context) {
    let page_scroll = ctx.input(|input| {
        let is_scrolled = input.events.iter().any(|event| matches!(event, Event::MouseWheel { .. }));
        input.pointer.latest_pos().filter(|_| is_scrolled).map(|at| (input.time, at))
    });
    if page_scroll.is_some() {
        with_state(ctx, |state| state.page_scroll = page_scroll);
    }
}
