//! DirectDraw Surface textures. The layout is from Microsoft's documentation of `DDS_HEADER` and `DXGI_FORMAT`.

use super::Cause;
use super::limits::check_size;
use super::samples::Samples;
use crate::picture::{Layout, Picture};

const HEADER: usize = 128;
const DX10_HEADER: usize = 20;
// Flags of the pixel format.
const HAS_ALPHA: u32 = 0x1 | 0x2;
const HAS_FOUR_CC: u32 = 0x4;
const IS_YUV: u32 = 0x200;
const IS_LUMINANCE: u32 = 0x2_0000;
const IS_SIGNED: u32 = 0x8_0000;
/// Flags of the second field of capabilities.
const IS_CUBE_OR_VOLUME: u32 = 0x200 | 0x20_0000;

#[derive(Clone, Copy)]
enum Encoding {
    /// Each block of 4 × 4 pixels takes `bytes`, and decodes to `channels` bytes a pixel.
    Blocks { bytes: usize, channels: usize, decode: fn(&[u8], &mut [u8], usize) },
    /// Each pixel takes `bytes`, in which the masks mark red, green, blue and alpha.
    Masks { bytes: usize, masks: [u32; 4] },
}

const BC1: Encoding = Encoding::Blocks { bytes: 8, channels: 4, decode: bcdec_rs::bc1 };
const BC2: Encoding = Encoding::Blocks { bytes: 16, channels: 4, decode: bcdec_rs::bc2 };
const BC3: Encoding = Encoding::Blocks { bytes: 16, channels: 4, decode: bcdec_rs::bc3 };
const BC4: Encoding =
    Encoding::Blocks { bytes: 8, channels: 1, decode: |block, out, pitch| bcdec_rs::bc4(block, out, pitch, false) };
const BC5: Encoding =
    Encoding::Blocks { bytes: 16, channels: 2, decode: |block, out, pitch| bcdec_rs::bc5(block, out, pitch, false) };
const BC7: Encoding = Encoding::Blocks { bytes: 16, channels: 4, decode: bcdec_rs::bc7 };

fn dxgi_encoding(format: u32) -> Result<Encoding, Cause> {
    let masks = |bytes, masks| Encoding::Masks { bytes, masks };
    Ok(match format {
        23 | 24 => masks(4, [0x3ff, 0x3ff << 10, 0x3ff << 20, 3 << 30]),
        27..=29 => masks(4, [0xff, 0xff << 8, 0xff << 16, 0xff << 24]),
        60 | 61 => masks(1, [0xff, 0xff, 0xff, 0]),
        70..=72 => BC1,
        73..=75 => BC2,
        76..=78 => BC3,
        79 | 80 => BC4,
        82 | 83 => BC5,
        85 => masks(2, [0x1f << 11, 0x3f << 5, 0x1f, 0]),
        86 => masks(2, [0x1f << 10, 0x1f << 5, 0x1f, 1 << 15]),
        87 | 90 | 91 => masks(4, [0xff << 16, 0xff << 8, 0xff, 0xff << 24]),
        88 | 92 | 93 => masks(4, [0xff << 16, 0xff << 8, 0xff, 0]),
        94..=96 => return Err(Cause::unsupported("DDS in the HDR format BC6H")),
        97..=99 => BC7,
        _ => return Err(Cause::Unsupported(format!("DDS in DXGI format {format}"))),
    })
}

pub fn read(file: &[u8]) -> Result<Picture, Cause> {
    let field = |at: usize| {
        file.get(at..).and_then(<[u8]>::first_chunk).map(|&bytes| u32::from_le_bytes(bytes)).ok_or(Cause::CutShort)
    };
    let (height, width, flags) = (field(12)?, field(16)?, field(80)?);
    let four_cc = (flags & HAS_FOUR_CC != 0).then_some(field(84)?.to_le_bytes());
    let mut is_premultiplied = matches!(four_cc.as_ref(), Some(b"DXT2" | b"DXT4"));
    let (mut start, mut has_more) = (HEADER, field(112)? & IS_CUBE_OR_VOLUME != 0);
    let encoding = match four_cc.as_ref() {
        Some(b"DXT1") => BC1,
        Some(b"DXT2" | b"DXT3") => BC2,
        Some(b"DXT4" | b"DXT5") => BC3,
        Some(b"ATI1" | b"BC4U") => BC4,
        Some(b"ATI2" | b"BC5U") => BC5,
        Some(b"DX10") => {
            start += DX10_HEADER;
            has_more |= field(HEADER + 12)? > 1;
            is_premultiplied = field(HEADER + 16)? & 7 == 2;
            dxgi_encoding(field(HEADER)?)?
        }
        Some(&[number, 0, 0, 0]) => return Err(Cause::Unsupported(format!("DDS in Direct3D format {number}"))),
        Some(code) => return Err(Cause::Unsupported(format!("DDS in the format {}", code.escape_ascii()))),
        None if flags & (IS_YUV | IS_SIGNED) != 0 => return Err(Cause::unsupported("DDS with YUV or signed values")),
        None => {
            let bits = field(88)?;
            let alpha = if flags & HAS_ALPHA != 0 { field(104)? } else { 0 };
            let masks = match (flags & IS_LUMINANCE != 0, bits) {
                // Pillow writes masks for these two that lie outside the pixel.
                (true, 8) if alpha == 0 => [0xff, 0xff, 0xff, 0],
                (true, 16) if alpha != 0 => [0xff, 0xff, 0xff, 0xff00],
                (true, _) => [field(92)?, field(92)?, field(92)?, alpha],
                (false, _) => [field(92)?, field(96)?, field(100)?, alpha],
            };
            if !matches!(bits, 8 | 16 | 24 | 32) || masks == [0; 4] {
                return Err(Cause::Unsupported(format!("DDS with a palette or {bits} bits a pixel")));
            }
            Encoding::Masks { bytes: bits as usize / 8, masks }
        }
    };
    check_size(width, height, 8)?;
    let data = file.get(start..).ok_or(Cause::CutShort)?;
    let values = encoding.decode(data, width as usize, height as usize).ok_or(Cause::CutShort)?;
    let mut samples = Samples { size: [width, height], channels: 4, values };
    if is_premultiplied {
        samples.unpremultiply();
    }
    let has_alpha = samples.values.iter().skip(3).step_by(4).any(|&alpha| alpha < 255);
    let mut picture =
        Picture::from(Layout { has_color: true, has_alpha, is_16_bit: false }.convert(samples.into_image()));
    if has_more {
        picture.note("only its first face or layer was read");
    }
    if matches!(encoding, Encoding::Masks { masks, .. } if masks.iter().any(|mask| mask.count_ones() > 8)) {
        picture.note("its values were rounded to 8 bits");
    }
    Ok(picture)
}

impl Encoding {
    /// The largest level of the first face, as RGBA. `None` if there is too little data.
    fn decode(self, data: &[u8], width: usize, height: usize) -> Option<Vec<u8>> {
        match self {
            Self::Masks { bytes, masks } => {
                let pixel = |bytes: &[u8]| {
                    let packed = bytes.iter().rfold(0, |packed, &byte| packed << 8 | u32::from(byte));
                    let channel = |mask: u32| (f64::from(packed & mask) * 255.0 / f64::from(mask.max(1))).round() as u8;
                    let [red, green, blue, alpha] = masks.map(channel);
                    [red, green, blue, if masks[3] == 0 { 255 } else { alpha }]
                };
                Some(data.get(..width * height * bytes)?.chunks_exact(bytes).flat_map(pixel).collect())
            }
            Self::Blocks { bytes, channels, decode } => {
                let across = width.div_ceil(4);
                let blocks = data.get(..across * height.div_ceil(4) * bytes)?.chunks_exact(bytes);
                let (mut rgba, mut decoded) = (vec![[0; 4]; width * height], vec![0; 16 * channels]);
                for (index, block) in blocks.enumerate() {
                    decode(block, &mut decoded, 4 * channels);
                    for (at, pixel) in decoded.chunks_exact(channels).enumerate() {
                        let (x, y) = (index % across * 4 + at % 4, index / across * 4 + at / 4);
                        if x < width && y < height {
                            rgba[y * width + x] = match *pixel {
                                [grey] => [grey, grey, grey, 255],
                                [red, green] => [red, green, 0, 255],
                                _ => [pixel[0], pixel[1], pixel[2], pixel[3]],
                            };
                        }
                    }
                }
                Some(rgba.into_flattened())
            }
        }
    }
}
