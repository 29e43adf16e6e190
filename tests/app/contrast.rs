use crate::driver::Driver;
use egui::Key;

#[test]
fn contrast_is_judged_fixed_and_swapped() {
    let mut app = Driver::new();
    app.command(Key::Num4);
    app.fill("Text color", "#a96805");
    assert!(app.shows("4.49:1") && app.shows("Fails AA body"));
    app.click("Fix for AA body");
    assert!(app.shows("Passes AA body") && app.color().delta_e_2000("#a96805".parse().unwrap()) < 1.0);
    app.click("Swap text and background");
    app.paste("black");
    assert!(app.shows("21.00:1"));
}

#[test]
fn swatches_that_become_alike_are_warned_of_in_plain_words() {
    let mut app = Driver::new();
    app.paste("rust: #b5651d\nolive: #7c8a17");
    app.command(Key::Num4);
    app.assert_shows("Green-blind (deutan): 1 pair looks alike: rust and olive");
}

#[test]
fn the_grid_has_headers_fits_eleven_colors_and_gives_its_verdicts_in_words() {
    let mut app = Driver::new();
    app.paste(&(0..11).map(|step| format!("g{step}: rgb({0} {0} {0})\n", step * 25)).collect::<String>());
    app.command(Key::Num4);
    assert!(app.rect("Background: g10").right() <= 1280.0 && app.shows("Text: g0"));
    app.assert_shows("Palette pairs: g0 on g1, 1.19, fails");
    app.click_at(egui::pos2(app.rect("Background: g10").center().x, app.rect("Text: g0").center().y));
    app.assert_shows("Palette pairs: g0 on g10, 20.11, passes");
    app.assert_shows("20.11:1");
    app.click("Only passes");
    assert!(app.restart().app().settings().only_passes);
}

#[test]
fn a_failing_pair_of_a_dark_theme_is_fixed_and_saved_into_its_swatch() {
    let mut app = Driver::new();
    app.paste(":root { --bg: #fff; --muted: #555; --link: #00c } .dark { --bg: #111; --muted: #444 }");
    app.command(Key::Num4);
    assert!(app.shows("Text: .dark muted"));
    app.click("Pairs of: Whole palette");
    app.click(".dark");
    assert!(app.shows("Text: :root link") && !app.shows("Text: :root muted"));
    app.click_at(egui::pos2(app.rect("Background: bg").center().x, app.rect("Text: muted").center().y));
    assert!(app.shows("Fails AA body") && !app.shows("Save to muted"));
    app.click("Fix for AA body");
    app.click("Save to muted in .dark");
    app.assert_shows("Palette pairs: muted on bg, 4.5");
    let saved: Vec<_> = app.app().editor().library().palettes[0].swatches.iter().map(|swatch| swatch.color).collect();
    assert_eq!([saved[1], saved[4]], ["#555".parse().unwrap(), app.color()]);
    assert!(!app.shows("Save to muted"));
}

#[test]
fn a_theme_is_judged_with_what_it_changes_through_var_and_a_fix_leaves_the_other_theme_alone() {
    let mut app = Driver::new();
    app.paste(":root { --bg: #fff; --card: var(--bg); --muted: #595959 } .dark { --bg: #0f172a }");
    app.command(Key::Num4);
    app.click("Pairs of: Whole palette");
    app.click(".dark");
    app.click_at(egui::pos2(app.rect("Background: card").center().x, app.rect("Text: :root muted").center().y));
    app.assert_shows("2.54:1");
    app.click("Fix for AA body");
    app.click("Save to muted in .dark");
    assert!(app.shows("Text: muted") && !app.shows("Text: :root muted") && !app.shows("Save to muted"));
    let palette = &app.app().editor().library().palettes[0];
    let muted = palette.swatches.iter().filter(|swatch| swatch.name == "muted");
    let muted: Vec<_> = muted.map(|swatch| (swatch.group, swatch.color)).collect();
    let [root, dark] = [0, 1].map(|index| Some(palette.groups[index].id));
    assert_eq!(muted, [(root, "#595959".parse().unwrap()), (dark, app.color())]);
}

#[test]
fn a_theme_inherits_from_the_base_however_that_is_written() {
    for base in [":root, [data-theme='light']", "html", "body", ":root, :host", "@theme"] {
        for dark in ["--bg: #111", "--level: 10%"] {
            let mut app = Driver::new();
            app.paste(&format!(
                "{base} {{ --level: 100%; --bg: hsl(0 0% var(--level)); --ink: #777 }} .dark {{ {dark} }}"
            ));
            app.command(Key::Num4);
            app.click_each(&["Pairs of: Whole palette", ".dark"]);
            assert!(app.shows("Text: :root ink") && !app.shows("Text: :root bg"), "{base} {dark}");
        }
    }
}

/// Pastes a stylesheet, chooses a rule, and fixes one of its variables on `bg`.
fn fixed(css: &str, rule: &str, text: &str) -> Driver {
    let mut app = Driver::new();
    app.paste(css);
    app.command(Key::Num4);
    app.click_each(&["Pairs of: Whole palette", rule]);
    app.click_at(egui::pos2(app.rect("Background: bg").center().x, app.rect(&format!("Text: {text}")).center().y));
    app.click("Fix for AA body");
    app
}

#[test]
fn a_theme_in_several_rules_is_judged_as_one_and_fixed_where_its_variable_stands() {
    let css =
        ":root { --bg: #fff; --ink: #222 } .dark { --bg: #111 } html.dark { --line: #333 } :root.dark { --ink: #444 }";
    let mut app = fixed(css, "html.dark", "ink");
    app.click("Save to ink in :root.dark");
    let saved: Vec<_> = app.app().editor().library().palettes[0].swatches.iter().map(|swatch| swatch.color).collect();
    assert_eq!(saved[..4], ["#fff", "#222", "#111", "#333"].map(|hex| hex.parse().unwrap()));
    assert_eq!(saved[4..], [app.color()]);
    app.assert_shows("Palette pairs: ink on bg, 4.5");
}

#[test]
fn a_saved_fix_names_what_keeps_the_old_color_and_what_changes_with_it() {
    let light = ":root { --bg: #fff; --ink: #036; --link: var(--ink) }";
    let dark = "{ --bg: #111; --ink: #258 }";
    for (css, rule, message) in [
        (format!("{light} .dark {dark}"), ".dark", r#"old color: "link"."#),
        (format!(":root {{ --bg: #fff }} .dark {dark} .night {dark}"), ".dark", r#"old color: "ink in .night"."#),
        (format!(r#"{light} .dark {dark} [mode="dark"] {dark}"#), ".dark", r#""ink in [mode='dark']""#),
        (
            format!(":root {dark} .light {{ --bg: #fff }} .sepia {{ --ink: red }}"),
            ":root",
            r#"change with it: ".light"."#,
        ),
    ] {
        let mut app = fixed(&css, rule, "ink");
        app.click(&format!("Save to ink in {rule}"));
        app.assert_shows(message);
    }
}
