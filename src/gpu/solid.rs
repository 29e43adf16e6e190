//! Draws a gamut solid into a texture of its own, and again only when its inputs change.

use super::card;
use super::inputs::rgb_of;
use super::resources::{cached, pipeline_descriptor, texture_descriptor, vertex_layout};
use super::textured::{TextureRequest, TextureSource};
use crate::color::matrix::Vec3;
use crate::color::solid::{Camera, Solid};
use crate::color::{Color, Space};
use crate::monitor::Profile;
use eframe::wgpu::util::{BufferInitDescriptor, DeviceExt};
use eframe::wgpu::{self, BufferUsages, TextureFormat, TextureUsages};
use egui::{Color32, Rect, Shape};
use std::sync::{Arc, Mutex, PoisonError};

const COLOR: TextureFormat = TextureFormat::Rgba8Unorm;
const DEPTH: TextureFormat = TextureFormat::Depth16Unorm;
const SAMPLES: u32 = 4;

/// One place on screen for a solid. It holds the last picture.
#[derive(Clone)]
pub struct SolidView {
    own: Arc<Mutex<Cache>>,
    shared: Arc<Mutex<Shared>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scene {
    pub space: Space,
    pub camera: Camera,
    pub axis_color: Color32,
    /// Whether only its edges are drawn, so that points inside it can be seen.
    pub is_hollow: bool,
}

#[derive(Default)]
struct Cache {
    /// What the colors of the mesh were converted with.
    profile: Option<Arc<Profile>>,
    mesh: Option<((Space, Color32), Mesh)>,
    picture: Option<([u32; 2], wgpu::TextureView)>,
    /// What `picture` shows.
    drawn: Option<(Scene, [u32; 2])>,
}

/// What a view needs only while it is being drawn, which is most of its memory.
#[derive(Default)]
struct Shared {
    /// For the surface, then for lines.
    pipelines: Option<[wgpu::RenderPipeline; 2]>,
    /// Color and depth.
    samples: Option<([u32; 2], [wgpu::TextureView; 2])>,
}

struct Mesh {
    surface: wgpu::Buffer,
    triangles: wgpu::Buffer,
    edges: wgpu::Buffer,
    axes: wgpu::Buffer,
}

/// A position, and a color in the monitor's values.
type Vertex = [[f32; 3]; 2];

fn buffer<T: bytemuck::Pod>(device: &wgpu::Device, usage: BufferUsages, items: &[T]) -> wgpu::Buffer {
    device.create_buffer_init(&BufferInitDescriptor {
        label: Some("solid"),
        contents: bytemuck::cast_slice(items),
        usage,
    })
}

fn to_f32(vector: Vec3) -> [f32; 3] {
    vector.map(|v| v as f32)
}

impl Mesh {
    fn new(device: &wgpu::Device, space: Space, axis_color: Color32, profile: Option<&Arc<Profile>>) -> Self {
        let solid = Solid::new(space);
        let (points, indices) = solid.surface();
        let to_device = |rgb| profile.map_or(rgb, |profile| profile.device_values(Color::from_vec3(Space::Srgb, rgb)));
        let [surface, edges]: [Vec<Vertex>; 2] = [points, solid.edges()]
            .map(|points| points.into_iter().map(|[at, rgb]| [at, to_device(rgb)].map(to_f32)).collect());
        let axes = solid.axes();
        let ends = axes.iter().flat_map(|axis| axis.path.windows(2)).flatten();
        let lines: Vec<Vertex> = ends.map(|&end| [end, rgb_of(axis_color)].map(to_f32)).collect();
        Self {
            surface: buffer(device, BufferUsages::VERTEX, &surface),
            triangles: buffer(device, BufferUsages::INDEX, &indices),
            edges: buffer(device, BufferUsages::VERTEX, &edges),
            axes: buffer(device, BufferUsages::VERTEX, &lines),
        }
    }
}

fn target(device: &wgpu::Device, size: [u32; 2], format: TextureFormat, sample_count: u32) -> wgpu::TextureView {
    let read = if sample_count == 1 { TextureUsages::TEXTURE_BINDING } else { TextureUsages::empty() };
    let descriptor = texture_descriptor(size, format, TextureUsages::RENDER_ATTACHMENT | read);
    device.create_texture(&wgpu::TextureDescriptor { sample_count, ..descriptor }).create_view(&Default::default())
}

fn pipelines(device: &wgpu::Device) -> [wgpu::RenderPipeline; 2] {
    let module = device.create_shader_module(wgpu::include_wgsl!("../../shaders/solid.wgsl"));
    let (point, view) = (
        wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3],
        wgpu::vertex_attr_array![2 => Float32x4, 3 => Float32x4, 4 => Float32x4],
    );
    let buffers =
        [vertex_layout(wgpu::VertexStepMode::Vertex, &point), vertex_layout(wgpu::VertexStepMode::Instance, &view)];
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
            ..pipeline_descriptor(&module, ["project", "paint"], &buffers, topology, &[Some(COLOR.into())])
        })
    })
}

/// The camera's rows, for a picture whose shorter side runs from −1 to 1.
fn view_rows(camera: Camera, [width, height]: [u32; 2]) -> [[f32; 4]; 3] {
    let shorter = f64::from(width.min(height));
    let (rows, factors) = (camera.rows(), [shorter / f64::from(width), shorter / f64::from(height), 1.0]);
    std::array::from_fn(|axis| {
        let ([x, y, z], constant) = rows[axis];
        [x, y, z, constant].map(|value| (value * factors[axis]) as f32)
    })
}

impl SolidView {
    /// Views of one size, which take turns with one set of multisampled targets.
    pub fn group<const N: usize>() -> [Self; N] {
        let shared = Arc::default();
        std::array::from_fn(|_| Self { own: Arc::default(), shared: Arc::clone(&shared) })
    }

    /// Frees the textures and pipelines, which take megabytes. They are made again when the view is next drawn.
    pub fn release(&self) {
        *self.own.lock().unwrap_or_else(PoisonError::into_inner) = Cache::default();
        *self.shared.lock().unwrap_or_else(PoisonError::into_inner) = Shared::default();
    }

    /// A card of this color and corner radius, with the scene on it. Unless it is zoomed, it fits the middle square.
    pub fn shape(&self, rect: Rect, radius: f32, backdrop: Color32, scene: Scene) -> Shape {
        card::with_picture(rect, radius, backdrop, (self.clone(), scene))
    }
}

impl TextureSource for (SolidView, Scene) {
    fn textures(&self, request: TextureRequest<'_>) -> Vec<wgpu::TextureView> {
        let TextureRequest { device, encoder, size, profile, .. } = request;
        let (SolidView { own, shared }, scene) = self;
        let cache = &mut *own.lock().unwrap_or_else(PoisonError::into_inner);
        if cache.profile.as_ref().map(Arc::as_ptr) != profile.map(Arc::as_ptr) {
            *cache = Cache { profile: profile.cloned(), ..Cache::default() };
        }
        let picture = cached(&mut cache.picture, size, || target(device, size, COLOR, 1));
        if cache.drawn != Some((*scene, size)) {
            cache.drawn = Some((*scene, size));
            let shared = &mut *shared.lock().unwrap_or_else(PoisonError::into_inner);
            let [surface, lines] = shared.pipelines.get_or_insert_with(|| pipelines(device));
            let [samples, depth] = cached(&mut shared.samples, size, || {
                [COLOR, DEPTH].map(|format| target(device, size, format, SAMPLES))
            });
            let mesh = cached(&mut cache.mesh, (scene.space, scene.axis_color), || {
                Mesh::new(device, scene.space, scene.axis_color, profile)
            });
            let color = wgpu::RenderPassColorAttachment {
                view: samples,
                depth_slice: None,
                resolve_target: Some(picture),
                ops: Default::default(),
            };
            let depth_ops = Some(wgpu::Operations { load: wgpu::LoadOp::Clear(1.0), store: wgpu::StoreOp::Discard });
            let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
                color_attachments: &[Some(color)],
                depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                    view: depth,
                    depth_ops,
                    stencil_ops: None,
                }),
                ..Default::default()
            });
            pass.set_vertex_buffer(1, buffer(device, BufferUsages::VERTEX, &view_rows(scene.camera, size)).slice(..));
            if !scene.is_hollow {
                pass.set_pipeline(surface);
                pass.set_vertex_buffer(0, mesh.surface.slice(..));
                pass.set_index_buffer(mesh.triangles.slice(..), wgpu::IndexFormat::Uint16);
                pass.draw_indexed(0..mesh.triangles.size() as u32 / 2, 0, 0..1);
            }
            pass.set_pipeline(lines);
            for ends in scene.is_hollow.then_some(&mesh.edges).into_iter().chain([&mesh.axes]) {
                pass.set_vertex_buffer(0, ends.slice(..));
                pass.draw(0..ends.size() as u32 / size_of::<Vertex>() as u32, 0..1);
            }
        }
        vec![picture.clone()]
    }
}
