//! Which of a picture's profile and metadata a format can hold.

use super::{Loss, jpeg};
use crate::picture::metadata::exif::{self, Exif};
use crate::picture::metadata::{Dpi, Part};
use crate::picture::{Picture, profile};
use image::ImageFormat::{self, Bmp, Jpeg, Png, Tiff, WebP};

/// What is written besides the pixels.
#[derive(Default)]
pub struct Extras<'a> {
    pub icc: Option<&'a [u8]>,
    pub cicp: Option<[u8; 4]>,
    pub exif: Option<&'a Exif>,
    pub xmp: Option<&'a [u8]>,
    pub dpi: Option<Dpi>,
    pub text: &'a [(String, String)],
}

impl<'a> Extras<'a> {
    /// `has_color` is about the pixels as they will be written.
    pub fn of(picture: &'a Picture, has_color: bool, format: ImageFormat) -> Self {
        let metadata = &picture.metadata;
        let holds_metadata = matches!(format, Png | Jpeg | Tiff | WebP);
        let fits = |length: usize, jpeg_limit: usize| holds_metadata && (format != Jpeg || length <= jpeg_limit);
        // WebP stores greys as RGB.
        let is_grey = !has_color && format != WebP;
        Self {
            icc: picture.icc.as_deref().filter(|icc| holds_metadata && profile::is_for_grey(icc) == is_grey),
            // It must come before a palette, where the encoder leaves no room. The ICC profile says the same.
            cicp: metadata.cicp.filter(|_| format == Png && picture.indexed.is_none()),
            exif: metadata.exif.as_ref().filter(|exif| fits(exif.bytes().len(), jpeg::MAX_EXIF)),
            xmp: metadata.xmp.as_deref().filter(|xmp| fits(xmp.len(), jpeg::MAX_XMP)),
            dpi: metadata.dpi.filter(|_| matches!(format, Png | Jpeg | Tiff | Bmp)),
            text: if format == Png { &metadata.text } else { &[] },
        }
    }

    /// What the picture has that these lack.
    pub fn losses(&self, picture: &Picture, format: ImageFormat) -> Vec<Loss> {
        let (metadata, exif) = (&picture.metadata, self.exif.and_then(Exif::directory));
        let has_profile = picture.icc.is_some() || picture.profile.is_some();
        let keeps_dpi = self.dpi.is_some() || exif.as_ref().is_some_and(|exif| exif.dpi().is_some());
        let parts = [
            (Part::Exif, metadata.exif.is_some() && self.exif.is_none()),
            (Part::Xmp, metadata.xmp.is_some() && self.xmp.is_none()),
            (Part::Dpi, metadata.dpi.is_some() && !keeps_dpi),
            (Part::Text, metadata.text.len() > self.text.len()),
            (Part::MakerNote, format == Tiff && exif.as_ref().is_some_and(exif::has_maker_note)),
        ];
        let mut dropped = metadata.dropped.clone();
        dropped.extend(parts.into_iter().filter_map(|(part, is_lost)| is_lost.then_some(part)));

        let mut losses = Vec::new();
        if has_profile && self.icc.is_none() && self.cicp.is_none() {
            losses.push(Loss::Profile);
        }
        if !dropped.is_empty() {
            losses.push(Loss::Metadata(dropped.into_iter().collect()));
        }
        losses
    }
}
