//! Big-endian numbers and UTF-16 names, as Adobe's files have them.

use super::error::{Cause, Fault};

/// Every read is checked against the bytes that are really there, so no count can drive an allocation.
pub struct Reader<'a> {
    bytes: &'a [u8],
    /// From the start of the file.
    pub offset: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, offset: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    /// The next `length` bytes, as a reader of their own.
    pub fn part(&mut self, length: usize) -> Result<Self, Fault> {
        let (part, rest) = self.bytes.split_at_checked(length).ok_or_else(|| Cause::Cut.at_offset(self.offset))?;
        let part = Self { bytes: part, offset: self.offset };
        *self = Self { bytes: rest, offset: self.offset + length };
        Ok(part)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], Fault> {
        let part = self.part(N)?;
        Ok(std::array::from_fn(|at| part.bytes[at]))
    }

    pub fn u16(&mut self) -> Result<u16, Fault> {
        self.array().map(u16::from_be_bytes)
    }

    pub fn u32(&mut self) -> Result<usize, Fault> {
        self.array().map(|bytes| u32::from_be_bytes(bytes) as usize)
    }

    /// `units` of UTF-16, which may end in a zero.
    pub fn name(&mut self, units: usize) -> Result<String, Fault> {
        let bytes = self.part(units.saturating_mul(2))?.bytes;
        Ok(encoding_rs::UTF_16BE.decode_without_bom_handling(bytes).0.trim_end_matches('\0').to_owned())
    }
}

/// UTF-16 with a closing zero.
pub fn utf16(name: &str) -> Vec<u8> {
    name.encode_utf16().chain([0]).flat_map(u16::to_be_bytes).collect()
}
