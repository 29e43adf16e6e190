//! Planes, tracks and blends.

use super::from_rgb::from_rgb;
use super::{Agreement, device_values, render_field, steps};
use crate::color::mix::{Blend, HueWay};
use crate::color::plane::{Cut, Plane, pixel_place};
use crate::color::{Color, Space};
use crate::gpu::{Batch, Field, GpuError, Offscreen};
use egui::{Color32, Rect, pos2, vec2};

/// How near to a space's jump, in degrees of hue, f32 may land on the wrong side of it.
const JUMP_WIDTH: f64 = 0.001;
/// The grid is this many slices along each side of one picture, each of this many pixels a side.
const SLICES: u32 = 6;
const SIDE: u32 = 96;

/// Planes that together fill a space. Each channel takes its turn at being the one that is held.
pub(super) fn slices(space: Space) -> Vec<Plane> {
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
        if let Some(last) = planes.iter_mut().rfind(|plane| !plane.axes.contains(&hue)) {
            last.through = Color::from_rgb8([0, 0, 255]).to(space).coords();
        }
    }
    planes
}

/// Draws all the planes in one frame, and hands each pixel to `compare` with the color there.
pub(super) fn each_sample(
    gpu: &Offscreen,
    planes: &[Plane],
    draw: impl Fn(&mut Batch, Rect, &Plane),
    mut compare: impl FnMut(&image::Rgba<u8>, Color),
) -> Result<(), GpuError> {
    let mut batch = Batch::default();
    for (slice, plane) in (0..).zip(planes) {
        let corner = pos2((slice % SLICES * SIDE) as f32, (slice / SLICES * SIDE) as f32);
        draw(&mut batch, Rect::from_min_size(corner, vec2(SIDE as f32, SIDE as f32)), plane);
    }
    for (x, y, pixel) in gpu.render(batch.into_shape(), [SLICES * SIDE; 2], 1.0)?.enumerate_pixels() {
        let plane = planes[(y / SIDE * SLICES + x / SIDE) as usize];
        compare(pixel, plane.at(pixel_place([x % SIDE, y % SIDE], [SIDE; 2])));
    }
    Ok(())
}

/// A space's conversion to RGB, as planes, tracks and blends draw it, and from RGB.
pub fn space(gpu: &Offscreen, space: Space) -> Result<Agreement, GpuError> {
    let (mut agreement, device_values) = (Agreement::default(), device_values(gpu));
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
        let draw = |batch: &mut Batch, rect, plane: &Plane| batch.field(rect, 0.0, Color32::BLACK, field(plane));
        each_sample(gpu, &planes, draw, |pixel, color| {
            if color.in_srgb() {
                agreement.add_near_jump(steps(pixel, device_values(color)), is_at_jump(color));
            }
        })?;
    }
    Ok(agreement.and(from_rgb(gpu, space)?).and(blend(gpu, space)?))
}

pub(super) fn is_at_jump(color: Color) -> bool {
    let jump = color.space().def().wgsl.jump.zip(color.space().hue_index());
    jump.is_some_and(|(hue, slot)| (color.coords()[slot] - hue).abs() < JUMP_WIDTH)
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
    let (mut agreement, device_values) = (Agreement::default(), device_values(gpu));
    for (x, y, pixel) in gpu.render(batch.into_shape(), [WIDTH, strips.len() as u32], 1.0)?.enumerate_pixels() {
        let ((blend, count), [along, _]) = (strips[y as usize], pixel_place([x, 0], [WIDTH, 1]));
        agreement.add(steps(pixel, device_values(blend.under(along, count))));
    }
    Ok(agreement)
}

/// Colors outside sRGB: gamut mapped in blends, and shown in full in planes where the monitor can show them.
pub fn wide_colors(gpu: &Offscreen) -> Result<Agreement, GpuError> {
    const SIZE: [u32; 2] = [240; 2];
    /// In pixels. Lines and soft edges lie within this distance of a gamut's edge.
    const CLEARANCE: u32 = 6;
    let (mut agreement, device_values, profile) = (Agreement::default(), device_values(gpu), gpu.profile());
    let shows_in_full =
        |color: Color| !color.in_srgb() && profile.as_ref().is_some_and(|profile| profile.can_show(color));
    for hue in [25.0, 85.0, 145.0, 200.0, 330.0] {
        let plane = Plane { space: Space::Oklch, through: [0.0, 0.0, hue, 0.0], axes: Cut::SameHue.axes(Space::Oklch) };
        let color_at = |x, y| plane.at(pixel_place([x, y], SIZE));
        let is_full: Vec<Vec<_>> =
            (0..SIZE[1]).map(|y| (0..SIZE[0]).map(|x| shows_in_full(color_at(x, y))).collect()).collect();
        let around = |at: u32| at.saturating_sub(CLEARANCE) as usize..(at + CLEARANCE + 1).min(SIZE[0]) as usize;
        for (x, y, pixel) in render_field(gpu, Field::plane_as_track(&plane), SIZE)?.enumerate_pixels() {
            if is_full[around(y)].iter().all(|row| row[around(x)].iter().all(|&is_full| is_full)) {
                agreement.add(steps(pixel, device_values(color_at(x, y))));
            }
        }
        let blend = Blend::between(plane.at([0.0, 0.7]), plane.at([1.0, 0.7]), Space::Oklch, HueWay::Shorter);
        for (x, _, pixel) in render_field(gpu, Field::blend(&blend, None), [SIZE[0], 1])?.enumerate_pixels() {
            agreement.add(steps(pixel, device_values(blend.at(pixel_place([x, 0], SIZE)[0]))));
        }
    }
    Ok(agreement)
}
