use super::format::Loss;
use super::*;
use crate::testing::{any_color8, color, seeded};
use proptest::prelude::*;

fn palette(swatches: &[(&str, &str)]) -> Palette {
    Palette {
        name: "Test".to_owned(),
        swatches: swatches.iter().map(|&(name, text)| Swatch { name: name.to_owned(), color: color(text) }).collect(),
    }
}

fn written(format: FileFormat, palette: &Palette) -> (Vec<u8>, Vec<Loss>) {
    let mut bytes = Vec::new();
    let losses = format.write(palette, &mut bytes).unwrap();
    (bytes, losses)
}

/// Each swatch as `name=hex`.
fn summary(bytes: &[u8]) -> Vec<String> {
    let swatches = parse(bytes, None)
        .unwrap_or_else(|fault| panic!("{fault}: {}", String::from_utf8_lossy(bytes)))
        .palette
        .swatches;
    swatches.iter().map(|swatch| format!("{}={}", swatch.name, swatch.color.hex())).collect()
}

fn readable() -> impl Iterator<Item = FileFormat> {
    FileFormat::ALL.into_iter().filter(|&format| format != FileFormat::Png)
}

#[test]
fn text_reads_the_same_however_it_was_saved() {
    for clean in [
        "GIMP Palette\nName: Café\n#\n1 2 3 Crème\n4 5 6\n",
        "JASC-PAL\n0100\n2\n1 2 3\n4 5 6\n",
        "; paint.net\nFF010203\n80040506\n",
        "Crème: #010203\n#040506\n",
        ":root {\n--crème: #010203;\n--b: #040506;\n}\n",
        "{\n\"Crème\": {\"$type\": \"color\", \"$value\": \"#010203\"},\n\"b\": {\"$value\": \"{Crème}\"}\n}\n",
    ] {
        let want = summary(clean.as_bytes());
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
            assert_eq!(summary(&variant), want);
        }
    }
}

#[test]
fn each_dialect_is_understood() {
    for (text, want) in [
        ("GIMP Palette\nChannels: RGBA\n1 2 3 128 A b\n", &["A b=#01020380"][..]),
        (
            "#ff0000 Signal red\nSky blue, #0000ff\n0 128 0\tleaf\nwhite",
            &["Signal red=#ff0000", "Sky blue=#0000ff", "leaf=#008000", "=#ffffff"],
        ),
        (
            r##"{"a": {"$type": " Color", "$value": "red"}, "b": {"$type": "string", "$value": "#123"}}"##,
            &["a=#ff0000"],
        ),
        ("ff0000,00ff00\n#00f blue", &["=#ff0000", "=#00ff00", "blue=#0000ff"]),
        ("name,r,g,b\nGray 50,250,250,250\nGray 100 245 245 245", &["Gray 50=#fafafa", "Gray 100=#f5f5f5"]),
        ("; my colors\n336699ff\n112233ff", &["=#336699", "=#112233"]),
        ("{\"red\": \"#f00\", \"more\": [\"rgb(0 0 255)\"]}", &["red=#ff0000", "more=#0000ff"]),
        (
            "a {\n// note\n--k: 0 0 0; // too\n--w: 255 255 255; --s: rgb(0 0 0) 0 calc(1px); --c: color-mix(Canvas, red) }",
            &["k=#000000", "w=#ffffff"],
        ),
        ("FF112233\nFF445566", &["=#112233", "=#445566"]),
        ("112233FF\n445566FF", &["=#112233", "=#445566"]),
        (
            "a { --gap: 4px; --w: 700; /* --x: red; */ --a: #123; --b: var(--a); --c: rgb(from var(--b) b g r) }",
            &["a=#112233", "b=#112233", "c=#332211"],
        ),
        ("@theme { --color-sky-500: oklch(1 0 0); --shadow: 0 1px #000; }", &["sky-500=#ffffff"]),
        (
            r##"{"ink": {"$type": "color", "a": {"$value": {"colorSpace": "hsl", "components": ["none", 0, 100], "alpha": 0.5}}, "b": {"$ref": "#/ink/a"}},
                "gap": {"$type": "dimension", "$value": {"value": 4, "unit": "px"}}}"##,
            &["ink.a=#ffffff80", "ink.b=#ffffff80"],
        ),
    ] {
        assert_eq!(summary(text.as_bytes()), want);
    }
    let aco = [1, 3, 7, 10_000, 0, 0, 0, 8, 10_000, 0, 0, 0, 2, 0, 65535, 65535, 65535_u16].map(u16::to_be_bytes);
    assert_eq!(summary(aco.as_flattened()), ["=#ffffff", "=#000000", "=#00ffff"]);
}

#[test]
fn a_bad_file_is_refused_with_its_place() {
    let too_many = "#123\n".repeat(MAX_SWATCHES + 1);
    for (bytes, message) in [
        (&b"GIMP Palette\n1 2 3\n1 2"[..], "line 3: expected three numbers"),
        (b"GIMP Palette\n1 2 256 x", "line 2: expected three numbers"),
        (b"JASC-PAL\n0100\n4000000000\n1 2 3", "line 3: the header promises 4000000000 colors, but there are 1"),
        (b"; paint.net\nFF112233\nFF11", "line 3: expected eight hex digits"),
        (b"#112233\n\n#11223", "line 3: hex takes"),
        (b":root {\n--a: #12;\n}", "line 2: hex takes"),
        (b":root {\n--a: #123;\n--b: #456", "line 3: the file is cut short"),
        (br#"{"a": {"$type": "color", "$value": "{a}"}}"#, "token \"a\": the reference \"a\" leads to no color"),
        (b"ASEF\0\x01\0\0\xff\xff\xff\xff\0\x01\xff\xff\xff\xff", "offset 18: the file is cut short"),
        (b"\0\x02\xff\xff\0\0\0\0\0\0\0\0\0\0\xff\xff\xff\xff", "offset 18: the file is cut short"),
        (b"", "no colors"),
        (too_many.as_bytes(), "limit of 100000"),
        (&vec![b' '; (32 << 20) + 1], "limit of 32 MiB"),
    ] {
        let fault = parse(bytes, None).unwrap_err().to_string();
        assert!(fault.contains(message), "{fault}");
    }
}

#[test]
fn a_binary_file_that_is_cut_anywhere_never_loses_a_color_silently() {
    for format in [FileFormat::Ase, FileFormat::Aco] {
        let (bytes, _) = written(format, &palette(&[("a", "red"), ("b", "lab(50 1 2)")]));
        for length in 0..bytes.len() {
            // An ACO that ends after its first section is a whole version 1 file.
            assert!(
                parse(&bytes[..length], Some(format)).map_or(true, |import| import.palette.swatches.len() == 2),
                "{format:?} cut to {length}"
            );
        }
    }
}

#[test]
fn no_name_breaks_out_and_repeats_stay_distinct() {
    let names = ["a\"};\n--x: red; /* ", "{a.b}/../$c\r9 9 9", "same", "same", "same-2", "", "$"];
    let hostile = Palette { name: "x\n1 2 3".to_owned(), ..palette(&names.map(|name| (name, "#010203"))) };
    for format in readable() {
        let mut back = summary(&written(format, &hostile).0);
        assert!(
            back.len() == names.len() && back.iter().all(|swatch| swatch.ends_with("=#010203")),
            "{format:?}: {back:?}"
        );
        back.sort();
        back.dedup();
        assert!(
            back.len() == names.len() || !matches!(format, FileFormat::Css | FileFormat::Tailwind | FileFormat::Tokens),
            "{format:?}"
        );
    }
    assert_eq!(file_stem("../My: palette\n"), "my-palette");
}

#[test]
fn an_export_says_what_it_drops() {
    let rich = palette(&[("Glass pane", "#ffffff80"), ("", "color(display-p3 1 0 0)")]);
    assert_eq!(written(FileFormat::Jasc, &rich).1, [Loss::Alpha(1), Loss::WideGamut(1), Loss::Names(1)]);
    assert_eq!(written(FileFormat::Css, &rich).1, [Loss::ChangedNames(1)]);
    let (tokens, losses) = written(FileFormat::Tokens, &rich);
    assert_eq!(
        (parse(&tokens, None).unwrap().palette.swatches[1].color.channels(), losses),
        (&[1.0, 0.0, 0.0][..], vec![])
    );
    let sheet = image::load_from_memory(&written(FileFormat::Png, &rich).0).unwrap().into_rgba8();
    assert_eq!((sheet.dimensions(), sheet.get_pixel(5, 5).0), ((128, 64), [255, 255, 255, 128]));
}

#[test]
fn a_paste_may_hold_several_colors() {
    let count = |text| pasted(text).map(|swatches| swatches.len());
    assert_eq!(
        ["#123, #456 rgb(1, 2, 3)", "[\"#123\", \"#456\"]", "red\nblue", "100 200 100", "#123", "red herring"]
            .map(count),
        [Some(3), Some(2), Some(2), None, None, None]
    );
}

#[test]
fn swatches_sort_by_hue_lightness_and_name() {
    let sorted = |order: Order| {
        let mut swatches = palette(&[("b100", "blue"), ("", "gray"), ("B50", "red"), ("a", "yellow")]).swatches;
        swatches.sort_by_cached_key(|swatch| order.key(swatch));
        swatches.into_iter().map(|swatch| swatch.name).collect::<Vec<_>>().join(",")
    };
    assert_eq!([Order::Hue, Order::Lightness, Order::Name].map(sorted), ["B50,a,b100,", "a,B50,,b100", "a,B50,b100,"]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_format_keeps_all_that_it_does_not_report_lost(swatches in proptest::collection::vec(("[a-z]{1,6}|\\PC{1,12}", any_color8()), 1..8)) {
        let start = Palette { name: "Test".to_owned(), swatches: swatches.into_iter().map(|(name, color)| Swatch { name, color }).collect() };
        for format in readable() {
            let (bytes, losses) = written(format, &start);
            let back = parse(&bytes, Some(format)).unwrap().palette.swatches;
            prop_assert_eq!(back.len(), start.swatches.len());
            let count = |differs: fn(&Swatch, &Swatch) -> bool| back.iter().zip(&start.swatches).filter(|(a, b)| differs(a, b)).count();
            prop_assert_eq!(count(|a, b| a.color.hex().rgb() != b.color.hex().rgb()), 0);
            let (alphas, names) = (count(|a, b| a.color.to_rgba8()[3] != b.color.to_rgba8()[3]), count(|a, b| a.name != b.name));
            prop_assert!(alphas == 0 || losses.contains(&Loss::Alpha(alphas)), "{format:?}");
            prop_assert!(names == 0 || losses.contains(&Loss::Names(names)) || losses.contains(&Loss::ChangedNames(names)), "{format:?}");
        }
    }
}
