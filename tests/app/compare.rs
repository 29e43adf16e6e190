use crate::driver::Driver;
use egui::{Key, Pos2, vec2};
use tintwell::{Gamut, Space};

const FIRST_PLANES: [Space; 8] =
    [Space::Hsv, Space::Hsl, Space::Hcy, Space::Hsluv, Space::Okhsv, Space::Okhsl, Space::Oklch, Space::Lch];

fn toggle_planes(app: &mut Driver, spaces: impl Iterator<Item = Space>) {
    use egui_kittest::kittest::Queryable;
    app.click("Spaces for planes");
    for space in spaces {
        app.harness.get_by_role_and_label(egui::Role::CheckBox, space.label()).click();
        app.settle();
    }
    app.press(&[Key::Escape]);
}

/// Clicks, and holds the pick against the pixel that was there. Returns whether it was inside sRGB.
fn click_gives_pixel(app: &mut Driver, at: Pos2, what: &str) -> bool {
    // A pointer that rests on one plane puts a dot in the others.
    app.harness.remove_cursor();
    app.settle();
    let pixel = app.harness.render().unwrap().get_pixel(at.x as u32, at.y as u32).0;
    app.click_at(at);
    let is_inside = app.color().gamut() == Gamut::Srgb;
    assert!(
        !is_inside || app.color().to_rgba8().iter().zip(pixel).all(|(a, b)| a.abs_diff(b) <= 1),
        "{what}: {} for {pixel:?}",
        app.color()
    );
    app.command(Key::Z);
    is_inside
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn a_click_in_any_plane_or_strip_gives_the_color_under_the_pointer() {
    let mut app = Driver::rendering();
    app.paste("#b0a89f");
    app.command(Key::Num2);
    toggle_planes(&mut app, Space::ALL.iter().copied().filter(|space| !FIRST_PLANES.contains(space)));
    app.resize(vec2(1600.0, 1100.0));
    for space in Space::ALL {
        let label = format!("{} plane", space.label());
        let rect = app.rect(&label);
        // The first of these that lies inside sRGB. All are clear of the marker.
        let places = [[0.25, 0.5], [0.5, 0.55], [0.55, 0.6], [0.45, 0.55], [0.1, 0.5]]
            .map(|place| rect.lerp_inside(place).round());
        assert!(places.into_iter().any(|at| click_gives_pixel(&mut app, at, &label)), "{label}");
    }
    for label in ["sRGB strip", "HSV strip", "Oklab strip"] {
        let at = app.rect(label).center().round();
        assert!(click_gives_pixel(&mut app, at, label));
    }
}

#[test]
fn a_double_click_enlarges_a_plane_and_keeps_the_color() {
    let mut app = Driver::new();
    app.command(Key::Num2);
    let (start, small) = (app.color(), app.rect("Oklch plane"));
    app.double_click_at(small.center());
    assert!(app.rect("Oklch plane").width() > 2.0 * small.width() && !app.shows("HSV plane") && app.color() == start);
    assert!(app.app().editor().recents().is_empty());
    app.press(&[Key::Escape]);
    assert_eq!(app.rect("Oklch plane"), small);
}

#[test]
fn chosen_planes_and_axes_are_remembered_and_can_be_saved() {
    let mut app = Driver::new();
    app.command(Key::Num2);
    toggle_planes(&mut app, [Space::Hsv, Space::Srgb].into_iter());
    app.click("Channels of the sRGB plane");
    app.click("B →  R ↑");
    let mut app = app.restart();
    assert!(!app.shows("HSV plane"));
    let path = app.will_choose("plane.png");
    app.click("Save sRGB as PNG");
    app.until_shown("Saved");
    assert_eq!(image::open(path).unwrap().into_rgb8().get_pixel(1023, 1023).0, [0, 128, 255]);
}

#[test]
fn a_double_click_on_a_menu_over_a_plane_takes_nothing_back() {
    let mut app = Driver::new();
    app.command(Key::Num2);
    app.click("HSV plane");
    app.command(Key::S);
    let (picked, saved) = (app.color(), app.swatch_colors());
    toggle_planes(&mut app, FIRST_PLANES.into_iter().skip(1).chain([Space::Srgb]));
    app.click("Channels of the sRGB plane");
    let item = app.rect("B →  R ↑").center();
    let planes = app.labels().into_iter().filter(|label| label.ends_with(" plane") && !label.starts_with("Channels"));
    assert!(planes.map(|label| app.rect(&label)).any(|plane| plane.contains(item)), "no plane lies under {item}");
    app.double_click_at(item);
    assert_eq!((saved.len(), app.color(), app.swatch_colors()), (1, picked, saved));
}
