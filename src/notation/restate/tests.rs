use super::*;

fn restated(model: &str, color: &str) -> String {
    Restater::new(model).unwrap().write(color.parse().unwrap()).0
}

#[test]
fn only_the_digits_change() {
    for (model, expected) in [
        ("#ff0000", "#336699"),
        ("#FFF", "#369"),
        ("ff0000ff", "336699ff"),
        ("0xFFAA0000", "0xFF336699"),
        ("  color: #abcdef;\n", "  color: #336699;\n"),
        ("red", "#336699"),
        ("rgb(255,0,0)", "rgb(51,102,153)"),
        ("RGB(100% 0% 0%)", "RGB(20% 40% 60%)"),
        ("rgba(0, 0, 0, 0.5)", "rgba(51, 102, 153, 1)"),
        ("hsl(120deg, 100%, 25%)", "hsl(210deg, 50%, 40%)"),
        ("hsl(0 0% 50%)", "hsl(210 50% 40%)"),
        ("vec3(1.0, 0.0, 0.0)", "vec3(0.2, 0.4, 0.6)"),
        ("new Color(1f, 0.5f, 0f)", "new Color(0.2f, 0.4f, 0.6f)"),
        ("Color32::from_rgb(1, 2, 3)", "Color32::from_rgb(51, 102, 153)"),
        ("255, 128, 0", "51, 102, 153"),
    ] {
        assert_eq!(restated(model, "#336699"), expected, "{model}");
    }
    assert_eq!(restated("red", "#0000ff"), "blue");
    assert_eq!(restated("#FFF", "#12345a"), "#12345A");
    assert!(restated("oklch(70% 0.1 200)", "#336699").starts_with("oklch(49.9"));
}

#[test]
fn the_same_color_keeps_its_text_byte_for_byte() {
    assert_eq!(restated(" RGB( 255 ,0,0 )\r\n", "red"), " RGB( 255 ,0,0 )\r\n");
}

#[test]
fn a_notation_grows_for_alpha_and_maps_only_what_it_cannot_hold() {
    assert_eq!(restated("#ff0000", "#33669980"), "#33669980");
    assert_eq!(restated("rgb(255, 0, 0)", "rgb(51 102 153 / 0.5)"), "rgba(51, 102, 153, 0.5)");
    assert_eq!(restated("color(display-p3 1 0 0)", "color(display-p3 0 1 0)"), "color(display-p3 0 1 0)");
    let green: Color = "color(display-p3 0 1 0)".parse().unwrap();
    assert_eq!(restated("#ff0000", "color(display-p3 0 1 0)"), green.hex().to_string());
}

#[test]
fn every_format_that_can_be_read_restates_a_color_rightly() {
    let formats = BUILT_IN.iter().map(|entry| entry.format()).chain(Space::ALL.iter().copied().map(Format::from));
    let models: Vec<_> =
        formats.filter_map(|format| Restater::new(&format.write("#c86432".parse().unwrap())).ok()).collect();
    assert!(models.len() > Space::ALL.len());
    for model in models {
        for color in ["#000000", "#010100", "#ffffff", "#1e90ff", "#80808080"] {
            let (text, caveat) = model.write(color.parse().unwrap());
            let color = if caveat == Some(Caveat::AlphaKept) { &color[..7] } else { color };
            assert_eq!(text.parse::<Color>().unwrap().hex().to_string(), color, "{} gave {text}", model.text);
        }
    }
}

#[test]
fn the_text_around_the_color_always_stays_and_a_compromise_is_named() {
    for (model, color, expected, caveat) in [
        (
            r##"<a x="4" fill="#369" fill-opacity="0.5"/>"##,
            "#c81e5a",
            r##"<a x="4" fill="#c81e5a" fill-opacity="1"/>"##,
            None,
        ),
        ("background: rgba(#369, 0.5);", "#c81e5a", "background: rgba(#c81e5a, 1);", None),
        ("color:rgb(calc(50 + 1) 102 153);", "#c81e5a80", "color:rgb(200 30 90 / 0.5);", None),
        ("color: lch(50 none 20);", "#c81e5a", "color: lch(44.8 66.7 10.4);", None),
        ("XTerm*background: rgb:33/66/99", "#c81e5a", "XTerm*background: rgb:c8/1e/5a", None),
        ("a: color-mix(in oklch, red, blue);", "#c81e5a", "a: rgb(200 30 90);", Some(Caveat::OtherNotation)),
        ("c = Color.rgb(51, 102, 153);", "#c81e5a80", "c = Color.rgb(200, 30, 90);", Some(Caveat::AlphaKept)),
        ("color: #336699;", "color(display-p3 0 1 0)", "color: #00fb29;", Some(Caveat::Mapped)),
    ] {
        assert_eq!(Restater::new(model).unwrap().write(color.parse().unwrap()), (expected.to_owned(), caveat));
    }
}
