use super::program::{Program, SpaceSet};
use super::*;
use crate::color::mix::HueWay;
use crate::color::plane::{Cut, DIMMED, Plane};
use crate::color::solid::{Camera, Orbit};
use crate::color::wheel::{Shape, Wheel};
use crate::color::{Color, Space};
use crate::picture::profile::Profile;
use crate::picture::view::{Pyramid, Window};
use crate::picture::{Adjustment, Picture};
use crate::testing::color;
use egui::{Color32, Rect, pos2, vec2};

pub(super) fn square(side: f32) -> Rect {
    Rect::from_min_size(pos2(0.0, 0.0), vec2(side, side))
}

fn targets() -> [Offscreen; 2] {
    [Target::Plain, Target::Srgb].map(|target| Offscreen::new(target).unwrap())
}

#[test]
fn every_shader_is_valid() {
    let field = |spaces| Program { spaces: SpaceSet::of(spaces), ..Program::new(&field::shader::FIELD, "plane") };
    let others = [
        Program::new(&field::shader::CONTRAST, "contrast"),
        Program::new(&diagram::SHADER, "diagram"),
        Program::new(&wheel::SHADER, "wheel"),
        Program::new(&card::SHADER, "card_with_picture"),
        Program {
            vision: Some(crate::color::vision::Vision::Tritan),
            ..Program::new(&image::SHADER, "profiled_picture")
        },
    ];
    let programs = Space::ALL.chunks(1).chain([Space::ALL]).map(field).chain(others);
    let profiles = crate::monitor::samples::made().map(|(_, icc)| crate::monitor::Profile::from_icc(&icc).unwrap());
    let with_profiles = profiles.iter().map(|profile| field(Space::ALL).source(false, Some(profile)));
    let sources = programs.map(|program| program.source(true, None)).chain(with_profiles);
    for source in sources.chain([include_str!("../../shaders/solid.wgsl").to_owned()]) {
        let module =
            naga::front::wgsl::parse_str(&source).unwrap_or_else(|error| panic!("{}", error.emit_to_string(&source)));
        naga::valid::Validator::new(naga::valid::ValidationFlags::all(), Default::default()).validate(&module).unwrap();
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn every_space_agrees_with_the_cpu() {
    std::thread::scope(|scope| {
        for gpu in targets() {
            scope.spawn(move || {
                for &space in Space::ALL {
                    let result = agreement::space(&gpu, space).unwrap();
                    assert!(result.is_within(1), "{space} on {}: {result:?}", gpu.adapter());
                }
            });
        }
    });
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn the_other_shaders_agree_with_the_cpu() {
    for gpu in targets() {
        for (name, check) in agreement::OTHER_SHADERS {
            let result = check(&gpu).unwrap();
            assert!(result.is_within(1), "{name}: {result:?}");
        }
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn flat_colors_are_exact_and_yellow_survives_every_space() {
    for gpu in targets() {
        for (text, &space) in
            ["#55a09e", "yellow"].into_iter().flat_map(|text| Space::ALL.iter().map(move |space| (text, space)))
        {
            let mut batch = Batch::default();
            let still = crate::color::mix::Blend::between(color(text), color(text), space, Default::default());
            batch.field(square(2.0), 0.0, Color32::BLACK, Field::blend(&still, None));
            assert_eq!(
                gpu.render(batch.into_shape(), [2, 2], 1.0).unwrap().get_pixel(1, 1).0,
                color(text).to_rgba8(),
                "{space}"
            );
        }
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn edges_are_smooth_at_every_scale() {
    let [gpu, _] = targets();
    for scale in [1.0, 1.5, 2.0] {
        let (mut batch, side) = (Batch::default(), (100.0 * scale) as u32);
        batch.wheel(square(100.0), Wheel { shape: Shape::TurningTriangle, hue: 17.0 });
        let partial = gpu
            .render(batch.into_shape(), [side; 2], scale)
            .unwrap()
            .pixels()
            .filter(|pixel| (1..255).contains(&pixel[3]))
            .count();
        // One soft pixel for each pixel of outline: two circles and a triangle, 7.8 sides in all.
        assert!((7.0..8.6).contains(&(partial as f32 / side as f32)), "{partial} at {scale}");
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn a_plane_dims_what_lies_outside_srgb() {
    let [gpu, _] = targets();
    let plane = Plane { space: Space::Oklch, through: [0.0, 0.0, 30.0, 0.0], axes: Cut::SameHue.axes(Space::Oklch) };
    let mut batch = Batch::default();
    batch.field(square(100.0), 0.0, Color32::BLACK, Field::plane(&plane));
    let picture = gpu.render(batch.into_shape(), [100; 2], 1.0).unwrap();
    assert_eq!([picture.get_pixel(55, 37)[0] > 230, (48..=51).contains(&picture.get_pixel(98, 20)[0])], [true; 2]);
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn a_dimmed_color_keeps_its_hue() {
    const SIZE: [u32; 2] = [100; 2];
    let [gpu, _] = targets();
    for profile in [None, Some(std::sync::Arc::new(crate::monitor::Profile::display_p3()))] {
        gpu.set_profile(profile.clone());
        let monitor = if profile.is_some() { Space::DisplayP3 } else { Space::Srgb };
        let hues = [30.0, 110.0, 145.0, 200.0, 255.0, 290.0, 330.0];
        for (space, hue) in
            [Space::Oklch, Space::Lch, Space::Lchuv].into_iter().flat_map(|space| hues.map(|hue| (space, hue)))
        {
            let plane = Plane { space, through: [0.0, 0.0, hue, 0.0], axes: Cut::SameHue.axes(space) };
            let picture = agreement::render_field(&gpu, Field::plane_as_track(&plane), SIZE).unwrap();
            // Down the right edge. Near black and white, too few levels are left to hold a hue.
            for y in 20..80 {
                let pixel = picture.get_pixel(99, y).0.map(|byte| f64::from(byte) / 255.0 / DIMMED);
                let color = plane.at(crate::color::plane::pixel_place([94, y], SIZE));
                let is_dimmed = color.gamut() == crate::color::Gamut::Beyond;
                let shown = Color::from_coords(monitor, pixel).to_vec3(space)[2];
                assert!(
                    !is_dimmed || HueWay::Shorter.arc(hue, shown).abs() < 15.0,
                    "{space} {hue} is {shown} in row {y}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn each_solid_shows_its_near_side_on_its_card() {
    for gpu in targets() {
        let [front, back] = SolidView::group();
        // The front again, from its own last picture, after the back has used the targets that they share.
        for (view, turn, near) in [(&front, 0.0, "#8080ff"), (&back, 180.0, "#808000"), (&front, 0.0, "#8080ff")] {
            let camera = Camera { orbit: Orbit { turn, tilt: 0.0 }, zoom: 1.0, focus: [0.0; 3] };
            let scene = Scene { space: Space::Srgb, camera, axis_color: Color32::GRAY, is_hollow: false };
            let card = view.shape(square(201.0).with_max_x(301.0), 8.0, Color32::from_rgb(0x55, 0xa0, 0x9e), scene);
            let picture = gpu.render(card, [301, 201], 1.0).unwrap();
            let centre = picture.get_pixel(150, 100);
            assert!(agreement::steps(centre, color(near).to_vec3(Space::Srgb)) <= 1, "{centre:?} at {turn}");
            assert_eq!([picture.get_pixel(0, 100).0, picture.get_pixel(0, 0).0], [[0x55, 0xa0, 0x9e, 255], [0; 4]]);
        }
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn only_the_last_list_of_spaces_keeps_its_shaders() {
    let [gpu, _] = targets();
    let count_after = |shape| gpu.render(shape, [2, 2], 1.0).map(|_| gpu.pipeline_count()).unwrap();
    let planes = |shown: &[Space]| {
        let mut batch = Batch::default();
        for &space in shown {
            let plane = Plane { space, through: color("teal").to(space).coords(), axes: Cut::SameHue.axes(space) };
            batch.field(square(2.0), 0.0, Color32::BLACK, Field::plane(&plane).among(shown));
        }
        batch.into_shape()
    };
    assert_eq!(count_after(planes(&[Space::Hsv, Space::Hsl, Space::Hcy])), 1);
    assert_eq!(count_after(Batch::card(square(2.0), 0.0, Color32::BLACK)), 2);
    assert_eq!(count_after(planes(&[Space::Hsv, Space::Hsl])), 1);
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn a_diagram_ends_at_the_spectral_locus_and_dims_beyond_srgb() {
    const SIDE: u32 = 200;
    let [gpu, _] = targets();
    for diagram in crate::color::chromaticity::diagram::Diagram::ALL {
        let shape = DiagramView::new(diagram).shape(square(SIDE as f32), Color32::BLACK, 1.0);
        let picture = gpu.render(shape, [SIDE; 2], 1.0).unwrap();
        for (x, y, pixel) in picture.enumerate_pixels().step_by(7) {
            let place = crate::color::plane::pixel_place([x, y], [SIDE; 2]);
            let real = diagram.nearest_real(place);
            let pixels_outside = (real[0] - place[0]).hypot(real[1] - place[1]) * f64::from(SIDE);
            assert!(
                if pixels_outside == 0.0 { pixel[3] > 100 } else { pixels_outside < 1.0 || pixel[3] == 0 },
                "{x} {y}"
            );
        }
        let [x, y] = diagram.place_of(color("color(rec2020 0.1 1 0.5)")).map(|along| (along * f64::from(SIDE)) as u32);
        assert_eq!(picture.get_pixel(x, SIDE - 1 - y)[1], crate::color::to_byte(diagram::DIMMED));
    }
}

#[test]
fn an_iterative_space_shares_no_shader() {
    for &space in Space::ALL.iter().filter(|space| space.def().wgsl.is_iterative) {
        assert_eq!(SpaceSet::sharing_with(space, Space::ALL), SpaceSet::of(&[space]));
        assert_eq!(SpaceSet::sharing_with(Space::Hsv, &[Space::Hsv, space]), SpaceSet::of(&[Space::Hsv]));
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn the_preview_shows_profiles_masks_and_channels() {
    let [gpu, _] = targets();
    let profile = Profile::new(&moxcms::ColorProfile::new_display_p3().encode().unwrap()).unwrap().map(Into::into);
    let pixel = ::image::RgbImage::from_pixel(1, 1, [200, 100, 50].into());
    let preview = Preview::new(Pyramid::new(Picture { profile, ..::image::DynamicImage::from(pixel).into() }));
    let [selection, key] = [120.0, 20.0].map(|hue| Some(crate::picture::selection::Selection::around(hue)));
    let selecting = Adjustment { selection, ..Default::default() };
    for (showing, adjustment, want) in [
        (Showing::Result, selecting, "color(display-p3 0.7843 0.3922 0.1961)"),
        (Showing::Mask, selecting, "black"),
        (Showing::KeyMask, selecting, "black"),
        (Showing::KeyMask, Adjustment { key, ..selecting }, "white"),
        (Showing::Channel(Space::Hsv, 1), selecting, "#bfbfbf"),
    ] {
        let shape = preview.shape(square(1.0), Window { origin: [0.0; 2], zoom: 1.0 }, &adjustment, showing, 0.0);
        let steps =
            agreement::steps(gpu.render(shape, [1, 1], 1.0).unwrap().get_pixel(0, 0), color(want).to_vec3(Space::Srgb));
        assert!(steps <= 1, "{showing:?} is {steps} steps off");
    }
}
