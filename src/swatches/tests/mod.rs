mod limits;
mod reading;
mod stated;
mod writing;

use super::format::Loss;
use super::*;
use crate::testing::color;

fn group(name: &str, swatches: &[(&str, &str)]) -> Group {
    let swatches = swatches.iter().map(|&(name, text)| Swatch { name: name.to_owned(), color: color(text) });
    Group { name: name.to_owned(), swatches: swatches.collect() }
}

fn palette(groups: impl Into<Vec<Group>>) -> Palette {
    Palette { name: "Test".to_owned(), groups: groups.into() }
}

fn written(format: FileFormat, palette: &Palette) -> (Vec<u8>, Vec<Loss>) {
    let mut bytes = Vec::new();
    let losses = format.write(palette, &mut bytes).unwrap();
    (bytes, losses)
}

fn imported(bytes: &[u8], ending: &str) -> Import {
    parse(bytes, ending).unwrap_or_else(|fault| panic!("{fault}: {}", String::from_utf8_lossy(bytes)))
}

/// Each swatch as `name=hex`, after `group/` if it is in one.
fn listed(groups: Vec<Group>) -> Vec<String> {
    let mut all = Vec::new();
    for Group { name, swatches } in groups {
        let slash = if name.is_empty() { "" } else { "/" };
        all.extend(swatches.iter().map(|swatch| format!("{name}{slash}{}={}", swatch.name, swatch.color.hex())));
    }
    all
}

fn summary(bytes: &[u8], ending: &str) -> Vec<String> {
    listed(imported(bytes, ending).palette.groups)
}

#[test]
fn text_reads_the_same_however_it_was_saved() {
    for clean in [
        "GIMP Palette\nName: Café\n#\n1 2 3 Crème\n4 5 6\n",
        "JASC-PAL\n0100\n2\n1 2 3\n4 5 6\n",
        "; paint.net\nFF010203\n80040506\n",
        "name;r;g;b\nCrème;1;2;3\nb;4;5;6\n",
        "<resources>\n<color name='crème'>#123</color>\n<color name='b'>#456</color>\n</resources>",
        "Crème: #010203\n#040506\n",
        ":root {\n--crème: #010203;\n--b: #040506;\n}\n",
        "{\n\"Crème\": {\"$type\": \"color\", \"$value\": \"#010203\"},\n\"b\": {\"$value\": \"{Crème}\"}\n}\n",
    ] {
        let want = summary(clean.as_bytes(), "");
        assert_eq!(want.len(), 2, "{clean}");
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
        let marked = format!("\u{feff}{clean}");
        let encodings = [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(clean, u16::to_le_bytes),
            encoding_rs::WINDOWS_1252.encode(clean).0.into(),
        ];
        let spacings = ["\r\n", "\r", "\n\n", " \t\n"].map(|end| clean.replace('\n', end));
        for variant in spacings
            .into_iter()
            .chain([marked, clean.replace("1 2 3 ", "1\t2\t3\t")])
            .map(String::into_bytes)
            .chain(encodings)
        {
            assert_eq!(summary(&variant, ""), want);
        }
    }
}

#[test]
fn a_paste_is_a_palette_unless_it_is_one_color_or_none() {
    let count = |text: &str| pasted(text).map(|import| import.map_or(0, |import| import.palette.swatches().count()));
    for text in [
        "#123",
        "100 200 100",
        "red herring",
        "",
        "some\nprose",
        "color-mix(in srgb, #f00, #00f)",
        "{\n\"r\": 2,\n\"g\": 3,\n\"b\": 4\n}",
        "rgb(\n1, 2, 3\n)",
        "darken(#369, 10%)",
        "Light Sea Green",
        "<rect fill=\"#369\" fill-opacity=\"0.2\"/>",
    ] {
        assert_eq!(count(text), None, "{text}");
    }
    for (text, want) in [
        ("#123, #456 rgb(1, 2, 3)", 3),
        ("[\"#123\", \"#456\"]", 2),
        ("red\nblue", 2),
        ("name\tr\tg\tb\nInk\t1\t2\t3", 1),
        ("--a: #123; --b: var(--a);", 2),
        ("GIMP Palette\n1 2", 0),
    ] {
        assert_eq!(count(text), Some(want), "{text}");
    }
}

#[test]
fn swatches_sort_by_hue_lightness_and_name() {
    let sorted = |order: Order| {
        let mut swatches = group("", &[("b100", "blue"), ("", "gray"), ("B50", "red"), ("a", "yellow")]).swatches;
        swatches.sort_by_cached_key(|swatch| order.key(swatch));
        swatches.into_iter().map(|swatch| swatch.name).collect::<Vec<_>>().join(",")
    };
    assert_eq!([Order::Hue, Order::Lightness, Order::Name].map(sorted), ["B50,a,b100,", "a,B50,,b100", "a,B50,b100,"]);
}
