//! Decides what a file is: by its signature, then by its syntax, and by its ending where those leave a choice.

use super::error::{Cause, Fault};
use super::literal::is_among;
use super::{Import, aco, archive, ase, gpl, indexed, jasc, json, list, scan, sheet, stylesheet, table, xml};
use crate::files;

const PALETTE_ENDINGS: &str = "gpl ase aco act pal txt hex kpl swatches soc png xml svg itermcolors tmtheme icls \
    xccolortheme";
const STYLESHEET_ENDINGS: &str = "css scss sass less pcss";
const TABLE_ENDINGS: &str = "csv tsv";
/// Files that are scanned, even if a part of one looks like a list or a stylesheet.
const SCANNED_ENDINGS: &str = "yaml yml toml ini conf md js mjs cjs jsx ts tsx kt java swift dart py rs go c h cpp cs \
    lua xaml qml xresources mplstyle reg tex";

const EXPORT_AS_ASE: &str = "export its swatches as ASE or ACO";
pub const EXTRACT: &str = "open it as a picture, or use `tintwell palette extract`";

/// Formats that are recognised but not read: where the signature is, the signature, the name, and a way out.
const UNSUPPORTED: &[(usize, &[u8], &str, &str)] = &[
    (0, b"8BCB", "an Adobe color book", EXPORT_AS_ASE),
    (0, b"8BGR", "a Photoshop gradient file", EXPORT_AS_ASE),
    (0, b"8BPS", "a Photoshop document", EXPORT_AS_ASE),
    (0, b"%PDF", "a PDF or Illustrator document", EXPORT_AS_ASE),
    (0, b"\0\xffKA", "an Affinity file", EXPORT_AS_ASE),
    (0, b"bplist", "a binary property list, such as an Apple color list (.clr)", "export it as XML or ASE"),
    (2, b"streamtyped", "an Apple color list (.clr)", "export it as ASE"),
    (0, b"\xd0\xcf\x11\xe0", "an Excel or Word document", "save the table as CSV"),
    (0, b"{\\rtf", "an RTF document", "save it as plain text"),
    (0, b"\x1f\x8b", "a gzip archive", "unpack it first"),
    (0, b"GIMP Gradient", "a GIMP gradient", "turn it into a palette in GIMP"),
    (2, b"\0\0\xe0\xa5", "an Aseprite sprite", "save its palette as GPL"),
    (0, b"\xff\xd8\xff", "a JPEG picture", EXTRACT),
    (0, b"GIF8", "a GIF picture", EXTRACT),
    (8, b"WEBPVP8", "a WebP picture", EXTRACT),
    (0, b"II*\0", "a TIFF picture", EXTRACT),
    (0, b"MM\0*", "a TIFF picture", EXTRACT),
    (8, b"ILBMBMHD", "an IFF picture", "save its palette as GPL"),
];

/// The extensions of the files that can be read, without their dots.
pub fn readable_endings() -> Vec<&'static str> {
    let lists = [PALETTE_ENDINGS, json::ENDINGS, STYLESHEET_ENDINGS, TABLE_ENDINGS, SCANNED_ENDINGS];
    lists.into_iter().flat_map(|list| list.split(' ')).collect()
}

pub fn read(bytes: &[u8], ending: &str) -> Result<Import, Fault> {
    let has = |at: usize, signature: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(signature));
    // A color table has no signature, and may start with any bytes at all.
    let is_table_sized = indexed::ACT_SIZES.contains(&bytes.len());
    if is_table_sized && ending == "act" {
        return indexed::read_act(bytes);
    }
    if let Some(&(.., name, advice)) = UNSUPPORTED.iter().find(|(at, signature, ..)| has(*at, signature)) {
        return Err(Cause::Unsupported(name, advice).into());
    }
    match bytes {
        [b'A', b'S', b'E', b'F', ..] => ase::read(bytes),
        [b'P', b'K', 3 | 5, ..] => archive::read(bytes),
        [0x89, b'P', b'N', b'G', ..] => sheet::read(bytes),
        _ if has(0, b"RIFF") && has(8, b"PAL ") => indexed::read_riff(bytes),
        [0, 1 | 2, ..] if !is_table_sized || ending != "pal" => aco::read(bytes),
        _ => {
            let text = files::decode(bytes);
            if is_table_sized && text.contains(|c| c < '\t') {
                indexed::read_raw(bytes)
            } else if !text.contains('\0') {
                let mut import = read_text(without_fence(&files::with_line_feeds(&text)), ending)?;
                let has_accents = import.palette.swatches().any(|swatch| !swatch.name.is_ascii());
                if has_accents && files::is_legacy(bytes) {
                    import.notes.push("it is not valid UTF-8, so check the letters of its names".to_owned());
                }
                Ok(import)
            } else if ending == "act" {
                Err(Cause::Expected("a color table of 768 or 772 bytes").into())
            } else {
                Err(Cause::Unknown.into())
            }
        }
    }
}

/// What is copied from a chat or a README often comes inside a Markdown code block.
fn without_fence(text: &str) -> &str {
    let inner = text
        .trim()
        .strip_prefix("```")
        .and_then(|rest| rest.strip_suffix("```"))
        .filter(|inner| !inner.contains("```"));
    inner.and_then(|inner| inner.find('\n').map(|end| &inner[end..])).unwrap_or(text)
}

fn read_text(text: &str, ending: &str) -> Result<Import, Fault> {
    let start = text.trim_start();
    let starts_with = |header: &str| start.get(..header.len()).is_some_and(|start| start.eq_ignore_ascii_case(header));
    if starts_with(gpl::HEADER) {
        return gpl::read(text);
    }
    if starts_with(jasc::HEADER) {
        return jasc::read(text);
    }
    if let Some(result) = xml::read(text).or_else(|| json::read(text, ending)) {
        return result;
    }
    // A web page or a component may have a stylesheet in it.
    if start.starts_with('<')
        && text.contains("<style")
        && let Ok(import) = stylesheet::read(text)
    {
        return Ok(import);
    }
    if is_among(ending, SCANNED_ENDINGS) || start.starts_with('<') {
        return scan::read(text, ending);
    }
    let is_table = is_among(ending, TABLE_ENDINGS);
    if is_among(ending, STYLESHEET_ENDINGS) || (!is_table && stylesheet::declares_variables(text)) {
        return match stylesheet::read(text) {
            // A stylesheet with no color variables may still use colors.
            Err(fault) if fault.is_no_palette() => scan::read(text, ending),
            result => result,
        };
    }
    if is_table && let Some(result) = table::read(text, true) {
        return result;
    }
    let fit = list::fit(text);
    if fit != list::Fit::Exact
        && !is_table
        && let Some(result) = table::read(text, false)
    {
        return result;
    }
    if fit == list::Fit::None { scan::read(text, ending) } else { list::read(text, ending) }
}
