//! Short forms of wgpu's descriptors.

use eframe::wgpu::util::{DeviceExt, TextureDataOrder};
use eframe::wgpu::{self, TextureSampleType, TextureViewDimension};

pub fn texture_descriptor(
    [width, height]: [u32; 2],
    format: wgpu::TextureFormat,
    usage: wgpu::TextureUsages,
) -> wgpu::TextureDescriptor<'static> {
    wgpu::TextureDescriptor {
        label: None,
        size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage,
        view_formats: &[],
    }
}

pub fn upload_texture(
    device: &wgpu::Device,
    queue: &wgpu::Queue,
    descriptor: &wgpu::TextureDescriptor<'_>,
    bytes: &[u8],
) -> wgpu::TextureView {
    let texture = device.create_texture_with_data(queue, descriptor, TextureDataOrder::default(), bytes);
    texture.create_view(&Default::default())
}

/// The type of a texture that a fragment shader reads without a sampler.
#[derive(Clone, Copy, Debug)]
pub enum TextureKind {
    Float2d,
    Float3d,
    Uint2d,
}

pub fn textures_layout(device: &wgpu::Device, kinds: &[TextureKind]) -> wgpu::BindGroupLayout {
    let entry = |(binding, kind): (u32, &TextureKind)| {
        let float = TextureSampleType::Float { filterable: false };
        let (sample_type, view_dimension) = match kind {
            TextureKind::Float2d => (float, TextureViewDimension::D2),
            TextureKind::Float3d => (float, TextureViewDimension::D3),
            TextureKind::Uint2d => (TextureSampleType::Uint, TextureViewDimension::D2),
        };
        let ty = wgpu::BindingType::Texture { sample_type, view_dimension, multisampled: false };
        wgpu::BindGroupLayoutEntry { binding, visibility: wgpu::ShaderStages::FRAGMENT, ty, count: None }
    };
    let entries: Vec<_> = (0..).zip(kinds).map(entry).collect();
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries })
}

pub fn bind_textures(
    device: &wgpu::Device,
    layout: &wgpu::BindGroupLayout,
    views: &[wgpu::TextureView],
) -> wgpu::BindGroup {
    let entries: Vec<_> = (0..)
        .zip(views)
        .map(|(binding, view)| wgpu::BindGroupEntry { binding, resource: wgpu::BindingResource::TextureView(view) })
        .collect();
    device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout, entries: &entries })
}

/// A buffer of these attributes, tightly packed.
pub fn vertex_layout(
    step_mode: wgpu::VertexStepMode,
    attributes: &[wgpu::VertexAttribute],
) -> Option<wgpu::VertexBufferLayout<'_>> {
    let array_stride = attributes.iter().map(|attribute| attribute.format.size()).sum();
    Some(wgpu::VertexBufferLayout { array_stride, step_mode, attributes })
}

/// A pipeline without depth or multisampling.
pub fn pipeline_descriptor<'a>(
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

/// The value in `slot`, made afresh unless it was made for this same key.
pub fn cached<K: PartialEq, V>(slot: &mut Option<(K, V)>, key: K, make: impl FnOnce() -> V) -> &V {
    if slot.as_ref().is_some_and(|(old_key, _)| *old_key != key) {
        *slot = None;
    }
    &slot.get_or_insert_with(|| (key, make())).1
}
