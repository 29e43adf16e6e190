//! A picture of each view in both themes. `scripts/snapshots` renews them.

use crate::access::each_view;
use crate::driver::Driver;
use egui_kittest::{SnapshotOptions, SnapshotResults};

/// Drivers round colors and smooth edges a little differently. This is in `dify`'s units of perceived difference.
const PIXEL_TOLERANCE: f32 = 12.0;
/// Few enough that a changed word is noticed.
const MOST_DIFFERING_PIXELS: usize = 40;

fn compare_each_view(theme: &str) {
    let options = SnapshotOptions::new().threshold(PIXEL_TOLERANCE).max_failed_pixels(MOST_DIFFERING_PIXELS);
    let mut results = SnapshotResults::new();
    let mut compare = |app: &mut Driver, view: &str| {
        app.rest();
        let name = format!("{view}-{theme}").to_lowercase().replace(' ', "-");
        results.add(egui_kittest::try_image_snapshot_options(&app.harness.render().unwrap(), name, &options));
    };
    let mut app = Driver::rendering();
    ["Settings", theme, "Settings"].into_iter().for_each(|label| app.click(label));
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
