//! Feeds `field.wgsl` and `contrast.wgsl`.

use super::{Field, Kind};
use crate::color::contrast::{self, PairRole};
use crate::color::plane::DIMMED;
use crate::color::space::{Constant, WgslFile, to_coords};
use crate::color::{Color, Coords, Space};
use crate::gpu::batch::Batch;
use crate::gpu::inputs::{rgb_of, shader_inputs};
use crate::gpu::painter::QuadInputs;
use crate::gpu::program::{Program, Shader, SpaceSet};
use egui::{Color32, Rect, Shape};

/// The shares of a hue circle's height that its hues and its curve take. The grey strip has the rest.
pub const HUE_SHARE: f64 = 0.36;
pub const CURVE_SHARE: f64 = 0.44;
/// The points left free above and below the curve.
pub const CURVE_MARGIN: f64 = 2.0;
/// Of the curve, and of the area under it.
pub const CURVE_OPACITY: f64 = 0.9;
pub const AREA_OPACITY: f64 = 0.12;

pub const CONTRAST_LEVELS: [f64; 3] = [contrast::AA_LARGE, contrast::AA, contrast::AAA];
pub const CONTRAST_LINE_OPACITY: f64 = 0.85;
/// A contrast line is white where luminance + 0.05 is below this, and black elsewhere.
pub const WHITE_LINE_BELOW: f64 = 0.3;

/// Whose hue a dimmed color keeps.
#[derive(Clone, Copy)]
enum HueModel {
    Oklab,
    Lab,
    Luv,
}

impl HueModel {
    fn of(space: Space) -> Self {
        match space {
            Space::Lab | Space::Lch | Space::LabD65 => Self::Lab,
            Space::Luv | Space::Lchuv => Self::Luv,
            _ => Self::Oklab,
        }
    }
}

shader_inputs! {
    struct FieldInputs {
        /// The channels at the bottom left, in the shader's units.
        origin: Coords,
        /// How the channels change from left to right.
        across: Coords,
        /// How they change from bottom to top. A blend does not, and with no input to spare keeps its place here:
        /// the left edge and the width of its strip in points, then the start and the end of its span.
        up: Coords,
        /// The space's number in the table.
        space: u32,
        has_hue: bool,
        hue_slot: u32,
        /// A [`HueModel`].
        hue_model: u32,
        /// At the left and the right.
        alphas: [f64; 2],
        /// How many flat steps a blend has. A smooth one has none.
        steps: f64,
        /// What dimmed colors fade towards.
        backdrop: [f64; 3],
        /// Of the corners, in points.
        radius: f64,
    }
}

shader_inputs! {
    struct ContrastInputs {
        /// These five are as in [`FieldInputs`].
        origin: Coords,
        across: Coords,
        up: Coords,
        space: u32,
        radius: f64,
        /// Of the plane's colors.
        alpha: f64,
        /// Whether the plane's colors are the text, and the partner the background.
        is_text: bool,
        /// sRGB and straight alpha.
        partner: [f64; 4],
    }
}

static FIELD_FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/field.wgsl"),
    constants: &[
        ("DIMMED", Constant::Scalar(DIMMED)),
        ("OKLAB_HUE", Constant::Scalar(HueModel::Oklab as u32 as f64)),
        ("LUV_HUE", Constant::Scalar(HueModel::Luv as u32 as f64)),
        ("HUE_SHARE", Constant::Scalar(HUE_SHARE)),
        ("CURVE_SHARE", Constant::Scalar(CURVE_SHARE)),
        ("CURVE_MARGIN", Constant::Scalar(CURVE_MARGIN)),
        ("CURVE_OPACITY", Constant::Scalar(CURVE_OPACITY)),
        ("AREA_OPACITY", Constant::Scalar(AREA_OPACITY)),
    ],
};
pub static FIELD: Shader = Shader { files: &[&FIELD_FILE], inputs: FieldInputs::MEMBERS };

static CONTRAST_FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/contrast.wgsl"),
    constants: &[
        ("WCAG_WEIGHTS", Constant::Vector(contrast::WEIGHTS)),
        ("WCAG_RATIOS", Constant::Vector(CONTRAST_LEVELS)),
        ("LINE_OPACITY", Constant::Scalar(CONTRAST_LINE_OPACITY)),
        ("WHITE_LINE_BELOW", Constant::Scalar(WHITE_LINE_BELOW)),
    ],
};
pub static CONTRAST: Shader = Shader { files: &[&CONTRAST_FILE], inputs: ContrastInputs::MEMBERS };

impl Field {
    pub(in crate::gpu) fn program(&self) -> Program {
        // Tracks are small and of every space at once, so one shader serves them and start-up builds only that.
        let own_space = std::slice::from_ref(&self.space);
        let (shader, function, spaces) = match self.kind {
            Kind::Track => (&FIELD, "track", Space::ALL),
            Kind::Flat(_) | Kind::Chrome => (&FIELD, "one_color", own_space),
            Kind::Plane => (&FIELD, "plane", own_space),
            Kind::FilledPlane => (&FIELD, "filled_plane", own_space),
            Kind::Blend { .. } => (&FIELD, "blend", own_space),
            Kind::HueCircle => (&FIELD, "hue_circle", own_space),
            Kind::Contrast { .. } => (&CONTRAST, "contrast", own_space),
        };
        Program {
            spaces: self.shader_spaces.unwrap_or_else(|| SpaceSet::sharing_with(self.space, spaces)),
            starts_eviction: self.kind.spaces_per_shader().is_some(),
            is_slow_to_build: self.kind == Kind::Track,
            ..Program::new(shader, function)
        }
    }

    fn inputs(&self, radius: f32, backdrop: Color32) -> FieldInputs {
        let channels = self.space.channels();
        let in_shader_units = |coords: Coords| -> Coords {
            std::array::from_fn(|slot| channels.get(slot).map_or(0.0, |channel| coords[slot] * channel.shader_scale()))
        };
        let [origin, right, top] = self.corners.map(in_shader_units);
        let change_to = |end: Coords| std::array::from_fn(|slot| end[slot] - origin[slot]);
        let hue_slot = self.space.hue_index();
        FieldInputs {
            origin,
            across: change_to(right),
            up: change_to(top),
            space: self.space as u32,
            has_hue: hue_slot.is_some(),
            hue_slot: hue_slot.unwrap_or(0) as u32,
            hue_model: HueModel::of(self.space) as u32,
            alphas: self.alphas,
            steps: if let Kind::Blend { steps: Some(count), .. } = self.kind { count as f64 } else { 0.0 },
            backdrop: rgb_of(backdrop),
            radius: radius.into(),
        }
    }
}

/// The same bytes as egui paints for an opaque swatch of the color.
fn flat_inputs(inputs: FieldInputs, color: Color) -> QuadInputs {
    QuadInputs::FromProfile(Box::new(move |profile| match profile {
        Some(profile) => {
            let origin = to_coords(profile.to_device(color).map(|byte| f64::from(byte) / 255.0));
            FieldInputs { origin, ..inputs }.pack()
        }
        None => inputs.pack(),
    }))
}

fn contrast_inputs(inputs: FieldInputs, role: PairRole, partner: Color) -> QuadInputs {
    let FieldInputs { origin, across, up, space, radius, alphas: [alpha, _], .. } = inputs;
    let [r, g, b] = partner.mapped().to_vec3(Space::Srgb);
    let (is_text, partner) = (role == PairRole::Text, [r, g, b, partner.alpha()]);
    QuadInputs::Packed(ContrastInputs { origin, across, up, space, radius, alpha, is_text, partner }.pack())
}

/// The columns of a strip that a span may touch, with a margin for their rounding to pixels.
fn columns(strip: Rect, span: [f64; 2]) -> Rect {
    let [left, right] = span.map(|along| strip.left() + strip.width() * along as f32);
    if strip.is_positive() { strip.with_min_x(left - 2.0).with_max_x(right + 2.0) } else { strip }
}

impl Batch {
    /// A panel of the interface. On a software adapter egui's own shader, which reads a texture, would take a quarter of
    /// a frame for the left column.
    pub fn card(rect: Rect, radius: f32, color: Color32) -> Shape {
        let mut batch = Self::default();
        batch.field(rect, radius, color, Field::chrome(color));
        batch.into_shape()
    }

    /// `backdrop` is what dimmed colors fade towards. `radius` rounds the corners, in points.
    pub fn field(&mut self, rect: Rect, radius: f32, backdrop: Color32, field: Field) {
        let inputs = field.inputs(radius, backdrop);
        let inputs = match field.kind {
            Kind::Flat(color) => flat_inputs(inputs, color),
            Kind::Contrast { role, partner } => contrast_inputs(inputs, role, partner),
            Kind::Blend { span: [start, end], .. } => {
                let inputs = FieldInputs { up: [rect.left().into(), rect.width().into(), start, end], ..inputs };
                return self.push(field.program(), columns(rect, [start, end]), QuadInputs::Packed(inputs.pack()));
            }
            _ => QuadInputs::Packed(inputs.pack()),
        };
        self.push(field.program(), rect, inputs);
    }
}
