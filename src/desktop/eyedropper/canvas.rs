//! Pixels in memory, at a place on the desktop.

use crate::desktop::monitors::{Area, Position};

/// Blue, green, red and an unused byte: the order that X11, Wayland and Windows all take without converting.
pub type Pixel = [u8; 4];

pub const fn from_rgb([red, green, blue]: [u8; 3]) -> Pixel {
    [blue, green, red, 0xff]
}

pub const fn to_rgb([blue, green, red, _]: Pixel) -> [u8; 3] {
    [red, green, blue]
}

pub struct Canvas {
    pub area: Area,
    /// Row by row, from the top.
    pub pixels: Vec<Pixel>,
}

impl Canvas {
    pub fn filled(area: Area, pixel: Pixel) -> Self {
        Self { area, pixels: vec![pixel; area.size[0] as usize * area.size[1] as usize] }
    }

    /// A copy of one part.
    pub fn cropped(&self, area: Area) -> Self {
        let mut part = Self::filled(area, Pixel::default());
        self.copy_to(&mut part.pixels, area, area);
        part
    }

    /// Copies `part` to other pixels, which cover `target_area`. What either of them lacks is left out.
    pub fn copy_to(&self, target: &mut [Pixel], target_area: Area, part: Area) {
        let Some(part) = part.intersection(self.area).and_then(|part| part.intersection(target_area)) else { return };
        let width = part.size[0] as usize;
        for y in part.corner[1]..part.end()[1] {
            let [from, to] = [self.area, target_area].map(|area| area.index_of([part.corner[0], y]));
            target[to..to + width].copy_from_slice(&self.pixels[from..from + width]);
        }
    }

    /// `position` lies on the canvas.
    pub fn pixel(&self, position: Position) -> Pixel {
        self.pixels[self.area.index_of(position)]
    }
}
