//! Tells a picture's format from its first bytes.

use std::path::Path;

/// How many bytes of a file [`identify`] looks at.
pub const LENGTH: u64 = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Png,
    Jpeg,
    WebP,
    Gif,
    Bmp,
    Tiff,
    Tga,
    Ico,
    Qoi,
    Dds,
    /// A picture format that is known only by its name.
    Unsupported(&'static str),
}

const CAMERA_RAW: Format = Format::Unsupported("camera raw");

const SIGNATURES: [(&[u8], Format); 28] = [
    (b"\x89PNG\r\n\x1a\n", Format::Png),
    (b"\xff\xd8\xff", Format::Jpeg),
    (b"GIF87a", Format::Gif),
    (b"GIF89a", Format::Gif),
    (b"II*\0\x10\0\0\0CR", CAMERA_RAW),
    (b"II*\0", Format::Tiff),
    (b"MM\0*", Format::Tiff),
    (b"II+\0", Format::Tiff),
    (b"MM\0+", Format::Tiff),
    (b"qoif\0", Format::Qoi),
    (b"DDS |\0", Format::Dds),
    (b"\xff\x0a", Format::Unsupported("JPEG XL")),
    (b"\0\0\0\x0cJXL ", Format::Unsupported("JPEG XL")),
    (b"\0\0\0\x0cjP  ", Format::Unsupported("JPEG 2000")),
    (b"\xff\x4f\xff\x51", Format::Unsupported("JPEG 2000")),
    (b"II\xbc", Format::Unsupported("JPEG XR")),
    (b"8BPS\0", Format::Unsupported("Photoshop's PSD")),
    (b"v/1\x01", Format::Unsupported("OpenEXR (EXR)")),
    (b"#?RADIANCE", Format::Unsupported("Radiance HDR")),
    (b"#?RGBE", Format::Unsupported("Radiance HDR")),
    (b"gimp xcf ", Format::Unsupported("GIMP's XCF")),
    (b"%PDF-", Format::Unsupported("PDF")),
    (b"\xabKTX ", Format::Unsupported("KTX")),
    (b"icns\0", Format::Unsupported("ICNS")),
    (b"farbfeld", Format::Unsupported("farbfeld")),
    (b"FUJIFILMCCD-RAW", CAMERA_RAW),
    (b"IIRO\x08\0", CAMERA_RAW),
    (b"IIU\0", CAMERA_RAW),
];

/// The content decides. TGA has no signature, so only its extension can.
pub fn identify(start: &[u8], path: &Path) -> Option<Format> {
    let by_signature = SIGNATURES.iter().find(|(signature, _)| start.starts_with(signature)).map(|&(_, format)| format);
    let is_named_tga = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tga"));
    by_signature.or_else(|| match start {
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some(Format::WebP),
        [_, _, _, _, b'f', b't', b'y', b'p', brands @ ..] => media_format(brands),
        // Text may start with these two letters too, so the size of the header must fit.
        [b'B', b'M', rest @ ..] if matches!(rest.get(12..16), Some([12..=124, 0, 0, 0])) => Some(Format::Bmp),
        [0, 0, 1, 0, 1..=255, 0, _, _, _, _, 0 | 1, 0, ..] => Some(Format::Ico),
        _ if is_named_tga => Some(Format::Tga),
        [b'P', b'1'..=b'7', b'\n' | b'\r', b'0'..=b'9' | b'#' | b'W', ..] => {
            Some(Format::Unsupported("Netpbm (PBM, PGM, PPM)"))
        }
        _ => None,
    })
}

/// An ISO media file lists its brands first. AVIF files list HEIF's general brands too.
fn media_format(brands: &[u8]) -> Option<Format> {
    let has = |names: &[&[u8; 4]]| brands.as_chunks().0.iter().take(10).any(|brand| names.contains(&brand));
    if has(&[b"avif", b"avis"]) {
        Some(Format::Unsupported("AVIF"))
    } else if has(&[b"heic", b"heix", b"hevc", b"hevx", b"heim", b"heis", b"mif1", b"msf1"]) {
        Some(Format::Unsupported("HEIC"))
    } else {
        has(&[b"crx "]).then_some(CAMERA_RAW)
    }
}
