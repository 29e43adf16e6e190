use super::{EXTENSIONS, Loss};
use crate::picture::jpeg::{Quantization, Settings};
use crate::picture::metadata::exif::Exif;
use crate::picture::metadata::ifd::tag;
use crate::picture::metadata::{Dpi, Metadata, Part};
use crate::picture::tests::{display_p3, noise, open, saved, tiff};
use crate::picture::{Adjustment, Layout, Picture};
use crate::testing::color;
use image::{DynamicImage, Rgb, RgbImage};

#[test]
fn every_layout_saves_in_every_format_and_says_what_it_lost() {
    let folder = tempfile::tempdir().unwrap();
    for (image, extension) in noise().iter().flat_map(|image| EXTENSIONS.map(|extension| (image, extension))) {
        let (start, layout) = (Picture::from(image.clone()), Layout::of(image));
        let (back, losses) = saved(&start, &folder.path().join("out").with_extension(extension));
        assert_eq!(back.size(), start.size());
        assert_eq!(
            losses.contains(&Loss::Depth),
            layout.is_16_bit && !Layout::of(&back.pixels).is_16_bit,
            "{extension}"
        );
        assert_eq!(
            losses.contains(&Loss::Alpha),
            layout.has_alpha && !Layout::of(&back.pixels).has_alpha,
            "{extension}"
        );
        if losses.is_empty() && !extension.starts_with("jp") {
            assert!(back.pixels.to_rgba16() == image.to_rgba16(), "{extension} {layout:?}");
        }
    }
}

#[test]
fn a_jpeg_with_fitted_tables_decodes_to_the_same_pixels_and_is_smaller() {
    let folder = tempfile::tempdir().unwrap();
    let (path, sample) = (folder.path().join("a.jpg"), Picture::sample().pixels.crop_imm(300, 300, 333, 201));
    let pictures = [sample.to_luma8().into(), sample, noise().swap_remove(1), RgbImage::new(1, 1).into()];
    for (pixels, (quality, sampling)) in
        pictures.iter().flat_map(|pixels| [(100, [1, 1]), (75, [2, 1]), (5, [2, 2])].map(|settings| (pixels, settings)))
    {
        let mut plain = Vec::new();
        let mut encoder = jpeg_encoder::Encoder::new(&mut plain, quality);
        encoder.set_chroma_subsampling_method(jpeg_encoder::ChromaSubsamplingMethod::Average);
        encoder.set_sampling_factor(jpeg_encoder::SamplingFactor::from_factors(sampling[0], sampling[1]).unwrap());
        let kind =
            if pixels.color().has_color() { jpeg_encoder::ColorType::Rgb } else { jpeg_encoder::ColorType::Luma };
        encoder.encode(pixels.as_bytes(), pixels.width() as u16, pixels.height() as u16, kind).unwrap();
        let (back, _) = saved(
            &Picture {
                jpeg: Some(Settings { quantization: Quantization::Quality(quality), sampling }),
                ..pixels.clone().into()
            },
            &path,
        );
        assert!(
            back.pixels == open("plain.jpg", &plain).unwrap().pixels
                && path.metadata().unwrap().len() < plain.len() as u64,
            "{quality}"
        );
    }
}

#[test]
fn a_profile_is_kept_and_picks_go_through_it() {
    let folder = tempfile::tempdir().unwrap();
    let red = DynamicImage::from(RgbImage::from_pixel(8, 8, Rgb([255, 0, 0])));
    let start = Picture { icc: Some(display_p3()), ..red.clone().into() };
    for extension in ["png", "jpg", "tiff", "webp"] {
        let (back, losses) = saved(&start, &folder.path().join("p3").with_extension(extension));
        assert!(losses.is_empty() && back.icc == start.icc, "{extension}");
        assert!(back.color_at([3, 3]).delta_e_ok(color("color(display-p3 1 0 0)")) < 0.003, "{extension}");
    }
    assert_eq!(saved(&start, &folder.path().join("p3.bmp")).1, [Loss::Profile]);

    let srgb = Picture { icc: Some(moxcms::ColorProfile::new_srgb().encode().unwrap()), ..red.into() };
    assert_eq!(saved(&srgb, &folder.path().join("srgb.png")).0.color_at([0, 0]), color("red"));

    let linear_grey = moxcms::ColorProfile::new_gray_with_gamma(1.0).encode().unwrap();
    let grey = Picture {
        icc: Some(linear_grey),
        ..DynamicImage::from(image::GrayImage::from_pixel(1, 1, [128].into())).into()
    };
    assert_eq!(saved(&grey, &folder.path().join("grey.png")).0.color_at([0, 0]).hex().to_string(), "#bcbcbc");
}

#[test]
fn five_saves_keep_a_jpegs_settings_and_leave_its_chroma_in_place() {
    let folder = tempfile::tempdir().unwrap();
    // A red square on a blue of the same luma, so that only chroma shows where it is.
    let is_inside = |x: u32, y: u32| (21..43).contains(&x) && (41..63).contains(&y);
    let square = RgbImage::from_fn(64, 104, |x, y| Rgb(if is_inside(x, y) { [190, 70, 70] } else { [70, 107, 190] }));
    for sampling in [[1, 1], [2, 1], [1, 2], [2, 2], [4, 1]] {
        let tables = [2, 3].map(|least| std::array::from_fn(|at| least + at as u16 % 8 / 2 + at as u16 / 32));
        let settings = Settings { quantization: Quantization::Tables(Box::new(tables)), sampling };
        let mut picture = Picture { jpeg: Some(settings.clone()), ..DynamicImage::from(square.clone()).into() };
        for _ in 0..5 {
            picture = saved(&picture, &folder.path().join("again.jpg")).0;
        }
        assert_eq!(picture.jpeg, Some(settings));
        let pixels = picture.pixels.into_rgb8();
        let redness = |pixel: &Rgb<u8>| (f64::from(pixel[0]) - f64::from(pixel[2]) + 110.0).max(0.0);
        let total: f64 = pixels.pixels().map(redness).sum();
        let center = [0, 1].map(|axis| {
            pixels.enumerate_pixels().map(|(x, y, pixel)| f64::from([x, y][axis]) * redness(pixel) / total).sum::<f64>()
        });
        assert!((center[0] - 31.5).abs() < 0.2 && (center[1] - 51.5).abs() < 0.2, "{sampling:?}: {center:?}");
    }
}

#[test]
fn a_tga_has_no_runs_that_could_cross_rows() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("flat.tga");
    saved(&DynamicImage::from(RgbImage::new(3, 3)).into(), &path);
    let file = std::fs::read(path).unwrap();
    // Image type 2 is uncompressed color.
    assert_eq!((file[2], file.len()), (2, 18 + 27));
}

#[test]
fn metadata_passes_through_every_format_that_can_hold_it() {
    const ARTIST: u16 = 315;
    const EXPOSURE_PROGRAM: u16 = 34850;
    // The directory at offset 8 holds the one tag of a camera's settings.
    let camera = &tiff(&[], &[(EXPOSURE_PROGRAM, &[3])])[8..];
    let exif = Exif::new(&tiff(camera, &[(tag::ORIENTATION, &[6]), (ARTIST, &[7, 8, 9]), (tag::EXIF_IFD, &[8])]));
    let xmp = |orientation| Some(format!("<rdf:Description tiff:Orientation=\"{orientation}\"/>").into_bytes());
    let metadata = Metadata { exif, xmp: xmp(6), dpi: Some(Dpi([300.0, 150.0])), ..Default::default() };
    let mut picture = Picture { metadata, ..DynamicImage::from(RgbImage::new(4, 2)).into() };

    let folder = tempfile::tempdir().unwrap();
    for extension in ["jpg", "png", "tiff", "jpg"] {
        let losses;
        (picture, losses) = saved(&picture, &folder.path().join("kept").with_extension(extension));
        let Metadata { exif, dpi, .. } = &picture.metadata;
        let first = exif.as_ref().unwrap().directory().unwrap();
        assert_eq!((losses, picture.size(), &picture.metadata.xmp), (vec![], [2, 4], &xmp(1)), "{extension}");
        assert_eq!((first.number(tag::ORIENTATION).unwrap_or(1), first.numbers(ARTIST)), (1, vec![7, 8, 9]));
        assert_eq!(first.child(tag::EXIF_IFD).unwrap().number(EXPOSURE_PROGRAM), Some(3), "{extension}");
        assert_eq!(dpi.unwrap().0.map(f64::round), [150.0, 300.0], "{extension}");
    }
    let (webp, losses) = saved(&picture, &folder.path().join("kept.webp"));
    assert!(webp.metadata.exif.is_some() && webp.metadata.xmp == xmp(1));
    assert_eq!(losses, [Loss::Metadata(vec![Part::Dpi])]);
    let (bmp, losses) = saved(&picture, &folder.path().join("kept.bmp"));
    assert_eq!(bmp.metadata.dpi.unwrap().0.map(f64::round), [150.0, 300.0]);
    assert_eq!(losses[0].to_string(), "some metadata was dropped: the EXIF data, the XMP data");
}

#[test]
fn an_exif_thumbnail_is_removed_and_named() {
    let mut exif = tiff(b"\xff\xd8 old colors", &[(tag::ORIENTATION, &[1])]);
    let link = exif.len() - 1;
    exif[link] = exif.len() as u8;
    exif.extend(&tiff(&[], &[(tag::THUMBNAIL_OFFSET, &[8]), (tag::THUMBNAIL_LENGTH, &[13])])[8..]);
    let metadata = Metadata { exif: Exif::new(&exif), ..Default::default() };
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("photo.jpg");
    let (photo, _) = saved(&Picture { metadata, ..DynamicImage::from(RgbImage::new(1, 1)).into() }, &path);
    assert_eq!(saved(&photo, &path).1, [Loss::Metadata(vec![Part::Thumbnail])]);
    assert!(!std::fs::read(path).unwrap().windows(10).any(|bytes| bytes == b"old colors"));
}

#[test]
fn an_indexed_png_keeps_its_indices_and_has_its_palette_adjusted() {
    let (mut file, indices) = (Vec::new(), [0b1001_0000, 0b0001_1000]);
    let mut encoder = png::Encoder::new(&mut file, 3, 2);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::Two);
    encoder.set_palette(&[255, 0, 0, 0, 0, 255, 0, 0, 255]);
    encoder.set_trns(&[255, 128]);
    encoder.write_header().unwrap().write_image_data(&indices).unwrap();
    let adjusted = open("sprite.png", &file).unwrap().adjusted(&Adjustment { hue: 120.0, ..Default::default() });

    let folder = tempfile::tempdir().unwrap();
    let (back, losses) = saved(&adjusted, &folder.path().join("sprite.png"));
    assert!(losses.is_empty() && back.pixels == adjusted.pixels);
    let indexed = back.indexed.unwrap();
    assert_eq!((indexed.depth, indexed.indices.as_bytes()), (png::BitDepth::Two, &[2, 1, 0, 0, 1, 2][..]));
    assert_eq!(indexed.palette.as_bytes(), [0, 255, 0, 255, 255, 0, 0, 128, 255, 0, 0, 255]);
}
