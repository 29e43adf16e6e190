//! The fragment shaders that draw rectangles, and their pipelines.

use super::field::{self, Look};
use super::{quads, source, wheel};
use crate::color::Space;
use eframe::wgpu;

/// One fragment shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Program {
    Wheel,
    /// For one space, or for all of them behind a switch.
    Field(Look, Option<Space>),
}

impl Program {
    fn entry_point(self) -> &'static str {
        match self {
            Self::Wheel => "wheel",
            Self::Field(look, _) => look.entry_point(),
        }
    }

    fn source(self, target_encodes: bool) -> String {
        let own = match self {
            Self::Wheel => wheel::FILE.assemble(),
            Self::Field(_, None) => field::FILE.assemble() + &source::dispatch(Space::ALL),
            Self::Field(_, Some(space)) => field::FILE.assemble() + &source::dispatch(&[space]),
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
        let instances = wgpu::VertexBufferLayout {
            array_stride: quads::INSTANCE_BYTES,
            step_mode: wgpu::VertexStepMode::Instance,
            attributes: &attributes,
        };
        let target = wgpu::ColorTargetState {
            format,
            blend: Some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING),
            write_mask: wgpu::ColorWrites::ALL,
        };
        device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label,
            layout: None,
            vertex: wgpu::VertexState {
                module: &module,
                entry_point: Some("corner"),
                compilation_options: Default::default(),
                buffers: &[Some(instances)],
            },
            primitive: wgpu::PrimitiveState { topology: wgpu::PrimitiveTopology::TriangleStrip, ..Default::default() },
            depth_stencil: None,
            multisample: Default::default(),
            fragment: Some(wgpu::FragmentState {
                module: &module,
                entry_point: label,
                compilation_options: Default::default(),
                targets: &[Some(target)],
            }),
            multiview_mask: None,
            cache: None,
        })
    }
}
