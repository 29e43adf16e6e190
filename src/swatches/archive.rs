//! Zip archives, which Krita and Procreate keep their palettes in.

use super::error::{Cause, Fault};
use super::{Import, MAX_BYTES, krita, procreate, read_to_limit};
use crate::files;
use std::io::{self, Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// Archives that are recognised but not read: a file inside, the name, and a way out.
const UNSUPPORTED: [(&str, &str, &str); 6] = [
    ("xl/workbook.xml", "an Excel workbook", "save the sheet as CSV"),
    ("content.xml", "an OpenDocument file", "save the sheet as CSV"),
    ("word/document.xml", "a Word document", "paste its text instead"),
    ("swatchbook.xml", "a SwatchBooker palette", "export it as GPL or ASE"),
    ("document.json", "a Sketch document", "export its colors as a .sketchpalette"),
    ("maindoc.xml", "a Krita document", "export its palette as KPL"),
];

fn invalid(error: impl ToString) -> Cause {
    Cause::Syntax("zip data", error.to_string())
}

pub fn read(bytes: &[u8]) -> Result<Import, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(invalid)?;
    let find = |wanted: &str| {
        let is_wanted = |name: &str| name.eq_ignore_ascii_case(wanted) || name.ends_with(&format!("/{wanted}"));
        archive.file_names().position(|name| name.is_ok_and(|name| is_wanted(&name)))
    };
    type ReadText = fn(&str) -> Result<Import, Fault>;
    let readers: [(&str, ReadText); 2] = [(krita::ENTRY, krita::read), (procreate::ENTRY, procreate::read)];
    let Some((index, read_text)) = readers.into_iter().find_map(|(entry, read)| Some((find(entry)?, read))) else {
        let known = UNSUPPORTED.into_iter().find(|(entry, ..)| find(entry).is_some());
        let (_, name, advice) = known.unwrap_or(("", "a zip archive", "unpack it, and open the palette inside"));
        return Err(Cause::Unsupported(name, advice).into());
    };
    // The size that an archive states may be false, so the limit is on what really comes out.
    let content = read_to_limit(archive.by_index(index).map_err(invalid)?).map_err(invalid)?;
    if content.len() > MAX_BYTES {
        return Err(Cause::TooLargeUnpacked.into());
    }
    read_text(&files::decode(&content))
}

pub fn write(entries: &[(&str, &[u8])], out: &mut dyn Write) -> io::Result<()> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for &(name, content) in entries {
        // Programs look for the media type at a fixed offset, so it is not compressed.
        let method = if name == "mimetype" { CompressionMethod::Stored } else { CompressionMethod::Deflated };
        archive.start_file(name, SimpleFileOptions::default().compression_method(method))?;
        archive.write_all(content)?;
    }
    out.write_all(archive.finish()?.get_ref())
}
