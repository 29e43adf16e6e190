//! Decompresses one strip or tile of a TIFF.

use crate::picture::load::{Cause, jpeg};
use crate::picture::metadata::ifd::{Directory, tag};
use std::borrow::Cow;
use weezl::decode::Configuration;
use weezl::{BitOrder, LzwStatus};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Compression {
    None,
    Group4Fax,
    Lzw,
    Jpeg,
    Deflate,
    PackBits,
}

/// The part of a strip or tile that is needed.
pub struct Chunk {
    pub width: usize,
    pub rows: usize,
    pub samples: usize,
    pub bits: usize,
}

impl Chunk {
    pub fn row_bytes(&self) -> usize {
        (self.width * self.samples * self.bits).div_ceil(8)
    }
}

impl Compression {
    pub fn from_tag(value: u64) -> Result<Self, Cause> {
        let name = match value {
            1 => return Ok(Self::None),
            4 => return Ok(Self::Group4Fax),
            5 => return Ok(Self::Lzw),
            7 => return Ok(Self::Jpeg),
            8 | 32946 => return Ok(Self::Deflate),
            32773 => return Ok(Self::PackBits),
            2 | 3 | 32771 => "Group 3 fax",
            6 => "old-style JPEG",
            33003..=33005 | 34712 => "JPEG 2000",
            34661 => "JBIG",
            34676 | 34677 => "LogLuv",
            34887 => "LERC",
            34925 => "LZMA",
            50000 => "Zstandard",
            50001 => "WebP",
            50002 | 52546 => "JPEG XL",
            _ => return Err(Cause::Unsupported(format!("TIFF with compression method {value}"))),
        };
        Err(Cause::Unsupported(format!("TIFF with {name} compression")))
    }

    /// Gives at least the chunk's rows.
    pub fn decompress(self, data: &[u8], chunk: &Chunk, page: &Directory) -> Result<Vec<u8>, Cause> {
        let is_reversed = page.number(tag::FILL_ORDER) == Some(2) && self != Self::Jpeg;
        let data: Cow<[u8]> =
            if is_reversed { data.iter().map(|byte| byte.reverse_bits()).collect() } else { data.into() };
        let length = chunk.row_bytes() * chunk.rows;
        let bytes = match self {
            Self::None => data[..length.min(data.len())].to_vec(),
            Self::Group4Fax => group_4_fax(&data, chunk)?,
            Self::Lzw => lzw(&data, length)?,
            Self::Jpeg => embedded_jpeg(&data, chunk, page.bytes(tag::JPEG_TABLES))?,
            Self::Deflate => inflate(&data, length)?,
            Self::PackBits => unpack_bits(&data, length),
        };
        if bytes.len() < length { Err(Cause::CutShort) } else { Ok(bytes) }
    }
}

fn lzw(mut data: &[u8], length: usize) -> Result<Vec<u8>, Cause> {
    // Files from before TIFF 6.0 pack their codes from the other end, which shows in the first one.
    let configuration = match data {
        [0, second, ..] if second & 1 == 1 => Configuration::new(BitOrder::Lsb, 8),
        _ => Configuration::with_tiff_size_switch(BitOrder::Msb, 8),
    };
    let mut decoder = configuration.with_yield_on_full_buffer(true).build();
    let (mut out, mut filled) = (vec![0; length], 0);
    while filled < length {
        let step = decoder.decode_bytes(data, &mut out[filled..]);
        (data, filled) = (&data[step.consumed_in..], filled + step.consumed_out);
        match step.status {
            Ok(LzwStatus::Done) => break,
            Ok(_) if step.consumed_in + step.consumed_out > 0 => {}
            Err(error) if filled < length => return Err(Cause::undecodable(error)),
            _ => break,
        }
    }
    out.truncate(filled);
    Ok(out)
}

fn inflate(data: &[u8], length: usize) -> Result<Vec<u8>, Cause> {
    let (mut stream, mut out) = (zlib_rs::Inflate::new(true, 15), vec![0; length]);
    stream
        .decompress(data, &mut out, zlib_rs::InflateFlush::NoFlush)
        .map_err(|error| Cause::undecodable(error.as_str()))?;
    out.truncate(stream.total_out() as usize);
    Ok(out)
}

/// TIFF 6.0, section 9.
fn unpack_bits(data: &[u8], length: usize) -> Vec<u8> {
    let (mut bytes, mut out) = (data.iter().copied(), Vec::with_capacity(length));
    while out.len() < length {
        match bytes.next() {
            None => break,
            Some(count @ ..128) => out.extend(bytes.by_ref().take(usize::from(count) + 1)),
            Some(128) => {}
            Some(count) => out.extend(bytes.next().into_iter().cycle().take(257 - usize::from(count))),
        }
    }
    out
}

fn group_4_fax(data: &[u8], chunk: &Chunk) -> Result<Vec<u8>, Cause> {
    let (Ok(width), Ok(rows), 1) = (u16::try_from(chunk.width), u16::try_from(chunk.rows), chunk.bits * chunk.samples)
    else {
        return Err(Cause::unsupported("TIFF with fax compression at this size or depth"));
    };
    let mut out = Vec::new();
    let decoded = fax::decoder::decode_g4(data.iter().copied(), width, Some(rows), |transitions| {
        let start = out.len();
        out.resize(start + chunk.row_bytes(), 0);
        for (x, color) in fax::decoder::pels(transitions, width).enumerate() {
            out[start + x / 8] |= u8::from(color == fax::Color::Black) << (7 - x % 8);
        }
    });
    decoded.map(|()| out).ok_or_else(|| Cause::undecodable("its fax data is not valid"))
}

/// `tables` is a JPEG with no picture, which holds what all chunks share.
fn embedded_jpeg(data: &[u8], chunk: &Chunk, tables: Option<&[u8]>) -> Result<Vec<u8>, Cause> {
    let file = match (tables, data) {
        (Some([tables @ .., 0xff, 0xd9]), [0xff, 0xd8, rest @ ..]) => [tables, rest].concat(),
        _ => data.to_vec(),
    };
    let samples = jpeg::read_components(&file)?;
    if (samples.size[0] as usize, samples.channels, 8) != (chunk.width, chunk.samples, chunk.bits) {
        return Err(Cause::unsupported("TIFF whose JPEG data is laid out unlike its strips or tiles"));
    }
    Ok(samples.values)
}
