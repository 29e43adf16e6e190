//! Writes JPEG on all cores: bands of rows are coded apart, then joined by restart markers.

use super::huffman::{Counts, Reader, Table};
use crate::picture::jpeg::Settings;
use image::DynamicImage;
use jpeg_encoder::{ColorType, Encoder, SamplingFactor};
use rayon::prelude::*;
use std::io::{self, Write};

/// A multiple of the tallest unit. At the widest, a band still has fewer units than a restart interval can count.
const BAND_ROWS: usize = 48;
const START: [u8; 2] = [0xff, 0xd8];
const FRAME: u8 = 0xc0;
const TABLE: u8 = 0xc4;
const SCAN: u8 = 0xda;
const FIRST_RESTART: u8 = 0xd0;
const END: [u8; 2] = [0xff, 0xd9];

/// Some rows, as a JPEG of their own.
struct Band {
    /// The marker and the body of each segment, up to the scan's header.
    segments: Vec<(u8, Vec<u8>)>,
    scan: Vec<u8>,
    units: usize,
}

impl Band {
    fn split(jpeg: &[u8], units: usize) -> Self {
        let (mut segments, mut rest) = (Vec::new(), &jpeg[START.len()..jpeg.len() - END.len()]);
        while segments.last().is_none_or(|&(marker, _)| marker != SCAN) {
            let end = 2 + usize::from(u16::from_be_bytes([rest[2], rest[3]]));
            segments.push((rest[1], rest[4..end].to_vec()));
            rest = &rest[end..];
        }
        Self { segments, scan: rest.to_vec(), units }
    }
}

/// Where a table belongs among [`Counts`], from the byte that gives its class and its number.
fn slot(body: &[u8]) -> usize {
    usize::from(body[0] >> 4) + 2 * usize::from(body[0] & 1)
}

/// `image` is 8-bit grey or RGB.
pub fn write(image: &DynamicImage, icc: Option<&[u8]>, settings: Settings, out: impl Write) -> io::Result<()> {
    let (Ok(width), Ok(height)) = (u16::try_from(image.width()), u16::try_from(image.height())) else {
        return Err(io::Error::other("a JPEG has at most 65535 pixels a side"));
    };
    let has_color = image.color().has_color();
    let (color, [across, down]) =
        if has_color { (ColorType::Rgb, settings.sampling) } else { (ColorType::Luma, [1, 1]) };
    let units =
        |rows: usize| usize::from(width).div_ceil(8 * usize::from(across)) * rows.div_ceil(8 * usize::from(down));
    let stride = image.as_bytes().len() / usize::from(height);
    let encode = |(index, rows): (usize, &[u8])| {
        let mut jpeg = Vec::new();
        let mut encoder = Encoder::new(&mut jpeg, settings.quality);
        encoder.set_sampling_factor(SamplingFactor::from_factors(across, down).unwrap_or(SamplingFactor::F_1_1));
        encoder.set_restart_interval(units(BAND_ROWS) as u16);
        icc.filter(|_| index == 0).map(|icc| encoder.add_icc_profile(icc)).transpose()?;
        encoder
            .encode(rows, width, (rows.len() / stride) as u16, color)
            .map(|()| Band::split(&jpeg, units(rows.len() / stride)))
    };
    let bands: Result<Vec<_>, _> = image.as_bytes().par_chunks(BAND_ROWS * stride).enumerate().map(encode).collect();
    let blocks = [vec![0; usize::from(across * down)], vec![2; if has_color { 2 } else { 0 }]].concat();
    join(bands.map_err(io::Error::other)?, blocks, height, out)
}

/// The first band's headers serve for all, once they have the whole height and the new tables.
fn join(mut bands: Vec<Band>, blocks: Vec<usize>, height: u16, mut out: impl Write) -> io::Result<()> {
    let mut tables: [Table; 4] = Default::default();
    for (_, body) in bands[0].segments.iter().filter(|&&(marker, _)| marker == TABLE) {
        tables[slot(body)] = Table { lengths: std::array::from_fn(|at| body[1 + at]), symbols: body[17..].to_vec() };
    }
    let (reader, none) = (Reader::new(&tables, blocks), || [[0; 256]; 4]);
    let add = |a: Counts, b: Counts| {
        std::array::from_fn(|table| std::array::from_fn(|symbol| a[table][symbol] + b[table][symbol]))
    };
    let counts =
        bands.par_iter().fold(none, |counts, band| reader.count(&band.scan, band.units, counts)).reduce(none, add);
    let tables = counts.each_ref().map(Table::fitting);
    let codes = tables.each_ref().map(Table::codes);
    bands.par_iter_mut().for_each(|band| band.scan = reader.recode(&band.scan, band.units, &codes));

    out.write_all(&START)?;
    for (marker, mut body) in std::mem::take(&mut bands[0].segments) {
        match marker {
            FRAME => body[1..3].copy_from_slice(&height.to_be_bytes()),
            TABLE => body = [&body[..1], &tables[slot(&body)].lengths, &tables[slot(&body)].symbols].concat(),
            _ => {}
        }
        out.write_all(&[&[0xff, marker], &(body.len() as u16 + 2).to_be_bytes(), &body[..]].concat())?;
    }
    for (index, band) in bands.iter().enumerate() {
        out.write_all(&band.scan)?;
        out.write_all(&if index + 1 == bands.len() { END } else { [0xff, FIRST_RESTART + (index % 8) as u8] })?;
    }
    Ok(())
}
