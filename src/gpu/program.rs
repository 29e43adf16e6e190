//! Assembles the fragment shader of a rectangle, and builds its pipeline.

use super::inputs::{self, Member};
use super::monitor::{self, Monitor};
use super::resources::{TextureKind, pipeline_descriptor, textures_layout, vertex_layout};
use super::source;
use crate::color::Space;
use crate::color::space::WgslFile;
use crate::color::vision::Vision;
use crate::monitor::Profile;
use eframe::wgpu;
use std::hash::{Hash, Hasher};

/// The spaces whose functions and constants any shader may use, for gamut marks, gamut mapping and adjustments.
const SHARED_SPACES: [Space; 7] =
    [Space::Srgb, Space::DisplayP3, Space::Rec2020, Space::Hsv, Space::Oklab, Space::Lab, Space::XyzD65];

/// WGSL files whose functions share one struct of inputs.
pub struct Shader {
    pub files: &'static [&'static WgslFile],
    pub inputs: &'static [Member],
}

/// One function of a [`Shader`], with all that is compiled into it.
#[derive(Clone, Copy)]
pub struct Program {
    pub shader: &'static Shader,
    /// It takes a `Pixel` and the `Inputs`, and returns a `Painted`. No two shaders use the same name.
    pub function: &'static str,
    /// What it reads from bind group 0.
    pub textures: &'static [TextureKind],
    /// The spaces that `space_to_rgb` and `rgb_to_space` choose among.
    pub spaces: SpaceSet,
    /// What `with_vision` simulates.
    pub vision: Option<Vision>,
    /// Whether building it drops the pipelines that are not in use. Users can ask for any number of Compare's.
    pub starts_eviction: bool,
    /// Whether the window would rather show without it than wait for its pipeline.
    pub is_slow_to_build: bool,
}

/// A bit for each space's number in the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SpaceSet(u64);

const _: () = assert!(Space::ALL.len() <= u64::BITS as usize);

impl SpaceSet {
    pub fn of(spaces: &[Space]) -> Self {
        Self(spaces.iter().fold(0, |bits, &space| bits | 1 << space as u32))
    }

    /// Those of `spaces` that share a shader with `space`. One that iterates has a shader of its own.
    pub fn sharing_with(space: Space, spaces: &[Space]) -> Self {
        if space.def().wgsl.is_iterative {
            return Self::of(&[space]);
        }
        let plain = spaces.iter().filter(|other| !other.def().wgsl.is_iterative);
        Self(plain.fold(0, |bits, &other| bits | 1 << other as u32))
    }

    fn members(self) -> Vec<Space> {
        Space::ALL.iter().copied().filter(|&space| self.0 >> space as u32 & 1 == 1).collect()
    }
}

impl Program {
    pub const fn new(shader: &'static Shader, function: &'static str) -> Self {
        Self {
            shader,
            function,
            textures: &[],
            spaces: SpaceSet(0),
            vision: None,
            starts_eviction: false,
            is_slow_to_build: false,
        }
    }

    /// The function's name decides the other fields.
    fn key(&self) -> (&'static str, SpaceSet, Option<Vision>) {
        (self.function, self.spaces, self.vision)
    }

    pub fn source(&self, target_encodes: bool, profile: Option<&Profile>) -> String {
        let with_vision = self.vision.map_or_else(|| "rgb".to_owned(), source::vision_call);
        let function = self.function;
        [
            format!("const TARGET_ENCODES = {target_encodes};\n"),
            source::library_for(&[&SHARED_SPACES[..], &self.spaces.members()].concat()),
            source::dispatch(&self.spaces.members()),
            format!("fn with_vision(rgb: vec3f) -> vec3f {{ return {with_vision}; }}\n"),
            include_str!("../../shaders/quad.wgsl").to_owned(),
            monitor::source(profile),
            inputs::wgsl(self.shader.inputs),
            self.shader.files.iter().map(|file| file.assemble()).collect(),
            format!(
                "@fragment fn paint(pixel: Pixel) -> @location(0) vec4f {{ \
                 return finish({function}(pixel, unpack(pixel))); }}\n"
            ),
        ]
        .concat()
    }

    pub fn pipeline(
        &self,
        device: &wgpu::Device,
        format: wgpu::TextureFormat,
        monitor: Option<&Monitor>,
    ) -> wgpu::RenderPipeline {
        let label = Some(self.function);
        let source = self.source(format.is_srgb(), monitor.map(|monitor| &*monitor.profile));
        let source = wgpu::ShaderSource::Wgsl(source.into());
        let module = device.create_shader_module(wgpu::ShaderModuleDescriptor { label, source });
        let textures = (!self.textures.is_empty()).then(|| textures_layout(device, self.textures));
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label,
            bind_group_layouts: &[textures.as_ref(), monitor.map(|monitor| &monitor.layout)],
            immediate_size: 0,
        });
        let attributes = wgpu::vertex_attr_array![
            0 => Float32x4, 1 => Float32x4, 2 => Float32x4, 3 => Float32x4,
            4 => Float32x4, 5 => Float32x4, 6 => Float32x4, 7 => Float32x4,
            8 => Float32x4, 9 => Float32x4,
        ];
        let buffers = [vertex_layout(wgpu::VertexStepMode::Instance, &attributes)];
        let blend = Some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING);
        let targets = [Some(wgpu::ColorTargetState { blend, ..format.into() })];
        let topology = wgpu::PrimitiveTopology::TriangleStrip;
        device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label,
            layout: Some(&layout),
            ..pipeline_descriptor(&module, ["corner", "paint"], &buffers, topology, &targets)
        })
    }
}

impl PartialEq for Program {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Program {}

impl Hash for Program {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}
