//! A color in plain words, by rules on its Oklch lightness, chroma and hue.

use crate::color::{Color, Space};

/// A region of Oklch that has a name of its own.
struct Region {
    name: &'static str,
    least_lightness: f64,
    least_chroma: f64,
    /// The lightness that the name calls to mind. "Light" and "dark" are relative to it.
    usual_lightness: f64,
}

const fn region(name: &'static str, least_lightness: f64, least_chroma: f64, usual_lightness: f64) -> Region {
    Region { name, least_lightness, least_chroma, usual_lightness }
}

/// Each range of hue by the angle at which it ends, with the word for a grey of that tint, and its regions.
/// The first region that holds a color names it, and the last holds all.
#[rustfmt::skip]
const HUES: [(f64, &str, &[Region]); 17] = [
    (12.0, "pinkish", &[region("pink", 0.6, 0.0, 0.76), region("purplish red", 0.0, 0.0, 0.52)]),
    (24.0, "reddish", &[region("pink", 0.72, 0.0, 0.78), region("coral red", 0.67, 0.0, 0.7), region("red", 0.0, 0.0, 0.58)]),
    (34.0, "reddish", &[
        region("pink", 0.8, 0.0, 0.8), region("salmon pink", 0.7, 0.0, 0.75),
        region("red", 0.0, 0.1, 0.6), region("reddish brown", 0.0, 0.0, 0.48),
    ]),
    (42.0, "brownish", &[
        region("peach", 0.78, 0.0, 0.83), region("reddish orange", 0.58, 0.14, 0.68),
        region("salmon pink", 0.7, 0.07, 0.75), region("reddish brown", 0.0, 0.0, 0.5),
    ]),
    (74.0, "brownish", &[
        region("orange", 0.54, 0.15, 0.73), region("orange", 0.62, 0.125, 0.73), region("orange", 0.74, 0.09, 0.73),
        region("peach", 0.85, 0.045, 0.87), region("beige", 0.76, 0.0, 0.87), region("brown", 0.0, 0.0, 0.5),
    ]),
    (88.0, "brownish", &[
        region("orange yellow", 0.72, 0.1, 0.82), region("beige", 0.74, 0.0, 0.87),
        region("yellowish brown", 0.55, 0.0, 0.62), region("brown", 0.0, 0.0, 0.5),
    ]),
    (98.0, "yellowish", &[
        region("yellow", 0.68, 0.085, 0.88), region("cream", 0.92, 0.0, 0.95), region("beige", 0.72, 0.0, 0.87),
        region("olive brown", 0.0, 0.0, 0.55),
    ]),
    (114.0, "yellowish", &[
        region("yellow", 0.9, 0.0, 0.83), region("yellow", 0.72, 0.0, 0.88), region("olive", 0.0, 0.0, 0.58),
    ]),
    (131.0, "greenish", &[region("yellowish green", 0.68, 0.0, 0.8), region("olive green", 0.0, 0.0, 0.6)]),
    (168.0, "greenish", &[region("green", 0.0, 0.0, 0.61)]),
    (182.0, "greenish", &[region("bluish green", 0.0, 0.0, 0.66)]),
    (212.0, "bluish", &[region("cyan", 0.72, 0.0, 0.84), region("teal", 0.0, 0.0, 0.56)]),
    (226.0, "bluish", &[region("blue", 0.74, 0.0, 0.6), region("greenish blue", 0.0, 0.0, 0.6)]),
    (276.0, "bluish", &[region("blue", 0.0, 0.0, 0.55)]),
    (290.0, "bluish", &[region("purplish blue", 0.0, 0.0, 0.55)]),
    (320.0, "purplish", &[region("purple", 0.0, 0.0, 0.52)]),
    (345.0, "purplish", &[
        region("magenta", 0.52, 0.21, 0.65), region("purplish pink", 0.66, 0.0, 0.76), region("purple", 0.0, 0.0, 0.5),
    ]),
];

/// Below this chroma a color is a plain grey.
const GREY: f64 = 0.01;
/// Up to this chroma a color of middle lightness is a grey with a tint.
const TINTED_GREY: f64 = 0.035;

/// Such as "dark olive green". Alpha plays no part, and a color outside sRGB is described as it is shown.
pub fn in_words(color: Color) -> String {
    let color = color.mapped();
    let [lightness, chroma, hue] = color.to_vec3(Space::Oklch);
    // Hues beyond the last range wrap round to the first.
    let (_, tint, regions) = HUES.iter().find(|(end, ..)| hue < *end).unwrap_or(&HUES[0]);
    // Near white there is little room for chroma, so less of it reads as a color.
    let tinted_grey = if lightness > 0.86 { 0.02 } else { TINTED_GREY };
    let words = if lightness < 0.13 || chroma < GREY {
        grey(lightness, "")
    } else if chroma < tinted_grey {
        grey(lightness, tint)
    } else {
        let holds = |region: &&Region| lightness >= region.least_lightness && chroma >= region.least_chroma;
        let region = regions.iter().find(holds).unwrap_or(&regions[regions.len() - 1]);
        let (shade, strength) = qualifiers(region, color);
        [shade, strength, region.name]
    };
    words.into_iter().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn grey(lightness: f64, tint: &'static str) -> [&'static str; 3] {
    match lightness {
        ..0.21 => ["", tint, "black"],
        ..0.34 => ["very dark", tint, "grey"],
        ..0.5 => ["dark", tint, "grey"],
        ..0.72 => ["", tint, "grey"],
        ..0.89 => ["light", tint, "grey"],
        ..0.945 => ["very light", tint, "grey"],
        _ if tint == "brownish" => ["", "warm", "white"],
        ..0.99 if tint.is_empty() => ["", "", "off-white"],
        _ => ["", tint, "white"],
    }
}

/// A word for the lightness and a word for the chroma. Either may be empty.
fn qualifiers(region: &Region, color: Color) -> (&'static str, &'static str) {
    let [lightness, chroma, _] = color.to_vec3(Space::Oklch);
    // Reds can have far more chroma than teals, so this goes by the share of what the hue allows.
    let is_muted = color.to_vec3(Space::Okhsl)[1] < 60.0;
    let offset = lightness - region.usual_lightness;
    // These names already say that there is little chroma.
    let is_dull_by_name = ["brown", "beige", "cream", "peach"].iter().any(|word| region.name.ends_with(word));
    let is_greyish = !is_dull_by_name && chroma < 0.11 * lightness.min(0.6);
    let greyish = if is_greyish { "greyish" } else { "" };
    match offset {
        _ if lightness > 0.82 && chroma < 0.09 && !is_dull_by_name => {
            (if lightness > 0.92 && chroma < 0.045 { "very pale" } else { "pale" }, "")
        }
        _ if chroma > 0.23 && lightness > 0.6 => ("", "vivid"),
        ..-0.1 if lightness < 0.29 => ("very dark", ""),
        ..-0.1 => ("dark", greyish),
        _ if chroma > 0.2 && offset < 0.3 => ("", "vivid"),
        0.15.. => ("light", greyish),
        0.1.. if is_dull_by_name || lightness > 0.82 => ("light", greyish),
        _ if is_muted && !is_dull_by_name && !is_greyish && lightness < 0.8 => ("", "muted"),
        _ => ("", greyish),
    }
}

#[cfg(test)]
mod tests {
    use super::in_words;
    use crate::testing::color;

    #[test]
    fn well_known_colors_get_their_plain_names() {
        for (text, words) in [
            ("black", "black"),
            ("white", "white"),
            ("#f5f5f5", "off-white"),
            ("#333", "very dark grey"),
            ("gray", "grey"),
            ("slategray", "bluish grey"),
            ("red", "vivid red"),
            ("#ff000080", "vivid red"),
            ("maroon", "dark red"),
            ("saddlebrown", "brown"),
            ("orange", "orange"),
            ("wheat", "beige"),
            ("gold", "yellow"),
            ("olive", "olive"),
            ("darkolivegreen", "dark olive green"),
            ("green", "green"),
            ("color(display-p3 0 1 0)", "vivid green"),
            ("teal", "teal"),
            ("skyblue", "light blue"),
            ("navy", "very dark blue"),
            ("rebeccapurple", "purple"),
            ("deeppink", "vivid pink"),
            ("pink", "pale pink"),
        ] {
            assert_eq!(in_words(color(text)), words, "{text}");
        }
    }

    #[test]
    fn a_css_name_that_ends_in_a_hue_is_described_by_that_hue() {
        // These names mislead: the first is pink, and the others are cyan or teal.
        let misnomers = ["palevioletred", "powderblue", "cadetblue", "lightseagreen"];
        for name in palette::named::names().filter(|name| !misnomers.contains(name)) {
            let words = in_words(color(name));
            for hue in ["red", "orange", "yellow", "green", "blue", "purple", "pink"] {
                // "Bluish" counts for blue.
                assert!(!name.ends_with(hue) || words.contains(&hue[..3]), "{name} is {words}");
            }
        }
    }
}
