//! A monitor's profile on the GPU: its stages as WGSL, and its curves and grids as one texture.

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

/// The bind group of `profile_tables`.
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

pub struct Monitor {
    pub profile: Arc<Profile>,
    pub layout: wgpu::BindGroupLayout,
    pub tables: wgpu::BindGroup,
}

impl Monitor {
    pub fn new(device: &wgpu::Device, queue: &wgpu::Queue, profile: Arc<Profile>) -> Self {
        let mut texels: Vec<_> = profile.stages().iter().flat_map(table).collect();
        // A texture cannot be empty.
        texels.resize(texels.len().max(TABLE_WIDTH), [0.0; 4]);
        let size = [TABLE_WIDTH, texels.len() / TABLE_WIDTH].map(|texels| texels as u32);
        let descriptor = texture_descriptor(size, TextureFormat::Rgba32Float, TextureUsages::TEXTURE_BINDING);
        let view = upload_texture(device, queue, &descriptor, bytemuck::cast_slice(&texels));
        let layout = textures_layout(device, &[TextureKind::Float2d]);
        Self { profile, tables: bind_textures(device, &layout, &[view]), layout }
    }
}

/// How many rows of the texture a stage takes.
fn rows(stage: &Stage) -> usize {
    match stage {
        Stage::Curves(curves) => curves.len(),
        Stage::Grid(grid) => grid.nodes.len().div_ceil(TABLE_WIDTH),
        Stage::Affine(..) | Stage::LabRoot | Stage::LabCube => 0,
    }
}

/// A stage's rows, as `profile.wgsl` reads them.
fn table(stage: &Stage) -> Vec<[f32; 4]> {
    let mut texels = Vec::new();
    match stage {
        Stage::Curves(curves) => {
            for samples in curves.iter().map(Curve::samples) {
                texels.extend(samples.windows(2).map(|pair| [pair[0], pair[1] - pair[0], 0.0, 0.0]));
                texels.push([samples[TABLE_WIDTH - 1], 0.0, 0.0, 0.0]);
            }
        }
        Stage::Grid(grid) => texels.extend(grid.nodes.iter().map(|&[r, g, b]| [r, g, b, 0.0])),
        Stage::Affine(..) | Stage::LabRoot | Stage::LabCube => {}
    }
    texels.resize(rows(stage) * TABLE_WIDTH, [0.0; 4]);
    texels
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
    for stage in stages {
        let expression = match stage {
            Stage::Affine(factors, offset) => format!("{} * values + {}", matrix(factors), vector(*offset)),
            Stage::Curves(_) => format!("profile_curves(values, {row}u)"),
            Stage::Grid(grid) => {
                let function = match grid.interpolation {
                    Interpolation::Tetrahedral => "grid_tetrahedral",
                    Interpolation::Trilinear => "grid_trilinear",
                };
                let [x, y, z] = grid.sides;
                format!("{function}(grid_cell(values, {row}u, vec3u({x}u, {y}u, {z}u)))")
            }
            Stage::LabRoot => "profile_lab_root(values)".to_owned(),
            Stage::LabCube => "profile_lab_cube(values)".to_owned(),
        };
        let _ = writeln!(body, "values = {expression};");
        row += rows(stage);
    }
    body + "return saturate(values);"
}
