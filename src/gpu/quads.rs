//! Draws many shaded rectangles from one paint callback.
//!
//! egui prepares every callback before it paints any, so each batch takes its own range of one
//! buffer that is uploaded once a frame.

use super::program::Program;
use eframe::egui_wgpu::{Callback, CallbackResources, CallbackTrait, ScreenDescriptor};
use eframe::wgpu;
use egui::{Color32, PaintCallbackInfo, Rect};
use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};

/// The vectors `a` to `f` of `quad.wgsl`. Each shader says what they mean to it.
pub type Data = [[f32; 4]; 6];
type Instance = [[f32; 4]; 8];
const INSTANCE_BYTES: u64 = size_of::<Instance>() as u64;

/// Rectangles to paint together, in order.
#[derive(Default)]
pub struct Batch {
    quads: Vec<(Program, Rect, Data)>,
    first_instance: AtomicU64,
}

impl Batch {
    pub(super) fn push(&mut self, program: Program, rect: Rect, data: Data) {
        if rect.is_positive() {
            self.quads.push((program, rect, data));
        }
    }

    /// A rectangle of one color, for large areas: a software adapter is slow with egui's shader, which reads a texture.
    pub fn card(rect: Rect, radius: f32, color: Color32) -> egui::Shape {
        Self::of_card(Program::Card, rect, radius, color).into_shape()
    }

    /// Feeds `card.wgsl`.
    pub(super) fn of_card(program: Program, rect: Rect, radius: f32, color: Color32) -> Self {
        let (mut batch, mut data, [r, g, b, _]) = (Self::default(), Data::default(), color.to_normalized_gamma_f32());
        data[0] = [r, g, b, radius];
        batch.push(program, rect, data);
        batch
    }

    pub fn into_shape(self) -> egui::Shape {
        match self.quads.iter().map(|&(_, rect, _)| rect).reduce(Rect::union) {
            Some(bounds) => Callback::new_paint_callback(bounds, self).into(),
            None => egui::Shape::Noop,
        }
    }
}

/// What lasts from frame to frame.
pub struct Painter {
    format: wgpu::TextureFormat,
    pipelines: HashMap<Program, wgpu::RenderPipeline>,
    /// This frame's rectangles, and whether it has had to build a bespoke pipeline.
    pending: Vec<(Program, Instance)>,
    has_built: bool,
    buffer: Option<wgpu::Buffer>,
}

impl Painter {
    pub fn new(format: wgpu::TextureFormat) -> Self {
        Self { format, pipelines: HashMap::new(), pending: Vec::new(), has_built: false, buffer: None }
    }

    #[cfg(test)]
    pub fn pipeline_count(resources: &mut CallbackResources) -> usize {
        Self::of(resources).pipelines.len()
    }

    fn of(resources: &mut CallbackResources) -> &mut Self {
        resources.get_mut().expect("gpu::install runs first")
    }

    fn add(&mut self, device: &wgpu::Device, screen: &ScreenDescriptor, batch: &Batch) {
        batch.first_instance.store(self.pending.len() as u64, Ordering::Relaxed);
        let [width, height] = screen.size_in_pixels.map(|pixels| pixels as f32);
        let scale = screen.pixels_per_point;
        for &(program, rect, [a, b, c, d, e, f]) in &batch.quads {
            self.pipelines.entry(program).or_insert_with(|| {
                self.has_built |= program.is_bespoke();
                program.pipeline(device, self.format)
            });
            let rect = [rect.left(), rect.top(), rect.width(), rect.height()].map(|points| (points * scale).round());
            self.pending.push((program, [rect, [width, height, scale, 0.0], a, b, c, d, e, f]));
        }
    }

    fn upload(&mut self, device: &wgpu::Device, queue: &wgpu::Queue) {
        if self.pending.is_empty() {
            return;
        }
        let (programs, instances): (Vec<_>, Vec<_>) = self.pending.drain(..).unzip();
        // A new view's shaders replace the last one's. Merely changing tabs builds nothing, and so drops nothing.
        if std::mem::take(&mut self.has_built) {
            self.pipelines.retain(|program, _| !program.is_bespoke() || programs.contains(program));
        }
        let bytes: &[u8] = bytemuck::cast_slice(&instances);
        self.buffer.take_if(|buffer| buffer.size() < bytes.len() as u64);
        let buffer = self.buffer.get_or_insert_with(|| {
            device.create_buffer(&wgpu::BufferDescriptor {
                label: Some("quads"),
                size: bytes.len().next_power_of_two() as u64,
                usage: wgpu::BufferUsages::VERTEX | wgpu::BufferUsages::COPY_DST,
                mapped_at_creation: false,
            })
        });
        queue.write_buffer(buffer, 0, bytes);
    }
}

impl CallbackTrait for Batch {
    fn prepare(
        &self,
        device: &wgpu::Device,
        _: &wgpu::Queue,
        screen: &ScreenDescriptor,
        _: &mut wgpu::CommandEncoder,
        resources: &mut CallbackResources,
    ) -> Vec<wgpu::CommandBuffer> {
        Painter::of(resources).add(device, screen, self);
        Vec::new()
    }

    fn finish_prepare(
        &self,
        device: &wgpu::Device,
        queue: &wgpu::Queue,
        _: &mut wgpu::CommandEncoder,
        resources: &mut CallbackResources,
    ) -> Vec<wgpu::CommandBuffer> {
        Painter::of(resources).upload(device, queue);
        Vec::new()
    }

    fn paint(&self, info: PaintCallbackInfo, pass: &mut wgpu::RenderPass<'static>, resources: &CallbackResources) {
        let Some(Painter { pipelines, buffer: Some(buffer), .. }) = resources.get() else { return };
        // egui's viewport is cut to the screen, which would squeeze a rectangle that is partly off it.
        let [width, height] = info.screen_size_px.map(|pixels| pixels as f32);
        pass.set_viewport(0.0, 0.0, width, height, 0.0, 1.0);
        let mut first = self.first_instance.load(Ordering::Relaxed);
        for run in self.quads.chunk_by(|a, b| a.0 == b.0) {
            pass.set_pipeline(&pipelines[&run[0].0]);
            pass.set_vertex_buffer(0, buffer.slice(first * INSTANCE_BYTES..));
            pass.draw(0..4, 0..run.len() as u32);
            first += run.len() as u64;
        }
    }
}

/// Supplies the textures of a rectangle's shader.
pub trait Texturing: Send + Sync + 'static {
    /// In the order of their bindings. `size` is the rectangle's, in pixels.
    fn textures(
        &self,
        device: &wgpu::Device,
        queue: &wgpu::Queue,
        encoder: &mut wgpu::CommandEncoder,
        size: [u32; 2],
    ) -> Vec<wgpu::TextureView>;
}

/// A batch of one rectangle whose shader reads textures.
pub struct Textured<T> {
    batch: Batch,
    texturing: T,
    bindings: Mutex<Option<wgpu::BindGroup>>,
}

impl<T: Texturing> Textured<T> {
    pub fn shape(batch: Batch, texturing: T) -> egui::Shape {
        match batch.quads[..] {
            [(_, rect, _)] => {
                Callback::new_paint_callback(rect, Self { batch, texturing, bindings: Mutex::default() }).into()
            }
            _ => egui::Shape::Noop,
        }
    }
}

impl<T: Texturing> CallbackTrait for Textured<T> {
    fn prepare(
        &self,
        device: &wgpu::Device,
        queue: &wgpu::Queue,
        screen: &ScreenDescriptor,
        encoder: &mut wgpu::CommandEncoder,
        resources: &mut CallbackResources,
    ) -> Vec<wgpu::CommandBuffer> {
        let painter = Painter::of(resources);
        painter.add(device, screen, &self.batch);
        let (program, rect, _) = self.batch.quads[0];
        let size =
            [rect.width(), rect.height()].map(|points| (points * screen.pixels_per_point).round().max(1.0) as u32);
        let views = self.texturing.textures(device, queue, encoder, size);
        let entries: Vec<_> = (0..)
            .zip(&views)
            .map(|(binding, view)| wgpu::BindGroupEntry { binding, resource: wgpu::BindingResource::TextureView(view) })
            .collect();
        let layout = painter.pipelines[&program].get_bind_group_layout(0);
        let bindings =
            device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout: &layout, entries: &entries });
        *self.bindings.lock().unwrap_or_else(PoisonError::into_inner) = Some(bindings);
        Vec::new()
    }

    fn finish_prepare(
        &self,
        device: &wgpu::Device,
        queue: &wgpu::Queue,
        encoder: &mut wgpu::CommandEncoder,
        resources: &mut CallbackResources,
    ) -> Vec<wgpu::CommandBuffer> {
        self.batch.finish_prepare(device, queue, encoder, resources)
    }

    fn paint(&self, info: PaintCallbackInfo, pass: &mut wgpu::RenderPass<'static>, resources: &CallbackResources) {
        pass.set_bind_group(0, self.bindings.lock().unwrap_or_else(PoisonError::into_inner).as_ref(), &[]);
        self.batch.paint(info, pass, resources);
    }
}
