use super::*;
use crate::color::Space;
use crate::color::gradient::Gradient;
use crate::color::mix::{Blend, HueWay};
use crate::testing::{any_color8, color, seeded};
use proptest::prelude::*;

fn written(text: &str, format: &str) -> String {
    format.parse::<Format>().unwrap().write(color(text))
}

#[test]
fn pasted_forms_are_read() {
    let forms = [
        "CC8844",
        r##"{"colorSpace":"hsl","components":[30,57.1,53.3],"hex":"#000000"}"##,
        "[UIColor colorWithRed:0.8 green:0.533 blue:0.267 alpha:1.0]",
        "#colorLiteral(red: 0.8, green: 0.533, blue: 0.267, alpha: 1)",
        "Color.from_hsv(0.0833, 0.667, 0.8)",
        "Color::hsl(30.0, 0.571, 0.533)",
        "hsv(0.0833, 0.667, 0.8)",
        "color(from #c84 display-p3-linear r g b)",
        "#c84",
        "0xCC8844",
        "0xFF_CC_88_44u32",
        "“#cc8844”",
        "#cc8844.",
        "(#cc8844)",
        "`#cc8844`",
        "border: 1px solid #c84;",
        ".a:hover { color: rgb(204 136 68) }",
        "\"accent\": \"#cc8844\",",
        "<rect fill=\"#cc8844\"/>",
        "<color name=\"red\">#CC8844</color>",
        "style=\"color: #c84\"",
        "const accent: Color = Color(0xFFCC8844); // warm",
        "#define ACCENT vec3(0.8, 0.533, 0.267)",
        "@accent: #c84;",
        "accent = (204, 136, 68)",
        "204\t136\t68",
        "204/136/68",
        "R204 G136 B68",
        "b=68, g=136, r=204",
        "{\"r\": 204, \"g\": 136, \"b\": 68, \"a\": 1}",
        "RGB: 204, 136, 68",
        "H: 30° S: 66.7% B: 80%",
        "C:0 M:33.3 Y:66.7 K:20",
        "30 57.1% 53.3%",
        "80%, 53.3%, 26.7%",
        "0,8 0,533 0,267",
        "hsv(30, 0.667, 0.8)",
        "hsl(30; 57,1%; 53,3%)",
        "hsl(30\u{a0}57.1\u{202f}% 53.3 %)",
        "color(srgb, 0.8, 0.533, 0.267)",
        "vec3(204, 136, 68) / 255.0",
        "float3(204.0/255.0, 136.0/255.0, 68.0/255.0)",
        "glm::vec3(0.8f, 0.533f, 0.267f)",
        "Color.fromARGB(255, 204, 136, 68)",
        "Color.fromRGBO(204, 136, 68, 1)",
        "Color.parseColor(\"#CC8844\")",
        "Color(\"cc8844\")",
        "Color(red = 0xCC, green = 0x88, blue = 0x44)",
        "NSColor(srgbRed: 204/255, green: 136/255, blue: 68/255, alpha: 1)",
        "Color(.sRGBLinear, red: 0.604, green: 0.246, blue: 0.058)",
        "Color(hue: 0.0833, saturation: 0.667, brightness: 0.8)",
        "Color::srgb(0.8, 0.533, 0.267)",
        "QColor(204, 136, 68)",
        "\\72 gb(204 136 68)",
        "rgb(calc(200 + 4) min(136, 200) clamp(0, 68, 99))",
        "rgb(from #48c b g r)",
        "color-mix(in srgb, #ff8800, #998888)",
        "hsl(calc(atan2(1, sqrt(3))) 57.1% 53.3%)",
    ];
    for text in forms {
        assert_eq!(color(text).hex().to_string(), "#cc8844", "{text}");
    }
    assert_eq!(color("Dark Slate-Gray").hex().to_string(), "#2f4f4f");
}

#[test]
fn an_interpretation_is_told() {
    for (text, hex, note) in [
        ("0x80112233", "#11223380", Some("read as ARGB")),
        ("#80112233", "#80112233", Some("read as RGBA")),
        ("0.0 0.0 1.0", "#0000ff", Some("read as 0–1")),
        ("0 0 2", "#000002", Some("read as 0–255")),
        ("255, 0, 0, 0.5", "#ff000080", Some("read as 0–255, with alpha 0–1")),
        ("rgb(300 0 0)", "#ff0000", Some("read with a value clamped to its range")),
        ("<stop stop-color='#00f' stop-opacity='{x}'/>", "#0000ff", Some("read without the opacity beside it")),
        ("<stop stop-color='#00f' stop-opacity='0.5'/>", "#0000ff80", None),
        ("<color name=\"a\">#80112233</color>", "#11223380", None),
        ("android:tint=\"#8123\"", "#11223388", None),
        ("Color.parseColor(\"#80112233\")", "#11223380", None),
        ("\"#80112233\".toColorInt()", "#11223380", None),
        ("<Border Background=\"#80112233\"/>", "#11223380", None),
        ("QColor(\"#80112233\")", "#11223380", None),
        ("android: #80112233", "#80112233", Some("read as RGBA")),
        ("<rect fill=\"#80112233\"/>", "#80112233", Some("read as RGBA")),
        ("sf::Color(0x11223380)", "#11223380", None),
        ("sf::Color ink(0x11223380);", "#11223380", None),
        ("Color(hex: 0x80112233)", "#11223380", Some("read as ARGB")),
        ("app:tint=\"#80112233\"", "#11223380", None),
        ("Color.hex(0x11223380)", "#11223380", None),
        ("*.color1: rgb:11/2222/3", "#112233", None),
        ("(R=0.216,G=0.0,B=1.0,A=1.0)", "#8000ff", Some("read as Linear sRGB")),
        ("(R=128,G=0,B=255,A=255)", "#8000ff", Some("read as 0–255")),
        ("rgba(navy, 50%)", "#00008080", None),
        ("{r: 1, g: 0, b: 1, a: 1}", "#ff00ff", Some("read as 0–1")),
        ("color(display-p3-linear 0.216 0.216 0.216)", "#808080", None),
        ("rgb(0 0 255)", "#0000ff", None),
    ] {
        let reading = read(text).unwrap();
        assert_eq!(
            (reading.color.hex().to_string().as_str(), reading.note.map(|note| note.to_string()).as_deref()),
            (hex, note),
            "{text}"
        );
    }
}

#[test]
fn an_error_names_its_cause_and_position() {
    let (long, deep) = ("a".repeat(4097), format!("rgb({}1", "(".repeat(40)));
    for (text, cause, position) in [
        ("1, 0, 0", "bytes or fractions", 1),
        ("color: var(--brand, red)", "needs a stylesheet", 8),
        ("dodgeblue", "did you mean `dodgerblue`?", 1),
        ("#12é456", "`é` is not a hex digit", 4),
        ("rgb(1 2)", "takes 3 channels, not 2", 5),
        ("rgb(1 2 3", "the text ends", 10),
        ("R: 1 G: 2 B: 300", "outside 0–255", 14),
        ("hsl(10% 1% 1%)", "a hue takes", 5),
        ("rgb(calc(1% + 1) 0 0)", "units", 13),
        ("#123 #456", "more than one color", 6),
        ("fill: darken(#369, 10%)", "not a color function", 7),
        ("c = Color(0xFF336699).withOpacity(0.5)", "expected the end", 22),
        ("67%, 33%, 0%, 40%", "CMYK, or RGB and alpha", 1),
        ("z-index: 100", "expected a color", 10),
        ("", "no color here", 1),
        (&long, "4 KiB", 1),
        (&deep, "32 levels", 36),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.to_string().contains(cause) && error.position() == position, "{text}: {error}");
    }
}

#[test]
fn text_is_short_and_keeps_typed_digits() {
    for (text, format, want) in [
        ("#336699", "oklch", "oklch(0.499 0.099 250.4)"),
        ("#336699", "hsv", "hsv(210 66.7% 60%)"),
        ("#33669980", "srgb", "rgb(51 102 153 / 0.5)"),
        ("white", "oklab", "oklab(1 0 0)"),
        ("gray", "lch", "lch(53.6 0 0)"),
        ("oklch(49.9312% 0.098765 250.43deg / 0.501)", "oklch", "oklch(0.499312 0.098765 250.43 / 0.501)"),
        ("color(srgb 0.123 0.5 0.7)", "srgb", "color(srgb 0.123 0.5 0.7)"),
        ("color(srgb 0.2 0.4 0.6)", "srgb", "rgb(51 102 153)"),
        ("color(display-p3 1 0 0)", "srgb", "color(srgb 1.093 -0.227 -0.15)"),
        ("lab(50 1e-9 -0)", "lab", "lab(50 0.000000001 0)"),
        ("hsv(360 100% 100%)", "hsv", "hsv(360 100% 100%)"),
        ("#d32c41", "int", "13839425"),
        ("#d32c41", "int-bgr", "4271315"),
        ("#0f172a", "glsl", "vec3(0.059, 0.09, 0.165)"),
        ("#0f172a", "wgsl-linear", "vec3f(0.0048, 0.0086, 0.0232)"),
        ("#ff000080", "unity", "new Color(1.0f, 0.0f, 0.0f, 0.5f)"),
        ("#11223380", "hex-argb", "#80112233"),
        ("cyan", "name", "aqua"),
        ("#010203", "name", "#010203"),
        ("#336699", "{{{srgb.r:255}}} {hsl.s:1.2} {oklch.h:.1} {srgb.blue:X} {alpha:100}", "{51} 0.50 250.4 99 100"),
    ] {
        assert_eq!(written(text, format), want);
    }
}

#[test]
fn a_bad_template_says_what_and_where() {
    for (source, message) in [
        ("a {srgb.q}", "srgb has no channel `q`; it has r, g, b (at character 3)"),
        ("{srgb.r", "never closed"),
        ("}", "closes nothing"),
        ("{nope.r}", "unknown space `nope`"),
        ("{srgb.r:.99}", "not a number style"),
        ("{hex:2}", "takes no number style"),
        ("plain", "needs a field"),
    ] {
        let error = Format::template(source).unwrap_err().to_string();
        assert!(error.contains(message), "{source}: {error}");
    }
}

#[test]
fn the_nearest_name_says_whether_it_is_exact() {
    let nearest = |text| Some(names::nearest(color(text))).map(|nearest| (nearest.name, nearest.delta_e_2000 == 0.0));
    assert_eq!([nearest("#4682b4"), nearest("#4682b5")], [Some(("steelblue", true)), Some(("steelblue", false))]);
}

#[test]
fn a_gradient_is_native_or_has_enough_stops() {
    let css = |space, way, steps| gradient::css(&Gradient::between(color("red"), color("blue")), space, way, steps);
    assert_eq!(
        css(Space::Oklch, HueWay::Longer, None),
        "linear-gradient(to right in oklch longer hue, #ff0000, #0000ff)"
    );
    assert_eq!(
        css(Space::Srgb, HueWay::Shorter, Some(2)),
        "linear-gradient(to right, #ff0000 0% 50%, #0000ff 50% 100%)"
    );

    let text = css(Space::Okhsl, HueWay::Longer, None);
    let stop = |stop: &str| {
        stop.split_once(' ')
            .map(|(hex, at)| (color(hex), at.trim_end_matches(['%', ')']).parse::<f64>().unwrap() / 100.0))
    };
    let stops: Vec<_> = text.split(", ").skip(1).filter_map(stop).collect();
    assert!((5..120).contains(&stops.len()), "{text}");
    let blend = Blend::between(color("red"), color("blue"), Space::Okhsl, HueWay::Longer);
    for pair in stops.windows(2).filter(|pair| pair[1].1 - pair[0].1 > 0.004) {
        let drawn = Blend::between(pair[0].0, pair[1].0, Space::Srgb, HueWay::Shorter).at(0.5).to_rgba8();
        let wanted = blend.at((pair[0].1 + pair[1].1) / 2.0).to_rgba8();
        assert!(drawn.iter().zip(wanted).all(|(a, b)| a.abs_diff(b) <= 2), "{drawn:?} for {wanted:?}");
    }
}

/// `docs/formats.md` lists these, with the reasons.
const ONE_WAY: [&str; 8] =
    ["hex-argb", "nearest-name", "bytes", "int", "int-bgr", "glsl-linear", "hlsl-linear", "wgsl-linear"];

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_format_pastes_back(start in any_color8()) {
        let built_in = BUILT_IN.iter().map(|entry| entry.format());
        for format in built_in.chain(Space::ALL.iter().map(|&space| space.into())) {
            let text = format.write(start);
            if !ONE_WAY.contains(&format.name()) {
                let back = color(&text);
                prop_assert!(back.hex() == start.hex() && back.in_srgb(), "{} as {text}", start.hex());
            }
        }
    }

    #[test]
    fn any_numbers_print_plainly_and_paste_back(index in 0..Space::ALL.len(), fractions in [0.0..=1.0, 0.0..=1.0, 0.0..=1.0, 0.0..=1.0]) {
        let space = Space::ALL[index];
        let channels: Vec<_> = space.channels().iter().zip(fractions).map(|(channel, at)| channel.at_fraction(at)).collect();
        let start = Color::new(space, &channels, 1.0).unwrap();
        let text = start.to_string();
        // Each channel is plain digits, with no exponent and no negative zero.
        let numbers = text.split(['(', ')', ' ', '%']).filter(|word| word.parse::<f64>().is_ok());
        let is_plain = |word: &&str| *word != "-0" && word.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte));
        prop_assert_eq!(numbers.filter(is_plain).count(), channels.len(), "{}", text);
        let back = color(&text);
        prop_assert!(if start.in_srgb() { back.hex() == start.hex() } else { back.delta_e_ok(start) <= write::WIDE_TOLERANCE }, "{text}");
    }

    #[test]
    fn no_text_panics(text in r#"(rgb\(|color\(|color-mix\(in |calc\(|from |vec3\(|0x|none|red|lab |[-+*/#%(),;:=."'<>{} \\]|[0-9]{1,3}|1e999|\PC){0,16}"#) {
        match read(&text) {
            Ok(Reading { color: start, .. }) => {
                let back = color(&start.to_string());
                prop_assert!(!start.in_srgb() || back.hex() == start.hex(), "{text} printed as {start}");
            }
            Err(error) => prop_assert!(error.position() <= text.chars().count() + 1),
        }
    }
}

#[test]
fn a_channel_that_is_not_a_number_is_zero_and_an_infinite_one_is_at_its_limit() {
    assert_eq!(color("rgb(calc(NaN) calc(infinity) calc(-infinity))").channels(), [0.0, 1.0, 0.0]);
    assert_eq!(color("lab(50 calc(infinity) calc(0 / 0))").channels(), [50.0, 1e6, 0.0]);
}

#[test]
fn custom_names_in_css_are_read_in_the_units_of_other_libraries() {
    for text in [
        "color(--hsi 210 0.5 0.4)",
        "color(--hsi 210 50% 40%)",
        "color(--hct 253.56 39.43 42.01)",
        "color(--acescg 0.0805 0.1284 0.2923)",
        "color(--hunter-lab 35.36 -0.11 -31.95)",
        "color(--jzazbz 0.094 -0.0255 -0.0666)",
        "color(--hsv 210 0.6667 0.6)",
        "color(--hsv 210 66.67 60)",
        "color(from #369 --hsi h s 0.4)",
        "color-mix(in --hct, #369, #369)",
    ] {
        assert_eq!(color(text).hex().to_string(), "#336699", "{text}");
    }
    assert_eq!(color("color(--hsi 0.5 1 0.2)").channels(), [0.5, 100.0, 20.0]);
}

#[test]
fn the_two_ys_of_xyy_are_told_apart() {
    for text in ["xyY(from #369 x y Y)", "xyy(from #369 x y luminance)", "Y: 0.1251, x: 0.2108, y: 0.2221"] {
        assert_eq!(color(text).hex().to_string(), "#336699", "{text}");
    }
    let template: super::template::Template = "{xyy.y:.4} {xyY.Y:.4}".parse().unwrap();
    assert_eq!(template.render(color("#369")), "0.2221 0.1251");
    assert_eq!(write::text(color("black"), Space::Xyy), "xyy(0.3127 0.329 0)");
}

#[test]
fn the_integers_of_a_video_signal_are_refused() {
    for text in ["ycbcr-709(93 162 98)", "Y: 16, Cb: 128, Cr: 128", "ictcp(400 512 512)"] {
        assert!(read(text).unwrap_err().to_string().contains("takes fractions"), "{text}");
    }
    assert_eq!(color("ycbcr-709(1 0 0)").hex().to_string(), "#ffffff");
}

#[test]
fn numbers_print_as_they_were_typed() {
    for number in
        ["0", "7", "-0.5", "1200", "4294.967295", "4294.967296", "0.000001", "0.0000001", "-999999.25", "10.05"]
    {
        let text = format!("lab-d65(50 {number} 1)");
        assert_eq!(color(&text).to_string(), text);
    }
}
