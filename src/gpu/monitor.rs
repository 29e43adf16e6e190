//! A monitor's profile on the GPU: its stages as WGSL, and its curves and its grid as textures.

use super::resources::{TextureKind, bind_textures, texture_descriptor, textures_layout, upload_texture};
use super::source::{matrix, vector};
use crate::color::gamut::{HALF_STEP, JND, LINEAR_RANGE};
use crate::color::matrix::Mat3;
use crate::color::space::{Constant, WgslFile};
use crate::monitor::Profile;
use crate::monitor::transform::{Curve, Interpolation, LAB_KNEE, Stage};
use eframe::wgpu::{self, TextureFormat, TextureUsages};
use std::fmt::Write;
use std::sync::Arc;

/// The bind group of the textures of `profile.wgsl`.
pub const BIND_GROUP: u32 = 1;
const TABLE_WIDTH: usize = Curve::SAMPLES;

static FILE: WgslFile = WgslFile {
    source: include_str!("../../shaders/monitor.wgsl"),
    constants: &[
        ("HALF_STEP", Constant::Scalar(HALF_STEP)),
        ("JND", Constant::Scalar(JND)),
        ("GAMUT_LOW", Constant::Scalar(*LINEAR_RANGE.start())),
        ("GAMUT_HIGH", Constant::Scalar(*LINEAR_RANGE.end())),
    ],
};

static STAGES: WgslFile = WgslFile {
    source: include_str!("../../shaders/profile.wgsl"),
    constants: &[("TABLE_WIDTH", Constant::Scalar(TABLE_WIDTH as f64)), ("LAB_KNEE", Constant::Scalar(LAB_KNEE))],
};

#[derive(Clone)]
pub struct Monitor {
    pub profile: Arc<Profile>,
    pub layout: wgpu::BindGroupLayout,
    pub tables: wgpu::BindGroup,
}

impl Monitor {
    pub fn new(device: &wgpu::Device, queue: &wgpu::Queue, profile: Arc<Profile>) -> Self {
        let (mut samples, mut nodes) = (Vec::new(), Vec::new());
        for stage in profile.stages() {
            match stage {
                Stage::Curves(curves) => samples.extend(curves.iter().flat_map(Curve::samples)),
                // A transform has at most one.
                Stage::Grid(grid) => nodes.extend(grid.nodes.iter().flat_map(|&[r, g, b]| [r, g, b, 0.0])),
                Stage::Affine(..) | Stage::LabRoot | Stage::LabCube => {}
            }
        }
        let upload = |mut floats: Vec<f32>, format: TextureFormat| {
            let row_length = TABLE_WIDTH * usize::from(format.components());
            let rows = floats.len().div_ceil(row_length).max(1);
            floats.resize(rows * row_length, 0.0);
            let descriptor =
                texture_descriptor([TABLE_WIDTH as u32, rows as u32], format, TextureUsages::TEXTURE_BINDING);
            upload_texture(device, queue, &descriptor, bytemuck::cast_slice(&floats))
        };
        let views = [upload(samples, TextureFormat::R32Float), upload(nodes, TextureFormat::Rgba32Float)];
        let layout = textures_layout(device, &[TextureKind::Float2d; 2]);
        Self { profile, tables: bind_textures(device, &layout, &views), layout }
    }
}

/// `monitor.wgsl`, with all that it needs for this profile.
pub fn source(profile: Option<&Profile>) -> String {
    let to_primaries = profile.map_or(Mat3::IDENTITY, Profile::primaries_matrix);
    let mut wgsl = format!(
        "const HAS_PROFILE = {};\nconst MONITOR_COVERS_SRGB = {};\n\
         const LINEAR_TO_MONITOR = {};\nconst MONITOR_TO_LINEAR = {};\n{}",
        profile.is_some(),
        profile.is_none_or(Profile::covers_srgb),
        matrix(&to_primaries),
        matrix(&to_primaries.inverse()),
        FILE.assemble(),
    );
    let body = match profile {
        Some(profile) => {
            wgsl += &STAGES.assemble();
            statements(profile.stages())
        }
        None => "return linear2rgb(saturate(linear_rgb));".to_owned(),
    };
    wgsl + &format!("fn to_device(linear_rgb: vec3f) -> vec3f {{\n{body}\n}}\n")
}

fn statements(stages: &[Stage]) -> String {
    let (mut body, mut row) = ("var values = linear_rgb;\n".to_owned(), 0);
    for (index, stage) in stages.iter().enumerate() {
        let expression = match stage {
            Stage::Affine(factors, offset) => format!("{} * values + {}", matrix(factors), vector(*offset)),
            Stage::Curves(curves) => {
                // No later stage magnifies the error of the last one, so fine samples need no interpolation there.
                let is_fine =
                    index + 1 == stages.len() && curves.iter().all(|curve| curve.largest_step() < 1.0 / 255.0);
                let call = format!("curves_{}(values, {row}u)", if is_fine { "nearest" } else { "interpolated" });
                row += curves.len();
                call
            }
            Stage::Grid(grid) => {
                let function = match grid.interpolation {
                    Interpolation::Tetrahedral => "grid_tetrahedral",
                    Interpolation::Trilinear => "grid_trilinear",
                };
                let [x, y, z] = grid.sides;
                format!("{function}(grid_cell(values, vec3u({x}u, {y}u, {z}u)))")
            }
            Stage::LabRoot => "profile_lab_root(values)".to_owned(),
            Stage::LabCube => "profile_lab_cube(values)".to_owned(),
        };
        let _ = writeln!(body, "values = {expression};");
    }
    body + "return saturate(values);"
}
