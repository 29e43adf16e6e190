//! A rectangle whose shader reads textures.

use super::batch::Batch;
use super::inputs::Packed;
use super::painter::{Painter, Quad, QuadInputs};
use super::program::Program;
use super::resources::bind_textures;
use crate::monitor::Profile;
use eframe::egui_wgpu::{Callback, CallbackResources, CallbackTrait, ScreenDescriptor};
use eframe::wgpu;
use egui::{PaintCallbackInfo, Rect, Shape};
use std::sync::{Arc, Mutex, PoisonError};

/// What textures are made with.
pub struct TextureRequest<'a> {
    pub device: &'a wgpu::Device,
    pub queue: &'a wgpu::Queue,
    pub encoder: &'a mut wgpu::CommandEncoder,
    /// The rectangle's, in pixels.
    pub size: [u32; 2],
    pub profile: Option<&'a Arc<Profile>>,
}

pub trait TextureSource: Send + Sync + 'static {
    /// In the order of the program's `textures`.
    fn textures(&self, request: TextureRequest<'_>) -> Vec<wgpu::TextureView>;
}

pub fn shape(program: Program, rect: Rect, inputs: Packed, source: impl TextureSource) -> Shape {
    let mut batch = Batch::default();
    batch.push(program, rect, QuadInputs::Packed(inputs));
    if batch.quads.is_empty() {
        return Shape::Noop;
    }
    Callback::new_paint_callback(rect, Textured { batch, source, bindings: Mutex::default() }).into()
}

struct Textured<T> {
    /// Of one rectangle.
    batch: Batch,
    source: T,
    bindings: Mutex<Option<wgpu::BindGroup>>,
}

impl<T: TextureSource> CallbackTrait for Textured<T> {
    fn prepare(
        &self,
        device: &wgpu::Device,
        queue: &wgpu::Queue,
        screen: &ScreenDescriptor,
        encoder: &mut wgpu::CommandEncoder,
        resources: &mut CallbackResources,
    ) -> Vec<wgpu::CommandBuffer> {
        let commands = self.batch.prepare(device, queue, screen, encoder, resources);
        let (painter, Quad { program, rect, .. }) = (Painter::of(resources), &self.batch.quads[0]);
        let size =
            [rect.width(), rect.height()].map(|points| (points * screen.pixels_per_point).round().max(1.0) as u32);
        let views = self.source.textures(TextureRequest { device, queue, encoder, size, profile: painter.profile() });
        let bindings = bind_textures(device, &painter.textures_layout(program), &views);
        *self.bindings.lock().unwrap_or_else(PoisonError::into_inner) = Some(bindings);
        commands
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
