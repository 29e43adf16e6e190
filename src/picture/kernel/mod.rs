//! The tuned CPU path of the adjustments: SIMD chosen at run time, on all cores.

mod curves;
mod pixels;
mod shade;
mod weight;

use super::{Adjustment, Layout, Picture};
use fearless_simd::{Level, Simd, dispatch};
use image::DynamicImage;
use rayon::prelude::*;
use shade::{Full, HueOnly, Plan, Shade, ValueOnly};

/// Pixels in one task: small enough to stay in the cache, and to share out evenly.
const TASK: usize = 1 << 15;

/// Every SIMD level that this machine has, the best first, with its name.
pub fn levels() -> Vec<(&'static str, Level)> {
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let all = [
        ("AVX-512", best.as_avx512().map(Level::Avx512)),
        ("AVX2", best.as_avx2().map(Level::Avx2)),
        ("SSE4.2", best.as_sse4_2().map(Level::Sse4_2)),
        ("SSE2", best.as_sse2().map(Level::Sse2)),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let all = [(if best.is_fallback() { "scalar" } else { "NEON" }, Some(best))];
    all.into_iter().filter_map(|(name, level)| Some((name, level?))).collect()
}

impl Picture {
    #[must_use]
    pub fn adjusted(mut self, adjustment: &Adjustment) -> Self {
        let palette = self.indexed.as_mut().map(|indexed| &mut indexed.palette);
        for image in [&mut self.pixels].into_iter().chain(palette) {
            *image = Layout::of(image).fit_for(adjustment).convert(std::mem::take(image));
            adjust(image, adjustment, Level::new());
        }
        self
    }
}

/// Adjusts 8- or 16-bit pixels in place, keeping their layout.
pub fn adjust(image: &mut DynamicImage, adjustment: &Adjustment, level: Level) {
    let (plan, none) = (Plan::new(adjustment), Adjustment::default());
    if *adjustment == (Adjustment { hue: adjustment.hue, ..none }) {
        run(image, level, &HueOnly(plan));
    } else if *adjustment == (Adjustment { value: adjustment.value, ..none }) {
        run(image, level, &ValueOnly(plan));
    } else if plan.has_fine_selection() {
        run(image, level, &Full::<true>(plan));
    } else {
        run(image, level, &Full::<false>(plan));
    }
}

fn run(image: &mut DynamicImage, level: Level, shade: &impl Shade) {
    macro_rules! over {
        ($buffer:expr, $channels:literal, $pass:path) => {
            $buffer.par_chunks_mut(TASK * $channels).for_each(|task| dispatch!(level, simd => $pass(simd, task.as_chunks_mut::<$channels>().0, shade)))
        };
    }
    match image {
        DynamicImage::ImageRgba8(buffer) => over!(buffer, 4, pixels::rgba8),
        DynamicImage::ImageRgb8(buffer) => over!(buffer, 3, pixels::rgb8),
        DynamicImage::ImageLuma8(buffer) => over!(buffer, 1, pixels::planar),
        DynamicImage::ImageLumaA8(buffer) => over!(buffer, 2, pixels::planar),
        DynamicImage::ImageLuma16(buffer) => over!(buffer, 1, pixels::planar),
        DynamicImage::ImageLumaA16(buffer) => over!(buffer, 2, pixels::planar),
        DynamicImage::ImageRgb16(buffer) => over!(buffer, 3, pixels::planar),
        DynamicImage::ImageRgba16(buffer) => over!(buffer, 4, pixels::planar),
        _ => unreachable!("pictures are held in 8 or 16 bits"),
    }
}

/// As many floats as the level's registers hold.
type Floats<S> = <S as Simd>::f32s;
