//! Draws many shaded rectangles from one paint callback.

use super::painter::{Painter, Quad, QuadInputs};
use super::program::Program;
use eframe::egui_wgpu::{Callback, CallbackResources, CallbackTrait, ScreenDescriptor};
use eframe::wgpu;
use egui::{PaintCallbackInfo, Rect};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Rectangles to paint together, in order.
#[derive(Default)]
pub struct Batch {
    pub(super) quads: Vec<Quad>,
    /// Where they start in this frame's buffer.
    first_instance: AtomicUsize,
}

impl Batch {
    pub fn reserve(&mut self, rectangles: usize) {
        self.quads.reserve(rectangles);
    }

    pub(super) fn push(&mut self, program: Program, rect: Rect, inputs: QuadInputs) {
        if rect.is_positive() {
            self.quads.push(Quad { program, rect, inputs });
        }
    }

    /// Puts the rectangles of another batch on top.
    pub fn append(&mut self, mut top: Self) {
        self.quads.append(&mut top.quads);
    }

    pub fn into_shape(self) -> egui::Shape {
        match self.quads.iter().map(|quad| quad.rect).reduce(Rect::union) {
            Some(bounds) => Callback::new_paint_callback(bounds, self).into(),
            None => egui::Shape::Noop,
        }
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
        self.first_instance.store(Painter::of(resources).add(device, screen, &self.quads), Ordering::Relaxed);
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
        let Some(painter) = resources.get::<Painter>() else { return };
        // egui's viewport is cut to the screen, which would squeeze a rectangle that is partly off it.
        let [width, height] = info.screen_size_px.map(|pixels| pixels as f32);
        pass.set_viewport(0.0, 0.0, width, height, 0.0, 1.0);
        painter.draw(pass, &self.quads, self.first_instance.load(Ordering::Relaxed));
    }
}
