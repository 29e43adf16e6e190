//! The shaders with a monitor's profile.

use super::agreement::{self, render_field, steps};
use super::tests::square;
use super::*;
use crate::color::plane::{Cut, Plane, pixel_place};
use crate::color::solid::{Camera, Orbit};
use crate::color::{Color, Space};
use crate::monitor::{Profile, samples};
use crate::picture::view::{Pyramid, Window};
use crate::picture::{Adjustment, Picture};
use crate::testing::color;
use egui::Color32;
use std::sync::Arc;

fn with_profile(target: Target, profile: Profile) -> Offscreen {
    let gpu = Offscreen::new(target).unwrap();
    gpu.set_profile(Some(Arc::new(profile)));
    gpu
}

fn swapped() -> Profile {
    Profile::from_file(samples::SWAPPED.as_ref()).unwrap()
}

fn one_pixel(gpu: &Offscreen, field: Field) -> [u8; 4] {
    render_field(gpu, field, [2, 2]).unwrap().get_pixel(0, 0).0
}

#[test]
#[ignore = "needs a graphics adapter, transicc and Debian's profiles; run scripts/test"]
fn planes_are_within_two_steps_of_littlecms() {
    const SIZE: [u32; 2] = [24; 2];
    for (name, icc) in samples::all() {
        let profile = Profile::from_icc(&icc).unwrap();
        let gpu = with_profile(Target::Plain, profile.clone());
        let (mut pixels, mut colors) = (Vec::new(), Vec::new());
        for blue in [0.0, 0.05, 0.5, 1.0] {
            let plane = Plane { space: Space::Srgb, through: [0.0, 0.0, blue, 0.0], axes: [0, 1] };
            for (x, y, pixel) in render_field(&gpu, Field::plane(&plane), SIZE).unwrap().enumerate_pixels() {
                // littleCMS clips what we map.
                let color = plane.at(pixel_place([x, y], SIZE));
                if profile.can_show(color) {
                    pixels.push(*pixel);
                    colors.push(color);
                }
            }
        }
        assert!(colors.len() > 300, "{name}");
        for ((pixel, want), color) in pixels.iter().zip(samples::littlecms_to_device(&icc, &colors)).zip(&colors) {
            assert!(steps(pixel, want) <= 2, "{name} shows {color} as {pixel:?}, not {want:?}");
        }
    }
}

#[test]
#[ignore = "needs a graphics adapter and Debian's profiles; run scripts/test"]
fn every_shader_goes_through_the_profile() {
    let gpu = with_profile(Target::Srgb, swapped());
    assert!(agreement::space(&gpu, Space::Oklch).unwrap().is_within(2));
    for (name, check) in agreement::OTHER_SHADERS {
        let result = check(&gpu).unwrap();
        assert!(result.is_within(2), "{name}: {result:?}");
    }
}

#[test]
#[ignore = "needs a graphics adapter and Debian's profiles; run scripts/test"]
fn wide_colors_are_mapped_to_each_monitor() {
    for (name, icc) in samples::all() {
        let gpu = with_profile(Target::Plain, Profile::from_icc(&icc).unwrap());
        let result = agreement::wide_colors(&gpu).unwrap();
        assert!(result.is_within(2), "{name}: {result:?}");
    }
}

#[test]
#[ignore = "needs a graphics adapter and Debian's profiles; run scripts/test"]
fn colors_follow_a_change_of_profile_and_chrome_does_not() {
    let (gpu, [view]) = (Offscreen::new(Target::Plain).unwrap(), SolidView::group());
    let (orange, bytes) = (Color32::from_rgb(200, 100, 50), [200, 100, 50, 255]);
    let first_pixel = |shape| gpu.render(shape, [2, 2], 1.0).unwrap().get_pixel(0, 0).0;
    let camera = Camera { orbit: Orbit { turn: 90.0, tilt: 0.0 }, zoom: 1.0, focus: [0.0; 3] };
    let scene = Scene { space: Space::Srgb, camera, axis_color: Color32::GRAY, is_hollow: false };
    for profile in [None, Some(Arc::new(swapped())), None] {
        gpu.set_profile(profile.clone());
        let shown = |color: Color| profile.as_ref().map_or(color.hex().rgb(), |profile| profile.to_device(color));
        assert_eq!(one_pixel(&gpu, Field::flat(Color::from_rgba8(bytes)))[..3], shown(Color::from_rgba8(bytes)));
        assert_eq!(one_pixel(&gpu, Field::chrome(orange)), bytes);
        assert_eq!(first_pixel(Batch::card(square(2.0), 0.0, orange)), bytes);
        assert_eq!(one_pixel(&gpu, Field::flat(color("transparent"))), [115, 115, 115, 255], "the checkerboard");

        let solid = gpu.render(view.shape(square(201.0), 0.0, orange, scene), [201; 2], 1.0).unwrap();
        let near_side = shown(color("rgb(0 127.5 127.5)")).map(|byte| f64::from(byte) / 255.0);
        assert!(steps(solid.get_pixel(100, 100), near_side) <= 2, "{:?}", solid.get_pixel(100, 100));
        assert_eq!(solid.get_pixel(0, 0).0, bytes);
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn a_display_p3_monitor_shows_display_p3_green() {
    let gpu = with_profile(Target::Plain, Profile::display_p3());
    assert_eq!(one_pixel(&gpu, Field::flat(color("color(display-p3 0 1 0)"))), [0, 255, 0, 255]);

    let icc = moxcms::ColorProfile::new_display_p3().encode().unwrap();
    let profile = crate::picture::profile::Profile::new(&icc).unwrap().map(Into::into);
    let pixel = ::image::RgbImage::from_pixel(1, 1, [20, 250, 20].into());
    let preview = Preview::new(Pyramid::new(Picture { profile, ..::image::DynamicImage::from(pixel).into() }));
    let window = Window { origin: [0.0; 2], zoom: 1.0 };
    let shape = preview.shape(square(1.0), window, &Adjustment::default(), Showing::Result, 0.0);
    let pixel = *gpu.render(shape, [1, 1], 1.0).unwrap().get_pixel(0, 0);
    assert!(steps(&pixel, [20.0, 250.0, 20.0].map(|byte| byte / 255.0)) <= 2, "{pixel:?}");
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn a_plane_marks_the_edge_of_srgb_and_dims_only_what_the_monitor_lacks() {
    const SIZE: [u32; 2] = [400; 2];
    const ROW: u32 = 100;
    let (gpu, p3) = (with_profile(Target::Plain, Profile::display_p3()), Profile::display_p3());
    let plane = Plane { space: Space::Oklch, through: [0.0, 0.0, 145.0, 0.0], axes: Cut::SameHue.axes(Space::Oklch) };
    let color_at = |x| plane.at(pixel_place([x, ROW], SIZE));
    let beyond_srgb = (0..SIZE[0]).find(|&x| !color_at(x).in_srgb()).unwrap();
    let beyond_p3 = (0..SIZE[0]).find(|&x| !p3.can_show(color_at(x))).unwrap();
    for field in [Field::plane(&plane), Field::plane_as_track(&plane)] {
        let picture = render_field(&gpu, field, SIZE).unwrap();
        let error = |x| steps(picture.get_pixel(x, ROW), p3.device_values(color_at(x)));
        assert!((0..beyond_srgb).chain(beyond_srgb + 3..beyond_p3 - 3).all(|x| error(x) <= 1));
        assert!((beyond_srgb..beyond_srgb + 3).any(|x| error(x) > 50), "no line marks the edge of sRGB");
        assert!(picture.get_pixel(beyond_p3 + 5, ROW)[1] <= 51);
    }
}
