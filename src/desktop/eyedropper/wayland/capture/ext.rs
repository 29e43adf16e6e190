//! ext-image-copy-capture, the newer protocol, and the only one on COSMIC.

use super::super::buffer::Buffer;
use super::super::client::{Client, Handle, State};
use super::{Capture, Cursor, Offer, Protocol, Report, Stage};
use wayland_client::protocol::wl_output::WlOutput;
use wayland_client::{Connection, Dispatch, delegate_noop};
use wayland_protocols::ext::image_capture_source::v1::client::{
    ext_image_capture_source_v1::ExtImageCaptureSourceV1 as Source,
    ext_output_image_capture_source_manager_v1::ExtOutputImageCaptureSourceManagerV1 as SourceManager,
};
use wayland_protocols::ext::image_copy_capture::v1::client::{
    ext_image_copy_capture_frame_v1::{Event as FrameEvent, ExtImageCopyCaptureFrameV1 as Frame},
    ext_image_copy_capture_manager_v1::{ExtImageCopyCaptureManagerV1 as Manager, Options},
    ext_image_copy_capture_session_v1::{Event as SessionEvent, ExtImageCopyCaptureSessionV1 as Session},
};

struct Managers {
    sources: SourceManager,
    sessions: Manager,
}

pub fn bind(client: &Client) -> Option<Box<dyn Protocol>> {
    let sources = client.globals.bind(&client.handle, 1..=1, ()).ok()?;
    let sessions = client.globals.bind(&client.handle, 1..=1, ()).ok()?;
    Some(Box::new(Managers { sources, sessions }))
}

impl Protocol for Managers {
    fn start(&self, client: &Client, output: &WlOutput, cursor: Cursor, report: Report) -> Box<dyn Capture> {
        let options = if cursor == Cursor::Included { Options::PaintCursors } else { Options::empty() };
        let source = self.sources.create_source(output, &client.handle, ());
        // A session's later frames wait for something to change, so each capture has a session of its own.
        let session = self.sessions.create_session(&source, options, &client.handle, report.clone());
        let frame = session.create_frame(&client.handle, report);
        Box::new(ExtCapture { source, session, frame })
    }
}

struct ExtCapture {
    source: Source,
    session: Session,
    frame: Frame,
}

impl Capture for ExtCapture {
    fn copy_into(&self, buffer: &Buffer, [width, height]: [i32; 2]) {
        self.frame.attach_buffer(&buffer.object);
        self.frame.damage_buffer(0, 0, width, height);
        self.frame.capture();
    }
}

impl Drop for ExtCapture {
    fn drop(&mut self) {
        self.frame.destroy();
        self.session.destroy();
        self.source.destroy();
    }
}

impl Dispatch<Session, Report> for State {
    fn event(_: &mut Self, _: &Session, event: SessionEvent, report: &Report, _: &Connection, _: &Handle) {
        let mut progress = report.progress();
        match event {
            SessionEvent::BufferSize { width, height } => progress.size = [width, height],
            SessionEvent::ShmFormat { format } => progress.offers.push(Offer { format, stride: None }),
            SessionEvent::Done => progress.reach(Stage::Offered),
            SessionEvent::Stopped => progress.reach(Stage::Failed),
            _ => {}
        }
    }
}

impl Dispatch<Frame, Report> for State {
    fn event(_: &mut Self, _: &Frame, event: FrameEvent, report: &Report, _: &Connection, _: &Handle) {
        let mut progress = report.progress();
        match event {
            FrameEvent::Transform { transform } => progress.transform = transform.into_result().ok(),
            FrameEvent::Ready => progress.reach(Stage::Ready),
            FrameEvent::Failed { .. } => progress.reach(Stage::Failed),
            _ => {}
        }
    }
}

delegate_noop!(State: Manager);
delegate_noop!(State: SourceManager);
delegate_noop!(State: Source);
