//! The lines and labels of a chromaticity diagram.

use crate::color::chromaticity::diagram::{self, Diagram, Place};
use crate::color::matrix::Vec3;
use crate::color::space::rgb::SRGB_TO_XYZ;
use crate::color::space::xyz::WHITE_D65;
use crate::color::{Color, Space};
use crate::monitor::Profile;
use crate::ui::theme;
use crate::ui::widgets::pointer;
use egui::{Align2, Color32, Painter, Pos2, Rect, Shape, Stroke, vec2};

/// In nanometres.
const LABELLED_WAVELENGTHS: [u32; 8] = [470, 480, 490, 500, 520, 560, 580, 620];
/// A diagram with a shorter side, in points, has no room for labels.
const SIDE_FOR_LABELS: f32 = 200.0;

/// One diagram on screen.
pub struct Chart<'a> {
    pub painter: &'a Painter,
    pub diagram: Diagram,
    pub square: Rect,
}

impl Chart<'_> {
    fn position(&self, place: Place) -> Pos2 {
        pointer::position(self.square, place)
    }

    fn position_of(&self, xyz: Vec3) -> Pos2 {
        self.position(self.diagram.place_of_xyz(xyz))
    }

    fn has_labels(&self) -> bool {
        self.square.width() >= SIDE_FOR_LABELS
    }

    /// A line at every tenth of each coordinate.
    pub fn grid(&self) {
        let ctx = self.painter.ctx();
        let stroke = Stroke::new(1.0, theme::of(ctx).highlight);
        for along in (0..).map(|tenths| f64::from(tenths) / 10.0 / self.diagram.span()).take_while(|&along| along < 1.0)
        {
            let at = pointer::pixel_centre(ctx, self.position([along; 2]));
            self.painter.vline(at.x, self.square.y_range(), stroke);
            self.painter.hline(self.square.x_range(), at.y, stroke);
        }
    }

    pub fn wavelengths(&self) {
        let color = theme::of(self.painter.ctx()).weak_text;
        let locus: Vec<_> =
            self.diagram.locus().map(|(wavelength, place)| (wavelength, self.position(place))).collect();
        for around in locus.windows(3).filter(|around| self.has_labels() && LABELLED_WAVELENGTHS.contains(&around[1].0))
        {
            let (wavelength, at) = around[1];
            let outwards = (around[2].1 - around[0].1).normalized().rot90();
            self.painter.circle_filled(at, 1.5, color);
            self.painter.text(
                at + outwards * vec2(15.0, 10.0),
                Align2::CENTER_CENTER,
                wavelength,
                theme::small(),
                color,
            );
        }
    }

    /// The curve, and a ring at D65. `is_on_bright` says whether the colors under them are at full strength.
    pub fn black_body(&self, curve: &[Place], is_on_bright: bool) {
        let ink = if is_on_bright { Color32::BLACK } else { theme::of(self.painter.ctx()).text };
        let stroke = Stroke::new(1.0, ink.gamma_multiply(0.6));
        self.painter.line(curve.iter().map(|&place| self.position(place)).collect(), stroke);
        self.painter.circle_stroke(self.position_of(WHITE_D65), 2.5, stroke);
    }

    /// The monitor's is dashed. Each is named at its green corner, where the gamuts differ most.
    pub fn triangles(&self, spaces: &[Space], monitor: Option<&Profile>) {
        let stroke = Stroke::new(1.0, theme::of(self.painter.ctx()).text.gamma_multiply(0.85));
        let mut names = Vec::new();
        for (space, primaries) in spaces.iter().filter_map(|&space| Some((space, diagram::primaries(space)?))) {
            let corners = primaries.map(|xyz| self.position_of(xyz));
            // Separate sides, since a sharp corner's mitre would reach past its primary.
            self.painter
                .extend((0..3).map(|side| Shape::line_segment([corners[side], corners[(side + 1) % 3]], stroke)));
            names.push((corners[1], space.label()));
        }
        if let Some(profile) = monitor {
            let primaries = SRGB_TO_XYZ.after(&profile.primaries_matrix().inverse()).transpose().0;
            let [red, green, blue] = primaries.map(|xyz| self.position_of(xyz));
            self.painter.extend(Shape::dashed_line(
                &[red, green, blue, red],
                Stroke { width: 2.0, ..stroke },
                6.0,
                5.0,
            ));
            names.push((green, "Monitor"));
        }
        // In the 1976 diagram the green corners lie too close together.
        if self.diagram == Diagram::Cie1931 && self.has_labels() {
            self.name_corners(names);
        }
    }

    /// A name that would cover another moves to another side of its corner.
    fn name_corners(&self, names: Vec<(Pos2, &str)>) {
        let tokens = theme::of(self.painter.ctx());
        let mut taken: Vec<Rect> = Vec::new();
        for (corner, name) in names {
            let galley = self.painter.layout_no_wrap(name.to_owned(), theme::small(), tokens.text);
            let sides = [Align2::LEFT_BOTTOM, Align2::RIGHT_BOTTOM, Align2::RIGHT_TOP, Align2::LEFT_TOP];
            let rects = sides.map(|side| side.anchor_size(corner - side.to_sign() * vec2(6.0, 0.0), galley.size()));
            let is_free = |rect: &Rect| taken.iter().all(|other| !other.intersects(*rect));
            let rect = rects.into_iter().find(is_free).unwrap_or(rects[0]);
            self.painter.rect_filled(rect.expand2(vec2(2.0, 0.0)), 3.0, tokens.ground.gamma_multiply(0.7));
            self.painter.galley(rect.min, galley, tokens.text);
            taken.push(rect);
        }
    }

    /// Black dashes on a pale line, which show on any color.
    pub fn path(&self, colors: &[Color]) {
        // Black has no chromaticity, and an unreal color may have one that is endlessly far away.
        let lit = colors.iter().map(|color| color.to_vec3(Space::XyzD65)).filter(|xyz| xyz[1] > 1e-9);
        let mut path: Vec<_> = lit.map(|xyz| self.square.clamp(self.position_of(xyz))).collect();
        path.dedup_by(|next, last| next.distance(*last) < 1.0);
        if path.len() > 1 {
            let under = Stroke::new(1.5, Color32::from_white_alpha(170));
            self.painter.extend(path.windows(2).map(|ends| Shape::line_segment([ends[0], ends[1]], under)));
            self.painter.extend(Shape::dashed_line(&path, Stroke::new(1.5, Color32::BLACK), 3.0, 3.0));
        }
    }
}
