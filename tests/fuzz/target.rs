//! The libFuzzer target that `scripts/fuzz` builds. It takes in only the modules that read untrusted
//! input, so that the window's dependencies need no instrumenting.

#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../src/color/mod.rs"]
mod color;
#[path = "../../src/files/mod.rs"]
mod files;
#[path = "../../src/notation/mod.rs"]
mod notation;
#[path = "../../src/swatches/mod.rs"]
mod swatches;

use color::{Color, Space};
use std::sync::LazyLock;
use swatches::FileFormat;

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("READER").expect("scripts/fuzz sets READER"));

/// Whatever is read must print, and the text must read back.
fn text(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    if let Ok(format) = text.parse::<notation::Format>() {
        format.write(Color::from_rgba8([1, 2, 3, 4]));
    }
    let Ok(color) = text.parse::<Color>() else { return };
    for space in [color.space(), Space::ALL[bytes.len() % Space::ALL.len()]] {
        let printed = notation::write::text(color, space);
        let back: Color = printed.parse().unwrap_or_else(|error| panic!("{text:?} printed as {printed}: {error}"));
        assert!(!color.in_srgb() || back.hex() == color.hex(), "{text:?} printed as {printed}");
    }
}

/// Whatever is read must survive each format that is both written and read.
fn palette(start: &[u8], bytes: &[u8]) {
    let Ok(import) = swatches::parse(&[start, bytes].concat(), None) else { return };
    let format = FileFormat::ALL[bytes.len() % (FileFormat::ALL.len() - 1)];
    let mut file = Vec::new();
    if !import.palette.swatches.is_empty() && format.write(&import.palette, &mut file).is_ok() {
        let back = swatches::parse(&file, Some(format)).unwrap_or_else(|fault| panic!("{format:?}: {fault}"));
        assert_eq!(back.palette.swatches.len(), import.palette.swatches.len(), "{format:?}");
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match READER.as_str() {
    "color" => text(bytes),
    "ase" => palette(b"ASEF", bytes),
    "aco" => palette(b"\0", bytes),
    _ => {
        swatches::pasted(&String::from_utf8_lossy(bytes));
        palette(b"", bytes);
    }
});
