//! The kinds of TIFF that the `image` crate refuses or misreads.

use super::{Cause, check_size};
use crate::picture::{Layout, Picture};
use image::metadata::Orientation;
use image::{DynamicImage, ImageBuffer, Luma, Rgb};
use std::io::{Cursor, Read, Seek};
use tiff::decoder::{Decoder, DecodingResult, Limits};
use tiff::tags::Tag;

// Values of the tags PhotometricInterpretation and ExtraSamples.
const BLACK_IS_ZERO: u16 = 1;
const INDEXED: u16 = 3;
const INKS: u16 = 5;
const PREMULTIPLIED: u16 = 1;

impl From<tiff::TiffError> for Cause {
    fn from(error: tiff::TiffError) -> Self {
        match error {
            tiff::TiffError::IoError(error) => error.into(),
            other => Self::Damaged(other.to_string()),
        }
    }
}

/// What the first page's tags say.
pub struct Tags {
    photometric: u16,
    bits: u16,
    samples: u16,
    is_premultiplied: bool,
    has_more_pages: bool,
    icc: Option<Vec<u8>>,
}

fn first(decoder: &mut Decoder<impl Read + Seek>, tag: Tag) -> Option<u16> {
    decoder.get_tag_u16_vec(tag).ok()?.first().copied()
}

impl Tags {
    pub fn read(file: impl Read + Seek) -> Result<Self, Cause> {
        let decoder = &mut Decoder::new(file)?;
        check_size(decoder.dimensions()?)?;
        Ok(Self {
            photometric: first(decoder, Tag::PhotometricInterpretation).unwrap_or(BLACK_IS_ZERO),
            bits: first(decoder, Tag::BitsPerSample).unwrap_or(1),
            samples: first(decoder, Tag::SamplesPerPixel).unwrap_or(1),
            is_premultiplied: first(decoder, Tag::ExtraSamples) == Some(PREMULTIPLIED),
            has_more_pages: decoder.more_images(),
            icc: decoder.get_tag_u8_vec(Tag::IccProfile).ok(),
        })
    }

    /// Indexed, grey with alpha, and grey of 2 or 4 bits.
    pub fn needs_own_decoding(&self) -> bool {
        self.photometric == INDEXED || self.samples == 2 || (self.samples == 1 && matches!(self.bits, 2 | 4))
    }

    pub fn decode(&self, mut file: Vec<u8>) -> Result<DynamicImage, Cause> {
        if self.photometric == INDEXED {
            call_it_grey(&mut file);
        }
        let decoder = &mut Decoder::new(Cursor::new(file))?.with_limits(Limits::unlimited());
        let (width, height) = decoder.dimensions()?;
        let pixels = match (decoder.read_image()?, self.samples, self.bits) {
            (DecodingResult::U8(data), 2, 8) if self.photometric != INDEXED => {
                ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageLumaA8)
            }
            (DecodingResult::U16(data), 2, 16) if self.photometric != INDEXED => {
                ImageBuffer::from_raw(width, height, data).map(DynamicImage::ImageLumaA16)
            }
            (DecodingResult::U8(data), 1, bits @ (1 | 2 | 4 | 8)) => {
                let (bits, top) = (usize::from(bits), u8::MAX >> (8 - bits));
                let stride = (width as usize * bits).div_ceil(8);
                let index = |x: u32, y: u32| {
                    data.get(y as usize * stride + x as usize * bits / 8)
                        .map_or(0, |byte| byte >> (8 - bits - x as usize * bits % 8) & top)
                };
                match decoder.get_tag_u16_vec(Tag::ColorMap) {
                    _ if self.photometric != INDEXED => {
                        Some(ImageBuffer::from_fn(width, height, |x, y| Luma([index(x, y) * (255 / top)])).into())
                    }
                    // All the reds, then the greens, then the blues.
                    Ok(map) if map.len() == 3 << bits => {
                        let color = |x, y| {
                            Rgb([0, 1, 2].map(|part| (map[(part << bits) + usize::from(index(x, y))] >> 8) as u8))
                        };
                        Some(ImageBuffer::from_fn(width, height, color).into())
                    }
                    _ => None,
                }
            }
            _ => None,
        };
        let mut pixels = pixels
            .ok_or_else(|| Cause::Damaged(format!("a TIFF of {} samples of {} bits", self.samples, self.bits)))?;
        pixels.apply_orientation(
            first(decoder, Tag::Orientation)
                .and_then(|value| Orientation::from_exif(value as u8))
                .unwrap_or(Orientation::NoTransforms),
        );
        Ok(pixels)
    }

    /// Makes alpha straight, and takes the profile, which the `image` crate drops when it is large beside the picture.
    pub fn amend(self, picture: &mut Picture) {
        picture.icc = self.icc;
        let layout = Layout::of(&picture.pixels);
        if self.is_premultiplied && layout.has_alpha {
            let mut rgba = std::mem::take(&mut picture.pixels).into_rgba16();
            for [r, g, b, alpha] in rgba.as_chunks_mut().0 {
                for channel in [r, g, b] {
                    *channel = (f64::from(*channel) * 65535.0 / f64::from(*alpha)).round() as u16;
                }
            }
            picture.pixels = layout.convert(rgba.into());
        }
        picture.notes.extend(self.has_more_pages.then(|| "only its first page was read".to_owned()));
        picture
            .notes
            .extend((self.photometric == INKS).then(|| "its CMYK was turned into RGB by the plain formula".to_owned()));
    }
}

/// The `tiff` crate decodes no indexed picture, but gives its indices if the first page's tag says grey.
fn call_it_grey(file: &mut [u8]) -> Option<()> {
    let is_little = file.starts_with(b"II");
    let number = |bytes: &[u8]| {
        bytes
            .iter()
            .enumerate()
            .map(|(at, &byte)| usize::from(byte) << (8 * if is_little { at } else { bytes.len() - 1 - at }))
            .sum::<usize>()
    };
    let directory = number(file.get(4..8)?);
    let count = number(file.get(directory..directory + 2)?);
    let mut entries = file[directory + 2..].as_chunks_mut::<12>().0.iter_mut().take(count);
    let entry = entries.find(|entry| number(&entry[..2]) == usize::from(Tag::PhotometricInterpretation.to_u16()))?;
    entry[8..10].copy_from_slice(&if is_little { BLACK_IS_ZERO.to_le_bytes() } else { BLACK_IS_ZERO.to_be_bytes() });
    Some(())
}
