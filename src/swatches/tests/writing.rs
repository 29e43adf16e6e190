use super::*;
use crate::testing::{any_color8, seeded};
use proptest::prelude::*;

fn text(format: FileFormat, palette: &Palette) -> String {
    String::from_utf8(written(format, palette).0).unwrap()
}

fn read_back(format: FileFormat, palette: &Palette) -> Vec<String> {
    summary(&written(format, palette).0, format.endings()[0].rsplit('.').next().unwrap())
}

#[test]
fn groups_leave_as_groups_or_as_prefixes() {
    let groups = [
        group("brand", &[("50", "red"), ("brand.ink", "blue")]),
        group(":root", &[("bg", "#fff")]),
        group(".dark", &[("bg", "#000")]),
    ];
    let same = "brand/50=#ff0000 brand/brand.ink=#0000ff :root/bg=#ffffff .dark/bg=#000000";
    for (format, want) in [
        (FileFormat::Ase, same),
        (FileFormat::Csv, same),
        (FileFormat::Krita, same),
        (FileFormat::Css, ":root/brand-50=#ff0000 :root/brand-ink=#0000ff :root/bg=#ffffff .dark/bg=#000000"),
        (FileFormat::Scss, "brand-50=#ff0000 brand-ink=#0000ff bg=#ffffff dark-bg=#000000"),
        (FileFormat::Android, "brand_50=#ff0000 brand_ink=#0000ff bg=#ffffff dark_bg=#000000"),
        (FileFormat::Gpl, "brand 50=#ff0000 brand.ink=#0000ff bg=#ffffff dark bg=#000000"),
        (
            FileFormat::Tokens,
            "brand/brand.50=#ff0000 brand/brand.ink=#0000ff root/root.bg=#ffffff dark/dark.bg=#000000",
        ),
    ] {
        assert_eq!(read_back(format, &palette(groups.clone())).join(" "), want, "{format:?}");
    }
    let mut theme = Vec::new();
    let notation = Space::Hsl.into();
    FileFormat::Tailwind.write_in(&palette([group("brand", &[("50", "red")])]), Some(&notation), &mut theme).unwrap();
    assert_eq!(theme, b"@theme {\n  --color-brand-50: hsl(0 100% 50%);\n}\n");
    let both = palette([group("", &[("ink", "red")]), group("ink", &[("soft", "blue")])]);
    assert_eq!(read_back(FileFormat::Tokens, &both), ["ink/ink=#ff0000", "ink/ink.soft=#0000ff"]);
}

#[test]
fn no_name_breaks_out_and_repeats_stay_distinct() {
    let names = [
        "a\"};\n--x: red; /* ",
        "{a.b}/../$c\r9 9 9",
        "same",
        "same",
        "same-2",
        "",
        "$",
        "</a><color>&",
        "=1+1",
        "#fff",
    ];
    let swatches = names.map(|name| (name, "#010203"));
    for group_name in ["", ".a{--x:red}b", ".a[b='", "@media /*", "\"><Group name=\""] {
        let hostile = Palette { name: "x\n1 2 3\"".to_owned(), groups: vec![group(group_name, &swatches)] };
        for format in FileFormat::ALL {
            let mut back = read_back(format, &hostile);
            assert!(
                back.len() == names.len() && back.iter().all(|swatch| swatch.ends_with("=#010203")),
                "{format:?}: {back:?}"
            );
            back.sort();
            back.dedup();
            let has_keys =
                matches!(format, FileFormat::Css | FileFormat::Scss | FileFormat::Android | FileFormat::Tokens);
            assert!(back.len() == names.len() || !has_keys, "{format:?}");
        }
    }
    assert_eq!(file_stem("../My: palette\n"), "my-palette");
}

#[test]
fn a_name_that_starts_like_a_formula_stays_text() {
    let formulas = palette([group("@g", &[("=A1", "red"), ("'-1", "red")])]);
    assert_eq!(text(FileFormat::Csv, &formulas), "name,color,group\n'=A1,#ff0000,'@g\n''-1,#ff0000,'@g\n");
    assert_eq!(read_back(FileFormat::Csv, &formulas), ["@g/=A1=#ff0000", "@g/'-1=#ff0000"]);
}

#[test]
fn an_export_says_what_it_drops() {
    let rich = palette([group("g", &[("Glass pane", "#ffffff80"), ("", "color(display-p3 1 0 0)")])]);
    assert_eq!(
        written(FileFormat::Jasc, &rich).1,
        [Loss::Alpha(1), Loss::WideGamut(1), Loss::Names(1), Loss::Groups(1)]
    );
    assert_eq!(written(FileFormat::Css, &rich).1, [Loss::ChangedNames(1)]);
    for format in [FileFormat::Tokens, FileFormat::Krita, FileFormat::Csv] {
        let back = imported(&written(format, &rich).0, "").palette;
        assert!(back.groups[0].swatches[1].color.delta_e_ok(color("color(display-p3 1 0 0)")) < 1e-9, "{format:?}");
    }
    let sheet = image::load_from_memory(&written(FileFormat::Png, &rich).0).unwrap().into_rgba8();
    assert_eq!((sheet.dimensions(), sheet.get_pixel(5, 5).0), ((128, 64), [255, 255, 255, 128]));
    assert_eq!(written(FileFormat::Procreate, &palette([group("", &[("", "red"); 32])])).1, [Loss::BeyondCapacity(2)]);
}

#[test]
fn css_keeps_a_fine_alpha_and_tokens_keep_to_their_schema() {
    let one = |text| palette([group("", &[("a", text)])]);
    assert_eq!(text(FileFormat::Scss, &one("hsv(0 100% 100% / 0.0625)")), "$a: rgb(255 0 0 / 0.0625);\n");
    let (tokens, losses) = written(FileFormat::Tokens, &one("color(display-p3 1.1 0 0)"));
    assert_eq!((imported(&tokens, "").palette.groups[0].swatches[0].color.space(), losses), (Space::Oklab, vec![]));
    assert_eq!(written(FileFormat::Tokens, &one("color(srgb 2 2 2)")).1, [Loss::OutsideSchema(1)]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_format_keeps_all_that_it_does_not_report_lost(swatches in proptest::collection::vec(("[a-z]{1,6}|\\PC{1,12}", any_color8()), 1..8)) {
        let swatches: Vec<_> = swatches.into_iter().map(|(name, color)| Swatch { name, color }).collect();
        let start = palette([Group { name: String::new(), swatches }]);
        for format in FileFormat::ALL.into_iter().filter(|&format| format != FileFormat::Png) {
            let (bytes, losses) = written(format, &start);
            let back = imported(&bytes, format.endings()[0].rsplit('.').next().unwrap()).palette;
            prop_assert_eq!(back.swatches().count(), start.swatches().count(), "{:?}", format);
            let count = |differs: fn(&Swatch, &Swatch) -> bool| back.swatches().zip(start.swatches()).filter(|(a, b)| differs(a, b)).count();
            prop_assert_eq!(count(|a, b| a.color.hex().rgb() != b.color.hex().rgb()), 0);
            let (alphas, names) = (count(|a, b| a.color.to_rgba8()[3] != b.color.to_rgba8()[3]), count(|a, b| a.name != b.name));
            prop_assert!(alphas == 0 || losses.contains(&Loss::Alpha(alphas)), "{format:?}");
            prop_assert!(names == 0 || losses.contains(&Loss::Names(names)) || losses.contains(&Loss::ChangedNames(names)), "{format:?}");
        }
    }
}

#[test]
fn a_tailwind_theme_is_written_so_that_a_dark_rule_still_changes_it() {
    let themed = palette([group("@theme inline", &[("bg", "#fff")]), group(".dark", &[("bg", "#000")])]);
    let (theme, losses) = written(FileFormat::Tailwind, &themed);
    assert_eq!(theme, b"@theme {\n  --color-bg: #ffffff;\n}\n\n.dark {\n  --color-bg: #000000;\n}\n");
    assert_eq!(losses, []);
    assert_eq!(written(FileFormat::Css, &themed).1, [format::Loss::TailwindPrefix(1)]);
}
