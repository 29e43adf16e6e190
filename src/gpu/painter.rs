//! What lasts from frame to frame: the pipelines, the buffer of rectangles and the monitor's profile.
//!
//! egui prepares every callback before it paints any, so each batch takes its own range of one
//! buffer that is uploaded once a frame.

use super::background::Background;
use super::field::Field;
use super::inputs::Packed;
use super::monitor::{self, Monitor};
use super::program::Program;
use crate::color::Space;
use crate::monitor::Profile;
use eframe::egui_wgpu::{CallbackResources, RenderState, ScreenDescriptor};
use eframe::wgpu;
use egui::Rect;
use std::collections::HashMap;
use std::sync::Arc;

/// Readies a renderer for this module's paint callbacks. Pipelines are built when first drawn.
pub fn install(state: &RenderState) {
    state.renderer.write().callback_resources.insert(Painter::new(state.target_format));
}

/// From now on tracks are left out of a frame until their pipeline, which is by far the slowest to build, is ready.
///
/// Call it after [`install`]. Without it every frame is whole, as tests need.
pub fn build_tracks_in_background(state: &RenderState, ctx: &egui::Context) {
    Painter::of(&mut state.renderer.write().callback_resources).background = Some(Background::new(ctx.clone()));
}

/// Starts on the pipeline of the tracks before the first frame asks for it.
pub fn prepare_tracks(state: &RenderState) {
    let program = Field::track(Space::Srgb, [0.0; 4], 0).program();
    Painter::of(&mut state.renderer.write().callback_resources).build(&state.device, program);
}

/// Sends the colors of every shader through this profile from the next frame on. `None` means sRGB.
///
/// Call it after [`install`]. A change rebuilds the pipelines; setting the same profile again does nothing.
pub fn set_profile(state: &RenderState, profile: Option<Arc<Profile>>) {
    let profile = profile.filter(|profile| !profile.is_srgb());
    let mut renderer = state.renderer.write();
    let painter = Painter::of(&mut renderer.callback_resources);
    if painter.profile() != profile.as_ref() {
        painter.monitor = profile.map(|profile| Monitor::new(&state.device, &state.queue, profile));
        painter.background.iter_mut().for_each(Background::forget);
        painter.pipelines.clear();
    }
}

/// One shaded rectangle.
pub struct Quad {
    pub program: Program,
    /// In points.
    pub rect: Rect,
    pub inputs: QuadInputs,
}

pub enum QuadInputs {
    Packed(Packed),
    /// For a flat color, which the CPU converts once the profile is known.
    FromProfile(Box<PackForProfile>),
}

pub type PackForProfile = dyn Fn(Option<&Profile>) -> Packed + Send + Sync;

/// The struct `Quad` of `quad.wgsl`.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Instance {
    rect: [f32; 4],
    screen: [f32; 4],
    inputs: Packed,
}

pub struct Painter {
    format: wgpu::TextureFormat,
    monitor: Option<Monitor>,
    pipelines: HashMap<Program, wgpu::RenderPipeline>,
    background: Option<Background>,
    /// This frame's rectangles, until they are uploaded.
    pending: Vec<Instance>,
    /// The programs of those rectangles.
    in_use: Vec<Program>,
    /// Whether this frame has built a pipeline that starts an eviction.
    should_evict: bool,
    buffer: Option<wgpu::Buffer>,
}

impl Painter {
    fn new(format: wgpu::TextureFormat) -> Self {
        Self {
            format,
            monitor: None,
            pipelines: HashMap::new(),
            background: None,
            pending: Vec::new(),
            in_use: Vec::new(),
            should_evict: false,
            buffer: None,
        }
    }

    pub fn of(resources: &mut CallbackResources) -> &mut Self {
        resources.get_mut().expect("gpu::install runs first")
    }

    pub fn profile(&self) -> Option<&Arc<Profile>> {
        self.monitor.as_ref().map(|monitor| &monitor.profile)
    }

    #[cfg(test)]
    pub fn pipeline_count(&self) -> usize {
        self.pipelines.len()
    }

    /// The layout of the textures of a program that this frame has added.
    pub fn textures_layout(&self, program: &Program) -> wgpu::BindGroupLayout {
        self.pipelines[program].get_bind_group_layout(0)
    }

    /// Afterwards the program has its pipeline, unless another thread is still building that.
    fn build(&mut self, device: &wgpu::Device, program: Program) {
        let (device, format, monitor) = (device.clone(), self.format, self.monitor.clone());
        let build = move || program.pipeline(&device, format, monitor.as_ref());
        let pipeline = match self.background.as_mut().filter(|_| program.is_slow_to_build) {
            Some(background) => background.poll(program, build),
            None => Some(build()),
        };
        self.pipelines.extend(pipeline.map(|pipeline| (program, pipeline)));
        self.should_evict |= program.starts_eviction;
    }

    /// Adds rectangles to this frame, and returns the index of the first.
    pub fn add(&mut self, device: &wgpu::Device, screen: &ScreenDescriptor, quads: &[Quad]) -> usize {
        let first = self.pending.len();
        let [width, height] = screen.size_in_pixels.map(|pixels| pixels as f32);
        let scale = screen.pixels_per_point;
        for run in quads.chunk_by(|a, b| a.program == b.program) {
            self.in_use.push(run[0].program);
            if !self.pipelines.contains_key(&run[0].program) {
                self.build(device, run[0].program);
            }
        }
        for Quad { rect, inputs, .. } in quads {
            let rect = [rect.left(), rect.top(), rect.width(), rect.height()].map(|points| (points * scale).round());
            let inputs = match inputs {
                QuadInputs::Packed(packed) => *packed,
                QuadInputs::FromProfile(pack) => pack(self.profile().map(Arc::as_ref)),
            };
            self.pending.push(Instance { rect, screen: [width, height, scale, 0.0], inputs });
        }
        first
    }

    /// The first call in a frame uploads all of its rectangles.
    pub fn upload(&mut self, device: &wgpu::Device, queue: &wgpu::Queue) {
        if self.pending.is_empty() {
            return;
        }
        // A new view's shaders replace the last one's. Going back and forth between tabs drops nothing.
        if self.should_evict {
            self.should_evict = false;
            self.pipelines.retain(|program, _| program.is_slow_to_build || self.in_use.contains(program));
        }
        let bytes: &[u8] = bytemuck::cast_slice(&self.pending);
        let buffer = match &mut self.buffer {
            Some(buffer) if buffer.size() >= bytes.len() as u64 => buffer,
            slot => slot.insert(device.create_buffer(&wgpu::BufferDescriptor {
                label: Some("quads"),
                size: bytes.len().next_power_of_two() as u64,
                usage: wgpu::BufferUsages::VERTEX | wgpu::BufferUsages::COPY_DST,
                mapped_at_creation: false,
            })),
        };
        queue.write_buffer(buffer, 0, bytes);
        self.pending.clear();
        self.in_use.clear();
    }

    /// Draws rectangles that were added at index `first`.
    pub fn draw(&self, pass: &mut wgpu::RenderPass<'_>, quads: &[Quad], mut first: usize) {
        let Some(buffer) = &self.buffer else { return };
        if let Some(monitor) = &self.monitor {
            pass.set_bind_group(monitor::BIND_GROUP, &monitor.tables, &[]);
        }
        for run in quads.chunk_by(|a, b| a.program == b.program) {
            if let Some(pipeline) = self.pipelines.get(&run[0].program) {
                pass.set_pipeline(pipeline);
                pass.set_vertex_buffer(0, buffer.slice((first * size_of::<Instance>()) as u64..));
                pass.draw(0..4, 0..run.len() as u32);
            }
            first += run.len();
        }
    }
}
