use crate::driver::Driver;
use egui::vec2;

#[test]
fn the_filter_chooses_families_and_a_name_opens_its_row() {
    let mut app = Driver::new();
    app.click("Perceptual");
    assert!(app.shows("Oklch Chroma") && !app.shows("sRGB Red"));
    let short = app.rect("Oklch Chroma");
    app.click("Oklch");
    let long = app.restart().rect("Oklch Chroma");
    assert!(long.width() > 3.0 * short.width(), "{short} and {long}");
}

#[test]
fn the_round_trip_is_one_mark_and_has_words_only_where_it_is_not_exact() {
    let mut app = Driver::new();
    app.assert_shows("All round trips exact");
    app.paste("oklch(0.43 0.373 52)");
    for words in ["Beyond Rec. 2020", "round trips are not exact", "Oklch round trip: exact", "HSV round trip: mapped"]
    {
        app.assert_shows(words);
    }
}

#[test]
fn the_text_to_copy_stays_in_a_narrow_window() {
    let mut app = Driver::new();
    for width in [1000.0, 700.0] {
        app.resize(vec2(width, 600.0));
        assert!(app.rect("Copy rgb(47 128 209)").width() > 120.0);
        assert_eq!(app.copied_by(|app| app.click("Copy rgb(47 128 209)")), "rgb(47 128 209)");
    }
}
