//! Uses every item of the public API, so that a change which would break a caller fails here. It needs no feature.

use std::collections::{BTreeSet, HashSet};
use std::error::Error;
use std::fmt::Debug;
use tintwell::{Color, Gamut, HueWay, InvalidColor, ParseError, Space, UnknownSpace};

fn color(text: &str) -> Color {
    text.parse().unwrap()
}

#[test]
fn the_types_keep_their_traits() {
    fn is_value<T: Copy + Debug + PartialEq + Send + Sync + Unpin>() {}
    fn is_eq<T: Eq>() {}
    fn is_error<T: Error + Clone + PartialEq + Send + Sync + 'static>() {}
    is_value::<(Color, Space, Gamut, HueWay)>();
    is_eq::<(Space, Gamut, HueWay, UnknownSpace)>();
    is_error::<InvalidColor>();
    is_error::<ParseError>();
    is_error::<UnknownSpace>();
    assert_eq!(Space::ALL.iter().collect::<HashSet<_>>().len(), Space::ALL.iter().collect::<BTreeSet<_>>().len());
}

#[test]
fn the_spaces_keep_their_names() {
    use Space::*;
    let spaces = [
        Srgb,
        SrgbLinear,
        DisplayP3,
        A98Rgb,
        ProphotoRgb,
        Rec2020,
        Hsv,
        Hsl,
        Hwb,
        Hcv,
        Hcy,
        Hcl,
        Oklab,
        Oklch,
        Okhsv,
        Okhsl,
        Lab,
        Lch,
        LabD65,
        Luv,
        Lchuv,
        Hsluv,
        XyzD65,
        XyzD50,
        Cmyk,
    ];
    let ids = "srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 hsv hsl hwb hcv hcy hcl oklab oklch okhsv \
               okhsl lab lch lab-d65 luv lchuv hsluv xyz-d65 xyz-d50 cmyk";
    assert_eq!(spaces.map(Space::id).join(" "), ids);
    for space in spaces {
        let id: &'static str = space.into();
        assert!(Space::ALL.contains(&space));
        assert_eq!((id.parse(), Space::try_from(space.to_string())), (Ok(space), Ok(space)));
    }
    assert_eq!(DisplayP3.label(), "Display P3");
    let unknown: UnknownSpace = "nope".parse::<Space>().unwrap_err();
    assert!(unknown.to_string().contains("oklch"));
}

#[test]
fn a_color_is_made_read_and_converted() {
    let hsl = Color::new(Space::Hsl, &[210.0, 50.0, 40.0], 0.2).unwrap();
    assert_eq!((hsl.space(), hsl.channels(), hsl.alpha()), (Space::Hsl, &[210.0, 50.0, 40.0][..], 0.2));
    assert_eq!(hsl.to_rgba8(), [0x33, 0x66, 0x99, 0x33]);
    assert_eq!(Color::from_rgba8([0x33, 0x66, 0x99, 255]).to(Space::Hsl).to_string(), "hsl(210 50% 40%)");
}

#[test]
fn errors_say_what_is_wrong() {
    assert_eq!(Color::new(Space::Cmyk, &[0.0; 3], 1.0), Err(InvalidColor::ChannelCount(Space::Cmyk, 3)));
    assert_eq!(Color::new(Space::Lab, &[f64::INFINITY; 3], 1.0), Err(InvalidColor::NotFinite));
    assert_eq!(Color::new(Space::Lab, &[0.0; 3], 2.0), Err(InvalidColor::Alpha(2.0)));
    let error: ParseError = "rgb(1 2 ?)".parse::<Color>().unwrap_err();
    assert_eq!(error.position(), 9);
}

#[test]
fn gamuts_are_named_and_mapped() {
    let colors = ["red", "color(display-p3 0 1 0)", "color(rec2020 0 1 0)", "color(prophoto-rgb 0 1 0)"].map(color);
    assert_eq!(colors.map(Color::gamut), [Gamut::Srgb, Gamut::DisplayP3, Gamut::Rec2020, Gamut::Beyond]);
    assert_eq!(colors.map(|color| color.mapped().gamut()), [Gamut::Srgb; 4]);
}

#[test]
fn black_and_white_are_a_whole_range_apart() {
    assert!((color("black").delta_e_2000(color("white")) - 100.0).abs() < 1e-3);
    assert!((color("black").delta_e_ok(color("white")) - 1.0).abs() < 1e-9);
}

#[test]
fn colors_and_spaces_go_through_serde() {
    let json = r#"{"space":"oklch","components":[0.5,0.1,250.0],"alpha":1.0}"#;
    let parsed: Color = serde_json::from_str(json).unwrap();
    assert_eq!((parsed, serde_json::to_string(&parsed).unwrap()), (color("oklch(0.5 0.1 250)"), json.to_owned()));
    assert_eq!(serde_json::from_value::<Space>(serde_json::to_value(Space::LabD65).unwrap()).unwrap(), Space::LabD65);
}

#[test]
fn rgb_and_hex_of_the_same_bytes_are_equal() {
    // Channels are read independently, so every byte in every place covers every color.
    for byte in 0..=255_u8 {
        for [r, g, b] in [[byte, 0, 255], [255, byte, 7], [99, 1, byte], [byte; 3]] {
            let hex = color(&format!("#{r:02x}{g:02x}{b:02x}"));
            assert_eq!(color(&format!("rgb({r} {g} {b})")), hex);
            assert_eq!(color(&format!("rgb({r}, {g}, {b})")), hex);
            assert_eq!(Color::from_rgba8([r, g, b, 255]), hex);
        }
    }
}

#[test]
fn colors_mix_as_in_css() {
    let (red, blue) = (color("red"), color("blue"));
    assert_eq!(red.mix(blue, 0.25, Space::Srgb), color("color-mix(in srgb, red, blue 25%)"));
    assert_eq!([-1.0, f64::NAN, 2.0].map(|amount| red.mix(blue, amount, Space::Srgb)), [red, red, blue]);
    assert_eq!(color("transparent").mix(red, 0.5, Space::Srgb), red.with_alpha(0.5));
    let ways = [HueWay::Shorter, HueWay::Longer, HueWay::Increasing, HueWay::Decreasing];
    assert_eq!(ways.map(|way| red.mix_with(blue, 0.5, Space::Hsl, way).channels()[0]), [300.0, 120.0, 120.0, 300.0]);
    assert_eq!(HueWay::default(), HueWay::Shorter);
}

#[test]
fn alpha_is_set_and_composited() {
    let (red, blue) = (color("red"), color("blue"));
    assert_eq!([0.5, 7.0, -1.0, f64::NAN].map(|alpha| red.with_alpha(alpha).alpha()), [0.5, 1.0, 0.0, 0.0]);
    assert_eq!(red.with_alpha(0.5).over(blue).to_rgba8(), [128, 0, 128, 255]);
    assert_eq!(red.with_alpha(0.5).over(blue.with_alpha(0.5)).to_rgba8(), [170, 0, 85, 191]);
    assert_eq!(color("transparent").over(color("transparent")).alpha(), 0.0);
}

#[test]
fn contrast_is_the_wcag_ratio() {
    let on_white = |text| color(text).contrast_ratio(color("white"));
    assert!((on_white("black") - 21.0).abs() < 1e-9);
    assert!(on_white("#777777") < 4.5 && on_white("#767676") > 4.5);
    assert_eq!(on_white("transparent"), 1.0);
}
