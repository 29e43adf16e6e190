use super::contrast::{self, Pair, PairRole};
use super::harmony::Harmony;
use super::mix::{Blend, HueWay};
use super::solid::{Orbit, Solid};
use super::vision::Vision;
use super::wheel::{Shape, Wheel};
use super::*;
use crate::testing::{any_color8, color, seeded};
use proptest::prelude::*;

fn assert_near(got: &[f64], want: &[f64], tolerance: f64) {
    assert!(
        got.len() == want.len() && got.iter().zip(want).all(|(a, b)| (a - b).abs() <= tolerance),
        "{got:?} is not {want:?}"
    );
}

#[test]
fn one_color_has_its_known_values() {
    let blue = color("#336699");
    for (space, want, tolerance) in [
        (Space::Hsv, &[210.0, 66.667, 60.0][..], 1e-3),
        (Space::Hsl, &[210.0, 50.0, 40.0], 1e-9),
        (Space::Hwb, &[210.0, 20.0, 40.0], 1e-9),
        (Space::Hcv, &[210.0, 40.0, 60.0], 1e-9),
        (Space::Oklch, &[0.4993, 0.0987, 250.433], 1e-3),
        (Space::Lab, &[41.52, -4.57, -33.49], 1e-2),
        (Space::Okhsv, &[250.0, 71.0, 62.0], 0.5),
        (Space::Hsluv, &[247.0, 78.0, 42.0], 0.5),
        (Space::Cmyk, &[66.667, 33.333, 0.0, 40.0], 1e-3),
    ] {
        assert_near(blue.to(space).channels(), want, tolerance);
    }
}

#[test]
fn the_corners_of_the_cube_survive_every_space() {
    for bits in 0..8 {
        let corner = Color::from_rgb8([4, 2, 1].map(|bit| if bits & bit == 0 { 0 } else { 255 }));
        for &space in Space::ALL {
            assert_near(&corner.to(space).to_vec3(Space::Srgb), corner.channels(), 1e-11);
        }
    }
}

#[test]
fn a_color_outside_srgb_is_flagged_kept_and_mapped() {
    let wide = color("oklch(0.43 0.373 52)");
    assert_eq!((wide.gamut(), wide.channels()), (Gamut::Beyond, &[0.43, 0.373, 52.0][..]));
    assert_near(wide.mapped().channels(), color("#853300").channels(), 1.0 / 255.0);
    assert_eq!(wide.shown_in(Space::Hsv), wide.mapped().to(Space::Hsv));
    assert_near(wide.to(Space::Srgb).to(Space::Oklch).channels(), wide.channels(), 1e-9);
}

#[test]
fn the_smallest_gamut_is_named() {
    for (text, want) in [
        ("color(srgb 1.0019 0 0)", Gamut::Srgb),
        ("color(srgb 1.002 0 0)", Gamut::DisplayP3),
        ("color(display-p3 0 1 0)", Gamut::DisplayP3),
        ("color(rec2020 0 1 0)", Gamut::Rec2020),
        ("color(prophoto-rgb 0 1 0)", Gamut::Beyond),
    ] {
        assert_eq!(color(text).gamut(), want, "{text}");
    }
}

#[test]
fn new_refuses_what_is_no_color() {
    assert_eq!(Color::new(Space::Cmyk, &[0.0; 3], 1.0), Err(InvalidColor::ChannelCount(Space::Cmyk, 3)));
    assert_eq!(Color::new(Space::Lab, &[f64::NAN; 3], 1.0), Err(InvalidColor::NotFinite));
    assert_eq!(Color::new(Space::Lab, &[0.0; 3], 1.5), Err(InvalidColor::Alpha(1.5)));
}

#[test]
fn a_drag_outside_the_triangle_reaches_its_corners_exactly() {
    let wheel = Wheel { shape: Shape::TurningTriangle, hue: 123.0 };
    let beyond = wheel.corners().map(|corner| wheel.pick(corner.map(|v| v * 1.5)));
    assert_eq!(beyond, [(Some(1.0), 1.0), (Some(0.0), 1.0), (None, 0.0)]);
}

#[test]
fn white_to_blue_in_oklch_keeps_the_hue_of_blue() {
    let hue = color("blue").to_vec3(Space::Oklch)[2];
    for white in ["white", "oklch(1 0 90)"] {
        for step in Blend::between(color(white), color("blue"), Space::Oklch, HueWay::Shorter).steps(9) {
            assert_near(&step.channels()[2..], &[hue], 1e-9);
        }
    }
}

#[test]
fn blends_premultiply_and_take_the_chosen_way() {
    let middle = |a, b, space, way| Blend::between(color(a), color(b), space, way).at(0.5).hex().to_string();
    assert_eq!(middle("transparent", "red", Space::Srgb, HueWay::Shorter), "#ff000080");
    assert_eq!(middle("red", "blue", Space::Hsv, HueWay::Shorter), "#ff00ff");
    assert_eq!(middle("red", "blue", Space::Hsv, HueWay::Longer), "#00ff00");
}

#[test]
fn contrast_is_never_rounded_up() {
    let on_white = |text| Pair { text: color(text), background: color("white") }.ratio();
    assert!(on_white("#a96805").0 < contrast::AA && on_white("#767676").0 >= contrast::AA);
    assert_eq!(
        ["#a96805", "black", "white", "rgb(0 0 0 / 0.5)"].map(|text| on_white(text).to_string()),
        ["4.49", "21.00", "1.00", "3.97"]
    );
}

#[test]
fn there_is_no_fix_where_nothing_passes() {
    assert_eq!(contrast::fix(PairRole::Text, color("red"), color("#777"), contrast::AAA), None);
}

#[test]
fn vision_keeps_greys_and_confuses_red_with_green() {
    for vision in Vision::ALL {
        assert_eq!(vision.see(color("#808080")).hex().to_string(), "#808080");
    }
    assert_eq!(Vision::Achromat.see(color("lime")).hex().to_string(), "#dcdcdc");
    let colors = ["#b5651d", "#7c8a17", "navy"].map(color);
    assert_eq!((Vision::Deutan.confusions(&colors), Vision::Tritan.confusions(&colors)), (vec![[0, 1]], vec![]));
}

#[test]
fn harmonies_turn_the_hue() {
    let hexes: Vec<_> =
        Harmony::Triadic.of(color("red").to(Space::Hsv)).iter().map(|color| color.hex().to_string()).collect();
    assert_eq!(hexes, ["#ff0000", "#00ff00", "#0000ff"]);
}

#[test]
fn every_solid_stays_in_view() {
    for solid in Space::ALL.iter().filter(|&&space| Solid::fits(space)).map(|&space| Solid::new(space)) {
        let points = solid
            .surface()
            .0
            .into_iter()
            .map(|[point, _]| point)
            .chain(solid.axes().into_iter().flat_map(|axis| axis.path));
        for point in points.map(|point| Orbit::default().view().apply(point)) {
            assert!(matrix::dot(point, point) <= 1.0, "{solid:?} reaches {point:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_space_gives_the_color_back(start in any_color8()) {
        for &space in Space::ALL {
            assert_near(&start.to(space).to_vec3(Space::Srgb), start.channels(), space.def().tolerance);
        }
    }

    #[test]
    fn the_wheel_picks_what_it_places(hue in 0.0..360.0, saturation in 0.0..=1.0, value in 0.01..=1.0) {
        for wheel in [Shape::TurningTriangle, Shape::FixedTriangle, Shape::Square].map(|shape| Wheel { shape, hue }) {
            let (picked_saturation, picked_value) = wheel.pick(wheel.place(saturation, value));
            assert_near(&[picked_saturation.unwrap(), picked_value], &[saturation, value], 1e-9);
        }
    }

    #[test]
    fn a_fix_passes_as_hex_and_keeps_the_hue(text in any_color8(), background in any_color8()) {
        let (text, background) = (text.with_alpha(1.0), background.with_alpha(1.0));
        let fixed = contrast::fix(PairRole::Text, text, background, contrast::AA).expect("black or white passes AA on anything");
        let ratio = Pair { text: color(&fixed.hex().to_string()), background }.ratio().0;
        prop_assert!(ratio >= contrast::AA && (fixed == text || ratio < contrast::AA + 0.25), "{ratio}");
        let ([_, _, before], [_, chroma, after]) = (text.to_vec3(Space::Oklch), fixed.to_vec3(Space::Oklch));
        prop_assert!(HueWay::Shorter.arc(before, after).to_radians().abs() * chroma < 0.012);
    }
}

#[test]
fn a_fixed_pair_passes_in_every_notation() {
    for (text, background) in [("#4b5563", "#111827"), ("#a96805", "white"), ("#667080", "#11161d"), ("teal", "#9cc")] {
        let background = color(background);
        let fixed = contrast::fix(PairRole::Text, color(text), background, contrast::AA).unwrap();
        for &space in Space::ALL {
            let [text, background] = [fixed, background].map(|it| color(&crate::notation::write::text(it, space)));
            assert!((4.5..4.7).contains(&text.contrast_ratio(background)), "{text} on {background}");
        }
    }
}
