//! Writes TIFF, with the tag for straight alpha that the `image` crate leaves out.

use super::Extras;
use crate::picture::metadata::exif::{self, Field};
use crate::picture::metadata::ifd::tag;
use image::DynamicImage;
use std::io::{Seek, Write};
use tiff::TiffResult;
use tiff::encoder::colortype::{self, ColorType};
use tiff::encoder::{Compression, Predictor, Rational, TiffEncoder, TiffValue};
use tiff::tags::{ResolutionUnit, Tag, Type};

const STRAIGHT_ALPHA: u16 = 2;

/// `image` is grey, RGB or RGBA.
pub fn write(image: &DynamicImage, extras: &Extras, out: impl Write + Seek) -> TiffResult<()> {
    match image {
        DynamicImage::ImageLuma8(samples) => page::<colortype::Gray8>(image, samples, extras, out),
        DynamicImage::ImageLuma16(samples) => page::<colortype::Gray16>(image, samples, extras, out),
        DynamicImage::ImageRgb8(samples) => page::<colortype::RGB8>(image, samples, extras, out),
        DynamicImage::ImageRgb16(samples) => page::<colortype::RGB16>(image, samples, extras, out),
        DynamicImage::ImageRgba8(samples) => page::<colortype::RGBA8>(image, samples, extras, out),
        DynamicImage::ImageRgba16(samples) => page::<colortype::RGBA16>(image, samples, extras, out),
        other => page::<colortype::RGBA16>(image, &other.to_rgba16(), extras, out),
    }
}

fn page<C: ColorType>(
    image: &DynamicImage,
    samples: &[C::Inner],
    extras: &Extras,
    out: impl Write + Seek,
) -> TiffResult<()>
where
    [C::Inner]: TiffValue,
{
    let mut file = TiffEncoder::new(out)?.with_compression(Compression::Lzw).with_predictor(Predictor::Horizontal);
    let mut fields = match extras.exif.and_then(|exif| exif.directory()) {
        Some(directory) => exif::copy_fields(&directory, &mut file)?,
        None => Vec::new(),
    };
    fields.extend(extras.icc.map(|icc| Field {
        tag: tag::ICC_PROFILE,
        field_type: Type::UNDEFINED,
        bytes: icc.to_vec(),
    }));
    fields.extend(extras.xmp.map(|xmp| Field { tag: tag::XMP, field_type: Type::BYTE, bytes: xmp.to_vec() }));
    let mut page = file.new_image::<C>(image.width(), image.height())?;
    exif::write_fields(&fields, page.encoder())?;
    if image.color().has_alpha() {
        page.encoder().write_tag(Tag::ExtraSamples, STRAIGHT_ALPHA)?;
    }
    if let Some(dpi) = extras.dpi {
        let [across, down] = dpi.0.map(|dpi| Rational { n: (dpi * 100.0).round() as u32, d: 100 });
        page.resolution_unit(ResolutionUnit::Inch);
        page.x_resolution(across);
        page.y_resolution(down);
    }
    page.write_data(samples)
}
