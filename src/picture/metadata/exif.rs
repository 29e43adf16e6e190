//! EXIF data. It is edited in place, since camera makers' notes hold offsets that moving them would break.

use super::ifd::{ByteOrder, Directory, range_in, tag};
use image::metadata::Orientation;
use std::io::{Cursor, Seek, Write};
use tiff::TiffResult;
use tiff::encoder::{DirectoryEncoder, TiffEncoder, TiffKindStandard};
use tiff::tags::{Tag, Type};

/// What EXIF data follows in a JPEG. Some programs write it in other formats too.
pub const PREFIX: &[u8] = b"Exif\0\0";
/// The tags of a first directory that describe the picture and not its storage: document name, description, make,
/// model, page name, software, date, artist, host computer, rating, copyright, and Windows' five text fields.
const DESCRIPTIVE_TAGS: [u16; 16] =
    [269, 270, 271, 272, 285, 305, 306, 315, 316, 18246, 33432, 40091, 40092, 40093, 40094, 40095];
const POINTER_TAGS: [u16; 3] = [tag::EXIF_IFD, tag::GPS_IFD, tag::INTEROPERABILITY_IFD];

/// A TIFF structure with no picture.
#[derive(Clone)]
pub struct Exif(Vec<u8>);

/// A tag with its values in this machine's byte order, as the TIFF encoder takes them.
pub struct Field {
    pub tag: u16,
    pub field_type: Type,
    pub bytes: Vec<u8>,
}

pub fn orientation(directory: &Directory) -> Option<Orientation> {
    Orientation::from_exif(directory.number(tag::ORIENTATION)?.try_into().ok()?)
}

pub fn has_maker_note(directory: &Directory) -> bool {
    directory.child(tag::EXIF_IFD).is_some_and(|exif| exif.entry(tag::MAKER_NOTE).is_some())
}

impl Exif {
    pub fn new(bytes: &[u8]) -> Option<Self> {
        let bytes = bytes.strip_prefix(PREFIX).unwrap_or(bytes);
        Directory::first(bytes).map(|_| Self(bytes.to_vec()))
    }

    /// Gathers the tags that a TIFF file keeps among those of its picture.
    pub fn from_tiff(page: &Directory) -> Option<Self> {
        let mut bytes = Cursor::new(Vec::new());
        let mut file = TiffEncoder::new(&mut bytes).ok()?;
        let fields = copy_fields(page, &mut file).ok().filter(|fields| !fields.is_empty())?;
        let mut directory = file.image_directory().ok()?;
        write_fields(&fields, &mut directory).and_then(|()| directory.finish()).ok()?;
        Self::new(bytes.get_ref())
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub fn directory(&self) -> Option<Directory<'_>> {
        Directory::first(&self.0)
    }

    /// Cameras mark Adobe RGB as "uncalibrated" with the interoperability index R03, and embed no profile.
    pub fn is_adobe_rgb(&self) -> bool {
        let index = || {
            let exif = self.directory()?.child(tag::EXIF_IFD)?;
            exif.number(tag::COLOR_SPACE).filter(|&space| space == 0xffff)?;
            exif.child(tag::INTEROPERABILITY_IFD)?.bytes(1)
        };
        index().is_some_and(|index| index.starts_with(b"R03"))
    }

    pub fn reset_orientation(&mut self, swaps_sides: bool) {
        let original = self.clone();
        let Some(first) = original.directory() else { return };
        let mut set = |directory: &Directory, tag: u16, numbers: &[u64]| {
            let Some(entry) = directory.entry(tag) else { return };
            for (bytes, &number) in self.0[entry.range.clone()].chunks_exact_mut(entry.number_size).zip(numbers) {
                directory.order.write(number, bytes);
            }
        };
        set(&first, tag::ORIENTATION, &[1]);
        if !swaps_sides {
            return;
        }
        let exif = first.child(tag::EXIF_IFD);
        let pairs = [
            (Some(&first), tag::WIDTH, tag::HEIGHT),
            (Some(&first), tag::X_RESOLUTION, tag::Y_RESOLUTION),
            (exif.as_ref(), tag::EXIF_WIDTH, tag::EXIF_HEIGHT),
        ];
        for (directory, across, down) in pairs {
            let Some(directory) = directory else { continue };
            set(directory, across, &directory.numbers(down));
            set(directory, down, &directory.numbers(across));
        }
    }

    /// A thumbnail would go on showing the colors from before an adjustment. Returns whether there was one.
    pub fn remove_thumbnail(&mut self) -> bool {
        let Some(first) = self.directory() else { return false };
        let Some(second) = first.next() else { return false };
        let start_and_length = second.number(tag::THUMBNAIL_OFFSET).zip(second.number(tag::THUMBNAIL_LENGTH));
        let jpeg = start_and_length.and_then(|(start, length)| range_in(&self.0, start, length));
        let link = first.link;
        self.0[link].fill(0);
        if let Some(jpeg) = jpeg.filter(|jpeg| self.0[jpeg.clone()].starts_with(&[0xff, 0xd8])) {
            if jpeg.end == self.0.len() {
                self.0.truncate(jpeg.start);
            } else {
                self.0[jpeg].fill(0);
            }
        }
        true
    }
}

/// Writes the directories that `first` points to, and returns the fields that belong in the new first directory.
/// A maker's note is left out.
pub fn copy_fields(first: &Directory, file: &mut TiffEncoder<impl Write + Seek>) -> TiffResult<Vec<Field>> {
    copy_nested(first, file, 0)
}

fn copy_nested(source: &Directory, file: &mut TiffEncoder<impl Write + Seek>, depth: u8) -> TiffResult<Vec<Field>> {
    let mut fields: Vec<Field> = Vec::new();
    // Entries may overlap, so without a budget a small file could ask for any amount of memory.
    let mut budget = source.file.len();
    for entry in &source.entries {
        if fields.iter().any(|field| field.tag == entry.tag) {
            continue;
        }
        if POINTER_TAGS.contains(&entry.tag) {
            let Some(child) = source.child(entry.tag).filter(|_| depth < 2) else { continue };
            let child_fields = copy_nested(&child, file, depth + 1)?;
            let mut directory = file.extra_directory()?;
            write_fields(&child_fields, &mut directory)?;
            let offset = directory.finish_with_offsets()?.offset;
            fields.push(Field { tag: entry.tag, field_type: Type::LONG, bytes: offset.to_ne_bytes().to_vec() });
            continue;
        }
        let is_kept = if depth == 0 { DESCRIPTIVE_TAGS.contains(&entry.tag) } else { entry.tag != tag::MAKER_NOTE };
        let Some(field_type) = Type::from_u16(entry.field_type).filter(|_| is_kept) else { continue };
        let Some(rest) = budget.checked_sub(entry.range.len()) else { break };
        budget = rest;
        let mut bytes = source.file[entry.range.clone()].to_vec();
        if source.order != ByteOrder::NATIVE {
            bytes.chunks_exact_mut(entry.number_size).for_each(<[u8]>::reverse);
        }
        fields.push(Field { tag: entry.tag, field_type, bytes });
    }
    Ok(fields)
}

pub fn write_fields(
    fields: &[Field],
    directory: &mut DirectoryEncoder<impl Write + Seek, TiffKindStandard>,
) -> TiffResult<()> {
    for field in fields {
        let entry = directory.write_entry_bytes(field.field_type, &field.bytes)?;
        directory.extend_from(&tiff::Directory::from_iter([(Tag::from_u16_exhaustive(field.tag), entry)]));
    }
    Ok(())
}
