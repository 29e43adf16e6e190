//! The picture's dominant colors.

use crate::picture::dominant::{Cluster, Histogram, USUAL_COUNT};
use crate::state::Edit;
use crate::swatches::{Group, Palette, Swatch};
use crate::ui::shell::Shell;
use crate::ui::{palette, widgets};
use egui::{Button, Rect, Ui, vec2};

pub const HEIGHT: f32 = 86.0;
const COUNTS: [u16; 10] = [2, 3, 4, 5, 6, 8, 10, 12, 16, 24];

pub struct Dominant {
    histogram: Histogram,
    count: u16,
    clusters: Vec<Cluster>,
}

impl Dominant {
    pub fn new(histogram: Histogram) -> Self {
        Self { clusters: histogram.dominant(USUAL_COUNT), histogram, count: USUAL_COUNT }
    }

    pub fn show(&mut self, ui: &mut Ui, shell: &mut Shell, picture_name: &str) {
        ui.horizontal(|ui| {
            widgets::title(ui, "Dominant");
            let before = self.count;
            widgets::choice(
                ui,
                "How many",
                98.0,
                &mut self.count,
                &COUNTS.map(|count| (count, format!("{count} colors"))),
            );
            if self.count != before {
                self.clusters = self.histogram.dominant(self.count);
            }
            widgets::skip_to(ui, ui.max_rect().right() - 112.0);
            if ui
                .add_enabled(!self.clusters.is_empty(), Button::new("Make a palette").min_size(vec2(112.0, 0.0)))
                .clicked()
            {
                let swatches =
                    self.clusters.iter().map(|cluster| Swatch { name: String::new(), color: cluster.color }).collect();
                palette::add_palette(
                    shell,
                    Palette { name: picture_name.to_owned(), groups: vec![Group { name: String::new(), swatches }] },
                );
                shell.notices.done(format!("Made the palette {picture_name}"));
            }
        });
        if self.clusters.is_empty() {
            widgets::caption(ui, "Every pixel is transparent.");
            return;
        }
        let (id, strip) = ui.allocate_space(vec2(ui.available_width(), 38.0));
        let width = (strip.width() + 3.0) / self.clusters.len() as f32;
        let cell = |index: usize| {
            Rect::from_min_size(strip.min + vec2(width * index as f32, 0.0), vec2(width - 3.0, strip.height()))
        };
        let names: Vec<_> =
            self.clusters.iter().map(|cluster| format!("{:.0}% of the picture,", cluster.share * 100.0)).collect();
        let swatches = names.iter().zip(&self.clusters).map(|(name, cluster)| (name.as_str(), cluster.color)).collect();
        if let Some(color) = widgets::swatch_group(ui, id, self.clusters.len(), swatches, cell) {
            shell.editor.step(Edit::Replace(color));
        }
    }
}
