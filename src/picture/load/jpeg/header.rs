//! Walks a JPEG's markers, which are defined in ITU-T T.81, annex B.

use crate::picture::jpeg::{Quantization, Settings, XMP_PREFIX};
use crate::picture::load::Cause;
use crate::picture::metadata::{Dpi, Metadata, Part, exif};
use std::collections::BTreeMap;

const BASELINE: u8 = 0xc0;
const PROGRESSIVE: u8 = 0xc2;
pub const END: u8 = 0xd9;
const SCAN: u8 = 0xda;
const QUANTIZATION_TABLES: u8 = 0xdb;
const APP0: u8 = 0xe0;
const APP1: u8 = 0xe1;
const APP2: u8 = 0xe2;
const APP11: u8 = 0xeb;
const APP13: u8 = 0xed;
const APP14: u8 = 0xee;
const COMMENT: u8 = 0xfe;

pub struct Component {
    id: u8,
    /// Its sampling factors, across and down.
    pub factors: [u8; 2],
    table: usize,
    /// A bit for each coefficient that a scan has given in full.
    coefficients: u64,
}

#[derive(Default)]
pub struct Header<'a> {
    pub size: [u32; 2],
    pub components: Vec<Component>,
    pub is_progressive: bool,
    pub scans: usize,
    /// Where the end marker is, if there is one.
    pub end: Option<usize>,
    pub exif: Option<&'a [u8]>,
    pub metadata: Metadata,
    is_jfif: bool,
    adobe_transform: Option<u8>,
    tables: [Option<[u16; 64]>; 4],
    icc_parts: BTreeMap<u8, &'a [u8]>,
}

/// The place in a block of each coefficient, in the order in which they are stored.
fn zigzag() -> [usize; 64] {
    let mut order = std::array::from_fn(|at| at);
    order.sort_by_key(|at: &usize| {
        let (row, column) = (at / 8, at % 8);
        (row + column, if (row + column) % 2 == 1 { row } else { column })
    });
    order
}

impl<'a> Header<'a> {
    pub fn read(file: &'a [u8]) -> Result<Self, Cause> {
        let (mut header, mut at) = (Self::default(), 0);
        // Within a scan, 0xff is followed by a stuffed zero or a restart. Those and the start have no body.
        let starts_segment = |pair: &[u8]| pair[0] == 0xff && !matches!(pair[1], 0 | 1 | 0xd0..=0xd8 | 0xff);
        while let Some(skipped) = file[at..].windows(2).position(starts_segment) {
            at += skipped;
            if file[at + 1] == END {
                header.end = Some(at);
                break;
            }
            let length = file[at + 2..].first_chunk().map(|&bytes| usize::from(u16::from_be_bytes(bytes)).max(2));
            let body = length.and_then(|length| file.get(at + 4..at + 2 + length)).ok_or(Cause::CutShort)?;
            header.read_segment(file[at + 1], body)?;
            at += 4 + body.len();
        }
        match (header.scans, header.end) {
            (0, None) => Err(Cause::CutShort),
            (0, Some(_)) => Err(Cause::NoPixels),
            _ if header.components.is_empty() => Err(Cause::undecodable("it has no frame header")),
            _ => Ok(header),
        }
    }

    fn read_segment(&mut self, marker: u8, body: &'a [u8]) -> Result<(), Cause> {
        match marker {
            BASELINE..=PROGRESSIVE => self.read_frame(marker, body)?,
            0xc3 => return Err(Cause::unsupported("lossless JPEG")),
            0xc5..=0xc7 | 0xde => return Err(Cause::unsupported("hierarchical JPEG")),
            0xc9..=0xcf => return Err(Cause::unsupported("JPEG with arithmetic coding")),
            0xf7 => return Err(Cause::unsupported("JPEG-LS")),
            SCAN => self.read_scan(body),
            QUANTIZATION_TABLES => self.read_tables(body),
            _ => self.read_metadata(marker, body),
        }
        Ok(())
    }

    fn read_frame(&mut self, marker: u8, body: &[u8]) -> Result<(), Cause> {
        let Some((&[bits, h0, h1, w0, w1, count], components)) = body.split_first_chunk() else { return Ok(()) };
        if bits != 8 {
            return Err(Cause::Unsupported(format!("{bits}-bit JPEG")));
        }
        if !matches!(count, 1 | 3 | 4) {
            return Err(Cause::Unsupported(format!("JPEG with {count} components")));
        }
        if !self.components.is_empty() || components.len() != 3 * usize::from(count) {
            return Err(Cause::undecodable("its frame header is repeated or has the wrong length"));
        }
        self.size = [[w0, w1], [h0, h1]].map(|bytes| u16::from_be_bytes(bytes).into());
        if self.size[1] == 0 {
            return Err(Cause::unsupported("JPEG that states its height after its pixels"));
        }
        self.is_progressive = marker == PROGRESSIVE;
        let component = |&[id, factors, table]: &[u8; 3]| Component {
            id,
            factors: [factors >> 4, factors & 15],
            table: usize::from(table & 3),
            coefficients: 0,
        };
        self.components = components.as_chunks().0.iter().map(component).collect();
        Ok(())
    }

    fn read_scan(&mut self, body: &[u8]) {
        self.scans += 1;
        let [_, selectors @ .., first, last, approximation] = body else { return };
        let finished = match (self.is_progressive, approximation & 15) {
            (false, _) => u64::MAX,
            (true, 0) => (*first..=(*last).min(63)).fold(0, |bits, coefficient| bits | 1 << coefficient),
            (true, _) => 0,
        };
        for component in &mut self.components {
            if selectors.iter().step_by(2).any(|&id| id == component.id) {
                component.coefficients |= finished;
            }
        }
    }

    fn read_tables(&mut self, mut body: &[u8]) {
        while let Some((&id, rest)) = body.split_first() {
            let size = if id < 16 { 1 } else { 2 };
            let Some((steps, rest)) = rest.split_at_checked(64 * size) else { return };
            let table = self.tables[usize::from(id & 3)].insert([0; 64]);
            for (place, step) in zigzag().into_iter().zip(steps.chunks_exact(size)) {
                // A baseline JPEG, which is what we write, has steps of one byte.
                table[place] = if size == 2 && step[0] > 0 { 255 } else { step[size - 1].into() };
            }
            body = rest;
        }
    }

    fn read_metadata(&mut self, marker: u8, body: &'a [u8]) {
        let after = |wanted: u8, prefix: &[u8]| body.strip_prefix(prefix).filter(|_| marker == wanted);
        if let Some(&[_, _, unit, x0, x1, y0, y1, ..]) = after(APP0, b"JFIF\0") {
            self.is_jfif = true;
            let density = [[x0, x1], [y0, y1]].map(|bytes| u16::from_be_bytes(bytes).into());
            self.metadata.dpi = match unit {
                1 => Dpi::new(density, 1.0),
                2 => Dpi::new(density, 2.54),
                _ => None,
            };
        } else if let Some(exif) = after(APP1, exif::PREFIX) {
            self.exif.get_or_insert(exif);
        } else if let Some(xmp) = after(APP1, XMP_PREFIX) {
            self.metadata.xmp = Some(xmp.to_vec());
        } else if let Some([number, _, part @ ..]) = after(APP2, b"ICC_PROFILE\0") {
            self.icc_parts.insert(*number, part);
        } else if let Some(&[_, _, _, _, _, _, transform, ..]) = after(APP14, b"Adobe") {
            self.adobe_transform = Some(transform);
        } else if marker == COMMENT {
            self.metadata.text.push(("Comment".to_owned(), String::from_utf8_lossy(body).replace('\0', "")));
        }
        let never_kept: [(u8, &[u8], Part); 4] = [
            (APP1, b"http://ns.adobe.com/xmp/extension/", Part::ExtendedXmp),
            (APP2, b"MPF\0", Part::SecondPicture),
            (APP11, b"JP", Part::ContentCredentials),
            (APP13, b"Photoshop", Part::Photoshop),
        ];
        let found = never_kept.into_iter().filter(|&(marker, prefix, _)| after(marker, prefix).is_some());
        self.metadata.dropped.extend(found.map(|(.., part)| part));
    }

    pub fn icc(&self) -> Option<Vec<u8>> {
        (!self.icc_parts.is_empty()).then(|| self.icc_parts.values().copied().flatten().copied().collect())
    }

    /// Whether the first three components are Y, Cb and Cr. No field says so; these are libjpeg's rules.
    pub fn is_ycbcr(&self) -> bool {
        match (self.components.len(), self.adobe_transform) {
            (3, _) if self.is_jfif => true,
            (3 | 4, Some(transform)) => transform != 0,
            (3, None) => !self.components.iter().map(|component| component.id).eq(*b"RGB"),
            _ => false,
        }
    }

    /// Whether the scans between them give every coefficient of every component.
    pub fn has_all_scans(&self) -> bool {
        self.components.iter().all(|component| component.coefficients == u64::MAX)
    }

    pub fn settings(&self) -> Settings {
        let (luma, chroma) = (&self.components[0], self.components.get(1).unwrap_or(&self.components[0]));
        // If the two chroma components differ, the finer one decides.
        let finest = |axis: usize| self.components.iter().skip(1).take(2).map(|part| part.factors[axis]).max();
        let sampling = [0, 1].map(|axis| finest(axis).map_or(1, |factor| (luma.factors[axis] / factor.max(1)).max(1)));
        let quantization = match (self.tables[luma.table], self.tables[chroma.table]) {
            (Some(luma), Some(chroma)) => Quantization::Tables(Box::new([luma, chroma])),
            _ => Settings::default().quantization,
        };
        Settings { quantization, sampling }
    }
}
