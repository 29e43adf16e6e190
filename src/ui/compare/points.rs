//! The palette's swatches or the picture's pixels, as points in the diagrams and the solids.

use crate::color::chromaticity::diagram::{Diagram, Place};
use crate::color::matrix::Vec3;
use crate::color::solid::Solid;
use crate::color::{Color, Space};
use crate::monitor::Profile;
use crate::picture::Picture;
use crate::picture::view::Pyramid;
use crate::state::{CompareView, Entry, PointSource, SavedPalette};
use crate::ui::shell::Shell;
use crate::ui::{monitor, theme, widgets};
use egui::{Color32, Mesh, Painter, Pos2, Rect, Stroke, Ui, Vec2};
use std::collections::HashMap;
use std::sync::{Arc, Weak};

/// How many of a picture's pixels are shown, at most.
const PIXELS: u32 = 6000;
/// Up to this many points are drawn as discs. More would hide each other, and are specks.
const MOST_DISCS: usize = 300;
const SOURCES: [(PointSource, &str); 3] = [
    (PointSource::None, "No points"),
    (PointSource::Palette, "Palette's swatches"),
    (PointSource::Picture, "Picture's pixels"),
];

/// What the points were taken from.
#[derive(Default)]
enum Origin {
    #[default]
    Nothing,
    Palette(Entry<SavedPalette>),
    /// It must not keep a closed picture in memory.
    Picture(Weak<Pyramid>),
}

impl Origin {
    fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Nothing, Self::Nothing) => true,
            (Self::Palette(own), Self::Palette(other)) => own.is(other),
            (Self::Picture(own), Self::Picture(other)) => own.ptr_eq(other),
            _ => false,
        }
    }
}

/// The colors, and what has been worked out from them.
#[derive(Default)]
pub struct Points {
    origin: Origin,
    profile: Option<Arc<Profile>>,
    colors: Vec<Color>,
    on_screen: Vec<Color32>,
    in_diagrams: HashMap<Diagram, Vec<Place>>,
    in_solids: HashMap<Space, Vec<Vec3>>,
}

pub fn menu(ui: &mut Ui, source: &mut PointSource) {
    widgets::choice(ui, "Points", None, source, &SOURCES);
}

/// Visible pixels from all over a picture. Each is a true pixel, since averaging would invent duller colors.
fn pixels(picture: &Picture) -> Vec<Color> {
    const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;
    let [width, height] = picture.size().map(u64::from);
    let count = (width * height).min(PIXELS.into());
    // One pixel from each of `count` equal runs, at a place in it that no pattern in the picture keeps step with.
    let indices = (0..count).map(|run| {
        let [start, end] = [run, run + 1].map(|run| run * width * height / count);
        start + ((run as f64 * GOLDEN_RATIO).fract() * (end - start) as f64) as u64
    });
    let stored = indices.map(|index| picture.stored_at([(index % width) as u32, (index / width) as u32]));
    let mut visible: Vec<_> = stored.filter(|pixel| pixel[3] > 0.0).map(|[r, g, b, _]| [r, g, b]).collect();
    // A picture of a few flat colors then has a few points, which are drawn large.
    let mut seen = std::collections::HashSet::new();
    visible.retain(|rgb| seen.insert(rgb.map(f64::to_bits)));
    match &picture.profile {
        Some(profile) => profile.colors(&visible),
        None => visible.into_iter().map(|rgb| Color::from_vec3(Space::Srgb, rgb)).collect(),
    }
}

impl Points {
    pub fn update(&mut self, shell: &Shell, picture: Option<&Arc<Pyramid>>) {
        let settings = &shell.settings.compare;
        let origin = match (settings.points, shell.palette(), picture) {
            _ if !matches!(settings.view, CompareView::Gamuts | CompareView::Solids) => Origin::Nothing,
            (PointSource::Palette, Some(palette), _) => Origin::Palette(palette.clone()),
            (PointSource::Picture, _, Some(picture)) => Origin::Picture(Arc::downgrade(picture)),
            _ => Origin::Nothing,
        };
        let profile = monitor::profile(&shell.ctx);
        if origin.is(&self.origin) && profile.as_ref().map(Arc::as_ptr) == self.profile.as_ref().map(Arc::as_ptr) {
            return;
        }
        let colors = match (&origin, picture) {
            (Origin::Palette(palette), _) => palette.swatches.iter().map(|swatch| swatch.color).collect(),
            (Origin::Picture(_), Some(pyramid)) => pixels(&pyramid.picture),
            _ => Vec::new(),
        };
        let on_screen = colors.iter().map(|&color| widgets::on_screen(&shell.ctx, color)).collect();
        *self = Self { origin, profile, colors, on_screen, ..Self::default() };
    }

    pub fn is_empty(&self) -> bool {
        self.colors.is_empty()
    }

    /// What is shown, or why nothing is.
    pub fn summary(&self, source: PointSource) -> Option<String> {
        Some(match (source, &self.origin, self.colors.len()) {
            (PointSource::None, ..) => return None,
            (PointSource::Palette, _, 0) => "The palette has no swatches".to_owned(),
            (PointSource::Palette, _, 1) => "1 swatch".to_owned(),
            (PointSource::Palette, _, count) => format!("{count} swatches"),
            (PointSource::Picture, Origin::Nothing, _) => "Open a picture in the Image tab".to_owned(),
            (PointSource::Picture, _, count) => format!("{count} of the picture's colors"),
        })
    }

    pub fn paint_in_diagram(&mut self, painter: &Painter, diagram: Diagram, position: impl Fn(Place) -> Pos2) {
        let places = self.in_diagrams.entry(diagram);
        let places = places.or_insert_with(|| self.colors.iter().map(|&color| diagram.place_of(color)).collect());
        paint(
            painter,
            &places.iter().map(|&place| position(place)).zip(self.on_screen.iter().copied()).collect::<Vec<_>>(),
        );
    }

    /// `project` gives a point's position, and how far it is from the eye.
    pub fn paint_in_solid(&mut self, painter: &Painter, space: Space, project: impl Fn(Vec3) -> (Pos2, f64)) {
        let points = self.in_solids.entry(space).or_insert_with(|| {
            let solid = Solid::new(space);
            self.colors.iter().map(|&color| solid.point(color)).collect()
        });
        let mut dots: Vec<_> = points.iter().map(|&point| project(point)).zip(&self.on_screen).collect();
        dots.sort_by(|((_, first), _), ((_, second), _)| second.total_cmp(first));
        paint(painter, &dots.into_iter().map(|((at, _), &fill)| (at, fill)).collect::<Vec<_>>());
    }
}

fn paint(painter: &Painter, dots: &[(Pos2, Color32)]) {
    let tokens = theme::of(painter.ctx());
    if dots.len() <= MOST_DISCS {
        for &(at, fill) in dots {
            painter.circle(at, 4.0, fill, Stroke::new(1.0, tokens.text));
        }
        return;
    }
    // The rims go under all the specks, so that they outline the cloud and hide none of it.
    let mut mesh = Mesh::default();
    for &(at, _) in dots {
        mesh.add_colored_rect(Rect::from_center_size(at, Vec2::splat(3.0)), tokens.outline);
    }
    for &(at, fill) in dots {
        mesh.add_colored_rect(Rect::from_center_size(at, Vec2::splat(2.0)), fill);
    }
    painter.add(mesh);
}
