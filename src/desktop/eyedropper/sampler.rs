//! The picking loop for platforms that let a program read the screen.

use super::loupe::{self, Loupe};
use super::{Area, Outcome, Request};
use crate::color::{Color, Space};
use image::{GenericImageView, Rgb, RgbImage};
use std::collections::VecDeque;
use std::time::{Duration, Instant};

/// Physical pixels from the top left of the whole desktop.
pub type Position = [i32; 2];
pub type Failure = Box<dyn std::error::Error>;

/// How long a program may take to repaint what the loupe has uncovered.
const REPAINT_TIME: Duration = Duration::from_millis(250);
const TICK: Duration = Duration::from_millis(8);
/// How often the screen is read again while the pointer rests.
const REFRESH: Duration = Duration::from_millis(50);
/// Between the pointer and the loupe, and around the loupe for a compositor's shadow.
const GAP: i32 = 36;
const SHADOW: i32 = 18;

impl Area {
    fn around([x, y]: Position, radius: i32) -> Self {
        Self { corner: [x - radius, y - radius], size: [2 * radius + 1; 2] }
    }

    fn within(self, screen: [i32; 2]) -> Self {
        let corner = self.corner.map(|v| v.max(0));
        Self { corner, size: [0, 1].map(|i| (self.corner[i] + self.size[i]).min(screen[i]) - corner[i]) }
    }

    fn holds(&self, position: Position) -> bool {
        (0..2).all(|i| (self.corner[i]..self.corner[i] + self.size[i]).contains(&position[i]))
    }

    fn positions(self) -> impl Iterator<Item = Position> {
        (0..self.size[1]).flat_map(move |y| (0..self.size[0]).map(move |x| [self.corner[0] + x, self.corner[1] + y]))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Moved(Position),
    Nudge([i32; 2]),
    Zoom(i32),
    Pick,
    Cancel,
}

/// A screen whose pointer and keyboard are held until it is dropped.
pub trait Screen {
    fn size(&self) -> [i32; 2];
    /// The platform's coordinates of the top left of the whole desktop.
    fn origin(&self) -> [i32; 2] {
        [0, 0]
    }
    fn pointer(&self) -> Result<Position, Failure>;
    fn move_pointer(&self, to: Position) -> Result<(), Failure>;
    /// `area` lies wholly on the screen.
    fn capture(&self, area: Area) -> Result<RgbImage, Failure>;
    fn show_loupe(&mut self, corner: Position, picture: &RgbImage) -> Result<(), Failure>;
    /// Does not wait.
    fn input(&mut self) -> Result<Option<Input>, Failure>;
}

/// The screen as it would be without the loupe.
struct View {
    pixels: RgbImage,
    /// Where the loupe is, last, and where it has been, each with the time it left.
    covered: VecDeque<(Area, Instant)>,
    still: Option<Area>,
}

impl View {
    /// Reads again whatever the loupe has not touched lately. Returns whether that was all of `area`.
    fn refresh(&mut self, screen: &impl Screen, area: Area) -> Result<bool, Failure> {
        while self.covered.len() > 1 && self.covered[0].1.elapsed() > REPAINT_TIME {
            self.covered.pop_front();
        }
        let area = area.within(screen.size());
        let mut is_whole = true;
        for (position, pixel) in area.positions().zip(screen.capture(area)?.pixels()) {
            if self.covered.iter().any(|(covered, _)| covered.holds(position)) {
                is_whole = false;
            } else if !self.still.is_some_and(|still| still.holds(position)) {
                self.pixels.put_pixel(position[0] as u32, position[1] as u32, *pixel);
            }
        }
        Ok(is_whole)
    }

    fn cover(&mut self, area: Area) {
        if let Some((_, left)) = self.covered.back_mut() {
            *left = Instant::now();
        }
        self.covered.pop_back_if(|(last, _)| *last == area);
        self.covered.push_back((area, Instant::now()));
    }

    fn pixel(&self, [x, y]: Position) -> Option<Rgb<u8>> {
        self.pixels.in_bounds(x as u32, y as u32).then(|| *self.pixels.get_pixel(x as u32, y as u32))
    }

    /// The mean in linear light of the pixels that are on the screen, to the nearest 8-bit color.
    fn mean(&self, area: Area) -> Color {
        let pixels = area.positions().filter_map(|position| self.pixel(position));
        let light: Vec<_> = pixels.map(|pixel| Color::from_rgb8(pixel.0).to_vec3(Space::SrgbLinear)).collect();
        let mean = [0, 1, 2].map(|i| light.iter().map(|pixel| pixel[i]).sum::<f64>() / light.len() as f64);
        Color::from_rgba8(Color::from_vec3(Space::SrgbLinear, mean).to_rgba8())
    }
}

pub fn run(mut screen: impl Screen, request: Request, preview: &dyn Fn(Color)) -> Outcome {
    follow(&mut screen, request, preview).unwrap_or_else(|failure| Outcome::Failed(failure.to_string()))
}

fn follow(screen: &mut impl Screen, request: Request, preview: &dyn Fn(Color)) -> Result<Outcome, Failure> {
    let (size, average) = (screen.size(), request.average);
    let still = request.window.map(|area| Area { corner: [0, 1].map(|i| area.corner[i] - screen.origin()[i]), ..area });
    let on_screen = |position: Position| [0, 1].map(|i| position[i].clamp(0, size[i] - 1));
    let mut view = View { pixels: screen.capture(Area { corner: [0, 0], size })?, covered: VecDeque::new(), still };
    let mut loupe = Loupe::new(size[1], average);
    let mut pointer = on_screen(screen.pointer()?);
    let (mut shown, mut drawn_at, mut picked_at) = (None, None::<Instant>, None::<Instant>);
    loop {
        while picked_at.is_none()
            && let Some(input) = screen.input()?
        {
            drawn_at = None;
            match input {
                Input::Moved(position) => pointer = on_screen(position),
                Input::Nudge([dx, dy]) => {
                    pointer = on_screen([pointer[0] + dx, pointer[1] + dy]);
                    screen.move_pointer(pointer)?;
                }
                Input::Zoom(steps) => loupe.zoom(steps),
                Input::Pick => picked_at = Some(Instant::now()),
                Input::Cancel => return Ok(Outcome::Cancelled),
            }
        }
        if drawn_at.is_none_or(|time| time.elapsed() > REFRESH) {
            let sampled = Area::around(pointer, average.side() as i32 / 2);
            view.refresh(screen, Area::around(pointer, loupe::WIDEST_RADIUS))?;
            // A pick where the loupe just was waits until that spot can be read afresh.
            if let Some(time) = picked_at
                && (view.refresh(screen, sampled)? || time.elapsed() > 2 * REPAINT_TIME)
            {
                return Ok(Outcome::Picked(view.mean(sampled)));
            }
            let color = view.mean(sampled);
            if shown.replace(color) != Some(color) {
                preview(color);
            }
            let picture = loupe.draw(color, |[dx, dy]| view.pixel([pointer[0] + dx, pointer[1] + dy]));
            let extent = [picture.width() as i32, picture.height() as i32];
            let corner = [0, 1].map(|i| {
                if pointer[i] + GAP + extent[i] <= size[i] { pointer[i] + GAP } else { pointer[i] - GAP - extent[i] }
            });
            view.cover(Area { corner: corner.map(|v| v - SHADOW), size: extent.map(|v| v + 2 * SHADOW) });
            screen.show_loupe(corner, &picture)?;
            drawn_at = Some(Instant::now());
        }
        std::thread::sleep(TICK);
    }
}
