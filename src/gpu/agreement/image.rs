//! The picture preview.

use super::{Agreement, device_values, rect_of, steps};
use crate::color::vision::Vision;
use crate::color::{Color, Space};
use crate::gpu::{GpuError, Offscreen, Preview, Showing};
use crate::picture::selection::{Hues, Levels, Selection};
use crate::picture::view::{Pyramid, Window};
use crate::picture::{Adjustment, Picture};

/// An adjustment that uses each step, and their combinations.
pub fn adjustments() -> Vec<Adjustment> {
    let none = Adjustment::default();
    let reds = Selection { hues: Some(Hues { width: 20.0, ..Hues::around(0.0) }), ..Selection::EVERYTHING };
    let greens = Selection::around(120.0);
    let [upper, middle] = [[0.6, 1.0], [0.4, 0.6]].map(|[low, high]| Some(Levels { low, high }));
    let suit = Selection { saturation: upper, value: middle, softness: 0.2, ..Selection::around(30.0) };
    let hard_edged = Selection { value: middle, softness: 0.0, ..Selection::EVERYTHING };
    let mut all = vec![
        none,
        Adjustment { hue: 77.0, ..none },
        Adjustment { value: 1.3, ..none },
        Adjustment { hue: -200.0, saturation: 1.7, value: 0.8, ..none },
        Adjustment { selection: Some(reds), hue: 150.0, saturation: 0.5, value: 1.2, ..none },
        Adjustment { selection: Some(greens), key: Some(greens), hue: 40.0, ..none },
        Adjustment { selection: Some(suit), hue: 90.0, key: Some(Selection { value: upper, ..greens }), ..none },
        Adjustment { selection: Some(hard_edged), key: Some(hard_edged), value: 1.4, ..none },
        Adjustment { key: Some(greens), saturation: 0.5, ..none },
        Adjustment { keep_vivid: Some(0.6), ..none },
        Adjustment { colorize: Some(Color::from_rgb8([200, 120, 30])), value: 0.9, ..none },
    ];
    all.extend(Vision::ALL.map(|vision| Adjustment { vision: Some(vision), ..none }));
    all
}

/// The picture preview against what the CPU kernel exports, on a grid over the RGB cube.
pub fn image(gpu: &Offscreen) -> Result<Agreement, GpuError> {
    const LEVELS: u32 = 52;
    const SIZE: [u32; 2] = [LEVELS * 13, LEVELS * 4];
    let level =
        |index: u32| [index % LEVELS, index / LEVELS % LEVELS, index / LEVELS / LEVELS].map(|step| step as u8 * 5);
    let cube = image::DynamicImage::from(image::RgbImage::from_fn(SIZE[0], SIZE[1], |x, y| {
        image::Rgb(level(y * SIZE[0] + x))
    }));
    // A profile can magnify the rounding of an 8-bit export by several steps, so it is compared with a 16-bit one.
    let picture = Picture::from(if gpu.profile().is_some() { cube.into_rgb16().into() } else { cube });
    let preview = Preview::new(Pyramid::new(picture.clone()));
    let rect = rect_of(SIZE);
    let draw = |adjustment| {
        gpu.render(
            preview.shape(rect, Window { origin: [0.0; 2], zoom: 1.0 }, &adjustment, Showing::Result, 0.0),
            SIZE,
            1.0,
        )
    };
    let checker = draw(Adjustment { key: Some(Selection::EVERYTHING), ..Default::default() })?;
    let (mut agreement, device_values) = (Agreement::default(), device_values(gpu));
    for adjustment in adjustments() {
        let exported = picture.clone().adjusted(&adjustment);
        for (x, y, pixel) in draw(adjustment)?.enumerate_pixels() {
            let ([r, g, b, alpha], behind) = (exported.stored_at([x, y]), checker.get_pixel(x, y));
            if alpha == 1.0 || (behind[0] == behind[1] && behind[1] == behind[2]) {
                let color = device_values(Color::from_vec3(Space::Srgb, [r, g, b]));
                agreement.add(steps(pixel, color.map(|v| v * alpha + f64::from(behind[0]) / 255.0 * (1.0 - alpha))));
            }
        }
    }
    Ok(agreement)
}
