//! Windows icons, which hold one picture at several sizes, each as a PNG or a bitmap.

use super::{Cause, png, simple};
use crate::picture::Picture;
use crate::picture::metadata::ifd::{ByteOrder, range_in};
use image::codecs::ico::IcoDecoder;
use std::io::Cursor;

const HEADER: usize = 6;
const ENTRY: usize = 16;

pub fn read(file: &[u8]) -> Result<Picture, Cause> {
    let number = |bytes: &[u8]| ByteOrder::Little.read(bytes);
    let count = number(&file[4..HEADER]) as usize;
    let entries = file.get(HEADER..HEADER + ENTRY * count).ok_or(Cause::CutShort)?.as_chunks::<ENTRY>().0;
    // A side of 256 is stored as 0.
    let side = |byte: u8| u32::from(byte.wrapping_sub(1)) + 1;
    let area_and_depth = |entry: &&[u8; ENTRY]| (side(entry[0]) * side(entry[1]), number(&entry[6..8]));
    let largest = entries.iter().max_by_key(area_and_depth).ok_or(Cause::NoPixels)?;
    let data = &file[range_in(file, number(&largest[12..]), number(&largest[8..12])).ok_or(Cause::CutShort)?];

    let mut picture = if data.starts_with(b"\x89PNG") {
        png::read(Cursor::new(data))?
    } else {
        // Pillow leaves out the padding of the mask's rows, which is up to three bytes each.
        let padding = vec![0; 3 * side(largest[1]) as usize];
        let data = &with_one_transparency(data);
        bitmap(largest, data).or_else(|cause| bitmap(largest, &[data, &padding[..]].concat()).or(Err(cause)))?
    };
    if count > 1 {
        picture.note(format!("only the largest of its {count} icons was read"));
    }
    Ok(picture)
}

/// The decoder gets an icon of this one entry, since among several it would choose by depth before size.
fn bitmap(entry: &[u8; ENTRY], data: &[u8]) -> Result<Picture, Cause> {
    let [length, offset] = [data.len(), HEADER + ENTRY].map(|number| (number as u32).to_le_bytes());
    let icon = [&[0, 0, 1, 0, 1, 0], &entry[..8], &length, &offset, data].concat();
    simple::decode(IcoDecoder::new(Cursor::new(icon))?, 1)
}

/// A 32-bit bitmap has both alpha and a mask. Windows uses the mask only if alpha is all zero; the decoder uses both.
fn with_one_transparency(bitmap: &[u8]) -> Vec<u8> {
    let field = |at: usize, size: usize| bitmap.get(at..at + size).map_or(0, |bytes| ByteOrder::Little.read(bytes));
    // The stated height counts the mask's rows too.
    let pixels = range_in(bitmap, field(0, 4), field(4, 4).saturating_mul(field(8, 4) / 2 * 4));
    let mut bitmap = bitmap.to_vec();
    if let Some(pixels) = pixels.filter(|_| field(14, 2) == 32 && field(16, 4) == 0) {
        if bitmap[pixels.clone()].iter().skip(3).step_by(4).any(|&alpha| alpha > 0) {
            bitmap.truncate(pixels.end);
        } else {
            bitmap[pixels].iter_mut().skip(3).step_by(4).for_each(|alpha| *alpha = 255);
        }
    }
    bitmap
}
