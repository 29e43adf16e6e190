//! The shared picking loop, on an overlay that plays a script.

use super::super::canvas;
use super::*;
use std::cell::RefCell;
use std::collections::VecDeque;

struct Scripted<'a> {
    monitors: Vec<Monitor>,
    script: VecDeque<Input>,
    /// Each loupe that was shown, with its monitor.
    shown: &'a RefCell<Vec<(usize, Area)>>,
}

impl Overlay for Scripted<'_> {
    fn monitors(&self) -> &[Monitor] {
        &self.monitors
    }

    fn read(&self, monitor: usize, area: Area) -> Result<Canvas, Error> {
        assert_eq!(area.intersection(self.monitors[monitor].area), Some(area));
        Ok(Canvas::filled(area, canvas::from_rgb([[0; 3], [255; 3]][monitor])))
    }

    fn show_loupe(&mut self, monitor: usize, loupe: &Canvas) -> Result<(), Error> {
        self.shown.borrow_mut().push((monitor, loupe.area));
        Ok(())
    }

    fn capture_again(&mut self) -> Result<(), Error> {
        Err(Error::failed("no capture"))
    }

    fn move_pointer(&mut self, _: Position) -> Result<(), Error> {
        Ok(())
    }

    fn wait_for_input(&mut self) -> Result<Vec<Input>, Error> {
        Ok(vec![self.script.pop_front().expect("the script should have ended the pick")])
    }
}

/// A black monitor at negative coordinates, and a taller white one at twice the scale to its right.
fn two_monitors() -> Vec<Monitor> {
    vec![Monitor::new(Area::new([-800, 0], [800, 600]), 1.0), Monitor::new(Area::new([0, 0], [1600, 1200]), 2.0)]
}

/// The events, with picks as hex, and the loupes that were shown.
fn play(monitors: Vec<Monitor>, request: &Request, script: &[Input]) -> (Vec<String>, Vec<(usize, Area)>) {
    let (shown, mut picks) = (RefCell::default(), Vec::new());
    let overlay = Scripted { monitors, script: script.iter().copied().collect(), shown: &shown };
    run(overlay, request, &mut |event| {
        picks.push(match event {
            Event::Picked { color, .. } => color.hex().to_string(),
            other => format!("{other:?}"),
        });
        Continue(())
    })
    .unwrap();
    (picks, shown.take())
}

#[test]
fn an_average_spans_monitors_and_leaves_out_what_none_shows() {
    let request = Request { average: 3.try_into().unwrap(), ..Default::default() };
    let pick_at = |at| play(two_monitors(), &request, &[Input::Moved(at), Input::Click { shift: false }]).0;
    // Six of nine are white, then six of seven, then all six that are shown.
    assert_eq!(pick_at([0, 300]), ["#d5d5d5"]);
    assert_eq!(pick_at([0, 600]), ["#eeeeee"]);
    assert_eq!(pick_at([0, 900]), ["#ffffff"]);
}

#[test]
fn the_loupe_stays_on_the_pointers_monitor_at_its_scale_and_clear_of_the_pointer() {
    let monitors = two_monitors();
    let mut widths = [0; 2];
    for (index, Monitor { area, .. }) in monitors.iter().enumerate() {
        let ([left, top], [right, bottom]) = (area.corner, area.end().map(|end| end - 1));
        let points = [[left, top], [right, top], [left, bottom], [right, bottom], area.center()];
        let script: Vec<_> = points.map(Input::Moved).into_iter().chain([Input::Cancel]).collect();
        let shown = play(monitors.clone(), &Request::default(), &script).1;
        assert_eq!(shown.len(), points.len());
        for ((monitor, loupe), point) in shown.into_iter().zip(points) {
            assert_eq!((monitor, loupe.intersection(*area)), (index, Some(loupe)));
            assert!(!loupe.contains(point), "{loupe:?} covers {point:?}");
            widths[index] = widths[index].max(loupe.size[0]);
        }
    }
    assert_eq!(widths[1], 2 * widths[0]);
}

#[test]
fn a_tiny_monitor_and_a_long_format_still_pick() {
    let monitors = vec![Monitor::new(Area::new([0, 0], [40, 30]), 3.0)];
    let request = Request { format: "色 {hex}\n".repeat(40).parse().unwrap(), ..Default::default() };
    let script = [Input::Moved([500, -7]), Input::Zoom(1.0), Input::Enter { shift: true }, Input::Cancel];
    assert_eq!(play(monitors, &request, &script).0, ["#000000"]);
}

#[test]
fn hdr_is_warned_of_once_and_only_on_its_monitor() {
    let mut monitors = two_monitors();
    monitors[1].is_hdr = true;
    let click = Input::Click { shift: true };
    let script = [Input::Moved([-9, 9]), click, Input::Moved([9, 9]), click, click, Input::Cancel];
    let warning = format!("Warning({HDR_WARNING:?})");
    assert_eq!(play(monitors, &Request::default(), &script).0, ["#000000", &warning, "#ffffff", "#ffffff"]);
}

#[test]
fn shift_keeps_picking_and_enter_ends_a_series() {
    let (black, white) = (Input::Moved([-1, 5]), Input::Nudge([1, 0]));
    let script = [black, Input::Click { shift: true }, white, Input::Enter { shift: false }];
    assert_eq!(play(two_monitors(), &Request::default(), &script).0, ["#000000", "#ffffff"]);

    let many = Request { repeat: Repeat::UntilEnded, ..Default::default() };
    let script = [black, Input::Click { shift: false }, white, Input::Enter { shift: false }];
    assert_eq!(play(two_monitors(), &many, &script).0, ["#000000"]);
}
