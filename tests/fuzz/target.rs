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
use std::io::Write;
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
fn palette(bytes: &[u8], ending: &str) {
    let Ok(import) = swatches::parse(bytes, ending) else { return };
    let format = FileFormat::ALL[bytes.len() % FileFormat::ALL.len()];
    let (count, mut file) = (import.palette.swatches().count(), Vec::new());
    // A sheet cannot tell a transparent swatch from an empty cell.
    if count > 0 && format != FileFormat::Png && format.write(&import.palette, &mut file).is_ok() {
        let ending = format.endings()[0].rsplit('.').next().unwrap();
        let back = swatches::parse(&file, ending).unwrap_or_else(|fault| panic!("{format:?}: {fault}"));
        assert_eq!(back.palette.swatches().count(), count, "{format:?}");
    }
}

/// The bytes as the one file of an archive, which a fuzzer would hardly arrive at by itself.
fn zipped(name: &str, bytes: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    archive.start_file(name, options).unwrap();
    archive.write_all(bytes).unwrap();
    archive.finish().unwrap().into_inner()
}

/// The bytes as the pixels of a sound PNG. The first two choose its width and how far it is enlarged.
fn picture(bytes: &[u8]) -> Vec<u8> {
    let [width, zoom, levels @ ..] = bytes else { return Vec::new() };
    let (width, zoom) = (usize::from(width % 16) + 1, usize::from(zoom % 5) + 1);
    let line = |row: &[u8]| row.iter().flat_map(|&level| vec![level; zoom]).collect::<Vec<_>>().repeat(zoom);
    let pixels: Vec<u8> = levels.chunks_exact(width).flat_map(line).collect();
    let mut file = Vec::new();
    let encoder = png::Encoder::new(&mut file, (width * zoom) as u32, (levels.len() / width * zoom) as u32);
    _ = encoder.write_header().and_then(|mut writer| writer.write_image_data(&pixels));
    file
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let after = |start: &str| [start.as_bytes(), bytes].concat();
    let inside = |tag: &str| [format!("<{tag}>").as_bytes(), bytes, format!("</{tag}>").as_bytes()].concat();
    match READER.as_str() {
        "color" => text(bytes),
        "ase" => palette(&after("ASEF"), ""),
        "aco" => palette(&after("\0"), ""),
        "table" => palette(bytes, "csv"),
        "stylesheet" => palette(bytes, "scss"),
        "json" => palette(bytes, "json"),
        "scan" => ["toml", "md"].iter().for_each(|ending| palette(bytes, ending)),
        "xml" => ["resources", "svg", "plist", "color-table"].iter().for_each(|tag| palette(&inside(tag), "xml")),
        "archive" => {
            palette(&zipped("colorset.xml", &inside("ColorSet")), "kpl");
            palette(&zipped("Swatches.json", bytes), "swatches");
            palette(&after("PK\x03\x04"), "");
        }
        "indexed" => {
            palette(&after("RIFF\0\0\0\0PAL "), "pal");
            palette(&bytes.iter().copied().cycle().take(768 + bytes.len() % 2 * 4).collect::<Vec<_>>(), "pal");
            palette(&picture(bytes), "png");
        }
        _ => {
            swatches::pasted(&String::from_utf8_lossy(bytes));
            palette(bytes, "");
        }
    }
});
