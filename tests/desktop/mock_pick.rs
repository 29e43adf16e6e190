//! `tintwell pick` with ext-image-copy-capture, against a mock.

use crate::mock_compositor::{Compositor, Monitor, State};
use crate::picking::{Ended, Picking, picked};
use crate::wallpaper::LEFT_BUTTON;
use crate::{TINTWELL, sway, until};
use wayland_server::protocol::wl_output::Transform;
use wayland_server::protocol::wl_pointer::{ButtonState, WlPointer};
use wayland_server::protocol::wl_shm::Format;

/// A pixel's red and green are its column and row in the buffer.
const PLAIN: Monitor = Monitor {
    logical_size: [201, 120],
    buffer_size: [201, 120],
    format: Format::Xbgr8888,
    transform: Transform::Normal,
    pixel: Some(|[x, y]| vec![x as u8, y as u8, 0x17, 0]),
};

impl Compositor {
    fn start_pick(&self) -> Picking {
        Picking::start(sway::command_in(self.home.path(), TINTWELL), &[])
    }

    fn serve_until(&mut self, what: &str, mut is_met: impl FnMut(&State) -> bool) {
        until(what, || {
            self.serve();
            is_met(&self.state).then_some(())
        });
    }

    /// Waits for the picture and the loupe, and then brings the pointer in.
    fn enter(&mut self, [x, y]: [f64; 2]) -> WlPointer {
        self.serve_until("the loupe", |state| state.damage.len() >= 2);
        let pointer = self.state.pointer.clone().unwrap();
        pointer.enter(1, self.state.overlay.as_ref().unwrap(), x, y);
        pointer
    }

    fn end(&mut self, mut picking: Picking) -> Ended {
        self.serve_until("the end", |_| picking.0.0.try_wait().unwrap().is_some());
        assert!(self.state.overlay.is_none(), "the overlay was left behind");
        picking.end()
    }
}

fn pick_at(monitor: Monitor, point: [f64; 2]) -> Ended {
    let mut compositor = Compositor::new(monitor);
    let picking = compositor.start_pick();
    let pointer = compositor.enter(point);
    pointer.button(2, 0, LEFT_BUTTON, ButtonState::Pressed);
    pointer.button(3, 0, LEFT_BUTTON, ButtonState::Released);
    compositor.end(picking)
}

#[test]
fn buffers_of_32_24_and_10_bits_give_the_same_color() {
    let packed = Monitor { format: Format::Rgb888, pixel: Some(|[x, y]| vec![0x17, y as u8, x as u8]), ..PLAIN };
    let deep = |[x, y]: [u32; 2]| {
        let [red, green, blue] = [x, y, 0x17].map(|level| (level * 1023 + 127) / 255);
        (red << 20 | green << 10 | blue).to_le_bytes().to_vec()
    };
    for monitor in [PLAIN, packed, Monitor { format: Format::Xrgb2101010, pixel: Some(deep), ..PLAIN }] {
        assert_eq!(pick_at(monitor, [13.5, 17.5]), picked("#0d1117"));
    }
}

#[test]
fn the_frames_own_transform_and_a_fractional_scale_are_undone() {
    // Upright it has 120 × 201 pixels. Its top right corner is the start of the buffer.
    let turned = || Monitor { logical_size: [80, 134], transform: Transform::_90, ..PLAIN };
    assert_eq!(pick_at(turned(), [79.9, 0.0]), picked("#000017"));
    assert_eq!(pick_at(turned(), [0.0, 133.9]), picked("#c87717"));
}

#[test]
fn a_pointer_move_redraws_only_the_loupe() {
    let mut compositor = Compositor::new(Monitor { logical_size: [1000, 700], buffer_size: [1000, 700], ..PLAIN });
    let mut picking = compositor.start_pick();
    compositor.enter([30.0, 30.0]);
    compositor.state.damage.clear();
    compositor.serve_until("the loupe's old and new places", |state| state.damage.len() >= 2);
    let damage = &compositor.state.damage;
    assert!(damage.iter().all(|&[_, _, width, height]| width <= 300 && height <= 300), "{damage:?}");
    picking.0.0.kill().unwrap();
}

#[test]
fn a_failed_capture_or_an_unknown_format_is_reported() {
    for (monitor, cause) in [
        (Monitor { pixel: None, ..PLAIN }, "refused to capture"),
        (Monitor { format: Format::Xbgr16161616f, ..PLAIN }, "Xbgr16161616f"),
        (Monitor { buffer_size: [0, 0], ..PLAIN }, "impossible"),
    ] {
        let mut compositor = Compositor::new(monitor);
        let ended = compositor.end(compositor.start_pick());
        assert!(ended.is_failure(cause), "{ended:?}");
    }
}

#[test]
fn a_compositor_that_goes_away_ends_the_pick_with_a_message() {
    let mut compositor = Compositor::new(PLAIN);
    let picking = compositor.start_pick();
    compositor.enter([0.0, 0.0]);
    drop(compositor);
    assert!(picking.end().is_failure("connection to the compositor broke"));
}
