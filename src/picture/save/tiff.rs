//! Writes TIFF, with the tag for straight alpha that the `image` crate leaves out.

use image::DynamicImage;
use std::io::{Seek, Write};
use tiff::TiffResult;
use tiff::encoder::colortype::{self, ColorType};
use tiff::encoder::{Compression, Predictor, TiffEncoder, TiffValue};
use tiff::tags::Tag;

const STRAIGHT_ALPHA: u16 = 2;

/// `image` is grey, RGB or RGBA.
pub fn write(image: &DynamicImage, icc: Option<&[u8]>, out: impl Write + Seek) -> TiffResult<()> {
    match image {
        DynamicImage::ImageLuma8(samples) => page::<colortype::Gray8>(image, samples, icc, out),
        DynamicImage::ImageLuma16(samples) => page::<colortype::Gray16>(image, samples, icc, out),
        DynamicImage::ImageRgb8(samples) => page::<colortype::RGB8>(image, samples, icc, out),
        DynamicImage::ImageRgb16(samples) => page::<colortype::RGB16>(image, samples, icc, out),
        DynamicImage::ImageRgba8(samples) => page::<colortype::RGBA8>(image, samples, icc, out),
        DynamicImage::ImageRgba16(samples) => page::<colortype::RGBA16>(image, samples, icc, out),
        other => page::<colortype::RGBA16>(image, &other.to_rgba16(), icc, out),
    }
}

fn page<C: ColorType>(
    image: &DynamicImage,
    samples: &[C::Inner],
    icc: Option<&[u8]>,
    out: impl Write + Seek,
) -> TiffResult<()>
where
    [C::Inner]: TiffValue,
{
    let mut file = TiffEncoder::new(out)?.with_compression(Compression::Lzw).with_predictor(Predictor::Horizontal);
    let mut page = file.new_image::<C>(image.width(), image.height())?;
    if image.color().has_alpha() {
        page.encoder().write_tag(Tag::ExtraSamples, STRAIGHT_ALPHA)?;
    }
    if let Some(icc) = icc {
        page.encoder().write_tag(Tag::IccProfile, icc)?;
    }
    page.write_data(samples)
}
