use super::*;
use crate::picture::selection::Selection;
use image::imageops::{self, FilterType};
use image::{DynamicImage, Rgb, RgbImage, Rgba, RgbaImage};

fn found(image: impl Into<DynamicImage>, count: u16, adjustment: Adjustment) -> Vec<String> {
    let clusters = Histogram::of(&image.into().into()).dominant(count, &adjustment);
    clusters.iter().map(|cluster| format!("{} {:.1}", cluster.color.hex(), cluster.share)).collect()
}

fn hexes(image: impl Into<DynamicImage>, count: u16) -> Vec<String> {
    let mut hexes: Vec<_> =
        found(image, count, Adjustment::default()).iter().map(|line| line[..7].to_owned()).collect();
    hexes.sort();
    hexes
}

fn stripes() -> RgbaImage {
    RgbaImage::from_fn(40, 9, |x, _| {
        Rgba(match x {
            0..4 => [255, 0, 0, 255],
            4..14 => [0, 0, 255, 255],
            14..20 => [250, 250, 250, 255],
            _ => [0, 255, 0, 0],
        })
    })
}

#[test]
fn the_most_common_comes_first_and_transparent_pixels_do_not_count() {
    assert_eq!(found(stripes(), 8, Adjustment::default()), ["#0000ff 0.5", "#fafafa 0.3", "#ff0000 0.2"]);
    assert_eq!(found(stripes(), 1, Adjustment::default()), ["#0000ff 1.0"]);
    assert!(found(RgbaImage::new(9, 9), 8, Adjustment::default()).is_empty());
}

#[test]
fn the_colors_follow_the_adjustment() {
    let shifted = Adjustment { hue: 120.0, ..Default::default() };
    assert_eq!(found(stripes(), 8, shifted), ["#ff0000 0.5", "#fafafa 0.3", "#00ff00 0.2"]);
    let grey = Adjustment { saturation: 0.0, ..Default::default() };
    assert_eq!(found(stripes(), 8, grey), ["#ffffff 0.7", "#fafafa 0.3"]);
    let keyed = Adjustment { key: Some(Selection::around(240.0)), ..Default::default() };
    assert_eq!(found(stripes(), 8, keyed), ["#fafafa 0.6", "#ff0000 0.4"]);
}

#[test]
fn a_logo_gives_its_exact_inks_and_no_fringe() {
    // Two discs that overlap, and a ring too thin to have a flat area.
    let large = RgbImage::from_fn(480, 200, |x, y| {
        let from = |center: f64| (f64::from(x) - center).hypot(f64::from(y) - 100.0);
        Rgb(match (from(90.0), from(180.0), from(370.0)) {
            (..70.0, _, _) => [0xe2, 0x41, 0x3a],
            (_, ..70.0, _) => [0x2f, 0xa3, 0x5a],
            (_, _, 60.0..69.0) => [0x20, 0x30, 0xc0],
            _ => [255; 3],
        })
    });
    assert_eq!(hexes(imageops::thumbnail(&large, 120, 50), 8), ["#2030c0", "#2fa35a", "#e2413a", "#ffffff"]);
    let discs = imageops::crop_imm(&large, 0, 0, 280, 200).to_image();
    for filter in [FilterType::Triangle, FilterType::Lanczos3] {
        assert_eq!(hexes(imageops::resize(&discs, 70, 50, filter), 8), ["#2fa35a", "#e2413a", "#ffffff"], "{filter:?}");
    }
}

#[test]
fn flat_areas_one_step_apart_stay_apart() {
    let greys = |width, height| RgbImage::from_fn(width, height, |x, _| Rgb([255 - (x * 3 / width) as u8; 3]));
    for image in [greys(60, 20), greys(3, 1)] {
        assert_eq!(hexes(image, 8), ["#fdfdfd", "#fefefe", "#ffffff"]);
    }
}

#[test]
fn a_photographs_small_vivid_accent_is_found_and_every_color_is_in_the_picture() {
    let mut state = 1_u32;
    let photograph = RgbImage::from_fn(160, 120, |x, y| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let is_accent = (70..76).contains(&x) && (50..56).contains(&y);
        let tone = if is_accent { [230, 20, 40] } else { [30 + x / 2 + y, 60 + y, 20 + x / 3 + y / 2] };
        Rgb([0, 1, 2].map(|channel| (tone[channel] + (state >> (16 + 4 * channel)) % 9) as u8))
    });
    let clusters = Histogram::of(&DynamicImage::from(photograph.clone()).into()).dominant(6, &Adjustment::default());
    let colors: Vec<_> = clusters.iter().map(|cluster| cluster.color.hex().rgb()).collect();
    assert!(colors.len() == 6 && colors.iter().any(|&[red, green, _]| red >= 230 && green < 30), "{colors:?}");
    assert!(colors.iter().all(|color| photograph.pixels().any(|pixel| pixel.0 == *color)), "{colors:?}");
    assert!((clusters.iter().map(|cluster| cluster.share).sum::<f64>() - 1.0).abs() < 1e-9);
}
