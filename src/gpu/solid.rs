//! Draws a gamut solid into a texture of its own, and again only when its inputs change.

use super::program::{self, Program};
use super::quads::{Batch, Textured, Texturing};
use super::texture_descriptor;
use crate::color::Space;
use crate::color::matrix::Vec3;
use crate::color::solid::{Orbit, Solid};
use eframe::wgpu::util::{BufferInitDescriptor, DeviceExt};
use eframe::wgpu::{self, BufferUsages, TextureFormat, TextureUsages};
use egui::{Color32, Rect, Shape};
use std::sync::{Arc, Mutex, PoisonError};

const COLOR: TextureFormat = TextureFormat::Rgba8Unorm;
const DEPTH: TextureFormat = TextureFormat::Depth24Plus;
const SAMPLES: u32 = 4;

/// One place on screen for a solid. It holds the last picture.
#[derive(Clone, Default)]
pub struct SolidView(Arc<Mutex<Cache>>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scene {
    pub space: Space,
    pub orbit: Orbit,
    pub axis_color: Color32,
}

#[derive(Default)]
struct Cache {
    /// For the surface, then for the axes.
    pipelines: Option<[wgpu::RenderPipeline; 2]>,
    mesh: Option<((Space, Color32), Mesh)>,
    targets: Option<([u32; 2], Targets)>,
    drawn: Option<(Scene, [u32; 2])>,
}

struct Mesh {
    surface: wgpu::Buffer,
    triangles: wgpu::Buffer,
    lines: wgpu::Buffer,
}

struct Targets {
    samples: wgpu::TextureView,
    depth: wgpu::TextureView,
    resolved: wgpu::TextureView,
}

type Vertex = [[f32; 3]; 2];

fn buffer<T: bytemuck::Pod>(device: &wgpu::Device, usage: BufferUsages, items: &[T]) -> wgpu::Buffer {
    device.create_buffer_init(&BufferInitDescriptor {
        label: Some("solid"),
        contents: bytemuck::cast_slice(items),
        usage,
    })
}

fn narrow(vector: Vec3) -> [f32; 3] {
    vector.map(|v| v as f32)
}

impl Mesh {
    fn new(device: &wgpu::Device, space: Space, axis_color: Color32) -> Self {
        let solid = Solid::new(space);
        let (points, indices) = solid.surface();
        let surface: Vec<Vertex> = points.into_iter().map(|vertex| vertex.map(narrow)).collect();
        let [r, g, b, _] = axis_color.to_normalized_gamma_f32();
        let axes = solid.axes();
        let lines: Vec<Vertex> =
            axes.iter().flat_map(|axis| axis.path.windows(2)).flatten().map(|&end| [narrow(end), [r, g, b]]).collect();
        Self {
            surface: buffer(device, BufferUsages::VERTEX, &surface),
            triangles: buffer(device, BufferUsages::INDEX, &indices),
            lines: buffer(device, BufferUsages::VERTEX, &lines),
        }
    }
}

impl Targets {
    fn new(device: &wgpu::Device, size: [u32; 2]) -> Self {
        let view = |format, sample_count, usage| {
            let descriptor = texture_descriptor(size, format, TextureUsages::RENDER_ATTACHMENT | usage);
            device
                .create_texture(&wgpu::TextureDescriptor { sample_count, ..descriptor })
                .create_view(&Default::default())
        };
        Self {
            samples: view(COLOR, SAMPLES, TextureUsages::empty()),
            depth: view(DEPTH, SAMPLES, TextureUsages::empty()),
            resolved: view(COLOR, 1, TextureUsages::TEXTURE_BINDING),
        }
    }
}

fn pipelines(device: &wgpu::Device) -> [wgpu::RenderPipeline; 2] {
    let module = device.create_shader_module(wgpu::include_wgsl!("../../shaders/solid.wgsl"));
    let (point, view) = (
        wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3],
        wgpu::vertex_attr_array![2 => Float32x3, 3 => Float32x3, 4 => Float32x3],
    );
    let buffers =
        [program::layout(wgpu::VertexStepMode::Vertex, &point), program::layout(wgpu::VertexStepMode::Instance, &view)];
    [wgpu::PrimitiveTopology::TriangleList, wgpu::PrimitiveTopology::LineList].map(|topology| {
        device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            depth_stencil: Some(wgpu::DepthStencilState {
                format: DEPTH,
                depth_write_enabled: Some(true),
                depth_compare: Some(wgpu::CompareFunction::Less),
                stencil: Default::default(),
                bias: Default::default(),
            }),
            multisample: wgpu::MultisampleState { count: SAMPLES, ..Default::default() },
            ..program::descriptor(&module, ["project", "paint"], &buffers, topology, &[Some(COLOR.into())])
        })
    })
}

impl SolidView {
    /// Fills a square with the scene.
    pub fn shape(&self, rect: Rect, scene: Scene) -> Shape {
        let mut batch = Batch::default();
        batch.push(Program::Rendered, rect, Default::default());
        Textured::shape(batch, (self.clone(), scene))
    }
}

impl Texturing for (SolidView, Scene) {
    fn textures(
        &self,
        device: &wgpu::Device,
        _: &wgpu::Queue,
        encoder: &mut wgpu::CommandEncoder,
        size: [u32; 2],
    ) -> Vec<wgpu::TextureView> {
        let (SolidView(cache), scene) = self;
        let cache = &mut *cache.lock().unwrap_or_else(PoisonError::into_inner);
        let targets = super::cached(&mut cache.targets, size, || Targets::new(device, size));
        if cache.drawn.replace((*scene, size)) != Some((*scene, size)) {
            let [surface, lines] = cache.pipelines.get_or_insert_with(|| pipelines(device));
            let mesh = super::cached(&mut cache.mesh, (scene.space, scene.axis_color), || {
                Mesh::new(device, scene.space, scene.axis_color)
            });
            let color = wgpu::RenderPassColorAttachment {
                view: &targets.samples,
                depth_slice: None,
                resolve_target: Some(&targets.resolved),
                ops: Default::default(),
            };
            let depth_ops = Some(wgpu::Operations { load: wgpu::LoadOp::Clear(1.0), store: wgpu::StoreOp::Discard });
            let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
                color_attachments: &[Some(color)],
                depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                    view: &targets.depth,
                    depth_ops,
                    stencil_ops: None,
                }),
                ..Default::default()
            });
            pass.set_vertex_buffer(
                1,
                buffer(device, BufferUsages::VERTEX, &scene.orbit.view().0.map(narrow)).slice(..),
            );
            pass.set_pipeline(surface);
            pass.set_vertex_buffer(0, mesh.surface.slice(..));
            pass.set_index_buffer(mesh.triangles.slice(..), wgpu::IndexFormat::Uint16);
            pass.draw_indexed(0..mesh.triangles.size() as u32 / 2, 0, 0..1);
            pass.set_pipeline(lines);
            pass.set_vertex_buffer(0, mesh.lines.slice(..));
            pass.draw(0..mesh.lines.size() as u32 / size_of::<Vertex>() as u32, 0..1);
        }
        vec![targets.resolved.clone()]
    }
}
