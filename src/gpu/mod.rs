//! Shader assembly, pipelines and paint callbacks: the only user of wgpu.

pub mod adapter;
pub mod agreement;
pub mod export;
mod field;
mod image;
mod offscreen;
mod program;
mod quads;
mod solid;
pub mod source;
mod wheel;

pub use self::image::{Preview, Showing};
pub use field::{Field, HUE_SHARE};
pub use offscreen::{GpuError, Offscreen, Target};
pub use quads::Batch;
pub use solid::{Scene, SolidView};

use eframe::egui_wgpu::RenderState;
use eframe::wgpu;

/// Readies a renderer for this module's paint callbacks. Pipelines are built when first drawn.
pub fn install(state: &RenderState) {
    state.renderer.write().callback_resources.insert(quads::Painter::new(state.target_format));
}

fn texture_descriptor(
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

/// The value in `slot`, made afresh unless it was made for this same key.
fn cached<K: PartialEq, V>(slot: &mut Option<(K, V)>, key: K, make: impl FnOnce() -> V) -> &V {
    slot.take_if(|(old, _)| *old != key);
    &slot.get_or_insert_with(|| (key, make())).1
}

#[cfg(test)]
mod tests;
