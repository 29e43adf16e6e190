//! Feeds `image.wgsl`.

use super::program::Program;
use super::quads::{Batch, Textured, Texturing};
use super::{cached, source, texture_descriptor};
use crate::color::Space;
use crate::color::space::{Constant, WgslFile};
use crate::color::vision::Vision;
use crate::picture::adjustment::{Adjustment, GREY_CHROMA, VIVID_RAMP};
use crate::picture::profile::TABLE_SIDE;
use crate::picture::view::{Pyramid, Window};
use eframe::wgpu::util::{DeviceExt, TextureDataOrder};
use eframe::wgpu::{self, TextureFormat, TextureUsages};
use egui::{Rect, Shape};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

pub static STEPS: WgslFile = WgslFile {
    source: include_str!("../../shaders/adjust.wgsl"),
    constants: &[("GREY_CHROMA", Constant::Scalar(GREY_CHROMA)), ("VIVID_RAMP", Constant::Scalar(VIVID_RAMP))],
};

static FILE: WgslFile = WgslFile {
    source: include_str!("../../shaders/image.wgsl"),
    constants: &[("PROFILE_SIDE", Constant::Scalar(TABLE_SIDE as f64))],
};

/// What is shown of a picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Showing {
    #[default]
    Result,
    /// The weight of the selection, as grey.
    Mask,
    /// A channel of a space of the hue family, by its slot, as grey.
    Channel(Space, usize),
}

/// What one build of the shader is for. Leaving out what a picture does not need matters on software adapters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variant {
    pub showing: Showing,
    pub has_profile: bool,
    pub vision: Option<Vision>,
}

impl Variant {
    pub fn entry_point(self) -> &'static str {
        match self.showing {
            Showing::Result if self.has_profile => "profiled_result",
            Showing::Result => "result",
            Showing::Mask => "mask",
            Showing::Channel(..) => "channel",
        }
    }

    pub fn source(self) -> String {
        let space = if let Showing::Channel(space, _) = self.showing { space } else { Space::Hsv };
        let seen = self.vision.map_or_else(|| "rgb".to_owned(), source::vision_call);
        format!(
            "{}{}{}fn see(rgb: vec3f) -> vec3f {{ return {seen}; }}",
            STEPS.assemble(),
            FILE.assemble(),
            source::dispatch(&[space])
        )
    }
}

/// A picture that can be drawn. It holds the textures of the last frame.
#[derive(Clone)]
pub struct Preview {
    pub pyramid: Arc<Pyramid>,
    cache: Arc<Cache>,
}

type Texels = ((Window, [u32; 2]), wgpu::TextureView);

#[derive(Default)]
struct Cache {
    texels: Mutex<Option<Texels>>,
    profile: OnceLock<wgpu::TextureView>,
}

struct Frame {
    preview: Preview,
    window: Window,
    variant: Variant,
}

impl Preview {
    pub fn new(pyramid: Pyramid) -> Self {
        Self { pyramid: Arc::new(pyramid), cache: Arc::default() }
    }

    /// Fills `rect` with the part in `window`. The adjustment shows to the right of `divider`, from 0 to 1.
    pub fn shape(&self, rect: Rect, window: Window, adjustment: &Adjustment, showing: Showing, divider: f64) -> Shape {
        let has_profile = showing == Showing::Result && self.pyramid.picture.profile.is_some();
        let variant = Variant { showing, has_profile, vision: adjustment.vision };
        let [centre, reach, feather] = adjustment.selection.map_or([0.0, 1.0, 1.0], |selection| selection.turns());
        let [hue, chroma] = adjustment.tint().unwrap_or_default();
        let (space, slot) =
            if let Showing::Channel(space, slot) = showing { (space as u32, slot as u32) } else { (0, 0) };
        let data = [
            [adjustment.turns(), adjustment.saturation, adjustment.value, adjustment.keep_vivid.unwrap_or(-2.0)],
            [centre, reach, feather, adjustment.is_keyed().into()],
            [hue, chroma, adjustment.colorize.is_some().into(), adjustment.selection.is_some().into()],
            [divider, space.into(), slot.into(), 0.0],
            [0.0; 4],
            [0.0; 4],
        ];
        let mut batch = Batch::default();
        batch.push(Program::Image(variant), rect, data.map(|vector| vector.map(|v| v as f32)));
        Textured::shape(batch, Frame { preview: self.clone(), window, variant })
    }
}

impl Texturing for Frame {
    fn textures(
        &self,
        device: &wgpu::Device,
        queue: &wgpu::Queue,
        _: &mut wgpu::CommandEncoder,
        size: [u32; 2],
    ) -> Vec<wgpu::TextureView> {
        let upload = |descriptor: &wgpu::TextureDescriptor<'_>, bytes: &[u8]| {
            device
                .create_texture_with_data(queue, descriptor, TextureDataOrder::default(), bytes)
                .create_view(&Default::default())
        };
        let Preview { pyramid, cache } = &self.preview;
        let resample = || {
            let descriptor = texture_descriptor(size, TextureFormat::Rgba16Uint, TextureUsages::TEXTURE_BINDING);
            upload(&descriptor, bytemuck::cast_slice(&pyramid.resample(self.window, size)))
        };
        let texels =
            cached(&mut cache.texels.lock().unwrap_or_else(PoisonError::into_inner), (self.window, size), resample)
                .clone();
        let table = pyramid.picture.profile.as_ref().filter(|_| self.variant.has_profile).map(|profile| {
            let mut descriptor =
                texture_descriptor([TABLE_SIDE as u32; 2], TextureFormat::Rgba32Float, TextureUsages::TEXTURE_BINDING);
            (descriptor.dimension, descriptor.size.depth_or_array_layers) =
                (wgpu::TextureDimension::D3, TABLE_SIDE as u32);
            cache.profile.get_or_init(|| upload(&descriptor, bytemuck::cast_slice(profile.table()))).clone()
        });
        [texels].into_iter().chain(table).collect()
    }
}
