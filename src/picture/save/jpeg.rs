//! Writes JPEG on all cores: bands of rows are coded apart, then joined by restart markers.

use super::Extras;
use super::huffman::{Counts, Reader, Table};
use crate::picture::jpeg::{Quantization, Settings, XMP_PREFIX};
use crate::picture::metadata::exif;
use image::DynamicImage;
use jpeg_encoder::{
    ChromaSubsamplingMethod, ColorType, Encoder, EncodingError, PixelDensity, PixelDensityUnit, QuantizationTableType,
    SamplingFactor,
};
use rayon::prelude::*;
use std::io::{self, Write};

/// The most EXIF or XMP data that one segment holds, after its length and its prefix.
pub const MAX_EXIF: usize = 65533 - exif::PREFIX.len();
pub const MAX_XMP: usize = 65533 - XMP_PREFIX.len();
/// A multiple of the tallest minimum coded unit (MCU). The widest band has fewer units than a restart interval counts.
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

/// The sampling nearest to `sampling` that can be written, and no coarser.
pub fn writable_sampling(sampling: [u8; 2]) -> [u8; 2] {
    match sampling.map(|factor| 1 << factor.clamp(1, 4).ilog2()) {
        [4, 4] => [4, 2],
        other => other,
    }
}

fn encoder<W: Write>(
    out: W,
    settings: &Settings,
    [across, down]: [u8; 2],
    extras: &Extras,
) -> Result<Encoder<W>, EncodingError> {
    let mut encoder = Encoder::new(out, 100);
    match &settings.quantization {
        Quantization::Quality(quality) => encoder.set_quality(*quality),
        Quantization::Tables(tables) => {
            let [luma, chroma] = tables.map(|table| QuantizationTableType::Custom(Box::new(table)));
            encoder.set_quantization_tables(luma, chroma);
        }
    }
    encoder.set_sampling_factor(SamplingFactor::from_factors(across, down).unwrap_or(SamplingFactor::F_1_1));
    // The default takes one corner's sample, which shifts chroma by half a pixel at every save.
    encoder.set_chroma_subsampling_method(ChromaSubsamplingMethod::Average);
    if let Some(dpi) = extras.dpi {
        let density = dpi.0.map(|dpi| (dpi.round() as u16).max(1)).into();
        encoder.set_density(PixelDensity { density, unit: PixelDensityUnit::Inches });
    }
    if let Some(exif) = extras.exif {
        encoder.add_exif_metadata(exif.bytes())?;
    }
    if let Some(xmp) = extras.xmp {
        encoder.add_app_segment(1, [XMP_PREFIX, xmp].concat())?;
    }
    if let Some(icc) = extras.icc {
        encoder.add_icc_profile(icc)?;
    }
    Ok(encoder)
}

/// `image` is 8-bit grey or RGB.
pub fn write(image: &DynamicImage, extras: &Extras, settings: &Settings, out: impl Write) -> io::Result<()> {
    let (Ok(width), Ok(height)) = (u16::try_from(image.width()), u16::try_from(image.height())) else {
        return Err(io::Error::other("a JPEG has at most 65535 pixels a side"));
    };
    let has_color = image.color().has_color();
    let (color, sampling @ [across, down]) =
        if has_color { (ColorType::Rgb, writable_sampling(settings.sampling)) } else { (ColorType::Luma, [1, 1]) };
    if sampling.contains(&4) {
        // The encoder writes these rare kinds as a scan for each component, so bands cannot be joined.
        let encode = |mut encoder: Encoder<_>| {
            encoder.set_optimized_huffman_tables(true);
            encoder.encode(image.as_bytes(), width, height, color)
        };
        return encoder(out, settings, sampling, extras).and_then(encode).map_err(io::Error::other);
    }
    let units =
        |rows: usize| usize::from(width).div_ceil(8 * usize::from(across)) * rows.div_ceil(8 * usize::from(down));
    let (stride, no_extras) = (image.as_bytes().len() / usize::from(height), Extras::default());
    let encode = |(index, pixels): (usize, &[u8])| {
        let (mut jpeg, rows) = (Vec::new(), pixels.len() / stride);
        let mut encoder = encoder(&mut jpeg, settings, sampling, if index == 0 { extras } else { &no_extras })?;
        encoder.set_restart_interval(units(BAND_ROWS) as u16);
        encoder.encode(pixels, width, rows as u16, color).map(|()| Band::split(&jpeg, units(rows)))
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
