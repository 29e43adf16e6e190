//! Text in UTF-8, UTF-16 or Windows-1252, with any line ends.

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::io::{self, Read};

/// UTF-16 shows itself by a byte-order mark, or by the zero half of a leading ASCII character.
fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// What is not UTF-8 is taken to be Windows-1252, unless it is UTF-8 with a few stray bytes.
fn narrow(bytes: &[u8]) -> Cow<'_, str> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    if let Some(text) = UTF_8.decode_without_bom_handling_and_without_replacement(bytes) {
        return text;
    }
    let sound: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    if sound < bytes.utf8_chunks().count() {
        return WINDOWS_1252.decode_without_bom_handling(bytes).0;
    }
    let parts = bytes
        .utf8_chunks()
        .flat_map(|chunk| [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]);
    parts.collect::<String>().into()
}

/// Whether [`decode`] has to guess at the encoding.
pub fn is_legacy(bytes: &[u8]) -> bool {
    utf16(bytes).is_none() && str::from_utf8(bytes).is_err()
}

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    utf16(bytes).map_or_else(|| narrow(bytes), |encoding| encoding.decode_with_bom_removal(bytes).0)
}

/// Lines that end in LF, CRLF or CR, each with its number from 1.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r')))
}

/// With LF in place of CRLF and CR, and without the Ctrl+Z that ends a file from DOS.
pub fn with_line_feeds(text: &str) -> Cow<'_, str> {
    let text = text.trim_end_matches('\u{1a}');
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

/// The number, from 1, of the line that holds a byte. Lines end in LF.
pub fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}

/// Lines from a stream, in constant memory.
pub struct Lines<R> {
    source: R,
    /// Anything past this many bytes of a line is dropped, once the line is known to be too long.
    limit: usize,
}

impl<R: Read> Lines<R> {
    pub fn new(source: R, limit: usize) -> Self {
        Self { source, limit }
    }

    /// Calls `each` with every line, and with `None` whenever the next read may have to wait.
    pub fn for_each(mut self, mut each: impl FnMut(Option<&str>) -> io::Result<()>) -> io::Result<()> {
        let (mut chunk, mut decoded, mut line) = (vec![0; 1 << 16], String::new(), Vec::new());
        let mut length = self.read(&mut chunk)?;
        if length == 1 && !matches!(chunk[0], b'\n' | b'\r') {
            length += self.read(&mut chunk[1..])?;
        }
        let mut decoder: Option<Decoder> = utf16(&chunk[..length]).map(Encoding::new_decoder_with_bom_removal);
        let mut follows_return = false;
        while length > 0 {
            let mut bytes = &chunk[..length];
            if let Some(decoder) = &mut decoder {
                decoded.clear();
                decoded.reserve(2 * chunk.len());
                _ = decoder.decode_to_string(bytes, &mut decoded, false);
                bytes = decoded.as_bytes();
            }
            for piece in bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')) {
                let is_second_half = std::mem::replace(&mut follows_return, piece.ends_with(b"\r")) && piece == b"\n";
                let body = piece.strip_suffix(b"\n").or_else(|| piece.strip_suffix(b"\r"));
                // Four spare bytes keep a cut line over the limit after it loses a byte-order mark.
                line.extend(body.unwrap_or(piece).iter().take((self.limit + 4).saturating_sub(line.len())));
                if body.is_some() && !is_second_half {
                    each(Some(&narrow(&line)))?;
                    line.clear();
                }
            }
            each(None)?;
            length = self.read(&mut chunk)?;
        }
        if line.is_empty() { Ok(()) } else { each(Some(&narrow(&line))) }
    }

    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.source.read(into) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => return result,
            }
        }
    }
}
