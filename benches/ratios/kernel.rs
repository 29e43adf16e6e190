//! The adjustment kernel on twelve megapixels of noise.

use crate::{noise, race, report};
use image::DynamicImage;
use palette::{FromColor, Hsv, ShiftHue, Srgb};
use std::hint::black_box;
use tintwell::internal::{Adjustment, Selection, kernel};

pub fn run() {
    let (source, none) = (noise(), Adjustment::default());
    let (mut peer, mut copy) = (source.clone(), source.clone());
    let [by_palette, by_memcpy] = race(
        5,
        [
            &mut || {
                for pixel in black_box(&mut peer).pixels_mut() {
                    let hsv = Hsv::from_color(Srgb::from(pixel.0).into_format::<f32>()).shift_hue(77.0);
                    pixel.0 = Srgb::from_color(hsv).into_format::<u8>().into();
                }
            },
            &mut || black_box(&mut copy).copy_from_slice(&source),
        ],
    )
    .map(|time| 12e3 / time);

    let speed = |mut image: DynamicImage, adjustment: Adjustment, level, threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        12e3 / race(11, [&mut || pool.install(|| kernel::adjust(&mut image, &adjustment, level))])[0]
    };
    let (rgb, hue) = (|| DynamicImage::from(source.clone()), Adjustment { hue: 77.0, ..none });
    for (name, level) in kernel::levels() {
        report(
            &format!("hue shift, one thread, {name}"),
            speed(rgb(), hue, level, 1),
            "Mpx/s",
            "a palette loop",
            by_palette,
        );
    }
    let best = kernel::levels()[0].1;
    let one = speed(rgb(), hue, best, 1);
    report("hue shift, one thread", one, "Mpx/s", "memcpy", by_memcpy);
    report("hue shift, two threads", speed(rgb(), hue, best, 2), "Mpx/s", "one thread", one);
    for (what, image, adjustment) in [
        ("hue shift with alpha", rgb().into_rgba8().into(), hue),
        ("hue shift in 16 bits", rgb().into_rgb16().into(), hue),
        ("value alone", rgb(), Adjustment { value: 0.99, ..none }),
        ("hue, saturation and value", rgb(), Adjustment { saturation: 0.99, value: 0.99, ..hue }),
    ] {
        report(what, speed(image, adjustment, best, 1), "Mpx/s", "hue shift", one);
    }
}

/// What selections cost beside the same change to every pixel. One range of hues must not pay for the finer ones.
pub fn selections() {
    let (source, best) = (DynamicImage::from(noise()).into_rgba8(), kernel::levels()[0].1);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let everywhere = Adjustment { hue: 77.0, saturation: 0.99, ..Adjustment::default() };
    let (hues, suit) = (Some(Selection::around(30.0)), Some(Selection::EVERYTHING.centred_on([0.9, 0.5, 0.1])));
    let screen = Some(Selection::EVERYTHING.centred_on([0.1, 0.8, 0.2]));
    for (what, selection, key) in [
        ("by hue", hues, None),
        ("by hue, and keyed", hues, hues),
        ("by hue, saturation and value", suit, None),
        ("by all three, with a key of its own", suit, screen),
    ] {
        let [mut ours, mut theirs] = [Adjustment { selection, key, ..everywhere }, everywhere].map(|adjustment| {
            let (mut image, pool) = (DynamicImage::from(source.clone()), &pool);
            move || pool.install(|| kernel::adjust(&mut image, &adjustment, best))
        });
        let [ours, theirs] = race(11, [&mut ours, &mut theirs]).map(|time| 12e3 / time);
        report(what, ours, "Mpx/s", "no selection", theirs);
    }
}
