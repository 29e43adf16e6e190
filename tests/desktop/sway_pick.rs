//! `tintwell pick` on a real compositor, with layer-shell and wlr-screencopy.

use crate::picking::{Picking, cancelled, picked};
use crate::wallpaper::{LEFT_BUTTON, Output, RIGHT_BUTTON, Wallpaper};
use crate::{TINTWELL, hex, until_idle};

const PLAIN: Output = Output { size: [480, 360], scale: 1.0, transform: "normal" };

/// No two pixels are alike. The first is `#0d1117`, which sway's portal cannot pick.
fn pattern(output: usize, [x, y]: [u32; 2]) -> [u8; 3] {
    [0x0d + x, 0x11 + y, 0x17 + x / 256 + y / 256 * 8 + output as u32 * 64].map(|level| level as u8)
}

impl Wallpaper {
    fn start_pick(&mut self, flags: &[&str]) -> Picking {
        self.until_covered(false);
        let picking = Picking::start(self.sway.command(TINTWELL), flags);
        self.until_covered(true);
        picking
    }
}

fn assert_exact_picks(outputs: &[Output]) {
    let mut desktop = Wallpaper::new(outputs, pattern);
    let mut picking = desktop.start_pick(&["--many"]);
    for (index, output) in outputs.iter().enumerate() {
        let [right, bottom] = output.size.map(|length| length - 1);
        for pixel in [[0, 0], [right, 0], [0, bottom], [right, bottom], [100, 77], [101, 78], [102, 79]] {
            desktop.move_to(index, pixel);
            desktop.click(LEFT_BUTTON);
            let place = format!("{pixel:?} at scale {} with transform {}", output.scale, output.transform);
            assert_eq!(picking.0.first_line(), hex(pattern(index, pixel)), "{place}");
        }
    }
    desktop.click(RIGHT_BUTTON);
    assert_eq!(picking.end().status, Some(0));
}

#[test]
#[ignore = "needs sway and wtype; run scripts/test"]
fn every_corner_of_unequal_monitors_is_exact_at_every_scale() {
    assert_exact_picks(&[PLAIN, Output { size: [640, 500], ..PLAIN }]);
    assert_exact_picks(&[
        Output { size: [720, 540], scale: 1.5, ..PLAIN },
        Output { size: [800, 600], scale: 2.0, ..PLAIN },
        PLAIN,
    ]);
}

#[test]
#[ignore = "needs sway and wtype; run scripts/test"]
fn turned_and_flipped_monitors_are_exact() {
    let transforms = ["90", "180", "270", "flipped", "flipped-90", "flipped-180", "flipped-270"];
    assert_exact_picks(&transforms.map(|transform| Output { size: [240, 300], transform, ..PLAIN }));
    assert_exact_picks(&[Output { size: [480, 720], scale: 1.5, transform: "90" }]);
}

#[test]
#[ignore = "needs sway and wtype; run scripts/test"]
fn keys_move_by_one_pixel_and_the_cursor_is_not_in_the_picture() {
    let mut desktop = Wallpaper::new(&[Output { size: [800, 600], scale: 2.0, ..PLAIN }], pattern);
    desktop.move_to(0, [200, 100]);
    let picking = desktop.start_pick(&[]);
    desktop.sway.press("-M shift -k Return -m shift -k Right -k Right -k Down -k Down -k Down -k Down -k Return");
    assert_eq!(picking.end(), picked(&[[200, 100], [202, 104]].map(|pixel| hex(pattern(0, pixel))).join("\n")));
}

#[test]
#[ignore = "needs sway and wtype; run scripts/test"]
fn the_picture_holds_still_until_space_and_a_resting_pick_uses_no_time() {
    let mut desktop = Wallpaper::new(&[PLAIN], |_, _| [10, 20, 30]);
    let mut picking = desktop.start_pick(&["--many", "--average", "9"]);
    until_idle(&picking.0);
    desktop.paint(|_, _| [255, 0, 255]);
    desktop.click(LEFT_BUTTON);
    assert_eq!(picking.0.first_line(), "#0a141e");
    desktop.sway.press("-k space");
    // The cursor was here when Space was pressed, and the loupe there.
    desktop.click(LEFT_BUTTON);
    desktop.move_to(0, [100, 200]);
    desktop.click(LEFT_BUTTON);
    desktop.sway.press("-k Return");
    assert_eq!(picking.end(), picked("#ff00ff\n#ff00ff"));
}

#[test]
#[ignore = "needs sway and wtype; run scripts/test"]
fn no_overlay_survives_a_cancel_a_kill_or_the_loss_of_the_focus() {
    let mut desktop = Wallpaper::new(&[PLAIN, PLAIN], pattern);
    let picking = desktop.start_pick(&[]);
    desktop.sway.press("-k Escape");
    assert_eq!(picking.end(), cancelled());

    let picking = desktop.start_pick(&[]);
    desktop.click(RIGHT_BUTTON);
    assert_eq!(picking.end(), cancelled());

    desktop.start_pick(&[]).0.0.kill().unwrap();

    let take_focus = desktop.add_focus_thief();
    let picking = desktop.start_pick(&[]);
    take_focus(&mut desktop);
    assert_eq!(picking.end(), cancelled());
}
