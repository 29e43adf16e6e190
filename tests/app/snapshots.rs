//! A picture of each view in both themes. `scripts/snapshots` renews them.

use crate::access::each_view;
use crate::driver::Driver;
use egui_kittest::{SnapshotOptions, SnapshotResults};
use image::RgbaImage;

/// Drivers round colors and smooth edges a little differently. This is in `dify`'s units of perceived difference.
const PIXEL_TOLERANCE: f32 = 12.0;
/// Few enough that a changed word is noticed.
const MOST_DIFFERING_PIXELS: usize = 40;

/// The harness leaves out the clear color, which is the window's ground.
fn on_ground(app: &mut Driver) -> RgbaImage {
    let ground = app.harness.ctx.global_style().visuals.panel_fill;
    let mut frame = app.harness.render().unwrap();
    for pixel in frame.pixels_mut() {
        let [r, g, b, a] = pixel.0;
        pixel.0 = ground.blend(egui::Color32::from_rgba_premultiplied(r, g, b, a)).to_array();
    }
    frame
}

fn compare_each_view(theme: &str) {
    let options = SnapshotOptions::new().threshold(PIXEL_TOLERANCE).max_failed_pixels(MOST_DIFFERING_PIXELS);
    let mut results = SnapshotResults::new();
    let mut compare = |app: &mut Driver, view: &str| {
        app.rest();
        let name = format!("{view}-{theme}").to_lowercase().replace(' ', "-");
        results.add(egui_kittest::try_image_snapshot_options(&on_ground(app), name, &options));
    };
    let mut app = Driver::rendering();
    ["Settings", theme, "Settings"].into_iter().for_each(|label| app.click(label));
    app.click_each(&["Palette", "Add a scale from this color"]);
    app.press(&[egui::Key::Enter]);
    each_view(&mut app, &mut compare);
    app.click("Compact");
    app.resize(egui::vec2(340.0, 620.0));
    compare(&mut app, "Compact");
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn each_view_looks_as_it_did_in_the_dark_theme() {
    compare_each_view("Dark");
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn each_view_looks_as_it_did_in_the_light_theme() {
    compare_each_view("Light");
}
