//! The fragment shaders that draw rectangles, and their pipelines.

use super::field::{self, Look};
use super::image::Variant;
use super::{source, wheel};
use crate::color::Space;
use eframe::wgpu;

/// One fragment shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Program {
    Wheel,
    /// One color.
    Card,
    /// A card with a texture that was rendered beforehand.
    Rendered,
    Image(Variant),
    /// For these spaces, behind a switch.
    Field(Look, SpaceSet),
}

/// A bit for each space's number in the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SpaceSet(u64);

const _: () = assert!(Space::ALL.len() <= u64::BITS as usize);

impl SpaceSet {
    pub fn of(spaces: &[Space]) -> Self {
        Self(spaces.iter().fold(0, |bits, &space| bits | 1 << space as u32))
    }

    fn members(self) -> Vec<Space> {
        Space::ALL.iter().copied().filter(|&space| self.0 >> space as u32 & 1 == 1).collect()
    }
}

impl Program {
    /// Whether it serves a list of spaces that the user chose, of which there is no end.
    pub fn is_bespoke(self) -> bool {
        matches!(self, Self::Field(look, _) if look.spaces_per_shader().is_some())
    }

    fn entry_point(self) -> &'static str {
        match self {
            Self::Wheel => "wheel",
            Self::Card => "card",
            Self::Rendered => "rendered",
            Self::Image(variant) => variant.entry_point(),
            Self::Field(look, _) => look.entry_point(),
        }
    }

    pub fn source(self, target_encodes: bool) -> String {
        let own = match self {
            Self::Wheel => wheel::FILE.assemble(),
            Self::Card | Self::Rendered => include_str!("../../shaders/card.wgsl").to_owned(),
            Self::Image(variant) => variant.source(),
            Self::Field(_, spaces) => field::FILE.assemble() + &source::dispatch(&spaces.members()),
        };
        format!(
            "const TARGET_ENCODES = {target_encodes};\n{}{}{own}",
            source::library(),
            include_str!("../../shaders/quad.wgsl")
        )
    }

    pub fn pipeline(self, device: &wgpu::Device, format: wgpu::TextureFormat) -> wgpu::RenderPipeline {
        let label = Some(self.entry_point());
        let source = wgpu::ShaderSource::Wgsl(self.source(format.is_srgb()).into());
        let module = device.create_shader_module(wgpu::ShaderModuleDescriptor { label, source });
        let attributes = wgpu::vertex_attr_array![
            0 => Float32x4, 1 => Float32x4, 2 => Float32x4, 3 => Float32x4,
            4 => Float32x4, 5 => Float32x4, 6 => Float32x4, 7 => Float32x4,
        ];
        let target =
            wgpu::ColorTargetState { blend: Some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING), ..format.into() };
        let buffers = [layout(wgpu::VertexStepMode::Instance, &attributes)];
        let topology = wgpu::PrimitiveTopology::TriangleStrip;
        device.create_render_pipeline(&descriptor(
            &module,
            ["corner", self.entry_point()],
            &buffers,
            topology,
            &[Some(target)],
        ))
    }
}

/// A buffer of these attributes, tightly packed.
pub fn layout(
    step_mode: wgpu::VertexStepMode,
    attributes: &[wgpu::VertexAttribute],
) -> Option<wgpu::VertexBufferLayout<'_>> {
    let array_stride = attributes.iter().map(|attribute| attribute.format.size()).sum();
    Some(wgpu::VertexBufferLayout { array_stride, step_mode, attributes })
}

/// A pipeline without depth or multisampling.
pub fn descriptor<'a>(
    module: &'a wgpu::ShaderModule,
    [vertex, fragment]: [&'a str; 2],
    buffers: &'a [Option<wgpu::VertexBufferLayout<'a>>],
    topology: wgpu::PrimitiveTopology,
    targets: &'a [Option<wgpu::ColorTargetState>],
) -> wgpu::RenderPipelineDescriptor<'a> {
    wgpu::RenderPipelineDescriptor {
        label: Some(fragment),
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: Some(vertex),
            compilation_options: Default::default(),
            buffers,
        },
        primitive: wgpu::PrimitiveState { topology, ..Default::default() },
        depth_stencil: None,
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: Some(fragment),
            compilation_options: Default::default(),
            targets,
        }),
        multiview_mask: None,
        cache: None,
    }
}
