//! Captures outputs with either of two protocols. Both first offer buffer formats, and then fill a buffer of ours.

mod ext;
mod wlr;

use super::super::Error;
use super::super::canvas::Canvas;
use super::buffer::Buffer;
use super::client::Client;
use super::encoding::{Encoding, Packing};
use crate::desktop::monitors::Area;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use wayland_client::WEnum;
use wayland_client::protocol::wl_output::{Transform, WlOutput};
use wayland_client::protocol::wl_shm::Format;

/// For the first output to answer. The compositor may be asking the user for permission.
const PATIENCE: Duration = Duration::from_secs(20);
/// For the others after that. A monitor that is asleep may never answer.
const PATIENCE_FOR_THE_REST: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cursor {
    Included,
    Excluded,
}

pub trait Protocol {
    fn start(&self, client: &Client, output: &WlOutput, cursor: Cursor, report: Report) -> Box<dyn Capture>;
}

/// The protocol objects for one frame of one output. Dropping it destroys them.
pub trait Capture {
    fn copy_into(&self, buffer: &Buffer, size: [i32; 2]);
}

/// Prefers the older protocol, which is tested against a real compositor.
pub fn bind(client: &Client) -> Option<Box<dyn Protocol>> {
    wlr::bind(client).or_else(|| ext::bind(client))
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    #[default]
    Started,
    Offered,
    Ready,
    Failed,
}

/// A kind of buffer that the compositor can fill.
#[derive(Clone, Copy)]
struct Offer {
    format: WEnum<Format>,
    /// The bytes of a row, unless we may choose.
    stride: Option<u32>,
}

#[derive(Default)]
struct Progress {
    stage: Stage,
    size: [u32; 2],
    offers: Vec<Offer>,
    /// Unless it is told, it is that of the output.
    transform: Option<Transform>,
    is_y_inverted: bool,
}

impl Progress {
    fn reach(&mut self, stage: Stage) {
        if self.stage != Stage::Ready {
            self.stage = self.stage.max(stage);
        }
    }
}

/// Where a capture's events are written.
#[derive(Clone, Default)]
pub struct Report(Arc<Mutex<Progress>>);

impl Report {
    fn progress(&self) -> MutexGuard<'_, Progress> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// One output's picture, as the compositor wrote it.
pub struct Frame {
    buffer: Buffer,
    encoding: Encoding,
}

impl Frame {
    /// The upright picture's, from the origin.
    pub fn area(&self) -> Area {
        Area::new([0, 0], self.encoding.upright_size())
    }

    /// `part` lies within the area.
    pub fn decode(&mut self, part: Area) -> Canvas {
        self.encoding.decode(self.buffer.bytes(), part)
    }
}

/// A frame of each output, or `None` where the compositor gave none.
pub fn frames(
    client: &mut Client,
    protocol: &dyn Protocol,
    outputs: &[WlOutput],
    cursor: Cursor,
) -> Result<Vec<Option<Frame>>, Error> {
    let reports: Vec<_> = outputs.iter().map(|_| Report::default()).collect();
    let start = |(output, report): (_, &Report)| protocol.start(client, output, cursor, report.clone());
    let captures: Vec<_> = outputs.iter().zip(&reports).map(start).collect();
    wait_for(client, &reports, Stage::Offered)?;

    let mut frames = Vec::new();
    for (capture, report) in captures.iter().zip(&reports) {
        let mut progress = report.progress();
        if progress.stage == Stage::Offered {
            let frame = allocate(client, &progress)?;
            capture.copy_into(&frame.buffer, frame.encoding.size);
            frames.push(Some(frame));
        } else {
            progress.reach(Stage::Failed);
            frames.push(None);
        }
    }
    wait_for(client, &reports, Stage::Ready)?;

    for ((frame, report), output) in frames.iter_mut().zip(&reports).zip(outputs) {
        let progress = report.progress();
        match frame {
            Some(Frame { encoding, .. }) if progress.stage == Stage::Ready => {
                let of_output = client.state.outputs.info(output).map(|info| info.transform);
                encoding.transform = progress.transform.or(of_output).unwrap_or(Transform::Normal);
                encoding.is_y_inverted = progress.is_y_inverted;
            }
            _ => *frame = None,
        }
    }
    Ok(frames)
}

fn wait_for(client: &mut Client, reports: &[Report], wanted: Stage) -> Result<(), Error> {
    let stages = || reports.iter().map(|report| report.progress().stage);
    let all_answered = || stages().all(|stage| stage >= wanted);
    if client.wait_until(PATIENCE, |_| all_answered() || stages().any(|stage| stage == wanted))? {
        client.wait_until(PATIENCE_FOR_THE_REST, |_| all_answered())?;
    }
    Ok(())
}

/// Takes the first offer that has 8 bits a channel, or else the next best.
fn allocate(client: &Client, progress: &Progress) -> Result<Frame, Error> {
    let readable = progress.offers.iter().filter_map(|offer| {
        let format = offer.format.into_result().ok()?;
        Some((format, Packing::of(format)?, offer.stride))
    });
    let Some((format, packing, stride)) = readable.min_by_key(|(_, packing, _)| (packing.bits[0] < 8, packing.bits[0]))
    else {
        let name =
            |offer: &Offer| offer.format.into_result().map_or("unknown".to_owned(), |known| format!("{known:?}"));
        let names: Vec<_> = progress.offers.iter().map(name).collect();
        let cause = format!("the compositor offers no pixel format that can be read, only [{}]", names.join(", "));
        return Err(Error::Failed(cause));
    };
    let [width, height] = progress.size;
    let row = width as usize * packing.bytes;
    // Compositors want a row to hold both whole pixels and whole 32-bit words.
    let padded_row = row.next_multiple_of(if packing.bytes == 3 { 12 } else { 4 });
    let stride = stride.map_or(padded_row, |stride| stride as usize);
    if width == 0 || height == 0 || stride < row {
        return Err(Error::Failed(format!("the compositor offers an impossible picture of {width} × {height}")));
    }
    let size = [width.try_into()?, height.try_into()?];
    let buffer = Buffer::new(&client.state.shm, &client.handle, format, size, stride.try_into()?)?;
    Ok(Frame {
        buffer,
        encoding: Encoding { packing, size, stride, transform: Transform::Normal, is_y_inverted: false },
    })
}
