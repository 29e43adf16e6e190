//! How a TIFF stores its samples: in strips or tiles (both called chunks), interleaved or in planes.

use super::compression::{Chunk, Compression};
use crate::picture::load::Cause;
use crate::picture::load::limits::{catch_panic, check_size};
use crate::picture::load::samples::{Sample, Samples};
use crate::picture::metadata::ifd::{ByteOrder, Directory, tag};
use rayon::prelude::*;

/// Far more than any picture for the eye has.
const MAX_SAMPLES: u64 = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Predictor {
    None,
    Horizontal,
    FloatingPoint,
}

pub struct Storage {
    /// In a pixel.
    pub samples: usize,
    /// In a sample.
    pub bits: usize,
    pub is_float: bool,
    pub compression: Compression,
    predictor: Predictor,
    order: ByteOrder,
    is_planar: bool,
    size: [usize; 2],
    chunk_size: [usize; 2],
    offsets: Vec<u64>,
    lengths: Vec<u64>,
}

impl Storage {
    pub fn of(page: &Directory) -> Result<Self, Cause> {
        let number = |tag, default| page.number(tag).unwrap_or(default);
        let compression = Compression::from_tag(number(tag::COMPRESSION, 1))?;
        let (samples, bits) = (number(tag::SAMPLES_PER_PIXEL, 1), number(tag::BITS_PER_SAMPLE, 1));
        if !(1..=MAX_SAMPLES).contains(&samples) {
            return Err(Cause::Unsupported(format!("TIFF with {samples} channels")));
        }
        if page.numbers(tag::BITS_PER_SAMPLE).iter().any(|&other| other != bits) {
            return Err(Cause::unsupported("TIFF with channels of different depths"));
        }
        let is_float = match (number(tag::SAMPLE_FORMAT, 1), bits) {
            (1 | 4, 1..=32 | 64) => false,
            (3, 16 | 32 | 64) => true,
            (2, _) => return Err(Cause::unsupported("TIFF with signed integer samples")),
            _ => return Err(Cause::Unsupported(format!("TIFF with this kind of {bits}-bit sample"))),
        };
        let predictor = match number(tag::PREDICTOR, 1) {
            // The tag means nothing to the other methods.
            _ if !matches!(compression, Compression::Lzw | Compression::Deflate) => Predictor::None,
            1 => Predictor::None,
            2 => Predictor::Horizontal,
            3 if is_float => Predictor::FloatingPoint,
            other => return Err(Cause::Unsupported(format!("TIFF with predictor {other}"))),
        };

        let (width, height) = (number(tag::WIDTH, 0), number(tag::HEIGHT, 0));
        let chunk_size = match page.number(tag::TILE_WIDTH) {
            Some(tile_width) => [tile_width, number(tag::TILE_HEIGHT, 0).min(height)],
            None => [width, page.number(tag::ROWS_PER_STRIP).filter(|&rows| rows > 0).unwrap_or(height).min(height)],
        };
        // One unpacked chunk may be the whole picture, beside the result and its conversion to RGB.
        let bytes_per_pixel = (2 * samples + 3) as usize * bits.div_ceil(8) as usize;
        check_size(width, height, bytes_per_pixel)?;
        check_size(chunk_size[0], chunk_size[1], bytes_per_pixel)?;
        let either = |tiles, strips| page.numbers(if page.entry(tiles).is_some() { tiles } else { strips });
        Ok(Self {
            samples: samples as usize,
            bits: bits as usize,
            is_float,
            compression,
            predictor,
            order: page.order,
            is_planar: number(tag::PLANAR, 1) == 2,
            size: [width as usize, height as usize],
            chunk_size: chunk_size.map(|side| side as usize),
            offsets: either(tag::TILE_OFFSETS, tag::STRIP_OFFSETS),
            lengths: either(tag::TILE_LENGTHS, tag::STRIP_LENGTHS),
        })
    }

    /// The `wanted` samples of each pixel, scaled to the range of `T`.
    pub fn read<T: Sample>(&self, page: &Directory, wanted: &[usize]) -> Result<Samples<T>, Cause> {
        let ([width, height], channels) = (self.size, wanted.len());
        let mut values = vec![T::default(); width * height * channels];
        let bands = values.par_chunks_mut(width * self.chunk_size[1] * channels).enumerate();
        bands.try_for_each(|(band, out)| catch_panic(|| self.read_band(page, wanted, band, out)))?;
        Ok(Samples { size: [width as u32, height as u32], channels, values })
    }

    /// Fills the rows that one row of chunks covers.
    fn read_band<T: Sample>(
        &self,
        page: &Directory,
        wanted: &[usize],
        band: usize,
        out: &mut [T],
    ) -> Result<(), Cause> {
        let ([width, height], [chunk_width, chunk_height]) = (self.size, self.chunk_size);
        let (across, down) = (width.div_ceil(chunk_width), height.div_ceil(chunk_height));
        let (planes, samples) = if self.is_planar { (self.samples, 1) } else { (1, self.samples) };
        let channels = wanted.len();
        let chunk = Chunk { width: chunk_width, rows: out.len() / (width * channels), samples, bits: self.bits };
        let mut numbers = Vec::new();
        for (plane, column) in (0..planes).flat_map(|plane| (0..across).map(move |column| (plane, column))) {
            // Each output channel that this plane holds, and its place among the plane's samples.
            let places = wanted.iter().enumerate().filter(|&(_, &sample)| sample / samples == plane);
            let places: Vec<_> = places.map(|(channel, sample)| (channel, sample % samples)).collect();
            let data = self.stored_bytes(page, (plane * down + band) * across + column)?;
            let mut bytes = self.compression.decompress(data, &chunk, page)?;
            for (row, out_row) in bytes.chunks_exact_mut(chunk.row_bytes()).zip(out.chunks_exact_mut(width * channels))
            {
                self.unpack_row(row, &chunk, &mut numbers);
                let out_pixels = out_row.chunks_exact_mut(channels).skip(column * chunk_width);
                for (out_pixel, pixel) in out_pixels.zip(numbers.chunks_exact(samples)) {
                    for &(channel, sample) in &places {
                        out_pixel[channel] = T::from_f32(self.fraction(pixel[sample]) * T::MAX);
                    }
                }
            }
        }
        Ok(())
    }

    /// As much of a chunk as the file has. Lengths are often wrong, so only decompressing shows whether it is enough.
    fn stored_bytes<'a>(&self, page: &Directory<'a>, index: usize) -> Result<&'a [u8], Cause> {
        let offset = *self.offsets.get(index).ok_or_else(|| Cause::undecodable("it lists too few strips or tiles"))?;
        if offset == 0 {
            return Err(Cause::unsupported("sparse TIFF"));
        }
        let rest = usize::try_from(offset).ok().and_then(|offset| page.file.get(offset..)).ok_or(Cause::CutShort)?;
        let length = self.lengths.get(index).copied().filter(|&length| length > 0).unwrap_or(u64::MAX);
        Ok(&rest[..length.min(rest.len() as u64) as usize])
    }

    /// Splits a row into one number for each sample, and undoes the predictor.
    fn unpack_row(&self, row: &mut [u8], chunk: &Chunk, numbers: &mut Vec<u64>) {
        let (count, bits, mask) = (chunk.width * chunk.samples, self.bits, u64::MAX >> (64 - self.bits));
        numbers.clear();
        if self.predictor == Predictor::FloatingPoint {
            // Adobe's TIFF Technical Note 3: the bytes are differenced, and grouped from the most significant down.
            for at in chunk.samples..row.len() {
                row[at] = row[at].wrapping_add(row[at - chunk.samples]);
            }
            let number = |at: usize| row[at..].iter().step_by(count).fold(0, |sum, &byte| sum << 8 | u64::from(byte));
            numbers.extend((0..count).map(number));
        } else if bits == 8 {
            numbers.extend(row.iter().copied().map(u64::from));
        } else if bits.is_multiple_of(8) {
            numbers.extend(row.chunks_exact(bits / 8).map(|bytes| self.order.read(bytes)));
        } else {
            // Other depths are packed from the most significant bit, in either byte order.
            numbers.extend((0..count).map(|at| {
                let (start, end) = (at * bits, (at + 1) * bits);
                ByteOrder::Big.read(&row[start / 8..end.div_ceil(8)]) >> (end.next_multiple_of(8) - end) & mask
            }));
        }
        if self.predictor == Predictor::Horizontal {
            for at in chunk.samples..count {
                numbers[at] = numbers[at].wrapping_add(numbers[at - chunk.samples]) & mask;
            }
        }
    }

    /// A sample's value, on a scale from 0 to 1.
    fn fraction(&self, number: u64) -> f32 {
        match (self.is_float, self.bits) {
            (false, bits) => number as f32 / (u64::MAX >> (64 - bits)) as f32,
            // A half float's bits, moved into place, differ from a single's only in the exponent's bias.
            (true, 16) => f32::from_bits(((number & 0x8000) << 16 | (number & 0x7fff) << 13) as u32) * 2_f32.powi(112),
            (true, 32) => f32::from_bits(number as u32),
            (true, _) => f64::from_bits(number) as f32,
        }
    }
}
