//! Writes JPEG on all cores: bands of rows are coded apart, then joined by restart markers.

use crate::picture::jpeg::Settings;
use image::DynamicImage;
use jpeg_encoder::{ColorType, Encoder, SamplingFactor};
use rayon::prelude::*;
use std::io::{self, Write};

/// A multiple of the tallest block. At the widest, a band still has fewer blocks than a restart interval can count.
const BAND_ROWS: usize = 48;
const FRAME: u8 = 0xc0;
const SCAN: u8 = 0xda;
const FIRST_RESTART: u8 = 0xd0;
const END: [u8; 2] = [0xff, 0xd9];

/// Where the body of the first segment with this marker starts and ends.
fn segment(jpeg: &[u8], marker: u8) -> [usize; 2] {
    let mut at = 2;
    loop {
        let end = at + 2 + usize::from(u16::from_be_bytes([jpeg[at + 2], jpeg[at + 3]]));
        if jpeg[at + 1] == marker {
            return [at + 4, end];
        }
        at = end;
    }
}

/// `image` is 8-bit grey or RGB.
pub fn write(image: &DynamicImage, icc: Option<&[u8]>, settings: Settings, mut out: impl Write) -> io::Result<()> {
    let (Ok(width), Ok(height)) = (u16::try_from(image.width()), u16::try_from(image.height())) else {
        return Err(io::Error::other("a JPEG has at most 65535 pixels a side"));
    };
    let (color, [across, down]) =
        if image.color().has_color() { (ColorType::Rgb, settings.sampling) } else { (ColorType::Luma, [1, 1]) };
    let blocks = usize::from(width).div_ceil(8 * usize::from(across)) * BAND_ROWS / (8 * usize::from(down));
    let stride = image.as_bytes().len() / usize::from(height);
    let encode = |(index, rows): (usize, &[u8])| {
        let mut jpeg = Vec::new();
        let mut encoder = Encoder::new(&mut jpeg, settings.quality);
        encoder.set_sampling_factor(SamplingFactor::from_factors(across, down).unwrap_or(SamplingFactor::F_1_1));
        encoder.set_restart_interval(blocks as u16);
        icc.filter(|_| index == 0).map(|icc| encoder.add_icc_profile(icc)).transpose()?;
        encoder.encode(rows, width, (rows.len() / stride) as u16, color).map(|()| jpeg)
    };
    let bands: Result<Vec<_>, _> = image.as_bytes().par_chunks(BAND_ROWS * stride).enumerate().map(encode).collect();
    for (index, mut band) in bands.map_err(io::Error::other)?.into_iter().enumerate() {
        let ([frame, _], [_, data]) = (segment(&band, FRAME), segment(&band, SCAN));
        if index == 0 {
            // The first band's headers serve for all, once they give the whole height.
            band[frame + 1..frame + 3].copy_from_slice(&height.to_be_bytes());
            out.write_all(&band[..data])?;
        } else {
            out.write_all(&[0xff, FIRST_RESTART + ((index - 1) % 8) as u8])?;
        }
        out.write_all(&band[data..band.len() - END.len()])?;
    }
    out.write_all(&END)
}
