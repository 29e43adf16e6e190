//! Paints without a window, through the same renderer and callbacks, and reads the pixels back.

use super::adapter::{AdapterError, Search};
use super::painter::{self, Painter};
use super::resources::texture_descriptor;
use crate::monitor::Profile;
use eframe::egui_wgpu::{RenderState, Renderer, RendererOptions, ScreenDescriptor};
use eframe::wgpu;
use egui::epaint::{ClippedPrimitive, Primitive};
use egui::{Rect, Shape};
use image::RgbaImage;
use std::sync::Arc;

/// The two kinds of surface that a window may get.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// Stores what the shader gives.
    Plain,
    /// Applies the sRGB curve to what the shader gives.
    Srgb,
}

#[derive(Debug, thiserror::Error)]
pub enum GpuError {
    #[error(transparent)]
    Adapter(#[from] AdapterError),
    #[error("the graphics adapter did not return the picture: {_0}")]
    ReadBack(String),
}

pub struct Offscreen {
    state: RenderState,
}

impl Offscreen {
    /// Uses the adapter that the window would, so `WGPU_BACKEND` chooses here too.
    pub fn new(target: Target) -> Result<Self, GpuError> {
        let search = Search::of_all_backends();
        let options = RendererOptions { dithering: false, ..RendererOptions::default() };
        let config = search.configuration();
        let instance = pollster::block_on(config.wgpu_setup.new_instance());
        let mut state = loop {
            match pollster::block_on(RenderState::create(&config, &instance, None, options)) {
                Ok(state) => break state,
                Err(error) if search.fall_back(error.to_string()) => {}
                Err(_) => return Err(search.error().into()),
            }
        };
        state.target_format = match target {
            Target::Plain => wgpu::TextureFormat::Rgba8Unorm,
            Target::Srgb => wgpu::TextureFormat::Rgba8UnormSrgb,
        };
        state.renderer = Arc::new(egui::mutex::RwLock::new(Renderer::new(&state.device, state.target_format, options)));
        painter::install(&state);
        Ok(Self { state })
    }

    /// The adapter's name and back end.
    pub fn adapter(&self) -> String {
        let info = self.state.adapter.get_info();
        format!("{} on {:?}", info.name, info.backend)
    }

    pub fn set_profile(&self, profile: Option<Arc<Profile>>) {
        painter::set_profile(&self.state, profile);
    }

    /// The profile that the shaders apply. One of sRGB counts as none.
    pub fn profile(&self) -> Option<Arc<Profile>> {
        Painter::of(&mut self.state.renderer.write().callback_resources).profile().cloned()
    }

    #[cfg(test)]
    pub(super) fn pipeline_count(&self) -> usize {
        Painter::of(&mut self.state.renderer.write().callback_resources).pipeline_count()
    }

    /// Paints a callback over transparent black, at `scale` pixels per point.
    pub fn render(&self, shape: Shape, [width, height]: [u32; 2], scale: f32) -> Result<RgbaImage, GpuError> {
        let RenderState { device, queue, renderer, target_format, .. } = &self.state;
        let jobs = match shape {
            Shape::Callback(callback) => {
                vec![ClippedPrimitive { clip_rect: Rect::EVERYTHING, primitive: Primitive::Callback(callback) }]
            }
            _ => Vec::new(),
        };
        let screen = ScreenDescriptor { size_in_pixels: [width, height], pixels_per_point: scale };
        let usage = wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC;
        let texture = device.create_texture(&texture_descriptor([width, height], *target_format, usage));

        let mut renderer = renderer.write();
        let mut encoder = device.create_command_encoder(&Default::default());
        let prepared = renderer.update_buffers(device, queue, &mut encoder, &jobs, &screen);
        let view = texture.create_view(&Default::default());
        let attachment = wgpu::RenderPassColorAttachment {
            view: &view,
            depth_slice: None,
            resolve_target: None,
            ops: Default::default(),
        };
        let pass = wgpu::RenderPassDescriptor { color_attachments: &[Some(attachment)], ..Default::default() };
        renderer.render(&mut encoder.begin_render_pass(&pass).forget_lifetime(), &jobs, &screen);

        let stride = (width * 4).next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let buffer = device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: u64::from(stride * height),
            usage: wgpu::BufferUsages::COPY_DST | wgpu::BufferUsages::MAP_READ,
            mapped_at_creation: false,
        });
        let layout = wgpu::TexelCopyBufferLayout { bytes_per_row: Some(stride), ..Default::default() };
        encoder.copy_texture_to_buffer(
            texture.as_image_copy(),
            wgpu::TexelCopyBufferInfo { buffer: &buffer, layout },
            texture.size(),
        );
        queue.submit(prepared.into_iter().chain([encoder.finish()]));

        buffer.map_async(wgpu::MapMode::Read, .., drop);
        device.poll(wgpu::PollType::wait_indefinitely()).map_err(|error| GpuError::ReadBack(error.to_string()))?;
        let mapped = buffer.get_mapped_range(..).map_err(|error| GpuError::ReadBack(error.to_string()))?;
        let mut image = RgbaImage::new(width, height);
        for (row, padded) in image.chunks_exact_mut(width as usize * 4).zip(mapped.chunks_exact(stride as usize)) {
            row.copy_from_slice(&padded[..row.len()]);
        }
        Ok(image)
    }
}
