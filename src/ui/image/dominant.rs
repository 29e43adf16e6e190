//! The picture's dominant colors, as the adjustment leaves them.

use crate::picture::Adjustment;
use crate::picture::dominant::{Cluster, Histogram, USUAL_COUNT};
use crate::state::Entry;
use crate::swatches::{Group, Palette, Swatch};
use crate::ui::shell::Shell;
use crate::ui::swatch::{self, SwatchRows};
use crate::ui::widgets;
use egui::{Align2, Button, FontId, Rect, Ui};

pub const HEIGHT: f32 = 86.0;
const SWATCH_HEIGHT: f32 = 38.0;
const TEXT_SIZE: f32 = 11.0;
const COUNTS: [u16; 10] = [2, 3, 4, 5, 6, 8, 10, 12, 16, 24];

pub struct Dominant {
    histogram: Histogram,
    count: u16,
    clusters: Vec<Cluster>,
    /// The count and the adjustment that `clusters` was worked out for.
    clustered_for: (u16, Adjustment),
}

impl Dominant {
    pub fn new(histogram: Histogram) -> Self {
        let (count, adjustment) = (USUAL_COUNT, Adjustment::default());
        Self { clusters: histogram.dominant(count, &adjustment), histogram, count, clustered_for: (count, adjustment) }
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, picture_name: &str) {
        let wants_palette = self.toolbar(ui);
        let wanted = (self.count, shell.editor.document().adjustment);
        if self.clustered_for != wanted {
            (self.clusters, self.clustered_for) = (self.histogram.dominant(wanted.0, &wanted.1), wanted);
        }
        if wants_palette {
            let swatch = |cluster: &Cluster| Swatch { name: String::new(), color: cluster.color };
            let swatches = self.clusters.iter().map(swatch).collect();
            let palette =
                Palette { name: picture_name.to_owned(), groups: vec![Group { name: String::new(), swatches }] };
            shell.add_palette(Entry::new(palette.into()));
            shell.notices.done(format!("Made the palette {picture_name}"));
        }
        self.swatches(ui, shell);
    }

    /// Returns whether a palette was asked for.
    fn toolbar(&mut self, ui: &mut Ui) -> bool {
        let row = ui.horizontal(|ui| {
            widgets::title(ui, "Dominant");
            let choices = COUNTS.map(|count| (count, format!("{count} colors")));
            widgets::choice(ui, "How many", None, &mut self.count, &choices);
            let button = |ui: &mut Ui| ui.add_enabled(!self.clusters.is_empty(), Button::new("Make a palette"));
            widgets::trailing(ui, button).clicked()
        });
        row.inner
    }

    fn swatches(&self, ui: &mut Ui, shell: &mut Shell) {
        if self.clusters.is_empty() {
            widgets::caption(ui, "Every pixel is transparent.");
            return;
        }
        let (id, strip) = widgets::line(ui, SWATCH_HEIGHT);
        let names: Vec<_> =
            self.clusters.iter().map(|cluster| format!("{} of the picture,", percentage(cluster.share))).collect();
        let swatches: Vec<_> =
            names.iter().zip(&self.clusters).map(|(name, cluster)| (name.as_str(), cluster.color)).collect();
        SwatchRows::strip(ui, shell, id, strip, &swatches);
        for (index, cluster) in self.clusters.iter().enumerate() {
            paint_labels(ui, swatch::strip_cell(strip, index, self.clusters.len()), cluster);
        }
    }
}

fn percentage(share: f64) -> String {
    if share < 0.005 { "<1%".to_owned() } else { format!("{:.0}%", share * 100.0) }
}

/// The hex above the share. Whichever has no room is left to the tooltip.
fn paint_labels(ui: &Ui, cell: Rect, cluster: &Cluster) {
    let ink = widgets::ink_on(cluster.color.mapped());
    let lines = [cluster.color.hex().to_string(), percentage(cluster.share)]
        .map(|text| ui.painter().layout_no_wrap(text, FontId::monospace(TEXT_SIZE), ink));
    let lines: Vec<_> = lines.into_iter().filter(|line| line.size().x + 2.0 <= cell.width()).collect();
    let mut top = cell.center().y - lines.iter().map(|line| line.size().y).sum::<f32>() / 2.0;
    for line in lines {
        let place = Align2::CENTER_TOP.anchor_size(egui::pos2(cell.center().x, top), line.size());
        top = place.bottom();
        ui.painter().galley(place.min, line, ink);
    }
}
