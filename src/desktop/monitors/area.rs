//! Rectangles of physical pixels.

/// Physical pixels, to the right and down. On Windows a monitor may lie at negative coordinates.
pub type Position = [i32; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    /// The top left pixel.
    pub corner: Position,
    pub size: [i32; 2],
}

#[cfg_attr(target_os = "macos", expect(dead_code, reason = "macOS has a loupe of its own"))]
impl Area {
    pub fn new(corner: Position, size: [i32; 2]) -> Self {
        Self { corner, size }
    }

    /// One past the bottom right pixel.
    pub fn end(self) -> Position {
        [0, 1].map(|i| self.corner[i] + self.size[i])
    }

    /// The pixel of this area that is nearest to `position`.
    pub fn clamp(self, position: Position) -> Position {
        [0, 1].map(|i| position[i].min(self.end()[i] - 1).max(self.corner[i]))
    }

    /// The pixels that lie within `reach` of the center, on each axis.
    pub fn around(center: Position, reach: [i32; 2]) -> Self {
        Self::new(center, [1, 1]).grown(reach)
    }

    /// With a margin on every side. A negative margin shrinks it.
    pub fn grown(self, margin: [i32; 2]) -> Self {
        Self::new([0, 1].map(|i| self.corner[i] - margin[i]), [0, 1].map(|i| self.size[i] + 2 * margin[i]))
    }

    /// The same area, measured from `origin`.
    pub fn relative_to(self, origin: Position) -> Self {
        Self::new([0, 1].map(|i| self.corner[i] - origin[i]), self.size)
    }

    pub fn center(self) -> Position {
        [0, 1].map(|i| self.corner[i] + self.size[i] / 2)
    }

    pub fn contains(self, position: Position) -> bool {
        self.clamp(position) == position
    }

    pub fn intersection(self, other: Self) -> Option<Self> {
        let corner = [0, 1].map(|i| self.corner[i].max(other.corner[i]));
        let size = [0, 1].map(|i| self.end()[i].min(other.end()[i]) - corner[i]);
        (size[0] > 0 && size[1] > 0).then_some(Self { corner, size })
    }

    /// Row by row, from the top.
    pub fn positions(self) -> impl Iterator<Item = Position> {
        let ([left, top], [right, bottom]) = (self.corner, self.end());
        (top..bottom).flat_map(move |y| (left..right).map(move |x| [x, y]))
    }

    /// Where a pixel of this area comes in the order of `positions`.
    pub fn index_of(self, [x, y]: Position) -> usize {
        (y - self.corner[1]) as usize * self.size[0] as usize + (x - self.corner[0]) as usize
    }
}
