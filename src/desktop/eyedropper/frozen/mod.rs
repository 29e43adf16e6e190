//! Picking on a still picture of the monitors. A back end captures, shows and reports input; the rest is here.

mod patch;
#[cfg(test)]
mod tests;

pub use patch::Patch;

use super::canvas::Canvas;
use super::loupe::{Loupe, View};
use super::{Error, Event, Listener, Repeat, Request};
use crate::desktop::monitors::{self, Area, Monitor, Position};
use std::ops::ControlFlow::{self, Break, Continue};
use std::time::Duration;

/// How long other programs get to repaint, and a compositor to fade the overlay out, before a new capture.
pub const REPAINT_TIME: Duration = Duration::from_millis(250);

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
    let mut picker = Picker { overlay, request, listener, loupe: Loupe::new(), monitor: 0, pointer, picks: Vec::new() };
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
    loupe: Loupe,
    /// The monitor that shows `pointer`.
    monitor: usize,
    pointer: Position,
    /// How each pick so far looked on the screen.
    picks: Vec<[u8; 3]>,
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

    fn pick(&mut self) -> Result<ControlFlow<()>, Error> {
        let area = self.sampled_area();
        let color = Patch::read(&self.overlay, area)?.mean(area);
        self.picks.push(color.hex().rgb());
        Ok((self.listener)(Event::Picked(color)))
    }

    fn draw(&mut self) -> Result<(), Error> {
        let sampled = self.sampled_area();
        let patch = Patch::read(&self.overlay, Area::around(self.pointer, Loupe::REACH))?;
        let color = patch.mean(sampled);
        let view = View {
            monitor: &self.overlay.monitors()[self.monitor],
            patch: &patch,
            sampled,
            swatch: color.hex().rgb(),
            text: self.request.format.write(color),
            picks: &self.picks,
            repeat: self.request.repeat,
        };
        let picture = self.loupe.draw(&view, |area| self.overlay.read(self.monitor, area))?;
        self.overlay.show_loupe(self.monitor, &picture)
    }
}
