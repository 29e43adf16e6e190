//! What a file holds besides its pixels and its profile.

pub mod exif;
pub mod ifd;

use exif::Exif;
use std::collections::BTreeSet;
use std::fmt;

pub const INCHES_PER_METER: f64 = 1.0 / 0.0254;
/// The keyword of the text chunk in which a PNG holds XMP.
pub const PNG_XMP_KEYWORD: &str = "XML:com.adobe.xmp";

#[derive(Clone, Default)]
pub struct Metadata {
    pub exif: Option<Exif>,
    pub xmp: Option<Vec<u8>>,
    pub dpi: Option<Dpi>,
    /// Keywords and values, from a PNG's text chunks or a JPEG's comments.
    pub text: Vec<(String, String)>,
    /// A PNG's `cICP` chunk.
    pub cicp: Option<[u8; 4]>,
    /// What the file held that is never written back.
    pub dropped: BTreeSet<Part>,
}

/// Pixels per inch, across and down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dpi(pub [f64; 2]);

impl Dpi {
    /// From pixels per some unit, of which there are `units_per_inch`. Files state zero for "unknown".
    pub fn new(density: [f64; 2], units_per_inch: f64) -> Option<Self> {
        let is_stated = density.iter().all(|value| value.is_normal() && *value > 0.0);
        is_stated.then(|| Self(density.map(|value| value * units_per_inch)))
    }

    pub fn from_per_meter(density: [u32; 2]) -> Option<Self> {
        Self::new(density.map(f64::from), 1.0 / INCHES_PER_METER)
    }

    pub fn per_meter(self) -> [u32; 2] {
        self.0.map(|dpi| (dpi * INCHES_PER_METER).round() as u32)
    }
}

/// A kind of metadata, for saying that it was dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Exif,
    Xmp,
    Dpi,
    Text,
    Thumbnail,
    MakerNote,
    ExtendedXmp,
    Photoshop,
    SecondPicture,
    ContentCredentials,
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Exif => "EXIF data",
            Self::Xmp => "XMP data",
            Self::Dpi => "DPI",
            Self::Text => "comment text",
            Self::Thumbnail => "EXIF thumbnail",
            Self::MakerNote => "camera maker's note",
            Self::ExtendedXmp => "extended XMP data",
            Self::Photoshop => "IPTC and Photoshop data",
            Self::SecondPicture => "embedded preview, depth map or gain map",
            Self::ContentCredentials => "C2PA record",
        })
    }
}

impl Metadata {
    /// Records that the pixels have been turned upright, so that no viewer turns them again.
    pub fn reset_orientation(&mut self, swaps_sides: bool) {
        if let Some(exif) = &mut self.exif {
            exif.reset_orientation(swaps_sides);
        }
        if let Some(xmp) = &mut self.xmp {
            reset_xmp_orientation(xmp);
        }
        if let Some(Dpi(dpi)) = self.dpi.as_mut().filter(|_| swaps_sides) {
            dpi.reverse();
        }
    }
}

/// The property is one digit, written as an attribute or as an element.
fn reset_xmp_orientation(xmp: &mut [u8]) {
    const NAME: &[u8] = b"tiff:Orientation";
    let Some(start) = xmp.windows(NAME.len()).position(|window| window == NAME) else { return };
    let value = xmp[start + NAME.len()..].iter_mut().find(|byte| !b"=\"'> \t\r\n".contains(byte));
    if let Some(digit) = value.filter(|byte| byte.is_ascii_digit()) {
        *digit = b'1';
    }
}
