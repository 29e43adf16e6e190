//! wlr-screencopy, which sway, Hyprland, niri and their kin have.

use super::super::buffer::Buffer;
use super::super::client::{Client, Handle, State};
use super::{Capture, Cursor, Offer, Protocol, Report, Stage};
use wayland_client::protocol::wl_output::WlOutput;
use wayland_client::{Connection, Dispatch, Proxy, WEnum, delegate_noop};
use wayland_protocols_wlr::screencopy::v1::client::zwlr_screencopy_frame_v1::{
    EVT_BUFFER_DONE_SINCE, Event, Flags, ZwlrScreencopyFrameV1,
};
use wayland_protocols_wlr::screencopy::v1::client::zwlr_screencopy_manager_v1::ZwlrScreencopyManagerV1;

pub fn bind(client: &Client) -> Option<Box<dyn Protocol>> {
    let manager: ZwlrScreencopyManagerV1 = client.globals.bind(&client.handle, 1..=3, ()).ok()?;
    Some(Box::new(manager))
}

impl Protocol for ZwlrScreencopyManagerV1 {
    fn start(&self, client: &Client, output: &WlOutput, cursor: Cursor, report: Report) -> Box<dyn Capture> {
        let overlay_cursor = i32::from(cursor == Cursor::Included);
        Box::new(WlrCapture(self.capture_output(overlay_cursor, output, &client.handle, report)))
    }
}

struct WlrCapture(ZwlrScreencopyFrameV1);

impl Capture for WlrCapture {
    fn copy_into(&self, buffer: &Buffer, _: [i32; 2]) {
        self.0.copy(&buffer.object);
    }
}

impl Drop for WlrCapture {
    fn drop(&mut self) {
        self.0.destroy();
    }
}

impl Dispatch<ZwlrScreencopyFrameV1, Report> for State {
    fn event(_: &mut Self, frame: &ZwlrScreencopyFrameV1, event: Event, report: &Report, _: &Connection, _: &Handle) {
        let mut progress = report.progress();
        match event {
            Event::Buffer { format, width, height, stride } => {
                progress.size = [width, height];
                progress.offers.push(Offer { format, stride: Some(stride) });
                if frame.version() < EVT_BUFFER_DONE_SINCE {
                    progress.reach(Stage::Offered);
                }
            }
            Event::BufferDone => progress.reach(Stage::Offered),
            Event::Flags { flags: WEnum::Value(flags) } => progress.is_y_inverted = flags.contains(Flags::YInvert),
            Event::Ready { .. } => progress.reach(Stage::Ready),
            Event::Failed => progress.reach(Stage::Failed),
            _ => {}
        }
    }
}

delegate_noop!(State: ZwlrScreencopyManagerV1);
