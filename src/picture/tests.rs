use super::adjustment::Selection;
use super::dominant::Histogram;
use super::save::{Loss, Target};
use super::view::{Pyramid, Window};
use super::*;
use crate::files::Existing;
use crate::gpu::agreement::adjustments;
use crate::testing::color;
use image::{ImageEncoder, Rgb, RgbImage, Rgba, RgbaImage};
use std::path::Path;

/// Seeded noise in every layout, of a size that fills no block evenly.
fn noise() -> Vec<DynamicImage> {
    let mut state = 1_u32;
    let mut next = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) as u16
    };
    let image = DynamicImage::from(image::ImageBuffer::from_fn(67, 19, |_, _| Rgba([next(), next(), next(), next()])));
    (0..8)
        .map(|bits| {
            Layout { has_color: bits & 1 > 0, has_alpha: bits & 2 > 0, is_deep: bits & 4 > 0 }.convert(image.clone())
        })
        .collect()
}

fn saved(picture: &Picture, path: &Path) -> (Picture, Vec<Loss>) {
    let losses = Target::new(path, Existing::Replace).unwrap().write(picture.clone(), None).unwrap();
    (Picture::open(path, &|_| {}).unwrap_or_else(|error| panic!("{error}")), losses)
}

fn display_p3() -> Vec<u8> {
    moxcms::ColorProfile::new_display_p3().encode().unwrap()
}

#[test]
fn every_simd_level_is_within_half_a_step_of_the_reference() {
    for (name, level) in kernel::levels() {
        for (image, adjustment) in
            noise().iter().flat_map(|image| adjustments().into_iter().map(move |adjustment| (image, adjustment)))
        {
            let before = Picture::from(image.clone());
            let mut after = Picture::from(Layout::of(image).fit_for(&adjustment).convert(image.clone()));
            kernel::adjust(&mut after.pixels, &adjustment, level);
            // The second term is float error, which the steep edge of "keep the vivid" magnifies most.
            let tolerance = 0.5 / if Layout::of(image).is_deep { 65535.0 } else { 255.0 } + 1e-5;
            for at in (0..67).flat_map(|x| (0..19).map(move |y| [x, y])) {
                let (got, want) = (after.stored_at(at), adjustment.apply(before.stored_at(at)));
                assert!(
                    got.iter().zip(want).all(|(a, b)| (a - b).abs() <= tolerance),
                    "{name} {:?} {adjustment:?}: {got:?} for {want:?}",
                    image.color()
                );
            }
        }
    }
}

#[test]
fn a_third_of_a_turn_makes_red_green_and_leaves_grey_and_alpha() {
    let pixels = RgbaImage::from_raw(2, 1, vec![255, 0, 0, 77, 90, 90, 90, 0]).unwrap();
    let turned = Picture::from(DynamicImage::from(pixels)).adjusted(&Adjustment { hue: 120.0, ..Default::default() });
    assert_eq!(turned.pixels.as_bytes(), [0, 255, 0, 77, 90, 90, 90, 0]);
}

#[test]
fn a_selection_spans_red_and_keys_it_out() {
    let hues = ["hsv(350 100 100)", "hsv(10 100 100)", "hsv(15 100 100)", "hsv(345 100 100)", "gray"];
    let pixels = RgbImage::from_fn(5, 1, |x, _| Rgb(color(hues[x as usize]).hex().rgb()));
    let selection = Some(Selection { centre: 0.0, width: 20.5, feather: 0.0, is_keyed: true });
    let keyed = Picture::from(DynamicImage::from(pixels)).adjusted(&Adjustment { selection, ..Default::default() });
    assert_eq!([0, 1, 2, 3, 4].map(|x| keyed.stored_at([x, 0])[3]), [0.0, 0.0, 1.0, 1.0, 1.0]);
}

#[test]
fn every_layout_saves_in_every_format_and_says_what_it_lost() {
    let folder = tempfile::tempdir().unwrap();
    for (image, extension) in noise().iter().flat_map(|image| EXTENSIONS.map(|extension| (image, extension))) {
        let (start, layout) = (Picture::from(image.clone()), Layout::of(image));
        let (back, losses) = saved(&start, &folder.path().join("out").with_extension(extension));
        assert_eq!(back.size(), start.size());
        assert_eq!(losses.contains(&Loss::Depth), layout.is_deep && !Layout::of(&back.pixels).is_deep, "{extension}");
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
fn bands_join_into_one_picture_and_a_jpeg_keeps_its_quality() {
    let folder = tempfile::tempdir().unwrap();
    let settings = jpeg::Settings { quality: 85, sampling: [2, 2] };
    let start = Picture { jpeg: Some(settings), ..Picture::sample() };
    assert!(saved(&start, &folder.path().join("a.png")).0.pixels == start.pixels);
    let (back, _) = saved(&start, &folder.path().join("a.jpg"));
    let error: u64 =
        back.pixels.as_bytes().iter().zip(start.pixels.as_bytes()).map(|(a, b)| u64::from(a.abs_diff(*b))).sum();
    assert!(error < 2 * start.pixels.as_bytes().len() as u64, "{error}");
    assert_eq!(back.jpeg, Some(settings));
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
fn exif_orientation_is_honoured() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("turned.png");
    let mut encoder = image::codecs::png::PngEncoder::new(std::fs::File::create(&path).unwrap());
    // One entry: orientation 6, a quarter turn clockwise.
    encoder.set_exif_metadata(b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0".to_vec()).unwrap();
    encoder.write_image(&[1, 2], 2, 1, image::ExtendedColorType::L8).unwrap();
    let picture = Picture::open(&path, &|_| {}).unwrap();
    assert_eq!((picture.size(), picture.pixels.as_bytes()), ([1, 2], &[1, 2][..]));
}

#[test]
fn a_cut_or_huge_file_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let message = |name: &str, bytes: &[u8]| {
        std::fs::write(folder.path().join(name), bytes).unwrap();
        Picture::open(&folder.path().join(name), &|_| {}).err().unwrap_or_else(|| panic!("{name} opened")).to_string()
    };
    for extension in EXTENSIONS {
        let whole = folder.path().join("whole").with_extension(extension);
        saved(&noise().swap_remove(1).into(), &whole);
        let bytes = std::fs::read(whole).unwrap();
        let error = message(&format!("cut.{extension}"), &bytes[..bytes.len() * 3 / 4]);
        assert!(error.contains("cut short") && error.contains(&format!("cut.{extension}")), "{error}");
    }
    assert!(
        message("huge.tga", b"\0\0\x02\0\0\0\0\0\0\0\0\0\xff\xff\xff\xff\x18\0").contains("limit of 256 megapixels")
    );
    assert!(message("text.png", b"BM is how this starts").contains("no PNG, JPEG"));
}

#[test]
fn dominant_colors_come_most_common_first_and_ignore_transparent_pixels() {
    let stripes = RgbaImage::from_fn(20, 3, |x, _| {
        Rgba(match x {
            0..2 => [200, 30, 30, 255],
            2..7 => [20, 40, 220, 255],
            7..10 => [250, 250, 250, 255],
            _ => [0, 255, 0, 0],
        })
    });
    let clusters = Histogram::of(&DynamicImage::from(stripes).into()).dominant(8);
    let found: Vec<_> =
        clusters.iter().map(|cluster| format!("{} {:.1}", cluster.color.hex(), cluster.share)).collect();
    assert_eq!(found, ["#1428dc 0.5", "#fafafa 0.3", "#c81e1e 0.2"]);
}

#[test]
fn a_very_wide_picture_shows_crisp_when_close_and_smooth_when_far() {
    let pyramid =
        Pyramid::new(DynamicImage::from(RgbImage::from_fn(20_000, 1, |x, _| Rgb([(x % 2 * 255) as u8; 3]))).into());
    let reds = |origin, zoom| {
        pyramid
            .resample(Window { origin: [origin, 0.0], zoom }, [4, 1])
            .iter()
            .map(|texel| texel[0] / 257)
            .collect::<Vec<_>>()
    };
    assert_eq!((reds(19_998.0, 2.0), reds(0.0, 0.03)), (vec![0, 0, 255, 255], vec![128; 4]));
}

#[test]
fn indexed_and_premultiplied_tiffs_give_their_true_colors() {
    use tiff::encoder::{TiffEncoder, colortype};
    use tiff::tags::Tag;
    let folder = tempfile::tempdir().unwrap();
    let [indexed, premultiplied] = ["a.tif", "b.tif"].map(|name| folder.path().join(name));

    let mut file = TiffEncoder::new(std::fs::File::create(&indexed).unwrap()).unwrap();
    let mut page = file.new_image::<colortype::Gray8>(1, 1).unwrap();
    let map: Vec<u16> = (0..768).map(|at| if at % 256 == 7 { (at / 256 + 1) * 0x3333 } else { 0 }).collect();
    page.encoder().write_tag(Tag::PhotometricInterpretation, 3_u16).unwrap();
    page.encoder().write_tag(Tag::ColorMap, &map[..]).unwrap();
    page.write_data(&[7]).unwrap();

    let mut file = TiffEncoder::new(std::fs::File::create(&premultiplied).unwrap()).unwrap();
    for _ in 0..2 {
        let mut page = file.new_image::<colortype::RGBA8>(1, 1).unwrap();
        page.encoder().write_tag(Tag::ExtraSamples, 1_u16).unwrap();
        page.write_data(&[17, 34, 51, 85]).unwrap();
    }
    let [indexed, premultiplied] = [indexed, premultiplied].map(|path| Picture::open(&path, &|_| {}).unwrap());
    assert_eq!(
        [&indexed, &premultiplied].map(|picture| picture.color_at([0, 0]).hex().to_string()),
        ["#336699", "#33669955"]
    );
    assert_eq!(premultiplied.notes, ["only its first page was read"]);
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
        encoder.set_sampling_factor(jpeg_encoder::SamplingFactor::from_factors(sampling[0], sampling[1]).unwrap());
        let kind =
            if pixels.color().has_color() { jpeg_encoder::ColorType::Rgb } else { jpeg_encoder::ColorType::Luma };
        encoder.encode(pixels.as_bytes(), pixels.width() as u16, pixels.height() as u16, kind).unwrap();
        let (back, _) =
            saved(&Picture { jpeg: Some(jpeg::Settings { quality, sampling }), ..pixels.clone().into() }, &path);
        assert!(
            back.pixels == image::load_from_memory(&plain).unwrap()
                && path.metadata().unwrap().len() < plain.len() as u64,
            "{quality}"
        );
    }
}
