use crate::driver::Driver;
use egui::{Key, vec2};
use image::{Rgb, RgbImage};

const PICTURE: &str = "Picture, 20000 by 1, at pixel 0, 0";

/// Red, then blue.
fn open_halves(app: &mut Driver, [width, height]: [u32; 2]) {
    RgbImage::from_fn(width, height, |x, _| Rgb(if x < width / 2 { [255, 0, 0] } else { [0, 0, 255] }))
        .save(app.will_choose("in.PNG"))
        .unwrap();
    app.command(Key::O);
    app.until_shown(&format!("Picture, {width} by {height}"));
}

#[test]
fn only_the_clicked_hue_is_shifted_and_saved() {
    let mut app = Driver::new();
    open_halves(&mut app, [4, 4]);
    let centre = app.rect("Picture, 4 by 4, at pixel 0, 0").center();
    app.click_at(centre - vec2(100.0, 0.0));
    assert_eq!(app.hex(), "#ff0000");
    app.click("Only some colors");
    app.click_at(centre + vec2(100.0, 0.0));
    app.set("Hue shift", "-120");
    let path = app.will_choose("out.png");
    app.click("Save…");
    app.until_shown("Saved");
    assert_eq!(image::open(path).unwrap().as_bytes()[3..9], [255, 0, 0, 0, 255, 0]);
    app.click("Shader…");
    assert!(app.copied_by(|app| app.click("Copy the shader")).contains("vec4 adjust(vec4 "));
    app.press(&[Key::Escape]);
    assert!(!app.shows("Copy the shader"));
    app.click("Select by a click");
    app.press(&[Key::Escape]);
    assert!(!app.shows("Now click the picture"));
}

#[test]
fn two_clicks_recolor_a_suit_spare_the_face_and_remove_the_screen() {
    let mut app = Driver::new();
    let [suit, face, screen] = [[255, 128, 0], [230, 190, 150], [0, 200, 0]];
    RgbImage::from_fn(3, 1, |x, _| Rgb([suit, face, screen][x as usize])).save(app.will_choose("in.png")).unwrap();
    app.command(Key::O);
    app.until_shown("Picture, 3 by 1");
    let centre = app.rect("Picture, 3 by 1, at pixel 0, 0").center();
    // The lower one first, while it is still in view.
    app.click("Key out some colors");
    app.click_at(centre + vec2(100.0, 30.0));
    app.click("Only some colors");
    app.click_at(centre - vec2(100.0, 30.0));
    let set = ["hue: Around", "saturation: From", "value: From"].map(|name| app.value(&format!("Select by {name}")));
    assert_eq!(set, [30.0, 0.8, 0.65]);
    app.set("Hue shift", "180");
    let path = app.will_choose("out.png");
    app.click("Save…");
    app.until_shown("Saved");
    assert_eq!(image::open(path).unwrap().as_bytes(), [0, 127, 255, 255, 230, 190, 150, 255, 0, 200, 0, 0]);

    app.set("Select by saturation: To", "0.5");
    assert_eq!(app.value("Select by saturation: From"), 0.5);
}

#[test]
fn a_bad_file_leaves_the_open_picture_alone() {
    let mut app = Driver::new();
    app.command(Key::Num5);
    app.click("Try the sample picture");
    app.until_shown("Picture, 960 by 640");
    std::fs::write(app.will_choose("cut.png"), b"\x89PNG\r\n\x1a\n\0\0").unwrap();
    app.click("Open…");
    app.until_shown("cut.png: the file is cut short");
    app.click("Make a palette");
    assert_eq!(app.app().editor().library().palettes[0].swatches.len(), 8);
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn a_picture_wider_than_any_texture_shows() {
    let mut app = Driver::rendering();
    open_halves(&mut app, [20_000, 1]);
    let (rect, frame) = (app.rect(PICTURE), app.harness.render().unwrap());
    let column =
        |x: f32| (rect.top() as u32..rect.bottom() as u32).map(|y| frame.get_pixel(x as u32, y).0).collect::<Vec<_>>();
    assert!(
        column(rect.left() + 20.0).contains(&[255, 0, 0, 255])
            && column(rect.right() - 20.0).contains(&[0, 0, 255, 255])
    );
}
