//! Picking on a still picture of the monitors. A back end captures, shows and reports input; the rest is here.

mod patch;
#[cfg(test)]
mod tests;

pub use patch::{Patch, Readings};

use super::canvas::Canvas;
use super::loupe::{Loupe, View};
use super::{Error, Event, Listener, Reading, Repeat, Request};
use crate::desktop::monitors::{self, Area, Monitor, Position};
use crate::desktop::profiles::Snapshot;
use std::ops::ControlFlow::{self, Break, Continue};
use std::time::Duration;

/// How long other programs get to repaint before a new capture.
pub const REPAINT_TIME: Duration = Duration::from_millis(250);

const HDR_WARNING: &str = "HDR is on for this monitor, so a pick may be wrong; turn HDR off for an exact color";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Moved(Position),
    /// An arrow key.
    Nudge([i32; 2]),
    /// In notches of a wheel. A touchpad gives fractions.
    Zoom(f32),
    Click {
        shift: bool,
    },
    Enter {
        shift: bool,
    },
    CaptureAgain,
    SwitchReading,
    /// Escape, a right click, or the loss of the focus.
    Cancel,
}

/// A captured picture that covers the monitors and holds the input until it is dropped.
pub trait Overlay {
    /// There is at least one.
    fn monitors(&self) -> &[Monitor];
    /// Part of the picture. `area` lies within the monitor.
    fn read(&self, monitor: usize, area: Area) -> Result<Canvas, Error>;
    /// Shows the loupe, which lies within the monitor, and the picture again where it last was.
    fn show_loupe(&mut self, monitor: usize, loupe: &Canvas) -> Result<(), Error>;
    /// Uncovers the monitors for [`REPAINT_TIME`], and shows a new picture of them.
    fn capture_again(&mut self) -> Result<(), Error>;
    /// Does nothing where programs may not move the pointer.
    fn move_pointer(&mut self, to: Position) -> Result<(), Error>;
    /// Sleeps until there is input, and returns all of it. The first call tells where the pointer is.
    fn wait_for_input(&mut self) -> Result<Vec<Input>, Error>;
}

/// Returns when the user has finished or cancelled.
pub fn run(overlay: impl Overlay, request: &Request, listener: Listener) -> Result<(), Error> {
    let pointer = overlay.monitors()[0].area.center();
    let profiles = Snapshot::new(overlay.monitors().to_vec(), &request.profile);
    let mut picker = Picker {
        overlay,
        request,
        listener,
        profiles,
        reading: request.reading,
        loupe: Loupe::new(),
        monitor: 0,
        pointer,
        picks: Vec::new(),
        given_warnings: Vec::new(),
    };
    loop {
        for input in picker.overlay.wait_for_input()? {
            if picker.handle(input)?.is_break() {
                return Ok(());
            }
        }
        picker.draw()?;
    }
}

struct Picker<'a, O> {
    overlay: O,
    request: &'a Request,
    listener: Listener<'a>,
    profiles: Snapshot,
    reading: Reading,
    loupe: Loupe,
    /// The monitor that shows `pointer`.
    monitor: usize,
    pointer: Position,
    /// How each pick so far looked on the screen.
    picks: Vec<[u8; 3]>,
    given_warnings: Vec<String>,
}

impl<O: Overlay> Picker<'_, O> {
    fn handle(&mut self, input: Input) -> Result<ControlFlow<()>, Error> {
        let until_ended = self.request.repeat == Repeat::UntilEnded;
        match input {
            Input::Moved(position) => self.move_to(position),
            Input::Nudge([dx, dy]) => {
                self.move_to([self.pointer[0] + dx, self.pointer[1] + dy]);
                self.overlay.move_pointer(self.pointer)?;
            }
            Input::Zoom(notches) => self.loupe.zoom(notches),
            Input::CaptureAgain => self.overlay.capture_again()?,
            Input::SwitchReading => return self.switch_reading(),
            Input::Cancel => return Ok(Break(())),
            Input::Enter { shift: false } if until_ended => return Ok(Break(())),
            Input::Click { shift } | Input::Enter { shift } => {
                if self.pick()?.is_break() || !(shift || until_ended) {
                    return Ok(Break(()));
                }
            }
        }
        Ok(Continue(()))
    }

    /// The desktop may have parts that no monitor shows. The pointer keeps out of them.
    fn move_to(&mut self, position: Position) {
        let monitors = self.overlay.monitors();
        self.monitor = monitors::nearest(monitors, position).unwrap_or(self.monitor);
        self.pointer = monitors[self.monitor].area.clamp(position);
    }

    /// The pixels that a pick averages.
    fn sampled_area(&self) -> Area {
        Area::around(self.pointer, [self.request.average.side() as i32 / 2; 2])
    }

    fn readings(&self) -> Result<Readings, Error> {
        let area = self.sampled_area();
        Ok(Patch::read(&self.overlay, self.monitor, area)?.readings(area, &self.profiles))
    }

    /// Only where the loupe shows both, since the choice is remembered and must not change unseen.
    fn switch_reading(&mut self) -> Result<ControlFlow<()>, Error> {
        if !self.readings()?.differ() {
            return Ok(Continue(()));
        }
        self.reading = self.reading.other();
        Ok((self.listener)(Event::ReadingChosen(self.reading)))
    }

    /// Why a pick on the pointer's monitor may be wrong. The listener hears of it the first time.
    fn warn(&mut self) -> Option<String> {
        let hdr = self.overlay.monitors()[self.monitor].is_hdr.then_some(HDR_WARNING);
        let warning = hdr.or(self.profiles.profile_of(self.monitor).problem())?.to_owned();
        if !self.given_warnings.contains(&warning) {
            self.given_warnings.push(warning.clone());
            _ = (self.listener)(Event::Warning(warning.clone()));
        }
        Some(warning)
    }

    fn pick(&mut self) -> Result<ControlFlow<()>, Error> {
        self.warn();
        let readings = self.readings()?;
        self.picks.push(readings.raw.hex().rgb());
        let other_reading = readings.differ().then(|| readings.get(self.reading.other()));
        Ok((self.listener)(Event::Picked { color: readings.get(self.reading), other_reading }))
    }

    fn draw(&mut self) -> Result<(), Error> {
        let (sampled, warning) = (self.sampled_area(), self.warn());
        let patch = Patch::read(&self.overlay, self.monitor, Area::around(self.pointer, Loupe::REACH))?;
        let view = View {
            monitor: &self.overlay.monitors()[self.monitor],
            patch: &patch,
            sampled,
            readings: patch.readings(sampled, &self.profiles),
            chosen: self.reading,
            request: self.request,
            picks: &self.picks,
            warning,
        };
        let picture = self.loupe.draw(&view, |area| self.overlay.read(self.monitor, area))?;
        self.overlay.show_loupe(self.monitor, &picture)
    }
}
