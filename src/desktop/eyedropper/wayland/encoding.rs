//! How a captured frame lies in its buffer, and how to read it upright.

use super::super::canvas::{self, Canvas, Pixel};
use crate::desktop::monitors::{Area, Position};
use wayland_client::protocol::wl_output::Transform;
use wayland_client::protocol::wl_shm::Format;

/// Where the channels are in a pixel, which is a little-endian integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packing {
    pub bytes: usize,
    /// Of red, green and blue.
    shifts: [u32; 3],
    pub bits: [u32; 3],
}

impl Packing {
    /// That of a canvas.
    const NATIVE: Self = Self { bytes: 4, shifts: [16, 8, 0], bits: [8; 3] };

    /// `None` for formats that are not integer RGB. Alpha means nothing on a monitor, and is left out.
    pub fn of(format: Format) -> Option<Self> {
        let (bytes, shifts, bits) = match format {
            Format::Xrgb8888 | Format::Argb8888 => return Some(Self::NATIVE),
            Format::Xbgr8888 | Format::Abgr8888 => (4, [0, 8, 16], [8; 3]),
            Format::Rgbx8888 | Format::Rgba8888 => (4, [24, 16, 8], [8; 3]),
            Format::Bgrx8888 | Format::Bgra8888 => (4, [8, 16, 24], [8; 3]),
            Format::Rgb888 => (3, [16, 8, 0], [8; 3]),
            Format::Bgr888 => (3, [0, 8, 16], [8; 3]),
            Format::Xrgb2101010 | Format::Argb2101010 => (4, [20, 10, 0], [10; 3]),
            Format::Xbgr2101010 | Format::Abgr2101010 => (4, [0, 10, 20], [10; 3]),
            Format::Rgbx1010102 | Format::Rgba1010102 => (4, [22, 12, 2], [10; 3]),
            Format::Bgrx1010102 | Format::Bgra1010102 => (4, [2, 12, 22], [10; 3]),
            Format::Xrgb16161616 | Format::Argb16161616 => (8, [32, 16, 0], [16; 3]),
            Format::Xbgr16161616 | Format::Abgr16161616 => (8, [0, 16, 32], [16; 3]),
            Format::Rgb565 => (2, [11, 5, 0], [5, 6, 5]),
            Format::Bgr565 => (2, [0, 5, 11], [5, 6, 5]),
            _ => return None,
        };
        Some(Self { bytes, shifts, bits })
    }

    /// The pixel at the start of `bytes`, to the nearest 8-bit color.
    fn unpack(self, bytes: &[u8]) -> Pixel {
        if self == Self::NATIVE {
            return [bytes[0], bytes[1], bytes[2], 0xff];
        }
        let packed = bytes[..self.bytes].iter().rev().fold(0, |packed, &byte| packed << 8 | u64::from(byte));
        canvas::from_rgb([0, 1, 2].map(|i| {
            let largest = (1 << self.bits[i]) - 1;
            let level = (packed >> self.shifts[i]) as u32 & largest;
            ((level * 255 + largest / 2) / largest) as u8
        }))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Encoding {
    pub packing: Packing,
    /// Of the buffer.
    pub size: [i32; 2],
    /// The bytes of a row.
    pub stride: usize,
    /// What the compositor did to the upright picture to get the buffer's.
    pub transform: Transform,
    /// Whether the rows then run from the bottom.
    pub is_y_inverted: bool,
}

impl Encoding {
    /// The size of the picture as the user sees it.
    pub fn upright_size(&self) -> [i32; 2] {
        match self.transform {
            Transform::_90 | Transform::_270 | Transform::Flipped90 | Transform::Flipped270 => {
                [self.size[1], self.size[0]]
            }
            _ => self.size,
        }
    }

    /// Where a pixel of the upright picture starts in the buffer. Rotations are counter-clockwise.
    fn offset(&self, [x, y]: Position) -> isize {
        let [width, height] = self.upright_size();
        let (from_right, from_bottom) = (width - 1 - x, height - 1 - y);
        let [column, row] = match self.transform {
            Transform::_90 => [y, from_right],
            Transform::_180 => [from_right, from_bottom],
            Transform::_270 => [from_bottom, x],
            Transform::Flipped => [from_right, y],
            Transform::Flipped90 => [y, x],
            Transform::Flipped180 => [x, from_bottom],
            Transform::Flipped270 => [from_bottom, from_right],
            _ => [x, y],
        };
        let row = if self.is_y_inverted { self.size[1] - 1 - row } else { row };
        row as isize * self.stride as isize + column as isize * self.packing.bytes as isize
    }

    /// A part of the upright picture, which starts at the origin.
    pub fn decode(&self, bytes: &[u8], area: Area) -> Canvas {
        let mut canvas = Canvas::filled(area, Pixel::default());
        let step = self.offset([1, 0]) - self.offset([0, 0]);
        for (y, row) in (area.corner[1]..).zip(canvas.pixels.chunks_exact_mut(area.size[0] as usize)) {
            let mut offset = self.offset([area.corner[0], y]);
            for pixel in row {
                *pixel = self.packing.unpack(&bytes[offset as usize..]);
                offset += step;
            }
        }
        canvas
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decode(format: Format, size: [i32; 2], is_y_inverted: bool, bytes: &[u8]) -> Vec<[u8; 3]> {
        let (packing, stride) = (Packing::of(format).unwrap(), bytes.len() / size[1] as usize);
        let encoding = Encoding { packing, size, stride, transform: Transform::Normal, is_y_inverted };
        encoding.decode(bytes, Area::new([0, 0], size)).pixels.into_iter().map(canvas::to_rgb).collect()
    }

    #[test]
    fn every_8_bit_level_comes_back_from_10_bits() {
        for level in 0..=255_u8 {
            let wide = (f64::from(level) * 1023.0 / 255.0).round() as u32;
            let bytes = (0b11 << 30 | wide << 20 | 1023).to_le_bytes();
            assert_eq!(decode(Format::Argb2101010, [1, 1], false, &bytes), [[level, 0, 255]]);
            assert_eq!(decode(Format::Xbgr2101010, [1, 1], false, &bytes), [[255, 0, level]]);
        }
    }

    #[test]
    fn padded_rows_of_24_bits_are_read_from_either_end() {
        let bytes = [1, 2, 3, 0xee, 4, 5, 6, 0xee];
        assert_eq!(decode(Format::Bgr888, [1, 2], false, &bytes), [[1, 2, 3], [4, 5, 6]]);
        assert_eq!(decode(Format::Rgb888, [1, 2], true, &bytes), [[6, 5, 4], [3, 2, 1]]);
    }
}
