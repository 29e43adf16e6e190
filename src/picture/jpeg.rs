//! How a JPEG is compressed.

/// Saving with the input's settings neither bloats the file nor degrades it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub quantization: Quantization,
    /// How many luma samples share a chroma sample, across and down.
    pub sampling: [u8; 2],
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Quantization {
    /// From 1 to 100, on libjpeg's scale.
    Quality(u8),
    /// The tables for luma and chroma, row by row.
    Tables(Box<[[u16; 64]; 2]>),
}

impl Default for Settings {
    fn default() -> Self {
        Self { quantization: Quantization::Quality(92), sampling: [1, 1] }
    }
}

/// What an APP1 segment starts with when it holds XMP.
pub const XMP_PREFIX: &[u8] = b"http://ns.adobe.com/xap/1.0/\0";
