use crate::driver::Driver;
use egui::Key;

fn with_brand() -> Driver {
    let mut app = Driver::new();
    app.paste("#635bff");
    app.click_each(&["Palette", "Add a scale from this color"]);
    app.write("brand");
    app
}

#[test]
fn three_clicks_and_a_name_lead_from_a_color_to_its_variables() {
    let css = with_brand().copied_by(|app| app.click_each(&["Copy as", "Tailwind theme"]));
    assert_eq!(css.matches("--color-brand-").count(), 11, "{css}");
    assert!(css.contains("--color-brand-50: #") && css.contains("--color-brand-950: #") && css.contains(": #635bff;"));
}

#[test]
fn a_palette_is_copied_in_the_users_notation() {
    let mut app = with_brand();
    let row = app.labels().into_iter().find(|label| label.starts_with("Copy as Oklch")).unwrap();
    app.choose(&row, &["Use for Ctrl+C"]);
    let css = app.copied_by(|app| app.click_each(&["Copy as", "CSS properties"]));
    assert_eq!(css.matches(": oklch(").count(), 11, "{css}");
}

#[test]
fn a_scale_follows_its_seed_and_its_controls_and_keeps_an_edited_step() {
    let mut app = with_brand();
    app.press(&[Key::Enter]);
    let first = app.swatch_colors();
    app.click(&format!("Swatch 50 {}", first[0]));
    app.press(&[Key::E]);
    app.paste("pink");
    app.press(&[Key::Escape]);
    app.fill("Seed color", "#0a7d55");
    let second = app.swatch_colors();
    assert!(second[0] == "#ffc0cb" && second.contains(&"#0a7d55".to_owned()) && second[10] != first[10], "{second:?}");
    app.set("Chroma", "0.5");
    assert!(app.swatch_colors()[10] != second[10] && app.swatch_colors().contains(&"#0a7d55".to_owned()));

    let mut app = app.restart();
    app.click_each(&["Group brand", "Steps by: Lightness", "Contrast"]);
    app.fill("Contrast ratios", "3 4.5 7");
    assert_eq!(app.swatch_names(), ["50,100,200,300"]);
    let white: tintwell::Color = "white".parse().unwrap();
    let ratios: Vec<_> = app.swatch_colors().iter().map(|hex| white.contrast_ratio(hex.parse().unwrap())).collect();
    assert!((4.5..4.635).contains(&ratios[2]) && (7.0..7.21).contains(&ratios[3]), "{ratios:?}");
}

#[test]
fn the_chart_shows_an_edited_step_and_an_edit_that_hides_the_seed_is_told() {
    let mut app = with_brand();
    app.press(&[Key::Enter]);
    app.click(&format!("Swatch 950 {}", app.swatch_colors()[10]));
    app.press(&[Key::E]);
    app.paste("black");
    app.press(&[Key::Escape]);
    assert!(app.shows(", 21.00") && !app.shows("The seed is none of the steps"));
    app.fill("Seed color", "#201a63");
    app.assert_shows("The seed is none of the steps");
}

#[test]
fn a_copy_in_hex_keeps_the_steps_that_hex_cannot_hold() {
    let mut app = with_brand();
    app.fill("Seed color", "#1db954");
    app.click_each(&["Gamut: sRGB", "Display P3"]);
    let css = app.copied_by(|app| app.click_each(&["Copy as", "CSS properties"]));
    assert!(css.contains(": #1db954;") && css.contains(": oklch("), "{css}");
}

#[test]
fn selected_swatches_turn_into_scales_in_one_step() {
    let mut app = Driver::new();
    app.paste("#635bff\n#e38b3b\nsea: #27b3b8");
    let before = app.swatch_colors();
    app.click_each(&["Palette", "Swatch sea #27b3b8"]);
    app.command(Key::A);
    app.click_each(&["Selection", "Turn into scales"]);
    let css = app.copied_by(|app| app.click_each(&["Copy as", "Tailwind theme"]));
    assert_eq!(css.matches("--color-").count(), 33, "{css}");
    for part in ["--color-brand-50:", "--color-brand-2-50:", "--color-sea-950:", "#635bff", "#e38b3b", "#27b3b8"] {
        assert!(css.contains(part), "{part} in {css}");
    }
    app.command(Key::Z);
    assert_eq!(app.swatch_colors(), before);
}

#[test]
fn renaming_one_scale_leaves_the_others_in_the_copy() {
    let mut app = Driver::new();
    app.paste("#635bff\n#e38b3b");
    app.click("Palette");
    app.command(Key::A);
    app.click_each(&["Selection", "Turn into scales"]);
    app.double_click_at(app.rect("Group brand-2").center());
    app.write("accent");
    let css = app.copied_by(|app| app.click_each(&["Copy as", "Tailwind theme"]));
    assert_eq!(["--color-brand-", "--color-accent-"].map(|name| css.matches(name).count()), [11, 11], "{css}");
}
