use super::save::{Loss, Target};
use super::selection::{Hues, Selection};
use super::view::{Pyramid, Window};
use super::*;
use crate::files::Existing;
use crate::gpu::agreement::adjustments;
use crate::testing::color;
use image::{Rgb, RgbImage, Rgba, RgbaImage};
use std::path::Path;

/// Seeded noise in every layout, of a size that fills no block evenly.
pub fn noise() -> Vec<DynamicImage> {
    let mut state = 1_u32;
    let mut next = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) as u16
    };
    let image = DynamicImage::from(image::ImageBuffer::from_fn(67, 19, |_, _| Rgba([next(), next(), next(), next()])));
    (0..8)
        .map(|bits| {
            Layout { has_color: bits & 1 > 0, has_alpha: bits & 2 > 0, is_16_bit: bits & 4 > 0 }.convert(image.clone())
        })
        .collect()
}

pub fn saved(picture: &Picture, path: &Path) -> (Picture, Vec<Loss>) {
    let losses = Target::new(path, Existing::Replace).unwrap().write(picture.clone(), None).unwrap();
    (Picture::open(path, &|_| {}).unwrap_or_else(|error| panic!("{error}")), losses)
}

/// Opens bytes as a file of that name. An error is given as its message.
pub fn open(name: &str, bytes: &[u8]) -> Result<Picture, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    Picture::open(&folder.path().join(name), &|_| {}).map_err(|error| error.to_string())
}

/// A big-endian TIFF structure: `data` at offset 8, then one directory whose values are all 16-bit.
pub fn tiff(data: &[u8], tags: &[(u16, &[u16])]) -> Vec<u8> {
    let mut file =
        [b"MM\0*", &(8 + data.len() as u32).to_be_bytes(), data, &(tags.len() as u16).to_be_bytes()].concat();
    let (mut long_values, end) = (Vec::new(), file.len() + 12 * tags.len() + 4);
    for (tag, values) in tags {
        let mut bytes: Vec<u8> = values.iter().flat_map(|value| value.to_be_bytes()).collect();
        if bytes.len() > 4 {
            let offset = (end + long_values.len()) as u32;
            long_values.append(&mut bytes);
            bytes.extend(offset.to_be_bytes());
        }
        bytes.resize(4, 0);
        file.extend([&tag.to_be_bytes()[..], &[0, 3], &(values.len() as u32).to_be_bytes(), &bytes].concat());
    }
    [file, vec![0; 4], long_values].concat()
}

pub fn display_p3() -> Vec<u8> {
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
            let tolerance = 0.5 / if Layout::of(image).is_16_bit { 65535.0 } else { 255.0 } + 1e-5;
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
    let key = Some(Selection { hues: Some(Hues { centre: 0.0, width: 20.5, feather: 0.0 }), ..Selection::EVERYTHING });
    let keyed = Picture::from(DynamicImage::from(pixels)).adjusted(&Adjustment { key, ..Default::default() });
    assert_eq!([0, 1, 2, 3, 4].map(|x| keyed.stored_at([x, 0])[3]), [0.0, 0.0, 1.0, 1.0, 1.0]);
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
