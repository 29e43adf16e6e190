//! Holds each shader against the CPU's f64 maths.

use super::{Batch, Field, GpuError, Offscreen, Preview, Showing};
use crate::color::mix::{Blend, HueWay};
use crate::color::plane::{Cut, Plane, pixel_place};
use crate::color::vision::Vision;
use crate::color::wheel::{self, RING_INSIDE, SQUARE_HALF_SIDE, Shape, Wheel};
use crate::color::{Color, Space, gamut, to_byte};
use crate::picture::adjustment::Selection;
use crate::picture::view::{Pyramid, Window};
use crate::picture::{Adjustment, Picture};
use egui::{Color32, Rect, pos2, vec2};

/// How near to a space's jump, in degrees of hue, f32 may land on the wrong side of it.
pub const JUMP_WIDTH: f64 = 0.001;
/// The grid is this many slices along each side of one picture, each of this many pixels a side.
const SLICES: u32 = 6;
const SIDE: u32 = 96;

/// How a shader's pixels compare with the CPU's, in 8-bit steps.
#[derive(Clone, Copy, Debug, Default)]
pub struct Agreement {
    pub samples: usize,
    pub worst: u8,
    /// Samples more than one step off at the hue where the space jumps. They are not in `worst`.
    pub at_jump: usize,
}

impl Agreement {
    pub fn holds(&self) -> bool {
        self.samples > 0 && self.worst <= 1
    }

    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self {
            samples: self.samples + other.samples,
            worst: self.worst.max(other.worst),
            at_jump: self.at_jump + other.at_jump,
        }
    }

    pub(super) fn add(&mut self, steps: u8) {
        self.samples += 1;
        self.worst = self.worst.max(steps);
    }
}

pub(super) fn steps(pixel: &image::Rgba<u8>, rgb: [f64; 3]) -> u8 {
    pixel.0.iter().zip(rgb).map(|(got, want)| got.abs_diff(to_byte(want))).max().unwrap_or(0)
}

/// Planes that together fill a space. Each channel takes its turn at being the one that is held.
fn slices(space: Space) -> Vec<Plane> {
    let channels = space.channels();
    let count = (SLICES * SLICES) as usize;
    let mut planes: Vec<Plane> = (0..count)
        .map(|slice| {
            let fraction = (slice / 3) as f64 / (count / 3 - 1) as f64;
            // A fourth channel is spread by the golden ratio, to meet the others at many values.
            let fraction = |slot| if slot < 3 { fraction } else { (slice as f64 * 0.618).fract() };
            let through = std::array::from_fn(|slot| {
                channels.get(slot).map_or(0.0, |channel| channel.at_fraction(fraction(slot)))
            });
            Plane { space, through, axes: [slice % 3, (slice + 1) % 3] }
        })
        .collect();
    if let Some(hue) = space.hue_index() {
        // Hue 360 repeats hue 0, so its slice goes to pure blue, where some spaces jump.
        let last = planes.iter_mut().rfind(|plane| !plane.axes.contains(&hue));
        last.into_iter().for_each(|plane| plane.through = Color::from_rgb8([0, 0, 255]).to(space).coords());
    }
    planes
}

/// Draws all the planes in one frame, and hands each pixel to `compare` with the color there.
fn each_sample(
    gpu: &Offscreen,
    planes: &[Plane],
    field: impl Fn(&Plane) -> Field,
    mut compare: impl FnMut(&image::Rgba<u8>, Color),
) -> Result<(), GpuError> {
    let mut batch = Batch::default();
    for (slice, plane) in (0..).zip(planes) {
        let corner = pos2((slice % SLICES * SIDE) as f32, (slice / SLICES * SIDE) as f32);
        batch.field(Rect::from_min_size(corner, vec2(SIDE as f32, SIDE as f32)), 0.0, Color32::BLACK, field(plane));
    }
    for (x, y, pixel) in gpu.render(batch.into_shape(), [SLICES * SIDE; 2], 1.0)?.enumerate_pixels() {
        let plane = planes[(y / SIDE * SLICES + x / SIDE) as usize];
        compare(pixel, plane.at(pixel_place([x % SIDE, y % SIDE], [SIDE; 2])));
    }
    Ok(())
}

/// A space's conversion to RGB, as planes, tracks and blends draw it, and from RGB where it has one.
pub fn space(gpu: &Offscreen, space: Space) -> Result<Agreement, GpuError> {
    let mut agreement = Agreement::default();
    let jump = space.def().wgsl.jump.zip(space.hue_index());
    // Planes a few millionths of a degree apart, on both sides of the jump.
    let across_jump = jump.map(|(_, slot)| {
        let blue = Color::from_rgb8([0, 0, 255]).to(space);
        let through =
            |step: u32| blue.with_channel(slot, blue.coords()[slot] + (f64::from(step) - 18.0) * 3e-6).coords();
        (0..SLICES * SLICES)
            .map(|step| Plane { space, through: through(step), axes: Cut::SameHue.axes(space) })
            .collect()
    });
    let shared: fn(&Plane) -> Field = |plane| Field::plane(plane).among(Space::ALL);
    let passes = [shared, Field::plane_as_track].map(|field| (slices(space), field));
    for (planes, field) in passes.into_iter().chain(across_jump.map(|planes| (planes, shared))) {
        each_sample(gpu, &planes, field, |pixel, color| {
            let rgb = color.to_vec3(Space::Srgb);
            let is_at_jump = jump.is_some_and(|(hue, slot)| (color.coords()[slot] - hue).abs() < JUMP_WIDTH);
            match steps(pixel, rgb) {
                _ if !gamut::holds(rgb) => {}
                2.. if is_at_jump => agreement.at_jump += 1,
                steps => agreement.add(steps),
            }
        })?;
    }
    if space.def().wgsl.from_rgb.is_some() {
        each_sample(
            gpu,
            &slices(Space::Srgb),
            |plane| Field::channels(space, plane),
            |pixel, color| {
                let coords = color.to(space).coords();
                let mut want = [0, 1, 2].map(|slot| coords[slot] * space.channels()[slot].shader_scale());
                if let Some(hue) = space.hue_index() {
                    // Hue is a circle: compare with the turn of it that is nearest.
                    want[hue] += (f64::from(pixel[hue]) / 255.0 - want[hue]).round();
                }
                agreement.add(steps(pixel, want));
            },
        )?;
    }
    Ok(agreement.and(blend(gpu, space)?))
}

/// The ring and each shape, away from their soft edges.
pub fn wheel(gpu: &Offscreen) -> Result<Agreement, GpuError> {
    const SIDE: u32 = 400;
    const EDGE: f64 = 2.0 / SIDE as f64;
    let mut agreement = Agreement::default();
    for (shape, hue) in [(Shape::TurningTriangle, 210.0), (Shape::FixedTriangle, 60.0), (Shape::Square, 333.0)] {
        let wheel = Wheel { shape, hue };
        let mut batch = Batch::default();
        batch.wheel(Rect::from_min_size(pos2(0.0, 0.0), vec2(SIDE as f32, SIDE as f32)), wheel);
        for (x, y, pixel) in gpu.render(batch.into_shape(), [SIDE; 2], 1.0)?.enumerate_pixels() {
            let point = pixel_place([x, y], [SIDE; 2]).map(|v| 2.0 * v - 1.0);
            let is_in_shape = match shape {
                Shape::Square => point.iter().all(|v| v.abs() < SQUARE_HALF_SIDE - EDGE),
                _ => wheel.weights(point).iter().all(|&weight| weight > EDGE),
            };
            let hsv = match wheel.pick(point) {
                (Some(saturation), value) if is_in_shape => [hue, saturation * 100.0, value * 100.0],
                _ if (RING_INSIDE + EDGE..1.0 - EDGE).contains(&point[0].hypot(point[1])) => {
                    [wheel::hue_at(point), 100.0, 100.0]
                }
                _ => continue,
            };
            agreement.add(steps(pixel, Color::from_vec3(Space::Hsv, hsv).to_vec3(Space::Srgb)));
        }
    }
    Ok(agreement)
}

/// An adjustment that uses each step, and their combinations.
pub fn adjustments() -> Vec<Adjustment> {
    let none = Adjustment::default();
    let reds = Selection { width: 20.0, ..Selection::around(0.0) };
    let mut all = vec![
        none,
        Adjustment { hue: 77.0, ..none },
        Adjustment { value: 1.3, ..none },
        Adjustment { hue: -200.0, saturation: 1.7, value: 0.8, ..none },
        Adjustment { selection: Some(reds), hue: 150.0, saturation: 0.5, value: 1.2, ..none },
        Adjustment { selection: Some(Selection { is_keyed: true, ..Selection::around(120.0) }), ..none },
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
    let picture = Picture::from(image::DynamicImage::from(image::RgbImage::from_fn(SIZE[0], SIZE[1], |x, y| {
        image::Rgb(level(y * SIZE[0] + x))
    })));
    let preview = Preview::new(Pyramid::new(picture.clone()));
    let rect = Rect::from_min_size(pos2(0.0, 0.0), vec2(SIZE[0] as f32, SIZE[1] as f32));
    let draw = |adjustment| {
        gpu.render(
            preview.shape(rect, Window { origin: [0.0; 2], zoom: 1.0 }, &adjustment, Showing::Result, 0.0),
            SIZE,
            1.0,
        )
    };
    // Keying out every hue shows the checkerboard wherever a keyed pixel could.
    let checker = draw(Adjustment {
        selection: Some(Selection { width: 360.0, is_keyed: true, ..Selection::around(0.0) }),
        ..Default::default()
    })?;
    let mut agreement = Agreement::default();
    for adjustment in adjustments() {
        let exported = picture.clone().adjusted(&adjustment);
        for (x, y, pixel) in draw(adjustment)?.enumerate_pixels() {
            let ([r, g, b, alpha], behind) = (exported.stored_at([x, y]), checker.get_pixel(x, y));
            if alpha == 1.0 || (behind[0] == behind[1] && behind[1] == behind[2]) {
                agreement
                    .add(steps(pixel, [r, g, b].map(|v| v * alpha + f64::from(behind[0]) / 255.0 * (1.0 - alpha))));
            }
        }
    }
    Ok(agreement)
}

/// Blends between colors inside sRGB, smooth and in steps, through whatever lies between them.
fn blend(gpu: &Offscreen, space: Space) -> Result<Agreement, GpuError> {
    const WIDTH: u32 = 720;
    let ends = [[47, 128, 209], [242, 194, 48], [255, 255, 255], [200, 30, 90], [10, 10, 10], [40, 200, 120]]
        .map(Color::from_rgb8);
    let ways = [(HueWay::Shorter, None), (HueWay::Longer, None), (HueWay::Shorter, Some(9))];
    let strips: Vec<_> = ends
        .windows(2)
        .flat_map(|pair| ways.map(|(way, steps)| (Blend::between(pair[0], pair[1], space, way), steps)))
        .collect();
    let mut batch = Batch::default();
    for (row, (blend, steps)) in strips.iter().enumerate() {
        batch.field(
            Rect::from_min_size(pos2(0.0, row as f32), vec2(WIDTH as f32, 1.0)),
            0.0,
            Color32::BLACK,
            Field::blend(blend, *steps).among(Space::ALL),
        );
    }
    let mut agreement = Agreement::default();
    for (x, y, pixel) in gpu.render(batch.into_shape(), [WIDTH, strips.len() as u32], 1.0)?.enumerate_pixels() {
        let ((blend, count), [along, _]) = (strips[y as usize], pixel_place([x, 0], [WIDTH, 1]));
        agreement.add(steps(pixel, blend.under(along, count).mapped().to_vec3(Space::Srgb)));
    }
    Ok(agreement)
}
