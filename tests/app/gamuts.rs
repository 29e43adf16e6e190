use crate::driver::Driver;
use egui::{Key, Pos2, Shape, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use tintwell::Space;

const XY: &str = "CIE 1931 xy diagram";
const UV: &str = "CIE 1976 u′v′ diagram";

fn opened(mut app: Driver) -> Driver {
    app.command(Key::Num2);
    app.click("Gamuts");
    app
}

/// Where a diagram's axes put an xy chromaticity.
fn position(app: &Driver, diagram: &str, [x, y]: [f32; 2]) -> Pos2 {
    let node = app.harness.get_by_label(diagram);
    let span = node.accesskit_node().max_numeric_value().unwrap() as f32;
    let at = if diagram == XY { vec2(x, y) } else { vec2(4.0 * x, 9.0 * y) / (12.0 * y - 2.0 * x + 3.0) };
    node.rect().lerp_inside(vec2(at.x / span, 1.0 - at.y / span))
}

/// The ends of the lines and the centres of the circles of the last frame.
fn marks(app: &Driver) -> Vec<Pos2> {
    let of_shape = |shape: &Shape| match shape {
        Shape::LineSegment { points, .. } => points.to_vec(),
        Shape::Circle(circle) => vec![circle.center],
        _ => Vec::new(),
    };
    app.harness.output().shapes.iter().flat_map(|clipped| of_shape(&clipped.shape)).collect()
}

fn is_marked(app: &Driver, xy: [f32; 2]) -> bool {
    [XY, UV].iter().all(|diagram| marks(app).iter().any(|mark| mark.distance(position(app, diagram, xy)) < 0.5))
}

#[test]
fn the_primaries_and_d65_are_drawn_at_their_coordinates() {
    let mut app = opened(Driver::new());
    let srgb_and_p3 = [[0.64, 0.33], [0.3, 0.6], [0.15, 0.06], [0.68, 0.32], [0.265, 0.69]];
    for xy in srgb_and_p3.into_iter().chain([[0.708, 0.292], [0.17, 0.797], [0.131, 0.046], [0.3127, 0.329]]) {
        assert!(is_marked(&app, xy), "{xy:?}");
    }
    assert!(!is_marked(&app, [0.165, 0.83]));
    app.click_each(&["Gamuts to show", "ACEScg"]);
    let mut app = app.restart();
    app.settle();
    assert!(is_marked(&app, [0.165, 0.83]));
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn the_colors_of_the_diagrams_lie_under_their_coordinates() {
    let mut app = opened(Driver::rendering());
    let picture = app.harness.render().unwrap();
    for diagram in [XY, UV] {
        let at = position(&app, diagram, [0.3127, 0.329]);
        let pixel = picture.get_pixel(at.x as u32, at.y as u32);
        assert!(pixel.0.iter().all(|&byte| byte >= 250), "{pixel:?} in {diagram}");
    }
}

#[test]
fn a_drag_picks_a_chromaticity_at_the_same_luminance() {
    let mut app = opened(Driver::new());
    let start = app.color();
    let xyy = |app: &Driver| app.color().to(Space::Xyy).channels().to_vec();
    let luminance = xyy(&app)[2];
    for (diagram, [x, y]) in [(XY, [0.45, 0.4]), (UV, [0.35, 0.25])] {
        app.drag(&[app.rect(diagram).center(), position(&app, diagram, [x, y])]);
        let picked = xyy(&app);
        assert!(
            (picked[0] - f64::from(x)).hypot(picked[1] - f64::from(y)) < 0.003 && picked[2] == luminance,
            "{picked:?}"
        );
    }
    let before = xyy(&app);
    app.focus(XY);
    app.press(&[Key::ArrowUp]);
    assert!((xyy(&app)[1] - before[1] - 0.002).abs() < 1e-6);
    // No real color has x + y above 1.
    app.click_at(position(&app, XY, [0.7, 0.7]));
    assert!(xyy(&app)[0] + xyy(&app)[1] <= 1.0);
    app.keys(egui::Modifiers::COMMAND, &[Key::Z; 4]);
    assert_eq!(app.color(), start);
}

#[test]
fn a_color_near_the_curve_shows_its_temperature() {
    let mut app = opened(Driver::new());
    app.paste("2700K");
    assert_eq!(app.hex(), "#ffac59");
    app.assert_shows("Temperature 2700 K");
    app.paste("lime");
    assert!(!app.shows("Temperature"));
}

#[test]
fn swatches_and_pixels_become_points() {
    let mut app = opened(Driver::new());
    app.paste("xyy(0.4 0.45 0.3)");
    app.command(Key::S);
    app.paste("navy");
    app.command(Key::Num2);
    assert!(!is_marked(&app, [0.4, 0.45]));
    app.click_each(&["Points: No points", "Palette's swatches"]);
    assert!(is_marked(&app, [0.4, 0.45]) && app.shows("1 swatch"));

    app.click_each(&["Points: Palette's swatches", "Picture's pixels"]);
    app.assert_shows("Open a picture");
    let path = app.will_choose("picture.png");
    image::RgbaImage::from_fn(2, 2, |x, _| [255, 255, 0, 255 * x as u8].into()).save(path).unwrap();
    app.command(Key::Num5);
    app.click("Open…");
    app.until_shown("Picture, 2 by 2");
    app.command(Key::Num2);
    assert!(is_marked(&app, [0.4193, 0.5053]) && app.shows("1 of the picture's colors"));
    app.click("3D");
    app.assert_shows("1 of the picture's colors");
}

#[test]
fn the_solids_zoom_about_the_color() {
    let mut app = Driver::new();
    app.command(Key::Num2);
    app.click("3D");
    let card = app.rect("Left solid, turn");
    // The marker is the last circle on the card, and the foot of its plumb line the last small one.
    let circle = |app: &Driver, wanted: fn(f32) -> bool| {
        let mut shapes = app
            .harness
            .output()
            .shapes
            .iter()
            .rev()
            .filter(|clipped| card.expand(1.0).contains_rect(clipped.clip_rect));
        let found = shapes.find_map(|clipped| match clipped.shape {
            Shape::Circle(circle) if wanted(circle.radius) => Some(circle.center),
            _ => None,
        });
        found.unwrap()
    };
    let plumb_line = |app: &Driver| (circle(app, |_| true), circle(app, |radius| radius < 3.0));
    let (marker, foot) = plumb_line(&app);
    app.click("Zoom in");
    app.scroll_at(card.center(), 1.0);
    let (zoomed_marker, zoomed_foot) = plumb_line(&app);
    assert!(zoomed_marker.distance(marker) < 0.01);
    assert!((zoomed_foot.distance(marker) / foot.distance(marker) - 1.2_f32.powi(3)).abs() < 0.01);
    app.click_each(&["Zoom out"; 3]);
    assert_eq!(plumb_line(&app), (marker, foot));
}
