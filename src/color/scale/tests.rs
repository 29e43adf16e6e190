use super::*;
use crate::color::contrast::Pair;
use crate::notation::tailwind;
use crate::testing::{any_color8, color, seeded};
use proptest::prelude::*;

fn colors(scale: &Scale) -> Vec<Color> {
    scale.steps().into_iter().map(|step| step.color).collect()
}

fn is_8_bit(color: Color) -> bool {
    Color::from_rgba8(color.to_rgba8()) == color
}

fn is_in_order(colors: &[Color], is_dark: bool) -> bool {
    let levels: Vec<_> = colors.iter().map(|color| color.to_vec3(Space::Oklab)[0]).collect();
    levels.windows(2).all(|pair| if is_dark { pair[0] < pair[1] } else { pair[0] > pair[1] })
}

fn any_seed() -> impl Strategy<Value = Color> {
    let wide = (0.0..=1.0, 0.0..0.4, 0.0..360.0).prop_map(|(l, c, h)| Color::from_vec3(Space::Oklch, [l, c, h]));
    prop_oneof![3 => any_color8(), 1 => any::<u8>().prop_map(|level| Color::from_rgb8([level; 3])), 1 => wide]
}

/// The controls go beyond their ranges, as a saved file's may.
fn any_scale() -> impl Strategy<Value = Scale> {
    let controls = (0.5..1.5, -0.5..1.0, -1.0..3.0, -200.0..200.0);
    let gamut = proptest::sample::select(&[ScaleGamut::Srgb, ScaleGamut::DisplayP3][..]);
    (any_seed(), proptest::option::of(0..13_usize), gamut, any::<bool>(), controls).prop_map(
        |(seed, seed_step, gamut, is_dark, (lightest, darkest, chroma, hue_drift))| {
            let spacing = Spacing::Lightness;
            Scale { seed, seed_step, spacing, gamut, is_dark, lightest, darkest, chroma, hue_drift }
        },
    )
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_scale_holds_its_seed_is_in_order_and_stays_in_its_gamut(scale in any_scale()) {
        let (colors, seed_index) = (colors(&scale), scale.seed_index().unwrap());
        prop_assert!(colors.len() == 11 && colors[seed_index].channels() == scale.seed.channels());
        prop_assert!(is_in_order(&colors, scale.is_dark), "{colors:?}");
        for (index, &color) in colors.iter().enumerate() {
            prop_assert!(index == seed_index || scale.gamut.holds(color), "{color:?}");
        }
    }

    #[test]
    fn the_usual_scale_of_a_hex_is_all_hex(seed in any_color8(), is_dark: bool) {
        let colors = colors(&Scale { is_dark, ..Scale::new(seed) });
        prop_assert!(colors.iter().all(|&color| is_8_bit(color)) && is_in_order(&colors, is_dark), "{colors:?}");
    }

    #[test]
    fn a_ratio_is_met_as_hex_by_less_than_three_percent(seed in any_seed(), background in any_color8(), share in 0.0..=1.0) {
        let ratio = Spacing::highest_ratio(background).powf(share);
        let scale = Scale { spacing: Spacing::Contrast { ratios: vec![ratio], background }, ..Scale::new(seed) };
        let text = Color::from_rgba8(colors(&scale)[0].to_rgba8());
        let met = Pair { text, background }.ratio().0;
        prop_assert!(scale.unmet_ratios().is_empty() && met >= ratio && met < ratio * 1.03, "{met} for {ratio}");
    }
}

#[test]
fn seeded_at_500_it_comes_near_to_tailwinds_scales() {
    let palette: Vec<_> =
        tailwind::colors().skip_while(|&(name, _)| name != "red-50").map(|(_, color)| color).collect();
    // Many of Tailwind's colors lie outside sRGB, so they are also tried as the hex that most people know.
    let forms: [fn(Color) -> Color; 2] = [|color| color, |color| Color::from_rgba8(color.to_rgba8())];
    for (gamut, form) in [(ScaleGamut::Srgb, forms[0]), (ScaleGamut::DisplayP3, forms[0]), (ScaleGamut::Srgb, forms[1])]
    {
        let miss = |family: &[Color]| {
            let made = colors(&Scale { seed_step: Some(5), gamut, ..Scale::new(form(family[5])) });
            made.iter().zip(family).map(|(made, &theirs)| made.delta_e_ok(form(theirs))).sum::<f64>() / 11.0
        };
        let misses: Vec<_> = palette.chunks(11).take(17).map(miss).collect();
        let (mean, worst) = (misses.iter().sum::<f64>() / 17.0, misses.iter().copied().fold(0.0, f64::max));
        println!("{gamut:?}: mean {mean:.4}, worst family {worst:.4}");
        assert!(mean <= 0.025 && worst <= 0.04, "{gamut:?}: {misses:?}");
    }
}

#[test]
fn the_seed_takes_the_nearest_step_or_the_chosen_one_where_there_is_room() {
    let index = |text, seed_step| Scale { seed_step, ..Scale::new(color(text)) }.seed_index().unwrap();
    assert_eq!(["white", "yellow", "#f2c230", "#2f80d1", "black"].map(|text| index(text, None)), [0, 2, 3, 7, 10]);
    assert_eq!(["white", "yellow", "black"].map(|text| index(text, Some(5))), [0, 5, 10]);
}

#[test]
fn greys_stay_grey_and_yellow_darkens_towards_orange() {
    for text in ["white", "black", "#777", "oklch(0.5 0 120)"] {
        assert!(colors(&Scale::new(color(text))).into_iter().all(Color::is_grey), "{text}");
    }
    let hue = colors(&Scale::new(color("yellow")))[8].to_vec3(Space::Oklch)[2];
    assert!((45.0..70.0).contains(&hue), "{hue}");
}

#[test]
fn each_control_moves_what_it_names() {
    let usual = Scale::new(color("#2f80d1"));
    let oklch = |scale: Scale, index: usize| colors(&scale)[index].to_vec3(Space::Oklch);
    assert!((oklch(Scale { lightest: 0.9, ..usual.clone() }, 0)[0] - 0.9).abs() < 0.003);
    assert!((oklch(Scale { darkest: 0.2, ..usual.clone() }, 10)[0] - 0.2).abs() < 0.003);
    assert!(oklch(Scale { chroma: 0.0, ..usual.clone() }, 10)[1] < 0.001);
    let drift = oklch(Scale { hue_drift: 70.0, ..usual.clone() }, 10)[2] - oklch(usual, 10)[2];
    assert!((25.0..37.0).contains(&drift), "{drift}");
    assert!(
        colors(&Scale { gamut: ScaleGamut::DisplayP3, ..Scale::new(color("#635bff")) })
            .iter()
            .any(|color| !color.in_srgb())
    );
}

#[test]
fn the_usual_ratios_can_be_met_on_any_background() {
    for background in ["white", "black", "#777", "#1e1e1e", "red"].map(color) {
        let scale = Scale { spacing: Spacing::usual_contrast(background), ..Scale::new(color("blue")) };
        let colors = colors(&scale);
        assert!(scale.unmet_ratios().is_empty() && colors.len() == 11, "{background}");
        assert!(is_in_order(&colors, true) || is_in_order(&colors, false), "{background}");
    }
}

#[test]
fn by_contrast_the_seed_is_the_step_whose_ratio_it_meets() {
    let spacing = Spacing::Contrast { ratios: vec![3.0, 4.5, 21.0, 22.0], background: color("white") };
    let scale = Scale { spacing, ..Scale::new(color("#767676")) };
    assert_eq!((scale.seed_index(), scale.unmet_ratios()), (Some(1), vec![22.0]));
    assert_eq!(colors(&scale)[1..], ["#767676", "black", "black"].map(color));
    assert_eq!(scale.steps()[2].name, "300");
}

#[test]
fn the_saved_form_is_stable_and_forgiving() {
    let white = r#"{"space":"srgb","components":[1.0,1.0,1.0],"alpha":1.0}"#;
    let saved = format!(
        r#"{{"seed":{white},"seedStep":3,"spacing":{{"by":"contrast","ratios":[4.5],"background":{white}}},"gamut":"display-p3","isDark":true,"lightest":0.9,"darkest":0.2,"chroma":1.5,"hueDrift":-10.0}}"#
    );
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Scale>(&saved).unwrap()).unwrap(), saved);

    let odd: Scale = serde_json::from_str(r#"{"seedStep":99,"lightest":-1e300,"chroma":1e300,"later":1}"#).unwrap();
    assert!(is_in_order(&colors(&Scale { hue_drift: f64::NAN, ..odd }), false));
}
