//! Reads image file directories (IFDs), the lists of tagged values that TIFF files and EXIF data are made of.
//!
//! The `tiff` crate reads them only from a file whose picture it can decode, which EXIF data is not.

use super::Dpi;
use std::ops::Range;

/// Tag numbers, from TIFF 6.0 and Exif 2.3.
pub mod tag {
    pub const SUBFILE_TYPE: u16 = 254;
    pub const WIDTH: u16 = 256;
    pub const HEIGHT: u16 = 257;
    pub const BITS_PER_SAMPLE: u16 = 258;
    pub const COMPRESSION: u16 = 259;
    pub const PHOTOMETRIC: u16 = 262;
    pub const FILL_ORDER: u16 = 266;
    pub const STRIP_OFFSETS: u16 = 273;
    pub const ORIENTATION: u16 = 274;
    pub const SAMPLES_PER_PIXEL: u16 = 277;
    pub const ROWS_PER_STRIP: u16 = 278;
    pub const STRIP_LENGTHS: u16 = 279;
    pub const X_RESOLUTION: u16 = 282;
    pub const Y_RESOLUTION: u16 = 283;
    pub const PLANAR: u16 = 284;
    pub const RESOLUTION_UNIT: u16 = 296;
    pub const PREDICTOR: u16 = 317;
    pub const COLOR_MAP: u16 = 320;
    pub const TILE_WIDTH: u16 = 322;
    pub const TILE_HEIGHT: u16 = 323;
    pub const TILE_OFFSETS: u16 = 324;
    pub const TILE_LENGTHS: u16 = 325;
    pub const SUB_IFDS: u16 = 330;
    pub const INK_SET: u16 = 332;
    pub const EXTRA_SAMPLES: u16 = 338;
    pub const SAMPLE_FORMAT: u16 = 339;
    pub const JPEG_TABLES: u16 = 347;
    pub const THUMBNAIL_OFFSET: u16 = 513;
    pub const THUMBNAIL_LENGTH: u16 = 514;
    pub const YCBCR_COEFFICIENTS: u16 = 529;
    pub const YCBCR_SUBSAMPLING: u16 = 530;
    pub const REFERENCE_BLACK_WHITE: u16 = 532;
    pub const XMP: u16 = 700;
    pub const IPTC: u16 = 33723;
    pub const PHOTOSHOP: u16 = 34377;
    pub const EXIF_IFD: u16 = 34665;
    pub const ICC_PROFILE: u16 = 34675;
    pub const GPS_IFD: u16 = 34853;
    pub const MAKER_NOTE: u16 = 37500;
    pub const COLOR_SPACE: u16 = 40961;
    pub const EXIF_WIDTH: u16 = 40962;
    pub const EXIF_HEIGHT: u16 = 40963;
    pub const INTEROPERABILITY_IFD: u16 = 40965;
    pub const DNG_VERSION: u16 = 50706;
}

const RATIONAL: u16 = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    pub const NATIVE: Self = if cfg!(target_endian = "big") { Self::Big } else { Self::Little };

    /// An unsigned number of up to eight bytes.
    #[inline]
    pub fn read(self, bytes: &[u8]) -> u64 {
        let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
        match self {
            Self::Big => bytes.iter().fold(0, append),
            Self::Little => bytes.iter().rfold(0, append),
        }
    }

    pub fn write(self, number: u64, into: &mut [u8]) {
        into.copy_from_slice(&number.to_le_bytes()[..into.len()]);
        if self == Self::Big {
            into.reverse();
        }
    }
}

pub struct Entry {
    pub tag: u16,
    pub field_type: u16,
    /// Where its values are in the file.
    pub range: Range<usize>,
    /// The bytes in one number. A rational is two numbers.
    pub number_size: usize,
}

pub struct Directory<'a> {
    pub file: &'a [u8],
    pub order: ByteOrder,
    /// 4, or 8 in a BigTIFF.
    offset_size: usize,
    pub entries: Vec<Entry>,
    /// The tags whose values lie past the end of the file.
    pub missing: Vec<u16>,
    /// Where the offset of the next directory is.
    pub link: Range<usize>,
}

/// The bytes in one number of a field type, and the numbers in one value.
fn sizes(field_type: u16) -> Option<(usize, u64)> {
    match field_type {
        1 | 2 | 6 | 7 => Some((1, 1)),
        3 | 8 => Some((2, 1)),
        4 | 9 | 11 | 13 => Some((4, 1)),
        5 | 10 => Some((4, 2)),
        12 | 16..=18 => Some((8, 1)),
        _ => None,
    }
}

/// `None` unless all of it lies in the file.
pub fn range_in(file: &[u8], start: u64, length: u64) -> Option<Range<usize>> {
    let end = start.checked_add(length).filter(|&end| end <= file.len() as u64)?;
    Some(start as usize..end as usize)
}

impl<'a> Directory<'a> {
    pub fn first(file: &'a [u8]) -> Option<Self> {
        let (order, offset_size) = match file.get(..4)? {
            b"II*\0" => (ByteOrder::Little, 4),
            b"MM\0*" => (ByteOrder::Big, 4),
            b"II+\0" => (ByteOrder::Little, 8),
            b"MM\0+" => (ByteOrder::Big, 8),
            _ => return None,
        };
        let link = range_in(file, offset_size as u64, offset_size as u64)?;
        Self { file, order, offset_size, entries: Vec::new(), missing: Vec::new(), link }.next()
    }

    pub fn next(&self) -> Option<Self> {
        self.at(self.order.read(self.file.get(self.link.clone())?))
    }

    /// The directory that a tag points to.
    pub fn child(&self, tag: u16) -> Option<Self> {
        self.at(self.number(tag)?)
    }

    fn at(&self, offset: u64) -> Option<Self> {
        let Self { file, order, offset_size, .. } = *self;
        let (count_size, entry_size) = (if offset_size == 8 { 8 } else { 2 }, 4 + 2 * offset_size);
        let count = range_in(file, offset, count_size).filter(|_| offset > 0)?;
        let table = range_in(file, count.end as u64, order.read(&file[count]).checked_mul(entry_size as u64)?)?;
        let (mut entries, mut missing) = (Vec::new(), Vec::new());
        for start in table.clone().step_by(entry_size) {
            let read = |at: usize, size: usize| order.read(&file[start + at..][..size]);
            let (tag, field_type, value_at) = (read(0, 2) as u16, read(2, 2) as u16, 4 + offset_size);
            let Some((number_size, numbers)) = sizes(field_type) else { continue };
            let length = read(4, offset_size).saturating_mul(number_size as u64 * numbers);
            // Values that fit stand where their offset would.
            let position =
                if length <= offset_size as u64 { (start + value_at) as u64 } else { read(value_at, offset_size) };
            match range_in(file, position, length) {
                Some(range) => entries.push(Entry { tag, field_type, range, number_size }),
                None => missing.push(tag),
            }
        }
        Some(Self { file, order, offset_size, entries, missing, link: table.end..table.end + offset_size })
    }

    pub fn entry(&self, tag: u16) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.tag == tag)
    }

    pub fn bytes(&self, tag: u16) -> Option<&'a [u8]> {
        Some(&self.file[self.entry(tag)?.range.clone()])
    }

    /// Empty if the tag is absent.
    pub fn numbers(&self, tag: u16) -> Vec<u64> {
        let Some(entry) = self.entry(tag) else { return Vec::new() };
        self.file[entry.range.clone()].chunks_exact(entry.number_size).map(|bytes| self.order.read(bytes)).collect()
    }

    pub fn number(&self, tag: u16) -> Option<u64> {
        Some(self.order.read(self.bytes(tag)?.get(..self.entry(tag)?.number_size)?))
    }

    /// Exactly `N` rationals or integers.
    pub fn fractions<const N: usize>(&self, tag: u16) -> Option<[f64; N]> {
        let numbers = self.numbers(tag);
        let values: Vec<f64> = if self.entry(tag)?.field_type == RATIONAL {
            numbers.chunks_exact(2).map(|pair| pair[0] as f64 / pair[1] as f64).collect()
        } else {
            numbers.iter().map(|&number| number as f64).collect()
        };
        values.try_into().ok()
    }

    pub fn dpi(&self) -> Option<Dpi> {
        let units_per_inch = match self.number(tag::RESOLUTION_UNIT) {
            None | Some(2) => 1.0,
            Some(3) => 2.54,
            Some(_) => return None,
        };
        let ([across], [down]) = (self.fractions(tag::X_RESOLUTION)?, self.fractions(tag::Y_RESOLUTION)?);
        Dpi::new([across, down], units_per_inch)
    }
}
