//! Walks a JPEG's markers, to see that it is whole and how hard it was compressed.

use std::io::{self, BufRead};

const END: u8 = 0xd9;
const TABLES: u8 = 0xdb;
/// The sum of the example luminance table in Annex K of the JPEG standard, which encoders use at quality 50.
const TABLE_SUM_AT_50: f64 = 3688.0;

/// Saving with the same ones neither bloats the file nor degrades it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub quality: u8,
    /// How many luma samples share a chroma sample, across and down.
    pub sampling: [u8; 2],
}

impl Default for Settings {
    fn default() -> Self {
        Self { quality: 92, sampling: [1, 1] }
    }
}

/// Inverts libjpeg's scaling of the table.
fn quality(table: &[u8]) -> u8 {
    let percent = 100.0 * table.iter().copied().map(f64::from).sum::<f64>() / TABLE_SUM_AT_50;
    if table.iter().all(|&step| step == 1) {
        100
    } else {
        (if percent <= 100.0 { 100.0 - percent / 2.0 } else { 5000.0 / percent }).round() as u8
    }
}

/// Fails with `UnexpectedEof` if the file stops before its end marker.
pub fn survey(file: &mut impl BufRead) -> io::Result<Settings> {
    let (mut settings, mut marker, mut length) = (Settings::default(), [0], [0; 2]);
    loop {
        file.skip_until(0xff)?;
        file.read_exact(&mut marker)?;
        while marker == [0xff] {
            file.read_exact(&mut marker)?;
        }
        match marker[0] {
            END => return Ok(settings),
            // A stuffed byte, a restart or the start: none has a length.
            0 | 1 | 0xd0..=0xd8 => continue,
            _ => file.read_exact(&mut length)?,
        }
        let mut body = vec![0; usize::from(u16::from_be_bytes(length)).saturating_sub(2)];
        file.read_exact(&mut body)?;
        match (marker[0], &body[..]) {
            (TABLES, [0, table @ ..]) if table.len() >= 64 => settings.quality = quality(&table[..64]),
            (0xc0..=0xc2, [_, _, _, _, _, 3, _, factors, ..]) => {
                settings.sampling = [factors >> 4, factors & 15].map(|factor| factor.clamp(1, 2))
            }
            _ => {}
        }
    }
}
