use super::{ReadGradient, css, read};
use crate::color::Space;
use crate::color::gradient::{Gradient, MAX_STOPS, Stop};
use crate::color::mix::HueWay;
use crate::testing::color;

fn gradient(stops: &[(&str, f64)]) -> Gradient {
    Gradient::new(stops.iter().map(|&(text, position)| Stop { color: color(text), position }).collect()).unwrap()
}

fn pasted(text: &str) -> ReadGradient {
    read(text).unwrap().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn inside(arguments: &str) -> ReadGradient {
    pasted(&format!("linear-gradient({arguments})"))
}

#[test]
fn positions_are_written_unless_they_are_even() {
    let text =
        |middle| css(&gradient(&[("red", 0.0), ("lime", middle), ("blue", 1.0)]), Space::Oklab, HueWay::Longer, None);
    assert_eq!(text(0.5), "linear-gradient(to right in oklab, #ff0000, #00ff00, #0000ff)");
    assert_eq!(text(0.45), "linear-gradient(to right in oklab, #ff0000 0%, #00ff00 45%, #0000ff 100%)");
}

#[test]
fn the_css_says_the_same_as_the_strip_in_every_space() {
    let strip = gradient(&[("#2f80d1", 0.1), ("#c2457e80", 0.45), ("#888", 0.6), ("teal", 0.6), ("#f2c230", 0.9)]);
    for &space in Space::ALL {
        for steps in [None, Some(7)] {
            let text = css(&strip, space, HueWay::Shorter, steps);
            let browser = pasted(&text);
            assert!(browser.notes.is_empty(), "{text}: {:?}", browser.notes);
            for along in (0..50).map(|index| (f64::from(index) + 0.25) / 50.0) {
                let drawn = browser.gradient.at(along, browser.space.unwrap_or(Space::Srgb), browser.way, None);
                let wanted = strip.at(along, space, HueWay::Shorter, steps);
                let miss = drawn.to_rgba8().into_iter().zip(wanted.to_rgba8()).map(|(a, b)| a.abs_diff(b)).max();
                // The tolerance of added stops applies after alpha, which is a half at the least.
                // Outside sRGB, gamut mapping can jump between two neighbouring stops.
                let tolerance = if wanted.in_srgb() { 3 } else { 8 };
                assert!(
                    miss <= Some(if space.is_css() { 0 } else { tolerance }),
                    "{space} at {along}: {drawn} for {wanted}"
                );
            }
        }
    }
}

#[test]
fn missing_double_and_backward_positions_follow_css() {
    for (arguments, percents) in [
        ("red, lime, blue", &[0.0, 50.0, 100.0][..]),
        ("red 40%, white, black, blue", &[40.0, 60.0, 80.0, 100.0]),
        ("red 0 30%, blue 0 100%", &[0.0, 30.0, 30.0, 100.0]),
        ("red 20%, white 0px, blue 40%", &[20.0, 20.0, 40.0]),
        ("red, white -50%, blue", &[0.0, 0.0, 100.0]),
        ("red 80%, white, blue 20%", &[80.0, 80.0, 80.0]),
        ("10% red, rgb(0,0,0)50%", &[10.0, 50.0]),
        ("red", &[0.0, 100.0]),
        ("red 120%, blue 150%", &[0.0, 100.0]),
        ("red -50%, blue 50%", &[0.0, 50.0]),
    ] {
        let found: Vec<_> =
            inside(arguments).gradient.stops().iter().map(|stop| (stop.position * 100.0).round()).collect();
        assert_eq!(found, percents, "{arguments}");
    }
}

#[test]
fn stops_beyond_the_ends_are_cut_where_a_browser_would() {
    let read = inside("black -25%, white 100%, black 225%");
    let hexes: Vec<_> = read.gradient.stops().iter().map(|stop| stop.color.hex().to_string()).collect();
    assert_eq!(hexes, ["#333333", "#ffffff"]);
}

#[test]
fn the_space_is_the_one_that_a_browser_uses() {
    for (arguments, space, way) in [
        ("red, hsl(0 0% 50% / 0.5), #123", Some(Space::Srgb), HueWay::Shorter),
        ("red, color(srgb 0 0 1)", Some(Space::Oklab), HueWay::Shorter),
        ("red, rgb(from blue r g b)", Some(Space::Oklab), HueWay::Shorter),
        ("in hsl longer hue 90deg, red, red", Some(Space::Hsl), HueWay::Longer),
        ("to right in xyz, red, blue", Some(Space::XyzD65), HueWay::Shorter),
        ("red 50%, blue 50%", None, HueWay::Shorter),
    ] {
        let read = inside(arguments);
        assert_eq!((read.space, read.way, read.notes), (space, way, vec![]), "{arguments}");
    }
}

#[test]
fn what_surrounds_a_gradient_is_passed_over() {
    for text in [
        ".a {\r\n  BACKGROUND: #fff LINEAR-GRADIENT( .25TURN,\r\n\tRED /* a, b) */, Blue ) !important;\r\n}",
        "background: -webkit-linear-gradient(top, lime, black); background: linear-gradient(to right, red, blue);",
        "/* linear-gradient(lime, black) */ -moz-linear-gradient(left, red 0%, blue 100%)",
        "bg-[linear-gradient(to_right,#f00_0%,#00f_100%)]",
    ] {
        let read = pasted(text);
        assert_eq!((read.gradient, read.notes), (Gradient::between(color("red"), color("blue")), vec![]), "{text}");
    }
    assert!(read("red").is_none() && read("radial-gradient(red, blue)").is_none());
}

#[test]
fn what_is_dropped_is_named() {
    for (text, note) in [
        ("linear-gradient(135deg, red, blue)", "`135deg`"),
        ("linear-gradient(to top left, red, blue)", "`to top left`"),
        ("-webkit-linear-gradient(90deg, red, blue)", "`90deg`"),
        ("linear-gradient(red, 30%, blue)", "midpoint at 30%"),
        ("linear-gradient(red, blue 120%)", "outside 0–100%"),
        ("linear-gradient(red, rgb(0 0 300))", "stop 2 was read with a value clamped"),
        ("linear-gradient(in srgb, red, rgb(none 0 255))", "`none`"),
        ("repeating-linear-gradient(red, blue 10%)", "repetition"),
        ("linear-gradient(red, blue), linear-gradient(lime, black)", "several"),
    ] {
        let notes = pasted(text).notes;
        assert!(notes.len() == 1 && notes[0].contains(note), "{text}: {notes:?}");
    }
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let too_many = format!("{}blue)", "red 1% 2%, ".repeat(MAX_STOPS / 2));
    for (rest, cause) in [
        ("red, rgb(0 0 255)", "closing"),
        (")", "no colors"),
        ("to right)", "no colors"),
        ("red blue)", "stop 1 should be one color"),
        ("red, blue,)", "stop 3 should be one color"),
        ("red, bleu)", "stop 2: `bleu` is not a color name"),
        ("red, var(--x))", "`var(--x)` is a variable"),
        ("$red, blue)", "`$red` is a variable"),
        ("red, currentColor)", "needs a stylesheet"),
        ("red 10px, blue)", "`10px` is not a plain percentage"),
        ("red 0.5, blue)", "`0.5` is not a plain percentage"),
        ("red, blue calc(100% - 1em))", "not a plain percentage"),
        ("red, blue, 50%)", "between two stops"),
        ("to right red, blue)", "not a direction"),
        ("in nope, red, blue)", "not a direction"),
        ("in, red, blue)", "not a direction"),
        ("in lab longer hue, red, blue)", "has no hue"),
        ("in hsl longer hue, red, blue 200%)", "cannot be cut"),
        (&too_many, "2 to 64 stops, not 65"),
    ] {
        let message = read(&format!("linear-gradient({rest}")).unwrap().unwrap_err().to_string();
        assert!(message.contains(cause), "{rest}: {message}");
    }
}

#[test]
fn no_part_of_a_gradient_makes_the_reader_panic() {
    let text =
        "é-o-repeating-linear-gradient(in oklch longer hue 1turn, rgb(1 2 3 / 5%) 1% 2%, 3%, /*é*/ #fff, red 90%)";
    let cuts: Vec<_> = text.char_indices().map(|(at, _)| at).collect();
    let texts =
        cuts.iter().flat_map(|&start| cuts.iter().map(move |&end| format!("{}{}", &text[..start], &text[end..])));
    let read: Vec<_> = texts.filter_map(|text| read(&text)?.ok()).collect();
    assert!(read.len() > 100);
    for ReadGradient { gradient, way, .. } in read {
        assert!(gradient.spans(Space::Oklch, way).last().unwrap().end == 1.0);
    }
}
